"""An open question on the felt, with the controls that answer it. These three take one answer each."""

from abc import abstractmethod
from collections.abc import Callable
from functools import partial
from typing import Any, Generic, TypeVar

from game.training.dealing.moves import DutyGroup
from game.training.dealing.verdicts import Verdict
from game.training.drills.payouts import PayQuestion
from game.training.drills.questions import AnyQuestion, ChoiceQuestion, DutyQuestion, QuestionView
from game.ui.felt.pieces import Showing
from game.ui.felt.view import FeltView
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.table.pads import Pads
from game.ui.screens.table.stations import Stations

Q = TypeVar("Q", bound=AnyQuestion)
_LONGEST_IN_A_ROW = 14
"""Letters. Longer choices are set in two columns."""


class Answering(Generic[Q]):
    """The finished answer goes to `give`."""

    def __init__(self, app: Shell, felt: FeltView, question: Q, give: Callable[[Any], object]) -> None:
        self.question = question
        self.round = question.round()
        self._app, self._felt, self._give = app, felt, give
        self._set_up()

    def _set_up(self) -> None:
        """Make whatever holds an answer in the making."""

    @property
    def prompt(self) -> str:
        return self.question.prompt

    @property
    def note(self) -> str:
        return self.question.note

    @property
    def view(self) -> QuestionView:
        return self.question.view

    @property
    def can_advance(self) -> bool:
        return False

    def advance(self) -> None:
        """Move the round on by one step."""

    def showing(self, verdict: Verdict | None) -> Showing:
        """With a verdict, nothing is kept back any more."""
        view, is_marked = self.view, verdict is not None
        return Showing(
            view.bets,
            view.signal,
            amounts=view.amounts or is_marked,
            totals=view.totals or is_marked,
            results="none",
            hides_pays=view.hides_pays and not is_marked,
            place=view.place,
            hand=view.hand,
            cursor=view.spot,
            proof=verdict.settlement if verdict else None,
            held=view.held,
        )

    def key(self, name: str) -> bool:
        return False

    @abstractmethod
    def draw(self, frame: Frame, box: Box) -> None: ...

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        """Anything that the question lays over the felt."""


class Paying(Answering[PayQuestion]):
    def _set_up(self) -> None:
        self._pads = Pads(self._give, self._app.notify)

    def key(self, name: str) -> bool:
        return self._pads.amount.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        self._pads.left_handed = self._app.settings.left_handed
        table = self.question.position.record.table
        self._pads.settling(frame, box.centred(box.w, 104), table, self.view.spot, has_floor=False)


class DoingADuty(Answering[DutyQuestion]):
    def _set_up(self) -> None:
        self._stations = Stations(self._app, self._felt, self._give)

    def key(self, name: str) -> bool:
        assert self.round
        return self._stations.key(name, self.round, self.question.task)

    def draw(self, frame: Frame, box: Box) -> None:
        assert self.round
        self._stations.draw(frame, box, self.round, self.question.task, {DutyGroup.DEALING})


class Choosing(Answering[ChoiceQuestion]):
    def draw(self, frame: Frame, box: Box) -> None:
        options = self.question.options
        if max(len(option.label) for option in options) <= _LONGEST_IN_A_ROW:
            cells = box.centred(len(options) * 198, 84).columns(len(options), 8)
        else:
            rows = (len(options) + 1) // 2
            columns = box.centred(box.w, rows * 46).columns(2, 8)
            cells = [cell for column in columns for cell in column.rows(rows, 5)]
        for number, (cell, option) in enumerate(zip(cells, options, strict=False)):
            button(frame, cell, option.label, partial(self._give, number), option.key or str(number + 1))
