"""The commands that open the window."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

from game.cli.output import TABLE_HELP, Commands, add_command
from game.file_types import FILE_TYPES

if TYPE_CHECKING:
    import argparse

_MODES = {
    "deal": "open the window to deal a game",
    "play": "open the window to play a game",
    "quiz": "open the window at a payout quiz",
}


def add_commands(commands: Commands) -> None:
    for mode, summary in _MODES.items():
        parser = add_command(commands, mode, open_window, summary, has_json=False)
        parser.add_argument("table", metavar="TABLE", nargs="?", help=f"{TABLE_HELP} (default: the last used)")
        parser.add_argument("--seed", metavar="N", type=int, help="repeat the same session")
        parser.add_argument("--round", metavar="FILE", type=Path, help="begin with the rounds of this round file")
        parser.set_defaults(mode=mode)


def is_own_file(argument: str) -> bool:
    return not argument.startswith("-") and argument.lower().endswith(tuple(each.suffix for each in FILE_TYPES))


def open_window(options: argparse.Namespace) -> int:
    from game.ui.launch import StartingMode, launch

    if options.mode is None:
        return launch(None, [Path(each).absolute() for each in options.files])
    return launch(StartingMode(options.mode, options.table, options.seed, options.round))
