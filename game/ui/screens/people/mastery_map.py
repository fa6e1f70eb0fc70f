"""The mastery map: a square for each skill, whose shape and sign give its level."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from math import ceil

from game.training.mastery import Lack, MasteryLevel, SkillStanding, Tally
from game.training.skills import Topic
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.theme import Colour
from game.ui.kit.widgets import panel
from game.ui.screens.people.base import day_text

_GAP, _LABEL = 5, 132
_SIDES = (36, 32, 29, 26, 23)
"""The largest square with which the whole map fits is used."""
_LOOKS: dict[MasteryLevel, tuple[Colour, Colour | None, Colour]] = {
    MasteryLevel.NEW: (theme.WELL, theme.LINE, theme.FAINT),
    MasteryLevel.MISSED: (theme.WRONG_GROUND, theme.WRONG, theme.WRONG),
    MasteryLevel.LEARNING: (theme.BUTTON, None, theme.ACCENT),
    MasteryLevel.ACCURATE: (theme.BUTTON, theme.ACCENT, theme.ACCENT),
    MasteryLevel.LEARNED: (theme.RIGHT_GROUND, theme.RIGHT, theme.RIGHT),
    MasteryLevel.MASTERED: (theme.RIGHT, None, theme.ON_ACCENT),
}
"""Fill, edge and ink."""
_SIGNS = {
    MasteryLevel.NEW: "",
    MasteryLevel.MISSED: theme.CROSS,
    MasteryLevel.LEARNED: theme.TICK,
    MasteryLevel.MASTERED: theme.TICK,
}
"""Any other skill shows its run of right answers."""
_LONGEST_RUN_SHOWN = 99


class MasteryMap:
    def __init__(self, drill: Callable[[Sequence[str]], object]) -> None:
        self._drill, self._scroll = drill, Scroll()
        self._groups: Mapping[str, Sequence[SkillStanding]] = {}
        self._tips: dict[str, str] = {}
        self._today = 0

    def show(self, groups: Mapping[str, Sequence[SkillStanding]], today: int) -> None:
        self._groups, self._today = groups, today
        self._tips = {each.skill.id: describe(each, today) for group in groups.values() for each in group}

    def draw(self, frame: Frame, box: Box) -> None:
        room = panel(frame, box, "Mastery")
        squares = (each for group in self._groups.values() for each in group)
        count = Tally.of([each for each in squares if not each.skill.id.startswith(Topic.JOB)]).words
        frame.text(count, room._replace(y=room.y - 34, h=26), colour=theme.DIM, align="right")
        hint, room = room.cut_bottom(18, 4)
        frame.text(
            "Point at a square to see what it needs. Press it, or a row's name, to drill it.", hint, 13, theme.DIM
        )
        legend, room = room.cut_bottom(46, 12)
        _draw_legend(frame, legend)
        with self._scroll.area(frame, room) as flow:
            side = next((side for side in _SIDES if self._height(flow.w, side) <= room.h), _SIDES[-1])
            for name, group in self._groups.items():
                self._draw_group(frame, flow, name, group, side)

    def _height(self, w: float, side: int) -> float:
        return sum(ceil(len(group) / _across(w, side)) * (side + _GAP) + 3 for group in self._groups.values())

    def _draw_group(self, frame: Frame, flow: Flow, name: str, group: Sequence[SkillStanding], side: int) -> None:
        across, pitch = _across(flow.w, side), side + _GAP
        label, squares = flow.take(ceil(len(group) / across) * pitch, 3).cut_left(_LABEL, 8)
        label = label._replace(h=side)
        if frame.add(Control(f"Drill {name}", label, partial(self._drill, [each.skill.id for each in group])), 6):
            frame.plate(label, theme.BUTTON, 6)
        words = label.inset(3, 0)
        if frame.text_width(name, 14) <= words.w * 1.25:
            frame.text(name, words, 14)
        else:
            frame.paragraph(name, words._replace(y=words.y - 2, h=side + _GAP + 2), 12)
        for place, standing in enumerate(group):
            skill = standing.skill
            square = Box(squares.x + place % across * pitch, squares.y + place // across * pitch, side, side)
            if frame.add(Control(skill.title, square, partial(self._drill, [skill.id]), tip=self._tips[skill.id]), 5):
                frame.plate(square.inset(-2), theme.DIM, 7)
            draw_standing(frame, square, standing, self._today)


def draw_standing(frame: Frame, square: Box, standing: SkillStanding, today: int) -> None:
    _draw_square(frame, square, standing.level, min(standing.state.run, _LONGEST_RUN_SHOWN))
    if standing.state.is_due(today):
        _draw_due(frame, Box.around((square.right - 2, square.y + 2), 10, 10))


def describe(standing: SkillStanding, today: int) -> str:
    skill, state, level = standing.skill, standing.state, standing.level
    if not state.tries:
        return f"{skill.title}\nNot tried yet."
    tries = f"{state.tries:,} {'try' if state.tries == 1 else 'tries'}"
    lines = [skill.title, f"{level.label}. {tries}; {sum(state.recent)} of the last {len(state.recent)} right."]
    if state.pace and skill.quick and Lack.SPEED not in standing.lacks:
        lines.append(f"Takes {state.pace:.1f} s; quick is {skill.quick:g} s.")
    lines += [f"• {each}" for each in standing.to_do(today)]
    if state.memory:
        lines.append("Due today." if state.is_due(today) else f"Next due {day_text(state.memory.due, today)}.")
    return "\n".join(lines)


def _across(w: float, side: int) -> int:
    return max(1, int((w - _LABEL - 8 + _GAP) // (side + _GAP)))


def _draw_square(frame: Frame, box: Box, level: MasteryLevel, run: int) -> None:
    fill, edge, ink = _LOOKS[level]
    frame.plate(box, fill, box.h / 2 if level is MasteryLevel.MASTERED else 5, edge)
    with frame.text_as_given():
        frame.text(
            _SIGNS.get(level, str(run)),
            box,
            box.h * (0.75 if level is MasteryLevel.MISSED else 0.56),
            ink,
            "bold",
            "centre",
        )


def _draw_due(frame: Frame, box: Box) -> None:
    frame.plate(box, theme.TEXT, box.h / 2, theme.PANEL)


def _draw_legend(frame: Frame, box: Box) -> None:
    top, bottom = box.rows(2)
    *cells, last = *top.columns((1, 0.9, 1.8, 1.6), 4), *bottom.columns((1.93, 1.8, 1.6), 4)
    for cell, level in zip(cells, MasteryLevel, strict=True):
        square, words = cell.cut_left(18, 7)
        _draw_square(frame, square.centred(18, 18), level, 2)
        frame.text("Number right in a row" if level is MasteryLevel.LEARNING else level.label, words, 13, theme.DIM)
    dot, words = last.cut_left(18, 7)
    _draw_due(frame, dot.centred(10, 10))
    frame.text("Due today", words, 13, theme.DIM)
