"""Finding exported records however they arrive: zipped, unpacked, renamed, or in a folder among other files."""

import glob
import gzip
import io
import os
import zipfile
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, ExitStack, contextmanager
from functools import partial
from pathlib import Path, PurePosixPath
from typing import IO, NamedTuple, TypeAlias, cast

from game.records.record_format import NAME
from game.records.watching import Watch, unwatched
from game.tables.faults import FileError, file_error

SUFFIX = ".feltwork"
SUFFIXES = (SUFFIX, ".zip", ".gz", ".jsonl")
"""What a record's name usually ends in. Its contents decide."""
MOST_FILES = 5000
"""In a folder or a zip file."""
MOST_ZIPPED_BYTES = 2**30
"""All the records in a zip file, once it is unzipped."""
MOST_INNER_ZIP_BYTES = 64 * 2**20
DAMAGE = (EOFError, zlib.error, gzip.BadGzipFile, zipfile.BadZipFile, NotImplementedError)
_FOLDER_DEPTH, _ZIP_DEPTH, _GZIP_DEPTH = 3, 2, 2
_UNZIPPING = (*DAMAGE, OSError, ValueError)

Opener: TypeAlias = Callable[[], AbstractContextManager[IO[bytes]]]


class RecordSource(NamedTuple):
    """A file that should be one record, or a zip file of them."""

    name: str
    size: int
    open: Opener

    @classmethod
    def of(cls, path: Path) -> "RecordSource":
        """Raises FileError."""
        try:
            return cls(path.name, path.stat().st_size, lambda: path.open("rb"))
        except (OSError, ValueError) as error:
            raise file_error(str(path), f"it cannot be read ({getattr(error, 'strerror', error)})") from None


Found: TypeAlias = RecordSource | FileError


def find_records(path: Path, watch: Watch = unwatched) -> list[Found]:
    """The records at a path, and the faults met on the way. It is empty only for what a Mac leaves about."""
    if path.name.startswith("._") or path.name in ("__MACOSX", ".DS_Store"):
        return []
    if os.path.isdir(path):  # noqa: PTH112 - never raises
        return list(_in_folder(path, watch)) or [file_error(str(path), "this folder has no records from Feltwork")]
    try:
        source = RecordSource.of(path)
    except FileError as error:
        return [error]
    if _kind(source.open) != "zip":
        return [source]
    return list(_in_zip(source, 1, watch)) or [file_error(source.name, "this zip file has no records from Feltwork")]


def holds_records(path: Path) -> bool:
    """Whether a path is one to look for records in, and not some other kind of file."""
    if path.suffix.lower() in (SUFFIX, ".zip") or os.path.isdir(path):  # noqa: PTH112 - never raises
        return True
    return _kind(lambda: path.open("rb")) == "record"


def expanded(path: Path) -> list[Path]:
    """What a pattern such as *.feltwork stands for, as Windows leaves that to the program. Raises FileError."""
    if os.path.lexists(path) or not {"*", "?"} & set(str(path)):
        return [path]
    found = sorted(glob.glob(str(path).replace("[", "[[]")))  # noqa: PTH207 - the whole path is the pattern
    if not found:
        raise file_error(str(path), "no file matches it")
    return list(map(Path, found))


@contextmanager
def without_gzip(file: IO[bytes]) -> Iterator[IO[bytes]]:
    """A record's lines, whether it is in gzip as exported, unpacked, or packed once more."""
    with ExitStack() as stack:
        for _ in range(_GZIP_DEPTH):
            is_gzip = file.read(2) == b"\x1f\x8b"
            file.seek(0)
            if not is_gzip:
                break
            file = cast(IO[bytes], stack.enter_context(gzip.GzipFile(fileobj=file, mode="rb")))
        yield file


def _kind(opener: Opener) -> str:
    """By its first bytes: "record", "zip", or "" for anything else."""
    try:
        with opener() as file, without_gzip(file) as inner:
            head = inner.read(200)
            if inner is file and head.startswith((b"PK\x03\x04", b"PK\x05\x06")):
                return "zip"
    except _UNZIPPING:
        return ""
    return "record" if head.lstrip(b"\xef\xbb\xbf").startswith(b"{") and f'"{NAME}"'.encode() in head else ""


def _within(source: RecordSource, kind: str, depth: int, watch: Watch) -> Iterator[Found]:
    """The records in a file that was not asked for by name. One that has nothing to do with them is passed over."""
    watch(0)
    name = source.name.lower()
    if kind != "zip":
        yield from [source] if kind or name.endswith(SUFFIX) else []
    elif depth < _ZIP_DEPTH and name.endswith((".zip", SUFFIX)):
        yield from _in_zip(source, depth + 1, watch)


def _in_folder(folder: Path, watch: Watch) -> Iterator[Found]:
    waiting, seen = [(folder, 1)], 0
    for inner, depth in waiting:
        try:
            paths = sorted(path for path in inner.iterdir() if not _is_clutter(path.name))
            waiting += [(path, depth + 1) for path in paths if depth < _FOLDER_DEPTH and path.is_dir()]
            files = [path for path in paths if path.is_file()]
        except OSError as error:
            yield file_error(str(inner), f"it cannot be read ({error.strerror})")
            continue
        for path in files:
            if (seen := seen + 1) > MOST_FILES:
                yield file_error(str(folder), f"only its first {MOST_FILES:,} files were looked at")
                return
            try:
                source = RecordSource.of(path)._replace(name=str(path.relative_to(folder)))
                yield from _within(source, _kind(source.open), 0, watch)
            except FileError as error:
                yield error


def _in_zip(source: RecordSource, depth: int, watch: Watch) -> Iterator[Found]:
    """Nothing is written to the disk, so a name in it never becomes a path."""
    if depth > 1 and source.size > MOST_INNER_ZIP_BYTES:
        yield file_error(source.name, "this zip file is too large to read inside another; unzip the outer one first")
        return
    try:
        with _opened_zip(source, depth) as archive:
            members = [each for each in archive.infolist() if not _is_clutter(each.filename)]
            if len(members) > MOST_FILES or sum(each.file_size for each in members) > MOST_ZIPPED_BYTES:
                limit = f"{MOST_FILES:,} files or {MOST_ZIPPED_BYTES // 2**30} GB"
                yield file_error(source.name, f"this zip file is over the limit of {limit}")
                return
            for each in members:
                if why := _why_closed(each):
                    if each.filename.lower().endswith(SUFFIXES):
                        yield file_error(f"{each.filename} in {source.name}", f"{why}; unzip it first")
                    continue
                kind = _kind(partial(archive.open, each))
                member = RecordSource(each.filename, each.file_size, partial(_opened_member, source, depth, each))
                for found in _within(member, kind, depth, watch):
                    yield (
                        found._replace(name=f"{found.name} in {source.name}")
                        if isinstance(found, RecordSource)
                        else found
                    )
    except _UNZIPPING:
        yield file_error(source.name, "this zip file is damaged or incomplete; ask for it again")


def _why_closed(member: zipfile.ZipInfo) -> str:
    """The other ways of packing cannot be unpacked a little at a time, which the size limits need."""
    if member.flag_bits & 1:
        return "it has a password"
    is_usual = member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
    return "" if is_usual else "it uses an unusual kind of compression"


@contextmanager
def _opened_zip(source: RecordSource, depth: int) -> Iterator[zipfile.ZipFile]:
    with source.open() as file, zipfile.ZipFile(io.BytesIO(file.read(source.size)) if depth > 1 else file) as archive:
        yield archive


@contextmanager
def _opened_member(source: RecordSource, depth: int, member: zipfile.ZipInfo) -> Iterator[IO[bytes]]:
    with _opened_zip(source, depth) as archive, archive.open(member) as file:
        yield file


def _is_clutter(name: str) -> bool:
    """Hidden files, and what a Mac adds to a zip file or a memory stick."""
    parts = PurePosixPath(name.replace("\\", "/")).parts
    return any(part == "__MACOSX" or (part.startswith(".") and part != "..") for part in parts)
