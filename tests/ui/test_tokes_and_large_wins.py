"""Tokes, a large win and an aggregate limit in the window."""

from dataclasses import replace
from random import Random
from textwrap import dedent

import pytest

from game.rules.job_parts import JobPart
from game.rules.tokes import followed
from game.tables.round_files import parse_round
from game.training.dealing.sitting import Level
from game.training.slips import Slip
from game.ui.felt.pieces import ChipPiece
from game.ui.screens.desk.table_editor import TableEditor
from tests.support.crowds import covered, crowded_round, overlap, things_on
from tests.support.dealer import by_keys, by_mouse, deal_until, moves_by_keys, right_move, sit_down, stage
from tests.support.marking import round_of
from tests.support.misdeals import NO_CARDS, OVERDRAWN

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
        seen |= set(filter(driver.sees, ("Toke →", "All wins $50,000", "Aggregate limit $20,000", "Tapped")))
        make(driver, right_move(screen)) if dealing.due else driver.tick(0.1)
        assert not screen.corrections
    assert len(seen) == 4
    assert {"toke take 1", "toke pay 2 2", "pay 2 straight-flush 4000", "now 1 5000"} < set(dealing.record.dealt)


def test_the_guide_says_what_to_press_and_a_click_taps_and_drops(driver):
    screen = stage(driver, SHARED, level=Level.GUIDED)
    dealing = screen.dealing
    deal_until(driver, "toke pay")
    assert all(map(driver.sees, ("Seat 2, toke", "Press S (Size in)")))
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


@pytest.mark.parametrize("duties", ["payouts, tokes, large-wins", "tokes"])
@pytest.mark.parametrize("way", ["keys", "buttons", "felt", "More"])
def test_a_toke_is_pointed_at_and_settled_as_any_wager_is(driver, duties, way):
    screen = stage(driver, SHARED.replace("payouts, tokes, large-wins", duties))
    dealing, (lost, won) = screen.dealing, (f"Felt: seat {seat} toke on ante 0" for seat in (1, 2))
    ways = {
        "keys": (lambda: driver.press("2", "return"), lambda: driver.press("x")),
        "buttons": (lambda: driver.click("Size in"), lambda: driver.click("Take")),
        "felt": (lambda: driver.click_each("1 chip", "1 chip", won), lambda: driver.drag(lost, "Felt: Take")),
        "More": (lambda: driver.press("]", "2", "i"), lambda: driver.press("]", "j")),
    }
    for seat, toke, move, settle in zip(
        (1, 2), (lost, won), ("toke take 1", "toke pay 2 2"), ways[way][::-1], strict=True
    ):
        deal_until(driver, move)
        driver.click(toke)
        assert driver.sees(f"Seat {seat}, toke")
        assert screen.felt.scene.wagers[screen.controls.pointer.spot_in_hand] == driver.control(toke).box
        settle()
        assert (move in dealing.record.dealt, dealing.marker.findings.errors) == (True, [])


def test_a_toke_on_a_dead_hand_takes_no_move(driver):
    record = parse_round(dedent(NO_CARDS), driver.app.library)
    seats = replace(record.seats[0], tokes={"first-attack": 1_00}), *record.seats[1:]
    record = replace(record, table=record.table.with_parts(JobPart.TOKES, JobPart.MISDEALS), seats=seats)
    dealing = sit_down(driver, "triple-attack", rounds=[record]).dealing
    deal_until(driver, "floor")
    before = dealing.record.dealt
    driver.click_each("Felt: seat 1 toke on first-attack 0", "Take")
    assert (driver.sees("No cards decide that toke."), dealing.record.dealt) == (True, before)


@pytest.mark.parametrize("from_players_side", [False, True])
@pytest.mark.parametrize("game", ["triple-luck", "triple-attack", "split-to-double", "high-card-flush"])
def test_each_toke_is_next_to_its_own_bet_and_covers_nothing(driver, game, from_players_side):
    driver.app.settings.deal_from_players_side = from_players_side
    table = driver.app.table(game).with_parts(JobPart.TOKES)
    record = crowded_round(table, Random(0))
    spots = [wager for wager in table.opening_spots if wager not in table.sensors]
    seats = (replace(seat, tokes={each: 1_00 for each in spots if each in seat.bets}) for seat in record.seats)
    screen = sit_down(driver, game, rounds=[replace(record, seats=tuple(seats))])
    deal_until(driver, "card")
    scene = screen.felt.scene
    assert len(scene.props) > len(record.seats)
    assert not [*covered(screen.felt)]
    for toke, box in scene.props:
        bet = scene.wagers[followed(toke.where, toke.beside)]
        [name] = [label.text for label in scene.labels if box.holds(label.at)]
        assert not any(overlap(box, other) for other, *_ in things_on(screen.felt) if not box.holds(other.centre))
        assert box.y == bet.y
        assert {"Toke →": bet.x - box.right, "← Toke": box.x - bet.right}[name] == pytest.approx(0, abs=8)


def test_a_guide_too_long_for_the_panel_is_cut_short_and_opens_whole(driver):
    stage(driver, SHARED, level=Level.GUIDED)
    deal_until(driver, "pay 1 straight-flush")
    assert (driver.sees("Type 16,000"), driver.sees("over the aggregate limit")) == (True, False)
    driver.click("Read it all")
    assert driver.sees("over the aggregate limit")
    driver.press("return")
    deal_until(driver, "now")
    assert driver.sees("Type 5,000, then press Enter (Pay).")
    assert "Read it all" not in driver.names
    dealing = driver.screen.dealing
    driver.press(*"5000", "return")
    assert "now 1 5000" in dealing.record.dealt


TWO_PRIZES = """
    table:
      game: high-card-flush
      wagers: {flush: PT-FLT-HCF-FB-01, straight-flush: PT-FLT-HCF-SF-01}
    parts: [large-wins]
    duties: [payouts, tokes, large-wins]
    dealer: 9c 5c 2c 9d 4d Jh Qs
    seats:
      - {bets: {ante: 10, flush: 25, straight-flush: 5}, cards: 2s 3s 4s 5s 6s 7s 8s}
      - {bets: {ante: 10}, tokes: {ante: 2}, cards: 2h 3d 4h 5d 6c 7c Kd}
"""


def test_the_felt_names_each_prize_that_waits_and_a_move_finds_the_only_toke_or_prize(driver):
    screen = stage(driver, TWO_PRIZES)
    deal_until(driver, "toke take 2")
    screen.controls.pointer.point_at_seat(1)
    driver.click_each("More", "Take toke")
    deal_until(driver, "now")
    moves_by_keys(driver, "pay 1 straight-flush 40000")
    driver.settle()
    assert all(map(driver.sees, ("Flush\nHow much now?", "Straight Flush\nHow much now?")))
    screen.controls.pointer.lift()
    driver.press("]", *"6000", "n")
    driver.settle()
    assert all(map(driver.sees, ("of seat 1's Flush prize", "$6,000 now\n$1,500 by check", "How much now?")))
    assert not [*covered(screen.felt)]
    driver.press("space")
    assert "$40,000 Straight Flush prize" in screen.corrections[0].headline
    assert len(screen.dealing.marker.findings.errors) == 1
    driver.press("escape")
    assert driver.sees("Now or by check, for each prize\n1 of 2")
    driver.click("Try error 1 again")
    driver.press("]", *"5000", "n")
    assert driver.screen.is_solved


def test_with_several_tokes_a_move_at_none_of_them_is_no_move(driver):
    screen = stage(driver, SHARED, parts=frozenset([JobPart.TOKES]))
    deal_until(driver, "toke")
    before = screen.dealing.record.dealt
    screen.controls.pointer.seat = 3
    driver.click_each("More", "Take toke")
    assert (driver.sees("Point at seat 1 or seat 2 first."), screen.dealing.record.dealt) == (True, before)


TOKED = """
    table: {game: high-card-flush, wagers: {straight-flush: PT-FLT-HCF-SF-01}}
    parts: [tokes]
    duties: [payouts, tokes, procedure]
    dealer: 9c 5c 2c 9d 4d Jh Qs
    seats:
      - {bets: {ante: 10, raise: 10, straight-flush: 5}, tokes: {ante: 2}, cards: 2h 4h 9h Kh 6c 7s Kd}
"""


def test_the_pointer_takes_a_toke_right_after_its_own_wager(driver):
    screen = stage(driver, TOKED)
    deal_until(driver, "size 1 raise")
    driver.click("Felt: seat 1 ante 0")
    for key, name in (("down", "toke"), ("down", "Straight Flush"), ("up", "toke"), ("up", "Ante"), ("up", "Raise")):
        driver.press(key)
        assert driver.sees(f"Seat 1, {name}")
    driver.press("s", "s", "s")
    assert driver.sees("A winning toke stays down until the layout is cleared.")
    driver.press("x")
    assert screen.dealing.record.dealt[-3:] == ("size 1 ante", "toke pay 1 2", "take 1 straight-flush")
    assert not screen.dealing.marker.findings.errors


def test_clear_warns_once_of_a_toke(driver):
    errors = stage(driver, TOKED).dealing.marker.findings.errors
    deal_until(driver, "toke pay")
    moves_by_keys(driver, "take 1 straight-flush")
    driver.press("c")
    assert (driver.sees("a toke is not settled yet"), errors) == (True, [])
    driver.press("c")
    assert [error.verdict.slip for error in errors] == [Slip.MISSED_TOKE]


def test_the_guide_has_no_note_while_the_floor_speaks(driver):
    record = parse_round(dedent(NO_CARDS), driver.app.library)
    seats = replace(record.seats[0], tokes={"first-attack": 1_00}), *record.seats[1:]
    record = replace(record, table=record.table.with_parts(JobPart.TOKES, JobPart.MISDEALS), seats=seats)
    screen = sit_down(driver, "triple-attack", rounds=[record], level=Level.GUIDED)
    deal_until(driver, lambda due: driver.sees("A toke is a bet"))
    deal_until(driver, "floor")
    by_keys(driver, right_move(screen))
    driver.settle()
    assert (driver.sees("The floor says"), driver.sees("The guide says")) == (True, False)


@pytest.mark.parametrize(("first", "second"), [("5000", "2500"), ("7500", "5000")])
def test_pay_gives_both_amounts_and_only_the_part_paid_now_is_in_chips(driver, first, second):
    screen = stage(driver, TWO_PRIZES)
    deal_until(driver, "pay 1 flush")
    moves_by_keys(driver, f"pay 1 flush {first}")
    driver.settle()
    assert not driver.sees("$2,500")
    assert driver.sees("or the check's amount") == (first == "5000")
    assert driver.sees("No chips have gone out for seat 1's Flush prize") == (first == "7500")
    assert chips_paid(screen) == 0
    driver.press(*second, "return")
    driver.settle()
    assert (screen.dealing.marker.findings.errors, chips_paid(screen)) == ([], 5000_00)
    assert driver.sees("$5,000 now\n$2,500 by check")
    moves_by_keys(driver, "pay 1 straight-flush 300")
    driver.settle()
    assert driver.sees("Whole prize: $40,000")


def chips_paid(screen):
    """On wins over $5,000."""
    large = (piece for piece in screen.felt.scene.pieces if isinstance(piece, ChipPiece) and piece.amount > 5000_00)
    return sum(chip.value for piece in large for pile in piece.piles.piles for chip in pile)


def test_a_missed_misdeal_is_tried_again_to_the_end_of_its_ruling(driver):
    screen = stage(driver, OVERDRAWN, level=Level.GUIDED)
    deal_until(driver, "floor")
    driver.press("ctrl+g")
    driver.wait(1.5)
    moves_by_keys(driver, "call 20")
    assert len(screen.dealing.marker.findings.errors) == 1
    driver.press("escape")
    assert driver.sees("Partly guided")
    driver.click("Try error 1 again")
    driver.wait(1.5)
    driver.press("f")
    driver.settle()
    assert (driver.screen.is_solved, driver.sees("Your 18 stands")) == (False, True)
    driver.press("z")
    assert driver.screen.is_solved


def test_after_the_whole_prize_pay_takes_any_lawful_part(driver):
    screen = stage(driver, TWO_PRIZES)
    deal_until(driver, "pay 1 flush")
    moves_by_keys(driver, "pay 1 flush 6000")
    assert driver.sees("Your amount was read as the whole prize")
    driver.press("space")
    driver.settle()
    driver.press("x")
    assert driver.sees("Enter the part that is paid now")
    driver.press(*"6000", "return")
    driver.settle()
    assert driver.sees("$6,000 now\n$1,500 by check")
    assert len(screen.dealing.marker.findings.errors) == 1
    assert screen.controls.pointer.spot.wager == "straight-flush"


def test_a_cheat_is_named_though_the_same_call_covers_a_large_win(driver):
    seat = "blackjack: 10, lucky-ladies: 25 | Qh Qh | stand"
    more = "parts: [cheats]\nevents: [seat 1 caps blackjack with 5 at card 4]"
    screen = stage(driver, round_of("triple-luck, wagers: {lucky-ladies: PT-FLT-LL-03}", "9c 9d", seat, more=more))
    deal_until(driver, "floor")
    driver.press("f")
    driver.settle()
    assert [str(duty.move) for duty in screen.dealing.progress.done].count("floor") == 2
    assert driver.sees("Caught")
    assert driver.sees("The floor says")
