from contextlib import closing

from game.ui import routes
from game.ui.screens.deal.lesson import LessonScreen
from tests.support.driver import Driver
from tests.support.files import write
from tests.support.history import answer, deal


def come_back(driver):
    driver.press("?", "escape")


def test_the_next_step_follows_the_path(driver):
    app, table = driver.app, driver.app.table("triple-luck")
    driver.click("Next step in Triple Luck")
    assert any(isinstance(screen, LessonScreen) for screen in app.screens)
    driver.wait(1)
    driver.click("Skip the lesson")
    driver.press("escape")
    assert driver.sees("Next: deal with the guide")
    driver.click("Next step in Triple Luck")
    assert driver.sees("Start here.")
    deal(app.records, app.trainee, table, "guided", 10)
    driver.press("escape")
    assert driver.sees("Next: master the payouts")
    deal(app.records, app.trainee, table, "audition", 1, passed=True)
    come_back(driver)
    driver.click("Next step in Triple Luck")
    assert driver.sees("Trainee · Triple Luck")


def test_the_review_counts_what_a_drill_can_ask_and_notices_midnight(driver):
    app, table = driver.app, driver.app.table("triple-luck")
    assert driver.sees("nothing due")
    at_another_table = "pay/PT-FLT-TOP3-02/none"
    for skill in ("total/hard", at_another_table, "procedure/order", "pay/deleted-paytable/none"):
        answer(app.records, app.trainee, table, skill, False, days_ago=2)
    answer(app.records, app.trainee, table, "total/soft", False)
    come_back(driver)
    assert driver.sees("Today's review: 2 skills due")
    driver.calendar.pass_days(2)
    driver.tick()
    assert driver.sees("Today's review: 3 skills due")
    driver.press("w", "a")
    driver.type("Bo")
    driver.press("return")
    assert driver.sees("nothing due")


def test_a_file_that_cannot_be_read_leads_to_the_desk(tmp_path):
    write(tmp_path / "tables/ours.yaml", "game: poker\n")
    with closing(Driver(tmp_path)) as driver:
        driver.click("1 file cannot be read")
        assert driver.sees("ours.yaml")


def test_it_says_when_records_are_not_being_saved(tmp_path):
    (tmp_path / "file").touch()
    with closing(Driver(tmp_path / "file" / "home")) as driver:
        driver.press("escape", "escape", "escape")
        driver.click("Records are not being saved")
        assert driver.sees("latest work is lost")


def test_the_table_picker_leads_to_the_odds(driver, monkeypatch):
    opened = []
    monkeypatch.setattr(routes, "odds", lambda app, table: opened.append(table))
    driver.click("Table for High Card Flush")
    driver.click("By the dice, house jackpot")
    driver.click("Table for High Card Flush")
    driver.press("o")
    assert opened == [driver.app.library.table("high-card-flush-dice")]
