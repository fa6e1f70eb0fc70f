"""Handing freed memory back to the system."""

import sys
from contextlib import suppress


def hand_back() -> None:
    """The GNU C library keeps what felts and analyses have freed, tens of megabytes of it, until it is asked."""
    if sys.platform == "linux":
        import ctypes

        with suppress(OSError, AttributeError):
            ctypes.CDLL(None).malloc_trim(0)
