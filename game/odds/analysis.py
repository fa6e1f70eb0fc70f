"""A whole blackjack table from one shoe: every first hand against every up-card."""

from functools import cached_property
from itertools import product

import numpy as np

from game.odds.draws import BLACKJACKS, NO_CARDS, ONE_CARD, VALUES, Counts, Floats, Points, shoe_after, without
from game.odds.hands import FIRST_SHOE, HandTree
from game.odds.splits import SplitCard, split_card, split_value
from game.odds.terms import Terms, terms_of
from game.rules.cards import Card
from game.rules.money import Cents
from game.rules.plays import Action
from game.rules.table import Table


class Analysis:
    """Values are as in `hands`, by up-card. Two cards are in the order dealt, which is the order of a split's hands."""

    def __init__(self, terms: Terms, shoe: Counts) -> None:
        self.terms, self.shoe = terms, shoe
        self.tree = HandTree(terms, (), np.array([shoe]), VALUES, forfeit=terms.bust_return)
        self.tree.slim()
        self.paired = {card: split_card(terms, card, without(shoe, (card, card)), VALUES, hands=2) for card in VALUES}
        """The hands that come from splitting each pair."""
        self.starts: dict[Points, dict[Action, Floats]] = {}
        """The value of each legal play of any first two cards but a blackjack, Blackjack or Bust included."""
        for low, high in product(VALUES, repeat=2):
            if low <= high and (low, high) not in BLACKJACKS:
                self._add_starts(low, high)

    @cached_property
    def card_chances(self) -> Floats:
        return np.array([count / sum(self.shoe) for count in self.shoe])

    @cached_property
    def deals(self) -> Floats:
        """The chance of each first card, second card and up-card."""
        first = self.tree.next_card(NO_CARDS)[0, FIRST_SHOE].T  # by first card and up-card
        second = self.tree.next_card(ONE_CARD)[:, FIRST_SHOE].transpose(0, 2, 1)
        chances: Floats = first[:, None] * second * self.card_chances
        return chances

    @cached_property
    def nets(self) -> Floats:
        """Laid out as `deals`, the net with best play. What Blackjack or Bust makes on a blackjack is left out."""
        terms, nets = self.terms, np.zeros((10, 10, 10))
        for cards in product(VALUES, repeat=2):
            live = self.live(cards)
            if cards in BLACKJACKS:
                net = live * terms.blackjack + (1 - live) * terms.both_blackjack
            else:
                # The values count a dealer blackjack as nothing, and it takes both opening wagers.
                net = np.max(list(self.starts[cards].values()), 0) - (1 - live) * (1 + terms.bust_stake)
            nets[cards[0] - 1, cards[1] - 1] = net
        return nets

    @property
    def net(self) -> float:
        """The expected net of the opening wager."""
        return float((self.deals * self.nets).sum())

    def dealer_bust_chance(self) -> float:
        """The chance that the dealer busts against a hand with no blackjack that best play has not surrendered."""
        chance = 0.0
        for cards, values in self.starts.items():
            stays = values.get(Action.SURRENDER, -np.inf) < np.max(list(values.values()), 0)
            busts = self.tree.dealer_bust[self.tree.draws.find(cards), FIRST_SHOE]
            chance += self.deals[cards[0] - 1, cards[1] - 1] @ (busts * stays)
        return float(chance)

    def live(self, cards: Points) -> Floats:
        chances: Floats = self.tree.live[self.tree.draws.find(cards), FIRST_SHOE]
        return chances

    def _split_card(self, card: int, other: int) -> SplitCard:
        return SplitCard(self.terms, card, without(self.shoe, (card, other)), VALUES, hands=2)

    def _add_starts(self, low: int, high: int) -> None:
        tree, rules = self.tree, self.terms.rules
        index = tree.draws.find((low, high))
        bust_wager = tree.bust_wager(index)
        values = {action: value + bust_wager for action, value in tree.values(index).items()}
        if rules.surrender:
            values[Action.SURRENDER] = self.terms.surrender * tree.live[index, FIRST_SHOE]
        growing = self.paired if low == high else {}
        if low != high and rules.split_any_first:
            growing = {low: self._split_card(low, high), high: self._split_card(high, low)}
        for cards in {(low, high), (high, low)}:
            self.starts[cards] = dict(values)
            if growing:
                split = split_value(cards, growing.__getitem__, hands=1, waiting=(), kept=tree.best[index, FIRST_SHOE])
                self.starts[cards][Action.SPLIT] = split + bust_wager


def analyse(table: Table, bet: Cents | None = None, seen: tuple[Card, ...] = ()) -> Analysis:
    """The last is kept. A bet matters only where it is capped or rounded. The `seen` cards are gone from the shoe."""
    key = terms_of(table, bet), shoe_after(table, seen)
    if (analysis := _last.get(key)) is None:
        _last.clear()  # first, so that two are never in memory at once
        analysis = _last[key] = Analysis(*key)
    return analysis


_last: dict[tuple[Terms, Counts], Analysis] = {}
