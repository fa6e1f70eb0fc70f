"""A move: one thing that a dealer does. It means the same whenever it is made."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import NamedTuple

from game.rules import wagers
from game.rules.money import Cents, bare, dollars
from game.rules.table import DEALER, Table
from game.rules.words import capitalised

DOUBLE, WHOLE_HAND = "double", "hand"
"""Beside the wagers' own names, a move may name a double's chips, or all the stacks of a blackjack hand."""
_ORDINALS = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")


class Verb(NamedTuple):
    form: str
    """How the move is written. Words in capitals are filled in: PLACE, SEAT, WAGER, AMOUNT, OFFER, CALL or SUIT."""
    do: str
    did: str
    """The move as an order, and in the past. They may have the blanks that `Move._in_words` fills."""

    def __call__(self, place: int | None = None, what: str = "", hand: int = 0, amount: Cents | None = None) -> "Move":
        return Move(self, place, what, hand, amount)


@dataclass(frozen=True)
class Move:
    verb: Verb
    place: int | None = None
    what: str = ""
    """The wager, the call or the suit."""
    hand: int = 0
    amount: Cents | None = None
    chips: tuple[Cents, ...] = field(default=(), compare=False)
    """The chips of a payout that was built from the rack."""

    def __str__(self) -> str:
        """The move as a round file writes it."""
        filled = {
            "PLACE": "dealer" if self.place == DEALER else str(self.place),
            "SEAT": str(self.place),
            "WAGER": f"{self.what}/{self.hand + 1}" if self.hand else self.what,
            "AMOUNT": bare(self.amount or 0),
        }
        return " ".join(filled.get(word, self.what) if word.isupper() else word for word in self.verb.form.split())

    def __repr__(self) -> str:
        return f"<{self}>"

    def to_do(self, table: Table, dealer: str = "yourself") -> str:
        """'deal a card to seat 3'."""
        return self._in_words(self.verb.do, table, dealer)

    def done(self, table: Table) -> str:
        """'You dealt a card to seat 3.'"""
        return f"You {self._in_words(self.verb.did, table, 'yourself')}."

    def _in_words(self, words: str, table: Table, dealer: str) -> str:
        """The costly blanks are worked out only if the words have them."""
        place = dealer if self.place == DEALER else f"seat {self.place}"
        return words.format(
            place=place,
            whose="your" if place == "yourself" else f"{place}'s",
            wager="{wager}" in words and f"seat {self.place}'s {self._wager_in_words(table)}",
            amount="{amount}" in words and dollars(self.amount or 0),
            what=self.what.replace("/", " or ").replace("-", " "),
            offer="{offer}" in words and wagers.title(self.what),
            card="a card" if table.is_blackjack else "a packet",
        )

    def _wager_in_words(self, table: Table) -> str:
        if self.what in (WHOLE_HAND, wagers.ATTACK):
            return which_hand(self.hand) if self.hand else "hand"
        wager = f"{table.title(self.what)} wager"
        return f"{wager} on its {which_hand(self.hand)}" if self.hand else wager


def moves_in_words(moves: Iterable[Move], table: Table) -> str:
    """'Call the floor, then pay $2,000 on seat 3's Flush wager'."""
    return capitalised(", then ".join(move.to_do(table, "the dealer") for move in moves))


def which_hand(hand: int) -> str:
    return f"{_ORDINALS[hand]} hand" if hand < len(_ORDINALS) else f"hand {hand + 1}"


GO_ON = Verb("go on", "go on", "went on")
"""Hand over to the automatic dealer. It is needed only where some duties are not the trainee's."""
