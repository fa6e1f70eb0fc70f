"""The felt: what it shows, and that a crowded one stays readable."""

from dataclasses import replace
from itertools import combinations

import pytest

from game.rules.duty_groups import DutyGroup
from game.rules.settlements import Spot
from game.training.dealing.sitting import Level
from game.ui.felt.pieces import CardPiece, ChipPiece
from tests.support.crowds import covered
from tests.support.dealer import deal_until, sit_down, stage

PAYOUTS = frozenset([DutyGroup.PAYOUTS])


def split_seats(hands_at_each_seat):
    """Every hand is split from a pair, and every other one is doubled."""
    seats = []
    for rank, hands in zip("234678", hands_at_each_seat, strict=False):
        cards, plays = [rank + "shdc"[number % 4] for number in range(hands)], ["split"] * (hands - 1)
        for number in range(hands):
            suit = "shdc"[(number + int(rank)) % 4]
            cards += [f"{'K' if number % 2 else '5'}{suit}"] + [f"A{suit}"] * (number % 2 == 0)
            plays.append("stand" if number % 2 else "double 105")
        seats.append(f"{{bets: {{blackjack: 35, blackjack-or-bust: 35}}, cards: {' '.join(cards)}, plays: {plays}}}")
    return f"{{table: split-to-double-two-sensors, dealer: 9h Ts, seats: [{', '.join(seats)}]}}"


@pytest.mark.parametrize("size", [(1280, 720), (1280, 1024), (2560, 1080), (3840, 2160)])
@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("hands", [(4, 4, 4, 4, 4, 4), (8, 2, 8)])
def test_every_index_of_a_crowded_table_is_in_view(driver, size, turned, hands):
    driver.resize(size)
    driver.app.settings.deal_from_players_side = turned
    felt = stage(driver, split_seats(hands), duties=PAYOUTS).felt
    cards = [piece for piece in felt.scene.pieces if isinstance(piece, CardPiece)]
    assert len(cards) == 2 + sum(hands) * 5 // 2
    assert min(card.height for card in cards) >= 38
    assert not list(covered(felt))


def test_a_felt_has_just_the_spots_and_paytables_of_its_table(driver):
    felt = sit_down(driver, "triple-luck-double-deck").felt
    assert set(felt.geometry.spots) == {"blackjack", "triple-luck", "lucky-ladies", "21+3-xtreme"}
    assert driver.sees("Suited 6-7-8")
    assert not driver.sees("Suited 7-7-7")
    assert not driver.sees("PROGRESSIVE")


def test_a_jackpot_display_has_its_suit_its_multiplied_prizes_and_its_notice(driver):
    table = sit_down(driver, "split-to-double-two-sensors").sitting.table
    assert driver.sees("LUCKY LADIES HOUSE · $5 · ♣")
    assert "$1,250\nQ♥Q♥" in driver.text
    assert driver.sees(table.jackpot_notice)
    assert not driver.app.frame.cut_short


def test_paytables_that_do_not_fit_can_be_turned_to(driver):
    sit_down(driver, "triple-luck-every-wager")
    seen = driver.text
    for _ in range(2):
        driver.press("f4")
        seen += driver.text
    assert all(title in seen for title in ("TRIPLE LUCK", "LUCKY LADIES", "21+3 CLASSIC", "TOP 3", "BUST BONUS"))


def chips_of(felt, seat):
    pieces = (piece for piece in felt.scene.pieces if isinstance(piece, ChipPiece) and piece.spot.seat == seat)
    return sorted(pieces, key=lambda piece: piece.at[0])


def colours(piece):
    return [f"{len(pile)} {pile[0].colour}" if len(set(pile)) == 1 else "mixed" for pile in piece.piles.piles]


DOUBLED = """
    table: split-to-double
    dealer: 6h Qs 9d
    seats:
      - {bets: {blackjack: 10, blackjack-or-bust: 10}, cards: Kh 9s, plays: [stand]}
      - {bets: {blackjack: 63, blackjack-or-bust: 63}, cards: 6c 5d 9h, plays: [double 252]}
"""


def test_a_mixed_bet_is_broken_down_where_it_stands_and_large_enough_to_count(driver):
    driver.resize((1366, 768))
    felt = stage(driver, DOUBLED, hides_amounts=True).felt
    before, _ = chips_of(felt, 2)
    driver.click("Felt: seat 2 blackjack 0")
    driver.look()
    after, _ = chips_of(felt, 2)
    assert (colours(before), colours(after)) == (["mixed"], ["2 green", "2 red", "3 white"])
    assert after.box.holds(before.box.centre)
    assert after.piles.diameter * driver.app.scale >= 40


def test_one_action_sizes_into_each_stack_and_the_payout_lies_there_until_the_seat_is_done(driver):
    driver.app.settings.speed = "normal"
    screen = stage(driver, DOUBLED)
    deal_until(driver, lambda duty: duty.settlement and duty.place == 2)
    driver.click_each("Felt: seat 2 blackjack 0", "Felt: Size in")
    driver.wait(5)
    double, its_payout, bet, payout, _ = chips_of(screen.felt, 2)
    assert (bet.amount, double.amount) == (63_00, 252_00)
    assert (payout.piles, its_payout.piles) == (bet.piles, double.piles)
    assert (payout.box.x, payout.at[1]) == pytest.approx((bet.box.right, bet.at[1]))
    driver.click("Felt: Size in")
    driver.wait(5)
    assert sum(piece.amount for piece in chips_of(screen.felt, 2) if piece.is_payout) == 378_00
    driver.click_each("Felt: seat 1 blackjack 0", "Felt: Size in")
    driver.settle()
    assert not chips_of(screen.felt, 2)
    assert driver.sees("paid $315")


@pytest.mark.parametrize("turned", [False, True])
def test_every_double_card_lies_sideways_once_it_is_dealt(driver, turned):
    driver.app.settings.deal_from_players_side = turned
    screen = stage(driver, split_seats((4,)))

    def sideways():
        return [str(card.card) for card in screen.felt.scene.cards_at(1) if card.sideways]

    deal_until(driver, lambda duty: duty.signal and duty.shows_cards)
    assert sideways() == []
    deal_until(driver, "turn")
    assert sorted(sideways()) == ["Ad", "As"]


def test_the_up_card_the_sensors_and_covered_spots_are_named(driver):
    seat = "{bets: {blackjack: 10, bust-bonus: 5, jackpot-2: 1}, cards: Ks Qd, plays: [stand]}"
    felt = stage(driver, f"{{table: triple-luck-every-wager, dealer: 9c 8d, seats: [{seat}]}}", duties=PAYOUTS).felt
    deal_until(driver, lambda duty: duty.settlement and duty.settlement.wager == "blackjack")
    labels = {label.text: label.at for label in reversed(felt.scene.labels)}
    up_card = felt.scene.cards_at(0)[0]
    assert (str(up_card.card), up_card.at[0]) == ("9c", pytest.approx(labels["▲ up-card"][0], abs=8))
    assert felt.scene.wagers[Spot(1, "bust-bonus")].holds(labels["Bonus"])
    assert felt.scene.seats[1].holds(labels["21+3"])
    assert felt.scene.seats[1].holds(labels["Lucky Ladies"])


def test_a_seventh_and_an_eighth_side_wager_stay_in_their_seat(driver):
    geometry = sit_down(driver, "triple-luck-every-wager").felt.geometry
    table = geometry.table
    for more in (("suited-royals",), ("suited-royals", "triple-match")):
        game = replace(table.game, side_wagers=(*table.game.side_wagers, *more))
        wagers = {**table.wagers, **dict.fromkeys(more, table.wagers["lucky-ladies"])}
        wider = replace(geometry, table=replace(table, game=game, wagers=wagers))
        spots = [wider.spot(seat, wager) for seat in range(1, 7) for wager in wider.spots]
        assert len(spots) == 6 * (9 + len(more))
        assert not any(one.touches(other) for one, other in combinations(spots, 2))


def test_notices_and_tips_keep_off_the_felt(driver):
    felt = stage(driver, DOUBLED).felt
    before = [stroke for stroke in driver.app.frame.strokes if stroke[1][1] < felt.geometry.box.bottom]
    driver.press("f3")
    assert driver.sees("There is no finished round to save yet.")
    assert [stroke for stroke in driver.app.frame.strokes if stroke[1][1] < felt.geometry.box.bottom] == before


FLUSH = """
    table: high-card-flush
    dealer: Kd 4c 8d 2s 5d Jh 7c
    seats: [{bets: {ante: 10, raise: 10, flush: 5}, cards: 9s Ah 7s 2d 5s Qc 3s}]
"""


def top_row(felt):
    cards = felt.scene.cards_at(1)
    return " ".join(str(card.card) for card in cards if card.at[1] == cards[0].at[1])


def test_a_hand_arrives_unsorted_and_the_trainee_sets_it(driver):
    screen = stage(driver, FLUSH)
    deal_until(driver, "turn")
    assert [piece.card for piece in screen.felt.scene.pieces if isinstance(piece, CardPiece)] == [None] * 14
    deal_until(driver, lambda duty: duty.settlement)
    assert top_row(screen.felt) == "9s Ah 7s 2d 5s Qc 3s"
    made = len(screen.dealing.progress.moves)
    driver.press("f6")
    driver.look()
    assert len(top_row(screen.felt).split()) == 1
    driver.click(f"Felt: card 1 {[str(card.card) for card in screen.felt.scene.cards_at(1)].index('7s')}")
    driver.look()
    assert top_row(screen.felt) == "9s 7s 5s 3s"
    assert len(screen.dealing.progress.moves) == made


@pytest.mark.parametrize("level", Level)
def test_no_label_names_a_hand_while_a_wager_depends_on_reading_it(driver, level):
    screen = stage(driver, FLUSH, level=level)
    deal_until(driver, lambda duty: duty.settlement)
    assert (top_row(screen.felt) == "9s 7s 5s 3s") == (level is Level.GUIDED)
    for wager in ("raise", "ante", "flush"):
        deal_until(driver, lambda duty, wager=wager: duty.settlement.wager == wager)
        named = [label.text for label in screen.felt.scene.labels if "-card flush" in label.text]
        assert named == ["3-card flush"] * (wager == "flush" and level is not Level.AUDITION)  # the dealer's own


@pytest.mark.parametrize("turned", [False, True])
def test_each_attack_has_its_own_label_from_either_side(driver, turned):
    driver.app.settings.deal_from_players_side = turned
    seat = "{bets: {first-attack: 25, third-attack: 10}, cards: Ks Qd, plays: [stand]}"
    felt = stage(driver, f"{{table: triple-attack, dealer: 9c 9d, seats: [{seat}]}}", duties=PAYOUTS).felt
    labels = {label.text: label.at[0] for label in felt.scene.labels}
    assert (labels["$25"], labels["$10"]) == tuple(
        felt.geometry.spot(1, f"{n}-attack").centre[0] for n in ("first", "third")
    )
