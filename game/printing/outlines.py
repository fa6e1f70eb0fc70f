"""Filled shapes: a suit sign, or the letters of a system font."""

import re
from collections.abc import Callable
from functools import cache
from typing import Final

from reportlab.pdfgen.canvas import Canvas

from game.rules.cards import Suit
from game.suit_outlines import SUIT_OUTLINES

Point = tuple[float, float]

_NON_ZERO: Final = 1
"""The PDF fill rule that fonts are drawn for."""


class Outline(list[tuple[str, tuple[Point, ...]]]):
    """The steps of a path, with y upward. Its methods are those that HarfBuzz calls on a pen."""

    def moveTo(self, point: Point) -> None:  # noqa: N802
        self.append(("moveTo", (point,)))

    def lineTo(self, point: Point) -> None:  # noqa: N802
        self.append(("lineTo", (point,)))

    def curveTo(self, *points: Point) -> None:  # noqa: N802
        self.append(("curveTo", points))

    def qCurveTo(self, pull: Point, end: Point) -> None:  # noqa: N802
        handles = (((x + 2 * pull[0]) / 3, (y + 2 * pull[1]) / 3) for x, y in (self.end, end))
        self.curveTo(*handles, end)

    def closePath(self) -> None:  # noqa: N802
        self.append(("close", ()))

    @property
    def end(self) -> Point:
        return self[-1][1][-1]

    def placed(self, across: float, up: float, scale: float) -> "Outline":
        """Moved, and then scaled."""
        return Outline(
            (step, tuple(((x + across) * scale, (y + up) * scale) for x, y in points)) for step, points in self
        )

    def draw(self, canvas: Canvas, x: float, y: float, size: float, hollow: bool = False) -> None:
        path = canvas.beginPath()
        for step, points in self.placed(x / size, y / size, size):
            getattr(path, step)(*(figure for point in points for figure in point))
        if self:
            canvas.drawPath(path, stroke=hollow, fill=not hollow, fillMode=_NON_ZERO)


@cache
def _suit_outline(suit: Suit) -> Outline:
    outline = Outline()
    steps: dict[str, Callable[..., None]] = {
        "M": outline.moveTo,
        "C": outline.curveTo,
        "Q": outline.qCurveTo,
        "Z": outline.closePath,
    }
    for letter, text in re.findall(r"([A-Z])([^A-Z]*)", SUIT_OUTLINES[suit]):
        figures = [float(figure) / 100 for figure in re.findall(r"-?[\d.]+", text)]
        if letter == "H":
            outline.lineTo((figures[0], outline.end[1]))
        else:
            steps[letter](*((x, -y) for x, y in zip(figures[::2], figures[1::2], strict=True)))
    return outline


def draw_suit(canvas: Canvas, suit: Suit, x: float, y: float, size: float) -> None:
    """Centred on x, y. The red suits are hollow, so that they are told apart in black and white."""
    canvas.setStrokeGray(0)
    canvas.setLineWidth(size / 11)
    _suit_outline(suit).draw(canvas, x, y, size * (0.92 if suit.is_red else 1), hollow=suit.is_red)
