"""A sitting of drills on the felt."""

from collections.abc import Callable
from concurrent.futures import Future
from typing import Any

from game.rules.errors import FeltworkError
from game.training.dealing.verdicts import Verdict
from game.training.drills.catching import Catch, CatchQuestion
from game.training.drills.making import drill_of
from game.training.drills.questions import AnyQuestion
from game.training.drills.sitting import DrillSitting, Mode
from game.training.skills import is_rule
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Message
from game.ui.screens.quiz.correcting import Correcting
from game.ui.screens.quiz.score import Next, ScoreScreen


class DrillScreen(Correcting):
    def __init__(self, app: Shell, sitting: DrillSitting, seed: int | None, then: Next | None) -> None:
        """`seed` is given where it repeats the sitting. `then` is offered with the score."""
        super().__init__(app, sitting.table)
        self.sitting = sitting
        self._then = then
        self._log = app.records.sittings.begin(app.trainee.id, "quiz", sitting.table, sitting.mode, seed)
        self._coming: Future[AnyQuestion] | None = None
        self._order()

    def first_answered(self, question: AnyQuestion, answer: Any) -> Verdict | None:
        if self.sitting.is_over:
            return None
        answered = self.sitting.answer(question, answer)
        self._log.attempt(answered.attempt(question.position.record.table if question.position else self.sitting.table))
        return answered.verdict

    def got_right(self, verdict: Verdict) -> None:
        if self.sitting.mode is Mode.SPRINT:
            self._order()
        else:
            super().got_right(verdict)

    def update(self, seconds: float) -> None:
        if self._coming and self._coming.done():
            coming, self._coming = self._coming, None
            self._take_up(coming.result)
        if self.sitting.is_over and not (self.verdict or self.to_correct):
            self.back()
        else:
            super().update(seconds)

    def covered(self) -> None:
        self.sitting.stopwatch.pause()

    def uncovered(self) -> None:
        if self.answering and not (self.verdict or self.to_correct):
            self.sitting.stopwatch.resume()

    def back(self) -> None:
        if self.sitting.answers:
            self.app.replace(ScoreScreen(self.app, self.sitting, self._then))
        else:
            self.app.remove(self)

    def closed(self) -> None:
        if self._coming:
            self._coming.cancel()
        catches = {result.name.lower(): count for result, count in self.sitting.catches.items()}
        self._log.finish(catches)

    def draw(self, frame: Frame) -> None:
        sitting = self.sitting
        name = self.felt.geometry.table.name  # a round from a file may be at another table
        question = sitting.answers[-1].question if self.verdict or self.to_correct else self.question
        detail = f"{drill_of(question.skill).label} · {name}" if question else name
        links = [("Finish", self.back, "")] if sitting.mode is Mode.PRACTICE and sitting.answers else []
        prompt, controls = self.draw_table(frame, sitting.mode.label, detail, self._figures(), links)
        is_right = sitting.mode is Mode.SPRINT and sitting.answers and sitting.answers[-1].verdict.right
        label, go_on = ("My score", self.back) if sitting.is_over else ("Next", self._order)
        self.draw_panel(
            frame, prompt, controls, label, go_on, f"{theme.TICK} The last answer was right" if is_right else ""
        )

    def _show_rules(self) -> None:
        if not (self.question and is_rule(self.question.skill)):
            super()._show_rules()
            return
        from game.training.drills.short_rules import lists_with

        lists = (
            "\n".join([each.title, *(f"{line.number}. {line.in_full}" for line in each.lines)])
            for each in reversed(lists_with(self.sitting.table, self.question.skill))
        )
        self.app.push(Message(self.app, "The short rules", "\n\n".join(lists)))

    def _figures(self) -> list[tuple[str, str]]:
        sitting, catches = self.sitting, self.sitting.catches
        if isinstance(self.question, CatchQuestion) and catches.total() == len(sitting.answers):
            return [(result.value, str(catches[result])) for result in (Catch.CAUGHT, Catch.MISSED, Catch.FALSE_ALARM)]
        return [("Right", f"{sitting.right} of {len(sitting.answers)}"), sitting.progress]

    def _order(self) -> None:
        self.answering = self.verdict = None
        if self.sitting.is_over:
            return
        make, is_slow = self.sitting.next_order()
        if is_slow:
            self._coming = self.app.coach_thread.run(make)
        else:
            self._take_up(make)

    def _take_up(self, make: Callable[[], AnyQuestion]) -> None:
        try:
            self.pose(make())
        except FeltworkError as error:
            self.app.notify(str(error))
            self.sitting.pass_over()
            self._order()
        else:
            self.sitting.stopwatch.resume()
