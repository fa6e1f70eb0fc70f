"""How one exam went."""

from datetime import datetime
from functools import partial

from game.records.exams import ExamResult
from game.training.stopwatch import minutes_text
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import button, cells, figure, marked, nothing_yet, panel
from game.ui.screens import printing
from game.ui.screens.base import Screen, Shell


def date_of(result: ExamResult) -> str:
    began = datetime.fromtimestamp(result.began)
    return f"{began:%b} {began.day}, {began:%Y %H:%M}"


class ResultScreen(Screen):
    def __init__(self, app: Shell, result: ExamResult) -> None:
        super().__init__(app)
        self.result = result
        trainee = app.records.trainees.get(result.trainee_id)
        self._name = trainee.name if trainee else ""
        self._sections, self._errors = Scroll(), Scroll()

    def draw(self, frame: Frame) -> None:
        result = self.result
        figures, body = self.page(frame, "Exam result", f"{result.heading.title} · {self._name}").cut_top(96, 14)
        buttons, body = body.cut_bottom(42, 14)
        self._draw_figures(frame, figures)
        sections, errors = body.columns((1, 2), 14)
        with self._sections.area(frame, panel(frame, sections, "Section by section")) as flow:
            for each in result.sections:
                cells(frame, flow.take(32, 0), (each.title, f"{each.right} of {each.asked}"), (3, 1), "<>")
        self._draw_errors(frame, panel(frame, errors, "Errors"))
        pair, conditions = buttons.cut_right(420, 14)
        if result.heading.conditions:
            frame.text(f"Conditions: {result.heading.conditions}", conditions, 16, theme.DIM)
        done, report = pair.columns(2, 10)
        button(frame, done, "Done", self.back, "escape")
        print_it = partial(printing.print_exam_report, self.app, result.id)
        button(frame, report, "Print the report", print_it, "ctrl+p", style="primary")

    def _draw_figures(self, frame: Frame, box: Box) -> None:
        result, heading = self.result, self.result.heading
        words, colour = marked(result.verdict, result.passed)
        allowed = f"Of {minutes_text(heading.time_limit)} allowed" if heading.time_limit else "No time limit"
        verdict, score, time = box.columns(3, 14)
        figure(frame, verdict, "Result", words, f"The pass mark is {heading.pass_mark:g}%", colour)
        figure(frame, score, "Score", result.score_text, f"{result.right} of {result.asked} right")
        figure(frame, time, "Time", minutes_text(result.seconds), f"{allowed} · {date_of(result)}")

    def _draw_errors(self, frame: Frame, box: Box) -> None:
        if not self.result.errors:
            advice = "It was left before its end." if self.result.abandoned else "Every answer was right."
            nothing_yet(frame, box, "No errors", advice)
            return
        with self._errors.area(frame, box) as flow:
            for error in self.result.errors:
                flow.paragraph(error, gap=6)
                frame.fill(flow.take(1, 7), theme.BUTTON)
