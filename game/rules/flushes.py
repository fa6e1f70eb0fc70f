"""Flushes and straight flushes in a seven-card hand."""

from collections.abc import Iterable, Sequence
from functools import lru_cache

from game.rules.cards import ACE, Card, Suit, rank_name

QUALIFYING_LENGTH, QUALIFYING_RANK = 3, 9


def by_suit(cards: Iterable[Card]) -> list[tuple[Card, ...]]:
    """The cards of each suit that is held, highest card first and best flush first."""
    suits: dict[Suit, list[Card]] = {}
    for card in sorted(cards, reverse=True):
        suits.setdefault(card.suit, []).append(card)
    return sorted(map(tuple, suits.values()), key=strength, reverse=True)


def best_flush(cards: Iterable[Card]) -> tuple[Card, ...]:
    """The longest, and of two as long, the higher.

    >>> written(best_flush(parse_cards("Ks 4s 2s Ah 3h 2h 9d")))
    'Ah 3h 2h'
    """
    return _best_flush(tuple(cards))


@lru_cache(maxsize=16)
def _best_flush(cards: tuple[Card, ...]) -> tuple[Card, ...]:
    """A round asks for each hand's several times."""
    return by_suit(cards)[0]


def strength(flush: Sequence[Card]) -> tuple[int, list[int]]:
    """What flushes are compared by: length, and then each rank from the top."""
    return len(flush), [card.rank for card in flush]


def qualifies(flush: Sequence[Card]) -> bool:
    return (len(flush), flush[0].rank) >= (QUALIFYING_LENGTH, QUALIFYING_RANK)


def raise_multiple(flush_length: int) -> int:
    """How many times the Ante a flush of this length may raise."""
    return 3 if flush_length >= 6 else 2 if flush_length == 5 else 1


def best_straight_flush(cards: Iterable[Card]) -> tuple[Card, ...]:
    """The longest run in one suit, highest card first. An ace is high or low, and a run does not wrap.

    >>> written(best_straight_flush(parse_cards("Ks As 2s 3s 9h 8h 4d")))
    '3s 2s As'
    """
    return _best_straight_flush(tuple(cards))


@lru_cache(maxsize=16)
def _best_straight_flush(cards: tuple[Card, ...]) -> tuple[Card, ...]:
    """Each line of a paytable asks for it."""
    runs: list[list[Card]] = []
    for suit in by_suit(cards):
        places = [(card.rank, card) for card in suit] + [(1, card) for card in suit if card.rank == ACE]
        above = 0
        for rank, card in places:
            if rank != above - 1:
                runs.append([])
            runs[-1].append(card)
            above = rank
    return tuple(max(runs, key=strength))


def flush_text(flush: Sequence[Card]) -> str:
    return f"{len(flush)}-card flush, {rank_name(flush[0].rank)} high"
