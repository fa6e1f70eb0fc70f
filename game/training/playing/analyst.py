"""The sums that a sitting needs, each done away from the window. NumPy is first imported there too."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from functools import lru_cache
from typing import TYPE_CHECKING, Protocol, TypeVar

from game.odds.advice import Advice
from game.odds.views import View
from game.rules.money import Cents
from game.rules.table import Table
from game.training.playing.affordable import AffordablePlays
from game.training.playing.bets import SeatBets

if TYPE_CHECKING:
    from game.odds.coach import Coach

T = TypeVar("T")


class Worker(Protocol):
    def run(self, job: Callable[[], T]) -> Future[T]:
        """Do jobs in turn, now or later."""


class Analyst:
    def __init__(self, for_advice: Worker, for_odds: Worker) -> None:
        self._for_advice, self._for_odds = for_advice, for_odds

    def warm(self, table: Table) -> None:
        self._for_advice.run(lambda: _coach(table).warm())

    def advice(self, table: Table, view: View, affordable: AffordablePlays) -> Future[Advice]:
        return self._for_advice.run(lambda: affordable.within(_coach(table).advise_on(view)))

    def worth(self, table: Table, bets: SeatBets, meters: Sequence[Cents]) -> Future[dict[str, float]]:
        """The expected net in cents of each opening wager with best play, over all these seats."""

        def add_up() -> dict[str, float]:
            from game.odds.table_odds import opening_values

            worth: dict[str, float] = {}
            for each in bets.values():
                for wager, value in opening_values(table, each, meters).items():
                    worth[wager] = worth.get(wager, 0) + value
            return worth

        return self._for_odds.run(add_up)


@lru_cache(maxsize=4)
def _coach(table: Table) -> "Coach":
    from game.odds.coach import Coach

    return Coach(table)
