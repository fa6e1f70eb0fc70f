"""A move goes where it was aimed, looking is never a move, and nothing on the screen leads into an error."""

from random import Random

import pytest

from game.rules.duty_groups import DutyGroup
from game.rules.games import GAMES
from game.rules.settlements import Spot
from game.training.dealing.sitting import Level, RareHands
from game.ui.felt.pieces import CardPiece, ChipPiece
from tests.support.dealer import by_keys, deal_rounds, deal_until, moves_by_keys, right_move, sit_down, stage
from tests.support.marking import round_of

LADIES = (
    "triple-luck, wagers: {lucky-ladies: PT-FLT-LL-03}, jackpots: [{paytable: PT-BJS-LL-32, type: house, meter: 9000}]"
)
THREE = round_of(
    "triple-luck",
    "9c 9d",
    "blackjack: 10 | Ks Qd | stand",
    "blackjack: 15 | Qs 8h | stand",
    "blackjack: 20 | Jd 7h | stand",
)
SIDES = round_of(
    LADIES,
    "9c 9d",
    "blackjack: 10, lucky-ladies: 5, jackpot-1: 1 | Ks 7d | stand",
    "blackjack: 10, lucky-ladies: 2, jackpot-1: 1 | Qs Js | stand",
)
SOFT = round_of("triple-luck", "9c 9d", "blackjack: 10 | As 6d | stand", "blackjack: 10 | 4s 3d Kc | hit, stand")


def errors(screen):
    return [error.kind for error in screen.dealing.marker.findings.errors]


def moves(screen):
    return list(map(str, screen.dealing.progress.moves))


def totals(screen):
    return [label.text for label in screen.felt.scene.labels if label.text.isdigit() and label.tone != "print"]


def chips_on(screen, seat):
    screen.refresh()
    pieces = screen.felt.scene.pieces
    return [
        each.amount for each in pieces if isinstance(each, ChipPiece) and each.spot.seat == seat and not each.is_payout
    ]


@pytest.mark.parametrize("game", GAMES)
def test_the_controls_stay_in_their_places_all_round(driver, game):
    def layout():
        return [(each.name, each.box, each.keys) for each in driver.app.frame.controls if each.box.y > 580]

    def look_and_make(driver, move):
        assert layout() == first
        by_keys(driver, move)

    sit_down(driver, game, rare_hands=RareHands.ALWAYS)
    first = layout()
    deal_rounds(driver, 2, look_and_make)


def test_forgetting_lock_in_an_audition_is_one_error(driver):
    screen = stage(driver, SIDES, level=Level.AUDITION)
    driver.press(*"nqwdqwd")
    deal_rounds(driver, 1, by_keys)
    assert dict(screen.sitting.score.errors) == {"procedure": 1}


def test_a_seat_can_be_skipped_in_play(driver):
    hands = "Ks Qd | stand", "4s 3d Kc | hit, stand", "Js 2d | stand"
    screen = stage(driver, round_of("triple-luck", "9c 9d", *(f"blackjack: 10 | {hand}" for hand in hands)))
    deal_until(driver, "call")
    driver.press("2", "0", "1", "2")
    assert errors(screen) == ["rule"]
    assert driver.sees("You skipped seat 2.")


@pytest.mark.parametrize("keys", ["7/17", "/17", "/7"])
def test_a_finished_total_needs_no_enter(driver, keys):
    screen = stage(driver, SOFT)
    deal_until(driver, "call")
    driver.press(*keys, "7", "w", "1", "7")
    assert (moves(screen)[-4:], errors(screen)) == (["call 7/17", "call 7", "card 2", "call 17"], [])


@pytest.mark.parametrize("then", ["return", "w"])
def test_the_low_half_of_a_soft_total_is_a_call_once_nothing_follows_it(driver, then):
    screen = stage(driver, SOFT)
    deal_until(driver, "call")
    driver.press("7")
    assert not errors(screen)
    driver.press(then)
    assert (moves(screen)[-1], errors(screen)) == ("call 7", ["procedure"])


def test_digits_before_the_cards_are_out_are_no_move(driver):
    screen = stage(driver, THREE)
    driver.press("n", "1", "2", "3", "4")
    assert moves(screen) == ["no more bets"]
    assert driver.sees("Q to Y")


def test_looking_is_never_a_move(driver):
    screen = stage(driver, SIDES, level=Level.AUDITION, hides_amounts=True)
    driver.click_each("Felt: seat 1 lucky-ladies 0", "Felt: seat 2 blackjack 0", "Felt: seat 1")
    driver.press("left", "down", "right")
    assert moves(screen) == []
    assert "Lucky Ladies" in driver.app.frame.texts
    assert driver.app.frame.texts.count("$10") == 1  # on the jackpot's placard, and on no stack


def test_a_total_can_be_called_after_looking_at_a_wager(driver):
    screen = stage(driver, THREE)
    deal_until(driver, "call")
    driver.click("Felt: seat 3 blackjack 0")
    driver.press("2", "0")
    assert (moves(screen)[-1], errors(screen)) == ("call 20", [])


def test_a_payout_that_is_typed_before_pointing_is_kept_and_is_no_call(driver):
    screen = stage(driver, SIDES)
    deal_until(driver, "pay 2 lucky-ladies")
    driver.press("1", "8", "return")
    assert driver.sees("Point at a wager first")
    driver.click("Felt: seat 2 lucky-ladies 0")
    driver.press("return")
    assert (moves(screen)[-1], errors(screen)) == ("pay 2 lucky-ladies 18", [])


def test_the_pointer_stops_at_every_lit_sensor_and_never_leaves_its_seat(driver):
    screen = stage(driver, SIDES)
    pointer = screen.controls.pointer
    deal_until(driver, "pay 2 lucky-ladies")
    driver.press("left", "1", "8", "return")
    assert pointer.spot == Spot(2, "jackpot-1")
    driver.press("1", "0", "return")
    assert (pointer.seat, pointer.spot) == (2, None)
    driver.press("left", "x")
    assert pointer.spot == Spot(1, "jackpot-1")
    driver.press("1", "7")
    assert (moves(screen)[-1], errors(screen)) == ("call 17", [])


@pytest.mark.parametrize(
    "table", ["triple-attack", "split-to-double-two-sensors", "triple-luck-every-wager", "high-card-flush"]
)
def test_whatever_wager_the_pointer_goes_to_by_itself_may_be_settled(driver, table):
    def obey(driver, move):
        pointer = screen.controls.pointer
        wager, due = pointer.wager, screen.dealing.due
        if wager and wager.move and pointer.is_on_chips and not pointer.is_placed and due.settlement:
            if not wager.settlement.needs_floor(wager.table):
                move = wager.move
            obeyed.append(move)
        by_keys(driver, move)

    screen, obeyed = sit_down(driver, table, players=4, rare_hands=RareHands.ALWAYS), []
    deal_rounds(driver, 5, obey)
    assert len(obeyed) > 5
    assert screen.sitting.score.clean_rounds == 5


def test_after_an_error_of_order_a_move_goes_where_it_was_aimed(driver):
    screen = stage(driver, THREE)
    deal_until(driver, "take 3")
    moves_by_keys(driver, "size 1 blackjack")
    assert driver.sees("Out of order: you skipped seat 3's Blackjack wager")
    driver.press("space")
    moves_by_keys(driver, "take 3 blackjack")
    assert driver.sees("passed this wager earlier. That counts as one out-of-order error")
    assert not screen.corrections  # the move that puts it right is not the one that is blamed
    driver.click("Felt: seat 2 blackjack 0")
    driver.press("p")
    assert (moves(screen)[-1], errors(screen)) == ("push 2 blackjack", ["procedure"])


def test_a_slip_of_the_finger_does_not_clear_a_table_full_of_wagers(driver):
    screen = stage(driver, THREE)
    deal_until(driver, "take 3")
    driver.press("left", "c")
    assert (moves(screen)[-1], errors(screen)) == ("call 18", [])
    driver.press("c")
    assert errors(screen) == ["money"] * 3


def test_a_click_where_a_settled_wager_was_never_reaches_another(driver):
    seat = "blackjack: 10, blackjack-or-bust: 10 | 6s 5d 9h | double 10"
    screen = stage(driver, round_of("split-to-double", "9c 9d", seat), level=Level.AUDITION)
    deal_until(driver, "take 1 blackjack-or-bust")
    for _ in range(2):
        driver.click_each("Felt: seat 1 blackjack 0", "Size in")
    assert driver.sees("Seat 1, Blackjack wager is already settled.")
    driver.click_each("Felt: seat 1 blackjack-or-bust 0", "Take")
    assert errors(screen) == []
    assert "Half" not in driver.names


def test_after_refusing_the_wrong_seat_the_pointer_is_on_the_right_one(driver):
    bets = "blackjack: 10 | Ks 9d | stand", "blackjack: 400 | As Kh | | blackjack: 425"
    screen = stage(driver, round_of("triple-luck", "9c 9d", *bets))
    driver.click_each("Felt: seat 1", "Refuse", "Go on", "Refuse")
    assert (moves(screen), errors(screen)) == (["refuse 1", "refuse 2"], ["rule"])
    driver.settle()
    assert driver.sees("Betting is open")


def test_enter_after_a_total_is_no_complaint_and_a_total_is_called_over_a_blackjack(driver):
    screen = stage(driver, round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 4d | stand", "blackjack: 30 | As Kh"))
    deal_until(driver, "call")
    driver.click("Felt: seat 2 blackjack 0")
    driver.press("1", "4", "return")
    assert (moves(screen)[-1], errors(screen)) == ("call 14", [])
    assert not driver.sees("not a move")


def test_a_wager_that_is_passed_over_stays_on_the_felt_with_its_cards(driver):
    screen = stage(
        driver, round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 6d Qd | hit", "blackjack: 15 | Qs 8h | stand")
    )
    deal_until(driver, "take 1")
    moves_by_keys(driver, "call 18, turn dealer")
    driver.settle()
    assert chips_on(screen, 1) == [10_00]
    assert sum(isinstance(each, CardPiece) and each.key[0] == 1 for each in screen.felt.scene.pieces) == 3


def test_attacks_can_be_paid_one_stack_at_a_time(driver):
    screen = stage(driver, round_of("triple-attack", "9c 9d", "first-attack: 17.50, third-attack: 7 | Ks Qh | stand"))
    deal_until(driver, "pay")
    driver.press("left", *"17.50", "return")
    assert chips_on(screen, 1) == [7_00]
    driver.press("7", "return", "c")
    driver.settle()
    assert (screen.sitting.score.rounds, screen.sitting.score.clean_rounds) == (1, 1)


def test_a_progressive_prize_stays_on_its_meter_until_it_is_paid(driver):
    jackpot = "paytable: PT-BJS-TA-JP-01, type: progressive, meter: 9999.80, seed: 5000, increment: 0.2"
    table = f"triple-attack, jackpots: [{{{jackpot}}}]"
    stage(driver, round_of(table, "Ks Ad", "first-attack: 10 | 9s 7d", "first-attack: 10, jackpot-1: 1 | Qh Qh"))
    deal_until(driver, "take 2")
    moves_by_keys(driver, "floor, take 2 attack, take 1 attack")
    driver.settle()
    assert driver.sees("$10,000")


def test_a_hand_that_is_passed_over_stays_face_down(driver):
    hands = "ante: 10, raise: 10 | Ah Jh 5h 2c 3d 9c Js", "ante: 10, raise: 10 | Kc Jc 8c 6c 3c 5s 9d"
    screen = stage(driver, round_of("high-card-flush", "Ks 9s 4s 2d 3h 7c 8d", *hands))
    deal_until(driver, "turn 2")
    moves_by_keys(driver, "turn 1")
    driver.settle()
    driver.press("space")
    driver.look()
    shown = {each.key[0] for each in screen.felt.scene.pieces if isinstance(each, CardPiece) and each.card}
    assert shown == {0, 1}


def test_a_wager_is_not_settled_blind_while_the_automatic_dealer_waits(driver):
    screen = stage(driver, SIDES, duties=frozenset([DutyGroup.ORDER, DutyGroup.PAYOUTS]))
    driver.click("Felt: seat 1 blackjack 0")
    driver.press("x")
    assert driver.sees("do not decide that wager yet")
    assert moves(screen) == []


def test_a_total_is_hidden_until_it_is_called(driver):
    screen = stage(driver, THREE)
    deal_until(driver, "call 18")
    assert totals(screen) == ["20"]


def test_a_split_pair_that_is_paired_again_must_be_called_again(driver):
    seat = "{bets: {blackjack: 10}, cards: 8s 8d 8d Kc, plays: [split, stand, stand]}"
    screen = stage(driver, f"{{table: {{game: triple-luck}}, dealer: 9c 9d, seats: [{seat}]}}")
    deal_until(driver, "split")
    assert totals(screen) == ["16"]
    moves_by_keys(driver, "split 1, card 1")
    assert totals(screen) == []


@pytest.mark.parametrize(
    ("typed", "move"), [("82.5", "pay 1 blackjack 82.50"), ("8", "call 8"), ("9", "pay 1 blackjack 9")]
)
def test_a_hand_left_on_a_wager_does_not_make_the_next_total_a_mispay(driver, typed, move):
    seats = "{bets: {blackjack: 55}, cards: As Kd}, {bets: {blackjack: 10}, cards: 5s 3d Kc, plays: [hit, stand]}"
    screen = stage(driver, f"{{table: {{game: triple-luck}}, dealer: 9c 9d, seats: [{seats}]}}", level=Level.AUDITION)
    deal_until(driver, "pay 1 blackjack 82.50")
    driver.press(*typed, "return")
    assert moves(screen)[-1] == move


def test_the_first_two_cards_are_named_for_a_side_wager_that_outlasts_a_split(driver):
    plays = "[split, split, stand, stand, stand]"
    seat = f"{{bets: {{first-attack: 10, double-match-down: 5}}, cards: 8s 8d 8h Kc Qc Jc, plays: {plays}}}"
    stage(driver, f"{{table: triple-attack, dealer: 9c 8d, seats: [{seat}]}}", level=Level.AUDITION)
    deal_until(driver, lambda duty: duty.settlement)
    driver.click("Felt: seat 1 double-match-down 0")
    assert driver.sees("Seat 1's first two cards were 8♠ 8♦")


def test_the_guide_does_not_let_go_on_skip_a_duty(driver):
    screen = stage(driver, THREE, level=Level.GUIDED, duties=frozenset([DutyGroup.PAYOUTS, DutyGroup.CALLS]))
    deal_until(driver, "call")
    driver.press("space")
    assert moves(screen) == []
    assert driver.sees("Type 20")


def test_a_correction_calls_for_no_floor(driver):
    screen = stage(driver, THREE)
    driver.press("q")
    assert screen.corrections
    assert "floor" not in driver.text.rpartition("Procedure error")[2]


@pytest.mark.parametrize("game", GAMES)
def test_the_guide_shows_keys_that_deal_the_round(driver, game):
    caps = {"Enter": "return", "Space": "space"}
    screen = sit_down(driver, game, seed=Random(game).randrange(99), level=Level.GUIDED, rare_hands=RareHands.ALWAYS)
    while screen.sitting.score.rounds < 3:
        driver.settle()
        [how] = [text for text in driver.app.frame.texts if text.startswith(("Press ", "Type ")) and text[5] != "a"]
        words = how.removesuffix(".").split()
        typed = words[1].removesuffix(",").replace(",", "") if words[0] == "Type" else ""
        cap = words[[word.lower() for word in words].index("press") + 1] if "ress" in how else ""
        driver.press(*typed, *filter(None, [caps.get(cap, cap.lower())]))
        assert not screen.corrections
    assert screen.sitting.score.clean_rounds == 3


def test_a_hint_shows_one_move_and_is_not_counted_as_skill(driver):
    screen = stage(driver, THREE)
    deal_until(driver, "take 3")
    driver.press("f12")
    assert driver.sees("Seat 3, Blackjack wager: take")
    by_keys(driver, right_move(screen))
    assert not driver.sees("Seat 2, Blackjack wager: push")
    assert DutyGroup.PAYOUTS not in screen.sitting.score.groups


@pytest.mark.parametrize("level", [Level.GUIDED, Level.PRACTICE])
def test_clear_takes_the_finished_hand_though_the_next_seat_is_asking(driver, level):
    seats = "blackjack: 10 | Ks 6d Qh | hit", "blackjack: 15 | 5s 6h 9h | double"
    screen = stage(driver, round_of("triple-luck", "9c 9d", *seats), level=level)
    deal_until(driver, "clear 1")
    driver.press("1", "1")
    driver.settle()
    assert driver.sees("Press C (Clear)") == (level is Level.GUIDED)
    driver.press("c")
    assert not screen.corrections
    assert str(screen.dealing.progress.moves[-1]) == "clear 1"
