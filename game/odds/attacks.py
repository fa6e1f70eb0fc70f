"""The Second and Third Attack: what a wager made on one card is worth."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from game.odds.draws import VALUES, Counts, Floats, full_shoe, without
from game.odds.hands import HandTree
from game.odds.splits import split_card
from game.odds.terms import Terms, terms_of
from game.rules.money import Cents
from game.rules.table import Table


class Attacks(NamedTuple):
    """Expected nets for each unit of the wager."""

    second: float
    third: Floats
    """By up-card."""
    gain: float
    """What making each attack in full, where it is worth making, adds to the First Attack's net."""


def attacks_on(table: Table, first_card: int, bet: Cents | None = None) -> Attacks:
    return _attacks(terms_of(table, bet), full_shoe(table), first_card)


@lru_cache(maxsize=64)
def _attacks(terms: Terms, fresh_shoe: Counts, first: int) -> Attacks:
    shoe = without(fresh_shoe, (first,))
    tree = HandTree(terms, (first,), np.array([shoe]), VALUES, forfeit=0)
    nets = tree.best - (1 - tree.live)
    split = split_card(terms, first, without(shoe, (first,)), VALUES, 2).before(None, waiting=2)(2)
    nets[first] += np.maximum(split - tree.best[first], 0)
    if first in (1, 10):
        live = tree.live[11 - first]
        nets[11 - first] = live * terms.blackjack + (1 - live) * terms.both_blackjack
    third, up_chances = tree.after_a_card(nets, slice(0, 1))[0, 0], np.array(shoe) / sum(shoe)
    second = float(up_chances @ third)
    return Attacks(second, third, max(second, 0) + float(up_chances @ np.maximum(third, 0)))
