"""What a trainee has to put right after a wrong answer."""

from dataclasses import replace
from typing import Any, NamedTuple

from game.training.dealing.verdicts import Verdict
from game.training.drills.catching import CatchQuestion
from game.training.drills.questions import AnyQuestion
from game.training.drills.seats import SeatQuestion


class Correction(NamedTuple):
    verdict: Verdict
    question: AnyQuestion
    """Just the step that went wrong, to be answered again."""


def corrections(question: AnyQuestion, answer: Any) -> list[Correction]:
    """One for each error. A right answer has none."""
    if isinstance(question, SeatQuestion):
        marked = map(Correction, question.verdicts(answer), question.parts)
        return [each for each in marked if not each.verdict.right]
    verdict = question.mark(answer)
    if verdict.right:
        return []
    if isinstance(question, CatchQuestion):
        question = replace(question, acts=(question.acts[-1 if answer is None else answer],))
    return [Correction(verdict, question)]
