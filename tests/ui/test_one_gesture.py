"""One gesture makes one move, and no verdict or correction is skipped unseen."""

import pygame
import pytest

from game.rules.games import GAMES
from game.ui import routes
from game.ui.screens.quiz.screen import DrillScreen
from tests.support import dealer
from tests.support.files import write
from tests.support.quiz import answer_rightly, answer_wrongly, be_named
from tests.support.rounds import noted, seat

EXAM = "{title: Short, table: triple-luck, seed: 3, pass_mark: 75%, sections: [{drill: pay, questions: 3}]}"
WINNER = """
table: triple-luck
dealer: Th 8s
seats:
  - {seat: 3, bets: {blackjack: 35}, cards: Ks Qd, plays: [stand]}
"""


def press_at_once(driver, *keys):
    with driver.hurried():
        driver.press(*keys)


@pytest.fixture
def exam(driver):
    write(driver.app.home / "exams/short.yaml", EXAM)
    be_named(driver)
    routes.exams(driver.app)
    driver.click("Short")
    driver.press("return", "return")
    driver.settle()
    return driver.screen.run.attempt


@pytest.fixture
def drill(driver):
    routes.quiz(driver.app, driver.app.library.table("triple-luck"), 5)
    driver.settle()
    driver.tick(1)
    return driver.screen


@pytest.fixture
def payout(driver):
    """Deal, with the dealer's hand on a wager that wins $35."""
    screen = dealer.stage(driver, WINNER)
    dealer.deal_until(driver, lambda duty: duty.settlement)
    driver.press("left")
    return screen


@pytest.fixture
def play(driver, monkeypatch):
    """Opens Play at a first decision, with the coach's advice ready."""
    monkeypatch.setattr("game.odds.table_odds.opening_values", lambda table, bets, meters: dict.fromkeys(bets, -1.0))

    def open_at(coach, cards, plays):
        driver.app.settings.coach = coach
        staged = noted("triple-luck", "9h Td", seat("blackjack: 10", cards, plays))
        routes.play(driver.app, staged.table, 1, [staged])
        driver.press("return")
        driver.settle()
        if "Pass" in driver.names:
            driver.press("n")
            driver.settle()
        driver.tick(1)
        return driver.screen.sitting

    return open_at


def test_a_double_click_answers_one_exam_question(driver, exam):
    driver.double_click("Take", gap=0.3)
    assert exam.done == 1


def test_a_double_press_answers_one_exam_question_and_a_later_press_the_next(driver, exam):
    driver.double_press("x")
    assert exam.done == 1
    driver.tick(0.2)
    press_at_once(driver, "x")
    assert exam.done == 2


def test_a_double_click_does_nothing_on_the_screen_that_it_opened(driver):
    driver.click_each("Exams", "Make an exam")
    driver.double_click("Back")
    assert len(driver.app.screens) == 2


@pytest.mark.parametrize(("seconds", "across", "screens"), [(0.55, 0, 1), (0.45, 0, 2), (0.1, 20, 1), (0.1, 3, 2)])
def test_a_later_or_farther_click_is_a_new_gesture(driver, seconds, across, screens):
    driver.click_each("Exams", "Make an exam")
    x, y = driver.control("Back").box.centre
    driver.click_at((x, y))
    driver.tick(seconds)
    with driver.hurried():
        driver.click_at((x + across, y))
    assert len(driver.app.screens) == screens


def test_a_double_click_on_an_answer_leaves_a_drills_verdict_on_show(driver, drill):
    push = driver.control("Push").box.centre
    driver.double_click("Push")
    assert driver.app.frame.control_at(push).name in ("Next", "Correct it")
    assert drill.verdict


@pytest.mark.parametrize(("give", "too_soon"), [(answer_wrongly, 0.5), (answer_rightly, 0.2)])
def test_a_drills_verdict_goes_only_with_space_once_it_could_be_seen(driver, drill, give, too_soon):
    give(driver)
    driver.tick(too_soon)
    press_at_once(driver, "space")
    driver.press("return")
    assert drill.verdict
    driver.tick(0.15)
    press_at_once(driver, "space")
    assert drill.verdict is None


def test_escape_and_the_function_keys_are_never_held(driver, drill):
    answer_wrongly(driver)
    side = drill.felt.from_players_side
    press_at_once(driver, "f2", "escape")
    assert drill.felt.from_players_side is not side
    assert not isinstance(driver.screen, DrillScreen)


def test_a_correction_in_deal_outlasts_the_gesture_that_caused_it(driver, payout):
    driver.type("13")
    driver.double_press("return")
    with driver.hurried():
        driver.press("space")
        driver.click("Go on")
    driver.tick(0.6)
    press_at_once(driver, "return")
    assert payout.corrections
    press_at_once(driver, "space")
    assert not payout.corrections


def test_a_slow_double_click_on_go_on_does_not_press_the_button_that_comes_up(driver, payout):
    driver.type("13")
    driver.press("return")
    driver.tick(1)
    first, place = len(payout.dealing.progress.moves), driver.control("Go on").box.centre
    driver.click_at(place)
    assert driver.app.frame.control_at(place).takes_focus
    driver.tick(0.8)
    with driver.hurried():
        driver.click_at(place)
    assert len(payout.dealing.progress.moves) == first
    assert not driver.sees("That was not a move")


@pytest.mark.parametrize("game", GAMES)
def test_a_dealer_who_is_right_is_never_held(driver, game):
    def type_at_once(driver, move):
        made = screen.dealing.progress.moves
        count = len(made)
        with driver.hurried():
            dealer.by_keys(driver, move)
        assert len(made) > count

    screen = dealer.sit_down(driver, game)
    dealer.deal_rounds(driver, 2, type_at_once)
    assert not screen.sitting.score.kept


def test_chips_keypad_digits_and_undo_take_quick_clicks(driver, payout):
    amount = payout.controls.panel.amount
    driver.double_click("5 chip")
    driver.double_click("25 chip")
    assert amount.value == 60_00
    driver.double_click("Key backspace")
    assert amount.value == 10_00
    with driver.hurried():
        driver.click("5 chip", pygame.BUTTON_RIGHT)
        driver.click("5 chip", pygame.BUTTON_RIGHT)
    assert not amount
    driver.double_click("Key 7")
    assert amount.value == 77_00


def test_a_betting_spot_takes_quick_clicks(driver):
    routes.play(driver.app, driver.app.library.table("triple-luck"), 1)
    driver.click("25 chip")
    driver.double_click("Seat 3: Blackjack")
    assert driver.screen.sitting.bets.total == 50_00


def test_a_double_click_hits_once(driver, play):
    sitting = play("off", "2s 3d 4c 9c", "hit, hit, stand")
    driver.double_click("Hit")
    driver.settle()
    assert len(sitting.round.seats[1].cards) == 3


def test_the_coachs_warning_is_seen_before_it_is_passed(driver, play):
    sitting = play("warn", "2s 3d", "stand")
    press_at_once(driver, "s", "k")
    assert driver.sees("Stand would give up")
    driver.tick(0.7)
    press_at_once(driver, "k")
    assert sitting.round.seats[1].plays


def test_the_review_of_a_mistake_is_seen_before_the_next_round(driver, play):
    sitting = play("review", "2s 3d", "stand")
    press_at_once(driver, "s", "space")
    driver.tick(0.7)
    press_at_once(driver, "return")
    assert driver.sees("Stand gave up")
    press_at_once(driver, "space")
    assert sitting.play is None
