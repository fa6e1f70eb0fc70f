"""Keeping a table's decks, rules and paytables in step: when one changes, what the others can change to."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from game.rules import wagers
from game.rules.paytables import Paytable
from game.rules.table import Table
from game.tables.drafts import with_paytable
from game.tables.faults import plain


def paytables_for(table: Table, wager: str, known: Iterable[Paytable]) -> list[Paytable]:
    """All that a wager or a sensor could have in this game, with the right decks and rules."""
    kinds = table.game.jackpot_kinds if wager in wagers.SENSORS else [wagers.kind_of(wager)]
    by_id = {plain(each.id): each for each in (*known, *table.paytables.values())}
    return [each for each in by_id.values() if each.kind.name in kinds and table.game.id in each.games]


def misfits(table: Table) -> list[str]:
    """The wagers and sensors whose paytables are not for the table's decks or rules."""
    return [wager for wager, paytable in table.paytables.items() if paytable.refusal(table.decks, table.options)]


def suited_to(table: Table, paytable: Paytable) -> Table:
    """With the rules that a paytable requires, and the nearest number of decks that it and the game both allow."""
    counts = [count for count in table.game.decks if count in paytable.decks]
    decks = min(counts, key=lambda count: abs(count - table.decks), default=table.decks)
    required = {name: setting for name, setting in paytable.requires.items() if name in table.options}
    return replace(table, decks=decks, options={**table.options, **required})


def refitted(table: Table, known: Sequence[Paytable]) -> Table:
    """Each misfit gives way to the paytable most like it that fits. A wager with none is taken off."""
    for wager in reversed(misfits(table)):  # sensor 2 first, since it moves up if sensor 1 goes
        was = table.paytables[wager]
        fits = (each for each in paytables_for(table, wager, known) if not each.refusal(table.decks, table.options))
        nearest = max(fits, key=lambda each: _likeness(each, was), default=None)
        if nearest or wager not in table.game.default_paytables:
            table = with_paytable(table, wager, nearest)
    return without_orphans(table)


def without_orphans(table: Table) -> Table:
    """Without any wager that may be offered only beside one that is gone."""
    for wager, needs in table.needs.items():
        if table.wagers.keys().isdisjoint(needs.any_of):
            table = with_paytable(table, wager, None)
    return table


def _likeness(paytable: Paytable, was: Paytable) -> tuple[bool, bool, int, int]:
    """The same wager first, then an approved one, then the same hands, and then the same pays."""
    unshared = {line.name for line in paytable.lines} ^ {line.name for line in was.lines}
    return paytable.kind is was.kind, paytable.approved, -len(unshared), len({*paytable.lines} & {*was.lines})
