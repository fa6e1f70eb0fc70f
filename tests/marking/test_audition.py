"""The marks of an audition, as docs/trainees.md gives them, each just met and just missed."""

from collections import Counter

import pytest

from game.training.dealing.audition import requirements
from game.training.dealing.score import DealScore
from game.training.duties.duty import Kind


def missed(money=0, rule=1, rounds=35, clean=28, pace=70, seconds=900):
    """Left alone, it is 15 minutes with two players, and every mark is only just met."""
    errors = Counter({Kind.MONEY: money, Kind.RULE: rule, Kind.PROCEDURE: 5})
    score = DealScore(errors, rounds=rounds, clean_rounds=clean, dealing_seconds=rounds * 3600 / pace)
    return [each.name for each in requirements(score, [2], 15, seconds) if not each.met]


@pytest.mark.parametrize(
    ("sitting", "names"),
    [
        ({}, []),
        ({"money": 1}, ["Money errors"]),
        ({"rule": 2}, ["Rule errors"]),
        ({"clean": 27}, ["Clean rounds"]),
        ({"pace": 69.9}, ["Rounds per hour"]),
        ({"seconds": 899}, ["Time at the table"]),
        ({"rounds": 0, "clean": 0}, ["Clean rounds", "Rounds per hour"]),
    ],
)
def test_each_mark_must_be_met(sitting, names):
    assert missed(**sitting) == names
