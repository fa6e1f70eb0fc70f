"""The panel during a round: the decision, and what the coach has to say before or after it."""

from functools import partial
from typing import TYPE_CHECKING

from game.odds.advice import Advice
from game.training.playing.coaching import Coaching, CoachMode
from game.training.playing.means import Reply
from game.training.playing.questions import Question
from game.training.playing.round_play import RoundPlay
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.play import remarks
from game.ui.play.decision_pad import LOWER_ROW, DecisionPad, asking
from game.ui.table.prompt import Feedback, draw_prompt

if TYPE_CHECKING:
    from game.ui.app import App

_CHECKING = "The coach is checking your play."


class CoachPanel:
    def __init__(self, app: "App", coaching: Coaching) -> None:
        self._app, self._coaching = app, coaching
        self._last_pad: DecisionPad | None = None

    def key(self, name: str) -> bool:
        pad = self._open_pad()
        return pad is not None and pad.key(name)

    def take_rack(self) -> None:
        if (pad := self._open_pad()) and not pad.means.refusal(pad.means.usual):
            pad.take_rack()

    def last_word(self) -> Feedback | None:
        """On a finished round: its last mistake, or else its last decision."""
        said = self._reviews()
        return next((each for each in reversed(said) if each.kind == "wrong"), said[-1] if said else None)

    def draw(self, frame: Frame, prompt: Box, controls: Box, play: RoundPlay) -> None:
        coaching, question = self._coaching, self._coaching.question
        said = next(reversed(self._reviews()), None)
        if question is None:
            draw_prompt(frame, prompt, f"Seat {play.signal.seat} is playing…" if play.signal else "Dealing…", said)
            return
        advice = question.advice if question.helped or question.warned is not None else None
        if advice and coaching.warning is not None:
            draw_prompt(frame, prompt, "Are you sure?", remarks.warning(question, advice, coaching.warning))
            self._draw_warning(frame, controls, question, advice, coaching.warning)
            return
        if advice:
            said = remarks.hint(advice)
        elif question.helped:
            said = Feedback("note", "The coach is working it out…")
        waiting = "" if coaching.checking is None else _CHECKING
        draw_prompt(frame, prompt, waiting or asking(play.round, question.means.step, len(play.bets) > 1), said)
        if spare := self._pad(question).draw(frame, controls, advice, self._app.settings.left_handed, waiting):
            button(frame, spare.cut_right(110)[0], "Hint", partial(setattr, question, "helped", True), "i")

    def _draw_warning(self, frame: Frame, box: Box, question: Question, advice: Advice, reply: Reply) -> None:
        """Its keys and buttons are not where the plays' were, so that a second press cannot pass it unseen."""
        coaching, yours = self._coaching, advice.choice_of(reply)
        lower, upper = box.cut_bottom(LOWER_ROW, 8)
        choices = {choice.label: choice for choice in (*advice.choices, yours)}
        for cell, choice in zip(upper.columns(len(choices), 8), choices.values(), strict=True):
            is_best, is_yours = choice.label == advice.best.label, choice.label == yours.label
            sign, ink = (theme.TICK, theme.RIGHT) if is_best else (theme.CROSS, theme.WRONG)
            marked = is_best or is_yours
            frame.plate(cell, theme.WELL, 8, ink if marked else theme.LINE)
            name, value = cell.inset(4, 10).rows(2)
            frame.text(f"{sign} {choice.label}" if marked else choice.label, name, align="centre")
            frame.text(remarks.worth(choice.value), value, 20, ink if marked else theme.TEXT, "semibold", "centre")
        best, again, keep = lower.columns((1.2, 1, 1.2), 8)
        label = f"{question.means.label(reply)} anyway"
        play_best = partial(coaching.play, advice.best.answer)
        button(frame, again, "Think again", coaching.think_again, "escape")
        button(frame, best, f"{advice.best.label} instead", play_best, "b", style="primary", name="Make the best play")
        button(frame, keep, label, partial(coaching.play, reply), "k", name="Keep my play")

    def _reviews(self) -> list[Feedback]:
        return [] if self._coaching.mode is CoachMode.OFF else remarks.reviews(self._coaching.answered)

    def _open_pad(self) -> DecisionPad | None:
        coaching = self._coaching
        is_open = coaching.checking is None and coaching.warning is None
        return self._pad(coaching.question) if coaching.question and is_open else None

    def _pad(self, question: Question) -> DecisionPad:
        if self._last_pad is None or self._last_pad.means is not question.means:
            self._last_pad = DecisionPad(question.means, self._coaching.answer)
        return self._last_pad
