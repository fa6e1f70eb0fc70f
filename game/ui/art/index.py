"""A card's corner index, in lettering of our own: tall, narrow and heavy, to be read in a tight fan."""

import re

from game.rules.cards import TEN, Card, rank_label
from game.ui.art.suits import pip
from game.ui.art.svg import box, line

INDEX_WIDTH, INDEX_HEIGHT = 0.30, 0.50
"""The share of the card that the index stays within."""

# The middle of each stroke, as x,y points in a box 12 wide and 20 high.
_STROKES = {
    "2": "M0.4,4.8 C0.6,1.8 2.8,0 6,0 C9.4,0 11.6,2 11.6,5.2 C11.6,10.5 2.5,13 0.3,20 L12,20",
    "3": "M1,0 L11.2,0 L5,7.8 C9.5,7.6 12,10 12,13.8 C12,17.6 9.5,20 5.8,20 C3,20 1,18.8 0,16.8",
    "4": "M9.4,20 L9.4,0 L8.6,0 L-0.4,14.6 L12,14.6",
    "5": "M11,0 L1.8,0 L1,8.8 C2.4,7.8 4,7.3 6,7.3 C9.8,7.3 12,10 12,13.6 C12,17.5 9.5,20 5.8,20 C3,20 1,18.8 0,17",
    "6": "M9.6,0 C3.5,0 0,4.8 0,13 C0,17.6 2.4,20 6,20 C9.6,20 12,17.5 12,14 C12,10.4 9.6,8.2 6.2,8.2 "
    "C3,8.2 0.5,10.2 0,13",
    "7": "M0,0 L12,0 C7.5,6 4.8,12 4.2,20",
    "8": "M6,9.2 C2.8,9.2 0.8,7.3 0.8,4.6 C0.8,1.9 2.8,0 6,0 C9.2,0 11.2,1.9 11.2,4.6 C11.2,7.3 9.2,9.2 6,9.2 "
    "C2.4,9.2 0,11.4 0,14.6 C0,17.8 2.4,20 6,20 C9.6,20 12,17.8 12,14.6 C12,11.4 9.6,9.2 6,9.2",
    "9": "M2.4,20 C8.5,20 12,15.2 12,7 C12,2.4 9.6,0 6,0 C2.4,0 0,2.5 0,6 C0,9.6 2.4,11.8 5.8,11.8 "
    "C9,11.8 11.5,9.8 12,7",
    "J": "M5.5,0 L11,0 L11,14.2 C11,18 9,20 5.8,20 C2.8,20 0.8,18.2 0.6,15",
    "Q": "M0,7 C0,2.4 2.2,0 6,0 C9.8,0 12,2.4 12,7 L12,12.4 C12,17 9.8,19.4 6,19.4 C2.2,19.4 0,17 0,12.4 Z "
    "M6.4,13.8 L12,20.8",
    "K": "M0,0 L0,20 M11.6,0 L0,13 M4.6,8.4 L12,20",
    "A": "M0,20 L5.6,0 L6.4,0 L12,20 M1.8,14.4 L10.2,14.4",
}
_UNDERLINED = (6, 9)  # each is the other upside down
_LEAST_WIDTH = 5  # the fewest pixels across in which a 10 can be read


def picture_margin(width: int) -> int:
    """The pixels that pips and pictures leave clear at each side of a card, for the indexes."""
    return int(width * INDEX_WIDTH) + 1


def corner_index(card: Card, width: int, height: int, ink: str) -> str:
    """The rank over the suit, fitted to whole pixels so that it stays sharp on a small card."""
    # A small card needs the whole box. A larger one leaves some, so that the suit is not counted among the pips.
    right = min(int(width * INDEX_WIDTH), round(width * 0.25 + 1.3))
    left = min(max(2, round(width * 0.05)), max(1, right - _LEAST_WIDTH))
    top, bottom = round(height * 0.05), min(int(height * INDEX_HEIGHT), round(height * 0.39 + 4.6))
    tall = bottom - top
    sign, gap = round(tall * 0.355), max(1, round(tall * 0.04))
    foot = bottom - sign - gap
    baseline = foot - int(tall * 0.06)
    shapes = pip(card.suit, min(left + right, 2 * right - sign) / 2, bottom - sign / 2, sign, ink)
    if card.rank == TEN:
        end = min(int(width * INDEX_WIDTH), right + round(width * 0.02))
        return shapes + _ten(min(left, max(2, round(width * 0.035))), end, top, baseline, ink)
    if card.rank in _UNDERLINED:
        bar = max(1, round(tall * 0.07))
        shapes += box(left, foot - bar, right - left, bar, bar // 2 * 0.6, ink)
        baseline = foot - bar - gap
    weight = height * 0.037 + 0.2
    x, across = left + weight / 2, right - left - weight
    y, down = top + weight / 2, baseline - top - weight
    strokes = re.sub(
        r"(-?[\d.]+),([\d.]+)",
        lambda point: f"{x + float(point[1]) * across / 12:.2f},{y + float(point[2]) * down / 20:.2f}",
        _STROKES[rank_label(card.rank)],
    )
    return shapes + line(strokes, ink, weight)


def _ten(left: int, right: int, top: int, baseline: int, ink: str) -> str:
    """Two digits in the room of one, with a clear pixel at least between them and inside the zero."""
    room, tall = right - left, baseline - top
    stem = max(1, round(room * 0.21))
    zero = left + stem + max(1, round(room * 0.11))
    weight = min(room * 0.22, (right - zero - 2 + (right - zero) % 2) / 2)
    across = right - zero - weight
    one = box(left, top, stem, tall, stem // 2, ink)
    x, y = zero + weight / 2, top + weight / 2
    return one + box(x, y, across, tall - weight, across / 2, "none", stroke=ink, stroke_width=weight)
