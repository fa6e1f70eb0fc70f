"""A strategy chart as plain data, for a screen, a printed page or a flash card."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from game.odds.advice import NEAR_TIE


class ChartCell(NamedTuple):
    code: str
    """The chart's legend explains it. A capital letter is the key that makes the play."""
    play: str
    """The play as `ValuedChoice.name` has it."""
    name: str
    """The play in words."""
    margin: float
    """What it gains over the next best play, as a share of the wager."""

    @property
    def is_close(self) -> bool:
        return self.margin <= NEAR_TIE


@dataclass(frozen=True)
class Chart:
    key: str
    title: str
    kind: str
    """The detail of the strategy skill that it teaches."""
    applies: str
    """When to use this chart and not another."""
    row_heading: str
    column_heading: str
    columns: tuple[str, ...]
    rows: tuple[str, ...]
    cells: tuple[tuple[ChartCell, ...], ...]
    """By row and then column."""
    note: str = ""
    hands: tuple[tuple[str, ...], ...] = ()
    """By row, the hands that were merged into it."""

    def row_of(self, hand: str) -> int:
        return next(row for row, hands in enumerate(self.hands) if hand in hands)

    @property
    def legend(self) -> Mapping[str, str]:
        """Each code that the chart uses, and what it means."""
        return dict(sorted({cell.code: cell.name for row in self.cells for cell in row}.items()))


class ChartPlace(NamedTuple):
    chart: Chart
    row: int
    column: int
    hand: str

    @property
    def cell(self) -> ChartCell:
        return self.chart.cells[self.row][self.column]
