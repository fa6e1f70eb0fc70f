"""Work that the window must not wait for."""

from __future__ import annotations

import threading
from collections.abc import Callable
from queue import SimpleQueue
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from concurrent.futures import Future

T = TypeVar("T")


class Background:
    """One thread that takes jobs in turn. Unlike an executor's, it never holds up closing the window."""

    def __init__(self, when_idle: Callable[[], object] = lambda: None) -> None:
        self._when_idle = when_idle
        self._jobs: SimpleQueue[tuple[Future[Any], Callable[[], Any]] | None] = SimpleQueue()
        self._thread: threading.Thread | None = None
        self._pending: list[Future[Any]] = []

    def run(self, job: Callable[[], T]) -> Future[T]:
        """Ask `done()` when drawing: the window redraws as each job ends. Cancel what is no longer wanted."""
        from concurrent.futures import Future  # it brings in logging, which would slow the start

        if self._thread is None:
            self._thread = threading.Thread(target=self._work, daemon=True)
            self._thread.start()
        future: Future[T] = Future()
        self._pending.append(future)
        self._jobs.put((future, job))
        return future

    @property
    def busy(self) -> bool:
        return any(not future.done() for future in self._pending)

    def has_news(self) -> bool:
        """Whether a job has ended since this was last asked."""
        before, self._pending = len(self._pending), [future for future in self._pending if not future.done()]
        return len(self._pending) < before

    def close(self) -> None:
        for future in self._pending:
            future.cancel()
        self._jobs.put(None)

    def _work(self) -> None:
        while queued := self._jobs.get():
            future, job = queued
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(job())
                except Exception as error:
                    future.set_exception(error)
            if self._jobs.empty():
                self._when_idle()
