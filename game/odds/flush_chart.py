"""The raise line of High Card Flush."""

from functools import cache
from itertools import groupby
from typing import NamedTuple

from game.odds.advice import FOLD
from game.odds.chart_data import Chart, ChartCell
from game.odds.chart_rows import merged
from game.odds.flush_counts import masks_of, ranks_in
from game.odds.flush_survey import FOLD_NET, LENGTHS, most_raise, survey
from game.rules.cards import rank_label
from game.rules.money import Cents
from game.rules.table import Table

_NOTE = (
    "Near the cutoff, cards in your other suits decide, since the dealer cannot hold them. The coach counts all seven."
)


class Band(NamedTuple):
    """Flushes of one length that are played alike."""

    label: str
    masks: list[int]
    raises: bool
    always: bool
    """Whether that is so whatever the other cards."""


@cache
def bands() -> list[Band]:
    """Best first."""
    found, all_bands = survey(), []

    def verdict(mask: int) -> tuple[bool, bool]:
        raises = found.unqualified[mask] + 2 * found.lead[mask] > FOLD_NET * found.chance[mask]
        return bool(raises), not found.worst[mask] <= FOLD_NET < found.best[mask]

    for length in reversed(LENGTHS):
        possible = [mask for mask in masks_of(length).tolist()[::-1] if found.chance[mask]]
        runs = [(list(masks), *played) for played, masks in groupby(possible, verdict)]
        for masks, raises, always in runs:
            span = " to ".join(dict.fromkeys(_flush_label(mask) for mask in (masks[0], masks[-1])))
            all_bands.append(Band(f"{length} cards" + (f" ({span})" if len(runs) > 1 else ""), masks, raises, always))
    return all_bands


def raise_chart(table: Table, ante: Cents) -> Chart:
    rows = tuple(band.label for band in bands())
    cells = tuple((_cell(band, most_raise(table, band.masks[0].bit_count(), ante)),) for band in bands())
    chart = Chart(
        key="raise",
        title="Raise or fold",
        kind="raise",
        applies="Use it for the longest suit among your seven cards.",
        row_heading="Your best flush",
        column_heading="",
        columns=("Play",),
        rows=rows,
        cells=cells,
        note=_NOTE,
    )
    return merged(chart, "; ".join)


def _flush_label(mask: int) -> str:
    return "-".join(map(rank_label, ranks_in(mask)))


def _cell(band: Band, times: float) -> ChartCell:
    found = survey()
    chance, unqualified, lead = (part[band.masks].sum() for part in (found.chance, found.unqualified, found.lead))
    margin = abs(float((unqualified + (1 + times) * lead) / chance) - FOLD_NET)
    if not band.raises:
        code, name = "F", "Fold"
    elif times == int(times):
        code, name = f"{times:.0f}×", f"Raise {times:.0f} × the Ante"
    else:
        code, name = "M", "Raise the table maximum"
    if not band.always:
        code, name = code[0].replace("1", "R") + "?", f"Close: {'raise' if band.raises else 'fold'} if in doubt"
    return ChartCell(code, "raise" if band.raises else FOLD, name, margin)
