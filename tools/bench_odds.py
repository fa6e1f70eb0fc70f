"""Measure the speed and memory of the odds, each beside its target and a baseline from the same run.

Each measure runs in a new process, so that nothing is warm unless it says so. Times are CPU times; the baseline is
a plain Python loop, which shows how quick the machine is.
"""

import multiprocessing
import os
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from random import Random
from typing import NamedTuple

from game.odds.best_plays import BestPlays
from game.odds.charts import charts_for
from game.odds.coach import Coach
from game.odds.simulation import FreshShoe, as_simulated, play_batch
from game.odds.table_odds import house_edge, table_odds
from game.rules.games import GAMES
from game.rules.round import begin_round
from game.rules.steps import Answer, Decision, PlaceBets
from game.rules.table import Table
from game.tables.library import Library

FRAME = 1 / 60
MOST_MEGABYTES = 300
SIMULATED_ROUNDS = 20_000
COLD_HANDS = {
    "triple-luck": "As Ad v 2h",
    "split-to-double": "As 5d v 2h",
    "triple-attack": "As",
    "high-card-flush": "As Ks 9s 4s 3h 2d 7c",
}


class Measure(NamedTuple):
    name: str
    table: str
    run: Callable[[Table], float]
    target: float | None
    """In seconds."""


def seconds(work: Callable[[], object]) -> float:
    start = time.process_time()
    work()
    return time.process_time() - start


def baseline(_: Table) -> float:
    return seconds(lambda: sum(number * number for number in range(2_000_000)))


def analysis(table: Table) -> float:
    return seconds(lambda: (house_edge(table), charts_for(table)))


def cold_advice(table: Table) -> float:
    return seconds(lambda: Coach(table).advise_hand(COLD_HANDS[table.game.id]))


def warm_advice(table: Table) -> float:
    """The slowest decision of 300 rounds."""
    coach, best_plays, shoe = Coach(table), BestPlays(table), FreshShoe(table, Random(1))
    times: list[float] = []
    coach.warm()

    def decide(decision: Decision) -> Answer:
        if isinstance(decision, PlaceBets):
            return dict.fromkeys(table.game.opening_wagers, table.limits.min)
        times.append(seconds(partial(coach.advise, dealt, decision)))
        return best_plays.answer(dealt, decision)

    for _ in range(300):
        dealt = begin_round(table, shoe, (1,))
        dealt.run(decide)
    return max(times)


def odds_page(table: Table) -> float:
    return seconds(lambda: table_odds(table))


def odds_page_again(table: Table) -> float:
    table_odds(table)
    return odds_page(table)


def simulation(table: Table) -> float:
    """The time of 10,000 rounds."""
    table = as_simulated(table)
    play_batch(table, 1, "warm")
    return seconds(lambda: play_batch(table, SIMULATED_ROUNDS, "timed")) * 10_000 / SIMULATED_ROUNDS


MEASURES = (
    Measure("baseline: 2 million squares in Python", "triple-luck", baseline, None),
    *(Measure("charts and house edge from nothing", game, analysis, 1) for game in GAMES if game != "high-card-flush"),
    Measure("chart and house edge from nothing", "high-card-flush", analysis, 30),
    Measure("chart and house edge from the cache", "high-card-flush", analysis, None),
    *(Measure("advice, cold", game, cold_advice, 0.05) for game in GAMES),
    *(Measure("advice, warm, slowest of 300 rounds", game, warm_advice, FRAME) for game in GAMES),
    Measure("odds page from nothing", "triple-luck-every-wager", odds_page, None),
    Measure("odds page again", "triple-luck-every-wager", odds_page_again, None),
    *(Measure("10,000 simulated rounds", game, simulation, 1) for game in GAMES),
)


def take(measure: Measure) -> tuple[float, float]:
    """The time, and the process's peak memory in megabytes where the system tells it."""
    taken = measure.run(Library().table(measure.table))
    if sys.platform == "win32":
        return taken, float("nan")
    import resource

    return taken, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def main() -> None:
    print(f"{'':40}{'table':25}{'CPU ms':>9}{'target':>8}{'× baseline':>12}{'MB':>6} (of {MOST_MEGABYTES})")
    unit = 0.0
    with tempfile.TemporaryDirectory() as home:
        os.environ["FELTWORK_HOME"] = home
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn"), max_tasks_per_child=1) as pool:
            for measure in MEASURES:
                taken, megabytes = pool.submit(take, measure).result()
                unit = unit or taken
                missed = taken > (measure.target or taken) or megabytes > MOST_MEGABYTES
                target = f"{measure.target * 1000:.0f}" if measure.target else ""
                figures = f"{taken * 1000:9.1f}{target:>8}{taken / unit:12.2f}{megabytes:6.0f}"
                print(f"{measure.name:40}{measure.table:25}{figures}{'  MISSED' * missed}", flush=True)


if __name__ == "__main__":
    main()
