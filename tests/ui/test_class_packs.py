"""A class pack through the window: the trainer's list and pack, and the trainee's first steps."""

import pytest

from game.tables.classes import trainers_classes
from game.tables.pack_opening import check_pack
from game.ui import routes
from game.ui.screens.home import HomeScreen
from tests.support.files import write
from tests.support.packs import ANA, BO, CY, EXAM, Trainer, files_in, furnish, open_desk, set_pin
from tests.support.quiz import sit_exam


@pytest.fixture
def trainer(tmp_path):
    return Trainer(tmp_path / "trainer")


def names(driver):
    return [each.name for each in driver.app.records.trainees.all()]


def paste(driver, text):
    routes.paste_names(driver.app)
    driver.paste(text)


def last_pack(driver):
    return check_pack(max((driver.app.home / "class packs").iterdir(), key=lambda path: path.stat().st_mtime_ns))


def take_the_exam(driver, wrong=()):
    driver.press("x", "return", "return")
    driver.settle()
    sit_exam(driver, wrong)
    driver.press("escape", "escape")
    driver.tick()


def test_a_trainer_pastes_a_list_and_makes_a_pack(driver):
    furnish(driver.app.home)
    trainer = driver.app.trainee
    paste(driver, "Name\n1. López, Ana\n\n2. Bo Chen\n3. Bo Chen\n4. Room 12B\n5. 王伟")
    assert driver.sees("5 names found")
    assert driver.sees("More than one person is named Bo Chen")
    assert names(driver) == ["Trainee"]
    driver.click_each("4. Room 12B", "Add the names", "Make the class pack", "Make the pack")
    assert driver.sees("The class pack is ready")
    pack, (exam,) = last_pack(driver)
    assert [person.name for person in pack.people] == ["Ana López", "Bo Chen", "Bo Chen", "王伟"]
    assert {person.id for person in pack.people} == {each.id for each in driver.app.records.trainees.all()} - {
        trainer.id
    }
    assert ([each.name for each in (*pack.tables, *pack.felts)], exam.title) == (["North pit", "North felt"], "Final")
    assert driver.app.trainee == trainer
    before = files_in(driver.app.home)
    driver.press("escape")
    driver.drop(pack.path)
    assert driver.sees("This is your own class pack")
    assert files_in(driver.app.home) == before
    driver.click_each("Choose who is training", "Choose Ana López")
    driver.tick()
    driver.click("Use the class's table")
    assert driver.app.table("triple-luck").name == "North pit"
    assert "Take the exam" in driver.names


def test_a_list_is_typed_and_corrected_with_the_keyboard_alone(driver):
    routes.paste_names(driver.app)
    driver.type("Ana Lopez")
    driver.press("return")
    driver.type("Bo Chen")
    driver.press("up", "end", "backspace", "s", "escape")
    assert driver.sees("These names have not been added")
    driver.press("escape", "ctrl+s", "return", "ctrl+s")
    assert [person.name for person in last_pack(driver)[0].people] == ["Ana Lopes", "Bo Chen"]


def test_a_second_paste_and_a_second_class_mix_nobody_up(driver, tmp_path):
    driver.app.records.trainees.add("Cy Dow")
    paste(driver, "Ana López\nCy Dow")
    driver.click_each("Add the names", "Later")
    routes.paste_names(driver.app)
    driver.drop(write(tmp_path / "list.csv", "First,Last\nana,lópez\nBo,Chen"))
    assert driver.sees("Add 1 name")
    driver.click_each("Add the names", "Later")
    assert names(driver) == ["Ana López", "Bo Chen", "Cy Dow", "Trainee"]
    paste(driver, "Ana López\nBo Chen")
    driver.click("New class")
    driver.type("Fall")
    driver.press("return")
    driver.click_each(next(name for name in driver.names if name.startswith("Name 2: Same as in")), "Add the names")
    assert names(driver) == ["Ana López", "Ana López", "Bo Chen", "Cy Dow", "Trainee"]
    one, other = (set(each.trainees) for each in trainers_classes(driver.app.library))
    assert [driver.app.records.trainees.get(each).name for each in one & other] == ["Bo Chen"]


def test_the_next_pack_remembers_what_was_left_out_and_offers_what_is_new(driver):
    furnish(driver.app.home)
    paste(driver, "Ana López\nBo Chen")
    driver.click_each("Add the names", "Make the class pack", "Final", "Bo Chen", "Make the pack", "Close")
    furnish(driver.app.home, {"exams/quiz": EXAM.replace("inal", "irst"), "tables/two": "name: Two\ngame: triple-luck"})
    driver.app.records.trainees.add("Cy Dow")
    routes.make_pack(driver.app)
    driver.click_each("Start at Two", "Make the pack")
    pack, exams = last_pack(driver)
    assert (pack.heading.version, [each.name for each in pack.people]) == (2, ["Ana López", "Cy Dow"])
    assert ([each.name for each in pack.tables], [each.title for each in exams]) == (["Two", "North pit"], ["First"])


def test_a_trainee_opens_a_pack_with_no_pin_and_is_led_to_sending_results(driver, trainer):
    set_pin(driver.app.home)
    driver.click_each("Open a file", "Path")
    driver.paste(str(trainer.pack()))
    driver.press("return")
    driver.press("b", "return")
    driver.tick()
    assert (driver.app.trainee.id, names(driver)) == (BO.id, ["Bo Chen"])
    assert driver.app.table("triple-luck").name == "North pit"
    assert driver.sees("Practice Triple Luck below, take “Final”, then send your results")
    take_the_exam(driver, wrong={1})
    assert driver.sees("“Final”: not passed on attempt 1")
    take_the_exam(driver)
    assert driver.sees("You passed “Final”")
    assert not driver.app.frame.cut_short
    driver.click("Send my results")
    driver.settle()
    assert len(list(driver.app.home.glob("*/*.feltwork"))) == 1


def test_a_newer_pack_keeps_results_and_an_older_one_says_so(driver, trainer):
    first = trainer.pack()
    driver.drop(first)
    driver.click("Ana López")
    driver.tick()
    take_the_exam(driver)
    trainer.edit("paytables/north", "5 to 1", "4 to 1")
    second = trainer.pack(ANA._replace(name="Ana Lopes"), CY)
    set_pin(driver.app.home)
    before = files_in(driver.app.home)
    driver.drop(second)
    assert files_in(driver.app.home) == before
    driver.type("2468")
    driver.press("return")
    assert driver.sees("Updated the exam Final (")
    driver.press("return")
    driver.tick()
    assert driver.sees("Spring · Ana Lopes")
    assert driver.sees("You passed “Final” before it was changed")
    assert str(driver.app.table("triple-luck").wagers["lucky-ladies"].lines[0].pays) == "4 to 1"
    before = files_in(driver.app.home)
    for path, words in ((first, "older than yours"), (second, "Nothing new")):
        driver.drop(path)
        assert driver.sees(words)
        driver.press("escape")
    assert files_in(driver.app.home) == before
    assert len(driver.app.records.exams.results(ANA.id)) == 1


def test_trainees_share_a_computer_and_a_class_can_be_removed(driver, trainer):
    driver.drop(trainer.pack())
    driver.press("escape")
    driver.tick()
    driver.click_each("Pick my name", "Ana López")
    driver.tick()
    take_the_exam(driver)
    driver.click_each("Not you?", "Bo Chen", "None of it is mine")
    driver.tick()
    assert driver.sees("Spring · Bo Chen")
    assert "Take the exam" in driver.names
    driver.click_each("Not you?", "Remove this class…", "Remove")
    driver.tick()
    assert isinstance(driver.screen, HomeScreen)
    assert (files_in(driver.app.home), driver.app.table("triple-luck").name) == ({}, "Triple Luck")
    assert [each.trainee_id for each in driver.app.records.exams.results()] == [ANA.id]


def test_what_a_pack_holds_cannot_be_edited_or_deleted(driver, trainer):
    driver.drop(trainer.pack())
    driver.press("escape", "e")
    assert all("class pack" in driver.control(name).refusal for name in ("Edit", "Delete"))
    driver.press("escape")
    open_desk(driver)
    driver.click("North pit")
    assert all("class pack" in driver.control(name).refusal for name in ("Edit", "Delete"))


def test_a_bad_pack_is_refused_with_its_cause(driver, trainer, tmp_path):
    driver.drop(write(tmp_path / "cut.feltpack", trainer.pack().read_text("utf-8")[:900]))
    assert driver.sees("the end of this class pack is missing")
    assert files_in(driver.app.home) == {}
