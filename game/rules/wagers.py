"""Each wager as data. Files, seats and settlements hold only its name, and `named` gives the rest."""

from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property
from typing import NamedTuple, assert_never

from game.rules.winning_hands import KINDS, Reads

FIRST_ATTACK, SECOND_ATTACK, THIRD_ATTACK = ATTACKS = ("first-attack", "second-attack", "third-attack")
ATTACK = "attack"
"""The three attack wagers together, as they are settled."""
BLACKJACK = "blackjack"
BLACKJACK_OR_BUST = "blackjack-or-bust"
INSURANCE = "insurance"
BUST_BONUS, TRIPLE_LUCK, LUCKY_LADIES = "bust-bonus", "triple-luck", "lucky-ladies"
SUITED_ROYALS, TRIPLE_MATCH = "suited-royals", "triple-match"
DOUBLE_MATCH_UP, DOUBLE_MATCH_DOWN = "double-match-up", "double-match-down"
CLASSIC, XTREME, TOP_3 = "21+3-classic", "21+3-xtreme", "top-3"
ANTE, RAISE = "ante", "raise"
FLUSH, STRAIGHT_FLUSH = "flush", "straight-flush"
SENSORS = ("jackpot-1", "jackpot-2")


class Opens(Enum):
    """When a wager may be made."""

    BEFORE_DEAL = auto()
    DURING_DEAL = auto()
    """While the seat has one card."""
    AFTER_DEAL = auto()
    """Once the player has seen all seven cards."""
    BEFORE_CHECK = auto()
    """Only with an ace up."""
    AFTER_CHECK = auto()
    """Once the dealer cannot have blackjack, and before anyone acts."""


class Settles(Enum):
    """When a wager is settled."""

    WITH_HAND = auto()
    """When the hand that carries it wins or loses."""
    ON_SIGHT = auto()
    """As soon as the cards in view decide it."""
    AFTER_CHECK = auto()
    AT_SHOWDOWN = auto()
    """Once the hidden cards are turned. The dealer does not draw for it."""
    AFTER_DRAW = auto()
    """The dealer draws for it even if no hand is left."""


class NeededBets(NamedTuple):
    any_of: tuple[str, ...]
    words: str
    """Such as "a 21+3 wager"."""


@dataclass(frozen=True)
class Wager:
    name: str
    title: str
    opens: Opens = Opens.BEFORE_DEAL
    settles: Settles = Settles.ON_SIGHT
    kind: str = ""
    """The kind of paytable that pays it, in `KINDS`. A sensor's is chosen by the table."""
    needs: NeededBets | None = None
    """The wagers that it may be made only beside."""
    on_hole_card: bool = False
    """Whether the card to match is the hole card, and not the up-card."""
    verb: str = "bet"
    """What a player does to make it."""
    part_of: str = ""
    """The name under which it is settled and its skills are stored, where that is not its own."""

    def check(self) -> None:
        """The round and the odds know only these ways to open and settle a wager that a paytable pays."""
        reads = KINDS[self.kind].reads
        opens, settles = [Opens.BEFORE_DEAL], [Settles.ON_SIGHT, Settles.AT_SHOWDOWN]
        match reads:
            case Reads.DEALER_HAND:
                settles = [Settles.AFTER_DRAW]
                if not self.needs:  # what a wager needs is checked only among the opening bets
                    opens.append(Opens.AFTER_CHECK)
            case Reads.BLACKJACK_OR_BUST:
                settles = [Settles.AFTER_DRAW]
            case Reads.LONGEST_FLUSH | Reads.LONGEST_RUN:
                settles = [Settles.AT_SHOWDOWN]
            case Reads.TWO_CARDS | Reads.THREE_CARDS | Reads.EACH_CARD:
                if self.on_hole_card:
                    settles = [Settles.AT_SHOWDOWN]
            case _:
                assert_never(reads)
        if self.on_hole_card and reads is not Reads.EACH_CARD:
            raise ValueError(f"{self.title} reads {reads.name}, so it has no card to match")
        for given, allowed in ((self.opens, opens), (self.settles, settles)):
            if given not in allowed:
                choices = " or ".join(map(str, allowed))
                raise ValueError(f"{self.title} reads {reads.name}, so it takes {choices}, not {given}")

    @cached_property
    def waits_for_dealer(self) -> bool:
        """Whether it stays on the felt, apart from any hand, until the hidden cards are turned."""
        return self.settles in (Settles.AT_SHOWDOWN, Settles.AFTER_DRAW)

    @cached_property
    def needs_draw(self) -> bool:
        return self.settles is Settles.AFTER_DRAW

    @property
    def passing_folds(self) -> bool:
        """Whether a player who does not make it gives up the hand."""
        return self.opens is Opens.AFTER_DEAL

    @property
    def dealer_card(self) -> str:
        """The dealer's card that it matches, in words."""
        return "hole card" if self.on_hole_card else "up-card"

    @property
    def why_never_opened(self) -> str:
        """For a round in which it was not offered."""
        if self.opens is Opens.BEFORE_CHECK:
            return f"{self.title.lower()} is offered only when the dealer shows an ace"
        return f"{self.title} is never offered once the dealer has shown a blackjack"


WAGERS = {
    wager.name: wager
    for wager in (
        Wager(BLACKJACK, "Blackjack", settles=Settles.WITH_HAND),
        Wager(ATTACK, "Attack", settles=Settles.WITH_HAND),
        Wager(FIRST_ATTACK, "First Attack", settles=Settles.WITH_HAND, part_of=ATTACK),
        Wager(SECOND_ATTACK, "Second Attack", Opens.DURING_DEAL, Settles.WITH_HAND, verb="attack", part_of=ATTACK),
        Wager(THIRD_ATTACK, "Third Attack", Opens.DURING_DEAL, Settles.WITH_HAND, verb="attack", part_of=ATTACK),
        Wager(ANTE, "Ante", settles=Settles.WITH_HAND),
        Wager(RAISE, "Raise", Opens.AFTER_DEAL, Settles.WITH_HAND, verb="raise"),
        Wager(INSURANCE, "Insurance", Opens.BEFORE_CHECK, Settles.AFTER_CHECK, verb="insure"),
        Wager(BLACKJACK_OR_BUST, "Blackjack or Bust", settles=Settles.AFTER_DRAW, kind="blackjack-or-bust"),
        Wager(BUST_BONUS, "Bust Bonus", Opens.AFTER_CHECK, Settles.AFTER_DRAW, kind="bust-bonus"),
        Wager(TRIPLE_LUCK, "Triple Luck", kind="triple-luck"),
        Wager(LUCKY_LADIES, "Lucky Ladies", kind="lucky-ladies"),
        Wager(SUITED_ROYALS, "Suited Royals", kind="suited-royals"),
        Wager(TRIPLE_MATCH, "Triple Match", kind="triple-match"),
        Wager(DOUBLE_MATCH_UP, "Double Match Up", kind="double-match"),
        Wager(
            DOUBLE_MATCH_DOWN, "Double Match Down", settles=Settles.AT_SHOWDOWN, kind="double-match", on_hole_card=True
        ),
        Wager(CLASSIC, "21+3 Classic", kind="21+3-classic"),
        Wager(XTREME, "21+3 Xtreme", kind="21+3-xtreme"),
        Wager(TOP_3, "Top 3", kind="top-3", needs=NeededBets((CLASSIC, XTREME), "a 21+3 wager")),
        Wager(FLUSH, "Flush", settles=Settles.AT_SHOWDOWN, kind="flush"),
        Wager(STRAIGHT_FLUSH, "Straight Flush", settles=Settles.AT_SHOWDOWN, kind="straight-flush"),
        *(Wager(sensor, f"Jackpot {number}") for number, sensor in enumerate(SENSORS, 1)),
    )
}


def named(wager: str) -> Wager:
    """A wager's data.

    >>> named("bust-bonus").opens is Opens.AFTER_CHECK
    True
    >>> named("top-3").needs.any_of
    ('21+3-classic', '21+3-xtreme')
    """
    return WAGERS[wager]


def title(wager: str) -> str:
    """A name that is no wager here, as in a record from a newer release, is spelled out."""
    return WAGERS[wager].title if wager in WAGERS else " ".join(word.capitalize() for word in wager.split("-"))


def kind_of(wager: str) -> str:
    """The name of the kind of paytable that pays a side wager. Any other name comes back as it is."""
    return WAGERS[wager].kind if wager in WAGERS and WAGERS[wager].kind else wager
