import multiprocessing
from collections import Counter
from itertools import islice
from math import sqrt
from random import Random
from statistics import mean, stdev

import pytest

from game.odds.flush_counts import Showdown, hand_showdown, suit_masks
from game.odds.flush_survey import FOLD_NET, most_raise
from game.odds.simulation import BATCH, BET, SEAT, FreshShoe, as_simulated, best_played_rounds, play_batch, simulate
from game.odds.table_odds import house_edge
from game.rules.cards import parse_cards
from game.rules.games import GAMES
from tests.odds.every_round import every_round, with_small_shoe


@pytest.mark.parametrize(
    ("game", "rules", "deck", "most_hands"),
    [
        ("triple-luck", {}, "As 6s Th Jh", 2),
        ("triple-luck", {"surrender": True}, "As 8s Th", 2),
        ("triple-luck", {}, "5s Th Jh", 2),
        ("triple-luck", {}, "6s Th Jh", 4),
        ("split-to-double", {}, "As Th Jh", 2),
        ("split-to-double", {}, "5s 9h Th", 2),
        ("triple-attack", {}, "As Qh Jh", 2),
        ("triple-attack", {}, "2s Qh Jh", 2),
        ("triple-attack", {}, "8s Qh", 4),
    ],
)
def test_every_round_of_a_small_shoe_adds_up_to_the_computed_edge(table_of, game, rules, deck, most_hands):
    """No luck is left in the sum. What difference there is comes of the analysis's estimate of a split."""
    table = with_small_shoe(table_of(game, **rules), deck, most_hands)
    rounds = list(every_round(table))
    assert sum(chance for chance, _ in rounds) == pytest.approx(1)
    within = 0.0003 if game == "split-to-double" else 0.00005
    assert -sum(chance * net for chance, net in rounds) == pytest.approx(house_edge(table), abs=within)


def test_each_flush_round_nets_what_the_analysis_counts_for_its_two_hands(table_of):
    def strength(cards):
        flush = suit_masks(cards)[0]
        return flush.bit_count(), flush

    table, met = as_simulated(table_of("high-card-flush")), set()
    least_to_qualify = strength(parse_cards("9s 3s 2s"))
    for dealt in islice(best_played_rounds(table, FreshShoe(table, Random(4))), 1_500):
        cards, net = dealt.seats[SEAT].cards, dealt.net(SEAT) / BET
        mine, dealers = strength(cards), strength(dealt.dealer.cards)
        if dealt.folded or mine[0] < 4:
            assert bool(dealt.folded) == (hand_showdown(cards).net(1) <= FOLD_NET)
        if dealt.folded:
            assert net == FOLD_NET
            continue
        qualifies = dealers >= least_to_qualify
        result = Showdown(not qualifies, qualifies and mine > dealers, qualifies and mine < dealers)
        assert net == result.net(most_raise(table, mine[0], None))
        met.add(net)
    assert met >= {-2, 0, 1, 2, 3, 4}


def test_the_shoe_deals_every_card_alike_and_is_whole_for_each_round(table_of):
    table = table_of("high-card-flush")
    shoe, drawn = FreshShoe(table, Random(1)), Counter()
    for _ in range(10_400):
        cards = {shoe.draw(SEAT) for _ in range(5)}
        assert len(cards) == 5
        drawn.update(cards)
        shoe.end_round()
    assert sorted(shoe.cards) == sorted(table.game.deck)
    assert all(abs(drawn[card] - 1_000) < 4 * sqrt(1_000) for card in table.game.deck)


def test_the_edge_and_its_error_are_those_of_the_rounds(table_of):
    table = as_simulated(table_of("triple-luck"))
    nets = [dealt.net(SEAT) / BET for dealt in islice(best_played_rounds(table, FreshShoe(table, Random("7"))), 100)]
    tally = play_batch(table, 100, "7")
    assert (tally.house_edge, tally.standard_error) == pytest.approx((-mean(nets), stdev(nets) / 10))


@pytest.mark.parametrize("game", GAMES)
def test_a_short_run_lands_near_the_computed_edge(table_of, game):
    table = table_of(game)
    tally = simulate(table, 4_000, seed=1, cores=1)
    assert tally.rounds == 4_000
    assert abs(tally.house_edge - house_edge(table)) < 3 * tally.standard_error


def test_a_seed_gives_one_result_on_any_number_of_cores_and_a_stop_leaves_no_worker(table_of):
    table, seen = table_of("triple-luck"), []

    def stop_at_the_second_batch(tally):
        seen.append(tally)
        if len(seen) == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        simulate(table, 10**12, seed=7, progress=stop_at_the_second_batch, cores=2)
    assert not multiprocessing.active_children()
    assert seen[-1] == simulate(table, 2 * BATCH, seed=7, cores=1)
    assert seen[0] != simulate(table, BATCH, seed=8, cores=1)
