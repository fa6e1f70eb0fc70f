"""A simulation: how often the shipped exams pass dealers of known skill, through the real questions and marking.

No person was measured, and the clock stands still. Run: python tools/bench_exams.py [PAPERS [TRIES]]
"""

import sys
from collections import Counter
from collections.abc import Callable
from random import Random
from typing import Any, NamedTuple

from game.rules.round_records import RoundRecord
from game.tables.exam_files import exams_on_hand
from game.tables.library import Library
from game.training.dealing.marker import Marker
from game.training.drills.catching import CatchQuestion
from game.training.drills.questions import AnyQuestion
from game.training.duties.moves import Move
from game.training.duties.settle import PAY, SettleWager
from game.training.exams.attempt import ExamAttempt
from game.training.exams.marking import Grade
from game.training.exams.question_set import QuestionSet, set_questions
from tests.support.quiz import wrong_answer
from tests.support.sitters import choices

PAPERS, TRIES = 8, 8
"""For each exam, and by each dealer at each paper."""
MOST_MOVES = 400


class Dealer(NamedTuple):
    name: str
    answers: Callable[[AnyQuestion, Random], Any]
    moves: float
    """The chance that a move in a dealt round is the right one."""
    first_round: float | None = None
    """The same in the first round, where it differs."""


def right(share: float) -> Callable[[AnyQuestion, Random], Any]:
    """In Catch the error, each act that is judged is an answer."""

    def answer(question: AnyQuestion, random: Random) -> Any:
        if not isinstance(question, CatchQuestion):
            return question.right_answer if random.random() < share else wrong_answer(question)
        objects = ((act.slip is not None) == (random.random() < share) for act in question.acts)
        return next((number for number, does in enumerate(objects) if does), None)

    return answer


def guess(question: AnyQuestion, random: Random) -> Any:
    """Any key that answers. A figure is guessed right one time in four, which is generous."""
    keys = list(choices(question).values())
    return random.choice(keys) if keys else right(0.25)(question, random)


def blind(stop_at: int | None) -> Callable[[AnyQuestion, Random], Any]:
    return lambda question, _: stop_at if isinstance(question, CatchQuestion) else question.right_answer


DEALERS = (
    Dealer("Guesses", guess, 0.25),
    Dealer("Right on the drills; 25% of moves right", right(1), 0.25),
    Dealer("Right on the drills; 75% of moves right", right(1), 0.75),
    Dealer("Perfect, but 25% of moves right in one round", right(1), 1, 0.25),
    Dealer("Perfect, but always agrees in Catch the error", blind(None), 1),
    Dealer("Perfect, but always objects in Catch the error", blind(0), 1),
    Dealer("Right 90% of the time", right(0.9), 0.9),
    Dealer("Right 95% of the time", right(0.95), 0.95),
    Dealer("Right 98% of the time", right(0.98), 0.98),
    Dealer("Right 99.5% of the time", right(0.995), 0.995),
)


def deal(record: RoundRecord, share: float, random: Random) -> list[Move]:
    """A wrong move is a wrong amount, a typical mistake at the duty that is due, or another of the round's moves."""
    marker = Marker.of(record)
    progress = marker.progress
    while not marker.is_cleared and len(progress.moves) < MOST_MOVES:
        due = next(filter(progress.is_required, progress.undone))
        assert due.move
        if random.random() < share:
            marker.make(due.move)
            continue
        wrong = [mistake.move for mistake in due.mistakes() if mistake.move and mistake.kind]
        if isinstance(due, SettleWager):
            paid = due.settlement
            wrong.append(PAY(paid.seat, paid.wager, paid.hand, paid.pay + 5_00))
        elif not wrong or random.random() < 0.5:
            wrong = [duty.move for duty in progress.script if duty.move and not due.is_done_by(duty.move)]
        marker.make(random.choice(wrong))
    return progress.moves


def take(questions: QuestionSet, dealer: Dealer, random: Random) -> Grade:
    attempt, share = ExamAttempt(questions, lambda: 0), dealer.first_round or dealer.moves
    for item in questions.items:
        if isinstance(item.asks, RoundRecord):
            attempt.deal(deal(item.asks, share, random))
            share = dealer.moves
        else:
            attempt.answer(dealer.answers(item.asks, random))
    return attempt.finish()[0]


def main(papers: int = PAPERS, tries: int = TRIES) -> None:
    exams = [entry.exam for entry in exams_on_hand(Library())[0] if entry.shipped]
    passes: Counter[tuple[str, str]] = Counter()
    by_score: Counter[str] = Counter()
    for exam in exams:
        for number in range(papers):
            questions = set_questions(exam, f"trainee {number}")
            for dealer in DEALERS:
                random = Random(f"{exam.id}/{number}/{dealer.name}")
                grades = [take(questions, dealer, random) for _ in range(tries)]
                passes[dealer.name, exam.id] += sum(grade.passed for grade in grades)
                by_score[dealer.name] += sum(grade.requirements[0].met for grade in grades)
    each = papers * tries
    print(f"Passes in {each} attempts at each of: {'; '.join(exam.title for exam in exams)}.")
    print(f"{'':50}{'each exam':>{5 * len(exams)}}{'all':>8}{'by the score alone':>20}")
    for dealer in DEALERS:
        counts = [passes[dealer.name, exam.id] for exam in exams]
        shares = sum(counts) / each / len(exams), by_score[dealer.name] / each / len(exams)
        print(f"{dealer.name:50}{''.join(f'{count:5}' for count in counts)}{shares[0]:8.1%}{shares[1]:20.1%}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
