"""What a blackjack player can do with a hand."""

from enum import StrEnum
from typing import NamedTuple

from game.rules.money import Cents, bare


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
        return str(self.action) if self.amount is None else f"{self.action} {bare(self.amount)}"
