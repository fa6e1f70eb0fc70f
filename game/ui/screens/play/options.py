"""Choosing how to play: the coach, the seats, the company and the count."""

from functools import partial

from game.rules.table import SEATS, Table
from game.training.playing.coaching import CoachMode
from game.training.playing.shoe_watch import CountMode
from game.training.playing.sitting import MOST_SEATS_HELD
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow
from game.ui.kit.widgets import labelled, segments
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog
from game.ui.screens.play.count_page import CountPage
from game.ui.screens.play.count_strip import COACH_AND_COUNT

_COACH = {
    CoachMode.OFF: ("Off", "The coach speaks only if you ask for a hint. The summary still counts every decision."),
    CoachMode.WARN: ("Warn before", "A mistake is stopped before it is played, so that you can think again."),
    CoachMode.REVIEW: ("Review after", "Each play is made right away, and the coach then says what it was worth."),
}
_COUNT = {
    CountMode.OFF: ("Off", "The coach advises and grades for a fresh shoe. A change here takes effect between rounds."),
    CountMode.SHOWN: ("Show it", "You see the Hi-Lo count, and your edge on each wager."),
    CountMode.ASKED: ("Ask me", "You keep the Hi-Lo count, and are asked for it every few rounds."),
}
_LABEL = 120


class PlayOptions(Dialog):
    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table = table

    def draw(self, frame: Frame) -> None:
        settings = self.app.settings
        frame.key("Close the options", self.back, "o")
        about = self.closing(lambda: self.app.push(CountPage(self.app, self._table)))
        buttons = [("About counting", about, "f7"), ("Done", self.back, "return")]
        flow = Flow(frame, self.sheet(frame, "Options for Play", 760, 400, buttons))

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
        row("Neighbors", "neighbours", {count: str(count or "None") for count in range(SEATS)}, full)
        remark("Seats change between rounds. A seat of yours with no bet skips the round.")
        shuffled = "" if self._table.is_blackjack else f"{self._table.game.name} is shuffled for every round."
        labels: dict[object, str] = {mode.value: label for mode, (label, _) in _COUNT.items()}
        row("The count", "count", labels, dict.fromkeys(labels, shuffled))
        mode = CountMode(settings.count)
        said = shuffled or _COUNT[mode][1] + ("" if mode is CountMode.OFF else f" {COACH_AND_COUNT}")
        frame.paragraph(said, flow.take(42).cut_left(_LABEL, 10)[1], 14, theme.DIM)

    def _set(self, name: str, value: object) -> None:
        settings = self.app.settings
        setattr(settings, name, value)
        settings.neighbours = min(settings.neighbours, SEATS - settings.seats_held)
