"""What a blackjack table pays and allows, for each unit of a hand's wager."""

from fractions import Fraction
from typing import NamedTuple

from game.rules import wagers
from game.rules.blackjack_rules import BlackjackRules
from game.rules.cards import parse_cards
from game.rules.money import Cents, at_odds, half_of
from game.rules.paytables import Line, Odds
from game.rules.table import Table
from game.rules.winning_hands import WagerCards

DEALER_BUSTS = WagerCards(parse_cards("9s 8h"), parse_cards("Ks 6h Kd"))
"""Stands for every bust that Blackjack or Bust is paid on."""


class Terms(NamedTuple):
    rules: BlackjackRules
    blackjack: float
    both_blackjack: float
    surrender: float
    """The net of a surrender, Blackjack or Bust included."""
    least_double: float
    """The smallest double that could ever be the best play."""
    most_double: float
    bust_stake: float = 0.0
    """1 while Blackjack or Bust rides."""
    bust_return: float = 0.0
    """What Blackjack or Bust brings back when the dealer busts, its stake included."""
    one_bust_loses: bool = True


def paid(table: Table, odds: Fraction, bet: Cents | None) -> float:
    """What odds come to for each unit of a bet, once the payout is rounded down to a chip."""
    return float(odds) if bet is None else at_odds(bet, odds, table.smallest_chip) / bet


def returned(table: Table, line: Line | None, bet: Cents | None) -> float:
    """What each unit of a side wager brings back on this line, its stake included."""
    return 1 + paid(table, line.pays.ratio, bet) if line and isinstance(line.pays, Odds) else 0.0


def terms_of(table: Table, bet: Cents | None = None) -> Terms:
    """The terms of a real bet. With none: no payout is rounded, and a double is neither capped nor for less."""
    rules, chip = table.blackjack, table.smallest_chip
    least, most, surrender = 1.0, float(rules.double_times), -0.5
    if bet is not None:
        most = max(1.0, min(most, table.main_range[1] / bet))
        surrender = half_of(bet, chip) / bet - 1
        if rules.double_for_less and rules.double_split_aces and not rules.hit_split_aces:
            least = chip / bet  # the cheapest way to a third card; any other hand would simply hit
    terms = Terms(
        rules=rules,
        blackjack=paid(table, rules.blackjack_pays, bet),
        both_blackjack=paid(table, rules.both_blackjack_pays or Fraction(), bet),
        surrender=surrender if rules.surrender else 0,
        least_double=least,
        most_double=most,
    )
    paytable = table.wagers.get(wagers.BLACKJACK_OR_BUST)
    if paytable is None:
        return terms
    return terms._replace(
        surrender=-1.0,  # the Blackjack wager pushes, and Blackjack or Bust is lost
        bust_stake=1.0,
        bust_return=returned(table, paytable.match(DEALER_BUSTS), bet),
        one_bust_loses=bool(table.options["any_bust_loses_bust_wager"]),
    )
