"""An attempt's questions. They depend on the exam, the trainee's id and the attempt's number, and nothing else."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice
from random import Random
from typing import NamedTuple

from game.rules.round_records import RoundRecord, record_of
from game.rules.shoe import Shoe
from game.rules.table import Table
from game.tables.exam_files import Drill, Exam, Hiding, Section
from game.tables.round_files import round_text
from game.training.drills.catching import CatchQuestion
from game.training.drills.making import ask_in_turn
from game.training.drills.positions import Source, Stakes
from game.training.drills.questions import AnyQuestion, Question
from game.training.duties.floor import FLOOR
from game.training.exams.traps import Trap, trap_question, traps_of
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


def set_questions(exam: Exam, trainee_id: str = "", attempt: int = 1) -> QuestionSet:
    """It may take a second or so. Raises NoQuestionError."""
    is_shared = attempt == 1 and not exam.always_fresh
    seed = str(exam.seed) if is_shared else f"{exam.seed}/{exam.id}/{trainee_id}/{attempt}"
    traps = iter(traps_of(exam.table) if exam.traps else ())
    items = tuple(
        Item(section, asks)
        for number, section in enumerate(exam.sections)
        for asks in _asked(
            exam, section, Random(f"{seed}/exam/{number}"), traps, not is_shared or _rests_on_catching(exam)
        )
    )
    lines = [*(_identity(item.asks) for item in items), *map(repr, exam.chosen_conditions.items())]
    digest = hashlib.sha256("\n".join(lines).encode("utf-8", "replace"))
    return QuestionSet(exam, items, digest.hexdigest()[:16])


def _rests_on_catching(exam: Exam) -> bool:
    """If it does not, its shared questions are left as they come, so that an older file keeps its own."""
    caught = sum(section.drill is Drill.CATCH for section in exam.section_of_each)
    return exam.catch_mark is not None or caught >= exam.pass_mark * exam.questions


def _asked(
    exam: Exam, section: Section, random: Random, traps: Iterator[Trap], balances: bool
) -> Sequence[AnyQuestion | RoundRecord]:
    """`traps` are those that are still to be asked."""
    table = exam.table
    if section.drill is None:
        return list(islice(_rounds(table, section.players, random), section.count))
    in_turn = ask_in_turn(table, section.drill, lambda _: random.choice(_STAKES), random)
    if section.drill is Drill.CATCH and balances:
        in_turn = _balanced(in_turn, section.count)
    if section.drill is Drill.CHEATS:
        in_turn = _half_for_the_floor(in_turn, section.count)
    questions: list[AnyQuestion] = []
    if section.drill is Drill.PAY:
        asked = (trap_question(Source(table, random, random.choice(_STAKES)), trap) for trap in traps)
        questions += islice(filter(None, asked), section.count)
    has_traps = bool(questions)
    questions += islice(in_turn, section.count - len(questions))
    if has_traps:
        random.shuffle(questions)
    if exam.hiding is Hiding.SOME:
        return questions
    return [replace(each, view=replace(each.view, amounts=exam.hiding is Hiding.NOWHERE)) for each in questions]


def _rounds(table: Table, players: int, random: Random) -> Iterator[RoundRecord]:
    def stage() -> StagedHand | None:
        return rare_hand(table, Shoe(table, random), random) if random.random() < 0.6 else None

    return map(record_of, Source(table, random, Stakes.ODD, SEATS_TAKEN[players], side_chance=0.3).rounds(stage))


def _balanced(questions: Iterator[AnyQuestion], count: int) -> Iterator[AnyQuestion]:
    """Of Catch the error, a third have no error, rounded down, and no more have it in the dealer's first act."""
    clean = at_once = count // 3
    planted = count - clean
    for question in questions:
        if question.right_answer is None:
            if clean:
                clean -= 1
                yield question
        elif planted and (question.right_answer or at_once):
            planted, at_once = planted - 1, at_once - (question.right_answer == 0)
            yield question


def _half_for_the_floor(questions: Iterator[AnyQuestion], count: int) -> Iterator[AnyQuestion]:
    """Of Cheats, half call for the floor, so that always calling it scores no better than never calling it."""
    left = dict.fromkeys((True, False), (count + 1) // 2)
    for question in questions:
        if left[is_a_cheat := FLOOR() in question.right_answer]:
            left[is_a_cheat] -= 1
            yield question


def _identity(asks: AnyQuestion | RoundRecord) -> str:
    """What is shown and what is right, without the wording, which a later release may change."""
    if not isinstance(asks, Question):
        return round_text(asks)
    position = (round_text(asks.position.record), asks.position.steps) if asks.position else None
    acts = (
        [(act.steps, act.slip, act.payout and act.payout.pay) for act in asks.acts]
        if isinstance(asks, CatchQuestion)
        else []
    )
    return repr((asks.skill, position, asks.view, asks.right_answer, acts))
