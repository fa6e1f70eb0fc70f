"""Split to Double Blackjack, by the numbers of its approved rules."""

import pytest

from tests.support.rounds import nets, noted, played, refusal, seat, story

TABLE = "game: split-to-double"
BETS = "blackjack: 20, blackjack-or-bust: 20"


def both(dealer, cards, plays="", rules="", bets=BETS):
    won = nets(played(f"{TABLE}, rules: {{{rules}}}", dealer, seat(bets, cards, plays)))
    return won["blackjack"], won["blackjack-or-bust"]


@pytest.mark.parametrize("bets", ["blackjack: 20", "blackjack-or-bust: 20", "blackjack: 20, blackjack-or-bust: 25"])
def test_rule_1_two_equal_wagers(bets):
    assert "equal" in refusal(TABLE, "9c 8d", seat(bets, "Kh 9h", "stand"))


def test_rule_2_two_cards_each_from_the_left():
    told = story(noted(TABLE, "9c 8d", seat(BETS, "Kh 9h", "stand"), seat(BETS, "Ks 9s", "stand")))
    assert told[3:9] == ["Deal 1", "Deal 2", "Deal 0"] * 2


def test_rule_3a_insurance_pays_2_to_1_and_both_wagers_lose():
    won = nets(played(TABLE, "Ah Qh", seat(f"{BETS}, insurance: 10", "Kh 9h")))
    assert won == {"blackjack": -20, "blackjack-or-bust": -20, "insurance": 20}


@pytest.mark.parametrize(
    ("dealer", "cards", "plays", "won"),
    [
        pytest.param("Ac 8d", "Ah Ks", "", (40, 40), id="3b blackjack pays 2 to 1"),
        pytest.param("5c Kd", "Ah Kh", "", (40, 100), id="3b whatever the up-card"),
        pytest.param("Ac Qd", "Ah Ks", "", (0, 40), id="3c both have blackjack"),
        pytest.param("9c 8d", "Kh 9s Qd 9d", "split, stand, stand", (40, -20), id="4a any two cards split"),
        pytest.param("9c 8d", "5h Ks 6d 9d Qd", "split, double, stand", (60, -20), id="4a-i each in turn"),
        pytest.param("9c 8d", "Th 9s Jd 9d 9h 9c", "split, split, stand, stand, stand", (60, -20), id="4a-ii"),
        pytest.param("9c 8d", "6h 5s 8d", "double 80", (100, -20), id="4b four times"),
        pytest.param("9c 8d", "2h 3s 2d", "double 33.25", (-53.25, -20), id="4b one card only"),
        pytest.param("9c 8d", "Ah 9s Kd 9h Kc", "split, double, stand", (60, -20), id="4b a split 21 doubles"),
        pytest.param("9c 8d", "Ah 9s Kd Ac", "split, stand, stand", (40, -20), id="a split 21 is no blackjack"),
        pytest.param("9c 8d", "2h 3s", "stand", (-20, -20), id="4c stand on anything"),
        pytest.param("6c Kd Ks", "Kh 5s", "surrender", (0, -20), id="4d surrender"),
        pytest.param("6c Kd Ks", "Kh 5s 7d", "double", (-40, -20), id="5 a bust loses both"),
        pytest.param("2c 3d 4s 2d 9h", "Kh 9s", "stand", (-20, -20), id="6 and 7b the dealer draws and wins"),
        pytest.param("9c 9d", "Kh 9s", "stand", (20, -20), id="7a and 8b a win"),
        pytest.param("9c Td", "Kh 9s", "stand", (0, -20), id="7c a tie"),
        pytest.param("6c Kd 6s", "2h 3s", "stand", (20, 20), id="8a the dealer busts"),
        pytest.param("6c Kd 6s", "2h 3s 4d 5d", "split, stand, stand", (40, 20), id="8a one wager for all hands"),
    ],
)
def test_rule(dealer, cards, plays, won):
    assert both(dealer, cards, plays) == won


@pytest.mark.parametrize(
    ("cards", "plays", "words"),
    [
        ("2h 3s 4d", "hit", "no hitting"),
        ("2h 3s 4d 5d 6d", "split, split", "re-split needs two cards of the same value"),
        ("6h 5s 8d", "double 19.75", "under the minimum of $20"),
        ("6h 5s 8d", "double 80.25", "limit of $80, the lesser of four times"),
        ("Kh 5s 6d 7d", "split, surrender", "only the first two cards"),
        ("Ah 9s Kd Ac", "split", "a play is missing for Ah Kd"),
    ],
)
def test_rule_4_plays_that_are_not_allowed(cards, plays, words):
    assert words in refusal(TABLE, "9c 8d", seat(BETS, cards, plays))


def test_rule_4b_a_double_is_held_to_the_table_maximum():
    bets = "blackjack: 150, blackjack-or-bust: 150"
    assert both("9c 8d", "6h 5s 8d", "double 400", bets=bets) == (550, -150)
    assert "limit of $400" in refusal(TABLE, "9c 8d", seat(bets, "6h 5s 8d", "double 401"))


def test_option_dealer_hits_soft_17():
    assert both("6c Ad 3s", "Kh 9s", "stand") == (-20, -20)
    assert both("6c Ad 3s", "Kh 9s", "stand", "dealer_hits_soft_17: no") == (20, -20)


def test_option_max_hands():
    cards, plays = "Kh Ks Kd Kc Qh Qs 9c 9d 9h 9s 8c 8d", "split, " * 5 + "stand, " * 6
    assert both("9c 8d", cards, plays, "max_hands: unlimited") == (120, -20)
    assert both("9c 8d", cards, plays, "max_hands: 6") == (120, -20)
    assert "at most 5 hands" in refusal(f"{TABLE}, rules: {{max_hands: 5}}", "9c 8d", seat(BETS, cards, plays))
    assert "at most 4 hands" in refusal(TABLE, "9c 8d", seat(BETS, cards, plays))


def test_option_any_bust_loses_bust_wager():
    one_bust = ("6c Kd 6s", "Kh 9s 5d Qd 9d", "split, double, stand")
    two_busts = ("6c Kd 6s", "Kh 9s 5d Qd 7d Jd", "split, double, double")
    assert both(*one_bust) == (-20, -20)
    assert both(*one_bust, "any_bust_loses_bust_wager: no") == (-20, 20)
    assert both(*two_busts, "any_bust_loses_bust_wager: no") == (-80, -20)


@pytest.mark.parametrize(("cards", "pays"), [("Js As", 20), ("As Jc", 20), ("Ac Jc", 5), ("Ac Js", 2), ("As Jh", 2)])
def test_a_super_blackjack_is_the_ace_of_spades_with_a_black_jack(cards, pays):
    assert both("9c 8d", cards)[1] == 20 * pays
