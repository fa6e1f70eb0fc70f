"""What the screens that show the records share."""

from abc import abstractmethod
from datetime import date

from game.training.scheduling import day_of
from game.ui.screens.base import Screen, Shell


class RecordsScreen(Screen):
    """It reads when it opens, when it is uncovered and when the day changes, so that drawing never does."""

    def __init__(self, app: Shell) -> None:
        super().__init__(app)
        self.today, self._is_stale = app.records.progress.today, False
        self.read()

    @abstractmethod
    def read(self) -> None: ...

    def uncovered(self) -> None:
        """A dialog acts after it has closed, so the reading waits for the end of the frame."""
        self._is_stale = True

    def update(self, seconds: float) -> None:
        today = self.app.records.progress.today
        if self._is_stale or today != self.today:
            self.today, self._is_stale = today, False
            self.read()
            self.app.look_again()


def day_text(day: int, today: int) -> str:
    """Such as Nov 3, with the year where it is far from today."""
    when = date.fromordinal(day)
    return f"{when:%b} {when.day}" + (f", {when.year}" if abs(day - today) > 180 else "")


def ago(at: float, today: int) -> str:
    days = today - day_of(at)
    near = {0: "today", 1: "yesterday"}
    return near.get(days) or (f"{days} days ago" if 0 < days < 14 else day_text(day_of(at), today))
