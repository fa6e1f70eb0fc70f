"""Every round that a small shoe can deal, each played once through the simulation and given its exact chance."""

from collections import defaultdict
from dataclasses import replace
from random import Random

from game.odds.simulation import BET, SEAT, FreshShoe, as_simulated, best_played_rounds
from game.rules.cards import parse_cards


class EveryRound(FreshShoe):
    """Deals each order of card values in turn, as an odometer counts. `chance` is that of the round last dealt."""

    def __init__(self, table):
        super().__init__(table, Random(0))
        self.piles = defaultdict(list)
        for card in self.cards:
            self.piles[card.points].append(card)
        self.to_come = [list(self.piles)]
        """For each card of the round: the value that it has now, and those that it has yet to take."""
        self.chance = self._so_far = 1.0

    def draw(self, place):
        dealt = len(self.on_felt)
        if dealt == len(self.to_come):
            self.to_come.append([points for points, pile in self.piles.items() if pile])
        pile = self.piles[self.to_come[dealt][0]]
        self._so_far *= len(pile) / (self.size - dealt)
        self.on_felt.append(pile.pop())
        return self.on_felt[-1]

    def end_round(self):
        while self.on_felt:
            self.piles[self.on_felt[-1].points].append(self.on_felt.pop())
        self.chance, self._so_far = self._so_far, 1.0
        while self.to_come and len(self.to_come[-1]) == 1:
            self.to_come.pop()
        if self.to_come:
            del self.to_come[-1][0]


def with_small_shoe(table, deck, most_hands):
    """Twelve of a deck that has few values. Each further split multiplies the number of rounds."""
    rules = replace(table.blackjack, max_hands=most_hands)
    game = replace(table.game, deck=parse_cards(deck), blackjack_rules=lambda _: rules)
    return as_simulated(replace(table, game=game, decks=12))


def every_round(table):
    """Each round's chance, and its net for each unit bet."""
    shoe = EveryRound(table)
    for dealt in best_played_rounds(table, shoe):
        yield shoe.chance, dealt.net(SEAT) / BET
        if not shoe.to_come:
            return
