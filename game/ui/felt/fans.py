"""Cards side by side, on the felt or off it."""

from game.ui.art.cards import ASPECT
from game.ui.kit.box import Point

_INDEX = 0.365
"""The share of a card's width that must show for its index to be read."""


def fan(count: int, centre: Point, room: float, height: float, step: float = _INDEX) -> tuple[list[Point], float]:
    """Where cards lie side by side, and their height: closer together first, and then smaller, to fit the room."""
    height = min(height, room / (1 + _INDEX * (count - 1)) / ASPECT)
    width = height * ASPECT
    pitch = min(width * step, (room - width) / max(1, count - 1))
    return [(centre[0] + (place - (count - 1) / 2) * pitch, centre[1]) for place in range(count)], height
