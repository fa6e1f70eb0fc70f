"""How one wager ends."""

from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from game.rules.cards import Card
from game.rules.large_wins import Limited
from game.rules.money import Cents
from game.rules.paytables import Line, Share
from game.rules.procedure import Procedure
from game.rules.table import Table


class Outcome(StrEnum):
    TAKE = "take"
    TAKE_HALF = "take-half"
    PUSH = "push"
    PAY = "pay"


class Reason(StrEnum):
    HIGHER = "higher"
    LOWER = "lower"
    TIE = "tie"
    BUST = "bust"
    DEALER_BUST = "dealer-bust"
    DEALER_22 = "dealer-22"
    BLACKJACK = "blackjack"
    BOTH_BLACKJACK = "both-blackjack"
    DEALER_BLACKJACK = "dealer-blackjack"
    TWENTY_ONE = "twenty-one"
    CHARLIE = "charlie"
    SURRENDER = "surrender"
    INSURED = "insured"
    INSURED_SUITED = "insured-suited"
    NO_DEALER_BLACKJACK = "no-dealer-blackjack"
    LINE = "line"
    NO_LINE = "no-line"
    FOLD = "fold"
    NOT_QUALIFIED = "not-qualified"
    VOID = "void"
    DEAD_HAND = "dead-hand"
    MISDEAL = "misdeal"


class Settlement(NamedTuple):
    seat: int
    wager: str
    hand: int
    """Which of the seat's hands, from 0. Always 0 for a wager that no hand carries."""
    stake: Cents
    """All that is at risk, a double included."""
    outcome: Outcome
    reason: Reason
    pay: Cents
    """What the dealer hands over."""
    net: Cents
    """The player's gain or loss. A jackpot's stake is not returned, so its net is its pay less its stake."""
    cards: tuple[Card, ...] = ()
    """The seat's cards that decide it."""
    dealer: tuple[Card, ...] = ()
    """The dealer's cards that decide it."""
    odds: Fraction | None = None
    lines: tuple[Line, ...] = ()
    """The paytable line that pays. Double Match can have two."""
    double: Cents = 0
    meter: Cents = 0
    """A jackpot's meter when the prize was read."""
    attacks: tuple[Cents, ...] = ()
    """The stacks that a hand of Triple Attack carries, besides any double."""
    limited: Limited | None = None
    """Where an aggregate limit makes `pay` less than the odds come to."""

    @property
    def stacks(self) -> tuple[Cents, ...]:
        """The stake as it lies on the felt, with a double last."""
        wagered = self.attacks or (self.stake - self.double,)
        return (*wagered, self.double) if self.double else wagered

    @property
    def payouts(self) -> tuple[Cents, ...]:
        """What is set beside each stack. A hand with several is paid at whole odds, so it divides exactly."""
        return tuple(self.pay * stack // self.stake for stack in self.stacks)

    @property
    def is_even_money(self) -> bool:
        """Whether its payout matches its stake, so that it is sized into."""
        return self.odds == 1 and not self.limited

    @property
    def is_share(self) -> bool:
        """Whether it is a percentage of a jackpot."""
        return bool(self.lines) and isinstance(self.lines[0].pays, Share)

    def needs_floor(self, table: Table) -> bool:
        return table.asks(Procedure.FLOOR_CALL) and (self.is_share or self.pay > table.floor_above)


class Spot(NamedTuple):
    """One wager on the felt."""

    seat: int
    wager: str
    hand: int = 0

    @classmethod
    def of(cls, settlement: Settlement) -> "Spot":
        return cls(settlement.seat, settlement.wager, settlement.hand)
