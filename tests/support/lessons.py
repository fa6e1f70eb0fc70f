"""A beginner in a lesson, who does what its guide says and nothing else."""

from game.ui.screens.deal.lesson import LessonScreen
from game.ui.screens.deal.lesson_dialogs import Introduction
from tests.support.dealer import by_keys, right_move

_PATIENCE = 2_000


def lesson_of(driver):
    return next((screen for screen in driver.app.screens if isinstance(screen, LessonScreen)), None)


def take_part(driver, make=by_keys):
    """From its introduction to its last move, without an error."""
    lesson = lesson_of(driver)
    driver.settle()
    assert isinstance(driver.screen, Introduction)
    driver.press("return")
    for _ in range(_PATIENCE):
        if lesson.is_moving:
            driver.settle()
        assert not lesson.dealing.marker.findings.errors, (lesson.course.part.id, lesson.corrections[0].says)
        assert "Go on" not in driver.names
        if not lesson.is_scene_done:
            make(driver, right_move(lesson))
        elif driver.sees("Next example"):
            driver.click("Next")
        else:
            return
    raise AssertionError("the part never ended")


def take_lesson(driver, make=by_keys):
    while lesson_of(driver):
        take_part(driver, make)
        driver.click("Next")
