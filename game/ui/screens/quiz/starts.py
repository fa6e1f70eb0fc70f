"""The ways into a sitting of drills."""

from collections.abc import Collection, Sequence
from functools import partial

from game.rules.errors import FeltworkError
from game.rules.games import GAMES
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.training.catalogue import Skill, drilled_skills, job_skills, skills_of, stored_skill
from game.training.drills.sitting import Mode, PayoutQuiz, Practice
from game.training.mastery import SkillState
from game.training.scheduling import work_on_next
from game.training.seeds import seed_or_new
from game.training.skills import is_rule
from game.ui.kit.widgets import Action
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Message
from game.ui.screens.quiz.score import Next
from game.ui.screens.quiz.screen import DrillScreen


def payout_quiz(app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None:
    """With a seed, the trainee's record has no say in the bets, so that the quiz can be repeated."""
    states = _states(app, table) if seed is None else None
    sitting = PayoutQuiz(table, seed_or_new(seed), app.clock, states, rounds)
    app.push(DrillScreen(app, sitting, seed, Next("Ten more", partial(payout_quiz, app, table))))


def practise(app: Shell, table: Table, skills: Collection[str], mode: Mode = Mode.PRACTICE) -> None:
    """Those of the skills that a drill can ask at this table."""
    chosen = [*_among(table, skills), *map(stored_skill, filter(is_rule, skills))]
    if not chosen:
        raise FeltworkError(f"No drill at the table {table.name} asks that. Procedure is practiced in Deal.")
    _start(app, table, chosen, mode, Next("Go again", partial(practise, app, table, skills, mode)))


def mistakes_at(app: Shell, table: Table) -> list[Skill]:
    return _among(table, app.records.progress.mistakes(app.trainee.id, table.game.id))


def my_mistakes(app: Shell, table: Table) -> None:
    _start(app, table, mistakes_at(app, table), Mode.MISTAKES, None)


def due_today(app: Shell) -> None:
    """One table at a time. Each score leads on to the next table that has something due."""
    if due := _due_by_table(app):
        _review(app, due)
    else:
        _offer_other_work(app)


def _review(app: Shell, due: Sequence[tuple[Table, list[Skill]]]) -> None:
    then = Next(f"Next: {due[1][0].name}", partial(_review, app, due[1:])) if len(due) > 1 else None
    _start(app, *due[0], Mode.REVIEW, then)


def _start(app: Shell, table: Table, skills: Sequence[Skill], mode: Mode, then: Next | None) -> None:
    sitting = Practice(table, mode, skills, _states(app, table), app.records.progress.today, seed_or_new(), app.clock)
    app.push(DrillScreen(app, sitting, None, then))


def _states(app: Shell, table: Table) -> dict[str, SkillState]:
    return app.records.progress.skills(app.trainee.id, table.game.id)


def _among(table: Table, skills: Collection[str]) -> list[Skill]:
    return [skill for skill in drilled_skills(table) if skill.id in skills]


def _due_by_table(app: Shell) -> list[tuple[Table, list[Skill]]]:
    """A skill goes to the table in use, or failing that to another of its game that has its paytable."""
    found = []
    for game, due in app.records.progress.due(app.trainee.id).items():
        left = set(due)
        for table in (app.table(game), *(each.table for each in app.library.tables_of(game))) if game in GAMES else ():
            if skills := _among(table, left):
                found.append((table, skills))
                left -= {skill.id for skill in skills}
    return found


def _offer_other_work(app: Shell) -> None:
    progress, trainee = app.records.progress, app.trainee.id
    last = app.records.sittings.latest(trainee)
    table = app.table(last.game if last and last.game in GAMES else next(iter(GAMES)))
    advice = work_on_next((*skills_of(table), *job_skills(table)), _states(app, table), progress.today)
    day = progress.next_due(trainee)
    lines = [
        f"The next review is on {day:%A}, {day:%B} {day.day}." if day else "Reviews begin once you have practiced."
    ]
    choices: list[tuple[str, Action, str]] = []
    if in_deal := next((game for game in progress.due(trainee) if game in GAMES), None):
        lines.append(f"Some skills in {GAMES[in_deal].name} are due, but only Deal can review them.")
        choices.append(("Deal", partial(app.routes.deal_setup, app, app.table(in_deal)), "d"))
    if advice:
        lines.append(f"\nTo work on next in {table.game.name}:")
        lines += [f"•  {skill.title} ({reason[0].lower()}{reason[1:]})" for skill, reason in advice]
        choices.append(("Practice these", partial(practise, app, table, [each.skill.id for each in advice]), "return"))
    else:
        choices.append(("Take a quiz", partial(payout_quiz, app, table), "return"))
    app.push(Message(app, "No drills are due today", "\n".join(lines), *choices, dismiss="Close"))
