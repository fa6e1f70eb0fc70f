"""The felt: what it shows, and that a crowded one stays readable."""

from itertools import combinations

import pytest

from game.rules.duty_groups import DutyGroup
from game.ui.art.cards import ASPECT
from game.ui.felt.pieces import CardPiece, ChipPiece
from game.ui.kit.box import Box
from tests.support.dealer import by_keys, deal_until, right_move, sit_down, stage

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


def index_of(piece):
    """The corner of a card that holds its rank and suit."""
    card = Box.around(piece.at, piece.height * ASPECT, piece.height)
    return Box(card.x, card.y, card.w * 0.35, card.h * 0.5)


def touch(one, other):
    shared = one.overlap(other)
    return shared.w > 0.5 and shared.h > 0.5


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
    for under, over in combinations(cards, 2):
        assert not touch(index_of(under), Box.around(over.at, over.height * ASPECT, over.height))
    for card in cards:
        assert felt.geometry.box.holds(card.at)
        assert not any(touch(index_of(card), placards) for placards in felt.geometry.placard_boxes)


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


def test_a_payout_is_set_beside_its_wager_and_then_both_go_home(driver):
    driver.app.settings.speed = "normal"
    text = "{table: triple-luck, dealer: 9c 9d, seats: [{bets: {blackjack: 35}, cards: Ks Qd, plays: [stand]}]}"
    screen = stage(driver, text)
    deal_until(driver, lambda duty: duty.settlement)
    by_keys(driver, right_move(screen))
    driver.wait(0.5)
    stake, payout = (piece for piece in screen.felt.scene.pieces if isinstance(piece, ChipPiece))
    assert (stake.amount, payout.amount, payout.at[1]) == (35_00, 35_00, stake.at[1])
    assert abs(payout.at[0] - stake.at[0]) < stake.diameter
    driver.settle()
    assert not any(isinstance(piece, ChipPiece) for piece in screen.felt.scene.pieces)
    assert driver.sees("paid $35")


def test_hidden_cards_stay_hidden_and_a_flush_is_set_apart(driver):
    text = """
        table: high-card-flush
        dealer: Kd 4c 8d 2s 5d Jh 7c
        seats: [{bets: {ante: 10, raise: 10}, cards: 9s Ah 7s 2d 5s Qc 3s}]
    """
    felt = stage(driver, text).felt
    deal_until(driver, "turn")
    assert [piece.card for piece in felt.scene.pieces if isinstance(piece, CardPiece)] == [None] * 14
    deal_until(driver, lambda duty: duty.settlement)
    seats = [piece for piece in felt.scene.pieces if isinstance(piece, CardPiece) and piece.key[0] == 1]
    assert [str(piece.card) for piece in seats if piece.at[1] == seats[0].at[1]] == ["9s", "7s", "5s", "3s"]


@pytest.mark.parametrize("turned", [False, True])
def test_each_attack_has_its_own_label_from_either_side(driver, turned):
    driver.app.settings.deal_from_players_side = turned
    seat = "{bets: {first-attack: 25, third-attack: 10}, cards: Ks Qd, plays: [stand]}"
    felt = stage(driver, f"{{table: triple-attack, dealer: 9c 9d, seats: [{seat}]}}", duties=PAYOUTS).felt
    labels = {label.text: label.at[0] for label in felt.scene.labels}
    assert (labels["$25"], labels["$10"]) == tuple(
        felt.geometry.spot(1, f"{n}-attack").centre[0] for n in ("first", "third")
    )
