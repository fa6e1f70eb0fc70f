"""What a side wager, a jackpot or insurance is worth, exactly, in each of thousands of shoes.

Shoes are given as how many there are of each card, by card of the game's deck and shoe. A net is for each unit wagered.
"""

from collections.abc import Sequence

import numpy as np

from game.odds.card_classes import Deals, Result, dealer_results, deals_of
from game.odds.draws import POINTS, TEN_POINTS, VALUES, Floats, Ints, points_of
from game.odds.paytable_odds import odds_from
from game.rules import wagers
from game.rules.cards import Suit
from game.rules.money import Cents
from game.rules.table import Table

_SHOES_AT_ONCE = 50
"""So that the array of deals by shoes stays small."""


def first_card_nets(table: Table, wager: str, meters: Sequence[Cents], shoes: Floats) -> Floats:
    """For a wager that the first cards of a round decide."""
    suit = table.specific_suit(wager)
    results, every = deals_of(table.paytables[wager].kind, table.game.deck, suit)
    returns = _returns(table, wager, meters, results)
    paid = [Deals(*(part[returns[deals.result] != 0] for part in deals)) for deals in every]

    parts = (shoes[:, start : start + _SHOES_AT_ONCE] for start in range(0, shoes.shape[1], _SHOES_AT_ONCE))
    returned = [np.sum([returns[deals.result] @ deals.chances(some) for deals in paid], 0) for some in parts]
    nets: Floats = np.concatenate(returned) - 1
    return nets


def dealer_hand_nets(table: Table, wager: str, shoes: Floats, ups: Ints) -> Floats:
    """For a wager on the dealer's hand. Each shoe still holds its up-card, which `ups` gives as a place in the deck."""
    deck, kind = table.game.deck, table.paytables[wager].kind
    points, suits = np.array(points_of(deck)), np.array([card.suit.value for card in deck])
    by_value = points[:, None] == POINTS
    either = (shoes.T @ by_value).astype(int)
    in_suit = (shoes.T * (suits[ups, None] == suits) @ by_value).astype(int)
    checked, nets = wager in table.opened_after_check, np.zeros(len(ups))
    for up in VALUES:
        chosen, returns = np.flatnonzero(points[ups] == up), None
        for start in range(0, len(chosen), _SHOES_AT_ONCE):
            some = chosen[start : start + _SHOES_AT_ONCE]
            results, chances = dealer_results(
                kind, either[some], in_suit[some], up, table.blackjack.hits_soft_17, checked
            )
            returns = _returns(table, wager, (), results) if returns is None else returns
            nets[some] = returns @ chances - 1
    return nets


def insurance_nets(table: Table, shoes: Floats, suit: Suit) -> Floats:
    """Against an ace of this suit, which is no longer in the shoes."""
    rules = table.blackjack
    pays = {False: rules.insurance_pays, True: rules.suited_insurance_pays or rules.insurance_pays}
    returns = [float(1 + pays[card.suit is suit]) * (card.points == TEN_POINTS) for card in table.game.deck]
    nets: Floats = np.array(returns) @ shoes / shoes.sum(0) - 1
    return nets


def _returns(table: Table, wager: str, meters: Sequence[Cents], results: Sequence[Result]) -> Floats:
    """What each result brings back, its stake included."""
    each = [odds_from(table.paytables[wager], table.decks, {result: 1.0}) for result in results]
    if jackpot := table.sensors.get(wager):
        return np.array([odds.jackpot_return(meters[wagers.SENSORS.index(wager)], jackpot.wager) for odds in each])
    return np.array([1 - odds.house_edge for odds in each])
