"""Triple Attack Blackjack, by the numbers of its approved rules."""

from random import Random

import pytest

from game.rules.cards import TEN
from game.rules.shoe import Shoe
from tests.support.rounds import nets, noted, played, refusal, seat, story, table_from

TABLE = "game: triple-attack"
FIRST = "first-attack: 20"
ALL_THREE = "first-attack: 20, second-attack: 15, third-attack: 5"


def attack(dealer, cards, plays="", bets=ALL_THREE, table=TABLE):
    return nets(played(table, dealer, seat(bets, cards, plays)))["attack"]


def test_the_shoe_is_eight_decks_without_tens():
    cards = Shoe(table_from(TABLE), Random(0)).discards
    assert len(cards) == 384
    assert not any(card.rank == TEN for card in cards)
    assert "without 10s" in refusal(TABLE, "9c 9d", seat(FIRST, "Th 9h", "stand"))


def test_rule_1_every_seat_makes_a_first_attack():
    assert "First Attack wager is missing" in refusal(TABLE, "9c 9d", seat("second-attack: 5", "Kh 9h", "stand"))


@pytest.mark.parametrize("wager", ["second-attack", "third-attack"])
def test_rules_2_and_3_each_later_attack_is_up_to_the_first(wager):
    assert attack("9c 9d", "Kh 9h", "stand", f"{FIRST}, {wager}: 20") == 40
    assert attack("9c 9d", "Kh 9h", "stand", f"{FIRST}, {wager}: 1") == 21
    assert "$20, the First Attack" in refusal(TABLE, "9c 9d", seat(f"{FIRST}, {wager}: 20.25", "Kh 9h", "stand"))


def test_rules_2_to_4_one_attack_follows_the_first_card_and_another_the_up_card():
    told = story(noted(TABLE, "9c 9d", seat(FIRST, "Kh 9h", "stand"), seat(FIRST, "Ks 8h", "stand")))
    assert ", ".join(told[3:11]) == (
        "Deal 1, Deal 2, OpenBetting second-attack, Deal 0, OpenBetting third-attack, Deal 1, Deal 2, Deal 0"
    )


@pytest.mark.parametrize(("dealer", "plays", "net"), [("Ac Jc", "", 100), ("Ac Jh", "", 40), ("Ac 8c", "stand", -20)])
def test_rule_5_insurance_pays_5_to_1_suited_and_2_to_1_otherwise(dealer, plays, net):
    assert nets(played(TABLE, dealer, seat(f"{ALL_THREE}, insurance: 20", "Kh 9h", plays)))["insurance"] == net


def test_rule_5_insurance_is_up_to_half_the_attacks_and_needs_an_ace():
    assert "$20, half the attack" in refusal(TABLE, "Ac Jc", seat(f"{ALL_THREE}, insurance: 20.25", "Kh 9h"))
    assert "shows an ace" in refusal(TABLE, "Jc Ac", seat(f"{FIRST}, insurance: 5", "Kh 9h"))


@pytest.mark.parametrize(
    ("dealer", "cards", "plays", "net"),
    [
        pytest.param("Qc Ad", "Ah Kh", "", 120, id="6a both blackjacks pay 3 to 1"),
        pytest.param("Qc Ad", "Qh Kh", "", -40, id="6b a dealer blackjack takes all"),
        pytest.param("Qc 9d", "Ah Kh", "", 40, id="7 blackjack pays even money"),
        pytest.param("9c 8d", "9h 9s", "stand", 40, id="8a stand"),
        pytest.param("9c 8d", "4h 5s 9s", "hit, stand", 40, id="8b hit"),
        pytest.param("9c 8d", "4h 5s 9s", "double", 80, id="8c double matches every attack"),
        pytest.param("9c 8d", "2h 3s 4d 9s", "hit, double", 80, id="8c double on three cards"),
        pytest.param("9c 8d", "4h 5s 2s", "double 7.50", -47.5, id="8c double for less takes one card"),
        pytest.param("9c 8d", "Ah As 3c 4c 4d 5d", "split, double, double", 160, id="8c split aces double"),
        pytest.param("9c 8d", "Kh Js 9d 6d", "split, stand, stand", 0, id="8d unlike face cards split"),
        pytest.param("9c 8d", "9h 9s 2c Kc 8c", "split, hit, stand, stand", 80, id="8d both get a card at once"),
        pytest.param("9c 8d", "Ah As Ac Ad Kc Kd Kh Ks", "split, split, split", 160, id="8d four hands of aces"),
        pytest.param("6c Kd Ks", "Kh 6s 6h", "hit", -40, id="9 a bust loses though the dealer would"),
        pytest.param("Kc Kd", "2h 2s 3c 3d 5h 4c", "hit, hit, hit, hit", 40, id="10 Six Card Charlie"),
        pytest.param("Kc Kd", "2h 2s 3c 3d 4h 8c", "hit, hit, hit, hit", -40, id="10 a sixth card may bust"),
        pytest.param("Kc Kd", "Ah 2s 2c 2d 2h Kc", "hit, hit, hit, double 10", 50, id="10 a Charlie with a double"),
        pytest.param("Kc 5d 6d", "7h 5s 9c", "hit", 40, id="11 any 21 wins automatically"),
        pytest.param("Kc 5d 7d", "6h 5s Jc", "double", 80, id="11 a doubled 21 is not pushed by 22"),
        pytest.param("6c Ad 2d", "9h 9s", "stand", -40, id="12 the dealer hits soft 17"),
        pytest.param("7c Kd 2d", "9h 9s", "stand", 40, id="12 the dealer stands on hard 17"),
        pytest.param("6c Kd 7d", "9h 3s", "stand", 40, id="13a a dealer 23 pays"),
        pytest.param("6c Kd Jd", "9h 3s", "stand", 40, id="13a a dealer 26 pays"),
        pytest.param("8c Kd", "9h 9s", "stand", 0, id="13b a tie pushes"),
        pytest.param("5c Kd 7d", "9h 2s 9d", "double", 0, id="13b a dealer 22 pushes a double too"),
        pytest.param("9c Kd", "9h 9s", "stand", -40, id="13c a lower total loses"),
    ],
)
def test_rule(dealer, cards, plays, net):
    assert attack(dealer, cards, plays) == net


@pytest.mark.parametrize(
    ("cards", "plays", "words"),
    [
        ("4h 5s 9s", "double 40.25", "$40, the attack wagers together"),
        ("9h 8s 2c 2d", "split", "same value"),
        ("8h 8s 8c 8d 8h 8s 8c 8d", "split, split, split, split", "at most 4 hands"),
        ("Kh 6s", "surrender", "no surrender"),
        ("7h 5s 9c", "hit, stand", "'stand' is left over"),
    ],
)
def test_rule_8_plays_that_are_not_allowed(cards, plays, words):
    assert words in refusal(TABLE, "9c 8d", seat(ALL_THREE, cards, plays))


def test_ruling_a_double_may_pass_the_table_maximum():
    bets = "first-attack: 400, second-attack: 400, third-attack: 400"
    assert attack("9c 8d", "4h 5s 9s", "double 1200", bets) == 2400


def test_option_hit_split_aces():
    banned = f"{TABLE}, rules: {{hit_split_aces: no}}"
    assert attack("9c 8d", "Ah As 2c 9d 6c", "split, hit, stand, stand") == 80
    assert "cannot hit" in refusal(banned, "9c 8d", seat(FIRST, "Ah As 2c 9d 6c", "split, hit, stand, stand"))
    assert attack("9c 8d", "Ah As 2c 9d 6c", "split, double, stand", table=banned) == 120
    assert "departs" in table_from(f"{{{banned}}}").notes[0]
    assert not table_from(TABLE).notes


@pytest.mark.parametrize(
    ("cards", "up", "down"), [("Ks Kd", 13, -1), ("Kd Kd", 18, -1), ("Kh 7s", 4, 9), ("Qd Jd", -1, -1)]
)
def test_double_match_pays_each_card_by_rank(cards, up, down):
    bets = f"{FIRST}, double-match-up: 1, double-match-down: 1"
    won = nets(played("triple-attack", "Kd 7s", seat(bets, cards, "stand")))
    assert (won["double-match-up"], won["double-match-down"]) == (up, down)


def test_double_match_down_waits_for_the_hole_card_and_keeps_a_bust_on_the_felt():
    told = story(noted("triple-attack", "9d 7s", seat(f"{FIRST}, double-match-down: 1", "Kh 7s 9c", "hit")))
    assert told[-5:] == ["take 1 attack", "TurnOver 0", "DealerStands", "pay 1 double-match-down", "ClearCards None"]


@pytest.mark.parametrize(
    ("bets", "words"),
    [
        ("first-attack: 10, suited-royals: 6, triple-match: 6, double-match-up: 5", None),
        ("first-attack: 5, second-attack: 5, suited-royals: 6, triple-match: 6, double-match-up: 6", None),
        ("first-attack: 9, third-attack: 9, insurance: 9, suited-royals: 6, triple-match: 6, jackpot-1: 1", None),
        ("first-attack: 10, suited-royals: 6, triple-match: 6, double-match-up: 5.25", "3 games above $5"),
        ("first-attack: 5, suited-royals: 1, double-match-up: 1, double-match-down: 1, jackpot-1: 1", "4 games, not 5"),
    ],
)
def test_option_four_spot_limit(bets, words):
    round = ("Ad 8s", seat(bets, "Kh Jc", "stand"))
    assert nets(played("triple-attack", *round))["attack"] > 0
    if words:
        assert words in refusal("triple-attack-four-spots", *round)
    else:
        assert nets(played("triple-attack-four-spots", *round))["attack"] > 0
