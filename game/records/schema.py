"""The database's tables, and how an older database is brought up to date."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager

from game.records import tallies

APPLICATION_ID = 0x46454C54
"""FELT, which marks a database as ours."""

# Times are Unix seconds, days are local dates as ordinals, and money is cents.
_VERSION_1 = """
CREATE TABLE trainees (
    id TEXT PRIMARY KEY, name TEXT NOT NULL, created REAL NOT NULL, named REAL NOT NULL
) WITHOUT ROWID;
CREATE TABLE bankrolls (trainee TEXT PRIMARY KEY, cents INTEGER NOT NULL, at REAL NOT NULL) WITHOUT ROWID;
CREATE TABLE milestones (
    trainee TEXT, game TEXT, name TEXT, at REAL NOT NULL, PRIMARY KEY (trainee, game, name)
) WITHOUT ROWID;
CREATE TABLE sittings (
    number INTEGER PRIMARY KEY, id TEXT NOT NULL UNIQUE, trainee TEXT NOT NULL, mode TEXT NOT NULL,
    game TEXT NOT NULL, table_name TEXT NOT NULL, level TEXT NOT NULL, seed TEXT, began REAL NOT NULL,
    ended REAL, summary TEXT NOT NULL DEFAULT '{}', passed INTEGER
);
CREATE INDEX sittings_by_trainee ON sittings (trainee, began);
CREATE TABLE attempts (
    sitting INTEGER, place INTEGER, at REAL NOT NULL, day INTEGER NOT NULL, game TEXT NOT NULL, skill TEXT NOT NULL,
    correct INTEGER NOT NULL, seconds REAL NOT NULL, slip TEXT NOT NULL, mispaid INTEGER NOT NULL,
    PRIMARY KEY (sitting, place)
) WITHOUT ROWID;
CREATE TABLE rounds (
    sitting INTEGER NOT NULL, place INTEGER NOT NULL, at REAL NOT NULL, net INTEGER NOT NULL, noted BLOB NOT NULL,
    UNIQUE (sitting, place)
);
CREATE TABLE exams (
    sitting INTEGER PRIMARY KEY, title TEXT NOT NULL, fingerprint TEXT NOT NULL, pass_mark REAL NOT NULL,
    time_limit REAL NOT NULL, score REAL, seconds REAL NOT NULL, sections TEXT NOT NULL, errors TEXT NOT NULL
);
CREATE TABLE meter_changes (
    number INTEGER PRIMARY KEY, meter TEXT NOT NULL, at REAL NOT NULL, before INTEGER NOT NULL,
    after INTEGER NOT NULL, reason TEXT NOT NULL
);
CREATE INDEX meter_changes_by_meter ON meter_changes (meter);
CREATE TABLE skill_tallies (
    trainee TEXT, game TEXT, skill TEXT, tries INTEGER NOT NULL, recent TEXT NOT NULL, seconds TEXT NOT NULL,
    last_at REAL NOT NULL, stability REAL NOT NULL, difficulty REAL NOT NULL, reviewed INTEGER NOT NULL,
    due INTEGER NOT NULL, PRIMARY KEY (trainee, game, skill)
) WITHOUT ROWID;
CREATE TABLE day_tallies (
    trainee TEXT, game TEXT, day INTEGER, tries INTEGER NOT NULL, correct INTEGER NOT NULL, timed INTEGER NOT NULL,
    seconds REAL NOT NULL, PRIMARY KEY (trainee, game, day)
) WITHOUT ROWID;
CREATE TABLE slip_tallies (
    trainee TEXT, game TEXT, slip TEXT, times INTEGER NOT NULL, last_at REAL NOT NULL,
    PRIMARY KEY (trainee, game, slip)
) WITHOUT ROWID
"""

# An attempt's facts are null if it was stored before this.
_VERSION_2 = """
ALTER TABLE attempts ADD side TEXT;
ALTER TABLE attempts ADD awkward INTEGER;
ALTER TABLE attempts ADD covered INTEGER;
ALTER TABLE attempts ADD counted INTEGER;
DROP TABLE skill_tallies;
CREATE TABLE skill_tallies (
    trainee TEXT, game TEXT, skill TEXT, tries INTEGER NOT NULL, recent TEXT NOT NULL, seconds TEXT NOT NULL,
    last_at REAL NOT NULL, stability REAL NOT NULL, difficulty REAL NOT NULL, reviewed INTEGER NOT NULL,
    due INTEGER NOT NULL, run INTEGER NOT NULL, sides TEXT NOT NULL, awkward INTEGER NOT NULL,
    covered INTEGER NOT NULL, first_right INTEGER NOT NULL, last_right INTEGER NOT NULL, former_pace REAL NOT NULL,
    PRIMARY KEY (trainee, game, skill)
) WITHOUT ROWID
"""

# An exam's paper is JSON, and null if it was taken before this. Its check is never exported.
# holdings.py explains `original`, `merges` and `claims`. A move says whose a sitting was before its trainee took a name
# from the class list. A sender is the id on the first file imported for a person, and the name on the newest.
_VERSION_3 = """
ALTER TABLE attempts ADD given TEXT;
ALTER TABLE exams ADD paper TEXT;
CREATE TABLE exam_checks (sitting INTEGER PRIMARY KEY, found TEXT NOT NULL);
ALTER TABLE sittings ADD original TEXT;
CREATE INDEX sittings_by_original ON sittings (original) WHERE original IS NOT NULL;
CREATE TABLE merges (
    id TEXT PRIMARY KEY, name TEXT NOT NULL, created REAL NOT NULL, named REAL NOT NULL, kept TEXT NOT NULL,
    at REAL NOT NULL
) WITHOUT ROWID;
CREATE VIEW people AS SELECT * FROM trainees UNION ALL SELECT id, name, created, named FROM merges;
CREATE TABLE claims (sitting INTEGER, trainee TEXT, PRIMARY KEY (sitting, trainee)) WITHOUT ROWID;
CREATE TABLE moves (
    sitting INTEGER, former TEXT, name TEXT NOT NULL, at REAL NOT NULL, PRIMARY KEY (sitting, former)
) WITHOUT ROWID;
CREATE TABLE senders (
    trainee TEXT PRIMARY KEY, id TEXT NOT NULL, name TEXT NOT NULL, named REAL NOT NULL, made_the_row INTEGER NOT NULL
) WITHOUT ROWID
"""

MIGRATIONS = [_VERSION_1, _VERSION_2, _VERSION_3]
"""Entry N takes a database from version N to N + 1. Add to the end; never edit one that has been released."""


class NewerDatabaseError(Exception):
    """A later version of Feltwork wrote this database."""


class UnsoundDatabaseError(sqlite3.DatabaseError):
    """SQLite can open the file, but it does not hold Feltwork's records whole."""


@contextmanager
def transaction(db: sqlite3.Connection, kind: str = "IMMEDIATE") -> Iterator[None]:
    """All or nothing. An immediate one takes the write lock first, so what it reads cannot go stale."""
    db.execute(f"BEGIN {kind}")
    try:
        yield
        db.execute("COMMIT")
    except BaseException:
        db.rollback()
        raise


def version_of(db: sqlite3.Connection) -> int:
    """0 for an empty database. Raises if it is newer, or not ours."""
    version, owner, tables = db.execute(
        "SELECT *, (SELECT count(*) FROM sqlite_master) FROM pragma_user_version, pragma_application_id"
    ).fetchone()
    if version > len(MIGRATIONS):
        raise NewerDatabaseError
    if (version or tables) and (owner != APPLICATION_ID or version < 1):
        raise UnsoundDatabaseError
    return int(version)


def migrate(db: sqlite3.Connection) -> int:
    """Bring a database up to date in one transaction, and return the version that it had."""
    if version_of(db) == len(MIGRATIONS):
        return len(MIGRATIONS)
    with transaction(db):
        version = version_of(db)
        for script in MIGRATIONS[version:]:
            for statement in script.split(";"):
                db.execute(statement)
        _rebuild_tallies(db)
        db.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        db.execute(f"PRAGMA user_version = {len(MIGRATIONS)}")
    return version


def _rebuild_tallies(db: sqlite3.Connection) -> None:
    try:
        for (trainee_id,) in db.execute("SELECT id FROM trainees").fetchall():
            tallies.rebuild(db, trainee_id)
    except (TypeError, ValueError, OverflowError):  # Damage that SQLite does not notice can give any value.
        raise UnsoundDatabaseError from None
