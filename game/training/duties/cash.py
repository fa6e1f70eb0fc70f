"""Selling chips, making change and coloring up, move by move, and refusing a bet in cash."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from game.rules import chips
from game.rules.cash_events import ASKS_TO_COLOR_UP, BETS_CASH, BUYS_IN, COLORS_UP, WANTS_CHANGE, chips_for, mix_fault
from game.rules.chips import Chip
from game.rules.duty_groups import DutyGroup
from game.rules.events import EventKind
from game.rules.floor_calls import FloorCall
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars
from game.rules.round import Round
from game.rules.table import Table
from game.training.duties.bets import REFUSE
from game.training.duties.buttons import Aim, Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar, no_move
from game.training.duties.floor import FLOOR
from game.training.duties.floor_calls import SayACall, WaitForTheAnswer
from game.training.duties.job_duty import EventDuty, JobDuty, as_practice
from game.training.duties.moves import Move, Verb
from game.training.duties.props import Area, Prop, Tag
from game.training.skills import job_skill
from game.training.slips import Slip

COUNT = Verb("count AMOUNT", "count and call {amount}", "counted and called {amount}")
CHIPS = Verb("chips AMOUNT", "cut {amount} in chips", "cut {amount} in chips")
PROVE = Verb("prove", "prove the chips", "proved the chips")
HAND_OVER = Verb("hand over", "hand over the chips", "handed over the chips")
DROP_CASH = Verb("drop cash", "drop the cash", "dropped the cash")
RACK = Verb("rack chips", "rack the old chips", "racked the old chips")

SKILLS = {
    kind: job_skill(JobPart.CASH, name)
    for kind, name in ((BUYS_IN, "buy-in"), (WANTS_CHANGE, "change"), (COLORS_UP, "color-up"), (BETS_CASH, "bet"))
}
SOLD_AT_THE_TABLE = Clause("Chips are sold only at the table.", law="230-15-505")
CASH_NEVER_PLAYS = Clause("Refuse a bet in cash: wagers are made in chips, half dollars or quarters.", law="230-15-145")
SPREAD = Clause(
    "Take nothing from a player's hand. Spread what comes in on your left, bills by denomination and five to a column. "
    "Count it and call the amount."
)
_REQUESTS = {BUYS_IN: "Buying in", WANTS_CHANGE: "Change, please", COLORS_UP: "Coloring up"}
_ROWS = {BUYS_IN: "Buy-ins", WANTS_CHANGE: "Change made", COLORS_UP: "Color-ups"}
_WAITS = "A color-up waits until the round is over and the layout is cleared."


@dataclass(frozen=True)
class Bills(Prop):
    values: tuple[Cents, ...]
    caption: str


@dataclass(frozen=True)
class CashBet(Bills):
    """The bills lie at a seat, in one column."""


@dataclass(frozen=True)
class ChipsOnShow(Prop):
    counts: tuple[tuple[Chip, int], ...]
    caption: str
    is_broken_down: bool = True
    note: str = ""


class Exchange(EventDuty):
    """One move of a buy-in, of change or of a color-up. Money comes in on the left and goes out on the right."""

    job_part = JobPart.CASH
    events: ClassVar[tuple[EventKind, ...]] = (BUYS_IN, WANTS_CHANGE, COLORS_UP)
    menu: ClassVar[Row] = Row.MORE
    owed_for = 6

    def __init__(self, point: Point, step: Any) -> None:
        super().__init__(point, step)
        self.counted_as = self.counted_as or f"{_ROWS[self.event.kind]} with no error"

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button(cls.label, cls.key, cls.menu, cls.verbs[0]())

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if asking_for_color(so_far):
            return no_move(as_practice(_WAITS))
        bets = (duty for duty in so_far.script if isinstance(duty, RefuseCash) and duty not in so_far.done)
        is_a_bet = any(map(so_far.is_in_view, bets))
        return no_move("That cash is a bet, not a buy-in." if is_a_bet else "No cash or chips are waiting for that.")

    def mistakes(self) -> Iterator[Mistake]:
        assert self.move
        yield Mistake(Slip.SKIPPED_CASH_STEP, None, f"You did not {self.move.to_do(self.table)}.", Kind.PROCEDURE)

    def allows_afterwards(self, move: Move) -> bool | None:
        return True if move == self.move else None

    def stays_for(self, later: Duty) -> bool:
        """Another part's duty between the rounds, such as dropping a toke, may come first."""
        is_another_part = isinstance(later, JobDuty) and later.group is not self.group
        return is_another_part and later.steps_before == self.steps_before

    def is_passed_by(self, later: Duty) -> bool:
        return False

    def _is_done(self, verb: Verb, done: Sequence[Duty]) -> bool:
        return any(duty.part is self.event and verb in duty.verbs for duty in done)


class _WithAnAmount(Exchange):
    slip: ClassVar[Slip]
    if_empty: ClassVar[str]
    is_routine = False

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button(cls.label, cls.key, cls.menu, cls._aimed, takes_amount=True)

    @classmethod
    def _aimed(cls, aim: Aim) -> Move | str:
        return cls.verbs[0](amount=aim.amount) if aim.amount else cls.if_empty

    def set_up(self, point: Point, step: Any) -> None:
        self.total, self.skill = sum(self.event.amounts), SKILLS[self.event.kind]
        self.move = self.verbs[0](amount=self.total)

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        if move.verb not in self.verbs or move.amount is None or move.amount == self.total:
            return None
        off = move.amount - self.total
        by = f"{dollars(abs(off))} too {'much' if off > 0 else 'little'}"
        return Mistake(self.slip, move, f"{move.done(self.table).removesuffix('.')}, which is {by}.", Kind.MONEY, off)


class CountItIn(_WithAnAmount):
    verbs, label, key, menu, slip = (COUNT,), "Call the amount", "a", Row.SAY, Slip.MISCOUNTED
    if_empty = "Type the amount first."

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield from (SOLD_AT_THE_TABLE, SPREAD)

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if asking_for_color(so_far):
            return Fault(Kind.PROCEDURE, as_practice(_WAITS), Slip.EARLY_COLOR_UP)
        return super().stray(move, so_far)

    def set_up(self, point: Point, step: Any) -> None:
        super().set_up(point, step)
        self._after = next((each for each in reversed(point.earlier) if isinstance(each, Exchange)), None)
        """The end of the exchange before this one, which has the felt until then."""
        counts = sorted(Counter(self.event.amounts).items(), reverse=True)
        each = " + ".join(f"{count} \N{MULTIPLICATION SIGN} {dollars(value)}" for value, count in counts)
        what = "bills" if self.event.kind is BUYS_IN else "chips"
        self.reason = (
            f"House practice: count the {what} on your left and call the amount. {each} = {dollars(self.total)}."
        )

    def stays_for(self, later: Duty) -> bool:
        """The amount and the call to the floor may be said in either order."""
        is_said_with_it = later.part is self.event and isinstance(later, SayACall | WaitForTheAnswer)
        return is_said_with_it or super().stays_for(later)

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        event, last = self.event, DROP_CASH if self.event.kind is BUYS_IN else RACK
        if self._is_done(last, done) or (self._after and self._after not in done):
            return
        if not self._is_done(HAND_OVER, done):
            yield Tag(event.seat, _REQUESTS[event.kind])
        move = last() if self._is_done(CHIPS, done) else None
        if event.kind is BUYS_IN:
            yield Bills(Area.LEFT, event.amounts, f"Cash from seat {event.seat}", name="cash", move=move)
        else:
            counts = tuple(chips.counted(event.amounts, self.table.rack).items())
            yield ChipsOnShow(Area.LEFT, counts, f"Chips from seat {event.seat}", name="old chips", move=move)


class CashCall(SayACall, Exchange):
    """It is part of handling cash, so it is asked whether or not the other calls are."""

    job_part = JobPart.CASH
    what: ClassVar[str]

    @classmethod
    def is_due(cls, point: Point, step: Any) -> bool:
        assert point.event
        return sum(point.event.amounts) >= cls.threshold(point.record.table)

    @classmethod
    def called_for(cls, table: Table) -> str:
        """'a buy-in of $100 or more'."""
        least = cls.threshold(table)
        return f"a {cls.what} of {dollars(least)} or more" if least else f"any {cls.what}"

    @classmethod
    def occasion(cls, table: Table) -> str:
        return f"before you cut chips for {cls.called_for(table)}"

    def set_up(self, point: Point, step: Any) -> None:
        self.skill, self.reason = SKILLS[self.event.kind], as_practice(self.explained(self.table))


class SayChange(CashCall):
    call, key, events, what = FloorCall.CHANGE, "h", (BUYS_IN,), "buy-in"
    meaning = "It tells the floor that cash is coming in. The words are the same whatever the amount."


class SayColorComingIn(CashCall):
    call, key, events, what = FloorCall.COLOR, "o", (COLORS_UP,), "color-up"

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if asking_for_color(so_far):
            return Fault(None, f"Not yet. {_WAITS} Make this call then.")
        return super().stray(move, so_far)

    def is_done_by(self, move: Move) -> bool:
        """Calling the floor over asks for the same approval."""
        return move in (self.move, FLOOR())


class WaitOnACashCall(WaitForTheAnswer):
    job_part = JobPart.CASH
    owed_for = Exchange.owed_for


class CutTheChips(_WithAnAmount):
    verbs, label, key, slip = (CHIPS,), "Cut chips", "a", Slip.WRONG_CHIPS
    if_empty = "Pick the chips from the rack first."
    by_mouse = "click chips in the rack in place of typing"

    @classmethod
    def rule(cls, table: Table) -> str:
        return "Cut the chips on your right: a mix that can be bet at this table, or for a color-up the fewest."

    def set_up(self, point: Point, step: Any) -> None:
        super().set_up(point, step)
        self._good = self._given = chips_for(self.table, self.event)
        self._note, self.working = "", f"For example, {chips.spoken(self._good)}."
        mix = "the fewest chips" if self.event.kind is COLORS_UP else "a mix that the player can bet here"
        self.reason = f"House practice: cut the same value from the rack, in {mix}."

    def take_note_of(self, move: Move) -> None:
        if move.chips:
            self._given = chips.counted(move.chips, self.table.rack)
            fault = mix_fault(self.table, self.event, move.chips)
            self._note = fault and f"{fault} Better: {chips.spoken(self._good)}."

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if self in done and not self._is_done(HAND_OVER, done):
            is_proved = self._is_done(PROVE, done)
            caption = f"Chips for seat {self.event.seat}{', proved' if is_proved else ''}"
            counts, move = tuple(self._given.items()), HAND_OVER() if is_proved else PROVE()
            yield ChipsOnShow(Area.RIGHT, counts, caption, is_proved, self._note, name="new chips", move=move)


class _PlainStep(Exchange):
    def set_up(self, point: Point, step: Any) -> None:
        self.reason = as_practice(self.rule(self.table))


class ProveTheChips(_PlainStep):
    verbs, label, key, by_mouse = (PROVE,), "Prove chips", "b", "click the new chips"

    @classmethod
    def rule(cls, table: Table) -> str:
        return "Prove the chips: break them down into short stacks, so that the camera can count them."

    def did(self, move: Move) -> str:
        return "You proved the chips: they lie in short stacks for the camera to count."


class HandOverTheChips(_PlainStep):
    verbs, label, key, by_mouse = (HAND_OVER,), "Hand over", "c", "click the new chips"

    @classmethod
    def rule(cls, table: Table) -> str:
        return "Hand over the chips on the felt, never from hand to hand."

    def set_up(self, point: Point, step: Any) -> None:
        last = DROP_CASH if self.event.kind is BUYS_IN else RACK
        self.reason = as_practice(f"The player gets the chips before you {last.do}. {self.rule(self.table)}")


class DropTheCash(_PlainStep):
    verbs, label, key, by_mouse, events = (DROP_CASH,), "Drop cash", "d", "click the bills", (BUYS_IN,)

    @classmethod
    def rule(cls, table: Table) -> str:
        return "Drop the cash only after the player has the chips."


class RackTheOldChips(_PlainStep):
    verbs, label, key, by_mouse = (RACK,), "Rack old chips", "e", "click the old chips"
    events = (WANTS_CHANGE, COLORS_UP)

    @classmethod
    def rule(cls, table: Table) -> str:
        return "Rack the old chips only after the player has the new ones."


class ShowWhoWantsColor(EventDuty):
    job_part, events, skill = JobPart.CASH, (ASKS_TO_COLOR_UP,), ""

    @classmethod
    def rule(cls, table: Table) -> str:
        return _WAITS

    def set_up(self, point: Point, step: Any) -> None:
        self.title, self.reason = f"Seat {self.place} asks to color up", as_practice(_WAITS)
        approval = " Then it waits for the floor's approval." if self._needs_approval else ""
        self.aside = f"{self.title}. Not yet: deal on. {_WAITS}{approval}"

    def did(self, move: Move) -> str:
        """Refusing it for now is right, and so is just dealing on."""
        return f"You told seat {self.place} that the color-up waits until the round is over."

    @property
    def _needs_approval(self) -> bool:
        """Whether every color-up does, at this table."""
        setting = self.table.call(FloorCall.COLOR)
        return setting.waits and not setting.threshold

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if not any(duty.ends_the_round for duty in done):
            yield Tag(self.event.seat, "Color up?")


def asking_for_color(so_far: SoFar) -> ShowWhoWantsColor | None:
    """A request that is on the felt, and must wait for the round's end."""
    asked = (duty for duty in so_far.script if isinstance(duty, ShowWhoWantsColor) and so_far.is_in_view(duty))
    request = next(asked, None)
    return request if request and not any(duty.ends_the_round for duty in so_far.done) else None


class RefuseCash(EventDuty):
    job_part, events, verbs, skill = JobPart.CASH, (BETS_CASH,), (REFUSE,), SKILLS[BETS_CASH]
    if_skipped, is_routine, must_be_seen, by_mouse = Kind.RULE, False, False, "click the cash and then Refuse"
    counted_as = "Cash bets refused"

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        yield CASH_NEVER_PLAYS

    def set_up(self, point: Point, step: Any) -> None:
        self.move, self.title = REFUSE(self.place), f"Refuse seat {self.place}'s cash bet"
        self.reason = CASH_NEVER_PLAYS.cited

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.CASH_PLAYED, None, f"You let seat {self.place} bet cash.")

    def stays_for(self, later: Duty) -> bool:
        """Bad bets that lie there together may be refused in any order."""
        is_a_refusal = later.group is DutyGroup.BETS or isinstance(later, RefuseCash)
        return is_a_refusal and later.steps_before == self.steps_before

    def is_passed_by(self, later: Duty) -> bool:
        return False

    def bets_shown(self, round: Round) -> Mapping[int, Mapping[str, Cents]]:
        return {self.event.seat: {}} if round.steps_done <= self.steps_before else {}

    def props(self, done: Sequence[Duty]) -> Iterator[Prop]:
        if self not in done:
            yield CashBet(self.event.seat, self.event.amounts, "My bet")
