"""A class from end to end, by keys, clicks and dropped files alone, on the trainer's computer and two at home."""

import csv
from contextlib import closing

from tests.support.driver import Driver
from tests.support.pdf import text_of
from tests.support.quiz import sit_exam


def only(folder, pattern):
    (path,) = folder.glob(pattern)
    return path


def make_the_room_and_the_pack(driver):
    driver.click_each("Trainer's desk", "Triple Luck", "Copy")
    driver.fill("Name", "North pit")
    driver.click("New felt")
    driver.click_each("Felt color: wine", "Save", "Page: House rules", "Blackjack pays: 6 to 5")
    driver.click_each("Page: Chips", "$25 chip: color", "Blue", "Save and use", "Make an exam")
    driver.fill("Title", "Final")
    driver.click_each("Section 2: remove", "Section 2: remove", "Save")
    driver.press("escape")
    driver.click_each("The class", "Paste a list of names")
    driver.paste("1. López, Ana\n2. Bo Chen\n3. Cy Dow")
    driver.click_each("Add the names", "Make the class pack", "Make the pack")
    return only(driver.app.home, "class packs/*.feltpack")


def take_the_exam(driver, wrong=()):
    """Returns the first question."""
    driver.press("x", "return", "return")
    driver.settle()
    first = driver.screen.question
    sit_exam(driver, wrong)
    driver.press("escape", "escape")
    driver.tick()
    return first


def work_at_home(home, pack, name, *attempts):
    with closing(Driver(home)) as driver:
        driver.drop(pack)
        driver.click(name)
        driver.tick()
        table = driver.app.table("triple-luck")
        assert (table.name, table.options["blackjack_pays"]) == ("North pit", "6:5")
        assert driver.app.library.layout(table).felt == (0x6E, 0x1A, 0x33)
        assert (25_00, "blue") in table.rack
        firsts = [take_the_exam(driver, wrong) for wrong in attempts]
        assert len({repr(question) for question in firsts}) == len(attempts)
        driver.click("Send my results")
        driver.settle()
    return only(home, "exported/*.feltwork")


def test_a_pack_goes_out_and_a_gradebook_comes_back(tmp_path):
    office = tmp_path / "office"
    with closing(Driver(office)) as driver:
        pack = make_the_room_and_the_pack(driver)
    results = [
        work_at_home(tmp_path / "ana", pack, "Ana López", range(1, 9), ()),
        work_at_home(tmp_path / "bo", pack, "Bo Chen", range(1, 7)),
    ]
    with closing(Driver(office)) as driver:
        driver.click_each("Trainer's desk", "The class")
        for path in results:
            driver.drop(path)
        driver.settle()
        driver.click("Done")
        driver.settle()
        assert driver.app.trainee.name == "Trainee"
        assert driver.sees("1 passed · 1 not passed · 1 not taken yet")
        for tool in ("Print the gradebook", "Exam results"):
            driver.click(tool)
            driver.settle()
            driver.click("Close")
    page = text_of(only(office, "printed/*.pdf"))
    for row in (
        "Ana López Passed 100% 2 of 2",
        "1st: 27.2% not passed",
        "Bo Chen Not passed 45.4% 1 of 1",
        "Cy Dow Not taken",
    ):
        assert row in page
    with only(office, "exported/*.csv").open(encoding="utf-8-sig", newline="") as file:
        rows = [
            (row["Trainee"], row["Attempt"], row["Marked on this computer"], row["Flags"])
            for row in csv.DictReader(file)
        ]
    assert rows == [("Ana López", "1", "Yes", ""), ("Ana López", "2", "Yes", ""), ("Bo Chen", "1", "Yes", "")]
