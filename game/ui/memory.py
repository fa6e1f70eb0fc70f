"""Keeping the garbage collector out of the way, and handing freed memory back to the system."""

import gc
import sys
from contextlib import suppress

_THRESHOLDS = 5_000, 3, 3
"""A frame makes and frees more objects than Python's usual 700, which would start a collection every few frames.
Full collections come about as often as usual, so garbage lies no longer."""
_MMAP_THRESHOLD, _LARGE_BLOCK = -3, 256 * 1024
"""A setting of the GNU C library: a block of this size goes back to the system as soon as it is freed. Left alone, the
library raises the size, and the odds' arrays then leave holes of tens of megabytes."""


def start_collecting() -> None:
    """What start-up made lasts to the end, so the collector need never look at it."""
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)
    gc.enable()
    _ask_the_c_library("mallopt", _MMAP_THRESHOLD, _LARGE_BLOCK)


def hand_back() -> None:
    """The smaller blocks that felts and analyses have freed are kept until this is asked."""
    _ask_the_c_library("malloc_trim", 0)


def _ask_the_c_library(function: str, *arguments: int) -> None:
    if sys.platform == "linux":
        import ctypes

        with suppress(OSError, AttributeError):
            getattr(ctypes.CDLL(None), function)(*arguments)
