"""Chips only and hidden amounts: choosing them, and where they are applied and told."""

import re
from dataclasses import replace

import pytest

from game.rules.floor_calls import USUAL_CALLS
from game.rules.money import dollars
from game.tables.exam_files import Drill, Hiding, Section, exam_text
from game.tables.faults import FileError
from game.training.dealing.sitting import Level
from game.training.drills.catching import CatchQuestion
from game.training.exams.question_set import set_questions
from game.ui import routes
from game.ui.screens.deal.retry import DealRetryScreen
from game.ui.screens.deal.setup import deal_at_once, open_deal
from game.ui.screens.exams.exam_screen import ExamRound
from game.ui.settings import SettingsFile
from tests.support.dealer import deal_until, moves_by_keys, stage
from tests.support.files import write
from tests.support.pdf import text_of
from tests.support.quiz import answer_rightly, be_named, sit_exam
from tests.support.rounds import noted_from
from tests.tables.test_exam_files import FROZEN, read
from tests.ui.test_exams import SHIPPED, own_exams, results

WINNER = """
table: {game: triple-luck}
dealer: 9c 9d
seats: [{bets: {blackjack: 35}, cards: Ks Qd, plays: [stand]}]
"""
EXAM = """
title: Short
table: triple-luck
seed: 3
pass_mark: 75%
sections: [{drill: win-lose-push, questions: 1}, {rounds: 1, players: 1}]
"""


def started(driver, *clicks):
    open_deal(driver.app, driver.app.library.table("triple-luck"), Level.PRACTICE)
    driver.tick()
    driver.click_each(*clicks, "Start")
    setup = driver.screen.sitting.setup
    driver.app.remove(driver.screen)
    return setup.chips_only, setup.hides_amounts


def test_practice_and_auditions_each_remember_their_own_and_guided_has_neither(driver):
    assert started(driver) == (False, False)
    assert started(driver, "Level: Audition") == (False, True)
    assert started(driver, "Chips only", "Hide amounts") == (True, True)
    assert started(driver, "Level: Audition", "Hide amounts") == (False, False)
    assert started(driver, "Level: Guided") == (False, False)
    assert started(driver) == (True, True)
    home = driver.app.home
    driver.close()
    saved = SettingsFile(home).settings
    assert (saved.practice_chips_only, saved.audition_chips_only, saved.audition_hides_amounts) == (True, False, False)


@pytest.mark.parametrize("larger_text", [False, True])
@pytest.mark.parametrize("level", Level)
def test_the_dialog_offers_them_where_they_apply_and_all_of_it_fits(driver, level, larger_text):
    driver.app.settings.larger_text = larger_text
    open_deal(driver.app, driver.app.library.table("triple-luck"), level)
    driver.resize((1280, 720))
    assert ("Chips only" in driver.names) == ("Hide amounts" in driver.names) == (level is not Level.GUIDED)
    assert not driver.app.frame.cut_short


def test_staged_rounds_are_dealt_under_the_conditions_of_practice(driver):
    driver.app.settings.level, driver.app.settings.practice_chips_only = "audition", True
    record = noted_from(WINNER)
    deal_at_once(driver.app, record.table, 1, [record])
    setup = driver.screen.sitting.setup
    assert (setup.level, setup.chips_only, setup.hides_amounts) == (Level.PRACTICE, True, False)


def test_the_debrief_names_them_and_a_retry_keeps_them(driver):
    stage(driver, WINNER, chips_only=True, hides_amounts=True)
    deal_until(driver, "size")
    moves_by_keys(driver, "take 1 blackjack")
    driver.press("space", "escape")
    assert driver.sees("Conditions: chips only, amounts hidden")
    driver.click("Try error 1 again")
    assert isinstance(driver.screen, DealRetryScreen)
    assert (driver.screen.setup.chips_only, driver.screen.setup.hides_amounts) == (True, True)


def test_an_exam_without_the_keys_keeps_its_fingerprint_and_is_written_without_them():
    exam = read(FROZEN)
    assert (exam.chips_only, exam.hiding) == (False, Hiding.SOME)
    assert set_questions(exam).fingerprint == "d36a8bde51450183"
    assert read(f"{FROZEN}chips_only: no\nhide_amounts: Some") == exam
    assert not re.search("chips_only|hide_amounts", exam_text(exam))


def test_each_set_of_conditions_survives_a_write_and_has_its_own_fingerprint():
    usual = replace(read(FROZEN), sections=(Section(None, 1),))
    exams = [replace(usual, chips_only=only, hiding=hiding) for only in (False, True) for hiding in Hiding]
    assert [read(exam_text(exam)) for exam in exams] == exams
    sets = [set_questions(exam) for exam in exams]
    assert len({each.fingerprint for each in sets}) == 6
    assert all(each.items == sets[0].items for each in sets)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("chips_only: some", "chips_only: 'some' is neither yes nor no"),
        ("hide_amounts: rounds", "hide_amounts: 'rounds' is not allowed; choose from yes, no, some"),
        ("hide_amounts:", "hide_amounts has no value"),
        ("hides_amounts: yes", "did you mean hide_amounts?"),
    ],
)
def test_a_bad_value_is_told_with_its_line(line, words):
    with pytest.raises(FileError) as caught:
        read(f"{line}\n{FROZEN}")
    [fault] = caught.value.faults
    assert (fault.line, words in fault.message) == (1, True)


def test_the_maker_saves_them_and_opens_with_them(driver):
    routes.make_exam(driver.app, driver.app.library.table("triple-luck"))
    driver.tick()
    driver.click_each("Chips only: payouts cannot be typed", "Hide amounts in every question too", "Save")
    assert [(exam.chips_only, exam.hiding) for exam in own_exams(driver)] == [(True, Hiding.EVERYWHERE)]
    assert driver.sees("Conditions: chips only, amounts hidden")
    driver.click_each("Edit", "Hide amounts in dealt rounds and some questions")
    assert driver.screen.leaving_costs
    driver.click("Save")
    assert [(exam.chips_only, exam.hiding) for exam in own_exams(driver)] == [(True, Hiding.NOWHERE)]


def brief(driver, keys):
    write(driver.app.home / "exams/short.yaml", EXAM + keys)
    be_named(driver)
    routes.exams(driver.app)
    driver.tick()
    driver.click_each("Short", "Start the exam")


@pytest.mark.parametrize(
    ("keys", "briefed", "in_questions", "in_rounds", "reported"),
    [
        ("", "hidden in dealt rounds", (False, False), (False, True), "Chips or typing, amounts hidden in dealt"),
        ("hide_amounts: no", "shows its amount", (False, False), (False, False), "Chips or typing, amounts shown"),
        ("chips_only: yes\nhide_amounts: yes", "Chips only", (True, True), (True, True), "Chips only, amounts hidden"),
    ],
)
def test_an_exam_tells_and_applies_them(driver, keys, briefed, in_questions, in_rounds, reported):
    brief(driver, keys)
    assert driver.sees(briefed)
    driver.press("return")
    driver.settle()
    assert (driver.screen.chips_only, driver.screen.hides_amounts) == in_questions
    answer_rightly(driver)
    assert isinstance(driver.screen, ExamRound)
    assert (driver.screen.sitting.setup.chips_only, driver.screen.sitting.setup.hides_amounts) == in_rounds
    sit_exam(driver)
    driver.click("Print the report")
    driver.settle()
    assert f"Conditions {reported}" in text_of(next((driver.app.home / "printed").iterdir()))


def test_an_abandoned_exam_keeps_its_conditions(driver):
    brief(driver, "chips_only: yes\nhide_amounts: no")
    driver.press("return")
    driver.settle()
    driver.press("escape")
    driver.press("l")
    [result] = results(driver)
    assert (result.abandoned, result.heading.conditions) == (True, "chips only, amounts shown")


@pytest.mark.parametrize("exam", SHIPPED, ids=lambda exam: exam.table.game.id)
def test_with_amounts_hidden_no_question_names_a_stake_that_is_to_be_counted(exam):
    drills = [drill for drill in Drill if not drill.refusal(exam.table)]
    hidden = replace(exam, hiding=Hiding.EVERYWHERE, sections=tuple(Section(drill, 4) for drill in drills))
    for section, question in set_questions(hidden).items:
        assert not question.view.amounts
        words = f"{question.prompt} {question.note}"
        if section.drill is Drill.JACKPOT:  # its chip was collected before the deal
            assert f"The fixed wager is {dollars(question.settlement.stake)}" in words
        elif section.drill is Drill.CHEATS:  # what the bets were before the player touched them
            assert "$" not in words.partition("opened with")[0]
        elif section.drill.part:  # a threshold or a prize is not on the felt, but no stack of a bet is named
            stakes = [seat.bets.values() for seat in question.position.record.seats] if question.position else []
            named = set(re.findall(r"\$[\d,.]*\d", words)) - {
                dollars(each.threshold or 0) for each in USUAL_CALLS.values()
            }
            assert not named & {dollars(stake) for bets in stakes for stake in bets}
        elif section.drill not in (Drill.RECALL, Drill.CUT, Drill.ODDS):
            assert "$" not in words
        for act in question.acts if isinstance(question, CatchQuestion) else ():
            assert "$" not in act.note
            assert act.view.spot or not re.search(r"\$|raise", act.words)
