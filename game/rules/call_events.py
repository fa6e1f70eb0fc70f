"""What the calls to the floor need to know of earlier rounds."""

from game.rules.events import Event, EventKind, When
from game.rules.job_parts import JobPart
from game.rules.round_records import RoundRecord


def _refusal(event: Event, record: RoundRecord) -> str:
    return "" if any(seat.number == event.seat for seat in record.seats) else f"nobody plays at seat {event.seat}"


WAS_CALLED = EventKind(JobPart.CALLS, "seat SEAT was called before", (When.START,), _refusal)
"""The floor knows already that this player bets over the threshold."""
KINDS = (WAS_CALLED,)
