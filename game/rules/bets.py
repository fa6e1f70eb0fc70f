"""Which bets a seat may have on the layout."""

from collections.abc import Iterator, Mapping
from enum import StrEnum
from typing import NamedTuple

from game.rules.money import Cents, dollars
from game.rules.table import Table

MOST_GAMES, MOST_LARGE_GAMES, LARGE_ABOVE = 4, 3, 5_00
"""The four-spot limit."""


class Breach(StrEnum):
    NOT_OFFERED = "not-offered"
    MISSING = "missing"
    OUT_OF_LIMITS = "out-of-limits"
    ODD_CHIP = "odd-chip"
    UNEQUAL = "unequal-wagers"
    TOP_3_ALONE = "top-3-alone"
    """Any wager without the one that it needs beside it."""
    FIFTH_SPOT = "fifth-spot"


class BetFault(NamedTuple):
    breach: Breach
    wager: str
    message: str


def bet_faults(table: Table, bets: Mapping[str, Cents]) -> Iterator[BetFault]:
    """All that is wrong with one seat's opening bets.

    >>> [fault.message for fault in bet_faults(table, {"blackjack": 2_00, "top-3": 5_00})]
    ['Blackjack of $2 is under the $5 minimum', 'Top 3 may be bet only with a 21+3 wager']
    """
    for wager, amount in bets.items():
        if fault := _spot_fault(table, wager, amount):
            yield fault
    opening = table.game.opening_wagers
    for wager in opening:
        if wager not in bets:
            equal = "; the two opening wagers must be equal" if len(opening) > 1 else ""
            yield BetFault(Breach.MISSING, wager, f"the {table.title(wager)} wager is missing{equal}")
    if len(opening) > 1 and len({bets[wager] for wager in opening if wager in bets}) > 1:
        amounts = " and ".join(f"{table.title(wager)} ({dollars(bets[wager])})" for wager in opening)
        yield BetFault(Breach.UNEQUAL, opening[-1], f"{amounts} must be equal")
    for wager, needs in table.needs.items():
        if wager in bets and bets.keys().isdisjoint(needs.any_of):
            yield BetFault(Breach.TOP_3_ALONE, wager, f"{table.title(wager)} may be bet only with {needs.words}")
    if table.options.get("four_spot_limit"):
        yield from _four_spot_faults(bets)


def _spot_fault(table: Table, wager: str, amount: Cents) -> BetFault | None:
    if wager not in table.opening_spots:
        return BetFault(Breach.NOT_OFFERED, wager, f"this table offers no {wager} wager before the deal")
    least, most = table.bet_range(wager)
    if least <= amount <= most and (amount % table.smallest_chip == 0 or wager in table.sensors):
        return None
    bet = f"{table.title(wager)} of {dollars(amount)}"
    if wager in table.sensors:
        return BetFault(Breach.OUT_OF_LIMITS, wager, f"{bet} is not the fixed jackpot wager of {dollars(least)}")
    if amount < least:
        return BetFault(Breach.OUT_OF_LIMITS, wager, f"{bet} is under the {dollars(least)} minimum")
    if amount > most:
        return BetFault(Breach.OUT_OF_LIMITS, wager, f"{bet} is over the {dollars(most)} maximum")
    return BetFault(Breach.ODD_CHIP, wager, odd_chip(bet, table.smallest_chip))


def odd_chip(bet: str, smallest_chip: Cents) -> str:
    return f"{bet} is not a multiple of the smallest chip, {dollars(smallest_chip)}"


def _four_spot_faults(bets: Mapping[str, Cents]) -> Iterator[BetFault]:
    large = [wager for wager, amount in bets.items() if amount > LARGE_ABOVE]
    if len(bets) > MOST_GAMES:
        message = f"the four-spot limit allows a seat {MOST_GAMES} games, not {len(bets)}"
        yield BetFault(Breach.FIFTH_SPOT, list(bets)[-1], message)
    elif len(large) > MOST_LARGE_GAMES:
        message = f"the four-spot limit allows only {MOST_LARGE_GAMES} games above {dollars(LARGE_ABOVE)}"
        yield BetFault(Breach.FIFTH_SPOT, large[-1], message)
