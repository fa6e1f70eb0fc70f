"""What a fixed way of playing is worth at a blackjack table: every deal, worked back with its moves and not the best.

The hands, the dealer and the splits are those of `analysis`. A plan gives a move for each situation and up-card.
"""

from collections.abc import Sequence
from functools import partial
from itertools import product
from typing import NamedTuple

import numpy as np

from game.odds.draws import (
    ACE_POINTS,
    BLACKJACKS,
    NO_CARDS,
    ONE_CARD,
    VALUES,
    Counts,
    Floats,
    Ints,
    Points,
    without,
)
from game.odds.hands import FIRST_SHOE, HandTree
from game.odds.short_rules import Holding, RuleMove, Situation, high
from game.odds.splits import split_tree
from game.odds.terms import Terms

MOVES = list(RuleMove)
"""A plan holds places in this list."""
UPS = tuple(map(high, VALUES))
"""The up-card of each column."""
_STAND, _HIT, _SPLIT, _SURRENDER = map(MOVES.index, (RuleMove.STAND, RuleMove.HIT, RuleMove.SPLIT, RuleMove.SURRENDER))
_ATTACK, _MOST, _LEAST = map(MOVES.index, (RuleMove.ATTACK, RuleMove.DOUBLE, RuleMove.DOUBLE_LEAST))
_ATTACKS = (Holding.SECOND_ATTACK, Holding.THIRD_ATTACK)
_COLUMNS = np.arange(len(VALUES))


class Worth(NamedTuple):
    net: float
    """For each unit of the first opening wager. What Blackjack or Bust makes on a blackjack is left out."""
    gains: Floats
    """By move, situation and up-card: about what that move would bring there, weighted by how often it is met."""


class _Hands:
    """A tree, the situation of each of its hands, and their values under the plan that was last followed."""

    def __init__(self, tree: HandTree, rows: Ints) -> None:
        self.tree, self.rows = tree, rows
        terms = tree.terms
        self.by_move = {
            _STAND: tree.stand,
            _HIT: np.zeros_like(tree.stand),
            _MOST: tree.double_for(terms.most_double),
            _LEAST: tree.double_for(terms.least_double),
        }
        tree.forget_best_play()
        self.next_card = np.concatenate([tree.next_card(level)[:, FIRST_SHOE] for level in tree.draws.levels])
        self.value = np.zeros_like(tree.stand)
        self.moves = np.zeros((len(rows), len(VALUES)), np.int64)

    def follow(self, plan: Ints | None) -> None:
        """With no plan, each hand makes its best move."""
        tree = self.tree
        back = tree.live.copy()  # the net and the stake, as a bust brings back nothing
        for level in reversed(tree.draws.levels):
            self.by_move[_HIT][level] = tree.after_a_card(back, level) - tree.live[level]
            options = np.array([values[level] for values in self.by_move.values()])
            if plan is None:
                may_hit, may_double = tree.may_hit[level], tree.may_double[level]
                allowed = np.array([np.ones_like(may_hit), may_hit, may_double, may_double])
                places = np.where(allowed[..., None], options[:, :, FIRST_SHOE], -np.inf).argmax(0)
                self.moves[level] = np.array(list(self.by_move))[places]
            else:
                self.moves[level] = plan[self.rows[level]]
            self.value[level] = np.select([self.moves[level, None] == move for move in self.by_move], list(options))
            back[level] += self.value[level]

    def add_gains(self, gains: Floats, met: Floats, counted: Floats) -> None:
        """`met` is how often each hand is dealt; hits are added to it. Hands already `counted` are left out."""
        draws = self.tree.draws
        for level in draws.levels[:-1]:
            flow = (met[level] * (self.moves[level] == _HIT))[:, None] * self.next_card[level].transpose(0, 2, 1)
            fits = draws.child[level] >= 0
            np.add.at(met, draws.child[level][fits], flow[fits])
        for move, values in self.by_move.items():
            np.add.at(gains[move], self.rows, (met - counted) * values[:, FIRST_SHOE])


class _Split:
    """The hands that grow from one split card, with a re-split wherever the plan says so."""

    def __init__(self, hands: _Hands, card: int, most_hands: int, pair_row: int) -> None:
        self.hands, self.card, self.most_hands, self.pair_row = hands, card, most_hands, pair_row
        self._pairs = hands.tree.next_card(NO_CARDS)[0, :, :, card - 1]

    def follow(self, plan: Ints | None) -> None:
        self.hands.follow(plan)
        self._any_card = self.hands.tree.after_a_card(self.hands.value, NO_CARDS)[0]
        self._resplits = None if plan is None else plan[self.pair_row] == _SPLIT
        self._ever_resplits = self._resplits is None or bool(self._resplits.any())

    def value(self, waiting: int, then: "_Split | None" = None) -> Floats:
        """Of `waiting` hands of this card and `then` one of another, for a seat that has just split into two."""
        return self._value({}, then, waiting, hands=2, gone=0)

    def _value(self, known: dict[object, Floats], then: "_Split | None", waiting: int, hands: int, gone: int) -> Floats:
        if not waiting:
            return then._value(known, None, 1, hands, 0) if then else np.zeros(len(VALUES))
        gone = min(gone, len(self._pairs) - 1)
        if (key := (self, waiting, hands, gone)) not in known:
            value = partial(self._value, known, then)
            known[key] = self._any_card[gone] + value(waiting - 1, hands, gone)
            if self._ever_resplits and hands < self.most_hands:
                kept = self.hands.value[self.card, gone] + value(waiting - 1, hands, gone + 1)
                gain = value(waiting + 1, hands + 1, gone + 1) - kept
                known[key] += self._pairs[gone] * gain * (gain > 0 if self._resplits is None else self._resplits)
        return known[key]


class PlanValues:
    """Takes about as long to make as an `Analysis`, and then values a plan in a few hundredths of a second."""

    def __init__(self, terms: Terms, shoe: Counts, *, attacks: bool) -> None:
        self.terms, self._shoe, rules = terms, shoe, terms.rules
        self._rows: dict[Situation, int] = {}
        self._main = self._hands(HandTree(terms, (), np.array([shoe]), VALUES, forfeit=terms.bust_return), None)
        chances, first = self._main.next_card, np.array(shoe) / sum(shoe)
        self._deals = chances[0].T[:, None] * chances[ONE_CARD].transpose(0, 2, 1) * first
        """By first card, second card and up-card."""
        self._starts: dict[Points, int] = {}
        self._splits: dict[Points, _Split] = {}
        for cards in product(VALUES, repeat=2):
            if cards not in BLACKJACKS:
                splits = (cards[0] == cards[1] or rules.split_any_first) and rules.max_hands != 1
                at = self._situation(self._main.tree, self._main.tree.draws.find(cards), None, cards if splits else ())
                self._starts[cards] = self._row(
                    at._replace(moves=at.moves | {RuleMove.SURRENDER}) if rules.surrender else at
                )
                if splits:
                    self._splits[cards] = self._split(*cards)
        offer = frozenset({RuleMove.ATTACK, RuleMove.PASS})
        self._attacks = [[self._row(Situation(each, offer, up)) for up in UPS] for each in _ATTACKS if attacks]
        self.situations: Sequence[Situation] = list(self._rows)
        """The rows of a plan."""

    def worth(self, plan: Ints | None) -> Worth:
        """With no plan, that of best play."""
        main, terms = self._main, self.terms
        main.follow(plan)
        for split in self._splits.values():
            split.follow(plan)
        nets, openings = np.zeros_like(self._deals), {}
        for cards in product(VALUES, repeat=2):
            live, place = main.tree.live[main.tree.draws.find(cards), FIRST_SHOE], (cards[0] - 1, cards[1] - 1)
            if cards in BLACKJACKS:
                nets[place] = live * terms.blackjack + (1 - live) * terms.both_blackjack
                continue
            values = self._opening(cards)
            moves = self._best(cards, values) if plan is None else plan[self._starts[cards]]
            openings[cards] = values, moves
            nets[place] = values[moves, _COLUMNS] - (1 - live) * (1 + terms.bust_stake)
        gains = np.zeros((len(MOVES), len(self.situations), len(VALUES)))
        by_first_card = (self._deals * nets).sum(1)
        stakes = np.ones_like(by_first_card)
        for rows, known in zip(self._attacks, (by_first_card.sum(1, keepdims=True), by_first_card), strict=False):
            gains[_ATTACK, rows] = by_first_card
            stakes += known > 0 if plan is None else plan[rows] == _ATTACK
        self._add_gains(gains, openings, self._deals * stakes[:, None])
        return Worth(float((stakes * by_first_card).sum()), gains)

    def _opening(self, cards: Points) -> Floats:
        """By move and up-card."""
        main, values = self._main, np.zeros((len(MOVES), len(VALUES)))
        index = main.tree.draws.find(cards)
        for move, value in main.by_move.items():
            values[move] = value[index, FIRST_SHOE]
        if split := self._splits.get(cards):
            values[_SPLIT] = split.value(2) if cards[0] == cards[1] else split.value(1, self._splits[cards[::-1]])
        values += main.tree.bust_wager(index)
        values[_SURRENDER] = self.terms.surrender * main.tree.live[index, FIRST_SHOE]
        return values

    def _best(self, cards: Points, values: Floats) -> Ints:
        allowed = np.array([move in self.situations[self._starts[cards]].moves for move in MOVES])
        moves: Ints = np.where(allowed[:, None], values, -np.inf).argmax(0)
        return moves

    def _add_gains(self, gains: Floats, openings: dict[Points, tuple[Floats, Ints]], deals: Floats) -> None:
        main = self._main
        met = np.zeros(main.moves.shape)
        split_cards = dict.fromkeys(self._splits, np.zeros(len(VALUES)))
        for cards, (values, moves) in openings.items():
            chance, index = deals[cards[0] - 1, cards[1] - 1], main.tree.draws.find(cards)
            gains[:, self._starts[cards]] += chance * values
            met[index] += chance * (moves == main.moves[index])
            for each in (cards, cards[::-1]) if cards in self._splits else ():
                split_cards[each] = split_cards[each] + chance * (moves == _SPLIT)
        main.add_gains(gains, met, counted=met.copy())
        for cards, split in self._splits.items():
            met = np.zeros(split.hands.moves.shape)
            met[ONE_CARD] = split_cards[cards] * split.hands.next_card[0].T
            split.hands.add_gains(gains, met, counted=np.zeros(1))

    def _split(self, card: int, other: int) -> _Split:
        tree, most_hands = split_tree(self.terms, card, without(self._shoe, (card, other)), VALUES, hands=2)
        pair = self._situation(tree, card, card, (card, card) if most_hands > 2 else ())
        return _Split(self._hands(tree, card), card, most_hands, self._row(pair))

    def _hands(self, tree: HandTree, split_card: int | None) -> _Hands:
        facts = np.column_stack([tree.total, tree.soft, self._counts(tree), tree.may_hit, tree.may_double])
        _, first, place = np.unique(facts @ 32 ** np.arange(5), return_index=True, return_inverse=True)
        return _Hands(tree, np.array([self._row(self._situation(tree, index, split_card)) for index in first])[place])

    def _counts(self, tree: HandTree) -> Ints:
        """Where no number of cards wins, no rule counts them."""
        return np.minimum(tree.cards, self.terms.rules.charlie or 3)

    def _situation(self, tree: HandTree, index: int, split_card: int | None, splits: Points = ()) -> Situation:
        allowed = {
            RuleMove.STAND: True,
            RuleMove.HIT: tree.may_hit[index],
            RuleMove.DOUBLE: tree.may_double[index],
            RuleMove.DOUBLE_LEAST: tree.may_double[index],
            RuleMove.SPLIT: splits,
        }
        return Situation(
            holding=Holding.SOFT if tree.soft[index] else Holding.HARD,
            moves=frozenset(move for move, is_allowed in allowed.items() if is_allowed),
            total=int(tree.total[index]),
            cards=int(self._counts(tree)[index]),
            values=tuple(sorted(map(high, splits))),
            split_ace=split_card == ACE_POINTS,
        )

    def _row(self, situation: Situation) -> int:
        return self._rows.setdefault(situation, len(self._rows))
