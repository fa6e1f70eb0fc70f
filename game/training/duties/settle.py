"""Taking, pushing and paying: the side wagers, a hand that ends early, and the showdown."""

from collections.abc import Iterator, Mapping, Set
from functools import cached_property
from typing import Self

from game.rules import wagers
from game.rules.chips import Rack, spoken_cut
from game.rules.duty_groups import DutyGroup
from game.rules.explanations import sum_of, why
from game.rules.large_wins import PAID_AT_ONCE
from game.rules.money import Cents, dollars
from game.rules.procedure import Procedure
from game.rules.round import Round
from game.rules.settlements import Outcome, Reason, Settlement, Spot
from game.rules.steps import Settle
from game.rules.table import Table
from game.rules.words import capitalised
from game.training.duties.buttons import Aim, Button, Row
from game.training.duties.calls import last_before_play
from game.training.duties.clear import ClearFinishedHand
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar, Stage
from game.training.duties.large_wins import AT_ONCE, may_go_by_check
from game.training.duties.moves import DOUBLE, WHOLE_HAND, Move, Verb
from game.training.duties.names import spot_name
from game.training.duties.payout_mistakes import Settling, payout_mistakes
from game.training.duties.turn import TurnOwnCards
from game.training.duties.with_a_wager import at_its_seat
from game.training.skills import payout_skill
from game.training.slips import Slip

TAKE = Verb("take SEAT WAGER", "take {wager}", "took {wager}")
HALF = Verb("half SEAT WAGER", "take half of {wager}", "took half of {wager}")
PUSH = Verb("push SEAT WAGER", "push {wager}", "pushed {wager}")
SIZE = Verb("size SEAT WAGER", "size into {wager}", "sized into {wager}")
PAY = Verb("pay SEAT WAGER AMOUNT", "pay {amount} on {wager}", "paid {amount} on {wager}")
OUTCOMES = {TAKE: Outcome.TAKE, HALF: Outcome.TAKE_HALF, PUSH: Outcome.PUSH, SIZE: Outcome.PAY, PAY: Outcome.PAY}
_VERBS = {outcome: verb for verb, outcome in OUTCOMES.items()}


class SettleWager(Duty):
    """One wager. It stays on the felt until the trainee deals with it."""

    step, verbs, group = Settle, tuple(OUTCOMES), DutyGroup.PAYOUTS
    is_routine = False
    why_it_waits = ""
    """For a trainee who settles it too soon, where the cards alone do not show why."""
    settlement: Settlement
    place: int

    def __init__(self, point: Point, step: Settle) -> None:
        round, settlement = point.round, step.due[0]
        self.settlement, self.spot, self._alongside = settlement, Spot.of(settlement), step.due[1:]
        self.bets = dict(round.seats[settlement.seat].bets)
        self.stacks = stacks_of(settlement, self.bets)
        self.name = spot_name(round, self.spot)
        super().__init__(point, step)
        self.sweep = self.stage, round.dealer.face_up
        """Which pass along the table it belongs to."""

    def set_up(self, point: Point, step: Settle) -> None:
        settlement, table = self.settlement, self.table
        self.place, self.skill = settlement.seat, payout_skill(table, settlement)
        self.hand = settlement.hand if settlement.wager == point.round.main_wager else None
        self.move = right_move(settlement)
        if may_go_by_check(table, settlement):
            self.by_mouse = "click Pay"
        doing = f"pay {dollars(settlement.pay)}" if settlement.pay else settlement.outcome.replace("-", " ")
        self.title, self.reason = f"{self.name}: {doing}", why(table, settlement)
        self.stage = max(self.stage, Stage.SIDE_WAGERS)
        if settlement.wager in table.aggregate_limits and table.paytables[settlement.wager].needs_hole_card:
            self.why_it_waits = "A win that may share an aggregate limit with queens waits for your check."

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        kind = Kind.MONEY if move.verb is PAY else None
        return Fault(kind, f"Seat {move.place} has no such wager.")

    @classmethod
    def is_asked_of(cls, groups: Set[DutyGroup]) -> bool:
        return DutyGroup.PAYOUTS in groups or DutyGroup.ORDER in groups

    def is_named_by(self, move: Move) -> bool:
        if move.verb not in OUTCOMES or move.place != self.place or move.hand != self.spot.hand:
            return False
        return move.what in (*self.stacks, self.settlement.wager, *([WHOLE_HAND] if self.hand is not None else []))

    def mistakes(self) -> Iterator[Mistake]:
        for slip, settling, sentence in payout_mistakes(self.table, self.settlement, self.bets):
            yield Mistake(slip, settling_move(self.settlement, settling), sentence, Kind.MONEY)
        if slip_if_left := self.slip_if_left:
            yield Mistake(slip_if_left, None, f"You skipped {self.words}.", Kind.PROCEDURE)

    @cached_property
    def working(self) -> str:
        """The sum, and how a dealer pays it."""
        settlement = self.settlement
        if may_go_by_check(self.table, settlement):
            whole = f"Give the whole prize, {dollars(settlement.pay)}; only part of it goes out in chips."
            return f"{sum_of(settlement)}. {whole}"
        return sum_of(settlement) + (f"  ({how_to_pay(settlement, self.table.rack)})" if settlement.pay else "")

    @property
    def words(self) -> str:
        """'seat 3's Lucky Ladies wager'."""
        return TAKE(self.place, self.settlement.wager, self.spot.hand).to_do(self.table).removeprefix("take ")

    @property
    def slip_if_left(self) -> Slip | None:
        if self.table.is_side_wager(self.settlement.wager):
            return Slip.MISSED_SIDE_WAGER
        return {Reason.CHARLIE: Slip.MISSED_CHARLIE, Reason.TWENTY_ONE: Slip.MISSED_21}.get(self.settlement.reason)

    def stays_for(self, later: Duty) -> bool:
        return True

    def is_passed_by(self, later: Duty) -> bool:
        table, later = self.table, later.goes_with or later
        if isinstance(later, ClearFinishedHand) and later.place == self.place:
            return table.asks(Procedure.MONEY_FIRST)
        if isinstance(later, SettleWager) and later.sweep == self.sweep and not table.asks(Procedure.SETTLING_ORDER):
            return False
        return later is not self and later.settlement not in self._alongside


class SettleSideWager(SettleWager):
    """Before the players act: the side wagers, and after the check, lost insurance and the queens that waited."""

    heading = "Side bets"

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield Clause(capitalised(f"{_direction(table)}settle each side wager as soon as the cards in view decide it."))
        sides = map(wagers.named, filter(table.is_side_wager, table.wagers))
        if later := [wager.title for wager in sides if wager.waits_for_dealer]:
            yield Clause(f"{' and '.join(later)} must wait for your hand.", "waiting-wagers")
        if any(paytable.needs_hole_card for paytable in table.paytables.values()):
            yield Clause("Queens that pay more against a dealer blackjack wait for your check.")
            if any(table.paytables[wager].needs_hole_card for wager in table.aggregate_limits):
                yield Clause("So does a win that may have to share an aggregate limit with them.")
        if table.game.side_wagers_first:
            yield Clause("Side wagers that the deal decides come before insurance and the check.", "side-wagers-first")

    @classmethod
    def is_due(cls, point: Point, step: Settle) -> bool:
        return not point.round.dealer.face_up and point.earlier[-1].stage < Stage.PLAY

    def is_passed_by(self, later: Duty) -> bool:
        may_check_first = self.stage is Stage.SIDE_WAGERS and not self.table.game.side_wagers_first
        return super().is_passed_by(later) and not (may_check_first and later.stage is Stage.CHECK)

    def is_late_after(self, later: Duty) -> bool:
        """No room can waive an approved rule that has the side wagers first."""
        must_come_first = self.table.game.side_wagers_first and self.stage is Stage.SIDE_WAGERS
        return super().is_late_after(later) or (must_come_first and later.stage > Stage.SIDE_WAGERS)


class SettleFinishedHand(SettleWager):
    """A bust, a surrender, an automatic win or a fold."""

    heading = "Right away"

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        if not table.is_blackjack:
            yield Clause("Each player folds or raises.", "folding")
            in_order = "Before you turn your hand, take the folded Antes from your right."
            yield Clause(in_order if table.asks(Procedure.SETTLING_ORDER) else "Take the folded Antes.")
            if table.paytables:
                yield Clause("A folded hand's other wagers still stand.", "a-folded-hand")
            return
        rules = table.blackjack
        wins = "any 21" if rules.twenty_one_wins else "a blackjack"
        wins += f" or {rules.charlie} cards without a bust" if rules.charlie else ""
        ends = "a bust or a surrender" if rules.surrender else "a bust"
        if rules.twenty_one_wins or rules.charlie:
            yield Clause(f"{capitalised(wins)} wins automatically.", "automatic-wins")
        when = "before you go on to the next hand" if table.asks(Procedure.SETTLING_ORDER) else "right away or later"
        yield Clause(f"Settle {ends}, and pay {wins}, {when}.")
        if wagers.BLACKJACK_OR_BUST in table.paytables:
            lost = "any hand busts" if table.options["any_bust_loses_bust_wager"] else "all of its hands bust"
            yield Clause("Blackjack or Bust is paid on a blackjack, and lost on a bust or a surrender.", "bust-wager")
            yield Clause("Settle it right away in those cases. Otherwise it waits for your hand.")
            yield Clause(f"A seat that has split loses it when {lost}.", "any_bust_loses_bust_wager")

    @classmethod
    def is_due(cls, point: Point, step: Settle) -> bool:
        round = point.round
        return not round.dealer.face_up and (point.earlier[-1].stage is Stage.PLAY or not round.table.is_blackjack)

    def set_up(self, point: Point, step: Settle) -> None:
        super().set_up(point, step)
        self.stage, self.holds_hands = Stage.PLAY, [(self.place, self.spot.hand)]
        if self.table.is_blackjack and point.round.seats[self.place].hands[0].is_blackjack:
            self.may_come_early, self.needs = True, last_before_play(point)
        elif self.settlement.reason is Reason.SURRENDER:
            self.needs = next(duty for duty in reversed(point.earlier) if duty.signal)


class SettleShowdown(SettleWager):
    heading = "Settle"

    @classmethod
    def rule(cls, table: Table) -> str:
        if not table.asks(Procedure.SETTLING_ORDER):
            return "Take, push or pay each wager, in any order."
        if table.is_blackjack:
            return "From your right, one seat and one hand at a time: take, push or pay."
        order = ", ".join(["Raise", "Ante", *map(table.title, table.paytables)])
        return f"From your right, settle each seat in this order: {order}."

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        def button(label: str, key: str, verb: Verb) -> Button:
            return Button(label, key, Row.MONEY, lambda aim: _aimed(verb, aim), takes_amount=verb is PAY)

        yield button("Take", "x", TAKE)
        if table.is_blackjack and table.blackjack.surrender and wagers.BLACKJACK_OR_BUST not in table.paytables:
            yield button("Half", "h", HALF)
        yield button("Push", "p", PUSH)
        yield button("Size in", "s", SIZE)
        yield button("Pay", "return", PAY)

    @classmethod
    def is_due(cls, point: Point, step: Settle) -> bool:
        return point.round.dealer.face_up

    def set_up(self, point: Point, step: Settle) -> None:
        super().set_up(point, step)
        if any(each.seat == self.place and each.reason is Reason.FOLD for each in point.round.settlements):
            self.why_it_waits = "A fold loses only the Ante. The seat's other wagers wait for the showdown."
        is_decided_by_hole_card = wagers.named(self.settlement.wager).settles is wagers.Settles.AT_SHOWDOWN
        if self.table.is_blackjack and is_decided_by_hole_card:
            self.may_come_early = True
            self.needs = next(duty for duty in point.earlier if isinstance(duty, TurnOwnCards))


class LeaveLosingJackpot(SettleWager):
    """Its chip was collected before the deal, so there is nothing to do but not to pay it."""

    heading, leads = "Settle", True

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return bool(table.jackpots)

    @classmethod
    def rule(cls, table: Table) -> str:
        return "A jackpot wager that loses needs nothing: its chip was collected before the deal."

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        sensors = point.round.table.sensors
        for settlement in point.round.settlements:
            is_lost = settlement.wager in sensors and settlement.reason is Reason.NO_LINE
            if is_lost and all(duty.settlement != settlement for duty in point.earlier):
                yield cls(point, Settle((settlement,)))

    def set_up(self, point: Point, step: Settle) -> None:
        super().set_up(point, step)
        self.move, self.is_optional, self.title = None, True, f"{self.name}: nothing to pay"

    def mistakes(self) -> Iterator[Mistake]:
        return iter(())


def _direction(table: Table) -> str:
    return "from your right, " if table.asks(Procedure.SETTLING_ORDER) else "in any order, "


def stacks_of(settlement: Settlement, bets: Mapping[str, Cents]) -> dict[str, Cents]:
    """The stacks that a wager lies in, by the names that moves give them."""
    if settlement.wager == wagers.ATTACK:
        stacks = {wager: bets[wager] for wager in wagers.ATTACKS if wager in bets}
    else:
        stacks = {settlement.wager: settlement.stake - settlement.double}
    return stacks | {DOUBLE: settlement.double} if settlement.double else stacks


def right_move(settlement: Settlement) -> Move:
    """One stack at even money is sized into. Anything else that wins is paid whole."""
    is_one_stack = not settlement.double and settlement.wager != wagers.ATTACK
    if is_one_stack and settlement.is_even_money:
        return SIZE(settlement.seat, settlement.wager, settlement.hand)
    return settling_move(settlement, Settling.of(settlement))


def settling_move(settlement: Settlement, settling: Settling) -> Move:
    amount = settling.pay if settling.outcome is Outcome.PAY else None
    return _VERBS[settling.outcome](settlement.seat, settlement.wager, settlement.hand, amount)


def briefly(move: Move) -> str:
    """'paid $35', 'took it'."""
    return "sized into it" if move.verb is SIZE else Settling(OUTCOMES[move.verb], move.amount or 0).done


def how_to_pay(settlement: Settlement, rack: Rack) -> str:
    """'size into it: 1 green, 2 red', 'pay each stack by itself: $60 + $45', or just the chips."""
    is_even = settlement.is_even_money
    if len(settlement.stacks) == 1:
        return f"{'size into it: ' if is_even else ''}{spoken_cut(settlement.pay, rack)}"
    if is_even:
        return "size into each stack, color for color"
    return f"pay each stack by itself: {' + '.join(map(dollars, settlement.payouts))}"


def _aimed(verb: Verb, aim: Aim) -> Move | str:
    """The dealer's hand covers all of a blackjack hand's stacks."""
    if aim.spot is None:
        if verb is PAY and 0 < (aim.amount or 0) <= PAID_AT_ONCE and aim.seats_awaiting(AT_ONCE):
            return at_its_seat(AT_ONCE)(aim)
        return "Point at a wager first: click it, or use the arrow keys."
    if verb is PAY and not aim.amount:
        is_prize = aim.spot.wager in aim.round.table.sensors
        return f"Type the payout, or build it from the rack{'' if is_prize else ', without the stake'}."
    seat, wager, hand = aim.spot
    name = WHOLE_HAND if _is_doubled(aim.round, aim.spot) else wager
    return verb(seat, name, hand, aim.amount if verb is PAY else None)


def _is_doubled(round: Round, spot: Spot) -> bool:
    return spot.wager == wagers.BLACKJACK and round.seats[spot.seat].hands[spot.hand].double > 0
