"""Running a command as the command line does."""

import json
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO

from game.cli import main


def run(*arguments):
    """Its exit status, and all that it prints for people."""
    with redirect_stdout(StringIO()) as said, redirect_stderr(said):
        return main([*map(str, arguments)]), said.getvalue().strip()


def run_json(*arguments):
    """Its exit status, and the object on each line of its `--json` output."""
    with redirect_stdout(StringIO()) as printed:
        status = main([*map(str, arguments), "--json"])
    return status, [json.loads(line) for line in printed.getvalue().splitlines()]
