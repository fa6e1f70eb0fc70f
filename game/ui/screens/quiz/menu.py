"""Where Quiz begins: the ten questions, the other ways to practice, and each drill."""

from collections.abc import Sequence
from functools import partial
from math import ceil
from typing import NamedTuple

from game.rules.table import Table
from game.rules.words import counted
from game.tables.exam_files import Drill
from game.training.catalogue import Skill, skills_of
from game.training.drills.making import AnyDrill, UnexaminedDrill, drill_of, skills_in
from game.training.drills.sitting import Mode
from game.training.job.registry import training_of
from game.training.mastery import Tally, standings
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import Action, Style, button, progress_bar, segments
from game.ui.screens import printing
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import Choice, Picker
from game.ui.screens.quiz import starts

_ABOUT: dict[AnyDrill, str] = {
    Drill.PAY: "Every line, with losers and near misses",
    Drill.SEAT: "Each wager in its turn, as in Deal",
    Drill.NAME: "Which line do these cards make?",
    Drill.RECALL: "With the pays covered",
    Drill.JACKPOT: "From the meter, and on larger wagers",
    Drill.TOTALS: "Hard, soft and long hands",
    Drill.DRAW: "Your own hand, soft 17 included",
    Drill.OUTCOME: "The player's hand against yours",
    Drill.FLUSH: "Set out your hand and call it",
    Drill.DICE: "Who gets the first packet?",
    Drill.LIMITS: "How much may a player add?",
    Drill.LEGAL: "Allow it or refuse it",
    Drill.COUNT: "Up to twenty mixed chips",
    Drill.CUT: "Build it cleanly from the rack",
    Drill.ODDS: "Just the arithmetic, until it is quick",
    Drill.CATCH: "Watch a dealer who makes mistakes",
    Drill.STRATEGY: "Close decisions and costly ones",
    UnexaminedDrill.COUNTING: "For players: running and true counts",
    **{drill: training_of(drill.part).about for drill in Drill if drill.part},
}
_DRILLS: tuple[AnyDrill, ...] = (*Drill, UnexaminedDrill.COUNTING)
_TOO_LONG_FOR_A_SPRINT = (Drill.SEAT, Drill.CATCH)
_NOT_A_DEALERS = (Drill.STRATEGY,)
_PACES = {Mode.PRACTICE: "Untimed", Mode.SPRINT: "60-second sprint"}


class _Tile(NamedTuple):
    drill: AnyDrill
    skills: list[Skill]
    tally: Tally


class QuizMenu(Screen):
    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table = table
        self._pace = Mode.PRACTICE
        self.uncovered()

    def uncovered(self) -> None:
        app, table = self.app, self._table
        states = app.records.progress.skills(app.trainee.id, table.game.id)
        drills = ((drill, skills_in(drill, table)) for drill in _DRILLS)
        self._tiles = [_Tile(drill, own, Tally.of(standings(own, states))) for drill, own in drills if own]
        self._mistakes = len(starts.mistakes_at(app, table))

    def draw(self, frame: Frame) -> None:
        app, table = self.app, self._table
        links = [
            ("Print a worksheet", partial(printing.print_worksheet, app, table), "w"),
            ("Exams", partial(app.routes.exams, app), "e"),
            ("Rules", partial(app.routes.rules, app, table), "f1"),
        ]
        top, body = self.page(frame, "Quiz", f"{table.name} · {app.trainee.name}", links).cut_top(150, 20)
        self._draw_modes(frame, top)
        heading, grid = body.cut_top(36, 12)
        pace, heading = heading.cut_right(300)
        frame.text("Or choose one drill", heading, theme.HEADING, face="semibold")
        segments(frame, pace, "Pace", _PACES, self._pace, partial(setattr, self, "_pace"))
        across = 4 if len(self._tiles) <= 16 else 5
        rows = ceil(len(self._tiles) / across)
        cells = [
            cell for row in grid.cut_top(min(grid.h, rows * 112))[0].rows(rows, 12) for cell in row.columns(across, 12)
        ]
        for cell, tile in zip(cells, self._tiles, strict=False):
            self._draw_tile(frame, cell, tile)

    def _draw_modes(self, frame: Frame, box: Box) -> None:
        app, table, mistakes = self.app, self._table, self._mistakes
        modes: list[tuple[str, str, Action, str]] = [
            (
                "Ten payouts",
                "Ten dealt hands from this table, with a score.",
                partial(app.routes.quiz, app, table),
                "return",
            ),
            (
                "Practice",
                "The drills for dealing the game, with no clock. What you miss comes back.",
                self._practise_all,
                "p",
            ),
            ("Sprint", "As many right answers as you can give in 60 seconds.", self._sprint, "s"),
            (
                "My mistakes",
                f"{counted(mistakes, 'skill')} to fix, from Deal, Play and Quiz."
                if mistakes
                else "What you miss waits here, if a drill asks it.",
                partial(starts.my_mistakes, app, table),
                "m",
            ),
        ]
        for cell, (title, about, action, key) in zip(box.columns(4, 12), modes, strict=True):
            is_first = key == "return"
            frame.plate(cell, theme.PANEL, 12, theme.ACCENT if is_first else None)
            heading, room = cell.inset(16, 12).cut_top(28, 2)
            start, words = room.cut_bottom(42, 6)
            frame.text(title, heading, 22, theme.ACCENT, "semibold")
            frame.paragraph(about, words, colour=theme.DIM)
            refusal = "You have no mistakes to fix at this table." if key == "m" and not mistakes else ""
            style: Style = "primary" if is_first else "plain"
            button(frame, start, "Start", action, key, style=style, name=title, refusal=refusal)

    def _draw_tile(self, frame: Frame, box: Box, tile: _Tile) -> None:
        is_barred = self._pace is Mode.SPRINT and tile.drill in _TOO_LONG_FOR_A_SPRINT
        refusal = "Its questions are too long for a sprint." if is_barred else ""
        hovered = frame.add(Control(tile.drill.label, box, partial(self._open, tile), refusal=refusal), 10)
        frame.plate(box, theme.BUTTON_OFF if refusal else theme.BUTTON_HOVER if hovered else theme.BUTTON, 10)
        title, about, progress = box.inset(16, 10).rows((1.2, 1, 1))
        frame.text(tile.drill.label, title, 17, theme.FAINT if refusal else theme.TEXT, "semibold")
        frame.text(_ABOUT[tile.drill], about, 14, theme.DIM)
        count, bar = progress.cut_right(frame.text_width(tile.tally.words, theme.SMALL) + 2, 8)
        frame.text(tile.tally.words, count, theme.SMALL, theme.DIM, align="right")
        progress_bar(frame, bar.centred(bar.w, 6), tile.tally.share, theme.RIGHT)

    def _open(self, tile: _Tile) -> None:
        """Payouts can be narrowed to one wager, and strategy and counting to one skill."""
        parts: dict[str, list[Skill]] = {}
        for skill in tile.skills if tile.drill in (Drill.PAY, Drill.STRATEGY, UnexaminedDrill.COUNTING) else ():
            parts.setdefault(skill.group if tile.drill is Drill.PAY else skill.title, []).append(skill)
        if len(parts) < 2:
            self._drill(tile.skills, self._pace)
            return
        choices = [Choice(skills, name) for name, skills in {"All of them": tile.skills, **parts}.items()]
        self.app.push(Picker(self.app, tile.drill.label, choices, None, partial(self._drill, mode=self._pace)))

    def _practise_all(self) -> None:
        self._drill(self._all_but(_NOT_A_DEALERS), Mode.PRACTICE)

    def _sprint(self) -> None:
        self._drill(self._all_but((*_NOT_A_DEALERS, *_TOO_LONG_FOR_A_SPRINT, Drill.CUT)), Mode.SPRINT)

    def _all_but(self, drills: Sequence[Drill]) -> list[Skill]:
        return [skill for skill in skills_of(self._table) if drill_of(skill.id) not in drills]

    def _drill(self, skills: Sequence[Skill], mode: Mode) -> None:
        starts.practise(self.app, self._table, [skill.id for skill in skills], mode)
