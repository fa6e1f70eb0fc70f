"""Best play through the real round engine, on every core.

The computed edge is that of a fresh shoe, so every round here is dealt from one: a shoe played down to its cut card
has a slightly different edge. One seat bets, on the main game only, with no cap and no rounded payout.
"""

import multiprocessing
import os
import signal
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from itertools import islice
from math import sqrt
from random import Random
from threading import current_thread, main_thread
from typing import NamedTuple

from game.odds.best_plays import BestPlays
from game.rules.cards import Card
from game.rules.errors import FeltworkError
from game.rules.round import Round, begin_round
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Decision, PlaceBets
from game.rules.table import Limits, Table

BATCH = 2_500
"""Each batch of rounds has its own random numbers, so a seed gives the same result on any number of cores."""
_LEAST_BATCHES_EACH = 4
_MOST_WORKERS = 61
"""All that Windows allows."""
BET = 100_00
SEAT = 1


class SimulationTotals(NamedTuple):
    rounds: int = 0
    net: int = 0
    squares: int = 0

    @property
    def house_edge(self) -> float:
        return -self.net / self.rounds / BET

    @property
    def standard_error(self) -> float | None:
        """None for a single round."""
        if self.rounds < 2:
            return None
        return sqrt((self.squares * self.rounds - self.net**2) / (self.rounds - 1)) / self.rounds / BET


class FreshShoe(Shoe):
    """Whole again for every round. Each card is picked at random as it is drawn, which saves shuffling the rest."""

    def __init__(self, table: Table, random: Random) -> None:
        super().__init__(table, random)
        self.cards, self.discards = self.discards, []

    @property
    def shuffle_due(self) -> bool:
        return False

    def shuffle(self) -> None:
        """There is nothing to do."""

    def draw(self, place: int) -> Card:
        card = self.cards.pop(int(self._random.random() * len(self.cards)))
        self.on_felt.append(card)
        return card

    def end_round(self) -> None:
        self.cards += self.on_felt
        self.on_felt = []


def simulate(
    table: Table,
    rounds: int,
    seed: int,
    progress: Callable[[SimulationTotals], None] | None = None,
    cores: int | None = None,
) -> SimulationTotals:
    """`progress` is told the tally after each batch. An exception from it, or Ctrl-C, stops the workers cleanly."""
    table = as_simulated(table)
    starts = range(0, rounds, BATCH)
    batches = ((table, min(BATCH, rounds - start), f"{seed}/{start}") for start in starts)
    workers = min(cores or _usable_cores(), rounds // BATCH // _LEAST_BATCHES_EACH, _MOST_WORKERS)
    total = SimulationTotals()
    with _dealt(table, batches, workers) as tallies:
        for tally in tallies:
            total = SimulationTotals(*map(sum, zip(total, tally, strict=True)))
            if progress:
                progress(total)
    return total


def as_simulated(table: Table) -> Table:
    """With the main game alone, and with limits and chips that neither cap nor round."""
    main_wagers = {wager: paytable for wager, paytable in table.wagers.items() if not table.is_side_wager(wager)}
    limits = Limits(BET, 100 * BET)
    return replace(table, wagers=main_wagers, aggregate_limits={}, jackpots=(), limits=limits, smallest_chip=25)


def play_batch(table: Table, rounds: int, seed: str) -> SimulationTotals:
    net = squares = 0
    for dealt in islice(best_played_rounds(table, FreshShoe(table, Random(seed))), rounds):
        won = dealt.net(SEAT)
        net += won
        squares += won * won
    return SimulationTotals(rounds, net, squares)


def best_played_rounds(table: Table, shoe: Shoe) -> Iterator[Round]:
    """Finished rounds, without end."""
    best_plays, bets = _best_plays(table), dict.fromkeys(table.game.opening_wagers, BET)

    def decide(decision: Decision) -> Answer:
        return bets if isinstance(decision, PlaceBets) else best_plays.answer(dealt, decision)

    while True:
        dealt = begin_round(table, shoe, (SEAT,))
        dealt.run(decide)
        yield dealt


_best_plays = lru_cache(maxsize=2)(BestPlays)


def _usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def _dealt(
    table: Table, batches: Iterable[tuple[Table, int, str]], workers: int
) -> Iterator[Iterator[SimulationTotals]]:
    if workers < 2:
        yield (play_batch(*batch) for batch in batches)
        return
    if not table.is_blackjack:
        _best_plays(table)  # fills the cache on disk once, for all the workers
    ignore_ctrl_c = (signal.SIGINT, signal.SIG_IGN)
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), signal.signal, ignore_ctrl_c)
    try:
        yield _in_order(pool, batches, workers)
    except BrokenProcessPool:
        raise FeltworkError("the simulation stopped because one of its processes was ended") from None
    finally:
        with _ctrl_c_ignored():
            pool.shutdown(cancel_futures=True)


def _in_order(
    pool: ProcessPoolExecutor, batches: Iterable[tuple[Table, int, str]], workers: int
) -> Iterator[SimulationTotals]:
    """Only a few batches are handed out ahead, so a run of any length takes little memory and stops at once."""
    ahead: deque[Future[SimulationTotals]] = deque()
    for number, batch in enumerate(batches):
        with _ctrl_c_ignored(number < workers):
            ahead.append(pool.submit(play_batch, *batch))
        if len(ahead) > 2 * workers:
            yield ahead.popleft().result()
    for future in ahead:
        yield future.result()


@contextmanager
def _ctrl_c_ignored(wanted: bool = True) -> Iterator[None]:
    """A worker that starts in here ignores Ctrl-C from its first instruction."""
    if not wanted or current_thread() is not main_thread():
        yield
        return
    before = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, before)
