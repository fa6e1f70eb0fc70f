"""No test touches the user's own folder, a display or a speaker, and every run tries the same examples."""

import gc
import os
from functools import lru_cache
from itertools import count
from random import Random

import pytest
from hypothesis import HealthCheck, settings

from game.ui.felt import cloth, view
from tests.support.driver import Driver

os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
os.environ.setdefault("SDL_AUDIODRIVER", "dummy")

settings.register_profile(
    "repeatable",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("repeatable")

view.cloth = lru_cache(maxsize=40)(view.cloth.__wrapped__)  # a run keeps one cloth; the tests keep changing tables
cloth.rail_picture = lru_cache(maxsize=40)(cloth.rail_picture)

_folder_numbers = count()


def pytest_collection_finish():
    """The garbage collector leaves the imported code alone, and runs seldom."""
    gc.freeze()
    gc.set_threshold(10_000)


@pytest.fixture
def tmp_path(tmp_path_factory):
    """As pytest's own, which lists every earlier test's folder to find the next number."""
    return tmp_path_factory.mktemp(f"test{next(_folder_numbers)}", numbered=False)


@pytest.fixture(autouse=True)
def feltwork_home(tmp_path_factory, monkeypatch):
    """The user's folder: empty, and apart from `tmp_path`."""
    home = tmp_path_factory.mktemp(f"home{next(_folder_numbers)}", numbered=False)
    monkeypatch.setenv("FELTWORK_HOME", str(home))
    return home


@pytest.fixture(autouse=True)
def repeatable_seeds(monkeypatch):
    """A sitting that is given no seed gets the same one in every run."""
    random = Random(11)
    monkeypatch.setattr("game.training.seeds.SystemRandom", lambda: random)


@pytest.fixture
def driver(tmp_path):
    """The window at its home screen, with a data folder of its own."""
    opened = Driver(tmp_path / "home")
    yield opened
    opened.close()
