"""One trainee as a trainer sees them: each game, and every exam that they have begun."""

from datetime import datetime
from functools import partial

from game.records.classroom import GameStanding
from game.records.exams import ExamResult
from game.records.trainees import Trainee
from game.rules.games import GAMES
from game.rules.words import time_text
from game.training.scheduling import day_of
from game.training.stopwatch import minutes_text
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import button, cells, marked, nothing_yet, panel
from game.ui.screens.base import Shell
from game.ui.screens.people import record_files
from game.ui.screens.people.base import RecordsScreen, ago, day_text
from game.ui.screens.people.merges import ask_to_merge, ask_to_undo_merge
from game.ui.screens.people.rows import RowText
from game.ui.screens.people.standings import audition_cell, catalogues, mastery_text
from game.ui.screens.people.tools import WIDTH, Tool, draw_tools, spreadsheet_tools
from game.ui.screens.people.trainees import ask_to_remove, ask_to_rename
from game.ui.screens.printing import print_exam_report

_HEADINGS = ("Taken on", "Exam", "Attempt", "Score", "Time")
_SHARES, _ALIGNS = (1.9, 3, 0.7, 0.75, 0.7), "<<>>>"
_VERDICT, _BUTTONS = 150, 160


class TraineePage(RecordsScreen):
    def __init__(self, app: Shell, trainee: Trainee) -> None:
        self._trainee, self._scroll = trainee, Scroll()
        super().__init__(app)

    def read(self) -> None:
        records = self.app.records
        if trainee := records.trainees.get(self._trainee.id):
            self._trainee, self._exams = trainee, records.exams.results(trainee.id)
            self._games = records.classroom.row(trainee, catalogues(self.app)).games
            self._is_merged = bool(records.people.merged_into(trainee.id))
        else:
            self.app.remove(self)

    def draw(self, frame: Frame) -> None:
        app, trainee = self.app, self._trainee
        tools, room = self.page(frame, "Class", trainee.label).cut_right(WIDTH, 14)
        games, exams = room.cut_top(150, 12)
        for box, (game, standing) in zip(games.columns(len(GAMES), 12), self._games.items(), strict=True):
            self._draw_game(frame, panel(frame, box, GAMES[game].name), standing)
        self._draw_exams(frame, panel(frame, exams, "Exams"))
        twice = "For one person who has two rows in the class."
        undo = [Tool("Undo a merge", partial(ask_to_undo_merge, app, trainee), "u")] if self._is_merged else []
        groups = {
            "This trainee": [
                Tool("Rename", partial(ask_to_rename, app, trainee), "f2"),
                Tool("Merge with…", partial(ask_to_merge, app, trainee), "m", twice),
                *undo,
                Tool("Export the record", partial(record_files.export_record, app, trainee), "e"),
                Tool("Remove", partial(ask_to_remove, app, trainee), "delete"),
            ],
            "Spreadsheets": spreadsheet_tools(app, trainee),
        }
        draw_tools(frame, tools, groups)

    def _draw_game(self, frame: Frame, box: Box, standing: GameStanding) -> None:
        if standing.last_practice is None:
            frame.text("Not started", box, colour=theme.FAINT)
            return
        figures = {
            "Skills mastered": RowText(mastery_text(standing)),
            "Answers": RowText(f"{standing.tries:,}"),
            "Last active": RowText(ago(standing.last_practice, self.today)),
            "Audition": audition_cell(standing),
        }
        for row, (label, figure) in zip(box.rows(len(figures)), figures.items(), strict=True):
            words, value = row.columns(2)
            frame.text(label, words, 14, theme.DIM)
            frame.text(figure.text, value, 14, figure.ink, "semibold", "right")

    def _draw_exams(self, frame: Frame, box: Box) -> None:
        if not self._exams:
            nothing_yet(frame, box, "No exam yet", "Each exam that this trainee begins is listed here, ready to print.")
            return
        heading, box = box.cut_top(24, 6)
        outcome, figures = heading.cut_right(_VERDICT + _BUTTONS + 14)
        cells(frame, figures, _HEADINGS, _SHARES, _ALIGNS, heading=True)
        cells(frame, outcome.cut_left(26)[1].cut_right(14)[1], ("Result",), (1,), "<", heading=True)
        with self._scroll.area(frame, box) as flow:
            for place, result in enumerate(self._exams):
                self._draw_exam(frame, flow, result, len(self._exams) - place)

    def _draw_exam(self, frame: Frame, flow: Flow, result: ExamResult, place: int) -> None:
        buttons, row = flow.take(38, 2).cut_right(_BUTTONS)
        outcome, row = row.cut_right(_VERDICT)
        taken = f"{day_text(day_of(result.began), self.today)}, {time_text(datetime.fromtimestamp(result.began))}"
        texts = (taken, result.heading.title, str(result.number), result.score_text, minutes_text(result.seconds))
        cells(frame, row, texts, _SHARES, _ALIGNS)
        words, ink = marked(result.verdict, result.passed)
        frame.text(words, outcome.cut_left(26)[1], colour=ink, face="semibold")
        showing, printing = buttons.inset(0, 3).columns(2, 6)
        button(
            frame, showing, "Open", partial(self.app.routes.exam_result, self.app, result), name=f"Open exam {place}"
        )
        keys = ["p"] if place == len(self._exams) else []
        action = partial(print_exam_report, self.app, result.id)
        button(frame, printing, "Print", action, *keys, name=f"Print exam {place}")
        flow.paragraph("" if result.abandoned else result.why_failed, theme.SMALL, theme.DIM, gap=4)
        for flag in result.flags:
            flow.paragraph(f"! {flag}", theme.SMALL, theme.ACCENT, gap=4)
