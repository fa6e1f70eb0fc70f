"""What can go wrong with a deal. Washington and the approved rules have no misdeals, so all is house practice."""

from enum import Enum, auto
from typing import NamedTuple

from game.rules.cards import Card

LOOSE = -1
"""The place that a shoe deals a card to when it comes out for nobody."""


class Mishap(Enum):
    FACE_UP = auto()
    """A card lies face up in the shoe."""
    UNSEEN = auto()
    """A card is drawn in error, face down."""
    SEEN = auto()
    """A card is drawn in error, face up, and nobody takes it."""
    TAKEN = auto()
    """The same, and the next player takes it."""
    OVERDRAWN = auto()
    """The dealer draws past a standing total."""
    NO_CARDS = auto()
    ONE_CARD = auto()
    SIX_CARDS = auto()
    EIGHT_CARDS = auto()
    LIT_SENSOR = auto()
    """It has no chip."""
    DARK_SENSOR = auto()
    """It has a chip."""


BURNED = (Mishap.FACE_UP, Mishap.SEEN, Mishap.OVERDRAWN)
"""Those that cost the shoe a card."""
WRONG_SIZES = {Mishap.SIX_CARDS: 6, Mishap.EIGHT_CARDS: 8}
IN_THE_FIRST_CARDS = (Mishap.NO_CARDS, Mishap.ONE_CARD, *WRONG_SIZES)


class Misdeal(NamedTuple):
    mishap: Mishap
    seat: int = 0
    before_card: int = 0
    """Cards are counted from 1 over the whole table."""
    card: Card | None = None
    """The one that shows."""
    sensor: str = ""
