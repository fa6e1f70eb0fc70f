"""An old path that tests/support still imports. Delete it once that uses `game.ui.screens`."""

from game.ui.screens.table.stations import procedure_keys

__all__ = ["procedure_keys"]
