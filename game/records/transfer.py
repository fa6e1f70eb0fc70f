"""A trainee's record as one file, to carry from one computer to another."""

import gzip
import io
import json
import sqlite3
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import IO, Any, NamedTuple

from game.records import holdings, senders
from game.records.connections import in_memory
from game.records.database import Database
from game.records.merging import Merged, import_trainee
from game.records.moves import LENT
from game.records.record_format import KINDS, SINCE, WRITTEN, EntryKind, checked, fields_of, heading, read_heading
from game.records.record_sources import DAMAGE, SUFFIX, RecordSource, without_gzip
from game.records.trainees import Trainee, Trainees
from game.records.watching import Watch, part_of, unwatched, watched
from game.rules.errors import FeltworkError
from game.rules.words import counted
from game.tables.faults import file_error
from game.tables.text_files import new_path, write_bytes

MOST_BYTES = 256 * 2**20
"""Unpacked. That is over two million answers."""
LONGEST_LINE = 2**20
_READING = 0.4
"""The share of an import's time that goes on the file."""

_encode = json.JSONEncoder(separators=(",", ":")).encode


class Imported(NamedTuple):
    trainee: Trainee
    """The row that it landed on."""
    added: Merged
    sent_by: str
    """The name in the file."""

    @property
    def message(self) -> str:
        """What happened, in a sentence or a few."""
        added, name, is_named_so = self.added, self.trainee.label, self.sent_by == self.trainee.name
        counts = {"session": added.sittings, "answer": added.attempts, "round": added.rounds, "exam": added.exams}
        news = ", ".join(counted(count, thing) for thing, count in counts.items() if count)
        if not added.changed:
            whose = name if is_named_so else self.sent_by
            return f"The record of {whose} was already here{'' if is_named_so else f', under {name}'}."
        sentences = [f"{'Added' if added.is_new_trainee else 'Updated'} {name}{': ' if news else ''}{news}."]
        if added.person != self.trainee.id or not senders.are_alike(self.sent_by, self.trainee.name):
            sentences.append(f"The file is from {self.sent_by}.")
        elif added.former_name:
            sentences.append(f"Their name was {added.former_name}.")
        if added.told_apart_from:
            sentences.append(
                f"Their Feltwork folder started as the same folder as {' and '.join(sorted(added.told_apart_from))}'s. "
                "If they are one person, merge them on the class screen."
            )
        if added.taken_from:
            sentences.append(f"Work that they first sent as {' and '.join(added.taken_from)} has moved to this row.")
        return " ".join(sentences)


class Transfer:
    def __init__(self, database: Database, trainees: Trainees) -> None:
        self._database, self._trainees = database, trainees

    def export_to(self, trainee_id: str, folder: Path, watch: Watch = unwatched) -> Path:
        """Write a trainee's whole record to a new file in `folder`, named after them. Raises FeltworkError."""
        path = new_path(folder, self._trainees.require(trainee_id).file_title, SUFFIX)
        self.write(path, trainee_id, watch)
        return path

    def write(self, path: Path, trainee_id: str, watch: Watch = unwatched) -> None:
        row = self._trainees.require(trainee_id).id
        write_bytes(path, self._database.read(partial(_packed_record, trainee_id=row, watch=watch)))

    def import_from(self, file: Path | RecordSource, at_the_computer: str = "", watch: Watch = unwatched) -> Imported:
        """Add whatever is new in one record. A bad one raises FeltworkError and changes nothing."""
        source = RecordSource.of(file) if isinstance(file, Path) else file
        staged = in_memory()
        try:
            name = _stage(source, staged, part_of(watch, 0, _READING))
            add = partial(import_trainee, staged, at_the_computer=at_the_computer, watch=part_of(watch, _READING, 1))
            try:
                added = self._database.write(add)
            except FeltworkError as error:
                raise file_error(source.name, str(error)) from None
        finally:
            if self._database.is_saving:  # If not, the write is held, to be run again on the file.
                staged.close()
        return Imported(self._trainees.require(added.person), added, name)


def _packed_record(db: sqlite3.Connection, trainee_id: str, watch: Watch) -> bytes:
    data = io.BytesIO()
    with io.TextIOWrapper(
        gzip.GzipFile(fileobj=data, mode="wb", compresslevel=6, mtime=0), "ascii", newline=""
    ) as file:
        file.writelines(f"{_encode(line)}\n" for line in _record(db, trainee_id, watch))
    return data.getvalue()


def _record(db: sqlite3.Connection, trainee_id: str, watch: Watch) -> Iterator[object]:
    """Under the ids that the trainee's own computer uses, so that it can go back there."""
    format = _lowest_format(db, trainee_id)
    yield heading(senders.sent_id(db, trainee_id), format)
    for kind in ("trainee", "bankroll"):
        yield from _lines(db, kind, KINDS[kind].owner, trainee_id, format)
    query = f"SELECT game, name, min(at) FROM milestones WHERE trainee IN ({holdings.MEMBERS}) GROUP BY game, name"
    yield from (["milestone", *row] for row in db.execute(query, (trainee_id,)))
    query = "SELECT number, ifnull(original, id) FROM sittings WHERE trainee = ? ORDER BY began, 2"
    sittings = db.execute(query, (trainee_id,)).fetchall()
    for number, sitting_id in watched(sittings, len(sittings), watch):
        yield from (["sitting", sitting_id, *line[2:]] for line in _lines(db, "sitting", "number", number, format))
        for kind in ("attempt", "round", "exam"):
            yield from _lines(db, kind, "sitting", number, format)
        yield from _moves(db, holdings.Held(number, trainee_id))


def _moves(db: sqlite3.Connection, held: holdings.Held) -> Iterator[list[object]]:
    moves = {row[0]: row for row in db.execute("SELECT former, name, at FROM moves WHERE sitting = ?", (held.number,))}
    if held.row not in (owners := holdings.owners(db, held)):
        for owner in sorted(owners):
            name = senders.known_as(db, owner).name
            moves |= {id: (id, name, LENT) for id in (owner, senders.sent_id(db, owner))}
    return (["move", *move] for move in moves.values())


def _lowest_format(db: sqlite3.Connection, trainee_id: str) -> int:
    """That loses nothing, so that an older Feltwork can still read it where it may."""
    query = "SELECT 1 FROM sittings s JOIN {} t ON sitting = number WHERE s.trainee = ? AND t.{} IS NOT NULL"
    added = [(kind.table, field, SINCE[field]) for kind in KINDS.values() for field in kind.fields if field in SINCE]
    added.append(("claims", "trainee", SINCE["former"]))
    used = [since for *where, since in added if db.execute(query.format(*where), (trainee_id,)).fetchone()]
    return max(used, default=1)


def _lines(db: sqlite3.Connection, name: str, column: str, key: object, format: int) -> Iterator[list[object]]:
    kind = KINDS[name]
    fields = fields_of(kind, format)
    special = [(place, WRITTEN[field]) for place, field in enumerate(fields, 1) if field in WRITTEN]
    for row in db.execute(f"SELECT {', '.join(fields)} FROM {kind.table} WHERE {column} = ?", (key,)):
        line = [name, *row]
        for place, written in special:
            line[place] = written(line[place])
        yield line


def _stage(source: RecordSource, staged: sqlite3.Connection, watch: Watch) -> str:
    """Check a whole file into a scratch database, and return its trainee's name."""
    number, sitting = 0, None
    staged.execute("BEGIN")
    try:
        with source.open() as packed, without_gzip(packed) as file:
            lines = _read_lines(file, lambda: watch(packed.tell() / max(source.size, 1)))
            trainee_id, format = read_heading(_first_of(lines))
            number = 2
            for line in lines:
                if line is not _BLANK:
                    kind, values = checked(line, format)
                    row = _insert(staged, kind, sitting if kind.owner == "sitting" else trainee_id, values)
                    sitting = row if kind.table == "sittings" else sitting
                number += 1
    except DAMAGE:
        message = "this is not a whole record exported from Feltwork; export it again"
        raise file_error(source.name, message) from None
    except OSError as error:
        raise file_error(source.name, f"it cannot be read ({error.strerror})") from None
    except (ValueError, FeltworkError) as error:
        raise file_error(source.name, str(error), number) from None
    for (name,) in staged.execute("SELECT name FROM trainees").fetchall():
        return str(name)
    raise file_error(source.name, "this record does not name a trainee")


class _NotJsonError(ValueError):
    pass


_BLANK = object()


def _first_of(lines: Iterator[Any]) -> Any:
    """None for a file of another kind."""
    try:
        return next(lines, None)
    except _NotJsonError:
        return None


def _read_lines(file: IO[bytes], now_and_then: Callable[[], object]) -> Iterator[Any]:
    size = count = 0
    while line := file.readline(LONGEST_LINE + 1):
        size, count = size + len(line), count + 1
        if len(line) > LONGEST_LINE:
            raise ValueError(f"a line is over the limit of {LONGEST_LINE // 2**20} MB")
        if size > MOST_BYTES:
            raise ValueError(f"the record is over the limit of {MOST_BYTES // 2**20} MB unpacked")
        if count % 500 == 0:
            now_and_then()
        try:
            yield _BLANK if line.isspace() else json.loads(line)
        except (ValueError, RecursionError):
            raise _NotJsonError("this is not a record as Feltwork writes it; export it again") from None


def _insert(staged: sqlite3.Connection, kind: EntryKind, owner: object, values: list[object]) -> int | None:
    if owner is None:
        raise ValueError("this line comes before any session")
    statement = f"INSERT INTO {kind.table} ({kind.owner}, {', '.join(kind.fields)}) VALUES (?{', ?' * len(values)})"
    try:
        return staged.execute(statement, (owner, *values)).lastrowid
    except sqlite3.IntegrityError:
        raise ValueError("this line repeats an earlier one") from None
