"""A game's path, from its first lesson to its audition. No stage is locked: the path only says what to do next."""

from collections.abc import Collection, Mapping, Sequence
from enum import StrEnum
from math import ceil
from typing import NamedTuple

from game.training.mastery import MasteryLevel, Needs, SkillState, Tally, standings

LESSON, LESSON_SKIPPED, PAYOUTS_MASTERED = "lesson", "lesson-skipped", "payouts"
"""Milestones in a trainee's record."""
GUIDED_ROUNDS, PRACTICE_ROUNDS = 10, 30
PAYOUT_SHARE = 0.9
"""Short of all, so that one slip does not hold a trainee back."""
_FORMER_SECONDS, _FORMER_JACKPOT_SECONDS = 10, 12
"""What was quick for a payout while the records were at version 1."""


class StageName(StrEnum):
    """Those that are dealt are named as Deal names its levels."""

    LESSON = "lesson"
    GUIDED = "guided"
    PAYOUTS = "payouts"
    PRACTICE = "practice"
    AUDITION = "audition"
    # A player's path
    FIRST_RULES = "first-rules"
    PLAY = "play"
    ALL_RULES = "all-rules"
    EXCEPTIONS = "exceptions"
    COUNTING = "counting"


class PayoutSkill(NamedTuple):
    """One that the path asks for."""

    id: str
    title: str
    group: str
    quick: float
    confused_with: tuple[str, ...]
    needs: Needs
    is_jackpot: bool


class History(NamedTuple):
    """What a trainee has done in one game."""

    milestones: Collection[str]
    rounds: Mapping[str, int]
    """Dealt at each level."""
    audition_passed: bool | None
    """None if there has been no audition."""
    states: Mapping[str, SkillState]
    today: int


class PathStage(NamedTuple):
    step: StageName
    title: str
    standing: str
    """How far along it is, in words."""
    share: float
    skills: tuple[str, ...] = ()
    """What to drill, for a stage that is a drill."""
    waits: bool = False
    """Whether only another day can finish it."""

    @property
    def is_done(self) -> bool:
        return self.share >= 1


def path_of(payouts: Sequence[PayoutSkill], history: History) -> list[PathStage]:
    """Rounds at a harder level count toward the easier ones too."""
    lesson = "Done" if LESSON in history.milestones else "Skipped" if LESSON_SKIPPED in history.milestones else ""
    dealt, passed = sum(history.rounds.values()), history.audition_passed
    audition = "Passed" if passed else "Not tried yet" if passed is None else "Not passed yet"
    return [
        PathStage(StageName.LESSON, "Take the lesson", lesson or "In short parts", bool(lesson)),
        rounds_stage(StageName.GUIDED, "Deal with the guide", dealt, GUIDED_ROUNDS),
        _payouts(payouts, history),
        rounds_stage(
            StageName.PRACTICE, "Deal on your own", dealt - history.rounds.get(StageName.GUIDED, 0), PRACTICE_ROUNDS
        ),
        PathStage(StageName.AUDITION, "Pass the audition", audition, bool(passed)),
    ]


def next_stage(path: Sequence[PathStage]) -> PathStage | None:
    """None once the audition is passed, or all of a player's path is done."""
    if any(stage.step is StageName.AUDITION and stage.is_done for stage in path):
        return None
    return next((stage for stage in path if not (stage.is_done or stage.waits)), None)


def rounds_stage(step: StageName, title: str, dealt: int, needed: int) -> PathStage:
    dealt = min(dealt, needed)
    return PathStage(step, title, f"{dealt} of {needed} rounds", dealt / needed)


def _payouts(skills: Sequence[PayoutSkill], history: History) -> PathStage:
    payouts = standings(skills, history.states)
    left = [each for each in payouts if each.level is not MasteryLevel.MASTERED]
    needed, tally = ceil(len(payouts) * PAYOUT_SHARE), Tally.of(payouts)
    drilled = tuple(each.skill.id for each in left or payouts)
    stage = PathStage(StageName.PAYOUTS, "Master the payouts", "Done", 1, drilled)
    formerly = sum(_was_mastered(skill, each.state) for skill, each in zip(skills, payouts, strict=True))
    if PAYOUTS_MASTERED in history.milestones or max(tally.mastered, formerly) >= needed:
        return stage
    waits = tally.mastered + sum(each.waits_for_tomorrow(history.today) for each in left) >= needed
    count = f"{tally.mastered} of {needed}" + (f", {tally.learned} learned" if tally.learned else " skills")
    return stage._replace(standing="Finish it tomorrow" if waits else count, share=tally.share, waits=waits)


def _was_mastered(skill: PayoutSkill, state: SkillState) -> bool:
    return 0 < state.former_pace <= (_FORMER_JACKPOT_SECONDS if skill.is_jackpot else _FORMER_SECONDS)
