"""The four suit signs, which the typefaces lack."""

from functools import lru_cache

import pygame

from game.rules.cards import Suit
from game.suit_outlines import SUIT_OUTLINES
from game.ui.art.svg import Colour, code, path, placed, render

_BLACK, _RED = (22, 24, 32), (200, 24, 40)
_FOUR_COLOURS = {Suit.DIAMONDS: (16, 88, 200), Suit.CLUBS: (8, 122, 58)}


def suit_colour(suit: Suit, four_colour: bool) -> Colour:
    """A suit's ink. A four-colour deck has blue diamonds and green clubs."""
    usual = _RED if suit.is_red else _BLACK
    return _FOUR_COLOURS.get(suit, usual) if four_colour else usual


@lru_cache(maxsize=128)
def suit_sign(suit: Suit, size: int, colour: Colour) -> pygame.Surface:
    return render(size, size, pip(suit, size / 2, size / 2, size, code(colour)))


def pip(suit: Suit, x: float, y: float, size: float, fill: str, **style: str | float) -> str:
    """A suit sign centred on x, y, as a shape for a larger drawing."""
    return placed(path(SUIT_OUTLINES[suit], fill, **style), x=x, y=y, scale=size / 100)
