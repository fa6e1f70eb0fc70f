"""All that the approved rules, or plain sense, forbid in a table."""

from collections.abc import Iterator
from typing import NamedTuple

from game.rules import wagers
from game.rules.chips import MOST_OF_A_COLOUR, USUAL_CHIPS, overworked, payable, set_faults
from game.rules.jackpots import MOST_SENSORS
from game.rules.large_wins import LIMIT_TIMES
from game.rules.money import dollars, round_up
from game.rules.paytables import decks_text
from game.rules.table import Table


class TableFault(NamedTuple):
    key: tuple[str | int, ...]
    """Where it lies in a table file, such as ("wagers", "top-3")."""
    message: str


def table_faults(table: Table) -> list[TableFault]:
    checks = _limit_faults, _wager_faults, _jackpot_faults, _chip_faults, _aggregate_faults
    return [fault for check in checks for fault in check(table)]


def _limit_faults(table: Table) -> Iterator[TableFault]:
    if table.decks not in table.game.decks:
        allowed = decks_text(table.game.decks)
        yield TableFault(("decks",), f"{table.game.name} is dealt with {allowed}, not {table.decks}")
    chip = table.smallest_chip
    if chip <= 0 or chip % 25:
        yield TableFault(("smallest_chip",), f"smallest_chip is {dollars(chip)}; make it a multiple of $0.25")
        return
    for low_key, high_key in (("min", "max"), ("side_min", "side_max")):
        low, high = getattr(table.limits, low_key), getattr(table.limits, high_key)
        if low <= 0:
            yield TableFault(("limits", low_key), f"{low_key} must be more than $0")
        elif low > high:
            yield TableFault(("limits", low_key), f"{low_key} {dollars(low)} is above {high_key} {dollars(high)}")
        elif round_up(low, chip) > high:
            yield TableFault(
                ("limits", low_key),
                f"no bet from {dollars(low)} to {dollars(high)} can be made with {dollars(chip)} chips",
            )


def _wager_faults(table: Table) -> Iterator[TableFault]:
    for wager, paytable in table.wagers.items():
        if refusal := paytable.refusal(table.decks, table.options):
            yield TableFault(("wagers", wager), refusal)
    for wager, needs in table.needs.items():
        if table.wagers.keys().isdisjoint(needs.any_of):
            others = " or ".join(map(wagers.title, needs.any_of))
            yield TableFault(("wagers", wager), f"{wagers.title(wager)} may be offered only beside {others}")


def _jackpot_faults(table: Table) -> Iterator[TableFault]:
    if len(table.jackpots) > MOST_SENSORS:
        message = f"there are two sensors, so at most {MOST_SENSORS} jackpots, not {len(table.jackpots)}"
        yield TableFault(("jackpots",), message)
    if len({jackpot.progressive for jackpot in table.jackpots}) > 1:
        yield TableFault(("jackpots",), "a table's jackpots must be both house or both progressive")
    for index, jackpot in enumerate(table.jackpots):
        if refusal := jackpot.paytable.refusal(table.decks, table.options):
            yield TableFault(("jackpots", index, "paytable"), refusal)
        for key, amount in jackpot.amounts.items():
            if amount <= 0 and key != "increment":
                yield TableFault(("jackpots", index, key), f"a jackpot's {key} must be more than $0")
        if jackpot.increment > jackpot.wager:
            yield TableFault(
                ("jackpots", index, "increment"),
                f"the increment of {dollars(jackpot.increment)} is more than the {dollars(jackpot.wager)} wager",
            )


def _chip_faults(table: Table) -> list[TableFault]:
    """The usual chips serve any table: what they cannot make of an odd jackpot goes out in coin."""
    if table.chips == USUAL_CHIPS:
        return []
    return [TableFault(("chips",), fault) for fault in list(set_faults(table.chips)) or _unpayable(table)[:1]]


def _unpayable(table: Table) -> list[str]:
    if all(table.smallest_chip % chip.value for chip in table.chips):
        smallest = dollars(table.smallest_chip)
        return [f"pays go in steps of {smallest}, which no chip makes; add a {smallest} chip or change smallest_chip"]
    attacks = len(wagers.ATTACKS) if table.game.has_attacks else 1
    if chip := overworked(table.rack, max(table.limits.max * attacks, table.limits.side_max)):
        many = f"more than {MOST_OF_A_COLOUR} of the {dollars(chip.value)} chips"
        return [f"a wager here could take {many}; add a chip worth a little more than that, or lower max"]
    return [
        f"these chips cannot make the {dollars(amount)} {what}; add a chip that does, or change the jackpot"
        for amount, what in table.jackpot_amounts()
        if payable(amount, table.chips) != amount
    ]


def _aggregate_faults(table: Table) -> Iterator[TableFault]:
    for wager, limit in table.aggregate_limits.items():
        if why := table.why_no_aggregate_limit(wager):
            yield TableFault(("aggregate_limits", wager), why)
        elif table.smallest_chip > 0 and limit < (least := table.least_aggregate_limit(wager)):
            yield TableFault(
                ("aggregate_limits", wager),
                f"the aggregate limit of {dollars(limit)} on {table.title(wager)} is under {dollars(least)}, "
                f"which is {LIMIT_TIMES} times that wager's maximum of {dollars(table.bet_range(wager)[1])}",
            )
