"""A full shift and its short lessons, from Deal's setup."""

import pytest

from game.rules.cash_events import BUYS_IN
from game.rules.duty_groups import DutyGroup
from game.rules.job_parts import FULL_SHIFT
from game.training.dealing import sitting
from game.training.dealing.sitting import SHIFT_ROUNDS, DealSitting, Level, RareHands, Setup
from game.training.path import LESSON
from game.ui.felt.cloth import limits_line
from game.ui.kit import lettering, theme
from tests.support.dealer import by_keys, by_mouse, deal_rounds, deal_until, right_move, sit_down, stage
from tests.support.lessons import lesson_of
from tests.support.marking import round_of
from tests.support.records import sittings_of
from tests.support.rounds import table_from


def open_setup(driver, game):
    app = driver.app
    app.routes.deal_setup(app, app.table(game), "practice")
    driver.tick()


@pytest.mark.parametrize(("game", "make"), [("triple-luck", by_keys), ("triple-attack", by_mouse)])
def test_a_full_shift_is_dealt_debriefed_and_stored_as_one(driver, game, make):
    open_setup(driver, game)
    driver.click_each("Full shift", "Start")
    deal_rounds(driver, 1, make)
    driver.press("escape")
    assert driver.sees("Leave the shift?")
    driver.click("Leave")
    assert driver.sees('Calling "shuffle"')
    assert driver.sees("a full shift")
    [stored] = sittings_of(driver.app.records, driver.app.trainee.id)
    assert stored.summary["full_shift"]


@pytest.mark.parametrize("game", ["triple-luck", "high-card-flush"])
def test_the_lesson_on_calls_is_no_stage_of_the_path(driver, game):
    open_setup(driver, game)
    driver.click_each("Short lessons…", "Calls to the floor")
    lesson = lesson_of(driver)
    for _ in lesson.course.parts:
        driver.settle()
        driver.click("Deal it")
        driver.settle()
        while not lesson.is_scene_done:
            by_keys(driver, right_move(lesson))
            driver.settle()
        assert driver.sees("No errors.")
        assert any(str(move).startswith("say") for move in lesson.dealing.progress.moves)
        driver.press("space")
    reached = driver.app.records.milestones.reached(driver.app.trainee.id, game)
    assert f"{LESSON}/calls/checks-play" in reached
    assert LESSON not in reached


def test_escape_goes_back_to_where_a_lesson_was_chosen_and_keeps_a_part_that_ended_in_a_correction(driver):
    open_setup(driver, "high-card-flush")
    driver.click_each("Short lessons…", "Calls to the floor")
    lesson = lesson_of(driver)
    driver.settle()
    driver.click("Deal it")
    by_keys(driver, lesson.scene.duties[-1].move)
    assert (len(lesson.corrections), lesson.course.done) == (1, set())
    driver.press("escape")
    assert all(map(driver.sees, (f"{theme.TICK}\n1 of 1 part done", "0 of 4 parts done")))
    driver.press("escape")
    driver.click("Take the lesson")
    driver.settle()
    driver.press("escape")
    assert driver.sees("Deal: High Card Flush")


@pytest.mark.parametrize(
    ("bet", "more", "aside"),
    [
        (150, "parts: [calls]", 'The floor heard "checks play".'),
        (150, "parts: [calls]\nevents: [seat 1 was called before at start]", "Once is enough for a player."),
        (10, "parts: [cash]\nevents: [seat 1 asks to color up at card 1]", "Then it waits for the floor's approval."),
        (10, "parts: [cheats]\nevents: [seat 1 puts out blackjack at bets]", "which is no cheat"),
    ],
)
@pytest.mark.parametrize("level", [Level.GUIDED, Level.PRACTICE])
def test_only_the_guide_explains_what_asks_for_no_move(driver, level, bet, more, aside):
    stage(driver, round_of("triple-luck", "9c 9d", f"blackjack: {bet} | Ks 9d | stand", more=more), level=level)
    deal_until(driver, "card 1")
    assert driver.sees(aside) == (level is Level.GUIDED)
    deal_until(driver, "call")
    assert not driver.sees("The guide says")


def test_a_shift_says_how_long_it_is_and_ends_by_itself(driver, monkeypatch):
    open_setup(driver, "high-card-flush")
    assert driver.sees("12 rounds, with at least one of each")
    monkeypatch.setattr(sitting, "SHIFT_ROUNDS", 2)
    driver.click_each("Full shift", "Start")
    deal_rounds(driver, 1, by_keys)
    driver.settle()
    assert driver.sees("Full shift, round 2 of 2")
    deal_rounds(driver, 1, by_keys)
    driver.settle()
    assert all(map(driver.sees, ("Debrief", "2 of 2")))


@pytest.mark.parametrize(
    ("game", "players"), [("triple-luck", 1), ("triple-attack", 3), ("split-to-double", 2), ("high-card-flush", 6)]
)
def test_a_shift_brings_every_part(game, players):
    setup = Setup(players=players, rare_hands=RareHands.OFTEN, parts=FULL_SHIFT)
    shift, groups = DealSitting(table_from(game), setup, 1, lambda: 0.0), set()
    seated, moves = {}, set()
    for _ in range(SHIFT_ROUNDS):
        asked = filter(shift.dealing.progress.is_required, shift.dealing.progress.script)
        groups |= {duty.group for duty in asked if str(duty.move) != "say shuffle"}
        record = shift.dealing.record
        staked = {seat.number: sum(seat.bets.values()) for seat in record.seats}
        bought = {each.seat: sum(each.amounts) for each in record.events if each.kind is BUYS_IN}
        assert all(bought[seat] >= staked[seat] for seat in staked.keys() - (seated or staked).keys())
        seated = staked
        for move in shift.dealing.marker.faultless_moves:
            moves.add(str(move))
            shift.make(move)
        while shift.dealing.can_advance:
            shift.advance()
        shift.next_round()
    assert shift.is_at_its_end
    assert groups >= {part.group for part in FULL_SHIFT}
    assert {"tap tokes", "drop tokes"} < moves


def test_the_guide_is_turned_off_and_on_and_what_it_showed_earns_nothing(driver):
    screen = sit_down(driver, "triple-luck", level=Level.GUIDED)
    deal_until(driver, "card")
    steps = [("Guide off", False, 0), ("", False, 1), ("Guide on", True, 0), ("", True, 0)]
    for switch, is_guided, earned in steps:
        driver.click_each(*filter(None, [switch]))
        assert (driver.sees("Your move"), driver.sees("Guided")) == (not is_guided, is_guided)
        before = screen.sitting.score.groups[DutyGroup.DEALING].right
        by_keys(driver, right_move(screen))
        assert screen.sitting.score.groups[DutyGroup.DEALING].right - before == earned


def test_a_key_that_hurries_the_table_into_the_next_round_is_no_move_there(driver):
    driver.app.settings.speed = "normal"
    screen = sit_down(driver, "triple-luck", duties=frozenset([DutyGroup.BETS]))
    first = screen.dealing
    while first.progress.undone[1:]:
        driver.settle()
        assert not driver.sees("click the shoe")
        by_keys(driver, right_move(screen))
    driver.wait(0.7)
    with driver.hurried():
        driver.press("space")
    assert screen.dealing is not first
    assert screen.dealing.progress.moves == []


def test_the_guide_has_an_open_menu_closed_first(driver):
    sit_down(driver, "triple-luck", level=Level.GUIDED, parts=FULL_SHIFT)
    deal_until(driver, "no more bets")
    for opener in "[]":
        driver.press(opener)
        assert (driver.sees("Close the menu first"), driver.sees("Press N")) == (True, False)
        driver.press("escape")
        assert driver.sees("Press N")


def test_the_felt_of_a_shift_has_the_rooms_thresholds(driver):
    table = table_from("triple-luck")
    assert 'checks play over $100 · say "change" for cash from $100' in limits_line(table.with_parts(*FULL_SHIFT))
    assert limits_line(table).endswith("floor if a bet wins over $1,000")
    for entry in driver.app.library.tables:
        line = limits_line(entry.table.with_parts(*FULL_SHIFT))
        assert lettering.fitted(line, 12, "semibold", 470)[0] == line


def test_the_short_lessons_open_from_a_games_lesson(driver):
    driver.app.routes.lesson(driver.app, driver.app.table("triple-luck"))
    driver.settle()
    driver.click_each("All parts", "Short lessons for a full shift…", "Tokes")
    driver.settle()
    assert driver.sees("The pointer then slides to its toke")


def test_an_amount_entered_at_a_buy_in_is_sent_to_the_menus(driver):
    more = "parts: [cash]\nevents: [seat 1 buys in with 20 20 20 at start]"
    stage(driver, round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 9d | stand", more=more))
    deal_until(driver, "count")
    driver.press("6", "0", "return")
    assert driver.sees("To call an amount, open Say.")
    driver.press("[", "a")
    assert driver.screen.dealing.record.dealt[-1] == "count 60"


def test_a_color_up_in_mid_deal_is_said_to_wait(driver):
    more = "parts: [cash]\nevents: [seat 1 asks to color up at card 2]"
    stage(driver, round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 9d | stand", more=more))
    deal_until(driver, "call")
    assert driver.sees("Deal on: that waits until the layout is cleared.")


def test_after_split_aces_the_hand_that_is_due_is_lit(driver):
    screen = stage(driver, round_of("triple-attack", "9c 9d", "first-attack: 10 | As Ad 5h 4d | split, stand, stand"))
    due = deal_until(driver, "call 6/16")
    assert screen.controls.pointer.spot.hand == due.hand == 0


@pytest.mark.parametrize("from_players_side", [False, True])
def test_a_stand_is_shown_beside_its_own_hand_of_a_split(driver, from_players_side):
    driver.app.settings.deal_from_players_side = from_players_side
    screen = stage(driver, round_of("triple-luck", "9c 9d", "blackjack: 10 | 8s 8d Kh Qd | split, stand, stand"))
    deal_until(driver, lambda due: due.hand == 1)
    scene = screen.felt.scene
    [(name, box)] = scene.signals
    first, second = (abs(scene.hands[1, hand].centre[0] - box.centre[0]) for hand in (0, 1))
    assert (name, first < second) == ("stand", True)


def test_a_hand_at_the_ante_leaves_the_raise_spot(driver):
    seats = "ante: 10, raise: 10 | 2h 3h 4h 5h 9s 9d Kc", "ante: 10 | 2s 3s 4d 5d 9h Tc Qc"
    more = "parts: [cheats]\nevents: [seat 1 puts out ante at bets]"
    screen = stage(driver, round_of("high-card-flush", "9c 5c 2c 8d 6d Jh Qs", *seats, more=more))
    driver.settle()
    scene = screen.felt.scene
    assert scene.props
    assert sum(ring.wager == "raise" for ring in scene.rings) == 6
