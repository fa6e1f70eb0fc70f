"""Small screens that open over another: a message, a question, a line to type and a list to pick from."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import Generic, NamedTuple, TypeVar

from game.rules.errors import FeltworkError
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.keys import focus_on, key_caps
from game.ui.kit.scrolling import Scroll
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import Action, button, button_width, progress_bar
from game.ui.screens.base import Screen, Shell

T = TypeVar("T")
_PADDING = 24


class Dialog(Screen):
    is_dialog = True
    takes_files = False

    def sheet(
        self, frame: Frame, title: str, w: float, h: float, buttons: Sequence[tuple[str, Action, str]] = ()
    ) -> Box:
        """Draw a sheet with room `w` by `h`, or what the window allows, and return that room.

        `buttons` are (label, action, key) from left to right; the one whose key is Enter stands out.
        """
        buttons = buttons or [("Close", self.back, "escape")]
        sheet = frame.area.inset(24).centred(w + 2 * _PADDING, h + 2 * _PADDING + 42 + 56)
        frame.plate(sheet, theme.PANEL, 14, theme.LINE)
        heading, room = sheet.inset(_PADDING).cut_top(30, 12)
        frame.text(title, heading, 22, face="semibold")
        row, room = room.cut_bottom(40, 16)
        widths = [max(110.0, button_width(frame, label, key) + 8) for label, _, key in buttons]
        row = row.cut_right(min(row.w, sum(widths) + 10 * len(widths) - 10))[0]
        for box, (label, action, key) in zip(row.columns(widths, 10), buttons, strict=True):
            button(frame, box, label, action, *filter(None, [key]), style="primary" if key == "return" else "plain")
        return room

    def closing(self, action: Action) -> Action:
        """An action that closes the dialog first."""

        def both() -> None:
            self.app.pop()
            action()

        return both


def draw_share_done(frame: Frame, box: Box, share: float) -> None:
    """The bar of a dialog that waits for long work."""
    figure, bar = box.cut_right(50, 10)
    progress_bar(frame, bar.centred(bar.w, 8), share)
    frame.text(f"{share:.0%}", figure, colour=theme.DIM, align="right")


class Message(Dialog):
    """Words to read. Each of `choices` is (label, action, key), and closes it; Escape does nothing more than that."""

    def __init__(self, app: Shell, title: str, text: str, *choices: tuple[str, Action, str], dismiss: str = "") -> None:
        super().__init__(app)
        self._title, self._text, self._scroll = title, text, Scroll()
        closing = (dismiss or "Cancel", self.back, "escape") if choices else (dismiss or "OK", self.back, "return")
        self._buttons = [closing, *((label, self.closing(action), key) for label, action, key in choices)]

    def draw(self, frame: Frame) -> None:
        w = 560 if len(self._text) < 400 else 860
        room = self.sheet(frame, self._title, w, frame.paragraph_height(self._text, w - 14, 16) + 2, self._buttons)
        with self._scroll.area(frame, room) as flow:
            flow.paragraph(self._text, 16)


def ask_to_leave(app: Shell, question: str, cost: str, leave: Action) -> None:
    app.push(Message(app, question, cost, ("Leave", leave, "l"), dismiss="Stay"))


class AskText(Dialog):
    """`accept` may raise FeltworkError; the dialog then stays, with the message and what was typed."""

    first_focus = "Text"

    def __init__(
        self, app: Shell, title: str, prompt: str, accept: Callable[[str], object], text: str = "", most: int = 80
    ) -> None:
        super().__init__(app)
        self._title, self._prompt, self._accept = title, prompt, accept
        self._field, self._fault = TextField(text, most), ""

    def draw(self, frame: Frame) -> None:
        buttons = [("Cancel", self.back, "escape"), ("OK", self._submit, "return")]
        prompt, room = self.sheet(frame, self._title, 520, 128, buttons).cut_top(44, 2)
        frame.paragraph(self._prompt, prompt, colour=theme.DIM)
        field, room = room.cut_top(38, 6)
        self._field.draw(frame, field, self.first_focus, faulty=bool(self._fault))
        frame.paragraph(f"{theme.CROSS} {self._fault}" if self._fault else "", room, colour=theme.WRONG)

    def _submit(self) -> None:
        try:
            self._accept(self._field.text.strip())
        except FeltworkError as error:
            self._fault = str(error)
        else:
            self.app.remove(self)


class Choice(NamedTuple, Generic[T]):
    value: T
    label: str
    detail: str = ""
    refusal: str = ""
    """Why it may not be chosen, which is shown in place of the detail."""


def choice_row(frame: Frame, box: Box, name: str, choose: Action, is_chosen: bool, refusal: str = "") -> Box:
    """One row of a list to choose from, checked if it is the chosen one. Returns the room for its words."""
    hovered = frame.add(Control(name, box, choose, refusal=refusal))
    frame.plate(box, theme.BUTTON_OFF if refusal else theme.BUTTON_HOVER if hovered else theme.BUTTON)
    tick, words = box.inset(12, 5).cut_left(18, 8)
    frame.text(theme.TICK if is_chosen else "", tick, colour=theme.ACCENT, face="bold")
    return words


class Picker(Dialog, Generic[T]):
    def __init__(
        self,
        app: Shell,
        title: str,
        choices: Sequence[Choice[T]],
        chosen: T | None,
        choose: Callable[[T], object],
        *extras: tuple[str, Action, str],
    ) -> None:
        super().__init__(app)
        self._title, self._choices, self._chosen, self._choose = title, choices, chosen, choose
        self._buttons = [
            *((label, self.closing(act), key) for label, act, key in extras),
            ("Cancel", self.back, "escape"),
        ]
        self._scroll = Scroll()
        self._typed, self._typed_at = "", 0.0
        self._row = 54 if any(choice.detail or choice.refusal for choice in choices) else 38
        place = next((place for place, choice in enumerate(choices) if choice.value == chosen), 0)
        self.first_focus = choices[place].label if choices else ""
        self._scroll.start_at(max(0, place - 3) * (self._row + 4), len(choices) * (self._row + 4) - 8)

    def key(self, name: str) -> bool:
        """Typing goes to the first choice that begins so, unless the key is a button's."""
        if len(name) == 1 and all(name != key for *_, key in self._buttons):
            now = self.app.clock()
            self._typed, self._typed_at = (self._typed if now - self._typed_at < 1 else "") + name, now
            found = (each.label for each in self._choices if each.label.casefold().startswith(self._typed))
            if control := self.app.frame.named(next(found, "")):
                focus_on(self.app.frame, control)
        return False

    def draw(self, frame: Frame) -> None:
        room = self.sheet(frame, self._title, 640, len(self._choices) * (self._row + 4), self._buttons)
        with self._scroll.area(frame, room) as flow:
            for choice in self._choices:
                self._draw_choice(frame, flow.take(self._row, 4), choice)

    def _draw_choice(self, frame: Frame, box: Box, choice: Choice[T]) -> None:
        action = self.closing(partial(self._choose, choice.value))
        words = choice_row(frame, box, choice.label, action, choice.value == self._chosen, choice.refusal)
        if detail := choice.refusal or choice.detail:
            words, under = words.rows(2)
            frame.text(detail, under, theme.SMALL, theme.DIM)
        frame.text(choice.label, words, colour=theme.FAINT if choice.refusal else theme.TEXT, face="semibold")


class KeyList(Dialog):
    _EVERYWHERE = (
        (("escape",), "Go back"),
        (("tab",), "Move the focus; Enter or Space then presses"),
        (("f9",), "Sound on or off"),
        (("f10",), "Settings"),
        (("f11", "alt+return"), "Full screen"),
        (("?",), "This list"),
    )

    def __init__(self, app: Shell, screen: Screen, controls: Sequence[Control]) -> None:
        super().__init__(app)
        keyed = [
            (control.keys, control.name)
            for control in controls
            if control.keys and control.keys[0] not in ("escape", "?", "f10")
        ]
        self._keys = [*screen.other_keys, *((key_caps(*keys), does) for keys, does in (*keyed, *self._EVERYWHERE))]
        self._scroll = Scroll()

    def draw(self, frame: Frame) -> None:
        frame.key("Close the list", self.back, "?", "return")
        rows = (len(self._keys) + 1) // 2
        with self._scroll.area(frame, self.sheet(frame, "Keys", 1120, rows * 30)) as flow:
            for row in range(rows):
                for box, (keys, does) in zip(flow.take(26, 4).columns(2, 24), self._keys[row::rows], strict=False):
                    cap, words = box.cut_left(170, 12)
                    frame.plate(cap, theme.WELL, 6, theme.LINE)
                    frame.text(keys, cap.inset(4, 0), theme.SMALL, theme.ACCENT, "semibold", "centre")
                    if frame.text_width(does) <= words.w:
                        frame.text(does, words)
                    else:
                        frame.paragraph(does, words.inset(0, -3), 12)
