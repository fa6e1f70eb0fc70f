"""Blackjack totals."""

from collections.abc import Iterable, Sequence

from game.rules.cards import Card


def count(cards: Iterable[Card]) -> tuple[int, bool]:
    """The best total, and whether it is soft: an ace in it counts 11.

    >>> count(parse_cards("As 6h")), count(parse_cards("As 6h 9d"))
    ((17, True), (16, False))
    """
    hard, has_ace = 0, False
    for card in cards:
        points = card.points
        hard += points
        has_ace = has_ace or points == 1
    return (hard + 10, True) if has_ace and hard <= 11 else (hard, False)


def total(cards: Iterable[Card]) -> int:
    return count(cards)[0]


def is_blackjack(cards: Sequence[Card]) -> bool:
    """An ace and a ten-value card. The caller knows whether a split made them."""
    return len(cards) == 2 and total(cards) == 21


def needs_a_check(up_card: Card) -> bool:
    """Whether the dealer may have a blackjack under it: an ace or a ten-value card."""
    return up_card.points in (1, 10)


def dealer_draws(total: int, soft: bool, hits_soft_17: bool) -> bool:
    return total < 17 or (total == 17 and soft and hits_soft_17)


def total_text(total: int, soft: bool) -> str:
    """A total as it is called, a soft one both ways."""
    return f"{total - 10} or {total}" if soft and total < 21 else str(total)
