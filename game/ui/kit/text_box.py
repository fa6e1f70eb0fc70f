"""Many lines of text that the user types or pastes."""

import unicodedata
from collections.abc import Callable
from functools import partial

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.clipboard import read_clipboard
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Scroll

_LINE = 24
_MOST_SHOWN = 400
"""Characters of any one line."""


class TextBox:
    """Enter begins a new line, and Tab leaves the box. A paste keeps its tabs, which part a spreadsheet's cells."""

    def __init__(self, most: int, on_change: Callable[[str], object]) -> None:
        self.text, self.most = "", most
        self._on_change, self._scroll = on_change, Scroll()
        self._caret, self._selected, self._has_moved = 0, False, False

    def type(self, typed: str) -> None:
        lines = (typed + ".").splitlines()
        typed = "".join(c for c in "\n".join(lines)[:-1] if c in "\t\n" or unicodedata.category(c) not in ("Cc", "Cs"))
        start, end = (0, len(self.text)) if self._selected else (self._caret, self._caret)
        if typed:
            self._replace(start, end, typed[: self.most - len(self.text) + end - start])

    def add_lines(self, text: str) -> None:
        """At the end, on a line of their own."""
        self._move(len(self.text))
        self.type("\n" * (self.text[-1:] not in ("", "\n")) + text)

    def key(self, name: str) -> bool:
        """Whether the key was the box's. Letters arrive by `type`."""
        caret, end = self._caret, len(self.text)
        name = "ctrl+v" if name == "shift+insert" else name.removeprefix("shift+")
        row, column = self._place
        places = {
            "left": max(0, caret - 1),
            "right": min(end, caret + 1),
            "up": self._index(row - 1, column),
            "down": self._index(row + 1, column),
            "home": self._index(row, 0),
            "end": self._index(row, end),
            "ctrl+home": 0,
            "ctrl+end": end,
        }
        if name in places:
            self._move(places[name])
        elif name in ("backspace", "delete"):
            span = (max(0, caret - 1), caret) if name == "backspace" else (caret, caret + 1)
            self._replace(*((0, end) if self._selected else span), "")
        elif name == "return":
            self.type("\n")
        elif name == "ctrl+a":
            self._selected = True
        elif name == "ctrl+v":
            self.type(read_clipboard())
        else:
            return len(name) <= 1 or name == "space"
        return True

    def draw(self, frame: Frame, box: Box, name: str, hint: str = "") -> None:
        frame.add(Control(name, box, partial(self._point, frame), repeats=True, field=self), 6)
        is_focused = frame.live and frame.attention.focus == name
        self._selected = self._selected and is_focused
        frame.plate(box, theme.WELL, 6, theme.LINE)
        inner, (row, column) = box.inset(12, 10), self._place
        is_empty = not (self.text or (is_focused and frame.attention.composing))
        frame.paragraph(hint if is_empty else "", inner.moved(4, 2), colour=theme.FAINT)
        lines = self.text.split("\n")
        if self._has_moved:
            self._has_moved, top = False, row * _LINE
            self._scroll.start_at(min(top, max(self._scroll.offset, top + _LINE - inner.h)), len(lines) * _LINE)
        with self._scroll.area(frame, inner) as flow:
            for strip, (number, line) in flow.rows(list(enumerate(lines)), _LINE, 0):
                self._draw_line(frame, strip, line, column if is_focused and number == row else None)
            flow.take(0)

    def _draw_line(self, frame: Frame, strip: Box, line: str, caret: int | None) -> None:
        if caret is not None:
            composing = frame.attention.composing
            line, caret = line[:caret] + composing + line[caret:], caret + len(composing)
        first = self._first_shown(frame, line, caret or 0)
        shown = _shown(line[first:])
        width = frame.text_width(shown)
        if self._selected:
            frame.fill(strip._replace(w=width + 4), theme.BUTTON_HOVER)
        frame.text(shown, strip._replace(w=width + 2))
        if caret is not None:
            across = frame.text_width(_shown(line[first:caret]))
            frame.caret = Box(strip.x + across - 1, strip.y + 2, 1.5, _LINE - 4)
            frame.fill(frame.caret, theme.ACCENT)
            began = frame.text_width(_shown(line[first : caret - len(composing)]))
            frame.fill(Box(strip.x + began, strip.bottom - 3, across - began, 1), theme.ACCENT)

    def _first_shown(self, frame: Frame, line: str, caret: int) -> int:
        """A long line slides along to keep the caret in sight."""
        first = max(0, caret - _MOST_SHOWN // 2)
        while first < caret and frame.text_width(_shown(line[first:caret])) > self._scroll.box.w - 20:
            first = min(caret, first + 10)
        return first

    def _point(self, frame: Frame) -> None:
        if frame.attention.pointer is None:
            return
        (x, y), area, lines = frame.attention.pointer, self._scroll.box, self.text.split("\n")
        row = max(0, min(len(lines) - 1, int((y - area.y + self._scroll.offset) // _LINE)))
        line = lines[row]
        first = self._first_shown(frame, line, self._place[1]) if row == self._place[0] else 0
        columns = range(first, min(len(line), first + _MOST_SHOWN // 2) + 1)
        column = min(columns, key=lambda column: abs(area.x + frame.text_width(_shown(line[first:column])) - x))
        self._move(self._index(row, column))

    @property
    def _place(self) -> tuple[int, int]:
        """The caret's row and column."""
        return self.text.count("\n", 0, self._caret), self._caret - self.text.rfind("\n", 0, self._caret) - 1

    def _index(self, row: int, column: int) -> int:
        lines = self.text.split("\n")
        row = max(0, min(row, len(lines) - 1))
        return sum(len(line) + 1 for line in lines[:row]) + min(column, len(lines[row]))

    def _move(self, caret: int) -> None:
        self._caret, self._selected, self._has_moved = caret, False, True

    def _replace(self, start: int, end: int, typed: str) -> None:
        self.text = self.text[:start] + typed + self.text[end:]
        self._move(start + len(typed))
        self._on_change(self.text)


def _shown(line: str) -> str:
    return line[:_MOST_SHOWN].replace("\t", "     ")
