"""Telling a move that was already on its way from one that the trainee made after a fair look at the table."""

from typing import NamedTuple

from game.rules.duty_groups import DutyGroup
from game.training.dealing.round_dealing import RoundDealing
from game.training.duties.deal import CARD
from game.training.duties.duty import Duty
from game.training.duties.floor import FLOOR
from game.training.duties.job_duty import EventDuty, JobDuty
from game.training.duties.moves import Move
from game.training.hand_signals import Signal

_LOOK_SECONDS = 1.2
"""For so long after a misdeal comes into view, a move that goes past it was on its way already, and is not made."""
_TAKEOVER_SECONDS = 2 * _LOOK_SECONDS
"""The same for dealing on, once the table has dealt the first cards. There are words to read as well."""


class _Seen(NamedTuple):
    automatic_cards: int
    bets: object
    signal: Signal | None


class FairLook:
    """For one round. A takeover is when the table deals first cards that were the trainee's, to stage a misdeal."""

    def __init__(self, dealing: RoundDealing) -> None:
        self._dealing, self._progress = dealing, dealing.progress
        self._taken_over = [duty for duty in dealing.progress.script if duty.is_done_for_you]
        self._looked_for = 0.0
        self.automatic_cards = 0
        """How many times the automatic dealer has dealt or turned any."""

    def update(self, seconds: float) -> None:
        is_looking = self._has_something_to_see or (self._may_be_dealing_on and not self._dealing.can_advance)
        self._looked_for = self._looked_for + seconds if is_looking else 0

    @property
    def since_the_takeover(self) -> list[Duty] | None:
        """The trainee's moves since then. None if there has been none."""
        done = self._progress.done
        taken = [done.index(duty) for duty in self._taken_over if duty in done]
        if not taken or DutyGroup.DEALING not in self._progress.groups:
            return None
        return list(filter(self._progress.is_required, done[max(taken) :]))

    def is_dealing_on(self, move: Move) -> bool:
        """Whether it only goes on with the deal that was taken over."""
        is_too_soon = self._may_be_dealing_on and self._looked_for < _TAKEOVER_SECONDS
        return is_too_soon and self._deals(move) and not self._is_right(move)

    def was_on_its_way(self, move: Move) -> bool:
        """Whether the trainee has had no fair look at what makes it wrong."""
        is_too_soon = self._has_something_to_see and self._looked_for < _LOOK_SECONDS
        return self.is_dealing_on(move) or (is_too_soon and not self._is_right(move))

    def let_pass(self, move: Move) -> None:
        """A trainee who is still dealing has not begun to look."""
        if self._deals(move):
            self._looked_for = 0

    @property
    def seen(self) -> _Seen:
        """What is on show now, for `has_news_since`."""
        bets = [dict(seat.bets) for seat in self._dealing.round.seats.values()], self._dealing.bad_bets
        return _Seen(self.automatic_cards, bets, self._dealing.signal)

    def has_news_since(self, before: _Seen) -> bool:
        """Whether something has come up that the trainee must judge."""
        dealing, now = self._dealing, self.seen
        if (due := dealing.due_in_the_game or dealing.due) is None:
            return False
        is_for_the_bets = isinstance(due, JobDuty) or (due.group is DutyGroup.BETS and due.move is not None)
        is_an_event = isinstance(due, EventDuty) and all(each.part != due.part for each in self._progress.done)
        is_for_a_signal = bool(due.move and due.signal) and due.signal is not before.signal
        has_more_cards = now.automatic_cards != before.automatic_cards
        has_new_bets = is_for_the_bets and now.bets != before.bets
        return dealing.can_go_on or is_an_event or is_for_a_signal or has_more_cards or has_new_bets

    @property
    def _has_something_to_see(self) -> bool:
        due = self._dealing.due
        return due is not None and due.needs_a_look and due.move == FLOOR()

    @property
    def _may_be_dealing_on(self) -> bool:
        since = self.since_the_takeover
        return since is not None and all(CARD in duty.verbs for duty in since)

    def _deals(self, move: Move) -> bool:
        return move.verb is CARD or any(move.verb in duty.verbs for duty in self._taken_over)

    def _is_right(self, move: Move) -> bool:
        due = self._dealing.due
        return move == FLOOR() or (due is not None and move == due.move)
