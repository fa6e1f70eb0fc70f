"""A scripted trainee, who answers a drill's question with nothing but the keys or nothing but the mouse."""

from types import SimpleNamespace

from game.rules import chips
from game.rules.money import dollars
from game.rules.settlements import Outcome
from game.training.dealing.moves import Move, Verb
from game.training.dealing.tasks import Station
from game.training.diagnosis import Settling
from game.training.drills.catching import CatchQuestion
from game.training.drills.payouts import PayQuestion, SeatQuestion
from game.training.drills.questions import AmountQuestion, ChoiceQuestion, DutyQuestion, Figure
from game.ui.exams.exam_screen import ExamQuestions, ExamRound
from game.ui.table import pads
from tests.support.dealer import build, by_keys, by_mouse, right_move


def answer(driver, given, mouse=False):
    question = driver.screen.question
    if isinstance(question, CatchQuestion):
        for _ in range(len(question.acts) if given is None else given):
            driver.click("Right") if mouse else driver.press("space")
        if given is not None:
            driver.click("Error") if mouse else driver.press("x")
    elif isinstance(question, ChoiceQuestion):
        option = question.options[given]
        driver.click(option.label) if mouse else driver.press(option.key or str(given + 1))
    elif isinstance(question, AmountQuestion):
        _give_amount(driver, question, given, mouse)
    else:
        task = question.task if isinstance(question, DutyQuestion) else SimpleNamespace(station=Station.SETTLE)
        screen = SimpleNamespace(task=task, round=driver.screen.answering.round)
        hands = SimpleNamespace(screen=screen, press=driver.press, click=driver.click)
        for move in given if isinstance(question, SeatQuestion) else [given]:
            (by_mouse if mouse else by_keys)(hands, move)


def answer_rightly(driver, mouse=False):
    driver.settle()
    answer(driver, driver.screen.question.right_answer, mouse)


def answer_wrongly(driver, mouse=False):
    driver.settle()
    answer(driver, wrong_answer(driver.screen.question), mouse)


def wrong_answer(question):
    right = question.right_answer
    if isinstance(question, PayQuestion):
        return _overpaid(right)
    if isinstance(question, SeatQuestion):
        return (*right[:-1], _overpaid(right[-1]))
    if isinstance(question, AmountQuestion):
        return Figure(right.amount + 5_00)
    if isinstance(question, CatchQuestion):
        return 0 if right is None else None
    if isinstance(question, ChoiceQuestion):
        return next((number for number, option in enumerate(question.options) if not option.right), right)
    return next(move for move in _other_moves(question) if not question.mark(move).right)


def sit_exam(driver, wrong=()):
    """From its first question to its result, getting wrong the questions that have these numbers, from 1."""
    while isinstance(screen := driver.screen, ExamQuestions | ExamRound):
        is_wrong = screen.run.attempt.done + 1 in wrong
        if isinstance(screen, ExamQuestions):
            (answer_wrongly if is_wrong else answer_rightly)(driver)
        elif screen.task is None:
            driver.tick(0.1)
        else:
            move = right_move(screen)
            by_keys(driver, _overpaid(move) if is_wrong and move.settling else move)


def _overpaid(move):
    return move._replace(settling=Settling(Outcome.PAY, move.settling.pay + 5_00))


def _other_moves(question):
    seats = list(question.round().seats)
    return {
        Station.CALL: [Move(Verb.CALL_TOTAL, number=4)],
        Station.BETS: [Move(Verb.ALLOW), Move(Verb.REFUSE, seats[0])],
        Station.RUN: [Move(Verb.DEAL, 1), Move(Verb.DEAL, 2)],
        Station.DRAW: [key.move for key in pads.DRAW_OR_STAND],
        Station.SIGNAL: [key.move for key in pads.SIGNALS],
        Station.FLUSH: [key.move for key in pads.SUITS],
        Station.QUALIFIER: [key.move for key in pads.QUALIFIER],
    }[question.task.station]


def _give_amount(driver, question, figure, mouse):
    if mouse:
        build(driver, figure.amount)
        driver.click("Done" if question.is_cut else "Answer")
    elif question.is_cut:
        rack = chips.rack(driver.screen.felt.geometry.table.smallest_chip)[::-1]
        cut = chips.cut(figure.amount)
        driver.press(*(str(rack.index(chip) + 1) for chip, count in cut.items() for _ in range(count)), "return")
    else:
        driver.press(*dollars(figure.amount), "return")
