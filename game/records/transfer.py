"""A trainee's record as one file, to carry from one computer to another."""

import gzip
import io
import json
import sqlite3
import zlib
from collections.abc import Iterator
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from game.records.connections import in_memory
from game.records.database import Database
from game.records.merging import Merged, merge_trainee
from game.records.record_format import KINDS, SINCE, WRITTEN, Kind, checked, fields_of, heading, read_heading
from game.records.trainees import Trainee, Trainees
from game.rules.errors import FeltworkError
from game.rules.words import counted
from game.tables.faults import Fault, FileError
from game.tables.text_files import new_path, write_bytes

SUFFIX = ".feltwork"
MOST_BYTES = 256 * 2**20
"""Unpacked. That is over two million answers."""
LONGEST_LINE = 2**20

_encode = json.JSONEncoder(separators=(",", ":")).encode


class Imported(NamedTuple):
    trainee: Trainee
    added: Merged

    @property
    def message(self) -> str:
        """What happened, in a sentence."""
        added, name = self.added, self.trainee.label
        if not added.changed:
            return f"The record of {name} was already here."
        counts = {"sitting": added.sittings, "answer": added.attempts, "round": added.rounds, "exam": added.exams}
        news = ", ".join(counted(count, thing) for thing, count in counts.items() if count)
        return f"{'Added' if added.is_new_trainee else 'Updated'} {name}{': ' if news else ''}{news}."


class Transfer:
    def __init__(self, database: Database, trainees: Trainees) -> None:
        self._database, self._trainees = database, trainees

    def export_to(self, trainee_id: str, folder: Path) -> Path:
        """Write a trainee's whole record to a new file in `folder`, named after them. Raises FeltworkError."""
        path = new_path(folder, self._trainees.require(trainee_id).file_title, SUFFIX)
        self.write(path, trainee_id)
        return path

    def write(self, path: Path, trainee_id: str) -> None:
        write_bytes(path, self._database.read(partial(_packed_record, trainee_id=trainee_id)))

    def import_from(self, path: Path) -> Imported:
        """Add whatever is new in a file. A bad one raises FeltworkError and changes nothing."""
        with closing(in_memory()) as staged:
            trainee_id = _stage(path, staged)
            added = self._database.write(partial(merge_trainee, staged, trainee_id=trainee_id))
        return Imported(self._trainees.require(trainee_id), added)


def _packed_record(db: sqlite3.Connection, trainee_id: str) -> bytes:
    data = io.BytesIO()
    with io.TextIOWrapper(
        gzip.GzipFile(fileobj=data, mode="wb", compresslevel=6, mtime=0), "ascii", newline=""
    ) as file:
        file.writelines(f"{_encode(line)}\n" for line in _record(db, trainee_id))
    return data.getvalue()


def _record(db: sqlite3.Connection, trainee_id: str) -> Iterator[object]:
    format = _lowest_format(db, trainee_id)
    yield heading(trainee_id, format)
    for kind in ("trainee", "bankroll", "milestone"):
        yield from _lines(db, kind, KINDS[kind].owner, trainee_id, format)
    for (sitting,) in db.execute("SELECT number FROM sittings WHERE trainee = ? ORDER BY began, id", (trainee_id,)):
        yield from _lines(db, "sitting", "number", sitting, format)
        for kind in ("attempt", "round", "exam"):
            yield from _lines(db, kind, "sitting", sitting, format)


def _lowest_format(db: sqlite3.Connection, trainee_id: str) -> int:
    """That loses nothing, so that an older Feltwork can still read it where it may."""
    query = "SELECT 1 FROM sittings JOIN {} ON sitting = number WHERE trainee = ? AND {} IS NOT NULL"
    added = [(kind.table, field) for kind in KINDS.values() for field in kind.fields if field in SINCE]
    used = [field for table, field in added if db.execute(query.format(table, field), (trainee_id,)).fetchone()]
    return max((SINCE[field] for field in used), default=1)


def _lines(db: sqlite3.Connection, name: str, column: str, key: object, format: int) -> Iterator[list[object]]:
    kind = KINDS[name]
    fields = fields_of(kind, format)
    special = [(place, WRITTEN[field]) for place, field in enumerate(fields, 1) if field in WRITTEN]
    for row in db.execute(f"SELECT {', '.join(fields)} FROM {kind.table} WHERE {column} = ?", (key,)):
        line = [name, *row]
        for place, written in special:
            line[place] = written(line[place])
        yield line


def _stage(path: Path, staged: sqlite3.Connection) -> str:
    """Check a whole file into a scratch database, and return its trainee's id."""
    number, sitting = 0, None
    staged.execute("BEGIN")
    try:
        with gzip.open(path) as file:
            lines = _read_lines(file)
            trainee_id, format = read_heading(next(lines, None))
            number = 2
            for line in lines:
                kind, values = checked(line, format)
                row = _insert(staged, kind, sitting if kind.owner == "sitting" else trainee_id, values)
                sitting = row if kind.table == "sittings" else sitting
                number += 1
    except (EOFError, zlib.error, gzip.BadGzipFile):
        message = "this is not a whole record exported from Feltwork; export it again"
        raise FileError(path.name, [Fault(0, message)]) from None
    except OSError as error:
        raise FileError(str(path), [Fault(0, f"it cannot be read ({error.strerror})")]) from None
    except (ValueError, FeltworkError) as error:
        raise FileError(path.name, [Fault(number, str(error))]) from None
    if not staged.execute("SELECT 1 FROM trainees").fetchone():
        raise FileError(path.name, [Fault(0, "this record names no trainee")])
    return trainee_id


def _read_lines(file: gzip.GzipFile) -> Iterator[Any]:
    size = 0
    while line := file.readline(LONGEST_LINE + 1):
        size += len(line)
        if len(line) > LONGEST_LINE:
            raise ValueError(f"a line is over the limit of {LONGEST_LINE // 2**20} MB")
        if size > MOST_BYTES:
            raise ValueError(f"the record is over the limit of {MOST_BYTES // 2**20} MB unpacked")
        try:
            yield json.loads(line)
        except (ValueError, RecursionError):
            raise ValueError("this is not a record as Feltwork writes it; export it again") from None


def _insert(staged: sqlite3.Connection, kind: Kind, owner: object, values: list[object]) -> int | None:
    if owner is None:
        raise ValueError("this line comes before any sitting")
    statement = f"INSERT INTO {kind.table} ({kind.owner}, {', '.join(kind.fields)}) VALUES (?{', ?' * len(values)})"
    try:
        return staged.execute(statement, (owner, *values)).lastrowid
    except sqlite3.IntegrityError:
        raise ValueError("this line repeats an earlier one") from None
