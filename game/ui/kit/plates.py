"""Rounded rectangles with smooth corners. A large one is four corners and some fills, so that 4K costs little."""

from functools import lru_cache

import pygame

from game.ui.art import svg
from game.ui.kit.painter import Pixels
from game.ui.kit.theme import Colour

_MOST_IN_ONE_PIECE = 30_000


@lru_cache(maxsize=384)
def plate(
    w: int, h: int, radius: int, fill: Colour | None, edge: Colour | None, thickness: int
) -> tuple[tuple[pygame.Surface | Colour, Pixels], ...]:
    """The pieces of a plate, placed from its top left corner."""
    radius = min(radius, w // 2, h // 2)
    corner = max(radius, thickness)
    if w * h <= _MOST_IN_ONE_PIECE or 2 * corner >= min(w, h):
        return ((_stretched(_drawn(min(w, 2 * corner + 1), h, radius, fill, edge, thickness), w), (0, 0, w, h)),)
    places = [(x, y, corner, corner) for x in (0, w - corner) for y in (0, h - corner)]
    pieces: list[tuple[pygame.Surface | Colour, Pixels]] = [
        *zip(_corners(corner, radius, fill, edge, thickness), places, strict=True)
    ]
    across, down = w - 2 * corner, h - 2 * corner
    if fill:
        pieces += [(fill, (corner, y, across, corner)) for y in (0, h - corner)] + [(fill, (0, corner, w, down))]
    if edge:
        pieces += [(edge, (corner, y, across, thickness)) for y in (0, h - thickness)]
        pieces += [(edge, (x, corner, thickness, down)) for x in (0, w - thickness)]
    return tuple(pieces)


@lru_cache(maxsize=64)
def _corners(
    side: int, radius: int, fill: Colour | None, edge: Colour | None, thickness: int
) -> tuple[pygame.Surface, ...]:
    """Plates of every size share them, so a seat that grows or shrinks draws nothing new."""
    whole = _drawn(2 * side, 2 * side, radius, fill, edge, thickness)
    return tuple(whole.subsurface(x, y, side, side) for x in (0, side) for y in (0, side))


def _stretched(narrow: pygame.Surface, w: int) -> pygame.Surface:
    """Its middle column is repeated, which is far quicker than drawing a plate of every width."""
    if w == narrow.width:
        return narrow
    end, h = narrow.width // 2, narrow.height
    wide = svg.clear(w, h)
    for x, width, part in (
        (0, end, (0, 0, end, h)),
        (end, w - 2 * end, (end, 0, 1, h)),
        (w - end, end, (end + 1, 0, end, h)),
    ):
        pygame.transform.scale(narrow.subsurface(part), (width, h), wide.subsurface(x, 0, width, h))
    return wide


@lru_cache(maxsize=128)
def _drawn(w: int, h: int, radius: int, fill: Colour | None, edge: Colour | None, thickness: int) -> pygame.Surface:
    shapes = []
    if fill:
        shapes.append(svg.box(0, 0, w, h, radius, svg.code(fill[:3]), opacity=_opacity(fill)))
    if edge:
        half = thickness / 2
        style: dict[str, str | float] = {"stroke": svg.code(edge[:3]), "stroke_width": thickness}
        inner = max(0.0, radius - half)
        shapes.append(svg.box(half, half, w - thickness, h - thickness, inner, "none", opacity=_opacity(edge), **style))
    return svg.render(w, h, *shapes)


def _opacity(colour: Colour) -> float:
    return colour[3] / 255 if len(colour) == 4 else 1
