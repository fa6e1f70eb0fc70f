"""What the commands share: their parsers, and printing for people or as JSON."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from game.rules.errors import FeltworkError
from game.rules.words import sentence

if TYPE_CHECKING:
    import argparse

Commands: TypeAlias = "argparse._SubParsersAction[argparse.ArgumentParser]"
Run: TypeAlias = Callable[["argparse.Namespace"], int]

TABLE_HELP = "a shipped table such as triple-luck, one of your own, or a file"


def add_command(
    commands: Commands, name: str, run: Run, summary: str, has_json: bool = True
) -> argparse.ArgumentParser:
    parser = commands.add_parser(name, help=summary, description=sentence(summary))
    if has_json:
        parser.add_argument("--json", action="store_true", help="print one JSON object a line")
    parser.set_defaults(run=run)
    return parser


def print_json(data: Mapping[str, Any]) -> None:
    print(json.dumps(data))


def print_error(error: FeltworkError, as_json: bool) -> None:
    if as_json:
        print_json({"error": str(error)})
    else:
        print(error, file=sys.stderr)


def print_rows(rows: Iterable[Sequence[str]], align: str, indent: str = "  ") -> None:
    """Columns for people. `align` has < or > for each column."""
    rows = list(rows)
    widths = [max(len(row[column]) for row in rows) for column in range(len(align))] if rows else []
    for row in rows:
        cells = (f"{cell:{side}{width}}" for cell, side, width in zip(row, align, widths, strict=True))
        print((indent + "  ".join(cells)).rstrip())
