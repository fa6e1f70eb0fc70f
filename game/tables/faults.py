"""What is wrong with a file, and where."""

import difflib
import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from game.rules.errors import FeltworkError

MOST_FAULTS_SHOWN = 50
_LONGEST_MESSAGE = 800
UNSEEN = "\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff"
DASHES = "\u2010-\u2015\u2212\uff0d"
"""Character classes, without their brackets: marks that take no room, and what is typed for a hyphen."""


class FileFault(NamedTuple):
    line: int
    """From 1, or 0 for the file as a whole."""
    message: str


class FileError(FeltworkError):
    """A file, or one document in it, cannot be used. The message has every fault, one to a line."""

    def __init__(self, file: str, faults: Iterable[FileFault]) -> None:
        self.file = file
        self.faults = sorted(set(faults))
        lines = [f"{file}{f', line {line}' if line else ''}: {_fit(message)}" for line, message in self.faults]
        if len(lines) > MOST_FAULTS_SHOWN:
            lines[MOST_FAULTS_SHOWN:] = [f"{file}: and {len(lines) - MOST_FAULTS_SHOWN} more problems"]
        self.lines = lines
        super().__init__("\n".join(lines))


def file_error(file: str, message: str, line: int = 0) -> FileError:
    """With just one fault."""
    return FileError(file, [FileFault(line, message)])


def _fit(message: str) -> str:
    """A message may quote the file, which could flood a screen or steer a terminal."""
    if len(message) > _LONGEST_MESSAGE:
        message = f"{message[:100]} ... {message[-400:]}"
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff]", "?", message)


@lru_cache(maxsize=2048)
def plain(name: str) -> str:
    """A name as it is compared: in any letter case, with spaces or underscores for hyphens."""
    name = re.sub(f"[{UNSEEN}]", "", unicodedata.normalize("NFKC", name))
    return re.sub(rf"[\s_,{DASHES}-]+", "-", name.strip().casefold())


def suggestion(word: str, known: Iterable[str]) -> str:
    """What to write in place of a name that is not known."""
    names = {plain(name): name for name in known}
    if close := difflib.get_close_matches(plain(word[:80]), names, n=1, cutoff=0.7):
        return f"did you mean {names[close[0]]}?"
    return f"choose from {', '.join(names.values())}" if names else "there are none to choose from"
