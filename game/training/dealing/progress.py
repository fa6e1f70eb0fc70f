"""How far through its script a round has got."""

from bisect import bisect_left
from collections.abc import Sequence, Set
from itertools import chain
from operator import attrgetter

from game.rules.duty_groups import DutyGroup
from game.training.duties.duty import Duty
from game.training.duties.moves import Move
from game.training.duties.settle import SettleWager

_INDEX = attrgetter("index")


class DutyProgress:
    """Each duty is done, passed over and still on the felt, or waiting."""

    def __init__(self, script: Sequence[Duty], groups: Set[DutyGroup], start: int = 0) -> None:
        self.script, self.groups, self.table = script, groups, script[0].table
        self.clearing = next(duty for duty in reversed(script) if duty.ends_the_round)
        self.moves: list[Move] = []
        self.done = list(script[:start])
        """In the order that they were done, by the trainee or for them."""
        self.undone = list(script[start:])
        self.waiting = list(self.undone)
        """Those that are neither done nor passed over. Each change makes a new list, so a loop may make changes."""
        self.passed_over: dict[Duty, int] = {}
        """With the number of the move that went past each."""
        self.late: dict[Duty, int] = {}
        """Of those, the ones for which that is an error of order at this table."""
        self.early: set[Duty] = set()
        """Done ahead of duties that are still waiting."""
        self._mine = {duty for duty in script if duty.is_asked_of(groups) and not duty.is_done_for_you}
        self._required = {duty for duty in self._mine if duty.move and not duty.is_optional}

    def is_mine(self, duty: Duty) -> bool:
        """Whether it is the trainee's, and not the automatic dealer's."""
        return duty in self._mine

    def is_required(self, duty: Duty) -> bool:
        return duty in self._required

    def is_formality(self, duty: Duty) -> bool:
        """Whether it is a step in running the round that the trainee may make, and that this room does not ask for."""
        return duty.is_waived and duty.group is DutyGroup.PROCEDURE and self.is_mine(duty)

    def is_ready(self, duty: Duty) -> bool:
        """Whether the cards in view decide it."""
        return duty.needs not in self.undone

    def is_in_view(self, duty: Duty) -> bool:
        """Whether the felt has come to its step."""
        following = (self.script[each.index + 1 : each.index + 2] for each in self.done if each not in self.early)
        stops = [each for each in self.waiting if self.is_mine(each) or not each.ends_the_round]
        reached = (*stops[:1], *chain.from_iterable(following))
        return any(each.steps_before >= duty.steps_before for each in reached)

    @property
    def next_required(self) -> Duty | None:
        return next(filter(self.is_required, self.waiting), None)

    def open_wagers(self, seat: int | None = None) -> list[SettleWager]:
        wagers = (duty for duty in self.undone if isinstance(duty, SettleWager) and duty.move)
        return [wager for wager in wagers if seat in (None, wager.place)]

    def before(self, target: Duty) -> list[Duty]:
        return self.undone[: bisect_left(self.undone, target.index, key=_INDEX)]

    def skipped_by(self, target: Duty) -> list[Duty]:
        """What the trainee leaves out by going straight to a duty. What stays on the felt is not left out yet."""
        skipped = [duty for duty in self.before(target) if duty in self._required and not duty.stays_for(target)]
        return [duty for duty in skipped if not duty.needs_a_look or self.is_in_view(duty)]

    def pass_over(self, duty: Duty) -> None:
        self.passed_over.setdefault(duty, len(self.moves))
        self._stop_waiting_for(duty)

    def finish(self, duty: Duty) -> None:
        self.undone.remove(duty)
        self.done.append(duty)
        self._stop_waiting_for(duty)

    def _stop_waiting_for(self, duty: Duty) -> None:
        if duty in self.waiting:
            self.waiting = self.waiting.copy()
            self.waiting.remove(duty)
