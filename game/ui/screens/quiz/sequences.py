"""Questions that are answered in several steps: a whole seat, and a round to watch for an error."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from game.rules import wagers
from game.rules.round_records import Replay
from game.rules.settlements import Settlement, Spot
from game.rules.steps import Burn, PlaceBets, Shuffle
from game.rules.words import capitalised
from game.training.dealing.verdicts import Verdict
from game.training.drills.acts import Act
from game.training.drills.catching import CatchQuestion
from game.training.drills.payouts import PayQuestion
from game.training.drills.questions import QuestionView
from game.training.drills.seats import SeatQuestion
from game.training.duties.floor import FLOOR
from game.training.duties.moves import Move
from game.training.duties.names import spot_name
from game.training.duties.settle import OUTCOMES, TAKE, briefly
from game.ui.felt.geometry import FeltRow
from game.ui.felt.pieces import Showing
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button
from game.ui.screens.quiz.answering import Answering, SettlingWagers


class SettlingASeat(SettlingWagers[SeatQuestion]):
    """The round moves on from wager to wager. Nothing is marked until the last, and any answer can be taken back."""

    def _set_up(self) -> None:
        super()._set_up()
        self._meters = self.question.meters
        self._deal_again()

    @property
    def _given(self) -> list[Move]:
        return [move for move in self._moves if move.verb is not FLOOR]

    @property
    def _is_done(self) -> bool:
        return len(self._given) == len(self.question.parts)

    @property
    def _part(self) -> PayQuestion:
        return self.question.parts[-1 if self._is_done else len(self._given)]

    @property
    def _settlement(self) -> Settlement:
        return self._part.settlement

    @property
    def _is_floor_called(self) -> bool:
        """In this pass. An earlier call may have come before the cards showed any need."""
        parts, answered = self.question.parts, 0
        for move in self._moves:
            if move.verb is FLOOR and parts[answered].duty.sweep == self._part.duty.sweep:
                return True
            answered += move.verb is not FLOOR
        return False

    @property
    def _settled(self) -> Sequence[Settlement]:
        """As the trainee had them, with no chips that would tell the right amount. At the end all are put back."""
        answered = () if self._is_done else zip(self.question.settlements, self._given, strict=False)
        return [each._replace(outcome=OUTCOMES[move.verb], pay=0, net=0, lines=()) for each, move in answered]

    @property
    def prompt(self) -> str:
        assert self.round
        name = spot_name(self.round, Spot.of(self._settlement))
        return (
            self.question.prompt if self._is_done else f"{name} ({len(self._given) + 1} of {len(self.question.parts)})"
        )

    @property
    def note(self) -> str:
        return self._part.note

    @property
    def view(self) -> QuestionView:
        whole = self.question.view
        return whole if self._is_done else replace(self._part.view, amounts=whole.amounts)

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        """A list of the wagers so far, over the empty seats."""
        assert self.round
        given, geometry = self._given, self._felt.geometry
        settlements = self.question.settlements[: len(given) + 1]
        height = 24 * len(settlements) + 16 + 34 * bool(given and not is_marked)
        middle = geometry.row(6, FeltRow.HANDS, 0, 0).centre[1] - 50 * geometry.inward
        sheet = Box.around((geometry.home(6) - 70 * geometry.inward, middle), 320, height)
        frame.plate(sheet, theme.WELL, 10, theme.LINE)
        room = sheet.inset(14, 8)
        for number, settlement in enumerate(settlements):
            row, room = room.cut_top(24)
            sign, colour = ("›", theme.ACCENT) if number == len(given) else ("", theme.TEXT)
            if is_marked:
                sign, colour = theme.TICK, theme.RIGHT
            mark, row = row.cut_left(18)
            frame.text(sign, mark, colour=colour, face="bold")
            did = _briefly(given[number]) if number < len(given) else ""
            width = frame.text(did, row, colour=colour, face="semibold", align="right")
            name = spot_name(self.round, Spot.of(settlement)).partition(", ")[2]
            frame.text(capitalised(name), row.cut_right(width, 8)[1], colour=colour)
        if given and not is_marked:
            button(frame, room.cut_bottom(30)[0], "Undo the last one", self._take_back, "ctrl+z", repeats=True)

    def _settle(self, move: Move) -> None:
        self._moves.append(move)
        self.panel.amount.clear()
        if self._is_done:
            self._give(tuple(self._moves))
        else:
            self._catch_up()

    def _take_back(self) -> None:
        while self._moves.pop().verb is FLOOR:
            pass
        self._deal_again()

    def _deal_again(self) -> None:
        self._replay = Replay(self.question.position.record)
        self._catch_up()

    def _catch_up(self) -> None:
        self.round = self._replay.go_to(self._part.position.steps)
        self.round.meters[:] = self._meters


def _briefly(move: Move) -> str:
    return "no prize" if move.verb is TAKE and move.what in wagers.SENSORS else briefly(move)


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
