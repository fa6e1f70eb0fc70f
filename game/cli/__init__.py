"""The `feltwork` command."""

from __future__ import annotations

import atexit
import gc
import sys
from collections.abc import Sequence
from types import ModuleType, SimpleNamespace
from typing import TYPE_CHECKING, cast

from game import __version__
from game.cli import streams, window_commands
from game.cli.output import print_error
from game.rules.errors import FeltworkError

if TYPE_CHECKING:
    import argparse

_OPEN_AT_HOME = {"run": window_commands.open_window, "mode": None, "files": ()}


def main(arguments: Sequence[str] | None = None) -> int:
    is_read = streams.prepare()
    if arguments is None:
        atexit.register(gc.freeze)  # or Python, as it exits, searches all that it has imported for garbage
    try:
        try:
            return _run(_options(sys.argv[1:] if arguments is None else arguments), is_read)
        finally:
            sys.stdout.flush()
    except BrokenPipeError:
        streams.discard_the_rest()
        return 1


def _options(arguments: Sequence[str]) -> argparse.Namespace:
    """A double-click gives no arguments, or the paths of Feltwork's own files."""
    if all(map(window_commands.is_own_file, arguments)):
        return cast("argparse.Namespace", SimpleNamespace(**_OPEN_AT_HOME | {"files": arguments}))
    return _parser(arguments[0]).parse_args(arguments)


def _run(options: argparse.Namespace, is_read: bool) -> int:
    opens_window = options.run is window_commands.open_window
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except FeltworkError as error:
        return _fail(error, options, in_a_box=opens_window and not is_read)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        raise
    except Exception as error:
        from game.crashes import report

        return _fail(FeltworkError(report(error)), options, in_a_box=opens_window)
    return status


def _parser(command: str) -> argparse.ArgumentParser:
    import argparse  # a double-click starts sooner without it

    parser = argparse.ArgumentParser(
        prog="feltwork",
        description="Learn to deal, pay and play four table games. With no command, opens the window. "
        "With a .feltwork or .feltpack file in place of a command, opens the window and imports it.",
    )
    parser.add_argument("--version", action="version", version=f"Feltwork {__version__}")
    parser.set_defaults(**_OPEN_AT_HOME)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for module in _modules(command):
        module.add_commands(commands)
    return parser


def _modules(command: str) -> Sequence[ModuleType]:
    """The commands are imported only here, so that a plain start opens the window sooner. The odds need no others."""
    from game.cli import odds_commands

    if command in odds_commands.NAMES:
        return (odds_commands,)
    from game.cli import (
        desktop_command,
        file_commands,
        mark_command,
        paper_commands,
        record_commands,
        strategy_command,
        worksheet_command,
    )

    return (
        window_commands,
        file_commands,
        mark_command,
        odds_commands,
        strategy_command,
        worksheet_command,
        paper_commands,
        record_commands,
        desktop_command,
    )


def _fail(error: FeltworkError, options: argparse.Namespace, in_a_box: bool) -> int:
    print_error(error, as_json=getattr(options, "json", False))
    if in_a_box:
        from game.ui.display import show_error

        show_error(str(error))
    return 1
