"""An exam's questions. They depend on its file alone: never on a trainee's record, settings, meters or answers."""

import hashlib
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from random import Random
from typing import NamedTuple

from game.rules.round_records import RoundRecord, record_of
from game.rules.shoe import Shoe
from game.tables.exam_files import Exam, Hiding, Section
from game.tables.round_files import round_text
from game.training.drills.catching import CatchQuestion
from game.training.drills.making import ask_in_turn
from game.training.drills.positions import Source, Stakes
from game.training.drills.questions import AnyQuestion, Question
from game.training.players import SEATS_TAKEN
from game.training.staging import StagedHand, rare_hand

_STAKES = (Stakes.ROUND, Stakes.ODD, Stakes.ODD, Stakes.MIXED)


class Item(NamedTuple):
    """One question, or one round to deal."""

    section: Section
    asks: AnyQuestion | RoundRecord


class QuestionSet(NamedTuple):
    exam: Exam
    items: tuple[Item, ...]
    fingerprint: str
    """Equal only where the same questions were set, under the same conditions."""


def set_questions(exam: Exam) -> QuestionSet:
    """It may take a second or so. Raises NoQuestionError."""
    items = tuple(
        Item(section, asks)
        for number, section in enumerate(exam.sections)
        for asks in islice(_asked(exam, section, Random(f"{exam.seed}/exam/{number}")), section.count)
    )
    lines = [*(_identity(item.asks) for item in items), *map(repr, exam.chosen_conditions.items())]
    digest = hashlib.sha256("\n".join(lines).encode("utf-8", "replace"))
    return QuestionSet(exam, items, digest.hexdigest()[:16])


def _asked(exam: Exam, section: Section, random: Random) -> Iterator[AnyQuestion | RoundRecord]:
    table = exam.table
    if section.drill:
        for question in ask_in_turn(table, section.drill, lambda _: random.choice(_STAKES), random):
            amounts = question.view.amounts if exam.hiding is Hiding.SOME else exam.hiding is Hiding.NOWHERE
            yield replace(question, view=replace(question.view, amounts=amounts))
        return

    def stage() -> StagedHand | None:
        return rare_hand(table, Shoe(table, random), random) if random.random() < 0.6 else None

    source = Source(table, random, Stakes.ODD, SEATS_TAKEN[section.players], side_chance=0.3)
    yield from map(record_of, source.rounds(stage))


def _identity(asks: AnyQuestion | RoundRecord) -> str:
    """What is shown and what is right, without the wording, which a later release may mend."""
    if not isinstance(asks, Question):
        return round_text(asks)
    position = (round_text(asks.position.record), asks.position.steps) if asks.position else None
    acts = (
        [(act.steps, act.slip, act.payout and act.payout.pay) for act in asks.acts]
        if isinstance(asks, CatchQuestion)
        else []
    )
    return repr((asks.skill, position, asks.view, asks.right_answer, acts))
