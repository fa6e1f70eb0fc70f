"""Rounds brought to a decision."""

from random import Random

from game.rules.cards import parse_cards
from game.rules.round import begin_round
from game.rules.shoe import Shoe
from game.rules.steps import Offer, PlaceBets, Turn


def decision_after(table, cards, dealer, *answers, bet=10_00):
    """The round and its present step, once the seat has given these answers."""
    shoe = Shoe(table, Random(0))
    shoe.stage({1: parse_cards(cards), 0: parse_cards(dealer)})
    dealt, answers = begin_round(table, shoe, [1]), list(answers)
    while True:
        step = dealt.step
        if isinstance(step, PlaceBets):
            dealt.advance(dict.fromkeys(table.game.opening_wagers, bet))
        elif not isinstance(step, Turn | Offer):
            dealt.advance()
        elif answers:
            dealt.advance(answers.pop(0))
        else:
            return dealt, step
