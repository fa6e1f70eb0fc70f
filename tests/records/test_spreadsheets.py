import codecs
import csv
from dataclasses import replace
from functools import partial
from random import Random

import pytest

from game.records.spreadsheets import as_text
from game.rules.errors import FeltworkError
from game.tables.exam_files import Drill
from game.training.drills.making import ask_in_turn
from game.training.drills.positions import Stakes
from game.training.drills.questions import Figure
from game.training.drills.sitting import Answered
from game.training.duties.settle import PAY
from tests.support.records import FINAL, do_everything


def rows_of(path):
    data = path.read_bytes()
    assert data.startswith(codecs.BOM_UTF8)
    assert data.count(b"\n") == data.count(b"\r\n")
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_attempts_have_local_times_and_plain_numbers(records, ana, table, tmp_path):
    wang = records.trainees.add('王, "芳"').id
    do_everything(records, wang, table)
    do_everything(records, ana, table)
    records.spreadsheets.write_attempts(tmp_path / "one.csv", wang)
    records.spreadsheets.write_attempts(tmp_path / "all.csv")
    rows = rows_of(tmp_path / "one.csv")
    assert (len(rows), len(rows_of(tmp_path / "all.csv"))) == (5, 10)
    assert list(rows[1].values()) == [
        *('王, "芳"', wang, "2026-03-02 12:00:05", "Triple Attack Blackjack", table.name, "deal", "audition"),
        *("pay/main/win", "0", "6.0", "line-below", "-2.5"),
        *("main: win", ""),
    ]
    assert rows[2]["Seconds"] == ""


def test_an_answer_is_given_in_words_beside_its_skill(records, ana, table, tmp_path):
    log, ask = records.sittings.begin(ana, "quiz", table), partial(ask_in_turn, table)
    for drill, answer in ((Drill.COUNT, Figure(1_25)), (Drill.PAY, PAY(3, "insurance", amount=7_50))):
        question = next(ask(drill, lambda _: Stakes.ROUND, Random(1)))
        log.attempt(Answered.of(question, answer, 2).attempt(table))
    records.spreadsheets.write_attempts(tmp_path / "all.csv")
    count, pay = rows_of(tmp_path / "all.csv")
    assert (count["Skill"], count["Skill name"], count["Answer given"]) == ("chips/count", "Counting a stack", "'$1.25")
    assert pay["Answer given"] == "Pay $7.50 on seat 3's Insurance wager"


def test_exam_results_include_abandoned_ones(records, ana, table, tmp_path):
    do_everything(records, ana, table)
    records.spreadsheets.write_exam_results(tmp_path / "exams.csv")
    assert [(row["Result"], row["Score (%)"], row["Sections"]) for row in rows_of(tmp_path / "exams.csv")] == [
        ("Not passed", "50.0", "Totals: 1 of 1, Pays: 0 of 1"),
        ("Abandoned", "", "Totals: 1 of 1"),
    ]
    assert [(row["Attempt"], row["Earlier results"]) for row in rows_of(tmp_path / "exams.csv")] == [
        ("1", ""),
        ("2", "1st: 50% not passed"),
    ]


def test_no_name_or_title_becomes_a_formula(records, table, tmp_path):
    trainee = records.trainees.add("=1+1")
    records.exams.begin(trainee.id, FINAL._replace(title="@SUM(A1)"), replace(table, name="-2+3"))
    records.spreadsheets.write_exam_results(tmp_path / "exams.csv")
    (row,) = rows_of(tmp_path / "exams.csv")
    assert (row["Trainee"], row["Exam"], row["Table"]) == ("'=1+1", "'@SUM(A1)", "'-2+3")


@pytest.mark.parametrize(
    ("text", "cell"),
    [("+A1", "'+A1"), (" =A1", "' =A1"), ("a;=A1", "a;'=A1"), ("007", "'007"), ("3/2", "'3/2"), ("Jo-Ann", "Jo-Ann")],
)
def test_text_stays_text(text, cell):
    assert as_text(text) == cell


def test_a_file_that_cannot_be_saved_says_so(records, tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(FeltworkError, match="could not be saved"):
        records.spreadsheets.write_attempts(tmp_path / "file" / "attempts.csv")
    assert records.notices == []
