"""An old path that tests/support still imports. Delete it once that uses `game.ui.screens`."""

from game.ui.screens.deal.screen import DealScreen

__all__ = ["DealScreen"]
