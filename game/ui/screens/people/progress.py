"""One trainee's progress in each game: the path, the mastery map, the trend, and what to work on next."""

from collections.abc import Callable, Sequence
from functools import partial

from game.rules.games import GAMES
from game.rules.words import counted
from game.training.catalogue import job_skills, payout_skills, skills_of
from game.training.mastery import mastery_map
from game.training.scheduling import work_on_next
from game.training.slips import slip_label
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Control, Frame
from game.ui.kit.plots import Series, line_plot
from game.ui.kit.widgets import button, cells, panel, segments
from game.ui.screens.base import Shell
from game.ui.screens.people.base import RecordsScreen, day_text
from game.ui.screens.people.mastery_map import MasteryMap
from game.ui.screens.people.path_buttons import draw_path, start

_MOST_DAYS = 90
"""Days of practice on a plot."""
_MOST_ADVICE, _MOST_SLIPS = 8, 4
_ADVICE_ROW = 46


class ProgressScreen(RecordsScreen):
    other_keys = (("← → ↑ ↓", "Move over the map"),)

    def __init__(self, app: Shell, game: str = "") -> None:
        latest = app.records.sittings.latest(app.trainee.id)
        self._game = game or (latest.game if latest and latest.game in GAMES else next(iter(GAMES)))
        self._map = MasteryMap(self._drill)
        super().__init__(app)

    def read(self) -> None:
        progress, trainee = self.app.records.progress, self.app.trainee
        self._table = self.app.table(self._game)
        skills, states = (*skills_of(self._table), *job_skills(self._table)), progress.skills(trainee.id, self._game)
        self._path = progress.path(trainee.id, self._table.game.id, payout_skills(self._table))
        self._map.show(mastery_map(skills, states), self.today)
        self._advice = work_on_next(skills, states, self.today, _MOST_ADVICE)
        self._slips = progress.slips(trainee.id, self._game)[:_MOST_SLIPS]
        days = progress.days(trainee.id, self._game)
        self._accuracy = tuple((day.date.toordinal(), day.accuracy * 100) for day in days[-_MOST_DAYS:])
        self._speed = tuple((day.date.toordinal(), day.seconds) for day in days[-_MOST_DAYS:] if day.seconds)
        details = [trainee.label, self._table.name, counted(sum(day.tries for day in days), "answer")]
        run = progress.days_in_a_row(trainee.id)
        self._detail = " · ".join(details + [f"{run:,} days in a row"] * (run > 1))

    def draw(self, frame: Frame) -> None:
        links = [
            ("Learn to play", partial(self.app.routes.learn, self.app, self._table), "t"),
            ("Send my results", partial(self.app.routes.send_results, self.app), "s"),
            ("Change trainee", partial(self.app.routes.trainees, self.app), "w"),
        ]
        room = self.page(frame, "Progress", self._detail, links)
        games, room = room.inset(0, -6).cut_top(38, 10)
        segments(frame, games, "Game", {game.id: game.name for game in GAMES.values()}, self._game, self._choose)
        for number, game in enumerate(GAMES.values(), 1):
            frame.key(f"Show {game.name}", partial(self._choose, game.id), str(number))
        path, room = room.cut_top(62, 12)
        draw_path(frame, path, self._path, partial(start, self.app, self._table))
        mastery, plots, lists = room.columns((1.66, 1, 1.1), 12)
        self._map.draw(frame, mastery)
        accuracy, speed = plots.rows(2, 12)
        self._draw_plot(frame, panel(frame, accuracy, "Answers right"), self._accuracy, "{:.0f}%".format, (80, 100))
        self._draw_plot(frame, panel(frame, speed, "Time for a right answer"), self._speed, "{:g} s".format, (0,))
        slips, advice = lists.cut_bottom(62 + 27 * _MOST_SLIPS, 12)
        self._draw_advice(frame, panel(frame, advice, "Work on next"))
        self._draw_slips(frame, panel(frame, slips, "Most common mistakes"))

    def _draw_plot(
        self, frame: Frame, box: Box, points: tuple[Point, ...], y_text: Callable[[float], str], covers: Sequence[float]
    ) -> None:
        if points:
            line_plot(frame, box, [Series("", points)], lambda day: day_text(round(day), self.today), y_text, covers)
        else:
            _say(frame, box, "Nothing to show yet. It fills in as you answer without the guide.")

    def _draw_advice(self, frame: Frame, box: Box) -> None:
        if not self._advice:
            _say(frame, box, "Nothing needs work today. Keep practicing at the table.")
            return
        foot, box = box.cut_bottom(38, 6)
        shown = self._advice[: int(box.h // _ADVICE_ROW)]
        for (skill, reason), row in zip(shown, box.rows(int(box.h // _ADVICE_ROW), 2), strict=False):
            if frame.add(Control(f"Work on {skill.title}", row.inset(-6, 0), partial(self._drill, [skill.id])), 6):
                frame.plate(row.inset(-6, 0), theme.BUTTON, 6)
            title, why = row.centred(row.w, 40).rows(2)
            frame.text(skill.title, title, 14.5, face="semibold")
            frame.text(reason, why, theme.SMALL, theme.DIM)
        drill = partial(self._drill, [each.skill.id for each in shown])
        button(frame, foot, "Drill these", drill, "return", style="primary")

    def _draw_slips(self, frame: Frame, box: Box) -> None:
        if not self._slips:
            _say(frame, box, "None so far. A mistake with a known cause is counted here.")
        for slip, row in zip(self._slips, box.rows(_MOST_SLIPS), strict=False):
            cells(frame, row, (slip_label(slip.slip), f"{slip.times:,}"), (5.5, 1), "<>")

    def _choose(self, game: str) -> None:
        self._game, self._map = game, MasteryMap(self._drill)
        self.read()

    def _drill(self, skills: Sequence[str]) -> None:
        self.app.routes.practise(self.app, self._table, skills)


def _say(frame: Frame, box: Box, text: str) -> None:
    frame.paragraph(text, box.centred(box.w - 20, 64), colour=theme.DIM, align="centre")
