"""The steps of a round: the dealer's duties and the players' decisions.

A duty has a right answer and a decision has legal ones. A round stops before each step, so the felt shows the
table as the dealer or the player finds it.
"""

from collections.abc import Generator, Mapping
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, TypeAlias

from game.rules import wagers
from game.rules.bets import bet_faults, odd_chip
from game.rules.cards import Card
from game.rules.misdeals import Misdeal
from game.rules.money import Cents, dollars
from game.rules.plays import Action, Play
from game.rules.settlements import Settlement
from game.rules.table import Table

# Steps are not frozen only because a frozen dataclass is three times slower to make. Nothing changes one.


@dataclass(slots=True)
class Shuffle:
    """Shuffle and place the cut card, or in mid-round shuffle the discards of earlier rounds."""

    mid_round: bool = False


@dataclass(slots=True)
class Burn:
    """Burn one card."""


@dataclass(slots=True)
class CloseBets:
    """Call "no more bets"."""


@dataclass(slots=True)
class LockSensors:
    """No more jackpot wagers: their chips go to the rack."""


@dataclass(slots=True)
class RollDice:
    """Shake three dice, to find where the deal starts."""


class Purpose(StrEnum):
    OPENING = "opening"
    BY_DICE = "by-dice"
    """The first packet, to the place that the dice chose."""
    HIT = "hit"
    DOUBLE = "double"
    SPLIT = "split"
    DRAW = "draw"
    LATE = "late"
    """A second card that a seat missed."""


@dataclass(slots=True)
class Deal:
    """Deal a card, or in High Card Flush a packet, to a seat or to the dealer."""

    place: int
    purpose: Purpose = Purpose.OPENING
    hand: int = 0


@dataclass(slots=True)
class OpenBetting:
    """Open a wager that is made after the first card."""

    wager: str


@dataclass(slots=True)
class Peek:
    """Check the hole card for a blackjack."""


@dataclass(slots=True)
class TurnOver:
    """Turn the hole card, or a seven-card hand."""

    place: int


class Call(StrEnum):
    TOTAL = "total"
    BUST = "bust"
    BLACKJACK = "blackjack"
    TWENTY_ONE = "twenty-one"
    """Triple Attack's automatic win."""
    CHARLIE = "charlie"
    PUSH_22 = "push-22"


@dataclass(slots=True)
class CallHand:
    """Say what a hand is."""

    place: int
    hand: int
    call: Call
    total: int
    both_ways: bool = False
    """Whether it is a soft total that is still in play."""


@dataclass(slots=True)
class DealerStands:
    """Draw no more."""

    needed: bool = True
    """False where no wager depends on the draw. House procedure then stops; drawing anyway breaks no rule."""


@dataclass(slots=True)
class SetFlush:
    """Set out the dealer's best flush."""

    flush: tuple[Card, ...]


@dataclass(slots=True)
class CallQualifier:
    qualifies: bool


@dataclass(slots=True)
class CheckRaise:
    """Check a raise against the hand that has just been turned."""

    seat: int


@dataclass(slots=True)
class Settle:
    """Take, push or pay. Any one of `due` may go first; the answer says which, or None for the first."""

    due: tuple[Settlement, ...]


@dataclass(slots=True)
class ClearCards:
    """Put the finished hands of one place in the discards. Place None is all that is left, which ends the round."""

    place: int | None


@dataclass(slots=True)
class PutRight:
    """A misdeal is in view. Call the floor, and carry out its ruling."""

    misdeal: Misdeal


@dataclass(slots=True)
class PlaceBets:
    """A seat's opening bets. The answer is the amount of each."""

    seat: int
    table: Table

    def refusal(self, bets: Mapping[str, Cents]) -> str | None:
        faults = list(bet_faults(self.table, bets))
        return "; ".join(fault.message for fault in faults) if faults else None


@dataclass(slots=True)
class Offer:
    """A wager made after the first card. The answer is its amount, or 0 to pass or fold."""

    seat: int
    wager: str
    least: Cents
    most: Cents
    chip: Cents
    limit: str
    """What sets `most`, in words."""

    def refusal(self, amount: Cents) -> str | None:
        if amount == 0 or (self.least <= amount <= self.most and amount % self.chip == 0):
            return None
        bet = f"{wagers.title(self.wager)} of {dollars(amount)}"
        if amount > self.most:
            return f"{bet} is over the limit of {dollars(self.most)}, {self.limit}"
        if amount < self.least:
            return f"{bet} is under the minimum of {dollars(self.least)}"
        return odd_chip(bet, self.chip)


@dataclass(slots=True)
class Turn:
    """A player's decision on a blackjack hand. The answer is a Play."""

    seat: int
    hand: int
    barred: Mapping[Action, str]
    """Each action that is not legal, with the reason."""
    stake: Cents
    """What a split costs, and what a double costs unless it says otherwise."""
    least_double: Cents
    most_double: Cents
    chip: Cents
    double_limit: str = "the hand's wager"
    """What sets `most_double`, in words."""

    @property
    def legal(self) -> list[Action]:
        return [action for action in Action if action not in self.barred]

    def cost(self, play: Play) -> Cents:
        if play.action is Action.DOUBLE:
            return self.stake if play.amount is None else play.amount
        return self.stake if play.action is Action.SPLIT else 0

    def refusal(self, play: Play) -> str | None:
        if play.action in self.barred:
            return f"cannot {play.action}: {self.barred[play.action]}"
        if play.action is not Action.DOUBLE:
            return None
        amount = self.cost(play)
        if amount > self.most_double:
            limit = f"{dollars(self.most_double)}, {self.double_limit}"
            return f"a double of {dollars(amount)} is over the limit of {limit}"
        if amount < self.least_double:
            return f"a double of {dollars(amount)} is under the minimum of {dollars(self.least_double)}"
        return odd_chip(f"a double of {dollars(amount)}", self.chip) if amount % self.chip else None


DealerStep: TypeAlias = (
    Shuffle
    | Burn
    | CloseBets
    | LockSensors
    | RollDice
    | Deal
    | OpenBetting
    | Peek
    | TurnOver
    | CallHand
    | DealerStands
    | SetFlush
    | CallQualifier
    | CheckRaise
    | Settle
    | ClearCards
    | PutRight
)
Decision: TypeAlias = PlaceBets | Offer | Turn
Step: TypeAlias = DealerStep | Decision
Answer: TypeAlias = Mapping[str, Cents] | Cents | Play | Settlement | None
Steps: TypeAlias = Generator[Step, Any, None]
