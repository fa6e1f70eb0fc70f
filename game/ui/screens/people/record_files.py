"""Records in and out of the window: results to send, exports, spreadsheets and imports."""

from collections import Counter, deque
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path

from game.records.importing import ONLY_CLUTTER, Importer, ImportOutcome, OutcomeKind
from game.records.record_sources import SUFFIX, SUFFIXES
from game.records.spreadsheets import Spreadsheets
from game.records.store import Records
from game.records.trainees import Trainee
from game.records.watching import Watch
from game.rules.errors import FeltworkError
from game.rules.words import counted
from game.tables.pack_files import is_pack
from game.tables.text_files import new_path
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog, draw_share_done
from game.ui.screens.file_chooser import choose_file
from game.ui.screens.people.trainees import ask_to_rename
from game.ui.screens.records_work import RecordsWork, Working
from game.ui.screens.saved_files import show_saved

FOLDER = "exported"
_WIDTH, _BAR = 700, 62
_LOOKS = {
    OutcomeKind.IMPORTED: (f"{theme.TICK} ", theme.TEXT),
    OutcomeKind.REFUSED: (f"{theme.CROSS} ", theme.WRONG),
    OutcomeKind.FLAG: ("! ", theme.ACCENT),
    OutcomeKind.NOTE: ("", theme.DIM),
}


def send_results(app: Shell) -> None:
    """Make the one file that goes back to the trainer. It needs a name on it."""
    trainee = app.trainee
    if trainee.is_nameless:
        ask_to_rename(app, trainee, partial(send_results, app))
        return
    title = f"results {trainee.file_title} {date.fromordinal(app.records.progress.today)}"

    def write(records: Records, watch: Watch) -> tuple[Path, str]:
        records.transfer.write(path := new_path(app.home / FOLDER, title, SUFFIX), trainee.id, watch)
        return path, records.people.work_of(trainee.id).in_words

    def show(written: tuple[Path, str]) -> None:
        advice = (
            "Feltwork does not send it for you. Show the folder, then attach the file to an email or a message, "
            f"or copy it to a USB drive.\n\nIt holds everything {trainee.name} has done so far: {written[1]}. "
            "Send a new one whenever you have done more."
        )
        show_saved(app, "Send this file to your trainer", written[0], advice, opens=False)

    app.push(Working(app, "Gathering your results…", write, show))


def export_record(app: Shell, trainee: Trainee) -> None:
    def export(records: Records, watch: Watch) -> Path:
        return records.transfer.export_to(trainee.id, app.home / FOLDER, watch)

    advice = f"This file holds everything {trainee.label} has done. Import it on another computer's class screen."
    show = partial(show_saved, app, "The record is exported", advice=advice, opens=False)
    app.push(Working(app, "Exporting the record…", export, show))


def export_attempts(app: Shell, trainee: Trainee | None = None) -> None:
    """The class is behind the PIN, so where there is one, it is the trainer who asks."""
    write = partial(Spreadsheets.write_attempts, for_trainer=app.pin.is_set)
    _export_spreadsheet(app, trainee, "attempts", "answer", write)


def export_results(app: Shell, trainee: Trainee | None = None) -> None:
    def write(sheets: Spreadsheets, path: Path, whose: str, watch: Watch) -> None:
        sheets.write_exam_results(path, whose)

    _export_spreadsheet(app, trainee, "results", "exam taken", write)


def export_progress(app: Shell, trainee: Trainee | None = None) -> None:
    tables = [entry.table for entry in app.library.tables]

    def write(sheets: Spreadsheets, path: Path, whose: str, watch: Watch) -> None:
        sheets.write_progress(tables, path, whose)

    _export_spreadsheet(app, trainee, "progress", "skill tried", write)


def _export_spreadsheet(
    app: Shell, trainee: Trainee | None, kind: str, row: str, write: Callable[[Spreadsheets, Path, str, Watch], None]
) -> None:
    def export(records: Records, watch: Watch) -> Path:
        path = new_path(app.home / FOLDER, f"{kind} {trainee.file_title if trainee else 'class'}", ".csv")
        write(records.spreadsheets, path, trainee.id if trainee else "", watch)
        return path

    whose = trainee.label if trainee else "anyone in your records"
    advice = f"It has a row for each {row} by {whose}, and opens in Excel."
    show = partial(show_saved, app, "The spreadsheet is ready", advice=advice)
    app.push(Working(app, "Making the spreadsheet…", export, show))


def ask_to_import(app: Shell) -> None:
    choose_file(app, "Import a trainee's results", SUFFIXES, partial(import_records, app))


def import_records(app: Shell, path: Path) -> None:
    """One record, or all those in a folder or a zip file. More may be dropped on the report."""
    report = ImportReport(app)
    app.push(report)
    report.file_dropped(path)


class ImportReport(Dialog):
    """The records go in on another thread, and each gets its line as it does."""

    def __init__(self, app: Shell) -> None:
        super().__init__(app)
        self._outcomes: list[ImportOutcome] = []
        self._importer = Importer(app.trainee.id, self._outcomes.append)
        self._works: deque[RecordsWork[None]] = deque()
        """One for each file dropped. The first takes all that are waiting, so the others mostly find nothing to do."""
        self._scroll = Scroll()

    @property
    def is_moving(self) -> bool:
        return bool(self._works)

    def file_dropped(self, path: Path) -> bool:
        if is_pack(path):
            return False
        self._importer.waiting.append(path)
        self._works.append(RecordsWork(self.app, self._importer.run))
        return True

    def update(self, seconds: float) -> None:
        while self._works and self._works[0].future.done():
            try:
                self._works.popleft().result()
            except FeltworkError as error:
                self._outcomes.append(ImportOutcome(OutcomeKind.REFUSED, str(error)))

    def back(self) -> None:
        for work in self._works:
            work.stop()
        if not self._works:
            super().back()

    def closed(self) -> None:
        for work in reversed(self._works):
            work.abandon()

    def draw(self, frame: Frame) -> None:
        outcomes = self._outcomes[:]
        counts = Counter(each.kind for each in outcomes)
        imported, refused = counts[OutcomeKind.IMPORTED], counts[OutcomeKind.REFUSED]
        buttons: list[tuple[str, Action, str]] = [
            ("Import another", self._choose_another, "i"),
            ("Done", self.back, "return"),
        ]
        title = f"Records imported: {imported} of {imported + refused}" if imported else "Nothing was imported"
        if imported and len(self.app.screens) == 2:  # over the home screen, as after a double-click on the file
            buttons.insert(1, ("Open the class", self.closing(self._open_the_class), "c"))
        if counts[OutcomeKind.FLAG]:
            title += f", with {counted(counts[OutcomeKind.FLAG], 'exam result')} flagged"
        if self._works:
            title = "Stopping…" if self._works[0].is_stopping else "Importing…"
            buttons, outcomes = [("Stop", self.back, "escape")], outcomes[-6:]
        else:  # What needs the trainer's eye comes first, since a class's worth of lines may not all fit.
            outcomes.sort(key=lambda each: each.kind)
        lines = [(_LOOKS[kind][0] + text, _LOOKS[kind][1]) for kind, text in outcomes]
        if not lines and not self._works:
            lines = [(ONLY_CLUTTER, theme.DIM)]
        high = sum(frame.paragraph_height(text, _WIDTH - 14) + 8 for text, _ in lines)
        room = self.sheet(frame, title, _WIDTH, high + _BAR * self.is_moving, buttons)
        if self._works:
            progress, room = room.cut_top(_BAR - 12, 12)
            doing, bar = progress.rows(2)
            frame.text(self._importer.doing, doing, colour=theme.DIM)
            draw_share_done(frame, bar, self._works[0].share)
        with self._scroll.area(frame, room) as flow:
            for text, colour in lines:
                flow.paragraph(text, colour=colour)

    def _open_the_class(self) -> None:
        self.app.routes.with_pin(self.app, partial(self.app.routes.classroom, self.app))

    def _choose_another(self) -> None:
        choose_file(self.app, "Import more results", SUFFIXES, self.file_dropped)
