"""The count of a sitting: accuracy and time by duty, money mispaid, pace, and each error."""

from collections import defaultdict
from dataclasses import dataclass, field

from game.rules.money import Cents
from game.rules.round_records import Replay, RoundRecord
from game.rules.steps import Answer, Burn, Shuffle
from game.training.dealing.moves import DutyGroup
from game.training.dealing.tasks import Task
from game.training.dealing.verdicts import Mark, Verdict

PACE_MARKS = dict(enumerate((209, 139, 105, 84, 70, 60, 52), 1))
"""Rounds an hour at plain blackjack, by the number of players, from Kilby's Casino Operations Management."""


@dataclass
class Score:
    asked: int = 0
    right: int = 0
    seconds: float = 0

    @property
    def accuracy(self) -> float:
        return self.right / self.asked if self.asked else 1

    @property
    def average_seconds(self) -> float:
        return self.seconds / self.asked if self.asked else 0


@dataclass(frozen=True)
class Mistake:
    round_number: int
    task: Task
    verdict: Verdict
    record: RoundRecord
    answers: tuple[Answer, ...]
    """The round's answers up to the moment of the mistake."""


class Rerun:
    """Deals a mistake's round again, as far as the mistake."""

    def __init__(self, mistake: Mistake) -> None:
        self.round = Replay(mistake.record).round
        self._answers = list(reversed(mistake.answers))
        self._stops_at = mistake.task.step

    @property
    def arrived(self) -> bool:
        step = self.round.step
        return not self._answers and (step == self._stops_at or not isinstance(step, Shuffle | Burn))

    def advance(self) -> None:
        if not self.arrived:
            self.round.advance(None if isinstance(self.round.step, Shuffle | Burn) else self._answers.pop())


@dataclass
class Tally:
    scores: defaultdict[DutyGroup, Score] = field(default_factory=lambda: defaultdict(Score))
    overpaid: Cents = 0
    underpaid: Cents = 0
    rounds: int = 0
    dealing_seconds: float = 0
    """The time that the finished rounds took, without their shuffles."""
    slowest_bonus: float = 0
    slowest_insurance: float = 0
    mistakes: list[Mistake] = field(default_factory=list)

    def add(self, mark: Mark, seconds: float) -> None:
        score = self.scores[mark.family]
        score.asked += 1
        score.right += mark.right
        score.seconds += seconds
        self.overpaid += max(0, mark.mispaid)
        self.underpaid += max(0, -mark.mispaid)

    @property
    def overall(self) -> Score:
        scores = self.scores.values()
        return Score(sum(s.asked for s in scores), sum(s.right for s in scores), sum(s.seconds for s in scores))

    @property
    def rounds_an_hour(self) -> float:
        return self.rounds * 3600 / self.dealing_seconds if self.dealing_seconds > 0 else 0
