"""Making or changing a table, beside its felt and its house edges."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.tables.drafts import Draft
from game.tables.fields import MOST_TITLE, tidy_title
from game.tables.library import TableEntry
from game.tables.own_files import name_refusal
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import button, labelled, panel, segments
from game.ui.screens.base import Screen, Shell
from game.ui.screens.desk.preview import Preview
from game.ui.screens.desk.table_form import LABEL_WIDTH, TableForm, amount_name, draw_error
from game.ui.screens.dialogs import Message

_BASICS, _JACKPOTS = "Basics", "Jackpots"
_NAME = "Name"


class TableEditor(Screen):
    """`save` is given the finished table, and may raise FeltworkError. `editing` is None for a copy."""

    takes_files = False

    def __init__(self, app: Shell, table: Table, editing: TableEntry | None, save: Callable[[Table], object]) -> None:
        super().__init__(app)
        self._original, self._editing, self._store = table, editing, save
        self._draft, self._preview = Draft(table), Preview(app)
        self._name = TextField(table.name, MOST_TITLE, self._check_name)
        self._check_name(table.name)
        form = TableForm(app, self._draft, self.uncovered)
        self._pages = {_BASICS: form.draw_basics, "House rules": form.draw_rules, "Wagers": form.draw_wagers}
        if table.game.jackpot_kinds:
            self._pages[_JACKPOTS] = form.draw_jackpots
        self._turn_to(_BASICS)
        self.first_focus = "" if editing else _NAME
        self.uncovered()

    @property
    def _table(self) -> Table:
        return replace(self._draft.table, name=tidy_title(self._name.text))

    @property
    def leaving_costs(self) -> str:
        is_changed = self._table != self._original or self._draft.errors
        return "Your changes to this table have not been saved." if is_changed else ""

    def back(self) -> None:
        if not self.leaving_costs:
            self.app.pop()
            return
        choices = ("Discard them", self.app.pop, "d"), ("Save", self._save, "s")
        self.app.push(Message(self.app, "Leave the editor?", self.leaving_costs, *choices, dismiss="Keep editing"))

    def uncovered(self) -> None:
        self._preview.show(self._draft.table)

    def closed(self) -> None:
        self._preview.stop()

    def draw(self, frame: Frame) -> None:
        body = self.page(frame, "Edit a table" if self._editing else "New table", self._original.game.name)
        left, right = body.cut_left(490, 18)
        pages, left = left.cut_top(40, 10)
        segments(frame, pages, "Page", {page: page for page in self._pages}, self._page, self._turn_to)
        for number, page in enumerate(self._pages, 1):
            frame.key(page, partial(self._turn_to, page), f"ctrl+{number}")
        footer, left = left.cut_bottom(42, 10)
        with self._scroll.area(frame, panel(frame, left)) as flow:
            if self._page == _BASICS:
                row = labelled(frame, flow.take(36), _NAME, LABEL_WIDTH)
                self._name.draw(frame, row, _NAME, "Such as Pit 2, table 4", bool(self._name_error))
                draw_error(flow, self._name_error)
            self._pages[self._page](flow)
        save, state = footer.cut_right(190, 12)
        if wrong := [_NAME] * bool(self._name_error) + list(map(amount_name, self._draft.errors)):
            frame.text(f"{theme.CROSS} To mend: {wrong[0].lower()}", state, colour=theme.WRONG)
        else:
            frame.text("Not saved yet" if self.leaving_costs or not self._editing else "", state, colour=theme.DIM)
        button(frame, save, "Save and use", self._save, "ctrl+s", style="primary")
        self._preview.draw(frame, right)

    def _turn_to(self, page: str) -> None:
        self._page, self._scroll = page, Scroll()

    def _check_name(self, name: str) -> None:
        self._name_error = name_refusal(self.app.library, tidy_title(name), self._editing)

    def _save(self) -> None:
        if self._name_error or self._draft.errors:
            self._point_out_an_error()
            return
        try:
            self._store(self._table)
        except FeltworkError as error:
            self.app.push(Message(self.app, "The table was not saved", f"{error}\n\nAll your changes are still here."))
        else:
            self.app.remove(self)

    def _point_out_an_error(self) -> None:
        key = None if self._name_error else next(iter(self._draft.errors))
        self._turn_to(_JACKPOTS if key and key[0] == "jackpots" else _BASICS)
        self.app.attention.focus = amount_name(key) if key else _NAME
        self.app.notify(f"Not saved. {amount_name(key)}: {self._draft.errors[key]}" if key else self._name_error)
