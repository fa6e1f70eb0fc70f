"""The four suit signs, which the typefaces lack."""

from functools import lru_cache

import pygame

from game.rules.cards import Suit
from game.ui.art.svg import Colour, code, path, placed, render

_BLACK, _RED = (22, 24, 32), (200, 24, 40)
_FOUR_COLOURS = {Suit.DIAMONDS: (16, 88, 200), Suit.CLUBS: (8, 122, 58)}

# Each fits a square of 100 centred on the origin.
_OUTLINES = {
    Suit.SPADES: "M0-50C10-30 44-13 44 12C44 26 34 34 23 34C14 34 7 29 4 22C5 35 9 44 18 50H-18"
    "C-9 44-5 35-4 22C-7 29-14 34-23 34C-34 34-44 26-44 12C-44-13-10-30 0-50Z",
    Suit.HEARTS: "M0 49C-11 26-47 6-47-21C-47-37-36-46-24-46C-12-46-3-38 0-26C3-38 12-46 24-46"
    "C36-46 47-37 47-21C47 6 11 26 0 49Z",
    Suit.DIAMONDS: "M0-50Q17-22 40 0Q17 22 0 50Q-17 22-40 0Q-17-22 0-50Z",
    Suit.CLUBS: "M0-49C13-49 22-39 22-28C22-19 16-12 9-4C15-8 21-10 27-10C40-10 49 0 49 12C49 25 39 34 27 34"
    "C16 34 8 27 4 17C4 33 9 44 18 50H-18C-9 44-4 33-4 17C-8 27-16 34-27 34C-39 34-49 25-49 12"
    "C-49 0-40-10-27-10C-21-10-15-8-9-4C-16-12-22-19-22-28C-22-39-13-49 0-49Z",
}


def suit_colour(suit: Suit, four_colour: bool) -> Colour:
    """A suit's ink. A four-colour deck has blue diamonds and green clubs."""
    usual = _RED if suit.is_red else _BLACK
    return _FOUR_COLOURS.get(suit, usual) if four_colour else usual


@lru_cache(maxsize=128)
def suit_sign(suit: Suit, size: int, colour: Colour) -> pygame.Surface:
    return render(size, size, pip(suit, size / 2, size / 2, size, code(colour)))


def pip(suit: Suit, x: float, y: float, size: float, fill: str, **style: str | float) -> str:
    """A suit sign centred on x, y, as a shape for a larger drawing."""
    return placed(path(_OUTLINES[suit], fill, **style), x=x, y=y, scale=size / 100)
