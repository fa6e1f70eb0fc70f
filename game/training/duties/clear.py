"""Putting cards in the discards: a finished hand's, the open seats', and at last all that are left."""

from collections.abc import Iterator, Sequence

from game.rules import wagers
from game.rules.procedure import Procedure
from game.rules.steps import ClearCards
from game.rules.table import DEALER, Table
from game.training.duties.buttons import Aim, Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Point, SoFar, Stage
from game.training.duties.moves import Move, Verb
from game.training.slips import Slip

CLEAR_SEAT = Verb("clear SEAT", "clear {place}'s cards", "cleared {place}'s cards")
CLEAR = Verb("clear", "clear the layout", "cleared the layout")
_MONEY_FIRST = "Money first, then cards."


class ClearFinishedHand(Duty):
    """Cards that are left lying do no harm, so the round does not wait for this."""

    step, verbs, heading = ClearCards, (CLEAR_SEAT,), "Right away"
    is_optional = True
    place: int

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause("Clear a finished hand's cards, but leave them while that seat still has a wager to settle.")
        if wagers.BUST_BONUS in table.wagers:
            yield Clause("They stay for a Bust Bonus, even after a bust or a blackjack.", "a-live-bust-bonus")

    @classmethod
    def is_due(cls, point: Point, step: ClearCards) -> bool:
        return step.place in point.round.seats

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        left = so_far.open_wagers(move.place or 0)
        if undecided := [wager for wager in left if not so_far.is_ready(wager)]:
            assert undecided[0].settlement
            reason = f"The seat's {so_far.table.title(undecided[0].settlement.wager)} wager still needs them."
            return Fault(Kind.RULE, reason, Slip.CLEARED_TOO_SOON, undecided[0])
        return _before_the_money(left) or Fault(None, "")

    def set_up(self, point: Point, step: ClearCards) -> None:
        assert step.place
        self.move, self.place = CLEAR_SEAT(step.place), step.place
        hands = enumerate(point.round.places[step.place].hands)
        is_blackjack = self.table.is_blackjack
        self.holds_hands = [
            (step.place, n) for n, hand in hands if (hand.settled or not is_blackjack) and not hand.cleared
        ]
        self.reason = "The hand is settled, and no other wager needs its cards."

    def stays_for(self, later: Duty) -> bool:
        return True

    def objection(self, so_far: SoFar) -> Fault | None:
        left = [wager for wager in so_far.open_wagers(self.place) if wager.index < self.index]
        return _before_the_money(left)


class ClearOpenSeats(ClearFinishedHand):
    heading = "Deal"

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_dealt_by_dice

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause("The packets at open seats go to the discards unseen.", "dealing")

    @classmethod
    def is_due(cls, point: Point, step: ClearCards) -> bool:
        return step.place not in (None, *point.round.seats) and not isinstance(point.previous, ClearCards)

    def set_up(self, point: Point, step: ClearCards) -> None:
        super().set_up(point, step)
        self.holds_hands = [(seat, 0) for seat in point.round.places.keys() - point.round.seats.keys() - {DEALER}]
        self.title, self.reason = "Clear the open seats", self.rule(self.table)

    def is_done_by(self, move: Move) -> bool:
        """One sweep takes them all."""
        return move.verb is CLEAR_SEAT and (move.place, 0) in self.holds_hands


class ClearLayout(Duty):
    step, verbs, heading = ClearCards, (CLEAR,), "Settle"
    ends_the_round = True

    @classmethod
    def rule(cls, table: Table) -> str:
        money_first = f" {_MONEY_FIRST}" if table.asks(Procedure.MONEY_FIRST) else ""
        return f"When every wager is settled, clear the layout.{money_first}"

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Clear", "c", Row.PROCEDURE, _clearing)

    @classmethod
    def is_due(cls, point: Point, step: ClearCards) -> bool:
        return step.place is None

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        return Fault(Kind.RULE, "The round is not over: some hands have not been played.", Slip.CLEARED_TOO_SOON)

    def set_up(self, point: Point, step: ClearCards) -> None:
        self.stage = Stage.SHOWDOWN
        if point.round.void:
            self.title = "Clear the void round"
            self.reason = "No card is left to finish with, so every wager has gone back."


def _before_the_money(left: Sequence[Duty]) -> Fault | None:
    if not left or not left[0].table.asks(Procedure.MONEY_FIRST):
        return None
    return Fault(Kind.PROCEDURE, f"Its wager was not settled yet. {_MONEY_FIRST}", Slip.CLEARED_TOO_SOON, left[0])


def _clearing(aim: Aim) -> Move | str:
    """While hands are in play it takes one seat's cards, and after that all of them."""
    if aim.round.dealer.face_up or aim.round.void or aim.round.is_called_off:
        return CLEAR()
    finished = () if aim.is_placed else aim.seats_awaiting(CLEAR_SEAT)
    seat = aim.seat if aim.seat in finished else min(finished, default=aim.seat)
    return CLEAR_SEAT(seat) if seat else "Point at the seat that you want to clear."
