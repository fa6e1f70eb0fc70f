"""The hand signals that players give, each on a round badge 100 across."""

from functools import lru_cache

import pygame

from game.ui.art.cards import BACK, PAPER
from game.ui.art.svg import GOLD, box, disc, drawing, line, oval, path, placed, render

_MARK, _FELT = "#ffd66e", "#0d3f30"


@lru_cache(maxsize=36)
def hand_signal(name: str, size: int) -> pygame.Surface:
    scale = size / 100
    badge = render(size, size, placed(disc(50, 50, 50, "#141a24"), _SCENES[name](), scale=scale))
    outline = render(size, size, placed(disc(50, 50, 49, "#ffffff"), scale=scale))
    badge.blit(outline, special_flags=pygame.BLEND_RGBA_MIN)  # cuts off the sleeve
    badge.blit(render(size, size, placed(disc(50, 50, 48.4, "none", stroke=GOLD, stroke_width=2.6), scale=scale)))
    return badge


def _hand(pose: str, x: float, y: float, scale: float = 1, turn: float = 0) -> str:
    """A hand and its cuff, with the middle of the drawing at x, y."""
    arm = placed(drawing(f"hands/{pose}"), drawing("hands/cuff"), x=-50, y=-50)
    return placed(arm, x=x, y=y, scale=scale, turn=turn)


def _hit() -> str:
    ripples = oval(42, 76, 11, 4.4, "none", stroke=_MARK, stroke_width=2.8)
    ripples += oval(42, 76, 22, 10, "none", stroke=_MARK, stroke_width=2.2, opacity=0.75)
    taps = line("M27 62L18 56M32 55L27 46", _MARK, 3.2)
    return box(0, 64, 100, 36, 0, _FELT) + ripples + taps + _hand("point", 50, 42, 0.92, 205)


def _stand() -> str:
    arrow = line("M0 0H13M7-6.5L13.5 0L7 6.5", _MARK, 3.8)
    return _hand("flat", 50, 50, 0.95) + placed(arrow, x=76, y=42) + placed(arrow, x=24, y=42, turn=180)


def _double() -> str:
    return _hand("one", 50, 49, 1.02)


def _split() -> str:
    return _hand("two", 50, 49, 1.02)


def _surrender() -> str:
    stroke = line("M21 29H80M72 21.5L80.5 29L72 36.5", _MARK, 4.2)
    return box(0, 0, 100, 43, 0, _FELT) + stroke + _hand("point", 63, 55, 0.85, -24)


def _fold() -> str:
    card = box(-12, -17, 24, 34, 2.6, PAPER, stroke="#141a24", stroke_width=0.8) + box(-9.6, -14.6, 19.2, 29.2, 1, BACK)
    card += path("M0-8L5.5 0L0 8L-5.5 0Z", GOLD)
    cards = placed(card, x=50, y=27, turn=8) + placed(card, x=69, y=38, turn=46)
    return cards + line("M27 42L32 32M58 68L68 62M60 77L76 68", _MARK, 3) + _hand("flat", 38, 68, 0.66, 38)


_SCENES = {"hit": _hit, "stand": _stand, "double": _double, "split": _split, "surrender": _surrender, "fold": _fold}
