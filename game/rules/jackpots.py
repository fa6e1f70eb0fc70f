"""Jackpot sensors and their meters."""

from dataclasses import dataclass
from typing import NamedTuple

from game.rules.cards import Suit
from game.rules.money import DOLLAR, Cents, dollars
from game.rules.paytables import Line, Paytable, Prize, Share

MOST_SENSORS = 2

_NOTICE = (
    "{0} Jackpot prizes are paid by the casino and are not components of any progressive prize contest. Player wagers "
    "do not accrue to any guaranteed player fund. The displayed {0} Jackpot prize may be modified or discontinued at "
    "any time without prior notice."
)


@dataclass(frozen=True)
class Jackpot:
    paytable: Paytable
    progressive: bool
    meter: Cents
    """What the display shows before any play."""
    wager: Cents = DOLLAR
    seed: Cents = 0
    increment: Cents = 0
    suit: Suit = Suit.SPADES

    @property
    def amounts(self) -> dict[str, Cents]:
        """The figures that its type has, by their keys in a table file."""
        amounts = {"wager": self.wager, "meter": self.meter}
        return amounts | {"seed": self.seed, "increment": self.increment} if self.progressive else amounts

    @property
    def has_specific_suit(self) -> bool:
        return any(self.paytable.kind.hands[line.name].names_suit for line in self.paytable.lines)

    def prize(self, line: Line, meter: Cents) -> Cents:
        """What a line pays now. A dollar prize is multiplied by the fixed wager; a percentage is not."""
        if isinstance(line.pays, Share):
            return meter * line.pays.fraction.numerator // line.pays.fraction.denominator
        assert isinstance(line.pays, Prize)
        return line.pays.amount * self.wager // DOLLAR

    def prize_text(self, line: Line) -> str:
        """A line's prize as the display shows it."""
        return str(line.pays) if isinstance(line.pays, Share) else dollars(self.prize(line, self.meter))


class MeterChange(NamedTuple):
    sensor: int
    """From 0."""
    before: Cents
    after: Cents
    reason: str


def house_notice(word: str) -> str:
    """The notice that a house jackpot's display must carry. `word` is the game's name for it: House or Bonus."""
    return _NOTICE.format(word)
