import sys
import threading
from types import SimpleNamespace

import pytest

from game.rules.errors import FeltworkError
from game.ui import opener
from game.ui.screens import printing
from game.ui.screens.home import HomeScreen
from tests.support.pdf import text_of


@pytest.fixture
def launched(monkeypatch):
    """A desktop whose opener only notes what it was given."""
    calls = []

    class Process:
        def __init__(self, command, **options):
            calls.append((command, options))

        def wait(self):
            return 0

    monkeypatch.setattr(opener, "has_desktop", lambda: True)
    monkeypatch.setattr(opener, "sys", SimpleNamespace(platform="linux"))
    monkeypatch.setattr(opener.shutil, "which", lambda name: f"/bin/{name}")
    monkeypatch.setattr(opener.subprocess, "Popen", Process)
    return calls


def print_card(driver):
    printing.print_dealer_card(driver.app, driver.app.table("triple-luck"))
    driver.settle()


def test_printing_twice_keeps_both_and_a_window_nobody_sees_opens_nothing(driver):
    print_card(driver)
    driver.press("escape")
    print_card(driver)
    assert len(list((driver.app.home / "printed").iterdir())) == 2
    driver.press("return")
    assert driver.sees("no program to open it with")


def test_the_file_or_its_folder_goes_to_the_desktop(driver, launched):
    for key in ("return", "f"):
        print_card(driver)
        driver.press(key)
    folder = driver.app.home / "printed"
    assert [command[1:] for command, _ in launched] == [[str(folder / "dealer-card-triple-luck.pdf")], [str(folder)]]


def test_a_bundle_gives_the_opener_the_desktops_own_libraries(launched, monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setenv("LD_LIBRARY_PATH", "/bundle")
    monkeypatch.delenv("LD_LIBRARY_PATH_ORIG", raising=False)
    opener.open_on_desktop(tmp_path)
    monkeypatch.setenv("LD_LIBRARY_PATH_ORIG", "/theirs")
    opener.open_on_desktop(tmp_path)
    assert [options["env"].get("LD_LIBRARY_PATH") for _, options in launched] == [None, "/theirs"]
    monkeypatch.setattr(opener.shutil, "which", lambda name: None)
    with pytest.raises(FeltworkError, match="no program"):
        opener.open_on_desktop(tmp_path)


def test_a_worksheet_asks_how_long_it_is_to_be_and_has_its_key_apart(driver):
    printing.print_worksheet(driver.app, driver.app.table("high-card-flush"))
    driver.click("10 questions")
    driver.settle()
    key, sheet = map(text_of, sorted((driver.app.home / "printed").iterdir()))
    assert ("out of 10 " in sheet, "ANSWER KEY" in sheet, "ANSWER KEY" in key) == (True, False, True)
    assert {"Open the key", "Open the questions"} <= set(driver.names)


def test_the_window_goes_on_while_a_chart_waits_and_it_can_be_cancelled(driver):
    busy = threading.Event()
    driver.app.odds_thread.run(busy.wait)
    printing.print_chart(driver.app, driver.app.table("high-card-flush"))
    driver.tick()
    assert driver.sees("Making the strategy chart")
    driver.press("escape")
    busy.set()
    driver.settle()
    assert isinstance(driver.screen, HomeScreen)
    assert not (driver.app.home / "printed").exists()


def test_a_folder_that_cannot_be_written_is_a_plain_message(driver):
    (driver.app.home / "printed").touch()
    print_card(driver)
    assert driver.sees("could not be saved")
