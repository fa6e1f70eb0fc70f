"""The `feltwork` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence

from game import __version__
from game.cli import window_commands
from game.cli.output import print_error
from game.rules.errors import FeltworkError

_OPEN_AT_HOME = {"run": window_commands.open_window, "mode": None}


def main(arguments: Sequence[str] | None = None) -> int:
    is_read = _prepare_streams()
    arguments = sys.argv[1:] if arguments is None else arguments
    options = _parser().parse_args(arguments) if arguments else argparse.Namespace(**_OPEN_AT_HOME)
    opens_window = options.run is window_commands.open_window
    try:
        status: int = options.run(options)
        sys.stdout.flush()
    except FeltworkError as error:
        return _fail(error, options, in_a_box=opens_window and not is_read)
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())  # or Python complains again as it exits
        return 1
    except Exception as error:
        from game.crashes import report

        return _fail(FeltworkError(report(error)), options, in_a_box=opens_window)
    return status


def _prepare_streams() -> bool:
    """Make printing safe, even with no console at all. Returns whether anyone will read what is printed."""
    is_read = sys.stderr is not None and (sys.stderr.isatty() or not getattr(sys, "frozen", False))
    for name in ("stdout", "stderr"):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, "w"))  # noqa: PTH123, SIM115 - it stays open to the end
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    return is_read


def _parser() -> argparse.ArgumentParser:
    """The commands are imported only here, so that a plain start opens the window sooner."""
    from game.cli import (
        desktop_command,
        file_commands,
        mark_command,
        odds_commands,
        paper_commands,
        record_commands,
        worksheet_command,
    )

    parser = argparse.ArgumentParser(
        prog="feltwork", description="Learn to deal, pay and play four table games. With no command, opens the window."
    )
    parser.add_argument("--version", action="version", version=f"Feltwork {__version__}")
    parser.set_defaults(**_OPEN_AT_HOME)
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")
    for module in (
        window_commands,
        file_commands,
        mark_command,
        odds_commands,
        worksheet_command,
        paper_commands,
        record_commands,
        desktop_command,
    ):
        module.add_commands(commands)
    return parser


def _fail(error: FeltworkError, options: argparse.Namespace, in_a_box: bool) -> int:
    print_error(error, as_json=getattr(options, "json", False))
    if in_a_box:
        from game.ui.display import show_error

        show_error(str(error))
    return 1
