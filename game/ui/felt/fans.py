"""Cards that overlap and still show every index, on the felt or off it."""

from math import ceil

from game.ui.art.cards import ASPECT
from game.ui.art.index import INDEX_HEIGHT, INDEX_WIDTH
from game.ui.kit.box import Point

_ACROSS, _DOWN = INDEX_WIDTH + 0.01, INDEX_HEIGHT + 0.01
"""The shares of a card's width and of its height that must show."""


def fan_width(count: int, height: float, step: float = _ACROSS) -> float:
    return height * ASPECT * (1 + step * (count - 1))


def fan(count: int, centre: Point, room: float, height: float, step: float = _ACROSS) -> tuple[list[Point], float]:
    """Where cards lie side by side, and their height: closer together first, and then smaller, to fit the room."""
    height = min(height, room / fan_width(count, 1, min(step, _ACROSS)))
    width = height * ASPECT
    pitch = min(width * step, (room - width) / max(1, count - 1))
    return [(centre[0] + (place - (count - 1) / 2) * pitch, centre[1]) for place in range(count)], height


def shingled(count: int, sideways: bool, w: float, h: float, tallest: float) -> tuple[list[Point], float, float]:
    """A hand in as many overlapping lines as make its cards largest. With `sideways`, the last lies across its foot.

    Returns each card's middle, measured from the middle of the hand's top edge, their height, and the hand's depth.
    """
    upright = count - sideways

    def depth(across: int) -> float:
        lines = ceil(upright / across)
        return max(_DOWN * (lines - 1) + 1, (_DOWN * lines + ASPECT) * sideways)

    def height_with(across: int) -> float:
        return min(tallest, w / max(fan_width(across, 1), sideways), h / depth(across))

    across = max(range(upright, 0, -1), key=height_with)
    height = height_with(across)
    first_line, _ = fan(across, (0, height / 2), fan_width(across, height), height)
    points = [(first_line[n % across][0], height * (0.5 + _DOWN * (n // across))) for n in range(upright)]
    if sideways:
        points.append((0, height * (_DOWN * ceil(upright / across) + ASPECT / 2)))
    return points, height, height * depth(across)
