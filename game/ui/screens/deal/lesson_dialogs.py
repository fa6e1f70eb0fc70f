"""The dialogs of lessons: a part's introduction, the list of parts, and the list of a full shift's short lessons."""

from collections.abc import Callable, Sequence
from functools import partial

from game.rules.definitions import defined_lines
from game.rules.table import Table
from game.rules.words import counted
from game.training.job.registry import trainings_for
from game.training.lessons.course import Course
from game.ui.art.signals import hand_signal
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import Action
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog, choice_row

_WIDTH, _TEXT, _MEANING, _GAP = 820, 16, 14, 10
_SIGNAL, _LINE, _ROW, _LESSON = 112, 22, 34, 54


class Introduction(Dialog):
    """Each of `choices` is (label, action, key), and closes it. Going back calls `leave` too."""

    def __init__(
        self, app: Shell, table: Table, course: Course, choices: Sequence[tuple[str, Action, str]], leave: Action
    ) -> None:
        super().__init__(app)
        self._table, self._part, self._leave, self._scroll = table, course.part, leave, Scroll()
        self._title = f"{course.place + 1} of {len(course.parts)}: {course.part.heading}"
        self._paragraphs = course.part.paragraphs(table)
        self._buttons = [("Back", self.back, "escape"), *((label, self.closing(do), key) for label, do, key in choices)]
        wager = course.part.wager
        lines = table.paytables[wager].lines_for(table.decks) if wager else ()
        self._pays = [(line.name, table.pays_text(wager, line)) for line in lines]
        defined = defined_lines(table, wager).values() if wager else ()
        self._meanings = [f"{line.name}: {line.text}" for line in defined]
        self._columns = 2 if len(lines) <= 12 else 3
        self._rows = -(-len(lines) // self._columns)
        self.hold_input()

    def back(self) -> None:
        self.closing(self._leave)()

    def draw(self, frame: Frame) -> None:
        height = sum(frame.paragraph_height(text, _WIDTH - 14, _TEXT) + _GAP for text in self._paragraphs)
        height += (_SIGNAL if self._part.signals else 0) + (_LINE * (self._rows + 1) if self._pays else 0)
        height += sum(frame.paragraph_height(text, _WIDTH - 14, _MEANING) + 2 for text in self._meanings)
        height += _GAP if self._meanings else 0
        with self._scroll.area(frame, self.sheet(frame, self._title, _WIDTH, height, self._buttons)) as flow:
            for text in self._paragraphs:
                flow.paragraph(text, _TEXT, gap=_GAP)
            if self._part.signals:
                self._draw_signals(frame, flow.take(_SIGNAL, 0))
            if self._pays:
                self._draw_pays(frame, flow)

    def _draw_signals(self, frame: Frame, row: Box) -> None:
        signals = self._part.signals
        for box, action in zip(row.centred(140 * len(signals)).columns(len(signals)), signals, strict=True):
            name, picture = box.cut_bottom(22, 2)
            frame.picture(hand_signal(action, frame.px(picture.h)), picture.centre)
            frame.text(action.capitalize(), name, colour=theme.ACCENT, face="semibold", align="centre")

    def _draw_pays(self, frame: Frame, flow: Flow) -> None:
        frame.text(
            f"Paytable {self._table.paytables[self._part.wager].label}", flow.take(_LINE, 0), theme.SMALL, theme.DIM
        )
        for row in range(self._rows):
            boxes = flow.take(_LINE, 0).columns(self._columns, 30)
            for box, (name, pays) in zip(boxes, self._pays[row :: self._rows], strict=False):
                width = frame.text(pays, box, 14, theme.ACCENT, "semibold", "right")
                frame.text(name, box.cut_right(width, 8)[1], 14)
        flow.take(_GAP, 0)
        for text in self._meanings:
            flow.paragraph(text, _MEANING, theme.DIM, gap=2)


class PartList(Dialog):
    def __init__(
        self, app: Shell, table: Table, course: Course, open_part: Callable[[int], None], skip: Action
    ) -> None:
        super().__init__(app)
        self._table, self._course, self._open_part, self._scroll = table, course, open_part, Scroll()
        self._buttons = [("Skip the lesson", self.closing(skip), "s"), ("Close", self.back, "escape")]
        if not table.parts:  # a short lesson was opened from that list
            self._buttons.insert(0, ("Short lessons for a full shift…", lambda: app.push(ShortLessons(app, table)), ""))
        self.first_focus = self._name(course.place)

    def _name(self, place: int) -> str:
        return f"{place + 1}. {self._course.parts[place].heading}"

    def draw(self, frame: Frame) -> None:
        count = len(self._course.parts)
        rows, title = (count + 1) // 2, f"{self._table.name}: {len(self._course.done)} of {count} parts done"
        with self._scroll.area(frame, self.sheet(frame, title, 920, rows * (_ROW + 4), self._buttons)) as flow:
            strips = [flow.take(_ROW, 4).columns(2, 12) for _ in range(rows)]
            for place in range(count):
                self._draw_part(frame, strips[place % rows][place // rows], place)

    def _draw_part(self, frame: Frame, box: Box, place: int) -> None:
        course, name = self._course, self._name(place)
        choose = self.closing(partial(self._open_part, place))
        words = _row(frame, box, name, choose, place in course.done, counted(course.parts[place].moves, "move"))
        frame.text(name, words, colour=theme.ACCENT if place == course.place else theme.TEXT)


class ShortLessons(Dialog):
    """It stays open under the lesson that is chosen."""

    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table, self._trainings = table, trainings_for(table)
        self.first_focus = self._trainings[0].part.label
        self.uncovered()

    def uncovered(self) -> None:
        reached = self.app.records.milestones.reached(self.app.trainee.id, self._table.game.id)
        self._courses = [Course(self._table, reached, each.part) for each in self._trainings]

    def draw(self, frame: Frame) -> None:
        flow = Flow(frame, self.sheet(frame, "Lessons for a full shift", 640, len(self._courses) * (_LESSON + 4)))
        for training, course in zip(self._trainings, self._courses, strict=True):
            take = partial(self.app.routes.lesson, self.app, self._table, training.part)
            count = f"{len(course.done)} of {counted(len(course.parts), 'part')} done"
            words = _row(frame, flow.take(_LESSON, 4), training.part.label, take, not course.left, count)
            name, about = words.rows(2)
            frame.text(training.part.label, name, face="semibold")
            frame.text(training.about, about, theme.SMALL, theme.DIM)


def _row(frame: Frame, box: Box, name: str, choose: Action, is_done: bool, count: str) -> Box:
    """One of a list, with its check mark and its count. Returns the room for its name."""
    words = choice_row(frame, box, name, choose, is_done)
    return words.cut_right(frame.text(count, words, theme.SMALL, theme.DIM, align="right"), 8)[1]
