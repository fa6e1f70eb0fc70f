"""What the main game's odds can be worked out for. They follow the table's rules, and never play its round."""

from game.odds.card_classes import deals_of
from game.rules.cards import Suit
from game.rules.described import require_described
from game.rules.table import Table


def require_in_scope(table: Table) -> None:
    """Raises FeltworkError where a figure would be wrong."""
    require_described(table, "the odds")
    for wager in table.game.default_paytables:
        deals_of(table.paytables[wager].kind, table.game.deck, Suit.SPADES)  # refuses hands that it cannot count
