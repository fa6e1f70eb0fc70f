"""A strategy that a person can remember: a short list of rules, of which the first that fits and is allowed wins.

Cards go by value here, with an ace high, as 11. Nothing in this file needs NumPy.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from game.odds.views import TurnView, View
from game.rules import wagers
from game.rules.cards import Card
from game.rules.flushes import best_flush
from game.rules.money import Cents
from game.rules.plays import Action, Play
from game.rules.totals import count

HIGH_ACE = 11
CARD_VALUES = tuple(range(2, HIGH_ACE + 1))
LOWER: tuple[int, ...] = ()
"""In place of a rule's up-cards: any that is lower than the hand's total, or than its one card."""
ANY_COUNT = (0, 99)


class RuleMove(StrEnum):
    """In the order that a list keeps wherever the order makes no difference. These are part of stored skill ids."""

    ATTACK = "attack"
    RAISE = "raise"
    PASS = "pass"
    FOLD = "fold"
    SPLIT = "split"
    SURRENDER = "surrender"
    DOUBLE = "double"
    """For the most that is allowed."""
    DOUBLE_LEAST = "double-least"
    STAND = "stand"
    HIT = "hit"

    @property
    def choice(self) -> str:
        """The name of the coach's `ValuedChoice`."""
        return self.partition("-")[0]


class Holding(StrEnum):
    """What a rule looks at, and so what its `values` are. These too are part of stored skill ids."""

    HARD = "hard"
    SOFT = "soft"
    TOTAL = "total"
    """Hard or soft."""
    SPLIT_ACE = "split-ace"
    """The total of a hand that began as a split ace."""
    PAIR = "pair"
    CARD = "card"
    """Either of two cards that may be split."""
    HAND = "hand"
    """Any blackjack hand."""
    SECOND_ATTACK = "second-attack"
    THIRD_ATTACK = "third-attack"
    ATTACKS = "attacks"
    """Both of them."""
    INSURANCE = "insurance"
    OFFER = "offer"
    """Either attack, or insurance."""
    FLUSH = "flush"
    """The ranks that the best flush must reach, if it has no more than the least of the rule's `cards`."""


TOTALS = {Holding.HARD: (4, 21), Holding.SOFT: (12, 21), Holding.TOTAL: (4, 21), Holding.SPLIT_ACE: (12, 21)}
"""The lowest and the highest, for each holding that goes by its total."""
OFFERS = {
    wagers.SECOND_ATTACK: Holding.SECOND_ATTACK,
    wagers.THIRD_ATTACK: Holding.THIRD_ATTACK,
    wagers.INSURANCE: Holding.INSURANCE,
}


class Situation(NamedTuple):
    """All that a rule may ask about a decision, apart from the up-card."""

    holding: Holding
    """Hard, soft, a flush, or the offer."""
    moves: frozenset[RuleMove]
    """Those that are allowed."""
    total: int = 0
    """For an attack, the first card."""
    cards: int = 0
    values: tuple[int, ...] = ()
    """Two cards that may be split, lowest first; or the ranks of a flush, highest first."""
    split_ace: bool = False


@dataclass(frozen=True)
class Rule:
    move: RuleMove
    holding: Holding
    values: tuple[int, ...] = ()
    ups: tuple[int, ...] = CARD_VALUES
    cards: tuple[int, int] = ANY_COUNT
    """The fewest and the most in the hand, or in the flush."""

    @property
    def is_about_an_offer(self) -> bool:
        return self.move in (RuleMove.ATTACK, RuleMove.PASS)

    @property
    def is_last(self) -> bool:
        """Whether it takes whatever earlier rules have left."""
        return self.holding in (Holding.HAND, Holding.OFFER) or self.move is RuleMove.FOLD

    def holds(self, at: Situation) -> bool:
        """Whether it speaks of this hand, whatever the up-card and whether or not its move is allowed."""
        if not self.cards[0] <= at.cards <= self.cards[1]:
            return False
        is_hand = at.holding in (Holding.HARD, Holding.SOFT)
        match self.holding:
            case Holding.HAND:
                return is_hand
            case Holding.TOTAL:
                return is_hand and at.total in self.values
            case Holding.SPLIT_ACE:
                return at.split_ace and at.total in self.values
            case Holding.PAIR:
                return is_hand and bool(at.values) and at.values[0] == at.values[1] and at.values[0] in self.values
            case Holding.CARD:
                return is_hand and any(value in self.values for value in at.values)
            case Holding.ATTACKS:
                return at.holding in (Holding.SECOND_ATTACK, Holding.THIRD_ATTACK) and at.total in self.values
            case Holding.OFFER:
                return at.holding in OFFERS.values()
            case Holding.FLUSH:
                return at.holding is Holding.FLUSH and (at.cards > self.cards[0] or at.values >= self.values)
        return at.holding is self.holding and (not self.values or at.total in self.values)

    def faces(self, at: Situation, up: int | None) -> bool:
        return up is None or (up < at.total if self.ups == LOWER else up in self.ups)

    def decides(self, at: Situation, up: int | None) -> bool:
        return self.move in at.moves and self.holds(at) and self.faces(at, up)


class ListedRule(NamedTuple):
    """A rule as one list has it."""

    number: int
    rule: Rule
    text: str
    """As in "Double hard 10 or 11 against a lower card."."""
    otherwise: str
    """As in "If you can't, hit." Empty where the move is always allowed."""

    @property
    def in_full(self) -> str:
        return f"{self.text} {self.otherwise}".strip()


class Ruling(NamedTuple):
    """What a list says to do at one decision."""

    line: ListedRule
    move: RuleMove
    """The rule's own, save that a hand which the last rule cannot hit stands."""
    answer: Play | Cents
    """What to give `Round.advance`, or `Advice.cost_of`."""


@dataclass(frozen=True)
class RuleList:
    title: str
    lines: tuple[ListedRule, ...]
    cost: float
    """What following it gives up beside best play, as a share of the first opening wager."""
    house_edge: float
    """Against a player who follows it."""

    def ruling(self, view: View) -> Ruling | None:
        """None only for a side wager, which is no part of the main game. It is always quick."""
        at = situation_of(view)
        if at is None:
            return None
        place, move = first_fit([line.rule for line in self.lines], at, value_of(view.up) if view.up else None)
        return Ruling(self.lines[place], move, answer_for(move, view))


@dataclass(frozen=True)
class Strategy:
    full: RuleList
    """A dozen rules at most."""
    beginner: RuleList
    """Five at most."""
    bet: Cents
    """The table's least, which the figures are for."""
    per: str
    """The wager that they are a share of."""
    best_edge: float
    """The house edge against best play."""
    edge_rests_on: str
    """To follow any word of a player's edge."""
    notes: tuple[str, ...]
    """How to read the rules."""


def first_fit(rules: Sequence[Rule], at: Situation, up: int | None) -> tuple[int, RuleMove]:
    """The place of the rule that decides, and the move."""
    for place, rule in enumerate(rules):
        if rule.decides(at, up):
            return place, rule.move
    return max(place for place, rule in enumerate(rules) if rule.holding is Holding.HAND), RuleMove.STAND


def value_of(card: Card) -> int:
    return high(card.points)


def high(points: int) -> int:
    return HIGH_ACE if points == 1 else points


def situation_of(view: View) -> Situation | None:
    if isinstance(view, TurnView):
        total, soft = count(view.cards)
        moves = frozenset(move for move in RuleMove if move.choice in view.legal)
        values = tuple(sorted(map(value_of, view.cards))) if RuleMove.SPLIT in moves else ()
        split_ace = view.from_split and value_of(view.cards[0]) == HIGH_ACE
        return Situation(Holding.SOFT if soft else Holding.HARD, moves, total, len(view.cards), values, split_ace)
    if view.wager == wagers.RAISE:
        ranks = tuple(sorted((card.rank for card in best_flush(view.cards)), reverse=True))
        return Situation(Holding.FLUSH, frozenset({RuleMove.RAISE, RuleMove.FOLD}), cards=len(ranks), values=ranks)
    if view.wager not in OFFERS:
        return None
    return Situation(OFFERS[view.wager], frozenset({RuleMove.ATTACK, RuleMove.PASS}), value_of(view.cards[0]))


def answer_for(move: RuleMove, view: View) -> Play | Cents:
    if not isinstance(view, TurnView):
        return view.most if move in (RuleMove.ATTACK, RuleMove.RAISE) else 0
    amounts = {RuleMove.DOUBLE: view.most_double, RuleMove.DOUBLE_LEAST: view.least_double}
    return Play(Action(move.choice), amounts.get(move))
