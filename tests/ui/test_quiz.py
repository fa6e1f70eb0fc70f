from threading import Event

import pytest

from game.rules.round_records import replay
from game.tables.exam_files import Drill
from game.tables.round_files import parse_round, read_rounds
from game.training.drills.making import drill_of
from game.ui import routes
from game.ui.screens.quiz.menu import QuizMenu
from game.ui.screens.quiz.score import ScoreScreen
from game.ui.screens.quiz.screen import DrillScreen
from tests.support import history
from tests.support.quiz import answer, answer_rightly, answer_wrongly, go_on
from tests.support.records import answers_in, sittings_of

ROUND = """
table: triple-luck
dealer: 6h Ts 9d
seats: [{bets: {blackjack: 10, lucky-ladies: 5}, cards: Kh Qh, plays: stand}]
"""


def menu(driver, key="triple-luck"):
    routes.quiz_menu(driver.app, driver.app.library.table(key))
    driver.tick()


def practise(driver, *skills, key="triple-luck"):
    routes.practise(driver.app, driver.app.library.table(key), skills)
    driver.settle()


def saved(driver):
    records = driver.app.records
    return answers_in(records, sittings_of(records, driver.app.trainee.id)[0].id)


def record(driver, key, skill, right, days_ago=0):
    app = driver.app
    history.answer(app.records, app.trainee, app.library.table(key), skill, right, seconds=3, days_ago=days_ago)


@pytest.mark.parametrize("key", ["triple-attack", "split-to-double", "triple-luck", "high-card-flush"])
def test_enter_starts_ten_questions_each_saved_as_it_is_given(driver, key):
    menu(driver, key)
    driver.press("return")
    for number in range(1, 11):
        assert driver.sees("the stake")
        driver.tick(2)
        (answer_wrongly if number == 4 else answer_rightly)(driver, mouse=number == 2)
        assert [(each.right, each.seconds) for each in saved(driver)][number - 1 :] == [(number != 4, 2)]
        driver.tick(30)
        go_on(driver)
    assert isinstance(driver.screen, ScoreScreen)
    assert driver.sees("9 of 10")
    assert driver.sees("2.0 s")
    driver.click("Try miss 1 again")
    answer_rightly(driver)
    driver.press("space")
    assert driver.sees("Corrected")
    assert len(saved(driver)) == 10


@pytest.mark.parametrize("drill", Drill)
def test_each_drill_is_answered_by_keys_and_by_mouse(driver, drill):
    menu(driver, "high-card-flush-dice" if drill in (Drill.FLUSH, Drill.DICE) else "split-to-double")
    driver.app.settings.larger_text = True
    driver.click(drill.label)
    if drill in (Drill.PAY, Drill.STRATEGY):
        driver.click("All of them")
    for give, mouse in ((answer_rightly, False), (answer_rightly, True), (answer_wrongly, False)):
        driver.settle()
        assert drill_of(driver.screen.question.skill) is drill
        assert not driver.app.frame.cut_short
        give(driver, mouse)
        assert driver.screen.verdict.right == (give is answer_rightly)
        assert not driver.app.frame.cut_short
        driver.click("Next") if give is answer_rightly else go_on(driver)
    assert [each.right for each in saved(driver)] == [True, True, False]
    driver.press("escape")
    assert driver.sees("2 of 3")
    driver.press("escape")
    assert isinstance(driver.screen, QuizMenu)


def test_a_noted_round_comes_first_with_deals_diagnosis_and_can_be_saved(driver):
    noted = parse_round(ROUND, driver.app.library)
    routes.quiz(driver.app, noted.table, 1, [noted])
    driver.type("$95")
    driver.press("return")
    assert driver.sees("You paid $95 on it. That is the line above, Matched 20.")
    assert driver.sees("$5 at 9 to 1 = $45")
    assert (saved(driver)[0].skill, saved(driver)[0].mispaid) == ("pay/PT-FLT-LL-03/Suited 20", 50_00)
    driver.press("f3")
    [again] = read_rounds(next((driver.app.home / "rounds").iterdir()), driver.app.library)
    assert replay(again).nets(1) == replay(noted).nets(1)


def test_an_amount_that_cannot_be_read_is_not_marked(driver):
    practise(driver, "chips/count")
    driver.type("1,25")
    driver.press("return")
    assert driver.sees("ambiguous")
    assert not driver.screen.sitting.answers


def test_a_seed_gives_the_same_quiz_whatever_the_record(driver):
    def first_question():
        routes.quiz(driver.app, driver.app.library.table("triple-luck"), 5)
        question = driver.screen.question
        driver.press("escape")
        return question

    before = first_question()
    for _ in range(5):
        record(driver, "triple-luck", before.skill, True)
    assert first_question() == before


def test_a_sprint_runs_on_after_a_right_answer_and_ends_at_sixty_seconds(driver):
    menu(driver)
    driver.press("s")
    driver.tick(20)
    answer_rightly(driver)
    assert driver.screen.verdict is None
    answer_wrongly(driver)
    driver.tick(50)
    driver.press("space")
    driver.tick(50)
    answer_rightly(driver)
    assert driver.sees("0:40")
    driver.tick(40)
    assert driver.sees("1 of 2")
    driver.press("space")
    assert isinstance(driver.screen, ScoreScreen)


def test_the_rules_page_stops_the_clock(driver):
    practise(driver, "total/hard")
    driver.tick(1)
    driver.press("f1")
    driver.tick(50)
    driver.press("escape")
    answer_rightly(driver)
    assert saved(driver)[0].seconds == 1


def test_an_answer_for_a_seat_can_be_taken_back(driver):
    practise(driver, "seat/all")
    driver.type("9999")
    driver.press("return", "ctrl+z")
    answer_rightly(driver)
    assert driver.screen.verdict.right


def test_catches_misses_and_false_alarms_are_counted(driver):
    practise(driver, "catch/error")
    wanted = ["catch", "miss", "alarm"]
    while wanted:
        driver.settle()
        question = driver.screen.question
        if question.right_answer:
            answer(driver, {"catch": question.right_answer, "miss": None, "alarm": 0}[wanted.pop()])
        else:
            answer_rightly(driver)
        go_on(driver)
    driver.press("escape")
    assert driver.sees("1 missed")
    assert "False alarms\n1\n" in driver.text


def test_a_flash_card_is_made_while_the_window_goes_on(driver):
    gate = Event()
    driver.app.coach_thread.run(lambda: gate.wait(30))
    routes.practise(driver.app, driver.app.library.table("triple-luck"), ["strategy/soft"])
    driver.tick(5)
    assert driver.sees("Dealing the next question")
    gate.set()
    answer_rightly(driver)
    assert [(each.right, each.seconds) for each in saved(driver)] == [(True, 0)]


def test_my_mistakes_asks_what_was_missed_in_deal(driver):
    menu(driver)
    assert driver.control("My mistakes").refusal
    driver.press("escape")
    record(driver, "triple-luck", "draw/soft", False)
    menu(driver)
    driver.press("m")
    assert driver.screen.question.skill == "draw/soft"
    answer_rightly(driver)
    driver.press("space")
    assert isinstance(driver.screen, ScoreScreen)


def test_todays_review_goes_through_each_game_and_table_and_then_offers_other_work(driver):
    due = {"triple-attack": "pay/attack/charlie", "high-card-flush-dice": "dice/start"}
    for key, skill in due.items():
        record(driver, key, skill, False, days_ago=2)
    routes.due_today(driver.app)
    asked = []
    while isinstance(driver.screen, DrillScreen):
        asked.append(driver.screen.question.skill)
        answer_rightly(driver)
        driver.press("space", "return")
    assert sorted(asked) == sorted(due.values())
    driver.press("escape")
    routes.due_today(driver.app)
    driver.tick()
    assert driver.sees("No drills are due today")
    driver.press("return")
    assert isinstance(driver.screen, DrillScreen)


@pytest.mark.parametrize("skill", ["pay/blackjack/blackjack", "chips/odds", "chips/cut"])
def test_the_only_rack_is_the_one_on_the_felt(driver, skill):
    practise(driver, skill)
    rack = driver.screen.felt.geometry.rack
    tubes = [each.box for each in driver.app.frame.controls if each.name.endswith(" chip")]
    assert len(tubes) == len(driver.screen.felt.geometry.table.rack)
    assert all(rack.holds(tube.centre) for tube in tubes)


@pytest.mark.parametrize(("skill", "is_added_up"), [("chips/odds", True), ("chips/count", False)])
def test_chips_from_the_rack_are_added_up_unless_that_is_the_question(driver, skill, is_added_up):
    practise(driver, skill)
    driver.click_each("5K chip", "1K chip", "1 chip")
    assert driver.sees("$6,001") == is_added_up
