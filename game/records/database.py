"""The one way in to the database. Whatever befalls the file, work goes on and the user is told once."""

import sqlite3
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from typing import Any, TypeVar

from game.records import connections
from game.records.backups import SUFFIX, Backups, Caretaker
from game.records.schema import NewerDatabaseError, UnsoundDatabaseError, transaction, version_of
from game.rules.errors import FeltworkError
from game.tables.text_files import new_path

T = TypeVar("T")

FILE_NAME = f"records{SUFFIX}"
_UNSAVED = "You can go on training, but what you do now will not be kept after you close Feltwork."
_CAUSES = {
    sqlite3.SQLITE_FULL: "the disk is full",
    sqlite3.SQLITE_BUSY: "another program is holding them",
    sqlite3.SQLITE_IOERR: "the disk is full or failing",
}
_TROUBLE = (sqlite3.DatabaseError, OSError, NewerDatabaseError, UnicodeDecodeError)


class Database:
    """Use it from the thread that opened it."""

    def __init__(self, home: Path, clock: Callable[[], float]) -> None:
        self.path = home / FILE_NAME
        self.clock = clock
        self.backups = Backups(self.path)
        self.notices: list[str] = []
        self.carry_over: Callable[[sqlite3.Connection], None] = lambda db: None
        """Writes what must survive when the database is replaced while the program runs."""
        self._caretaker: Caretaker | None = None
        self._identity: int | None = None
        self.connection = self._open(may_set_aside=True)

    @property
    def is_saving(self) -> bool:
        return self._caretaker is not None

    def rows(self, query: str, *values: object) -> list[Any]:
        return self.read(lambda db: db.execute(query, values).fetchall())

    def change(self, statement: str, *values: object) -> None:
        self.write(lambda db: db.execute(statement, values))

    def read(self, work: Callable[[sqlite3.Connection], T]) -> T:
        """Run `work` on one unchanging view of the records."""
        return self._run(work, "DEFERRED")

    def write(self, work: Callable[[sqlite3.Connection], T]) -> T:
        """Run `work` as one transaction. After trouble it is run again, on whatever replaced the database."""
        result = self._run(work, "IMMEDIATE")
        if self._caretaker:
            self._caretaker.note_change()
        return result

    def back_up(self) -> None:
        if self.is_saving:
            with suppress(*_TROUBLE):
                self.backups.make(self.connection)

    def close(self) -> None:
        if self._caretaker:
            self._caretaker.stop()
            self._caretaker = None
        with suppress(sqlite3.Error):
            self.connection.close()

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
        if error and not connections.is_damage(error):
            copy = None
            with suppress(*_TROUBLE):
                copy = connections.in_memory(self.connection)
            self.close()
            self.connection = self._unsaved(error, copy)
        else:
            self.close()
            if not was_saving:
                self.notices.append(f"The records in {self.path.parent} are damaged and could not all be read.")
                self.connection = connections.in_memory()
            else:
                self.connection = self._open(may_set_aside=True) if has_moved else self._start_afresh()
        with suppress(*_TROUBLE), transaction(self.connection):
            self.carry_over(self.connection)

    def _open(self, may_set_aside: bool) -> sqlite3.Connection:
        try:
            db, is_new = connections.open_file(self.path)
        except (*_TROUBLE, ValueError) as error:
            if may_set_aside and connections.is_damage(error):
                return self._start_afresh()
            return self._unsaved(error)
        if is_new and self.backups.offer_latest() and may_set_aside:
            self.notices.append("The records file was missing or empty. The last automatic backup can be restored.")
        self._identity = connections.identity(self.path)
        self._caretaker = Caretaker(self.backups)
        return db

    def _start_afresh(self) -> sqlite3.Connection:
        try:
            now = datetime.fromtimestamp(self.clock())
            aside = new_path(self.path.parent, f"damaged records {now:%Y-%m-%d %H%M%S}", SUFFIX)
            connections.set_aside(self.path, aside)
        except FileNotFoundError:  # Another copy has just done it.
            return self._open(may_set_aside=False)
        except OSError:
            self.notices.append(f"The records in {self.path} are damaged and could not be set aside. {_UNSAVED}")
            return connections.readable_copy(self.backups.latest) or connections.in_memory()
        self.backups.offer_latest()
        offer = "The last automatic backup can be restored." if self.backups.on_offer else "There is no backup yet."
        self.notices.append(f"The records were damaged, so they have been set aside as {aside} and begun anew. {offer}")
        return self._open(may_set_aside=False)

    def _unsaved(self, error: Exception, copy: sqlite3.Connection | None = None) -> sqlite3.Connection:
        if isinstance(error, NewerDatabaseError):
            self.notices.append(
                f"The records in {self.path.parent} are from a newer Feltwork and have been left untouched. "
                f"Update Feltwork to use them. {_UNSAVED}"
            )
            return connections.in_memory()
        cause = _CAUSES.get(connections.code_of(error), "the folder cannot be written to")
        if isinstance(error, OSError) and error.strerror:
            cause += f" ({error.strerror.lower()})"
        self.notices.append(f"Records cannot be saved in {self.path.parent}: {cause}. {_UNSAVED}")
        return copy or connections.readable_copy(self.path) or connections.in_memory()
