"""A game's path as buttons: all of its stages, or just the next."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING

from game.training.overview import GameOverview
from game.training.path import PathStage, StageName, next_stage
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import progress_bar
from game.ui.screens.base import Shell

if TYPE_CHECKING:
    from game.rules.table import Table


def start(app: Shell, table: Table, stage: PathStage) -> None:
    if stage.step is StageName.LESSON:
        app.routes.lesson(app, table)
    elif stage.step is StageName.PAYOUTS:
        app.routes.practise(app, table, stage.skills)
    else:
        app.routes.deal_setup(app, table, stage.step)


def draw_path(frame: Frame, box: Box, path: Sequence[PathStage], begin: Callable[[PathStage], object]) -> None:
    coming = next_stage(path)
    for number, (cell, stage) in enumerate(zip(box.columns(len(path), 10), path, strict=True), 1):
        is_next = stage is coming
        hovered = frame.add(Control(stage.title, cell, partial(begin, stage), ("n",) * is_next), 10)
        frame.plate(cell, theme.BUTTON_HOVER if hovered else theme.BUTTON, 10, theme.ACCENT if is_next else None, 2)
        badge, words = cell.inset(12, 7).cut_left(30, 10)
        badge, ink = badge.centred(30, 30), theme.RIGHT if stage.is_done else theme.ACCENT
        frame.plate(badge, ink if stage.is_done or is_next else theme.WELL, 15)
        sign = theme.TICK if stage.is_done else str(number)
        frame.text(sign, badge, 15, theme.ON_ACCENT if stage.is_done or is_next else theme.DIM, "bold", "centre")
        bar, words = words.cut_bottom(4, 4)
        title, standing = words.rows(2)
        frame.text(stage.title, title, face="semibold")
        flag = frame.text("Next  N" if is_next else "", standing, theme.SMALL - 1, theme.ACCENT, "semibold", "right")
        frame.text(stage.standing, standing.cut_right(flag, 4)[1], theme.SMALL, theme.DIM)
        progress_bar(frame, bar, stage.share, ink)


def draw_next_step(frame: Frame, box: Box, app: Shell, game: GameOverview, path: Sequence[PathStage]) -> None:
    """With a bar under it that has a part for each stage."""
    stage = next_stage(path)
    if stage:
        words, action = f"Next: {stage.title.lower()}", lambda: start(app, app.table(game.id), stage)
        tip = f"Step {path.index(stage) + 1} of {len(path)} to an audition. {stage.standing}."
    else:
        words, action = f"{theme.TICK} Audition passed", partial(app.routes.progress, app, game.id)
        tip = "See your progress in this game."
    hovered = frame.add(Control(f"Next step in {game.name}", box, action, tip=tip))
    frame.plate(box, theme.BUTTON_HOVER if hovered else theme.BUTTON_OFF, 8, theme.ACCENT if stage else theme.LINE)
    bars, line = box.inset(14, 7).cut_bottom(4, 4)
    frame.text(words, line.cut_right(14)[1], colour=theme.ACCENT if stage else theme.RIGHT, face="semibold")
    frame.text("›", line, 22, theme.DIM, align="right")
    for bar, each in zip(bars.columns(len(path), 4), path, strict=True):
        frame.plate(bar, theme.LINE, 2)
        if each.share:
            frame.plate(bar._replace(w=max(4, bar.w * each.share)), theme.RIGHT if each.is_done else theme.ACCENT, 2)
