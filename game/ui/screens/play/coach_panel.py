"""The panel during a round: the decision, and what the coach has to say before or after it."""

from functools import partial

from game.odds.advice import Advice, ValuedChoice
from game.rules.steps import ClearCards, Settle
from game.rules.words import counted
from game.training.playing.affordable import Reply
from game.training.playing.coaching import Coaching, CoachMode
from game.training.playing.questions import PlayersQuestion
from game.training.playing.round_play import RoundPlay
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.play import remarks
from game.ui.screens.play.decision_pad import DecisionPad, asking, terms
from game.ui.screens.table.prompt import Feedback, draw_feedback, draw_prompt

_CHECKING = "The coach is checking your play."
_LEAST_CONTROLS, _MOST_PROMPT = 690, 720
_COSTLY = ("wrong", "caution")


def room_to_speak(prompt: Box, controls: Box, least: float = _LEAST_CONTROLS) -> tuple[Box, Box]:
    """The same two, with the prompt as wide as the controls can spare: a review is a long thing to say."""
    more = min(controls.w - least, _MOST_PROMPT - prompt.w)
    return prompt._replace(w=prompt.w + more), controls.cut_left(more)[1]


class CoachPanel:
    def __init__(self, app: Shell, coaching: Coaching) -> None:
        self._app, self._coaching = app, coaching
        self._last_pad: DecisionPad | None = None
        self._was_warning, self._was_in_round, self._reviews_told = False, False, 0

    def key(self, name: str) -> bool:
        if name == "escape" and self._coaching.warning is not None:
            self._coaching.think_again()
            return True
        pad = self._open_pad()
        return pad is not None and pad.key(name)

    def take_rack(self) -> None:
        if pad := self._open_pad():
            pad.take_rack()

    def reviews(self) -> list[Feedback]:
        """Of this round's decisions whose advice has come."""
        answered = () if self._coaching.mode is CoachMode.OFF else self._coaching.answered
        return [
            remarks.review(each, each.advice, each.reply) for each in answered if each.advice and each.reply is not None
        ]

    def last_word(self) -> Feedback | None:
        """On a finished round: its last decision, with a pointer to any earlier one that gave something up."""
        said = self.reviews()
        if earlier := sum(each.kind in _COSTLY for each in said[:-1]):
            pointer = f"Results (W) shows {counted(earlier, 'earlier play')} that gave up money."
            return said[-1]._replace(reason=f"{said[-1].reason} {pointer}")
        return said[-1] if said else None

    def news(self, in_round: bool) -> str:
        """The kind of feedback, such as "wrong", that has appeared since the last call, if any has."""
        reviews, is_warning = self.reviews(), self._coaching.warning is not None
        has_just_ended = self._was_in_round and not in_round  # when Space would deal over the last review
        kinds = [each.kind for each in reviews[self._reviews_told :]]
        ends_on_mistake = has_just_ended and any(each.kind in _COSTLY for each in reviews[-1:])
        is_wrong = any(kind in _COSTLY for kind in kinds) or ends_on_mistake or (is_warning and not self._was_warning)
        self._was_warning, self._was_in_round, self._reviews_told = is_warning, in_round, len(reviews)
        return "wrong" if is_wrong else next((kind for kind in kinds if kind == "right"), "")

    def draw(self, frame: Frame, prompt: Box, controls: Box, play: RoundPlay) -> None:
        coaching, question = self._coaching, self._coaching.question
        said = next(reversed(self.reviews()), None)
        wide, rest = room_to_speak(prompt, controls)
        if question is None:
            draw_prompt(frame, wide, _doing(play), said)
            return
        advice = question.advice if question.helped or question.warned is not None else None
        if advice and coaching.warning is not None:
            reply, (values, words) = coaching.warning, controls.cut_bottom(48, 6)
            draw_feedback(frame, words, remarks.warning(question, advice, reply))
            _draw_values(frame, values, advice, reply, question.errs_by_rule(reply))
            self._draw_ways_on(frame, prompt, advice.best, question.affordable.label(reply), reply)
            return
        if advice:
            said = remarks.hint(question, advice)
        elif question.helped:
            said = Feedback("note", "The coach is working it out…")
        said = said or terms(play.round, question)
        waiting = "" if coaching.checking is None else _CHECKING
        pad = self._pad(question)
        prompt, controls = (prompt, controls) if pad.is_sizing else (wide, rest)
        draw_prompt(frame, prompt, waiting or asking(play.round, question.affordable.step, len(play.bets) > 1), said)
        if spare := pad.draw(frame, controls, advice, self._app.settings.left_handed, waiting):
            button(
                frame, spare.cut_right(min(110, spare.w))[0], "Hint", partial(setattr, question, "helped", True), "i"
            )

    def _draw_ways_on(self, frame: Frame, box: Box, best: ValuedChoice, label: str, reply: Reply) -> None:
        """No play had these keys or this place, so a second press or click cannot pass the warning unseen."""
        coaching = self._coaching
        draw_prompt(frame, box, "Are you sure?")
        instead, lower = box.cut_top(30)[1].rows(2, 8)
        again, keep = lower.columns((1, 1.4), 8)
        play_best = partial(coaching.play, best.answer)
        button(frame, instead, f"{best.label} instead", play_best, "g", style="primary", name="Make the best play")
        button(frame, again, "Think again", coaching.think_again, "escape")
        button(frame, keep, f"{label} anyway", partial(coaching.play, reply), "k", name="Keep my play")

    def _open_pad(self) -> DecisionPad | None:
        coaching = self._coaching
        is_open = coaching.checking is None and coaching.warning is None
        return self._pad(coaching.question) if coaching.question and is_open else None

    def _pad(self, question: PlayersQuestion) -> DecisionPad:
        if self._last_pad is None or self._last_pad.affordable is not question.affordable:
            self._last_pad = DecisionPad(question.affordable, question.so_far.table.rack, self._coaching.answer)
        return self._last_pad


def _doing(play: RoundPlay) -> str:
    if play.signal:
        return f"Seat {play.signal.seat} is playing…"
    return "Settling the wagers…" if isinstance(play.round.step, Settle | ClearCards) else "Dealing…"


def _draw_values(frame: Frame, box: Box, advice: Advice, reply: Reply, by_rule: bool) -> None:
    yours, choices = advice.choice_of(reply), remarks.choices_with(advice, reply)
    mine = ("!", theme.CAUTION) if by_rule else (theme.CROSS, theme.WRONG)
    marks = {advice.best.label: (theme.TICK, theme.RIGHT), yours.label: mine}
    for cell, choice in zip(box.columns(len(choices), 8), choices, strict=True):
        sign, ink = marks.get(choice.label, ("", theme.TEXT))
        frame.plate(cell, theme.WELL, 8, ink if sign else theme.LINE)
        name, value = cell.inset(4, 3).rows(2)
        frame.text(f"{sign} {choice.label}".strip(), name, 14, align="centre")
        frame.text(remarks.worth(choice.value), value, 17, ink, "semibold", "centre")
