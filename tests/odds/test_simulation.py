import multiprocessing

import pytest

from game.odds.simulation import BATCH, simulate
from game.odds.table_odds import house_edge
from game.rules.games import GAMES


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
