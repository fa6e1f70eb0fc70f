"""One attempt at an exam: where it has got to, its clock and its score."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from fractions import Fraction

from game.training.dealing.verdicts import Verdict
from game.training.drills.sitting import Answered
from game.training.exams.question_set import Item, QuestionSet

MOST_ERRORS_A_ROUND = 4
"""That are written out. The rest are counted."""


class ExamAttempt:
    """The clock never pauses. A dealt round is one question, right only if it is dealt without an error."""

    def __init__(self, questions: QuestionSet, clock: Callable[[], float]) -> None:
        self.questions = questions
        self.done = self.right = 0
        self._clock = clock
        self._began = clock()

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

    def count(self, right: bool) -> None:
        self.done += 1
        self.right += right

    @property
    def unanswered(self) -> Counter[str]:
        """By section title."""
        return Counter(item.section.title for item in self.questions.items[self.done :])

    @property
    def score(self) -> Fraction:
        """Out of all the questions, answered or not."""
        return Fraction(self.right, len(self.questions.items))

    @property
    def passed(self) -> bool:
        return self.score >= self.questions.exam.pass_mark

    def question_error(self, answered: Answered) -> str:
        """How a wrong answer to the question in hand reads in the report."""
        asked = answered.question.prompt.rstrip("?")
        return f"Question {self.done + 1}. {asked}. {replace(answered.verdict, duty=None).says}{self._caution}"

    def round_error(self, verdicts: Sequence[Verdict]) -> str:
        more = len(verdicts) - MOST_ERRORS_A_ROUND
        words = " ".join(each.says for each in verdicts[:MOST_ERRORS_A_ROUND]) + (
            f" And {more} more." if more > 0 else ""
        )
        return f"Question {self.done + 1}, a dealt round. {words}{self._caution}"

    @property
    def _caution(self) -> str:
        """A report is read far from its table, so each error says if that table had paytables of its own."""
        own = [paytable.label for paytable in self.questions.exam.table.own_paytables]
        return f" This table has {', '.join(own)}." if own else ""
