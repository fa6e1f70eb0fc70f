"""Answering with Deal's rack and buttons for settling: one wager, or each of a seat's in turn."""

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace

from game.rules import wagers
from game.rules.duty_groups import DutyGroup
from game.rules.money import dollars
from game.rules.procedure import Procedure
from game.rules.round_records import Replay
from game.rules.settlements import Settlement, Spot
from game.rules.words import capitalised
from game.training.dealing.verdicts import Verdict
from game.training.drills.payouts import PayQuestion
from game.training.drills.questions import QuestionView
from game.training.drills.seats import SeatQuestion
from game.training.duties.buttons import Aim, Button, Row
from game.training.duties.floor import FLOOR, CallTheFloor
from game.training.duties.moves import Move
from game.training.duties.names import spot_name
from game.training.duties.registry import buttons_for
from game.training.duties.settle import OUTCOMES, TAKE, briefly
from game.ui.felt.geometry import FeltRow
from game.ui.felt.pieces import Showing
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button
from game.ui.screens.quiz.answering import Answering, Q
from game.ui.screens.table.button_panel import ButtonPanel
from game.ui.screens.table.rack_controls import RackControls


class SettlingWagers(Answering[Q]):
    """Deal's rack, buttons for settling and call for the floor. The hand stays on the wager that is pointed out."""

    def _set_up(self) -> None:
        round = self.round
        assert round
        self._table = round.table
        self._buttons = [each for each in buttons_for(round.table, {DutyGroup.PAYOUTS}) if each.row is Row.MONEY]
        self._moves: list[Move] = []
        self.panel = ButtonPanel(
            round.table,
            self._buttons,
            self._aim,
            self._settle,
            self._app.notify,
        )
        self.panel.chips_only, self.panel.shows_sum = self._chips_only, not self._hides_amounts
        self.panel.due_on = lambda spot: self._settlement.pay
        self._take = self.panel.button_for(TAKE)
        self._rack = RackControls(self._felt, self.panel, self)

    @property
    @abstractmethod
    def _settlement(self) -> Settlement: ...

    def _aim(self) -> Aim:
        assert self.round
        return Aim(self.round, spot=self.view.spot)

    def _settle(self, move: Move) -> None:
        self._give((*self._moves, move) if self._moves else move)

    @property
    def _is_floor_called(self) -> bool:
        return FLOOR() in self._moves

    def _call_the_floor(self) -> None:
        if self._moves[-1:] != [FLOOR()]:
            self._moves.append(FLOOR())

    @property
    def spot_in_hand(self) -> Spot | None:
        return self.view.spot

    def point_at(self, spot: Spot) -> None:
        if spot != self.view.spot:
            self._app.notify("The question is about the wager in the white frame.")

    def showing(self, verdict: Verdict | None) -> Showing:
        return super().showing(verdict)._replace(chips_in_hand=() if verdict else tuple(self.panel.amount.chips))

    def key(self, name: str) -> bool:
        return self.panel.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        strip, box = box.cut_top(27, 2)
        self._draw_floor(frame, strip)
        self.panel.buttons = list(map(self._worded, self._buttons))
        self.panel.draw(frame, box, self._app.settings.left_handed, settling="Settle it")
        self._rack.draw(frame)

    def _worded(self, each: Button) -> Button:
        """A jackpot's chip was collected before the deal, so a loser leaves nothing to take."""
        is_for_a_loser = self._settlement.wager in wagers.SENSORS and each is self._take
        return each._replace(face="No prize") if is_for_a_loser else each

    def _draw_floor(self, frame: Frame, box: Box) -> None:
        table, (cell, words) = self._table, box.cut_left(110, 10)
        [floor] = CallTheFloor.buttons(table)
        button(frame, cell, floor.label, self._call_the_floor, floor.key, size=13.5)
        if self._is_floor_called:
            frame.text(f"{theme.TICK} You have called the floor.", words, 13.5, theme.ACCENT)
            return
        large = f"over {dollars(table.floor_above)}{' or a percentage of a jackpot' if table.jackpots else ''}"
        when = f"Call it before you pay {large}." if table.asks(Procedure.FLOOR_CALL) else "No payout needs it here."
        rules = f"{when} Odds round down to {dollars(table.smallest_chip)}."
        frame.text(rules, words, 13.5, theme.DIM)


class Paying(SettlingWagers[PayQuestion]):
    @property
    def _settlement(self) -> Settlement:
        return self.question.settlement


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
