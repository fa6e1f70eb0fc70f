"""Dealing with the mouse or a finger: the shoe, the rack and the discards, by clicks and by drags."""

import pytest

from game.rules.duty_groups import DutyGroup
from game.rules.games import GAMES
from game.training.dealing.sitting import Level, RareHands
from game.training.duties.settle import PAY
from tests.support.dealer import JACKPOT, build, by_keys, by_mouse, deal_rounds, deal_until, sit_down, stage

THREE = """
    table: {game: triple-luck}
    dealer: Kc 9d
    seats:
      - {bets: {blackjack: 35}, cards: As Qd}
      - {bets: {blackjack: 10}, cards: Js 9h, plays: [stand]}
      - {bets: {blackjack: 15}, cards: Qs 6h Kd, plays: [hit]}
      - {bets: {blackjack: 20}, cards: Ts Th, plays: [stand]}
"""


def moves(screen):
    return [str(move) for move in screen.dealing.progress.moves]


def bet(seat):
    return f"Felt: seat {seat} blackjack 0"


@pytest.mark.parametrize("game", GAMES)
def test_four_moves_in_five_are_made_on_the_felt(driver, game):
    screen, on_the_felt = sit_down(driver, game, seed=3, rare_hands=RareHands.SOMETIMES), []

    def make(driver, move):
        by_mouse(driver, move)
        on_the_felt.append(screen.felt.geometry.box.holds(driver.app.attention.pointer))

    deal_rounds(driver, 6, make)
    assert screen.sitting.score.clean_rounds == 6
    assert sum(on_the_felt) / len(on_the_felt) >= 0.8


@pytest.mark.parametrize("turned", [False, True])
def test_a_round_is_dealt_by_dragging(driver, turned):
    driver.app.settings.deal_from_players_side = turned
    screen = stage(driver, THREE)
    driver.click("No more bets")
    for place in ("seat 1", "seat 2", "seat 3", "seat 4", "dealer") * 2:
        driver.drag("Felt: shoe", f"Felt: {place}")
    driver.click_each("Felt: Check", "Blackjack")
    for chip in ("25", "25", "2½"):
        driver.drag(f"{chip} chip", bet(1))
    assert moves(screen)[-1] == "call blackjack"
    driver.click(bet(1))
    driver.drag("Felt: card 1 1", "Felt: discards")
    driver.click_each("Felt: call 19", "Felt: call 16")
    driver.drag("Felt: shoe", bet(3))
    driver.click("Bust")
    driver.drag(bet(3), "25 chip")
    driver.click_each("Felt: call 20", "Felt: Turn over", "Felt: call 19")
    driver.drag("Felt: Size in", bet(4))
    geometry = screen.felt.geometry
    driver.drag(bet(2), (geometry.home(2), geometry.turned(0, 8)[1]))
    dealing = screen.dealing
    driver.drag("Felt: card 2 1", "Felt: discards")
    assert ", ".join(map(str, dealing.progress.moves[11:])) == (
        "peek, call blackjack, pay 1 blackjack 52.50, clear 1, call 19, call 16, card 3, call bust, take 3 blackjack, "
        "call 20, turn dealer, call 19, size 4 blackjack, push 2 blackjack, clear"
    )
    assert screen.sitting.score.clean_rounds == 1


def test_the_shoe_is_shuffled_and_burned_on_the_felt(driver):
    screen = sit_down(driver, "triple-luck")
    driver.drag("Felt: discards", "Felt: shoe")
    driver.click_each("Felt: shoe", "Felt: discards")
    assert moves(screen) == ["shuffle", "burn"]


def test_the_hand_goes_back_to_the_shoe_only_for_the_opening_cards(driver):
    screen = stage(driver, THREE)
    driver.click_each("No more bets", "Felt: shoe", *[*map(bet, (1, 2, 3, 4)), "Felt: dealer"] * 2)
    assert len(moves(screen)) == 11
    driver.click_each(bet(2), "Felt: seat 3", "Felt: card 4 1", "Felt: dealer")
    assert len(moves(screen)) == 11


def test_the_shoe_may_be_clicked_before_every_card(driver):
    screen = stage(driver, THREE)
    driver.click("No more bets")
    for place in ("seat 1", "seat 2", "seat 3"):
        driver.click_each("Felt: shoe", f"Felt: {place}")
    assert moves(screen)[1:] == ["card 1", "card 2", "card 3"]
    driver.click_each("Felt: shoe", "Felt: shoe", "Felt: seat 4")  # drawn, and put back
    assert len(moves(screen)) == 4


def test_a_bet_can_be_counted_between_two_cards(driver):
    screen = stage(driver, THREE, duties=frozenset([DutyGroup.DEALING]))
    driver.click_each("Felt: shoe", "Felt: seat 1", bet(4), "Felt: shoe", bet(3), "Felt: seat 2")
    assert moves(screen) == ["card 1", "card 2"]


@pytest.mark.parametrize("dragged", [bet(1), "Felt: chips in hand"])
def test_a_payout_that_is_dragged_back_to_the_rack_takes_nothing(driver, dragged):
    screen = stage(driver, THREE)
    deal_until(driver, "pay 1")
    made = moves(screen)
    driver.click_each("25 chip", "5 chip", "Felt: chips in hand")
    assert screen.controls.panel.amount.chips == [25_00, 5_00]
    driver.drag(dragged, "5 chip")
    assert (moves(screen), screen.controls.panel.amount.chips) == (made, [])


def test_chips_handed_back_refuse_a_play_and_a_card_drawn_aside_splits(driver):
    seats = (
        "{bets: {blackjack: 10}, cards: 3s Qd, plays: [try split, stand]}, "
        "{bets: {blackjack: 10}, cards: 8s 8d Kc Kd, plays: [split, stand, stand]}"
    )
    screen = stage(driver, f"{{table: {{game: triple-luck}}, dealer: 9c 9d, seats: [{seats}]}}")
    deal_until(driver, "refuse 1")
    geometry = screen.felt.geometry
    driver.drag(bet(1), (geometry.home(1), geometry.turned(0, 8)[1]))
    deal_until(driver, "split 2")
    driver.drag("Felt: card 2 1", (geometry.home(2) + 85, driver.control("Felt: card 2 1").box.centre[1]))
    assert [move for move in moves(screen) if move in ("refuse 1", "split 2")] == ["refuse 1", "split 2"]
    assert not screen.dealing.marker.findings.errors


@pytest.mark.parametrize("table", ["triple-attack", "split-to-double", "triple-luck", "high-card-flush"])
def test_a_bet_stays_under_the_mouse_while_its_payout_is_built(driver, table):
    screen, stayed = sit_down(driver, table, seed=5, rare_hands=RareHands.ALWAYS), []

    def make(driver, move):
        wager = screen.dealing.marker.payouts.wager_named_by(move)
        if wager and move.verb is PAY and wager.spot.wager not in wager.table.sensors:
            name = "Felt: seat {} {} {}".format(*wager.spot)
            driver.look()
            stack = next(piece for piece in screen.felt.scene.pieces if getattr(piece, "spot", None) == wager.spot)
            driver.click_at(stack.box.centre)
            build(driver, move.amount)
            stayed.append(driver.app.frame.control_at(stack.box.centre).name == name)
            driver.press("delete")
        by_keys(driver, move)

    deal_rounds(driver, 6, make)
    assert len(stayed) >= 3
    assert all(stayed)


def test_a_bet_stays_put_beside_one_that_was_just_taken(driver):
    seat = "{seat: 3, bets: {blackjack: 10, triple-luck: 5, lucky-ladies: 5}, cards: 6s 7d, plays: [stand]}"
    stage(driver, f"{{table: triple-luck, dealer: 8c 9d, seats: [{seat}]}}")
    deal_until(driver, lambda duty: duty.settlement)
    place = driver.control("Felt: seat 3 triple-luck 0").box.centre
    driver.click_each("Felt: seat 3 lucky-ladies 0", "Felt: Take", "100 chip", "25 chip", "25 chip")
    driver.click_at(place)
    assert moves(driver.screen)[-1] == "pay 3 triple-luck 150"


def test_an_audition_shows_the_payout_that_was_made_and_not_the_right_one(driver):
    screen = stage(driver, THREE, level=Level.AUDITION)
    deal_until(driver, "pay 1")
    driver.click_each("25 chip", "25 chip")
    driver.drag("Felt: chips in hand", bet(1))
    driver.look()
    assert [piece.amount for piece in screen.felt.scene.pieces if getattr(piece, "is_payout", False)] == [50_00]


def test_a_payout_that_is_built_waits_for_the_floor(driver):
    screen = stage(driver, JACKPOT)
    deal_until(driver, "floor")
    driver.click_each("Felt: seat 1 jackpot-1 0", "Felt: Size in", "1K chip", "Floor")
    assert (moves(screen)[-1], screen.controls.panel.amount.chips) == ("floor", [1000_00])
    assert not screen.dealing.marker.findings.errors


def test_the_guide_does_not_light_a_button_that_is_aimed_at_the_wrong_wager(driver):
    stage(driver, THREE, level=Level.GUIDED)
    deal_until(driver, "take 3")
    assert driver.sees("Press X (Take)")
    driver.click(bet(4))
    assert not driver.sees("Press X")
    assert driver.sees("First click that wager")


@pytest.mark.parametrize("plays", ["double", "try double 20, double"])
def test_chips_that_come_with_a_signal_are_named_alike_whether_or_not_it_is_legal(driver, plays):
    seat = f"{{bets: {{blackjack: 10}}, cards: 6s 5d Kc, plays: [{plays}]}}"
    stage(driver, f"{{table: {{game: triple-luck}}, dealer: 9c 9d, seats: [{seat}]}}")
    deal_until(driver, lambda duty: duty.signal)
    assert "Put out" in driver.look().texts
    assert "Double" not in driver.look().texts


def test_a_surrender_that_is_passed_over_stays_in_view(driver):
    seat = "{bets: {blackjack: 10}, cards: Ts 5d, plays: [surrender]}"
    table = "{game: triple-luck, rules: {surrender: true}}"
    screen = stage(driver, f"{{table: {table}, dealer: 9c 9d, seats: [{seat}]}}", level=Level.AUDITION)
    deal_until(driver, "half 1")
    driver.click("Felt: Turn over")
    driver.settle()
    assert [name for name, _ in screen.felt.scene.signals] == ["surrender"]


def test_what_is_let_go_in_the_middle_of_nowhere_is_no_move(driver):
    screen = stage(driver, THREE)
    deal_until(driver, "take 3")
    made, nowhere = moves(screen), screen.felt.geometry.placard_boxes[0].centre
    for name in ("Felt: shoe", bet(3), "5 chip", "Felt: Size in", "Felt: card 3 2", "Felt: discards"):
        driver.drag(name, nowhere)
    assert moves(screen) == made
    assert not screen.controls.panel.amount


def test_chips_that_lie_beside_one_bet_are_not_paid_by_looking_at_another(driver):
    screen = stage(driver, THREE)
    deal_until(driver, "pay 1")
    made = moves(screen)
    driver.click_each("25 chip", "25 chip", "2½ chip", bet(2), bet(1))
    assert moves(screen) == made
    driver.click(bet(1))
    assert moves(screen)[-1] == "pay 1 blackjack 52.50"


@pytest.mark.parametrize("first", ["Felt: soft", "Felt: call 7"])
def test_a_soft_total_is_called_from_the_felt(driver, first):
    seat = "{bets: {blackjack: 10}, cards: As 6d, plays: [stand]}"
    screen = stage(driver, f"{{table: {{game: triple-luck}}, dealer: 9c 9d, seats: [{seat}]}}")
    deal_until(driver, "call")
    driver.click_each(first, "Felt: call 7/17")
    assert (moves(screen)[-1], screen.dealing.marker.findings.errors) == ("call 7/17", [])
    assert "Felt: call 18" in driver.names


def test_with_chips_only_the_digits_are_chips_and_still_call_totals(driver):
    screen = stage(driver, THREE, chips_only=True)
    deal_until(driver, "pay 1")
    driver.press("5", "5", "3")  # green, green, pink
    assert screen.controls.panel.amount.chips == [25_00, 25_00, 2_50]
    driver.press("return", "1", "9", "1", "6")
    assert moves(screen)[-3:] == ["pay 1 blackjack 52.50", "call 19", "call 16"]


def test_with_chips_only_a_typed_payout_is_turned_away_and_not_marked(driver):
    screen = stage(driver, THREE, chips_only=True)
    deal_until(driver, "pay 1")
    made = moves(screen)
    driver.press("0", ".", "return")
    assert moves(screen) == made
    assert not screen.controls.panel.amount


@pytest.mark.parametrize(("greens", "paid"), [(3, "1234.56"), (2, "1209.50")])
def test_odd_cents_are_added_only_to_the_right_chips(driver, greens, paid):
    screen = stage(driver, JACKPOT, level=Level.AUDITION, chips_only=True)
    deal_until(driver, "pay 1 jackpot-1 1234.56")
    chips = ["1K", "100", *["25"] * (greens + 2), "5", "1", "1", "2½"]
    driver.click_each("Felt: seat 1 jackpot-1 0", *(f"{chip} chip" for chip in chips), "Pay")
    assert moves(screen)[-1] == f"pay 1 jackpot-1 {paid}"


def test_hidden_amounts_hide_the_sum_of_the_chips_in_hand_too(driver):
    stage(driver, THREE, hides_amounts=True)
    deal_until(driver, "pay 1")
    driver.click_each("25 chip", "25 chip", "2½ chip")
    assert not driver.sees("$52.50")
    assert not driver.sees("$35")
