"""Printing from the window: each PDF is made in the background, saved in the user's folder, and offered to open.

ReportLab is slow to import, so that is done in the background too.
"""

from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

from game.records.gradebook import Gradebook
from game.rules.errors import FeltworkError
from game.rules.job_parts import FULL_SHIFT
from game.rules.money import Cents
from game.rules.table import Table
from game.tables.text_files import new_path
from game.training.seeds import seed_or_new
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action
from game.ui.opener import open_on_desktop
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Choice, Dialog, Message, Picker
from game.ui.screens.saved_files import show_folder, show_saved

FOLDER = "printed"
_WORKSHEET_LENGTHS = (10, 20, 50, 100)


def print_dealer_card(app: Shell, table: Table) -> None:
    def write(path: Path) -> None:
        from game.printing.dealer_card import write_dealer_card

        write_dealer_card(path, table)

    app.push(Printing(app, "dealer's card", f"dealer card {table.name}", write))


def print_shift_card(app: Shell, table: Table) -> None:
    print_dealer_card(app, table.with_parts(*FULL_SHIFT))


def print_chart(app: Shell, table: Table, bet: Cents | None = None) -> None:
    def write(path: Path) -> None:
        from game.printing.chart import write_chart

        write_chart(path, table, bet)

    app.push(Printing(app, "strategy chart", f"chart {table.name}", write))


def print_pocket_card(app: Shell, table: Table) -> None:
    def write(path: Path) -> None:
        from game.printing.pocket_card import write_pocket_card

        write_pocket_card(path, table)

    app.push(Printing(app, "pocket card", f"pocket card {table.name}", write))


def print_worksheet(app: Shell, table: Table) -> None:
    """Asks how many questions. The key is a file of its own, so that it is not handed out with them."""

    def make(count: int) -> None:
        seed = seed_or_new()
        key = new_path(app.home / FOLDER, f"answer key {table.name[:24]} {seed}", ".pdf")

        def write(path: Path) -> None:
            from game.printing.worksheet import write_worksheet

            write_worksheet(path, table, count, seed, key)

        app.push(Printing(app, "worksheet", f"worksheet {table.name[:24]} {seed}", write, key))

    choices = [Choice(count, f"{count} questions") for count in _WORKSHEET_LENGTHS]
    app.push(Picker(app, "How long a worksheet?", choices, None, make))


def print_gradebook(app: Shell, book: Gradebook, class_name: str) -> None:
    today = date.fromordinal(app.records.progress.today)

    def write(path: Path) -> None:
        from game.printing.gradebook import write_gradebook

        write_gradebook(path, book, class_name, today)

    app.push(Printing(app, "gradebook", f"gradebook {book.title}", write))


def print_exam_report(app: Shell, exam_result_id: str, for_trainer: bool = False) -> None:
    result = app.records.exams.get(exam_result_id, for_trainer)
    if result is None:
        raise FeltworkError("That exam is no longer in the records.")
    trainee = app.records.trainees.require(result.trainee_id)

    def write(path: Path) -> None:
        from game.printing.exam_report import write_exam_report

        write_exam_report(path, trainee, result)

    app.push(Printing(app, "exam report", f"report {trainee.file_title} {result.heading.title}", write))


class Printing(Dialog):
    """On show while `write` makes a PDF. It runs on another thread, so it must not read the records."""

    def __init__(
        self, app: Shell, what: str, file_title: str, write: Callable[[Path], object], key: Path | None = None
    ) -> None:
        super().__init__(app)
        self._key = key

        def make() -> Path:
            path = new_path(app.home / FOLDER, file_title, ".pdf")
            write(path)
            return path

        self._what, self._made = what, app.odds_thread.run(make)

    def update(self, seconds: float) -> None:
        if not self._made.done():
            return
        self.app.remove(self)
        try:
            path, title = self._made.result(), f"The {self._what} is ready"
            if self._key:
                self.app.push(_SheetAndKey(self.app, title, path, self._key))
            else:
                show_saved(self.app, title, path, "Open the PDF to print it.")
        except FeltworkError as error:
            self.app.push(Message(self.app, f"The {self._what} could not be made", str(error)))

    def closed(self) -> None:
        self._made.cancel()

    def draw(self, frame: Frame) -> None:
        room = self.sheet(frame, f"Making the {self._what}…", 560, 24, [("Cancel", self.back, "escape")])
        frame.text("This may take a few seconds.", room, 16, theme.DIM)


class _SheetAndKey(Dialog):
    """It stays open, so that both files can be printed."""

    def __init__(self, app: Shell, title: str, sheet: Path, key: Path) -> None:
        super().__init__(app)
        self._title, self._sheet, self._key = title, sheet, key

    def draw(self, frame: Frame) -> None:
        text = (
            "The questions and their answer key are two PDFs. Open each to print it.\n\n"
            f"They are saved as {self._sheet.name} and {self._key.name} in\n{self._sheet.parent}"
        )
        buttons: list[tuple[str, Action, str]] = [
            ("Close", self.back, "escape"),
            ("Show the folder", partial(show_folder, self.app, self._sheet), "f"),
            ("Open the key", partial(open_on_desktop, self._key), "k"),
            ("Open the questions", partial(open_on_desktop, self._sheet), "return"),
        ]
        frame.paragraph(text, self.sheet(frame, self._title, 720, frame.paragraph_height(text, 720, 16), buttons), 16)
