"""Fitting a question to what its skill still lacks, and what an answer to it then shows."""

from dataclasses import replace
from random import Random
from typing import Any

from game.rules.table import Table
from game.training.attempts import Facts, is_awkward
from game.training.dealing.facts import duty_facts, has_awkward_stake
from game.training.drills.catching import CatchQuestion
from game.training.drills.making import ask
from game.training.drills.payouts import PayQuestion
from game.training.drills.positions import Stakes
from game.training.drills.questions import AmountQuestion, AnyQuestion, ChoiceQuestion, DutyQuestion
from game.training.drills.seats import SeatQuestion
from game.training.mastery import RUN, Lack, SkillStanding
from game.training.skills import Topic

_HARDER = (Stakes.ODD,) * 6 + (Stakes.MIXED,) * 12
"""The tries at an awkward amount."""


def question_for(table: Table, standing: SkillStanding, least: Stakes, random: Random) -> AnyQuestion:
    """Raises NoQuestionError."""
    skill, state, lacks = standing
    stakes = max(least, Stakes.for_state(state))
    if Lack.SPEED in lacks and skill.id.startswith(Topic.PAY):
        stakes = min(stakes, Stakes.ODD)  # a stack that must be counted is not timed
    question = ask(table, skill.id, stakes, random)
    if Lack.AWKWARD in lacks and stakes > Stakes.ROUND:
        for harder in _HARDER:
            if _is_awkward(question):
                break
            question = ask(table, skill.id, harder, random)
        else:
            question = replace(question, is_hardest=True)
    is_on_a_paytable = isinstance(question, PayQuestion) and question.settlement.wager in table.paytables
    if is_on_a_paytable and skill.id.startswith(Topic.PAY) and state.run >= RUN - 1 and not state.covered:
        view = replace(question.view, hides_pays=True)  # for losers too, or it would betray a winner
        question = replace(question, view=view, note=f"The pays are covered. {question.note}")
    return question


def facts_of(question: AnyQuestion, answer: Any) -> Facts:
    if isinstance(question, DutyQuestion):
        return duty_facts(question.duty)
    side = ""
    if isinstance(question, ChoiceQuestion) and not question.skill.startswith(Topic.RECALL):
        side = question.options[answer].label.lower()
    elif isinstance(question, CatchQuestion):
        side = "clean" if answer is None else "error"
    counted = isinstance(question, PayQuestion) and not question.view.amounts
    return Facts(side, question.is_hardest or _is_awkward(question), question.view.hides_pays, counted)


def _is_awkward(question: AnyQuestion) -> bool:
    if isinstance(question, PayQuestion):
        return has_awkward_stake(question.settlement)
    if isinstance(question, SeatQuestion):
        return any(map(has_awkward_stake, question.settlements))
    return isinstance(question, AmountQuestion) and is_awkward(question.amount)
