"""Advice on playing a blackjack hand."""

from typing import NamedTuple

import numpy as np

from game.odds.advice import Advice, Choice, best_first
from game.odds.draws import Counts, Floats, points_of, without
from game.odds.hands import HandTree
from game.odds.splits import SplitCard, split_card, split_value
from game.odds.views import TurnView
from game.odds.wording import a_card, often, on_the_dollar, only
from game.rules.plays import Action, Play
from game.rules.totals import count, total


class _Chances(NamedTuple):
    dealer_bust: float
    """Not counting a 22 that pushes."""
    stand_win: float
    stand_lose: float
    bust: float
    """On the next card."""
    card_win: float
    """After just one more card."""
    card_lose: float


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
    return Advice(view.kind, choices, _why(view, choices, _chances(tree)), view.stake)


def _split(view: TurnView, shoe: Counts, tree: HandTree) -> Floats:
    hands = len(view.played) + 1 + len(view.waiting)

    def growing(card: int) -> SplitCard:
        return split_card(view.terms, card, shoe, tree.ups, hands + 1)

    waiting = [points_of(hand) for hand in view.waiting]
    return split_value(points_of(view.cards), growing, hands, waiting, tree.best[0, 0])


def _chances(tree: HandTree) -> _Chances:
    def after_a_card(values: Floats) -> Floats:
        return tree.after_a_card(values, slice(0, 1))

    live, wins, losses = tree.live, tree.standing_chance(1), tree.standing_chance(-1)
    busts = tree.finishes[0, ..., -1] if tree.terms.rules.dealer_22_pushes else tree.dealer_bust[0]
    bust = live[0] - after_a_card(live)
    chances = (busts, wins[0], losses[0], bust, after_a_card(wins), after_a_card(losses) + bust)
    return _Chances(*(chance.item() / live[0].item() for chance in chances))


def _why(view: TurnView, choices: tuple[Choice, ...], chances: _Chances) -> str:
    best, second = choices[:2]
    points, soft = count(view.cards)
    hand, up = f"soft {points}" if soft else str(points), a_card(view.up)
    busts = "goes past 22" if view.terms.rules.dealer_22_pushes else "busts"
    dealer = f"With {up} up the dealer {busts} {often(chances.dealer_bust)} of the time"
    standing = f"tanding on {hand} wins {only(chances.stand_win)} of the time against {up}"
    one_card = f"With just one more card you win {often(chances.card_win)} and lose {often(chances.card_lose)}"
    can_bust = chances.bust > 1e-9
    match best.name, second.name:
        case Action.SURRENDER, _:
            played_on = on_the_dollar(second.value / view.stake)
            return f"S{standing}, and even your best play {played_on}, which is more than giving up costs."
        case Action.SPLIT, _ if best.value <= 0:
            return f"S{standing}; two fresh starts still lose on average, but they lose less."
        case Action.SPLIT, _ if chances.dealer_bust > 1 / 3:
            return f"{dealer}, so two hands earn more than one {hand}."
        case Action.SPLIT, _:
            starts = " and ".join(dict.fromkeys(map(a_card, view.cards)))
            return f"S{standing}, and two hands that start from {starts} earn more than one {hand}."
        case Action.DOUBLE, _ if best.slope > 0:
            return f"{one_card}, so put out all that you may."
        case Action.DOUBLE, _:
            return f"S{standing}, and only a double gets you a card, so buy it as cheaply as you may."
        case Action.HIT, Action.DOUBLE:
            return f"{one_card}, which is too little to double on: hit, and stay free to draw again."
        case Action.HIT, _ if can_bust:
            return f"S{standing}, so the {often(chances.bust)} risk of busting is worth taking."
        case Action.HIT, _:
            return f"No card can bust you, and s{standing}."
        case _, Action.SPLIT if points >= 17:
            return f"S{standing} and loses {often(chances.stand_lose)}; two new hands would be worth less."
        case _ if points < 17 and can_bust:
            return f"{dealer} and a card would bust you {often(chances.bust)}, so leave the drawing to the dealer."
        case _ if points < 17:
            return f"{dealer}, and a card is not worth the double that it would cost."
        case _ if can_bust:
            return f"S{standing}, and a card would bust you {often(chances.bust)} of the time."
        case _:
            return f"S{standing} and loses {often(chances.stand_lose)}; drawing to it is worth less."
