"""Following long work on the records, and stopping it."""

from collections.abc import Callable
from typing import TypeAlias

Watch: TypeAlias = Callable[[float], object]
"""Told now and then what share of the work is done. It may raise StoppedError, which undoes the write in hand."""


class StoppedError(Exception):
    pass


def unwatched(share: float) -> None:
    """For work that nobody follows."""


def part_of(watch: Watch, start: float, end: float) -> Watch:
    """For one stretch of a longer job."""
    return lambda share: watch(start + (end - start) * min(share, 1))
