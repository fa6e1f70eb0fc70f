"""Calling out to the floor, and waiting for its answer where the room asks for that."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, ClassVar, Self

from game.rules.call_events import WAS_CALLED
from game.rules.duty_groups import DutyGroup
from game.rules.events import BETS
from game.rules.floor_calls import FloorCall
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars
from game.rules.plays import Action
from game.rules.procedure import Procedure
from game.rules.steps import Deal, Purpose, Shuffle, Turn
from game.rules.table import Table
from game.rules.words import capitalised
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Duty, Fault, Kind, Mistake, Point, SoFar, no_move
from game.training.duties.job_duty import EventDuty, JobDuty
from game.training.duties.moves import Move, Verb
from game.training.duties.props import Prop, Tag
from game.training.hand_signals import Signal
from game.training.skills import job_skill
from game.training.slips import Slip

WAIT = Verb("wait", "wait for the floor's answer", "waited for the floor's answer")
_WAIT_BUTTON = "Wait for the answer"
HOW_TO_WAIT = f'To wait, open Say and choose "{_WAIT_BUTTON}".'


class SayACall(JobDuty):
    """A subclass names its `call`, its `key` in the Say menu and its `occasion`, and says when it arises."""

    job_part = JobPart.CALLS
    call: ClassVar[FloorCall]
    meaning: ClassVar[str] = ""
    """Where its words would puzzle a beginner."""
    counted_under = DutyGroup.FLOOR_CALLS
    if_stray, is_routine = None, False

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if not hasattr(cls, "call"):
            return
        words = cls.call.label
        cls.verbs = (Verb(f"say {words}", f'call "{words}"', f'called "{words}"'),)
        cls.label, cls.skill = capitalised(words), job_skill(cls.job_part, cls.call)
        cls.counted_as = f'Calling "{words}"'

    def __init__(self, point: Point, step: Any) -> None:
        super().__init__(point, step)
        if not self.table.call(self.call).waits:
            self.aside = f'The floor heard "{self.call.label}". This call needs no answer, so go on.'

    @classmethod
    def occasion(cls, table: Table) -> str:
        """What follows 'Call "shuffle"'."""
        raise NotImplementedError

    @classmethod
    def threshold(cls, table: Table) -> Cents:
        return table.call(cls.call).threshold or 0

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return super().is_used(table) and cls.call in table.floor_calls

    @classmethod
    def rule(cls, table: Table) -> str:
        then = "Wait for the floor's answer." if table.call(cls.call).waits else "Go on without waiting."
        return f'Call "{cls.call.label}" {cls.occasion(table)}. {then}'

    @classmethod
    def explained(cls, table: Table) -> str:
        """Its rule, for a trainee who has the buttons at hand."""
        return " ".join(filter(None, [cls.rule(table), HOW_TO_WAIT * table.call(cls.call).waits, cls.meaning]))

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button(cls.label, cls.key, Row.SAY, cls.verbs[0]())

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        return Fault(None, f"That call is not needed now. {cls.explained(so_far.table)}")

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.NO_CALL, None, f'You did not call "{self.call.label}".', Kind.PROCEDURE)

    def is_passed_by(self, later: Duty) -> bool:
        return False

    def allows_afterwards(self, move: Move) -> bool | None:
        return True if move == self.move else None


class WaitForTheAnswer(JobDuty):
    """It follows any call of its part that the room has its dealers wait on."""

    job_part, verbs, if_stray = JobPart.CALLS, (WAIT,), None
    floor_says = "Go ahead."
    counted_under, counted_as = DutyGroup.FLOOR_CALLS, "Waiting for the answer"

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button(_WAIT_BUTTON, "w", Row.SAY, WAIT())

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        return iter(())

    @classmethod
    def following(cls, point: Point) -> Iterator[Self]:
        last = point.earlier[-1]
        if isinstance(last, SayACall) and last.job_part is cls.job_part and last.table.call(last.call).waits:
            yield cls(point, last)

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        return no_move("No call is waiting for an answer.")

    def set_up(self, point: Point, step: SayACall) -> None:
        self._call = self.needs = step
        self.place, self.hand, self.part, self.signal = step.place, step.hand, step.part, step.signal
        self.skill, self.may_come_early = step.skill, step.may_come_early
        self.reason = f'By house practice the floor must approve after you call "{step.call.label}". {HOW_TO_WAIT}'

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.DID_NOT_WAIT, None, "You did not wait for the floor's answer.", Kind.PROCEDURE)

    def stays_for(self, later: Duty) -> bool:
        return self._call.stays_for(later)

    def is_passed_by(self, later: Duty) -> bool:
        return False


class SayChecksPlay(SayACall):
    """One call covers every seat. It may come at any time between the bets and the first card."""

    call, key, moment, may_come_early = FloorCall.CHECKS_PLAY, "c", BETS, True
    meaning = "Checks are chips: it tells the floor of a large bet."

    @classmethod
    def occasion(cls, table: Table) -> str:
        above = dollars(cls.threshold(table))
        return f"before the deal, the first time that a player opens with a bet over {above}"

    @classmethod
    def is_due(cls, point: Point, step: Any) -> bool:
        return bool(cls._new_large_bets(point))

    @classmethod
    def _new_large_bets(cls, point: Point) -> dict[int, Cents]:
        known = {event.seat for event in point.record.events if event.kind is WAS_CALLED}
        large = {seat.number: large_bet(point.record.table, seat.bets) for seat in point.record.seats}
        return {seat: amount for seat, amount in large.items() if amount and seat not in known}

    def set_up(self, point: Point, step: Any) -> None:
        self.place, amount = next(iter(self._new_large_bets(point).items()))
        self.reason = f"Seat {self.place} bets {dollars(amount)}. {self.explained(self.table)}"

    def stays_for(self, later: Duty) -> bool:
        return not (later.shows_cards or isinstance(later, WaitForTheAnswer)) and later.needs is None


class ShowWhoWasCalled(EventDuty):
    """A round must be fair by itself, in a drill or tried again, so the felt remembers for the dealer."""

    job_part, events, skill = JobPart.CALLS, (WAS_CALLED,), ""

    def set_up(self, point: Point, step: Any) -> None:
        self.aside = f'You called "checks play" for seat {self.place} in an earlier round. Once is enough for a player.'

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if not any(duty.shows_cards for duty in done):
            yield Tag(self.event.seat, "Checks called:\nthe floor knows\nof this large bet")


class SayDoubleForLess(SayACall):
    call, key, step = FloorCall.DOUBLE_FOR_LESS, "d", Deal
    leads = True

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return super().is_used(table) and table.blackjack.double_for_less

    @classmethod
    def occasion(cls, table: Table) -> str:
        return "before you deal the card, when a player doubles for less than the hand's wager"

    @classmethod
    def is_due(cls, point: Point, step: Deal) -> bool:
        turn = point.previous
        if step.purpose is not Purpose.DOUBLE or not isinstance(turn, Turn):
            return False
        play = point.round.seats[step.place].plays[-1]
        return play.action is Action.DOUBLE and turn.cost(play) < turn.stake

    def set_up(self, point: Point, step: Deal) -> None:
        turn = point.previous
        assert isinstance(turn, Turn)
        self.signal = Signal.of(turn, point.round.seats[step.place].plays[-1])
        self.place, self.hand, self.part = step.place, step.hand, ("turn", step.place)
        amounts = f"{dollars(self.signal.cost)} on a wager of {dollars(turn.stake)}"
        self.reason = f"Seat {step.place} doubles for {amounts}. {self.explained(self.table)}"


class SayShuffle(SayACall):
    call, key, step = FloorCall.SHUFFLE, "s", Shuffle
    leads = True

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return super().is_used(table) and table.asks(Procedure.SHUFFLE)

    @classmethod
    def occasion(cls, table: Table) -> str:
        return "before you shuffle"

    @classmethod
    def is_due(cls, point: Point, step: Shuffle) -> bool:
        return step.mid_round or not point.record.shuffled

    def set_up(self, point: Point, step: Any) -> None:
        self.reason = self.explained(self.table)


def large_bet(table: Table, bets: Mapping[str, Cents]) -> Cents:
    """A seat's largest opening bet if that is over the room's threshold, and otherwise 0."""
    largest = max(bets.get(wager, 0) for wager in table.opening_spots)
    return largest if largest > SayChecksPlay.threshold(table) else 0
