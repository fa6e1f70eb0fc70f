"""A sitting of drills: which question comes next, and the count of the answers."""

from abc import ABC, abstractmethod
from collections import Counter, deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from random import Random
from statistics import median
from typing import Any, NamedTuple

from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.rules.words import Labelled
from game.tables.exam_files import Drill
from game.training.attempts import Attempt
from game.training.catalogue import Skill, skills_of
from game.training.dealing.verdicts import Verdict
from game.training.drills.catching import Catch, CatchQuestion
from game.training.drills.fitting import facts_of, question_for
from game.training.drills.making import UnexaminedDrill, drill_of, skills_in
from game.training.drills.payouts import question_on
from game.training.drills.positions import NoQuestionError, Stakes
from game.training.drills.questions import AnyQuestion
from game.training.drills.weights import weight_of
from game.training.mastery import Lack, SkillStanding, SkillState, Tally, standings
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
        skill, facts = self.question.skill, facts_of(self.question, self.answer)
        given = self.question.in_words(self.answer)
        return Attempt(table.game.id, skill, verdict.right, self.seconds, verdict.slip or "", mispaid, facts, given)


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
        self._states = states or {}
        self._rounds = deque(rounds)
        self._questions = self._each_wager_in_turn(Random(f"{seed}/quiz"))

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

    def _each_wager_in_turn(self, random: Random) -> Iterator[AnyQuestion]:
        """The main game counts as one wager. A line is chosen by its weight, which each time asked lessens."""
        groups: dict[str, list[Skill]] = {}
        for skill in skills_in(Drill.PAY, self.table):
            groups.setdefault(skill.group, []).append(skill)
        asked = Counter[str]()
        while left := [group for group in groups.values() if group]:
            for group in random.sample(left, len(left)):
                weights = [weight_of(self.table, each.id, asked.total()) / (1 + asked[each.id]) for each in group]
                (skill,) = random.choices(group, weights)
                asked[skill.id] += 1
                least = Stakes.ODD if len(self.answers) >= self.length // 2 else Stakes.ROUND
                try:
                    yield question_for(self.table, SkillStanding.of(skill, self._states), least, random)
                except NoQuestionError:
                    group.remove(skill)
        raise NoQuestionError(self.table)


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
        self._foils = _foils_for(table, self._skills, states) if mode is Mode.PRACTICE else []
        self._today, self._ordered = today, ""
        self._queue = self._queue_from(states)
        self._owed = {skill.id for skill in self._skills}
        """Skills not yet asked, or missed at their last try."""

    def next_order(self) -> Order:
        skill = self._ordered = self._queue.next()
        standing = self._queue.standing(skill)
        make = partial(question_for, self.table, standing, Stakes.ROUND, Random(self._random.random()))
        return Order(make, drill_of(skill) in (Drill.STRATEGY, Drill.CATCH, UnexaminedDrill.RULES))

    def pass_over(self) -> None:
        self._skills = [skill for skill in self._skills if skill.id != self._ordered]
        self._foils = [skill for skill in self._foils if skill.id != self._ordered]
        self._owed.discard(self._ordered)
        if self._skills:
            self._queue = self._queue_from(self._queue.states)

    def answer(self, question: AnyQuestion, answer: Any) -> Answered:
        answered = super().answer(question, answer)
        self._queue.answered(question.skill, answered.verdict.right, answered.seconds, facts_of(question, answer))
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
            tally = Tally.of(standings(self._skills, self._queue.states))
            return f"{tally.mastered} of {tally.skills} mastered", f"{int(tally.share * 100)}% there"
        return "Skills to go", str(len(self._owed))

    def _queue_from(self, states: Mapping[str, SkillState]) -> SkillQueue:
        def weight(skill: str) -> float:
            return weight_of(self.table, skill, len(self.answers))

        return SkillQueue([*self._skills, *self._foils], states, self._today, self._random, weight)


def _foils_for(table: Table, skills: Sequence[Skill], states: Mapping[str, SkillState]) -> list[Skill]:
    """What must be asked beside these skills, so that one answer is not always right."""
    known, asked = {skill.id: skill for skill in skills_of(table)}, {skill.id for skill in skills}
    foils = []
    for skill in skills:
        choices = [known[foil] for foil in skill.needs.foils if foil in known]
        if choices and asked.isdisjoint(skill.needs.foils) and Lack.FOIL in SkillStanding.of(skill, states).lacks:
            foils.append(next((each for each in choices if each.id in skill.confused_with), choices[0]))
            asked.add(foils[-1].id)
    return foils
