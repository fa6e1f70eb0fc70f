"""High Card Flush against the dealer, counted suit by suit.

A suit's cards are a mask of 13 bits, the ace highest, so flushes of one length compare as numbers. The dealer's hands
below a flush are those in which every suit is below it. Each suit has a polynomial whose term in x^k counts its ways
to give k cards and stay below, and the term in x^7 of their product counts the hands.
"""

from collections.abc import Iterable, Sequence
from functools import cache, reduce
from itertools import product
from math import comb
from typing import NamedTuple

import numpy as np

from game.odds.draws import Floats, Ints
from game.rules.cards import DECK, RANKS, Card, Suit
from game.rules.flushes import QUALIFYING_LENGTH, QUALIFYING_RANK
from game.rules.high_card_flush import HAND_SIZE

MASKS = 1 << len(RANKS)
_NO_CARDS = dict.fromkeys(Suit, 0)
_DEALER_HANDS = comb(len(DECK) - HAND_SIZE, HAND_SIZE)
_LEAST_QUALIFIER = 1 << (QUALIFYING_RANK - RANKS[0])


class Showdown(NamedTuple):
    """The chances of a raised hand, by its cards in each of the four suits. What is left is a tie."""

    unqualified: Floats
    win: Floats
    lose: Floats

    def net(self, raised: float) -> Floats:
        """The expected net for each unit of Ante."""
        return self.unqualified + (1 + raised) * (self.win - self.lose)


def suit_masks(cards: Iterable[Card]) -> list[int]:
    """A hand's four suits, best flush first."""
    masks = _NO_CARDS.copy()
    for rank, suit in cards:
        masks[suit] |= 1 << (rank - 2)
    return sorted(sorted(masks.values(), reverse=True), key=int.bit_count, reverse=True)


def ranks_in(mask: int) -> list[int]:
    """Highest first."""
    return [rank for rank in reversed(RANKS) if mask >> (rank - RANKS[0]) & 1]


@cache
def masks_of(length: int) -> Ints:
    """Every flush of this length, lowest first."""
    return np.flatnonzero(np.bitwise_count(np.arange(MASKS)) == length)


def hand_showdown(cards: Iterable[Card]) -> Showdown:
    flush, *others = suit_masks(cards)
    return Showdown(*(chance.reshape(()) for chance in showdown(flush, [np.array([mask]) for mask in others])))


def showdown(flush: int, others: Sequence[Ints]) -> Showdown:
    """For one best flush, and for each other suit any number of masks of one length."""
    suits, length = [np.array([flush]), *others], flush.bit_count()
    unqualified = _chance_below(suits, QUALIFYING_LENGTH, _LEAST_QUALIFIER)
    win = np.maximum(_chance_below(suits, length, flush) - unqualified, 0)
    return Showdown(unqualified, win, 1 - np.maximum(_chance_below(suits, length, flush + 1), unqualified))


def _chance_below(suits: Sequence[Ints], length: int, bound: int) -> Floats:
    """The chance that the dealer's best flush is shorter than `length`, or that long and under the mask `bound`."""
    flushes = masks_of(length)
    lower = flushes[: flushes.searchsorted(bound)].astype(np.uint16)  # narrow numbers are counted faster
    chance = _terms(tuple(int(masks[0]).bit_count() for masks in suits), length)
    for masks in suits:
        # By whether this suit gives the dealer `length` cards, and by mask. If not, `_terms` has counted its ways.
        ways = np.ones((2, len(masks)))
        ways[1] = ((masks.astype(np.uint16)[:, None] & lower) == 0).sum(1, np.uint16)
        chance = chance.reshape(2, -1).T @ ways
    return chance.reshape([len(masks) for masks in suits[1:]])


@cache
def _terms(held: tuple[int, ...], length: int) -> Floats:
    """The product multiplied out. For each choice of suits that give `length` cards, the chance of the other suits."""
    terms = np.zeros((2,) * len(held))
    for full in product((0, 1), repeat=len(held)):
        shorter = (
            [comb(len(RANKS) - mine, cards) for cards in range(length)]
            for mine, is_full in zip(held, full, strict=True)
            if not is_full
        )
        ways, cards_left = reduce(np.convolve, shorter, np.ones(1)), HAND_SIZE - length * sum(full)
        if 0 <= cards_left < len(ways):
            terms[full] = ways[cards_left] / _DEALER_HANDS
    return terms
