"""An exam's clock, which goes on while the computer sleeps and cannot be set back."""

import sys
import time
from collections.abc import Callable

_LEAST_GAP = 2.0
"""Seconds. Two clocks that part by less have only ticked at different moments."""


def seconds_asleep() -> float:
    """What `time.monotonic` has left out, from any starting point. On Windows it leaves out nothing."""
    awake = time.monotonic()
    if sys.platform == "linux":
        return time.clock_gettime(time.CLOCK_BOOTTIME) - awake
    if sys.platform == "darwin":
        return time.clock_gettime(time.CLOCK_MONOTONIC_RAW) - awake
    return 0.0


class ExamClock:
    """Seconds since it was made. The time of day can only add to them: it alone sees a virtual machine's sleep."""

    def __init__(
        self, awake: Callable[[], float], time_of_day: Callable[[], float], asleep: Callable[[], float] = seconds_asleep
    ) -> None:
        self._awake, self._others = awake, (time_of_day, lambda: awake() + asleep())
        self._began = awake()
        self._leads = self._leads_now()
        self._slept = 0.0

    def __call__(self) -> float:
        leads = self._leads_now()
        gap = max(now - before for now, before in zip(leads, self._leads, strict=True))
        self._leads = leads
        if gap >= _LEAST_GAP:
            self._slept += gap
        return self._awake() - self._began + self._slept

    def _leads_now(self) -> list[float]:
        return [other() - self._awake() for other in self._others]
