"""The strategy charts of a table, with the present hand lit."""

from functools import partial

from game.odds.chart_data import Chart, ChartCell, ChartPlace
from game.odds.views import View
from game.rules.money import Cents, dollars
from game.rules.table import Table
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button, nothing_yet, panel
from game.ui.screens.base import Screen, Shell

_GROUNDS: dict[str, theme.Colour] = {
    "hit": (226, 229, 235),
    "stand": (240, 205, 110),
    "double": (160, 222, 184),
    "split": (132, 182, 240),
    "surrender": (240, 152, 148),
    "attack": (112, 204, 148),
    "insure": (112, 204, 148),
    "bet": (112, 204, 148),
    "raise": (112, 204, 148),
    "fold": (240, 152, 148),
}
_QUIET = (178, 184, 196)
_OTHER_DOUBLES: dict[str, theme.Colour] = {"M": (58, 178, 112), "min": (220, 243, 227)}
_TALLEST_ROW, _WIDEST_CELL = 40, 64


def _work_out(table: Table, view: View | None, bet: Cents | None) -> tuple[tuple[Chart, ...], ChartPlace | None]:
    from game.odds.charts import charts_for, locate

    charts = charts_for(table, bet)
    return charts, locate(charts, view) if view else None


def _ground(cell: ChartCell) -> theme.Colour:
    return _OTHER_DOUBLES.get(cell.code) or _GROUNDS.get(cell.play, _QUIET)


class ChartScreen(Screen):
    other_keys = (("← → ↑ ↓", "Another chart"),)

    def __init__(self, app: Shell, table: Table, view: View | None = None, bet: Cents | None = None) -> None:
        super().__init__(app)
        self._table = table
        self._bet = bet or table.main_range[0]
        self._coming = app.odds_thread.run(partial(_work_out, table, view, bet))
        self._chosen: Chart | None = None

    @property
    def chart(self) -> Chart:
        """The one on show, once they have been worked out."""
        charts, lit = self._coming.result()
        return self._chosen or (lit.chart if lit else charts[0])

    def closed(self) -> None:
        self._coming.cancel()

    def key(self, name: str) -> bool:
        step = {"left": -1, "up": -1, "right": 1, "down": 1}.get(name)
        if step and self._coming.done():
            charts = self._coming.result()[0]
            self._chosen = charts[(charts.index(self.chart) + step) % len(charts)]
        return bool(step)

    def draw(self, frame: Frame) -> None:
        frame.key("Close the charts", self.back, "c")
        detail = f"{self._table.name} · worked out for a bet of {dollars(self._bet)}"
        for wager in self._table.game.default_paytables:  # the advice depends on these
            detail += f" · {self._table.wagers[wager].label}"
        body = self.page(frame, "Strategy", detail, [("Print", self._print, "p")])
        if not self._coming.done():
            nothing_yet(frame, body, "Working out the charts…", "They are made from this table's own rules.")
            return
        charts, lit = self._coming.result()
        if len(charts) > 1:
            side, body = body.cut_left(230, 14)
            for box, chart in zip(
                side.cut_top(min(side.h, 48 * len(charts)))[0].rows(len(charts), 6), charts, strict=True
            ):
                label = f"› {chart.title}" if chart is self.chart else chart.title
                show = partial(setattr, self, "_chosen", chart)
                button(
                    frame,
                    box,
                    label,
                    show,
                    style="primary" if chart is self.chart else "plain",
                    name=chart.title,
                    size=14,
                )
        self._draw_chart(frame, panel(frame, body), self.chart, lit if lit and lit.chart is self.chart else None)

    def _draw_chart(self, frame: Frame, box: Box, chart: Chart, lit: ChartPlace | None) -> None:
        heading, box = box.cut_top(28)
        frame.text(chart.title, heading, theme.HEADING, theme.ACCENT, "semibold")
        if lit:
            against = f" against {chart.columns[lit.column]}" if len(chart.columns) > 1 else ""
            hand = f"Your hand, {lit.hand}" if len(chart.rows) > 1 else "Your hand"
            words = f"{hand}{against}: {lit.cell.name}"
            frame.text(words, heading.cut_right(heading.w * 0.6)[0], 16, face="semibold", align="right")
        applies, box = box.cut_top(frame.paragraph_height(chart.applies, box.w), 2)
        frame.paragraph(chart.applies, applies)
        axes, box = box.cut_top(20, 4)
        across = f" Across: the {chart.column_heading.lower()}." if len(chart.columns) > 1 else ""
        simpler = "The short rules simplify the charts, so they differ on a few hands."
        frame.text(f"Down: {chart.row_heading.lower()}.{across} {simpler}", axes, theme.SMALL, theme.DIM)
        note, box = box.cut_bottom(20 * bool(chart.note), 2)
        frame.text(chart.note, note, theme.SMALL, theme.DIM)
        legend, box = box.cut_bottom(26, 10)
        self._draw_legend(frame, legend, chart)
        self._draw_grid(frame, box, chart, lit)

    def _draw_grid(self, frame: Frame, box: Box, chart: Chart, lit: ChartPlace | None) -> None:
        height = min(_TALLEST_ROW, box.h / (len(chart.rows) + 1))
        labels = max(frame.text_width(label, theme.BODY, "bold") for label in chart.rows) + 10
        width = min(_WIDEST_CELL * (2 if len(chart.columns) == 1 else 1), (box.w - labels) / len(chart.columns))
        box = box.centred(labels + width * len(chart.columns))

        def place(row: int, column: int) -> Box:
            return Box(box.x + labels + column * width, box.y + (row + 1) * height, width, height).inset(1)

        for column, label in enumerate(chart.columns):
            ink = theme.ACCENT_HOVER if lit and lit.column == column else theme.DIM
            frame.text(label, place(-1, column), colour=ink, face="bold", align="centre")
        for row in range(len(chart.rows)):
            ink = theme.ACCENT_HOVER if lit and lit.row == row else theme.TEXT
            frame.text(
                chart.rows[row], place(row, 0)._replace(x=box.x, w=labels - 7), colour=ink, face="bold", align="right"
            )
            for column, cell in enumerate(chart.cells[row]):
                _draw_cell(frame, place(row, column), cell, cell.is_close)
        if lit:
            ring = place(lit.row, lit.column).inset(-5)
            frame.plate(ring, theme.WELL, 7, theme.FOCUS, 3)
            frame.text(lit.cell.code, ring, 19, _ground(lit.cell), "bold", "centre")

    def _draw_legend(self, frame: Frame, box: Box, chart: Chart) -> None:
        samples = {cell.code: cell for row in chart.cells for cell in row}
        entries = [(samples[code], name, False) for code, name in chart.legend.items()]
        if any(cell.is_close for row in chart.cells for cell in row):
            entries.append((ChartCell("", "", "", 0), "Near tie for a hand in the row", True))
        widths = [frame.text_width(name, 14) + 54 for _, name, _ in entries]
        for entry, (cell, name, is_close) in zip(
            box.cut_left(min(box.w, sum(widths)))[0].columns(widths), entries, strict=True
        ):
            sample, words = entry.cut_left(30, 6)
            _draw_cell(frame, sample.inset(0, 1), cell, is_close)
            frame.text(name, words, 14)

    def _print(self) -> None:
        from game.ui.screens.printing import print_chart

        print_chart(self.app, self._table, self._bet)


def _draw_cell(frame: Frame, box: Box, cell: ChartCell, is_close: bool) -> None:
    frame.fill(box, _ground(cell))
    frame.text(cell.code, box, colour=theme.ON_ACCENT, face="bold", align="centre")
    if is_close:
        frame.plate(Box(box.right - 7, box.y + 2, 5, 5), theme.ON_ACCENT, 3)
