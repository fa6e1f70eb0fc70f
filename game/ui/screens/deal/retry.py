"""An error from the debrief, dealt again up to its moment and asked again under the same conditions."""

from collections.abc import Callable
from dataclasses import replace

from game.rules.round_records import RoundRecord
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.score import KeptError
from game.training.dealing.sitting import Level, Setup
from game.training.dealing.verdicts import Verdict
from game.training.duties.duty import Duty
from game.training.duties.misdeals import MisdealDuty
from game.training.duties.moves import Move
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.deal.dealers_place import DealersPlace
from game.ui.screens.table.prompt import Feedback, draw_prompt


class DealRetryScreen(DealersPlace):
    def __init__(self, app: Shell, kept: KeptError, setup: Setup, put_right: Callable[[], object]) -> None:
        assert kept.record
        self._kept, self._record, self._put_right = kept, kept.record, put_right
        self.is_solved = False
        super().__init__(app, self._dealt_again(), replace(setup, level=Level.PRACTICE))

    @property
    def _last_duty(self) -> Duty:
        """The one that failed, or for a misdeal the end of its ruling."""
        progress = self.dealing.progress
        failed = progress.script[self._kept.error.duty.index]
        ruling = [duty for duty in progress.script if isinstance(duty, MisdealDuty) and progress.is_required(duty)]
        return ruling[-1] if failed in ruling else failed

    def make(self, move: Move) -> list[Verdict]:
        verdicts, progress = self.dealing.marker.make(move), self.dealing.progress
        is_done = self._last_duty in progress.done
        if is_done and all(verdict.right for verdict in verdicts) and any(verdict.marks for verdict in verdicts):
            self.is_solved = True
            self.hold_for_verdict(is_right=True)
            self._put_right()
        return verdicts

    def go_on(self) -> None:
        super().go_on()
        if not self.corrections:
            self.take_up(self._dealt_again())

    def key(self, name: str) -> bool:
        return not self.is_solved and super().key(name)

    @property
    def can_advance(self) -> bool:
        return super().can_advance and not self.is_solved

    def round_to_save(self) -> RoundRecord | None:
        return self._record

    def draw(self, frame: Frame) -> None:
        prompt, controls = self.draw_table(
            frame, "Try again", f"Round {self._kept.round_number} · you made a mistake here"
        )
        if self.is_solved:
            duty = self._last_duty
            feedback = Feedback("right", duty.title, duty.reason, duty.working)
            draw_prompt(frame, prompt, "That is right", feedback, open_text=self.open_text)
            button(frame, controls.centred(240, 84), "Back to the debrief", self.back, "space", style="primary")
        else:
            self.draw_panel(frame, prompt, controls)

    def _dealt_again(self) -> RoundDealing:
        dealing = RoundDealing(replace(self._record, dealt=()), self._kept.error.duty.index)
        dealing.catch_up()
        return dealing
