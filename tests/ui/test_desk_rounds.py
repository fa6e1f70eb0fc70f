"""The desk's rounds, and stepping through one."""

import pytest

from game.rules.explanations import why
from game.rules.round_records import record_of, replay
from game.tables.library import Library
from game.tables.round_files import read_rounds, round_text
from game.ui import routes
from game.ui.screens.deal.screen import DealScreen
from game.ui.screens.desk import round_lists
from game.ui.screens.desk.commentary import moments_of
from tests.support.files import write
from tests.support.rounds import noted_from, random_rounds

LESSON = """\
title: Split eights
table: triple-luck
dealer: 6h Ts 9d
seats:
  - bets: {blackjack: 10}
    cards: 8s 8d 3c Kh 9d
    plays: [split, double, stand]
"""


def open_rounds(driver, text):
    write(driver.app.home / "rounds/lessons.yaml", text)
    driver.press("d", "2")
    driver.click("lessons.yaml")


def test_with_no_rounds_it_says_what_to_do(driver):
    driver.press("d", "2")
    assert driver.sees("has no rounds yet")


def test_a_recent_round_is_saved_with_a_title(driver):
    app, noted = driver.app, noted_from(LESSON.split("\n", 1)[1])
    app.records.sittings.begin(app.trainee.id, "play", noted.table).round(round_text(noted))
    driver.press("d", "2")
    assert driver.control("Show the folder").refusal
    driver.press("s", "return")
    assert driver.sees("Give the round a title")
    driver.type("../Eights: #1")
    driver.press("return")
    (saved,) = read_rounds(app.home / "rounds" / "eights-1.yaml", Library())
    assert (saved.title, saved.seats) == ("../Eights: #1", noted.seats)
    assert not driver.control("Show the folder").refusal


def test_a_bad_round_hides_no_other_and_a_good_one_is_dealt(driver):
    open_rounds(driver, f"{LESSON.replace('Kh', 'Kx')}---\n{LESSON}")
    assert driver.sees("lessons.yaml, line 6")
    driver.click("2. Split eights")
    driver.press("d")
    assert isinstance(driver.screen, DealScreen)
    assert driver.screen.sitting.is_staged


def test_only_a_page_of_a_long_file_is_read(driver, monkeypatch):
    read, real = [], round_lists.read_round
    monkeypatch.setattr(round_lists, "read_round", lambda *given: read.append(1) or real(*given))
    open_rounds(driver, "---\n".join(LESSON.replace("eights", str(number + 1)) for number in range(10_000)))
    assert driver.sees("1 to 50 of 10,000")
    driver.press("g")
    driver.type("9,999")
    driver.press("return")
    assert "9,999. Split 9999" in driver.names
    assert len(read) <= 150


def test_a_round_is_stepped_through_both_ways(driver):
    open_rounds(driver, LESSON)
    driver.press("t")
    seen = [driver.text]
    while not driver.control("Step forward").refusal:
        driver.press("right")
        seen.append(driver.text)
    for words in (
        "Seat 1 bets",
        "Seat 1: split the cards",
        "Seat 1, first hand: pay $20",
        "For the players: seat 1 +$30.",
    ):
        assert any(words in text for text in seen)
    driver.click("Step back")
    assert driver.sees(f"{len(seen) - 2} of {len(seen) - 1}")
    driver.press("home")
    assert driver.text.startswith(seen[0])
    driver.press("end")
    assert driver.sees("Every wager is settled")


def test_it_plays_pauses_and_stops_at_the_end(driver):
    routes.step_through(driver.app, noted_from(LESSON))
    driver.press("space")
    driver.wait(2)
    driver.press("space")
    paused = driver.text
    driver.wait(3)
    assert driver.text == paused
    assert not driver.sees("Every wager is settled")
    driver.press("space")
    driver.settle()
    assert driver.sees("Every wager is settled")


@pytest.mark.parametrize("entry", Library().tables, ids=lambda entry: entry.key)
def test_every_settlement_is_told_with_its_reason(entry):
    for round in random_rounds(entry.table, 12):
        noted = record_of(round)
        told = {moment.showing.proof: moment.reason for moment in moments_of(noted)}
        for settlement in replay(noted).settlements:
            if settlement.lines or settlement.wager not in noted.table.sensors:
                assert why(noted.table, settlement) in told[settlement]
