"""Every part of the job. These modules stand on the marker and the drills, which therefore import this one late."""

from game.rules.job_parts import JobPart
from game.rules.table import Table
from game.training.job import calls, cash, cheats, large_wins, misdeals, tokes
from game.training.job.training import JobTraining

TRAININGS: list[type[JobTraining]] = [
    cash.Cash,
    calls.Calls,
    tokes.Tokes,
    misdeals.Misdeals,
    cheats.Cheats,  # after the misdeals, since it leaves their rounds alone
    large_wins.LargeWins,
]


def training_of(part: JobPart) -> type[JobTraining]:
    return next(each for each in TRAININGS if each.part is part)


def trainings_on(table: Table) -> list[type[JobTraining]]:
    return [each for each in TRAININGS if table.has(each.part)]


def trainings_for(table: Table) -> list[type[JobTraining]]:
    """Those that have something to teach at this table, whether or not they are on."""
    return [each for each in TRAININGS if each.skills_at(table.with_parts(each.part))]
