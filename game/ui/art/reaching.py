"""A player's hand at the betting line, or with a card. Each is 60 wide and 74 deep, with the player at the top."""

from functools import lru_cache

import pygame

from game.ui.art.cards import BACK, PAPER
from game.ui.art.svg import GOLD, box, drawing, line, oval, path, placed, render

WIDTH, DEPTH = 60, 74
_MARK, _LINE = "#ffd66e", 43


@lru_cache(maxsize=48)
def reaching_hand(name: str, width: int, depth: int, along: float, side: int, is_turned: bool) -> pygame.Surface:
    """`along` is how much of its move it has made. `side` is where a card is passed to: -1 for the left."""
    scale = min(width / WIDTH, depth / DEPTH)
    scene = placed(_scene(name, along, side), x=-WIDTH / 2, y=-DEPTH / 2)
    width, depth = round(WIDTH * scale), round(DEPTH * scale)
    return render(width, depth, placed(scene, x=width / 2, y=depth / 2, scale=scale, turn=180 * is_turned))


def _scene(name: str, along: float, side: int) -> str:
    def between(start: float, end: float) -> float:
        return start + (end - start) * along

    betting_line = line(f"M2 {_LINE}H58", PAPER, 2)
    if name == "puts":
        y = between(14, 63)
        return betting_line + _chips(24, y) + _hand(24, y) + _arrow(51, 44, 90)
    if name == "takes":
        y = between(66, 46)
        return betting_line + _chips(24, y) + _hand(24, y) + _arrow(51, 44, -90)
    if name == "tidies":
        x = between(12, 32)
        return betting_line + _chips(14, 33) + _chips(46, 33) + _chips(x, 32) + _hand(x, 30)
    if name == "passes":
        x = 30 + side * between(-10, 12)
        return _card(x, 43, side * 70) + _hand(x - side * 7, 42) + _arrow(30, 67, 0 if side > 0 else 180)
    fan = "".join(_card(30 + step * between(2, 10), 52, -step * between(2, 14)) for step in (-1, 0, 1))
    return fan + _hand(30, 44)


def _hand(x: float, tips: float) -> str:
    arm = placed(drawing("hands/flat"), drawing("hands/cuff"), x=-50, y=-14)
    return placed(arm, x=x, y=tips, scale=0.58, turn=180)


def _chips(x: float, y: float) -> str:
    return "".join(oval(x, y + lift, 9, 4.5, "#c62f38", stroke=PAPER, stroke_width=1) for lift in (4, 2, 0))


def _card(x: float, y: float, turn: float) -> str:
    back = box(-11, -15, 22, 30, 2.4, PAPER, stroke="#141a24", stroke_width=0.8) + box(-9, -13, 18, 26, 1, BACK)
    return placed(back, path("M0-7L5 0L0 7L-5 0Z", GOLD), x=x, y=y, turn=turn)


def _arrow(x: float, y: float, turn: float) -> str:
    return placed(line("M-15 0H15M9-5L15.5 0L9 5", _MARK, 3), x=x, y=y, turn=turn)
