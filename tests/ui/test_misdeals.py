"""Misdeals on the felt."""

import pytest

from game.rules.cards import parse_cards
from game.training.dealing.sitting import Level
from game.training.duties.deal import CARD
from game.training.duties.misdeals import LooseCard
from game.ui.screens.desk.commentary import moments_of
from tests.support.crowds import covered
from tests.support.dealer import by_keys, by_mouse, deal_until, moves_by_keys, stage
from tests.support.marking import round_of
from tests.support.misdeals import FACE_UP, NO_CARDS, SEEN, SIX
from tests.support.rounds import noted_from

DEALT_FOR_YOU = "parts: [misdeals]\nevents: [the cards are dealt for you at card 1]"


@pytest.mark.parametrize(
    ("round", "make", "ruling"),
    [
        (SEEN, by_mouse, "Offer it to seat 1."),
        (NO_CARDS, by_keys, "The hand at seat 1 is dead."),
        (SIX, by_mouse, "All hands are void."),
    ],
    ids=["seen", "no cards", "six"],
)
def test_nothing_announces_it_and_the_floor_gives_the_ruling(driver, round, make, ruling):
    screen = stage(driver, round)
    dealing = screen.dealing
    stop = deal_until(driver, "floor")
    driver.settle()
    assert not any(map(driver.sees, ["isdeal", ruling]))
    assert not [*covered(screen.felt)]
    make(driver, stop.move)
    driver.settle()
    assert driver.sees("Not your error.")
    assert driver.sees(ruling)
    while dealing.due.part is stop.part:
        make(driver, dealing.due.move)
        driver.settle()
    assert (driver.sees("The floor says"), dealing.props, dealing.marker.findings.errors) == (False, (), [])
    assert driver.sees("returned") == (round != SEEN)


def test_a_move_that_was_already_on_its_way_is_not_marked(driver):
    screen = stage(driver, FACE_UP)
    deal_until(driver, "card 1")
    driver.press("q", "d")
    assert (screen.dealing.marker.findings.errors, screen.round.dealer.cards) == ([], [])
    for _ in range(15):
        driver.tick(0.1)
    moves_by_keys(driver, "card dealer")
    assert driver.sees("The misdeal itself is not your error.")


@pytest.mark.parametrize("events", ["seat 1 gets no cards", "sound"])
def test_dealing_on_is_not_blamed_when_the_table_takes_over_the_deal(driver, events):
    sound = round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 9d | stand", more=DEALT_FOR_YOU)
    screen = stage(driver, sound if events == "sound" else NO_CARDS)
    deal_until(driver, lambda due: any(duty.is_done_for_you for duty in screen.dealing.progress.done))
    assert driver.sees("This time the first cards are dealt for you")
    assert not driver.sees("click the shoe")
    for name in ("Card to seat 1", "Card to seat 2", "Yourself") * 2:
        driver.wait(0.6)
        driver.click(name)
    assert driver.sees("That key or click is not graded.")
    assert not any(move.verb is CARD for move in screen.dealing.progress.moves)
    driver.wait(2.6)
    driver.click("Yourself")
    assert str(screen.dealing.progress.moves[-1]) == "card dealer"


def test_the_step_through_shows_the_card_until_it_is_burned():
    moments = moments_of(noted_from(FACE_UP))
    showing = [each for each in moments if any(isinstance(prop, LooseCard) for prop in each.showing.props)]
    assert "Misdeal: stop and call the floor" in [each.title for each in showing]
    assert {each.showing.props[0].card for each in showing} == set(parse_cards("5h"))
    assert not moments[-1].showing.props


def test_the_guide_says_what_is_wrong_whatever_was_just_pressed(driver):
    stage(driver, FACE_UP, level=Level.GUIDED)
    deal_until(driver, "card 1")
    for keys in ("qd", "x"):
        driver.press(*keys)
        assert driver.sees("lies face up in the shoe")
