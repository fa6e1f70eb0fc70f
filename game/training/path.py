"""A game's path, from its first lesson to its audition. No stage is locked: the path only says what to do next."""

from collections.abc import Collection, Mapping, Sequence
from enum import StrEnum
from math import ceil
from typing import NamedTuple

from game.rules.table import Table
from game.training.catalogue import skills_of
from game.training.mastery import Level, SkillState, standings
from game.training.skills import Topic

LESSON, LESSON_SKIPPED = "lesson", "lesson-skipped"
"""Milestones in a trainee's record."""
GUIDED_ROUNDS, PRACTICE_ROUNDS = 10, 30
PAYOUT_SHARE = 0.9
"""Short of all, so that one slip does not send a trainee back."""


class StageName(StrEnum):
    """Those that are dealt are named as Deal names its levels."""

    LESSON = "lesson"
    GUIDED = "guided"
    PAYOUTS = "payouts"
    PRACTICE = "practice"
    AUDITION = "audition"


class History(NamedTuple):
    """What a trainee has done in one game."""

    milestones: Collection[str]
    rounds: Mapping[str, int]
    """Dealt at each level."""
    audition_passed: bool | None
    """None if there has been no audition."""
    states: Mapping[str, SkillState]


class Stage(NamedTuple):
    step: StageName
    title: str
    standing: str
    """How far along it is, in words."""
    share: float
    skills: tuple[str, ...] = ()
    """What to drill, for a stage that is a drill."""

    @property
    def is_done(self) -> bool:
        return self.share >= 1


def path_of(table: Table, history: History) -> list[Stage]:
    """Rounds at a harder level count toward the easier ones too."""
    lesson = "Done" if LESSON in history.milestones else "Skipped" if LESSON_SKIPPED in history.milestones else ""
    dealt, passed = sum(history.rounds.values()), history.audition_passed
    audition = "Passed" if passed else "Not tried yet" if passed is None else "Not passed yet"
    return [
        Stage(StageName.LESSON, "Take the lesson", lesson or "A few short rounds", bool(lesson)),
        _rounds(StageName.GUIDED, "Deal with the guide", dealt, GUIDED_ROUNDS),
        _payouts(table, history.states),
        _rounds(
            StageName.PRACTICE, "Deal on your own", dealt - history.rounds.get(StageName.GUIDED, 0), PRACTICE_ROUNDS
        ),
        Stage(StageName.AUDITION, "Pass the audition", audition, bool(passed)),
    ]


def next_stage(path: Sequence[Stage]) -> Stage | None:
    """None once the audition is passed."""
    return None if path[-1].is_done else next(stage for stage in path if not stage.is_done)


def _rounds(step: StageName, title: str, dealt: int, needed: int) -> Stage:
    dealt = min(dealt, needed)
    return Stage(step, title, f"{dealt} of {needed} rounds", dealt / needed)


def _payouts(table: Table, states: Mapping[str, SkillState]) -> Stage:
    payouts = standings((skill for skill in skills_of(table) if skill.topic is Topic.PAY), states)
    left = [each.skill.id for each in payouts if each.level is not Level.MASTERED]
    needed = ceil(len(payouts) * PAYOUT_SHARE)
    mastered = min(needed, len(payouts) - len(left))
    drilled = tuple(left or (each.skill.id for each in payouts))
    return Stage(StageName.PAYOUTS, "Master the payouts", f"{mastered} of {needed} skills", mastered / needed, drilled)
