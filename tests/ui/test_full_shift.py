"""A full shift and its short lessons, from Deal's setup."""

import pytest

from game.training.path import LESSON
from tests.support.dealer import by_keys, by_mouse, deal_rounds, right_move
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
    lesson = driver.screen if hasattr(driver.screen, "course") else driver.app.screens[-2]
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
