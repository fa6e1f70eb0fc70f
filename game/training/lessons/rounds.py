"""A lesson's rounds. Only cards and intentions are given: the stakes come from the table, and the round is played."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from random import Random

from game.rules import wagers
from game.rules.bets import bet_faults
from game.rules.cards import Card, parse_cards
from game.rules.money import Cents, round_up
from game.rules.plays import Action, Play
from game.rules.round import begin_round
from game.rules.round_records import record_of
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Decision, Offer, PlaceBets, Turn
from game.rules.table import DEALER, Table
from game.training.lessons.parts import LessonScene

Cards = str | Sequence[Card]
MOST = 10**9
"""So many minimums that a bet is the maximum."""


@dataclass
class Player:
    """A player who bets and plays as told, where the table allows it, and otherwise passes or stands."""

    seat: int
    cards: Cards = ""
    """The first that the seat gets. The shoe gives any others."""
    plays: Sequence[Action] = ()
    bets: Sequence[str] = ()
    """The wagers that are made besides the opening ones."""
    minimums: int = 2
    """The size of each bet that has limits of its own."""
    overbets: str = ""
    """A later wager on which the player first puts too much."""
    tries: Play | None = None
    """What the player asks for after `plays`, if it must be refused."""
    tried_bets: dict[str, Cents] = field(default_factory=dict)
    tried_plays: dict[int, Play] = field(default_factory=dict, init=False)
    _turns: int = field(default=0, init=False)

    def stake(self, table: Table, wager: str) -> Cents:
        least, most = table.bet_range(wager)
        return min(least * self.minimums, most)

    def opening_bets(self, table: Table) -> Mapping[str, Cents]:
        bets = {wager: self.stake(table, wager) for wager in table.game.opening_wagers}
        for wager in (wager for wager in self.bets if wager in table.opening_spots):
            needed = table.needs[wager].any_of if wager in table.needs else ()
            beside = [] if bets.keys() & needed else [each for each in needed if each in table.wagers][:1]
            more = bets | {each: self.stake(table, each) for each in (*beside, wager)}
            bets = bets if any(bet_faults(table, more)) else more
        return bets

    def answer(self, table: Table, step: Decision) -> Answer:
        if isinstance(step, PlaceBets):
            return dict(self.opening_bets(table))
        return self._wager(table, step) if isinstance(step, Offer) else self._play(step)

    def _wager(self, table: Table, offer: Offer) -> Cents:
        if offer.wager == self.overbets:
            more = offer.least if offer.wager == wagers.RAISE else round_up(5_00, offer.chip)
            self.tried_bets[offer.wager] = offer.most + more
        if offer.wager not in self.bets or offer.most < offer.least:
            return 0
        return self.stake(table, offer.wager) if offer.wager in table.wagers else offer.most

    def _play(self, turn: Turn) -> Play:
        made, self._turns = self._turns, self._turns + 1
        if made == len(self.plays) and self.tries and turn.refusal(self.tries):
            self.tried_plays[made] = self.tries
        action = self.plays[made] if made < len(self.plays) and self.plays[made] in turn.legal else Action.STAND
        return Play(action, turn.most_double if action is Action.DOUBLE and turn.most_double != turn.stake else None)


def staged(table: Table, dealer: Cards, *players: Player, new_shoe: bool = False, seed: int = 0) -> LessonScene:
    """The whole round. If the shoe does not hold all these cards, it deals others."""
    seats, shoe = {player.seat: player for player in players}, Shoe(table, Random(seed))
    cards = {DEALER: dealer} | {seat: player.cards for seat, player in seats.items()}
    shoe.stage({place: parse_cards(each) if isinstance(each, str) else each for place, each in cards.items()})
    round = begin_round(table, shoe, seats)
    round.run(lambda step: seats[step.seat].answer(table, step))
    record = record_of(round)
    tried = tuple(
        replace(seat, tried_bets=seats[seat.number].tried_bets, tried_plays=seats[seat.number].tried_plays)
        for seat in record.seats
    )
    return LessonScene.whole(replace(record, seats=tried, shuffled=table.is_blackjack and not new_shoe))


def busting(table: Table, seat: int, *bets: str) -> Player:
    """Where nobody may hit, it takes a double."""
    return Player(seat, "7c 5s Jh", [Action.HIT if table.blackjack.may_hit else Action.DOUBLE], bets)
