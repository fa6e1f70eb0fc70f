"""Questions that are answered in several steps: a whole seat, and a round to watch for an error."""

from dataclasses import replace
from functools import partial

from game.rules.round_records import Replay
from game.rules.settlements import Settlement, Spot
from game.rules.steps import Burn, PlaceBets, Shuffle
from game.rules.words import capitalised
from game.training.dealing.verdicts import Verdict
from game.training.drills.acts import Act
from game.training.drills.catching import CatchQuestion
from game.training.drills.payouts import SeatQuestion, stake_note
from game.training.drills.questions import QuestionView
from game.training.duties.moves import Move
from game.training.duties.names import spot_name
from game.training.duties.settle import briefly
from game.ui.felt.geometry import Row
from game.ui.felt.pieces import Showing
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button
from game.ui.screens.quiz.answering import Answering, Settling


class SettlingASeat(Settling[SeatQuestion]):
    """Nothing is marked until the last wager, and until then any answer can be taken back."""

    def _set_up(self) -> None:
        super()._set_up()
        self._moves: list[Move] = []

    @property
    def _settlement(self) -> Settlement:
        settlements = self.question.settlements
        return settlements[min(len(self._moves), len(settlements) - 1)]

    @property
    def _spot(self) -> Spot:
        return Spot.of(self._settlement)

    @property
    def _is_done(self) -> bool:
        return len(self._moves) == len(self.question.settlements)

    @property
    def prompt(self) -> str:
        assert self.round
        place = f"{len(self._moves) + 1} of {len(self.question.settlements)}"
        return self.question.prompt if self._is_done else f"{spot_name(self.round, self._spot)} ({place})"

    @property
    def note(self) -> str:
        return f"{self.question.note} {stake_note(self._felt.geometry.table, self._spot.wager)}".strip()

    @property
    def view(self) -> QuestionView:
        return self.question.view if self._is_done else replace(self.question.view, spot=self._spot)

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        """A list of the seat's wagers, over the empty seats."""
        assert self.round
        settlements, geometry = self.question.settlements, self._felt.geometry
        verdicts = self.question.verdicts(tuple(self._moves)) if is_marked else None
        height = 24 * len(settlements) + 16 + 34 * bool(self._moves and not is_marked)
        sheet = Box.around(
            (
                geometry.home(6) - 70 * geometry.inward,
                geometry.row(6, Row.HANDS, 0, 0).centre[1] - 50 * geometry.inward,
            ),
            320,
            height,
        )
        frame.plate(sheet, theme.WELL, 10, theme.LINE)
        room = sheet.inset(14, 8)
        for number, settlement in enumerate(settlements):
            row, room = room.cut_top(24)
            move = self._moves[number] if number < len(self._moves) else None
            sign, colour = ("›", theme.ACCENT) if number == len(self._moves) else ("", theme.TEXT)
            if verdicts:
                sign, colour = (theme.TICK, theme.RIGHT) if verdicts[number].right else (theme.CROSS, theme.WRONG)
            mark, row = row.cut_left(18)
            frame.text(sign, mark, colour=colour, face="bold")
            width = frame.text(briefly(move) if move else "", row, colour=colour, face="semibold", align="right")
            name = spot_name(self.round, Spot.of(settlement)).partition(", ")[2]
            frame.text(capitalised(name), row.cut_right(width, 8)[1], colour=colour)
        if self._moves and not is_marked:
            button(frame, room.cut_bottom(30)[0], "Take back the last", self._moves.pop, "ctrl+z", repeats=True)

    def _settle(self, move: Move) -> None:
        self._moves.append(move)
        self.panel.amount.clear()
        if self._is_done:
            self._give(tuple(self._moves))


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
        payout = "A payout is the winnings only, without the stake." if self._act.payout else ""
        return " ".join(filter(None, ["The heading is the dealer's next move. Is it right?", self._act.note, payout]))

    @property
    def view(self) -> QuestionView:
        return QuestionView() if self.can_advance else self._act.view

    def showing(self, verdict: Verdict | None) -> Showing:
        showing = replace(super().showing(verdict), results="dealer", counted=self._counted)
        return showing if verdict or self.can_advance else replace(showing, proof=self._act.payout)

    def draw(self, frame: Frame, box: Box) -> None:
        for seat, room in self._felt.scene.seats.items():
            frame.add(Control(f"Felt: seat {seat}", room, partial(setattr, self, "_counted", seat), takes_focus=False))
        stop, go_on = box.centred(520, 84).columns(2, 10)
        button(frame, stop, f"{theme.CROSS} That is an error", lambda: self._give(self._passed), "f", name="Error")
        button(frame, go_on, f"{theme.TICK} That is right", self._let_pass, "space", name="Right")

    def _let_pass(self) -> None:
        self._counted = None
        if self._passed + 1 < len(self.question.acts):
            self._passed += 1
        else:
            self._give(None)
