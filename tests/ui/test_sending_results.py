"""From a trainee's computer to the right row of the trainer's, through the window."""

import threading
import zipfile
from contextlib import closing

import pytest

from game.records import tallies
from game.records.store import Records
from game.tables.pack_files import Person
from game.ui import routes
from game.ui.screens.people.classroom import ClassScreen
from game.ui.screens.people.listed_names import take_listed_name
from game.ui.screens.people.trainee_page import TraineePage
from tests.support.commands import run
from tests.support.driver import Driver
from tests.support.files import write
from tests.support.history import answer, take_exam
from tests.support.packs import Trainer
from tests.support.quiz import sit_exam

EXAM = "{title: Short, table: triple-luck, seed: 3, pass_mark: 50%, sections: [{drill: pay, questions: 2}]}"


def rows(driver):
    people = driver.app.records.people
    return {each.name: people.work_of(each.id).answers for each in driver.app.records.trainees.all()}


def practice(driver, trainee, answers):
    answer(driver.app.records, trainee, driver.app.table("triple-luck"), "total/hard", *[True] * answers)


@pytest.fixture
def files(driver, tmp_path):
    """Ana's and Ben's results, from another computer."""
    with closing(Records.open(tmp_path / "other", driver.calendar)) as records:
        people = [records.trainees.add(name) for name in ("Ana", "Ben")]
        for trainee in people:
            take_exam(records, trainee, driver.app.table("triple-luck"), 19)
        return [records.transfer.export_to(trainee.id, tmp_path / "stick") for trainee in people]


def test_results_get_a_name_first_and_the_file_is_shown(driver):
    practice(driver, driver.app.trainee, 3)
    routes.progress(driver.app)
    driver.click("Send my results")
    driver.type("Ana")
    driver.press("return")
    driver.settle()
    (file,) = (driver.app.home / "exported").iterdir()
    assert file.name.startswith("results-ana-")
    for words in ("Send this file to your trainer", "3 answers", file.name, str(file.parent)):
        assert driver.sees(words)
    assert "Show the folder" in driver.names
    driver.press("escape", "w")
    driver.press("s")
    driver.settle()
    assert len(list(file.parent.iterdir())) == 2


def test_a_result_is_marked_again_and_flagged_in_the_window_and_on_the_command_line(driver, tmp_path, feltwork_home):
    app = driver.app
    app.choose_trainee(app.records.trainees.add("Ana").id)
    write(app.home / "exams/short.yaml", EXAM)
    routes.exams(app)
    driver.click("Short")
    driver.press("return", "return")
    driver.settle()
    sit_exam(driver, wrong={1})
    file = app.records.transfer.export_to(app.trainee.id, tmp_path)
    flag = "Ana, Short, attempt 1: Not passed, 50%. Different passing score: it was taken with 50%."
    for home in (feltwork_home, tmp_path / "desk"):
        write(home / "exams/short.yaml", EXAM.replace("50%", "90%"))
    status, said = run("import", str(file))
    assert (status, f"Flagged: {flag}" in said) == (0, True)
    with closing(Driver(tmp_path / "desk")) as desk:
        desk.drop(file)
        desk.settle()
        assert desk.sees(flag)
        assert desk.sees("with 1 exam result flagged")
        assert desk.app.records.database.backups.latest.exists()
        desk.click("Open the class")
        desk.settle()
        assert isinstance(desk.screen, ClassScreen)


def test_an_import_never_changes_who_is_at_the_computer(driver, files, tmp_path, feltwork_home):
    with zipfile.ZipFile(zipped := tmp_path / "class.zip", "w") as archive:
        for file in files:
            archive.write(file, file.name)
    me = driver.app.trainee
    driver.drop(zipped)
    driver.settle()
    assert driver.sees("Records imported: 2 of 2")
    assert driver.app.trainee == me
    assert run("import", str(zipped))[0] == 0
    for home in (driver.app.home, feltwork_home):
        with closing(Driver(home)) as later:
            assert later.app.trainee.name == "Trainee"


def test_the_window_answers_in_the_middle_of_a_write_and_stop_undoes_that_record(driver, files, monkeypatch):
    reached, go_on, rebuild = threading.Semaphore(0), threading.Semaphore(1), tallies.rebuild

    def slowly(*given):
        reached.release()
        assert go_on.acquire(timeout=60)
        rebuild(*given)

    monkeypatch.setattr(tallies, "rebuild", slowly)
    routes.classroom(driver.app)
    driver.drop(files[0].parent)
    assert all(reached.acquire(timeout=60) for _ in files)
    driver.tick()
    assert driver.sees(f"Reading {files[1].name}")
    assert rows(driver) == {"Ana": 20, "Trainee": 0}
    driver.click("Stop")
    go_on.release()
    driver.settle()
    assert driver.sees(f"{files[1].name} was left out.")
    assert rows(driver) == {"Ana": 20, "Trainee": 0}


def test_two_rows_are_merged_after_a_preview_and_parted_again(driver):
    app = driver.app
    practice(driver, app.trainee, 2)
    practice(driver, ana := app.records.trainees.add("Ana Diaz"), 3)
    app.push(TraineePage(app, app.trainee))
    driver.press("m")
    driver.press("return")
    assert driver.sees("one row, named Ana Diaz, with 5 answers")
    driver.click("Keep the other name")
    assert driver.sees("one row, named Trainee, with 5 answers")
    driver.click("Keep the other name")
    driver.press("return")
    driver.settle()
    driver.tick()
    assert (rows(driver), app.trainee) == ({"Ana Diaz": 5}, ana)
    driver.click("Undo a merge")
    assert driver.sees("Trainee gets their own row back, with 2 answers")
    assert driver.sees("Ana Diaz keeps 3 answers")
    driver.press("return")
    driver.settle()
    assert (rows(driver), app.trainee) == ({"Ana Diaz": 3, "Trainee": 2}, ana)
    driver.tick()
    assert "Undo a merge" not in driver.names


@pytest.fixture
def wrong_pick(driver):
    """Ben has picked Ana's name, and given three answers in all."""
    practice(driver, driver.app.trainee, 1)
    take_listed_name(driver.app, "a1", "Ana")
    practice(driver, driver.app.trainee, 2)
    return driver


@pytest.mark.parametrize("is_listed", [True, False])
def test_typing_another_name_over_a_listed_one_leaves_the_classmates_row_alone(wrong_pick, is_listed, tmp_path):
    driver = wrong_pick
    if is_listed:
        driver.drop(Trainer(tmp_path / "trainer").pack(Person("a1", "Ana"), Person("b1", "Ben")))
        while driver.screen.is_dialog:
            driver.press("escape")
    driver.press("w")
    driver.click("Rename Ana")
    driver.type("Ben")
    driver.press("return")
    assert driver.sees("Move 2 answers to Ben.")
    driver.click("All of it is mine")
    assert rows(driver) == {"Ana": 0, "Ben": 3}
    assert (driver.app.trainee.name, driver.app.trainee.id == "b1") == ("Ben", is_listed)
    assert driver.app.records.trainees.get("a1").name == "Ana"


def test_a_classmate_who_shares_the_computer_takes_none_of_the_work(wrong_pick):
    take_listed_name(wrong_pick.app, "b1", "Ben")
    wrong_pick.click("None of it is mine")
    assert (rows(wrong_pick), wrong_pick.app.trainee.id) == ({"Ana": 3, "Ben": 0}, "b1")
