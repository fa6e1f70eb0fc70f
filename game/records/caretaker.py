"""The thread that keeps slow disk work away from the window."""

import sqlite3
import threading
from contextlib import closing, suppress

from game.records.backups import Backups
from game.records.connections import connect, is_damage

TICK = 10.0
"""Seconds between the caretaker's rounds."""
TICKS_BETWEEN_BACKUPS = 30
_CACHE_KILOBYTES = 128
"""A backup reads each page once. With SQLite's usual cache, this thread would hold on to 4 MB after a large one."""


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
                self._db.execute(f"PRAGMA cache_size = -{_CACHE_KILOBYTES}")
                self._db.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchall()
                if back_up:
                    self._backups.make(self._db)
        except (sqlite3.Error, OSError, ValueError) as error:
            self.found_damage = self.found_damage or is_damage(error)
