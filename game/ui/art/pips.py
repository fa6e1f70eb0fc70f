"""The pips of a number card, set on whole pixels so that they can be counted on a small card."""

from functools import lru_cache

import pygame

from game.rules.cards import Card, Suit
from game.ui.art.index import picture_margin
from game.ui.art.suits import pip
from game.ui.art.svg import render

# For each rank, the rows that hold a pair of pips and the rows that hold one: -1 is the top row and 1 the bottom.
_ROWS: dict[int, tuple[tuple[float, ...], tuple[float, ...]]] = {
    2: ((), (-1, 1)),
    3: ((), (-1, 0, 1)),
    4: ((-1, 1), ()),
    5: ((-1, 1), (0,)),
    6: ((-1, 0, 1), ()),
    7: ((-1, 0, 1), (-1 / 2,)),
    8: ((-1, 0, 1), (-1 / 2, 1 / 2)),
    9: ((-1, -1 / 3, 1 / 3, 1), (0,)),
    10: ((-1, -1 / 3, 1 / 3, 1), (-2 / 3, 2 / 3)),
}


def print_pips(face: pygame.Surface, card: Card, ink: str) -> None:
    """Put a number card's pips between its indexes, those below the middle upside down."""
    width, height = face.size
    pairs, singles = _ROWS[card.rank]
    margin = picture_margin(width)
    lane = width - 2 * margin
    size = min((lane - 1) // 2, round(height * 0.118)) if pairs else round(lane * 0.6)
    reach = height * (0.36 if card.rank > 8 else 0.3)

    for row in pairs + singles:
        # A pip on a center line gets a spare pixel where it could not otherwise be centered.
        across = size + (0 if row in pairs else (width - size) % 2)
        down = size + (0 if row else (height - size) % 2)
        from_end = round((height - down) / 2 - abs(row) * reach)
        y = height - down - from_end if row > 0 else from_end
        stamp = _stamp(card.suit, ink, size, across, down, row > 0)
        for x in (margin, width - margin - across) if row in pairs else ((width - across) // 2,):
            face.blit(stamp, (x, y))


@lru_cache(maxsize=128)
def _stamp(suit: Suit, ink: str, size: int, across: int, down: int, inverted: bool) -> pygame.Surface:
    if inverted:
        return pygame.transform.rotate(_stamp(suit, ink, size, across, down, False), 180)
    return render(across, down, pip(suit, across / 2, down / 2, size, ink))
