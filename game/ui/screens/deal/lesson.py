"""A game's first lesson: a few staged rounds, each introduced and then dealt with a guide."""

from collections.abc import Sequence

from game.rules.table import Table
from game.tables.guide_files import lesson
from game.training.attempts import Attempt
from game.training.dealing.moves import DutyGroup
from game.training.dealing.sitting import DealSitting, Level, Setup, StagedRound
from game.training.dealing.verdicts import Verdict
from game.training.path import LESSON, LESSON_SKIPPED
from game.ui.kit.frame import Frame
from game.ui.screens.base import Shell
from game.ui.screens.deal.screen import SittingAtTheTable
from game.ui.screens.dialogs import Message

_HOW_TO = (
    "\n\nThe panel under the table names each duty and explains it. The gold button is the one to press, and its key "
    "is printed on it. To pay, type the amount or click chips in the rack, and then press Enter."
)


class _Introduction(Message):
    def back(self) -> None:
        """Out of the lesson too."""
        self.app.pop()
        self.app.pop()


class LessonScreen(SittingAtTheTable):
    def __init__(self, app: Shell, table: Table) -> None:
        self._chapters = lesson(table.game.id, app.library)
        staged = [StagedRound(each.round, frozenset(map(DutyGroup, each.duties))) for each in self._chapters]
        super().__init__(app, DealSitting(table, Setup(Level.GUIDED), 0, app.clock, staged=staged))
        self._introduced = 0

    def answered(self, verdict: Verdict, attempts: Sequence[Attempt]) -> None:
        """A lesson is not scored."""

    def advance(self) -> float:
        if self._introduced > self.sitting.tally.rounds or self.sitting.dealing.over:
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
            self.sitting.next_round()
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
