"""How the coach says a chance and names a card."""

from game.rules.cards import Card


def often(chance: float) -> str:
    """A chance in whole percent. One that is merely small or large is never said to be 0% or 100%."""
    if 1e-9 < chance < 0.005:
        return "under 1%"
    return "over 99%" if 0.995 <= chance < 1 - 1e-9 else f"{abs(chance):.0%}"


def only(chance: float) -> str:
    return f"only {often(chance)}" if 0.005 <= chance < 0.4 else often(chance)


def on_the_dollar(net: float) -> str:
    """What a wager makes or loses, as in "loses 7¢ on the dollar"."""
    cents = abs(net) * 100
    amount = "under 1¢" if cents < 0.5 else f"{cents:.0f}¢" if cents < 99.5 else f"${cents / 100:.2f}"
    return f"{'makes' if net > 0 else 'loses'} {amount} on the dollar"


def a_card(card: Card) -> str:
    """A card by its blackjack value, with its article."""
    if card.points == 10 and card.is_face:
        return "a face card"
    return {1: "an ace", 8: "an 8"}.get(card.points, f"a {card.points}")
