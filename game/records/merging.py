"""Adding one database's record of a trainee to another. Doing it twice changes nothing."""

import sqlite3
from typing import Any, NamedTuple

from game.records import tallies
from game.rules.errors import FeltworkError


class Merged(NamedTuple):
    """What a merge added."""

    is_new_trainee: bool
    sittings: int
    attempts: int
    rounds: int
    exams: int
    changed: bool


_PERSONAL = {
    "SELECT * FROM trainees WHERE id = ?": """INSERT INTO trainees VALUES (?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET name = excluded.name, named = excluded.named WHERE excluded.named > named""",
    "SELECT * FROM bankrolls WHERE trainee = ?": """INSERT INTO bankrolls VALUES (?, ?, ?)
        ON CONFLICT (trainee) DO UPDATE SET cents = excluded.cents, at = excluded.at WHERE excluded.at > at""",
    "SELECT * FROM milestones WHERE trainee = ?": "INSERT OR IGNORE INTO milestones VALUES (?, ?, ?, ?)",
}
_ADD_SITTING = """INSERT INTO sittings VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE
    SET ended = excluded.ended, summary = excluded.summary, passed = excluded.passed
    WHERE excluded.ended > ifnull(ended, -1)"""
_ADD_ATTEMPT = f"INSERT OR IGNORE {tallies.INTO_ATTEMPTS}"
_ADD_ROUND = "INSERT OR IGNORE INTO rounds VALUES (?, ?, ?, ?, ?)"
_ADD_EXAM = """INSERT INTO exams VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (sitting) DO UPDATE
    SET score = excluded.score, seconds = excluded.seconds, sections = excluded.sections, errors = excluded.errors,
        paper = excluded.paper
    WHERE score IS NULL AND (excluded.score IS NOT NULL OR excluded.seconds > seconds)"""


def merge_trainee(source: sqlite3.Connection, db: sqlite3.Connection, trainee_id: str) -> Merged:
    """The later name and bankroll win, a finished sitting replaces itself unfinished, and the rest is only added."""
    key, changes = (trainee_id,), db.total_changes
    before = _counts(db)
    for query, statement in _PERSONAL.items():
        db.executemany(statement, source.execute(query, key))
    attempts = rounds = 0
    for theirs, *sitting in source.execute("SELECT * FROM sittings WHERE trainee = ? ORDER BY number", key):
        db.execute(_ADD_SITTING, sitting)
        ours, owner = db.execute("SELECT number, trainee FROM sittings WHERE id = ?", sitting[:1]).fetchone()
        if owner != trainee_id:
            raise FeltworkError("That record holds a sitting that belongs to another trainee, so it was not taken in.")
        attempts += db.executemany(_ADD_ATTEMPT, _renumbered(source, "attempts", theirs, ours)).rowcount
        rounds += db.executemany(_ADD_ROUND, _renumbered(source, "rounds", theirs, ours)).rowcount
        db.executemany(_ADD_EXAM, _renumbered(source, "exams", theirs, ours))
    if attempts:
        tallies.rebuild(db, trainee_id)
    trainees, sittings, exams = (now - then for now, then in zip(_counts(db), before, strict=True))
    return Merged(bool(trainees), sittings, attempts, rounds, exams, db.total_changes > changes)


def _renumbered(source: sqlite3.Connection, table: str, theirs: int, ours: int) -> list[tuple[Any, ...]]:
    return [(ours, *row[1:]) for row in source.execute(f"SELECT * FROM {table} WHERE sitting = ?", (theirs,))]


def _counts(db: sqlite3.Connection) -> list[int]:
    return [db.execute(f"SELECT count(*) FROM {table}").fetchone()[0] for table in ("trainees", "sittings", "exams")]
