"""A sitting at the dealer's place: round after round from one shoe, with every move marked."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from copy import copy
from dataclasses import dataclass, replace
from enum import StrEnum
from random import Random

from game.rules.duty_groups import EVERY_DUTY, DutyGroup
from game.rules.errors import FeltworkError
from game.rules.job_parts import FULL_SHIFT, JobPart
from game.rules.money import Cents
from game.rules.round import Round, begin_round
from game.rules.round_records import Replay, RoundRecord, record_of
from game.rules.shoe import Shoe
from game.rules.steps import Burn, Shuffle
from game.rules.table import Table
from game.rules.top_wins import large_lines
from game.training.attempts import PLAIN, Attempt
from game.training.dealing import audition
from game.training.dealing.facts import duty_facts
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.score import DealScore
from game.training.dealing.tries import with_tries
from game.training.dealing.verdicts import Mark, Verdict
from game.training.duties.duty import Duty
from game.training.duties.moves import Move, moves_in_words
from game.training.duties.registry import duties_at
from game.training.job.registry import trainings_on
from game.training.job.training import JobTraining
from game.training.players import SEATS_TAKEN, seat_players
from game.training.seating import SeatedPlayers, stage_rare_hand
from game.training.skills import ROUTINE_SKILLS
from game.training.stopwatch import Stopwatch

TRY_CHANCE = 0.06
"""How often a player first tries an illegal play."""
SHIFT_ROUNDS = 12
"""In a full shift that is no audition."""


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
    duties: frozenset[DutyGroup] = EVERY_DUTY
    players: int = 3
    rare_hands: RareHands = RareHands.FAIR
    minutes: int = audition.LENGTHS[0]
    """How long an audition lasts."""
    chips_only: bool = False
    """Whether a payout must be built from the rack or sized into, and cannot be typed."""
    hides_amounts: bool = False
    """Whether the stacks have no figures, so that they must be counted."""
    parts: frozenset[JobPart] = frozenset()
    """The parts of the job that are on."""

    @property
    def conditions(self) -> str:
        """'chips or typing, amounts hidden'."""
        paying = "chips only" if self.chips_only else "chips or typing"
        shift = ", a full shift" if self.is_full_shift else ""
        return f"{paying}, amounts {'hidden' if self.hides_amounts else 'shown'}{shift}"

    @property
    def is_full_shift(self) -> bool:
        return self.parts == FULL_SHIFT

    @property
    def rounds(self) -> int | None:
        """How many there are to deal, where that is set."""
        return SHIFT_ROUNDS if self.is_full_shift and self.level is not Level.AUDITION else None


def groups_at(table: Table) -> list[DutyGroup]:
    return [group for group in DutyGroup if any(duty.is_asked_of({group}) for duty in duties_at(table))]


class DealSitting:
    """The same seed gives the same players, bets and cards, whatever the trainee does."""

    def __init__(
        self,
        table: Table,
        setup: Setup,
        seed: int,
        clock: Callable[[], float],
        meters: Sequence[Cents] | None = None,
        staged: Iterable[RoundRecord] = (),
    ) -> None:
        """The `staged` rounds come first. One that names its own duties is dealt with those."""
        self.table = table = table.with_parts(*setup.parts)
        self.setup = setup
        self.duties = EVERY_DUTY if setup.level is Level.AUDITION else setup.duties
        self.meters = meters
        self.staged = deque(staged)
        self.score = DealScore()
        self.stopwatch = Stopwatch(clock)
        self.shoe = Shoe(table, Random(f"{seed}/shoe"))
        self.is_staged = False
        """Whether the round in hand comes from a round file or a lesson, not from the shoe."""
        self.is_helped = False
        """Whether the next move has been shown to the trainee, so that it says nothing of their skill."""
        self._random = Random(f"{seed}/players")
        self._tries = Random(f"{seed}/tries")
        self._players = seat_players(SEATS_TAKEN[setup.players], self._random)
        self._job = [each(table, Random(f"{seed}/{each.part}")) for each in trainings_on(table)]
        self._owed_from = self._plan_the_shift(Random(f"{seed}/shift")) if setup.is_full_shift else {}
        """For each part that has not come up yet, the round from which it is brought about."""
        self._seated: list[int] = []
        self._routine: dict[str, Mark] = {}
        self._attempts: list[Attempt] = []
        self._asked_at = self._counted_to = self._round_seconds = 0.0
        self._is_scored = False
        self.dealing = self._deal()

    @property
    def round(self) -> Round:
        return self.dealing.round

    @property
    def round_number(self) -> int:
        """Of the round in hand. Those from a file are no part of a shift."""
        dealt = len(self._seated) if self.setup.rounds and not self.is_staged else self.score.rounds
        return dealt + (not self.dealing.is_over)

    @property
    def is_at_its_end(self) -> bool:
        """Whether no round is to follow one that has ended."""
        if self.setup.rounds:
            return len(self._seated) >= self.setup.rounds
        return self.setup.level is Level.AUDITION and self.stopwatch.seconds >= self.setup.minutes * 60

    @property
    def score_so_far(self) -> DealScore:
        """With the errors of the round in hand."""
        score = replace(self.score, errors=self.score.errors.copy(), kept=[])
        score.add_errors([] if self._is_scored else self.dealing.marker.findings.errors, None)
        return score

    def advance(self) -> Duty | None:
        self._count_time()
        shown = self.dealing.advance()
        self._asked_at = self.stopwatch.seconds
        if self.dealing.is_over:
            self._score_the_errors()
            self.score.add_round(not self.dealing.marker.findings.errors, self._round_seconds)
            self._seated += [] if self.is_staged else [len(self.round.seats)]
        return shown

    def make(self, move: Move) -> list[Verdict]:
        verdicts = self.dealing.marker.make(move)
        marks = [(mark, verdict.duty) for verdict in verdicts for mark in verdict.marks if mark.skill]
        seconds = self.stopwatch.seconds - self._asked_at
        for mark, duty in marks:
            if not (self.is_helped and mark.right):
                self._count(mark, duty, seconds, move)
        if marks:
            self._asked_at, self.is_helped = self.stopwatch.seconds, False
        return verdicts

    def new_attempts(self) -> list[Attempt]:
        """What is to go into the trainee's record, and has not been asked for yet."""
        attempts, self._attempts = self._attempts, []
        return attempts

    def next_round(self, meters: Sequence[Cents] | None = None) -> None:
        """`meters` are where they now stand, if not where the last round left them."""
        self.meters = meters or (self.meters if self.is_staged else self.round.meters)
        self.dealing = self._deal()

    def end(self) -> None:
        """Stop here. A round in hand is not counted, but its errors are."""
        self.stopwatch.pause()
        self._score_the_errors()

    @property
    def players_by_round(self) -> list[int]:
        """In a shift they come and go."""
        return self._seated or [self.setup.players]

    def requirements(self) -> list[audition.Requirement]:
        return audition.requirements(self.score, self.players_by_round, self.setup.minutes, self.stopwatch.seconds)

    def _plan_the_shift(self, random: Random) -> dict[JobTraining, int]:
        """An audition is counted on for as many rounds as it takes to pass."""
        rounds = self.setup.rounds or audition.least_pace(self.setup.players) * self.setup.minutes // 60
        parts = (each for each in self._job if each.part is not JobPart.LARGE_WINS or large_lines(self.table))
        return {part: random.randint(2, max(2, rounds - part.spare_rounds)) for part in parts}

    def _deal(self) -> RoundDealing:
        self._round_seconds, self._counted_to, self._is_scored = 0.0, self.stopwatch.seconds, False
        self.is_staged = bool(self.staged)
        if self.staged:
            record = self.staged.popleft()
            duties = self.duties | record.table.part_groups if record.duties is None else record.duties
            shuffled = record.shuffled and record.table.is_blackjack  # High Card Flush shuffles in every round
            return RoundDealing(replace(record, duties=duties, shuffled=shuffled, dealt=()))
        for player in self._players.values():
            player.set_on.clear()
        for part in self._job:
            part.is_owed = part in self._owed_from and len(self._seated) + 1 >= self._owed_from[part]
            part.before_round(self._players, self.shoe)
        seat, hand = self._random.choice(list(self._players)), None
        has_a_staged_win = any(part.is_owed and part.part is JobPart.LARGE_WINS for part in self._job)
        if self._random.random() < self.setup.rare_hands.chance and not has_a_staged_win:
            hand = stage_rare_hand(self.table, self.shoe, seat, self._random)
        shuffled, shoes = not self.shoe.shuffle_due, (self.shoe, copy(self.shoe), copy(self.shoe), copy(self.shoe))
        ahead, for_tries, for_script, shown = (
            begin_round(self.table, each, self._players, self.meters) for each in shoes
        )
        ahead.run(SeatedPlayers(ahead, self._players, seat, hand).answer)
        record = replace(record_of(ahead), duties=self.duties | self.table.part_groups, shuffled=shuffled)
        record = with_tries(Replay(record, for_tries), self.duties, TRY_CHANCE, self._tries)
        for part in self._job:
            try:
                record = part.add_to(record)
            except FeltworkError:  # a void round cannot be dealt again from its record
                if not ahead.void:
                    raise
        dealing = RoundDealing(record, twins=(for_script, shown))
        for part in [part for part in self._owed_from if any(map(part.is_brought_by, dealing.progress.script))]:
            del self._owed_from[part]
        return dealing

    def _count(self, mark: Mark, duty: Duty | None, seconds: float, move: Move) -> None:
        """Routine moves count as one right answer a round, or they would drown the answers that take thought."""
        self.score.add_mark(mark, seconds)
        if mark.skill in ROUTINE_SKILLS:
            if not mark.right or mark.skill not in self._routine:
                self._routine[mark.skill] = mark
            if mark.right:
                return
        counted = self.setup.hides_amounts or self.setup.chips_only
        facts = duty_facts(duty, counted) if duty and duty.skill == mark.skill else PLAIN
        given = moves_in_words([move], self.round.table)
        self._attempts.append(self._attempt(mark, seconds)._replace(facts=facts, given=given))

    def _attempt(self, mark: Mark, seconds: float) -> Attempt:
        return Attempt(self.round.table.game.id, mark.skill, mark.right, seconds, mark.slip or "", mark.mispaid)

    def _count_time(self) -> None:
        now = self.stopwatch.seconds
        if not (isinstance(self.round.step, Shuffle | Burn) or self.dealing.is_between_rounds):
            self._round_seconds += now - self._counted_to
        self._counted_to = now

    def _score_the_errors(self) -> None:
        if self._is_scored:
            return
        is_void = self.dealing.is_void
        self.score.add_errors(self.dealing.marker.findings.errors, None if is_void else self.dealing.record)
        self.score.tally.add_round(self.dealing.progress, self.dealing.marker.findings)
        self.score.add_catches(self.dealing.marker.findings.catches, None if is_void else self.dealing.record)
        if self.dealing.is_over:
            self._attempts += [self._attempt(mark, 0) for mark in self._routine.values() if mark.right]
        self._routine, self._is_scored = {}, True
