"""High Card Flush, by the numbers of its approved rules."""

import pytest

from game.rules.high_card_flush import order_by_dice
from game.rules.round_records import Replay
from tests.support.rounds import nets, noted, noted_from, played, refusal, seat, story

TABLE = "game: high-card-flush"
RAISED = "ante: 10, raise: 10"
DEALER = "Qd 8d 4d 2s 3s 2c 3c"
THREE, FOUR = "Ah 9h 5h 7s 8s 7c 8c", "7h 6h 4h 2h Ks Kc Kd"
FIVE, SIX, SEVEN = "Jh 9h 7h 5h 3h Ks Kc", "Kh Jh 9h 7h 5h 3h Kc", "Kh Jh 9h 7h 5h 3h 2h"


@pytest.mark.parametrize(
    ("dealer", "cards", "ante", "raised"),
    [
        pytest.param(DEALER, FOUR, 10, 10, id="1 and 4a more cards beat higher cards"),
        pytest.param(DEALER, "Qh 9h 2h 7s 8s 7c 8c", 10, 10, id="1 the second card decides"),
        pytest.param(DEALER, "Qh 8h 3h 7s 8s 7c 8c", -10, -10, id="1 and 4b the last card decides"),
        pytest.param(DEALER, "Jh Th 9h As Ks Ac Kc", -10, -10, id="1 a straight flush counts for nothing"),
        pytest.param(DEALER, "5h 4h 2h Ks 5s 4s Ac", 10, 10, id="1 the better of two flushes plays"),
        pytest.param(DEALER, "Qh 8h 4h As Ks Ac Kc", 0, 0, id="4c a tie, whatever the other cards"),
        pytest.param("8d 7d 6d As Ks Ac Kc", "2h 3h 2s 3s 2c 3c 2d", 10, 0, id="3 eight high does not qualify"),
        pytest.param("Ad Kd As Ks Ac Kc Qh", FOUR.replace("K", "J"), 10, 0, id="3 two cards do not qualify"),
        pytest.param("9d 3d 2d As Ks Ac Kc", THREE, 10, 10, id="3 nine high qualifies"),
        pytest.param("5d 4d 3d 2d As Ks Ac", THREE, -10, -10, id="3 any four cards qualify"),
    ],
)
def test_rule(dealer, cards, ante, raised):
    assert nets(played(TABLE, dealer, seat(RAISED, cards))) == {"ante": ante, "raise": raised}


def test_rule_1_every_hand_is_seven_cards():
    assert "6 of the 7" in refusal(TABLE, DEALER, seat(RAISED, THREE[:-3]))


def test_rule_2_a_fold_loses_the_ante_even_if_the_dealer_does_not_qualify():
    assert nets(played(TABLE, "8d 7d 6d As Ks Ac Kc", seat("ante: 10", THREE))) == {"ante": -10}


@pytest.mark.parametrize(("cards", "most"), [(THREE, 10), (FOUR, 10), (FIVE, 20), (SIX, 30), (SEVEN, 30)])
def test_rule_2_a_raise_is_from_the_ante_to_what_the_flush_allows(cards, most):
    for amount in (10, (10 + most) / 2, most):
        assert nets(played(TABLE, DEALER, seat(f"ante: 10, raise: {amount}", cards)))["raise"] == amount
    assert f"limit of ${most}" in refusal(TABLE, DEALER, seat(f"ante: 10, raise: {most + 1}", cards))
    assert "minimum of $10" in refusal(TABLE, DEALER, seat("ante: 10, raise: 9", cards))


def test_a_raise_is_held_to_the_table_maximum():
    assert "$400, the table maximum" in refusal(TABLE, DEALER, seat("ante: 200, raise: 600", SIX))


@pytest.mark.parametrize(
    ("cards", "net"),
    [
        ("Ah 2h 3h 9s Js 9c Jc", 7),
        ("Ah Kh Qh 9s Js 9c Jc", 7),
        ("Kh Ah 2h 9s Js 9c Jc", -1),
        ("Kh Jh 9h 2h 5s 6s 7s", 7),
        ("4h 5h 6h 7h 9s Ts Js", 60),
    ],
)
def test_a_straight_flush_is_in_any_suit_with_the_ace_at_either_end_and_is_paid_on_a_fold(cards, net):
    assert nets(played("high-card-flush", DEALER, seat("ante: 10, straight-flush: 1", cards)))["straight-flush"] == net


def test_the_order_of_the_dealers_steps():
    every_bet = f"{RAISED}, flush: 1, straight-flush: 1, jackpot-1: 1"
    seats = (
        seat(every_bet, "Ah Kh Qh Jh 4s 4c 5c"),
        seat("ante: 10, flush: 1", "2h 3h 5s 6s 6c 7c 2d"),
        seat("ante: 10", "4h 5h 7s 8s 8c 9c 3d"),
    )
    assert ", ".join(story(noted("high-card-flush", DEALER, *seats))) == (
        "CloseBets, LockSensors, Shuffle, Deal 1, Deal 2, Deal 3, Deal 0, take 3 ante, ClearCards 3, take 2 ante, "
        "TurnOver 0, SetFlush, CallQualifier, TurnOver 2, take 2 flush, TurnOver 1, CheckRaise 1, "
        "pay 1 raise, pay 1 ante, pay 1 flush, pay 1 straight-flush, pay 1 jackpot-1, ClearCards None"
    )


@pytest.mark.parametrize(
    ("dealing", "dice", "order"),
    [
        ("dice-clockwise", (1, 1, 1), [2, 3, 4, 5, 6, 0, 1]),
        ("dice-clockwise", (2, 2, 4), [0, 1, 2, 3, 4, 5, 6]),
        ("dice-clockwise", (6, 6, 2), [6, 0, 1, 2, 3, 4, 5]),
        ("dice-counterclockwise", (1, 1, 1), [5, 4, 3, 2, 1, 0, 6]),
        ("dice-counterclockwise", (5, 5, 5), [0, 6, 5, 4, 3, 2, 1]),
        ("dice-counterclockwise", (6, 6, 6), [4, 3, 2, 1, 0, 6, 5]),
    ],
)
def test_appendix_d_the_dice_count_from_the_dealer_and_open_seats_are_dealt_too(dealing, dice, order):
    assert order_by_dice(dealing, dice) == order
    table = f"{{{TABLE}, rules: {{dealing: {dealing}}}}}"
    told = story(noted_from(f"table: {table}\ndice: {list(dice)}\ndealer: {DEALER}\nseats: [{seat(RAISED, FOUR)}]"))
    assert told[2:10] == ["RollDice", *(f"Deal {place}" for place in order)]
    assert told[10:15] == [f"ClearCards {place}" for place in (6, 5, 4, 3, 2)]


def test_spare_cards_in_a_round_by_the_dice_are_only_a_warning():
    replay = Replay(noted("high-card-flush-dice", DEALER, seat(RAISED, f"{FOUR} As Ac Ad Js Jc")))
    assert nets(replay.finish()) == {"raise": 10, "ante": 10}
    assert replay.warnings() == ["seat 1 never drew As Ac Ad Js Jc"]
