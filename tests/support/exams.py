"""Taking an exam with no window, and recording it as the window does."""

from game.records.exam_papers import Paper
from game.records.exams import ExamHeading
from game.rules.round_records import RoundRecord
from game.training.dealing.marker import Marker
from game.training.drills.sitting import Answered
from game.training.exams.attempt import ExamAttempt
from game.training.exams.question_set import set_questions
from tests.support.quiz import wrong_answer


def faultless(record):
    return Marker.of(record).faultless_moves


def take(records, trainee_id, exam, wrong=(), seconds_each=10):
    """Wrong are the questions with these numbers, from 1. Returns the result's id."""
    number, now = records.exams.next_number(trainee_id, exam.id), [0]
    questions = set_questions(exam, trainee_id, number)
    marks = float(exam.pass_mark * 100), exam.minutes * 60
    heading = ExamHeading(exam.title, questions.fingerprint, *marks, exam.conditions)
    paper = Paper.of(exam, trainee_id, number, records.exams.home)
    log = records.exams.begin(trainee_id, heading, exam.table, exam.seed, paper)
    attempt = ExamAttempt(questions, lambda: now[0])
    for place, (section, asks) in enumerate(questions.items, 1):
        now[0] += seconds_each
        if isinstance(asks, RoundRecord):
            log.dealt_round(section.title, attempt.deal(faultless(asks)[place in wrong :]))
        else:
            answer = wrong_answer(asks) if place in wrong else asks.right_answer
            log.answer(section.title, Answered.of(asks, answer, 1).attempt(exam.table), attempt.answer(answer))
    grade, left = attempt.finish()
    log.hold(attempt.marks, grade.requirements)
    log.grade(grade.score, grade.passed, attempt.seconds, grade.sections, left)
    return log.id
