"""Following long work on the records, and stopping it."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeAlias, TypeVar

T = TypeVar("T")
Watch: TypeAlias = Callable[[float], object]
"""Told now and then what share of the work is done. It may raise StoppedError, which undoes the write in hand."""


class StoppedError(Exception):
    pass


def unwatched(share: float) -> None:
    """For work that nobody follows."""


def part_of(watch: Watch, start: float, end: float) -> Watch:
    """For one stretch of a longer job."""
    return lambda share: watch(start + (end - start) * min(share, 1))


def watched(items: Iterable[T], count: int, watch: Watch) -> Iterator[T]:
    """Go through about `count` items, with a word to `watch` a thousand times at most."""
    step = count // 1000 + 1
    for done, item in enumerate(items):
        if done % step == 0:
            watch(min(done / max(count, 1), 1))
        yield item
