"""Locking the jackpot sensors."""

from collections.abc import Iterator

from game.rules.procedure import Procedure
from game.rules.steps import LockSensors
from game.rules.table import Table
from game.training.duties.duty import Clause, Duty, Fault, Point, SoFar
from game.training.duties.moves import Move, Verb


class LockTheSensors(Duty):
    step, label, key, heading = LockSensors, "Lock", "l", "Bets"
    verbs = (Verb("lock", "lock the sensors", "locked the sensors"),)
    point = Procedure.LOCK_SENSORS

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return bool(table.jackpots)

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        if cls.is_asked_at(table):
            yield Clause("If any jackpot sensor has a chip on it, lock the sensors. They light up.")
        else:
            yield Clause("The sensors are locked for you, and each that has a chip lights up.")
        yield Clause("The chips never go back.", "the-wager")

    @classmethod
    def is_due(cls, point: Point, step: LockSensors) -> bool:
        return any(seat.bets.keys() & point.round.table.sensors.keys() for seat in point.round.seats.values())

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        is_locked = any(isinstance(duty, cls) for duty in so_far.done)
        return Fault(
            None, "They are already locked." if is_locked else "No sensor has a chip on it, so that is not needed."
        )
