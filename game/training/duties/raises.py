"""Checking a High Card Flush raise against its hand."""

from collections.abc import Iterator, Mapping

from game.rules import wagers
from game.rules.duty_groups import DutyGroup
from game.rules.flushes import raise_multiple
from game.rules.high_card_flush import raise_terms
from game.rules.money import Cents, dollars
from game.rules.round import Round
from game.rules.steps import CheckRaise
from game.rules.table import Table
from game.training.duties.bets import REFUSE
from game.training.duties.buttons import POINT_AT_A_SEAT, Aim, Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar
from game.training.duties.moves import Move, Verb
from game.training.skills import Topic, skill_id
from game.training.slips import Slip

CUT = Verb("cut SEAT AMOUNT", "cut {place}'s raise back to {amount}", "cut {place}'s raise back to {amount}")


class CheckTheRaise(Duty):
    step, verbs, heading = CheckRaise, (CUT,), "Showdown"
    group, if_skipped, skill = DutyGroup.BETS, Kind.RULE, skill_id(Topic.LIMIT, "raise")
    place: int

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return not table.is_blackjack

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause(
            f"A raise equals the Ante. A five-card flush may raise {raise_multiple(5)} times it, and a longer one "
            f"{raise_multiple(6)} times.",
            "raise-multiples",
        )
        yield Clause("Any amount in between is allowed, within the table maximum.", "the-raise")
        yield Clause("Cut back any larger raise.", "an-oversize-raise")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Cut back", ";", Row.PLAYERS, _cutting, takes_amount=True)

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        checked = next((duty for duty in so_far.done if isinstance(duty, cls) and duty.place == move.place), None)
        return Fault(Kind.RULE, checked.reason if checked else f"Seat {move.place} shows no raise that is too large.")

    def set_up(self, point: Point, step: CheckRaise) -> None:
        seat = point.round.seats[step.seat]
        terms = raise_terms(self.table, step.seat, seat.bets[wagers.ANTE], seat.cards)
        self.place = step.seat
        self._raised = point.seat(step.seat).tried_bets.get(wagers.RAISE, seat.bets[wagers.RAISE])
        self.move = CUT(step.seat, amount=terms.most) if self._raised > terms.most else None
        self.doing_nothing, self.is_routine = f"Let seat {step.seat}'s raise stand", False
        self.title = "" if self.move else f"Seat {step.seat}'s raise is good"
        self.reason = f"It is {dollars(self._raised)}. The limit is {dollars(terms.most)}, {terms.limit}."

    def is_done_by(self, move: Move) -> bool:
        return self.move is not None and move in (self.move, REFUSE(self.place))

    def mistakes(self) -> Iterator[Mistake]:
        if self.move:
            yield Mistake(Slip.MISSED_OVERSIZE_RAISE, None, f"You let seat {self.place}'s oversize raise stand.")

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        if (move.verb, move.place) != (CUT, self.place):
            return None
        is_unchanged = self.move is None and move.amount == self._raised
        return Mistake(None, move, move.done(self.table), None if is_unchanged else Kind.RULE)

    def stays_for(self, later: Duty) -> bool:
        return later.place != self.place

    def bets_shown(self, round: Round) -> Mapping[int, Mapping[str, Cents]]:
        bets = round.seats[self.place].bets
        return {self.place: bets | {wagers.RAISE: self._raised}} if self.move and wagers.RAISE in bets else {}


def _cutting(aim: Aim) -> Move | str:
    if not aim.seat:
        return POINT_AT_A_SEAT
    if aim.seat not in aim.round.seats or wagers.RAISE not in aim.round.seats[aim.seat].bets:
        return f"Cut back is only for a raise, and seat {aim.seat} has none. For any other bad bet, press Refuse."
    return CUT(aim.seat, amount=aim.amount) if aim.amount else "First type the most that this hand may raise."
