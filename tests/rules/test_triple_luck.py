"""Triple Luck: its approved rules, and the house choices that make its base game."""

import pytest

from game.rules import side_wagers
from game.rules.cards import parse_cards
from game.rules.explanations import why
from tests.support.rounds import nets, noted, played, refusal, seat, story, table_from

TABLE = "game: triple-luck"
EVERY_WAGER = "triple-luck-every-wager"
BET = "blackjack: 20"


def with_rules(rules):
    return f"{TABLE}, rules: {{{rules}}}"


def test_rule_1_a_bonus_wager_needs_a_blackjack_wager():
    assert "Blackjack wager is missing" in refusal("triple-luck", "9c 8d", seat("triple-luck: 5", "Kh 9h", "stand"))


def test_rules_2_to_4_the_bonus_is_settled_after_the_deal_and_before_play():
    told = story(noted("triple-luck", "9c 8d", seat(f"{BET}, triple-luck: 5", "6h 4s 9d", "hit, stand")))
    assert told[4:9] == ["Deal 1", "Deal 0", "Deal 1", "Deal 0", "pay 1 triple-luck"]
    assert told[-2] == "pay 1 blackjack"


@pytest.mark.parametrize(
    ("cards", "up", "net"),
    [("Ah 9s", "Kd", 2), ("Ah 4s", "6d", 3), ("Ah As", "9d", 3), ("Ah As", "7d", 2), ("Kh 9s", "3d", -1)],
)
def test_rule_3_an_ace_takes_the_value_that_pays_best(cards, up, net):
    assert (
        nets(played("triple-luck", f"{up} 9c 8c", seat(f"{BET}, triple-luck: 1", cards, "stand")))["triple-luck"] == net
    )


@pytest.mark.parametrize(
    ("rules", "dealer", "cards", "plays", "net"),
    [
        ("", "9c 8d", "Ah Ks", "", 30),
        ("blackjack_pays: 6:5", "9c 8d", "Ah Ks", "", 24),
        ("", "Kc Ad", "Ah Ks", "", 0),
        ("", "Kc Ad", "Qh Ks", "", -20),
        ("", "6c Kd 6d", "Qh 2s", "stand", 20),
        ("", "6c Kd 5d", "Qh 2s 9c", "hit", 0),
        ("", "6c Ad 3d", "Qh 9s", "stand", -20),
        ("dealer_hits_soft_17: no", "6c Ad 3d", "Qh 9s", "stand", 20),
        ("", "9c 8d", "Ah 6s 2c", "double", 40),
        ("", "9c 8d", "5h 6s 8c", "double 3", 23),
        ("double_on: 9-11", "9c 8d", "5h 4s Kc", "double", 40),
        ("double_on: 10-11", "9c 8d", "6h 4s Kc", "double", 40),
        ("", "9c 8d", "8h 8s 3c 9d Kc", "split, double, stand", 60),
        ("", "9c 8d", "Th Ks Ac 9d", "split, stand", 40),
        ("", "9c 8d", "Ah As Ac Kd", "split", 0),
        ("resplit_aces: yes", "9c 8d", "Ah As Ac Kd 9d 8d", "split, split", 60),
        ("resplit_aces: yes", "9c 8d", "Ah As Ac Kd", "split, stand", 0),
        ("resplit_aces: yes, max_hands: 2", "9c 8d", "Ah As Ac Kd", "split", 0),
        ("hit_split_aces: yes", "9c 8d", "Ah As 2c 6d 3c 5d", "split, hit, stand, double", 60),
        ("surrender: yes", "Kc 8d", "Kh 6s", "surrender", -10),
    ],
)
def test_house_rules(rules, dealer, cards, plays, net):
    assert nets(played(with_rules(rules), dealer, seat(BET, cards, plays))) == {"blackjack": net}


@pytest.mark.parametrize(
    ("rules", "cards", "plays", "words"),
    [
        ("", "2h 3s 4c 9d", "hit, double", "only a two-card hand may double"),
        ("", "5h 6s 8c", "double 21", "limit of $20, the hand's wager"),
        ("", "5h 6s 8c", "double 5.10", "smallest chip, $0.25"),
        ("double_on: 9-11", "Ah 9s 2c", "double", "hard 9 to 11"),
        ("double_on: 10-11", "5h 4s Kc", "double", "hard 10 to 11"),
        ("double_after_split: no", "8h 8s 3c 9d Kc", "split, double, stand", "no double after a split"),
        ("max_hands: 2", "8h 8s 8c", "split, split", "at most 2 hands"),
        ("max_hands: 3", "8h 8s 8c 8d", "split, split, split", "at most 3 hands"),
        ("", "Ah As Ac Kd 9d", "split, split", "'split' is left over"),
        ("hit_split_aces: yes", "Ah As Ac Kd 9d", "split, split", "aces are not re-split"),
        ("resplit_aces: yes", "Ah As Ac Kd 9d", "split, hit", "a split ace takes no hit"),
        ("", "Kh 6s", "surrender", "no surrender"),
        ("surrender: yes", "Kh 2s 4d", "hit, surrender", "only the first two cards"),
        ("", "Kh 2s 9d", "hit, stand", "left over"),
    ],
)
def test_plays_that_the_house_rules_forbid(rules, cards, plays, words):
    assert words in refusal(with_rules(rules), "9c 8d", seat(BET, cards, plays))


def test_surrender_is_late():
    assert "dealer's blackjack ends" in refusal(with_rules("surrender: yes"), "Kc Ad", seat(BET, "Kh 6s", "surrender"))


@pytest.mark.parametrize(
    ("table", "bet", "cards", "plays", "net"),
    [
        (TABLE, 5.25, "Ah Ks", "", 7.75),
        (with_rules("blackjack_pays: 6:5"), 7, "Ah Ks", "", 8.25),
        (f"{TABLE}, smallest_chip: 1", 5, "Ah Ks", "", 7),
        (with_rules("surrender: yes"), 5.25, "Kh 6s", "surrender", -2.75),
    ],
)
def test_what_goes_to_the_player_is_rounded_down_to_the_smallest_chip(table, bet, cards, plays, net):
    assert nets(played(table, "9c 8d", seat(f"blackjack: {bet}", cards, plays))) == {"blackjack": net}


def test_a_blackjack_may_insure_for_any_amount_up_to_half():
    assert nets(played(TABLE, "Ac Kc", seat(f"{BET}, insurance: 0.25", "Ah Ks"))) == {"blackjack": 0, "insurance": 0.5}
    assert "limit of $2.50" in refusal(TABLE, "Ac Kc", seat("blackjack: 5.25, insurance: 2.75", "Ah Ks"))


@pytest.mark.parametrize(
    ("bets", "words"),
    [
        ("blackjack: 4.75", "under the $5 minimum"),
        ("blackjack: 0", "under the $5 minimum"),
        ("blackjack: 400.25", "over the $400 maximum"),
        ("blackjack: 5.10", "smallest chip"),
        (f"{BET}, lucky-ladies: 0.75", "under the $1 minimum"),
        (f"{BET}, lucky-ladies: 26", "lucky-ladies: Lucky Ladies of $26 is over the $25 maximum"),
        (f"{BET}, bust-bonus: 26", "limit of $25"),
        (f"{BET}, top-3: 5", "only with a 21+3 wager"),
        (f"{BET}, jackpot-2: 2", "fixed jackpot wager of $1"),
    ],
)
def test_bets_outside_the_limits(bets, words):
    assert words in refusal(EVERY_WAGER, "9c 8d", seat(bets, "Kh 9s", "stand"))


def test_a_wager_that_the_table_lacks_is_refused():
    assert "lucky-ladies: Lucky Ladies is not" in refusal(
        TABLE, "9c 8d", seat(f"{BET}, lucky-ladies: 1", "Kh 9s", "stand")
    )


def test_side_wagers_use_the_first_two_cards_and_outlive_the_main_wager():
    round = played(EVERY_WAGER, "Kc 8d", seat(f"{BET}, lucky-ladies: 1", "Kh Js 5c 9d 6c", "split, hit, stand"))
    assert nets(round) == {"blackjack": -40, "lucky-ladies": 4}


@pytest.mark.parametrize(("cards", "up", "net"), [("Ah 2s", "3d", 10), ("Qh As", "Kd", 10), ("Kh 2s", "Ad", -1)])
def test_a_three_card_straight_does_not_wrap_round_the_ace(cards, up, net):
    plays = "" if cards == "Qh As" else "stand"
    assert nets(played(EVERY_WAGER, f"{up} 7c 9c", seat(f"{BET}, 21+3-xtreme: 1", cards, plays)))["21+3-xtreme"] == net


def test_bust_bonus_is_never_offered_against_a_blackjack():
    assert "never offered" in refusal("triple-luck", "Kc Ad", seat(f"{BET}, bust-bonus: 1", "Kh 9s"))


@pytest.mark.parametrize(("dealer", "net"), [("6h Kh Ks", 1), ("6h Kh Qh", 3), ("8h 8s 9s", 2), ("6h Kh 5h", -1)])
@pytest.mark.parametrize(("cards", "plays"), [("Ac Kc", ""), ("Kc 6c Qc", "hit")])
def test_the_dealer_draws_for_a_bust_bonus_and_its_cards_stay(dealer, net, cards, plays):
    round = ("triple-luck", dealer, seat(f"{BET}, bust-bonus: 1", cards, plays))
    assert nets(played(*round))["bust-bonus"] == net
    assert "ClearCards 1" not in story(noted(*round))


def test_a_losing_triple_luck_wager_is_explained_by_its_total():
    table = table_from("{game: triple-luck, wagers: {triple-luck: PT-FLT-TL-01}}")
    lost = side_wagers.judge(table, 1, "triple-luck", 5_00, parse_cards("As 2d"), parse_cards("4h"))
    assert why(table, lost) == "A♠ 2♦ with the dealer's 4♥ make 7 or 17, which is not paid."
