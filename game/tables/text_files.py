"""Reading text however it was saved, and writing it so that nothing is ever half written."""

import codecs
import os
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from game.rules.errors import FeltworkError
from game.tables.faults import file_error

MOST_BYTES = 32 * 1024 * 1024

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d")
_MOST_STRAY_BYTES = 100
_ANOTHER_SCRIPT = re.compile(rb"([\xa1-\xff])(?!\1)[\xa1-\xff]{3}|(?:[\x82\x83][\x40-\xfc]){2}")
"""Western words do not have four accented letters in a row, as Cyrillic and Chinese code pages do, nor kana."""
_NOT_PLAIN_TEXT = {
    b"{\\rtf": "a rich text document",
    b"PK\x03\x04": "a word processor's document, a spreadsheet or a zip file",
    b"\xd0\xcf\x11\xe0": "a Word or Excel document",
    b"%pdf-": "a PDF",
    b"<!doctype html": "a web page",
    b"<html": "a web page",
    b"<?xml": "an XML document",
}
"""By how the file begins."""
_HOW_TO_SAVE = "save it as plain text in UTF-8 (in TextEdit, first choose Format, Make Plain Text)"


class Decoded(NamedTuple):
    text: str
    is_guessed: bool
    """Whether some of it was not Unicode, and was taken for Windows-1252."""


class _OtherCodePageError(Exception):
    pass


def read_text(path: Path) -> str:
    """A file's text, with plain line ends. Raises FileError."""
    return read_decoded(path).text


def read_decoded(path: Path) -> Decoded:
    """Raises FileError."""
    data = _read_bytes(path)
    for start, kind in _NOT_PLAIN_TEXT.items():
        if data[:100].removeprefix(codecs.BOM_UTF8).lstrip().lower().startswith(start.lower()):
            raise file_error(path.name, f"this is not a text file but {kind}; {_HOW_TO_SAVE}")
    try:
        text, is_guessed = _decode(data)
    except _OtherCodePageError:
        message = "its text encoding cannot be identified; save it as UTF-8"
        raise file_error(path.name, message) from None
    except UnicodeError:
        text = "\0"
    if "\0" in text:
        raise file_error(path.name, "this is not a text file; save it as plain text in UTF-8")
    return Decoded(text.replace("\r\n", "\n").replace("\r", "\n").replace("\n\ufeff", "\n").rstrip("\x1a"), is_guessed)


def _read_bytes(path: Path) -> bytes:
    try:
        if path.is_dir():
            raise file_error(str(path), "this is a folder, not a file")
        with path.open("rb") as file:
            data = file.read(MOST_BYTES + 1)
    except FileNotFoundError:
        raise file_error(str(path), "there is no such file") from None
    except (OSError, ValueError) as error:
        raise file_error(str(path), f"it cannot be read ({error})") from None
    if len(data) > MOST_BYTES:
        raise file_error(path.name, f"it is over the limit of {MOST_BYTES // 2**20} MB; split it")
    return data


def _decode(data: bytes) -> Decoded:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return Decoded(data.decode(encoding).lstrip("\ufeff"), False)
    head = data[:200]
    if b"\0" in head:
        return Decoded(data.decode("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"), False)
    try:
        return Decoded(data.decode("utf-8"), False)
    except UnicodeDecodeError:
        pass
    try:
        return Decoded(_decode_from_windows(data), True)
    except UnicodeDecodeError:  # It has one of the five bytes that Windows-1252 leaves unused.
        if b"\0" in data:
            raise
        raise _OtherCodePageError from None


def _decode_from_windows(data: bytes) -> str:
    """Windows-1252, or UTF-8 into which a little of it has been pasted."""
    sound = data.decode("utf-8", "ignore")
    stray_bytes = len(data) - len(sound.encode())
    if len(sound) - len(sound.encode("ascii", "ignore")) >= stray_bytes and stray_bytes <= _MOST_STRAY_BYTES:
        marked = data.decode("utf-8", "surrogateescape")
        return re.sub("[\udc80-\udcff]", lambda stray: bytes([ord(stray[0]) & 0xFF]).decode("cp1252"), marked)
    if _ANOTHER_SCRIPT.search(data):
        raise _OtherCodePageError
    return data.decode("cp1252")


def write_text(path: Path, text: str) -> None:
    write_bytes(path, text.encode("utf-8"))


def write_bytes(path: Path, data: bytes) -> None:
    """Replace a file whole or not at all. Raises FeltworkError."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.draft")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            with draft.open("wb") as file:
                file.write(data)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise FeltworkError(f"{path} could not be saved: {error.strerror or error}") from None


def new_path(folder: Path, title: str, suffix: str) -> Path:
    """A file in `folder` that does not exist yet, named after any text. The text never becomes a path."""
    words = "".join(c if c.isalnum() or unicodedata.category(c)[0] == "M" else " " for c in title.lower()).split()
    stem = "-".join(words)[:50].strip("-") or "untitled"
    if _WINDOWS_DEVICES.fullmatch(stem):
        stem += "-file"
    path, copies = folder / f"{stem}{suffix}", 1
    while path.exists():
        copies += 1
        path = folder / f"{stem}-{copies}{suffix}"
    return path
