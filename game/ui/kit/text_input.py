"""The system's text input, which brings typed text and the input method. It is on only while a field has the focus.

A field asks for it by being a `Control` with a `field`. It shows `Attention.composing`, and sets `Frame.caret`.
"""

import sys

import pygame

from game.ui.kit.frame import Attention, Editable

_COMES_IN_PIECES = sys.platform == "linux"
"""There a long composition is several events, and `start` is the place of each. Elsewhere `start` is the caret."""


class TextInput:
    def __init__(self, attention: Attention) -> None:
        self._attention = attention
        self._field: Editable | None = None
        self._caret: pygame.Rect | None = None
        self.renew()

    @property
    def is_on(self) -> bool:
        return self._field is not None

    def serve(self, field: Editable | None, caret: pygame.Rect | None) -> None:
        """`caret` is in the window's points. The input method puts its candidates beside it."""
        if field is not self._field:
            self.finish()
        was_on, has_moved = self.is_on, caret != self._caret
        self._field, self._caret = field, caret
        if self.is_on != was_on:
            self.renew()
        elif caret and has_moved:
            pygame.key.set_text_input_rect(caret)

    def renew(self) -> None:
        """Tell the system again. Windows only listens while the window has the focus."""
        if self.is_on:
            pygame.key.start_text_input()
        else:
            pygame.key.stop_text_input()
        if self._caret:
            pygame.key.set_text_input_rect(self._caret)

    def compose(self, text: str, start: int) -> None:
        if self.is_on:
            self._attention.composing = self._attention.composing[: start if _COMES_IN_PIECES and text else 0] + text

    def finish(self) -> None:
        """Keep what is being composed as it stands, such as the last syllable of a Korean name."""
        composed, self._attention.composing = self._attention.composing, ""
        if composed and self._field:
            pygame.key.stop_text_input()
            self.renew()
            self._field.type(composed)
