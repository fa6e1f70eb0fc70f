"""What a blackjack player can do with a hand."""

from enum import StrEnum
from typing import NamedTuple

from game.rules.money import Cents, dollars


class Action(StrEnum):
    HIT = "hit"
    STAND = "stand"
    DOUBLE = "double"
    SPLIT = "split"
    SURRENDER = "surrender"


class Play(NamedTuple):
    action: Action
    amount: Cents | None = None
    """What a double adds. None matches the hand's wager."""

    def __str__(self) -> str:
        """The play as a round file writes it."""
        amount = "" if self.amount is None else " " + dollars(self.amount).lstrip("$").replace(",", "")
        return self.action + amount
