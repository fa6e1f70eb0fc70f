"""A mistake from the summary, dealt again up to its decision and asked again."""

from collections.abc import Callable

from game.rules.round_records import Replay
from game.rules.steps import Decision, Turn
from game.training.playing.affordable import Reply
from game.training.playing.questions import PlayersQuestion
from game.ui.felt.pieces import Showing
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.play import remarks
from game.ui.screens.play.coach_panel import room_to_speak
from game.ui.screens.play.decision_pad import DecisionPad, asking
from game.ui.screens.table.prompt import Feedback, draw_prompt
from game.ui.screens.table.screen import TableScreen


class PlayRetryScreen(TableScreen):
    def __init__(self, app: Shell, mistake: PlayersQuestion, put_right: Callable[[], object]) -> None:
        super().__init__(app, mistake.so_far.table, not app.settings.play_from_dealers_side)
        self._mistake, self._put_right = mistake, put_right
        self._replay, self._decisions = Replay(mistake.so_far), 0
        self._pad = DecisionPad(mistake.affordable, self.felt.geometry.table.rack, self._answer)
        self._verdict: Feedback | None = None

    @property
    def can_advance(self) -> bool:
        return self._decisions < self._mistake.decisions_before or not isinstance(self._replay.round.step, Decision)

    def advance(self) -> float:
        self._decisions += isinstance(self._replay.round.step, Decision)
        self._replay.advance()
        return 0

    def refresh(self) -> None:
        step = self._mistake.affordable.step
        hand = step.hand if isinstance(step, Turn) and not self.can_advance else None
        mine = frozenset([step.seat])
        showing = Showing(results="player", place=step.seat, hand=hand, held=mine, own_seats=mine)
        self.felt.show(self._replay.round, showing)

    def key(self, name: str) -> bool:
        return not self._is_solved and self._pad.key(name)

    def draw(self, frame: Frame) -> None:
        mistake, round = self._mistake, self._replay.round
        prompt, controls = self.draw_table(frame, "Try again", f"{mistake.round_name} · no money is at stake")
        if not self._pad.is_sizing:
            prompt, controls = room_to_speak(prompt, controls)
        if self.can_advance:
            draw_prompt(frame, prompt, "Dealing the round again…")
        elif self._is_solved:
            draw_prompt(frame, prompt, "That is right", self._verdict)
            button(frame, controls.centred(260, 84), "Back to the summary", self.back, "space", style="primary")
        else:
            said = self._verdict or Feedback("note", mistake.situation, "You made a mistake here. Find the best play.")
            draw_prompt(frame, prompt, asking(round, mistake.affordable.step, len(round.seats) > 1), said)
            self._pad.draw(frame, controls, mistake.advice if self._verdict else None, self.app.settings.left_handed)

    @property
    def _is_solved(self) -> bool:
        return self._verdict is not None and self._verdict.kind == "right"

    def _answer(self, reply: Reply) -> None:
        self._verdict = remarks.review(self._mistake, self._mistake.coming.result(), reply)
        self.hold_for_verdict(self._is_solved)
        if self._is_solved:
            self._put_right()
