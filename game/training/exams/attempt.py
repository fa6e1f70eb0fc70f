"""One attempt at an exam: where it has got to, its clock and its marks."""

from collections.abc import Callable, Sequence
from typing import Any

from game.training.duties.moves import Move
from game.training.exams.marking import Grade, Marked, grade, mark_question, mark_round, out_of_time, unanswered
from game.training.exams.question_set import Item, QuestionSet


class ExamAttempt:
    """The clock never pauses."""

    def __init__(self, questions: QuestionSet, clock: Callable[[], float]) -> None:
        self.questions = questions
        self.marks: list[Marked] = []
        self._clock = clock
        self._began = clock()

    @property
    def done(self) -> int:
        return len(self.marks)

    @property
    def item(self) -> Item:
        return self.questions.items[self.done]

    @property
    def seconds(self) -> float:
        """Spent so far, up to the limit."""
        spent = self._clock() - self._began
        return min(spent, self.questions.exam.minutes * 60 or spent)

    @property
    def seconds_left(self) -> float | None:
        minutes = self.questions.exam.minutes
        return minutes * 60 - self.seconds if minutes else None

    @property
    def time_is_up(self) -> bool:
        return self.seconds_left == 0

    @property
    def is_over(self) -> bool:
        return self.time_is_up or self.done == len(self.questions.items)

    def answer(self, answer: Any) -> str:
        """Mark the question in hand. Returns how its error reads, if it has one."""
        return self._count(*mark_question(self.questions, self.done, answer, round(self.seconds, 1)))

    def deal(self, moves: Sequence[Move]) -> str:
        """Mark the round in hand, as far as these moves go. Returns how its errors read, if it has any."""
        return self._count(*mark_round(self.questions, self.done, moves, round(self.seconds, 1)))

    def finish(self) -> tuple[Grade, list[str]]:
        """What is left counts as wrong. Returns the grade, and how what was left reads."""
        questions, at = self.questions, round(self.seconds, 1)
        self.marks += [unanswered(questions, place, at) for place in range(self.done, len(questions.items))]
        return grade(questions.exam, self.marks), out_of_time(questions.exam, self.marks)

    def _count(self, marked: Marked, error: str) -> str:
        self.marks.append(marked)
        return error
