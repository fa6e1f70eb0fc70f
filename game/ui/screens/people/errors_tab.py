"""The mistakes that several trainees share, for the trainer to teach again."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from game.records.classroom import SharedError
from game.records.trainees import Trainee
from game.rules.games import GAMES
from game.rules.words import counted
from game.training.catalogue import skill_title
from game.training.slips import slip_label
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.screens.base import Shell

_MOST_ERRORS, _MOST_NAMES = 12, 20
_NONE = "When two or more trainees make the same mistake, it is listed here."


class _Error(NamedTuple):
    title: str
    detail: str
    who: str


class ErrorsTab:
    def __init__(self, app: Shell) -> None:
        self._app, self._scrolls = app, (Scroll(), Scroll())

    def read(self, trainees: Sequence[Trainee]) -> None:
        classroom, ids = self._app.records.classroom, {trainee.id for trainee in trainees}
        slips = [(each, f"{each.times:,} times") for each in classroom.shared_slips(among=ids)]
        missed = [
            (each, game.name) for game in GAMES.values() for each in classroom.shared_mistakes(game.id, among=ids)
        ]
        missed.sort(key=lambda pair: -len(pair[0].trainee_ids))
        self._errors = {
            "Kinds of mistake": _worded(slips, slip_label, trainees),
            "Skills missed recently": _worded(missed, skill_title, trainees),
        }

    def draw(self, frame: Frame, box: Box) -> None:
        for column, scroll, (heading, errors) in zip(
            box.columns(2, 24), self._scrolls, self._errors.items(), strict=True
        ):
            with scroll.area(frame, column.inset(6, 0)) as flow:
                flow.heading(heading)
                flow.paragraph("" if errors else _NONE, colour=theme.DIM)
                for error in errors:
                    flow.paragraph(error.title, face="semibold", gap=0)
                    flow.paragraph(f"{error.detail}\n{error.who}", theme.SMALL, theme.DIM, gap=12)


def _worded(
    errors: Sequence[tuple[SharedError, str]], title: Callable[[str], str], trainees: Sequence[Trainee]
) -> list[_Error]:
    worded = []
    for error, detail in errors[:_MOST_ERRORS]:
        names = [trainee.label for trainee in trainees if trainee.id in error.trainee_ids]
        more = f" and {len(names) - _MOST_NAMES} more" if len(names) > _MOST_NAMES else ""
        who = ", ".join(names[:_MOST_NAMES]) + more
        worded.append(_Error(title(error.name), f"{counted(len(names), 'trainee')} · {detail}", who))
    return worded
