"""Cards that are known to be gone from the shoe, and whether what is left can be valued."""

from collections import Counter
from collections.abc import Iterable

from game.rules.cards import Card, parse_cards
from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.rules.words import counted

LEAST_CARDS, LEAST_POINTS = 20, 60
"""One hand and the dealer's can take 56 points between them, with aces as 1. The cards leave room for a split."""


def read_seen(table: Table, text: str) -> tuple[Card, ...]:
    """The cards of `--seen`, in an order of their own, so that the same cards share their analysis."""
    try:
        seen = tuple(sorted(parse_cards(text)))
        if seen and not table.is_blackjack:
            raise ValueError(f"{table.game.name} is shuffled for every round, so no earlier card is ever gone")
        check_copies(table, seen)
        if refusal := too_short(table, seen):
            raise ValueError(refusal)
    except ValueError as error:
        raise FeltworkError(f"--seen: {error}") from None
    return seen


def check_copies(table: Table, cards: Iterable[Card], where: str = "there") -> None:
    """Raises ValueError unless one shoe could hold them all."""
    for card, copies in Counter(cards).items():
        if card not in table.game.deck:
            raise ValueError(f"{table.game.name} is dealt without 10s, so there is no {card}; use a face card")
        if copies > table.decks:
            raise ValueError(f"{card} is {where} {copies} times, and this table's cards hold only {table.decks}")


def cards_left(table: Table, seen: Iterable[Card]) -> list[Card]:
    return list((Counter(table.game.deck * table.decks) - Counter(seen)).elements())


def too_short(table: Table, seen: Iterable[Card]) -> str:
    """Why the rest of the shoe might not last a round, if it might not."""
    left = cards_left(table, seen)
    if len(left) < LEAST_CARDS:
        return f"that leaves {counted(len(left), 'card')}, too few for a round; at least {LEAST_CARDS} must be left"
    if sum(card.points for card in left) < LEAST_POINTS:
        return f"the {len(left)} cards that are left are so low that they could run out in one round"
    return ""
