"""Tokes: settled with their wagers, left down, and once the layout is cleared, tapped and dropped."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Self

from game.rules import wagers
from game.rules.events import END
from game.rules.explanations import sum_of, why
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars
from game.rules.settlements import Outcome, Spot
from game.rules.steps import Settle
from game.rules.table import Table
from game.rules.tokes import beside, followed, settle_toke
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar, no_move
from game.training.duties.job_duty import JobDuty, as_practice
from game.training.duties.moves import Move, Verb
from game.training.duties.payout_mistakes import Settling, mispaid
from game.training.duties.props import Prop
from game.training.duties.with_a_wager import WithAWager, at_its_seat
from game.training.skills import job_skill
from game.training.slips import Slip

PAY_TOKE = Verb("toke pay SEAT AMOUNT", "pay {amount} on {whose} toke", "paid {amount} on {whose} toke")
TAKE_TOKE = Verb("toke take SEAT", "take {whose} toke", "took {whose} toke")
PUSH_TOKE = Verb("toke push SEAT", "push {whose} toke", "pushed {whose} toke")
HALF_TOKE = Verb("toke half SEAT", "take half of {whose} toke", "took half of {whose} toke")
TAP = Verb("tap tokes", "tap the tokes", "tapped the tokes")
DROP = Verb("drop tokes", "drop the tokes", "dropped the tokes")
_VERBS = {Outcome.PAY: PAY_TOKE, Outcome.TAKE: TAKE_TOKE, Outcome.PUSH: PUSH_TOKE, Outcome.TAKE_HALF: HALF_TOKE}
_NO_TOKE = "There is no toke to settle."
_LEFT_DOWN = "A winning toke stays down until the layout is cleared."


@dataclass(frozen=True)
class TokeChips(Prop):
    stake: Cents
    pay: Cents = 0
    is_tapped: bool = False


class ShowToke(JobDuty):
    """It goes down with its wager, and asks for nothing yet."""

    job_part, skill, is_optional = JobPart.TOKES, "", True
    aside = "A toke is a bet that a player makes for you. You settle it with the bet that its arrow points at."
    place: int

    def __init__(self, point: Point, seat: int, wager: str) -> None:
        self.place, self.wager, self.stake = seat, wager, point.seat(seat).tokes[wager]
        super().__init__(point, None)

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause("A toke is a wager made for the dealer, and a separate bet.", law="230-15-491")

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        for seat in () if point.event or not point.earlier else point.record.seats:
            for wager in seat.tokes:
                is_made = beside(wager) in point.round.seats[seat.number].bets
                shown = ((duty.place, duty.wager) for duty in point.earlier if isinstance(duty, cls))
                if is_made and (seat.number, wager) not in shown:
                    yield cls(point, seat.number, wager)

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        settled = next((duty for duty in done if isinstance(duty, SettleToke) and duty.shown is self), None)
        is_cleared, pay = any(duty.ends_the_round for duty in done), settled.toke.pay if settled else 0
        if any(isinstance(duty, DropTokes) for duty in done) or ((settled or is_cleared) and not pay):
            return
        if any(self.place in duty.gives_back for duty in done):
            return
        is_tapped = any(isinstance(duty, TapTokes) for duty in done)
        move = (DROP() if is_tapped else TAP()) if is_cleared else None
        name = f"seat {self.place} toke on {self.wager}"
        yield TokeChips(self.place, self.stake, pay, is_tapped, name=name, beside=beside(self.wager), move=move)


class SettleToke(WithAWager):
    job_part, verbs, if_skipped = JobPart.TOKES, tuple(_VERBS.values()), Kind.MONEY
    skill, counted_as = job_skill(JobPart.TOKES, "settle"), "Tokes settled right"

    def __init__(self, point: Point, shown: ShowToke) -> None:
        self.shown = shown
        super().__init__(point, point.round.step)

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause("It shares the result of the bet that it rides on: pay it, take it or push it.")
        if table.is_blackjack:
            yield Clause("It is not doubled or split. After a split it follows the first hand.")
        if _may_lose_half(table):
            yield Clause("On a surrender, take half of it.")
        if table.aggregate_limits:
            yield Clause("An aggregate limit leaves tokes out.", law="230-15-491")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Pay toke", "i", Row.MORE, at_its_seat(PAY_TOKE, _NO_TOKE), takes_amount=True)
        yield Button("Take toke", "j", Row.MORE, at_its_seat(TAKE_TOKE, _NO_TOKE))
        yield Button("Push toke", "k", Row.MORE, at_its_seat(PUSH_TOKE, _NO_TOKE))
        if _may_lose_half(table):
            yield Button("Half toke", "-", Row.MORE, at_its_seat(HALF_TOKE, _NO_TOKE))

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        step = point.round.step
        if isinstance(step, Settle) and not point.event:
            for shown in [duty for duty in point.earlier if isinstance(duty, ShowToke)]:
                if followed(shown.place, shown.wager) == Spot.of(step.due[0]):
                    yield cls(point, shown)

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        here = [duty for duty in so_far.done if duty.place == move.place]
        down, settled = (sum(isinstance(duty, kind) for duty in here) for kind in (ShowToke, cls))
        if down > settled:
            return Fault(Kind.PROCEDURE, "The cards in view do not decide that toke yet.", Slip.TOO_EARLY)
        reason = f"Seat {move.place} has no toke to settle."
        return Fault(Kind.MONEY, reason) if settled and move.verb is PAY_TOKE else no_move(reason)

    def is_on_the_felt(self, so_far: SoFar) -> bool:
        return self.shown in so_far.done

    def set_up(self, point: Point, step: Settle) -> None:
        self.toke = toke = settle_toke(self.table, self.players, self.shown.stake)
        self.move = _VERBS[toke.outcome](self.place, amount=toke.pay or None)
        is_split = len(point.round.seats[self.place].hands) > 1 and toke.wager == point.round.main_wager
        shares = "follows the first hand" if is_split else "shares its wager's result"
        self.reason = f"{why(self.table, toke)} By house practice the toke {shares}: {sum_of(toke)}."
        if toke.pay:
            self.reason += f" {_LEFT_DOWN}"

    def did(self, move: Move) -> str:
        return f"{super().did(move)} {_LEFT_DOWN if self.toke.pay else ''}".strip()

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        if not self.is_named_by(move) or self.is_done_by(move):
            return None
        cause = ""
        if move.amount and self.toke.pay:
            if self.players.double and move.amount == 2 * self.toke.pay:
                cause = "A toke is not doubled."
            elif move.amount == self.toke.pay + self.toke.stake:
                cause = "That counts the stake, which stays on the felt."
        return Mistake(Slip.WRONG_TOKE, move, f"{move.done(self.table)} {cause}".strip(), Kind.MONEY)

    def mispaid_by(self, move: Move) -> Cents:
        outcome = next(outcome for outcome, verb in _VERBS.items() if verb is move.verb)
        return mispaid(self.table, self.toke, Settling(outcome, move.amount or 0))

    def omission(self) -> Mistake:
        return Mistake(Slip.MISSED_TOKE, None, f"You never settled seat {self.place}'s toke.", Kind.MONEY)


class _Collect(JobDuty):
    """One move covers every winning toke. It may come before a color-up, or after."""

    job_part, moment, may_come_early = JobPart.TOKES, END, True
    skill = job_skill(JobPart.TOKES, "drop")
    by_mouse = "click the toke"
    missed: ClassVar[str]

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button(cls.label, cls.key, Row.MORE, cls.verbs[0]())

    @classmethod
    def is_due(cls, point: Point, step: Any) -> bool:
        return any(map(_is_won, point.earlier)) and not point.round.void

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if not any(map(_is_won, so_far.done)) or any(isinstance(duty, cls) for duty in so_far.done):
            return no_move(f"There is no winning toke to {move.verb.form.split()[0]}.")
        if list(so_far.moves[-2:]) == [TAP(), DROP()]:  # the tap was the slip
            return Fault(None, _LEFT_DOWN)
        return Fault(Kind.PROCEDURE, f"{_LEFT_DOWN} That is house practice.", Slip.TOKE_TOO_SOON)

    def set_up(self, point: Point, step: Any) -> None:
        self.needs = next(duty for duty in reversed(point.earlier) if duty.ends_the_round or isinstance(duty, _Collect))

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.TOKE_NOT_DROPPED, None, self.missed, Kind.PROCEDURE)


class TapTokes(_Collect):
    verbs, label, key, missed = (TAP,), "Tap tokes", "l", "You did not tap the tokes."
    counted_as = "Tapping tokes"

    @classmethod
    def rule(cls, table: Table) -> str:
        return f"{_LEFT_DOWN} Then tap it on the table and drop it, stake and all."

    def set_up(self, point: Point, step: Any) -> None:
        super().set_up(point, step)
        self.reason = as_practice(self.rule(self.table))


class DropTokes(_Collect):
    verbs, label, key, missed = (DROP,), "Drop tokes", "m", "You did not drop the tokes."
    counted_as = "Dropping tokes"

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause("A tip is shown openly, and then dropped in the locked box.", law="230-15-475")

    def set_up(self, point: Point, step: Any) -> None:
        super().set_up(point, step)
        whole = sum(
            duty.toke.stake + duty.toke.pay for duty in point.earlier if isinstance(duty, SettleToke) and _is_won(duty)
        )
        self.reason = f"All {dollars(whole)} goes in the locked box, stake and all."


def _is_won(duty: Duty) -> bool:
    return isinstance(duty, SettleToke) and duty.toke.outcome is Outcome.PAY


def _may_lose_half(table: Table) -> bool:
    return table.is_blackjack and table.blackjack.surrender and wagers.BLACKJACK_OR_BUST not in table.paytables
