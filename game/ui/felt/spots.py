"""The words in the betting spots. They are drawn only where no chips cover them, so that no stray letters show."""

from functools import lru_cache

import pygame

from game.rules import wagers
from game.rules.table import SEATS
from game.ui.art.svg import clear
from game.ui.felt.geometry import MAIN_SPOT, FeltGeometry
from game.ui.kit import lettering
from game.ui.kit.box import Point
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady


@steady
def draw_spot_words(frame: Frame, geometry: FeltGeometry, covered: frozenset[tuple[int, str]]) -> None:
    for spot, words, at in _spot_words(geometry, frame.scale):
        if spot not in covered:
            frame.picture(words, at)


@lru_cache(maxsize=2)
def _spot_words(geometry: FeltGeometry, scale: float) -> list[tuple[tuple[int, str], pygame.Surface, Point]]:
    printed = []
    for wager, (_, _, diameter) in geometry.spots.items():
        if wager not in geometry.table.sensors:
            words = (geometry.layout.spots.get(wager) or wagers.title(wager)).upper()
            surface = _in_a_circle(words, round(diameter * scale), round(11 * scale), geometry.layout.lettering)
            surface.set_alpha(255 if diameter == MAIN_SPOT else 215)
            printed += [((seat, wager), surface, geometry.spot(seat, wager).centre) for seat in range(1, SEATS + 1)]
    return printed


def _in_a_circle(words: str, diameter: int, px: int, colour: tuple[int, int, int]) -> pygame.Surface:
    """The largest lettering that keeps whole words inside the circle."""
    room = round(diameter * 0.9)
    while px > 4 and not _fits(lettering.wrapped(words, px, "bold", room), words, px, diameter):
        px -= 1
    lines, surface = lettering.wrapped(words, px, "bold", room), clear(diameter, diameter)
    for row, text in enumerate(lines):
        line = lettering.line(text, px, "bold", colour)
        y = diameter / 2 + (row - (len(lines) - 1) / 2) * px * 1.04
        surface.blit(line, (round((diameter - line.width) / 2), round(y - line.height * 0.52)))
    return surface


def _fits(lines: tuple[str, ...], words: str, px: int, diameter: int) -> bool:
    corners = (
        (lettering.width(line, px, "bold") / 2) ** 2 + ((abs(row - (len(lines) - 1) / 2) + 0.35) * px) ** 2
        for row, line in enumerate(lines)
    )
    return " ".join(lines) == words and max(corners) <= (diameter * 0.475) ** 2
