"""Progressive meters. A meter is its log of changes, and stands at the last of them."""

from __future__ import annotations

import heapq
import json
import sqlite3
from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from game.records.database import Database
from game.rules.errors import FeltworkError
from game.rules.money import Cents

if TYPE_CHECKING:
    from game.rules.jackpots import MeterChange
    from game.rules.table import Table

RESET = "reset to its starting figure"


class MeterEntry(NamedTuple):
    at: float
    before: Cents
    after: Cents
    reason: str


def _key(table: Table, sensor: int) -> str:
    """What makes it the same meter. Changing any of these starts a new one."""
    jackpot = table.jackpots[sensor]
    figures = jackpot.meter, jackpot.seed, jackpot.increment, jackpot.wager
    return json.dumps([table.game.id, table.name, sensor, jackpot.paytable.id, *figures], separators=(",", ":"))


def _last_amount(db: sqlite3.Connection, meter: str, opening: Cents) -> Cents:
    row = db.execute("SELECT after FROM meter_changes WHERE meter = ? ORDER BY number DESC LIMIT 1", (meter,))
    return int((row.fetchone() or (opening,))[0])


def _note(db: sqlite3.Connection, meter: str, entry: MeterEntry) -> None:
    db.execute("INSERT INTO meter_changes VALUES (NULL, ?, ?, ?, ?, ?)", (meter, *entry))


def _amount(db: sqlite3.Connection, table: Table, sensor: int) -> Cents:
    jackpot = table.jackpots[sensor]
    return _last_amount(db, _key(table, sensor), jackpot.meter) if jackpot.progressive else jackpot.meter


def apply_changes(db: sqlite3.Connection, table: Table, changes: Sequence[MeterChange], at: float) -> None:
    """Move each meter by as much as the round moved it, from where it stands now: another copy may have moved it."""
    for sensor, jackpot in enumerate(table.jackpots):
        moves = [change for change in changes if change.sensor == sensor]
        if not (jackpot.progressive and moves):
            continue
        meter, amount = _key(table, sensor), _amount(db, table, sensor)
        for move in moves:
            before, amount = amount, max(0, amount + move.after - move.before)
            _note(db, meter, MeterEntry(at, before, amount, move.reason))
        if not amount:
            _note(db, meter, MeterEntry(at, 0, jackpot.seed, "restarted at its seed"))


def restore_meters(backup: sqlite3.Connection, db: sqlite3.Connection) -> None:
    """Add the changes that only a backup has, each at its time, and work out where the meter then stands."""
    query = "SELECT at, before, after, reason FROM meter_changes WHERE meter = ? ORDER BY number"
    for (meter,) in backup.execute("SELECT DISTINCT meter FROM meter_changes").fetchall():
        theirs, ours = (list(map(MeterEntry._make, each.execute(query, (meter,)))) for each in (backup, db))
        known = {entry.at for entry in ours}
        if not (missing := [entry for entry in theirs if entry.at not in known]):
            continue
        db.execute("DELETE FROM meter_changes WHERE meter = ?", (meter,))
        for entry in heapq.merge(missing, ours, key=lambda entry: entry.at):
            before = _last_amount(db, meter, entry.before)
            is_outright = entry.reason == RESET or not entry.after
            after = entry.after if is_outright else max(0, before + entry.after - entry.before)
            _note(db, meter, entry._replace(before=before, after=after))


class Meters:
    """Sensors are numbered from 0."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def amounts(self, table: Table) -> list[Cents]:
        """Each jackpot's meter now. A house jackpot always shows its table's display."""
        return self._database.read(lambda db: [_amount(db, table, sensor) for sensor in range(len(table.jackpots))])

    def log(self, table: Table, sensor: int, most: int = 500, skip: int = 0) -> list[MeterEntry]:
        """A meter's changes, newest first."""
        if not table.jackpots[sensor].progressive:
            return []
        query = "SELECT at, before, after, reason FROM meter_changes WHERE meter = ? ORDER BY number DESC LIMIT ?, ?"
        return [MeterEntry(*row) for row in self._database.rows(query, _key(table, sensor), skip, most)]

    def reset(self, table: Table, sensor: int) -> None:
        """Put a meter back to the figure that its table starts from."""
        jackpot, now = table.jackpots[sensor], self._database.clock()
        if not jackpot.progressive:
            raise FeltworkError("A house jackpot has no meter to reset. Its display is set in the table.")
        self._database.write(
            lambda db: _note(db, _key(table, sensor), MeterEntry(now, _amount(db, table, sensor), jackpot.meter, RESET))
        )
