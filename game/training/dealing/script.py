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
    at_any_step = set(filter(_has_its_own_arising, kinds))
    at_each_step: dict[type[Step], list[type[Duty]]] = {}
    steps: list[Step] = []
    script: list[Duty] = []
    of_the_job = [kind for kind in kinds if issubclass(kind, JobDuty)]

    def add(asked: list[type[Duty]] | list[type[JobDuty]], point: Point) -> None:
        for kind in asked:
            for duty in kind.arising(point):
                script.append(duty)  # one by one, so that each sees those before it
                if of_the_job:
                    script.extend([later for each in of_the_job for later in each.following(point)])

    for round, moment in each_moment(replay.each_step()):
        point = Point(round, replay.record, steps, script, moment)
        for event in replay.record.events:
            if event.at == moment:
                add(of_the_job, point._replace(event=event))
        if round.step is None:
            add(of_the_job, point)
            continue
        if (step := type(round.step)) not in at_each_step:
            at_each_step[step] = [kind for kind in kinds if kind in at_any_step or issubclass(step, kind.step)]
        add(at_each_step[step], point)
        steps.append(round.step)
    return script


def _has_its_own_arising(kind: type[Duty]) -> bool:
    return any("arising" in vars(each) for each in kind.__mro__ if each is not Duty)
