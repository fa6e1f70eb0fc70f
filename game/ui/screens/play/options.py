"""Choosing how to play: the coach, the seats and the company."""

from functools import partial

from game.rules.table import SEATS
from game.training.playing.coaching import CoachMode
from game.training.playing.sitting import MOST_SEATS_HELD
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow
from game.ui.kit.widgets import labelled, segments
from game.ui.screens.dialogs import Dialog

_COACH = {
    CoachMode.OFF: ("Off", "The coach speaks only if you ask for a hint. The summary still counts every decision."),
    CoachMode.WARN: ("Warn before", "A mistake is stopped before it is played, so that you can think again."),
    CoachMode.REVIEW: ("Review after", "Each play is made at once, and the coach then says what it was worth."),
}
_LABEL = 120


class PlayOptions(Dialog):
    def draw(self, frame: Frame) -> None:
        settings = self.app.settings
        frame.key("Close the options", self.back, "o")
        flow = Flow(frame, self.sheet(frame, "Options for Play", 760, 300, [("Done", self.back, "return")]))

        def row(label: str, name: str, choices: dict[object, str], refusals: dict[object, str] | None = None) -> None:
            box = labelled(frame, flow.take(38), label, _LABEL)
            segments(frame, box, label, choices, getattr(settings, name), partial(self._set, name), refusals)

        def remark(words: str) -> None:
            frame.text(words, flow.take(22, 16).cut_left(_LABEL, 10)[1], 14, theme.DIM)

        row("Coach", "coach", {mode.value: label for mode, (label, _) in _COACH.items()})
        remark(_COACH[CoachMode(settings.coach)][1])
        row("Bust Bonus", "offer_bust_bonus", {False: "Do not ask", True: "Ask each round"})
        remark("A side wager at some Triple Luck tables. It is not part of your score.")
        row("Your seats", "seats_held", {count: str(count) for count in range(1, MOST_SEATS_HELD + 1)})
        too_many = range(SEATS - settings.seats_held + 1, SEATS)
        full: dict[object, str] = dict.fromkeys(too_many, f"The table has {SEATS} seats.")
        row("Neighbours", "neighbours", {count: str(count or "None") for count in range(SEATS)}, full)
        remark("Seats change between rounds. A seat of yours with no bet sits the round out.")

    def _set(self, name: str, value: object) -> None:
        settings = self.app.settings
        setattr(settings, name, value)
        settings.neighbours = min(settings.neighbours, SEATS - settings.seats_held)
