"""The marks that an audition must reach."""

from math import floor
from typing import NamedTuple

from game.rules.words import score_percent
from game.training.dealing.moves import DutyGroup
from game.training.dealing.tally import PACE_MARKS, Score, Tally
from game.training.stopwatch import minutes_text

LENGTHS = (15, 20, 30)
"""In minutes."""
LEAST_ACCURACY, LEAST_PAYOUT_ACCURACY = 0.97, 0.99
BONUS_SECONDS, INSURANCE_SECONDS = 30, 10
"""From Anne Arundel Community College's blackjack badge."""
PACE_SHARE = 0.5
"""Of the pace at plain blackjack, which has no side wagers to settle."""


class Requirement(NamedTuple):
    name: str
    mark: str
    reached: str
    met: bool


def requirements(tally: Tally, players: int, minutes: int, seconds_dealt: float) -> list[Requirement]:
    pace = round(PACE_MARKS[players] * PACE_SHARE)
    return [
        _accuracy("All duties right", tally.overall, LEAST_ACCURACY),
        _accuracy("Payouts right", tally.scores.get(DutyGroup.PAYOUTS, Score()), LEAST_PAYOUT_ACCURACY),
        _in_time("Each bonus paid within", tally.slowest_bonus, BONUS_SECONDS),
        _in_time("Each insurance checked within", tally.slowest_insurance, INSURANCE_SECONDS),
        Requirement("Rounds an hour", str(pace), str(floor(tally.rounds_an_hour)), tally.rounds_an_hour >= pace),
        Requirement(
            "Time at the table", minutes_text(minutes * 60), minutes_text(seconds_dealt), seconds_dealt >= minutes * 60
        ),
    ]


def _accuracy(name: str, score: Score, least: float) -> Requirement:
    reached = score_percent(score.accuracy) if score.asked else "none asked"
    return Requirement(name, score_percent(least), reached, score.asked > 0 and score.accuracy >= least)


def _in_time(name: str, slowest: float, most: int) -> Requirement:
    return Requirement(name, f"{most} s", f"{slowest:.1f} s" if slowest else "none came up", slowest <= most)
