"""Marking an exam: each answer, and then the whole against the exam's marks."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple

from game.rules.round_records import RoundRecord
from game.rules.words import score_percent
from game.tables.exam_files import Drill, Exam, mark_text
from game.training.dealing.audition import Requirement
from game.training.dealing.marker import Marker
from game.training.duties.duty import Kind
from game.training.duties.moves import Move
from game.training.exams.answers import written
from game.training.exams.question_set import QuestionSet

MOST_ERRORS_A_ROUND = 8
"""That are written out. The rest are counted."""
SCORE = "Score"


class Marked(NamedTuple):
    """What became of one question or dealt round."""

    given: tuple[str, ...]
    """The answer, or the round's moves, as `answers` writes them."""
    at: float
    """Seconds into the exam."""
    is_done: bool
    """False if time ran out first."""
    errors: int = 0
    money_errors: int = 0
    duties: int = 0
    left_out: int = 0
    """Only a dealt round has these three. The last is how many duties were done for the trainee, after an error."""

    @property
    def right(self) -> bool:
        return self.is_done and not self.errors


class SectionScore(NamedTuple):
    title: str
    right: int
    asked: int


class Grade(NamedTuple):
    score: float
    """A percentage of all the questions, answered or not."""
    sections: tuple[SectionScore, ...]
    requirements: tuple[Requirement, ...]

    @property
    def passed(self) -> bool:
        return all(each.met for each in self.requirements)


def mark_question(questions: QuestionSet, place: int, answer: Any, at: float) -> tuple[Marked, str]:
    """With how a wrong answer reads in the report."""
    question = questions.items[place].asks
    assert not isinstance(question, RoundRecord)
    verdict = question.mark(answer)
    marked = Marked(written(answer), at, True, int(not verdict.right))
    words = f"Question {place + 1}. {question.prompt.rstrip('?')}. {replace(verdict, duty=None).says}"
    return marked, "" if verdict.right else _cautioned(words, questions.exam)


def mark_round(questions: QuestionSet, place: int, moves: Sequence[Move], at: float) -> tuple[Marked, str]:
    """A round that the moves do not finish keeps the errors that they made."""
    record = questions.items[place].asks
    assert isinstance(record, RoundRecord)
    marker = Marker.of(record)
    for move in moves:
        marker.make(move)
    errors, duties = marker.findings.errors, sum(map(marker.progress.is_required, marker.progress.script))
    money = sum(error.kind is Kind.MONEY for error in errors)
    marked = Marked(
        written(tuple(moves)), at, marker.is_cleared, len(errors), money, duties, len(marker.findings.left_out)
    )
    gravest = sorted(errors, key=lambda error: error.kind.rank)[:MOST_ERRORS_A_ROUND]
    lines = [f"Question {place + 1}, a dealt round."]
    lines += [
        _cautioned(f"{error.kind.label}: {error.verdict.says}", questions.exam) for error in errors if error in gravest
    ]
    lines += [f"And {len(errors) - len(gravest)} more."] if len(errors) > len(gravest) else []
    return marked, "\n".join(lines) if errors else ""


def unanswered(questions: QuestionSet, place: int, at: float) -> Marked:
    if isinstance(questions.items[place].asks, RoundRecord):
        return mark_round(questions, place, (), at)[0]
    return Marked((), at, False)


def out_of_time(exam: Exam, marks: Sequence[Marked]) -> list[str]:
    """How the questions that were never finished read in the report."""
    left = Counter(each.title for each, marked in zip(exam.section_of_each, marks, strict=True) if not marked.is_done)
    return [f"{title}: time ran out with {count} not answered." for title, count in left.items()]


def grade(exam: Exam, marks: Sequence[Marked]) -> Grade:
    """`marks` has one for each of the exam's questions. A dealt round is one question, right if it has no error."""
    by_drill: dict[Drill | None, list[Marked]] = {}
    for section, marked in zip(exam.section_of_each, marks, strict=True):
        by_drill.setdefault(section.drill, []).append(marked)
    titles = {section.drill: section.title for section in exam.sections}
    sections = {drill: SectionScore(titles[drill], _right(its), len(its)) for drill, its in by_drill.items()}
    requirements = [_share(SCORE, _right(marks), len(marks), exam.pass_mark)]
    if rounds := by_drill.get(None):
        if exam.rounds_mark is not None:
            right = sum(max(0, each.duties - max(each.errors, each.left_out)) for each in rounds if each.is_done)
            duties = sum(each.duties for each in rounds)
            requirements.append(_share("Duties in dealt rounds", right, duties, exam.rounds_mark))
        if (most := exam.money_errors) is not None:
            made, mark = sum(each.money_errors for each in rounds), f"at most {most}" if most else "none"
            requirements.append(Requirement("Money errors in dealt rounds", mark, str(made), made <= most))
    if exam.catch_mark is not None and Drill.CATCH in sections:
        requirements.append(_share(*sections[Drill.CATCH], exam.catch_mark))
    return Grade(float(Fraction(100 * _right(marks), len(marks))), tuple(sections.values()), tuple(requirements))


def _right(marks: Sequence[Marked]) -> int:
    return sum(each.right for each in marks)


def _share(name: str, right: int, asked: int, mark: Fraction) -> Requirement:
    share = Fraction(right, asked or 1)
    reached = f"{right} of {asked}, {score_percent(float(share))}"
    return Requirement(name, f"at least {mark_text(mark)}", reached, share >= mark)


def _cautioned(error: str, exam: Exam) -> str:
    """A report is read far from its table, so an error on a wager says if the paytable was the room's own."""
    table = exam.table
    own = (each for wager, each in table.paytables.items() if not each.approved and table.title(wager) in error)
    labels = ", ".join(dict.fromkeys(each.label for each in own))
    return f"{error} This table has {labels}." if labels else error
