"""Keeping a count: a tag for each card, their running total, and the true count. Hi-Lo's are the only typed-in tags."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from game.rules.cards import Card
from game.rules.table import Table

HI_LO_IN_WORDS = "In Hi-Lo, 2 to 6 are +1, 7 to 9 are 0, and tens, face cards and aces are −1."


def hi_lo(card: Card) -> int:
    return 1 if 2 <= card.points <= 6 else 0 if 7 <= card.points <= 9 else -1


def drift(table: Table, tag: Callable[[Card], int] = hi_lo) -> int:
    """What one whole deck adds to the count. It is 0 unless the game takes cards out."""
    return sum(map(tag, table.game.deck))


def with_sign(count: float, places: int = 0) -> str:
    """Such as +3, 0 or −1.5."""
    text = f"{count:+.{places}f}"
    return text.replace("-", "−") if float(text) else text[1:]


class Count(NamedTuple):
    running: int
    decks_left: float
    """All the cards that have not been seen, in the game's own decks."""
    true: float
    """The running count, less the drift of the decks that are gone, for each deck that is left."""

    @classmethod
    def of(cls, table: Table, seen: Sequence[Card], tag: Callable[[Card], int] = hi_lo) -> "Count":
        running, gone = sum(map(tag, seen)), len(seen) / len(table.game.deck)
        left = table.decks - gone
        return cls(running, left, (running - drift(table, tag) * gone) / left if left else 0.0)
