"""Importing a file that was dropped on the window or chosen, and saying what came of it."""

from collections.abc import Iterator
from functools import partial
from itertools import islice
from pathlib import Path

from game.records.record_sources import SUFFIXES, holds_records
from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.tables.file_kinds import FileKind
from game.tables.file_names import YAML_SUFFIXES
from game.tables.imports import Arrival, Import
from game.tables.left_behind import EditWatch
from game.tables.library import TableEntry
from game.tables.own_files import SET_ASIDE
from game.tables.pack_files import PACK_SUFFIX, is_pack
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action
from game.ui.screens.base import CORRECTION_SECONDS, Shell
from game.ui.screens.desk.screen import DeskScreen
from game.ui.screens.desk.tables_tab import keeping_tables_in_use, use_table
from game.ui.screens.dialogs import Dialog, Message, draw_share_done
from game.ui.screens.file_chooser import choose_file
from game.ui.screens.packs.opening import open_pack
from game.ui.screens.people.record_files import import_records
from game.ui.screens.updates import offer_updates

_STEPS_AT_ONCE, _STEPS_A_FRAME = 100, 20
_MOST_LISTED = 40
_KIND_WORDS = {
    FileKind.TABLE: "the table ",
    FileKind.PAYTABLE: "the paytable ",
    FileKind.LAYOUT: "the felt ",
    FileKind.EXAM: "the exam ",
    FileKind.ROUND: "",
}


def ask_for_file(app: Shell) -> None:
    title = "Open a class pack, table, exam, round or record"
    choose_file(app, title, (PACK_SUFFIX, *YAML_SUFFIXES, *SUFFIXES), partial(open_file, app))


def open_file(app: Shell, path: Path) -> None:
    if is_pack(path):
        open_pack(app, path)
        return
    try:
        if holds_records(path):
            import_records(app, path)
            return
        job = Import(path, app.home)
    except FeltworkError as error:
        app.push(Message(app, "Nothing was imported", str(error)))
        return
    _Checking(app, job).carry_on()


class _Checking(Dialog):
    """A long file is checked a little each frame, so the window stays alive."""

    def __init__(self, app: Shell, job: Import) -> None:
        super().__init__(app)
        self._job, self._done = job, 0.0
        self._steps: Iterator[float] = job.steps()
        app.library.reload()
        self._watch = EditWatch(app.library)

    def carry_on(self) -> None:
        self.app.push(self)
        self._work(_STEPS_AT_ONCE)

    @property
    def is_moving(self) -> bool:
        return True

    def update(self, seconds: float) -> None:
        self._work(_STEPS_A_FRAME)

    def _work(self, steps: int) -> None:
        with keeping_tables_in_use(self.app):
            shares = list(islice(self._steps, steps))
        if self._job.is_asking:
            self._ask()
        elif len(shares) == steps:
            self._done = shares[-1]
        else:
            self.app.replace(_report(self.app, self._job))
            if not any(isinstance(screen, DeskScreen) for screen in self.app.screens):  # the desk has its own watch
                offer_updates(self.app, self._watch.updates(), lambda: None)

    def _ask(self) -> None:
        def answer(replaces: bool) -> None:
            self._job.replaces = replaces
            self.carry_on()

        app, corrections = self.app, self._job.corrections
        paragraphs = [
            f"{self._job.path.name} has another version of:",
            _listed([f"• {_KIND_WORDS[each.kind]}{each.name} ({each.differences})" for each in corrections]),
            "Results are kept either way."
            + f" A file of yours that is replaced is kept in the folder “{SET_ASIDE}”."
            * any(each.pack is None for each in corrections),
        ]
        keep = "Keep both" if all(each.kind is FileKind.TABLE for each in corrections) else "Keep mine"
        replace = partial(app.routes.with_pin, app, partial(answer, True))
        choices = (keep, partial(answer, False), "k"), ("Replace", replace, "return")
        app.replace(Message(app, "Replace what you have?", "\n\n".join(paragraphs), *choices))
        app.screen.hold_input(CORRECTION_SECONDS)

    def back(self) -> None:
        self.app.replace(_report(self.app, self._job, "You stopped the import. The rest of the file was left out."))

    def draw(self, frame: Frame) -> None:
        room = self.sheet(frame, f"Checking {self._job.path.name}…", 560, 24, [("Stop", self.back, "escape")])
        draw_share_done(frame, room, self._done)


def _report(app: Shell, job: Import, stopped: str = "") -> Message:
    arrivals, errors = job.arrivals, job.errors
    kept = [f"{theme.TICK} Kept your version of the exam {each.name}." for each in job.kept]
    paragraphs = [
        stopped,
        _listed([*map(_arrival_text, arrivals), *kept]),
        _listed([f"Note: {note}" for note in job.notes]),
    ]
    if errors:
        paragraphs.append("Fix the problems below and import the file again. Nothing will be added twice.")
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
    done = "Replaced" if arrival.is_replacement else "Added" if arrival.is_new else "Already here:"
    return f"{theme.TICK} {done} {what}. {arrival.note}".strip()


def _next_steps(app: Shell, job: Import) -> list[tuple[str, Action, str]]:
    kinds = {each.kind for each in job.arrivals}
    table = next((each.table for each in job.arrivals if each.table), None)
    if FileKind.EXAM in kinds:
        use = [("Use its table", partial(_use, app, table), "u")] if table else []
        return [*use, ("Go to the exams", partial(app.routes.exams, app), "return")]
    if FileKind.ROUND in kinds and job.first_round:
        first = job.first_round
        return [
            ("Show at the desk", lambda: _desk(app, "Rounds").rounds.show(job.rounds_file), "s"),
            ("Deal it", partial(app.routes.deal, app, first.table, None, [first]), "d"),
            ("Step through", partial(app.routes.step_through, app, first), "return"),
        ]
    if table:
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
