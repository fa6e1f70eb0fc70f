"""Questions with feedback. After a miss, each error is explained and then answered again, off the record."""

from abc import abstractmethod
from typing import Any

from game.rules.table import Table
from game.training.dealing.verdicts import Verdict
from game.training.drills.corrections import Correction, corrections
from game.training.drills.questions import AnyQuestion
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action, button
from game.ui.screens.base import Shell
from game.ui.screens.quiz.asking import Asking
from game.ui.screens.table.proof import draw_verdict


class Correcting(Asking):
    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app, table)
        self.to_correct: list[Correction] = []
        """The errors of the last answer that are not yet put right. The first is the one in hand."""
        self._errors = 0

    @abstractmethod
    def first_answered(self, question: AnyQuestion, answer: Any) -> Verdict | None:
        """Take the answer that counts. Returns its verdict, or None if it came too late."""

    def got_right(self, verdict: Verdict) -> None:
        """At the first try, or once every error is put right."""
        self._show(verdict)

    def answered(self, question: AnyQuestion, answer: Any) -> None:
        is_first = not self.to_correct
        verdict = self.first_answered(question, answer) if is_first else question.mark(answer)
        if verdict is None:
            return
        self.app.sound("right" if verdict.right else "wrong")
        if is_first:
            self.to_correct = [] if verdict.right else corrections(question, answer)
            self._errors = len(self.to_correct)
        elif verdict.right:
            del self.to_correct[0]
        else:
            self.to_correct[0] = Correction(verdict, question)
        if not self.to_correct:
            self.got_right(verdict)
            return
        error = self.to_correct[0]
        if error.question is not question:
            self._pose_at_once(error.question)
        self._show(error.verdict)

    def draw_panel(self, frame: Frame, prompt: Box, controls: Box, label: str, go_on: Action, last: str = "") -> None:
        """`label` and `go_on` are for the button under a right answer. `last` is a word on the answer before."""
        if not (self.verdict and self.answering):
            solution = self.to_correct[0].question.solution.rstrip(".") if self.to_correct else ""
            self.draw_question(
                frame, prompt, controls, f"Now enter the right answer. {solution}." if solution else last
            )
            return
        words, table = self.answering.prompt, self.felt.geometry.table
        if self.to_correct:
            label, go_on = "Correct it", self._ask_again
            if self._errors > 1:
                words = f"Error {self._errors - len(self.to_correct) + 1} of {self._errors} · {words}"
        self.answering.draw_on_felt(frame, is_marked=True)
        box = draw_verdict(frame, prompt, controls, words, self.verdict, table, self.app.settings)
        button(frame, box, label, go_on, "space", style="primary")

    def _show(self, verdict: Verdict) -> None:
        self.verdict = verdict
        self.hold_for_verdict(verdict.right)

    def _ask_again(self) -> None:
        self._pose_at_once(self.to_correct[0].question)

    def _pose_at_once(self, question: AnyQuestion) -> None:
        self.pose(question)
        self.hurry()
