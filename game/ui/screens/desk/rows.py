"""The row that the desk's lists are made of."""

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import Action

ROW = 48


def list_row(frame: Frame, box: Box, title: str, detail: str, action: Action, chosen: bool, badge: str = "") -> None:
    """The chosen row has a bar at its left as well as a lighter ground."""
    if frame.add(Control(title, box, action)) or chosen:
        frame.plate(box, theme.BUTTON_HOVER if chosen else theme.BUTTON)
    if chosen:
        frame.plate(box.inset(0, 8)._replace(w=4), theme.ACCENT, 2)
    top, under = box.inset(12, 4).rows((1.15, 1 if detail else 0))
    width = frame.text(badge, under, theme.SMALL, theme.RIGHT, "semibold", "right")
    frame.text(title, top, face="semibold")
    frame.text(detail, under.cut_right(width, 6)[1], theme.SMALL, theme.DIM)
