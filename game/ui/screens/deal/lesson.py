"""A game's first lesson: a few staged rounds, each introduced and then dealt with a guide."""

from game.rules.table import Table
from game.tables.lesson_files import lesson
from game.training.dealing.sitting import DealSitting, Level, Setup
from game.training.path import LESSON, LESSON_SKIPPED
from game.ui.kit.frame import Frame
from game.ui.screens.base import Shell
from game.ui.screens.deal.screen import SittingAtTheTable
from game.ui.screens.dialogs import Message

_HOW_TO = (
    "\n\nThe panel under the table names each duty and explains it. Press the gold button, or the key that is printed "
    "on it, or use the shoe and the rack on the felt. The guide points at each seat for you. Later you will do that, "
    "with a click or the arrow keys."
)


class _Introduction(Message):
    def back(self) -> None:
        """Out of the lesson too."""
        self.app.pop()
        self.app.pop()


class LessonScreen(SittingAtTheTable):
    def __init__(self, app: Shell, table: Table) -> None:
        self._chapters = lesson(table.game.id, app.library)
        staged = [each.round for each in self._chapters]
        super().__init__(app, DealSitting(table, Setup(Level.GUIDED), 0, app.clock, staged=staged))
        self._introduced = 0

    @property
    def can_advance(self) -> bool:
        return super().can_advance or self._introduced <= self.sitting.score.rounds

    def advance(self) -> float:
        if self._introduced > self.sitting.score.rounds or self.dealing.is_over:
            return super().advance()
        chapter = self._chapters[self._introduced]
        self._introduced += 1
        title = f"{self._introduced} of {len(self._chapters)}: {chapter.heading}"
        text = chapter.text + (_HOW_TO if self._introduced == 1 else "")
        choices = ("Skip the lesson", self._skip, "s"), ("Deal it", lambda: None, "return")
        self.app.push(_Introduction(self.app, title, text, *choices, dismiss="Back"))
        return 0

    def round_ended(self, text: str) -> None:
        if self.sitting.staged:
            self.next_round()
            return
        self._leave(LESSON)
        advice = "Next, deal whole rounds with the guide. Once they feel easy, move up to Practice."
        self.app.push(Message(self.app, "That is the lesson", advice))

    def draw(self, frame: Frame) -> None:
        place = max(1, self._introduced)
        detail = f"{self.round.table.game.name} · {place} of {len(self._chapters)}: {self._chapters[place - 1].heading}"
        self.draw_panel(frame, *self.draw_table(frame, "Lesson", detail, links=[("Skip", self._skip, "")]))

    def _skip(self) -> None:
        self._leave(LESSON_SKIPPED)

    def _leave(self, milestone: str) -> None:
        app, table = self.app, self.sitting.table
        app.records.milestones.reach(app.trainee.id, table.game.id, milestone)
        app.remove(self)
        app.routes.deal_setup(app, table, Level.GUIDED if milestone == LESSON else "")
