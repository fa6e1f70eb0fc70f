"""Every wager's name in files, its title on screen, and the kind of paytable that pays it."""

FIRST_ATTACK, SECOND_ATTACK, THIRD_ATTACK = ATTACKS = ("first-attack", "second-attack", "third-attack")
ATTACK = "attack"
"""The three attack wagers together, as they are settled."""
BLACKJACK = "blackjack"
BLACKJACK_OR_BUST = "blackjack-or-bust"
INSURANCE = "insurance"
BUST_BONUS, TRIPLE_LUCK, LUCKY_LADIES = "bust-bonus", "triple-luck", "lucky-ladies"
SUITED_ROYALS, TRIPLE_MATCH = "suited-royals", "triple-match"
DOUBLE_MATCH_UP, DOUBLE_MATCH_DOWN = "double-match-up", "double-match-down"
CLASSIC, XTREME, TOP_3 = "21+3-classic", "21+3-xtreme", "top-3"
ANTE, RAISE = "ante", "raise"
FLUSH, STRAIGHT_FLUSH = "flush", "straight-flush"
SENSORS = ("jackpot-1", "jackpot-2")


def title(wager: str) -> str:
    return " ".join(word if word == "or" else word.capitalize() for word in wager.split("-"))


def kind_of(wager: str) -> str:
    """The name of the kind of paytable that pays a side wager."""
    return "double-match" if wager in (DOUBLE_MATCH_UP, DOUBLE_MATCH_DOWN) else wager
