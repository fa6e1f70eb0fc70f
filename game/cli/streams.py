"""Standard output and standard error, made to behave alike on every system."""

import errno
import io
import os
import sys
from typing import Any


class _Redirected(io.FileIO):
    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except OSError as error:
            if error.errno == errno.EINVAL:  # how Windows says that the reader has gone
                raise BrokenPipeError(errno.EPIPE, os.strerror(errno.EPIPE)) from None
            raise


def prepare() -> bool:
    """Make printing safe, even with no console at all. Returns whether anyone will read what is printed.

    What goes to a file or a pipe is UTF-8. Windows would use a code page that has no suits in it.
    """
    is_read = sys.stderr is not None and (sys.stderr.isatty() or not getattr(sys, "frozen", False))
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:
            stream = open(os.devnull, "w")  # noqa: PTH123, SIM115 - it stays open to the end
        elif stream is getattr(sys, f"__{name}__") and not stream.isatty():
            raw = _Redirected(stream.fileno(), "w", closefd=False)
            at_once = stream.line_buffering or stream.write_through
            stream = io.TextIOWrapper(io.BufferedWriter(raw), line_buffering=at_once)
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="backslashreplace")
        setattr(sys, name, stream)
    return is_read


def discard_the_rest() -> None:
    """After a pipe has closed, or Python complains again as it exits."""
    nowhere = os.open(os.devnull, os.O_WRONLY)
    for stream in (sys.stdout, sys.stderr):
        os.dup2(nowhere, stream.fileno())
