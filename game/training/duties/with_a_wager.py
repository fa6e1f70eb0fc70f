"""What a toke and a check have in common: each goes with one wager, and may be done just before it or after."""

from collections.abc import Callable
from typing import Any

from game.rules.settlements import Settlement
from game.rules.steps import Settle
from game.training.duties.buttons import POINT_AT_A_SEAT, Aim
from game.training.duties.duty import Duty, Point, SoFar
from game.training.duties.job_duty import JobDuty
from game.training.duties.moves import Move, Verb


class WithAWager(JobDuty):
    """It stays on the felt until the layout is cleared."""

    step = Settle
    must_be_seen, is_routine = False, False
    place: int

    def __init__(self, point: Point, step: Any) -> None:
        self.players: Settlement = step.due[0]
        """How the player's wager ends."""
        self.goes_with = wager = next(duty for duty in reversed(point.earlier) if duty.settlement == self.players)
        self.place, self.may_come_early = self.players.seat, wager.may_come_early
        super().__init__(point, step)
        self.needs = wager.needs

    def is_on_the_felt(self, so_far: SoFar) -> bool:
        return so_far.is_ready(self)

    def is_named_by(self, move: Move) -> bool:
        return move.verb in self.verbs and move.place == self.place

    def stays_for(self, later: Duty) -> bool:
        return not later.ends_the_round


def at_its_seat(verb: Verb, if_none: str = "") -> Callable[[Aim], Move | str]:
    """For a button. Its move goes to the only seat that awaits it, and among several to the one that is pointed at.

    Where none does it is no move, because of `if_none`; without that, it is made where the dealer points.
    """

    def move(aim: Aim) -> Move | str:
        seats = aim.seats_awaiting(verb)
        seat = min(seats) if len(seats) == 1 else aim.seat
        if not seats and if_none:
            return if_none
        if seats and seat not in seats:
            return f"Point at {' or '.join(f'seat {each}' for each in sorted(seats))} first."
        if not seat:
            return POINT_AT_A_SEAT
        if "AMOUNT" not in verb.form:
            return verb(seat)
        return verb(seat, amount=aim.amount) if aim.amount else "Type the amount, or build it from the rack."

    return move
