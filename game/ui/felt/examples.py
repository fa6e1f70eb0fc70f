"""A paytable line's example cards, as the rules page and corrections show them."""

from game.rules.definitions import DefinedLine
from game.ui.felt.drawing import draw_card
from game.ui.felt.fans import fan, fan_width
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

_STEP, _BETWEEN = 0.62, 18
"""The share of a card's width that shows, and the room between the seat's cards and the dealer's."""


def draw_example(frame: Frame, box: Box, line: DefinedLine, four_colours: bool) -> Box:
    """At the right of the box and as high, with a plus sign before the dealer's cards. Returns the rest of the box."""
    for cards in filter(None, (line.dealer, line.cards)):
        if cards is line.cards and line.dealer:
            gap, box = box.cut_right(_BETWEEN)
            frame.text("+", gap, theme.SMALL, theme.DIM, align="centre")
        cell, box = box.cut_right(fan_width(len(cards), box.h, _STEP))
        points, height = fan(len(cards), cell.centre, cell.w, box.h, _STEP)
        for card, point in zip(cards, points, strict=True):
            draw_card(frame, card, point, height, four_colours)
    return box.cut_right(8)[1]
