"""Automatic backups, and the thread that keeps slow disk work away from the window."""

import os
import sqlite3
import threading
from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from game.records.connections import connect, is_damage
from game.records.schema import UnsoundDatabaseError
from game.tables.text_files import new_path

SUFFIX = ".sqlite3"
TICK = 10.0
"""Seconds between the caretaker's rounds."""
TICKS_BETWEEN_BACKUPS = 30


class Backup(NamedTuple):
    path: Path
    made: float


class Backups:
    """The folder holds `latest`, any backup that is `offered` after damage, and those `kept` once it is answered."""

    def __init__(self, database: Path) -> None:
        self.database = database
        self.folder = database.parent / "backups"
        self.latest = self.folder / f"latest{SUFFIX}"

    def make(self, db: sqlite3.Connection) -> None:
        """Replace the latest backup, but only with a whole and sound one."""
        if db.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
            raise UnsoundDatabaseError
        self.folder.mkdir(exist_ok=True)
        draft = self.folder / f"{os.getpid()}-{threading.get_ident()}.draft"
        try:
            db.execute("VACUUM INTO ?", (str(draft),))
            with draft.open("rb+") as file:
                os.fsync(file.fileno())
            draft.replace(self.latest)
            self._sweep()
        finally:
            draft.unlink(missing_ok=True)

    def _sweep(self) -> None:
        """Remove drafts that a killed program left an hour ago or more."""
        for draft in self.folder.glob("*.draft*"):
            if draft.stat().st_mtime < self.latest.stat().st_mtime - 3600:
                draft.unlink()

    def offer_latest(self) -> bool:
        """Put the latest backup on offer, where no backup of the fresh database can replace it."""
        try:
            made = datetime.fromtimestamp(self.latest.stat().st_mtime)
            self.latest.rename(new_path(self.folder, f"offered {made:%Y-%m-%d %H%M%S}", SUFFIX))
        except OSError:
            return False
        return True

    @property
    def on_offer(self) -> Backup | None:
        with suppress(OSError):
            offers = [Backup(path, path.stat().st_mtime) for path in self.folder.glob(f"offered-*{SUFFIX}")]
            return max(offers, key=lambda backup: backup.made, default=None)
        return None

    def withdraw(self, backup: Backup) -> None:
        with suppress(OSError):
            backup.path.rename(new_path(self.folder, backup.path.stem.replace("offered", "kept"), SUFFIX))


class Caretaker:
    """After a change, moves the write-ahead log into the database and, every few minutes, makes a backup."""

    def __init__(self, backups: Backups) -> None:
        self.found_damage = False
        self._backups = backups
        self._changed = False
        self._db: sqlite3.Connection | None = None
        self._stopping = threading.Event()
        self._thread = threading.Thread(target=self._run, name="records caretaker", daemon=True)
        self._thread.start()

    def note_change(self) -> None:
        self._changed = True

    def stop(self) -> None:
        self._stopping.set()
        while self._thread.is_alive():
            if db := self._db:
                with suppress(sqlite3.Error):
                    db.interrupt()
            self._thread.join(0.02)

    def _run(self) -> None:
        wait, is_behind = 0, False
        while not self._stopping.wait(TICK):
            changed, self._changed = self._changed, False
            wait, is_behind = wait - 1, is_behind or changed
            back_up = is_behind and wait <= 0
            if changed or back_up:
                self._tend(back_up)
            if back_up:
                wait, is_behind = TICKS_BETWEEN_BACKUPS, False

    def _tend(self, back_up: bool) -> None:
        """A failure other than damage is left for the next round; the window's own writes report a bad disk."""
        try:
            with closing(connect(self._backups.database, "mode=rw")) as self._db:
                self._db.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall()
                if back_up:
                    self._backups.make(self._db)
        except (sqlite3.Error, OSError, ValueError) as error:
            self.found_damage = self.found_damage or is_damage(error)
