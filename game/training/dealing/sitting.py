"""A sitting at the dealer's place: round after round from one shoe, with every duty counted."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from random import Random
from typing import NamedTuple

from game.rules import wagers
from game.rules.money import Cents
from game.rules.round import Round, begin_round
from game.rules.round_records import Replay, RoundRecord, record_of
from game.rules.shoe import Shoe
from game.rules.steps import Answer, Burn, Shuffle
from game.rules.table import Table
from game.training.attempts import Attempt
from game.training.dealing import audition
from game.training.dealing.moves import DutyGroup, Move
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.tally import Mistake, Tally
from game.training.dealing.tasks import Task
from game.training.dealing.verdicts import Verdict
from game.training.players import SEATS_TAKEN, seat_players
from game.training.seating import SeatedPlayers, stage_rare_hand
from game.training.stopwatch import Stopwatch

MISCHIEF = 0.08
MOST_MISTAKES_KEPT = 200


class Level(StrEnum):
    GUIDED = "guided"
    PRACTICE = "practice"
    AUDITION = "audition"


class RareHands(StrEnum):
    FAIR = "fair"
    SOMETIMES = "sometimes"
    OFTEN = "often"
    ALWAYS = "always"

    @property
    def chance(self) -> float:
        """Of a staged hand in each round."""
        return {RareHands.FAIR: 0, RareHands.SOMETIMES: 0.2, RareHands.OFTEN: 0.5, RareHands.ALWAYS: 1}[self]


@dataclass(frozen=True)
class Setup:
    level: Level = Level.GUIDED
    duties: frozenset[DutyGroup] = frozenset(DutyGroup)
    players: int = 3
    rare_hands: RareHands = RareHands.FAIR
    minutes: int = audition.LENGTHS[0]
    """How long an audition lasts."""


class StagedRound(NamedTuple):
    record: RoundRecord
    duties: frozenset[DutyGroup] | None = None
    """The trainee's duties in it, where they are not the sitting's."""


def families_of(table: Table) -> list[DutyGroup]:
    return [
        family for family in DutyGroup if table.is_blackjack or family not in (DutyGroup.SIGNALS, DutyGroup.DRAWING)
    ]


class DealSitting:
    """The same seed gives the same players, bets and cards, whatever the trainee answers."""

    def __init__(
        self,
        table: Table,
        setup: Setup,
        seed: int,
        clock: Callable[[], float],
        meters: Sequence[Cents] | None = None,
        staged: Iterable[StagedRound] = (),
    ) -> None:
        self.table = table
        self.setup = setup
        self.duties = frozenset(DutyGroup) if setup.level is Level.AUDITION else setup.duties
        self.meters = meters
        self.staged = deque(staged)
        self.tally = Tally()
        self.stopwatch = Stopwatch(clock)
        self._random = Random(f"{seed}/players")
        self._requests = Random(f"{seed}/requests")
        self._shoe = Shoe(table, Random(f"{seed}/shoe"))
        self._players = seat_players(SEATS_TAKEN[setup.players], self._random)
        self._errors: list[tuple[Task, Verdict, tuple[Answer, ...]]] = []
        self._asked_at = self._counted_to = self._round_seconds = 0.0
        self.is_staged = False
        """Whether the round in hand comes from a round file or a lesson, not from the shoe."""
        self.dealing = self._deal()

    @property
    def round(self) -> Round:
        return self.dealing.round

    @property
    def time_is_up(self) -> bool:
        return self.setup.level is Level.AUDITION and self.stopwatch.seconds >= self.setup.minutes * 60

    def advance(self) -> None:
        if self.dealing.task is None and not self.dealing.over:
            self._count_time()
            self.dealing.advance()
            self._asked_at = self.stopwatch.seconds
            if self.dealing.over:
                self.tally.rounds += 1
                self.tally.dealing_seconds += self._round_seconds
                self._keep_mistakes(self.tally.rounds)

    def answer(self, move: Move) -> tuple[Verdict, list[Attempt]]:
        """The verdict, and what goes into the trainee's record."""
        task = self.dealing.task
        assert task is not None
        verdict = self.dealing.answer(move)
        if not verdict.marks:
            return verdict, []
        seconds, self._asked_at = self.stopwatch.seconds - self._asked_at, self.stopwatch.seconds
        self._note_slowest(task, verdict, seconds)
        attempts = []
        for mark in verdict.marks:
            self.tally.add(mark, seconds)
            game = self.round.table.game.id
            attempts.append(Attempt(game, mark.skill, mark.right, seconds, mark.slip or "", mark.mispaid))
        if not verdict.right:
            self._errors.append((task, verdict, tuple(self.dealing.answers)))
        return verdict, attempts

    def next_round(self, meters: Sequence[Cents] | None = None) -> None:
        """`meters` are where they now stand, if not where the last round left them."""
        self.meters = meters or (self.meters if self.is_staged else self.round.meters)
        self.dealing = self._deal()

    def end(self) -> None:
        """Stop here. A round in hand is not counted, but its mistakes are kept."""
        self.stopwatch.pause()
        if not self.dealing.over:
            self.dealing.finish()
            self._keep_mistakes(self.tally.rounds + 1)

    def requirements(self) -> list[audition.Requirement]:
        return audition.requirements(self.tally, self.setup.players, self.setup.minutes, self.stopwatch.seconds)

    def _deal(self) -> RoundDealing:
        self._round_seconds, self._counted_to = 0.0, self.stopwatch.seconds
        self.is_staged = bool(self.staged)
        if self.staged:
            record, duties = self.staged.popleft()
            replay = Replay(record)
            return RoundDealing(replay.round, replay, self.duties if duties is None else duties, self._requests)
        seat, hand = self._random.choice(list(self._players)), None
        if self._random.random() < self.setup.rare_hands.chance:
            hand = stage_rare_hand(self.table, self._shoe, seat, self._random)
        round = begin_round(self.table, self._shoe, self._players, self.meters)
        players = SeatedPlayers(round, self._players, seat, hand)
        return RoundDealing(round, players, self.duties, self._requests, MISCHIEF)

    def _count_time(self) -> None:
        now = self.stopwatch.seconds
        if not isinstance(self.round.step, Shuffle | Burn):
            self._round_seconds += now - self._counted_to
        self._counted_to = now

    def _note_slowest(self, task: Task, verdict: Verdict, seconds: float) -> None:
        if verdict.settlement and verdict.settlement.lines:
            self.tally.slowest_bonus = max(self.tally.slowest_bonus, seconds)
        if task.wager == wagers.INSURANCE:
            insured = sum(wagers.INSURANCE in seat.bets for seat in self.round.seats.values())
            self.tally.slowest_insurance = max(self.tally.slowest_insurance, seconds / insured)

    def _keep_mistakes(self, round_number: int) -> None:
        if self._errors:
            record = record_of(self.round)
            self.tally.mistakes += [
                Mistake(round_number, task, verdict, record, answers) for task, verdict, answers in self._errors
            ]
            del self.tally.mistakes[:-MOST_MISTAKES_KEPT]
            self._errors.clear()
