"""The column of buttons beside the class and beside one trainee."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import NamedTuple

from game.records.trainees import Trainee
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow
from game.ui.kit.widgets import Action, Style, button
from game.ui.screens.base import Shell
from game.ui.screens.people import record_files

WIDTH = 204


class Tool(NamedTuple):
    label: str
    action: Action
    key: str
    tip: str = ""
    is_primary: bool = False


def spreadsheet_tools(app: Shell, trainee: Trainee | None = None) -> list[Tool]:
    return [
        Tool("Exam results", partial(record_files.export_results, app, trainee), "r"),
        Tool("All answers", partial(record_files.export_attempts, app, trainee), "s"),
        Tool("Progress", partial(record_files.export_progress, app, trainee), "g"),
    ]


def draw_tools(frame: Frame, box: Box, groups: Mapping[str, Sequence[Tool]]) -> None:
    flow = Flow(frame, box)
    high = min(38, (box.h - 36 * len(groups)) / sum(map(len, groups.values())) - 6)
    for heading, tools in groups.items():
        frame.text(heading, flow.take(22, 2), theme.SMALL, theme.DIM, "semibold")
        for label, action, key, tip, is_primary in tools:
            style: Style = "primary" if is_primary else "plain"
            button(frame, flow.take(high, 6), label, action, key, style=style, tip=tip)
        flow.take(12, 0)
