"""Opening a database file with care, and setting a damaged one aside."""

import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from game.records import shares
from game.records.schema import NewerDatabaseError, UnsoundDatabaseError, migrate, transaction, version_of

PATIENCE = 10.0
"""Seconds to wait for another running copy to finish writing."""
_UNLOCKED = "mode=ro&immutable=1"
"""Reading that takes no lock and makes no file beside the database."""
_COMPANIONS = ("-wal", "-shm", "-journal")


def connect(path: Path, options: str = "mode=rwc") -> sqlite3.Connection:
    location = path.absolute().as_uri().removeprefix("file:")
    if not location.startswith("///"):  # A Windows share: SQLite wants the server in the path.
        location = f"//{location}"
    return sqlite3.connect(f"file:{location}?{options}", timeout=PATIENCE, isolation_level=None, uri=True)


def wait_for_locks(db: sqlite3.Connection, is_patient: bool) -> None:
    db.execute(f"PRAGMA busy_timeout = {round(PATIENCE * 1000) if is_patient else 20}")


def open_file(path: Path, is_patient: bool = True) -> tuple[sqlite3.Connection, bool]:
    """An up-to-date database to write to, and whether it was made just now."""
    path.parent.mkdir(parents=True, exist_ok=True)
    is_shared = shares.is_marked(path.parent)
    _refuse_newer(path, is_shared)
    db = connect(path)
    try:
        wait_for_locks(db, is_patient)
        if is_shared:
            _roll_back_by_journal(db, path)
        else:
            version_of(db)
            _write_ahead(db, 100 if is_patient else 1)
        is_new = migrate(db) == 0
        if not is_new:
            _check_columns(db)
        return db, is_new
    except BaseException:
        db.close()
        raise


def _refuse_newer(path: Path, is_shared: bool) -> None:
    """Look at the version in a way that writes nothing. Other faults are left for the real opening to find."""
    options = "mode=ro" if _companion(path, "-wal").exists() and not is_shared else _UNLOCKED
    with suppress(sqlite3.Error), closing(connect(path, options)) as db:
        version_of(db)


def _check_columns(db: sqlite3.Connection) -> None:
    query = "SELECT t.name, c.name FROM sqlite_master t, pragma_table_info(t.name) c WHERE t.type = 'table'"
    with closing(in_memory()) as model:
        if not set(model.execute(query)) <= set(db.execute(query)):
            raise UnsoundDatabaseError


def _write_ahead(db: sqlite3.Connection, tries: int) -> None:
    """SQLite does not wait for its lock here, and two copies may be starting together."""
    for tries_left in reversed(range(tries)):
        try:
            db.execute("PRAGMA journal_mode = WAL").fetchall()
            break
        except sqlite3.OperationalError as error:
            if code_of(error) != sqlite3.SQLITE_BUSY or not tries_left:
                raise
            time.sleep(0.02)
    db.execute("PRAGMA synchronous = NORMAL")
    db.execute("PRAGMA wal_autocheckpoint = 10000")  # A backstop: the caretaker does it off the window's thread.
    db.execute("PRAGMA journal_size_limit = 4000000")


def _roll_back_by_journal(db: sqlite3.Connection, path: Path) -> None:
    """Computers share no memory, and a write-ahead log can do without it only while one holds the file alone."""
    if _companion(path, "-wal").exists() or _is_write_ahead(path):
        db.execute("PRAGMA locking_mode = EXCLUSIVE").fetchall()
    version_of(db)
    db.execute("PRAGMA journal_mode = DELETE").fetchall()
    db.execute("PRAGMA locking_mode = NORMAL").fetchall()
    db.execute("PRAGMA synchronous = FULL")


def _is_write_ahead(path: Path) -> bool:
    """SQLite refuses to open such a file without locks, and so tells us without touching it."""
    try:
        with closing(connect(path, "mode=ro&nolock=1")) as db:
            db.execute("PRAGMA schema_version").fetchall()
    except sqlite3.Error as error:
        return code_of(error) == sqlite3.SQLITE_CANTOPEN
    return False


def in_memory(source: sqlite3.Connection | None = None) -> sqlite3.Connection:
    """An up-to-date database in memory: a copy of `source`, or else empty."""
    db = sqlite3.connect(":memory:", isolation_level=None)
    try:
        if source:
            with transaction(source, "DEFERRED"):  # Copying would wait for ever for a lock that it did not hold.
                version_of(source)
                source.backup(db)
        migrate(db)
    except BaseException:
        db.close()
        raise
    return db


def readable_copy(path: Path, is_shared: bool = False) -> sqlite3.Connection | None:
    """A file's contents in memory, even from a folder that cannot be written to."""
    can_lock = not (is_shared and _is_write_ahead(path))  # A write-ahead log's locks need shared memory.
    for options in ("mode=ro", _UNLOCKED) if can_lock else (_UNLOCKED,):
        with suppress(sqlite3.Error, NewerDatabaseError, ValueError), closing(connect(path, options)) as source:
            wait_for_locks(source, False)
            return in_memory(source)
    return None


def code_of(error: BaseException) -> int:
    """SQLite's primary result code, or 0."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def is_damage(error: BaseException) -> bool:
    return (
        code_of(error) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)
        or isinstance(error, UnsoundDatabaseError | UnicodeDecodeError)
        or str(error).startswith(("Could not decode to UTF-8", "unsupported file format"))
    )


def is_sound(db: sqlite3.Connection) -> bool:
    """Read the whole database to find out. This is slow."""
    try:
        return bool(db.execute("PRAGMA quick_check(1)").fetchone() == ("ok",))
    except (sqlite3.DatabaseError, UnicodeDecodeError) as error:
        return not is_damage(error)


def identity(path: Path) -> int | None:
    """What stays the same while this is the same file."""
    try:
        return path.stat().st_ino
    except OSError:
        return None


def set_aside(path: Path, new: Path) -> None:
    """Rename a database together with its journals, which may hold its last changes."""
    path.rename(new)
    for suffix in _COMPANIONS:
        with suppress(FileNotFoundError):
            _companion(path, suffix).rename(_companion(new, suffix))


def _companion(path: Path, suffix: str) -> Path:
    return path.with_name(path.name + suffix)
