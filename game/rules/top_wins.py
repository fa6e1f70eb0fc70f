"""The most that each line of a table's paytables can pay, and which of those are large wins."""

from collections.abc import Iterator

from game.rules.large_wins import by_check
from game.rules.money import Cents, at_odds
from game.rules.paytables import Line, Odds
from game.rules.table import Table


def most_won(table: Table, wager: str, line: Line) -> Cents:
    """At the greatest bet, before any limit."""
    if isinstance(line.pays, Odds):
        return at_odds(table.bet_range(wager)[1], line.pays.ratio, table.smallest_chip)
    return table.sensors[wager].prize(line, table.sensors[wager].meter)


def top_wins(table: Table) -> Iterator[tuple[str, Line, Cents]]:
    for wager, paytable in table.paytables.items():
        for line in paytable.lines_for(table.decks):
            yield wager, line, most_won(table, wager, line)


def large_lines(table: Table) -> list[tuple[str, Line]]:
    """Those that can pay more than is always paid right away."""
    limits = table.aggregate_limits
    return [(wager, line) for wager, line, won in top_wins(table) if by_check(min(won, limits.get(wager, won)))]


def limited_lines(table: Table) -> list[tuple[str, Line]]:
    """Those with which one winner can pass an aggregate limit."""
    return [(wager, line) for wager, line, won in top_wins(table) if won > table.aggregate_limits.get(wager, won)]
