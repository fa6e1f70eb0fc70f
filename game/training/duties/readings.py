"""A blackjack hand as it is called."""

from collections.abc import Sequence
from typing import NamedTuple

from game.rules.cards import Card
from game.rules.totals import count
from game.training.duties.moves import Move, Verb

CALL = Verb("call CALL", "call {what}", "called {what}")
BUST, BLACKJACK, CHARLIE = "bust", "blackjack", "charlie"


class Reading(NamedTuple):
    place: int
    cards: tuple[Card, ...]
    calls: tuple[str, ...]
    """Each right way to call it, the usual one first."""

    @classmethod
    def plain(cls, place: int, cards: Sequence[Card], both_ways: bool = False) -> "Reading":
        """By its total alone. A soft hand that is still in play must be called `both_ways`."""
        total, soft = count(cards)
        calls = [BUST, str(total)] if total > 21 else [] if both_ways else [str(total)]
        if soft:
            calls.append(total_call(total, soft))
        return cls(place, tuple(cards), tuple(calls))

    def is_called_by(self, move: Move) -> bool | None:
        """None for a move that is no call."""
        return move.what in self.calls if move.verb is CALL else None

    @property
    def adding_up(self) -> str:
        """'5 + 1 + 10 = 16', with an ace as it counts."""
        total, soft = count(self.cards)
        points = [card.points for card in self.cards]
        if soft:
            points[points.index(1)] = 11
        return f"{' + '.join(map(str, points))} = {total}"


def total_call(total: int, soft: bool) -> str:
    """A total as a move writes it.

    >>> total_call(17, soft=True), total_call(17, soft=False)
    ('7/17', '17')
    """
    return f"{total - 10}/{total}" if soft else str(total)
