"""A question that is a stretch of a round: make all the moves that it calls for, which may be none."""

from dataclasses import dataclass, field
from typing import Any, Self

from game.rules.round_records import RoundRecord
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.verdicts import Verdict
from game.training.drills.positions import RoundPosition
from game.training.drills.questions import Question
from game.training.duties.duty import Duty
from game.training.duties.moves import Move, moves_in_words

_NOTHING = "Nothing is due"


@dataclass(frozen=True, kw_only=True)
class StretchQuestion(Question[tuple[Move, ...]]):
    """Its record says which groups of duties are the trainee's. Here a needless move is wrong, however harmless."""

    position: RoundPosition = field()
    start: int
    stop: int
    """Places in the round's script, as in a slice."""
    reason: str
    """Why nothing more is due than is. A duty that is missed gives its own."""

    @classmethod
    def of(cls, record: RoundRecord, start: int, stop: int, **rest: Any) -> Self:
        steps = RoundDealing(record).progress.script[start].steps_before
        return cls(position=RoundPosition(record, steps), start=start, stop=stop, **rest)

    def dealing(self) -> RoundDealing:
        dealing = RoundDealing(self.position.record, self.start, stop=self.stop)
        dealing.catch_up()
        return dealing

    def _left(self, dealing: RoundDealing) -> list[Duty]:
        progress = dealing.progress
        return [duty for duty in progress.undone if duty.index < self.stop and progress.is_required(duty)]

    @property
    def right_answer(self) -> tuple[Move, ...]:
        return tuple(duty.move for duty in self._left(self.dealing()) if duty.move)

    @property
    def solution(self) -> str:
        return self.in_words(self.right_answer)

    def mark(self, answer: tuple[Move, ...]) -> Verdict:
        dealing, working = self.dealing(), f"{self.solution}."
        reason = next((duty.reason for duty in self._left(dealing)), self.reason)
        for move in answer:
            said = dealing.marker.make(move)
            if amiss := next((each for each in said if each.is_remark or not each.right), None):
                return Verdict(self._marks(False, amiss.slip), amiss.headline, amiss.reason or reason, working)
        if left := self._left(dealing):
            missed = left[0].omission()
            return Verdict(self._marks(False, missed.slip), missed.sentence, left[0].reason, working)
        return Verdict(self._marks(True), self.solution, reason)

    def in_words(self, answer: tuple[Move, ...]) -> str:
        return moves_in_words(answer, self.position.record.table) or _NOTHING
