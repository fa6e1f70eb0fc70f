"""How the coach says a chance, a sum and a card."""

from game.rules.cards import Card
from game.rules.table import Table


def often(chance: float) -> str:
    """A chance in whole percent. One that is merely small or large is never said to be 0% or 100%."""
    if 1e-9 < chance <= 0.005:
        return "under 1%"
    return "over 99%" if 0.995 <= chance < 1 - 1e-9 else f"{abs(round(chance * 100))}%"


def money(net: float) -> str:
    """The size of a net on one dollar."""
    cents = abs(round(net * 100))
    return "under 1¢" if not cents else f"{cents}¢" if cents < 100 else f"${cents / 100:.2f}"


def a_card(card: Card) -> str:
    """A card by its blackjack value, with its article."""
    if card.is_face:
        return "a face card"
    return {1: "an ace", 8: "an 8"}.get(card.points, f"a {card.points}")


def rests_on(table: Table) -> str:
    """To follow any word of a player's edge in the main game: ", given that split aces may hit"."""
    rules = [option.title.lower() for option in table.game.options if table.options[option.name] in option.cautions]
    return f", given that {' and '.join(rules)}" if rules else ""
