"""Records for tests: filling them, and seeing all that they hold."""

import json
from collections import namedtuple

from game.records.exams import ExamHeading
from game.records.tallies import ATTEMPT_COLUMNS, attempt_from
from game.rules.jackpots import MeterChange
from game.training.attempts import Attempt

GAME = "triple-attack"
FINAL = ExamHeading("Final", "f1", 90, 600)
StoredSitting = namedtuple(
    "StoredSitting", "id mode game table_name level began ended tries right rounds seed summary passed"
)


def right(skill="total/hard", seconds=2.0):
    return Attempt(GAME, skill, True, seconds)


def wrong(skill="total/hard", slip="", mispaid=0):
    return Attempt(GAME, skill, False, 6.0, slip, mispaid)


def practise(records, trainee_id, table, *attempts):
    log = records.sittings.begin(trainee_id, "quiz", table)
    for attempt in attempts:
        log.attempt(attempt)
    return log


def do_everything(records, trainee_id, table):
    """Something of every kind: five answers and two rounds, in an audition and two exams."""
    log = records.sittings.begin(trainee_id, "deal", table, "audition", seed=7)
    log.attempt(right())
    log.attempt(wrong("pay/main/win", "line-below", -250))
    log.round("title: Zoë's round\n", 1500, 101_500, [MeterChange(0, 100, 125, "1 wager")])
    log.round("")
    log.finish({"accuracy": 0.5, "note": "ok"}, passed=False)
    exam = records.exams.begin(trainee_id, FINAL, table, seed=3)
    exam.answer("Totals", right(seconds=0))
    exam.answer("Pays", wrong("pay/main/win", "line-below"), "Paid $5, not $10")
    exam.grade(50, False, 42)
    records.exams.begin(trainee_id, FINAL, table).answer("Totals", right())
    records.milestones.reach(trainee_id, GAME, "lesson")


def sittings_of(records, trainee_id, level=""):
    """Newest first."""
    query = """
        SELECT id, mode, game, table_name, level, began, ended,
            (SELECT count(*) FROM attempts WHERE sitting = number),
            (SELECT count(*) FROM attempts WHERE sitting = number AND correct),
            (SELECT count(*) FROM rounds WHERE sitting = number), seed, summary, passed
        FROM sittings WHERE trainee = ? AND ? IN ('', level) ORDER BY began DESC, number DESC"""
    return [
        StoredSitting(*row, seed and int(seed), json.loads(summary), None if passed is None else bool(passed))
        for *row, seed, summary, passed in records.database.rows(query, trainee_id, level)
    ]


def answers_in(records, sitting_id):
    query = f"SELECT {ATTEMPT_COLUMNS} FROM sittings JOIN attempts a ON sitting = number WHERE id = ? ORDER BY place"
    return list(map(attempt_from, records.database.rows(query, sitting_id)))


def all_about(records, trainee_id):
    sittings = sittings_of(records, trainee_id)
    return {
        "trainee": records.trainees.get(trainee_id),
        "sittings": sittings,
        "attempts": [answers_in(records, sitting.id) for sitting in sittings],
        "rounds": [(saved, records.sittings.round_text(saved)) for saved in records.sittings.rounds(trainee_id)],
        "exams": records.exams.results(trainee_id),
        "bankroll": records.bankrolls.get(trainee_id),
        "milestones": records.milestones.reached(trainee_id, GAME),
        "skills": records.progress.skills(trainee_id, GAME),
        "days": records.progress.days(trainee_id),
        "slips": records.progress.slips(trainee_id),
    }


def dump(records):
    return list(records.database.connection.iterdump())
