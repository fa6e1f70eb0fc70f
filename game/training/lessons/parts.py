"""What a lesson is made of."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from game.rules.plays import Action
from game.rules.procedure import Procedure
from game.rules.round_records import Replay, RoundRecord
from game.rules.settlements import Reason
from game.rules.table import Table
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.script import script_of
from game.training.duties.duty import Duty

Wanted = type[Duty] | Callable[[Duty], object]
"""A class of duty, or a test of one."""


class LessonScene(NamedTuple):
    """A stretch of a staged round. All that comes before it is dealt already, and all within it is the trainee's."""

    record: RoundRecord
    script: Sequence[Duty]
    start: int
    stop: int

    @classmethod
    def whole(cls, record: RoundRecord) -> "LessonScene":
        script = script_of(Replay(record))
        return cls(record, script, 0, len(script))

    @property
    def in_full(self) -> "LessonScene":
        return self._replace(start=0, stop=len(self.script))

    @property
    def duties(self) -> Sequence[Duty]:
        return self.script[self.start : self.stop]

    @property
    def moves(self) -> int:
        """A call that the house does not ask for is none."""
        return sum(1 for duty in self.duties if duty.move and (duty.holds_hands or not duty.is_optional))

    def having(self, wanted: Wanted) -> list[Duty]:
        return [duty for duty in self.duties if (type(duty) is wanted if isinstance(wanted, type) else wanted(duty))]

    def cut(self, first: Wanted, last: Wanted | None = None) -> "LessonScene":
        """From the first duty of one kind to the last of another, or of the same. It is empty if the round has none."""
        firsts, lasts = self.having(first), self.having(last or first)
        start, stop = (firsts[0].index, lasts[-1].index + 1) if firsts and lasts else (0, 0)
        return self._replace(start=start, stop=stop)

    def why(self, *reasons: Reason) -> str:
        """What the rules core says of the wagers that end for these reasons."""
        ended = (duty for duty in self.duties if duty.settlement and duty.settlement.reason in reasons)
        return " ".join(dict.fromkeys(duty.reason for duty in ended))

    def dealt(self) -> RoundDealing:
        """Up to the first move that the round waits for."""
        first = next(duty for duty in self.duties if duty.move and not duty.is_optional)
        dealing = RoundDealing(self.record, first.index)
        dealing.catch_up()
        return dealing


class Rules(NamedTuple):
    """A paragraph that is the `rule` of each of these duties."""

    duties: Sequence[type[Duty]]

    def at(self, table: Table) -> str:
        return " ".join(filter(None, (duty.rule(table) for duty in self.duties if duty.is_used(table))))


def rules(*duties: type[Duty]) -> Rules:
    return Rules(duties)


class Part(NamedTuple):
    id: str
    """It is stored in trainees' records."""
    heading: str
    text: Sequence[str | Rules]
    scenes: Sequence[LessonScene]
    signals: Sequence[Action] = ()
    """The hand signals to picture."""
    wager: str = ""
    """The wager whose paytable to show."""
    is_guided: bool = True

    @property
    def moves(self) -> int:
        return sum(scene.moves for scene in self.scenes)

    def paragraphs(self, table: Table) -> list[str]:
        return list(filter(None, (each.at(table) if isinstance(each, Rules) else each for each in self.text)))


def said(*sentences: str | bool | None) -> str:
    """A paragraph of those that apply, each written as `applies and "Words."`."""
    return " ".join(each for each in sentences if each and isinstance(each, str))


def from_the_right(table: Table) -> str:
    """What follows 'settle'."""
    return "from your right" if table.asks(Procedure.SETTLING_ORDER) else "in any order"


def opening_steps(table: Table) -> list[str]:
    """For a round in outline."""
    return [
        'check the bets, and call "no more bets"' if table.asks(Procedure.NO_MORE_BETS) else "check the bets",
        "lock the sensors, if one has a chip" if table.jackpots and table.asks(Procedure.LOCK_SENSORS) else "",
    ]


def settling(*names: str) -> Callable[[Duty], bool]:
    """The duties that settle these wagers, or with no name, any."""
    return lambda duty: duty.settlement is not None and (not names or duty.settlement.wager in names)


def first_of(scenes: Iterable[LessonScene]) -> list[LessonScene]:
    """The first that has a move, if any has."""
    return next(([scene] for scene in scenes if scene.moves), [])
