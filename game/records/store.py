"""The records: all that is kept about the trainees on this computer."""

import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path

from game.records.backups import Backup
from game.records.classroom import Classroom
from game.records.connections import is_sound, readable_copy
from game.records.database import Database
from game.records.exams import Exams
from game.records.merging import merge_trainee
from game.records.meters import Meters, restore_meters
from game.records.people import People
from game.records.progress import Progress
from game.records.sittings import Sittings
from game.records.spreadsheets import Spreadsheets
from game.records.trainees import Bankrolls, Milestones, Trainees
from game.records.transfer import Transfer
from game.rules.errors import FeltworkError


class Records:
    def __init__(self, database: Database) -> None:
        self.database = database
        self.notices = database.notices
        """Plain messages, for the window to pop and show."""
        self.trainees = Trainees(database)
        self.people = People(database, self.trainees)
        self.bankrolls = Bankrolls(database)
        self.milestones = Milestones(database)
        self.sittings = Sittings(database)
        self.meters = Meters(database)
        self.exams = Exams(database)
        self.progress = Progress(database)
        self.classroom = Classroom(database, self.trainees, self.progress, self.exams)
        self.transfer = Transfer(database, self.trainees)
        self.spreadsheets = Spreadsheets(database, self.trainees, self.exams, self.progress)

    @classmethod
    def open(cls, home: Path, clock: Callable[[], float] = time.time) -> "Records":
        """Never raises: where the file cannot be used, there is a notice and the records are kept in memory."""
        return cls(Database(home, clock))

    def close(self) -> None:
        self.database.close()

    def back_up(self) -> None:
        """Have a backup made of the records as they are now. Call it after an exam or an import. Never raises."""
        self.database.back_up()

    @property
    def is_saving(self) -> bool:
        """False once the records are only in memory."""
        return self.database.is_saving

    @property
    def backup_on_offer(self) -> Backup | None:
        """After damage, the last automatic backup. It stays on offer, over restarts, until restored or declined."""
        return self.database.backups.on_offer if self.is_saving else None

    def restore_backup(self) -> None:
        """Add the backup on offer to the records, keeping all that was done since. Raises FeltworkError."""
        backup = self.backup_on_offer
        if backup is None:
            raise FeltworkError("There is no backup to restore.")
        source = readable_copy(backup.path)
        if source is None or not is_sound(source):
            raise FeltworkError(f"The backup {backup.path} cannot be read, so nothing was restored.")
        with closing(source):
            for (trainee_id,) in source.execute("SELECT id FROM trainees").fetchall():
                self.database.write(partial(merge_trainee, source, trainee_id=trainee_id))
            self.database.write(partial(restore_meters, source))
        self.trainees.all()
        self.decline_backup()

    def decline_backup(self) -> None:
        """Stop offering the backup. Its file is kept."""
        if backup := self.backup_on_offer:
            self.database.backups.withdraw(backup)
