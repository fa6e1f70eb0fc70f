"""Long work on the records, done in the background with a bar and a Stop button."""

import threading
from collections.abc import Callable
from concurrent.futures import Future, wait
from contextlib import closing
from typing import Generic, TypeAlias, TypeVar, cast

from game.records.store import Records
from game.records.watching import StoppedError, Watch
from game.rules.errors import FeltworkError
from game.ui.kit.frame import Frame
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog, Message, draw_share_done

T = TypeVar("T")
Job: TypeAlias = Callable[[Records, Watch], T]
"""It may run on another thread, so it must use the records that it is given, and nothing of the window's."""


class RecordsWork(Generic[T]):
    """The job opens the records for itself, as a second running copy would, so the window can go on reading them."""

    def __init__(self, app: Shell, job: Job[T]) -> None:
        self.share = 0.0
        self._app, self._job = app, job
        self._stopping = threading.Event()
        self._notices: list[str] = []
        self.future: Future[T] = Future()
        if app.records.is_saving:
            self.future = app.odds_thread.run(self._run_apart)
            return
        try:  # What is only in memory belongs to the window's thread.
            self.future.set_result(job(app.records, self._watch))
        except FeltworkError as error:
            self.future.set_exception(error)

    @property
    def is_stopping(self) -> bool:
        return self._stopping.is_set()

    def stop(self) -> None:
        self._stopping.set()

    def abandon(self) -> None:
        """Stop it, and give it a moment to let go of the records."""
        self.stop()
        if not self.future.cancel():
            wait([self.future], timeout=10)

    def result(self) -> T:
        """Once it is done. Raises whatever the job raised."""
        self._app.records.notices.extend(self._notices)
        self._app.choose_trainee(self._app.trainee.id)
        return self.future.result()

    def _watch(self, share: float) -> None:
        self.share = share
        if self.is_stopping:
            raise StoppedError

    def _run_apart(self) -> T:
        with closing(Records.open(self._app.home, self._app.records.database.clock, keeps_trying=False)) as records:
            result = self._job(records, self._watch) if records.is_saving else None
            if not records.is_saving:
                raise FeltworkError(f"The records in {self._app.home} cannot be saved right now. Try again later.")
            self._notices += records.notices
            return cast(T, result)


class Working(Dialog, Generic[T]):
    """On show while a job runs. It then closes, and hands the result to `then`."""

    def __init__(self, app: Shell, title: str, job: Job[T], then: Callable[[T], object]) -> None:
        super().__init__(app)
        self._title, self._then, self._work = title, then, RecordsWork(app, job)

    @property
    def is_moving(self) -> bool:
        return True

    def update(self, seconds: float) -> None:
        if not self._work.future.done():
            return
        self.app.remove(self)
        try:
            self._then(self._work.result())
        except StoppedError:
            self.app.notify("Stopped. Nothing was changed.")
        except FeltworkError as error:
            self.app.push(Message(self.app, "That cannot be done", str(error)))

    def back(self) -> None:
        self._work.stop()

    def closed(self) -> None:
        self._work.abandon()

    def draw(self, frame: Frame) -> None:
        title = "Stopping…" if self._work.is_stopping else self._title
        draw_share_done(frame, self.sheet(frame, title, 560, 24, [("Stop", self.back, "escape")]), self._work.share)
