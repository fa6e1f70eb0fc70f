"""A round's script: every duty in it, in order. The cards and the players never depend on what the trainee does."""

from game.rules.events import each_moment
from game.rules.round_records import Replay
from game.rules.steps import Step
from game.training.duties.duty import Duty, Point
from game.training.duties.job_duty import JobDuty
from game.training.duties.registry import duties_at


def script_of(replay: Replay) -> list[Duty]:
    """It runs the replay to its end."""
    kinds = sorted(duties_at(replay.round.table), key=lambda kind: not kind.leads)
    steps: list[Step] = []
    script: list[Duty] = []
    of_the_job = [kind for kind in kinds if issubclass(kind, JobDuty)]

    def add(asked: list[type[Duty]] | list[type[JobDuty]], point: Point) -> None:
        for kind in asked:
            for duty in kind.arising(point):
                script.append(duty)  # one by one, so that each sees those before it
                script.extend([later for each in of_the_job for later in each.following(point)])

    for round, moment in each_moment(replay.each_step()):
        point = Point(round, replay.record, steps, script, moment)
        for event in replay.record.events:
            if event.at == moment:
                add(of_the_job, point._replace(event=event))
        add(kinds if round.step else of_the_job, point)
        if round.step:
            steps.append(round.step)
    return script
