"""An old path that tests/support still imports. Delete it once that uses `game.ui.screens`."""

from game.ui.screens.table import pads

__all__ = ["pads"]
