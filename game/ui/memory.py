"""Keeping the garbage collector out of the way, and handing freed memory back to the system."""

import gc
import sys
from contextlib import suppress

_THRESHOLDS = 5_000, 3, 3
"""A frame makes and frees more objects than Python's usual 700, which would start a collection every few frames.
Full collections come about as often as usual, so garbage lies no longer."""


def start_collecting() -> None:
    """What start-up made lasts to the end, so the collector need never look at it."""
    gc.freeze()
    gc.set_threshold(*_THRESHOLDS)
    gc.enable()


def hand_back() -> None:
    """The GNU C library keeps what felts and analyses have freed, tens of megabytes of it, until it is asked."""
    if sys.platform == "linux":
        import ctypes

        with suppress(OSError, AttributeError):
            ctypes.CDLL(None).malloc_trim(0)
