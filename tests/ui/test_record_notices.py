"""What the window says when the records cannot be used."""

import json
import shutil
import sqlite3
from contextlib import closing

import pygame
import pytest

from game.records import shares
from game.records.store import Records
from game.ui.settings import SettingsFile
from tests.support.driver import Driver
from tests.support.files import write
from tests.support.packs import FELT, PAYTABLE, TABLE, furnish, open_desk
from tests.support.quiz import sit_exam
from tests.support.records import GAME, practise, right

BACK_ROOM = TABLE.replace("North pit", "Back room")


def words(driver):
    return " ".join(driver.text.split())


def test_a_newer_database_is_explained_and_left_alone(tmp_path):
    Records.open(tmp_path).close()
    path = tmp_path / "records.sqlite3"
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 999")
    before = path.read_bytes()
    with closing(Driver(tmp_path)) as driver:
        assert driver.sees("from a newer Feltwork")
        driver.press("return")
        assert "Records are not being saved" in driver.names
        assert driver.app.cost_of_closing() == ""
    assert path.read_bytes() == before


def test_a_backup_that_is_put_off_is_offered_again_until_it_is_declined(tmp_path):
    with closing(Records.open(tmp_path)) as records:
        records.trainees.add("Zoë")
        records.database.backups.make(records.database.connection)
    records.database.path.write_bytes(b"not a database" * 99)
    for answer in ("Later", "Do not restore"):
        with closing(Driver(tmp_path)) as driver:
            assert "Restore the backup" in driver.names
            driver.click(answer)
    with closing(Driver(tmp_path)) as driver:
        assert len(driver.app.screens) == 1


def test_restoring_a_backup_leaves_no_stray_trainee(tmp_path):
    with closing(Records.open(tmp_path)) as records:
        records.trainees.add("Zoë")
        records.database.backups.make(records.database.connection)
    records.database.path.write_bytes(b"not a database" * 99)
    with closing(Driver(tmp_path)) as driver:
        driver.click("Restore the backup")
        driver.settle()
        assert [trainee.name for trainee in driver.app.records.trainees.all()] == ["Zoë"]
        assert driver.sees("Zoë")


def test_restoring_a_backup_keeps_a_trainee_who_has_only_taken_a_lesson(tmp_path):
    with closing(Records.open(tmp_path)) as records:
        records.trainees.add("Zoë")
        records.database.backups.make(records.database.connection)
    records.database.path.write_bytes(b"not a database" * 99)
    with closing(Driver(tmp_path)) as driver:
        records, newcomer = driver.app.records, driver.app.trainee.id
        records.milestones.reach(newcomer, "triple-luck", "lesson")
        driver.click("Restore the backup")
        driver.settle()
        assert records.milestones.reached(newcomer, "triple-luck") == {"lesson"}
        assert len(records.trainees.all()) == 2


def test_a_removed_trainee_is_restored_at_the_desk(driver):
    records, present = driver.app.records, driver.app.trainee
    zoe = records.trainees.add("Zoë").id
    practise(records, zoe, driver.app.table(GAME), right(), right())
    driver.press("d", "4")
    driver.click("Back up now")
    assert driver.sees("2 trainees, 2 answers, 0 rounds, 0 exams")
    assert driver.sees(records.database.backups.all()[0].when)
    records.trainees.remove(zoe)
    driver.click_each("Restore backup 1", "Restore")
    driver.settle()
    assert driver.sees("It brought back 1 trainee, 2 answers")
    assert (records.trainees.get(zoe).name, driver.app.trainee) == ("Zoë", present)


def test_another_backup_can_be_chosen_after_damage(tmp_path):
    for name in ("Zoë", "Ben"):
        with closing(Records.open(tmp_path)) as records:
            records.trainees.add(name)
    records.database.path.write_bytes(b"not a database" * 99)
    with closing(Driver(tmp_path)) as driver:
        assert f"The backup of {driver.app.records.backup_on_offer.when} holds 2 trainees" in words(driver)
        driver.click_each("Other backups…", "Restore backup 2", "Restore")
        driver.settle()
        assert [trainee.name for trainee in driver.app.records.trainees.all()] == ["Zoë"]
        assert (len(driver.app.screens), driver.app.records.backup_on_offer) == (1, None)


def test_closing_with_unsaved_work_asks_and_saving_resumes_by_itself(tmp_path):
    home = tmp_path / "home"
    home.write_text("in the way")
    with closing(Driver(home)) as driver:
        while len(driver.app.screens) > 1:
            driver.press("return")
        pygame.event.post(pygame.Event(pygame.QUIT))
        driver.tick()
        assert driver.sees("not saved yet")
        driver.click("Stay")
        home.unlink()
        driver.app.records.database._retry_at = 0
        driver.press("tab")
        assert "Saving works again" in words(driver)
        assert "Records are not being saved" not in driver.names
        assert json.loads((home / "settings.json").read_text())["muted"]


def test_two_copies_keep_each_others_choice_of_table(tmp_path):
    one, two = SettingsFile(tmp_path), SettingsFile(tmp_path)
    one.settings.tables["triple-luck"], two.settings.tables["triple-attack"] = "mine", "yours"
    one.save()
    two.save()
    assert SettingsFile(tmp_path).settings.tables == {"triple-luck": "mine", "triple-attack": "yours"}


@pytest.fixture
def room(tmp_path):
    """A data folder whose table in use has a felt and a paytable of the room's own."""
    furnish(tmp_path, {"paytables/north": PAYTABLE, "layouts/north": FELT, "tables/back": BACK_ROOM})
    with closing(Driver(tmp_path)) as driver:
        driver.click_each("Table for Triple Luck", "Back room")
        assert len(driver.app.screens) == 1
    return tmp_path


@pytest.mark.parametrize(
    ("harm", "told", "is_in_use"),
    [
        (lambda home: (home / "tables/back.yaml").unlink(), "“Back room”, cannot be found", False),
        (lambda home: (home / "tables/back.yaml").write_text("game: [\n"), "cannot be read: back.yaml", False),
        (lambda home: shutil.rmtree(home / "paytables"), "cannot be read: back.yaml", False),
        (lambda home: (home / "tables/back.yaml").rename(home / "tables/new.yaml"), "in new.yaml is now in use", True),
        (lambda home: shutil.rmtree(home / "layouts"), "The usual felt for Triple Luck is shown instead", True),
    ],
)
def test_a_change_on_disk_to_the_table_in_use_is_told_once(room, harm, told, is_in_use):
    harm(room)
    with closing(Driver(room)) as driver:
        in_use = driver.app.table("triple-luck").name
        assert told in words(driver)
        assert (in_use == "Back room") == is_in_use
        assert f"“{in_use}”" in words(driver)
        driver.press("return")
        open_desk(driver)
        driver.press("escape")
        assert len(driver.app.screens) == 1
    with closing(Driver(room)) as driver:
        assert len(driver.app.screens) == 1


def test_a_table_that_is_put_back_is_in_use_again(room):
    with closing(Driver(room)) as driver:
        open_desk(driver)
        away = (room / "tables/back.yaml").rename(room / "away")
        (room / "other.yaml").write_text("game: triple-attack\nname: Other\n")
        driver.drop(room / "other.yaml")
        assert "“Back room”, cannot be found" in words(driver)
        driver.press("return", "escape")
        away.rename(room / "tables/back.yaml")
        driver.press("1")
        assert driver.sees("is back")
        assert driver.app.table("triple-luck").name == "Back room"


def test_a_network_folder_is_explained_once_and_recalled_at_each_start(tmp_path, monkeypatch):
    monkeypatch.setattr(shares, "is_remote", lambda folder: True)
    for screens, told in ((2, shares.WARNING), (1, shares.REMINDER)):
        with closing(Driver(tmp_path)) as driver:
            assert (len(driver.app.screens), told in words(driver)) == (screens, True)


def test_an_exam_taken_while_saving_fails_is_saved_whole(tmp_path):
    exam = "{title: Short, table: triple-luck, seed: 3, pass_mark: 50%, sections: [{drill: pay, questions: 2}]}"
    write(tmp_path / "exams/short.yaml", exam)
    (tmp_path / "records.sqlite3").mkdir()
    with closing(Driver(tmp_path)) as driver:
        driver.press("return")
        driver.app.choose_trainee(driver.app.records.trainees.add("Ana").id)
        driver.click_each("Exams", "Short")
        driver.press("return", "return")
        driver.settle()
        sit_exam(driver, wrong={1})
        (in_memory,) = driver.app.records.exams.results()
        (tmp_path / "records.sqlite3").rmdir()
    with closing(Records.open(tmp_path)) as records:
        assert (records.exams.results(), in_memory.score) == ([in_memory], 50)
