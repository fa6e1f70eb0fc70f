"""The marks that an audition must reach."""

from collections.abc import Sequence
from fractions import Fraction
from math import floor
from typing import NamedTuple

from game.rules.words import score_percent
from game.training.dealing.score import DealScore
from game.training.duties.duty import Kind
from game.training.stopwatch import minutes_text

LENGTHS = (15, 20, 30)
"""In minutes."""
MOST_RULE_ERRORS = 1
LEAST_CLEAN_SHARE = 0.8
PACE_MARKS = dict(enumerate((209, 139, 105, 84, 70, 60, 52), 1))
"""Rounds an hour at plain blackjack, by the number of players, from Kilby's Casino Operations Management."""
PACE_SHARE = 0.5
"""Of the pace at plain blackjack, which has no side wagers to settle."""


class Requirement(NamedTuple):
    name: str
    mark: str
    reached: str
    met: bool


def least_pace(*players: int) -> int:
    """For rounds with so many players, each of which is allowed its own time.

    >>> least_pace(2), least_pace(3), least_pace(2, 3, 3)
    (70, 52, 57)
    """
    return round(len(players) / sum(Fraction(1, PACE_MARKS[each]) for each in players) * PACE_SHARE)


def requirements(score: DealScore, players: Sequence[int], minutes: int, seconds_dealt: float) -> list[Requirement]:
    money, rule = score.errors[Kind.MONEY], score.errors[Kind.RULE]
    pace, least = score.rounds_an_hour, least_pace(*players)
    is_clean_enough = score.rounds > 0 and score.clean_rounds / score.rounds >= LEAST_CLEAN_SHARE
    clean = f"{score.clean_rounds} of {score.rounds}"
    return [
        Requirement("Money errors", "none", str(money), money == 0),
        Requirement("Rule errors", f"at most {MOST_RULE_ERRORS}", str(rule), rule <= MOST_RULE_ERRORS),
        Requirement("Clean rounds", f"at least {score_percent(LEAST_CLEAN_SHARE)}", clean, is_clean_enough),
        Requirement("Rounds per hour", f"at least {least}", str(floor(pace)), pace >= least),
        Requirement(
            "Time at the table", minutes_text(minutes * 60), minutes_text(seconds_dealt), seconds_dealt >= minutes * 60
        ),
    ]
