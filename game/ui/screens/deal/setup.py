"""Choosing how to deal: the level, the players, the shoe and which duties are the trainee's."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from game.rules.duty_groups import DutyGroup
from game.rules.job_parts import FULL_SHIFT
from game.rules.round_records import RoundRecord
from game.rules.table import SEATS, Table
from game.rules.top_wins import large_lines
from game.rules.words import counted
from game.training.dealing import audition
from game.training.dealing.score import DealScore
from game.training.dealing.sitting import SHIFT_ROUNDS, Level, RareHands, Setup, groups_at
from game.training.lessons.course import Course
from game.training.path import LESSON, LESSON_SKIPPED
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow
from game.ui.kit.widgets import Action, button, labelled, segments, tick_box
from game.ui.screens.base import Shell
from game.ui.screens.deal.lesson_dialogs import ShortLessons
from game.ui.screens.deal.screen import DealScreen
from game.ui.screens.dialogs import Dialog
from game.ui.settings import Settings

_LEVELS = {
    Level.GUIDED: "Each duty is named, pointed at and explained. Start here.",
    Level.PRACTICE: "No prompts, unless you ask for a hint. A wrong move is corrected, and the round goes on.",
    Level.AUDITION: "Every duty is yours, against the clock, with no totals and no feedback until the end.",
}
_RARE_HANDS = {
    RareHands.FAIR: "A fair shoe",
    RareHands.SOMETIMES: "Sometimes",
    RareHands.OFTEN: "Often",
    RareHands.ALWAYS: "Every round",
}
_CONDITIONS = {
    "chips_only": ("Chips only", "Build each payout or size in. No typing."),
    "hides_amounts": ("Hide amounts", "Stacks show no amounts, so count them."),
}
"""By their fields in `Setup`. Practice and auditions each have a setting for both."""
_LABEL = 110


def open_deal(app: Shell, table: Table, level: str = "") -> None:
    app.settings.level = str(level or app.settings.level)
    if isinstance(app.screen, DealSetup):  # the lesson was chosen there, and has ended
        app.pop()
    if level or _has_met_the_lesson(app, table):
        app.push(DealSetup(app, table))
    else:
        app.routes.lesson(app, table)


def deal_at_once(app: Shell, table: Table, seed: int | None, rounds: Sequence[RoundRecord]) -> None:
    if seed is None and not rounds and not _has_met_the_lesson(app, table):
        app.routes.lesson(app, table)
        return
    setup = setup_from(app.settings, table)
    if rounds and setup.level is Level.AUDITION:  # an audition is never staged
        setup = setup_from(replace(app.settings, level=Level.PRACTICE), table)
    app.push(DealScreen(app, table, setup, seed, rounds))


def setup_from(settings: Settings, table: Table) -> Setup:
    duties = {group for group in groups_at(table) if group not in settings.automatic_duties}
    if DutyGroup.PAYOUTS not in duties:
        duties.discard(DutyGroup.ORDER)
    level, rare_hands = Level(settings.level), RareHands(settings.rare_hands)
    setup = Setup(
        level, frozenset(duties or [DutyGroup.PAYOUTS]), settings.players, rare_hands, settings.audition_minutes
    )
    setup = replace(setup, parts=FULL_SHIFT if settings.full_shift else frozenset())
    if level is Level.GUIDED:
        return setup
    return replace(setup, **{name: getattr(settings, f"{level}_{name}") for name in _CONDITIONS})


def _has_met_the_lesson(app: Shell, table: Table) -> bool:
    return bool({LESSON, LESSON_SKIPPED} & app.records.milestones.reached(app.trainee.id, table.game.id))


class DealSetup(Dialog):
    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table = table
        self.uncovered()

    def uncovered(self) -> None:
        reached = self.app.records.milestones.reached(self.app.trainee.id, self._table.game.id)
        self._parts_left = len(Course(self._table, reached).left)

    def draw(self, frame: Frame) -> None:
        app, table = self.app, self._table
        setup = setup_from(app.settings, table)
        buttons: list[tuple[str, Action, str]] = [
            ("Cancel", self.back, "escape"),
            ("Take the lesson", partial(app.routes.lesson, app, table), "l"),
            ("Start", self.closing(lambda: app.push(DealScreen(app, table, setup))), "return"),
        ]
        room = self.sheet(frame, f"Deal: {table.name}", 720, 504, buttons)
        if self._parts_left:
            left = f"This table's lesson has {counted(self._parts_left, 'part')} left."
            frame.text(left, Box(room.x, room.bottom + 16, 280, 40), 14, theme.DIM)
        flow = Flow(frame, room)
        self._choice(frame, flow, "Level", "level", {level.value: level.capitalize() for level in Level})
        frame.text(_LEVELS[setup.level], flow.take(22, 12).cut_left(_LABEL, 10)[1], 14, theme.DIM)
        self._choice(frame, flow, "Players", "players", {count: str(count) for count in range(1, SEATS + 1)})
        self._choice(
            frame, flow, "Rare hands", "rare_hands", {rare.value: words for rare, words in _RARE_HANDS.items()}
        )
        self._draw_shift(frame, flow, setup)
        if setup.level is not Level.GUIDED:
            self._draw_conditions(frame, flow, setup)
        if setup.level is Level.AUDITION:
            self._draw_marks(frame, flow, setup)
        else:
            self._draw_duties(frame, flow, setup)

    def _choice(
        self, frame: Frame, flow: Flow, label: str, name: str, choices: dict[str, str] | dict[int, str]
    ) -> None:
        settings, row = self.app.settings, labelled(frame, flow.take(38), label, _LABEL)
        labels: dict[object, str] = dict(choices.items())
        segments(frame, row, label, labels, getattr(settings, name), partial(setattr, settings, name))

    def _draw_shift(self, frame: Frame, flow: Flow, setup: Setup) -> None:
        lessons, box = labelled(frame, flow.take(38, 0), "The job", _LABEL).cut_right(150, 10)
        box, note = box.cut_left(120, 4)
        tick_box(frame, box, "Full shift", setup.is_full_shift, partial(setattr, self.app.settings, "full_shift"))
        length = "Against the clock" if setup.level is Level.AUDITION else f"{SHIFT_ROUNDS} rounds"
        last = "cheat and large win" if large_lines(self._table) else "and cheat"
        words = f"{length}, with at least one of each: cash, call, toke, misdeal, {last}"
        frame.paragraph(words, note.inset(0, 2), theme.SMALL, theme.DIM)
        button(frame, lessons, "Short lessons…", lambda: self.app.push(ShortLessons(self.app, self._table)))
        more = "In a shift, players come and go. A toke is a bet that a player makes for the dealer."
        frame.text(more, flow.take(18).cut_left(_LABEL, 10)[1], theme.SMALL, theme.DIM)

    def _draw_conditions(self, frame: Frame, flow: Flow, setup: Setup) -> None:
        boxes = labelled(frame, flow.take(34, 0), "Payouts", _LABEL).columns(2, 10)
        notes = flow.take(20).cut_left(_LABEL, 10)[1].columns(2, 10)
        for box, note, (name, (label, meaning)) in zip(boxes, notes, _CONDITIONS.items(), strict=True):
            change = partial(setattr, self.app.settings, f"{setup.level}_{name}")
            tick_box(frame, box, label, getattr(setup, name), change)
            frame.text(meaning, note.cut_left(33)[1], theme.SMALL, theme.DIM)

    def _draw_duties(self, frame: Frame, flow: Flow, setup: Setup) -> None:
        flow.take(0)
        row = labelled(frame, flow.take(30, 4), "Your duties", _LABEL)
        frame.text("The automatic dealer does those that you leave unchecked.", row, 14, theme.DIM)
        groups = groups_at(self._table)
        for first in range(0, len(groups), 2):
            cells = flow.take(34, 4).cut_left(_LABEL, 6)[1].columns(2, 10)
            for cell, group in zip(cells, groups[first : first + 2], strict=False):
                refusal = ""
                if group is DutyGroup.ORDER and DutyGroup.PAYOUTS not in setup.duties:
                    refusal = "You can take the order of settling only if you take the payouts too."
                elif setup.duties - {DutyGroup.ORDER} == {group}:
                    refusal = "Keep at least one duty."
                tick_box(frame, cell, group.label, group in setup.duties, partial(self._set_duty, group), refusal)

    def _set_duty(self, group: DutyGroup, is_mine: bool) -> None:
        automatic = [each for each in self.app.settings.automatic_duties if each != group]
        self.app.settings.automatic_duties = automatic if is_mine else [*automatic, group.value]

    def _draw_marks(self, frame: Frame, flow: Flow, setup: Setup) -> None:
        self._choice(frame, flow, "Length", "audition_minutes", {each: f"{each} minutes" for each in audition.LENGTHS})
        marks = audition.requirements(DealScore(), [setup.players], setup.minutes, 0)
        for number, mark in enumerate(marks):
            row = labelled(frame, flow.take(26, 0), "" if number else "To pass", _LABEL).cut_left(380)[0]
            frame.text(mark.name, row)
            frame.text(mark.mark, row, face="semibold", align="right")
