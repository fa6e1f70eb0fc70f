"""Turning the hole card, or a seven-card hand."""

from collections.abc import Iterator

from game.rules.procedure import Procedure
from game.rules.steps import TurnOver
from game.rules.table import DEALER, Table
from game.training.duties.buttons import POINT_AT_A_SEAT, Aim, Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar, Stage
from game.training.duties.moves import Move, Verb
from game.training.duties.readings import Reading
from game.training.slips import Slip

TURN = Verb("turn PLACE", "turn over {whose} cards", "turned over {whose} cards")


class TurnOwnCards(Duty):
    step, verbs, heading = TurnOver, (TURN,), "Your hand"
    if_skipped, shows_cards = Kind.RULE, True

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        hidden = "hole card" if table.is_blackjack else "hand"
        yield Clause(f"When every player has acted, turn over your {hidden}.", "dealers-turn")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Turn over", "o", Row.PROCEDURE, _turning)

    @classmethod
    def is_due(cls, point: Point, step: TurnOver) -> bool:
        return step.place == DEALER

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if any(duty.move == move for duty in so_far.done):
            return Fault(None, "They are already face up.")
        if move.place == DEALER or not any(isinstance(duty, cls) for duty in so_far.done):
            return Fault(Kind.RULE, cls.rule(so_far.table))
        return Fault(None, f"Seat {move.place} has no hand to turn over.")

    def set_up(self, point: Point, step: TurnOver) -> None:
        self.move, self.place, self.part = TURN(DEALER), DEALER, ("turn", DEALER)
        hand = point.round.dealer.hands[0]
        if self.table.is_blackjack:
            self.title, self.reading = "Turn over your hole card", Reading.plain(DEALER, hand.cards)
        if self.table.is_blackjack and hand.is_blackjack:
            self.reason = "You have blackjack, so nobody acts."
            self.reading = None
        else:
            self.stage = Stage.SHOWDOWN


class TurnSeatsCards(Duty):
    step, heading = TurnOver, "Showdown"
    if_skipped, shows_cards = Kind.RULE, True

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return not table.is_blackjack

    @classmethod
    def rule(cls, table: Table) -> str:
        if not table.asks(Procedure.SETTLING_ORDER):
            return "Turn over each hand and settle it. The seats may be taken in any order."
        return "From your right, turn over one hand at a time, and settle it before you turn the next."

    @classmethod
    def is_due(cls, point: Point, step: TurnOver) -> bool:
        return step.place != DEALER

    def set_up(self, point: Point, step: TurnOver) -> None:
        self.move, self.place, self.part = TURN(step.place), step.place, ("turn", step.place)

    def omission(self) -> Mistake:
        return Mistake(None, None, f"You did not turn over seat {self.place}'s cards.")

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.SKIPPED_SEAT, None, f"You skipped seat {self.place}.")

    def stays_for(self, later: Duty) -> bool:
        return later.place != self.place


def _turning(aim: Aim) -> Move | str:
    """The dealer's own cards, and once they are up, those of the seat in hand."""
    if aim.round.table.is_blackjack or not aim.round.dealer.face_up:
        return TURN(DEALER)
    return TURN(aim.seat) if aim.seat else POINT_AT_A_SEAT
