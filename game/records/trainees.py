"""Trainees, with their bankrolls and milestones."""

import sqlite3
import unicodedata
import uuid
from collections import Counter
from typing import NamedTuple

from game.records import tallies
from game.records.database import Database
from game.rules.errors import FeltworkError
from game.rules.money import Cents

LONGEST_NAME = 80

SET_BANKROLL = "INSERT OR REPLACE INTO bankrolls SELECT id, ?, ? FROM trainees WHERE id = ?"


class Trainee(NamedTuple):
    id: str
    name: str
    created: float
    has_namesake: bool = False

    @property
    def tag(self) -> str:
        """A short code that is the same on every computer."""
        return self.id[:4].upper()

    @property
    def file_title(self) -> str:
        """What their files are named after."""
        return f"{self.name[:24]} {self.tag}"

    @property
    def label(self) -> str:
        """The name to show: with the tag where another trainee has the same name."""
        return f"{self.name} #{self.tag}" if self.has_namesake else self.name


def clean_name(name: str) -> str:
    """A name in any script, on one line. Raises FeltworkError."""
    kept = (c for c in name if c.isspace() or unicodedata.category(c) not in ("Cc", "Cs"))
    name = " ".join(unicodedata.normalize("NFC", "".join(kept)).split())
    if all(unicodedata.category(c) in ("Cf", "Zs") for c in name):
        raise FeltworkError("A trainee needs a name.")
    if len(name) > LONGEST_NAME:
        raise FeltworkError(f"A name has at most {LONGEST_NAME} characters, and this one has {len(name)}.")
    return name


class Trainees:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._last_seen: list[tuple[str, str, float, float]] = []
        database.carry_over = self._carry_over
        self.all()

    def all(self) -> list[Trainee]:
        """In order of name."""
        rows = self._last_seen = self._database.rows("SELECT id, name, created, named FROM trainees")
        names = Counter(name.casefold() for _, name, _, _ in rows)
        trainees = [Trainee(id, name, created, names[name.casefold()] > 1) for id, name, created, _ in rows]
        return sorted(trainees, key=lambda each: (unicodedata.normalize("NFKD", each.name.casefold()), each.created))

    def get(self, trainee_id: str) -> Trainee | None:
        return next((trainee for trainee in self.all() if trainee.id == trainee_id), None)

    def require(self, trainee_id: str) -> Trainee:
        if trainee := self.get(trainee_id):
            return trainee
        raise FeltworkError("That trainee is no longer in the records.")

    def named(self, text: str) -> Trainee:
        """By name in any letter case, by code, or by both. Raises FeltworkError."""
        wanted, everyone = clean_name(text).casefold(), self.all()
        found = [
            each
            for each in everyone
            if wanted in (each.name.casefold(), f"#{each.tag}".casefold(), f"{each.name} #{each.tag}".casefold())
        ]
        if len(found) == 1:
            return found[0]
        labels = ", ".join(f'"{each.label}"' for each in found or everyone)
        if found:
            raise FeltworkError(f"more than one trainee is named {text}; choose from {labels}")
        raise FeltworkError(f"there is no trainee named {text}; the records have {labels or 'nobody yet'}")

    def add(self, name: str) -> Trainee:
        trainee_id, now = str(uuid.uuid4()), self._database.clock()
        self._database.change("INSERT INTO trainees VALUES (?, ?, ?, ?)", trainee_id, clean_name(name), now, now)
        return self.require(trainee_id)

    def rename(self, trainee_id: str, name: str) -> Trainee:
        statement = "UPDATE trainees SET name = ?, named = max(?, named + 0.001) WHERE id = ?"
        self._database.change(statement, clean_name(name), self._database.clock(), trainee_id)
        return self.require(trainee_id)

    def has_a_record(self, trainee_id: str) -> bool:
        """Whether anything but the name is kept for them."""
        tables = ("sittings", "bankrolls", "milestones")
        return any(
            self._database.rows(f"SELECT 1 FROM {each} WHERE trainee = ? LIMIT 1", trainee_id) for each in tables
        )

    def remove(self, trainee_id: str) -> None:
        """Forget a trainee and all that they did."""

        def forget(db: sqlite3.Connection) -> None:
            theirs = "sitting IN (SELECT number FROM sittings WHERE trainee = ?)"
            for table in ("attempts", "rounds", "exams", "exam_checks"):
                db.execute(f"DELETE FROM {table} WHERE {theirs}", (trainee_id,))
            for table in ("sittings", "bankrolls", "milestones", *tallies.TABLES):
                db.execute(f"DELETE FROM {table} WHERE trainee = ?", (trainee_id,))
            db.execute("DELETE FROM trainees WHERE id = ?", (trainee_id,))

        self._database.write(forget)
        self.all()

    def _carry_over(self, db: sqlite3.Connection) -> None:
        db.executemany("INSERT OR IGNORE INTO trainees VALUES (?, ?, ?, ?)", self._last_seen)


class Bankrolls:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, trainee_id: str) -> Cents | None:
        rows = self._database.rows("SELECT cents FROM bankrolls WHERE trainee = ?", trainee_id)
        return rows[0][0] if rows else None

    def set(self, trainee_id: str, cents: Cents) -> None:
        self._database.change(SET_BANKROLL, cents, self._database.clock(), trainee_id)


class Milestones:
    """Things that a trainee does once in a game, such as its "lesson"."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def reach(self, trainee_id: str, game: str, name: str) -> None:
        statement = "INSERT OR IGNORE INTO milestones SELECT id, ?, ?, ? FROM trainees WHERE id = ?"
        self._database.change(statement, game, name, self._database.clock(), trainee_id)

    def reached(self, trainee_id: str, game: str) -> set[str]:
        rows = self._database.rows("SELECT name FROM milestones WHERE trainee = ? AND game = ?", trainee_id, game)
        return {name for (name,) in rows}
