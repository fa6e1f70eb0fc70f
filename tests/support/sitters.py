"""Simulated trainees who sit the real drills day after day: three who guess, and one who knows every answer."""

from collections import Counter, defaultdict
from functools import cache
from random import Random
from unittest.mock import patch

from game.rules.duty_groups import DutyGroup
from game.training.drills import fitting
from game.training.drills.catching import CatchQuestion
from game.training.drills.making import ask, drill_of
from game.training.drills.payouts import PayQuestion
from game.training.drills.questions import AmountQuestion, ChoiceQuestion, DutyQuestion, Figure
from game.training.drills.seats import SeatQuestion
from game.training.drills.sitting import Mode, Practice
from game.training.duties.bets import REFUSE
from game.training.duties.deal import CARD
from game.training.duties.moves import GO_ON
from game.training.duties.settle import PAY, PUSH, SIZE, TAKE, right_move
from game.training.mastery import UNTRIED, MasteryLevel, SkillStanding, standings
from game.training.scheduling import practised

FIRST_DAY = 739_677
_SETTLING = {"take": TAKE, "push": PUSH, "size": SIZE}


def choices(question):
    """The answers that take one key or one click, by name."""
    if isinstance(question, PayQuestion):
        return {name: _settle(verb, question.settlement) for name, verb in _SETTLING.items()}
    if isinstance(question, SeatQuestion):
        return {name: tuple(_settle(verb, each) for each in question.settlements) for name, verb in _SETTLING.items()}
    if isinstance(question, ChoiceQuestion):
        return {option.key or str(number + 1): number for number, option in enumerate(question.options)}
    if isinstance(question, CatchQuestion):
        return {"pass": None} | {f"stop at {number}": number for number in range(len(question.acts))}
    return {str(move): move for move in _moves(question)} if isinstance(question, DutyQuestion) else {}


def _settle(verb, settlement, amount=None):
    return verb(settlement.seat, settlement.wager, settlement.hand, amount)


def _moves(question):
    duty, seats = question.duty, question.round().seats
    if duty.group is DutyGroup.CALLS:
        return [] if duty.table.is_blackjack else [button.move for button in duty.buttons(duty.table)]
    return {
        DutyGroup.BETS: [GO_ON(), *map(REFUSE, seats)],
        DutyGroup.DEALING: list(map(CARD, seats)),
        DutyGroup.DRAWING: [GO_ON(), CARD(0)],
        DutyGroup.SIGNALS: [GO_ON(), REFUSE(duty.place), CARD(duty.place)],
    }[duty.group]


def _told(question):
    """The right answer as its correction tells it, in a form that can be given to another question."""
    if isinstance(question, ChoiceQuestion):
        return question.solution
    if isinstance(question, AmountQuestion):
        return question.amount
    if isinstance(question, PayQuestion | SeatQuestion):
        move = right_move(question.settlement if isinstance(question, PayQuestion) else question.settlements[0])
        return move.verb, move.amount
    return question.right_answer


def _repeat(told, question):
    """That answer to this question, or a wrong one where it does not fit."""
    if isinstance(question, ChoiceQuestion):
        labels = [option.label for option in question.options]
        wrong = next((number for number, option in enumerate(question.options) if not option.right), 0)
        return labels.index(told) if told in labels else wrong
    if isinstance(question, AmountQuestion):
        return Figure(told or 1)
    if isinstance(question, CatchQuestion):
        return told if told is None else min(told, len(question.acts) - 1)
    if isinstance(question, DutyQuestion):
        return told or GO_ON()
    verb, amount = told or (PAY, 1)
    if isinstance(question, PayQuestion):
        return _settle(verb, question.settlement, amount)
    return tuple(_settle(verb, each, amount) for each in question.settlements)


class Expert:
    def answer(self, question):
        return question.right_answer


class Commonest:
    """Gives the answer that has most often been right in this drill."""

    def __init__(self):
        self.told = defaultdict(Counter)

    def answer(self, question):
        told = self.told[drill_of(question.skill), type(question)]
        answer = self.guess(question, told)
        told[_told(question)] += 1
        return answer

    def guess(self, question, told):
        return _repeat(max(told, key=told.get, default=None), question)


class OneKey(Commonest):
    """Presses the key that has most often been right in this drill, and where none will do types one figure."""

    def __init__(self):
        super().__init__()
        self.hits = defaultdict(Counter)

    def guess(self, question, told):
        keys, hits = choices(question), self.hits[drill_of(question.skill)]
        key = max(hits, key=hits.get, default=None)
        if hits.total() < 30:
            hits.update(name for name, answer in keys.items() if question.mark(answer).right)
        return keys[key] if key in keys else _repeat(next(iter(told), None), question)


class RandomKeys(Commonest):
    """Presses any key that answers, and where a figure is wanted types one that has been right before."""

    def __init__(self):
        super().__init__()
        self.random = Random(1)

    def guess(self, question, told):
        keys = list(choices(question).values())
        return self.random.choice(keys) if keys else _repeat(self.random.choice(list(told) or [None]), question)


GUESSERS = OneKey, RandomKeys, Commonest


def sit(trainee, table, skills, days, a_day, until_learned=False):
    """Practice at two seconds an answer. Returns the skills that were ever mastered, and the states at the end."""
    states, mastered, now = {}, set(), [0.0]
    for day in range(FIRST_DAY, FIRST_DAY + days):
        sitting = Practice(table, Mode.PRACTICE, skills, states, day, day, lambda: now[0])
        for _ in range(a_day):
            question = sitting.next_order().make()
            sitting.stopwatch.resume()
            now[0] += 2
            attempt = sitting.answer(question, trainee.answer(question)).attempt(table)
            states[attempt.skill] = practised(states.get(attempt.skill, UNTRIED), attempt, now[0], day)
            if attempt.right:
                moved = (each for each in skills if attempt.skill in (each.id, each.needs.recall, *each.needs.foils))
                mastered |= {each.id for each in moved if SkillStanding.of(each, states).level is MasteryLevel.MASTERED}
            if len(mastered) == len(skills):
                return mastered, states
            if (
                until_learned
                and day == FIRST_DAY
                and all(each.level is MasteryLevel.LEARNED for each in standings(skills, states))
            ):
                break
    return mastered, states


@cache
def _kept(table, skill, stakes, number):
    return ask(table, skill, stakes, Random(f"{skill}/{stakes}/{number}"))


def reusing_questions(most):
    """Meanwhile each skill has at most so many questions at each level of stakes, which saves making them."""
    return patch.object(fitting, "ask", lambda *asked: _kept(*asked[:3], asked[3].randrange(most)))
