"""Odds and stakes: this table's odds on the bets that its players make, with no cards to read."""

from fractions import Fraction
from typing import NamedTuple

from game.rules import chips, wagers
from game.rules.money import at_odds, dollars, half_of, odds_text
from game.rules.paytables import Odds
from game.rules.table import Table
from game.training.drills.payouts import WITHOUT_STAKE
from game.training.drills.positions import NoQuestionError, Source
from game.training.drills.questions import AmountQuestion
from game.training.duties.methods import at_odds_method
from game.training.slips import Slip


class _Price(NamedTuple):
    wager: str
    odds: Fraction
    name: str


def _prices(table: Table) -> list[list[_Price]]:
    """For each wager, its odds from the lowest, which are the commonest. Even money is sized into, and left out."""
    each = [
        [
            _Price(wager, line.pays.ratio, f"{table.title(wager)}: {line.name}")
            for line in paytable.lines_for(table.decks)
            if isinstance(line.pays, Odds)
        ]
        for wager, paytable in table.paytables.items()
    ]
    if table.is_blackjack:
        rules, main = table.blackjack, table.game.opening_wagers[0]
        hands = {"A blackjack": rules.blackjack_pays, "Two blackjacks": rules.both_blackjack_pays}
        insured = {"Insurance": rules.insurance_pays, "Insurance, suited": rules.suited_insurance_pays}
        each += [
            [_Price(wager, odds, name) for name, odds in named.items() if odds]
            for wager, named in ((main, hands), (wagers.INSURANCE, insured))
        ]
    uneven = (sorted(price for price in prices if price.odds != 1) for prices in each)
    return [prices for prices in uneven if prices]


def odds(source: Source, skill: str) -> AmountQuestion:
    table, random, chip = source.table, source.random, source.table.smallest_chip
    if not (every := _prices(table)):
        raise NoQuestionError(table)
    prices = random.choice(every)
    [price] = random.choices(prices, [1 / place for place in range(1, len(prices) + 1)])
    is_side = table.is_side_wager(price.wager)
    spot = price.wager if is_side else table.game.opening_wagers[0]
    stake = source.player().side_bet(table, spot) if is_side else source.player().bets(table)[spot]
    if price.wager == wagers.INSURANCE:
        stake = half_of(stake, chip) or chip
    pay = at_odds(stake, price.odds, chip)
    asked = f"{dollars(stake)} at {odds_text(price.odds)}"
    rounding = f" Round down to {dollars(chip)}." if price.odds.denominator > 1 else ""
    return AmountQuestion(
        skill=skill,
        prompt=f"Pay {asked}",
        note=f"{price.name}. {WITHOUT_STAKE}{rounding}",
        amount=pay,
        reason=at_odds_method(stake, price.odds, pay, table.rack) or f"{asked} = {dollars(pay)}.",
        mistakes={pay + stake: (Slip.STAKE_COUNTED, "That counts the stake, which stays on the felt.")},
        pile=tuple(chips.cut(stake, table.rack).items()),
    )
