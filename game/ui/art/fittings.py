"""What stands on the table: the shoe, the discard rack and the jackpot sensors. Also the program's icon."""

from functools import lru_cache
from math import ceil

import pygame

from game.rules.cards import ACE, Card, Suit
from game.rules.chips import Chip
from game.ui.art.cards import BACK, PAPER, card_back, card_face
from game.ui.art.chips import chip_face
from game.ui.art.svg import GOLD, box, disc, fade, glow, line, path, placed, render, star

_LEVELS = 24  # how many degrees of fullness are drawn
_CARD_EDGE = "#a9a394"


def shoe(card_height: int, share_left: float) -> pygame.Surface:
    """The shoe from above with its mouth at the bottom. A wedge follows the cards down as they are dealt."""
    return _shoe(card_height, _level(share_left))


def discard_rack(card_height: int, share_full: float) -> pygame.Surface:
    return _discard_rack(card_height, _level(share_full))


def _level(share: float) -> int:
    """Rounded up, so that a few cards never look like none."""
    return min(_LEVELS, max(0, ceil(share * _LEVELS)))


def _fitting(card_height: int, *shapes: str) -> pygame.Surface:
    """Shapes on a sheet 100 by 130."""
    return render(card_height, round(card_height * 1.3), placed(*shapes, scale=card_height / 100))


@lru_cache(maxsize=16)
def _shoe(card_height: int, level: int) -> pygame.Surface:
    last = 82 - 60 * level / _LEVELS
    pitch = max(1.6, 220 / card_height)
    edges = "".join(f"M14 {82 - pitch * edge:.2f}H86" for edge in range(1, ceil((82 - last) / pitch)))
    cards = (
        box(14, last, 72, 82 - last, 0, "#f1ecdf"),
        path(edges, stroke=_CARD_EDGE, stroke_width=pitch / 3),
        box(14, 82, 72, 40, 3, PAPER),
        box(18, 82, 64, 36, 1.5, BACK),
        placed(star(16, 11, 8.6, GOLD), disc(0, 0, 8.6, "#5c0e1c"), star(4, 7.4, 2.2, "#f6e2b0"), x=50, y=105),
    )
    return _fitting(
        card_height,
        fade("case", (0, 0), (100, 130), (0, "#3b404c", 1), (1, "#14161c", 1)),
        fade("wedge", (0, last - 13), (0, last), (0, "#30343e", 1), (1, "#838a99", 1)),
        box(2, 3, 97, 127, 10, "#000000", opacity=0.3),
        box(3, 1, 94, 125, 8, "url(#case)", stroke="#06070a", stroke_width=1.4),
        box(12, 8, 76, 115, 3, "#08090c"),
        *(cards if level else ()),
        box(14, last - 13, 72, 13, 2, "url(#wedge)"),
        box(36, last - 9, 28, 4.5, 2.2, GOLD),
        path("M9 81H91V123H75V112C75 85 25 85 25 112V123H9Z", "#262a33", stroke="#06070a", stroke_width=1),
        line("M25 122V112C25 85 75 85 75 112V122M11 82.5H89", GOLD, 1.3),
        line("M7 76V11Q7 5 13 5H60", "#ffffff", 1, opacity=0.25),
    )


@lru_cache(maxsize=16)
def _discard_rack(card_height: int, level: int) -> pygame.Surface:
    back = card_back(round(card_height * 0.94))
    depth = 22 * level / _LEVELS
    pitch, half = max(1.6, 220 / card_height), back.width * 50 / card_height
    layers = (
        box(50 - half, 27 - pitch * layer, 2 * half, 94, 6, "#f1ecdf", stroke=_CARD_EDGE, stroke_width=pitch / 3)
        for layer in range(ceil(depth / pitch))
    )
    rack = _fitting(
        card_height,
        box(6, 3, 89, 127, 10, "#000000", opacity=0.25),
        box(7, 1, 86, 125, 8, "#1c0d12", opacity=0.6),
        box(17, 27, 66, 94, 5, "#000000", opacity=0.25),
        line("M30 124H16Q9.5 124 9.5 117V10Q9.5 3.5 16 3.5H84Q90.5 3.5 90.5 10V117Q90.5 124 84 124H70", "#5e1c28", 5),
        line("M8.5 112V10Q8.5 2.5 16 2.5H84Q91.5 2.5 91.5 10V112", "#e9a9ae", 1, opacity=0.5),
        *layers,
    )
    if level:
        rack.blit(back, ((rack.width - back.width) // 2, round((27 - depth) * card_height / 100)))
    return rack


@lru_cache(maxsize=16)
def sensor(diameter: int, lit: bool) -> pygame.Surface:
    """A jackpot sensor: a dark lens, or a glowing one with a star."""
    inner, outer = ("#ff9a5c", "#e01424") if lit else ("#46262c", "#1c1014")
    shapes = [
        fade("brass", (0, 0), (100, 100), (0, "#f6dc96", 1), (1, "#8f6a22", 1)),
        glow("lens", 50, 50, 40, (0, inner, 1), (1, outer, 1)),
        disc(50, 50, 49, "url(#brass)", opacity=1 if lit else 0.7),
        disc(50, 50, 43, "#0c0c10"),
        disc(50, 50, 41 if lit else 36, "url(#lens)"),
    ]
    if lit:
        shapes.append(placed(star(5, 34, 14.5, "#fffbe6"), x=50, y=50))
    else:
        shapes.append(line("M25 43Q29 28 44 24", "#ffffff", 4, opacity=0.22))
    return render(diameter, diameter, placed(*shapes, scale=diameter / 100))


@lru_cache(maxsize=4)
def app_icon(size: int) -> pygame.Surface:
    """An ace and a chip on a square of felt."""
    tile = (
        glow("felt", 50, 40, 70, (0, "#1c9068", 1), (1, "#0a4430", 1)),
        box(3, 3, 94, 94, 21, GOLD),
        box(5.5, 5.5, 89, 89, 18.5, "url(#felt)"),
        placed(box(-20, -29, 42, 60, 4, PAPER), box(-17, -26, 36, 54, 2, BACK), x=58, y=49, turn=14),
        box(19, 17, 48, 66, 5, "#000000", opacity=0.3),
    )
    icon = render(size, size, placed(*tile, scale=size / 100))
    icon.blit(card_face(Card(ACE, Suit.SPADES), round(size * 0.66)), (size * 0.17, size * 0.15))
    icon.blit(render(size, size, placed(disc(69.5, 70.5, 19.5, "#000000", opacity=0.35), scale=size / 100)))
    icon.blit(chip_face(Chip(5_00, "red"), round(size * 0.38)), (size * 0.5, size * 0.5))
    return icon
