"""Cheats on the felt, in the lesson and in the debrief."""

import pytest

from game.rules.job_parts import JobPart
from game.rules.settlements import Spot
from game.training.dealing.sitting import Level
from game.training.duties.cheats import Reach
from game.training.duties.floor import FLOOR
from game.ui.felt.pieces import ChipPiece
from game.ui.screens.deal.lesson import LessonScreen
from tests.marking.test_cheats import CAP, LATE, TIDY, flush
from tests.support.crowds import covered
from tests.support.dealer import by_keys, by_mouse, deal_until, moves_by_keys, right_move, stage

ON = frozenset([JobPart.CHEATS])


def stack(screen, wager="blackjack"):
    return sum(p.amount for p in screen.felt.scene.pieces if isinstance(p, ChipPiece) and p.spot == Spot(1, wager))


def hands(screen):
    return [(prop.where, prop.reach) for prop, _ in screen.felt.scene.props if hasattr(prop, "reach")]


@pytest.mark.parametrize("make", [by_keys, by_mouse])
def test_a_capped_stack_stays_while_play_goes_on_and_the_debrief_replays_it(driver, make):
    screen = stage(driver, CAP, parts=ON)
    deal_until(driver, "floor")
    assert screen.dealing.signal.seat == 2
    moves_by_keys(driver, "card 2")
    screen.hurry()
    assert (stack(screen), hands(screen)) == (45_00, [(1, Reach.PUTS)])
    make(driver, FLOOR())
    driver.settle()
    assert (stack(screen), hands(screen)) == (20_00, [])
    assert driver.sees("goes back to $20")
    assert screen.controls.pointer.seat == 2
    driver.press("escape")
    assert driver.sees("Cheats caught\n1 of 1")
    driver.click("See catch 1")
    assert stack(driver.screen) == 20_00
    driver.settle()
    assert (stack(driver.screen), hands(driver.screen)) == (45_00, [(1, Reach.PUTS)])
    assert driver.sees("Look for a hand that reaches a bet")


def test_a_miss_puts_the_bet_back_and_can_be_tried_again(driver):
    screen = stage(driver, CAP, parts=ON, level=Level.AUDITION)
    deal_until(driver, "floor")
    moves_by_keys(driver, "card 2, call 18, call 11, card 3, call 20")
    assert stack(screen) == 45_00
    moves_by_keys(driver, "turn dealer")
    driver.settle()
    assert (stack(screen), hands(screen)) == (20_00, [])
    driver.press("escape")
    driver.click_each("Leave", "Try error 1 again")
    driver.look()
    assert stack(driver.screen) == 45_00
    moves_by_keys(driver, "floor")
    assert driver.screen.is_solved


def test_the_guide_says_what_to_press_for_a_late_bet(driver):
    screen = stage(driver, LATE, level=Level.GUIDED)
    deal_until(driver, "floor")
    driver.settle()
    assert stack(screen, "triple-luck") == 5_00
    assert driver.sees("Press F (Floor)")


def test_tidying_shows_a_hand_and_changes_no_bet(driver):
    screen = stage(driver, TIDY)
    deal_until(driver, lambda duty: duty.signal and duty.place == 2)
    driver.settle()
    assert (stack(screen), hands(screen)) == (20_00, [(1, Reach.TIDIES)])


def test_traded_cards_lie_in_each_others_packets_until_the_floor_comes(driver):
    screen = stage(driver, flush("seat 1 trades a card with seat 2 at turn 1"))
    deal_until(driver, "floor")
    driver.settle()

    def strays():
        scene = screen.felt.scene
        return [sum(not scene.hands[seat, 0].holds(card.at) for card in scene.cards_at(seat)) for seat in (1, 2)]

    assert strays() == [1, 1]
    assert not list(covered(screen.felt))
    moves_by_keys(driver, "floor")
    driver.settle()
    assert strays() == [0, 0]


def test_the_lesson_is_dealt_with_its_guide(driver):
    lesson = LessonScreen(driver.app, driver.app.table("triple-attack"), JobPart.CHEATS)
    driver.app.push(lesson)
    for part in lesson.course.parts:
        driver.settle()
        driver.click("Deal it")
        for _ in part.scenes:
            driver.settle()
            while not lesson.is_scene_done:
                by_keys(driver, right_move(lesson))
                driver.settle()
            assert driver.sees("No errors.")
            driver.press("space")
    assert len(lesson.course.parts) == 4
