"""The shapes that a question can take, by the kind of answer that it wants."""

from abc import ABC, abstractmethod
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, NamedTuple, TypeAlias, TypeVar

from game.rules import chips
from game.rules.chips import Chip, Rack
from game.rules.duty_groups import DutyGroup
from game.rules.money import Cents, dollars
from game.rules.round import Round
from game.rules.settlements import Settlement, Spot
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.verdicts import Mark, Verdict
from game.training.drills.positions import RoundPosition
from game.training.duties.duty import Duty
from game.training.duties.moves import GO_ON, Move, moves_in_words
from game.training.hand_signals import Signal
from game.training.slips import Slip

A = TypeVar("A")


@dataclass(frozen=True)
class QuestionView:
    """What the felt points at and what it keeps back while a question is open."""

    amounts: bool = True
    totals: bool = False
    hides_pays: bool = False
    place: int | None = None
    hand: int | None = None
    spot: Spot | None = None
    bets: Mapping[int, Mapping[str, Cents]] = field(default_factory=dict)
    signal: Signal | None = None
    held: frozenset[int] = frozenset()
    """Seats whose face-down cards are shown."""
    as_player: bool = field(default=False, repr=False)
    """Whether the table is seen as in Play. It is left out of the repr, from which exams' fingerprints are made."""


@dataclass(frozen=True, kw_only=True)
class Question(ABC, Generic[A]):
    skill: str
    prompt: str
    note: str = ""
    """What the felt cannot say, and whether a figure that is wanted includes the stake."""
    subject: str = ""
    """What was asked about, for a list of misses. Without it the skill's title is used."""
    position: RoundPosition | None = None
    view: QuestionView = QuestionView()
    is_hardest: bool = False
    """Whether it stands in for an awkward amount, at a table whose limits or chips make none."""

    def round(self) -> Round | None:
        """The round to show on the felt."""
        return self.position.round() if self.position else None

    @property
    @abstractmethod
    def right_answer(self) -> A: ...

    @property
    @abstractmethod
    def solution(self) -> str:
        """The right answer in a few words."""

    @abstractmethod
    def mark(self, answer: A) -> Verdict: ...

    @abstractmethod
    def in_words(self, answer: A) -> str:
        """An answer, right or wrong, as the record keeps it."""

    def _marks(self, right: bool, slip: Slip | None = None) -> tuple[Mark, ...]:
        return (Mark(DutyGroup.PAYOUTS, self.skill, right, slip),)


AnyQuestion: TypeAlias = Question[Any]


@dataclass(frozen=True, kw_only=True)
class DutyQuestion(Question[Move]):
    """One duty of a round, for Deal's marker. The position's record says which group of duties is the trainee's."""

    duty: Duty
    position: RoundPosition = field()

    def dealing(self) -> RoundDealing:
        return RoundDealing(self.position.record, self.duty.index)

    @property
    def right_answer(self) -> Move:
        return self.duty.move or GO_ON()

    @property
    def solution(self) -> str:
        return self.duty.title

    def mark(self, answer: Move) -> Verdict:
        marker = self.dealing().marker
        duty = marker.progress.undone[0]
        error = next((verdict for verdict in marker.make(answer) if not verdict.right), None)
        said = answer.done(duty.table) if duty.move else duty.title
        is_passed = duty.is_waived and not duty.is_done_by(answer)  # in Deal that would be no error
        if error is None and duty in marker.progress.done and not is_passed:
            return Verdict(self._marks(True), said, duty.reason)
        headline, slip = (error.headline, error.slip) if error else (answer.done(duty.table), None)
        return Verdict(self._marks(False, slip), headline, duty.reason, f"{duty.title}.")

    def in_words(self, answer: Move) -> str:
        return moves_in_words([answer], self.duty.table)


class AnswerOption(NamedTuple):
    label: str
    right: bool = False
    remark: str = ""
    """What is said to someone who chooses it."""
    slip: Slip | None = None
    key: str = ""
    """Its key, where a letter suits it better than its number."""
    reason: str = ""
    """In place of the question's, for someone who chooses it."""


@dataclass(frozen=True, kw_only=True)
class ChoiceQuestion(Question[int]):
    options: tuple[AnswerOption, ...]
    best: int
    reason: str
    working: str = ""
    proof: Settlement | None = None

    @property
    def right_answer(self) -> int:
        return self.best

    @property
    def solution(self) -> str:
        return self.options[self.best].label

    def mark(self, answer: int) -> Verdict:
        chosen = self.options[answer]
        headline = chosen.label if chosen.right else f"You chose {chosen.label}. The answer is {self.solution}."
        marks = self._marks(chosen.right, chosen.slip)
        reason = chosen.reason or self.reason
        return Verdict(marks, f"{headline} {chosen.remark}".strip(), reason, self.working, self.proof)

    def in_words(self, answer: int) -> str:
        return self.options[answer].label


class Figure(NamedTuple):
    """An amount that was typed, or built from these chips."""

    amount: Cents
    chips: tuple[Cents, ...] = ()


@dataclass(frozen=True, kw_only=True)
class AmountQuestion(Question[Figure]):
    amount: Cents
    reason: str
    mistakes: Mapping[Cents, tuple[Slip, str]] = field(default_factory=dict)
    """The known mistake that gives each of some wrong figures."""
    pile: tuple[tuple[Chip, int], ...] = ()
    """Chips that are set out to be counted."""
    cut_from: Rack = ()
    """The rack, where the answer must be built from it."""
    proof: Settlement | None = None

    @property
    def is_cut(self) -> bool:
        return bool(self.cut_from)

    @property
    def right_answer(self) -> Figure:
        cut = chips.cut(self.amount, self.cut_from).items() if self.is_cut else ()
        return Figure(self.amount, tuple(chip.value for chip, count in cut for _ in range(count)))

    @property
    def solution(self) -> str:
        return chips.spoken_cut(self.amount, self.cut_from) if self.is_cut else dollars(self.amount)

    def mark(self, answer: Figure) -> Verdict:
        if answer.amount == self.amount:
            is_clumsy = self.is_cut and len(answer.chips) > len(self.right_answer.chips)
            cleaner = f"A cleaner cut: {self.solution}." if is_clumsy else ""
            return Verdict(self._marks(True), dollars(self.amount), self.reason, cleaner, self.proof)
        slip, sentence = self.mistakes.get(answer.amount, (None, ""))
        headline = f"You {'cut' if self.is_cut else 'said'} {dollars(answer.amount)}. {sentence}".strip()
        return Verdict(self._marks(False, slip), headline, self.reason, f"The answer is {self.solution}.", self.proof)

    def in_words(self, answer: Figure) -> str:
        return dollars(answer.amount)
