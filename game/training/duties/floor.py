"""Calling the floor to a large win."""

from collections.abc import Iterator

from game.rules.duty_groups import DutyGroup
from game.rules.explanations import why
from game.rules.money import dollars
from game.rules.procedure import Procedure
from game.rules.settlements import Settlement
from game.rules.steps import Settle
from game.rules.table import Table
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Duty, Fault, Kind, Mistake, Point, SoFar, Stage
from game.training.duties.moves import Move, Verb
from game.training.skills import Topic, skill_id
from game.training.slips import Slip

FLOOR = Verb("floor", "call the floor", "called the floor")


class CallTheFloor(Duty):
    """One call covers a seat for the round, from the moment that its cards show the need."""

    step, verbs, heading = Settle, (FLOOR,), "Floor"
    leads, group, skill = True, DutyGroup.PAYOUTS, skill_id(Topic.PROCEDURE, "floor")
    point = Procedure.FLOOR_CALL
    counted_under, counted_as = DutyGroup.FLOOR_CALLS, "For a large payout"

    @classmethod
    def rule(cls, table: Table) -> str:
        if not cls.is_asked_at(table):
            return "Call the floor after a mispay or a misdeal. No payout needs the floor here."
        share = "a percentage of a jackpot, or " if table.jackpots else ""
        large = f"{share}more than {dollars(table.floor_above)}"
        return f"Leave the cards and call the floor before you pay {large}. Call after a mispay or a misdeal too."

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Floor", "f", Row.PROCEDURE, FLOOR())

    @classmethod
    def is_due(cls, point: Point, step: Settle) -> bool:
        is_called = any(isinstance(duty, cls) and duty.place == step.due[0].seat for duty in point.earlier)
        return step.due[0].needs_floor(point.round.table) and not is_called

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        not_now = "No payout needs the floor now. " if cls.is_asked_at(so_far.table) else ""
        return Fault(None, not_now + cls.rule(so_far.table))

    def set_up(self, point: Point, step: Settle) -> None:
        win, table = step.due[0], self.table
        self.place, self.win, self._alongside = win.seat, win, step.due
        self.stage = max(self.stage, Stage.SIDE_WAGERS)
        self.title, self.reason = f"Seat {win.seat}: call the floor", f"{why(table, win)} {never_alone(table, win)}"
        if table.is_blackjack and win.lines and win.cards:  # two queens are worth a call before the hole card is known
            self.needs = [duty for duty in point.earlier if duty.shows_cards and duty.place == win.seat][1]

    def mistakes(self) -> Iterator[Mistake]:
        wager = f"seat {self.place}'s {self.table.title(self.win.wager)} wager"
        yield Mistake(Slip.NO_FLOOR, None, f"You paid {wager} without calling the floor.", Kind.PROCEDURE)

    def stays_for(self, later: Duty) -> bool:
        return True

    def is_passed_by(self, later: Duty) -> bool:
        return later.settlement not in self._alongside


def never_alone(table: Table, win: Settlement) -> str:
    prize = "A percentage jackpot" if win.is_share else f"A payout over {dollars(table.floor_above)}"
    return f"{prize} is never paid without the floor."
