"""Merging a chart's identical rows, and naming the hands of each in few words."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from game.odds.chart_data import Chart

_SHORTEST_RUN = 3


def merged(chart: Chart, name: Callable[[Sequence[str]], str]) -> Chart:
    """One row for each way of playing. A cell keeps the margin of its closest hand."""
    alike: dict[tuple[str, ...], list[int]] = defaultdict(list)
    for row, cells in enumerate(chart.cells):
        alike[tuple(cell.code for cell in cells)].append(row)
    hands = tuple(tuple(chart.rows[row] for row in rows) for rows in alike.values())
    columns = (zip(*(chart.cells[row] for row in rows), strict=True) for rows in alike.values())
    closest = tuple(tuple(min(column, key=lambda cell: cell.margin) for column in row) for row in columns)
    return replace(chart, rows=tuple(map(name, hands)), cells=closest, hands=hands)


def in_runs(hands: Sequence[str]) -> str:
    """Totals, single cards, or two cards with the higher first.

    >>> in_runs(["4", "5", "6", "12", "13"]), in_runs(["7-5", "8-4", "8-5", "8-6"]), in_runs(["2-2", "3-3", "A-A"])
    ('4 to 6, 12, 13', '7-5, 8-4 to 8-6', '2-2, 3-3, A-A')
    """
    return ", ".join(_runs(hands))


def by_total(hands: Sequence[str], charted: Sequence[str]) -> str:
    """Hard two-card hands. A total stands for its hands where all that are `charted` are here.

    >>> by_total(["3-2", "4-2", "5-2"], ["3-2", "4-2", "4-3", "5-2"])
    '5, 6, 5-2'
    """

    def total(hand: str) -> int:
        return sum(map(int, hand.split("-")))

    divided = {total(hand) for hand in charted if hand not in hands}
    whole = map(str, sorted({total(hand) for hand in hands} - divided))
    rest = sorted((hand for hand in hands if total(hand) in divided), key=lambda hand: [*map(int, hand.split("-"))])
    return in_runs([*whole, *rest])


def _runs(hands: Sequence[str]) -> Iterator[str]:
    def run_of(placed: tuple[int, str]) -> object:
        place, hand = placed
        first, _, last = hand.rpartition("-")
        return (first, int(last) - place) if last.isdigit() else hand

    for _, placed in groupby(enumerate(hands), run_of):
        run = [hand for _, hand in placed]
        yield from [f"{run[0]} to {run[-1]}"] if len(run) >= _SHORTEST_RUN else run
