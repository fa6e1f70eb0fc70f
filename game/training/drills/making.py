"""Which drill asks which skill."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import repeat
from random import Random
from typing import TypeAlias

from game.rules.job_parts import JobPart
from game.rules.table import Table
from game.rules.words import Labelled
from game.tables.exam_files import Drill
from game.training.catalogue import Skill, drilled_skills
from game.training.drills import catching, counting, duties, odds, payouts, paytables, seats, stacks
from game.training.drills.positions import NoQuestionError, Source, Stakes
from game.training.drills.questions import AnyQuestion
from game.training.drills.worksheet import targets_in_turn
from game.training.job.registry import training_of
from game.training.skills import job_skill

_MOST_FAILURES = 5


class UnexaminedDrill(Labelled):
    """The drills that no exam can set."""

    COUNTING = "counting", "Counting cards"
    RULES = "rules", "The short rules"


AnyDrill: TypeAlias = Drill | UnexaminedDrill


def _flash_card(source: Source, skill: str) -> AnyQuestion:
    from game.training.drills.strategy import flash_card

    return flash_card(source, skill)


def _about_the_job(part: JobPart, source: Source, skill: str) -> AnyQuestion:
    return training_of(part).question(source._replace(table=source.table.with_parts(part)), skill)


def _rule_card(source: Source, skill: str) -> AnyQuestion:
    from game.training.drills.short_rules import rule_card

    return rule_card(source, skill)


_DRILLS: dict[AnyDrill, tuple[str, Callable[[Source, str], AnyQuestion]]] = {
    Drill.PAY: ("pay/", payouts.pay),
    Drill.SEAT: ("seat/", seats.seat),
    Drill.NAME: ("name/", paytables.name),
    Drill.RECALL: ("recall/", paytables.recall),
    Drill.JACKPOT: ("jackpot/", payouts.jackpot),
    Drill.TOTALS: ("total/", duties.totals),
    Drill.DRAW: ("draw/", duties.draw),
    Drill.OUTCOME: ("outcome/", paytables.outcome),
    Drill.FLUSH: ("flush/", duties.flush),
    Drill.DICE: ("dice/", duties.dice),
    Drill.LIMITS: ("limit/", duties.limit),
    Drill.LEGAL: ("legal/", duties.legal),
    Drill.COUNT: ("chips/count", stacks.count),
    Drill.CUT: ("chips/cut", stacks.cut),
    Drill.ODDS: ("chips/odds", odds.odds),
    Drill.CATCH: ("catch/", catching.catch),
    Drill.STRATEGY: ("strategy/", _flash_card),
    **{drill: (job_skill(drill, ""), partial(_about_the_job, drill.part)) for drill in Drill if drill.part},
    UnexaminedDrill.COUNTING: ("count/", counting.counting),
    UnexaminedDrill.RULES: ("rule/", _rule_card),
}
"""How the ids of each drill's skills begin, and what makes its questions."""


def drill_of(skill: str) -> AnyDrill:
    return next(drill for drill, (start, _) in _DRILLS.items() if skill.startswith(start))


def skills_in(drill: AnyDrill, table: Table) -> list[Skill]:
    return [skill for skill in drilled_skills(table) if skill.id.startswith(_DRILLS[drill][0])]


def ask(table: Table, skill: str, stakes: Stakes, random: Random) -> AnyQuestion:
    """A fresh question for one of the table's skills. Raises NoQuestionError."""
    return _DRILLS[drill_of(skill)][1](Source(table, random, stakes), skill)


def ask_in_turn(table: Table, drill: Drill, stakes: Callable[[str], Stakes], random: Random) -> Iterator[AnyQuestion]:
    """A drill's questions for ever, spread evenly over its wagers or skills. Raises NoQuestionError if it has none."""
    if drill is Drill.PAY:
        skills = (target.skill(table) for target in targets_in_turn(table, random))
    else:
        ids = [skill.id for skill in skills_in(drill, table)]
        if not ids:
            raise NoQuestionError(table)
        skills = (skill for _ in repeat(None) for skill in random.sample(ids, len(ids)))
    failures = 0
    for skill in skills:
        try:
            yield ask(table, skill, stakes(skill), random)
            failures = 0
        except NoQuestionError:
            if (failures := failures + 1) > _MOST_FAILURES:
                raise
