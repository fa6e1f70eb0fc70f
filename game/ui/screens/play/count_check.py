"""Asking for a count that the player has been keeping, and saying how near it was."""

from game.odds.hi_lo import HI_LO_IN_WORDS, Count
from game.training.playing.sitting import PlaySitting
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog
from game.ui.screens.play.count_strip import count_cells, draw_cells, edge_cells
from game.ui.screens.table.count_pad import CountPad
from game.ui.screens.table.prompt import Feedback, draw_feedback

_ASKED = f"Count every card that has been face up since the shuffle. {HI_LO_IN_WORDS}"


class CountCheck(Dialog):
    other_keys = (("0 to 9, −", "Type the count"),)

    def __init__(self, app: Shell, sitting: PlaySitting) -> None:
        super().__init__(app)
        self._sitting, self._count = sitting, Count.of(sitting.table, sitting.seen)
        self._pad = CountPad()
        self._feedback: Feedback | None = None
        sitting.edges()

    def key(self, name: str) -> bool:
        return self._feedback is None and self._pad.key(name)

    def draw(self, frame: Frame) -> None:
        if self._feedback is None:
            buttons = [("Skip", self.back, "escape"), ("Answer", self._answer, "return")]
            pad, words = self.sheet(frame, "What is the running count?", 640, 160, buttons).cut_bottom(92, 8)
            frame.paragraph(_ASKED, words, colour=theme.DIM)
            self._pad.draw(frame, pad)
            return
        flow = Flow(frame, self.sheet(frame, "The count", 860, 190, [("Go on", self.back, "return")]))
        draw_feedback(frame, flow.take(56, 12), self._feedback)
        draw_cells(frame, flow.take(40), count_cells(self._count))
        flow.paragraph("Your edge in the next round", 14, theme.DIM, gap=4)
        draw_cells(frame, flow.take(40), edge_cells(self._sitting.table, self._sitting.edges()))

    def _answer(self) -> None:
        given, watch = self._pad.value, self._sitting.watch
        if given is None:
            self.app.notify("Type the count first, with a minus sign if it is below zero.")
            return
        said, is_exact = watch.check(int(given), self._count), given == self._count.running
        so_far = f"Exactly right so far: {watch.exact} of {watch.checks}."
        self._feedback = Feedback("right" if is_exact else "wrong", said, so_far)
        self.app.sound("right" if is_exact else "wrong")
