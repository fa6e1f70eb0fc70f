"""The class's gradebook: who has passed an exam, who has not, and who has yet to take it."""

from collections.abc import Callable, Sequence
from functools import partial

from game.records.gradebook import Gradebook, GradebookRow, gradebooks
from game.records.trainees import Trainee
from game.rules.words import ordinal
from game.tables.exam_files import exams_on_hand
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
        self.own_exams: Sequence[str] = ()
        """The ids of those in the class packs, which are offered before the rest."""

    def read(self, trainees: Sequence[Trainee]) -> None:
        app = self._app
        exams = sorted(
            (entry.exam for entry in exams_on_hand(app.library)[0]), key=lambda exam: exam.id not in self.own_exams
        )
        self._books = gradebooks(exams, trainees, app.records.exams.results())
        self._today = app.records.progress.today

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
            for grade in book.grades:
                tip = " ".join(filter(None, [grade.deciding.why_failed if grade.deciding else "", *grade.flags]))
                draw_row(frame, flow.take(ROW, 0), self._cells(grade), _SHARES, partial(self._open, grade.trainee), tip)
            flow.take(0)

    def _cells(self, grade: GradebookRow) -> list[RowText]:
        name, result = RowText(grade.trainee.label), grade.deciding
        if result is None:
            return [name, RowText(grade.verdict, theme.DIM), *[RowText("")] * 5]
        if grade.shortfall:
            words = grade.shortfall.replace(" in dealt rounds", "").rstrip(".")
            note = RowText(f"! {words}", theme.ACCENT) if result.differs else RowText(words, theme.DIM)
        elif result.flags:
            note = RowText(
                "! Press the row to see why" if result.differs else "Not graded on this computer", theme.ACCENT
            )
        else:
            note = RowText("")
        verdict = RowText(*marked(grade.verdict, result.passed))
        if grade.is_flagged_pass:
            verdict = RowText(f"! {grade.verdict}", theme.ACCENT)
        scores = [f"{ordinal(each.number)} {marked(each.score_text, each.passed)[0]}" for each in grade.others]
        return [
            name,
            verdict,
            RowText(result.score_text),
            RowText(grade.attempt_text),
            RowText(day_text(day_of(result.began), self._today)),
            RowText(
                grade.others_text if len(scores) < 2 else ", ".join(["…"] * (len(scores) > 3) + scores[-3:]), theme.DIM
            ),
            note,
        ]

    def _choose_exam(self) -> None:
        choices = [Choice(book.exam_id, book.title, book.summary) for book in self._books]
        self._app.push(Picker(self._app, "Which exam?", choices, self.book.exam_id, partial(setattr, self, "_chosen")))
