"""What the duties of cash, calls, tokes, misdeals, cheats and large wins have in common."""

from collections.abc import Iterator, Sequence
from typing import Any, ClassVar, Self

from game.rules.events import Event, EventKind, Moment
from game.rules.job_parts import JobPart
from game.rules.steps import ClearCards, Step
from game.rules.table import Table
from game.training.duties.duty import Duty, Point
from game.training.duties.floor import FLOOR, CallTheFloor
from game.training.duties.props import Area, Prop, Speech


class JobDuty(Duty):
    """It arises at its `step`, or else at its `moment`, and only where its part is on."""

    job_part: ClassVar[JobPart]
    moment: ClassVar[Moment | None] = None
    step: ClassVar[type[Step]] = ClearCards
    must_be_seen = True

    def __init_subclass__(cls) -> None:
        if hasattr(cls, "job_part"):
            cls.group, cls.heading = cls.job_part.group, cls.job_part.label

    @classmethod
    def is_used(cls, table: Table) -> bool:
        return table.has(cls.job_part)

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        is_here = point.moment == cls.moment if cls.moment else isinstance(point.round.step, cls.step)
        if is_here and not point.event and cls.is_due(point, point.round.step):
            yield cls(point, point.round.step)


class EventDuty(JobDuty):
    """It arises from an event, before all else at that moment. Those of one event come in the order of their list.

    One with no verbs asks for nothing. It can still show props, and counts as right once the trainee has gone past it.
    """

    events: ClassVar[tuple[EventKind, ...]]

    def __init__(self, point: Point, step: Any) -> None:
        assert point.event
        self.event: Event = point.event
        self.place, self.part, self.is_optional = self.event.seat or None, self.event, not self.verbs
        super().__init__(point, step)

    @classmethod
    def arising(cls, point: Point) -> Iterator[Self]:
        if point.event and point.event.kind in cls.events and cls.is_due(point, point.round.step):
            yield cls(point, point.round.step)

    def is_late_after(self, later: Duty) -> bool:
        return False


class StopForTheFloor(EventDuty):
    """Something is wrong in plain view. Give the ruling as `floor_says`; the event's next duties carry it out."""

    verbs, if_stray = (FLOOR,), None
    is_routine = False


def as_practice(rule: str) -> str:
    return f"House practice: {rule[0].lower()}{rule[1:]}"


def props_of(script: Sequence[Duty], steps_done: int, done: Sequence[Duty]) -> tuple[Prop, ...]:
    """All that lies on the felt. The floor's words stay until their ruling is carried out, or the deal goes on."""
    if not script[0].table.parts:
        return ()
    props = [prop for duty in script if duty.steps_before <= steps_done for prop in duty.props(done)]
    for duty in reversed(done):
        if duty.floor_says:
            return (*props, Speech(Area.RIGHT, "The floor", duty.floor_says))
        if duty.move and not isinstance(duty, CallTheFloor) and (duty.needs_a_look or not isinstance(duty, JobDuty)):
            break
    return tuple(props)
