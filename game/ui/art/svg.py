"""Vector drawing. SDL's SVG reader knows shapes, gradients and transforms, but no text, clipping or <use>."""

from functools import lru_cache
from io import BytesIO
from math import cos, pi, sin
from typing import TypeAlias

import pygame

from game.folders import ASSETS

Colour: TypeAlias = tuple[int, int, int]

GOLD = "#dcb056"
_ROUND = {"stroke_linecap": "round", "stroke_linejoin": "round"}


def render(width: int, height: int, *shapes: str) -> pygame.Surface:
    """Shapes, measured in pixels, on a clear surface of exactly this size."""
    document = f'<svg width="{width}" height="{height}">{"".join(shapes)}</svg>'
    drawn = pygame.image.load(BytesIO(document.encode()), "art.svg")
    return drawn.convert(clear(1, 1))  # the byte order that blits fastest; needs no window, unlike convert_alpha


def clear(width: int, height: int) -> pygame.Surface:
    return pygame.Surface((width, height), pygame.SRCALPHA, 32)


@lru_cache(maxsize=32)
def drawing(name: str) -> str:
    """The shapes inside a shipped SVG file."""
    text = (ASSETS / f"{name}.svg").read_text(encoding="utf-8")
    return text[text.index(">", text.index("<svg")) + 1 : text.rindex("</svg>")]


def placed(*shapes: str, x: float = 0, y: float = 0, scale: float = 1, turn: float = 0) -> str:
    """Shapes scaled and turned clockwise about their origin, which is then moved to x, y."""
    return f'<g transform="translate({x:.3f} {y:.3f}) rotate({turn:.2f}) scale({scale:.5f})">{"".join(shapes)}</g>'


def path(outline: str, fill: str = "none", **style: str | float) -> str:
    return f'<path d="{outline}" {_style(fill, style)}/>'


def line(outline: str, colour: str, width: float, **style: str | float) -> str:
    """A stroke with round ends and corners."""
    return path(outline, "none", stroke=colour, stroke_width=width, **_ROUND, **style)


def box(x: float, y: float, width: float, height: float, radius: float, fill: str, **style: str | float) -> str:
    size = f'width="{width:.3f}" height="{height:.3f}" rx="{radius:.3f}"'
    return f'<rect x="{x:.3f}" y="{y:.3f}" {size} {_style(fill, style)}/>'


def oval(x: float, y: float, across: float, down: float, fill: str, **style: str | float) -> str:
    return f'<ellipse cx="{x:.3f}" cy="{y:.3f}" rx="{across:.3f}" ry="{down:.3f}" {_style(fill, style)}/>'


def disc(x: float, y: float, radius: float, fill: str, **style: str | float) -> str:
    return oval(x, y, radius, radius, fill, **style)


def star(points: int, outer: float, inner: float, fill: str) -> str:
    """A star on the origin, with one point straight up."""
    corners = ((inner if corner % 2 else outer, corner * pi / points) for corner in range(2 * points))
    return path("M" + "L".join(f"{r * sin(angle):.2f} {-r * cos(angle):.2f}" for r, angle in corners) + "Z", fill)


def fade(name: str, start: tuple[float, float], end: tuple[float, float], *stops: tuple[float, str, float]) -> str:
    """A straight gradient of (place, color, opacity) stops, for the fill url(#name)."""
    ends = f'x1="{start[0]}" y1="{start[1]}" x2="{end[0]}" y2="{end[1]}"'
    return f'<linearGradient id="{name}" gradientUnits="userSpaceOnUse" {ends}>{_stops(stops)}</linearGradient>'


def glow(name: str, x: float, y: float, radius: float, *stops: tuple[float, str, float]) -> str:
    """A round gradient of (place, color, opacity) stops, for the fill url(#name)."""
    circle = f'cx="{x}" cy="{y}" fx="{x}" fy="{y}" r="{radius}"'
    return f'<radialGradient id="{name}" gradientUnits="userSpaceOnUse" {circle}>{_stops(stops)}</radialGradient>'


def code(colour: Colour) -> str:
    return "#{:02x}{:02x}{:02x}".format(*colour)


def mixed(colour: str, other: str, share: float) -> str:
    """A color with a share of another stirred in."""
    blend = pygame.Color(colour).lerp(other, share)
    return code((blend.r, blend.g, blend.b))


def _style(fill: str, style: dict[str, str | float]) -> str:
    return " ".join(f'{name.replace("_", "-")}="{value}"' for name, value in {"fill": fill, **style}.items())


def _stops(stops: tuple[tuple[float, str, float], ...]) -> str:
    return "".join(f'<stop offset="{at}" stop-color="{colour}" stop-opacity="{alpha}"/>' for at, colour, alpha in stops)
