"""Advice on playing a blackjack hand."""

import numpy as np

from game.odds.advice import Advice, Choice, best_first
from game.odds.draws import NO_CARDS, Counts, Floats, points_of, without
from game.odds.hands import FIRST_SHOE, LOSS, WIN, HandTree
from game.odds.reasons import Chances, Reasons
from game.odds.splits import SplitCard, split_card, split_value
from game.odds.views import TurnView
from game.rules.plays import Action, Play
from game.rules.totals import total


def advise_turn(view: TurnView, fresh_shoe: Counts) -> Advice:
    terms, cards, ups = view.terms, points_of(view.cards), (view.up.points,)
    shoe = without(fresh_shoe, points_of(card for hand in (view.cards, *view.played, *view.waiting) for card in hand))
    last_hope = not view.waiting and all(total(hand) > 21 for hand in view.played)
    forfeit = terms.bust_return if terms.one_bust_loses or last_hope else 0.0
    # In this tree, set 0 is the hand as it stands, with nothing drawn.
    tree = HandTree(terms, cards, np.array([shoe]), ups, forfeit=forfeit, from_split=view.from_split)

    def in_cents(value: Floats) -> float:
        return float(value.item() / tree.live[0].item() * view.stake)

    def choice(action: Action) -> Choice:
        if action is Action.SURRENDER:
            return Choice(action.value, Play(action), terms.surrender * view.stake)
        if action is Action.DOUBLE:
            slope = in_cents(tree.one_card[0]) / view.stake
            amount = view.least_double if slope <= 0 and Action.HIT not in view.legal else view.most_double
            value = in_cents(tree.double_for(amount / view.stake)[0] + tree.bust_wager(0))
            return Choice(action.value, Play(action, amount), value, amount=amount, slope=slope)
        played = _split(view, shoe, tree) if action is Action.SPLIT else tree.values(0)[action]
        return Choice(action.value, Play(action), in_cents(played + tree.bust_wager(0)))

    choices = best_first(map(choice, view.legal))
    return Advice(view.kind, choices, Reasons(view, choices, _chances(tree)).sentence(), view.stake)


def _split(view: TurnView, shoe: Counts, tree: HandTree) -> Floats:
    hands = len(view.played) + 1 + len(view.waiting)

    def growing(card: int) -> SplitCard:
        return split_card(view.terms, card, shoe, tree.ups, hands=hands if view.waiting else hands + 1)

    waiting = [points_of(hand) for hand in view.waiting]
    return split_value(points_of(view.cards), growing, hands=hands, waiting=waiting, kept=tree.best[0, FIRST_SHOE])


def _chances(tree: HandTree) -> Chances:
    def after_a_card(values: Floats) -> Floats:
        return tree.after_a_card(values, NO_CARDS)

    live, wins, losses = tree.live, tree.standing_chance(WIN), tree.standing_chance(LOSS)
    # The last finish is 23 and over, which leaves out a 22 that pushes.
    busts = tree.finishes[0, ..., -1] if tree.terms.rules.dealer_22_pushes else tree.dealer_bust[0]
    bust = live[0] - after_a_card(live)

    def given_no_blackjack(chance: Floats) -> float:
        return float(chance.item() / live[0].item())

    return Chances(
        dealer_bust=given_no_blackjack(busts),
        stand_win=given_no_blackjack(wins[0]),
        stand_lose=given_no_blackjack(losses[0]),
        bust=given_no_blackjack(bust),
        card_win=given_no_blackjack(after_a_card(wins)),
        card_lose=given_no_blackjack(after_a_card(losses) + bust),
    )
