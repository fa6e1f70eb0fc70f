"""What the trainee is asked at one moment of a round, and its right answer."""

from dataclasses import dataclass
from enum import Enum, auto

from game.rules import wagers
from game.rules.round import Round
from game.rules.steps import (
    Burn,
    Call,
    CallHand,
    CallQualifier,
    CheckRaise,
    ClearCards,
    CloseBets,
    Deal,
    DealerStands,
    Duty,
    LockSensors,
    OpenBetting,
    Peek,
    Purpose,
    RollDice,
    SetFlush,
    Settle,
    Shuffle,
    TurnOver,
)
from game.rules.table import DEALER
from game.training.dealing.moves import DutyGroup, Move, Verb
from game.training.requests import BadBets, Signal
from game.training.skills import Topic, skill_id


class Station(Enum):
    """The kind of answer that is wanted. It never tells which answer is right."""

    RUN = auto()
    """The dealer's next move, whatever that is."""
    SETTLE = auto()
    """Take, push or pay a wager that is pointed out."""
    BETS = auto()
    SIGNAL = auto()
    CALL = auto()
    DRAW = auto()
    CARDS = auto()
    """Clear or leave a finished hand."""
    FLUSH = auto()
    QUALIFIER = auto()
    RAISE = auto()


@dataclass(frozen=True)
class Task:
    station: Station
    family: DutyGroup
    skill: str
    right: Move
    step: Duty | None = None
    place: int | None = None
    """Whose hand or wager it is about, where the question itself says so."""
    wager: str = ""
    """The wager whose amounts are to be checked. Empty for the opening bets."""
    bad_bets: BadBets | None = None
    signal: Signal | None = None
    floor_called: bool = False

    @property
    def hand(self) -> int | None:
        """Which of the place's hands it is about, for a signal or a call."""
        if self.signal:
            return self.signal.hand
        return self.step.hand if isinstance(self.step, CallHand) else None


_RUNNING, _DEALING = skill_id(Topic.PROCEDURE, "running"), skill_id(Topic.PROCEDURE, "dealing")
ORDER_SKILL, FLOOR_SKILL = skill_id(Topic.PROCEDURE, "order"), skill_id(Topic.PROCEDURE, "floor")
_PLAIN = {
    Shuffle: Verb.SHUFFLE,
    Burn: Verb.BURN,
    CloseBets: Verb.CLOSE_BETS,
    LockSensors: Verb.LOCK_SENSORS,
    RollDice: Verb.ROLL_DICE,
    Peek: Verb.PEEK,
    ClearCards: Verb.CLEAR,
}
_OPENING = {wagers.INSURANCE: Verb.OPEN_INSURANCE, wagers.BUST_BONUS: Verb.OPEN_BUST_BONUS}
_CALLS = {Call.BUST: Verb.CALL_BUST, Call.BLACKJACK: Verb.CALL_BLACKJACK, Call.CHARLIE: Verb.CALL_CHARLIE}

GO_ON = Task(Station.RUN, DutyGroup.PROCEDURE, _RUNNING, Move(Verb.GO_ON))


def duty_task(round: Round, step: Duty) -> Task | None:
    """The task of a dealer's duty. None for a card that answering a signal has already dealt with."""
    match step:
        case Deal(purpose=Purpose.HIT | Purpose.DOUBLE | Purpose.SPLIT):
            return None
        case Deal(purpose=Purpose.DRAW) | DealerStands():
            skill = skill_id(Topic.DRAW, "soft" if round.dealer.hands[0].soft else "hard")
            right = Move(Verb.DEAL, DEALER) if isinstance(step, Deal) else Move(Verb.STAND)
            return Task(Station.DRAW, DutyGroup.DRAWING, skill, right, step, DEALER)
        case Deal(place, purpose):
            skill = skill_id(Topic.DICE, "start") if purpose is Purpose.BY_DICE else _DEALING
            return Task(Station.RUN, DutyGroup.DEALING, skill, Move(Verb.DEAL, place), step)
        case CallHand():
            return _call_task(round, step)
        case SetFlush(flush):
            right = Move(Verb.SET_FLUSH, suit=flush[0].suit)
            return Task(Station.FLUSH, DutyGroup.CALLS, skill_id(Topic.FLUSH, "best"), right, step, DEALER)
        case CallQualifier(qualifies):
            right = Move(Verb.CALL_QUALIFIES if qualifies else Verb.CALL_NOT_QUALIFIED)
            return Task(Station.QUALIFIER, DutyGroup.CALLS, skill_id(Topic.FLUSH, "qualifier"), right, step, DEALER)
        case CheckRaise(seat, raised, most):
            right = Move(Verb.CUT_BACK, number=most) if raised > most else Move(Verb.ALLOW)
            return Task(Station.RAISE, DutyGroup.BETS, skill_id(Topic.LIMIT, "raise"), right, step, seat)
        case Settle(due):
            return Task(Station.RUN, DutyGroup.ORDER, ORDER_SKILL, Move.settle(due[0]), step)
        case OpenBetting(wager):
            right = Move(_OPENING.get(wager, Verb.OPEN_ATTACK))
        case TurnOver(place):
            right = Move(Verb.TURN_OVER, place)
        case _:
            right = Move(_PLAIN[type(step)])
    return Task(Station.RUN, DutyGroup.PROCEDURE, _RUNNING, right, step)


def _call_task(round: Round, step: CallHand) -> Task:
    hand = round.places[step.place].hands[step.hand]
    kind = {Call.TOTAL: "soft" if hand.soft else "hard", Call.BUST: "bust", Call.PUSH_22: "bust"}
    right = Move(_CALLS[step.call]) if step.call in _CALLS else Move(Verb.CALL_TOTAL, number=step.total)
    skill = skill_id(Topic.TOTAL, kind.get(step.call, "automatic"))
    return Task(Station.CALL, DutyGroup.CALLS, skill, right._replace(soft=step.both_ways), step, step.place)


def bets_task(wager: str, bad_bets: BadBets | None) -> Task:
    """Checking the opening bets, or with `wager` the amounts just put out for it."""
    skill = skill_id(Topic.LEGAL, "bets")
    if wager:
        skill = skill_id(Topic.LIMIT, wagers.ATTACK if wager in wagers.ATTACKS else wager)
    right = Move(Verb.REFUSE, bad_bets.seat) if bad_bets else Move(Verb.ALLOW)
    return Task(Station.BETS, DutyGroup.BETS, skill, right, wager=wager, bad_bets=bad_bets)


def signal_task(signal: Signal) -> Task:
    right = Move(Verb.REFUSE) if signal.refusal else Move(Verb.ANSWER_SIGNAL, action=signal.play.action)
    return Task(
        Station.SIGNAL, DutyGroup.SIGNALS, skill_id(Topic.LEGAL, "play"), right, place=signal.seat, signal=signal
    )


def cards_task(round: Round, seat: int) -> Task:
    """Whether the cards of a hand that has just ended may go."""
    right = Move(Verb.LEAVE if round.seats[seat].riding else Verb.CLEAR)
    return Task(Station.CARDS, DutyGroup.PROCEDURE, _RUNNING, right, place=seat)
