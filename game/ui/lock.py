"""Whether the trainer is still at the computer, so that the PIN is asked for once a visit."""

from collections.abc import Callable, Sequence
from typing import Protocol

IDLE_SECONDS = 10 * 60


class Guarded(Protocol):
    needs_pin: bool
    is_for_trainees: bool


class Lock:
    """It opens at a place in the stack of screens, for the screens from there up."""

    def __init__(self, clock: Callable[[], float]) -> None:
        self.wrong_tries, self.last_wrong = 0, 0.0
        self._clock = clock
        self._opened_at: int | None = None
        self._last_used = 0.0

    @property
    def is_open(self) -> bool:
        return self._opened_at is not None

    def open(self, place: int) -> None:
        self._opened_at = place if self._opened_at is None else min(place, self._opened_at)
        self.note_use()

    def note_use(self) -> None:
        self._last_used = self._clock()

    def follow(self, screens: Sequence[Guarded]) -> None:
        """Shut once the trainer has left those screens, handed over to a trainee, or been idle."""
        if self._opened_at is None:
            return
        theirs = screens[self._opened_at :]
        handed_over = next((place for place, screen in enumerate(theirs) if screen.is_for_trainees), None)
        if not theirs or handed_over is not None or self._clock() - self._last_used > IDLE_SECONDS:
            self._opened_at = None
            for screen in theirs[:handed_over]:
                screen.needs_pin = True
