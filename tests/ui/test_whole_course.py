"""A trainer's work from end to end, through real input events, on three computers."""

from contextlib import closing

from game.ui.screens.exams.result import ResultScreen
from tests.support.driver import Driver
from tests.support.pdf import text_of
from tests.support.quiz import sit_exam


def only_file(folder):
    [path] = folder.iterdir()
    return path


def go_home(driver):
    while len(driver.app.screens) > 1:
        driver.press("escape")


def set_a_table_and_an_exam(driver):
    driver.click("Trainer's desk")
    driver.click("Split to Double Blackjack")
    driver.click("Copy")
    driver.type("Pit 2, table 4")
    driver.click_each("Page: Wagers", "Lucky Ladies", "PT-FLT-LL-05", "Save and use")
    driver.click("Make an exam")
    driver.click("Title")
    driver.type("Week 1 <b>&</b>")
    driver.click("Save")
    return only_file(driver.app.home / "exams")


def sit_it_and_export(driver, exam_file, wrong):
    driver.click("Change trainee")
    driver.press("return")
    driver.type("Zoë")
    driver.press("return")
    driver.drop(exam_file)
    driver.settle()
    go_home(driver)
    driver.click("Exams")
    driver.click("Week 1 <b>&</b>")
    driver.press("return", "return")
    driver.settle()
    assert driver.screen.felt.geometry.table.wagers["lucky-ladies"].id == "PT-FLT-LL-05"
    sit_exam(driver, wrong)
    assert isinstance(driver.screen, ResultScreen)
    go_home(driver)
    driver.click("Trainer's desk")
    driver.click("The class")
    driver.click("Open Zoë")
    driver.press("e")
    driver.settle()
    return only_file(driver.app.home / "exported")


def test_a_table_and_an_exam_are_made_sat_on_two_computers_merged_and_printed(tmp_path):
    with closing(Driver(tmp_path / "trainer")) as trainer:
        exam_file = set_a_table_and_an_exam(trainer)
    records = []
    for computer, wrong in (("first", ()), ("second", range(1, 9))):
        with closing(Driver(tmp_path / computer)) as trainee:
            records.append(sit_it_and_export(trainee, exam_file, wrong))

    with closing(Driver(tmp_path / "trainer")) as trainer:
        trainer.click("Trainer's desk")
        trainer.click("The class")
        for record in (*records, records[0]):
            trainer.drop(record)
            trainer.settle()
            trainer.press("return")
        results = trainer.app.records.exams.results()
        assert sorted(result.passed for result in results) == [False, True]
        assert len({result.heading.fingerprint for result in results}) == 2
        assert [(result.is_checked, result.flags) for result in results] == [(True, ())] * 2
        namesakes = [name for name in trainer.names if name.startswith("Open Zoë #")]
        assert len(namesakes) == 2
        for name in namesakes:
            trainer.click(name)
            trainer.click("Print exam 1")
            trainer.settle()
            trainer.press("escape", "escape")

    reports = [text_of(path) for path in (tmp_path / "trainer" / "printed").iterdir()]
    assert all(words in report for report in reports for words in ("Zoë", "Week 1 <b>&</b>", "Pit 2, table 4"))
    assert sorted("Not passed" in report for report in reports) == [False, True]
