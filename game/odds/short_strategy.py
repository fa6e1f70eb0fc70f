"""A table's strategy in a dozen lines, and in five, with what each gives up."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from game.odds.draws import Counts, full_shoe
from game.odds.flush_counts import masks_of, ranks_in
from game.odds.flush_survey import FOLD_NET, LENGTHS, most_raise, survey
from game.odds.rule_search import Rules, RuleSearch
from game.odds.rule_values import UPS, PlanValues
from game.odds.rule_wording import otherwise_text, rule_text
from game.odds.scope import require_in_scope
from game.odds.short_rules import (
    ANY_COUNT,
    Holding,
    ListedRule,
    Rule,
    RuleList,
    RuleMove,
    Situation,
    Strategy,
    first_fit,
)
from game.odds.table_odds import house_edge
from game.odds.terms import Terms, terms_of
from game.odds.wording import rests_on
from game.rules.flushes import QUALIFYING_LENGTH
from game.rules.money import Cents, dollars
from game.rules.table import Table
from game.rules.words import spelled

FULL, BEGINNER = 12, 5
"""The most rules in each list."""

_Found = tuple[tuple[ListedRule, ...], float]
"""A list and its cost."""


@lru_cache(maxsize=16)
def strategy_for(table: Table) -> Strategy:
    """For the table's least bet. It takes a second or so the first time, so a window asks from another thread."""
    require_in_scope(table)
    bet = table.main_range[0]
    if table.is_blackjack:
        no_tens = all(card.rank != 10 for card in table.game.deck)
        full, beginner = _blackjack_lists(terms_of(table, bet), full_shoe(table), table.game.has_attacks, no_tens)
    else:
        full, beginner = (_flush_list(table, bet, ranks) for ranks in (QUALIFYING_LENGTH, 1))
    edge = house_edge(table, bet)
    return Strategy(
        full=RuleList(f"The {spelled(len(full[0]))} rules", *full, edge + full[1]),
        beginner=RuleList(f"A beginner's {spelled(len(beginner[0]))}", *beginner, edge + beginner[1]),
        bet=bet,
        per=table.title(table.game.opening_wagers[0]),
        best_edge=edge,
        edge_rests_on=rests_on(table),
        notes=_notes(table, bet),
    )


@lru_cache(maxsize=16)
def _blackjack_lists(terms: Terms, shoe: Counts, attacks: bool, no_tens: bool) -> list[_Found]:
    values = PlanValues(terms, shoe, attacks=attacks)
    no_thanks = Rule(RuleMove.PASS, Holding.OFFER if attacks else Holding.INSURANCE)
    search = RuleSearch(
        values, (no_thanks, Rule(RuleMove.HIT if terms.rules.may_hit else RuleMove.STAND, Holding.HAND))
    )
    choices = [at for at in values.situations if len(at.moves) > 1 and at.cards != 1 and at.total > 0]
    return [
        (_lines(rules, choices, sized=terms.most_double > 1, no_tens=no_tens), search.best.net - net)
        for rules, net in (search.best_list(FULL), search.best_list(BEGINNER, rough=True))
    ]


def _lines(
    rules: Rules, situations: Sequence[Situation] = (), *, sized: bool = False, no_tens: bool = False
) -> tuple[ListedRule, ...]:
    lines = []
    for place, rule in enumerate(rules):
        barred = (at for at in situations if rule.move not in at.moves and rule.holds(at))
        fits = (first_fit(rules, at, up) for at in barred for up in UPS if rule.faces(at, up))
        instead = {move for other, move in fits if other >= place}
        lines.append(
            ListedRule(place + 1, rule, rule_text(rule, sized=sized, no_tens=no_tens), otherwise_text(rule, instead))
        )
    return tuple(lines)


def _flush_list(table: Table, ante: Cents, ranks: int) -> _Found:
    """The best line to draw between a raise and a fold, among those that so many ranks can name."""
    found = survey()
    gains = []  # of a raise over a fold, for each flush from the worst up
    for length in LENGTHS:
        masks, raised = masks_of(length), 1 + most_raise(table, length, ante)
        gains.append(found.unqualified[masks] + raised * found.lead[masks] - FOLD_NET * found.chance[masks])
    flushes = [tuple(ranks_in(mask)) for length in LENGTHS for mask in masks_of(length).tolist()]
    nets = FOLD_NET + np.cumsum(np.concatenate(gains)[::-1])[::-1]
    named = [at for at in range(1, len(flushes)) if flushes[at][:ranks] != flushes[at - 1][:ranks]]
    line = max(named, key=lambda at: round(float(nets[at]), 10))
    length = len(flushes[line])
    rules = (
        Rule(RuleMove.RAISE, Holding.FLUSH, cards=(length + 1, ANY_COUNT[1])),
        Rule(RuleMove.RAISE, Holding.FLUSH, flushes[line][:ranks], cards=(length, length)),
        Rule(RuleMove.FOLD, Holding.FLUSH),
    )
    return _lines(rules), -found.house_edge(table, ante) - float(nets[line])


def _notes(table: Table, bet: Cents) -> tuple[str, ...]:
    notes = ["Use the first rule that fits. The rules simplify the charts, so they differ on a few hands."]
    if not table.is_blackjack:
        return (*notes, "Compare flushes by their highest card, then the next.")
    notes.append("A hand is soft while an ace counts as 11. A face card counts as 10, and an ace is the highest card.")
    if table.game.has_attacks:
        notes.append("Attack and double for the most you may, unless a rule says the least.")
    if table.blackjack.split_any_first:
        notes.append("Any first two cards may be split, and after that only a pair.")
    times, chip = table.blackjack.double_times, table.smallest_chip
    in_full = max(table.main_range[1] // times // chip * chip, bet)
    if in_full < table.main_range[1]:
        notes.append(
            f"Over {dollars(in_full)} the table maximum cuts your doubles, and these rules do not work as well."
        )
    return tuple(notes)
