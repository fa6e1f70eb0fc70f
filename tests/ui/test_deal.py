"""Deal, worked through real key and mouse events."""

from random import Random

import pytest

from game.rules.duty_groups import GAME_GROUPS, DutyGroup
from game.rules.games import GAMES
from game.rules.round_records import replay
from game.tables.round_files import read_rounds
from game.training.dealing.marker import Marker
from game.training.dealing.sitting import Level, RareHands, groups_at
from game.ui.screens.deal.debrief import Debrief
from tests.support.dealer import JACKPOT, by_keys, by_mouse, deal_rounds, deal_until, right_move, sit_down, stage
from tests.support.records import sittings_of

PAYOUTS = frozenset([DutyGroup.PAYOUTS])
WINNER = """
    table: {game: triple-luck}
    dealer: 9c 9d
    seats: [{bets: {blackjack: 35}, cards: Ks Qd, plays: [stand]}]
"""


def settling(duty):
    return duty.settlement


@pytest.mark.parametrize("game", GAMES)
def test_a_perfect_dealer_scores_full_marks_over_fifty_rounds_with_every_duty(driver, game):
    screen = sit_down(driver, game, seed=7, players=2, rare_hands=RareHands.SOMETIMES)
    deal_rounds(driver, 45, by_keys)
    deal_rounds(driver, 5, by_mouse)
    score = screen.sitting.score
    assert (score.rounds, score.clean_rounds, score.overpaid, score.underpaid) == (50, 50, 0, 0)
    called = [DutyGroup.FLOOR_CALLS] if any(score.tally.rows(DutyGroup.FLOOR_CALLS)) else []
    assert set(score.groups) == {*groups_at(screen.sitting.table), *called}
    driver.press("escape")
    assert driver.sees("50 of 50")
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
    assert not screen.sitting.score_so_far.errors


@pytest.mark.parametrize("game", GAMES)
def test_no_input_however_wrong_or_fast_wedges_a_round(driver, game):
    driver.app.settings.speed = "normal"
    screen, random = sit_down(driver, game, players=3), Random(5)
    keys = [
        *"0123456789abcdefghijklmnopqrstuvwxyz./;=-*",
        "return",
        "space",
        "space",
        "left",
        "right",
        "up",
        "backspace",
    ]
    for _ in range(60):
        driver.press(*random.choices(keys, k=20))
        driver.click_at((random.uniform(0, 1280), random.uniform(45, 720)))
    assert driver.screen is screen
    while screen.corrections:
        driver.press("space")
    driver.app.settings.speed = "none"
    driver.press("delete")
    while screen.corrections or (not screen.dealing.is_over and screen.dealing.progress.moves):
        driver.press("space") if screen.corrections else by_keys(
            driver, right_move(screen)
        ) if screen.dealing.due else driver.tick(0.1)
    score = screen.sitting.score
    assert (score.errors.total() > 20, score.clean_rounds) == (True, 0)
    deal_rounds(driver, 2, by_keys)
    assert score.clean_rounds == 2


def test_keys_pressed_during_motion_hurry_it_and_are_all_taken(driver):
    driver.app.settings.speed = "slow"
    screen = stage(driver, WINNER)
    driver.press(*"nqdqd")
    assert screen.felt.is_moving or screen.can_advance
    driver.settle()
    assert [len(place.cards) for place in screen.round.places.values()] == [2, 2]
    assert not screen.sitting.score_so_far.errors


def test_duties_that_are_handed_over_are_never_asked(driver):
    screen = sit_down(driver, "triple-attack", duties=PAYOUTS)
    deal_rounds(driver, 3, by_keys)
    assert set(screen.sitting.score.groups) == {DutyGroup.PAYOUTS}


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
    assert not screen.sitting.score.groups


def test_a_percentage_jackpot_needs_the_floor_and_comes_off_the_meter(driver):
    screen = stage(driver, JACKPOT, duties=PAYOUTS)
    driver.press("x")
    assert driver.sees("$12,345.67")
    by_mouse(driver, right_move(screen))
    assert driver.sees("The floor is here")
    round = screen.round
    by_mouse(driver, right_move(screen))
    assert driver.sees("10% of $12,345.67 = $1,234.56")
    assert round.meters == [11111_11]
    assert not screen.sitting.score_so_far.errors


def test_drawing_when_no_wager_needs_it_is_told_but_not_marked(driver):
    text = "{table: {game: triple-luck}, dealer: 6c 9d, seats: [{bets: {blackjack: 5}, cards: Ks 6d Qd, plays: [hit]}]}"
    screen = stage(driver, text)
    deal_until(driver, lambda duty: str(duty.move) == "clear")
    driver.press("d")
    assert driver.sees("No card is needed.")
    assert not screen.sitting.score_so_far.errors


def test_the_dealer_is_shown_what_the_check_for_blackjack_found(driver):
    stage(driver, JACKPOT)
    deal_until(driver, "turn")
    assert driver.sees("Checked: blackjack")


def test_guided_names_the_duty_and_practice_does_not(driver):
    stage(driver, WINNER, level=Level.GUIDED)
    deal_until(driver, settling)
    assert driver.sees("Seat 1, Blackjack wager: pay $35")
    stage(driver, WINNER)
    deal_until(driver, "call")
    assert "20" not in [label.text for label in driver.screen.felt.scene.labels]
    deal_until(driver, settling)
    assert not driver.sees("pay $35")


def test_an_audition_hides_figures_and_feedback_and_asks_before_leaving(driver):
    screen = sit_down(driver, "triple-luck", level=Level.AUDITION, duties=PAYOUTS, hides_amounts=True)
    deal_until(driver, "call")
    assert not [label for label in screen.felt.scene.labels if label.tone == "plain"]
    driver.press("2", "9")
    assert not screen.corrections
    assert not driver.sees("×")
    driver.press("escape", "escape")
    assert driver.screen is screen
    driver.press("escape", "l")
    assert driver.sees("Not passed yet")
    assert [sitting.passed for sitting in sittings_of(driver.app.records, driver.app.trainee.id, level="audition")] == [
        False
    ]


def test_an_audition_ends_by_its_clock_with_a_verdict(driver):
    screen = sit_down(driver, "high-card-flush", level=Level.AUDITION, players=2)
    while driver.screen is screen:
        driver.tick(1.8)
        if driver.screen is screen and screen.dealing.due:
            by_keys(driver, right_move(screen))
    assert driver.sees("You passed the audition")
    assert screen.sitting.stopwatch.seconds >= 15 * 60
    assert sittings_of(driver.app.records, driver.app.trainee.id, level="audition")[0].passed


def test_the_debrief_counts_money_and_lets_an_error_be_tried_again(driver):
    stage(driver, WINNER, duties=PAYOUTS)
    driver.press("5", "0", "return", "space", "escape")
    assert isinstance(driver.screen, Debrief)
    assert "Money errors\n1\n$15 overpaid" in driver.text
    assert driver.sees("An audition with 3 players asks for 52")
    driver.click("Try error 1 again")
    driver.settle()
    assert [str(card) for card in driver.screen.round.seats[1].cards] == ["Ks", "Qd"]
    driver.press("x")
    assert driver.sees("You took it")
    driver.press("space", "3", "5", "return")
    assert driver.sees("That is right")
    driver.press("space")
    assert driver.sees("Corrected")


def test_every_kind_of_error_can_be_seen_and_set_up_again(driver):
    screen, random = sit_down(driver, "triple-luck-every-wager", seed=3, players=2), Random(2)
    while screen.sitting.score.rounds < 3:
        if random.random() < 0.5 and screen.dealing.due and not screen.corrections:
            by_keys(driver, right_move(screen))
        driver.press(random.choice([*"cuxbsoekvp", "space", "space", "left", "left"]))
    driver.press("escape")
    kept = screen.sitting.score.kept
    assert {each.error.kind for each in kept} == {"money", "rule", "procedure"}
    for number in range(1, len(kept) + 1, 2):
        driver.click(f"See error {number}")
        assert driver.sees(kept[number - 1].error.kind.label)
        driver.press("escape")
        driver.click(f"Try error {number} again")
        while not driver.screen.is_solved:
            driver.settle()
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
    [sitting] = sittings_of(app.records, app.trainee.id)
    assert (sitting.tries, sitting.rounds) == (sum(each.asked for each in screen.sitting.score.groups.values()), 2)
    assert app.records.meters.amounts(screen.sitting.table) == list(screen.round.opening_meters) != [42800_00]


def test_a_dealt_round_is_saved_as_a_file_that_replays(driver):
    stage(driver, WINNER, duties=PAYOUTS)
    driver.press("3", "5", "return", "f3")
    [path] = (driver.app.home / "rounds").iterdir()
    [noted] = read_rounds(path, driver.app.library)
    assert replay(noted).net(1) == 35_00
    assert (noted.duties, noted.dealt) == (PAYOUTS, ("pay 1 blackjack 35", "clear"))
    assert Marker.of(noted).is_finished


def test_the_set_up_is_remembered_and_always_leaves_a_duty(driver):
    driver.click("Deal Triple Luck")
    driver.press("s")
    driver.click("Level: Practice")
    driver.click("Players: 5")
    for group in GAME_GROUPS:
        driver.click(group.label)
    assert driver.sees("Keep at least one duty.")
    driver.press("return")
    setup = driver.screen.sitting.setup
    assert (setup.level, setup.players, setup.duties) == (Level.PRACTICE, 5, PAYOUTS)
