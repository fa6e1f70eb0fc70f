"""A table's strategy charts."""

from collections import Counter
from pathlib import Path

from game.odds.chart_data import Chart, ChartCell
from game.odds.charts import charts_for
from game.printing import lettering
from game.printing.pages import BLACK, GREY, TINT, WHITE, Block, Pages, column_width, space, stacked
from game.printing.wording import rules_line
from game.rules.money import Cents, dollars
from game.rules.table import Table

_ROW, _SIZE = 11.4, 8.5
_SHADES = {"M": 0.15, "D": 0.35, "min": 0.5, "Y": 0.25, "3×": 0.25, "2×": 0.5, "P": 0.66, "1×": 0.78, "S": 0.86}
"""By a cell's code, which is always printed too. The rest are white."""


def write_chart(path: Path, table: Table, bet: Cents | None = None) -> None:
    """For this bet, or the least. It analyzes the table, which can take a few seconds. Raises FeltworkError."""
    bet = bet or table.main_range[0]
    charts = charts_for(table, bet)
    columns, scale = (2, 1.0) if len(charts) > 1 else (1, 1.9)
    pages = Pages("Strategy chart", table.name, rules_line(table))
    counts = Counter(chart.note for chart in charts if chart.note)
    notes = [note for note, count in counts.items() if count > 1]
    about = f"For a bet of {dollars(bet)}. A dot marks a near tie for at least one of the row's hands."
    if table.is_blackjack:
        about += " Your hand is at the left, and the dealer's up-card along the top."
    pages.add(pages.paragraph(" ".join([about, *notes, *table.notes]), 9, ink=GREY), space(8))
    pages.add_columns(
        [_chart(pages, each, column_width(columns), scale, each.note not in notes) for each in charts], columns
    )
    pages.save(path)


def _chart(pages: Pages, chart: Chart, w: float, scale: float, has_note: bool) -> Block:
    size, pitch = _SIZE * scale, _ROW * scale
    side = max(lettering.width(label, size, "bold") for label in (*chart.rows, "10-10")) + 10 * scale
    across = (w - side) / max(len(chart.columns), 3)

    def grid(x: float, y: float) -> None:
        pages.box(x, y, side + across * len(chart.columns), pitch, TINT)
        for place, label in enumerate(chart.columns):
            pages.text(label, x + side + (place + 0.5) * across, y, size, "bold", "centre")
        for label, cells in zip(chart.rows, chart.cells, strict=True):
            y += pitch
            pages.box(x, y, side, pitch)
            pages.text(label, x + 5 * scale, y, size, "bold")
            for place, cell in enumerate(cells):
                _cell(pages, cell, x + side + place * across, y, across, scale)

    legend = " ".join(f"{code} = {name}.  ".replace(" ", "\xa0") for code, name in chart.legend.items())
    return stacked(
        pages.paragraph(chart.title, 11 * scale**0.5, w, "bold"),
        pages.paragraph(chart.applies, 7.5 * scale**0.5, w, ink=GREY),
        space(2),
        Block(pitch * (len(chart.rows) + 1) + 2, grid),
        pages.paragraph(legend, 8 * scale**0.5, w),
        pages.paragraph(chart.note if has_note else "", 7.5 * scale**0.5, w, ink=GREY),
        space(9),
    )


def _cell(pages: Pages, cell: ChartCell, x: float, y: float, w: float, scale: float) -> None:
    shade = _SHADES.get(cell.code, WHITE)
    ink = WHITE if shade <= 0.5 else BLACK
    pages.box(x, y, w, _ROW * scale, shade)
    pages.text(cell.code, x + w / 2, y, _SIZE * scale, "bold", "centre", ink)
    if cell.is_close:
        pages.canvas.circle(x + w - 3.2 * scale, pages.up(y + 3.2 * scale), 1.1 * scale, stroke=0, fill=1)
