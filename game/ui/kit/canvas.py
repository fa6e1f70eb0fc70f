"""What a screen draws on. It measures in units of a 1280 by 720 window and draws at the window's true size."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Literal, TypeAlias

import pygame

from game.ui.fonts import Face
from game.ui.kit import lettering, theme
from game.ui.kit.box import Box, Point
from game.ui.kit.painter import Pixels, Stroke
from game.ui.kit.plates import plate
from game.ui.kit.theme import Colour

Align: TypeAlias = Literal["left", "centre", "right"]

LEAST_WIDTH, LEAST_HEIGHT = 1280, 720
LEADING = 1.3


class Canvas:
    def __init__(self, size: tuple[int, int], text_scale: float = 1, strip_height: float = 0) -> None:
        self.scale = max(0.1, min(size[0] / LEAST_WIDTH, size[1] / (LEAST_HEIGHT + strip_height)))
        self.area = Box(0, 0, size[0] / self.scale, size[1] / self.scale)
        """The whole window: at least 1280 by 720, and larger one way if it has another shape."""
        self.text_scale = text_scale
        self.strokes: list[Stroke] = []
        self.texts: list[str] = []
        """All the words on show."""
        self.cut_short: list[str] = []
        """The words that did not fit."""
        self.clip: Box | None = None
        self._clip: Pixels | None = None

    def px(self, units: float) -> int:
        """A size in pixels, for art."""
        return max(1, round(units * self.scale))

    def pixels(self, box: Box) -> Pixels:
        x, y = round(box.x * self.scale), round(box.y * self.scale)
        return x, y, round(box.right * self.scale) - x, round(box.bottom * self.scale) - y

    @contextmanager
    def clipped(self, box: Box) -> Iterator[None]:
        before = self.clip, self._clip
        self.clip = box.overlap(self.clip) if self.clip else box
        self._clip = self.pixels(self.clip)
        try:
            yield
        finally:
            self.clip, self._clip = before

    @contextmanager
    def text_as_given(self) -> Iterator[None]:
        """For lettering that must keep its size whatever the text setting, such as the felt's."""
        before, self.text_scale = self.text_scale, 1
        try:
            yield
        finally:
            self.text_scale = before

    def picture(self, surface: pygame.Surface, at: Point, anchor: Point = (0.5, 0.5)) -> None:
        """`anchor` is the point of the picture that goes at `at`, in shares of its size. Pass cached surfaces."""
        w, h = surface.size
        place = round(at[0] * self.scale - w * anchor[0]), round(at[1] * self.scale - h * anchor[1]), w, h
        self.strokes.append((surface, place, self._clip))

    def fill(self, box: Box, colour: Colour) -> None:
        x, y, w, h = self.pixels(box)
        if box.w > 0 and box.h > 0:
            self.strokes.append((colour, (x, y, max(1, w), max(1, h)), self._clip))

    def plate(
        self, box: Box, fill: Colour | None, radius: float = 8, edge: Colour | None = None, thickness: float = 1
    ) -> None:
        """A rounded rectangle. Colours may have a fourth part, their opacity."""
        left, top, w, h = self.pixels(box)
        if w > 0 and h > 0:
            for source, (x, y, across, down) in plate(w, h, self.px(radius), fill, edge, self.px(thickness)):
                self.strokes.append((source, (left + x, top + y, across, down), self._clip))

    def text_width(self, text: str, size: float = theme.BODY, face: Face = "regular") -> float:
        return (lettering.width(text, self.px(size * self.text_scale), face) + 1) / self.scale

    def text(
        self,
        text: str,
        box: Box,
        size: float = theme.BODY,
        colour: Colour = theme.TEXT,
        face: Face = "regular",
        align: Align = "left",
    ) -> float:
        """One line, in the middle of the box's height. It shrinks a little to fit, then is cut. Returns its width."""
        if not text:
            return 0
        shown, px = lettering.fitted(text, self.px(size * self.text_scale), face, round(box.w * self.scale))
        self.texts.append(text)
        if shown != text:
            self.cut_short.append(text)
        return self._line(shown, box, px, colour, face, align)

    def paragraph_height(self, text: str, w: float, size: float = theme.BODY, face: Face = "regular") -> float:
        px = self.px(size * self.text_scale)
        return len(lettering.wrapped(text, px, face, round(w * self.scale))) * px * LEADING / self.scale if text else 0

    def paragraph(
        self,
        text: str,
        box: Box,
        size: float = theme.BODY,
        colour: Colour = theme.TEXT,
        face: Face = "regular",
        align: Align = "left",
    ) -> float:
        """Wrapped text from the top of the box, smaller if it must be. Returns its height."""
        if not text:
            return 0
        px, room = self.px(size * self.text_scale), round(box.w * self.scale)
        least, height = self.px(size * 0.72), box.h * self.scale + 1
        while px > least and len(lettering.wrapped(text, px, face, room)) * px * LEADING > height:
            px -= 1
        lines, pitch = lettering.wrapped(text, px, face, room), px * LEADING / self.scale
        shown = lines[: max(1, int(height / (px * LEADING)))]
        self.texts.append(text)
        if len(shown) < len(lines):
            self.cut_short.append(text)
            shown = (*shown[:-1], shown[-1] + "…")
        for number, words in enumerate(shown):
            self._line(words, Box(box.x, box.y + number * pitch, box.w, pitch), px, colour, face, align)
        return len(shown) * pitch

    def _line(self, text: str, box: Box, px: int, colour: Colour, face: Face, align: Align) -> float:
        if not text or (self.clip and (box.bottom < self.clip.y or box.y > self.clip.bottom)):
            return lettering.width(text, px, face) / self.scale
        surface = lettering.line(text, px, face, colour)
        across = 0 if align == "left" else 1 if align == "right" else 0.5
        self.picture(surface, (box.x + box.w * across, box.y + box.h / 2), (across, 0.52))
        return surface.width / self.scale
