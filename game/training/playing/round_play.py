"""One round from a player's place: the dealer and the neighbors act, and it stops at the player's decisions."""

from collections import deque
from collections.abc import Collection, Mapping

from game.rules.money import Cents
from game.rules.plays import Play
from game.rules.round import Round
from game.rules.round_records import RoundRecord
from game.rules.settlements import Settlement
from game.rules.steps import Answer, ClearCards, Decision, Offer, PlaceBets, Turn
from game.training.hand_signals import Signal
from game.training.players import SimulatedPlayer
from game.training.playing.bets import SeatBets, total_of
from game.training.seating import Players, SeatedPlayers


class RecordedPlayers:
    """Neighbours who do as a round file says, until the player's choices make that impossible."""

    def __init__(self, round: Round, record: RoundRecord, players: Mapping[int, SimulatedPlayer]) -> None:
        self._bets = {seat.number: seat.bets for seat in record.seats}
        self._plays = {seat.number: deque(seat.plays) for seat in record.seats}
        self._simulated = SeatedPlayers(round, players)

    def answer(self, step: Decision) -> Answer:
        bets, plays = self._bets[step.seat], self._plays[step.seat]
        if isinstance(step, PlaceBets):
            opening = {wager: bets[wager] for wager in step.table.opening_spots if wager in bets}
            return self._simulated.answer(step) if step.refusal(opening) else opening
        if isinstance(step, Offer):
            return 0 if step.refusal(bets.get(step.wager, 0)) else bets.get(step.wager, 0)
        return plays.popleft() if plays and not step.refusal(plays[0]) else self._simulated.answer(step)


class RoundPlay:
    def __init__(
        self, round: Round, bets: SeatBets, neighbours: Players, bankroll: Cents, unoffered: Collection[str] = ()
    ) -> None:
        self.round = round
        self.bets = bets
        """The opening bets of the player's seats."""
        self.decisions = 0
        self.signal: Signal | None = None
        """What a neighbour is about to do."""
        self._neighbours = neighbours
        self._opening_bankroll = bankroll
        self._unoffered = unoffered
        """Wagers that are passed for the player, without asking."""

    @property
    def decision(self) -> Turn | Offer | None:
        step = self.round.step
        if isinstance(step, Offer) and step.wager in self._unoffered:
            return None
        return step if isinstance(step, Turn | Offer) and step.seat in self.bets else None

    @property
    def is_settled(self) -> bool:
        """Whether all that is left is to clear the cards."""
        step = self.round.step
        return step is None or (isinstance(step, ClearCards) and step.place is None)

    @property
    def results(self) -> list[Settlement]:
        """The player's settled wagers, seat by seat with the main ones first."""
        game = self.round.table.game
        main = (self.round.main_wager, *game.opening_wagers, *game.later_wagers)
        order = [*main, *self.round.table.paytables]
        mine = (each for each in self.round.settlements if each.seat in self.bets)
        return sorted(mine, key=lambda each: (each.seat, order.index(each.wager), each.hand))

    @property
    def net(self) -> Cents:
        return sum(map(self.round.net, self.bets))

    @property
    def waiting_bets(self) -> SeatBets:
        """Those that the round has not yet come to."""
        return {seat: bets for seat, bets in self.bets.items() if not self.round.seats[seat].bets}

    @property
    def cash(self) -> Cents:
        """The player's chips that are not on the felt."""
        round = self.round
        at_risk = sum(stake for seat in self.bets for _, _, stake in round.open_wagers(round.seats[seat]))
        return self._opening_bankroll + self.net - at_risk - total_of(self.waiting_bets)

    def advance(self) -> None:
        """Do one step that needs nothing of the player."""
        step = self.round.step
        if not isinstance(step, Decision):
            self.round.advance()
        elif step.seat in self.bets:
            self.decide(0 if isinstance(step, Offer) else self.bets[step.seat])
        elif self.signal:
            play, self.signal = self.signal.play, None
            self.decide(play)
        elif isinstance(answer := self._neighbours.answer(step), Play) and isinstance(step, Turn):
            self.signal = Signal.of(step, answer)
        else:
            self.decide(answer)

    def decide(self, answer: Answer) -> None:
        self.round.advance(answer)
        self.decisions += 1
