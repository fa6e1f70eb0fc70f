"""Calling a blackjack hand."""

from collections.abc import Iterator, Sequence
from typing import assert_never

from game.rules.cards import Card, labels
from game.rules.duty_groups import DutyGroup
from game.rules.procedure import Procedure
from game.rules.steps import Call, CallHand
from game.rules.table import DEALER, Table
from game.rules.totals import count
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Duty, Fault, Kind, Mistake, Point, SoFar, Stage
from game.training.duties.moves import Move
from game.training.duties.names import hand_name
from game.training.duties.peek import CheckForBlackjack
from game.training.duties.readings import BLACKJACK, BUST, CALL, CHARLIE, Reading, total_call
from game.training.skills import Topic, skill_id
from game.training.slips import Slip


class CallTheHand(Duty):
    step, verbs, heading, group = CallHand, (CALL,), "Players", DutyGroup.CALLS
    point = Procedure.CALL_TOTALS
    reading: Reading

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.is_blackjack

    @classmethod
    def rule(cls, table: Table) -> str:
        if not table.call_totals:
            return "Players act from your left. This house does not ask you to call totals."
        soft = ", a soft one both ways" if table.asks(Procedure.SOFT_BOTH_WAYS) else ""
        return f"Players act from your left. Call each total as you reach it and after each card{soft}."

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Bust", "b", Row.CALLS, CALL(what=BUST))
        yield Button("Blackjack", "j", Row.CALLS, CALL(what=BLACKJACK))
        if table.blackjack.charlie:
            yield Button("Charlie", "g", Row.CALLS, CALL(what=CHARLIE))

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        last = next((duty for duty in reversed(so_far.done) if duty.reading and duty.stage > Stage.DEAL), None)
        if last is None or last.reading is None:
            is_checked = any(isinstance(duty, CheckForBlackjack) for duty in so_far.done)
            if is_checked and all(duty.stage is not Stage.PLAY for duty in so_far.script):
                return Fault(Kind.PROCEDURE, "You have a blackjack, so nobody plays and no player's total is called.")
            return Fault(Kind.PROCEDURE, "A total is called when its player's turn comes, and no turn has come yet.")
        whose = f"seat {last.reading.place}'s" if last.reading.place else "yours"
        return Fault(Kind.PROCEDURE, f"The last hand that you reached is {whose}: {last.reading.adding_up}.")

    def set_up(self, point: Point, step: CallHand) -> None:
        cards = point.round.places[step.place].hands[step.hand].cards
        self.place, self.hand, self._step = step.place, step.hand, step
        self.part, self._both_ways = ("turn", step.place), step.both_ways and self.table.asks(Procedure.SOFT_BOTH_WAYS)
        self.reading = plain = Reading.plain(step.place, cards, self._both_ways)
        more = ""
        match step.call:
            case Call.TOTAL:
                more = " A soft hand is called both ways." if self._both_ways else ""
            case Call.BUST:
                more = " That is over 21."
            case Call.PUSH_22:
                more = ' It may be called "22" or "bust", and it pushes.'
                self.reading = plain._replace(calls=plain.calls[::-1])
            case Call.TWENTY_ONE:
                more = " In this game any 21 wins automatically."
            case Call.CHARLIE:
                more = f" {len(cards)} cards without a bust win automatically."
                self.reading = plain._replace(calls=(CHARLIE, *plain.calls) if step.total == 21 else (CHARLIE,))
            case Call.BLACKJACK:
                self.reading = plain._replace(calls=(BLACKJACK,))
                self.reason = f"{labels(cards)} as the first two cards is a blackjack."
            case _:
                assert_never(step.call)
        self.move, self.skill = CALL(what=self.reading.calls[0]), call_skill(step, cards)
        self.is_routine = len(cards) == 2 and not count(cards)[1]
        self.name = hand_name(point.round, step.place, step.hand)
        self.title = f"{self.name}: {self.move.to_do(self.table)}"
        self.reason = self.reason or f"{plain.adding_up}.{more}"
        if step.place != DEALER:
            self.stage = Stage.PLAY
            if step.call is Call.BLACKJACK:
                self.may_come_early, self.needs = True, last_before_play(point)

    def is_done_by(self, move: Move) -> bool:
        return bool(self.reading.is_called_by(move))

    def is_call_of(self, reading: Reading | None) -> bool:
        return reading is not None and (reading.place, reading.cards) == (self.place, self.reading.cards)

    def omission(self) -> Mistake:
        whose = f"seat {self.place}'s" if self.place else "your own"
        return Mistake(None, None, f"You did not call {whose} hand.", Kind.PROCEDURE)

    def mistakes(self) -> Iterator[Mistake]:
        for slip, call, sentence in self._miscalls():
            if call not in self.reading.calls:
                yield Mistake(slip, CALL(what=call), sentence, Kind.PROCEDURE)

    def _miscalls(self) -> Iterator[tuple[Slip, str, str]]:
        step, cards = self._step, self.reading.cards
        total, soft = count(cards)
        if step.call is Call.CHARLIE:
            yield Slip.MISSED_CHARLIE, total_call(total, soft), "You missed the Charlie."
        if total == 21:
            what = "21 after a split" if len(cards) == 2 else f"21 in {len(cards)} cards"
            yield Slip.WRONG_ODDS, BLACKJACK, f"You called blackjack, and {what} is not one."
        if self._both_ways:
            for one_way in (total, total - 10):
                yield Slip.SOFT_ONE_WAY, str(one_way), f"You called {one_way}, and the hand is soft."
        elif soft and step.call is not Call.BLACKJACK:
            yield Slip.MISADDED, str(total - 10), "You counted the ace as 1, and here it is 11."
        elif total <= 21 and any(card.points == 1 for card in cards) and not soft:
            for call in (BUST, str(total + 10)):
                yield Slip.MISADDED, call, "You counted an ace as 11, and here it is 1."
        if step.call in (Call.TOTAL, Call.BUST, Call.PUSH_22):
            for wrong in (total - 1, total + 1, total - 2, total + 2):
                call = total_call(wrong, self._both_ways and 11 < wrong < 22)
                yield Slip.MISADDED, call, f"{CALL(what=call).done(self.table)} That is not the hand's total."

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        """A call that is right for the next hand, and is no usual slip for this one, has skipped this one."""
        known = super().mistake_in(move, fits_further_on)
        if known or fits_further_on or move.verb is not CALL:
            return known
        return Mistake(None, move, move.done(self.table), Kind.PROCEDURE)


def call_skill(step: CallHand, cards: Sequence[Card]) -> str:
    kinds = {Call.TOTAL: "soft" if count(cards)[1] else "hard", Call.BUST: "bust", Call.PUSH_22: "bust"}
    return skill_id(Topic.TOTAL, kinds.get(step.call, "automatic"))


def last_before_play(point: Point) -> Duty | None:
    """The last card or check before the players act. From then on a blackjack is known to have won."""
    return next((duty for duty in reversed(point.earlier) if duty.shows_cards and duty.stage < Stage.PLAY), None)
