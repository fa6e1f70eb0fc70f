"""A right move is never marked wrong, a diagnosis is true of the cards, and the felt shows what the answer needs."""

import pytest

from game.training.dealing.moves import Verb
from game.training.dealing.sitting import Level
from game.training.dealing.tasks import Station
from game.training.slips import Slip
from tests.support.dealer import by_keys, deal_rounds, deal_until, stage
from tests.ui.test_deal_errors import JACKPOT, at, attack, calling, due, flush, luck, verb

LADIES = "wagers: {lucky-ladies: PT-FLT-LL-01, triple-luck: PT-FLT-TL-01}"
CHARLIE_21 = attack("9c Kd", "2s 3d 4c 2h 4s 6d", "hit, hit, hit, hit")


def stands(task):
    return task.right.verb is Verb.STAND


def point(driver, wager, seat=1):
    driver.click(f"Felt: seat {seat} {wager} 0")


RIGHT_TOO = {
    "a soft hand by its low total": (luck("9c 9d", "As 6d", "stand"), calling(17), ("7", "s")),
    "a Charlie of 21 as 21": (CHARLIE_21, calling(21), ("2", "1", "return")),
    "a Charlie of 21 as a Charlie": (CHARLIE_21, calling(21), ("c",)),
    "the dealer's bust without standing first": (luck("9c 6d Ks", "Ks 9d", "stand"), stands, ("b",)),
    "a good raise by its amount": (
        flush("Ks 9s 4s 2d 3h 7c 8d", "Ah Qh 5h 2c 3d 9c Js", "raise: 10"), at(Station.RAISE), ("1", "0", "return"),
    ),
    "leaving a bust hand beside a live one": (
        luck("9c 9d", "8s 8d 7c Kh 9h", "split, hit, stand"), at(Station.CARDS), ("l",),
    ),
}  # fmt: skip


@pytest.mark.parametrize(("text", "moment", "keys"), RIGHT_TOO.values(), ids=RIGHT_TOO)
def test_another_right_way_is_not_marked_wrong(driver, text, moment, keys):
    screen = stage(driver, text)
    task = deal_until(driver, moment)
    driver.press(*keys)
    assert screen.task is not task
    deal_rounds(driver, 1, by_keys)
    assert screen.sitting.tally.overall.accuracy == 1


def test_a_bust_that_is_called_at_once_is_not_asked_for_again(driver):
    screen = stage(driver, luck("9c 6d Ks", "Ks 9d", "stand"))
    deal_until(driver, stands)
    driver.press("b")
    assert due("blackjack")(screen.task)


WRONG = {
    "a dealer 22 as a bust": (attack("6h Jc 6s", "Ks 9d", "stand"), stands, ("b",), "a dealer 22 a bust"),
    "a hard 21 as soft": (attack("9c Kd", "5s 6d Kh", "hit"), calling(21), ("2", "1", "s"), "You called"),
    "three cards as blackjack": (luck("9c 9d", "5s 6d Kh", "hit"), calling(21), ("j",), "21 in 3 cards is not one"),
    "a burn for a shuffle": (luck("9c 9d", "Ks 9d", "stand"), verb(Verb.SHUFFLE), ("b",), "You burned a card."),
    "a split 21 at 3 to 2": (
        luck("9c 9d", "As Ad Kh Qc", "split"), due("blackjack"), ("left", "1", "5", "return"), "21 after a split",
    ),
}  # fmt: skip


@pytest.mark.parametrize(("text", "moment", "keys", "words"), WRONG.values(), ids=WRONG)
def test_a_wrong_move_is_named(driver, text, moment, keys, words):
    screen = stage(driver, text)
    deal_until(driver, moment)
    driver.press(*keys)
    assert words in screen.correction.headline


def test_the_floor_stays_while_the_rest_of_the_seat_is_settled(driver):
    screen = stage(driver, attack("Ac Kd", "Qh Qh", bets="jackpot-1: 1", extra=JACKPOT % 1))
    deal_until(driver, due("attack"))
    driver.press("f")
    point(driver, "attack")
    driver.press("t")
    point(driver, "jackpot-1")
    driver.press(*"2000", "return")
    assert screen.correction is None
    assert screen.round.nets(1)["jackpot-1"] == 1999_00


def test_reaching_early_for_a_blackjack_that_has_won_is_only_remarked_on(driver):
    screen = stage(driver, luck("9c 9d", "As Kd"))
    task = deal_until(driver, verb(Verb.GO_ON))
    driver.press("left", "1", "5", "return")
    assert (screen.task, screen.correction) == (task, None)
    assert driver.sees("waits for its turn")


def test_waiting_queens_are_not_called_a_missed_wager(driver):
    screen = stage(driver, luck("Kc 9d", "Qh Qh", "stand", "lucky-ladies: 1, triple-luck: 1", LADIES))
    deal_until(driver, due("triple-luck"))
    point(driver, "lucky-ladies")
    driver.press("t")
    assert screen.correction.slip is Slip.TOO_EARLY
    assert "until you have checked" in screen.correction.headline


def test_standing_does_not_tell_the_total_that_is_to_be_called(driver):
    screen = stage(driver, luck("5c 4d 3s 6h", "Ks 9d", "stand"))
    deal_until(driver, stands)
    driver.press("s")
    assert screen.task.station is Station.CALL
    assert not driver.sees("have 18")


def test_the_felt_says_where_the_betting_stands(driver):
    stage(driver, luck("Ac 9d", "Ks 9d", "stand"), level=Level.AUDITION)
    for move, words in ((Verb.CLOSE_BETS, "Betting is open"), (Verb.PEEK, "Insurance has been offered")):
        deal_until(driver, verb(move))
        assert driver.sees(words)


def test_an_audition_names_and_cuts_down_a_seats_bets_without_their_amounts(driver):
    stage(driver, luck("9c 9d", "Ks 9d", "stand", "lucky-ladies: 17", LADIES), level=Level.AUDITION)
    deal_until(driver, at(Station.BETS))
    assert "Lucky Ladies" not in driver.app.frame.texts
    driver.press("right")
    assert "Lucky Ladies" in driver.app.frame.texts
    assert not driver.sees("$17")


def test_how_to_point_is_told_until_the_first_wager_is_settled(driver):
    stage(driver, luck("9c 9d", "Ks 9d", "stand", "lucky-ladies: 1", LADIES))
    deal_until(driver, due("lucky-ladies"))
    assert driver.sees("To settle a wager")
    deal_until(driver, verb(Verb.GO_ON))
    assert not driver.sees("To settle a wager")
