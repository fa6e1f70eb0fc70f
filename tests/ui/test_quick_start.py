"""A start shows the home screen from what the last one kept, and loads the rules and tables only when they are used."""

import subprocess
import sys
from contextlib import closing

import pygame
import pytest

from game.training.overview import KeptOverview
from game.training.overview_making import overview_of
from game.ui.screens.play.screen import PlayScreen
from tests.support.driver import Driver
from tests.support.files import write
from tests.support.history import answer

NEVER_BEFORE_THE_FIRST_FRAME = (
    *("numpy", "reportlab", "uharfbuzz", "fsrs", "argparse", "logging", "csv", "gzip"),
    *("game.odds", "game.printing", "game.ui.felt.view", "game.records.exams", "game.records.transfer"),
    *("game.training.dealing", "game.training.drills", "game.training.duties", "game.training.exams"),
)
ONLY_WHEN_THE_TABLES_HAVE_CHANGED = ("yaml", "hashlib", "game.rules.table", "game.rules.steps", "game.tables.library")
_START = """
import os, sys
from game.cli import main
from game.ui.window import Window
Window.show = lambda window: (print(*sys.modules, flush=True), os._exit(0))
main([])
"""
_OWN_TABLE = "game: triple-luck\nname: {}\n"


def kept_file(home):
    return home / "cache" / "home-screen.txt"


def picture(driver):
    return pygame.image.tobytes(driver.app.window.surface, "RGB")


def test_nothing_slow_is_imported_before_the_first_frame():
    """To fix a failure, import that module where it is used. `python -X importtime -m game` shows who imports it."""
    first, second = (set(subprocess.check_output([sys.executable, "-c", _START], text=True).split()) for _ in range(2))
    assert "game.ui.screens.home" in first & second
    assert not (first | second).intersection(NEVER_BEFORE_THE_FIRST_FRAME)
    assert not second.intersection(ONLY_WHEN_THE_TABLES_HAVE_CHANGED)


def test_the_kept_home_screen_is_the_same_and_takes_input(tmp_path):
    with closing(Driver(tmp_path, paints=True)) as driver:
        app = driver.app
        assert KeptOverview(tmp_path, {}).read() == overview_of(app.library, {})
        answer(app.records, app.trainee, app.table("triple-luck"), "pay/blackjack/blackjack", *[True] * 5, days_ago=30)
        driver.press("?", "escape")
        driver.settle()
        worked_out = picture(driver)
    with closing(Driver(tmp_path, paints=True)) as driver:
        assert (picture(driver) == worked_out, driver.app.has_library) == (True, False)
        driver.click("Play Triple Luck")
        assert isinstance(driver.screen, PlayScreen)


def test_a_table_that_is_chosen_edited_or_broken_shows_at_the_next_start(tmp_path):
    def shown():
        with closing(Driver(tmp_path)) as driver:
            return driver.text

    write(tmp_path / "tables" / "ours.yaml", _OWN_TABLE.format("Pit One"))
    assert "Pit One" not in shown()
    write(tmp_path / "settings.json", '{"tables": {"triple-luck": "ours"}}')
    assert ["Pit One" in shown() for _ in range(2)] == [True, True]
    write(tmp_path / "tables" / "ours.yaml", _OWN_TABLE.format("Pit Three"))
    assert "Pit Three" in shown()
    write(tmp_path / "tables" / "other.yaml", "game: none such")
    assert ["1 file cannot be read" in shown() for _ in range(2)] == [True, True]


@pytest.mark.parametrize(
    "spoil",
    [
        lambda path: path.write_bytes(b""),
        lambda path: path.write_bytes(path.read_bytes()[:-40]),
        lambda path: path.write_bytes(path.read_bytes().replace(b"Triple", b"Double")),
        lambda path: (path.unlink(), path.mkdir()),
    ],
    ids=["empty", "cut short", "altered", "cannot be read or written"],
)
def test_a_spoiled_file_is_passed_over(tmp_path, spoil):
    with closing(Driver(tmp_path)) as driver:
        before = driver.text
    spoil(kept_file(tmp_path))
    with closing(Driver(tmp_path)) as driver:
        assert (driver.text, driver.app.has_library) == (before, True)
