"""The table's own choices that decide whether a hand signal is legal. The cards cannot show them."""

from game.rules.table import Table


def house_rules(table: Table) -> str:
    """Only what this game leaves to the house: its approved rules are the trainee's to know."""
    options, rules = table.options, table.blackjack
    said = {
        "double_on": f"double on {'any two cards' if options.get('double_on') == 'any' else options.get('double_on')}",
        "double_after_split": "double after a split" if rules.double_after_split else "no double after a split",
        "max_hands": f"split to {rules.max_hands} hands" if rules.max_hands else "split without limit",
        "resplit_aces": "aces re-split" if rules.resplit_aces else "aces split once",
        "hit_split_aces": "split aces may hit" if rules.hit_split_aces else "split aces may not hit",
        "surrender": "late surrender" if rules.surrender else "no surrender",
    }
    return f"House rules: {', '.join(words for option, words in said.items() if option in options)}."
