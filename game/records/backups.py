"""Backups: making them, saying what each holds, and choosing which to keep."""

import errno
import os
import re
import shutil
import sqlite3
import threading
import time
from collections import Counter
from contextlib import closing, suppress
from datetime import date, datetime
from pathlib import Path
from typing import NamedTuple

from game.records.connections import connect, is_sound
from game.records.schema import NewerDatabaseError, UnsoundDatabaseError, version_of
from game.rules.words import counted, date_and_time_text
from game.tables.text_files import new_path

SUFFIX = ".sqlite3"
NEWEST_KEPT, DAYS_KEPT, LAST_HOLDERS_KEPT = 5, 7, 10
_ROOM_TO_LEAVE = 4 * 2**20
"""A backup never takes the last of a disk from the records themselves."""
_UNREADABLE = (sqlite3.Error, NewerDatabaseError, ValueError)
_STAMP = "%Y-%m-%d-%H%M%S"


class Contents(NamedTuple):
    names: list[str]
    answers: int
    rounds: int
    exams: int

    @property
    def has_work(self) -> bool:
        return bool(self.answers or self.rounds or self.exams)

    def beyond(self, earlier: "Contents") -> "Contents":
        names = list((Counter(self.names) - Counter(earlier.names)).elements())[: len(self.names) - len(earlier.names)]
        return Contents(names, self.answers - earlier.answers, self.rounds - earlier.rounds, self.exams - earlier.exams)

    def __str__(self) -> str:
        counts = {"trainee": len(self.names), "answer": self.answers, "round": self.rounds, "exam": self.exams}
        return ", ".join(counted(count, thing) for thing, count in counts.items())


class Backup(NamedTuple):
    path: Path
    made: float

    @property
    def when(self) -> str:
        return date_and_time_text(datetime.fromtimestamp(self.made))

    def contents(self) -> Contents | None:
        """None if it cannot be read."""
        with suppress(*_UNREADABLE), self._opened() as db:
            version_of(db)
            return contents_of(db)
        return None

    def ids(self) -> set[str] | None:
        """Those of its trainees and sittings, or None if it cannot be read."""
        with suppress(*_UNREADABLE), self._opened() as db:
            version_of(db)
            return ids_in(db)
        return None

    def is_whole(self) -> bool:
        with suppress(*_UNREADABLE), self._opened() as db:
            return is_sound(db)
        return False

    def _opened(self) -> closing[sqlite3.Connection]:
        return closing(connect(self.path, "mode=ro&immutable=1"))


def contents_of(db: sqlite3.Connection) -> Contents:
    names = [str(name) for (name,) in db.execute("SELECT name FROM trainees ORDER BY name")]
    counts = (db.execute(f"SELECT count(*) FROM {each}").fetchone()[0] for each in ("attempts", "rounds", "exams"))
    return Contents(names, *counts)


def ids_in(db: sqlite3.Connection) -> set[str]:
    return {each for (each,) in db.execute("SELECT id FROM trainees UNION ALL SELECT id FROM sittings")}


class Backups:
    """The folder holds `latest` and each earlier `backup`, one `offered` after damage, and those `kept` after that."""

    def __init__(self, database: Path) -> None:
        self.database = database
        self.folder = database.parent / "backups"
        self.latest = self.folder / f"latest{SUFFIX}"

    def all(self) -> list[Backup]:
        """Newest first."""
        found = []
        with suppress(OSError):
            for path in self.folder.glob(f"[!.]*{SUFFIX}"):
                with suppress(OSError):  # Another copy may have just removed it.
                    found.append(Backup(path, _made(path)))
        return sorted(found, key=lambda backup: (backup.made, backup.path == self.latest), reverse=True)

    def make(self, db: sqlite3.Connection) -> None:
        """Only a whole and sound backup becomes the latest. Raises sqlite3.Error or OSError."""
        if db.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
            raise UnsoundDatabaseError
        (size,) = db.execute("SELECT page_count * page_size FROM pragma_page_count, pragma_page_size").fetchone()
        self.folder.mkdir(exist_ok=True)
        disk = shutil.disk_usage(self.folder)
        if disk.total and disk.free < size + _ROOM_TO_LEAVE:
            raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC))
        draft = self.folder / f"{os.getpid()}-{threading.get_ident()}.draft"
        try:
            db.execute("VACUUM INTO ?", (str(draft),))
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            with suppress(FileNotFoundError):
                self._rename(Backup(self.latest, _made(self.latest)), "backup")
            draft.replace(self.latest)
        finally:
            draft.unlink(missing_ok=True)
        with suppress(OSError):
            self._sweep()

    def _rename(self, backup: Backup, kind: str) -> None:
        backup.path.rename(new_path(self.folder, f"{kind} {datetime.fromtimestamp(backup.made):{_STAMP}}", SUFFIX))

    def _sweep(self) -> None:
        """Remove the backups that are not needed, and drafts that a killed program left an hour ago or more."""
        for draft in self.folder.glob("*.draft*"):
            if draft.stat().st_mtime < self.latest.stat().st_mtime - 3600:
                draft.unlink()
        ours = [each for each in self.all() if each.path == self.latest or each.path.name.startswith("backup-")]
        ours.sort(key=lambda backup: backup.path != self.latest)  # It is the newest even if the clock was put back.
        if len(ours) > NEWEST_KEPT:
            for backup in _spare({each: ids for each in ours if (ids := each.ids()) is not None}):
                backup.path.unlink(missing_ok=True)

    def offer_best(self) -> bool:
        """Put on offer the newest whole backup that holds any work, or failing that the newest that holds a name."""
        readable = [(backup, contents) for backup in self.all() if (contents := backup.contents()) and contents.names]
        for backup, _ in sorted(readable, key=lambda each: not each[1].has_work):
            if backup.is_whole():
                with suppress(OSError):
                    if not backup.path.name.startswith("offered-"):
                        self._rename(backup, "offered")
                    return True
        return False

    @property
    def on_offer(self) -> Backup | None:
        return next((backup for backup in self.all() if backup.path.name.startswith("offered-")), None)

    def withdraw(self, backup: Backup) -> None:
        with suppress(OSError):
            self._rename(backup, "kept")


def _made(path: Path) -> float:
    """The file's own time, unless its name shows that copying has changed that."""
    changed = path.stat().st_mtime
    with suppress(ValueError, OverflowError):
        if stamp := re.search(r"\d{4}-\d\d-\d\d-\d{6}", path.name):
            named = time.mktime(time.strptime(stamp[0], _STAMP))
            return changed if abs(changed - named) < 2 else named
    return changed


def _spare(held: dict[Backup, set[str]]) -> set[Backup]:
    """Of backups given newest first, those to remove.

    The newest stay, with the last of each recent day. So does any that is the last to hold a trainee or a sitting,
    however many emptier ones follow it; where there are too many of those, the ones that alone hold the most.
    """
    last_of_day: dict[date, Backup] = {}
    alone: dict[Backup, int] = {}
    seen: set[str] = set()
    for backup, ids in held.items():
        last_of_day.setdefault(date.fromtimestamp(backup.made), backup)
        alone[backup] = len(ids - seen)
        seen |= ids
    recent = {*list(held)[:NEWEST_KEPT], *list(last_of_day.values())[:DAYS_KEPT]}
    last_holders = sorted((each for each in held if alone[each] and each not in recent), key=lambda each: -alone[each])
    return set(held) - recent - set(last_holders[:LAST_HOLDERS_KEPT])
