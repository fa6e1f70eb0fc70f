"""Writing a sitting down as it goes."""

from __future__ import annotations

import json
import sqlite3
import uuid
import zlib
from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, TypeAlias

from game.records import holdings, meters, tallies
from game.records.database import Database
from game.rules.money import Cents
from game.training.attempts import Attempt
from game.training.scheduling import day_of, scheduler

if TYPE_CHECKING:
    from game.rules.jackpots import MeterChange
    from game.rules.table import Table

MODES = ("deal", "play", "quiz", "exam")
AUDITION = "audition"
_ANSWERS_IN_HAND = 2000
"""So many of a sitting's last answers are kept in memory too, to be written again if the database is damaged."""

_ADD_TO_BANKROLL = """INSERT INTO bankrolls SELECT id, :bankroll, :at FROM trainees WHERE id = :trainee
    ON CONFLICT (trainee) DO UPDATE SET cents = max(0, cents + :net), at = max(:at, at + 0.001)"""

SittingSummary: TypeAlias = Mapping[str, str | int | float | bool]


def packed(text: str) -> bytes:
    return zlib.compress(text.encode("utf-8", "replace"), 9) if text else b""


def unpacked(data: bytes) -> str:
    """A round's text. A damaged round has none, like a void one, so that it cannot hold up an export."""
    try:
        return zlib.decompress(data).decode()
    except zlib.error:
        return ""


def storable(text: str) -> str:
    """Text without the stray surrogates that a file's name can bring, which SQLite refuses."""
    return text.encode("utf-8", "replace").decode()


def _row_holding(db: sqlite3.Connection, sitting: int) -> str:
    """Another running copy may have merged the trainee into someone else since the sitting began."""
    return str(db.execute("SELECT trainee FROM sittings WHERE number = ?", (sitting,)).fetchone()[0])


class SittingLog:
    """Nothing is stored until the first answer or round. When a call returns, what it was given is safe."""

    def __init__(
        self, database: Database, trainee_id: str, mode: str, table: Table, level: str, seed: int | None
    ) -> None:
        if mode not in MODES:
            raise ValueError(f"{mode} is not one of {MODES}")
        scheduler()  # Imported now, so that the first answer is as quick as the rest.
        self.id = str(uuid.uuid4())
        self.began = database.clock()
        self._database = database
        self._trainee_id = trainee_id
        self._table = table
        self._heading = mode, table.game.id, storable(table.name), level, None if seed is None else str(seed)
        self._attempts: list[tuple[Attempt, float]] = []
        self._forgotten = 0
        """How many saved answers come before those in `_attempts`."""
        self._rounds = 0

    def attempt(self, attempt: Attempt) -> None:
        seconds = round(max(attempt.seconds, 0.001), 3) if attempt.seconds > 0 else 0
        self._attempts.append((attempt._replace(seconds=float(seconds)), self._database.clock()))
        self._save()
        if len(self._attempts) > _ANSWERS_IN_HAND and self._database.is_saving:
            del self._attempts[0]
            self._forgotten += 1

    def round(
        self,
        noted_round_text: str,
        net: Cents = 0,
        bankroll: Cents | None = None,
        meter_changes: Sequence[MeterChange] = (),
    ) -> Cents | None:
        """Save a round with its changes to the bankroll and meters, all or none. A void round has no text.

        `bankroll` is what the player makes it after the round, or None if the round was not played with it. Another
        copy may have moved the saved one, so that gains `net`, and is returned.
        """
        now, place, noted = self._database.clock(), self._rounds, packed(noted_round_text)
        self._rounds += 1
        saved = bankroll

        def save(db: sqlite3.Connection, sitting: int) -> None:
            nonlocal saved
            row = sitting, place, now, net, noted
            if db.execute("INSERT OR IGNORE INTO rounds VALUES (?, ?, ?, ?, ?)", row).rowcount:
                meters.apply_changes(db, self._table, meter_changes, now)
                if bankroll is not None:
                    whose = {"trainee": _row_holding(db, sitting)}
                    db.execute(_ADD_TO_BANKROLL, {"bankroll": bankroll, "net": net, "at": now} | whose)
                    (saved,) = db.execute("SELECT cents FROM bankrolls WHERE trainee = :trainee", whose).fetchone()

        self._save(save)
        return saved

    def finish(self, summary: SittingSummary, passed: bool | None = None) -> None:
        if self._is_worth_keeping():
            statement = "UPDATE sittings SET ended = ?, summary = ?, passed = ? WHERE number = ?"
            ending = self._database.clock(), json.dumps(dict(summary)), passed
            self._save(lambda db, sitting: db.execute(statement, (*ending, sitting)))

    def _is_worth_keeping(self) -> bool:
        return bool(self._attempts or self._rounds)

    def _save(self, also: Callable[[sqlite3.Connection, int], object] | None = None) -> None:
        def save(db: sqlite3.Connection) -> None:
            if sitting := self._number(db):
                self._catch_up(db, sitting)
                if also:
                    also(db, sitting)

        self._database.write(save)

    def _number(self, db: sqlite3.Connection) -> int | None:
        """The sitting's row, made if need be. There is none for a trainee who has been removed."""
        if row := db.execute("SELECT number FROM sittings WHERE id = ?", (self.id,)).fetchone():
            return int(row[0])
        row = holdings.row_of(db, self._trainee_id)
        made = db.execute(
            """INSERT INTO sittings (id, trainee, mode, game, table_name, level, seed, began)
               SELECT ?, id, ?, ?, ?, ?, ?, ? FROM trainees WHERE id = ?""",
            (self.id, *self._heading, self.began, row),
        )
        if not (made.rowcount and made.lastrowid):
            return None
        holdings.set_owners(db, made.lastrowid, row, [self._trainee_id])
        return made.lastrowid

    def _catch_up(self, db: sqlite3.Connection, sitting: int) -> None:
        """Write the answers that the database lacks: the last one, or all in hand if it has just been replaced."""
        (saved,) = db.execute("SELECT ifnull(max(place) + 1, 0) FROM attempts WHERE sitting = ?", (sitting,)).fetchone()
        first = max(saved, self._forgotten)
        for place, (attempt, at) in enumerate(self._attempts[first - self._forgotten :], first):
            day = day_of(at)
            db.execute(f"INSERT {tallies.INTO_ATTEMPTS}", (sitting, place, at, day, *tallies.attempt_row(attempt)))
            tallies.count(db, _row_holding(db, sitting), attempt, at, day)
