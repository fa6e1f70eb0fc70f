"""The `feltwork` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from game import __version__
from game.cli import file_commands, odds_commands, window_commands
from game.cli.output import print_error
from game.rules.errors import FeltworkError

_COMMAND_MODULES = (
    window_commands,
    file_commands,
    odds_commands,
)
"""Each has `add_commands`. They import what is slow only when a command runs, so that the window opens quickly."""


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    parser = argparse.ArgumentParser(
        prog="feltwork", description="Learn to deal, pay and play four table games. With no command, opens the window."
    )
    parser.add_argument("--version", action="version", version=f"Feltwork {__version__}")
    parser.set_defaults(run=window_commands.open_window, mode=None)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for module in _COMMAND_MODULES:
        module.add_commands(commands)
    options = parser.parse_args(arguments)
    try:
        status: int = options.run(options)
        if sys.stdout:
            sys.stdout.flush()
    except FeltworkError as error:
        print_error(error, as_json=getattr(options, "json", False))
        return 1
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again as it exits
        return 1
    return status
