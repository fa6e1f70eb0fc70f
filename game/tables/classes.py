"""A trainer's classes: who is in each, what its pack holds, and making that pack."""

import uuid
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.tables.documents import only_document
from game.tables.exam_files import Exam, exam_data
from game.tables.faults import FileError, plain
from game.tables.fields import FORMAT, Fields
from game.tables.file_names import yaml_files
from game.tables.library import CLASSES_FOLDER, Library, shipped_layouts
from game.tables.pack_files import (
    MOST_NAMES,
    PACK_SUFFIX,
    PackHeading,
    Person,
    contents_data,
    digest,
    heading_data,
    pack_text,
    read_heading,
)
from game.tables.text_files import new_path, write_text
from game.tables.yaml_writing import to_yaml

PACKS_FOLDER = "class packs"
"""Where the packs to send are written."""

_LISTS = ("trainees", "tables", "exams", "left_out")
_KEYS = ("name", "id", "version", "made", "contents", *_LISTS)


@dataclass(frozen=True)
class TrainersClass:
    heading: PackHeading
    """That of its last pack. Before the first, the version is 0."""
    trainees: tuple[str, ...] = ()
    """Their ids. The names are the records'."""
    tables: tuple[str, ...] = ()
    """The keys of those in its last pack."""
    exams: tuple[str, ...] = ()
    """The ids of those in its last pack."""
    left_out: tuple[str, ...] = ()
    """The keys and ids of the trainer's own tables and exams, and of the trainees, that were not wanted in it."""
    contents: str = ""
    """A digest of its last pack."""

    @property
    def id(self) -> str:
        return self.heading.id

    @property
    def name(self) -> str:
        return self.heading.name

    def renamed(self, name: str) -> "TrainersClass":
        return replace(self, heading=self.heading._replace(name=name))


def new_class(name: str) -> TrainersClass:
    return TrainersClass(PackHeading(str(uuid.uuid4()), name, 0, _now()))


def trainers_classes(library: Library) -> list[TrainersClass]:
    """Those that are kept on this computer, the latest first."""
    classes, library.class_problems = [], []
    for path in yaml_files(library.home / CLASSES_FOLDER):
        try:
            classes.append(_read_class(path))
        except FileError as error:
            library.class_problems.append(error)
    return sorted(classes, key=lambda each: each.heading.made, reverse=True)


def save_class(library: Library, taught: TrainersClass) -> None:
    """Raises FeltworkError."""
    if len(taught.trainees) > MOST_NAMES:
        raise FeltworkError(f"A class has at most {MOST_NAMES} names, and this one would have {len(taught.trainees)}.")
    lists = {key: list(getattr(taught, key)) for key in _LISTS}
    data = {"format": FORMAT, **heading_data(taught.heading), "contents": taught.contents or "none", **lists}
    write_text(_path(library, taught), to_yaml(data))


def delete_class(library: Library, taught: TrainersClass) -> None:
    """Raises FeltworkError."""
    try:
        _path(library, taught).unlink(missing_ok=True)
    except OSError as error:
        raise FeltworkError(f"{taught.name} could not be deleted: {error.strerror}.") from None


def with_tables_of(exams: Iterable[Exam], tables: Sequence[Table]) -> list[Table]:
    """A trainee must be able to practice at the table of each exam."""
    every = list(tables)
    for exam in exams:
        if not any(are_namesakes(exam.table, table) for table in every):
            every.append(exam.table)
    return every


def are_namesakes(one: Table, other: Table) -> bool:
    return one.game is other.game and plain(one.name) == plain(other.name)


def make_pack(
    library: Library, taught: TrainersClass, people: Sequence[Person], tables: Sequence[Table], exams: Sequence[Exam]
) -> tuple[TrainersClass, Path]:
    """Save the class and write its pack, whose version rises only if something in it has changed.

    Raises FeltworkError.
    """
    tables = with_tables_of(exams, tables)
    used = dict.fromkeys(library.layout(table) for table in (*tables, *(exam.table for exam in exams)))
    felts = [felt for felt in used if felt not in shipped_layouts().values()]
    contents = to_yaml(contents_data(people, felts, tables, list(map(exam_data, exams))))
    opened = [pack.heading.version for pack in library.packs if pack.heading.id == taught.id]
    last, holds = max([taught.heading.version, *opened]), digest(f"{taught.name}\n{contents}")
    if (holds, last) != (taught.contents, taught.heading.version):
        taught = replace(taught, heading=taught.heading._replace(version=last + 1, made=_now()), contents=holds)
    save_class(library, taught)
    text = pack_text(taught.heading, contents)
    folder = library.home / PACKS_FOLDER
    path = next((each for each in folder.glob(f"*{PACK_SUFFIX}") if _holds(each, text)), None)
    if path is None:
        path = new_path(folder, f"{taught.name[:40]} v{taught.heading.version}", PACK_SUFFIX)
        write_text(path, text)
    return taught, path


def _path(library: Library, taught: TrainersClass) -> Path:
    return library.home / CLASSES_FOLDER / f"{taught.id}.yaml"


def _holds(path: Path, text: str) -> bool:
    try:
        return path.read_bytes() == text.encode()
    except OSError:
        return False


def _read_class(path: Path) -> TrainersClass:
    top = Fields.of(only_document(path, "class"), "a class", _KEYS)
    trainees, tables, exams, left_out = (tuple(top.each(key, str)) for key in _LISTS)
    contents = top.get_or("contents", str, "")
    return TrainersClass(read_heading(top), trainees, tables, exams, left_out, contents)


def _now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)
