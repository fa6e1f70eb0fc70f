"""Marking results again, against this computer's copy of each exam."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from game import __version__
from game.records.exam_papers import Check, Paper
from game.records.exams import UNREADABLE, Exams, Stored
from game.records.watching import Watch, unwatched, watched
from game.rules.errors import FeltworkError
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.rules.words import counted, score_percent
from game.tables.documents import document_from
from game.tables.exam_files import Exam, read_exam
from game.tables.library import Library
from game.training.dealing.move_text import parse_move
from game.training.exams import comparing
from game.training.exams.answers import read_answer
from game.training.exams.marking import Marked, grade, mark_question, mark_round, out_of_time, unanswered
from game.training.exams.question_set import QuestionSet, set_questions

NO_COPY = "This computer has no copy of the exam, so the result cannot be regraded."
OTHER_QUESTIONS = "This version of Feltwork does not ask the same questions, so the answers cannot be regraded."
OTHER_MARKING = "The version of Feltwork that it was taken with grades differently, so it cannot be regraded."
CHANGED_SINCE = "This computer's copy of the exam was changed after this result was graded. The result stands."


class Recheck:
    """Regrading every result that needs it, in three steps. Only `run` is slow, and it may be on any thread."""

    def __init__(self, exams: Exams, stored: Sequence[Stored], on_hand: Iterable[Exam]) -> None:
        self._exams, self._library = exams, _NoTables(exams.home)
        self._checks: dict[str, Check] = {}
        copies: dict[str, list[Exam]] = {}
        for exam in on_hand:
            copies.setdefault(exam.id, []).append(exam)
        codes = {exam_id: " ".join(map(comparing.exam_code, its)) for exam_id, its in copies.items()}
        self._due = [
            (each, copies.get(each.result.exam_id, []), codes.get(each.result.exam_id, ""))
            for each in stored
            if each.check is None or codes.get(each.result.exam_id, each.check.copies) != each.check.copies
        ]

    def __len__(self) -> int:
        """How many results lack a check, or had it against a copy that has since changed."""
        return len(self._due)

    def run(self, watch: Watch = unwatched) -> "Recheck":
        for stored, copies, codes in watched(self._due, len(self), watch):
            self._checks[stored.result.id] = self._check(stored, copies, Check(stored.digest, codes))
        return self

    def save(self) -> int:
        self._exams.keep_checks(self._checks)
        return len(self._checks)

    def _check(self, stored: Stored, copies: Sequence[Exam], blank: Check) -> Check:
        paper, before = stored.paper, stored.check
        if not copies:
            return replace(blank, notes=(NO_COPY,) if paper else ())
        if paper is None:
            return replace(blank, differences=_by_the_closest_heading(stored, copies))
        try:
            taken = read_exam(document_from(paper.exam, "exam"), self._library)
        except (FeltworkError, StopIteration):
            return replace(blank, differences=_by_the_closest_heading(stored, copies), notes=(UNREADABLE,))
        copy = min(copies, key=lambda copy: len(comparing.differences(taken, copy)))
        differences = tuple(comparing.differences(taken, copy))
        if before and before.is_settled:
            notes = (*(note for note in before.notes if note != CHANGED_SINCE), *[CHANGED_SINCE] * bool(differences))
            return replace(before, copies=blank.copies, differences=differences, notes=notes)
        check = replace(blank, differences=differences)
        if stored.result.abandoned:
            return replace(check, is_marked=True, is_settled=not differences)
        if not comparing.asks_the_same(taken, copy):
            return replace(check, is_counted=False)
        check = _marked(stored, paper, taken, copy, check)
        return replace(check, is_settled=check.is_marked and not differences)


class _CannotMarkError(Exception):
    """Its message is the note for the trainer."""


class _NoTables(Library):
    """A paper holds its table whole. It may not name one here, nor a file."""

    def table(self, name: str, folder: Path | None = None) -> Table:
        raise FeltworkError(f"{name} is not written out")


def _by_the_closest_heading(stored: Stored, copies: Sequence[Exam]) -> tuple[str, ...]:
    return min((_by_its_heading(stored, copy) for copy in copies), key=len)


def _by_its_heading(stored: Stored, copy: Exam) -> tuple[str, ...]:
    """As much as can be compared of a result that holds no exam."""
    result, heading, limit = stored.result, stored.result.heading, comparing.time_limit_text
    asked = {each.title: each.asked for each in grade(copy, [Marked((), 0, False)] * copy.questions).sections}
    found = [
        comparing.differing("passing score", f"{heading.pass_mark:g}%", copy.pass_mark_text),
        comparing.differing("time limit", limit(round(heading.time_limit / 60)), limit(copy.minutes)),
        comparing.differing("conditions", heading.conditions or copy.conditions, copy.conditions),
        comparing.differing("table", result.table_name, copy.table.name),
    ]
    if not result.abandoned and {each.title: each.asked for each in result.sections} != asked:
        found.append(comparing.OTHER_SECTIONS)
    return tuple(filter(None, found))


def _marked(stored: Stored, paper: Paper, taken: Exam, copy: Exam, check: Check) -> Check:
    """Where the answers cannot be marked, the marks that they were given are still held to the copy's."""
    if len(paper.marks) != copy.questions:
        return replace(check, notes=(UNREADABLE,))
    late = [bool(copy.minutes) and each.at > copy.minutes * 60 for each in paper.marks]
    cut = sum(is_late and each.is_done for is_late, each in zip(late, paper.marks, strict=True))
    notes = [f"{counted(cut, 'answer')} came after this copy's time limit, and did not count."] if cut else []
    try:
        marks, errors = _answers_marked(stored, paper, taken)
    except _CannotMarkError as why:
        marks, errors = paper.marks, None
        notes.append(str(why))
    if errors is not None and not _agrees(stored, paper, taken, marks):
        recorded = f"{score_percent((stored.result.score or 0) / 100)}, {stored.result.verdict.lower()}"
        check = replace(check, differences=(*check.differences, f"Different score: it was recorded as {recorded}."))
    marks = [
        Marked((), each.at, False, duties=each.duties) if is_late else each
        for is_late, each in zip(late, marks, strict=True)
    ]
    check = replace(check, notes=tuple(notes), grade=grade(copy, marks))
    if errors is None:
        return check
    in_time = [error for is_late, error in zip(late, errors, strict=True) if error and not is_late]
    return replace(check, is_marked=True, errors=(*in_time, *out_of_time(copy, marks)))


def _agrees(stored: Stored, paper: Paper, taken: Exam, marks: Sequence[Marked]) -> bool:
    """Whether the marks made here give what was recorded: each answer's, the score and the verdict."""
    if [each.right for each in marks] != [each.right for each in paper.marks]:
        return False
    own = grade(taken, marks)
    return own.passed == stored.result.passed and abs(own.score - (stored.result.score or 0)) < 0.01


def _answers_marked(stored: Stored, paper: Paper, taken: Exam) -> tuple[Sequence[Marked], Sequence[str]]:
    """Each answer's mark and error. Raises _CannotMarkError."""
    try:
        questions = set_questions(taken, paper.trainee_id, paper.number)
    except FeltworkError:
        raise _CannotMarkError(OTHER_QUESTIONS) from None
    if questions.fingerprint != stored.result.heading.fingerprint:
        raise _CannotMarkError(OTHER_QUESTIONS)
    try:
        marks, errors = zip(*(_mark(questions, *each) for each in enumerate(paper.marks)), strict=True)
    except FeltworkError:
        raise _CannotMarkError(UNREADABLE) from None
    if paper.release != __version__ and marks != paper.marks:
        raise _CannotMarkError(OTHER_MARKING)
    return marks, errors


def _mark(questions: QuestionSet, place: int, recorded: Marked) -> tuple[Marked, str]:
    asks = questions.items[place].asks
    if isinstance(asks, RoundRecord):
        return mark_round(questions, place, list(map(parse_move, recorded.given)), recorded.at)
    if not recorded.is_done:
        return unanswered(questions, place, recorded.at), ""
    return mark_question(questions, place, read_answer(asks, recorded.given), recorded.at)
