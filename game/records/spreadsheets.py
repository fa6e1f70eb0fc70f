"""CSV files of attempts, exam results and progress, written for Excel."""

import csv
import io
import re
import sqlite3
from collections.abc import Iterable, Iterator, Mapping, Sequence
from datetime import date, datetime
from functools import lru_cache
from pathlib import Path

from game.records.database import Database
from game.records.exams import ExamResult, Exams
from game.records.progress import Progress
from game.records.trainees import Trainee, Trainees
from game.records.watching import Watch, unwatched, watched
from game.rules.games import GAMES
from game.rules.money import in_dollars
from game.rules.table import Table
from game.tables.text_files import write_bytes
from game.training.catalogue import skill_title, skills_of, stored_skill
from game.training.mastery import SkillStanding
from game.training.skills import is_retired

ATTEMPT_HEADINGS = (
    *("Trainee", "Trainee id", "Time", "Game", "Table", "Mode", "Level"),
    *("Skill", "Right", "Seconds", "Slip", "Overpaid ($)", "Skill name", "Answer given"),
)
EXAM_HEADINGS = (
    *("Trainee", "Trainee id", "Time", "Game", "Table", "Exam", "Result"),
    *("Score (%)", "Pass mark (%)", "Right", "Asked", "Seconds", "Time limit (seconds)", "Sections"),
    *("Attempt", "Earlier results", "Why not passed", "Marked on this computer", "Flags"),
)
PROGRESS_HEADINGS = ("Trainee", "Game", "Skill", "Skill name", "Level", "Due")

_FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@\uff1d\uff0b\uff0d\uff20])")
_FIGURES_ONLY = re.compile(r"[\d\s.,:/%$()eE+-]*\d[\d\s.,:/%$()eE+-]*|true|false", re.IGNORECASE)


@lru_cache(maxsize=4096)
def as_text(text: str) -> str:
    """Put an apostrophe before whatever a spreadsheet would take for a formula, a number or a date.

    Where the list separator is a semicolon, a cell may begin after one, so those places are guarded too.
    """
    return f"'{text}" if _FIGURES_ONLY.fullmatch(text) else _FORMULA_START.sub(r"\1'", text)


class Spreadsheets:
    """Each takes one trainee, or by default everyone. They raise FeltworkError if the file cannot be saved."""

    def __init__(self, database: Database, trainees: Trainees, exams: Exams, progress: Progress) -> None:
        self._database, self._trainees, self._exams, self._progress = database, trainees, exams, progress

    def write_attempts(
        self, path: Path, trainee_id: str = "", watch: Watch = unwatched, for_trainer: bool = False
    ) -> None:
        """Answers that an exam withholds are left out wherever `Exams.results` leaves them out."""
        trainees = self._chosen(trainee_id)
        exams = {each.id: each for each in self._exams.results(trainee_id, for_trainer=for_trainer) if each.held}
        count = sum(day.tries for trainee in trainees for day in self._progress.days(trainee.id))
        count += sum(len(each.held) for each in exams.values())

        def sheet(db: sqlite3.Connection) -> bytes:
            rows = (row for trainee in trainees for row in _attempt_rows(db, trainee, exams))
            return _csv(ATTEMPT_HEADINGS, watched(rows, count, watch))

        write_bytes(path, self._database.read(sheet))

    def write_exam_results(self, path: Path, trainee_id: str = "") -> None:
        rows = [
            _exam_row(trainee, result)
            for trainee in self._chosen(trainee_id)
            for result in reversed(self._exams.results(trainee.id))
        ]
        write_bytes(path, _csv(EXAM_HEADINGS, rows))

    def write_progress(self, tables: Sequence[Table], path: Path, trainee_id: str = "") -> None:
        """A row for each skill that has been tried. The first of the tables to have a skill says what it takes."""
        rows = [row for trainee in self._chosen(trainee_id) for row in self._progress_rows(trainee, tables)]
        write_bytes(path, _csv(PROGRESS_HEADINGS, rows))

    def _progress_rows(self, trainee: Trainee, tables: Sequence[Table]) -> Iterator[Sequence[object]]:
        today = self._progress.today
        for game in self._progress.games(trainee.id):
            known = {each.id: each for table in reversed(tables) if table.game.id == game for each in skills_of(table)}
            states = self._progress.skills(trainee.id, game)
            for skill in (known.get(each) or stored_skill(each) for each in sorted(states)):
                memory, level = states[skill.id].memory, SkillStanding.of(skill, states).level
                due = date.fromordinal(memory.next_review(today)) if memory and not is_retired(skill.id) else None
                yield trainee.label, _game_name(game), skill.id, skill.title, level.label, due

    def _chosen(self, trainee_id: str) -> list[Trainee]:
        return [self._trainees.require(trainee_id)] if trainee_id else self._trainees.all()


def _csv(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    data = io.BytesIO()
    file = io.TextIOWrapper(data, "utf-8-sig", "replace", newline="")
    writer = csv.writer(file, lineterminator="\r\n")
    writer.writerow(headings)
    writer.writerows([as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    file.flush()
    return data.getvalue()


def _game_name(game: str) -> str:
    return GAMES[game].name if game in GAMES else game


def _opening_cells(trainee: Trainee, at: float, game: str, table_name: str) -> tuple[object, ...]:
    return trainee.label, trainee.id, datetime.fromtimestamp(int(at)), _game_name(game), table_name


def _attempt_rows(
    db: sqlite3.Connection, trainee: Trainee, withholding: Mapping[str, ExamResult]
) -> Iterator[Sequence[object]]:
    sittings = "SELECT number, id, table_name, mode, level FROM sittings WHERE trainee = ? ORDER BY began, number"
    answers = (
        "SELECT game, at, skill, correct, seconds, slip, mispaid, given FROM attempts WHERE sitting = ? ORDER BY place"
    )
    for number, sitting_id, table_name, *kind in db.execute(sittings, (trainee.id,)):
        exam = withholding.get(sitting_id)
        held = [(exam.game, *each) for each in exam.held] if exam else []
        for game, at, skill, right, seconds, slip, mispaid, given in (*db.execute(answers, (number,)), *held):
            marked = skill, int(right), seconds or None, slip, in_dollars(mispaid)
            yield *_opening_cells(trainee, at, game, table_name), *kind, *marked, _skill_title(skill), given


_skill_title = lru_cache(maxsize=4096)(skill_title)


def _exam_row(trainee: Trainee, result: ExamResult) -> Sequence[object]:
    return (
        *_opening_cells(trainee, result.began, result.game, result.table_name),
        result.heading.title,
        result.verdict,
        None if result.score is None else round(result.score, 2),
        round(result.heading.pass_mark, 2),
        result.right,
        result.asked,
        round(result.seconds),
        round(result.heading.time_limit) or None,
        ", ".join(f"{section.title}: {section.right} of {section.asked}" for section in result.sections),
        result.number,
        "; ".join(each.in_words for each in result.earlier),
        result.why_failed,
        "Yes" if result.is_checked else "No",
        " ".join(result.flags),
    )
