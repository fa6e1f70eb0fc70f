import pytest

from tests.support.driver import Driver


@pytest.fixture
def driver(tmp_path):
    """The window at its home screen, with a data folder of its own."""
    opened = Driver(tmp_path / "home")
    yield opened
    opened.close()
