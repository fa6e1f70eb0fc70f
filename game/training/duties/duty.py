"""What every duty is. A subclass states only how it differs."""

from collections.abc import Collection, Hashable, Iterator, Mapping, Sequence, Set
from enum import IntEnum
from functools import cached_property
from typing import Any, ClassVar, NamedTuple, Protocol, Self

from game.rules.duty_groups import EVERY_DUTY, DutyGroup
from game.rules.events import Event, Moment
from game.rules.misdeal_events import is_dealt_for_you
from game.rules.money import Cents
from game.rules.procedure import Procedure
from game.rules.round import Round
from game.rules.round_records import RoundRecord, SeatRecord
from game.rules.settlements import Settlement
from game.rules.standings import LAW_DATE
from game.rules.steps import Deal, OpenBetting, Purpose, Step
from game.rules.table import Table
from game.rules.wagers import ATTACKS
from game.rules.words import Labelled, capitalised
from game.training.duties.buttons import Button, Row
from game.training.duties.moves import Move, Verb
from game.training.duties.props import Prop
from game.training.duties.readings import Reading
from game.training.hand_signals import Signal
from game.training.skills import RUNNING
from game.training.slips import Slip


class Kind(Labelled):
    """The kinds of error, the gravest first."""

    MONEY = "money", "Money error"
    RULE = "rule", "Rule error"
    PROCEDURE = "procedure", "Procedure error"

    @property
    def rank(self) -> int:
        return list(Kind).index(self)


class Stage(IntEnum):
    DEAL = 0
    SIDE_WAGERS = 1
    CHECK = 2
    """Insurance and the check for blackjack, and all that follows if the dealer has one."""
    PLAY = 3
    SHOWDOWN = 4


class Mistake(NamedTuple):
    """A typical wrong move. The marker knows it by `move`, and Catch the Error plants it."""

    slip: Slip | None
    move: Move | None
    """None is leaving the duty out."""
    sentence: str
    kind: Kind | None = Kind.RULE
    """None where it is harmless."""
    mispaid: Cents = 0
    """What a wrong amount gives the player too much. The wrong amounts of one event are one error."""


class Fault(NamedTuple):
    """What is wrong with a move that no duty calls for."""

    kind: Kind | None
    reason: str
    slip: Slip | None = None
    wager: "Duty | None" = None
    """A wager that it leaves on the felt. If that is never settled, the two are one error."""
    headline: str = ""
    """In place of the move's own words."""


def no_move(reason: str) -> Fault:
    """What the move acts on is not on the table, so it cannot have been made."""
    return Fault(None, reason, headline="That was not a move.")


class Clause(NamedTuple):
    """Part of a duty's rule."""

    text: str
    topic: str = ""
    """The point of the game's guide that has its standing. With none it is house practice."""
    law: str = ""
    """The section of the Washington Administrative Code that it states, such as '230-15-505'."""

    @property
    def cited(self) -> str:
        return f"{self.text} (Washington law: WAC {self.law}, as of {LAW_DATE}.)" if self.law else self.text


class Point(NamedTuple):
    """A step of a recorded round, at which duties may arise."""

    round: Round
    record: RoundRecord
    steps: Sequence[Step]
    """Those before it."""
    earlier: Sequence["Duty"]
    moment: Moment | None = None
    """The one that begins here."""
    event: Event | None = None

    @property
    def previous(self) -> Step | None:
        return self.steps[-1] if self.steps else None

    @property
    def is_dealt_for_you(self) -> bool:
        """Whether it is among first cards that the trainee only watches, with any attacks between them."""
        if not is_dealt_for_you(self.record.events):
            return False
        match self.round.step:
            case Deal(purpose=Purpose.OPENING | Purpose.BY_DICE):
                return True
            case OpenBetting(wager=wager):
                return wager in ATTACKS
        return False

    def seat(self, number: int) -> SeatRecord:
        return next(seat for seat in self.record.seats if seat.number == number)


class SoFar(Protocol):
    """How far a round has been dealt."""

    table: Table

    @property
    def script(self) -> Sequence["Duty"]: ...

    @property
    def done(self) -> Sequence["Duty"]: ...

    @property
    def moves(self) -> Sequence[Move]:
        """The trainee's, with the present one last."""

    def open_wagers(self, seat: int) -> Sequence["Duty"]: ...

    def is_ready(self, duty: "Duty") -> bool: ...

    def is_in_view(self, duty: "Duty") -> bool: ...


class Duty:
    """One thing that the dealer must do in one round. It is made at its step, and keeps what it needs from there."""

    step: ClassVar[type[Step]]
    """The step of the round at which it arises."""
    verbs: ClassVar[tuple[Verb, ...]] = ()
    """The first is its own move. Of the duties that share a verb, the first in the registry judges a stray one."""
    label: ClassVar[str] = ""
    key: ClassVar[str] = ""
    heading: ClassVar[str]
    """The line of the dealer's card that its `rule` goes on."""
    group: ClassVar[DutyGroup] = DutyGroup.PROCEDURE
    point: ClassVar[Procedure | None] = None
    """The point of house procedure that it is. Where the room does not ask for that, it is done for the trainee."""
    if_skipped: ClassVar[Kind] = Kind.PROCEDURE
    if_stray: ClassVar[Kind | None] = Kind.PROCEDURE
    """The error of making its move when it is not due. None is only a remark."""
    shows_cards: ClassVar[bool] = False
    """Whether it brings a card into view."""
    leads: ClassVar[bool] = False
    """Whether it comes before the other duties that arise at its step."""
    must_be_seen: ClassVar[bool] = False
    """Whether its move is a stray one until the felt has come to its step, and never a skip ahead to it."""
    needs_a_look: ClassVar[bool] = False
    """Whether only the felt tells of it. Going past it is then an error only once it has been in view."""
    ends_the_round: ClassVar[bool] = False
    """Whether it clears the layout. Only the duties of the moment `end` come after that."""
    owed_for: ClassVar[int] = 3
    """Once it has been done for the trainee, for how many moves they may still make it without a second error."""

    skill = RUNNING
    move: Move | None
    """None where there is nothing to do, and the next real move implies it."""
    place: int | None = None
    hand: int | None = None
    part: Hashable = None
    """The card, or the turn, that it belongs to. A move may skip one part and still be taken as meant."""
    is_optional = False
    """Whether the round goes on without waiting for it."""
    may_come_early = False
    """Whether it may be done as soon as it is ready, ahead of other seats."""
    settlement: Settlement | None = None
    goes_with: "Duty | None" = None
    """The wager beside which it is done, in either order."""
    signal: Signal | None = None
    reading: Reading | None = None
    """The hand that a call is about once this is done."""
    holds_hands: Sequence[tuple[int, int]] = ()
    """The places and hands whose cards stay on the felt until it is done."""
    gives_back: Collection[int] = ()
    """The seats whose wagers and tokes all go back once it is done."""
    banner = ""
    """What the felt says of the betting once it is done."""
    floor_says = ""
    """What the floor answers once it is done."""
    aside = ""
    """What the guide says of it for a few moves afterwards, where the felt alone would leave a beginner guessing."""
    by_mouse = ""
    """How it is done on the felt, for the guide: 'click the bills'."""
    doing_nothing = ""
    """What it is to make no move here, where that is a choice: 'Stand'."""
    counted_under: ClassVar[DutyGroup | None] = None
    """Its heading in the debrief, where that is not its own group."""
    counted_as = ""
    """Its row in the debrief, where it has one. The duties of one event count as one thing there."""
    is_routine = True
    """Whether it takes so little thought that Catch the Error seldom stops for it."""

    def __init__(self, point: Point, step: Any) -> None:
        earlier = point.earlier
        self.table = point.round.table
        self.index, self.steps_before = len(earlier), point.round.steps_done
        self.stage: Stage = earlier[-1].stage if earlier else Stage.DEAL
        self.needs: Duty | None = next((duty for duty in reversed(earlier) if duty.shows_cards), None)
        """The duty that shows the last card that this one depends on."""
        self.move = self.verbs[0]() if self.verbs else None
        self.title = self.reason = ""
        """What to do, and why. Left empty, they are its move in words and its `rule`."""
        self.is_done_for_you = point.is_dealt_for_you and self.group in EVERY_DUTY
        """Whether the automatic dealer does it in this round, whatever the trainee's duties are."""
        if self.is_done_for_you:
            self.banner = "Dealt for you"
        self.is_waived = not self.is_asked_at(self.table)
        self.set_up(point, step)
        self.is_optional |= self.is_waived
        self.title = self.title or (capitalised(self.move.to_do(self.table)) if self.move else "")
        self.reason = self.reason or self.rule(self.table)

    def set_up(self, point: Point, step: Any) -> None:
        """Take from the round what this duty needs."""

    # The duty at any table

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return True

    @classmethod
    def is_asked_at(cls, table: Table) -> bool:
        return cls.point is None or table.asks(cls.point)

    @classmethod
    def is_asked_of(cls, groups: Set[DutyGroup]) -> bool:
        return cls.group in groups

    @classmethod
    def rule(cls, table: Table) -> str:
        """How it is done at this table, for the dealer's card and the guide."""
        return " ".join(clause.text for clause in cls.clauses(table))

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        """A duty that is not all house practice gives its `rule` here instead, part by part."""
        return iter(())

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        if cls.key:
            yield Button(cls.label, cls.key, Row.PROCEDURE, cls.verbs[0]())

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        if isinstance(point.round.step, cls.step) and cls.is_due(point, point.round.step):
            yield cls(point, point.round.step)

    @classmethod
    def following(cls, point: Point) -> Iterator[Self]:
        """Those that come straight after the last of the earlier duties, whatever the step."""
        return iter(())

    @classmethod
    def is_due(cls, point: Point, step: Any) -> bool:
        return True

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        """Judge one of its verbs that no duty calls for."""
        return Fault(cls.if_stray, cls.rule(so_far.table))

    # The duty in its round

    @cached_property
    def working(self) -> str:
        """The sum or the chips behind its move, where it has any."""
        return ""

    def to_do(self) -> str:
        """Its own move in words."""
        assert self.move
        return self.move.to_do(self.table)

    def did(self, move: Move) -> str:
        """What is said of a move that was for this duty."""
        return move.done(self.table)

    def is_welcome_from(self, groups: Set[DutyGroup]) -> bool:
        """Whether a trainee with these duties may make its move too, when the round has gone on without it."""
        return self.is_optional and self.is_asked_of(groups)

    def is_done_by(self, move: Move) -> bool:
        return move == self.move

    def is_named_by(self, move: Move) -> bool:
        """Whether the move is surely a try at it, right or wrong."""
        return False

    def is_call_of(self, reading: Reading | None) -> bool:
        """Whether it is to call just those cards."""
        return False

    def mistakes(self) -> Iterator[Mistake]:
        return iter(())

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        """What went wrong, if the move is a try at this duty."""
        return next((mistake for mistake in self.mistakes() if mistake.move == move), None)

    def omission(self) -> Mistake:
        assert self.move
        plain = Mistake(None, None, f"You did not {self.move.to_do(self.table)}.", self.if_skipped)
        return next((mistake for mistake in self.mistakes() if mistake.move is None), plain)

    def allows_afterwards(self, move: Move) -> bool | None:
        """Whether the move harmlessly repeats or follows it. None leaves that to the duties before."""
        return self.reading.is_called_by(move) if self.reading else None

    def stays_for(self, later: "Duty") -> bool:
        """Whether it is left on the felt, and not done for the trainee, when they go on to a later duty."""
        return False

    def is_passed_by(self, later: "Duty") -> bool:
        """For a duty that stays: whether it should have come first."""
        return True

    def is_late_after(self, later: "Duty") -> bool:
        """For a duty that is passed by: whether that is an error of order at this table."""
        return self.table.asks(Procedure.SETTLING_ORDER)

    def objection(self, so_far: SoFar) -> Fault | None:
        """What is wrong with doing it now, though its move is right."""
        return None

    def take_note_of(self, move: Move) -> None:
        """The trainee has done it with this move, whose chips the felt may show."""

    def props(self, done: Sequence["Duty"]) -> Iterator[Prop]:
        """What it has on the felt. It is asked from its step to the round's end, with the duties seen done so far."""
        return iter(())

    def bets_shown(self, round: Round) -> Mapping[int, Mapping[str, Cents]]:
        """Bets that lie on the felt in place of the round's own until it is done."""
        return {}
