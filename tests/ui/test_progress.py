import pytest

from game.ui import routes
from game.ui.screens.deal.lesson import LessonScreen
from tests.support.history import answer, improve


@pytest.fixture
def drilled(monkeypatch):
    """The skills of each drill that is started."""
    drills = []
    monkeypatch.setattr(routes, "practise", lambda app, table, skills: drills.append(list(skills)))
    return drills


@pytest.fixture
def progress(driver):
    """Open at Triple Luck, with one skill mastered and one missed."""
    app, table = driver.app, driver.app.table("triple-luck")
    for days_ago in (1, 0):
        answer(app.records, app.trainee, table, "jackpot/share", True, True, seconds=2.5, days_ago=days_ago)
    answer(app.records, app.trainee, table, "chips/cut", True, False, False, slip="not-rounded", days_ago=2)
    driver.press("p")
    return driver


def test_with_no_history_it_says_what_to_do_first(driver):
    driver.press("p")
    assert driver.sees("It fills in as you answer")
    driver.press("n")
    assert any(isinstance(screen, LessonScreen) for screen in driver.app.screens)


def test_it_opens_at_the_game_last_practised(progress):
    assert progress.sees("Triple Luck · 7 answers")
    assert progress.sees("\n1 of ")
    assert progress.sees("Not rounding down to the chip\n2")
    progress.press("4")
    assert progress.sees("High Card Flush · 0 answers")
    progress.click("Game: Triple Luck")
    assert progress.sees("7 answers")


def test_pointing_at_a_skill_or_focusing_it_tells_about_it(progress, drilled):
    progress.click("Prizes from the meter")
    assert progress.sees("Mastered. 4 tries; 4 of the last 4 right.\nTakes 2.5 s; quick is 15 s.\nNext due")
    for _ in range(200):
        progress.press("shift+tab")
        if progress.app.attention.focus == "Cutting an amount":
            break
    assert progress.sees("Missed. 3 tries; 1 of the last 3 right.")
    assert progress.sees("Due today.")
    progress.press("return")
    assert drilled == [["jackpot/share"], ["chips/cut"]]


def test_a_skill_says_what_it_lacks_and_a_first_day_shows(driver, drilled):
    app, table = driver.app, driver.app.table("triple-luck")
    answer(app.records, app.trainee, table, "jackpot/share", *[True] * 4)
    answer(app.records, app.trainee, table, "pay/PT-FLT-LL-03/Any 20", *[True] * 4, seconds=10)
    driver.press("p")
    assert driver.sees("mastered, 1 learned")
    driver.click("Lucky Ladies: Any 20")
    for lack in ("an amount such as $7", "from memory", "any other line", "aim for 5 s", "a second day"):
        assert driver.sees(lack)


def test_a_row_the_advice_and_the_payouts_each_start_a_drill(progress, drilled):
    progress.click("Drill Chips")
    progress.press("return")
    progress.click("Master the payouts")
    row, advice, payouts = drilled
    assert row == ["chips/count", "chips/cut", "chips/odds"]
    assert advice[0] == "chips/cut"
    assert {skill.partition("/")[0] for skill in payouts} == {"pay"}


@pytest.mark.parametrize(
    ("stage", "level"),
    [("Deal with the guide", "guided"), ("Deal on your own", "practice"), ("Pass the audition", "audition")],
)
def test_a_dealt_stage_opens_deal_at_its_level(progress, stage, level):
    progress.click(stage)
    assert progress.sees("Deal: Triple Luck")
    assert progress.app.settings.level == level


def test_it_follows_a_change_of_trainee(progress):
    progress.press("w", "a")
    progress.type("Bo")
    progress.press("return")
    assert progress.sees("Bo · Triple Luck · 0 answers")


@pytest.mark.parametrize("larger_text", [False, True])
def test_nothing_is_cut_short_on_any_table(driver, larger_text):
    app = driver.app
    app.settings.larger_text = larger_text
    for entry in app.library.tables:
        app.settings.tables[entry.table.game.id] = entry.key
        improve(app.records, app.trainee, entry.table, 3, 15)
        routes.progress(app, entry.table.game.id)
        assert app.frame.cut_short == []
        driver.press("escape")
        assert app.frame.cut_short == []


def test_a_miss_in_the_rest_of_the_job_is_something_to_work_on(driver, drilled):
    app = driver.app
    answer(app.records, app.trainee, app.table("triple-luck"), "job/cash/buy-in", False)
    driver.press("p")
    driver.click("Work on Buy-ins")
    assert drilled == [["job/cash/buy-in"]]
