"""Time spent, on a clock that is passed in."""

from collections.abc import Callable


class Stopwatch:
    def __init__(self, clock: Callable[[], float]) -> None:
        self._clock = clock
        self._banked = 0.0
        self._since: float | None = clock()

    @property
    def seconds(self) -> float:
        return self._banked + (0 if self._since is None else self._clock() - self._since)

    def pause(self) -> None:
        self._banked, self._since = self.seconds, None

    def resume(self) -> None:
        self._banked, self._since = self.seconds, self._clock()


def minutes_text(seconds: float) -> str:
    """Time as a clock shows it: 14:05."""
    minutes, rest = divmod(max(0, round(seconds)), 60)
    return f"{minutes}:{rest:02}"
