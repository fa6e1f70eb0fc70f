"""The advice and the odds that Play needs, each worked out on another thread. NumPy is first imported there too."""

from collections.abc import Callable, Sequence
from concurrent.futures import Future
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Protocol, TypeVar

from game.odds.advice import Advice
from game.odds.seen import too_short
from game.odds.short_rules import Strategy
from game.odds.views import Cards, OfferView, View
from game.rules import wagers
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


def counted_wagers(table: Table) -> list[str]:
    """Those with an edge of their own: the main game by its first wager, then the side wagers and jackpots."""
    opening = table.game.opening_wagers
    return [opening[0], *(wager for wager in table.paytables if wager not in opening)]


class Analyst:
    def __init__(self, for_advice: Worker, for_odds: Worker) -> None:
        self._for_advice, self._for_odds = for_advice, for_odds
        self._rules: dict[Table, Future[Strategy]] = {}

    def warm(self, table: Table) -> None:
        self._for_advice.run(lambda: _coach(table).warm())
        self.rules(table)

    def rules(self, table: Table) -> Future[Strategy]:
        """The table's short rules. They take a second or two, so no advice waits behind them."""

        def derive() -> Strategy:
            from game.odds.short_strategy import strategy_for

            return strategy_for(table)

        if table not in self._rules:
            self._rules[table] = self._for_odds.run(derive)
        return self._rules[table]

    def advice(
        self, table: Table, view: View, affordable: AffordablePlays, seen: Cards | None = None
    ) -> Future[Advice]:
        """For a fresh shoe. With the cards `seen`, it also allows what the count makes right."""

        def advise() -> Advice:
            advice = affordable.within(_coach(table).advise_on(view))
            if seen is None:
                return advice
            if not too_short(table, seen):
                advice = replace(advice, live=affordable.within(_coach(table).advise_on(replace(view, seen=seen))))
            if isinstance(view, OfferView) and view.up and view.wager == wagers.INSURANCE:
                from game.odds.count_study import count_says_insure

                advice = replace(advice, count_insures=count_says_insure(table, (*seen, *view.cards, view.up)))
            return advice

        return self._for_advice.run(advise)

    def edges(self, table: Table, seen: Cards, meters: Sequence[Cents]) -> dict[str, Future[float]]:
        """The house edge of each of `counted_wagers` once these cards are gone. The main game's comes last."""

        def edge(wager: str) -> float:
            from game.odds.table_odds import house_edge, wager_odds

            if wager not in table.paytables:
                return house_edge(table, None, seen)
            return wager_odds(table, wager, meters, seen).house_edge or 0.0

        main, *others = counted_wagers(table)
        coming = {wager: self._for_odds.run(partial(edge, wager)) for wager in others}
        return {main: self._for_odds.run(partial(edge, main))} | coming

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


def _coach(table: Table) -> "Coach":
    from game.odds.coach import coach_at

    return coach_at(table)
