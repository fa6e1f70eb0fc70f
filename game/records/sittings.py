"""Sittings: beginning one, and reading back those that are saved."""

from typing import NamedTuple

from game.records.database import Database
from game.records.sitting_log import SittingLog, unpacked
from game.rules.errors import FeltworkError
from game.rules.money import Cents
from game.rules.table import Table


class Sitting(NamedTuple):
    game: str
    table_name: str
    began: float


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
    def __init__(self, database: Database) -> None:
        self._database = database

    def begin(self, trainee_id: str, mode: str, table: Table, level: str = "", seed: int | None = None) -> SittingLog:
        return SittingLog(self._database, trainee_id, mode, table, level, seed)

    def latest(self, trainee_id: str) -> Sitting | None:
        query = """SELECT game, table_name, began FROM sittings WHERE trainee = ?
                   ORDER BY began DESC, number DESC LIMIT 1"""
        return next(map(Sitting._make, self._database.rows(query, trainee_id)), None)

    def rounds(self, trainee_id: str, game: str = "", most: int = 50, mode: str = "") -> list[SavedRound]:
        """The last rounds that can be replayed, newest first, without void ones. An empty game or mode means any."""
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
