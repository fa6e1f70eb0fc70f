import os
import re
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import pytest

from game.records import pin
from game.records.exams import ExamHeading
from game.rules.games import GAMES
from game.tables.exam_files import Drill, Section, exam_text, exams_on_hand
from game.tables.library import Library
from game.training.duties.settle import PAY
from game.training.exams.question_set import set_questions
from game.ui import routes
from game.ui.screens.exams.exam_list import ExamList
from game.ui.screens.exams.exam_screen import ExamRound
from game.ui.screens.exams.maker import ExamMaker
from game.ui.screens.exams.result import ResultScreen
from tests.support.dealer import by_keys, right_move
from tests.support.files import write
from tests.support.pdf import text_of
from tests.support.quiz import answer_rightly, be_named, sit_exam
from tests.tables.test_exam_files import FROZEN, read

SHIPPED = [entry.exam for entry in exams_on_hand(Library())[0] if entry.shipped and entry.path.stem in GAMES]
SHORT = """
title: Short
table: triple-luck
seed: 3
time_limit: 1
pass_mark: 75%
sections: [{drill: pay, questions: 3}, {rounds: 1, players: 1}]
"""


def begin(driver, title="Short", keys=""):
    write(driver.app.home / "exams/short.yaml", SHORT + keys)
    be_named(driver)
    routes.exams(driver.app)
    driver.click(title)
    driver.press("return", "return")
    driver.settle()


def results(driver):
    return driver.app.records.exams.results()


@pytest.mark.parametrize("exam", SHIPPED, ids=lambda exam: exam.table.game.id)
def test_a_shipped_exam_from_the_shelf_to_its_result(driver, exam):
    begin(driver, exam.title)
    sit_exam(driver, wrong={2, 20})
    [result] = results(driver)
    assert (result.right, result.asked, result.passed, result.errors) == (34, 36, True, ())
    assert [each.title for each in result.sections] == [each.title for each in exam.sections]
    assert driver.sees("Passed")
    assert driver.sees("4 of 4 requirements met")
    assert len(driver.app.records.exams.get(result.id, for_trainer=True).errors) == 2
    assert not driver.app.frame.cut_short


def test_a_retake_has_other_questions_and_neither_depends_on_the_settings(driver):
    driver.app.settings.players, driver.app.settings.rare_hands = 6, "always"
    papers = []
    for wrong in ({1, 2}, {4}):
        begin(driver)
        papers.append(driver.screen.run.attempt.questions)
        sit_exam(driver, wrong)
        driver.press("escape", "escape")
    assert papers == [set_questions(read(SHORT), driver.app.trainee.id, number) for number in (1, 2)]
    assert papers[0].fingerprint != papers[1].fingerprint
    assert [(each.number, each.score, each.passed) for each in results(driver)] == [(2, 75, True), (1, 50, False)]


def test_the_fingerprint_follows_the_questions_and_not_the_title():
    exam = replace(SHIPPED[0], sections=(Section(Drill.COUNT, 2), Section(None, 1)))
    changes = [{}, {"title": "Other"}, {"seed": 1}, {"sections": exam.sections[:1]}, {"table": SHIPPED[1].table}]
    same, retitled, *others = (set_questions(replace(exam, **change)).fingerprint for change in changes)
    assert same == retitled
    assert len({same, *others}) == 4


def test_there_is_no_help(driver):
    begin(driver)
    for _ in range(3):
        assert not {"Rules", "Save"} & set(driver.names)
        answer_rightly(driver)
        assert not driver.sees("✓")
    driver.tick(0.1)
    driver.press("f1")
    assert isinstance(driver.screen, ExamRound)
    assert not {"Rules", "Save"} & set(driver.names)


def test_the_clock_runs_behind_a_dialog_and_what_is_unanswered_is_wrong(driver):
    begin(driver)
    answer_rightly(driver)
    driver.press("escape")
    driver.tick(61)
    driver.press("escape", "t")
    [result] = results(driver)
    assert isinstance(driver.screen, ResultScreen)
    assert (result.right, result.asked, result.score, result.seconds) == (1, 4, 25, 60)
    assert driver.sees("time ran out")


def test_leaving_asks_first_and_is_recorded_as_abandoned(driver):
    begin(driver)
    answer_rightly(driver)
    assert driver.screen.leaving_costs
    driver.press("escape")
    assert driver.sees("Leave the exam?")
    driver.press("l")
    assert isinstance(driver.screen, ExamList)
    assert [(each.abandoned, each.right) for each in results(driver)] == [(True, 1)]
    driver.click(next(name for name in driver.names if name.startswith("Result")))
    assert driver.sees("Abandoned")


def test_the_report_is_printed_from_the_result(driver):
    begin(driver)
    sit_exam(driver, wrong={1})
    driver.click("Print the report")
    driver.settle()
    assert next((driver.app.home / "printed").iterdir()).read_bytes().startswith(b"%PDF")


def own_exams(driver):
    return [entry.exam for entry in exams_on_hand(driver.app.library)[0] if not entry.shipped]


def test_an_exam_is_made_edited_copied_and_deleted_in_the_window(driver):
    table = driver.app.library.table("high-card-flush-dice")
    routes.make_exam(driver.app, table)
    driver.fill("Title", "week 1: dice")
    driver.fill("Passing score", "90")
    driver.click_each(
        "Section 2: remove", "Add a section", "The dice", "Section 4: more questions", "Section 4: move up"
    )
    driver.click("Save")
    [exam] = own_exams(driver)
    assert (exam.title, exam.table, exam.pass_mark_text) == ("week 1: dice", table, "90%")
    assert exam.sections == (Section(Drill.PAY, 10), Section(Drill.LIMITS, 3), Section(Drill.DICE, 6), Section(None, 1))
    assert "game: high-card-flush" in next((driver.app.home / "exams").iterdir()).read_text()
    driver.press("e")
    driver.fill("Time limit", "30")
    driver.press("ctrl+s", "c", "ctrl+s")
    assert [(each.title, each.minutes) for each in own_exams(driver)] == [
        ("Copy of week 1: dice", 30),
        ("week 1: dice", 30),
    ]
    driver.press("d", "y")
    assert [each.title for each in own_exams(driver)] == ["week 1: dice"]


def test_the_maker_will_not_save_a_fault_nor_lose_a_change_unasked(driver):
    routes.make_exam(driver.app, driver.app.library.table("triple-luck"))
    driver.click("Add a section")
    assert "High Card Flush" in driver.control("Best flush and qualifier").refusal
    driver.click("Draw or stand")
    driver.click("Table")
    driver.click("High Card Flush")
    assert "never draws" in driver.control("Save").refusal
    driver.fill("Passing score", "110")
    assert driver.sees("Passing score: '110%' is not a percentage")
    driver.press("escape")
    assert driver.sees("Leave without saving?")
    driver.press("escape")
    assert isinstance(driver.screen, ExamMaker)
    assert not own_exams(driver)


def test_a_bad_file_is_listed_with_its_faults_and_a_shipped_exam_stays(driver):
    write(driver.app.home / "exams/bad.yaml", SHORT.replace("seed", "sead"))
    routes.exams(driver.app)
    driver.tick()
    assert driver.control("Delete").refusal
    driver.click("bad.yaml")
    assert driver.sees("line 4: sead is not known in an exam; did you mean seed?")


def test_another_process_sets_the_same_questions(tmp_path):
    exams = [replace(exam, sections=tuple(replace(each, count=1) for each in exam.sections)) for exam in SHIPPED]
    for number, exam in enumerate(exams):
        write(tmp_path / f"exams/{number}.yaml", exam_text(exam))
    script = (
        "from game.tables.exam_files import exams_on_hand; from game.tables.library import Library;"
        "from game.training.exams.question_set import set_questions;"
        "exams = [entry.exam for entry in exams_on_hand(Library())[0] if not entry.shipped];"
        "print(*(set_questions(exam, 'id', 2).fingerprint for exam in exams))"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", script],
        env=os.environ | {"PYTHONHASHSEED": "7", "FELTWORK_HOME": str(tmp_path)},
        cwd=Path(__file__).parents[2],
        text=True,
    )
    assert printed.split() == [set_questions(exam, "id", 2).fingerprint for exam in exams]


def test_a_result_from_an_earlier_releases_questions_is_still_shown_beside_a_new_one(driver):
    app, exam = driver.app, read(FROZEN)
    be_named(driver)
    heading = ExamHeading(exam.title, "0e043cef9ab6d803", 87.5, 1500)
    app.records.exams.begin(app.trainee.id, heading, exam.table, exam.seed).grade(100, True, 600)
    routes.classroom(app)
    driver.tick()
    assert driver.sees("100%")
    write(app.home / "exams/frozen.yaml", FROZEN)
    routes.exams(app)
    driver.click(exam.title)
    driver.press("return", "return")
    driver.settle()
    sit_exam(driver)
    driver.press("escape")
    new, old = results(driver)
    assert (new.right, new.asked, new.heading.pass_mark, old.heading) == (8, 8, 87.5, heading)
    assert driver.text.count("Passed") == 2


def test_no_exam_starts_without_a_name(driver):
    write(driver.app.home / "exams/short.yaml", SHORT)
    driver.click_each("Exams", "Short", "Start the exam")
    for name in ("", "Trainee"):
        driver.type(name)
        driver.press("return")
        assert driver.sees("What is your name?")
    driver.type("Zoë")
    driver.press("return")
    assert driver.sees("Zoë, are you ready?")
    assert not results(driver)


def report_of(driver):
    driver.click("Print the report")
    driver.settle()
    driver.press("escape")
    [path] = (driver.app.home / "printed").iterdir()
    text = text_of(path)
    path.unlink()
    return text


def test_leaving_uses_up_a_number_and_withheld_answers_need_the_pin(driver, monkeypatch):
    begin(driver, keys="withhold_answers: yes")
    driver.press("escape", "l", "return")
    assert driver.sees("attempt 2")
    driver.press("return")
    driver.settle()
    sit_exam(driver, wrong={1})
    assert driver.sees("Attempt 1: Abandoned")
    assert not driver.app.records.sittings.rounds(driver.app.trainee.id)
    report = report_of(driver)
    assert re.search(r"Attempt 2\. .* Earlier attempts Attempt 1 .* Abandoned .* withholds the answers", report)
    driver.click("Trainer: show the answers")
    assert driver.sees("first set a PIN")
    driver.press("return")
    assert "You paid" not in report + driver.text
    monkeypatch.setattr(pin, "ROUNDS", 1)
    pin.Pin(driver.app.home).set("2468")
    driver.press("a", *"2468", "return")
    assert driver.sees("You paid")
    assert "You paid" in report_of(driver)


@pytest.mark.parametrize("control", ["Make an exam", "Copy", "Edit", "Delete", "Show file"])
def test_the_pin_guards_the_exams(driver, control):
    write(driver.app.home / "exams/short.yaml", SHORT)
    write(driver.app.home / pin.FILE_NAME, "{}")
    routes.exams(driver.app)
    driver.tick()
    driver.click(control)
    assert driver.sees("Trainer's PIN")


def test_an_answer_that_wakes_the_computer_after_the_limit_does_not_count(driver):
    begin(driver)
    driver.calendar.now += 61
    driver.press("x")
    driver.tick()
    [result] = results(driver)
    assert (result.score, result.seconds) == (0, 60)


def test_a_few_cents_can_be_paid_on_a_hidden_stack(driver):
    begin(driver)
    while not (isinstance(driver.screen, ExamRound) and driver.screen.dealing.due):
        driver.tick(0.1) if isinstance(driver.screen, ExamRound) else answer_rightly(driver)
    while not (paid := driver.screen.dealing.due.settlement):
        by_keys(driver, right_move(driver.screen))
        driver.settle()
    by_keys(driver, PAY(paid.seat, paid.wager, paid.hand, 1))
    sit_exam(driver)
    assert driver.sees("You paid $0.01")


def test_the_maker_offers_every_mark_and_keeps_the_id_through_a_new_title(driver):
    routes.make_exam(driver.app, driver.app.library.table("triple-luck-double-deck"))
    driver.tick()
    assert driver.sees("Tricky payouts in every attempt: a blackjack at 6 to 5")
    driver.click_each("Add a section", "Catch the error", "Withhold the answers from the trainee")
    driver.fill("Catch the error", "30")
    assert "make it 50% or more" in driver.control("Save").refusal
    for field, text in (("Catch the error", "60"), ("Dealing score", "90"), ("Money errors", "0")):
        driver.fill(field, text)
    driver.click("Save")
    [made] = own_exams(driver)
    assert (made.catch_mark, made.rounds_mark, made.money_errors) == (Fraction(3, 5), Fraction(9, 10), 0)
    assert (made.withholds, made.traps, made.always_fresh) == (True, True, True)
    driver.click("Edit")
    driver.fill("Title", "Retitled")
    driver.click_each("Section 4: remove", "Section 1: remove", "Give everyone the same questions on a first attempt")
    driver.press("ctrl+s", "c", "ctrl+s")
    copy, edited = own_exams(driver)
    assert (edited.rounds_mark, edited.money_errors, edited.traps, edited.always_fresh) == (None, None, False, False)
    assert made.id == edited.id != copy.id
