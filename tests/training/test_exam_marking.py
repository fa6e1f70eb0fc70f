from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from game.rules.money import at_odds
from game.rules.settlements import Reason
from game.tables.exam_files import Drill, Section, exam_text, exams_on_hand
from game.tables.library import Library
from game.training.duties.clear import CLEAR
from game.training.duties.settle import PAY
from game.training.exams import clock
from game.training.exams.attempt import ExamAttempt
from game.training.exams.marking import Marked, grade
from game.training.exams.question_set import set_questions
from game.training.exams.traps import traps_of
from tests.support.exams import faultless
from tests.tables.test_exam_files import FROZEN, read

SHIPPED = {entry.path.stem: entry.exam for entry in exams_on_hand(Library())[0] if entry.shipped}
ONCE_SHIPPED = (Path(__file__).parents[1] / "tables/fixtures/exam-1-shipped.yaml").read_text(encoding="utf-8")
RIGHT = Marked((), 0, True)


def only(exam, *sections, **changes):
    return replace(exam, sections=sections, **changes)


@pytest.mark.parametrize(("text", "fingerprint"), [(FROZEN, "d36a8bde51450183"), (ONCE_SHIPPED, "e9426a24960ae48d")])
def test_a_file_without_the_later_keys_keeps_its_first_questions_its_scoring_and_its_keys(text, fingerprint):
    exam = read(text)
    assert set_questions(exam, "anyone").fingerprint == fingerprint
    marks = [RIGHT] * (exam.questions - 1) + [Marked((), 0, True, errors=12, money_errors=6, duties=20)]
    assert grade(exam, marks).passed
    keys = {line.partition(":")[0] for line in exam_text(exam).splitlines() if line[0].isalpha()}
    assert keys == {"format", "title", "seed", "time_limit", "pass_mark", "sections", "table"}


@pytest.mark.parametrize(("always_fresh", "papers"), [(True, 6), (False, 3)])
def test_who_gets_the_same_questions(always_fresh, papers):
    exam = only(SHIPPED["triple-luck"], Section(Drill.COUNT, 4), always_fresh=always_fresh)
    attempts = [(exam, "a", 1), (exam, "b", 1), (exam, "a", 2), (exam, "b", 2), (replace(exam, id="copy"), "a", 1)]
    attempts += [(replace(exam, title="Other"), "a", 2), (replace(exam, seed=1) if always_fresh else exam, "a", 1)]
    assert len({set_questions(*each).fingerprint for each in attempts}) == papers


@pytest.mark.parametrize(
    ("rounds", "missed"),
    [
        ([(0, 0), (0, 0), (3, 1)], []),
        ([(0, 0), (0, 0), (12, 0)], ["Duties in dealt rounds"]),
        ([(0, 0), (1, 1), (1, 1)], ["Money errors in dealt rounds"]),
    ],
)
def test_dealt_rounds_have_marks_of_their_own(rounds, missed):
    marks = [RIGHT] * 33 + [Marked((), 0, True, errors, money, 20) for errors, money in rounds]
    graded = grade(SHIPPED["triple-luck"], marks)
    assert ([each.name for each in graded.requirements if not each.met], graded.passed) == (missed, not missed)


def test_a_round_that_time_cuts_short_keeps_its_money_errors_and_earns_no_duties():
    questions = set_questions(only(SHIPPED["high-card-flush"], Section(None, 2, 1)))
    attempt, moves = ExamAttempt(questions, lambda: 0), faultless(questions.items[0].asks)
    place, settling = next((place, move) for place, move in enumerate(moves) if move.what == "ante")
    assert "Money error" in attempt.deal([*moves[:place], PAY(settling.place, "ante", amount=999_00)])
    graded, left = attempt.finish()
    duties = sum(len(faultless(item.asks)) for item in questions.items)
    assert [each.reached for each in graded.requirements] == ["0 of 2, 0%", f"0 of {duties}, 0%", "1"]
    assert left == ["Dealt rounds: time ran out with 2 not answered."]


@pytest.mark.parametrize(("name", "count"), list(zip(SHIPPED, (1, 2, 3, 4, 3), strict=True)))
def test_always_agreeing_or_objecting_gets_at_most_a_third_of_catch_the_error(name, count):
    exam = only(SHIPPED[name], Section(Drill.CATCH, count), catch_mark=None, always_fresh=False)
    questions = [item.asks for item in set_questions(exam).items]
    assert sum(question.mark(None).right for question in questions) == count // 3
    assert sum(question.mark(0).right for question in questions) <= count // 3


def test_catch_the_error_has_a_mark_of_its_own():
    exam = SHIPPED["triple-attack"]
    marks = [RIGHT._replace(duties=20)] * 29 + [RIGHT._replace(errors=1)] * 2 + [RIGHT._replace(duties=20)] * 5
    assert [each.name for each in grade(exam, marks).requirements if not each.met] == ["Catch the error"]


@pytest.mark.parametrize(
    ("name", "reasons"),
    [
        ("triple-attack", "BLACKJACK DEALER_22 BOTH_BLACKJACK TWENTY_ONE CHARLIE INSURED_SUITED"),
        ("split-to-double", "BLACKJACK BOTH_BLACKJACK SURRENDER"),
        ("triple-luck", "BLACKJACK BOTH_BLACKJACK"),
        ("triple-luck_6-to-5", "BLACKJACK BOTH_BLACKJACK"),
        ("high-card-flush", "NOT_QUALIFIED TIE"),
    ],
)
def test_a_shipped_exam_uses_every_mark_and_asks_its_tables_traps(name, reasons):
    exam = SHIPPED[name]
    assert (len(exam.other_marks), exam.always_fresh, exam.withholds, exam.has(Drill.RECALL)) == (3, True, True, True)
    count = len(traps_of(exam.table))
    assert exam.sections[0].count >= count
    items = set_questions(only(exam, replace(exam.sections[0], count=count)), "a", 2).items
    assert {item.asks.settlement.reason for item in items} == {Reason[each] for each in reasons.split()}


@pytest.mark.parametrize("attempt", range(1, 7))
def test_a_trainers_own_6_to_5_table_catches_3_to_2(attempt):
    exam = only(read(FROZEN), Section(Drill.PAY, 1), traps=True)
    [(_, question)] = set_questions(exam, "a", attempt).items
    paid = question.settlement
    habit = PAY(paid.seat, paid.wager, amount=at_odds(paid.stake, Fraction(3, 2), exam.table.smallest_chip))
    assert (paid.odds, question.mark(habit).slip) == (Fraction(6, 5), "three-to-two")


@pytest.mark.parametrize(
    ("time_of_day", "asleep", "seconds"),
    [(10, 0, 10), (610, 600, 610), (-3000, 0, 10), (-3000, 600, 610), (610, 0, 610), (10.5, 0.01, 10)],
    ids=["awake", "asleep", "set back", "asleep and set back", "a paused machine", "jitter"],
)
def test_the_clock_counts_sleep_and_cannot_be_set_back(time_of_day, asleep, seconds):
    now = [0, 0, 0]
    read_it = clock.ExamClock(lambda: 50 + now[0], lambda: 1e9 + now[1], lambda: 7 + now[2])
    now[:] = 10, time_of_day, asleep
    assert (read_it(), read_it()) == (seconds, seconds)


@pytest.mark.parametrize(("system", "seconds"), [("linux", 600), ("darwin", 300), ("win32", 0)])
def test_each_system_is_asked_for_the_clock_that_runs_in_sleep(monkeypatch, system, seconds):
    class Time:
        CLOCK_BOOTTIME, CLOCK_MONOTONIC_RAW = 700, 400
        monotonic, clock_gettime = staticmethod(lambda: 100), staticmethod(int)

    monkeypatch.setattr(clock, "time", Time)
    monkeypatch.setattr(clock, "sys", type("Sys", (), {"platform": system}))
    assert clock.seconds_asleep() == seconds


def test_duties_that_were_done_for_the_trainee_earn_nothing():
    exam = only(SHIPPED["triple-luck"], Section(None, 1), catch_mark=None, traps=False)
    attempt = ExamAttempt(set_questions(exam, "anyone"), lambda: 0)
    attempt.deal([CLEAR(), CLEAR()])
    (marked,) = attempt.marks
    assert marked.is_done
    assert marked.errors < 5 < marked.duties == marked.left_out + 1
    assert attempt.finish()[0].requirements[1].reached.startswith("1 of ")
