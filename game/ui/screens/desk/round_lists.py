"""Where the desk finds rounds: in a file, or in a trainee's records. Each is read only when its page is shown."""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import lru_cache, partial
from pathlib import Path
from typing import NamedTuple

from game.records.sittings import SavedRound
from game.rules.errors import FeltworkError
from game.rules.round_records import RoundRecord
from game.rules.words import counted, date_and_time_text
from game.tables.documents import DocumentText, read_parts
from game.tables.library import Library
from game.tables.round_files import parse_round, read_round
from game.ui.screens.base import Shell

_MOST_RECENT = 500


class Listed(NamedTuple):
    title: str
    detail: str
    record: RoundRecord | None
    fault: str = ""


Shelf = Sequence[Callable[[], Listed]]


def file_shelf(library: Library, path: Path) -> Shelf:
    try:
        parts = _parts(path, _stamp(path))
    except FeltworkError as error:
        return [partial(_unreadable, error)]
    return [partial(_from_file, library, part) for part in parts]


def recent_shelf(app: Shell) -> Shelf:
    return [partial(_from_records, app, each) for each in app.records.sittings.rounds(app.trainee.id, "", _MOST_RECENT)]


@lru_cache(maxsize=1)
def _parts(path: Path, _changed: object) -> list[DocumentText]:
    """The desk looks again after every dialog, and a long file is slow to split. `_changed` only keys the cache."""
    return read_parts(path)


def _stamp(path: Path) -> object:
    try:
        return path.stat().st_mtime_ns, path.stat().st_size
    except OSError:
        return None


def _from_file(library: Library, part: DocumentText) -> Listed:
    try:
        record = read_round(part.parse(), library)
    except FeltworkError as error:
        return _unreadable(error)
    return Listed(record.title or record.table.name, f"{record.table.game.name} · {_seats(record)}", record)


def _from_records(app: Shell, saved: SavedRound) -> Listed:
    try:
        record = parse_round(app.records.sittings.round_text(saved), app.library)
    except FeltworkError as error:
        return _unreadable(error)
    when = date_and_time_text(datetime.fromtimestamp(saved.at))
    return Listed(record.title or record.table.name, f"{saved.mode.capitalize()} · {when} · {_seats(record)}", record)


def _seats(record: RoundRecord) -> str:
    return counted(len(record.seats), "seat")


def _unreadable(error: FeltworkError) -> Listed:
    return Listed("Cannot be read", "Choose it to see why", None, str(error))
