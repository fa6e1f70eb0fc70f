"""The class's tables: a labeled column for each figure, and a row for each trainee that is low enough for twenty."""

from collections.abc import Sequence
from typing import NamedTuple

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.theme import Colour
from game.ui.kit.widgets import Action

ROW = 24
_SIZE = 14


class RowText(NamedTuple):
    text: str
    ink: Colour = theme.TEXT


def draw_headings(frame: Frame, box: Box, headings: Sequence[str], shares: Sequence[float]) -> None:
    for cell, heading in zip(columns(box.cut_right(14)[1], shares), headings, strict=True):
        frame.text(heading, cell, theme.SMALL, theme.DIM)
    frame.fill(Box(box.x, box.bottom - 1, box.w - 14, 1), theme.LINE)


def draw_row(
    frame: Frame, box: Box, cells: Sequence[RowText], shares: Sequence[float], open_it: Action, tip: str = ""
) -> None:
    """The first cell is the trainee's name."""
    if frame.add(Control(f"Open {cells[0].text}", box, open_it, tip=tip), 4):
        frame.plate(box, theme.BUTTON, 4)
    if not box.touches(frame.clip or box):
        return
    for place, (column, cell) in enumerate(zip(columns(box, shares), cells, strict=True)):
        frame.text(cell.text, column, _SIZE, cell.ink, "regular" if place else "semibold")
    frame.fill(Box(box.x, box.bottom - 1, box.w, 1), theme.BUTTON_OFF)


def columns(row: Box, shares: Sequence[float]) -> list[Box]:
    return row.inset(6, 0).columns(shares, 8)
