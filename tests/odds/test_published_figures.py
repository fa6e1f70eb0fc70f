"""Figures that others have published, for six decks unless the game has its own number."""

import pytest

from game.odds.coach import Coach
from game.odds.flush_survey import survey
from game.odds.table_odds import house_edge, wager_odds


@pytest.mark.parametrize(
    ("rules", "edge"), [({}, 0.006154), ({"dealer_hits_soft_17": False}, 0.004029), ({"surrender": True}, 0.005272)]
)
def test_eric_farmers_house_edges(table_of, rules, edge):
    assert house_edge(table_of("triple-luck", **rules)) == pytest.approx(edge, abs=5e-7)


@pytest.mark.parametrize(
    ("hand", "play", "value"),
    [("Ts 6d v Th", "stand", -0.540954), ("Ts 6d v Th", "hit", -0.534676), ("As 7d v 2h", "double", 0.116262)],
)
def test_eric_farmers_hands(table_of, hand, play, value):
    advice = Coach(table_of("triple-luck")).advise_hand(hand)
    assert {choice.name: choice.value / advice.stake for choice in advice.choices}[play] == pytest.approx(
        value, abs=5e-7
    )


@pytest.mark.parametrize(
    ("wager", "paytable", "edge"),
    [("21+3-classic", "PT-FLT-213-03", 0.032386), ("lucky-ladies", "PT-FLT-LL-03", 0.247089)],
)
def test_wizard_of_odds_side_wagers(table_of, wager, paytable, edge):
    table = table_of("triple-luck", f"wagers: {{{wager}: {paytable}}}")
    assert wager_odds(table, wager).house_edge == pytest.approx(edge, abs=5e-7)


def test_discount_gamblings_bust_bonus(table_of):
    edges = wager_odds(table_of("triple-luck", "wagers: {bust-bonus: PT-FLT-BB-01}"), "bust-bonus").edge_by_up_card
    assert (edges["A"], edges["8"]) == pytest.approx((0.090437, 0.048772), abs=5e-7)


def test_high_card_flush_qualifies_and_raises():
    found = survey()
    assert found.chance.sum() == pytest.approx(1)
    assert (1 - found.unqualified.sum(), found.raises.sum()) == pytest.approx((0.7536, 0.6786), abs=5e-5)
