"""Choosing a wager's paytable, with what each pays and its house edge."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import NamedTuple

from game.rules import wagers
from game.rules.paytables import Paytable
from game.rules.table import Table
from game.tables import fitting
from game.tables.drafts import misfit_words, refusal, with_paytable
from game.ui.felt.placards import short_name
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.screens.base import Shell
from game.ui.screens.desk.preview import Edge, edge_of, edge_so_far
from game.ui.screens.dialogs import Dialog, choice_row
from game.ui.screens.rules_page import setting_words

NOT_OFFERED = "Not offered"
_WIDTH, _WORDS = 900, 13.5


class _PaytableRow(NamedTuple):
    label: str
    table: Table
    """The table as it would be."""
    refusal: str
    pays: str = ""
    edge: Future[Edge] | None = None
    changes: str = ""
    """What else about the table it changes."""

    @property
    def words(self) -> str:
        return self.refusal or "\n".join(filter(None, (self.changes, self.pays)))


def pays_of(table: Table, wager: str) -> str:
    """A wager's lines, in one paragraph."""
    jackpot, lines = table.sensors.get(wager), table.paytables[wager].lines_for(table.decks)
    each = (f"{short_name(line, jackpot)}: {table.pays_text(wager, line)}" for line in lines)
    return "  ·  ".join(line.replace(" ", "\xa0") for line in each)


class PaytablePicker(Dialog):
    """Those that fit the table come first, then those that change its decks or a rule, and last those refused.

    So `choose` may be given a table whose other paytables no longer fit, unless it is `only_fitting`.
    """

    def __init__(
        self, app: Shell, table: Table, wager: str, choose: Callable[[Table], object], only_fitting: bool = False
    ) -> None:
        super().__init__(app)
        self._wager, self._choose, self._scroll = wager, choose, Scroll()
        is_sensor, present = wager in wagers.SENSORS, table.paytables.get(wager)
        self._title = f"Paytable for {f'sensor {wager[-1]}' if is_sensor else wagers.title(wager)}"
        known = fitting.paytables_for(table, wager, app.library.paytables)
        known.sort(key=lambda each: bool(each.refusal(table.decks, table.options)))
        fits = (each for each in known if not (only_fitting and each.refusal(table.decks, table.options)))
        self._rows = sorted((self._row(table, each) for each in fits), key=lambda row: bool(row.refusal))
        if not is_sensor and wager not in table.game.default_paytables:
            without = fitting.without_orphans(with_paytable(table, wager, None))
            gone = " and ".join(table.title(each) for each in table.wagers if each not in (wager, *without.wagers))
            changes = gone and f"This takes {gone} off too, which may not be offered without it."
            self._rows.insert(0, _PaytableRow(NOT_OFFERED, without, refusal(without), changes=changes))
        self._chosen = present.label if present else NOT_OFFERED
        self.first_focus = self._chosen
        self._is_placed = False

    def closed(self) -> None:
        for row in self._rows:
            if row.edge:
                row.edge.cancel()

    def draw(self, frame: Frame) -> None:
        heights = [36 + frame.paragraph_height(row.words, _WIDTH - 64, _WORDS) for row in self._rows]
        room = self.sheet(
            frame, self._title, _WIDTH, sum(heights) + 5 * len(heights), [("Cancel", self.back, "escape")]
        )
        if not self._is_placed:
            self._is_placed = True
            place = next((place for place, row in enumerate(self._rows) if row.label == self._chosen), 0)
            self._scroll.start_at(sum(heights[:place]) + 5 * place - room.h / 3, sum(heights) + 5 * len(heights) - 8)
        with self._scroll.area(frame, room) as flow:
            for height, row in zip(heights, self._rows, strict=True):
                self._draw_row(frame, flow.take(height, 5), row)

    def _row(self, table: Table, paytable: Paytable) -> _PaytableRow:
        changed = fitting.suited_to(with_paytable(table, self._wager, paytable), paytable)
        why_not = misfit_words(changed, self._wager) or refusal(fitting.refitted(changed, self.app.library.paytables))
        if needs := changed.needs.get(self._wager):
            why_not = why_not or (refusal(changed) if changed.wagers.keys().isdisjoint(needs.any_of) else "")
        if why_not:
            return _PaytableRow(paytable.label, changed, why_not)
        pays = pays_of(changed, self._wager) + (paytable.note and f"\n{paytable.note}")
        edge = self.app.odds_thread.run(partial(edge_of, changed, self._wager))
        changes = [f"the table to {changed.decks_text}"] * (changed.decks != table.decks)
        changes += [
            f"“{option.title}” to {setting_words(changed.options[option.name])}"
            for option in table.game.options
            if changed.options[option.name] != table.options[option.name]
        ]
        return _PaytableRow(
            paytable.label, changed, "", pays, edge, f"This changes {' and '.join(changes)}." * bool(changes)
        )

    def _draw_row(self, frame: Frame, box: Box, row: _PaytableRow) -> None:
        action = self.closing(partial(self._choose, row.table))
        top, under = choice_row(frame, box, row.label, action, row.label == self._chosen, row.refusal).cut_top(25)
        width = frame.text(row.label, top, 16, theme.FAINT if row.refusal else theme.TEXT, "semibold")
        top = top.cut_left(width, 12)[1]
        if jackpot := row.table.sensors.get(self._wager):
            top = top.cut_left(frame.text(jackpot.paytable.kind.title, top, theme.SMALL, theme.DIM), 12)[1]
        if row.edge:
            edge = edge_so_far(row.edge)
            colour = theme.WRONG if edge.favours_player else theme.ACCENT
            width = frame.text(f"House edge {edge.figure}", top, theme.BODY, colour, "semibold", "right")
            frame.text(edge.note, top.cut_right(width, 12)[1], theme.SMALL, theme.DIM, align="right")
        if row.changes and not row.refusal:
            under = under.cut_top(frame.paragraph(row.changes, under, _WORDS, theme.ACCENT))[1]
        frame.paragraph(row.refusal or row.pays, under, _WORDS, theme.DIM if row.refusal else theme.TEXT)
