"""Checking the bets: the opening ones, and those that are made after the first card."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Self

from game.rules import bets, wagers
from game.rules.duty_groups import DutyGroup
from game.rules.money import Cents, dollars
from game.rules.round import Round
from game.rules.steps import Offer, PlaceBets
from game.rules.table import Table
from game.rules.words import sentence
from game.training.duties.buttons import POINT_AT_A_SEAT, Aim, Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar
from game.training.duties.moves import Move, Verb
from game.training.skills import Topic, skill_id
from game.training.slips import Slip

REFUSE = Verb("refuse SEAT", "refuse {place}", "refused {place}")


class CheckBets(Duty):
    """It arises when the last seat has bet: once for each bad bet, or else once with nothing to do."""

    step, verbs, heading = PlaceBets, (REFUSE,), "Bets"
    group, if_skipped = DutyGroup.BETS, Kind.RULE
    skill = skill_id(Topic.LEGAL, "bets")
    doing_nothing = "Let the bets stand"

    def __init__(self, point: Point, seat: int | None, shown: Mapping[str, Cents], refusal: str) -> None:
        super().__init__(point, point.previous)
        self.place, self._shown = seat, shown
        self.move = None if seat is None else REFUSE(seat)
        self.title = "The bets are good" if seat is None else f"Refuse seat {seat}'s bet"
        self.is_routine = seat is None
        if refusal:
            self.reason = sentence(refusal)

    def set_up(self, point: Point, step: PlaceBets | Offer) -> None:
        if isinstance(step, Offer):
            self.skill = skill_id(Topic.LIMIT, wagers.named(step.wager).part_of or step.wager)
            self.reason = f"The limit for {wagers.title(step.wager)} is {step.limit}."

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        round, last = point.round, point.previous
        if not isinstance(last, PlaceBets | Offer) or isinstance(round.step, PlaceBets | Offer):
            return
        just_bet: Sequence[str] = [last.wager] if isinstance(last, Offer) else round.table.opening_spots
        if wagers.RAISE in just_bet:  # a raise cannot be checked until its hand is turned
            return
        tried = [seat for seat in point.record.seats if seat.tried_bets.keys() & just_bet]
        for seat in tried:
            shown = seat.bets_shown(round.seats[seat.number].bets, just_bet)
            asked = next(
                each for each in point.steps[::-1] if isinstance(each, type(last)) and each.seat == seat.number
            )
            refusal = asked.refusal(shown[asked.wager]) if isinstance(asked, Offer) else asked.refusal(shown)
            yield cls(point, seat.number, shown, refusal or "")
        if not tried and any(seat.bets.keys() & just_bet for seat in round.seats.values()):
            yield cls(point, None, {}, "")

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        limits, opening = table.limits, table.game.opening_wagers
        yield Clause(f"Refuse a bet outside the limits: {limits.main_text}, or {limits.side_text} for a side wager.")
        if len(opening) > 1:
            yield Clause(f"{' and '.join(map(table.title, opening))} must be equal.", "equal-wagers")
        for wager, needs in table.needs.items():
            yield Clause(f"{table.title(wager)} needs {needs.words} beside it.", "needed-wagers")
        if table.options.get("four_spot_limit"):
            large = f"{bets.MOST_LARGE_GAMES} of them above {dollars(bets.LARGE_ABOVE)}"
            yield Clause(f"A seat may play {bets.MOST_GAMES} games, at most {large}.", "counting-games")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Refuse", "u", Row.PLAYERS, _refusal)

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        return Fault(Kind.RULE, f"Seat {move.place} has no bet or play that breaks a rule, so it must be allowed.")

    def mistakes(self) -> Iterator[Mistake]:
        if self.move:
            yield Mistake(Slip.MISSED_BAD_BET, None, f"You let seat {self.place}'s bad bet stand.")

    def stays_for(self, later: Duty) -> bool:
        """Bad bets that lie there together may be refused in any order."""
        return isinstance(later, CheckBets) and later.steps_before == self.steps_before

    def is_passed_by(self, later: Duty) -> bool:
        return False

    def bets_shown(self, round: Round) -> Mapping[int, Mapping[str, Cents]]:
        return {self.place: self._shown} if self.place and round.steps_done == self.steps_before else {}


def _refusal(aim: Aim) -> Move | str:
    return REFUSE(aim.seat) if aim.seat else POINT_AT_A_SEAT
