"""The parts of a dealer's job beyond the cards and the payouts. Each is off unless a shift or a round turns it on."""

from game.rules.duty_groups import DutyGroup
from game.rules.words import Labelled


class JobPart(Labelled):
    CASH = "cash", DutyGroup.CASH.label
    CALLS = "calls", DutyGroup.FLOOR_CALLS.label
    TOKES = "tokes", DutyGroup.TOKES.label
    MISDEALS = "misdeals", DutyGroup.MISDEALS.label
    CHEATS = "cheats", DutyGroup.CHEATS.label
    LARGE_WINS = "large-wins", DutyGroup.LARGE_WINS.label

    @property
    def group(self) -> DutyGroup:
        return DutyGroup.FLOOR_CALLS if self is JobPart.CALLS else DutyGroup(self.value)


FULL_SHIFT = frozenset(JobPart)
