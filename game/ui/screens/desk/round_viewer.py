"""Stepping through a recorded round on the felt."""

from functools import partial

from game.rules.round_records import Replay, RoundRecord
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.desk.commentary import moments_of
from game.ui.screens.table.prompt import Feedback, draw_prompt
from game.ui.screens.table.proof import draw_proof
from game.ui.screens.table.screen import TableScreen

_STEP_SECONDS, _SETTLEMENT_SECONDS = 1.3, 3.0
_QUICKEST = 0.5
"""The words need reading even where nothing is animated."""


class RoundViewer(TableScreen):
    is_for_trainees = False

    def __init__(self, app: Shell, record: RoundRecord, duty: int | None = None) -> None:
        super().__init__(app, record.table)
        self._record, self._moments = record, moments_of(record)
        self._replay, self._place = Replay(record), 0
        self._is_playing, self._shown_for = False, 0.0
        self._stops_at: int | None = None
        if duty is not None:
            duties = [-1 if moment.duty is None else moment.duty for moment in self._moments]
            self._go_to(next(place for place, each in enumerate(duties) if each >= duty))
            if self._moments[self._place].leads_in:
                self._is_playing, self._stops_at = True, self._place + 1

    @property
    def is_moving(self) -> bool:
        return self._is_playing or super().is_moving

    def update(self, seconds: float) -> None:
        super().update(seconds)
        self._shown_for += seconds / max(_QUICKEST, self.app.settings.slowness)
        wanted = _SETTLEMENT_SECONDS if self._moments[self._place].showing.proof else _STEP_SECONDS
        if self._is_playing and self._shown_for >= wanted:
            is_there, self._stops_at = self._place + 1 == self._stops_at, None
            self._go_to(self._place + 1, playing=not is_there)

    def refresh(self) -> None:
        self.felt.show(self._replay.round, self._moments[self._place].showing)

    def round_to_save(self) -> RoundRecord:
        return self._record

    def draw(self, frame: Frame) -> None:
        record, moment = self._record, self._moments[self._place]
        detail = " · ".join(filter(None, [record.title, record.table.name]))
        prompt, room = self.draw_table(
            frame, "Replay", detail, [("Step", f"{self._place} of {len(self._moments) - 1}")]
        )
        title = f"Due: {moment.title}" if moment.done else moment.title
        draw_prompt(frame, prompt, title, Feedback("note", "", moment.reason, moment.working))
        controls, proof = room.cut_right(400, 14)
        if moment.done:
            draw_prompt(frame, proof, "Done", moment.done)
        elif moment.showing.proof:
            draw_proof(frame, proof, record.table, moment.showing.proof, self.app.settings.four_colours)
        track, buttons = controls.cut_top(40, 8)
        self._draw_track(frame, track)
        self._draw_buttons(frame, buttons)

    def _draw_buttons(self, frame: Frame, box: Box) -> None:
        place, last = self._place, len(self._moments) - 1
        at_start = "This is the start." if place == 0 else ""
        at_end = "This is the end of the round." if place == last else ""
        start, back, play, forward, end = box.columns((1, 1, 1.1, 1.3, 1), 6)
        button(frame, start, "Start", partial(self._go_to, 0), "home", refusal=at_start)
        step = partial(button, frame, repeats=True)
        step(back, "Back", partial(self._go_to, place - 1), "left", refusal=at_start, name="Step back")
        button(frame, play, "Pause" if self._is_playing else "Play", self._play_or_pause, "space", name="Play or pause")
        onward = partial(self._go_to, place + 1)
        step(forward, "Forward", onward, "right", style="primary", refusal=at_end, name="Step forward")
        button(frame, end, "End", partial(self._go_to, last), "end", refusal=at_end)

    def _draw_track(self, frame: Frame, box: Box) -> None:
        """The whole round as a line to click or drag along, with a mark at each settlement and each error."""
        line, last = box.inset(8, 0).centred(box.w, 4), len(self._moments) - 1

        def jump() -> None:
            if pointer := frame.attention.pointer:
                self._go_to(round((pointer[0] - line.x) / line.w * last))

        frame.add(Control("Go to a step", box, jump, takes_focus=False, drags=True, repeats=True))
        frame.plate(line, theme.LINE, 2)
        frame.plate(line._replace(w=line.w * self._place / last), theme.ACCENT, 2)
        for place, moment in enumerate(self._moments):
            at = line.x + line.w * place / last, line.centre[1]
            if place == self._place:
                frame.plate(Box.around(at, 16, 16), theme.ACCENT_HOVER)
            elif moment.done and moment.done.kind == "wrong":
                frame.text(theme.CROSS, Box.around(at, 20, 24), 22, theme.WRONG, "bold", "centre")
            elif moment.showing.proof:
                frame.fill(Box.around(at, 2, 12), theme.FAINT)

    def _play_or_pause(self) -> None:
        if self._is_playing:
            self._is_playing = False
        else:
            self._go_to((self._place + 1) % len(self._moments), playing=True)

    def _go_to(self, place: int, playing: bool = False) -> None:
        """A round only runs forward, so going back deals it again."""
        last = len(self._moments) - 1
        place = max(0, min(place, last))
        is_next, steps = place == self._place + 1, self._moments[place].steps
        if steps < self._replay.round.steps_done or (steps > self._replay.round.steps_done and not is_next):
            self._replay = Replay(self._record)
        self._replay.go_to(steps)
        self._place, self._is_playing, self._shown_for = place, playing and place < last, 0
        self.refresh()
        if not is_next:
            self.felt.hurry()
