"""Trainees, with their bankrolls and milestones."""

import sqlite3
import unicodedata
import uuid
from collections import Counter
from functools import partial
from typing import Any, NamedTuple

from game.records import holdings, tallies
from game.records.database import Database
from game.rules.errors import FeltworkError
from game.rules.money import Cents

LONGEST_NAME = 80
NAMELESS = "Trainee"
"""The name of someone who has not given one."""
_WHO_IS_WHO = ("trainees", "merges", "senders")
"""The tables that carry over to a new database after damage, so that imports still land on the right rows."""


class Trainee(NamedTuple):
    id: str
    name: str
    created: float
    has_namesake: bool = False
    is_listed: bool = False
    """Whether the name was taken from a trainer's class list. Its time of naming is 0, so that the trainer's wins."""

    @property
    def is_nameless(self) -> bool:
        return self.name == NAMELESS

    @property
    def tag(self) -> str:
        """A short code that is the same on every computer."""
        return tag_of(self.id)

    @property
    def file_title(self) -> str:
        """What their files are named after."""
        return f"{self.name[:24]} {self.tag}"

    @property
    def label(self) -> str:
        """The name to show: with the tag where another trainee has the same name."""
        return f"{self.name} #{self.tag}" if self.has_namesake else self.name


def tag_of(trainee_id: str) -> str:
    return trainee_id[:4].upper()


def new_id() -> str:
    return str(uuid.uuid4())


def clean_name(name: str) -> str:
    """A name in any script, on one line. Raises FeltworkError."""
    kept = (c for c in name if c.isspace() or unicodedata.category(c) not in ("Cc", "Cs"))
    name = " ".join(unicodedata.normalize("NFC", "".join(kept)).split())
    if all(unicodedata.category(c) in ("Cf", "Zs") for c in name):
        raise FeltworkError("A trainee needs a name.")
    if len(name) > LONGEST_NAME:
        raise FeltworkError(f"A name has at most {LONGEST_NAME} characters, and this one has {len(name)}.")
    return name


def add_listed(db: sqlite3.Connection, trainee_id: str, name: str, now: float) -> None:
    """Someone who is here already stays as they are, but a newer list corrects the name that an older one gave."""
    values = {"id": trainee_id, "name": clean_name(name), "now": now}
    db.execute("INSERT INTO trainees SELECT :id, :name, :now, 0 WHERE :id NOT IN (SELECT id FROM people)", values)
    db.execute("UPDATE trainees SET name = :name WHERE id = :id AND named = 0", values)


def is_blank(db: sqlite3.Connection, trainee_id: str) -> bool:
    """Whether nothing but the name is kept for them."""
    tables = ("sittings", "bankrolls", "milestones")
    return not any(db.execute(f"SELECT 1 FROM {each} WHERE trainee = ?", (trainee_id,)).fetchone() for each in tables)


def forget(db: sqlite3.Connection, trainee_id: str) -> None:
    """A row, with all who were merged into it and all that they did."""
    theirs = "sitting IN (SELECT number FROM sittings WHERE trainee = ?)"
    for table in holdings.PARTS:
        db.execute(f"DELETE FROM {table} WHERE {theirs}", (trainee_id,))
    people = [(person,) for person in holdings.members(db, trainee_id)]
    for table in ("sittings", "bankrolls", "milestones", "senders", *tallies.TABLES):
        db.executemany(f"DELETE FROM {table} WHERE trainee = ?", people)
    for table in ("trainees", "merges"):
        db.executemany(f"DELETE FROM {table} WHERE id = ?", people)


class Trainees:
    def __init__(self, database: Database) -> None:
        self._database = database
        self._last_seen: dict[str, list[Any]] = {}
        database.carry_over = self._carry_over
        self.all()

    def all(self) -> list[Trainee]:
        """In order of name. It also notes who is who, to carry over to a new database after damage."""
        self._last_seen = self._database.read(
            lambda db: {table: db.execute(f"SELECT * FROM {table}").fetchall() for table in _WHO_IS_WHO}
        )
        rows = [row[:4] for row in self._last_seen["trainees"]]
        names = Counter(name.casefold() for _, name, _, _ in rows)
        trainees = [Trainee(id, name, made, names[name.casefold()] > 1, not named) for id, name, made, named in rows]
        return sorted(trainees, key=lambda each: (unicodedata.normalize("NFKD", each.name.casefold()), each.created))

    def get(self, trainee_id: str) -> Trainee | None:
        """For someone who was merged into another row, that row."""
        row = self._database.read(partial(holdings.row_of, person=trainee_id))
        return next((trainee for trainee in self.all() if trainee.id == row), None)

    def at_the_computer(self, chosen_id: str) -> Trainee | None:
        """The trainee who was chosen. Failing that, one who began here: never one who came by an import."""
        if chosen := self.get(chosen_id):
            return chosen
        imported = {id for (id,) in self._database.rows("SELECT trainee FROM senders WHERE made_the_row")}
        local = [each for each in self.all() if each.id not in imported]
        return min(local, key=lambda each: (each.is_listed, each.created), default=None)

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
        trainee_id, now = new_id(), self._database.clock()
        self._database.change("INSERT INTO trainees VALUES (?, ?, ?, ?)", trainee_id, clean_name(name), now, now)
        return self.require(trainee_id)

    def add_listed(self, trainee_id: str, name: str) -> Trainee:
        """Add someone from a trainer's class list, under the trainer's id for them. Doing it twice does no harm."""
        self._database.write(partial(add_listed, trainee_id=trainee_id, name=name, now=self._database.clock()))
        return self.require(trainee_id)

    def rename(self, trainee_id: str, name: str) -> Trainee:
        statement = "UPDATE trainees SET name = ?, named = max(?, named + 0.001) WHERE id = ?"
        self._database.change(statement, clean_name(name), self._database.clock(), trainee_id)
        return self.require(trainee_id)

    def has_a_record(self, trainee_id: str) -> bool:
        """Whether anything but the name is kept for them."""
        return not self._database.read(partial(is_blank, trainee_id=trainee_id))

    def is_unused(self, trainee: Trainee) -> bool:
        """Whether they have given no name and done nothing, like the trainee that a first start makes."""
        return trainee.is_nameless and not self.has_a_record(trainee.id)

    def all_but_unused(self) -> list[Trainee]:
        return [each for each in self.all() if not self.is_unused(each)]

    def remove(self, trainee_id: str) -> None:
        """Forget a trainee and all that they did."""
        self._database.write(partial(forget, trainee_id=trainee_id))
        self.all()

    def _carry_over(self, db: sqlite3.Connection) -> None:
        for table, rows in self._last_seen.items():
            for row in rows:
                db.execute(f"INSERT OR IGNORE INTO {table} VALUES ({', '.join('?' * len(row))})", row)


class Bankrolls:
    def __init__(self, database: Database) -> None:
        self._database = database

    def get(self, trainee_id: str) -> Cents | None:
        rows = self._database.rows("SELECT cents FROM bankrolls WHERE trainee = ?", trainee_id)
        return rows[0][0] if rows else None

    def top_up(self, trainee_id: str, cents: Cents) -> Cents:
        """Bring a bankroll up to `cents`, and return it. Another running copy may have won more meanwhile."""
        statement = """INSERT OR REPLACE INTO bankrolls SELECT id, ?, ? FROM trainees
                       WHERE id = ? AND ? > ifnull((SELECT cents FROM bankrolls WHERE trainee = id), -1)"""
        self._database.change(statement, cents, self._database.clock(), trainee_id, cents)
        return self.get(trainee_id) or cents


class Milestones:
    """Things that a trainee does once in a game, such as its "lesson"."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def reach(self, trainee_id: str, game: str, name: str) -> None:
        statement = "INSERT OR IGNORE INTO milestones SELECT id, ?, ?, ? FROM trainees WHERE id = ?"
        self._database.change(statement, game, name, self._database.clock(), trainee_id)

    def reached(self, trainee_id: str, game: str) -> set[str]:
        query = f"SELECT name FROM milestones WHERE trainee IN ({holdings.MEMBERS}) AND game = ?"
        return {name for (name,) in self._database.rows(query, trainee_id, game)}
