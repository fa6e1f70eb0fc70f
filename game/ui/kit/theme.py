"""The colors and text sizes of everything but the felt."""

from typing import TypeAlias

Colour: TypeAlias = tuple[int, int, int] | tuple[int, int, int, int]

BACKGROUND = (12, 14, 19)
BAR = (21, 25, 33)
PANEL = (26, 31, 41)
WELL = (10, 12, 16)
LINE = (52, 60, 76)
BUTTON = (44, 52, 68)
BUTTON_HOVER = (58, 68, 88)
BUTTON_OFF = (28, 33, 43)
SHADE = (4, 5, 8, 190)

TEXT = (238, 240, 244)
DIM = (164, 172, 186)
FAINT = (112, 120, 136)
ACCENT = (229, 191, 110)
ACCENT_HOVER = (244, 210, 136)
ON_ACCENT = (26, 20, 8)
FOCUS = (255, 255, 255)

RIGHT = (126, 222, 164)
RIGHT_GROUND = (18, 54, 40)
WRONG = (255, 150, 146)
WRONG_GROUND = (70, 26, 33)
CAUTION = (255, 220, 120)
CAUTION_GROUND = (84, 60, 10)

HEADING, BODY, SMALL = 19, 15, 13
LARGER_TEXT = 1.18
TICK, CROSS = "✓", "×"
"""Right and wrong always carry a sign as well as a color."""
