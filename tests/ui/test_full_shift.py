"""A full shift and its short lessons, from Deal's setup."""

import pytest

from game.training.dealing.sitting import Level
from game.training.path import LESSON
from game.ui.kit import theme
from tests.support.dealer import by_keys, by_mouse, deal_rounds, deal_until, right_move, stage
from tests.support.lessons import lesson_of
from tests.support.marking import round_of
from tests.support.records import sittings_of


def open_setup(driver, game):
    app = driver.app
    app.routes.deal_setup(app, app.table(game), "practice")
    driver.tick()


@pytest.mark.parametrize(("game", "make"), [("triple-luck", by_keys), ("triple-attack", by_mouse)])
def test_a_full_shift_is_dealt_debriefed_and_stored_as_one(driver, game, make):
    open_setup(driver, game)
    driver.click_each("Full shift", "Start")
    deal_rounds(driver, 1, make)
    driver.press("escape")
    assert driver.sees('Calling "shuffle"')
    assert driver.sees("a full shift")
    [stored] = sittings_of(driver.app.records, driver.app.trainee.id)
    assert stored.summary["full_shift"]


@pytest.mark.parametrize("game", ["triple-luck", "high-card-flush"])
def test_the_lesson_on_calls_is_no_stage_of_the_path(driver, game):
    open_setup(driver, game)
    driver.click_each("Short lessons…", "Calls to the floor")
    lesson = lesson_of(driver)
    for _ in lesson.course.parts:
        driver.settle()
        driver.click("Deal it")
        driver.settle()
        while not lesson.is_scene_done:
            by_keys(driver, right_move(lesson))
            driver.settle()
        assert driver.sees("No errors.")
        assert any(str(move).startswith("say") for move in lesson.dealing.progress.moves)
        driver.press("space")
    reached = driver.app.records.milestones.reached(driver.app.trainee.id, game)
    assert f"{LESSON}/calls/checks-play" in reached
    assert LESSON not in reached


def test_escape_goes_back_to_where_a_lesson_was_chosen_and_keeps_a_part_that_ended_in_a_correction(driver):
    open_setup(driver, "high-card-flush")
    driver.click_each("Short lessons…", "Calls to the floor")
    lesson = lesson_of(driver)
    driver.settle()
    driver.click("Deal it")
    by_keys(driver, lesson.scene.duties[-1].move)
    assert (len(lesson.corrections), lesson.course.done) == (1, set())
    driver.press("escape")
    assert all(map(driver.sees, (f"{theme.TICK}\n1 of 1 part done", "0 of 4 parts done")))
    driver.press("escape")
    driver.click("Take the lesson")
    driver.settle()
    driver.press("escape")
    assert driver.sees("Deal: High Card Flush")


@pytest.mark.parametrize(
    ("bet", "more", "aside"),
    [
        (150, "parts: [calls]", 'The floor heard "checks play".'),
        (150, "parts: [calls]\nevents: [seat 1 was called before at start]", "Once is enough for a player."),
        (10, "parts: [cash]\nevents: [seat 1 asks to color up at card 1]", "Then it waits for the floor's approval."),
        (10, "parts: [cheats]\nevents: [seat 1 puts out blackjack at bets]", "which is no cheat"),
    ],
)
@pytest.mark.parametrize("level", [Level.GUIDED, Level.PRACTICE])
def test_only_the_guide_explains_what_asks_for_no_move(driver, level, bet, more, aside):
    stage(driver, round_of("triple-luck", "9c 9d", f"blackjack: {bet} | Ks 9d | stand", more=more), level=level)
    deal_until(driver, "card 1")
    assert driver.sees(aside) == (level is Level.GUIDED)
    deal_until(driver, "call")
    assert not driver.sees("The guide says")
