"""Advice on playing a blackjack hand."""

import numpy as np

from game.odds.advice import Advice, Choice, best_first
from game.odds.draws import Counts, Floats, points_of, without
from game.odds.hands import HandTree
from game.odds.reasons import Chances, Reasons
from game.odds.splits import SplitCard, split_card, split_value
from game.odds.views import TurnView
from game.rules.plays import Action, Play
from game.rules.totals import total


def advise_turn(view: TurnView, fresh_shoe: Counts) -> Advice:
    terms, cards, ups = view.terms, points_of(view.cards), (view.up.points,)
    shoe = without(fresh_shoe, points_of(card for hand in (view.cards, *view.played, *view.waiting) for card in hand))
    last_hope = not view.waiting and all(total(hand) > 21 for hand in view.played)
    forfeit = terms.bust_return * (terms.one_bust_loses or last_hope)
    tree = HandTree(terms, cards, np.array([shoe]), ups, forfeit, view.from_split)

    def in_cents(value: Floats) -> float:
        return float(value.item() / tree.live[0].item() * view.stake)

    def choice(action: Action) -> Choice:
        if action is Action.SURRENDER:
            return Choice(action.value, Play(action), terms.surrender * view.stake)
        if action is Action.DOUBLE:
            slope = in_cents(tree.one_card[0]) / view.stake
            amount = view.least_double if slope <= 0 and Action.HIT not in view.legal else view.most_double
            value = in_cents(tree.double_for(amount / view.stake)[0] + tree.bust_wager(0))
            return Choice(action.value, Play(action, amount), value, amount, slope)
        played = _split(view, shoe, tree) if action is Action.SPLIT else tree.values(0)[action]
        return Choice(action.value, Play(action), in_cents(played + tree.bust_wager(0)))

    choices = best_first(map(choice, view.legal))
    return Advice(view.kind, choices, Reasons(view, choices, _chances(tree)).sentence(), view.stake)


def _split(view: TurnView, shoe: Counts, tree: HandTree) -> Floats:
    hands = len(view.played) + 1 + len(view.waiting)

    def growing(card: int) -> SplitCard:
        return split_card(view.terms, card, shoe, tree.ups, hands if view.waiting else hands + 1)

    waiting = [points_of(hand) for hand in view.waiting]
    return split_value(points_of(view.cards), growing, hands, waiting, tree.best[0, 0])


def _chances(tree: HandTree) -> Chances:
    def after_a_card(values: Floats) -> Floats:
        return tree.after_a_card(values, slice(0, 1))

    live, wins, losses = tree.live, tree.standing_chance(1), tree.standing_chance(-1)
    busts = tree.finishes[0, ..., -1] if tree.terms.rules.dealer_22_pushes else tree.dealer_bust[0]
    bust = live[0] - after_a_card(live)
    chances = (busts, wins[0], losses[0], bust, after_a_card(wins), after_a_card(losses) + bust)
    return Chances(*(chance.item() / live[0].item() for chance in chances))
