"""The class's gradebook: who has passed an exam, who has not, and who has yet to take it."""

from collections.abc import Callable, Sequence
from functools import partial

from game.records.exams import ExamResult
from game.records.gradebook import Gradebook, GradebookRow
from game.records.trainees import Trainee
from game.rules.words import ordinal
from game.training.scheduling import day_of
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import chooser, labelled, marked
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Choice, Picker
from game.ui.screens.people.base import day_text
from game.ui.screens.people.rows import ROW, RowText, draw_headings, draw_row

_HEADINGS = ("Trainee", "Result", "Score", "Attempt", "Taken on", "Other attempts", "Notes")
_SHARES = (2.2, 1.4, 0.65, 0.7, 0.8, 2.2, 2.4)


class GradebookTab:
    def __init__(self, app: Shell, open_trainee: Callable[[Trainee], object]) -> None:
        self._app, self._open, self._scroll = app, open_trainee, Scroll()
        self._chosen = ""

    def show(self, books: Sequence[Gradebook], today: int) -> None:
        self._books, self._today = books, today

    @property
    def book(self) -> Gradebook:
        return next((book for book in self._books if book.exam_id == self._chosen), self._books[0])

    def draw(self, frame: Frame, box: Box) -> None:
        book = self.book
        top, box = box.cut_top(32, 4)
        exam, summary = top.columns((1.15, 1), 16)
        chooser(frame, labelled(frame, exam.moved(6, 0), "Exam", 40), "Exam", book.title, self._choose_exam, "x")
        frame.text(book.summary, summary.cut_right(14)[1], face="semibold", align="right")
        heading, box = box.cut_top(22, 2)
        draw_headings(frame, heading, _HEADINGS, _SHARES)
        with self._scroll.area(frame, box) as flow:
            for row in book.rows:
                tip = " ".join(filter(None, [row.deciding.why_failed if row.deciding else "", *row.flags]))
                draw_row(frame, flow.take(ROW, 0), self._cells(row), _SHARES, partial(self._open, row.trainee), tip)
            flow.take(0)

    def _cells(self, row: GradebookRow) -> list[RowText]:
        name, result = RowText(row.trainee.label), row.deciding
        if result is None:
            return [name, RowText(row.verdict, theme.DIM), *[RowText("")] * 5]
        verdict = (f"! {row.verdict}", theme.ACCENT) if row.is_flagged_pass else marked(row.verdict, result.passed)
        figures = result.score_text, row.attempt_text, day_text(day_of(result.began), self._today)
        return [name, RowText(*verdict), *map(RowText, figures), RowText(_others(row), theme.DIM), _note(row, result)]

    def _choose_exam(self) -> None:
        choices = [Choice(book.exam_id, book.title, book.summary) for book in self._books]
        self._app.push(Picker(self._app, "Which exam?", choices, self.book.exam_id, partial(setattr, self, "_chosen")))


def _others(row: GradebookRow) -> str:
    """One other attempt is told in words. Of several, there is room for the last three scores."""
    if len(row.others) < 2:
        return row.others_text
    scores = [f"{ordinal(each.number)} {marked(each.score_text, each.passed)[0]}" for each in row.others]
    return ", ".join(["…"] * (len(scores) > 3) + scores[-3:])


def _note(row: GradebookRow, result: ExamResult) -> RowText:
    if row.shortfall:
        words = row.shortfall.replace(" in dealt rounds", "").rstrip(".")
        return RowText(f"! {words}", theme.ACCENT) if result.differs else RowText(words, theme.DIM)
    if result.flags:
        return RowText("! Press the row to see why" if result.differs else "Not graded on this computer", theme.ACCENT)
    return RowText("")
