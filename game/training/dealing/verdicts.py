"""What marking one move finds."""

from dataclasses import dataclass
from typing import NamedTuple

from game.rules.money import Cents
from game.rules.settlements import Settlement
from game.training.dealing.moves import DutyGroup
from game.training.slips import Slip


class Mark(NamedTuple):
    family: DutyGroup
    skill: str
    right: bool
    slip: Slip | None = None
    mispaid: Cents = 0


@dataclass(frozen=True)
class Verdict:
    marks: tuple[Mark, ...]
    """Empty for a move that is neither right nor wrong, which is only remarked on."""
    headline: str
    """What was done, with the diagnosis where a known mistake fits."""
    reason: str = ""
    working: str = ""
    """The sum and the chips."""
    settlement: Settlement | None = None
    """The wager that the move dealt with."""
    stays: bool = False
    """Whether the duty is still to be done."""

    @property
    def right(self) -> bool:
        return all(mark.right for mark in self.marks)

    @property
    def slip(self) -> Slip | None:
        return next((mark.slip for mark in self.marks if mark.slip), None)
