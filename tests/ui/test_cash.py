"""Cash on the felt, through the keys and the mouse."""

import pytest

from game.rules.job_parts import JobPart
from game.training.dealing.sitting import Level
from game.training.duties.cash import Bills
from game.ui.screens.deal.lesson import LessonScreen
from tests.support.dealer import by_keys, by_mouse, deal_until, moves_by_keys, right_move, stage
from tests.support.marking import round_of

BUY_IN = round_of(
    "triple-luck",
    "9c 9d",
    "blackjack: 10 | Ks 9d | stand",
    more="parts: [cash]\nevents: [seat 1 buys in with 50 7x20 10 at start]",
)


def test_the_guide_leads_through_a_buy_in_and_a_poor_mix_is_told(driver):
    screen = stage(driver, BUY_IN, level=Level.GUIDED, chips_only=True)
    deal_until(driver, "count")
    assert driver.sees("Press [ (Say), type 200, then press A (Call the amount).")
    [(bills, box)] = [each for each in screen.felt.scene.props if isinstance(each[0], Bills)]
    assert box.right < screen.felt.geometry.rack.x
    assert sum(bills.values) == 200_00
    moves_by_keys(driver, "count 200, say change one hundred")
    driver.settle()
    driver.click_each("100 chip", "100 chip")
    assert driver.sees("Press ] (More), pick $200 in chips, then press A (Cut chips).")
    driver.click_each("More", "Cut chips")
    driver.settle()
    assert driver.sees("These cannot make the $5 minimum bet. Better: 1 black, 2 green, 10 red.")
    for name in ("new chips", "new chips", "cash"):
        driver.click(f"Felt: {name}")
        driver.settle()
    assert (screen.dealing.marker.findings.errors, screen.felt.scene.props) == ([], [])


@pytest.mark.parametrize(("game", "make"), [("split-to-double", by_keys), ("high-card-flush", by_mouse)])
def test_the_lesson_is_dealt_by_the_keys_or_the_mouse_alone(driver, game, make):
    lesson = LessonScreen(driver.app, driver.app.library.table(game), JobPart.CASH)
    driver.app.push(lesson)
    assert len(lesson.course.parts) == 4
    for _ in lesson.course.parts:
        driver.settle()
        driver.click("Deal it")
        driver.settle()
        while not lesson.is_scene_done:
            make(driver, right_move(lesson))
            driver.settle()
        assert driver.sees("No errors.")
        driver.press("space")
