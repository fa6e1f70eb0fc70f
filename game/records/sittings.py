"""Sittings: beginning one, and reading back those that are saved."""

import json
from typing import NamedTuple

from game.records.database import Database
from game.records.sitting_log import SittingLog, SittingSummary, unpacked
from game.records.tallies import ATTEMPT_COLUMNS, attempt_from
from game.rules.errors import FeltworkError
from game.rules.money import Cents
from game.rules.table import Table
from game.training.attempts import Attempt


class Sitting(NamedTuple):
    id: str
    mode: str
    game: str
    table_name: str
    level: str
    began: float
    ended: float | None
    """None if it was never finished."""
    tries: int
    right: int
    rounds: int
    seed: int | None
    summary: SittingSummary
    passed: bool | None


class SavedRound(NamedTuple):
    sitting_id: str
    place: int
    """Within its sitting, from 0."""
    at: float
    mode: str
    game: str
    table_name: str
    net: Cents


class Sittings:
    """Lists are newest first. An empty game, mode or level means any."""

    def __init__(self, database: Database) -> None:
        self._database = database

    def begin(self, trainee_id: str, mode: str, table: Table, level: str = "", seed: int | None = None) -> SittingLog:
        return SittingLog(self._database, trainee_id, mode, table, level, seed)

    def recent(self, trainee_id: str, game: str = "", mode: str = "", level: str = "", most: int = 20) -> list[Sitting]:
        query = """
            SELECT id, mode, game, table_name, level, began, ended,
                (SELECT count(*) FROM attempts WHERE sitting = number),
                (SELECT count(*) FROM attempts WHERE sitting = number AND correct),
                (SELECT count(*) FROM rounds WHERE sitting = number), seed, summary, passed
            FROM sittings WHERE trainee = ? AND ? IN ('', game) AND ? IN ('', mode) AND ? IN ('', level)
            ORDER BY began DESC, number DESC LIMIT ?"""
        return [
            Sitting._make((*row, seed and int(seed), json.loads(summary), None if passed is None else bool(passed)))
            for *row, seed, summary, passed in self._database.rows(query, trainee_id, game, mode, level, most)
        ]

    def attempts(self, sitting_id: str) -> list[Attempt]:
        """A sitting's answers, in the order given."""
        query = f"""SELECT {ATTEMPT_COLUMNS}
                   FROM sittings JOIN attempts a ON sitting = number WHERE id = ? ORDER BY place"""
        return list(map(attempt_from, self._database.rows(query, sitting_id)))

    def rounds(self, trainee_id: str, game: str = "", most: int = 50, mode: str = "") -> list[SavedRound]:
        """The last rounds that can be replayed, which leaves out void ones."""
        query = """SELECT id, place, at, mode, game, table_name, net FROM sittings JOIN rounds ON sitting = number
                   WHERE trainee = ? AND ? IN ('', game) AND ? IN ('', mode) AND length(noted)
                   ORDER BY began DESC, number DESC, place DESC LIMIT ?"""
        return [SavedRound(*row) for row in self._database.rows(query, trainee_id, game, mode, most)]

    def round_text(self, saved: SavedRound) -> str:
        """The text for `round_files.parse_round`. Raises FeltworkError."""
        query = "SELECT noted FROM sittings JOIN rounds ON sitting = number WHERE id = ? AND place = ?"
        rows = self._database.rows(query, saved.sitting_id, saved.place)
        if rows and (text := unpacked(rows[0][0])):
            return text
        raise FeltworkError("That round can no longer be read from the records.")
