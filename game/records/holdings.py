"""Who holds which sitting, and handing one over.

A row of the class is one person, or several after a merge. `sittings.trainee` is always the row. Where that is not
the whole story, `claims` names each person in the row who brought the sitting. Two rows may each hold a copy of one
sitting, from before a data folder was copied. The second has an id of its own, and `original` is the first's.
"""

import sqlite3
import uuid
from collections.abc import Collection
from typing import Any, NamedTuple

PARTS = ("attempts", "rounds", "exams", "exam_checks", "moves", "claims")
"""The tables whose rows belong to a sitting."""
MEMBERS = """WITH RECURSIVE members (id) AS (SELECT ? UNION SELECT m.id FROM merges m JOIN members ON kept = members.id)
    SELECT id FROM members"""
"""A query for a person and all who were merged into them."""

_HEADING = "mode, game, table_name, level, seed, began, ended, summary, passed"
_FINISH = "UPDATE sittings SET ended = ?, summary = ?, passed = ? WHERE number = ? AND ? > ifnull(ended, -1)"
_FINISH_EXAM = """ON CONFLICT (sitting) DO UPDATE
    SET score = excluded.score, seconds = excluded.seconds, sections = excluded.sections, errors = excluded.errors,
        paper = excluded.paper
    WHERE score IS NULL AND (excluded.score IS NOT NULL OR excluded.seconds > seconds)"""
_KEEP_LATER_MOVE = """ON CONFLICT (sitting, former) DO UPDATE
    SET name = excluded.name, at = excluded.at WHERE excluded.at > at"""


class Held(NamedTuple):
    number: int
    row: str


class Added(NamedTuple):
    attempts: int
    rounds: int


def row_of(db: sqlite3.Connection, person: str) -> str:
    """The row that a person is shown in: their own, unless they were merged into another."""
    seen = set()
    while person not in seen and (merge := db.execute("SELECT kept FROM merges WHERE id = ?", (person,)).fetchone()):
        seen.add(person)
        person = merge[0]
    return person


def members(db: sqlite3.Connection, person: str) -> list[str]:
    return [id for (id,) in db.execute(MEMBERS, (person,))]


def note_merge(db: sqlite3.Connection, person: str, kept: str, at: float) -> None:
    """Take away a person's row, and show them in another. Their sittings are not moved."""
    db.execute("INSERT INTO merges SELECT *, ?, ? FROM trainees WHERE id = ?", (kept, at, person))
    db.execute("DELETE FROM trainees WHERE id = ?", (person,))


def sittings_in(db: sqlite3.Connection, row: str) -> dict[str, int]:
    """The number of each, by the id that it was first given."""
    return dict(db.execute("SELECT ifnull(original, id), number FROM sittings WHERE trainee = ? ORDER BY 2", (row,)))


def sittings_of(db: sqlite3.Connection, person: str) -> dict[str, int]:
    """The person's own, out of those in their row."""
    row = row_of(db, person)
    return {id: number for id, number in sittings_in(db, row).items() if person in owners(db, Held(number, row))}


def copies(db: sqlite3.Connection, sitting_id: str) -> list[Held]:
    query = "SELECT number, trainee FROM sittings WHERE id = :id OR original = :id"
    return [Held(*row) for row in db.execute(query, {"id": sitting_id})]


def owners(db: sqlite3.Connection, held: Held) -> set[str]:
    return {id for (id,) in db.execute("SELECT trainee FROM claims WHERE sitting = ?", (held.number,))} or {held.row}


def set_owners(db: sqlite3.Connection, number: int, row: str, people: Collection[str]) -> None:
    """Put a sitting in a row, as these people's."""
    db.execute("UPDATE sittings SET trainee = :row WHERE number = :n AND trainee != :row", {"row": row, "n": number})
    db.execute("DELETE FROM claims WHERE sitting = ?", (number,))
    if set(people) != {row}:
        db.executemany("INSERT INTO claims VALUES (?, ?)", [(number, person) for person in people])


def give(source: sqlite3.Connection, theirs: int, db: sqlite3.Connection, person: str) -> Added:
    """See that a person has all of a sitting, which stays where it was too. The two databases may be one."""
    query = f"SELECT ifnull(original, id), {_HEADING} FROM sittings WHERE number = ?"
    sitting_id, *heading = source.execute(query, (theirs,)).fetchone()
    row, everywhere = row_of(db, person), copies(db, sitting_id)
    if held := next((each for each in everywhere if each.row == row), None):
        if person not in (people := owners(db, held)):
            set_owners(db, held.number, row, people | {person})
        return _complete(source, theirs, db, held.number)
    ids = (str(uuid.uuid4()), sitting_id) if everywhere else (sitting_id, None)
    statement = f"INSERT INTO sittings (id, original, trainee, {_HEADING}) VALUES (?, ?, ?{', ?' * len(heading)})"
    ours = db.execute(statement, (*ids, row, *heading)).lastrowid
    assert ours is not None
    set_owners(db, ours, row, [person])
    return _complete(source, theirs, db, ours)


def hand_over(db: sqlite3.Connection, number: int, row: str, people: Collection[str]) -> None:
    """Move a sitting into a row, as these people's. If the row has a copy of it, the two become one."""
    (sitting_id,) = db.execute("SELECT ifnull(original, id) FROM sittings WHERE number = ?", (number,)).fetchone()
    if twin := next((each for each in copies(db, sitting_id) if each.row == row and each.number != number), None):
        _complete(db, number, db, twin.number)
        set_owners(db, twin.number, row, owners(db, twin) | set(people))
        for table in PARTS:
            db.execute(f"DELETE FROM {table} WHERE sitting = ?", (number,))
        db.execute("DELETE FROM sittings WHERE number = ?", (number,))
    else:
        set_owners(db, number, row, people)


def size_of(db: sqlite3.Connection, number: int) -> tuple[int, int]:
    """How many answers and rounds a sitting holds."""
    query = "SELECT (SELECT count(*) FROM attempts WHERE sitting = :n), count(*) FROM rounds WHERE sitting = :n"
    attempts, rounds = db.execute(query, {"n": number}).fetchone()
    return attempts, rounds


def _complete(source: sqlite3.Connection, theirs: int, db: sqlite3.Connection, ours: int) -> Added:
    """A finished sitting replaces itself unfinished, and the rest is only added."""

    def add(table: str, on_conflict: str = "ON CONFLICT DO NOTHING") -> int:
        found = source.execute(f"SELECT * FROM {table} WHERE sitting = ?", (theirs,))
        rows: list[Any] = [(ours, *row[1:]) for row in found]
        places = ", ".join("?" * len(found.description))
        return db.executemany(f"INSERT INTO {table} VALUES ({places}) {on_conflict}", rows).rowcount

    ending = source.execute("SELECT ended, summary, passed FROM sittings WHERE number = ?", (theirs,)).fetchone()
    db.execute(_FINISH, (*ending, ours, ending[0]))
    if add("exams", _FINISH_EXAM):
        db.execute("DELETE FROM exam_checks WHERE sitting = ?", (ours,))
        add("exam_checks")
    add("moves", _KEEP_LATER_MOVE)
    return Added(add("attempts"), add("rounds"))
