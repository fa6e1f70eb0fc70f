"""The value of a split, re-splits included.

Each hand is played for its own cards. The cards that other hands draw average out, save that they decide how many
hands there are: a pair card is taken out of the shoe, and "not a pair card" is every card less the pair cards.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import TypeAlias

import numpy as np

from game.odds.draws import ACE_POINTS, NO_CARDS, ONE_OF, Counts, Floats, Points
from game.odds.hands import HandTree
from game.odds.terms import Terms

Later: TypeAlias = Callable[[int], Floats]
"""The value of the hands still to be played, by how many hands the seat has when their turn comes."""
_Known: TypeAlias = dict[tuple[int, int, int], Floats]

_MOST_RESPLITS = 10
_MOST_SHOES = 12


def split_tree(terms: Terms, card: int, shoe: Counts, ups: Points, hands: int) -> tuple[HandTree, int]:
    """What one split card can become, and how many hands re-splits may make: 0 where it may not be split again."""
    rules = terms.rules
    resplits = rules.resplit_aces or card != ACE_POINTS
    most_hands = min(rules.max_hands or hands + _MOST_RESPLITS, hands + _MOST_RESPLITS) if resplits else 0
    # A shoe for each number of pair cards that may be gone: a re-split takes one, and each hand may keep one.
    gone = np.arange(min(2 * max(most_hands - hands, 0) + 1, _MOST_SHOES))
    shoes = np.array(shoe) - gone[:, None] * ONE_OF[card - 1]
    forfeit = terms.bust_return if terms.one_bust_loses else 0.0
    return HandTree(terms, (card,), shoes, ups, forfeit=forfeit, from_split=True), most_hands


class SplitCard:
    """The hands that grow from one split card. `shoe` lacks every card in view; the seat has `hands` or more."""

    def __init__(self, terms: Terms, card: int, shoe: Counts, ups: Points, *, hands: int) -> None:
        self.tree, self._most_hands = split_tree(terms, card, shoe, ups, hands)
        # These three are by pair cards gone and up-card.
        self._pairs = self.tree.next_card(NO_CARDS)[0, :, :, card - 1]
        self._pair_kept = self.tree.best[card].copy()
        self._any_card = self.tree.after_a_card(self.tree.best, NO_CARDS)[0]
        self.tree.slim()

    def before(self, later: Later | None, waiting: int = 1, gone: int = 0) -> Later:
        """The value of `waiting` hands of this one card and then `later`, with `gone` more such cards dealt."""
        known: _Known = {}
        return lambda hands: self._value(later, known, waiting, hands, gone)

    def pair_before(self, later: Later | None, kept: Floats) -> Later:
        """The value of a pair that is already dealt, and worth `kept` if it is not split, and then `later`."""
        split = self.before(later, waiting=2)

        def value(hands: int) -> Floats:
            whole = kept + later(hands) if later else kept
            return np.maximum(whole, split(hands + 1)) if hands < self._most_hands else whole

        return value

    def resplit(self, later: Later | None, hands: int) -> Floats:
        """What a hand that has drawn a pair is worth if it splits again, less what that takes from later hands."""
        value = self.before(later, waiting=2, gone=1)(hands + 1)
        return value - later(hands) if later else value

    def _value(self, later: Later | None, known: _Known, waiting: int, hands: int, gone: int) -> Floats:
        if not waiting:
            return later(hands) if later else np.zeros(len(self.tree.ups))
        gone = min(gone, len(self._pairs) - 1)
        if (waiting, hands, gone) not in known:
            value = self._any_card[gone] + self._value(later, known, waiting - 1, hands, gone)
            if hands < self._most_hands:
                kept = self._pair_kept[gone] + self._value(later, known, waiting - 1, hands, gone + 1)
                split = self._value(later, known, waiting + 1, hands + 1, gone + 1)
                value += self._pairs[gone] * np.maximum(split - kept, 0)
            known[waiting, hands, gone] = value
        return known[waiting, hands, gone]


@lru_cache(maxsize=10)
def split_card(terms: Terms, card: int, shoe: Counts, ups: Points, *, hands: int) -> SplitCard:
    return SplitCard(terms, card, shoe, ups, hands=hands)


def split_value(
    cards: Points, growing: Callable[[int], SplitCard], *, hands: int, waiting: Sequence[Points], kept: Floats
) -> Floats:
    """What splitting two cards is worth, less what it takes from the `waiting` hands by using up the seat's splits."""
    later = None
    for hand in reversed(waiting):
        if len(hand) == 1:
            later = growing(hand[0]).before(later)
        elif hand == cards:
            later = growing(hand[0]).pair_before(later, kept)
    first, second = cards
    if first == second:
        value = growing(first).before(later, waiting=2)(hands + 1)
    else:
        value = growing(first).before(growing(second).before(later))(hands + 1)
    return value - later(hands) if later else value
