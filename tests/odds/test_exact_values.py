"""The array computations against plain recursion."""

import pytest

from game.odds.analysis import analyse
from game.odds.attacks import attacks_on
from game.odds.coach import Coach
from game.odds.draws import VALUES, full_shoe, points_of, without
from game.odds.hand_text import read_hand
from game.odds.turn_advice import advise_turn
from game.odds.views import view_of
from game.rules.plays import Action, Play
from tests.odds.brute_force import BruteForce
from tests.odds.staging import decision_after

SPLIT = Play(Action.SPLIT)
FEW_VALUES = (8, 0, 0, 0, 0, 10, 0, 12, 0, 22)
"""Aces, 6s, 8s and tens only, which keeps every order of every split hand within reach."""


def shares(advice):
    return {choice.name: choice.value / advice.stake for choice in advice.choices}


def brute_force(table, view, shoe):
    cards = points_of(view.cards)
    return BruteForce(table, view.up.points).values(without(shoe, (*cards, view.up.points)), cards)


@pytest.mark.parametrize(
    ("game", "more", "rules", "hand"),
    [
        ("triple-luck", "decks: 1", {"surrender": True}, "9s 4d v Ah"),
        ("triple-luck", "decks: 1", {}, "As Ad Ah Ac 9s v Th"),
        ("triple-luck", "decks: 2", {"dealer_hits_soft_17": False}, "8s 3d v 7h"),
        ("triple-luck", "decks: 8", {"double_on": "10-11"}, "5s 4d v Th"),
        ("triple-attack", "", {}, "2s 3d 2h 4c v 9h"),
        ("triple-attack", "", {}, "As 6d 2c v Kh"),
        ("split-to-double", "", {"max_hands": 2}, "9s 3d v Th"),
    ],
)
def test_every_play_but_a_split_is_exact(table_of, game, more, rules, hand):
    table = table_of(game, more, **rules)
    found, wanted = shares(Coach(table).advise_hand(hand)), brute_force(table, read_hand(table, hand), full_shoe(table))
    assert found.pop("split", 0) == pytest.approx(wanted.pop("split", 0), abs=0.001)
    assert found == pytest.approx(wanted, abs=1e-7)


@pytest.mark.parametrize(
    ("game", "rules", "hand", "packs"),
    [
        ("triple-luck", {}, "8s 8d v Th", 1),
        ("triple-luck", {"max_hands": 3, "double_after_split": False}, "8s 8d v 6h", 1),
        ("triple-luck", {}, "As Ad v 6h", 1),
        ("triple-luck", {"resplit_aces": True}, "As Ad v Th", 1),
        ("triple-luck", {"max_hands": 2, "hit_split_aces": True, "double_on": "10-11"}, "As Ad v 8h", 1),
        ("triple-attack", {"hit_split_aces": False}, "As Ad v Kh", 7),
        ("triple-attack", {}, "8s 8d v 8h", 7),
        ("split-to-double", {}, "As 8d v 6h", 6),
        ("split-to-double", {"max_hands": 3, "any_bust_loses_bust_wager": False}, "8s Ad v Th", 6),
        ("split-to-double", {"max_hands": 5}, "8s 8d v 8h", 6),
    ],
)
def test_splits_on_a_small_shoe(table_of, game, rules, hand, packs):
    table, shoe = table_of(game, **rules), tuple(packs * count for count in FEW_VALUES)
    view = read_hand(table, hand)
    assert shares(advise_turn(view, shoe))["split"] == pytest.approx(brute_force(table, view, shoe)["split"], abs=0.005)


def test_a_resplit_counts_what_it_takes_from_a_waiting_hand(table_of):
    table, shoe = table_of("split-to-double", max_hands=3), tuple(6 * count for count in FEW_VALUES)
    advice = advise_turn(view_of(*decision_after(table, "8s As 8d", "6h Th", SPLIT)), shoe)
    wanted = BruteForce(table, 6).values(without(shoe, (8, 8, 1, 6)), (8, 8), waiting=(1,), hands=2)
    found = shares(advice)
    assert found["split"] - found["stand"] == pytest.approx(wanted["split"] - wanted["stand"], abs=0.002)


def test_attacks_agree_with_the_whole_analysis(table_of):
    table = table_of("triple-attack")
    analysis = analyse(table)
    thirds = (analysis.deals * analysis.nets).sum(1) / analysis.deals.sum(1)
    for first in VALUES:
        assert attacks_on(table, first).third == pytest.approx(thirds[first - 1], abs=2e-5)
