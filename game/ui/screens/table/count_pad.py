"""Giving a count, which may be below zero, by the keyboard or by the mouse."""

from functools import partial

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button

_MINUS, _MOST_TYPED = "−", 4


class CountPad:
    def __init__(self, has_point: bool = False) -> None:
        """A pad has a decimal point, for decks, or else a minus sign."""
        self._sign = "." if has_point else "-"
        self._digits, self._is_negative = "", False

    @property
    def value(self) -> float | None:
        """None until there is a number."""
        return (-1 if self._is_negative else 1) * float(self._digits) if self._digits.strip(".") else None

    def key(self, name: str) -> bool:
        name = {",": ".", "=": "+"}.get(name, name)
        if name == "delete" or (name == "backspace" and not self._digits):
            self._digits, self._is_negative = "", False
        elif name == "backspace":
            self._digits = self._digits[:-1]
        elif name in ("-", "+") and self._sign == "-":
            self._is_negative = name == "-" and not self._is_negative
        elif (len(name) == 1 and name in "0123456789") or (name == self._sign and name not in self._digits):
            self._digits = (self._digits + name)[:_MOST_TYPED]
        else:
            return False
        return True

    def draw(self, frame: Frame, box: Box) -> None:
        shown, keys = box.cut_left(130, 10)
        frame.plate(shown, theme.WELL, 8, theme.LINE)
        typed = _MINUS * self._is_negative + self._digits
        frame.text(typed or "?", shown, 32, theme.TEXT if typed else theme.FAINT, "semibold", "centre")
        names = {"-": (_MINUS, "Minus"), ".": (".", "Point"), "backspace": ("Undo", "Undo")}
        for row, each in zip(keys.rows(2, 6), ((*"12345", self._sign), (*"67890", "backspace")), strict=True):
            for cell, key in zip(row.columns(len(each), 6), each, strict=True):
                label, name = names.get(key, (key, key))
                button(frame, cell, label, partial(self.key, key), name=name, size=17, repeats=True)
