"""Advice on playing a blackjack hand."""

from functools import partial

import numpy as np

from game.odds.advice import Advice, ValuedChoice, best_first
from game.odds.claims import WinsAndLosses
from game.odds.draws import NO_CARDS, Counts, Floats, Points, points_of, without
from game.odds.hands import FIRST_SHOE, LOSS, WIN, HandTree
from game.odds.reasons import HandChances, TurnReasons
from game.odds.splits import SplitCard, split_card, split_value
from game.odds.views import TurnView
from game.rules.plays import Action, Play
from game.rules.totals import total

_MOST_SAFE = 11
"""The highest hard total that no card can bust."""


def advise_turn(view: TurnView, fresh_shoe: Counts) -> Advice:
    terms, cards, ups = view.terms, points_of(view.cards), (view.up.points,)
    shoe = without(fresh_shoe, points_of(card for hand in (view.cards, *view.played, *view.waiting) for card in hand))
    last_hope = not view.waiting and all(total(hand) > 21 for hand in view.played)
    forfeit = terms.bust_return if terms.one_bust_loses or last_hope else 0.0
    # In this tree, set 0 is the hand as it stands, with nothing drawn.
    tree = HandTree(terms, cards, np.array([shoe]), ups, forfeit=forfeit, from_split=view.from_split)

    def in_cents(value: Floats) -> float:
        return float(value.item() / tree.live[0].item() * view.stake)

    def choice(action: Action) -> ValuedChoice:
        if action is Action.SURRENDER:
            return ValuedChoice(action.value, Play(action), terms.surrender * view.stake)
        if action is Action.DOUBLE:
            slope = in_cents(tree.one_card[0]) / view.stake
            amount = view.least_double if slope <= 0 and Action.HIT not in view.legal else view.most_double
            value = in_cents(tree.double_for(amount / view.stake)[0] + tree.bust_wager(0))
            return ValuedChoice(action.value, Play(action, amount), value, amount=amount, slope=slope)
        played = _split(view, shoe, tree) if action is Action.SPLIT else tree.values(0)[action]
        return ValuedChoice(action.value, Play(action), in_cents(played + tree.bust_wager(0)))

    split_may_bust = bool(terms.bust_stake) and Action.SPLIT in view.legal and _split_may_bust(view, shoe, ups)
    chances = _chances(tree, bust_forfeits=bool(forfeit), split_may_bust=split_may_bust)
    return Advice(view.kind, best_first(map(choice, view.legal)), TurnReasons(view, chances), view.stake)


def _growing(view: TurnView, shoe: Counts, ups: Points, card: int) -> SplitCard:
    hands = len(view.played) + 1 + len(view.waiting)
    return split_card(view.terms, card, shoe, ups, hands=hands if view.waiting else hands + 1)


def _split_may_bust(view: TurnView, shoe: Counts, ups: Points) -> bool:
    trees = (_growing(view, shoe, ups, card).tree for card in points_of(view.cards))
    return any((tree.best > tree.stand + 1e-9)[~tree.soft & (tree.total > _MOST_SAFE)].any() for tree in trees)


def _split(view: TurnView, shoe: Counts, tree: HandTree) -> Floats:
    hands, growing = len(view.played) + 1 + len(view.waiting), partial(_growing, view, shoe, tree.ups)
    waiting = [points_of(hand) for hand in view.waiting]
    return split_value(points_of(view.cards), growing, hands=hands, waiting=waiting, kept=tree.best[0, FIRST_SHOE])


def _chances(tree: HandTree, *, bust_forfeits: bool, split_may_bust: bool) -> HandChances:
    def after_a_card(values: Floats) -> Floats:
        return tree.after_a_card(values, NO_CARDS)

    live, wins, losses = tree.live, tree.standing_chance(WIN), tree.standing_chance(LOSS)
    # The last finish is 23 and over, which leaves out a 22 that pushes.
    busts = tree.finishes[0, ..., -1] if tree.terms.rules.dealer_22_pushes else tree.dealer_bust[0]
    bust = live[0] - after_a_card(live)

    def given_no_blackjack(chance: Floats) -> float:
        return float(chance.item() / live[0].item())

    return HandChances(
        dealer_bust=given_no_blackjack(busts),
        standing=WinsAndLosses(given_no_blackjack(wins[0]), given_no_blackjack(losses[0])),
        one_card=WinsAndLosses(given_no_blackjack(after_a_card(wins)), given_no_blackjack(after_a_card(losses) + bust)),
        bust=given_no_blackjack(bust),
        bust_wager=given_no_blackjack(tree.bust_wager(0)),
        bust_forfeits=bust_forfeits,
        split_may_bust=split_may_bust,
    )
