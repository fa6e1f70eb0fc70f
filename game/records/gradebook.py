"""A gradebook: where each trainee stands in one exam."""

from collections.abc import Sequence
from typing import NamedTuple

from game.records.exams import ExamResult
from game.records.trainees import Trainee
from game.rules.words import Labelled
from game.tables.exam_files import Exam


class ExamStatus(Labelled):
    PASSED = "passed", "Passed"
    FAILED = "failed", "Not passed"
    WAITING = "waiting", "Not taken yet"


class GradebookRow(NamedTuple):
    trainee: Trainee
    results: Sequence[ExamResult]
    """Oldest first."""

    @property
    def deciding(self) -> ExamResult | None:
        """The first pass, one with nothing flagged before any other. With no pass, the last attempt to be finished."""
        if passes := [result for result in self.results if result.passed]:
            return min(passes, key=lambda result: (result.differs, bool(result.flags)))
        finished = [result for result in self.results if not result.abandoned]
        return (finished or self.results)[-1] if self.results else None

    @property
    def status(self) -> ExamStatus:
        result = self.deciding
        return ExamStatus.WAITING if result is None else ExamStatus.PASSED if result.passed else ExamStatus.FAILED

    @property
    def is_flagged_pass(self) -> bool:
        result = self.deciding
        return result is not None and result.passed and result.differs

    @property
    def verdict(self) -> str:
        result = self.deciding
        if result is None:
            return ExamStatus.WAITING.label
        return "Passed, flagged" if self.is_flagged_pass else result.verdict

    @property
    def attempt_text(self) -> str:
        """'2 of 3'."""
        return f"{self.deciding.number} of {self.results[-1].number}" if self.deciding else ""

    @property
    def others(self) -> list[ExamResult]:
        deciding = self.deciding
        return [each for each in self.results if each is not deciding]

    @property
    def others_text(self) -> str:
        """'1st: 20% not passed; 3rd: abandoned'."""
        return "; ".join(each.in_brief.in_words for each in self.others)

    @property
    def shortfall(self) -> str:
        """'Fell short in: score, dealt rounds.'"""
        result = self.deciding
        unmet = [each.name.lower() for each in result.marks if not each.met] if result and result.is_counted else []
        return f"Fell short in: {', '.join(unmet)}." if unmet else ""

    @property
    def flags(self) -> tuple[str, ...]:
        return self.deciding.flags if self.deciding else ()


class Gradebook(NamedTuple):
    exam_id: str
    title: str
    terms: str
    rows: Sequence[GradebookRow]

    def count(self, status: ExamStatus) -> int:
        return sum(row.status is status for row in self.rows)

    @property
    def summary(self) -> str:
        passed, *rest = (f"{self.count(status)} {status.label.lower()}" for status in ExamStatus)
        flagged = sum(row.is_flagged_pass for row in self.rows)
        return " · ".join([f"{passed} ({flagged} flagged)" if flagged else passed, *rest])


def gradebooks(exams: Sequence[Exam], trainees: Sequence[Trainee], results: Sequence[ExamResult]) -> list[Gradebook]:
    """One for each exam, and for each that is gone but has results. `results` and the books are newest first."""
    taken: dict[tuple[str, str], list[ExamResult]] = {}
    listed = {trainee.id for trainee in trainees}
    headings: dict[str, tuple[str, str]] = {}
    for result in (each for each in results if each.trainee_id in listed):
        taken.setdefault((result.exam_id, result.trainee_id), []).append(result)
        headings.setdefault(result.exam_id, (result.heading.title, "This exam is not on this computer"))
    headings |= {exam.id: (exam.title, f"{exam.table.name} · {exam.terms}") for exam in reversed(exams)}

    def book(exam_id: str) -> Gradebook:
        rows = (
            GradebookRow(each, sorted(taken.get((exam_id, each.id), ()), key=lambda result: result.number))
            for each in trainees
        )
        return Gradebook(exam_id, *headings[exam_id], list(rows))

    in_order = [*(exam_id for exam_id, _ in taken), *(exam.id for exam in exams)]
    return list(map(book, dict.fromkeys(in_order)))
