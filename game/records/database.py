"""The one way in to the database. Whatever befalls the file, work goes on, and is saved as soon as it can be."""

import errno
import sqlite3
import time
from collections.abc import Callable
from contextlib import closing, suppress
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar

from game.notices import Passing
from game.records import connections, shares
from game.records.backups import SUFFIX, Backups
from game.records.caretaker import Caretaker
from game.records.schema import NewerDatabaseError, UnsoundDatabaseError, transaction, version_of
from game.rules.errors import FeltworkError
from game.tables.text_files import new_path

T = TypeVar("T")

FILE_NAME = f"records{SUFFIX}"
RETRY_SECONDS = 3.0
"""How soon the file is tried again. It doubles, up to a minute, each time that saving works and then fails again."""
_HELD = (
    "You can keep training. Feltwork keeps trying, and will save it all as soon as it can. "
    "If you close Feltwork before then, what you do now is lost."
)
_CAUSES = {
    sqlite3.SQLITE_FULL: "the disk is full",
    sqlite3.SQLITE_BUSY: "another program is holding them",
    sqlite3.SQLITE_IOERR: "the disk is full or failing",
}
_SYSTEM_CAUSES = {errno.ENOSPC: "the disk is full", errno.ENOTCONN: "the network folder cannot be reached"}
_MISSING = "The records file was missing or empty. A backup can be restored."
_TROUBLE = (sqlite3.DatabaseError, OSError, NewerDatabaseError, UnicodeDecodeError)


class Database:
    """Use it from the thread that opened it."""

    def __init__(self, home: Path, clock: Callable[[], float], keeps_trying: bool = True) -> None:
        """A job that reports its own failure, such as a command, is not one that `keeps_trying` to save."""
        self._keeps_trying = keeps_trying
        self.path = home / FILE_NAME
        self.clock = clock
        self.backups = Backups(self.path)
        self.notices: list[str] = []
        self.carry_over: Callable[[sqlite3.Connection], None] = lambda db: None
        """Writes what must survive when the database is replaced while the program runs."""
        self.is_remote = shares.is_remote(home)
        self._caretaker: Caretaker | None = None
        self._identity: int | None = None
        self._held: list[Callable[[sqlite3.Connection], object]] = []
        """Each write that only memory has had, in order, to be run on the file when it takes writes again."""
        self._retry_at, self._retry_wait = 0.0, RETRY_SECONDS
        self._needs_backup = self._has_opened = False
        if self.is_remote and not shares.is_marked(home):
            self.notices.append(shares.WARNING)
        self.connection = self._open(may_set_aside=True)

    @property
    def is_saving(self) -> bool:
        return self._caretaker is not None

    @property
    def has_unsaved(self) -> bool:
        return self._keeps_trying and bool(self._held)

    def rows(self, query: str, *values: object) -> list[Any]:
        return self.read(lambda db: db.execute(query, values).fetchall())

    def change(self, statement: str, *values: object) -> None:
        self.write(lambda db: db.execute(statement, values))

    def read(self, work: Callable[[sqlite3.Connection], T]) -> T:
        """Run `work` on one unchanging view of the records."""
        return self._run(work, "DEFERRED")

    def write(self, work: Callable[[sqlite3.Connection], T]) -> T:
        """Run `work` as one transaction.

        After trouble it is run again on whatever replaced the database, and if that is memory, once more on the file,
        perhaps much later. So it must find its rows by their ids, and what it reads from must stay open.
        """
        self.retry_if_due()
        has_changed = False

        def watched(db: sqlite3.Connection) -> T:
            nonlocal has_changed
            before, result = db.total_changes, work(db)
            has_changed = db.total_changes > before
            return result

        result = self._run(watched, "IMMEDIATE")
        if not self.is_saving:
            self._held.append(work)
        elif has_changed:
            self._note_change()
        return result

    def retry_if_due(self) -> None:
        if not self.is_saving and time.monotonic() >= self._retry_at:
            self.retry()

    def retry(self) -> bool:
        """Try the file again, without waiting for a lock. Returns whether all is saved and saving works."""
        if self.is_saving or not self._keeps_trying:
            return self.is_saving
        began = time.monotonic()
        try:
            db = self._caught_up_file()
        except (*_TROUBLE, ValueError):
            now = time.monotonic()
            self._retry_at = now + max(self._retry_wait, 25 * (now - began))
            return False
        self._stop()
        self.connection, self._retry_wait = self._saving_to(db), min(60, 2 * self._retry_wait)
        self._held.clear()
        self._note_change()
        return True

    def back_up(self) -> None:
        """It has a connection of its own, so any thread may call it. Raises FeltworkError."""
        if not self.is_saving:
            raise FeltworkError("No backup can be made while the records are not being saved.")
        try:
            with closing(connections.connect(self.path, "mode=rw")) as db:
                self.backups.make(db)
        except (*_TROUBLE, ValueError) as error:
            if self._caretaker and connections.is_damage(error):
                self._caretaker.found_damage = True
            raise FeltworkError(f"No backup could be made in {self.backups.folder}: {_cause(error)}.") from None
        self._needs_backup = False

    def close(self) -> None:
        """Save what is held if that can be done, and back up what has changed."""
        if self._held:
            self.retry()
        if self._caretaker and self._needs_backup:
            self._caretaker.stop()
            with suppress(FeltworkError):
                self.back_up()
        self._held.clear()
        self._stop()
        self._keeps_trying = False

    def _stop(self) -> None:
        if self._caretaker:
            self._caretaker.stop()
            self._caretaker = None
        with suppress(sqlite3.Error):
            self.connection.close()

    def _note_change(self) -> None:
        self._needs_backup = True
        if self._caretaker:
            self._caretaker.note_change()

    def _run(self, work: Callable[[sqlite3.Connection], T], kind: str) -> T:
        if self._caretaker and (self._caretaker.found_damage or self._has_moved()):
            self._replace(None)
        trouble: Exception
        for _ in range(4):
            try:
                with transaction(self.connection, kind):
                    version_of(self.connection)
                    return work(self.connection)
            except _TROUBLE as error:
                trouble = error
            except (TypeError, ValueError):  # Damage that SQLite does not notice as it reads can give any value.
                if connections.is_sound(self.connection):
                    raise
                trouble = UnsoundDatabaseError()
            if not self._is_the_files_fault(trouble):
                raise trouble
            self._replace(trouble)
        raise FeltworkError(f"The records could not be used: {trouble}")

    def _is_the_files_fault(self, error: Exception) -> bool:
        is_misuse = isinstance(error, sqlite3.IntegrityError | sqlite3.ProgrammingError)
        is_misuse = is_misuse or connections.code_of(error) == sqlite3.SQLITE_ERROR
        return connections.is_damage(error) or (self.is_saving and not is_misuse)

    def _has_moved(self) -> bool:
        """Whether the file was taken away, as another copy does on finding it damaged."""
        return connections.identity(self.path) != self._identity

    def _replace(self, error: Exception | None) -> None:
        """Carry on with another database, after an error or (given none) after the file was damaged or moved."""
        was_saving, has_moved = self.is_saving, self._has_moved()
        is_damaged = connections.is_damage(error) if error else not has_moved
        if not is_damaged and (error := error or self._lost_share()):
            copy = None
            with suppress(*_TROUBLE):
                connections.wait_for_locks(self.connection, False)
                copy = connections.in_memory(self.connection)
            self._stop()
            self.connection = self._unsaved(error, copy)
        else:
            self._stop()
            if not was_saving:
                self.notices.append(f"The records in {self.path.parent} are damaged and could not all be read.")
                self.connection = connections.in_memory()
            else:
                self.connection = self._open(may_set_aside=True) if has_moved else self._start_afresh()
        with suppress(*_TROUBLE), transaction(self.connection):
            self.carry_over(self.connection)

    def _lost_share(self) -> OSError | None:
        """A share that has dropped may leave an empty local folder in its place, where no records must be begun."""
        folder = self.path.parent
        if not (self.is_remote and self._has_opened) or shares.is_marked(folder):
            return None
        is_there = connections.identity(folder) is not None and shares.is_remote(folder)
        return None if is_there else OSError(errno.ENOTCONN, "not connected")

    def _open_file(self, is_patient: bool) -> tuple[sqlite3.Connection, bool]:
        if lost := self._lost_share():
            raise lost
        if self.is_remote:
            shares.mark(self.path.parent)
        return connections.open_file(self.path, is_patient)

    def _open(self, may_set_aside: bool) -> sqlite3.Connection:
        try:
            db, is_new = self._open_file(is_patient=True)
        except (*_TROUBLE, ValueError) as error:
            if may_set_aside and connections.is_damage(error):
                return self._start_afresh()
            return self._unsaved(error)
        if is_new and may_set_aside and self.backups.offer_best():
            self.notices.append(_MISSING)
        return self._saving_to(db)

    def _saving_to(self, db: sqlite3.Connection) -> sqlite3.Connection:
        self._identity, self._has_opened = connections.identity(self.path), True
        self._caretaker = Caretaker(self.backups)
        return db

    def _caught_up_file(self) -> sqlite3.Connection:
        """The file, once it has had every held write. All go in or none, on top of other copies' work."""
        try:
            db, is_new = self._open_file(is_patient=False)
        except (*_TROUBLE, ValueError) as error:
            if not connections.is_damage(error):
                raise
            self._set_aside()
            db, is_new = self._open_file(is_patient=False)
        if is_new and not self.backups.on_offer and self.backups.offer_best():
            self.notices.append(_MISSING)
        try:
            with transaction(db):
                db.execute(f"PRAGMA user_version = {version_of(db)}")  # A write, even if none is held.
                if is_new or not db.execute("SELECT 1 FROM trainees").fetchone():
                    self.carry_over(db)
                refusals = [refusal for work in self._held if (refusal := _run_again(db, work))]
        except BaseException as error:
            db.close()
            if connections.is_damage(error):
                self._set_aside()
            raise
        connections.wait_for_locks(db, True)
        if refusals:
            self.notices.append(
                " ".join(["Saving works again, but some of your work could not be saved.", *dict.fromkeys(refusals)])
            )
        else:
            self.notices.append(Passing("Saving works again, and everything you did in the meantime is saved."))
        return db

    def _start_afresh(self) -> sqlite3.Connection:
        try:
            self._set_aside()
        except FileNotFoundError:  # Another copy has just done it.
            pass
        except OSError:
            self._begin_holding(f"The records in {self.path} are damaged and could not be renamed.")
            return connections.readable_copy(self.backups.latest) or connections.in_memory()
        return self._open(may_set_aside=False)

    def _set_aside(self) -> None:
        now = datetime.fromtimestamp(self.clock())
        aside = new_path(self.path.parent, f"damaged records {now:%Y-%m-%d %H%M%S}", SUFFIX)
        connections.set_aside(self.path, aside)
        offer = "A backup can be restored." if self.backups.offer_best() else "There is no backup yet."
        self.notices.append(
            f"The records were damaged, so they were renamed {aside} and new records were started. {offer}"
        )

    def _unsaved(self, error: Exception, copy: sqlite3.Connection | None = None) -> sqlite3.Connection:
        if isinstance(error, NewerDatabaseError):
            outlook = " You can keep training, but what you do now will not be kept." if self._keeps_trying else ""
            self._keeps_trying = False
            self.notices.append(
                f"The records in {self.path.parent} are from a newer Feltwork and were not changed. "
                f"Update Feltwork to use them.{outlook}"
            )
            return connections.in_memory()
        self._begin_holding(f"Records cannot be saved in {self.path.parent}: {_cause(error)}.")
        return copy or connections.readable_copy(self.path, self.is_remote) or connections.in_memory()

    def _begin_holding(self, trouble: str) -> None:
        self._retry_at = time.monotonic() + self._retry_wait
        self.notices.append(f"{trouble} {_HELD}" if self._keeps_trying else trouble)


def _run_again(db: sqlite3.Connection, work: Callable[[sqlite3.Connection], object]) -> str:
    """A held write that the file has no place for must not hold up the rest. Returns why it was left out, if it was."""
    db.execute("SAVEPOINT held")
    refusal = ""
    try:
        work(db)
    except (FeltworkError, sqlite3.IntegrityError) as error:  # The second means that the row is there already.
        db.execute("ROLLBACK TO held")
        refusal = str(error) if isinstance(error, FeltworkError) else ""
    db.execute("RELEASE held")
    return refusal


def _cause(error: Exception) -> str:
    if connections.is_damage(error):
        return "the records are damaged"
    if isinstance(error, OSError) and error.errno in _SYSTEM_CAUSES:
        return _SYSTEM_CAUSES[error.errno]
    cause = _CAUSES.get(connections.code_of(error), "the folder cannot be written to")
    return f"{cause} ({error.strerror.lower()})" if isinstance(error, OSError) and error.strerror else cause
