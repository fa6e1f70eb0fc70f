"""Finds the few blackjack rules that give up least.

A list grows by the rule that gains most at its best place, and each rule in turn is then taken out and the best put
back. That search goes by `Worth.gains`, which are whole numbers here so that every machine adds them up alike. The
lists that it finds are then valued exactly, and the best is kept.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import combinations, combinations_with_replacement
from typing import NamedTuple, TypeAlias

import numpy as np

from game.odds.draws import Flags, Floats, Ints
from game.odds.rule_values import MOVES, UPS, PlanValues
from game.odds.short_rules import ANY_COUNT, CARD_VALUES, HIGH_ACE, LOWER, TOTALS, Holding, Rule, RuleMove
from game.odds.terms import Terms

Rules: TypeAlias = tuple[Rule, ...]

_UNIT = 1e-8
"""Of a wager."""
_PER_RULE, _PER_NUMBER = 3000, 1000
"""In those units, what a rule must gain to be worth learning, and each number in it."""
_MOST_NAMED = 5


def _runs(least: int, most: int) -> list[tuple[int, ...]]:
    return [tuple(range(low, top + 1)) for low, top in combinations_with_replacement(range(least, most + 1), 2)]


_UP_RUNS = _runs(2, HIGH_ACE)
_UP_MASKS = np.array([[up in run for run in _UP_RUNS] for up in UPS], float)


class _Family(NamedTuple):
    """Rules with one move and one holding, each as yet against any up-card."""

    move: RuleMove
    rules: list[Rule]
    rows: Ints
    """The situations that any of them could decide."""
    holds: Floats
    """By rule and each of those."""
    burdens: Floats
    """By rule, and by run of up-cards and then `LOWER`."""


class RuleSearch:
    def __init__(self, values: PlanValues, last: Rules) -> None:
        """Every list ends with the `last` rules, which leave no decision open."""
        self._values, self._last, self._situations = values, last, values.situations
        self._lower = np.array([[up < at.total for up in UPS] for at in self._situations])
        self._masks: dict[Rule, Flags] = {}
        self._held: dict[tuple[object, ...], Flags] = {}
        self._allows = {move: np.array([move in at.moves for at in self._situations]) for move in RuleMove}
        kinds: dict[tuple[RuleMove, Holding], list[Rule]] = {}
        for rule in _shapes(values.terms, attacks=bool(self._allows[RuleMove.ATTACK].any())):
            kinds.setdefault((rule.move, rule.holding), []).append(rule)
        self._all_families = [self._family(move, rules) for (move, _), rules in kinds.items()]
        self.best = values.worth(None)

    def best_list(self, length: int, *, rough: bool = False) -> tuple[Rules, float]:
        """No more rules than `length`, and their exact net. Only a `rough` list has rough rules."""
        self._families = [family for family in self._all_families if rough or not _is_rough(family.rules[0])]
        self._weigh(self.best.gains)
        room = length - len(self._last)
        rules: Rules = ()
        for _ in range(room):
            rules = self._grown(rules)
        rules = self._polished(rules)
        while better := next(
            (each for each in self._remade(rules, room) if self._score(each) > self._score(rules)), ()
        ):
            rules = self._polished(better)
        return self._refined(rules, room)

    def _remade(self, rules: Rules, room: int) -> Iterator[Rules]:
        """Ways out of a dead end: put two other rules for one and cut back, or start again on a related few."""
        for place, rule in enumerate(rules):
            longer = self._grown(self._grown(_less(rules, place), rule), rule)
            yield (
                max([_less(longer, at) for at in range(len(longer))], key=self._score) if len(longer) > room else longer
            )
        alike = [[rule for rule in rules if rule.move is move] for move in RuleMove]
        related = [two for two in combinations(rules, 2) if two[0].move is two[1].move or self._overlap(*two)]
        for gone in (*(each for each in alike if len(each) > 2), *related):
            kept = tuple(rule for rule in rules if rule not in gone)
            for _ in gone:
                kept = self._grown(kept)
            yield kept

    def _overlap(self, first: Rule, second: Rule) -> bool:
        return bool((self._mask(first) & self._mask(second)).any())

    def plan(self, rules: Rules) -> Ints:
        plan = np.full(self._lower.shape, MOVES.index(RuleMove.STAND))
        for rule in reversed(rules):
            plan[self._mask(rule)] = MOVES.index(rule.move)
        return plan

    def _refined(self, rules: Rules, size: int) -> tuple[Rules, float]:
        """The first search supposed best play on every later card. This one supposes the list's own, in part."""
        worth = self._values.worth(self.plan(rules + self._last))
        self._weigh((self.best.gains + 3 * worth.gains) / 4)
        other = self._polished(self._grown(rules) if len(rules) < size else rules)
        net = worth.net if other == rules else self._values.worth(self.plan(other + self._last)).net
        if round((net - worth.net) / _UNIT) <= 0:
            other, net = rules, worth.net
        return self._tidied(other + self._last), net

    def _weigh(self, gains: Floats) -> None:
        self._gains = np.round(gains / _UNIT)
        self._growths: dict[tuple[Rules, Rule | None], Rules] = {}

    def _won(self, rules: Rules) -> Floats:
        won: Floats = np.take_along_axis(self._gains, self.plan(rules + self._last)[None], 0)[0]
        return won

    def _score(self, rules: Rules) -> float:
        return float(self._won(rules).sum()) - sum(map(_burden, rules))

    def _grown(self, rules: Rules, unlike: Rule | None = None) -> Rules:
        """With the one more rule that gains most, if any is worth learning. It is not about the hands of `unlike`."""
        if (rules, unlike) not in self._growths:
            won, most, grown = self._won(rules), 0.0, rules
            taken = np.array([np.zeros_like(self._lower), *map(self._mask, rules)])
            free = ~np.logical_or.accumulate(taken)  # by place in the list, situation and up-card
            for family in self._families:
                gains = (self._gains[MOVES.index(family.move), family.rows] - won[family.rows]) * free[:, family.rows]
                if np.maximum(gains[0], 0).sum() <= most + _PER_RULE:
                    continue
                # A place is no better than the one before it unless the rule between them shields a loss.
                places = [0, *(np.flatnonzero((gains[1:] > gains[:-1]).any((1, 2))) + 1).tolist()]
                by_up = family.holds @ gains[places]
                hopeful = np.nonzero(np.maximum(by_up, 0).sum(2) > most + _PER_RULE)
                against_lower = (gains[places] * self._lower[family.rows]).sum(2) @ family.holds.T
                scores = np.column_stack([by_up[hopeful] @ _UP_MASKS, against_lower[hopeful]])
                scores -= family.burdens[hopeful[1]]
                if unlike and (unlike.move, unlike.holding) == (family.move, family.rules[0].holding):
                    scores[hopeful[1] == family.rules.index(replace(unlike, ups=CARD_VALUES))] = 0
                if scores.max(initial=0) > most:
                    found, ups = divmod(int(scores.argmax()), scores.shape[1])
                    most, place, like = scores[found, ups], places[hopeful[0][found]], family.rules[hopeful[1][found]]
                    grown = (*rules[:place], replace(like, ups=[*_UP_RUNS, LOWER][ups]), *rules[place:])
            self._growths[rules, unlike] = grown
        return self._growths[rules, unlike]

    def _polished(self, rules: Rules) -> Rules:
        score, place, unchanged = self._score(rules), 0, 0
        while unchanged < len(rules):
            place = (place + 1) % len(rules)
            other = self._grown(_less(rules, place))
            unchanged += 1
            if (its := self._score(other)) > score:
                rules, score, unchanged = other, its, 0
        return rules

    def _tidied(self, rules: Rules) -> Rules:
        """Rules of one move brought together, as far as that changes no decision."""

        def order(rule: Rule) -> tuple[object, ...]:
            return (
                rule.holding is Holding.HAND,
                MOVES.index(rule.move),
                list(Holding).index(rule.holding),
                -len(rule.ups or UPS),
            )

        def clash(first: Rule, second: Rule) -> bool:
            return first.move is not second.move and self._overlap(first, second)

        left, tidy = list(rules), []
        while left:
            ready = [rule for at, rule in enumerate(left) if not any(clash(rule, other) for other in left[:at])]
            tidy.append(min(ready, key=order))
            left.remove(tidy[-1])
        return tuple(tidy)

    def _holds(self, rule: Rule) -> Flags:
        if (key := (rule.holding, rule.values, rule.cards)) not in self._held:
            if len(rule.values) > 1:
                alone = (
                    Rule(rule.move, rule.holding, part, cards=rule.cards)
                    for part in (rule.values[:-1], rule.values[-1:])
                )
                self._held[key] = np.logical_or(*map(self._holds, alone))
            else:
                self._held[key] = np.array([rule.holds(at) for at in self._situations])
        return self._held[key]

    def _mask(self, rule: Rule) -> Flags:
        """By situation and up-card, where it would decide."""
        if rule not in self._masks:
            faces = self._lower if rule.ups == LOWER else np.isin(UPS, rule.ups)
            self._masks[rule] = (self._holds(rule) & self._allows[rule.move])[:, None] & faces
        return self._masks[rule]

    def _family(self, move: RuleMove, rules: list[Rule]) -> _Family:
        held = np.array([self._holds(rule) for rule in rules]) & self._allows[move]
        rows = np.flatnonzero(held.any(0))
        holds = held[:, rows].astype(float)
        burdens = np.add.outer([_burden(rule) for rule in rules], [_ups_burden(ups) for ups in (*_UP_RUNS, LOWER)])
        for rule, row in zip(rules, burdens, strict=True):
            if rule.holding in (Holding.SECOND_ATTACK, Holding.ATTACKS):  # there is no up-card yet
                row[[ups != CARD_VALUES for ups in (*_UP_RUNS, LOWER)]] = np.inf
            elif rule.holding not in (Holding.HARD, Holding.THIRD_ATTACK) or rule.values[-1] > HIGH_ACE:
                row[-1] = np.inf
        return _Family(move, rules, rows, holds, burdens)


def _is_rough(rule: Rule) -> bool:
    """Whether it lumps two things together. A long list that began so would spend its other lines on patches."""
    return rule.holding is Holding.ATTACKS or (rule.holding is Holding.TOTAL and rule.move is not RuleMove.SPLIT)


def _less(rules: Rules, place: int) -> Rules:
    return rules[:place] + rules[place + 1 :]


def _burden(rule: Rule) -> float:
    """How hard it is to remember. Of two that are as easy, the one that claims less comes out a shade lighter."""
    values = rule.values
    if rule.holding in TOTALS:
        numbers = len({values[0], values[-1]} - set(TOTALS[rule.holding])) + (rule.holding is not Holding.HARD) / 2
    else:
        numbers = min(len(values), 2) if values in _UP_RUNS else len(values)
    return _PER_RULE + _PER_NUMBER * (numbers + 2 * (rule.cards != ANY_COUNT)) + len(values) + _ups_burden(rule.ups)


def _ups_burden(ups: tuple[int, ...]) -> float:
    return 0.0 if ups == CARD_VALUES else _PER_NUMBER * (1 if ups == LOWER else 2) + len(ups)


def _shapes(terms: Terms, *, attacks: bool) -> Iterator[Rule]:
    """All that a rule may say, but for its up-cards: one move, and one run of totals or a few cards."""
    rules = terms.rules
    few = (cards for size in range(2, _MOST_NAMED + 1) for cards in combinations(CARD_VALUES, size))
    card_sets = _UP_RUNS + [cards for cards in few if sum(value + 1 not in cards for value in cards) == 2]
    counts = [ANY_COUNT]
    if rules.charlie:
        counts += [(0, 2), (0, 3), *((least, ANY_COUNT[1]) for least in range(rules.charlie - 2, rules.charlie))]
    # Hitting is what is left over. As an exception to a later rule it saves little and reads badly.
    moves = [RuleMove.STAND, RuleMove.DOUBLE, *[RuleMove.SURRENDER] * rules.surrender]
    moves += [RuleMove.DOUBLE_LEAST] * (not rules.may_hit and terms.most_double > terms.least_double)
    moves += [RuleMove.SPLIT] * rules.split_any_first
    for move in moves:
        for holding in (Holding.HARD, Holding.SOFT, Holding.TOTAL):
            for totals in _runs(*TOTALS[holding]):
                may_bust = holding is not Holding.SOFT and totals[-1] > HIGH_ACE and move.choice == RuleMove.DOUBLE
                # Blackjack or Bust is lost once, however many split hands bust, which the trees do not follow.
                if not (may_bust and terms.bust_stake):
                    yield from (Rule(move, holding, totals, cards=cards) for cards in counts)
    yield from (Rule(RuleMove.SPLIT, Holding.PAIR, cards) for cards in card_sets)
    if rules.split_any_first:
        yield from (
            Rule(RuleMove.SPLIT, Holding.CARD, cards) for cards in card_sets if len(cards) <= 2 or cards in _UP_RUNS
        )
    if rules.double_split_aces and not rules.hit_split_aces:
        for move in (RuleMove.DOUBLE, RuleMove.DOUBLE_LEAST):
            yield from (Rule(move, Holding.SPLIT_ACE, totals) for totals in _runs(*TOTALS[Holding.SPLIT_ACE]))
    for holding in (Holding.SECOND_ATTACK, Holding.THIRD_ATTACK, Holding.ATTACKS) if attacks else ():
        yield from (Rule(RuleMove.ATTACK, holding, cards) for cards in card_sets)
