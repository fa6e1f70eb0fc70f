"""A scripted trainee, who answers a drill's question with nothing but the keys or nothing but the mouse."""

from game.rules import chips
from game.rules.duty_groups import DutyGroup
from game.rules.money import dollars
from game.training.drills.catching import CatchQuestion
from game.training.drills.counting import CountQuestion
from game.training.drills.payouts import PayQuestion
from game.training.drills.questions import AmountQuestion, ChoiceQuestion, DutyQuestion, Figure
from game.training.drills.seats import SeatQuestion
from game.training.drills.stretches import StretchQuestion
from game.training.duties.bets import REFUSE
from game.training.duties.deal import CARD
from game.training.duties.floor import FLOOR
from game.training.duties.moves import GO_ON
from game.training.duties.readings import CALL
from game.training.duties.registry import buttons_for
from game.training.duties.settle import PAY
from game.ui.screens.exams.exam_screen import ExamQuestions, ExamRound
from tests.support.dealer import build, by_keys, by_mouse, right_move, settle_with


def answer(driver, given, mouse=False):
    question = driver.screen.question
    if isinstance(question, CatchQuestion):
        for _ in range(len(question.acts) if given is None else given):
            driver.click("Right") if mouse else driver.press("space")
        if given is not None:
            driver.click("Error") if mouse else driver.press("f")
    elif isinstance(question, ChoiceQuestion):
        option = question.options[given]
        driver.click(option.label) if mouse else driver.press(option.key or str(given + 1))
    elif isinstance(question, AmountQuestion):
        _give_amount(driver, question, given, mouse)
    elif isinstance(question, CountQuestion):
        for _ in question.deals[1:]:
            driver.click("Next cards") if mouse else driver.press("space")
        give_count(driver, given, mouse)
    elif isinstance(question, StretchQuestion):
        for move in (*given, GO_ON()):
            if getattr(driver.screen, "question", None) is question and not driver.screen.verdict:
                (by_mouse if mouse else by_keys)(driver, move, driver.screen.answering.controls)
                driver.settle()
    elif isinstance(question, DutyQuestion):
        (by_mouse if mouse else by_keys)(driver, given, driver.screen.answering.controls)
    else:
        for move in given if isinstance(given, tuple) else [given]:
            if move.verb is FLOOR:
                driver.click("Floor") if mouse else driver.press("f")
            else:
                settle_with(driver, driver.screen.answering.panel, move, mouse)


def give_count(driver, count, mouse=False):
    for key in f"{count:g}":
        driver.click({"-": "Minus", ".": "Point"}.get(key, key)) if mouse else driver.press(key)
    driver.click("Answer") if mouse else driver.press("return")


def answer_rightly(driver, mouse=False):
    driver.settle()
    answer(driver, driver.screen.question.right_answer, mouse)


def answer_wrongly(driver, mouse=False):
    driver.settle()
    answer(driver, wrong_answer(driver.screen.question), mouse)


def go_on(driver):
    """From a verdict to what follows it, first putting right each error."""
    while getattr(driver.screen, "to_correct", None):
        driver.press("space")
        answer_rightly(driver)
    if getattr(driver.screen, "verdict", None):
        driver.press("space")


def wrong_answer(question):
    right = question.right_answer
    if isinstance(question, PayQuestion):
        return _overpaid(question.settlement)
    if isinstance(question, SeatQuestion):
        return (*right[:-1], _overpaid(question.settlements[-1]))
    if isinstance(question, StretchQuestion):
        return () if right else (_any_move(question),)
    if isinstance(question, AmountQuestion):
        return Figure(right.amount + 5_00)
    if isinstance(question, CountQuestion):
        return right + 2
    if isinstance(question, CatchQuestion):
        return 0 if right is None else None
    if isinstance(question, ChoiceQuestion):
        return next((number for number, option in enumerate(question.options) if not option.right), right)
    return next(move for move in _other_moves(question) if not question.mark(move).right)


def be_named(driver):
    """No exam starts without a name. The id is fixed, so that every run gets the same questions."""
    driver.app.records.trainees.add_listed("0a1b2c3d", "Ana")
    driver.app.choose_trainee("0a1b2c3d")


def sit_exam(driver, wrong=()):
    """From its first question to its result, getting wrong the questions that have these numbers, from 1."""
    while isinstance(screen := driver.screen, ExamQuestions | ExamRound):
        is_wrong = screen.run.attempt.done + 1 in wrong
        if isinstance(screen, ExamQuestions):
            (answer_wrongly if is_wrong else answer_rightly)(driver)
        elif screen.dealing.due is None:
            driver.tick(0.1)
        else:
            move, due = right_move(screen), screen.dealing.due
            by_keys(driver, _overpaid(due.settlement) if is_wrong and due.settlement else move)


def _any_move(question):
    dealing = question.dealing()
    return next(each.move for each in buttons_for(dealing.round.table, dealing.groups) if not callable(each.move))


def _overpaid(settlement):
    return PAY(settlement.seat, settlement.wager, settlement.hand, settlement.pay + 5_00)


def _other_moves(question):
    duty, seat = question.duty, question.duty.place or next(iter(question.round().seats))
    return {
        DutyGroup.CALLS: [CALL(what="19"), CALL(what="12")]
        if duty.table.is_blackjack
        else [each.move for each in duty.buttons(duty.table)],
        DutyGroup.BETS: [GO_ON(), REFUSE(seat)],
        DutyGroup.DEALING: [CARD(1), CARD(2)],
        DutyGroup.DRAWING: [GO_ON(), CARD(0)],
        DutyGroup.SIGNALS: [GO_ON(), REFUSE(seat)],
    }[duty.group]


def _give_amount(driver, question, figure, mouse):
    if mouse:
        build(driver, figure.amount)
        driver.click("Done" if question.is_cut else "Answer")
    elif question.is_cut:
        rack = driver.screen.felt.geometry.table.rack[::-1]
        cut = chips.cut(figure.amount, rack[::-1])
        driver.press(*(str(rack.index(chip) + 1) for chip, count in cut.items() for _ in range(count)), "return")
    else:
        driver.press(*dollars(figure.amount), "return")
