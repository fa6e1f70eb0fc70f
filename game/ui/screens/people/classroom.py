"""The class: every trainee against every game, and the errors that they share."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from game.records.classroom import ClassRow, SharedError
from game.rules.games import GAMES
from game.rules.words import counted
from game.training.catalogue import skill_title
from game.training.slips import slip_label
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import button, nothing_yet, panel
from game.ui.screens.base import Shell
from game.ui.screens.people import record_files
from game.ui.screens.people.base import RecordsScreen
from game.ui.screens.people.standings import catalogues, draw_standing
from game.ui.screens.people.trainee_page import TraineePage
from game.ui.screens.people.trainees import ask_to_add

_ROW = 52
_SHARES = (0.95, *[1] * len(GAMES))
_MOST_ERRORS, _MOST_NAMES = 8, 12
_KEY = "Each game shows the share of skills mastered, the last practice, any audition and the latest exam."


class _Error(NamedTuple):
    title: str
    detail: str
    who: str


class ClassScreen(RecordsScreen):
    other_keys = (("↑ ↓", "Move through the trainees"),)

    def __init__(self, app: Shell) -> None:
        super().__init__(app)
        self._rows_scroll, self._errors_scroll = Scroll(), Scroll()

    def read(self) -> None:
        classroom = self.app.records.classroom
        self._rows = classroom.rows(catalogues(self.app))
        self._slips = self._worded([(each, f"{each.times:,} times") for each in classroom.shared_slips()], slip_label)
        missed = [(each, game.name) for game in GAMES.values() for each in classroom.shared_mistakes(game.id)]
        self._missed = self._worded(sorted(missed, key=lambda pair: -len(pair[0].trainee_ids)), skill_title)

    def file_dropped(self, path: Path) -> bool:
        if taken := record_files.holds_records(path):
            record_files.import_records(self.app, path)
        return taken

    def draw(self, frame: Frame) -> None:
        tools, room = self.page(frame, "Class", counted(len(self._rows), "trainee")).cut_bottom(42, 14)
        errors, table = room.cut_right(272, 12)
        self._draw_table(frame, panel(frame, table))
        self._draw_errors(frame, panel(frame, errors, "Shared errors"))
        actions: Sequence[tuple[str, Callable[[Shell], None], str, str]] = (
            (
                "Import records",
                record_files.ask_to_import,
                "i",
                "Or drop several files, or their folder, on the window.",
            ),
            ("Add a trainee", ask_to_add, "a", ""),
            ("Paste a list of names", self.app.routes.paste_names, "n", ""),
            ("Make the class pack", self.app.routes.make_pack, "m", ""),
            ("Spreadsheet of exam results", record_files.export_results, "r", ""),
            ("Spreadsheet of all answers", record_files.export_attempts, "s", ""),
            ("Spreadsheet of progress", record_files.export_progress, "g", ""),
        )
        for box, (label, act, key, tip) in zip(tools.columns(len(actions), 12), actions, strict=True):
            button(frame, box, label, partial(act, self.app), key, style="primary" if key == "i" else "plain", tip=tip)

    def _draw_table(self, frame: Frame, box: Box) -> None:
        heading, box = box.cut_top(24, 6)
        key, box = box.cut_bottom(18, 12)
        names = ("Trainee", *(game.name for game in GAMES.values()))
        for cell, name in zip(_cells(heading.cut_right(14)[1]), names, strict=True):
            frame.text(name, cell, 14, theme.ACCENT, "semibold")
        frame.text(f"{_KEY} Press a row for more.", key, theme.SMALL, theme.DIM)
        with self._rows_scroll.area(frame, box) as flow:
            for row in self._rows:
                self._draw_row(frame, flow.take(_ROW, 4), row, box)
        if len(self._rows) < 2:
            advice = (
                "On each trainee's computer, open this screen, press their name and export the record. "
                "Then drop the files on this window. Importing one twice does no harm."
            )
            nothing_yet(frame, box, "Bring your class together", advice)

    def _draw_row(self, frame: Frame, box: Box, row: ClassRow, view: Box) -> None:
        hovered = frame.add(Control(f"Open {row.trainee.label}", box, partial(self._open, row.trainee.id)))
        if not box.overlap(view.inset(-8)).h:
            return
        frame.plate(box, theme.BUTTON if hovered else theme.BUTTON_OFF, 8, theme.LINE)
        name, *games = _cells(box.inset(0, 6))
        label = row.trainee.label
        if frame.text_width(label, face="semibold") <= name.w * 1.15:
            frame.text(label, name, face="semibold")
        else:
            frame.paragraph(label, name, 14, face="semibold")
        for cell, standing in zip(games, row.games.values(), strict=True):
            frame.fill(Box(cell.x - 10, box.y, 1, box.h), theme.LINE)
            draw_standing(frame, cell, standing, self.today)

    def _draw_errors(self, frame: Frame, box: Box) -> None:
        with self._errors_scroll.area(frame, box._replace(w=box.w + 8)) as flow:
            if not self._slips and not self._missed:
                flow.paragraph("When two or more trainees make the same mistake, it is listed here.", colour=theme.DIM)
            for heading, errors in (("Slips", self._slips), ("Skills missed lately", self._missed)):
                flow.paragraph(heading.upper() if errors else "", 12, theme.DIM, "bold", gap=4)
                for error in errors:
                    self._draw_error(frame, flow, error)

    def _draw_error(self, frame: Frame, flow: Flow, error: _Error) -> None:
        top = flow.y
        flow.paragraph(error.title, 14, face="semibold", gap=0)
        flow.paragraph(error.detail, theme.SMALL, theme.DIM)
        box = Box(flow.x, top, flow.w, flow.y - top - 6)
        frame.add(Control(error.title, box, partial(self.app.notify, error.who), tip=error.who), 4)

    def _worded(self, errors: Sequence[tuple[SharedError, str]], title: Callable[[str], str]) -> list[_Error]:
        worded = []
        for error, detail in errors[:_MOST_ERRORS]:
            names = [row.trainee.label for row in self._rows if row.trainee.id in error.trainee_ids]
            more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
            who = ", ".join(names[:_MOST_NAMES]) + more
            worded.append(_Error(title(error.name), f"{counted(len(names), 'trainee')} · {detail}", who))
        return worded

    def _open(self, trainee_id: str) -> None:
        self.app.push(TraineePage(self.app, self.app.records.trainees.require(trainee_id)))


def _cells(row: Box) -> list[Box]:
    return row.inset(12, 0).columns(_SHARES, 20)
