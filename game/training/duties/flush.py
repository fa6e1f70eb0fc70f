"""The dealer's own hand in High Card Flush: setting out the best flush, and calling whether it qualifies."""

from collections.abc import Iterator

from game.rules.cards import Suit, labels
from game.rules.duty_groups import DutyGroup
from game.rules.flushes import QUALIFYING_LENGTH, QUALIFYING_RANK, best_flush, by_suit, flush_text, strength
from game.rules.procedure import Procedure
from game.rules.steps import CallQualifier, SetFlush
from game.rules.table import DEALER, Table
from game.training.duties.buttons import Button, Row
from game.training.duties.duty import Clause, Duty, Fault, Kind, Mistake, Point, SoFar
from game.training.duties.moves import Move, Verb
from game.training.duties.readings import CALL
from game.training.duties.turn import TurnOwnCards
from game.training.skills import Topic, skill_id
from game.training.slips import Slip

SET = Verb("set SUIT", "set out {what}", "set out {what}")
QUALIFIES, NO_QUALIFIER = "qualifies", "no-qualifier"


class _OwnFlush(Duty):
    heading, group = "Your hand", DutyGroup.CALLS
    place, part = DEALER, ("turn", DEALER)

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return not table.is_blackjack

    @classmethod
    def stray(cls, move: Move, so_far: SoFar) -> Fault:
        if done := next((duty for duty in so_far.done if isinstance(duty, cls)), None):
            return Fault(Kind.PROCEDURE, done.reason)
        is_turned = any(isinstance(duty, TurnOwnCards) for duty in so_far.done)
        first = "Set out your flush first, then call it." if is_turned else "Your hand is not turned over yet."
        return Fault(Kind.PROCEDURE, first)

    def allows_afterwards(self, move: Move) -> bool | None:
        return True if self.is_done_by(move) else None


class SetOutFlush(_OwnFlush):
    step, verbs, skill = SetFlush, (SET,), skill_id(Topic.FLUSH, "best")
    point = Procedure.SET_FLUSH

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        set_out = "Set out your best flush" if cls.is_asked_at(table) else "Your best flush is set out for you"
        yield Clause(f"{set_out}: the longest suit, or the higher one if two are the same length.", "best-flush")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        for number, suit in enumerate(Suit, 5):
            yield Button(suit.capitalize(), f"f{number}", Row.CALLS, SET(what=suit.value), face=suit.sign)

    def set_up(self, point: Point, step: SetFlush) -> None:
        suits = by_suit(point.round.dealer.cards)
        self._best = [SET(what=cards[0].suit.value) for cards in suits if strength(cards) == strength(step.flush)]
        self.move, self.reason = self._best[0], f"{labels(step.flush)}. {self.rule(self.table)}"

    def is_done_by(self, move: Move) -> bool:
        return move in self._best

    def omission(self) -> Mistake:
        return Mistake(None, None, "You did not set out your flush.", Kind.PROCEDURE)

    def mistake_in(self, move: Move, fits_further_on: bool) -> Mistake | None:
        return Mistake(None, move, move.done(self.table), Kind.PROCEDURE) if move.verb is SET else None


class CallTheQualifier(_OwnFlush):
    step, verbs, skill = CallQualifier, (CALL,), skill_id(Topic.FLUSH, "qualifier")
    point, is_routine = Procedure.CALL_QUALIFIER, False

    @classmethod
    def clauses(cls, table: Table) -> Iterator[Clause]:
        least = f"{QUALIFYING_LENGTH} cards, {QUALIFYING_RANK} high or better"
        yield Clause("Call whether you qualify." if cls.is_asked_at(table) else "See whether you qualify.")
        yield Clause(f"It takes {least}, or any longer flush.", "qualifying")

    @classmethod
    def buttons(cls, table: Table) -> Iterator[Button]:
        yield Button("Qualifies", "=", Row.CALLS, CALL(what=QUALIFIES))
        yield Button("No qualifier", "-", Row.CALLS, CALL(what=NO_QUALIFIER))

    def set_up(self, point: Point, step: CallQualifier) -> None:
        right, wrong = (QUALIFIES, NO_QUALIFIER) if step.qualifies else (NO_QUALIFIER, QUALIFIES)
        self.move, self._wrong = CALL(what=right), CALL(what=wrong)
        self.title = "Call that you qualify" if step.qualifies else "Call that you do not qualify"
        self.reason = f"You have a {flush_text(best_flush(point.round.dealer.cards))}. {self.rule(self.table)}"

    def omission(self) -> Mistake:
        return Mistake(None, None, "You did not call whether you qualify.", Kind.PROCEDURE)

    def mistakes(self) -> Iterator[Mistake]:
        yield Mistake(Slip.MISSED_QUALIFIER, self._wrong, "You misread the qualifier.", Kind.PROCEDURE)
