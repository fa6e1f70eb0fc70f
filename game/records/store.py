"""The records: all that is kept about the trainees on this computer."""

from __future__ import annotations

import sqlite3
import time
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from game.notices import Passing
from game.records.backups import Backup, Contents, contents_of
from game.records.connections import readable_copy
from game.records.database import Database
from game.records.meters import Meters, restore_meters
from game.records.progress import Progress
from game.records.trainees import Bankrolls, Milestones, Trainees
from game.records.watching import Watch, part_of, unwatched
from game.rules.errors import FeltworkError

if TYPE_CHECKING:
    from game.records.classroom import Classroom
    from game.records.exams import Exams
    from game.records.people import People
    from game.records.sittings import Sittings
    from game.records.spreadsheets import Spreadsheets
    from game.records.transfer import Transfer


class Records:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.notices = database.notices
        """Plain messages, for the window to pop and show."""
        self.trainees = Trainees(database)
        self.bankrolls = Bankrolls(database)
        self.milestones = Milestones(database)
        self.meters = Meters(database)
        self.progress = Progress(database)

    # The home screen needs none of these, so each is loaded when it is first used.

    @cached_property
    def people(self) -> People:
        from game.records.people import People

        return People(self.database, self.trainees)

    @cached_property
    def sittings(self) -> Sittings:
        from game.records.sittings import Sittings

        return Sittings(self.database)

    @cached_property
    def exams(self) -> Exams:
        from game.records.exams import Exams

        return Exams(self.database)

    @cached_property
    def classroom(self) -> Classroom:
        from game.records.classroom import Classroom

        return Classroom(self.database, self.progress)

    @cached_property
    def transfer(self) -> Transfer:
        from game.records.transfer import Transfer

        return Transfer(self.database, self.trainees)

    @cached_property
    def spreadsheets(self) -> Spreadsheets:
        from game.records.spreadsheets import Spreadsheets

        return Spreadsheets(self.database, self.trainees, self.exams, self.progress)

    @classmethod
    def open(cls, home: Path, clock: Callable[[], float] = time.time, keeps_trying: bool = True) -> Records:
        """Never raises: where the file cannot be used, there is a notice and the records are kept in memory."""
        return cls(Database(home, clock, keeps_trying))

    def close(self) -> None:
        self.database.close()

    def back_up(self) -> None:
        """Back up the records as they are now. Call it after an exam or an import. Never raises."""
        try:
            self.database.back_up()
        except FeltworkError as error:
            if self.is_saving:
                self.notices.append(Passing(error))

    @property
    def is_saving(self) -> bool:
        """False while the records are only in memory."""
        return self.database.is_saving

    @property
    def backup_on_offer(self) -> Backup | None:
        """After damage, the best backup. It stays on offer, over restarts, until restored or declined."""
        return self.database.backups.on_offer if self.is_saving else None

    def restore_backup(self, backup: Backup, watch: Watch = unwatched) -> str:
        """Add a backup to the records. Returns what came back. Raises FeltworkError."""
        from game.records.merging import merge_trainee

        if not self.database.retry():
            raise FeltworkError("A backup cannot be restored while the records are not being saved.")
        source = readable_copy(backup.path) if backup.is_whole() else None
        if source is None:
            raise FeltworkError(f"The backup {backup.path} cannot be read, so nothing was restored.")

        def restore(db: sqlite3.Connection) -> Contents:
            before = contents_of(db)
            rows = source.execute("SELECT id FROM trainees").fetchall()
            for done, (trainee_id,) in enumerate(rows):
                merge_trainee(source, db, trainee_id, part_of(watch, done / len(rows), (done + 1) / len(rows)))
            restore_meters(source, db)
            return contents_of(db).beyond(before)

        try:
            added = self.database.write(restore)
        finally:
            if self.is_saving:  # If not, the write is held, to be run again on the file.
                source.close()
        self.trainees.all()  # so that those who came back carry over, should the file be damaged again
        if backup == self.backup_on_offer:
            self.decline_backup()
        self.back_up()
        if not any(added):
            return "The backup is restored. Its trainees, answers, rounds and exams were all here already."
        return f"The backup is restored. It brought back {added}."

    def decline_backup(self) -> None:
        """Stop offering the backup. Its file is kept."""
        if backup := self.backup_on_offer:
            self.database.backups.withdraw(backup)
