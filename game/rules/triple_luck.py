"""Triple Luck: ordinary blackjack by the house's own rules, with its bonus wagers."""

from collections.abc import Mapping
from fractions import Fraction

from game.rules import wagers
from game.rules.blackjack import BlackjackRound
from game.rules.blackjack_rules import BlackjackRules
from game.rules.options import Option, Setting
from game.rules.table import Game

_DOUBLE_TOTALS: Mapping[Setting, range | None] = {"any": None, "9-11": range(9, 12), "10-11": range(10, 12)}


def _rules(options: Mapping[str, Setting]) -> BlackjackRules:
    return BlackjackRules(
        hits_soft_17=bool(options["dealer_hits_soft_17"]),
        blackjack_pays=Fraction(str(options["blackjack_pays"]).replace(":", "/")),
        double_totals=_DOUBLE_TOTALS[options["double_on"]],
        double_after_split=bool(options["double_after_split"]),
        max_hands=int(options["max_hands"]),
        surrender=bool(options["surrender"]),
        resplit_aces=bool(options["resplit_aces"]),
        hit_split_aces=bool(options["hit_split_aces"]),
        double_split_aces=bool(options["hit_split_aces"]),
    )


TRIPLE_LUCK = Game(
    id="triple-luck",
    name="Triple Luck",
    round=BlackjackRound,
    decks=range(1, 9),
    default_decks=6,
    opening_wagers=(wagers.BLACKJACK,),
    later_wagers=(wagers.INSURANCE,),
    side_wagers=(
        wagers.TRIPLE_LUCK,
        wagers.LUCKY_LADIES,
        wagers.CLASSIC,
        wagers.XTREME,
        wagers.TOP_3,
        wagers.BUST_BONUS,
    ),
    jackpot_kinds=("21+3-jackpot", "lucky-ladies-jackpot"),
    house_jackpot_word="House",
    options=(
        Option("dealer_hits_soft_17", "Dealer hits soft 17", (True, False)),
        Option("blackjack_pays", "Blackjack pays", ("3:2", "6:5")),
        Option("double_on", "Double on", tuple(_DOUBLE_TOTALS)),
        Option("double_after_split", "Double after a split", (True, False)),
        Option("max_hands", "Most hands at a seat", (4, 2, 3)),
        Option("surrender", "Late surrender", (False, True)),
        Option("resplit_aces", "Aces may be re-split", (False, True)),
        Option("hit_split_aces", "Split aces may hit and double", (False, True)),
    ),
    blackjack_rules=_rules,
    side_wagers_first=True,
)
