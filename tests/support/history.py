"""A believable history of practice, for the screens that show one."""

from random import Random

from game.records.exams import ExamHeading
from game.training.attempts import Attempt
from game.training.catalogue import skills_of
from game.training.slips import Slip
from tests.support.clock import backdated

_SLIPS = (Slip.WRONG_LINE, Slip.THREE_TO_TWO, Slip.LEFT_OUT_DOUBLE, Slip.PAID_PUSH, Slip.STAKE_RETURNED)


def answer(records, trainee, table, skill, *marks, seconds=2.0, slip="", days_ago=0):
    """Tries at one skill, right or wrong as `marks` say."""
    with backdated(records, days_ago):
        log = records.sittings.begin(trainee.id, "quiz", table)
        for right in marks:
            log.attempt(Attempt(table.game.id, skill, right, seconds, "" if right else slip))


def deal(records, trainee, table, level, rounds, passed=None):
    log = records.sittings.begin(trainee.id, "deal", table, level)
    for _ in range(rounds):
        log.round("title: a round\n")
    log.finish({}, passed)


def take_exam(records, trainee, table, right, title="Final", errors=("Paid $5, not $10",)):
    """Twenty questions with a pass mark of 90%. With `right` None it is abandoned. Returns the result's id."""
    log = records.exams.begin(trainee.id, ExamHeading(title, "5f1c09aa31d2", 90, 900), table)
    for number in range(3 if right is None else 20):
        is_right = right is None or number < right
        error = "" if is_right else errors[number % len(errors)]
        log.answer(("Payouts", "Totals")[number % 2], Attempt(table.game.id, "chips/count", is_right, 3), error)
    if right is not None:
        log.grade(right * 5, right >= 18, 412)
    return log.id


def improve(records, trainee, table, days, a_day=40, seed=1):
    """Daily practice that ends yesterday, growing more accurate and quicker."""
    random, skills = Random(seed), skills_of(table)
    for day in range(days):
        with backdated(records, days - day):
            log = records.sittings.begin(trainee.id, "quiz", table)
            for skill in random.choices(skills[: 12 + 3 * day], k=a_day):
                right, seconds = random.random() > 0.35 * 0.87**day, random.uniform(3, 9) + 9 * 0.85**day
                log.attempt(Attempt(table.game.id, skill.id, right, seconds, "" if right else random.choice(_SLIPS)))
