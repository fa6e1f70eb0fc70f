"""The score of a sitting in Deal: errors by kind, clean rounds, money mispaid and pace."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

from game.rules.duty_groups import DutyGroup
from game.rules.money import Cents
from game.rules.round_records import RoundRecord
from game.training.dealing.tally import JobTally
from game.training.dealing.verdicts import Error, Mark, Verdict
from game.training.duties.duty import Kind
from game.training.duties.floor import CallTheFloor

MOST_ERRORS_KEPT = 200


@dataclass
class GroupScore:
    asked: int = 0
    right: int = 0
    seconds: float = 0


class KeptError(NamedTuple):
    round_number: int
    error: Error
    record: RoundRecord | None
    """None for a void round, which cannot be dealt again."""


class KeptCatch(NamedTuple):
    round_number: int
    verdict: Verdict
    record: RoundRecord | None


@dataclass
class DealScore:
    errors: Counter[Kind] = field(default_factory=Counter)
    overpaid: Cents = 0
    underpaid: Cents = 0
    rounds: int = 0
    """Those dealt to their end."""
    clean_rounds: int = 0
    dealing_seconds: float = 0
    """The time that those took, without their shuffles."""
    groups: defaultdict[DutyGroup, GroupScore] = field(default_factory=lambda: defaultdict(GroupScore))
    tally: JobTally = field(default_factory=JobTally)
    kept: list[KeptError] = field(default_factory=list)
    catches: list[KeptCatch] = field(default_factory=list)

    def add_mark(self, mark: Mark, seconds: float) -> None:
        group = self.groups[DutyGroup.FLOOR_CALLS if mark.skill == CallTheFloor.skill else mark.group]
        group.asked += 1
        group.right += mark.right
        group.seconds += seconds

    def add_errors(self, errors: list[Error], record: RoundRecord | None) -> None:
        """Those of the round in hand, once no later move can change them."""
        for error in errors:
            self.errors[error.kind] += 1
            for amount in (error.mispaid, error.on_tokes):
                self.overpaid += max(0, amount)
                self.underpaid += max(0, -amount)
            self.kept.append(KeptError(self.rounds + 1, error, record))
        del self.kept[:-MOST_ERRORS_KEPT]

    def add_catches(self, catches: list[Verdict], record: RoundRecord | None) -> None:
        self.catches += [KeptCatch(self.rounds + 1, each, record) for each in catches]

    def add_round(self, is_clean: bool, seconds: float) -> None:
        self.rounds += 1
        self.clean_rounds += is_clean
        self.dealing_seconds += seconds

    @property
    def rounds_an_hour(self) -> float:
        return self.rounds * 3600 / self.dealing_seconds if self.dealing_seconds > 0 else 0
