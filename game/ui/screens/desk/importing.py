"""Importing a file that was dropped on the window or chosen, and saying what came of it."""

from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.tables.file_kinds import FileKind
from game.tables.imports import Arrival, Import
from game.tables.library import TableEntry
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action, progress_bar
from game.ui.screens.base import Shell
from game.ui.screens.desk.screen import DeskScreen
from game.ui.screens.desk.tables_tab import keeping_tables_in_use, use_table
from game.ui.screens.dialogs import Dialog, Message
from game.ui.screens.people.record_files import holds_records, import_records

_STEPS_AT_ONCE, _STEPS_A_FRAME = 100, 20
_MOST_LISTED = 40
_KIND_WORDS = {
    FileKind.TABLE: "the table ",
    FileKind.PAYTABLE: "the paytable ",
    FileKind.LAYOUT: "the felt ",
    FileKind.EXAM: "the exam ",
    FileKind.ROUND: "",
}


def open_file(app: Shell, path: Path) -> None:
    try:
        if holds_records(path):
            import_records(app, path)
            return
        job = Import(path, app.home)
    except FeltworkError as error:
        app.push(Message(app, "Nothing was imported", str(error)))
        return
    progress = _Progress(app, job)
    app.push(progress)
    progress.work(_STEPS_AT_ONCE)


class _Progress(Dialog):
    """A long file is checked a little each frame, so the window stays alive."""

    def __init__(self, app: Shell, job: Import) -> None:
        super().__init__(app)
        self._job, self._done = job, 0.0
        self._steps: Iterator[float] = job.steps()

    @property
    def is_moving(self) -> bool:
        return True

    def update(self, seconds: float) -> None:
        self.work(_STEPS_A_FRAME)

    def work(self, steps: int) -> None:
        with keeping_tables_in_use(self.app):
            shares = list(islice(self._steps, steps))
        if len(shares) == steps:
            self._done = shares[-1]
        else:
            self.app.replace(_report(self.app, self._job))

    def back(self) -> None:
        self.app.replace(_report(self.app, self._job, "You stopped the import. The rest of the file was left out."))

    def draw(self, frame: Frame) -> None:
        room = self.sheet(frame, f"Checking {self._job.path.name}…", 560, 24, [("Stop", self.back, "escape")])
        figure, bar = room.cut_right(50, 10)
        progress_bar(frame, bar.centred(bar.w, 8), self._done)
        frame.text(f"{self._done:.0%}", figure, align="right")


def _report(app: Shell, job: Import, stopped: str = "") -> Message:
    arrivals, errors = job.arrivals, job.errors
    paragraphs = [stopped, _listed([_arrival_text(each) for each in arrivals])]
    if errors:
        paragraphs.append("Mend what follows and import the file again. Nothing will come in twice.")
        paragraphs.append(
            _listed([f"{theme.CROSS} {line}" for error in errors for line in str(error).split("\n")], 500)
        )
    if errors or stopped:
        title = "Partly imported" if arrivals else "Nothing was imported"
    else:
        title = "Imported" if any(each.is_new for each in arrivals) else "Nothing new"
    steps = _next_steps(app, job)
    return Message(app, title, "\n\n".join(filter(None, paragraphs)), *steps, dismiss="Close")


def _listed(lines: list[str], most: int = _MOST_LISTED) -> str:
    return "\n".join(lines[:most] + [f"and {len(lines) - most:,} more"] * (len(lines) > most))


def _arrival_text(arrival: Arrival) -> str:
    what = _KIND_WORDS[arrival.kind] + arrival.name
    return f"{theme.TICK} {'Added' if arrival.is_new else 'Already here:'} {what}. {arrival.note}".strip()


def _next_steps(app: Shell, job: Import) -> list[tuple[str, Action, str]]:
    kinds = {each.kind for each in job.arrivals}
    if FileKind.EXAM in kinds:
        return [("Go to the exams", partial(app.routes.exams, app), "return")]
    if FileKind.ROUND in kinds and job.first_round:
        first = job.first_round
        return [
            ("Show at the desk", lambda: _desk(app, "Rounds").rounds.show(job.rounds_file), "s"),
            ("Deal it", partial(app.routes.deal, app, first.table, None, [first]), "d"),
            ("Step through", partial(app.routes.step_through, app, first), "return"),
        ]
    if table := next((each.table for each in job.arrivals if each.table), None):
        return [("Show at the desk", partial(_show, app, table), "s"), ("Use it", partial(_use, app, table), "return")]
    return [("Show at the desk", partial(_desk, app, "Files"), "return")] if kinds else []


def _desk(app: Shell, tab: str) -> DeskScreen:
    desk = app.screen if isinstance(app.screen, DeskScreen) else DeskScreen(app)
    if desk is not app.screen:
        app.push(desk)
    desk.turn_to(tab)
    return desk


def _show(app: Shell, table: Table) -> None:
    _desk(app, "Tables").tables.show(_entry(app, table))


def _use(app: Shell, table: Table) -> None:
    use_table(app, _entry(app, table))
    if isinstance(app.screen, DeskScreen):
        _show(app, table)
    else:
        app.screen.uncovered()


def _entry(app: Shell, table: Table) -> TableEntry:
    for entry in app.library.tables:
        if entry.table == table:
            return entry
    raise FeltworkError(f"{table.name} is no longer in your tables folder.")
