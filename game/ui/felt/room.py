"""Sharing out a row's width. Each thing gets a stretch of its own, so nothing can cover anything."""

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

from game.ui.kit.box import Box


class Cell(NamedTuple):
    """Something that lies in a row."""

    home: float
    """The x at which it would like to be. It decides the order, too."""
    width: float
    lay: Callable[[Box], object] = lambda box: None
    """Puts it in the scene, inside the box that it gets. That may be narrower than it asked for."""
    anchor: float | None = None
    """How far from its left edge is the point that belongs at `home`. None is its middle."""
    weight: float = 1
    """A heavier cell is moved less and squeezed later."""
    least: float = 0
    """The width below which it can hardly be read."""


def stretches(cells: Sequence[Cell], left: float, right: float) -> list[tuple[float, float]]:
    """The left edge and the width of each cell, in the order given, as near its home as the others allow.

    >>> stretches([Cell(50, 40), Cell(70, 40), Cell(180, 60)], 0, 200)
    [(20.0, 40), (60.0, 40), (140.0, 60)]
    """
    widths = _widths(cells, right - left)
    *before, total = accumulate(widths, initial=0.0)
    # Cells that touch move as one run. Measured less the widths before it, each run lies right of the last.
    runs: list[tuple[float, float, int]] = []
    for cell, width, offset in zip(cells, widths, before, strict=True):
        anchor = width / 2 if cell.anchor is None else cell.anchor * width / cell.width
        edge, weight, count = cell.home - anchor - offset, cell.weight, 1
        while runs and runs[-1][0] > edge:
            other, its_weight, its_count = runs.pop()
            edge = (edge * weight + other * its_weight) / (weight + its_weight)
            weight, count = weight + its_weight, count + its_count
        runs.append((edge, weight, count))
    edges = [max(left, min(edge, right - total)) for edge, _, count in runs for _ in range(count)]
    return [(edge + offset, width) for edge, offset, width in zip(edges, before, widths, strict=True)]


def lay_in_a_row(cells: Sequence[Cell], row: Box) -> list[Box]:
    """Returns the boxes that are now taken."""
    cells = sorted(cells, key=lambda cell: cell.home)
    boxes = [Box(x, row.y, width, row.h) for x, width in stretches(cells, row.x, row.right)]
    for cell, box in zip(cells, boxes, strict=True):
        cell.lay(box)
    return boxes


def _widths(cells: Sequence[Cell], room: float) -> list[float]:
    """Where there is too little room, each has its least, and the rest is shared by weight."""
    if sum(cell.width for cell in cells) <= room:
        return [cell.width for cell in cells]
    widths = [min(cell.least, cell.width) for cell in cells]
    if sum(widths) >= room:
        return [width * room / sum(widths) for width in widths]
    room, weight = room - sum(widths), sum(cell.weight for cell in cells)
    for place in sorted(range(len(cells)), key=lambda n: (cells[n].width - widths[n]) / cells[n].weight):
        more = min(cells[place].width - widths[place], room * cells[place].weight / weight)
        widths[place] += more
        room, weight = room - more, weight - cells[place].weight
    return widths
