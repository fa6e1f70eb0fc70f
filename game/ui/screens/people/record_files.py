"""Records in and out of the window: exports, spreadsheets and imports."""

from collections import deque
from collections.abc import Callable
from functools import partial
from pathlib import Path

from game.records.trainees import Trainee
from game.records.transfer import SUFFIX
from game.rules.errors import FeltworkError
from game.tables.text_files import new_path
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Busy, Dialog
from game.ui.screens.file_chooser import choose_file
from game.ui.screens.printing import show_saved

FOLDER = "exported"


def export_record(app: Shell, trainee: Trainee) -> None:
    def export() -> None:
        path = app.records.transfer.export_to(trainee.id, app.home / FOLDER)
        advice = f"This file holds all that {trainee.label} has done. Import it on another computer's class screen."
        show_saved(app, "The record is exported", path, advice, opens=False)

    app.push(Busy(app, "Exporting the record…", export))


def export_attempts(app: Shell, trainee: Trainee | None = None) -> None:
    _export_spreadsheet(app, trainee, "attempts", "answer", app.records.spreadsheets.write_attempts)


def export_results(app: Shell, trainee: Trainee | None = None) -> None:
    _export_spreadsheet(app, trainee, "results", "exam taken", app.records.spreadsheets.write_exam_results)


def export_progress(app: Shell, trainee: Trainee | None = None) -> None:
    write = partial(app.records.spreadsheets.write_progress, [entry.table for entry in app.library.tables])
    _export_spreadsheet(app, trainee, "progress", "skill tried", write)


def _export_spreadsheet(
    app: Shell, trainee: Trainee | None, kind: str, row: str, write: Callable[[Path, str], None]
) -> None:
    def export() -> None:
        path = new_path(app.home / FOLDER, f"{kind} {trainee.file_title if trainee else 'class'}", ".csv")
        write(path, trainee.id if trainee else "")
        who = trainee.label if trainee else "anyone in the class"
        show_saved(app, "The spreadsheet is ready", path, f"It has a row for each {row} by {who}, and opens in Excel.")

    app.push(Busy(app, "Making the spreadsheet…", export))


def ask_to_import(app: Shell) -> None:
    choose_file(app, "Import a trainee's record", [SUFFIX], partial(import_records, app))


def import_records(app: Shell, path: Path) -> None:
    """One exported record, or all those in a folder. More may be dropped on the report."""
    report = ImportReport(app)
    report.file_dropped(path)
    app.push(report)


def holds_records(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX or path.is_dir()


class ImportReport(Dialog):
    """Each file is named on the screen for a frame before it is imported, which holds up the window."""

    def __init__(self, app: Shell) -> None:
        super().__init__(app)
        self._lines: list[tuple[bool, str]] = []
        self._waiting: deque[Path] = deque()
        self._named: Path | None = None
        self._scroll = Scroll()

    @property
    def is_moving(self) -> bool:
        return bool(self._named or self._waiting)

    def file_dropped(self, path: Path) -> bool:
        files = sorted(path.glob(f"*{SUFFIX}")) if path.is_dir() else [path]
        if not files:
            self._lines.append((False, f"The folder {path.name} has no {SUFFIX} files."))
        self._waiting += files
        return True

    def update(self, seconds: float) -> None:
        if self._named:
            try:
                self._lines.append((True, self.app.records.transfer.import_from(self._named).message))
            except FeltworkError as error:
                self._lines.append((False, str(error)))
            self.app.choose_trainee(self.app.trainee.id)
        self._named = self._waiting.popleft() if self._waiting else None

    def draw(self, frame: Frame) -> None:
        lines = [(f"{theme.TICK if went_in else theme.CROSS} {text}", went_in) for went_in, text in self._lines]
        imported = sum(went_in for _, went_in in lines)
        buttons = [("Import another", self._choose_another, "i"), ("Done", self.back, "return")]
        title = f"Records imported: {imported} of {len(lines)}" if imported else "Nothing was imported"
        if self.is_moving:
            title, buttons = "Importing…", [("Stop", self._stop, "escape")]
            lines.append(
                (f"Reading {(self._named or self._waiting[0]).name}. A long record takes a few seconds.", True)
            )
        high = sum(frame.paragraph_height(text, 700 - 14) + 8 for text, _ in lines)
        with self._scroll.area(frame, self.sheet(frame, title, 700, high, buttons)) as flow:
            for text, went_in in lines:
                flow.paragraph(text, colour=theme.TEXT if went_in else theme.WRONG)

    def _stop(self) -> None:
        self._lines += [(False, f"{file.name} was left out.") for file in (self._named, *self._waiting) if file]
        self._named, self._waiting = None, deque()

    def _choose_another(self) -> None:
        choose_file(self.app, "Import another record", [SUFFIX], self.file_dropped)
