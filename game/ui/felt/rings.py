"""Drawing the betting spots and the sensors."""

from functools import lru_cache

import pygame

from game.rules import wagers
from game.ui.art import svg
from game.ui.art.fittings import sensor
from game.ui.felt.geometry import SIDE_SPOT, FeltGeometry
from game.ui.felt.pieces import Ring
from game.ui.kit import lettering
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady_each

_LEAST_WITH_WORDS = 34
_SIZES = 10
"""A spot that has less room shrinks in so many steps, so that few pictures of it are drawn."""


@steady_each
def draw_rings(frame: Frame, ring: Ring, geometry: FeltGeometry) -> None:
    wager, box, is_in_use = ring
    if wager in geometry.table.sensors:
        frame.picture(sensor(frame.px(box.w), is_in_use), box.centre)
        return
    name = geometry.layout.spots.get(wager) or wagers.title(wager)
    words = "" if is_in_use or box.w < _LEAST_WITH_WORDS else name.upper()
    whole = geometry.spots[wager].diameter
    diameter = frame.px(whole * int(_SIZES * box.w / whole + 0.01) / _SIZES)
    frame.picture(_spot(words, diameter, frame.scale, whole > SIDE_SPOT, geometry.layout.lettering), box.centre)


@lru_cache(maxsize=64)
def _spot(words: str, diameter: int, scale: float, is_main: bool, ink: tuple[int, int, int]) -> pygame.Surface:
    """The largest lettering that keeps whole words inside the circle."""
    middle, line_width = diameter / 2, (1.6 if is_main else 1.0) * scale
    surface = svg.render(
        diameter,
        diameter,
        svg.disc(middle, middle, middle, "#000000", opacity=0.16),
        svg.disc(middle, middle, middle - line_width / 2, "none", stroke=svg.code(ink), stroke_width=line_width),
    )
    room, px = round(diameter * 0.9), round(11 * scale)
    while words and px > 4 and not _fits(lettering.wrapped(words, px, "bold", room), words, px, diameter):
        px -= 1
    lines = lettering.wrapped(words, px, "bold", room) if words else ()
    for row, text in enumerate(lines):
        line = lettering.line(text, px, "bold", ink)
        y = middle + (row - (len(lines) - 1) / 2) * px * 1.04
        surface.blit(line, (round(middle - line.width / 2), round(y - line.height * 0.52)))
    surface.set_alpha(250 if is_main else 200)
    return surface


def _fits(lines: tuple[str, ...], words: str, px: int, diameter: int) -> bool:
    corners = (
        (lettering.width(line, px, "bold") / 2) ** 2 + ((abs(row - (len(lines) - 1) / 2) + 0.35) * px) ** 2
        for row, line in enumerate(lines)
    )
    return " ".join(lines) == words and max(corners) <= (diameter * 0.475) ** 2
