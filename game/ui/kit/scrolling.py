"""An area that scrolls, and laying things down it one after another."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TypeVar

from game.ui.fonts import Face
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.theme import Colour

T = TypeVar("T")
_BAR = 14
_MARGIN = 5
"""Room for a focus ring."""


class Flow:
    """A column that hands out one strip after another."""

    def __init__(self, frame: Frame, box: Box) -> None:
        self.frame = frame
        self.x, self.y, self.w = box.x, box.y, box.w

    def take(self, h: float, gap: float = 8) -> Box:
        strip = Box(self.x, self.y, self.w, h)
        self.y += h + gap
        return strip

    def rows(self, items: Sequence[T], h: float, gap: float = 8) -> list[tuple[Box, T]]:
        """A strip for each item of a list of any length. Only those in sight, or nearly so, are returned."""
        top, pitch, seen = self.y, h + gap, self.frame.clip or self.frame.area
        self.y += len(items) * pitch
        first, last = max(0, int((seen.y - top) / pitch) - 2), min(len(items), int((seen.bottom - top) / pitch) + 3)
        return [(Box(self.x, top + place * pitch, self.w, h), items[place]) for place in range(first, last)]

    def heading(self, text: str, gap: float = 4) -> None:
        self.frame.text(text, self.take(28, gap), theme.HEADING, theme.ACCENT, "semibold")

    def paragraph(
        self, text: str, size: float = theme.BODY, colour: Colour = theme.TEXT, face: Face = "regular", gap: float = 8
    ) -> None:
        if text:
            box = self.take(self.frame.paragraph_height(text, self.w, size, face), gap)
            self.frame.paragraph(text, box, size, colour, face)


class Scroll:
    """Keep one on the screen for each scrolling area. The wheel, the bar, the page keys and the focus all move it."""

    def __init__(self) -> None:
        self.offset = 0.0
        self.box = Box(0, 0, 0, 0)
        self._height = 0.0

    @property
    def overflows(self) -> bool:
        return self._height > self.box.h

    def move(self, down: float) -> None:
        self.offset = max(0.0, min(self.offset + down, self._height - self.box.h))

    def start_at(self, offset: float, height: float) -> None:
        """Be scrolled already when first drawn. `height` is that of all that it will hold."""
        self.offset, self._height = offset, height

    def reveal(self, box: Box) -> None:
        self.move(min(0.0, box.y - 36 - self.box.y) or max(0.0, box.bottom + 12 - self.box.bottom))

    @contextmanager
    def area(self, frame: Frame, box: Box) -> Iterator[Flow]:
        self.box = box
        self.move(0)
        flow = Flow(frame, Box(box.x, box.y - self.offset, box.w - _BAR, 0))
        if frame.live:
            frame.scrolls.append(self)
        frame.scroll = self
        with frame.clipped(box.inset(-_MARGIN)):
            yield flow
        frame.scroll = None
        self._height = flow.y + self.offset - box.y - 8
        if self.overflows:
            self._bar(frame)

    def _bar(self, frame: Frame) -> None:
        track = self.box.cut_right(_BAR - 4)[0]
        length = max(30.0, track.h * track.h / self._height)
        top = track.y + (track.h - length) * min(1.0, self.offset / (self._height - track.h))

        def jump() -> None:
            if frame.attention.pointer:
                share = (frame.attention.pointer[1] - track.y - length / 2) / max(1.0, track.h - length)
                self.move(share * (self._height - track.h) - self.offset)

        hovered = frame.add(Control("Scroll", track.inset(-4, 0), jump, takes_focus=False, drags=True, repeats=True))
        frame.plate(track.inset(2, 0), theme.BUTTON_OFF, 3)
        frame.plate(Box(track.x + 2, top, track.w - 4, length), theme.DIM if hovered else theme.FAINT, 3)
