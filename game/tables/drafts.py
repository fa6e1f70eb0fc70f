"""A table while it is being edited. What may not be chosen is learned from the table's own faults."""

import re
from collections.abc import Iterable
from dataclasses import asdict, replace
from typing import Any, TypeAlias

from game.rules import wagers
from game.rules.chips import Chip, in_order, payable
from game.rules.floor_calls import FloorCall
from game.rules.jackpots import Jackpot
from game.rules.money import DOLLAR, Cents, dollars, parse_money
from game.rules.options import Setting
from game.rules.paytables import Paytable
from game.rules.procedure import Procedure
from game.rules.table import Table
from game.rules.table_faults import table_faults
from game.rules.words import sentence

Key: TypeAlias = tuple[str | int, ...]
"""Where an amount lies in a table file, as in a `TableFault`."""

_STARTING_METER, _STARTING_SEED, _STARTING_INCREMENT = 10_000_00, 5_000_00, 25
_PLAIN_WORDS = {
    "smallest_chip": "the smallest chip",
    "side_min": "the minimum",
    "side_max": "the maximum",
    "min": "the minimum",
    "max": "the maximum",
}


def with_option(table: Table, name: str, setting: Setting) -> Table:
    return replace(table, options={**table.options, name: setting})


def with_paytable(table: Table, wager: str, paytable: Paytable | None) -> Table:
    """Offer a wager or a sensor with this paytable, or with None take it off. A new jackpot is of the other's type."""
    if wager not in wagers.SENSORS:
        offered = {**table.wagers, wager: paytable}
        table = replace(table, wagers={name: each for name, each in offered.items() if each})
        return with_aggregate_limit(table, wager, None) if table.why_no_aggregate_limit(wager) else table
    sensor = wagers.SENSORS.index(wager)
    if paytable is None:
        return replace(table, jackpots=table.jackpots[:sensor] + table.jackpots[sensor + 1 :])
    if wager in table.sensors:
        return with_jackpot(table, sensor, paytable=paytable)
    progressive = all(jackpot.progressive for jackpot in table.jackpots)
    stake = DOLLAR if payable(DOLLAR, table.chips) == DOLLAR else table.chips[-1].value
    jackpot = _of_type(Jackpot(paytable, False, _STARTING_METER, stake), progressive)
    return replace(table, jackpots=(*table.jackpots, jackpot))


def with_aggregate_limit(table: Table, wager: str, limit: Cents | None) -> Table:
    limits = {**table.aggregate_limits, wager: limit}
    return replace(table, aggregate_limits={name: each for name, each in limits.items() if each is not None})


def following(table: Table, old: Paytable | None, new: Paytable) -> Table:
    """With a paytable that has been edited, wherever the table had it. No aggregate limit is dropped for it."""
    limits = table.aggregate_limits
    for wager, paytable in table.paytables.items():
        if paytable == old:
            table = with_paytable(table, wager, new)
    return replace(table, aggregate_limits=limits)


def with_point(table: Table, point: Procedure, is_asked: bool) -> Table:
    return replace(table, waived=table.waived - {point} if is_asked else table.waived | {point})


def with_jackpot(table: Table, sensor: int, **changes: Any) -> Table:
    jackpots = (replace(each, **changes) if place == sensor else each for place, each in enumerate(table.jackpots))
    return replace(table, jackpots=tuple(jackpots))


def with_jackpot_type(table: Table, progressive: bool) -> Table:
    """Make every jackpot progressive, or every one the house's."""
    return replace(table, jackpots=tuple(_of_type(jackpot, progressive) for jackpot in table.jackpots))


def refusal(table: Table, key: str = "") -> str:
    """Why a table cannot be, in the editor's words. Empty if it can. With a `key`, only what is wrong under that."""
    faults = (fault for fault in table_faults(table) if key in ("", fault.key[0]))
    return " ".join(dict.fromkeys(_plainly(table, fault.message) for fault in faults))


def misfit_words(table: Table, wager: str) -> str:
    """Why a wager's paytable is not for the table's decks or rules. Empty if it is."""
    why = table.paytables[wager].refusal(table.decks, table.options)
    return _plainly(table, why) if why else ""


def amounts(table: Table) -> dict[Key, Cents]:
    """Every amount that is typed."""
    found: dict[Key, Cents] = {("limits", name): amount for name, amount in asdict(table.limits).items()}
    found |= {("smallest_chip",): table.smallest_chip, ("floor_above",): table.floor_above}
    for call in table.floor_calls:
        if (threshold := table.call(call).threshold) is not None:
            found["calls", call] = threshold
    found |= {("aggregate_limits", wager): limit for wager, limit in table.aggregate_limits.items()}
    for sensor, jackpot in enumerate(table.jackpots):
        found |= {("jackpots", sensor, name): amount for name, amount in jackpot.amounts.items()}
    return found


class Draft:
    """`table` is always sound. Typed amounts and `chips` go into it once they agree; until then they wait."""

    def __init__(self, table: Table) -> None:
        self.table, self.chips = table, table.chips
        self.errors: dict[Key, str] = {}
        self._typed: dict[Key, str] = {}

    def text(self, key: Key) -> str:
        return self._typed.get(key, dollars(amounts(self.table)[key]))

    def type(self, key: Key, text: str) -> None:
        self._typed[key] = text
        self._take_typed()

    def choose_chips(self, chips: Iterable[Chip]) -> None:
        self.chips = in_order(chips)
        self._take_typed()

    def choose(self, table: Table) -> None:
        """Go on with a changed table that has no `refusal`."""
        assert not table_faults(table)
        if len(table.jackpots) < len(self.table.jackpots):
            self._forget_sensor(int(table.jackpots == self.table.jackpots[:1]))
        self.table = table
        self._take_typed()

    def _forget_sensor(self, gone: int) -> None:
        self._typed = {
            ("jackpots", 0, key[2]) if key[0] == "jackpots" else key: text
            for key, text in self._typed.items()
            if key[:2] != ("jackpots", gone)
        }

    def _take_typed(self) -> None:
        wanted, self.errors = replace(self.table, chips=self.chips), {}
        for key in filter(self._typed.__contains__, amounts(wanted)):
            try:
                wanted = _with_amount(wanted, key, parse_money(self._typed[key]))
            except ValueError as error:
                self.errors[key] = sentence(str(error)) if self._typed[key].strip() else "Type an amount."
        faults = table_faults(wanted)
        self.errors = {fault.key: _plainly(wanted, fault.message) for fault in faults} | self.errors
        if not faults:
            self.table = wanted


def _with_amount(table: Table, key: Key, amount: Cents) -> Table:
    change: dict[str, Any] = {str(key[-1]): amount}
    if key[0] == "calls":
        call = FloorCall(str(key[1]))
        return table.with_call(call, table.call(call)._replace(threshold=amount))
    if key[0] == "aggregate_limits":
        return with_aggregate_limit(table, str(key[1]), amount)
    if key[0] == "jackpots":
        return with_jackpot(table, int(key[1]), **change)
    return replace(table, limits=replace(table.limits, **change)) if key[0] == "limits" else replace(table, **change)


def _of_type(jackpot: Jackpot, progressive: bool) -> Jackpot:
    if jackpot.progressive == progressive:
        return jackpot
    if not progressive:
        return replace(jackpot, progressive=False, seed=0, increment=0)
    seed, increment = min(_STARTING_SEED, jackpot.meter), min(_STARTING_INCREMENT, jackpot.wager)
    return replace(jackpot, progressive=True, seed=seed, increment=increment)


def _plainly(table: Table, message: str) -> str:
    """A fault names a file's keys, which a trainer never sees."""
    for option in table.game.options:
        message = message.replace(f"with {option.name}: ", f"where “{option.title}” is ")
    message = message.replace("” is true", "” is Yes").replace("” is false", "” is No")
    message = message.replace(", and this table has ", ", not ")
    for paytable in table.paytables.values():
        if message.startswith(f"{paytable.id} "):
            return f"{paytable.label}{message.removeprefix(paytable.id)}."
    return sentence(re.sub(rf"\b({'|'.join(_PLAIN_WORDS)})\b", lambda key: _PLAIN_WORDS[key[0]], message))
