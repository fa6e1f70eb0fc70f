"""A table at a glance: its felt in small, and the house edge of each wager."""

from collections.abc import Sequence
from concurrent.futures import Future
from functools import partial
from typing import NamedTuple

from game.odds.wording import rests_on
from game.rules.money import Cents, dollars
from game.rules.table import Table
from game.tables.layout_files import Layout
from game.ui.felt.pieces import Showing
from game.ui.felt.view import FeltView
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import panel
from game.ui.screens.base import Shell

_FELT_WIDTH, _FELT_HEIGHT = 1280, 544


class Edge(NamedTuple):
    figure: str
    note: str = ""
    favours_player: bool = False

    @property
    def colour(self) -> theme.Colour:
        return theme.WRONG if self.favours_player else theme.TEXT


def edge_of(table: Table, wager: str, meters: Sequence[Cents] | None = None) -> Edge:
    """A wager's house edge in words; for a main wager, the main game's. Run it on the odds thread."""
    from game.odds.table_odds import house_edge, percent, wager_odds

    main = table.game.opening_wagers
    if wager in main:
        edge, note = house_edge(table), f"per {table.title(main[0])} wager, with best play"
        if edge < 0 and (given := rests_on(table)):
            note = f"with best play{given}"
    else:
        odds = wager_odds(table, wager, meters)
        edge, note = odds.house_edge or 0, f"wins {percent(odds.odds.hit_rate, 1)} of the time"
        if odds.meter is not None:
            even = odds.break_even_meter
            note = f"at {dollars(odds.meter)}" + (
                f"; breaks even at {dollars(round(even / 100) * 100)}" if even else ""
            )
        if edge >= 0 and (ups := [up for up, each in odds.edge_by_up_card.items() if each < 0]):
            return Edge(percent(edge), f"favors the player with {', '.join(ups).replace('T', '10')} up", True)
    if edge < 0:
        return Edge(f"−{percent(-edge)}", note if wager in main else f"favors the player, {note}", True)
    return Edge(percent(edge), note)


def edge_so_far(future: Future[Edge]) -> Edge:
    return future.result() if future.done() and not future.cancelled() else Edge("…", "working it out")


class Preview:
    def __init__(self, app: Shell, has_edges: bool = True) -> None:
        self._app, self._has_edges = app, has_edges
        self._felt: FeltView | None = None
        self._shown: tuple[Table, Sequence[Cents] | None] | None = None
        self._edges: dict[str, Future[Edge]] = {}
        self._scroll = Scroll()

    def show(
        self, table: Table, meters: Sequence[Cents] | None = None, layout: Layout | None = None, first: str = ""
    ) -> None:
        """`layout` stands in for the table's own. The edge of the wager that is `first` heads the list."""
        layout = layout or self._app.library.layout(table)
        if self._felt and (table, meters) == self._shown and self._felt.geometry.layout == layout:
            return
        self.stop()
        self._shown = table, meters
        self._felt = FeltView(table, self._app.settings, lambda _: layout, self._app.sound)
        self._felt.show(None, Showing(), meters)
        if not self._has_edges:
            return
        main = table.game.opening_wagers
        sides = sorted((wager for wager in table.paytables if wager not in main), key=lambda wager: wager != first)
        slowest_last = [*sides, main[0]]
        jobs = {wager: self._app.odds_thread.run(partial(edge_of, table, wager, meters)) for wager in slowest_last}
        heading = first if first in jobs else main[0]
        self._edges = {heading: jobs[heading]} | jobs

    def stop(self) -> None:
        """Cancel the sums that have not begun. `show` starts them again."""
        for future in self._edges.values():
            future.cancel()
        self._shown = None

    def draw(self, frame: Frame, box: Box) -> None:
        """The felt at the top, as large as the box allows, and the edges under it."""
        if self._felt is None:
            return
        height = min(box.w * _FELT_HEIGHT / _FELT_WIDTH, box.h - 190)
        top, rest = box.cut_top(height, 12)
        with frame.shrunk(top.centred(height * _FELT_WIDTH / _FELT_HEIGHT), _FELT_WIDTH) as inner:
            self._felt.draw(frame, inner._replace(w=_FELT_WIDTH, h=_FELT_HEIGHT))
        if not self._has_edges:
            return
        table = self._felt.geometry.table
        heading, room = panel(frame, rest).cut_top(24, 4)
        frame.text("House edge", heading, theme.HEADING, theme.ACCENT, "semibold")
        if losers := [wager for wager, future in self._edges.items() if edge_so_far(future).favours_player]:
            what = "This table" if losers[0] in table.game.opening_wagers else table.title(losers[0])
            frame.text(f"! {what} favors the player", heading, theme.BODY, theme.WRONG, "semibold", "right")
        with self._scroll.area(frame, room) as flow:
            self._draw_edges(frame, flow, table)
            flow.take(0)
            for note in table.notes:
                flow.paragraph(note, theme.SMALL, theme.ACCENT, gap=4)

    def _draw_edges(self, frame: Frame, flow: Flow, table: Table) -> None:
        for wager, future in self._edges.items():
            edge, is_main = edge_so_far(future), wager in table.game.opening_wagers
            paytable = table.paytables.get(table.game.opening_wagers[-1] if is_main else wager)
            row = flow.take(24, 0)
            title, label, figure, note = row.columns((2.5, 2.2, 1.1, 4.2), 12)
            frame.text("Main game" if is_main else table.title(wager), title, face="semibold" if is_main else "regular")
            name = "" if paytable is None else paytable.id if paytable.approved else "Yours (not approved)"
            frame.text(name, label, theme.SMALL, theme.DIM)
            frame.text(edge.figure, figure, theme.BODY, edge.colour, "semibold", "right")
            frame.text(edge.note, note, theme.SMALL, theme.WRONG if edge.favours_player else theme.DIM)
            frame.fill(row.cut_bottom(1)[0], theme.BUTTON)
