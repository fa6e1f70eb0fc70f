"""The records' clock, so that no test depends on today's date, the hour or the time zone."""

from contextlib import contextmanager
from datetime import datetime

DAY = 24 * 3600


class Clock:
    """Starts at local noon, and moves on by `step` seconds each time that it is read."""

    def __init__(self, step=1):
        self.now, self._step = datetime(2026, 3, 2, 12).timestamp(), step

    def __call__(self):
        self.now += self._step
        return self.now

    def pass_days(self, days):
        self.now += days * DAY


@contextmanager
def backdated(records, days):
    """What is recorded meanwhile was done so many days ago."""
    clock = records.database.clock
    records.database.clock = lambda: clock() - days * DAY
    try:
        yield
    finally:
        records.database.clock = clock
