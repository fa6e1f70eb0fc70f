"""Card tags, and the simulation of how often a counter has the edge."""

from random import Random

import numpy as np
import pytest

from game.odds import count_study
from game.odds.count_study import count_says_insure, study
from game.odds.hi_lo import Count, hi_lo
from game.odds.shoe_nets import dealer_hand_nets, first_card_nets
from game.odds.table_odds import wager_odds
from game.odds.tags import tags_for
from game.rules.cards import DECK, parse_card, parse_cards
from game.tables.library import Library

LUCK, ATTACK = Library().table("triple-luck"), Library().table("triple-attack")


def test_lucky_ladies_first_favors_the_player_at_a_whole_count_of_seven():
    found = study(LUCK, "lucky-ladies")
    assert 6 < found.by_hi_lo.true_count < 7
    assert min(found.tags.of_card, key=found.tags.of_card.get) == parse_card("Qh")
    assert sum(found.tags.of_card.values()) == 0
    assert found.ahead.mean * found.net_when_ahead > found.by_hi_lo.share.mean * found.by_hi_lo.net > 0


def test_insurance_turns_at_three():
    assert study(LUCK, "insurance").by_hi_lo.true_count == pytest.approx(3, abs=0.1)
    low = parse_cards("2s 3s 4s 5s 6s 3h 4h 5h 6h") * 2
    assert count_says_insure(LUCK, low)
    assert not count_says_insure(LUCK, low[:9])


def test_the_stated_error_is_the_spread_between_runs(monkeypatch):
    monkeypatch.setattr(count_study, "SHOES", 60)
    runs = [study(LUCK, "insurance", seed=seed).ahead for seed in range(100, 125)]
    assert np.std([run.mean for run in runs]) == pytest.approx(np.mean([run.error for run in runs]), rel=0.25)


def test_many_shoes_at_once_agree_with_one_at_a_time():
    table, random = LUCK, Random(1)
    gone = [tuple(sorted(random.sample(DECK * 6, cards))) for cards in (100, 230)]
    shoes = np.array([[6 - seen.count(card) for seen in gone] for card in DECK], float)
    for wager in ("triple-luck", "jackpot-1"):
        wanted = [-wager_odds(table, wager, [30_000_00], seen).house_edge for seen in gone]
        assert first_card_nets(table, wager, [30_000_00], shoes) == pytest.approx(wanted)
    sixes = np.array([place for place, card in enumerate(DECK) if card.rank == 6])
    nets = dealer_hand_nets(table, "bust-bonus", shoes[:, [0] * 4], sixes)
    wanted = -wager_odds(table, "bust-bonus", seen=gone[0]).edge_by_up_card["6"]
    assert np.average(nets, weights=shoes[sixes, 0]) == pytest.approx(wanted)


def test_tags_are_the_smallest_that_match_and_equal_effects_give_none():
    tags = tags_for(DECK, np.array([0.0007 * hi_lo(card) - 0.006 for card in DECK]))
    assert tags.of_card == {card: hi_lo(card) for card in DECK}
    assert tags_for(DECK, np.full(52, -0.03)) is None


def test_a_whole_deck_gone_leaves_the_true_count_at_nothing_even_without_tens():
    assert Count.of(ATTACK, ATTACK.game.deck) == (4, 7, 0)
    assert Count.of(LUCK, [*DECK * 3, *parse_cards("2s 3s 4s")]).true == pytest.approx(3 / (153 / 52))
