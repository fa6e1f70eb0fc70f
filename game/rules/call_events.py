"""What the calls to the floor need to know of earlier rounds."""

from game.rules.events import EventKind, When, nobody_there
from game.rules.job_parts import JobPart

WAS_CALLED = EventKind(JobPart.CALLS, "seat SEAT was called before", (When.START,), nobody_there)
"""The floor knows already that this player bets over the threshold."""
KINDS = (WAS_CALLED,)
