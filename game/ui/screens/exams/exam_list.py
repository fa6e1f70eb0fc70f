"""The exams on hand: who is to take one, starting it, past results, and a trainer's own exams."""

from dataclasses import replace
from functools import partial
from pathlib import Path

from game.records.exams import ExamResult
from game.rules.errors import FeltworkError
from game.tables.exam_files import Exam, ExamEntry, exams_on_hand, new_id
from game.tables.fields import tidy_title
from game.tables.left_behind import update_of
from game.training.exams.comparing import exam_code
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action, button, cells, chooser, labelled, marked, nothing_yet, panel
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import Message
from game.ui.screens.exams.exam_screen import start_exam
from game.ui.screens.exams.maker import ExamMaker, first_draft
from game.ui.screens.exams.result import date_of
from game.ui.screens.saved_files import show_folder, show_saved
from game.ui.screens.updates import offer_updates

_SENDING = (
    "Send this file to your trainees, who drop it on the window. Keep your copy: it is used to grade their results."
)


class ExamList(Screen):
    def __init__(self, app: Shell, chosen: Path | None = None) -> None:
        super().__init__(app)
        self._chosen = chosen
        self._list, self._sections, self._past = Scroll(), Scroll(), Scroll()
        self.uncovered()

    def uncovered(self) -> None:
        self._entries, self._problems = exams_on_hand(self.app.library, self.app.trainee.id)
        self._updates = {each.path: update_of(each.exam, self.app.library) for each in self._entries if each.is_own}
        self._codes = {entry.path: exam_code(entry.exam) for entry in self._entries}
        self._results = self.app.records.exams.results(self.app.trainee.id)

    def choose(self, path: Path) -> None:
        self._chosen = path

    @property
    def _entry(self) -> ExamEntry:
        return next((entry for entry in self._entries if entry.path == self._chosen), self._entries[0])

    def draw(self, frame: Frame) -> None:
        body = self.page(frame, "Exams", "No help, and new questions on every retake")
        exams, detail, past = body.columns((1, 1.2, 0.95), 14)
        new, room = panel(frame, exams, "Choose an exam").cut_bottom(40, 12)
        self._draw_list(frame, room)
        button(frame, new, "Make an exam", self._guarded(self._make_new), "n")
        self._draw_exam(frame, panel(frame, detail), self._entry)
        send, room = panel(frame, past, "Past results").cut_bottom(40, 12)
        self._draw_past(frame, room)
        nothing = "" if self._results else "There is no exam result to send yet."
        button(frame, send, "Send my results", partial(self.app.routes.send_results, self.app), "s", refusal=nothing)

    def _guarded(self, action: Action) -> Action:
        return partial(self.app.routes.with_pin, self.app, action)

    def _draw_list(self, frame: Frame, box: Box) -> None:
        with self._list.area(frame, box) as flow:
            for entry in self._entries:
                row, exam = flow.take(58, 6), entry.exam
                whose = "Comes with Feltwork" if entry.shipped else f"Yours · {exam.table.game.name}"
                whose = f"From {entry.class_name}" if entry.class_name else whose
                _draw_row(frame, row, exam.title, whose, partial(self.choose, entry.path), entry is self._entry)
            for path, error in self._problems.items():
                explain = partial(self._show_faults, path, error)
                _draw_row(frame, flow.take(58, 6), path.name, f"{theme.CROSS} Cannot be read: see why", explain)

    def _draw_exam(self, frame: Frame, box: Box, entry: ExamEntry) -> None:
        exam = entry.exam
        title, box = box.cut_top(30, 2)
        frame.text(exam.title, title, 22, theme.ACCENT, "semibold")
        start, box = box.cut_bottom(46, 8)
        who, box = box.cut_bottom(38, 14)
        tools, box = box.cut_bottom(34, 10)
        with self._sections.area(frame, box) as flow:
            if update := self._updates.get(entry.path):
                flow.paragraph(f"{theme.CROSS} Its table has changed since the exam was saved.", colour=theme.WRONG)
                offer = partial(offer_updates, self.app, [update], self.uncovered)
                button(frame, flow.take(34).cut_left(200)[0], "Update the exam…", self._guarded(offer), "u")
            flow.paragraph(f"Table: {exam.table.name}\n{exam.terms}", colour=theme.DIM, gap=4)
            also = [f"Also to pass: {'; '.join(exam.other_marks)}"] if exam.other_marks else []
            details = [*also, f"Conditions: {exam.conditions}", f"Exam code: {self._codes[entry.path]}"]
            flow.paragraph("\n".join(details), theme.SMALL, theme.DIM, gap=4)
            for note in exam.table.notes:
                flow.paragraph(note, theme.SMALL, theme.DIM)
            for section in exam.sections:
                cells(frame, flow.take(25, 0), (section.title, section.size), (1.3, 1), "<>")
        self._draw_tools(frame, tools, entry)
        choose_trainee = partial(self.app.routes.trainees, self.app)
        chooser(
            frame,
            labelled(frame, who, "Who takes it", 100),
            "Who takes it",
            self.app.trainee.label,
            choose_trainee,
            "t",
        )
        button(frame, start, "Start the exam", partial(start_exam, self.app, exam), "return", style="primary")

    def _draw_tools(self, frame: Frame, box: Box, entry: ExamEntry) -> None:
        app, exam = self.app, entry.exam
        refusal = "An exam that comes with Feltwork stays as it is. Copy it first." if entry.shipped else ""
        packed = "This exam is in a class pack, and stays as the trainer made it." if entry.class_name else ""
        refusal = refusal or packed
        copy, edit, delete, file = box.columns((1, 1, 1, 1.25), 6)
        button(frame, copy, "Copy", self._guarded(partial(self._copy, exam)), "c")
        change = self._guarded(lambda: app.push(ExamMaker(app, exam, entry.path, self.choose)))
        button(frame, edit, "Edit", change, "e", refusal=refusal)
        remove = self._guarded(partial(self._ask_to_delete, entry.path, exam.title))
        button(frame, delete, "Delete", remove, "d", refusal=refusal)
        show = partial(show_saved, app, exam.title, entry.path, _SENDING, opens=False)
        button(frame, file, "Show file", self._guarded(show), "f", refusal=packed)

    def _copy(self, exam: Exam) -> None:
        duplicate = replace(exam, title=tidy_title(f"Copy of {exam.title}"), id=new_id())
        self.app.push(ExamMaker(self.app, duplicate, None, self.choose))

    def _draw_past(self, frame: Frame, box: Box) -> None:
        if not self._results:
            nothing_yet(frame, box, "None yet", f"Each exam that {self.app.trainee.name} takes is listed here.")
            return
        with self._past.area(frame, box) as flow:
            for row, result in flow.rows(self._results, 76, 6):
                self._draw_result(frame, row, result)

    def _draw_result(self, frame: Frame, box: Box, result: ExamResult) -> None:
        name = f"Result: {result.heading.title}, {date_of(result)}"
        hovered = frame.add(Control(name, box, partial(self.app.routes.exam_result, self.app, result)))
        frame.plate(box, theme.BUTTON_HOVER if hovered else theme.BUTTON)
        title, verdict, date = box.inset(12, 6).rows(3)
        words, colour = marked(result.verdict, result.passed)
        frame.text(result.heading.title, title, face="semibold")
        frame.text(words, verdict, colour=colour, face="semibold")
        frame.text(result.score_text, verdict, face="semibold", align="right")
        frame.text(f"Attempt {result.number} · {date_of(result)}", date, theme.SMALL, theme.DIM)

    def _make_new(self) -> None:
        self.app.push(ExamMaker(self.app, first_draft(self._entry.exam.table), None, self.choose))

    def _show_faults(self, path: Path, error: FeltworkError) -> None:
        choices = (
            ("Delete it", self._guarded(partial(self._ask_to_delete, path, path.name)), "d"),
            ("Show the folder", self._guarded(partial(show_folder, self.app, path)), "f"),
        )
        self.app.push(Message(self.app, "This exam file cannot be read", str(error), *choices, dismiss="Close"))

    def _ask_to_delete(self, path: Path, title: str) -> None:
        words = f"The file {path.name} is removed. Results of the exam stay in the records."
        self.app.push(Message(self.app, f"Delete {title}?", words, ("Delete it", partial(self._delete, path), "y")))

    def _delete(self, path: Path) -> None:
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            raise FeltworkError(f"{path.name} could not be deleted: {error.strerror}.") from None
        self.uncovered()


def _draw_row(frame: Frame, box: Box, title: str, detail: str, action: Action, is_chosen: bool = False) -> None:
    hovered = frame.add(Control(title, box, action))
    frame.plate(box, theme.BUTTON_HOVER if hovered else theme.BUTTON, 8, theme.ACCENT if is_chosen else None, 2)
    pointer, words = box.inset(12, 7).cut_right(14, 4)
    top, bottom = words.rows(2)
    frame.text(title, top, 16, face="semibold")
    frame.text(detail, bottom, theme.SMALL, theme.WRONG if detail.startswith(theme.CROSS) else theme.DIM)
    frame.text("›" if is_chosen else "", pointer, 22, theme.ACCENT, "bold")
