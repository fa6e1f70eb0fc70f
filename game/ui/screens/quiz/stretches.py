"""Answering a stretch of a round with Deal's own controls."""

from game.training.dealing.verdicts import Verdict
from game.training.drills.stretches import StretchQuestion
from game.training.duties.moves import GO_ON, Move
from game.ui.felt.pieces import Showing
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.screens.quiz.answering import Answering
from game.ui.screens.table.dealer_controls import DealerControls


class DealingAStretch(Answering[StretchQuestion]):
    """Done gives the answer. So does a wrong move, since the table would be put right and show the rest."""

    def _set_up(self) -> None:
        self.dealing = dealing = self.question.dealing()
        self.round = dealing.round
        self.controls = DealerControls(dealing, self._felt, self._app.settings, self._make, self._app.notify, "Done")
        self.controls.panel.shows_sum = self.view.amounts and not self._hides_amounts
        self.controls.panel.chips_only = self._chips_only
        self.controls.pointer.seat = self.view.place
        self._felt.has_title = not self.controls.has_calls

    def _make(self, move: Move) -> None:
        said = [] if move.verb is GO_ON else self.dealing.marker.make(move)
        if move.verb is GO_ON or any(each.is_remark or not each.right for each in said):
            self._give(tuple(self.dealing.progress.moves))

    @property
    def note(self) -> str:
        moves = self.dealing.progress.moves
        return f"{moves[-1].done(self.dealing.round.table)} Go on, or press Done." if moves else super().note

    @property
    def can_advance(self) -> bool:
        return self.dealing.can_advance

    def advance(self) -> None:
        self.dealing.advance()

    def showing(self, verdict: Verdict | None) -> Showing:
        dealing = self.dealing
        showing = (
            super()
            .showing(verdict)
            ._replace(
                bets=dealing.bad_bets,
                signal=dealing.signal,
                betting=dealing.banner,
                settled=dealing.settled,
                props=dealing.props,
                place=self.view.place or self.controls.pointer.seat,
            )
        )
        return showing if verdict else self.controls.shown(showing)

    def key(self, name: str) -> bool:
        return self.controls.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        self.controls.draw(frame, box)
