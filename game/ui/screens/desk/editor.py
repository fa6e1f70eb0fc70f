"""What the editors of tables, paytables and felts share: a name, a preview, saving, and leaving without loss."""

from abc import abstractmethod
from typing import ClassVar, NamedTuple

from game.rules.errors import FeltworkError
from game.tables.fields import tidy_title
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import Action, button, labelled, panel
from game.ui.screens.base import Screen, Shell
from game.ui.screens.desk.preview import Preview
from game.ui.screens.dialogs import Message

NAME, LABEL_WIDTH, ROW = "Name", 130, 36


class Problem(NamedTuple):
    field: str
    """The name of the control at which to fix it."""
    words: str


def draw_error(flow: Flow, error: str) -> None:
    flow.paragraph(error and f"{theme.CROSS} {error}", theme.SMALL + 1, theme.WRONG)


def draw_hint(flow: Flow, text: str) -> None:
    flow.paragraph(text, theme.SMALL, theme.DIM)


class Editor(Screen):
    takes_files = False
    thing: ClassVar[str]
    save_label: ClassVar[str] = "Save"

    def __init__(self, app: Shell, name: str, most: int, is_new: bool, preview: Preview) -> None:
        super().__init__(app)
        self._name, self._is_new = TextField(name, most, lambda _: self._changed()), is_new
        self._preview, self._scroll = preview, Scroll()
        self._problems: list[Problem] = []
        self.first_focus = NAME if is_new else ""

    @abstractmethod
    def _changed(self) -> None:
        """Find the `_problems`, and bring the preview up to date."""

    @property
    @abstractmethod
    def _differs(self) -> bool:
        """Whether it is other than it was at first."""

    @abstractmethod
    def _draw_form(self, flow: Flow) -> None: ...

    @abstractmethod
    def _store(self) -> None:
        """Raises FeltworkError."""

    @property
    def _typed_name(self) -> str:
        return tidy_title(self._name.text)

    @property
    def leaving_costs(self) -> str:
        is_changed = self._differs or any(problem.field != NAME for problem in self._problems)
        return f"Your changes to this {self.thing} have not been saved." if is_changed else ""

    def back(self) -> None:
        if not self.leaving_costs:
            self.app.pop()
            return
        choices = ("Discard them", self.app.pop, "d"), ("Save", self._save, "s")
        self.app.push(Message(self.app, "Leave the editor?", self.leaving_costs, *choices, dismiss="Keep editing"))

    def uncovered(self) -> None:
        self._changed()

    def closed(self) -> None:
        self._preview.stop()

    def _title(self) -> str:
        return f"{'New' if self._is_new else 'Edit a'} {self.thing}"

    def _draw_body(self, frame: Frame, body: Box, delete: Action | None = None) -> None:
        left, right = body.cut_left(490, 18)
        footer, left = left.cut_bottom(42, 10)
        with self._scroll.area(frame, panel(frame, left)) as flow:
            self._draw_form(flow)
        save, state = footer.cut_right(190 if delete is None else 130, 12)
        if delete:
            cell, state = state.cut_right(100, 12)
            button(frame, cell, "Delete…", delete)
        if self._problems:
            frame.text(f"{theme.CROSS} To fix: {self._problems[0].field}", state, colour=theme.WRONG)
        else:
            frame.text("Not saved yet" if self.leaving_costs or self._is_new else "", state, colour=theme.DIM)
        button(frame, save, self.save_label, self._save, "ctrl+s", style="primary")
        self._preview.draw(frame, right)

    def _draw_field(self, flow: Flow, name: str, field: TextField, hint: str = "") -> None:
        error = self._error(name)
        field.draw(flow.frame, labelled(flow.frame, flow.take(ROW), name, LABEL_WIDTH), name, hint, bool(error))
        draw_error(flow, error)

    def _error(self, field: str) -> str:
        return next((problem.words for problem in self._problems if problem.field == field), "")

    def _save(self) -> None:
        if self._problems:
            self._point_out(self._problems[0])
            return
        try:
            self._store()
        except FeltworkError as error:
            words = f"{error}\n\nAll your changes are still here."
            self.app.push(Message(self.app, f"The {self.thing} was not saved", words))
        else:
            self.app.remove(self)

    def _point_out(self, problem: Problem) -> None:
        self.app.attention.focus = problem.field
        self.app.notify(f"Not saved. {problem.field}: {problem.words}")

    def _ask_to_delete(self, words: str, delete: Action) -> None:
        def go_ahead() -> None:
            try:
                delete()
            except FeltworkError as error:
                self.app.push(Message(self.app, f"The {self.thing} was not deleted", str(error)))
            else:
                self.app.remove(self)

        choice = "Delete", go_ahead, "y"
        self.app.push(Message(self.app, f"Delete this {self.thing}?", words, choice, dismiss="Keep it"))
