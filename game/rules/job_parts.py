"""The parts of a dealer's job beyond the cards and the payouts. Each is off unless a shift or a round turns it on."""

from game.rules.duty_groups import DutyGroup
from game.rules.words import Labelled


class JobPart(Labelled):
    CASH = "cash", "Cash"
    CALLS = "calls", "Calls to the floor"
    TOKES = "tokes", "Tokes"
    MISDEALS = "misdeals", "Misdeals"
    CHEATS = "cheats", "Cheats"
    LARGE_WINS = "large-wins", "Large wins"

    @property
    def group(self) -> DutyGroup:
        return DutyGroup.FLOOR_CALLS if self is JobPart.CALLS else DutyGroup(self.value)


FULL_SHIFT = frozenset(JobPart)
