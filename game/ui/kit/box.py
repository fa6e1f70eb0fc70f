"""Rectangles, and cutting them up to lay out a screen."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

Point: TypeAlias = tuple[float, float]


class Box(NamedTuple):
    x: float
    y: float
    w: float
    h: float

    @classmethod
    def around(cls, centre: Point, w: float, h: float) -> "Box":
        return cls(centre[0] - w / 2, centre[1] - h / 2, w, h)

    @property
    def right(self) -> float:
        return self.x + self.w

    @property
    def bottom(self) -> float:
        return self.y + self.h

    @property
    def centre(self) -> Point:
        return self.x + self.w / 2, self.y + self.h / 2

    def holds(self, point: Point) -> bool:
        x, y, w, h = self
        return x <= point[0] < x + w and y <= point[1] < y + h

    def inset(self, across: float, down: float | None = None) -> "Box":
        down = across if down is None else down
        return Box(self.x + across, self.y + down, self.w - 2 * across, self.h - 2 * down)

    def moved(self, across: float, down: float) -> "Box":
        return Box(self.x + across, self.y + down, self.w, self.h)

    def times(self, factor: float) -> "Box":
        return Box(self.x * factor, self.y * factor, self.w * factor, self.h * factor)

    def centred(self, w: float, h: float | None = None) -> "Box":
        """A box of at most this size in the middle."""
        return Box.around(self.centre, min(w, self.w), self.h if h is None else min(h, self.h))

    def overlap(self, other: "Box") -> "Box":
        (x, y, w, h), (its_x, its_y, its_w, its_h) = self, other
        left, top = max(x, its_x), max(y, its_y)
        return Box(left, top, max(0, min(x + w, its_x + its_w) - left), max(0, min(y + h, its_y + its_h) - top))

    def touches(self, other: "Box") -> bool:
        shared = self.overlap(other)
        return shared.w > 0 and shared.h > 0

    def joined(self, other: "Box") -> "Box":
        """The least box that holds both."""
        (x, y, w, h), (its_x, its_y, its_w, its_h) = self, other
        left, top = min(x, its_x), min(y, its_y)
        return Box(left, top, max(x + w, its_x + its_w) - left, max(y + h, its_y + its_h) - top)

    def cut_top(self, h: float, gap: float = 0) -> tuple["Box", "Box"]:
        """The strip, and what is left. So for the other three sides."""
        return Box(self.x, self.y, self.w, h), Box(self.x, self.y + h + gap, self.w, self.h - h - gap)

    def cut_bottom(self, h: float, gap: float = 0) -> tuple["Box", "Box"]:
        return Box(self.x, self.bottom - h, self.w, h), Box(self.x, self.y, self.w, self.h - h - gap)

    def cut_left(self, w: float, gap: float = 0) -> tuple["Box", "Box"]:
        return Box(self.x, self.y, w, self.h), Box(self.x + w + gap, self.y, self.w - w - gap, self.h)

    def cut_right(self, w: float, gap: float = 0) -> tuple["Box", "Box"]:
        return Box(self.right - w, self.y, w, self.h), Box(self.x, self.y, self.w - w - gap, self.h)

    def columns(self, shares: int | Sequence[float], gap: float = 0) -> list["Box"]:
        """So many equal columns, or columns in these proportions."""
        return [Box(x, self.y, w, self.h) for x, w in _parts(self.x, self.w, shares, gap)]

    def rows(self, shares: int | Sequence[float], gap: float = 0) -> list["Box"]:
        return [Box(self.x, y, self.w, h) for y, h in _parts(self.y, self.h, shares, gap)]


def _parts(start: float, length: float, shares: int | Sequence[float], gap: float) -> list[tuple[float, float]]:
    weights = [1.0] * shares if isinstance(shares, int) else shares
    unit = (length - gap * (len(weights) - 1)) / (sum(weights) or 1)
    parts = []
    for weight in weights:
        parts.append((start, weight * unit))
        start += weight * unit + gap
    return parts
