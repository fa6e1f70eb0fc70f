"""What every picture is."""

from collections.abc import Callable
from typing import Any, NamedTuple

from game.rules.table import Table
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame


class Picture(NamedTuple):
    width: Callable[[Any], float]
    """What the prop asks for. On a crowded table it may get less."""
    draw: Callable[[Frame, Box, Any, "Look"], object]
    """It must stay inside the box."""
    seconds: float = 0
    """How long it moves for when it first appears."""


class Look(NamedTuple):
    """What a picture may need besides its prop."""

    table: Table
    amounts: bool
    """Whether stacks have their figures."""
    four_colours: bool
    from_players_side: bool = False
    arrived: float = 1
    """How much of its first movement it has made, from 0 to 1."""
