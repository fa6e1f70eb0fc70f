"""A line of text that the user types."""

import re
import unicodedata
from collections.abc import Callable

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.clipboard import read_clipboard
from game.ui.kit.frame import Control, Frame


class TextField:
    """Keep one on the screen for each field. When it gains the focus, typing replaces what it holds."""

    def __init__(
        self, text: str = "", most: int = 80, on_change: Callable[[str], object] | None = None, is_secret: bool = False
    ) -> None:
        self.text = text
        self.most, self.is_secret = most, is_secret
        self._on_change = on_change
        self._caret = len(text)
        self._selected = True

    def type(self, typed: str) -> None:
        typed = "".join(c for c in typed if unicodedata.category(c) not in ("Cc", "Cs", "Zl", "Zp"))
        start, end = self._span
        if typed:
            self._replace(start, end, typed[: max(0, self.most - len(self.text) + end - start)])

    def key(self, name: str) -> bool:
        """Whether the key was the field's. Letters arrive by `type`."""
        caret, end = min(self._caret, len(self.text)), len(self.text)
        name = "ctrl+v" if name == "shift+insert" else name.removeprefix("shift+")
        places = {"left": max(0, caret - 1), "right": min(end, caret + 1), "home": 0, "end": end}
        if name in places:
            self._caret, self._selected = places[name], False
        elif name in ("backspace", "delete"):
            span = (max(0, caret - 1), caret) if name == "backspace" else (caret, caret + 1)
            self._replace(*((0, end) if self._selected else span), "")
        elif name == "ctrl+backspace":
            word = self.text[:caret].rstrip().rfind(" ") + 1
            self._replace(*((0, end) if self._selected else (word, caret)), "")
        elif name == "ctrl+a":
            self._selected = True
        elif name == "ctrl+v":
            self.type(" ".join(filter(None, map(str.strip, re.split(r"[\n\t]", read_clipboard())))))
        else:
            return len(name) <= 1 or name == "space"  # a key with no name may be an input method's
        return True

    def draw(self, frame: Frame, box: Box, name: str, hint: str = "", faulty: bool = False) -> None:
        control = Control(name, box, lambda: None, repeats=True, field=self)
        frame.add(control, 6)
        focused = frame.live and frame.attention.focus == control.name
        self._selected = self._selected or not focused
        frame.plate(box, theme.WELL, 6, theme.WRONG if faulty else theme.LINE)
        inner = box.inset(10, 0)
        composing = frame.attention.composing if focused else ""
        if not self.text and not composing:
            frame.text(hint, inner, colour=theme.FAINT)
        if not focused:
            frame.text(self._as_shown(self.text), inner)
            return
        start, end = self._span if composing else (self._caret, self._caret)
        shown = self._as_shown(self.text[:start] + composing + self.text[end:])
        began, before = frame.text_width(shown[:start]), frame.text_width(shown[: start + len(composing)])
        line = Box(inner.x - max(0.0, before - inner.w), inner.y, frame.text_width(shown) + 2, inner.h)
        frame.caret = Box(max(inner.x, line.x + began), box.y, 2, box.h)
        with frame.clipped(inner.inset(-2, 0)):
            if self._selected and self.text and not composing:
                frame.fill(line.inset(0, 7), theme.BUTTON_HOVER)
            frame.text(shown, line)
            frame.fill(Box(line.x + began, box.bottom - 8, before - began, 1), theme.ACCENT)
            frame.fill(Box(line.x + before - 1, box.y + 7, 1.5, box.h - 14), theme.ACCENT)

    def _as_shown(self, text: str) -> str:
        return "●" * len(text) if self.is_secret else text

    @property
    def _span(self) -> tuple[int, int]:
        """What typing replaces."""
        return (0, len(self.text)) if self._selected else (self._caret, self._caret)

    def _replace(self, start: int, end: int, typed: str) -> None:
        self.text = self.text[:start] + typed + self.text[end:]
        self._caret, self._selected = start + len(typed), False
        if self._on_change:
            self._on_change(self.text)
