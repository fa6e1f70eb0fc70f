"""A table in words, for paper: its house rules, and what its main wagers pay."""

from game.rules.money import EVEN_MONEY, odds_text
from game.rules.table import Table


def rules_line(table: Table) -> str:
    """The game, unless the table is named for it, and the house rules that matter most."""
    parts = [table.decks_text] if table.name == table.game.name else [table.game.name, table.decks_text]
    if table.is_blackjack:
        rules = table.blackjack
        parts.append(f"dealer {'hits' if rules.hits_soft_17 else 'stands on'} soft 17")
        parts.append(f"blackjack pays {odds_text(rules.blackjack_pays)}")
    return " · ".join(parts)


def main_pays(table: Table) -> list[tuple[str, str]]:
    even = odds_text(EVEN_MONEY)
    if not table.is_blackjack:
        return [
            ("Win: Ante and Raise", even),
            ("Tie: Ante and Raise", "push"),
            ("No qualifier: Ante", even),
            ("No qualifier: Raise", "push"),
        ]
    rules = table.blackjack
    automatic = odds_text(rules.automatic_win_pays)
    both, suited = rules.both_blackjack_pays, rules.suited_insurance_pays
    pays = {
        "Winning hand": even,
        "Blackjack": odds_text(rules.blackjack_pays),
        "Blackjack against the dealer's": odds_text(both) if both else "push",
        "Any other 21": automatic if rules.twenty_one_wins else "",
        f"{rules.charlie} cards without a bust": automatic if rules.charlie else "",
        "Dealer 22": "push" if rules.dealer_22_pushes else "",
        "Insurance": odds_text(rules.insurance_pays),
        "Insurance, suited blackjack": odds_text(suited) if suited else "",
    }
    return [(name, text) for name, text in pays.items() if text]
