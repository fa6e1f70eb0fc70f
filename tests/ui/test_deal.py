"""Deal, worked through real key and mouse events."""

from random import Random

import pytest

from game.rules.games import GAMES
from game.rules.round_records import replay
from game.rules.steps import Settle
from game.tables.round_files import read_rounds
from game.training.dealing.moves import DutyGroup, Verb
from game.training.dealing.sitting import Level, RareHands, families_of
from game.training.dealing.tasks import Station
from game.ui.screens.deal.debrief import Debrief
from game.ui.screens.deal.lesson import LessonScreen
from game.ui.screens.deal.screen import DealScreen
from game.ui.screens.deal.setup import DealSetup
from game.ui.screens.dialogs import Message
from tests.support.dealer import by_keys, by_mouse, deal_rounds, deal_until, right_move, sit_down, stage

PAYOUTS = frozenset([DutyGroup.PAYOUTS])
WINNER = """
    table: {game: triple-luck}
    dealer: 9c 9d
    seats: [{bets: {blackjack: 35}, cards: Ks Qd, plays: [stand]}]
"""
JACKPOT = """
    table:
      game: triple-attack
      jackpots: [{paytable: PT-BJS-TA-JP-01, type: progressive, meter: 12345.47, seed: 5000, increment: 0.2}]
    dealer: Ks Ad
    seats: [{bets: {first-attack: 10, jackpot-1: 1}, cards: Qh Qh}]
"""


def settling(task):
    return isinstance(task.step, Settle)


@pytest.mark.parametrize("game", GAMES)
def test_a_perfect_dealer_scores_full_marks_over_fifty_rounds_with_every_duty(driver, game):
    screen = sit_down(driver, game, seed=7, players=2, rare_hands=RareHands.SOMETIMES)
    deal_rounds(driver, 45, by_keys)
    deal_rounds(driver, 5, by_mouse)
    tally = screen.sitting.tally
    assert (tally.rounds, tally.overall.accuracy, tally.overpaid, tally.underpaid) == (50, 1, 0, 0)
    assert set(tally.scores) == set(families_of(screen.sitting.table))
    driver.press("escape")
    assert driver.sees("100%")
    assert driver.sees("No errors")


@pytest.mark.parametrize(
    "table",
    ["triple-attack-four-spots", "split-to-double-two-sensors", "triple-luck-every-wager", "high-card-flush-dice"],
)
@pytest.mark.parametrize("make", [by_keys, by_mouse])
def test_a_full_table_can_be_dealt_with_the_keys_alone_or_the_mouse_alone(driver, table, make):
    screen = sit_down(driver, table, seed=11, players=6, rare_hands=RareHands.ALWAYS)
    driver.press("f2") if make is by_mouse else None
    deal_rounds(driver, 2, make)
    assert screen.sitting.tally.overall.accuracy == 1


@pytest.mark.parametrize("game", GAMES)
def test_no_input_however_wrong_or_fast_wedges_a_round(driver, game):
    driver.app.settings.speed = "normal"
    screen, random = sit_down(driver, game, players=3), Random(5)
    keys = [*"0123456789abcdfhijklmnoprstuvxy./", "return", "return", "space", "left", "right", "up", "backspace"]
    for _ in range(40):
        driver.press(*random.choices(keys, k=20))
        driver.click_at((random.uniform(0, 1280), random.uniform(45, 720)))
    assert driver.screen is screen
    assert screen.sitting.tally.overall.accuracy < 0.5
    driver.press("delete", "delete")
    if screen.correction:
        driver.press("space")
    wrong = screen.sitting.tally.overall.asked - screen.sitting.tally.overall.right
    driver.app.settings.speed = "none"
    deal_rounds(driver, 2, by_keys)
    assert screen.sitting.tally.overall.asked - screen.sitting.tally.overall.right == wrong


def test_keys_pressed_during_motion_hurry_it_and_are_all_taken(driver):
    driver.app.settings.speed = "slow"
    screen = stage(driver, WINNER)
    driver.press("m", "b", "space", "n", "1", "d", "1", "d")
    assert screen.felt.is_moving or screen.can_advance
    driver.settle()
    assert [len(place.cards) for place in screen.round.places.values()] == [2, 2]
    assert (screen.sitting.tally.overall.asked, screen.sitting.tally.overall.right) == (8, 8)


def test_duties_that_are_handed_over_are_never_asked(driver):
    screen = sit_down(driver, "triple-attack", duties=PAYOUTS)
    deal_rounds(driver, 3, by_keys)
    assert set(screen.sitting.tally.scores) == {DutyGroup.PAYOUTS}


def test_any_chips_of_the_right_value_are_right_and_a_cleaner_cut_is_mentioned(driver):
    stage(driver, WINNER, duties=PAYOUTS)
    for _ in range(7):
        driver.click("5 chip")
    driver.click("Pay")
    assert driver.sees("✓ $35 at 1 to 1 = $35")
    assert driver.sees("A cleaner cut: 1 green, 2 red.")


def test_an_amount_that_cannot_be_read_is_not_marked(driver):
    screen = stage(driver, WINNER, duties=PAYOUTS)
    driver.type("3,5")
    driver.press("return")
    assert driver.sees("ambiguous")
    assert not screen.sitting.tally.scores


def test_a_percentage_jackpot_needs_the_floor_and_comes_off_the_meter(driver):
    screen = stage(driver, JACKPOT, duties=PAYOUTS)
    driver.press("t")
    assert driver.sees("$12,345.67")
    by_mouse(driver, right_move(screen))
    assert driver.sees("The floor is here")
    round = screen.round
    by_mouse(driver, right_move(screen))
    assert driver.sees("10% of $12,345.67 = $1,234.56")
    assert round.meters == [11111_11]
    assert screen.sitting.tally.overall.accuracy == 1


def test_drawing_when_no_wager_needs_it_is_told_but_not_marked(driver):
    text = "{table: {game: triple-luck}, dealer: 6c 9d, seats: [{bets: {blackjack: 5}, cards: Ks 6d Qd, plays: [hit]}]}"
    screen = stage(driver, text)
    deal_until(driver, lambda task: task.station is Station.DRAW)
    driver.press("d")
    assert driver.sees("No card is needed.")
    assert DutyGroup.DRAWING not in screen.sitting.tally.scores


def test_the_dealer_is_shown_what_the_check_for_blackjack_found(driver):
    stage(driver, JACKPOT)
    deal_until(driver, lambda task: task.right.verb is Verb.TURN_OVER)
    assert driver.sees("Checked: blackjack")


def test_guided_names_the_duty_and_practice_does_not(driver):
    stage(driver, WINNER, level=Level.GUIDED)
    deal_until(driver, settling)
    assert driver.sees("Seat 1, Blackjack: pay $35")
    stage(driver, WINNER)
    deal_until(driver, lambda task: task.station is Station.CALL)
    assert "20" not in [label.text for label in driver.screen.felt.scene.labels]
    deal_until(driver, settling)
    assert not driver.sees("pay $35")


def test_an_audition_hides_figures_and_feedback_and_asks_before_leaving(driver):
    screen = sit_down(driver, "triple-luck", level=Level.AUDITION, duties=PAYOUTS)
    deal_until(driver, lambda task: task.station is Station.CALL)
    assert all(label.text.startswith("Checked") for label in screen.felt.scene.labels)
    driver.press("9", "9", "return")
    assert screen.correction is None
    assert not driver.sees("×")
    driver.press("escape", "escape")
    assert driver.screen is screen
    driver.press("escape", "l")
    assert driver.sees("Not passed yet")
    assert [
        sitting.passed for sitting in driver.app.records.sittings.recent(driver.app.trainee.id, level="audition")
    ] == [False]


def test_an_audition_ends_by_its_clock_with_a_verdict(driver):
    screen = sit_down(driver, "high-card-flush", level=Level.AUDITION, players=2)
    while driver.screen is screen:
        driver.tick(1.8)
        if driver.screen is screen and screen.task:
            by_keys(driver, right_move(screen))
    assert driver.sees("You passed the audition")
    assert screen.sitting.stopwatch.seconds >= 15 * 60
    assert driver.app.records.sittings.recent(driver.app.trainee.id, level="audition")[0].passed


def test_the_debrief_counts_money_and_lets_an_error_be_tried_again(driver):
    stage(driver, WINNER, duties=PAYOUTS)
    driver.press("5", "0", "return", "space", "escape")
    assert isinstance(driver.screen, Debrief)
    assert "Overpaid\n$15" in driver.text
    assert driver.sees("The mark for 3 at plain blackjack is 105")
    driver.click("Try error 1 again")
    driver.settle()
    assert [str(card) for card in driver.screen.round.seats[1].cards] == ["Ks", "Qd"]
    driver.press("t")
    assert driver.sees("You took it")
    driver.press("space", "3", "5", "return")
    assert driver.sees("That is right")
    driver.press("space")
    assert driver.sees("Put right")


def test_every_kind_of_error_can_be_set_up_again(driver):
    screen, random = sit_down(driver, "triple-luck-every-wager", seed=3, players=2), Random(2)
    while screen.sitting.tally.rounds < 2:
        driver.press(random.choice(["c", "x", "space", "b", "s", "1", "left", "t", "return"]))
    driver.press("escape")
    assert len({mistake.task.station for mistake in screen.sitting.tally.mistakes}) >= 4
    for number in range(1, len(screen.sitting.tally.mistakes) + 1, 3):
        driver.click(f"Try error {number} again")
        driver.settle()
        while driver.screen.task:
            by_keys(driver, right_move(driver.screen))
        assert driver.sees("That is right")
        driver.press("escape")


def test_a_seed_repeats_a_sitting(driver):
    def two_rounds(seed):
        screen = sit_down(driver, "split-to-double", seed=seed, duties=PAYOUTS, rare_hands=RareHands.OFTEN)
        assert driver.sees("Rare hands on")
        deal_rounds(driver, 3, by_keys)
        noted = screen.round_to_save()
        return noted.dealer, noted.seats

    assert two_rounds(5) == two_rounds(5) != two_rounds(6)


def test_answers_rounds_and_meters_go_into_the_record(driver):
    app = driver.app
    screen = sit_down(driver, "high-card-flush", players=6, duties=PAYOUTS)
    deal_rounds(driver, 2, by_keys)
    deal_until(driver, settling)
    [sitting] = app.records.sittings.recent(app.trainee.id)
    assert (sitting.tries, sitting.rounds) == (screen.sitting.tally.overall.asked, 2)
    assert app.records.meters.amounts(screen.sitting.table) == list(screen.round.opening_meters) != [42800_00]


def test_a_dealt_round_is_saved_as_a_file_that_replays(driver):
    stage(driver, WINNER, duties=PAYOUTS)
    driver.press("3", "5", "return", "f3")
    [path] = (driver.app.home / "rounds").iterdir()
    [noted] = read_rounds(path, driver.app.library)
    assert replay(noted).net(1) == 35_00


@pytest.mark.parametrize("game", GAMES.values(), ids=GAMES)
def test_the_first_visit_is_a_lesson_and_the_next_is_not(driver, game):
    driver.click(f"Deal {game.name}")
    chapters = 0
    while any(isinstance(screen, LessonScreen) for screen in driver.app.screens):
        if isinstance(driver.screen, Message):
            chapters += 1
            driver.press("return")
        elif driver.screen.task:
            by_keys(driver, right_move(driver.screen))
        else:
            driver.tick(0.1)
    assert chapters >= 3
    driver.press("return", "escape")
    driver.click(f"Deal {game.name}")
    assert isinstance(driver.screen, DealSetup)
    driver.click("Start")
    assert isinstance(driver.screen, DealScreen)


def test_the_set_up_is_remembered_and_always_leaves_a_duty(driver):
    driver.click("Deal Triple Luck")
    driver.press("s")
    driver.click("Level: Practice")
    driver.click("Players: 5")
    for family in DutyGroup:
        driver.click(family.label)
    assert driver.sees("Keep at least one duty.")
    driver.press("return")
    setup = driver.screen.sitting.setup
    assert (setup.level, setup.players, setup.duties) == (Level.PRACTICE, 5, PAYOUTS)
