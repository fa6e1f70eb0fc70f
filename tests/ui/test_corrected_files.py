"""A correction takes the place of what it corrects, and an edit reaches the exams that hold a copy."""

import pytest

from game.tables.exam_files import exam_text, exams_on_hand
from game.tables.library import Library
from game.tables.table_files import table_text
from tests.support.files import write
from tests.support.packs import FELT, PAYTABLE, ROOM, TABLE, Trainer, files_in, furnish, open_desk, set_pin


def exams(home):
    return [entry.exam for entry in exams_on_hand(Library(home))[0] if not entry.shipped]


def tables(home):
    return [entry.table for entry in Library(home).tables if not entry.shipped]


def pays(table):
    return str(table.wagers["lucky-ladies"].lines[0].pays)


@pytest.fixture
def home(driver):
    """With a room whose exam holds a copy of its table, as the exam maker saves it."""
    home = driver.app.home
    furnish(home)
    write(home / "exams/final.yaml", exam_text(exams(home)[0]))
    return home


@pytest.fixture
def drop(driver, tmp_path):
    return lambda text: driver.drop(write(tmp_path / "stick" / "sent.yaml", text))


def test_an_exam_installs_its_table(driver, drop, tmp_path):
    (exam,) = exams(Trainer(tmp_path / "trainer").home)
    drop(exam_text(exam))
    assert driver.sees("Added the table North pit")
    driver.click("Use its table")
    assert driver.app.table("triple-luck") == exam.table
    assert driver.sees("The felt “North felt” of the table “North pit” is missing")
    driver.press("escape")
    drop(exam_text(exam))
    assert driver.sees("Nothing new")


def test_a_corrected_exam_replaces_the_old_one_and_its_table_only_when_asked(driver, drop, home):
    corrected = exam_text(exams(home)[0]).replace("Final", "Last").replace("80%", "85%").replace("5 to 1", "4 to 1")
    before = files_in(home)
    for answer in ("Cancel", "Keep mine"):
        drop(corrected)
        assert driver.sees("passing score: 80% → 85%")
        driver.click(answer)
        driver.press("escape")
        assert files_in(home) == before
    set_pin(home)
    drop(corrected)
    driver.click("Replace")
    assert files_in(home) == before
    driver.type("2468")
    driver.press("return")
    (exam,) = exams(home)
    assert (exam.title, pays(exam.table), tables(home)) == ("Last", "4 to 1", [exam.table])
    assert [each for each in Library(home).paytables if not each.approved] == list(exam.table.own_paytables)
    assert files_in(home)["set aside/final.yaml"] == before["exams/final.yaml"]


def test_a_corrected_table_paytable_and_felt_replace_the_old_and_the_exam_follows(driver, drop, home):
    write(home / "tables/north.yaml", f"name: Other\ngame: triple-attack\n---\n{TABLE}")
    driver.app.library.reload()
    driver.app.settings.tables["triple-luck"] = "north-pit"
    drop("---\n".join([TABLE + "decks: 8\n", PAYTABLE.replace("5 to 1", "4 to 1"), FELT.replace("Good luck", "Hi")]))
    driver.click("Replace")
    assert driver.sees("Update this exam too?")
    driver.click("Update")
    table = driver.app.table("triple-luck")
    assert (table.decks, pays(table), driver.app.library.layout(table).motto) == (8, "4 to 1", "Hi")
    assert ([each.name for each in tables(home)], exams(home)[0].table) == (["Other", "North pit"], table)
    assert [name for name in files_in(home) if "aside" not in name] == [
        name for name in files_in(home) if name[:-5] in ROOM
    ]


def test_a_correction_sent_by_itself_reaches_a_class_pack(driver, drop, tmp_path):
    trainer = Trainer(tmp_path / "trainer")
    driver.drop(trainer.pack())
    driver.press("escape")
    trainer.edit("paytables/north", "5 to 1", "4 to 1")
    drop(exam_text(exams(trainer.home)[0]))
    driver.click("Replace")
    assert (exams(driver.app.home), tables(driver.app.home)) == (exams(trainer.home), tables(trainer.home))
    assert pays(driver.app.table("triple-luck")) == "4 to 1"


def test_editing_and_renaming_a_table_offers_to_update_its_exam(driver, home):
    open_desk(driver)
    driver.click_each("North pit", "Edit")
    driver.fill("Name", "Pit 1")
    driver.click_each("Page: House rules", "Blackjack pays: 6 to 5", "Save and use")
    assert driver.sees("blackjack pays: 3:2 → 6:5")
    driver.click("Update")
    (exam,) = exams(home)
    assert (exam.id, exam.table.options["blackjack_pays"], [exam.table]) == ("final", "6:5", tables(home))


@pytest.mark.parametrize("by_hand", [True, False])
def test_an_edited_paytable_reaches_every_copy_of_it(driver, home, by_hand):
    write(home / "tables/south.yaml", table_text(tables(home)[0]).replace("North pit", "South pit"))
    open_desk(driver)
    driver.press("3")
    if by_hand:
        write(home / "paytables/north.yaml", PAYTABLE.replace("5 to 1", "4 to 1"))
        driver.press("f5")
    else:
        driver.click("Edit North (not approved)")
        driver.fill("Any 20", "4")
        driver.click("Save")
    assert driver.sees("Update these exams and tables too?" if by_hand else "Update this exam too?")
    driver.click("Update")
    assert [pays(table) for table in (*tables(home), exams(home)[0].table)] == ["4 to 1"] * 3


def test_an_exam_that_was_left_on_the_old_pays_says_so(driver, home):
    write(home / "paytables/north.yaml", PAYTABLE.replace("5 to 1", "4 to 1"))
    driver.app.library.reload()
    driver.press("e")
    assert driver.sees("Its table has changed")
    driver.click_each("Update the exam…", "Update")
    assert pays(exams(home)[0].table) == "4 to 1"
    assert not driver.sees("Its table has changed")


def test_an_exam_that_cannot_follow_its_table_is_left_whole(driver, home):
    write(home / "exams/final.yaml", exam_text(exams(home)[0]).replace("totals", "recall"))
    before = exams(home)
    open_desk(driver)
    driver.press("3")
    write(home / "tables/north.yaml", "name: North pit\ngame: triple-luck\n")
    driver.press("f5")
    assert driver.sees("this table has no paytable")
    assert exams(home) == before
