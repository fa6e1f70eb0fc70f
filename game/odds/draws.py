"""Cards counted by value, and every set of them that a hand can draw."""

from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from game.rules.cards import Card
from game.rules.table import Table

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]
Points: TypeAlias = tuple[int, ...]
"""Cards by their values, an ace as 1."""
Counts: TypeAlias = tuple[int, ...]
"""How many cards there are of each value, aces first."""

VALUES: Points = tuple(range(1, 11))
POINTS = np.array(VALUES)
ACE_POINTS, TEN_POINTS = VALUES[0], VALUES[-1]
ACES, TENS = ACE_POINTS - 1, TEN_POINTS - 1
"""An axis that runs by value has the cards worth n at n - 1."""
BLACKJACKS = ((ACE_POINTS, TEN_POINTS), (TEN_POINTS, ACE_POINTS))
NO_CARDS, ONE_CARD = slice(0, 1), slice(1, 11)
"""In `Draws`: the empty set, and the ten sets of one card."""
KEYS = 32 ** np.arange(10, dtype=np.int64)
"""A set of cards is named by the sum of its cards' keys: a digit in base 32 for each value, as no hand has 32 cards."""
ONE_OF = np.eye(10, dtype=np.int64)
"""By value, the counts of just that one card."""


class Draws(NamedTuple):
    """Sets of cards, fewest cards first. Set 0 is empty, and where all ten fit, set n is the one card worth n."""

    counts: Ints
    """By set and value."""
    hard: Ints
    """By set, its total with aces as 1."""
    size: Ints
    """By set, how many cards it has."""
    child: Ints
    """By set and value, the set that one more such card makes, or -1 where there is none."""
    levels: list[slice]
    """The sets of each size."""

    def find(self, cards: Iterable[int]) -> int:
        found = 0
        for points in cards:
            found = int(self.child[found, points - 1])
        return found


@cache
def draws(room: int, most_cards: int) -> Draws:
    """Every set of at most `most_cards` cards whose hard total is at most `room`."""
    keys, hard = [np.zeros(1, np.int64)], np.zeros(1, np.int64)
    children, levels = [], [NO_CARDS]
    for _ in range(min(room, most_cards)):
        totals = hard[:, None] + POINTS
        fits = totals <= room
        found, first, place = np.unique((keys[-1][:, None] + KEYS)[fits], return_index=True, return_inverse=True)
        start = levels[-1].stop
        children.append(np.full(fits.shape, -1))
        children[-1][fits] = start + place
        keys.append(found)
        hard = totals[fits][first]
        levels.append(slice(start, start + len(found)))
    children.append(np.full((len(hard), 10), -1))
    counts = counts_in(np.concatenate(keys))
    return Draws(counts=counts, hard=counts @ POINTS, size=counts.sum(1), child=np.concatenate(children), levels=levels)


def counts_in(keys: Ints) -> Ints:
    return keys[:, None] // KEYS % 32


def best_totals(hard: Ints, has_ace: Flags) -> tuple[Ints, Flags]:
    """Each hand's total, and whether it is soft."""
    soft = has_ace & (hard <= 11)
    return hard + 10 * soft, soft


def points_of(cards: Iterable[Card]) -> Points:
    return tuple([card.points for card in cards])


def counts_of(cards: Iterable[Card]) -> Counts:
    points = points_of(cards)
    return tuple(map(points.count, VALUES))


def full_shoe(table: Table) -> Counts:
    return tuple(count * table.decks for count in counts_of(table.game.deck))


def shoe_after(table: Table, seen: Iterable[Card]) -> Counts:
    return without(full_shoe(table), points_of(seen))


def without(shoe: Counts, cards: Points) -> Counts:
    return tuple(count - cards.count(points) for points, count in zip(VALUES, shoe, strict=True))
