"""How far each trainee of the class has come in each game."""

from collections.abc import Callable, Sequence
from functools import partial

from game.records.classroom import ClassRow, GameStanding
from game.records.trainees import Trainee
from game.rules.games import GAMES
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.screens.base import Shell
from game.ui.screens.people.base import ago
from game.ui.screens.people.rows import ROW, RowText, columns, draw_headings, draw_row
from game.ui.screens.people.standings import audition_cell, catalogues, mastery_text

_HEADINGS = ("Trainee", "Last active", *("Mastered", "Audition") * len(GAMES))
_SHARES = (2.2, 1.1, *(0.8, 1.2) * len(GAMES))


class PracticeTab:
    def __init__(self, app: Shell, open_trainee: Callable[[Trainee], object]) -> None:
        self._app, self._open, self._scroll = app, open_trainee, Scroll()

    def read(self, trainees: Sequence[Trainee]) -> None:
        records, skills = self._app.records, catalogues(self._app)
        self._rows = [records.classroom.row(trainee, skills) for trainee in trainees]
        self._today = records.progress.today

    def draw(self, frame: Frame, box: Box) -> None:
        games, box = box.cut_top(32, 4)
        cells = columns(games.cut_right(14)[1], _SHARES)[2:]
        for game, left, right in zip(GAMES.values(), cells[::2], cells[1::2], strict=True):
            frame.text(game.name, left.joined(right), 14, theme.ACCENT, "semibold")
        heading, box = box.cut_top(22, 2)
        draw_headings(frame, heading, _HEADINGS, _SHARES)
        with self._scroll.area(frame, box) as flow:
            for row in self._rows:
                draw_row(frame, flow.take(ROW, 0), self._cells(row), _SHARES, partial(self._open, row.trainee))
            flow.take(0)

    def _cells(self, row: ClassRow) -> list[RowText]:
        last = max(standing.last_practice or 0 for standing in row.games.values())
        when = RowText(ago(last, self._today) if last else "never", theme.DIM)
        return [RowText(row.trainee.label), when, *(cell for each in row.games.values() for cell in _in_a_game(each))]


def _in_a_game(standing: GameStanding) -> tuple[RowText, RowText]:
    if standing.last_practice is None:
        return RowText("–", theme.FAINT), RowText("–", theme.FAINT)
    return RowText(mastery_text(standing)), audition_cell(standing)
