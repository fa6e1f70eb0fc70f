import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from game.records.store import Records
from game.tables.library import Library
from tests.support.clock import Clock

CHILD = """
import sys
from pathlib import Path
from game.records.store import Records
from game.rules.jackpots import MeterChange
from game.tables.library import Library
from game.training.attempts import Attempt
home, table = Path(sys.argv[1]), Library().table("triple-attack")
answer = Attempt("triple-attack", "total/hard", True, 1.5)
"""


@pytest.fixture
def clock():
    return Clock()


@pytest.fixture
def open_records(tmp_path, clock):
    """Opens the records in a folder of `tmp_path`, and closes them after the test."""
    opened = []

    def open_records(folder="home"):
        opened.append(Records.open(tmp_path / folder, clock))
        return opened[-1]

    yield open_records
    for records in opened:
        records.close()


@pytest.fixture
def records(open_records):
    return open_records()


@pytest.fixture
def ana(records):
    return records.trainees.add("Ana").id


@pytest.fixture(scope="session")
def table():
    """Its one jackpot is progressive."""
    return Library().table("triple-attack")


@pytest.fixture
def child(tmp_path):
    """Starts another copy on a script, which finds `home`, `table` and `answer` ready."""
    started = []

    def child(script, home=tmp_path / "home"):
        command = [sys.executable, "-u", "-c", CHILD + textwrap.dedent(script), str(home)]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        started.append(subprocess.Popen(command, cwd=Path(__file__).parents[2], text=True, **pipes))
        return started[-1]

    yield child
    for process in started:
        with process:
            process.kill()
