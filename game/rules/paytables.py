"""A paytable: its lines, what each pays, and where it may be used."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from typing import TypeAlias

from game.rules.money import Cents, dollars, odds_text
from game.rules.options import Setting, setting_text
from game.rules.winning_hands import PaytableKind, WagerCards
from game.rules.words import counted

ANY_DECKS = range(1, 9)


@dataclass(frozen=True)
class Odds:
    """So many to one: the stake stays with the player."""

    ratio: Fraction

    def __str__(self) -> str:
        return odds_text(self.ratio)


@dataclass(frozen=True)
class Prize:
    """A jackpot's dollar prize, for each dollar of the fixed wager."""

    amount: Cents

    def __str__(self) -> str:
        return dollars(self.amount)


@dataclass(frozen=True)
class Share:
    """A jackpot's percentage prize."""

    fraction: Fraction

    def __str__(self) -> str:
        return f"{float(self.fraction * 100):g}%"


Pays: TypeAlias = Odds | Prize | Share


@dataclass(frozen=True)
class Line:
    name: str
    pays: Pays


@dataclass(frozen=True)
class Paytable:
    id: str
    kind: PaytableKind
    games: tuple[str, ...]
    lines: tuple[Line, ...]
    decks: range = ANY_DECKS
    requires: Mapping[str, Setting] = field(default_factory=dict, hash=False)
    """House rules that the table must have."""
    note: str = ""
    approved: bool = True

    @property
    def label(self) -> str:
        """The id as it is shown everywhere, so that a card room's own paytable is never taken for an approved one."""
        return self.id if self.approved else f"{self.id} (not approved)"

    @property
    def decks_text(self) -> str:
        return decks_text(self.decks)

    def match(self, cards: WagerCards) -> Line | None:
        """The first line that these cards make.

        >>> table.paytables["lucky-ladies"].match(WagerCards(parse_cards("Ks Js"))).name
        'Suited 20'
        """
        hands = self.kind.hands
        for line in self.lines:
            if hands[line.name].made_by(cards):
                return line
        return None

    def best_of(self, lines: Iterable[Line]) -> Line | None:
        """The highest of some of its lines. Double Match can pay two."""
        return min(lines, key=self.lines.index, default=None)

    @property
    def needs_hole_card(self) -> bool:
        """Whether any line depends on a dealer blackjack."""
        return any(self.kind.hands[line.name].needs_hole_card for line in self.lines)

    def lines_for(self, decks: int) -> tuple[Line, ...]:
        """The lines that a shoe of this many decks can make."""
        return tuple(line for line in self.lines if self.kind.hands[line.name].least_decks <= decks)

    def refusal(self, decks: int, options: Mapping[str, Setting]) -> str | None:
        """Why a table with these decks and house rules may not use it."""
        if decks not in self.decks:
            return f"{self.id} is for {self.decks_text}, and this table has {decks}"
        for option, setting in self.requires.items():
            if options.get(option) != setting:
                return f"{self.id} may be used only with {option}: {setting_text(setting)}"
        return None


def decks_text(decks: range) -> str:
    if len(decks) > 1:
        return f"{decks[0]} to {decks[-1]} decks"
    return counted(decks[0], "deck")
