"""All that a trainee dealer can do."""

from enum import Enum, auto
from typing import NamedTuple

from game.rules.cards import Suit
from game.rules.money import Cents
from game.rules.plays import Action
from game.rules.settlements import Settlement, Spot
from game.rules.words import Labelled
from game.training.diagnosis import Settling


class DutyGroup(Labelled):
    """Duties that are handed to the automatic dealer, and reported on, together."""

    BETS = "bets", "Checking bets"
    PROCEDURE = "procedure", "Running the round"
    DEALING = "dealing", "Dealing the cards"
    SIGNALS = "signals", "Hand signals"
    CALLS = "calls", "Calling hands"
    DRAWING = "drawing", "Draw or stand"
    ORDER = "order", "Order of settling"
    PAYOUTS = "payouts", "Take, push or pay"


class Verb(Enum):
    SHUFFLE = auto()
    BURN = auto()
    CLOSE_BETS = auto()
    LOCK_SENSORS = auto()
    ROLL_DICE = auto()
    DEAL = auto()
    OPEN_ATTACK = auto()
    OPEN_INSURANCE = auto()
    OPEN_BUST_BONUS = auto()
    PEEK = auto()
    GO_ON = auto()
    """Turn to the players for their plays."""
    TURN_OVER = auto()
    STAND = auto()
    CLEAR = auto()
    LEAVE = auto()
    CALL_FLOOR = auto()
    SETTLE = auto()
    ALLOW = auto()
    REFUSE = auto()
    CUT_BACK = auto()
    ANSWER_SIGNAL = auto()
    CALL_TOTAL = auto()
    CALL_BUST = auto()
    CALL_BLACKJACK = auto()
    CALL_CHARLIE = auto()
    SET_FLUSH = auto()
    CALL_QUALIFIES = auto()
    CALL_NOT_QUALIFIED = auto()


class Move(NamedTuple):
    verb: Verb
    place: int | None = None
    """Where a card goes, whose hand is turned, or whose bet is refused."""
    spot: Spot | None = None
    settling: Settling | None = None
    chips: tuple[Cents, ...] = ()
    """The chips of a payout that was built from the rack."""
    number: int = 0
    """A total, or what a raise is cut back to."""
    soft: bool = False
    action: Action | None = None
    suit: Suit | None = None

    @classmethod
    def settle(cls, settlement: Settlement) -> "Move":
        return cls(Verb.SETTLE, spot=Spot.of(settlement), settling=Settling.of(settlement))
