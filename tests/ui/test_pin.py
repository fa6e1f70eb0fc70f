"""The trainer's PIN, through real input."""

import json
import re
from contextlib import closing

import pytest

from game.records import pin
from game.rules.errors import FeltworkError
from game.ui.lock import IDLE_SECONDS
from tests.support.driver import Driver
from tests.support.files import write
from tests.support.quiz import sit_exam

PIN = "8214"
TABLE = "game: triple-luck\nname: Back room\n"
EXAM = "{title: Short, table: triple-luck, seed: 3, pass_mark: 50%, sections: [{drill: pay, questions: 2}]}"


@pytest.fixture(autouse=True)
def quick_hashes(monkeypatch):
    assert pin.ROUNDS >= 600_000
    monkeypatch.setattr(pin, "ROUNDS", 10)


@pytest.fixture
def locked(driver):
    driver.recovery_code = driver.app.pin.set(PIN)
    return driver


def answer(driver, *texts):
    for text in texts:
        driver.type(text)
        driver.press("return")


def top(driver):
    driver.look()
    return type(driver.screen).__name__


def is_asked(driver):
    return "I forgot the PIN" in driver.names and not driver.sees("The class")


def test_only_salted_hashes_are_stored(tmp_path):
    kept = pin.Pin(tmp_path)
    code = kept.set("blue door")
    first = kept.path.read_text()
    assert "blue door" not in first
    assert code.replace("-", "") not in first
    assert (kept.is_right("blue door"), kept.is_right("Blue door"), kept.is_right(code)) == (True, False, False)
    assert kept.is_recovery_code(code.lower().replace("-", " "))
    kept.set("blue door")
    assert json.loads(kept.path.read_text())["pin"]["hash"] != json.loads(first)["pin"]["hash"]
    assert not kept.is_recovery_code(code)


@pytest.mark.parametrize("text", ["", "[]", '{"pin": {"rounds": 0, "salt": "", "hash": ""}}', '{"pin": 1}'])
def test_a_damaged_file_opens_nothing_and_says_what_to_do(tmp_path, text):
    kept = pin.Pin(tmp_path)
    kept.path.write_text(text)
    assert kept.is_set
    with pytest.raises(FeltworkError, match=r"Delete .*trainer-pin\.json"):
        kept.is_right("")


def test_the_pin_is_set_changed_and_removed_at_the_desk(driver):
    driver.press("d", "4")
    assert driver.sees("No PIN is set.")
    assert "cannot be made cheat-proof" in " ".join(driver.text.split())
    driver.click("Set a PIN")
    answer(driver, "12", "12")
    assert driver.sees("A PIN has 4 to 32")
    answer(driver, PIN, "8215")
    assert driver.sees("not the same")
    driver.type(PIN)
    assert driver.sees("●●●●")
    assert PIN not in driver.app.frame.texts
    answer(driver, "", PIN)
    assert driver.app.pin.is_recovery_code(re.search(r"\w{4}-\w{4}-\w{4}$", driver.text, re.MULTILINE)[0])
    driver.click("I wrote it down")
    assert driver.sees("A PIN is set.")
    driver.click("Change the PIN")
    answer(driver, PIN, "new one", "new one", "")
    driver.click("Remove the PIN")
    answer(driver, PIN)
    assert driver.sees("That is not the PIN.")
    answer(driver, "new one")
    assert driver.sees("No PIN is set.")
    driver.press("escape", "d")
    assert top(driver) == "DeskScreen"


def test_it_is_asked_once_a_visit_and_again_after_leaving(locked):
    locked.press("d")
    answer(locked, "0000")
    assert is_asked(locked)
    answer(locked, PIN)
    locked.click("Make an exam")
    assert top(locked) == "ExamMaker"
    locked.press("escape")
    assert top(locked) == "DeskScreen"
    locked.press("escape", "d")
    assert is_asked(locked)
    locked.press("escape")
    assert top(locked) == "HomeScreen"


@pytest.mark.parametrize("way", ["table list", "dropped file", "bad files"])
def test_every_way_to_the_desk_asks(tmp_path, way):
    home = tmp_path / "home"
    (home / "tables").mkdir(parents=True)
    (home / "tables" / "bad.yaml").write_text("game: craps\n")
    (tmp_path / "back.yaml").write_text(TABLE)
    pin.Pin(home).set(PIN)
    with closing(Driver(home)) as driver:
        if way == "dropped file":
            driver.drop(tmp_path / "back.yaml")
        driver.click_each(
            *{
                "table list": ("Table for Triple Luck", "Make your own…"),
                "dropped file": ("Show at the desk",),
                "bad files": ("1 file cannot be read",),
            }[way]
        )
        assert is_asked(driver)
        answer(driver, PIN)
        assert top(driver) == "DeskScreen"


def test_an_idle_desk_locks_and_keeps_the_work_in_hand(locked):
    locked.press("d")
    answer(locked, PIN)
    locked.click("Copy")
    editor = locked.screen
    locked.tick(IDLE_SECONDS - 1)
    locked.press("tab")
    locked.tick(IDLE_SECONDS - 1)
    assert locked.screen is editor
    locked.tick(2)
    assert is_asked(locked)
    answer(locked, PIN)
    assert locked.screen is editor
    locked.tick(IDLE_SECONDS + 1)
    locked.click("Leave")
    assert len(locked.app.screens) == 1


def test_a_trainee_who_is_given_the_computer_cannot_go_back_to_the_desk(locked):
    locked.press("d")
    answer(locked, PIN)
    locked.app.routes.play(locked.app, locked.app.table("triple-luck"))
    assert top(locked) == "PlayScreen"
    locked.press("escape")
    assert is_asked(locked)
    locked.press("escape")
    assert top(locked) == "HomeScreen"


def test_guessing_is_slowed(locked):
    locked.press("d")
    answer(locked, *["1111"] * 5)
    locked.press("escape", "d")
    answer(locked, PIN)
    assert locked.sees("Wait 30 seconds")
    locked.tick(30)
    answer(locked, PIN)
    assert top(locked) == "DeskScreen"


def test_the_recovery_code_gives_a_new_pin(locked):
    locked.press("d")
    locked.click("I forgot the PIN")
    answer(locked, PIN)
    assert locked.sees("not the recovery code")
    locked.fill("Recovery code", locked.recovery_code.lower())
    answer(locked, "", "5555", "5555", "")
    assert top(locked) == "DeskScreen"
    assert (locked.app.pin.is_right("5555"), locked.app.pin.is_right(PIN)) == (True, False)


def test_deleting_the_file_is_the_last_way_in(locked):
    locked.app.pin.path.unlink()
    locked.press("d", "4")
    assert locked.sees("No PIN is set.")


def test_each_change_to_an_exam_asks(locked):
    write(locked.app.home / "exams/short.yaml", EXAM)
    locked.click_each("Exams", "Short")
    for name in ("Make an exam", "Copy", "Edit", "Delete"):
        locked.click(name)
        assert is_asked(locked)
        answer(locked, PIN)
        assert top(locked) == ("Message" if name == "Delete" else "ExamMaker")
        locked.press("escape")
        assert top(locked) == "ExamList"


def test_removing_a_trainee_asks_each_time(locked):
    trainees = locked.app.records.trainees
    ana, ben = trainees.add("Ana"), trainees.add("Ben")
    locked.click_each("Change trainee", "Remove Ana")
    assert is_asked(locked)
    answer(locked, PIN)
    locked.click_each("Remove", "Remove Ben")
    assert is_asked(locked)
    assert (trainees.get(ana.id), trainees.get(ben.id)) == (None, ben)


def test_an_exam_begun_from_the_desk_is_backed_up_and_ends_at_a_locked_desk(locked):
    app = locked.app
    app.choose_trainee(app.records.trainees.add("Ana").id)
    write(app.home / "exams/short.yaml", EXAM)
    locked.press("d")
    answer(locked, PIN)
    locked.click_each("Exams", "Short")
    locked.press("return", "return")
    locked.settle()
    sit_exam(locked)
    assert top(locked) == "ResultScreen"
    assert app.records.database.backups.all()[0].contents()[1:] == (2, 0, 1)
    locked.press("escape")
    assert is_asked(locked)
