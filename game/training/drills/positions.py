"""Finding a moment of a real round at which a question can be asked."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from enum import IntEnum
from random import Random
from typing import NamedTuple

from game.rules.errors import FeltworkError
from game.rules.round import Round, begin_round
from game.rules.round_records import Replay, RoundRecord, record_of
from game.rules.shoe import Shoe
from game.rules.steps import Decision
from game.rules.table import DEALER, Table
from game.training.mastery import RUN, SkillState
from game.training.players import Habit, SimulatedPlayer
from game.training.seating import SeatedPlayers
from game.training.staging import StagedHand

SEAT = 3
"""Where a drill's player sits."""
_TRIES = 1500

Stager = Callable[[], StagedHand | None]


class Stakes(IntEnum):
    """How hard the bets are to read and to pay."""

    ROUND = 0
    ODD = 1
    MIXED = 2
    """Awkward stacks with no labels."""

    @classmethod
    def for_state(cls, state: SkillState) -> "Stakes":
        return cls.MIXED if state.run >= RUN else cls.ODD if state.run >= RUN // 2 else cls.ROUND

    @property
    def labelled(self) -> bool:
        return self is not Stakes.MIXED


_HABITS = {
    Stakes.ROUND: Habit("round figures", (1, 2, 2, 4, 5, 10, 20), (1, 2, 5, 5, 10), 0.15),
    Stakes.ODD: Habit("odd amounts", (1.4, 1.8, 2.4, 3, 3.4, 7, 9, 15, 25), (3, 4, 6, 7, 15, 25), 0.2, for_less=0.2),
    Stakes.MIXED: Habit(
        "mixed stacks",
        (3.5, 6.4, 7.4, 8.5, 11.4, 12.6, 17, 18.6, 23.6, 27.5, 37),
        (7, 8, 9, 11, 12, 13, 17, 18, 23),
        0.25,
        for_less=0.35,
    ),
}


class NoQuestionError(FeltworkError):
    """A table's own limits or paytables leave no round that makes this question."""

    def __init__(self, table: Table) -> None:
        super().__init__(f"No round at the table {table.name} makes that kind of question.")


class RoundPosition(NamedTuple):
    record: RoundRecord
    steps: int
    """How many of the round's steps have been done."""

    def round(self) -> Round:
        return Replay(self.record).go_to(self.steps)


class Source(NamedTuple):
    """Where a question's rounds come from."""

    table: Table
    random: Random
    stakes: Stakes = Stakes.ROUND
    seats: Sequence[int] = (SEAT,)
    """The first gets any staged hand."""
    side_chance: float | None = None
    """How often each side wager is made, if not as the stakes have it."""

    def rounds(self, stage: Stager | None = None) -> Iterator[Round]:
        """Finished rounds, one after another. Raises NoQuestionError once more are asked for than it can take."""
        for _ in range(_TRIES):
            round, players = self._begin(stage() if stage else None)
            round.run(players.answer)
            if not round.void:
                yield round
        raise NoQuestionError(self.table)

    def find(self, wanted: Callable[[Round], object], stage: Stager | None = None) -> RoundPosition:
        """The first moment that is wanted. Raises NoQuestionError."""
        for _ in range(_TRIES):
            round, players = self._begin(stage() if stage else None)
            while round.step is not None and not wanted(round):
                round.advance(players.answer(round.step) if isinstance(round.step, Decision) else None)
            steps, found = round.steps_done, round.step is not None
            round.run(players.answer)
            if found and not round.void:
                return RoundPosition(record_of(round), steps)
        raise NoQuestionError(self.table)

    def player(self) -> SimulatedPlayer:
        """One who bets these stakes."""
        habit = _HABITS[self.stakes]
        if self.side_chance is not None:
            habit = replace(habit, side_chance=self.side_chance)
        return SimulatedPlayer(habit, self.random)

    def _begin(self, staged: StagedHand | None) -> tuple[Round, SeatedPlayers]:
        shoe = Shoe(self.table, self.random)
        if staged:
            shoe.stage({self.seats[0]: staged.cards, DEALER: staged.dealer})
        round = begin_round(self.table, shoe, self.seats)
        players = {seat: self.player() for seat in self.seats}
        return round, SeatedPlayers(round, players, self.seats[0], staged)
