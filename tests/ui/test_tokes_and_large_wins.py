"""Tokes, a large win and an aggregate limit in the window."""

import pytest

from game.rules.job_parts import JobPart
from game.training.dealing.sitting import Level
from game.ui.screens.desk.table_editor import TableEditor
from tests.support.dealer import by_keys, by_mouse, deal_until, right_move, stage

SHARED = """
    table:
      game: high-card-flush
      wagers: {straight-flush: PT-FLT-HCF-SF-01}
      aggregate_limits: {straight-flush: 20000}
    parts: [large-wins]
    duties: [payouts, tokes, large-wins]
    dealer: 9c 5c 2c 9d 4d Jh Qs
    seats:
      - {bets: {ante: 10, straight-flush: 5}, tokes: {ante: 1}, cards: 2s 3s 4s 5s 6s 7s 8s}
      - {bets: {ante: 10, raise: 10, straight-flush: 10}, tokes: {ante: 2}, cards: 2h 3h 4h 5h 6h 7h Kd}
"""


@pytest.mark.parametrize("make", [by_keys, by_mouse])
def test_tokes_and_a_shared_limit_are_dealt(driver, make):
    screen = stage(driver, SHARED, parts=frozenset([JobPart.TOKES]))
    dealing, seen = screen.dealing, set()
    while not dealing.marker.is_cleared:
        driver.settle()
        seen |= set(filter(driver.sees, ("Toke on", "All wins $50,000", "Aggregate limit $20,000", "Tapped")))
        make(driver, right_move(screen)) if dealing.due else driver.tick(0.1)
        assert not screen.corrections
    assert len(seen) == 4
    assert {"toke take 1", "toke pay 2 2", "pay 2 straight-flush 4000", "now 1 5000"} < set(dealing.record.dealt)


def test_the_guide_says_what_to_press_and_a_click_taps_and_drops(driver):
    screen = stage(driver, SHARED, level=Level.GUIDED)
    dealing = screen.dealing
    deal_until(driver, "toke pay")
    assert driver.sees("(More)")
    assert driver.sees("(Pay toke)")
    deal_until(driver, "tap")
    for _ in range(2):
        driver.settle()
        driver.click("Felt: seat 2 toke on ante")
    assert dealing.record.dealt[-2:] == ("tap tokes", "drop tokes")
    assert not dealing.marker.findings.errors


@pytest.mark.parametrize(("game", "part"), [("triple-attack", JobPart.TOKES), ("high-card-flush", JobPart.LARGE_WINS)])
def test_a_short_lesson_is_dealt(driver, game, part):
    driver.app.routes.lesson(driver.app, driver.app.table(game), part)
    lesson = driver.screen if hasattr(driver.screen, "course") else driver.app.screens[-2]
    for each in lesson.course.parts:
        driver.settle()
        driver.click("Deal it")
        for _ in each.scenes:
            driver.settle()
            while not lesson.is_scene_done:
                by_keys(driver, right_move(lesson))
                driver.settle()
            assert not lesson.dealing.marker.findings.errors
            assert any(duty.group is part.group and duty.move for duty in lesson.dealing.progress.done)
            driver.press("space")


def test_the_editor_posts_a_limit_and_refuses_one_that_is_too_low(driver):
    app, saved = driver.app, []
    app.push(TableEditor(app, app.table("high-card-flush"), None, lambda _, table: saved.append(table)))
    driver.tick()
    driver.click_each("Page: Wagers", "Aggregate limit on Straight Flush", "Straight Flush aggregate limit")
    driver.press("ctrl+a", *"900")
    assert driver.sees("is under $1,250")
    driver.press("0")
    assert driver.sees("Aggregate limit $9,000")


def test_a_click_on_a_toke_offers_its_own_moves_and_never_settles_the_players_bet(driver):
    dealing = stage(driver, SHARED, parts=frozenset([JobPart.TOKES])).dealing
    deal_until(driver, "toke take 1")
    before = dealing.record.dealt
    driver.click(next(name for name in driver.names if name.startswith("Felt: seat 1 toke")))
    driver.press("x")
    assert dealing.record.dealt == before
    driver.click("Take toke")
    assert (dealing.record.dealt[-1], dealing.marker.findings.errors) == ("toke take 1", [])
