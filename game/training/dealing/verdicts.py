"""What marking finds."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from game.rules.duty_groups import DutyGroup
from game.rules.money import Cents
from game.rules.settlements import Settlement
from game.rules.words import run_together
from game.training.duties.duty import Duty, Kind
from game.training.duties.settle import SettleWager
from game.training.slips import Slip


class Mark(NamedTuple):
    """One try at a skill."""

    group: DutyGroup
    skill: str
    right: bool
    slip: Slip | None = None
    mispaid: Cents = 0


@dataclass(frozen=True)
class Verdict:
    marks: tuple[Mark, ...]
    headline: str
    """What was done, with the diagnosis where a known mistake fits."""
    reason: str = ""
    working: str = ""
    """What is right: the move, or the sum and the chips."""
    settlement: Settlement | None = None
    """The wager that the move dealt with."""
    kind: Kind | None = None
    """Its kind, if it is a dealer's error."""
    duty: Duty | None = field(default=None, compare=False)
    failed: Sequence[Duty] = field(default=(), compare=False, repr=False)
    """The duties that were left out or done wrong. A move that nothing called for fails in none."""

    @property
    def right(self) -> bool:
        return self.kind is None and all(mark.right for mark in self.marks)

    @property
    def is_remark(self) -> bool:
        """Whether it is only told, and is neither right nor wrong."""
        return self.kind is None and not self.marks

    @property
    def slip(self) -> Slip | None:
        return next((mark.slip for mark in self.marks if mark.slip), None)

    @property
    def about(self) -> str:
        """The wager's name, where the headline says only 'it'."""
        return self.duty.name if self.settlement and isinstance(self.duty, SettleWager) else ""

    @property
    def says(self) -> str:
        """All of it in one paragraph, to be read away from the table."""
        parts = (part.strip() for part in (self.about, self.headline, self.reason, self.working))
        sentences = (part if part.endswith((".", "?")) else f"{part}." for part in parts if part)
        return run_together(*" ".join(sentences).split())


@dataclass
class Error:
    """One slip. A later move can show it to be graver or more costly, but never makes it two."""

    move: int
    """Its place among the trainee's moves, from 1."""
    kind: Kind
    verdict: Verdict
    duty: Duty
    """The duty that it failed in, from which it can be tried again."""
    mispaid: Cents = 0
    on_tokes: Cents = 0
    """What tokes were paid too much, which no player got."""


class Findings:
    def __init__(self) -> None:
        self.errors: list[Error] = []
        self.by_move: list[list[Verdict]] = []
        """What was said of each move as it was made."""
        self.left_out: set[Duty] = set()
        """What the trainee's errors went past. One error may leave out several duties."""
        self.uncounted: set[Duty] = set()
        """Honest moves at which the floor was called, perhaps for something else. They are neither right nor wrong."""
        self.catches: list[Verdict] = []
        """The cheats that the floor was called to."""

    @property
    def mispaid(self) -> Cents:
        """What players got too much, less what they got too little."""
        return sum(error.mispaid for error in self.errors)

    @property
    def remarks(self) -> list[tuple[int, Verdict]]:
        return [(move, each) for move, said in enumerate(self.by_move, 1) for each in said if each.is_remark]

    def say(self, verdict: Verdict) -> None:
        self.by_move[-1].append(verdict)

    def remark(self, headline: str, reason: str = "", duty: Duty | None = None) -> None:
        self.say(Verdict((), headline, reason, duty=duty))

    def withdraw(self, move: int) -> None:
        """Take back all that was said of the move with this number."""
        self.by_move[move - 1].clear()
        self.errors[:] = [each for each in self.errors if each.move != move]

    def charge(self, verdict: Verdict, same_as: Error | None = None) -> Error:
        """With `same_as`, it is more of an error that is already charged, which takes the graver kind of the two."""
        assert verdict.kind
        assert verdict.duty
        if same_as is None:
            self.say(verdict)
            self.errors.append(Error(len(self.by_move), verdict.kind, verdict, verdict.duty))
            return self.errors[-1]
        self.say(replace(verdict, marks=()))
        if verdict.kind.rank < same_as.kind.rank:
            same_as.kind, same_as.verdict, same_as.duty = verdict.kind, verdict, verdict.duty
        return same_as
