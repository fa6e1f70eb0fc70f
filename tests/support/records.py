"""Records for tests: filling them, and seeing all that they hold."""

from game.records.exams import ExamHeading
from game.rules.jackpots import MeterChange
from game.training.attempts import Attempt

GAME = "triple-attack"
FINAL = ExamHeading("Final", "f1", 90, 600)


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


def all_about(records, trainee_id):
    sittings = records.sittings.recent(trainee_id)
    return {
        "trainee": records.trainees.get(trainee_id),
        "sittings": sittings,
        "attempts": [records.sittings.attempts(sitting.id) for sitting in sittings],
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
