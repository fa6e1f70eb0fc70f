"""The lesson in the window."""

import pytest

from game.rules.games import GAMES
from game.training.lessons.course import milestone_of
from game.training.path import LESSON, LESSON_SKIPPED
from game.ui import routes
from game.ui.screens.deal.lesson_dialogs import Introduction
from game.ui.screens.deal.setup import DealSetup
from game.ui.screens.home import HomeScreen
from tests.support.dealer import by_keys, by_mouse, moves_by_keys
from tests.support.lessons import lesson_of, take_lesson, take_part


def begin(driver, table, part=""):
    """At the part with this heading, if one is given."""
    routes.lesson(driver.app, driver.app.library.table(table))
    driver.settle()
    if part:
        jump_to(driver, part)
    return lesson_of(driver)


def jump_to(driver, heading):
    driver.click("All parts" if driver.screen.is_dialog else "Parts")
    driver.click(next(name for name in driver.names if name.endswith(f". {heading}")))


def reached(driver, game):
    return driver.app.records.milestones.reached(driver.app.trainee.id, game) & {LESSON, LESSON_SKIPPED}


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_the_first_visit_is_a_lesson_and_the_next_is_not(driver, game):
    driver.click(f"Deal {game.name}")
    take_lesson(driver, by_mouse if game.id == "high-card-flush" else by_keys)
    assert driver.sees("The lesson is done")
    assert reached(driver, game.id) == {LESSON}
    driver.press("return", "escape")
    driver.click(f"Deal {game.name}")
    assert isinstance(driver.screen, DealSetup)
    assert not driver.sees("left.")


def test_it_is_left_and_taken_up_at_the_same_part(driver):
    driver.click("Deal High Card Flush")
    take_part(driver)
    driver.press("escape")
    assert reached(driver, "high-card-flush") == set()
    driver.click("Deal High Card Flush")
    driver.settle()
    assert driver.sees("2 of 14: A fold")
    driver.press("escape")
    assert isinstance(driver.screen, HomeScreen)


def test_a_part_is_skipped_chosen_and_repeated(driver):
    lesson = begin(driver, "high-card-flush")
    driver.click("Skip this part")
    for _ in range(2):
        assert driver.sees("2 of 14: A fold")
        take_part(driver)
        jump_to(driver, "A fold")
    take_part(driver)
    driver.click("Deal it again")
    assert str(lesson.dealing.due.move) == "take 4 ante"
    driver.click("Parts")
    assert driver.sees("1 of 14 parts done")


def test_the_last_part_alone_does_not_finish_it(driver):
    lesson = begin(driver, "high-card-flush", "A whole round, on your own")
    driver.click("Skip this part")
    assert driver.sees("You have 14 parts left to take.")
    driver.click("Take the rest")
    assert (lesson.course.place, type(driver.screen)) == (0, Introduction)
    driver.click("Skip the lesson")
    assert reached(driver, "high-card-flush") == {LESSON_SKIPPED}
    assert driver.sees("This table's lesson has 14 parts left.")


def test_another_table_asks_only_for_what_is_new(driver):
    lesson = begin(driver, "triple-luck")
    for part in lesson.course.parts:
        driver.app.records.milestones.reach(driver.app.trainee.id, "triple-luck", milestone_of(part))
    driver.press("escape")
    assert begin(driver, "triple-luck").course.following == 1
    driver.press("escape")
    begin(driver, "triple-luck-every-wager")
    take_part(driver)
    assert driver.sees(": Surrender")
    driver.click("Next")
    assert driver.sees("PT-FLT-TL-02")


def test_the_trainee_points_and_sets_the_hand(driver):
    begin(driver, "high-card-flush", "Check each raise")
    driver.press("return")
    assert driver.sees("Point at seat 4")
    driver.press("left", "o")
    driver.settle()
    assert driver.sees("First set the hand: click one of its clubs")
    driver.press(*driver.control("Clubs").keys)
    assert driver.sees("Press S (Size in)")


def test_a_soft_call_is_shown_both_ways(driver):
    begin(driver, "triple-luck", "Calls and hand signals")
    driver.press("return")
    assert driver.sees("Type 7/17, or on the felt click Soft and then 17.")


def test_an_error_is_corrected_and_is_not_recorded(driver):
    begin(driver, "triple-luck", "Blackjack pays 3 to 2")
    driver.press("return")
    moves_by_keys(driver, "call blackjack, pay 3 blackjack 10")
    assert driver.sees("Money error")
    driver.press("space")
    driver.settle()
    assert driver.sees("You made 1 error.")
    assert not driver.app.records.progress.skills(driver.app.trainee.id, "triple-luck")


def test_the_whole_round_has_no_guide_but_a_hint(driver):
    begin(driver, "triple-luck", "A whole round, on your own")
    driver.press("return")
    assert not driver.sees("Press M")
    driver.press("f12")
    assert driver.sees("Press M")
    driver.press("m")
    driver.settle()
    assert not driver.sees("Press Z")


def test_a_correction_does_not_follow_into_another_part(driver):
    lesson = begin(driver, "triple-luck", "Refuse a play")
    driver.press("return")
    moves_by_keys(driver, "burn")
    assert lesson.corrections
    jump_to(driver, "Lucky Ladies")
    driver.press("return")
    assert not lesson.corrections
