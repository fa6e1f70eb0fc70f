"""Answering Catch the Error: watching a round, and passing or stopping each act of the dealer's."""

from functools import partial

from game.rules.round_records import Replay
from game.rules.steps import Burn, PlaceBets, Shuffle
from game.training.dealing.verdicts import Verdict
from game.training.drills.acts import Act
from game.training.drills.catching import CatchQuestion
from game.training.drills.questions import QuestionView
from game.ui.felt.pieces import Showing
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button
from game.ui.screens.quiz.answering import Answering


class Watching(Answering[CatchQuestion]):
    """The round runs by itself up to each act of the dealer's, and waits there to be passed or stopped."""

    def _set_up(self) -> None:
        self._replay = Replay(self.question.position.record)
        self.round, self._passed = self._replay.round, 0
        self._counted: int | None = None
        while isinstance(self.round.step, Shuffle | Burn | PlaceBets):
            self._replay.advance()

    @property
    def _act(self) -> Act:
        return self.question.acts[self._passed]

    @property
    def can_advance(self) -> bool:
        return self._replay.round.steps_done < self._act.steps

    def advance(self) -> None:
        self._replay.advance()

    @property
    def prompt(self) -> str:
        return "Watch the dealer…" if self.can_advance else self._act.words

    @property
    def note(self) -> str:
        if self.can_advance:
            return "Is the dealer right?"
        payout = ""
        if paid := self._act.payout:
            is_prize = paid.wager in self._felt.geometry.table.sensors
            payout = "A jackpot pays its whole prize." if is_prize else "A payout does not include the stake."
        return " ".join(filter(None, ["The heading is the dealer's next move. Is it right?", self._act.note, payout]))

    @property
    def view(self) -> QuestionView:
        return QuestionView() if self.can_advance else self._act.view

    @property
    def unsorted_seat(self) -> None:
        """This dealer sets out each hand."""

    def showing(self, verdict: Verdict | None) -> Showing:
        showing = super().showing(verdict)._replace(results="dealer", counted=self._counted, settled=None)
        return showing if verdict or self.can_advance else showing._replace(proof=self._act.payout)

    def draw(self, frame: Frame, box: Box) -> None:
        for seat, room in self._felt.scene.seats.items():
            frame.add(Control(f"Felt: seat {seat}", room, partial(setattr, self, "_counted", seat), takes_focus=False))
        buttons, rules = box.cut_left(420, 14)
        words = self.question.house_rules
        frame.paragraph(words, rules.centred(rules.w, min(rules.h, frame.paragraph_height(words, rules.w, 14))), 14)
        stop, go_on = buttons.centred(buttons.w, 84).columns(2, 10)
        button(frame, stop, f"{theme.CROSS} That is an error", lambda: self._give(self._passed), "f", name="Error")
        button(frame, go_on, f"{theme.TICK} That is right", self._let_pass, "space", name="Right")

    def _let_pass(self) -> None:
        self._counted = None
        if self._passed + 1 < len(self.question.acts):
            self._passed += 1
        else:
            self._give(None)
