"""Simulated players at their seats for one round."""

from collections import deque
from collections.abc import Mapping
from random import Random
from typing import Protocol

from game.rules.plays import Action, Play
from game.rules.round import Round
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Decision, Offer, PlaceBets, Turn
from game.rules.table import DEALER, Table
from game.training.players import SimulatedPlayer
from game.training.staging import StagedHand, rare_hand


class Players(Protocol):
    def answer(self, step: Decision) -> Answer:
        """The legal answer of the player whose decision it is."""


class SeatedPlayers:
    """Simulated players. The one at `seat` bets and plays so that a staged hand comes about."""

    def __init__(
        self, round: Round, players: Mapping[int, SimulatedPlayer], seat: int = 0, staged: StagedHand | None = None
    ) -> None:
        self._round = round
        self._players = players
        self._seat = seat
        self._wager = staged.wager if staged else ""
        self._plays: deque[Action] = deque(staged.plays if staged else ())

    def answer(self, step: Decision) -> Answer:
        player, table = self._players[step.seat], self._round.table
        if step.seat == self._seat:
            if isinstance(step, PlaceBets):
                return player.bets(table, surely=self._wager)
            if isinstance(step, Offer) and step.wager == self._wager and step.most >= step.least:
                return player.side_bet(table, step.wager) if step.wager in table.wagers else step.most
            if isinstance(step, Turn) and self._plays and (action := self._plays.popleft()) in step.legal:
                return Play(action)
        return player.decide(self._round, step)


def stage_rare_hand(table: Table, shoe: Shoe, seat: int, random: Random) -> StagedHand | None:
    """Have the shoe's next round bring this seat a rare hand."""
    staged = rare_hand(table, shoe, random)
    if staged:
        shoe.stage({seat: staged.cards, DEALER: staged.dealer})
    return staged
