"""How the dealer's hand finishes, for thousands of shoes in one array computation."""

from functools import cache
from itertools import pairwise, starmap
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from game.odds.draws import (
    ACE_POINTS,
    ACES,
    KEYS,
    ONE_CARD,
    POINTS,
    TEN_POINTS,
    TENS,
    Flags,
    Floats,
    Ints,
    Points,
    best_totals,
    counts_in,
    draws,
)
from game.rules.totals import dealer_draws

FINISHES = np.arange(17, 24)
"""The totals that the dealer can end on. The last stands for 23 and over."""
BUSTS = FINISHES > 21

_NEXT_TO_NOTHING = 1e-30
"""Stands in for a count of no cards, which has no logarithm."""
_SHOES_AT_ONCE = 64
"""So that the array of shoes by hands stays small."""
_SHOE_SIZE = len(POINTS)
"""The column that follows a shoe's ten counts."""
_MOST_DRAWN_TO = 16
"""As a hard total. A soft 17 is a hard 7."""


class _FinishedHands(NamedTuple):
    """The dealer's finished hands. A hand's chance is a product of factors, each a count in the shoe less a number."""

    source: Ints
    """For each factor, the value whose count it takes, or `_SHOE_SIZE`."""
    less: Ints
    """For each factor, how many of those cards the hand has already taken."""
    powers: NDArray[np.int8]
    """By factor and hand: 1 above the line, -1 below it, or 0."""
    orders: NDArray[np.float32]
    """By hand and up-card: how many orders of dealing give it."""
    ending: list[slice]
    """By finish, the hands that end so."""


def finishes(shoes: Ints, ups: Points, hits_soft_17: bool, *, rough: bool = False) -> Floats:
    """By shoe, up-card and finish: the chance that the dealer ends so and has no blackjack.

    `shoes` is by shoe and value, and still holds the up-card. `rough` takes half the time and is right to five places.
    """
    hands = _hands(hits_soft_17, ups)
    sizes = shoes.sum(1)
    counts = np.column_stack([shoes, sizes])
    # In logarithms a product of factors is a sum, so one matrix product gives every hand in every shoe.
    logs = np.log(np.maximum(counts[:, hands.source] - hands.less, _NEXT_TO_NOTHING))
    logs = logs.astype(np.float32) if rough else logs
    chances = np.empty((len(shoes), len(ups), len(FINISHES)), logs.dtype)
    for finish, alike in enumerate(hands.ending):
        powers, orders = hands.powers[:, alike].astype(logs.dtype), hands.orders[alike].astype(logs.dtype)
        for start in range(0, len(shoes), _SHOES_AT_ONCE):
            part = slice(start, start + _SHOES_AT_ONCE)
            each_hand = logs[part] @ powers  # by shoe and hand
            chances[part, :, finish] = np.exp(each_hand, out=each_hand) @ orders
    up_chances = np.maximum(shoes[:, np.array(ups) - 1], _NEXT_TO_NOTHING) / sizes[:, None]
    given_up: Floats = chances / up_chances[:, :, None]
    return given_up


@cache
def _hands(hits_soft_17: bool, ups: Points) -> _FinishedHands:
    counts, orders = finished_hands(hits_soft_17)
    orders = orders[:, np.array(ups) - 1]
    totals, _ = best_totals(counts @ POINTS, counts[:, ACES] > 0)
    by_total = totals.argsort(kind="stable")
    possible = by_total[orders[by_total].any(1)]
    counts, orders = counts[possible], orders[possible]
    ending = list(starmap(slice, pairwise([*totals[possible].searchsorted(FINISHES), len(counts)])))
    counts = np.column_stack([counts, counts.sum(1)])
    source, less = np.nonzero(np.arange(counts.max()) < counts.max(0)[:, None])
    powers = (counts.T.astype(np.int8)[source] > less[:, None]).astype(np.int8)
    powers[source == _SHOE_SIZE] *= -1
    return _FinishedHands(source, less, powers, orders.astype(np.float32), ending)


@cache
def finished_hands(hits_soft_17: bool) -> tuple[Ints, Floats]:
    """Finished hands but blackjacks: by hand and value their cards, and by hand and up-card their orders."""
    table = np.array([[dealer_draws(total, soft, hits_soft_17) for soft in (False, True)] for total in range(27)])

    def goes_on(hard: Ints, has_ace: Flags) -> Flags:
        total, soft = best_totals(hard, has_ace)
        drawing: Flags = table[total, soft.astype(int)]
        return drawing

    held = draws(room=_MOST_DRAWN_TO, most_cards=_MOST_DRAWN_TO)
    has_ace = held.counts[:, ACES] > 0
    drawing = goes_on(held.hard, has_ace)
    # By set and up-card. The extra row takes what is added to child -1, which is no set.
    orders = np.zeros((len(drawing) + 1, 10))
    orders[ONE_CARD] = np.eye(10)
    for level in held.levels[1:]:
        np.add.at(orders, held.child[level], (orders[level] * drawing[level, None])[:, None])
    # By set and next card: whether the dealer draws that card and then stops.
    ends = drawing[:, None] & ~goes_on(held.hard[:, None] + POINTS, has_ace[:, None] | (POINTS == ACE_POINTS))
    # A blackjack ends the round at the check, so no player ever stands against it.
    lone_ace, lone_ten = held.find([ACE_POINTS]), held.find([TEN_POINTS])
    ends[lone_ace, TENS] = ends[lone_ten, ACES] = False
    before, last_card = np.nonzero(ends)
    keys, place = np.unique(held.counts[before] @ KEYS + KEYS[last_card], return_inverse=True)
    finished = np.zeros((len(keys), 10))
    np.add.at(finished, place, orders[before])
    return counts_in(keys), finished
