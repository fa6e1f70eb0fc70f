"""A felt on which questions are asked. Drills and exams both stand on it."""

from abc import abstractmethod
from functools import partial
from typing import Any

from game.rules.cards import Suit
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.training.dealing.verdicts import Verdict
from game.training.drills.catching import CatchQuestion
from game.training.drills.counting import CountQuestion
from game.training.drills.payouts import PayQuestion
from game.training.drills.questions import AmountQuestion, AnyQuestion, ChoiceQuestion, DutyQuestion
from game.training.drills.seats import SeatQuestion
from game.training.drills.stretches import StretchQuestion
from game.training.duties.flush import SetOutFlush
from game.ui.felt.pieces import Showing
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.keys import ARROWS, key_cap
from game.ui.screens.base import Shell
from game.ui.screens.quiz.amounts import Cutting, GivingAnAmount
from game.ui.screens.quiz.answering import Answering, Choosing, DoingADuty
from game.ui.screens.quiz.counting import Counting
from game.ui.screens.quiz.settling import Paying, SettlingASeat
from game.ui.screens.quiz.stretches import DealingAStretch
from game.ui.screens.quiz.watching import Watching
from game.ui.screens.table import dealer_controls
from game.ui.screens.table.prompt import Feedback, draw_prompt
from game.ui.screens.table.screen import TableScreen

_WAYS: dict[type, type[Answering[Any]]] = {
    PayQuestion: Paying,
    SeatQuestion: SettlingASeat,
    DutyQuestion: DoingADuty,
    ChoiceQuestion: Choosing,
    AmountQuestion: GivingAnAmount,
    CatchQuestion: Watching,
    CountQuestion: Counting,
    StretchQuestion: DealingAStretch,
}


class Asking(TableScreen):
    """A subclass poses each question, and is told its answer."""

    other_keys = dealer_controls.KEYS
    chips_only = hides_amounts = False
    """As in Deal's `Setup`."""

    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app, table, app.settings.deal_from_players_side)
        self.answering: Answering[Any] | None = None
        """None while a question is being made."""
        self.verdict: Verdict | None = None
        """While there is one, it is on show in place of the controls."""
        self._as_player = False

    @abstractmethod
    def answered(self, question: AnyQuestion, answer: Any) -> None: ...

    @property
    def question(self) -> AnyQuestion | None:
        return self.answering.question if self.answering else None

    def pose(self, question: AnyQuestion) -> None:
        if question.view.as_player != self._as_player:
            settings, self._as_player = self.app.settings, question.view.as_player
            side = not settings.play_from_dealers_side if self._as_player else settings.deal_from_players_side
            self.felt.from_players_side = side
        is_cut = isinstance(question, AmountQuestion) and question.is_cut
        way: type[Answering[Any]] = Cutting if is_cut else _WAYS[type(question)]
        give = partial(self.answered, question)
        self.answering = way(self.app, self.felt, question, give, self.chips_only, self.hides_amounts)
        self.verdict = None
        self.hold_input()
        self.refresh()

    @property
    def can_advance(self) -> bool:
        return self.answering is not None and self.answering.can_advance

    def advance(self) -> float:
        assert self.answering
        self.answering.advance()
        return 0

    def refresh(self) -> None:
        if self.answering:
            self.felt.show(self.answering.round, self.answering.showing(self.verdict))
        else:
            self.felt.show(None, Showing())

    def key(self, name: str) -> bool:
        answering = None if self.verdict else self.answering
        if answering and answering.unsorted_seat:
            keys = (each.key for each in SetOutFlush.buttons(self.felt.geometry.table))
            if suit := dict(zip(keys, Suit, strict=True)).get(name):
                answering.set_out(suit)
                return True
        if answering and answering.key(name):
            return True
        return name in ARROWS and not self.app.attention.focus

    def round_to_save(self) -> RoundRecord | None:
        return self.question.position.record if self.question and self.question.position else None

    def draw_question(self, frame: Frame, prompt: Box, controls: Box, last: str = "") -> None:
        """`last` is a word on the answer before."""
        if self.answering is None:
            draw_prompt(frame, prompt, "Dealing the next question…")
            return
        self.answering.draw_on_felt(frame, is_marked=False)
        note = Feedback("note", last, self.answering.note)
        if seat := self.answering.unsorted_seat:
            self._add_cards(frame, self.answering, seat)
            keys = f"{key_cap('f5')} to {key_cap('f8')} (♠♥♦♣)"
            note = note._replace(reason=f"{note.reason} To set out a suit, click a card or press {keys}.")
        draw_prompt(frame, prompt, self.answering.prompt, note, self.answering.view.signal)
        self.answering.draw(frame, controls)

    def _add_cards(self, frame: Frame, answering: Answering[Any], seat: int) -> None:
        for number, piece in enumerate(self.felt.scene.cards_at(seat)):
            if piece.card:
                set_out = partial(answering.set_out, piece.card.suit)
                frame.add(Control(f"Felt: card {seat} {number}", piece.box, set_out, takes_focus=False))

    def _show_rules(self) -> None:
        if self.answering and self.answering.view.hides_pays and not self.verdict:
            self.app.notify("This one is from memory. The rules open again once you have answered.")
        else:
            super()._show_rules()
