"""Making or changing a table, beside its felt and its house edges."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from game.rules.table import Table
from game.tables.drafts import Draft, Key
from game.tables.fields import MOST_TITLE
from game.tables.library import TableEntry
from game.tables.own_files import name_refusal
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import segments
from game.ui.screens.base import Shell
from game.ui.screens.desk.chip_form import ChipForm
from game.ui.screens.desk.editor import NAME, Editor, Problem
from game.ui.screens.desk.preview import Preview
from game.ui.screens.desk.table_form import TableForm, amount_name

_BASICS, _WAGERS, _JACKPOTS, _CHIPS, _PROCEDURE = "Basics", "Wagers", "Jackpots", "Chips", "Procedure"
_PAGE_OF_KEY = {"jackpots": _JACKPOTS, "chips": _CHIPS, "smallest_chip": _CHIPS, "floor_above": _PROCEDURE}
_PAGE_OF_KEY |= {"aggregate_limits": _WAGERS}


class TableEditor(Editor):
    """`save` is given `editing`, which is None for a copy, and the finished table. It may raise FeltworkError."""

    thing, save_label = "table", "Save and use"

    def __init__(
        self, app: Shell, table: Table, editing: TableEntry | None, save: Callable[[TableEntry | None, Table], object]
    ) -> None:
        super().__init__(app, table.name, MOST_TITLE, editing is None, Preview(app))
        self._original, self._editing, self._keep, self._draft = table, editing, save, Draft(table)
        form, chips = TableForm(app, self._draft, self._changed), ChipForm(app, self._draft, self._changed)
        self._pages: dict[str, Callable[[Flow], None]] = {
            _BASICS: form.draw_basics,
            "House rules": form.draw_rules,
            _WAGERS: form.draw_wagers,
            **({_JACKPOTS: form.draw_jackpots} if table.game.jackpot_kinds else {}),
            _CHIPS: partial(chips.draw, above=form.draw_smallest_chip),
            _PROCEDURE: form.draw_procedure,
        }
        self._turn_to(_BASICS)
        self._changed()

    @property
    def _table(self) -> Table:
        return replace(self._draft.table, name=self._typed_name)

    @property
    def _differs(self) -> bool:
        return self._table != self._original

    def uncovered(self) -> None:
        """Saving a paytable or a felt from here changes the saved table that uses it too."""
        if (was := self._editing) and was not in self.app.library.tables:
            same = (each for each in self.app.library.tables if (each.path, each.key) == (was.path, was.key))
            self._editing = next(same, was)
            self._original = self._editing.table
        super().uncovered()

    def _changed(self) -> None:
        refusal = name_refusal(self.app.library, self._typed_name, self._editing)
        self._problems = [Problem(NAME, refusal)] * bool(refusal)
        self._problems += [Problem(amount_name(key), words) for key, words in self._draft.errors.items()]
        self._preview.show(self._draft.table)

    def draw(self, frame: Frame) -> None:
        pages, body = self.page(frame, self._title(), self._original.game.name).cut_top(40, 10)
        segments(frame, pages.cut_left(780)[0], "Page", {page: page for page in self._pages}, self._page, self._turn_to)
        for number, page in enumerate(self._pages, 1):
            frame.key(page, partial(self._turn_to, page), f"ctrl+{number}")
        self._draw_body(frame, body)

    def _draw_form(self, flow: Flow) -> None:
        if self._page == _BASICS:
            self._draw_field(flow, NAME, self._name, "Such as Pit 2, table 4")
        self._pages[self._page](flow)

    def _turn_to(self, page: str) -> None:
        self._page, self._scroll = page, Scroll()

    def _store(self) -> None:
        self._keep(self._editing, self._table)

    def _point_out(self, problem: Problem) -> None:
        key: Key = ("name",) if problem.field == NAME else next(iter(self._draft.errors))
        self._turn_to(_PAGE_OF_KEY.get(str(key[0]), _BASICS))
        super()._point_out(problem)
