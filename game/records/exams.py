"""Exams taken. One is written down when it begins, so that leaving it is on the record too."""

import json
import sqlite3
from typing import Any, NamedTuple

from game.records.database import Database
from game.records.sitting_log import SittingLog, storable
from game.rules.table import Table
from game.rules.words import score_percent
from game.training.attempts import Attempt


class ExamHeading(NamedTuple):
    title: str
    fingerprint: str
    """The same for everyone who was set the same questions."""
    pass_mark: float
    """A percentage."""
    time_limit: float
    """Seconds, or 0 for none."""
    conditions: str = ""
    """How payouts were made and where amounts were hidden. It is kept in the sitting's summary, and may be missing."""


class SectionScore(NamedTuple):
    title: str
    right: int
    asked: int


class ExamResult(NamedTuple):
    id: str
    trainee_id: str
    game: str
    table_name: str
    began: float
    heading: ExamHeading
    score: float | None
    """A percentage, or None if the exam was abandoned."""
    passed: bool
    seconds: float
    sections: tuple[SectionScore, ...]
    errors: tuple[str, ...]

    @property
    def abandoned(self) -> bool:
        return self.score is None

    @property
    def verdict(self) -> str:
        return "Abandoned" if self.abandoned else "Passed" if self.passed else "Not passed"

    @property
    def score_text(self) -> str:
        return "–" if self.score is None else score_percent(self.score / 100)

    @property
    def right(self) -> int:
        return sum(section.right for section in self.sections)

    @property
    def asked(self) -> int:
        return sum(section.asked for section in self.sections)


class ExamLog(SittingLog):
    """A sitting that is also an exam. It shows as abandoned until `grade` is called."""

    def __init__(
        self, database: Database, trainee_id: str, heading: ExamHeading, table: Table, seed: int | None
    ) -> None:
        super().__init__(database, trainee_id, "exam", table, "", seed)
        self._exam = heading._replace(title=storable(heading.title))
        self._summary = {"conditions": heading.conditions} if heading.conditions else {}
        self._sections: dict[str, SectionScore] = {}
        self._errors: list[str] = []
        self._score: float | None = None
        self._seconds = 0.0
        self._save()

    def answer(self, section: str, attempt: Attempt, error: str = "") -> None:
        """Save one answer. `error` is how a wrong one reads in the printed report."""
        self._count(section, attempt.right, 1, error)
        self.attempt(attempt)

    def dealt_round(self, section: str, error: str = "") -> None:
        """Count a round as one question, right if it has no error. Its duties are saved one by one with `attempt`."""
        self._count(section, not error, 1, error)
        self._save()

    def unanswered(self, section: str, questions: int, error: str = "") -> None:
        """Count questions that time ran out on. They are asked and not right, but say nothing about any skill."""
        self._count(section, 0, questions, error)
        self._save()

    def grade(self, score: float, passed: bool, seconds: float) -> None:
        """Finish the exam with a score from 0 to 100."""
        self._score, self._seconds = score, seconds
        self.finish(self._summary, passed)

    def _count(self, section: str, right: int, asked: int, error: str) -> None:
        so_far = self._sections.get(section, SectionScore(section, 0, 0))
        self._sections[section] = SectionScore(section, so_far.right + right, so_far.asked + asked)
        self._errors += [error] if error else []
        self._seconds = max(0.0, self._database.clock() - self.began)

    def _is_worth_keeping(self) -> bool:
        return True

    def _catch_up(self, db: sqlite3.Connection, sitting: int) -> None:
        super()._catch_up(db, sitting)
        so_far = self._score, self._seconds, json.dumps(list(self._sections.values())), json.dumps(self._errors)
        exam = self._exam
        heading = exam.title, exam.fingerprint, exam.pass_mark, exam.time_limit
        db.execute(
            "INSERT OR REPLACE INTO exams VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, NULL)", (sitting, *heading, *so_far)
        )
        db.execute("UPDATE sittings SET summary = ? WHERE number = ?", (json.dumps(self._summary), sitting))


class Exams:
    def __init__(self, database: Database) -> None:
        self._database = database

    def begin(self, trainee_id: str, heading: ExamHeading, table: Table, seed: int | None = None) -> ExamLog:
        return ExamLog(self._database, trainee_id, heading, table, seed)

    def results(self, trainee_id: str = "", game: str = "", fingerprint: str = "") -> list[ExamResult]:
        """Newest first. An empty argument means any."""
        return self._where(
            "? IN ('', trainee) AND ? IN ('', game) AND ? IN ('', fingerprint)", trainee_id, game, fingerprint
        )

    def get(self, exam_id: str) -> ExamResult | None:
        """The result that has an ExamLog's id."""
        return next(iter(self._where("id = ?", exam_id)), None)

    def _where(self, condition: str, *values: str) -> list[ExamResult]:
        query = f"""SELECT id, trainee, game, table_name, began, title, fingerprint, pass_mark, time_limit,
                        score, passed, seconds, sections, errors, summary
                    FROM exams CROSS JOIN sittings ON number = sitting WHERE {condition}
                    ORDER BY began DESC, number DESC"""
        return [_result(row) for row in self._database.rows(query, *values)]


def _result(row: Any) -> ExamResult:
    score, passed, seconds, sections, errors, summary = row[9:]
    scores = tuple(SectionScore(*section) for section in json.loads(sections))
    heading = ExamHeading._make((*row[5:9], str(json.loads(summary).get("conditions") or "")))
    return ExamResult._make((*row[:5], heading, score, bool(passed), seconds, scores, tuple(json.loads(errors))))
