"""A sitting of drills: which question comes next, and the count of the answers."""

from abc import ABC, abstractmethod
from collections import Counter, deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from random import Random
from statistics import median
from typing import Any, NamedTuple

from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.rules.words import Labelled
from game.tables.exam_files import Drill
from game.training.attempts import Attempt
from game.training.catalogue import Skill
from game.training.dealing.verdicts import Verdict
from game.training.drills.catching import Catch, CatchQuestion
from game.training.drills.making import ask, ask_in_turn, drill_of
from game.training.drills.payouts import question_on
from game.training.drills.positions import Stakes
from game.training.drills.questions import AnyQuestion
from game.training.mastery import UNTRIED, Level, SkillState, level_counts
from game.training.skill_queue import SkillQueue
from game.training.stopwatch import Stopwatch, minutes_text

QUIZ_LENGTH = 10
SPRINT_SECONDS = 60


class Mode(Labelled):
    """Stored as a sitting's level."""

    QUIZ = "quiz", "Quiz"
    PRACTICE = "practice", "Practice"
    SPRINT = "sprint", "Sprint"
    MISTAKES = "mistakes", "My mistakes"
    REVIEW = "review", "Today's review"


class Answered(NamedTuple):
    question: AnyQuestion
    answer: Any
    verdict: Verdict
    seconds: float

    @classmethod
    def of(cls, question: AnyQuestion, answer: Any, seconds: float) -> "Answered":
        return cls(question, answer, question.mark(answer), seconds)

    def attempt(self, table: Table) -> Attempt:
        verdict, mispaid = self.verdict, sum(mark.mispaid for mark in self.verdict.marks)
        return Attempt(table.game.id, self.question.skill, verdict.right, self.seconds, verdict.slip or "", mispaid)


class Order(NamedTuple):
    """The next question, still to be made."""

    make: Callable[[], AnyQuestion]
    is_slow: bool = False
    """Whether making it may take longer than a window should wait."""


class DrillSitting(ABC):
    """Its stopwatch runs only while a question is open."""

    def __init__(self, table: Table, mode: Mode, clock: Callable[[], float]) -> None:
        self.table = table
        self.mode = mode
        self.answers: list[Answered] = []
        self.stopwatch = Stopwatch(clock)
        self.stopwatch.pause()
        self._asked_at = 0.0

    @abstractmethod
    def next_order(self) -> Order: ...

    @property
    @abstractmethod
    def is_over(self) -> bool: ...

    @property
    @abstractmethod
    def progress(self) -> tuple[str, str]:
        """A name and a figure that say how far it has got."""

    @abstractmethod
    def pass_over(self) -> None:
        """The last order could not be made at this table, so do not give it again."""

    def answer(self, question: AnyQuestion, answer: Any) -> Answered:
        self.stopwatch.pause()
        seconds, self._asked_at = self.stopwatch.seconds - self._asked_at, self.stopwatch.seconds
        self.answers.append(Answered.of(question, answer, seconds))
        return self.answers[-1]

    @property
    def right(self) -> int:
        return sum(each.verdict.right for each in self.answers)

    @property
    def pace(self) -> float:
        """The middle time of an answer."""
        return median(each.seconds for each in self.answers) if self.answers else 0

    @property
    def catches(self) -> Counter[Catch]:
        return Counter(
            each.question.result(each.answer) for each in self.answers if isinstance(each.question, CatchQuestion)
        )


class PayoutQuiz(DrillSitting):
    """Ten payouts, after those of any noted rounds. Without `states` it is the same for everyone with its seed."""

    def __init__(
        self,
        table: Table,
        seed: int,
        clock: Callable[[], float],
        states: Mapping[str, SkillState] | None = None,
        rounds: Sequence[RoundRecord] = (),
    ) -> None:
        super().__init__(table, Mode.QUIZ, clock)
        self.length = max(QUIZ_LENGTH, len(rounds))
        self._states = states
        self._rounds = deque(rounds)
        self._questions = ask_in_turn(table, Drill.PAY, self._stakes, Random(f"{seed}/quiz"))

    def next_order(self) -> Order:
        return Order(partial(question_on, self._rounds.popleft()) if self._rounds else self._questions.__next__)

    @property
    def is_over(self) -> bool:
        return len(self.answers) >= self.length

    @property
    def progress(self) -> tuple[str, str]:
        return "To go", str(self.length - len(self.answers))

    def pass_over(self) -> None:
        self.length = len(self.answers)

    def _stakes(self, skill: str) -> Stakes:
        by_place = Stakes.ODD if len(self.answers) >= self.length // 2 else Stakes.ROUND
        return max(by_place, Stakes.for_state((self._states or {}).get(skill, UNTRIED)))


class Practice(DrillSitting):
    """Skills in the order of the queue: for as long as the trainee likes, for a minute, or until all are reviewed."""

    def __init__(
        self,
        table: Table,
        mode: Mode,
        skills: Iterable[Skill],
        states: Mapping[str, SkillState],
        today: int,
        seed: int,
        clock: Callable[[], float],
    ) -> None:
        super().__init__(table, mode, clock)
        self._random = Random(f"{seed}/practice")
        self._skills = list(skills)
        self._today, self._ordered = today, ""
        self._queue = SkillQueue(self._skills, states, today, self._random)
        self._owed = {skill.id for skill in self._skills}
        """Skills not yet asked, or missed at their last try."""

    def next_order(self) -> Order:
        skill = self._ordered = self._queue.next()
        stakes = Stakes.for_state(self._queue.states[skill])
        make = partial(ask, self.table, skill, stakes, Random(self._random.random()))
        return Order(make, drill_of(skill) in (Drill.STRATEGY, Drill.CATCH))

    def pass_over(self) -> None:
        self._skills = [skill for skill in self._skills if skill.id != self._ordered]
        self._owed.discard(self._ordered)
        if self._skills:
            self._queue = SkillQueue(self._skills, self._queue.states, self._today, self._random)

    def answer(self, question: AnyQuestion, answer: Any) -> Answered:
        answered = super().answer(question, answer)
        self._queue.answered(question.skill, answered.verdict.right, answered.seconds)
        (self._owed.discard if answered.verdict.right else self._owed.add)(question.skill)
        return answered

    @property
    def is_over(self) -> bool:
        if not self._skills:
            return True
        if self.mode is Mode.SPRINT:
            return self.stopwatch.seconds >= SPRINT_SECONDS
        return self.mode is not Mode.PRACTICE and not self._owed

    @property
    def progress(self) -> tuple[str, str]:
        if self.mode is Mode.SPRINT:
            return "Time left", minutes_text(SPRINT_SECONDS - self.stopwatch.seconds)
        if self.mode is Mode.PRACTICE:
            return (
                "Mastered",
                f"{level_counts(self._skills, self._queue.states)[Level.MASTERED]} of {len(self._skills)}",
            )
        return "Skills to go", str(len(self._owed))
