import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

from game.records.store import Records
from game.tables.library import Library
from tests.support.clock import Clock

BARE = """
import sys
from pathlib import Path
home = Path(sys.argv[1])
"""
WITH_FELTWORK = f"""{BARE}
from game.records.store import Records
from game.rules.jackpots import MeterChange
from game.tables.library import Library
from game.training.attempts import Attempt
table = Library().table("triple-attack")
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
    """Starts another copy on a script, which finds `home` ready, and unless `is_bare`, `table` and `answer`."""
    started = []

    def child(script, home=tmp_path / "home", is_bare=False):
        script = (BARE if is_bare else WITH_FELTWORK) + textwrap.dedent(script)
        command = [sys.executable, "-u", "-c", script, str(home)]
        pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE}
        started.append(subprocess.Popen(command, cwd=Path(__file__).parents[2], text=True, **pipes))
        return started[-1]

    yield child
    for process in started:
        with process:
            process.kill()
