"""A word on a bet so near the table maximum that it cannot be doubled or raised in full."""

from concurrent.futures import Future

from game.rules.flushes import raise_multiple
from game.rules.high_card_flush import HAND_SIZE
from game.rules.money import Cents, dollars, round_down
from game.rules.table import Table
from game.training.playing.analyst import Worker
from game.training.playing.bets import Bets


def largest_uncapped(table: Table) -> Cents:
    """The largest opening bet on which the maximum holds back no double and no raise."""
    times = table.blackjack.double_times if table.is_blackjack else raise_multiple(HAND_SIZE)
    return round_down(table.main_range[1] // times, table.smallest_chip)


class BigBets:
    """The edge of a bet takes a whole analysis, so the words come at once and the figures when they are ready."""

    def __init__(self, worker: Worker) -> None:
        self._worker = worker
        self._asked: tuple[Table, Cents] | None = None
        self._edges: Future[tuple[float, float]] | None = None

    def caution(self, bets: Bets) -> tuple[str, str] | None:
        """A headline and its reason, for the largest of these bets."""
        table = bets.table
        bet = max((seat.get(table.game.opening_wagers[0], 0) for seat in bets.placed.values()), default=0)
        most, safe = table.main_range[1], largest_uncapped(table)
        if not safe < bet <= most:
            return None
        play = "double" if table.is_blackjack else "raise"
        reason = f"The {dollars(most)} maximum limits your {play}."
        if safe >= table.main_range[0]:
            reason += f" Bet {dollars(safe)} or less to {play} in full."
        edges = self._edges_of(table, bet)
        usual, raised = (f"{edge:.2%}" for edge in edges.result()) if edges.done() else ("", "")
        figures = f" from {usual} to {raised}" if usual != raised else ""
        return f"A bet of {dollars(bet)} raises the house edge{figures}", reason

    def _edges_of(self, table: Table, bet: Cents) -> Future[tuple[float, float]]:
        def work_out() -> tuple[float, float]:
            from game.odds.table_odds import house_edge

            return house_edge(table), house_edge(table, bet)

        if self._edges is None or self._asked != (table, bet):
            if self._edges:
                self._edges.cancel()
            self._asked, self._edges = (table, bet), self._worker.run(work_out)
        return self._edges
