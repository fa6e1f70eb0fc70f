"""CSV files of attempts and exam results, written for Excel."""

import csv
import io
import re
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from functools import lru_cache
from pathlib import Path

from game.records.database import Database
from game.records.exams import ExamResult, Exams
from game.records.trainees import Trainee, Trainees
from game.rules.games import GAMES
from game.rules.money import in_dollars
from game.tables.text_files import write_bytes

ATTEMPT_COLUMNS = (
    *("Trainee", "Trainee id", "Time", "Game", "Table", "Mode", "Level"),
    *("Skill", "Right", "Seconds", "Slip", "Overpaid ($)"),
)
EXAM_COLUMNS = (
    *("Trainee", "Trainee id", "Time", "Game", "Table", "Exam", "Result"),
    *("Score (%)", "Pass mark (%)", "Right", "Asked", "Seconds", "Time limit (seconds)", "Sections"),
)

_FORMULA_START = re.compile(r"(^|[;\t\r\n])(?=[\s\"]*[=+\-@\uff1d\uff0b\uff0d\uff20])")
_FIGURES_ONLY = re.compile(r"[\d\s.,:/%$()eE+-]*\d[\d\s.,:/%$()eE+-]*|true|false", re.IGNORECASE)


@lru_cache(maxsize=4096)
def as_text(text: str) -> str:
    """Put an apostrophe before whatever a spreadsheet would take for a formula, a number or a date.

    Where the list separator is a semicolon, a cell may begin after one, so those places are guarded too.
    """
    return f"'{text}" if _FIGURES_ONLY.fullmatch(text) else _FORMULA_START.sub(r"\1'", text)


class Spreadsheets:
    """Each takes one trainee, or by default the whole class. They raise FeltworkError if the file cannot be saved."""

    def __init__(self, database: Database, trainees: Trainees, exams: Exams) -> None:
        self._database, self._trainees, self._exams = database, trainees, exams

    def write_attempts(self, path: Path, trainee_id: str = "") -> None:
        trainees = self._chosen(trainee_id)
        write_bytes(path, self._database.read(lambda db: _csv(ATTEMPT_COLUMNS, _attempt_rows(db, trainees))))

    def write_exam_results(self, path: Path, trainee_id: str = "") -> None:
        rows = [
            _exam_row(trainee, result)
            for trainee in self._chosen(trainee_id)
            for result in reversed(self._exams.results(trainee.id))
        ]
        write_bytes(path, _csv(EXAM_COLUMNS, rows))

    def _chosen(self, trainee_id: str) -> list[Trainee]:
        return [self._trainees.require(trainee_id)] if trainee_id else self._trainees.all()


def _csv(columns: Sequence[str], rows: Iterable[Sequence[object]]) -> bytes:
    data = io.BytesIO()
    file = io.TextIOWrapper(data, "utf-8-sig", "replace", newline="")
    writer = csv.writer(file, lineterminator="\r\n")
    writer.writerow(columns)
    writer.writerows([as_text(cell) if isinstance(cell, str) else cell for cell in row] for row in rows)
    file.flush()
    return data.getvalue()


def _opening_cells(trainee: Trainee, at: float, game: str, table_name: str) -> tuple[object, ...]:
    game_name = GAMES[game].name if game in GAMES else game
    return trainee.label, trainee.id, datetime.fromtimestamp(int(at)), game_name, table_name


def _attempt_rows(db: sqlite3.Connection, trainees: Sequence[Trainee]) -> Iterator[Sequence[object]]:
    query = """SELECT at, a.game, table_name, mode, level, skill, correct, seconds, slip, mispaid
               FROM sittings JOIN attempts a ON sitting = number WHERE trainee = ? ORDER BY began, number, place"""
    for trainee in trainees:
        for at, game, table_name, *what, seconds, slip, mispaid in db.execute(query, (trainee.id,)):
            yield *_opening_cells(trainee, at, game, table_name), *what, seconds or None, slip, in_dollars(mispaid)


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
    )
