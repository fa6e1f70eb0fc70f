"""Offering paytables that fit, when new decks or a new rule shut out those that a table has."""

from collections.abc import Callable
from functools import partial

from game.rules import wagers
from game.rules.table import Table
from game.tables import drafts, fitting
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import Action, chooser, labelled
from game.ui.screens.base import Shell
from game.ui.screens.desk.editor import ROW, draw_error, draw_hint
from game.ui.screens.desk.paytable_picker import PaytablePicker, pays_of
from game.ui.screens.dialogs import Dialog

_WIDTH, _EACH = 760, 100
_ADVICE = "The closest one that fits is chosen for each. Open a list to see the others, with their house edges."


class Refit(Dialog):
    """`wanted` is the table with the change made. `choose` is given a sound one."""

    def __init__(self, app: Shell, wanted: Table, choose: Callable[[Table], object]) -> None:
        super().__init__(app)
        self._wanted, self._choose, self._scroll = wanted, choose, Scroll()
        self._table = fitting.refitted(wanted, app.library.paytables)
        misfits = fitting.misfits(wanted)
        self._wagers = [each for each in wanted.paytables if each in misfits or each not in self._table.paytables]

    def draw(self, frame: Frame) -> None:
        refusal = drafts.refusal(self._table)
        buttons: list[tuple[str, Action, str]] = [("Cancel", self.back, "escape")]
        if not refusal:
            buttons.append(("Make the change", self.closing(partial(self._choose, self._table)), "return"))
        title = "This change needs other paytables" if len(self._wagers) > 1 else "This change needs another paytable"
        room = self.sheet(frame, title, _WIDTH, 30 + _EACH * len(self._wagers) + 40 * bool(refusal), buttons)
        with self._scroll.area(frame, room) as flow:
            draw_hint(flow, _ADVICE)
            draw_error(flow, refusal)
            for wager in self._wagers:
                self._draw_wager(flow, wager)

    def _draw_wager(self, flow: Flow, wager: str) -> None:
        wanted, table = self._wanted, self._table
        name = f"Sensor {wager[-1]}" if wager in wagers.SENSORS else wanted.title(wager)
        row = labelled(flow.frame, flow.take(ROW, 4), name, 150)
        why = drafts.misfit_words(wanted, wager) or f"It may be offered only beside {wanted.needs[wager].words}."
        if paytable := table.paytables.get(wager):
            kind = f"  ·  {paytable.kind.title}" if wager in wagers.SENSORS else ""
            chooser(flow.frame, row, name, paytable.label + kind, partial(self._pick, wager))
        else:
            flow.frame.text("Nothing fits, so it is taken off the table.", row, colour=theme.ACCENT)
        flow.paragraph(why, theme.SMALL, theme.DIM, gap=2)
        flow.paragraph(pays_of(table, wager) if paytable else "", theme.SMALL)
        flow.take(0)

    def _pick(self, wager: str) -> None:
        keep = partial(setattr, self, "_table")
        self.app.push(PaytablePicker(self.app, self._table, wager, keep, only_fitting=True))
