"""An open question on the felt with the controls that answer it, and the two simplest: one duty, and a choice."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

from game.rules import wagers
from game.rules.cards import Suit
from game.rules.duty_groups import DutyGroup
from game.rules.settlements import Settlement, Spot
from game.training.dealing.verdicts import Verdict
from game.training.drills.questions import AnyQuestion, ChoiceQuestion, DutyQuestion, QuestionView
from game.training.duties.buttons import Button, Row
from game.training.duties.deal import CARD
from game.ui.felt.pieces import Showing
from game.ui.felt.view import FeltView
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.table.dealer_controls import DealerControls

Q = TypeVar("Q", bound=AnyQuestion)
_LONGEST_IN_A_ROW = 14
"""Letters. Longer choices are set in two columns."""


class Answering(Generic[Q]):
    """The finished answer goes to `give`."""

    def __init__(
        self,
        app: Shell,
        felt: FeltView,
        question: Q,
        give: Callable[[Any], object],
        chips_only: bool = False,
        hides_amounts: bool = False,
    ) -> None:
        self.question = question
        self.round = question.round()
        self._app, self._felt, self._give = app, felt, give
        self._chips_only, self._hides_amounts = chips_only, hides_amounts
        self._suit: Suit | None = None
        felt.has_title = True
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
            amounts=(view.amounts and not self._hides_amounts) or is_marked,
            totals=view.totals or is_marked,
            results="none",
            hides_pays=view.hides_pays and not is_marked,
            place=view.place,
            hand=view.hand,
            cursor=view.spot,
            broken_down=view.spot,
            proof=verdict.settlement if verdict else None,
            held=view.held,
            flushes={} if is_marked or self.unsorted_seat is None else {self.unsorted_seat: self._suit},
            settled=[each for each in self._settled if not self._stays(each)],
        )

    @property
    def _settled(self) -> Sequence[Settlement]:
        return self.round.settlements if self.round else ()

    def _stays(self, settlement: Settlement) -> bool:
        """An Ante with no Raise beside it looks like a fold, and a jackpot that is paid shows its figure."""
        is_for_the_ante = self.view.spot == Spot(settlement.seat, wagers.ANTE)
        return settlement.wager in wagers.SENSORS or (settlement.wager == wagers.RAISE and is_for_the_ante)

    @property
    def unsorted_seat(self) -> int | None:
        """The seat whose seven cards are to be read. They lie as they were dealt, as in Deal."""
        view, round = self.view, self.round
        if round is None or round.table.is_blackjack or view.place not in round.seats or view.totals:
            return None
        return view.place if round.seats[view.place].face_up or view.place in view.held else None

    def set_out(self, suit: Suit) -> None:
        """It is no answer, and may be done again."""
        self._suit = suit

    def key(self, name: str) -> bool:
        return False

    @abstractmethod
    def draw(self, frame: Frame, box: Box) -> None: ...

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        """Anything that the question lays over the felt."""


class DoingADuty(Answering[DutyQuestion]):
    """Deal's own controls, for this one group of duties."""

    def _set_up(self) -> None:
        dealing, duty = self.question.dealing(), self.question.duty
        dealing.catch_up()
        go_on = {DutyGroup.BETS: "All good", DutyGroup.DRAWING: "Stand", DutyGroup.SIGNALS: "No card"}.get(
            duty.group, ""
        )
        self.controls = DealerControls(dealing, self._felt, self._app.settings, self._give, self._app.notify, go_on)
        self.controls.panel.shows_sum = self.view.amounts and not self._hides_amounts
        buttons = filter(self._could_answer, self.controls.panel.buttons)
        is_for_one_place = self.view.place is not None  # a lone card button has room for its whole name
        self.controls.panel.buttons = [
            each._replace(face="") if each.row is Row.CARDS and is_for_one_place else each for each in buttons
        ]
        self._felt.has_title = not self.controls.has_calls

    def _could_answer(self, button: Button) -> bool:
        """A flush and its qualifier are two questions, and a question about one hand takes no card to another."""
        duty, place = self.question.duty, self.view.place
        if duty.group is DutyGroup.CALLS:
            return button.label in (each.label for each in duty.buttons(duty.table))
        return button.row is not Row.CARDS or place is None or button.move == CARD(place)

    def showing(self, verdict: Verdict | None) -> Showing:
        showing = super().showing(verdict)
        if showing.place is not None:
            return showing
        return (showing if verdict else self.controls.shown(showing))._replace(place=self.controls.pointer.seat)

    def key(self, name: str) -> bool:
        return self.controls.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        self.controls.draw(frame, box)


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
