"""The strategy charts of a table, and where a decision lies in them."""

from collections.abc import Sequence
from functools import lru_cache

from game.odds.analysis import analyse
from game.odds.blackjack_charts import card_label, playing_charts, row_of
from game.odds.chart_data import Chart, ChartPlace
from game.odds.draws import points_of
from game.odds.flush_chart import bands, raise_chart
from game.odds.flush_counts import suit_masks
from game.odds.offer_charts import ANY_HAND, ANY_UP_CARD, attack_charts, insurance_chart, side_wager_chart
from game.odds.scope import require_in_scope
from game.odds.views import TurnView, View
from game.rules import wagers
from game.rules.money import Cents
from game.rules.plays import Action
from game.rules.table import Table
from game.rules.wagers import Opens


@lru_cache(maxsize=16)
def charts_for(table: Table, bet: Cents | None = None) -> tuple[Chart, ...]:
    """For a bet of this size, or the table's least. The size matters where the maximum caps a double or a raise."""
    require_in_scope(table)
    bet = bet or table.main_range[0]
    if not table.is_blackjack:
        return (raise_chart(table, bet),)
    attacks = attack_charts(table, bet) if table.game.has_attacks else []
    insurance = [insurance_chart(table)] if wagers.INSURANCE in table.game.later_wagers else []
    sides = (side_wager_chart(table, wager) for wager in table.opened_after_check)
    return (*attacks, *playing_charts(analyse(table, bet)), *insurance, *sides)


def locate(charts: Sequence[Chart], view: View) -> ChartPlace | None:
    """The cell to light for `view_of(round, decision)`. It is always quick."""
    column = card_label(view.up.points) if view.up else ANY_UP_CARD
    if isinstance(view, TurnView):
        may_split = Action.SPLIT in view.legal
        found = row_of(view.terms.rules, points_of(view.cards), from_split=view.from_split, may_split=may_split)
        key, row = found.chart, found.label
    elif wagers.named(view.wager).opens is Opens.AFTER_DEAL:
        flush = suit_masks(view.cards)[0]
        key, row, column = wagers.RAISE, next(band.label for band in bands() if flush in band.masks), "Play"
    else:
        key, row = view.wager, card_label(view.cards[0].points) if view.wager in wagers.ATTACKS else ANY_HAND
    places = (ChartPlace(each, each.row_of(row), each.columns.index(column), row) for each in charts if each.key == key)
    return next(places, None)
