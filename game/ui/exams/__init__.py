"""An old path that tests/support still imports. Delete it once that uses `game.ui.screens`."""
