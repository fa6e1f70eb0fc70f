"""Results that come from another computer, marked again by the trainer's copy."""

import json
from contextlib import closing
from dataclasses import replace
from fractions import Fraction

import pytest

from game.records import exam_checks, exams
from game.records.exam_checks import Recheck
from game.records.pin import FILE_NAME
from game.records.store import Records
from game.tables.exam_files import Drill, Section, exam_text, exams_on_hand
from game.tables.library import Library
from tests.support.clock import Clock, backdated
from tests.support.exams import take
from tests.support.files import write
from tests.tables.test_exam_files import read

EXAM = read("""
title: Final
table: triple-luck
seed: 5
time_limit: 10
pass_mark: 80%
fresh_questions: always
sections: [{drill: count, questions: 3}, {drill: totals, questions: 1}, {rounds: 1, players: 1}]
""")


def mark_again(exams, library):
    return Recheck(exams, exams.stored(), [entry.exam for entry in exams_on_hand(library)[0]]).run().save()


def carry(trainee_id, source, to):
    to.transfer.import_from(source.transfer.export_to(trainee_id, source.exams.home / "exported"))


class Computers:
    def __init__(self, home, trainer):
        self.home, self.trainer = home, trainer
        home.trainees.add_listed("ana", "Ana")
        self.copy(EXAM)

    def take(self, wrong=(), seconds_each=10, **changes):
        return take(self.home, "ana", replace(EXAM, **changes), wrong, seconds_each)

    def copy(self, exam):
        write(self.trainer.exams.home / "exams/final.yaml", exam_text(exam))

    def alter(self, change):
        [(text,)] = self.home.database.rows("SELECT paper FROM exams")
        change(paper := json.loads(text))
        self.home.database.change("UPDATE exams SET paper = ?", json.dumps(paper))

    def send(self, trainee_id="ana"):
        carry(trainee_id, self.home, self.trainer)
        return self.newest()

    def newest(self):
        mark_again(self.trainer.exams, Library(self.trainer.exams.home))
        return self.trainer.exams.results()[0]


@pytest.fixture
def two(tmp_path):
    opened = (closing(Records.open(tmp_path / name, Clock())) for name in ("home", "trainer"))
    with next(opened) as home, next(opened) as trainer:
        yield Computers(home, trainer)


def test_an_honest_result_is_marked_the_same_and_only_once(two):
    two.take(wrong={1, 5})
    two.take(title="Retitled")
    result = two.send()
    assert two.trainer.exams.results() == two.home.exams.results()
    assert (result.number, result.passed, result.is_checked, result.flags) == (2, True, True, ())
    assert [(each.number, each.verdict, each.score_text) for each in result.earlier] == [(1, "Not passed", "60%")]
    assert mark_again(two.trainer.exams, Library(two.trainer.exams.home)) == 0


@pytest.mark.parametrize(
    ("changes", "flag", "verdict"),
    [
        ({"pass_mark": Fraction(2, 5), "wrong": {1, 2}}, "passing score: it was taken with 40%. This", "Not passed"),
        ({"minutes": 0, "seconds_each": 200}, "time limit: it was taken with none", "Not passed"),
        ({"minutes": 60}, "time limit: it was taken with 60 minutes", "Passed"),
        ({"money_errors": 0}, "requirements: besides the score, it needed no money error", "Passed"),
        ({"chips_only": True}, "conditions: it was taken with chips only", "Passed"),
        ({"seed": 6}, "seed", "Passed"),
        ({"table": replace(EXAM.table, smallest_chip=100)}, "table: Triple Luck differs", "Not counted"),
        ({"sections": (Section(Drill.COUNT, 1),)}, "sections", "Not counted"),
    ],
)
def test_a_difference_is_flagged_and_the_trainers_copy_decides(two, changes, flag, verdict):
    assert two.home.exams.get(two.take(**changes)).passed
    result = two.send()
    assert result.flags[0].startswith(f"Different {flag}")
    assert (result.verdict, result.differs, bool(result.why_failed)) == (verdict, True, verdict != "Passed")
    assert result.code != two.home.exams.get(two.take()).code


def test_a_score_that_the_answers_do_not_give_is_put_right(two):
    two.take(wrong={1, 5})
    two.alter(lambda paper: paper.update(marks=[[*each[:3], 0, 0, each[5]] for each in paper["marks"]]))
    two.home.database.change("UPDATE exams SET score = 100, errors = '[]'")
    two.home.database.change("UPDATE sittings SET passed = 1")
    result = two.send()
    assert (result.score, result.passed, len(result.errors)) == (60, False, 2)
    assert result.flags == ("Different score: it was recorded as 100%, passed.",)


def other_questions(paper):
    paper["trainee_id"] = "as if this release made others"


def other_marking(paper):
    paper["release"], paper["marks"][-1][5] = "9.0", 99


@pytest.mark.parametrize(
    ("change", "flag"),
    [
        (other_questions, exam_checks.OTHER_QUESTIONS),
        (other_marking, exam_checks.OTHER_MARKING),
        (lambda paper: paper["marks"][3].__setitem__(0, ["juggle"]), exams.UNREADABLE),
        (lambda paper: paper["marks"].pop(), exams.UNREADABLE),
        (lambda paper: paper.update(exam=paper["exam"] + "later_key: 1\n"), exams.UNREADABLE),
        (
            lambda paper: paper.update(exam=paper["exam"].partition("table:")[0] + "table: triple-luck"),
            exams.UNREADABLE,
        ),
        (lambda paper: paper.update(number=-1), exams.UNREADABLE),
        (lambda paper: paper.update(marks=[[1, None]]), exams.UNREADABLE),
        (lambda paper: paper.update(held=[[float("nan"), "", True, 1, "", 0, ""]]), exams.UNREADABLE),
        (dict.clear, exams.UNREADABLE),
    ],
)
def test_what_cannot_be_marked_again_says_so_and_keeps_its_mark(two, change, flag):
    two.take(wrong={1})
    two.alter(change)
    result = two.send()
    assert result.flags == (flag,)
    assert (result.score, result.passed, result.is_checked, result.differs) == (80, True, False, False)


def test_an_older_releases_result_is_compared_as_far_as_it_can_be(two):
    two.take(wrong={1, 2}, pass_mark=Fraction(2, 5))
    two.home.database.change("UPDATE exams SET paper = NULL")
    result = two.send()
    assert result.flags == (
        "Different passing score: it was taken with 40%. This computer's copy has 80%.",
        exams.NO_PAPER,
    )
    assert (result.exam_id, result.passed) == (EXAM.id, True)


def test_a_result_waits_for_its_exam_and_then_stands_when_the_exam_changes(two):
    two.take(wrong={1}, id="other")
    assert two.send().flags == (exam_checks.NO_COPY,)
    two.copy(replace(EXAM, id="other"))
    assert two.newest().is_checked
    two.copy(replace(EXAM, id="other", pass_mark=Fraction(1)))
    result = two.newest()
    assert (result.passed, result.flags[1:]) == (True, (exam_checks.CHANGED_SINCE,))


def test_a_result_that_moves_to_another_row_is_still_marked(two):
    two.take()
    two.home.people.become("ana", "listed", "Ana Reyes", 0)
    result = two.send("listed")
    assert (result.trainee_id, result.is_checked, result.flags) == ("listed", True, ())


def test_starting_over_with_an_empty_record_is_flagged(two):
    two.take(wrong={1, 2, 3, 4})
    two.send()
    two.home.trainees.remove("ana")
    two.home.trainees.add_listed("ana", "Ana")
    two.take()
    result = two.send()
    assert (result.number, result.flags) == (2, ("It had the same questions as attempt 1.",))


def test_attempts_keep_their_numbers_when_the_clock_is_set_back_or_one_is_missing(two):
    first = two.take()
    with backdated(two.home, 3):
        second = two.take()
    assert [two.home.exams.get(each).number for each in (first, second)] == [1, 2]
    two.home.database.change("DELETE FROM exams WHERE sitting = 1")
    assert two.send().flags == ("These records are missing 1 earlier attempt.",)


def test_withheld_answers_reach_the_trainer_alone(two, tmp_path):
    def answers_sheet(records):
        records.spreadsheets.write_attempts(tmp_path / "answers.csv")
        return (tmp_path / "answers.csv").read_text(encoding="utf-8-sig").splitlines()[1:]

    two.copy(replace(EXAM, withholds=True))
    own = two.home.exams.get(two.take(wrong={1}, withholds=True))
    assert (own.score, own.errors, own.held, answers_sheet(two.home)) == (80, (), (), [])
    assert not two.home.progress.skills("ana", "triple-luck")
    assert (len(two.send().errors), len(answers_sheet(two.trainer))) == (1, 4)

    two.home.trainees.remove("ana")
    carry("ana", two.trainer, two.home)
    assert two.home.exams.get(own.id).is_withheld
    write(two.trainer.exams.home / FILE_NAME, "{}")
    assert two.newest().is_withheld
    assert two.trainer.exams.get(own.id, for_trainer=True).errors
