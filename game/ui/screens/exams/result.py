"""How one exam went."""

from datetime import datetime
from functools import partial

from game.records.exams import WITHHELD, EarlierResult, ExamResult
from game.rules.words import counted, date_and_time_text
from game.training.stopwatch import minutes_text
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import button, cells, figure, marked, nothing_yet, panel
from game.ui.screens import printing
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import Message

_NEEDS_A_PIN = (
    "Your trainer sees them after you send your results.\n\n"
    "If you are the trainer and the exam was taken on your computer, first set a PIN at the "
    "trainer's desk, under Backups and PIN."
)


def date_of(result: ExamResult | EarlierResult) -> str:
    return date_and_time_text(datetime.fromtimestamp(result.began))


class ResultScreen(Screen):
    def __init__(self, app: Shell, result: ExamResult) -> None:
        super().__init__(app)
        self.result = result
        trainee = app.records.trainees.get(result.trainee_id)
        self._name = trainee.name if trainee else ""
        self._for_trainer = False
        self._sections, self._marks, self._errors = Scroll(), Scroll(), Scroll()

    def draw(self, frame: Frame) -> None:
        result = self.result
        figures, body = self.page(frame, "Exam result", f"{result.heading.title} · {self._name}").cut_top(96, 14)
        buttons, body = body.cut_bottom(42, 14)
        self._draw_figures(frame, figures)
        marks, sections, errors = body.columns((1.15, 0.95, 1.65), 14)
        with self._marks.area(frame, panel(frame, marks)) as flow:
            self._draw_marks(frame, flow)
        with self._sections.area(frame, panel(frame, sections, "Section by section")) as flow:
            for each in result.sections:
                cells(frame, flow.take(32, 0), (each.title, f"{each.right} of {each.asked}"), (2.7, 1), "<>")
        self._draw_errors(frame, panel(frame, errors))
        self._draw_buttons(frame, buttons)

    def _draw_figures(self, frame: Frame, box: Box) -> None:
        result, heading = self.result, self.result.heading
        words, colour = marked(result.verdict, result.passed)
        allowed = f"Of {minutes_text(heading.time_limit)} allowed" if heading.time_limit else "No time limit"
        met = f"{sum(each.met for each in result.marks)} of {counted(len(result.marks), 'requirement')} met"
        if result.passed and result.differs:
            words, colour = "! Passed, but flagged", theme.ACCENT
        verdict, score, attempt, time = box.columns(4, 14)
        figure(frame, verdict, "Result", words, met if result.marks and result.is_counted else "", colour)
        figure(frame, score, "Score", result.score_text, f"{result.right} of {result.asked} right")
        figure(frame, attempt, "Attempt", str(result.number), date_of(result))
        figure(frame, time, "Time", minutes_text(result.seconds), allowed)

    def _draw_marks(self, frame: Frame, flow: Flow) -> None:
        result = self.result
        flow.heading("To pass")
        if result.abandoned or not result.is_counted:
            flow.paragraph(result.why_failed, colour=theme.WRONG)
        for each in result.marks if result.is_counted else ():
            words, colour = marked(each.name, each.met)
            frame.text(words, flow.take(22, 0), colour=colour, face="semibold")
            flow.paragraph(f"{each.reached} (to pass: {each.mark})", theme.SMALL, theme.DIM, gap=6)
        flow.take(4, 0)
        flow.heading("Earlier attempts", 0)
        if not result.earlier:
            flow.paragraph("None." if result.number == 1 else "These records have none.", colour=theme.DIM)
        for row, earlier in flow.rows(result.earlier[::-1], 44, 2):
            top, date = row.rows(2)
            frame.text(f"Attempt {earlier.number}: {earlier.verdict}", top)
            frame.text(earlier.score_text, top, face="semibold", align="right")
            frame.text(date_of(earlier), date, theme.SMALL, theme.DIM)

    def _draw_errors(self, frame: Frame, box: Box) -> None:
        result = self.result
        if not (result.flags or result.errors or result.is_withheld):
            nothing_yet(frame, box, "No errors", "" if result.abandoned else "Every answer was right.")
            return
        with self._errors.area(frame, box) as flow:
            if result.flags:
                flow.heading("Check before you rely on it" if result.differs else "Not checked")
            for flag in result.flags:
                flow.paragraph(flag, colour=theme.ACCENT if result.differs else theme.DIM, gap=6)
            flow.heading("Errors")
            if result.is_withheld:
                flow.paragraph(WITHHELD, colour=theme.DIM)
                button(frame, flow.take(38).cut_left(280)[0], "Trainer: show the answers", self._ask_to_show, "a")
            elif not result.errors:
                flow.paragraph("None.", colour=theme.DIM)
            for error in result.errors:
                flow.paragraph(error, gap=6)
                frame.fill(flow.take(1, 7), theme.BUTTON)

    def _draw_buttons(self, frame: Frame, box: Box) -> None:
        app, result = self.app, self.result
        row, conditions = box.cut_right(560, 14)
        if result.heading.conditions:
            frame.paragraph(f"Conditions: {result.heading.conditions}", conditions, theme.SMALL, theme.DIM)
        send, done, report = row.columns((1.2, 0.8, 1.3), 10)
        if result.trainee_id == app.trainee.id:
            button(frame, send, "Send my results", partial(app.routes.send_results, app), "s")
        button(frame, done, "Done", self.back, "escape")
        print_it = partial(printing.print_exam_report, app, result.id, self._for_trainer)
        button(frame, report, "Print the report", print_it, "ctrl+p", style="primary")

    def _ask_to_show(self) -> None:
        if self.app.pin.is_set:
            self.app.routes.with_pin(self.app, self._show_answers)
        else:
            self.app.push(Message(self.app, "The answers are for the trainer", _NEEDS_A_PIN))

    def _show_answers(self) -> None:
        self._for_trainer = True
        self.result = self.app.records.exams.get(self.result.id, for_trainer=True) or self.result
