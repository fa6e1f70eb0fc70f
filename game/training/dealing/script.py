"""A round's script: every duty in it, in order. The cards and the players never depend on what the trainee does."""

from game.rules.round_records import Replay
from game.rules.steps import Step
from game.training.duties.duty import Duty, Point
from game.training.duties.registry import duties_at


def script_of(replay: Replay) -> list[Duty]:
    """It runs the replay to its end."""
    kinds = sorted(duties_at(replay.round.table), key=lambda kind: not kind.leads)
    steps: list[Step] = []
    script: list[Duty] = []
    for round in replay.each_step():
        point = Point(round, replay.record, steps, script)
        for kind in kinds:
            for duty in kind.arising(point):
                script.append(duty)  # one by one, so that each sees those before it
        assert round.step
        steps.append(round.step)
    return script
