"""What the coach sees of a decision: the seat's own cards, all its hands included, and the up-card.

Other seats' cards and earlier rounds count only where they are given as `seen`. A view is a frozen copy, so the round
may move on while another thread works on it, and it can be kept to go over a mistake again.
"""

from dataclasses import dataclass
from typing import TypeAlias

from game.odds.terms import Terms, terms_of
from game.rules import wagers
from game.rules.cards import Card
from game.rules.money import Cents
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.steps import Offer, Turn
from game.rules.totals import count

Cards: TypeAlias = tuple[Card, ...]


@dataclass(frozen=True)
class TurnView:
    cards: Cards
    up: Card
    legal: tuple[Action, ...]
    stake: Cents
    least_double: Cents
    most_double: Cents
    terms: Terms
    played: tuple[Cards, ...] = ()
    """The seat's hands before this one."""
    waiting: tuple[Cards, ...] = ()
    """The seat's hands after this one."""
    seen: Cards = ()
    """Other cards that are known to be gone from the shoe."""

    @property
    def from_split(self) -> bool:
        return bool(self.played or self.waiting)

    @property
    def kind(self) -> str:
        """The detail of its strategy skill. A pair that may not be split is played as its total."""
        if Action.SPLIT in self.legal and self.cards[0].points == self.cards[1].points:
            return "pair"
        return "soft" if count(self.cards)[1] else "hard"


@dataclass(frozen=True)
class OfferView:
    wager: str
    cards: Cards
    up: Card | None
    """None before there is one, and in High Card Flush."""
    least: Cents
    most: Cents
    typed: bool = False
    """Whether it is a typed hand, which is valued apart from the table's limits and chips."""
    seen: Cards = ()
    """Other cards that are known to be gone from the shoe."""

    @property
    def kind(self) -> str:
        """The detail of its strategy skill. A side wager has no such skill, and goes by its own name."""
        wager = wagers.named(self.wager)
        return wager.part_of or wager.name


View: TypeAlias = TurnView | OfferView


def view_of(round: Round, decision: Turn | Offer) -> View:
    """Take it while `decision` is the round's present step."""
    table, seat = round.table, round.seats[decision.seat]
    if isinstance(decision, Offer):
        up = round.dealer.cards[0] if table.is_blackjack and round.dealer.cards else None
        return OfferView(decision.wager, tuple(seat.cards), up, least=decision.least, most=decision.most)
    terms = terms_of(table, decision.stake)
    if wagers.BLACKJACK_OR_BUST not in seat.riding:
        terms = terms._replace(bust_stake=0.0, bust_return=0.0)
    hands = tuple(tuple(hand.cards) for hand in seat.hands)
    return TurnView(
        cards=hands[decision.hand],
        up=round.dealer.cards[0],
        legal=tuple(decision.legal),
        stake=decision.stake,
        least_double=decision.least_double,
        most_double=decision.most_double,
        terms=terms,
        played=hands[: decision.hand],
        waiting=hands[decision.hand + 1 :],
    )
