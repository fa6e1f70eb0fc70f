"""The Second and Third Attack: what a wager made on one card is worth."""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from game.odds.draws import BLACKJACKS, NO_CARDS, VALUES, Counts, Floats, shoe_after, without
from game.odds.hands import FIRST_SHOE, HandTree
from game.odds.splits import split_card
from game.odds.terms import Terms, terms_of
from game.rules.cards import Card
from game.rules.money import Cents
from game.rules.table import Table


class Attacks(NamedTuple):
    """Expected nets for each unit of the wager."""

    second: float
    third: Floats
    """By up-card."""
    gain: float
    """What making each attack in full, where it is worth making, adds to the First Attack's net."""


def attacks_on(table: Table, first_card: int, bet: Cents | None = None, seen: tuple[Card, ...] = ()) -> Attacks:
    return _attacks(terms_of(table, bet), shoe_after(table, seen), first_card)


@lru_cache(maxsize=64)
def _attacks(terms: Terms, whole_shoe: Counts, first: int) -> Attacks:
    shoe = without(whole_shoe, (first,))
    tree = HandTree(terms, (first,), np.array([shoe]), VALUES, forfeit=0)
    # By set, shoe and up-card, where set n is a second card worth n. A dealer blackjack takes the wager.
    nets = tree.best - (1 - tree.live)
    pair = split_card(terms, first, without(shoe, (first,)), VALUES, hands=2)
    split = pair.before(None, waiting=2)(2)
    nets[first] += np.maximum(split - tree.best[first], 0)
    if other := dict(BLACKJACKS).get(first):
        live = tree.live[other]
        nets[other] = live * terms.blackjack + (1 - live) * terms.both_blackjack
    third, up_chances = tree.after_a_card(nets, NO_CARDS)[0, FIRST_SHOE], np.array(shoe) / sum(shoe)
    second = float(up_chances @ third)
    return Attacks(second, third, gain=max(second, 0) + float(up_chances @ np.maximum(third, 0)))
