"""The strategy charts of the three blackjack games."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from functools import partial
from itertools import combinations_with_replacement
from typing import NamedTuple, TypeAlias

import numpy as np

from game.odds.analysis import Analysis
from game.odds.chart_data import Chart, ChartCell
from game.odds.chart_rows import by_total, in_runs, merged
from game.odds.draws import ACE_POINTS, VALUES, Floats, Points
from game.odds.hands import FIRST_SHOE, HandTree
from game.rules.blackjack_rules import BlackjackRules
from game.rules.plays import Action

UP_CARDS = (*VALUES[1:], ACE_POINTS)

_CODES = {Action.HIT: "H", Action.STAND: "S", Action.DOUBLE: "D", Action.SPLIT: "P", Action.SURRENDER: "R"}
_TITLES = {"hard": "Hard totals", "soft": "Soft totals", "pair": "Pairs"}
_OFF_THE_PATH = 1e-4
"""How much a hand that only a wrong hit leads to counts in its row."""
_NEVER_ZERO = 1e-300
"""Added to a divisor, for a hand that a small shoe cannot make."""
_BY_TOTAL = "A row covers all hands with that total. In a close case the coach may differ for your cards."

Values: TypeAlias = Mapping[Action, Floats]


class ChartedHand(NamedTuple):
    """Where a hand is charted."""

    chart: str
    """The chart's key, which begins with its kind."""
    title: str
    order: tuple[int, ...]
    label: str


class _Hand(NamedTuple):
    """Each array is by up-card."""

    row: ChartedHand
    weight: Floats
    live: Floats
    values: Values
    one_card: Floats


def card_label(points: int) -> str:
    return "A" if points == ACE_POINTS else str(points)


def row_of(rules: BlackjackRules, cards: Points, *, from_split: bool, may_split: bool) -> ChartedHand:
    soft = ACE_POINTS in cards and sum(cards) <= 11
    total = sum(cards) + 10 * soft
    kind = "pair" if may_split and cards[0] == cards[1] else "soft" if soft else "hard"
    if not rules.may_hit:
        return _two_card_row(kind, cards, total, from_split)
    if from_split and cards[0] == ACE_POINTS and not rules.hit_split_aces and rules.double_split_aces:
        label = f"A-{card_label(cards[1])}" if kind == "pair" else str(total)
        return ChartedHand("soft-split-aces", "Split aces", (kind != "pair", total), label)
    if kind == "pair":
        return ChartedHand(kind, _TITLES[kind], (UP_CARDS.index(cards[0]),), "-".join(map(card_label, cards)))
    count = len(cards) if rules.charlie else min(len(cards), 3)
    more = " or more" if count > 2 and not rules.charlie else ""
    return ChartedHand(f"{kind}-{count}", f"{_TITLES[kind]}, {count}{more} cards", (total,), str(total))


def _two_card_row(kind: str, cards: Points, total: int, from_split: bool) -> ChartedHand:
    high, low = sorted(cards, key=UP_CARDS.index, reverse=True)
    label = f"{card_label(high)}-{card_label(low)}"
    order = (UP_CARDS.index(high),) if kind == "pair" else (total, high)
    stage, title = ("split", "After a split") if from_split else ("first", "First two cards")
    return ChartedHand(f"{kind}-{stage}", f"{title}: {_TITLES[kind].lower()}", order, label)


def playing_charts(analysis: Analysis) -> list[Chart]:
    charts: dict[str, dict[ChartedHand, list[_Hand]]] = defaultdict(lambda: defaultdict(list))
    for hand in (*_first_hands(analysis), *_longer_hands(analysis), *_split_hands(analysis)):
        charts[hand.row.chart][hand.row].append(hand)
    order = sorted(charts, key=lambda key: ("split" in key, list(_TITLES).index(key.split("-")[0]), key))
    return [_chart(analysis, charts[key]) for key in order]


def _first_hands(analysis: Analysis) -> Iterator[_Hand]:
    """A pair counts in the row of its total too, faintly: that is where it is played when it may not be split."""
    rules, tree = analysis.terms.rules, analysis.tree
    for cards, values in analysis.starts.items():
        weight, live = analysis.deals[cards[0] - 1, cards[1] - 1], analysis.live(cards)
        one_card = tree.one_card[tree.draws.find(cards), FIRST_SHOE]
        row = row_of(rules, cards, from_split=False, may_split=Action.SPLIT in values)
        yield _Hand(row, weight, live, values, one_card)
        if cards[0] == cards[1] and rules.may_hit:
            whole: Values = {action: value for action, value in values.items() if action is not Action.SPLIT}
            row = row_of(rules, cards, from_split=False, may_split=False)
            yield _Hand(row, weight * _OFF_THE_PATH, live, whole, one_card)


def _longer_hands(analysis: Analysis) -> Iterator[_Hand]:
    """All hands of three or more cards, summed by total and number of cards."""
    tree = analysis.tree
    reach, live = _reach(tree), tree.live[:, FIRST_SHOE]
    groups = (tree.cards * 2 + tree.soft) * 32 + tree.total  # one number for each size, softness and total
    for group in np.unique(groups[(tree.cards > 2) & tree.may_hit]):
        members = np.flatnonzero(groups == group)
        weight = reach[members].sum(0) + _NEVER_ZERO
        shares = reach[members] / weight
        cards = tuple(np.repeat(VALUES, tree.draws.counts[members[0]]).tolist())
        plays = {Action.STAND: tree.stand, Action.HIT: tree.hit, Action.DOUBLE: tree.double}
        values = {action: (shares * plays[action][members, FIRST_SHOE]).sum(0) for action in tree.values(members[0])}
        one_card = (shares * tree.one_card[members, FIRST_SHOE]).sum(0)
        row = row_of(analysis.terms.rules, cards, from_split=False, may_split=False)
        yield _Hand(row, weight, (shares * live[members]).sum(0), values, one_card)


def _reach(tree: HandTree) -> Floats:
    """By hand and up-card, how often best play comes to it."""
    hits = (tree.hit[:, FIRST_SHOE] >= tree.best[:, FIRST_SHOE] - 1e-12) | (tree.cards < 2)[:, None]
    onward = np.where(hits, 1, _OFF_THE_PATH) * tree.may_hit[:, None]
    reach = np.zeros((len(onward) + 1, len(tree.ups)))
    reach[0] = 1
    for level in tree.draws.levels[:-1]:
        flow = (reach[level] * onward[level])[:, :, None] * tree.next_card(level)[:, FIRST_SHOE]
        for card in range(10):
            reach[tree.draws.child[level, card]] += flow[:, :, card]
    return reach[:-1]


def _split_hands(analysis: Analysis) -> Iterator[_Hand]:
    """Those that the other charts do not cover: every hand where there is no hitting, and aces that may not hit."""
    rules = analysis.terms.rules
    for cards in combinations_with_replacement(VALUES, 2):
        if rules.may_hit and row_of(rules, cards, from_split=True, may_split=False).chart != "soft-split-aces":
            continue
        for first, second in {cards, cards[::-1]} if not rules.may_hit else {cards}:
            grown = analysis.paired[first]
            tree = grown.tree
            values, rest = tree.values(second), (np.ones(len(VALUES)), tree.live[second, FIRST_SHOE])
            if Action.DOUBLE not in values:
                continue
            row = row_of(rules, (first, second), from_split=True, may_split=False)
            yield _Hand(row, *rest, values, tree.one_card[second, FIRST_SHOE])
            if first == second and rules.max_hands != 2:
                values = values | {Action.SPLIT: grown.resplit(None, hands=2)}
                row = row_of(rules, cards, from_split=True, may_split=True)
                yield _Hand(row, *rest, values, tree.one_card[second, FIRST_SHOE])


def _chart(analysis: Analysis, rows: Mapping[ChartedHand, list[_Hand]]) -> Chart:
    ordered, rules = sorted(rows), analysis.terms.rules
    key, title = ordered[0].chart, ordered[0].title
    kind = key.split("-")[0]
    chart = Chart(
        key=key,
        title=title,
        kind=kind,
        applies=_applies(rules, key),
        row_heading="Your hand",
        column_heading="Dealer's up-card",
        columns=tuple(map(card_label, UP_CARDS)),
        rows=tuple(row.label for row in ordered),
        cells=tuple(tuple(_cells(analysis, rows[row])) for row in ordered),
        note=_BY_TOTAL if rules.may_hit and key[-1].isdigit() else "",
    )
    return merged(chart, partial(by_total, charted=chart.rows) if kind == "hard" and not rules.may_hit else in_runs)


def _applies(rules: BlackjackRules, key: str) -> str:
    """Any hand fits just one chart of a table."""
    kind, _, stage = key.partition("-")
    if stage == "split-aces":
        return "Use it, and no other chart, for the two-card hands that come from splitting aces."
    aces = " Split aces have their own chart." * (rules.may_hit and rules.double_split_aces > rules.hit_split_aces)
    if kind == "pair":
        when = {"first": "as your first two cards", "split": "after a split"}.get(stage, "before or after a split")
        return f"Use it for a pair that you may split, {when}. Play any other pair by its total.{aces}"
    hand = "with an ace that counts 11" if kind == "soft" else "with no ace that counts 11"
    if stage == "first":
        return f"Use it for your first two cards, {hand}, unless they are a pair. Split hands have other charts."
    if stage in ("2", "split"):
        when = "after a split" if stage == "split" else "before or after a split"
        return f"Use it for two cards {hand}, {when}. A pair goes here only if you may not split it.{aces}"
    return f"Use it once you have hit to {stage}{'' if rules.charlie else ' or more'} cards, {hand}."


def _cells(analysis: Analysis, hands: list[_Hand]) -> Iterator[ChartCell]:
    def mean(parts: Iterable[Floats]) -> Floats:
        total: Floats = np.sum([hand.weight * part for hand, part in zip(hands, parts, strict=True)], 0)
        return total

    live, one_card = mean(hand.live for hand in hands) + _NEVER_ZERO, mean(hand.one_card for hand in hands)
    values = {action: mean(hand.values[action] for hand in hands) / live for action in hands[0].values}
    for up in UP_CARDS:
        yield _cell(analysis, {action: float(value[up - 1]) for action, value in values.items()}, one_card[up - 1] > 0)


def _cell(analysis: Analysis, values: Mapping[Action, float], card_gains: bool) -> ChartCell:
    """Where a split hand may lack the best play, a small letter gives the next."""
    terms = analysis.terms
    best, second = sorted(values, key=lambda action: -values[action])[:2]
    code, name = _CODES[best], "Double, matching your wager" if best is Action.DOUBLE else best.capitalize()
    if best is Action.DOUBLE and card_gains and terms.most_double > 1:
        code, name = "M", "Double for the most"
    elif best is Action.DOUBLE and not card_gains and terms.least_double < 1:
        code, name = "min", "Double for one chip"
    elif terms.rules.may_hit and (
        best is Action.SURRENDER or (best is Action.DOUBLE and not terms.rules.double_after_split)
    ):
        code, name = code + _CODES[second].lower(), f"{best.capitalize()}, or after a split {second}"
    return ChartCell(code, best.value, name, values[best] - values[second])
