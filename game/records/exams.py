"""Exams taken. One is written down when it begins, so that leaving it is on the record too."""

import json
import sqlite3
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from game.records.database import Database
from game.records.exam_papers import Check, HeldAnswer, Paper, computer_of, digest, from_json, to_json
from game.records.pin import Pin
from game.records.sitting_log import SittingLog, storable
from game.rules.table import Table
from game.rules.words import counted, ordinal, score_percent
from game.tables.exam_files import id_for
from game.training.attempts import Attempt
from game.training.dealing.audition import Requirement
from game.training.exams.marking import SCORE, Marked, SectionScore

NO_PAPER = "It was taken with an older Feltwork, which kept no answers, so it cannot be regraded."
UNREADABLE = "Its answers cannot be read by this version of Feltwork, so it cannot be regraded."
WITHHELD = "This exam withholds the answers. Your trainer can see them."
NOT_YET = "It has not been regraded on this computer yet."
NOT_COUNTED = "Its table or sections differ from this computer's copy, so it does not count."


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


class EarlierResult(NamedTuple):
    number: int
    began: float
    verdict: str
    score_text: str

    @property
    def in_words(self) -> str:
        """'1st: 20% not passed'."""
        score = f" {self.score_text}" if self.score_text.endswith("%") else ""
        return f"{ordinal(self.number)}:{score} {self.verdict.lower()}"


class ExamResult(NamedTuple):
    """The heading is as the exam was taken. The marks are by this computer's copy, once it has been checked."""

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
    """Empty while they are withheld."""
    exam_id: str = ""
    number: int = 1
    """Of the trainee's attempts at this exam, abandoned ones included."""
    earlier: tuple[EarlierResult, ...] = ()
    """Oldest first."""
    flags: tuple[str, ...] = ()
    """What a trainer should know before relying on it, in plain sentences."""
    differs: bool = False
    """Whether a flag tells of something that was found, and not only that it could not be checked."""
    is_checked: bool = False
    """Whether this computer marked its answers."""
    is_counted: bool = True
    requirements: tuple[Requirement, ...] = ()
    code: str = ""
    """The `exam_code` of the copy that was taken."""
    is_withheld: bool = False
    """Whether the errors are kept from whoever is at this computer. `Exams.get` can give them to the trainer."""
    held: tuple[HeldAnswer, ...] = ()
    """The answers of an exam that withholds them, which are not among the attempts. Empty while they are withheld."""

    @property
    def abandoned(self) -> bool:
        return self.score is None

    @property
    def verdict(self) -> str:
        if self.abandoned:
            return "Abandoned"
        return "Passed" if self.passed else "Not passed" if self.is_counted else "Not counted"

    @property
    def why_failed(self) -> str:
        """In sentences. Empty for a pass."""
        if self.abandoned:
            return "It was left before the end."
        if self.passed or not self.is_counted:
            return "" if self.passed else NOT_COUNTED
        return " ".join(f"{each.name}: {each.reached} (to pass: {each.mark})." for each in self.marks if not each.met)

    @property
    def marks(self) -> tuple[Requirement, ...]:
        """All that it took to pass, and how each went. A result from before there were several has only its score."""
        if self.abandoned or self.requirements:
            return self.requirements
        reached = f"{self.right} of {self.asked}, {self.score_text}"
        return (Requirement(SCORE, f"at least {self.heading.pass_mark:g}%", reached, self.passed),)

    @property
    def score_text(self) -> str:
        return "–" if self.score is None else score_percent(self.score / 100)

    @property
    def in_brief(self) -> EarlierResult:
        return EarlierResult(self.number, self.began, self.verdict, self.score_text)

    @property
    def right(self) -> int:
        return sum(section.right for section in self.sections)

    @property
    def asked(self) -> int:
        return sum(section.asked for section in self.sections)


class Stored(NamedTuple):
    """A result as it was recorded, with what is kept beside it."""

    result: ExamResult
    paper: Paper | None
    digest: str
    check: Check | None


class ExamLog(SittingLog):
    """A sitting that is also an exam. It shows as abandoned until `grade` is called."""

    def __init__(
        self,
        database: Database,
        trainee_id: str,
        heading: ExamHeading,
        table: Table,
        seed: int | None,
        paper: Paper | None,
    ) -> None:
        super().__init__(database, trainee_id, "exam", table, "", seed)
        self._exam, self._paper = heading._replace(title=storable(heading.title)), paper
        self._summary = {"conditions": heading.conditions} if heading.conditions else {}
        self._sections: dict[str, SectionScore] = {}
        self._errors: list[str] = []
        self._score: float | None = None
        self._seconds = 0.0
        self._save()

    def attempt(self, attempt: Attempt) -> None:
        if self._paper and self._paper.withholds:
            what = attempt.skill, attempt.right, round(attempt.seconds, 3), attempt.slip, attempt.mispaid, attempt.given
            self._paper = replace(self._paper, held=(*self._paper.held, HeldAnswer(self._database.clock(), *what)))
            self._save()
        else:
            super().attempt(attempt)

    def hold(self, marks: Sequence[Marked], requirements: Sequence[Requirement] = ()) -> None:
        """Put these on the paper, to be saved with whatever is saved next."""
        self._paper = self._paper and replace(self._paper, marks=tuple(marks), requirements=tuple(requirements))

    def answer(self, section: str, attempt: Attempt, error: str = "") -> None:
        """Save one answer. `error` is how a wrong one reads in the printed report."""
        self._count(section, attempt.right, error)
        self.attempt(attempt)

    def dealt_round(self, section: str, error: str = "", text: str = "") -> None:
        """Count a round as one question, right if it has no error. Its duties are saved one by one with `attempt`."""
        self._count(section, not error, error)
        if text and not (self._paper and self._paper.withholds):
            self.round(text)
        else:
            self._save()

    def grade(
        self,
        score: float,
        passed: bool,
        seconds: float,
        sections: Sequence[SectionScore] = (),
        left: Sequence[str] = (),
    ) -> None:
        """Finish with a score from 0 to 100. `sections` and `left` take in the questions that time ran out on."""
        self._score, self._seconds = score, seconds
        self._sections |= {section.title: section for section in sections}
        self._errors += left
        self.finish(self._summary, passed)

    def _count(self, section: str, right: bool, error: str) -> None:
        so_far = self._sections.get(section, SectionScore(section, 0, 0))
        self._sections[section] = SectionScore(section, so_far.right + right, so_far.asked + 1)
        self._errors += [error] if error else []
        self._seconds = max(self._seconds, self._database.clock() - self.began)

    def _is_worth_keeping(self) -> bool:
        return True

    def _catch_up(self, db: sqlite3.Connection, sitting: int) -> None:
        super()._catch_up(db, sitting)
        so_far = self._score, self._seconds, json.dumps(list(self._sections.values())), json.dumps(self._errors)
        exam, paper = self._exam, to_json(self._paper) if self._paper else None
        row = sitting, exam.title, exam.fingerprint, exam.pass_mark, exam.time_limit, *so_far, paper
        db.execute("INSERT OR REPLACE INTO exams VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)", row)
        db.execute("UPDATE sittings SET summary = ? WHERE number = ?", (json.dumps(self._summary), sitting))
        if self._paper:
            check = Check(digest(paper), self._paper.code, is_marked=True, is_settled=True, is_from_here=True)
            db.execute("INSERT OR REPLACE INTO exam_checks VALUES (?, ?)", (sitting, to_json(check)))


class Exams:
    def __init__(self, database: Database) -> None:
        self._database = database
        self.home = database.path.parent

    def begin(
        self, trainee_id: str, heading: ExamHeading, table: Table, seed: int | None = None, paper: Paper | None = None
    ) -> ExamLog:
        return ExamLog(self._database, trainee_id, heading, table, seed, paper)

    def next_number(self, trainee_id: str, exam_id: str) -> int:
        return 1 + max((each.number for each in self.results(trainee_id) if each.exam_id == exam_id), default=0)

    def results(self, trainee_id: str = "", for_trainer: bool = False) -> list[ExamResult]:
        """One trainee's, or by default everyone's. Newest first."""
        return self.results_from(self.stored(trainee_id), for_trainer)

    def results_from(self, stored: Sequence[Stored], for_trainer: bool = False) -> list[ExamResult]:
        """As they are shown: regraded, numbered and flagged.

        Withheld answers are given `for_trainer`, which is for whoever has given the PIN. With no PIN set, they are
        given for the results that came from another computer.
        """
        here, has_pin = computer_of(self.home), Pin(self.home).is_set
        by_exam: dict[tuple[str, str], list[Stored]] = {}
        for each in reversed(stored):
            result, paper, check = _as_checked(each), each.paper, each.check
            is_from_here = (check and check.is_from_here) or (paper and paper.computer == here)
            if paper and paper.withholds and not for_trainer and (has_pin or is_from_here):
                result = result._replace(errors=(), held=(), is_withheld=True)
            by_exam.setdefault((result.trainee_id, result.exam_id), []).append(each._replace(result=result))
        numbered = {result.id: result for attempts in by_exam.values() for result in _numbered(attempts)}
        return [numbered[each.result.id] for each in stored]

    def get(self, result_id: str, for_trainer: bool = False) -> ExamResult | None:
        """The result that has an ExamLog's id."""
        for (trainee_id,) in self._database.rows("SELECT trainee FROM sittings WHERE id = ?", result_id):
            results = self.results(trainee_id, for_trainer=for_trainer)
            return next((result for result in results if result.id == result_id), None)
        return None

    def stored(self, trainee_id: str = "") -> list[Stored]:
        """Newest first."""
        query = """SELECT id, trainee, game, table_name, began, title, fingerprint, pass_mark, time_limit,
                       score, passed, seconds, sections, errors, summary, paper, found
                   FROM exams e CROSS JOIN sittings ON number = e.sitting LEFT JOIN exam_checks c ON c.sitting = number
                   WHERE ? IN ('', trainee) ORDER BY began DESC, number DESC"""
        return [_stored(row) for row in self._database.rows(query, trainee_id)]

    def keep_checks(self, checks: Mapping[str, Check]) -> None:
        """By the results' ids."""
        statement = "INSERT OR REPLACE INTO exam_checks SELECT number, ? FROM sittings WHERE id = ?"
        if rows := [(to_json(check), result_id) for result_id, check in checks.items()]:
            self._database.write(lambda db: db.executemany(statement, rows))


def _stored(row: Any) -> Stored:
    score, passed, seconds, sections, errors, summary, text, found = row[9:]
    scores = tuple(SectionScore(*section) for section in json.loads(sections))
    heading = ExamHeading._make((*row[5:9], str(json.loads(summary).get("conditions") or "")))
    recorded: list[Any] = [*row[:5], heading, score, bool(passed), seconds, scores, tuple(json.loads(errors))]
    result = ExamResult(*recorded)
    paper, check = from_json(Paper, text), from_json(Check, found)
    if paper and paper.is_sound:
        result = result._replace(
            exam_id=paper.exam_id, code=paper.code, requirements=paper.requirements, held=paper.held
        )
    else:
        paper, flag = None, NO_PAPER if text is None else UNREADABLE
        result = result._replace(exam_id=id_for(result.game, heading.title), flags=(flag,))
    return Stored(result, paper, digest(text), check if check and check.of == digest(text) else None)


def _as_checked(stored: Stored) -> ExamResult:
    result, check = stored.result, stored.check
    if check is None:
        return result._replace(flags=result.flags or (NOT_YET,))
    flags = (*check.differences, *check.notes, *result.flags)
    result = result._replace(flags=flags, differs=bool(check.differences), is_checked=check.is_marked)
    if grade := check.grade:
        result = result._replace(score=grade.score, passed=grade.passed)
        result = result._replace(sections=grade.sections, requirements=grade.requirements)
    errors = result.errors if check.errors is None else check.errors
    return result._replace(errors=errors, passed=result.passed and check.is_counted, is_counted=check.is_counted)


def _numbered(attempts: Sequence[Stored]) -> Iterator[ExamResult]:
    """One trainee's attempts at one exam, oldest first. Two computers, or two rows, may each have had a first."""
    own = [each.paper.number for each in attempts if each.paper]
    if len(set(own)) == len(own):  # then they outrank the dates, which a clock that is set back upsets
        attempts = sorted(attempts, key=lambda each: each.paper.number if each.paper else 0)
    earlier: list[EarlierResult] = []
    first_with: dict[str, int] = {}
    for result, paper, *_ in attempts:
        number, found = max(earlier[-1].number + 1 if earlier else 1, paper.number if paper else 0), []
        if (first := first_with.setdefault(result.heading.fingerprint, number)) != number:
            found.append(f"It had the same questions as attempt {first}.")
        if missing := number - 1 - len(earlier):
            found.append(f"These records are missing {counted(missing, 'earlier attempt')}.")
        flags, differs = (*found, *result.flags), result.differs or bool(found)
        yield result._replace(number=number, earlier=tuple(earlier), flags=flags, differs=differs)
        earlier.append(result._replace(number=number).in_brief)
