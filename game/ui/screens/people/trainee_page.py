"""One trainee as a trainer sees them: each game, and every exam that they have begun."""

from collections.abc import Callable, Sequence
from datetime import datetime
from functools import partial

from game.records.exams import ExamResult
from game.records.trainees import Trainee
from game.rules.games import GAMES
from game.rules.words import counted
from game.training.scheduling import day_of
from game.training.stopwatch import minutes_text
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import button, cells, marked, nothing_yet, panel
from game.ui.screens.base import Shell
from game.ui.screens.people import record_files
from game.ui.screens.people.base import RecordsScreen, day_text
from game.ui.screens.people.merges import merge_links
from game.ui.screens.people.standings import catalogues, draw_standing
from game.ui.screens.people.trainees import ask_to_remove, ask_to_rename
from game.ui.screens.printing import print_exam_report

_HEADINGS = ("Taken", "Exam", "Table", "Score", "Pass mark", "Time")
_SHARES, _ALIGNS = (1.6, 3, 2.6, 0.8, 0.9, 0.8), "<<<>>>"
_VERDICT, _PRINT = 150, 100


class TraineePage(RecordsScreen):
    def __init__(self, app: Shell, trainee: Trainee) -> None:
        self._trainee, self._scroll = trainee, Scroll()
        super().__init__(app)

    def read(self) -> None:
        records = self.app.records
        if trainee := records.trainees.get(self._trainee.id):
            self._trainee, self._exams = trainee, records.exams.results(trainee.id)
            self._games = records.classroom.row(trainee, catalogues(self.app)).games
            self._merging = merge_links(self.app, trainee)
        else:
            self.app.remove(self)

    def draw(self, frame: Frame) -> None:
        tools, room = self.page(frame, "Class", self._trainee.label, self._merging).cut_bottom(42, 14)
        games, exams = room.cut_top(132, 12)
        for box, (game, standing) in zip(games.columns(len(GAMES), 12), self._games.items(), strict=True):
            answers, box = panel(frame, box, GAMES[game].name).cut_bottom(18, 4)
            draw_standing(frame, box, standing, self.today, theme.BODY)
            frame.text(counted(standing.tries, "answer") if standing.tries else "", answers, theme.SMALL, theme.DIM)
        self._draw_exams(frame, panel(frame, exams, "Exams"))
        actions: Sequence[tuple[str, Callable[[Shell, Trainee], None], str]] = (
            ("Export the record", record_files.export_record, "e"),
            ("Spreadsheet of exam results", record_files.export_results, "r"),
            ("Spreadsheet of all answers", record_files.export_attempts, "s"),
            ("Spreadsheet of progress", record_files.export_progress, "g"),
            ("Rename", ask_to_rename, "f2"),
            ("Remove", ask_to_remove, "delete"),
        )
        for box, (label, act, key) in zip(tools.columns((1.35, 1.85, 1.8, 1.65, 0.95, 1.05), 12), actions, strict=True):
            action = partial(act, self.app, self._trainee)
            button(frame, box, label, action, key, style="primary" if key == "e" else "plain")

    def _draw_exams(self, frame: Frame, box: Box) -> None:
        if not self._exams:
            nothing_yet(frame, box, "No exam yet", "Each exam that this trainee begins is listed here, ready to print.")
            return
        heading, box = box.cut_top(24, 6)
        cells(frame, heading.cut_right(_VERDICT + _PRINT + 14)[1], _HEADINGS, _SHARES, _ALIGNS, heading=True)
        with self._scroll.area(frame, box) as flow:
            for place, result in enumerate(self._exams):
                self._draw_exam(frame, flow.take(38, 2), result, len(self._exams) - place)

    def _draw_exam(self, frame: Frame, row: Box, result: ExamResult, number: int) -> None:
        printing, row = row.cut_right(_PRINT)
        outcome, row = row.cut_right(_VERDICT)
        texts = (
            f"{day_text(day_of(result.began), self.today)}, {datetime.fromtimestamp(result.began):%H:%M}",
            result.heading.title,
            result.table_name,
            result.score_text,
            f"{result.heading.pass_mark:g}%",
            minutes_text(result.seconds),
        )
        cells(frame, row, texts, _SHARES, _ALIGNS)
        words, ink = marked(result.verdict, result.passed)
        frame.text(words, outcome.cut_left(26)[1], colour=ink, face="semibold")
        keys = ["p"] * (number == len(self._exams))
        action = partial(print_exam_report, self.app, result.id)
        button(frame, printing.inset(0, 3), "Print", action, *keys, name=f"Print exam {number}")
