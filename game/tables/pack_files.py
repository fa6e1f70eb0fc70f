"""Class packs: one file with a class's names, tables, paytables, felts and exams."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from game.rules.paytables import Paytable
from game.rules.table import Table
from game.rules.words import date_text
from game.tables import values
from game.tables.documents import document_from
from game.tables.faults import FileError, file_error
from game.tables.fields import Fields
from game.tables.layout_files import Layout, layout_data, read_layout
from game.tables.nodes import Document, Keyed, Node, value_at
from game.tables.table_files import read_table, table_data
from game.tables.text_files import read_text
from game.tables.yaml_writing import to_yaml

PACK_SUFFIX = ".feltpack"
PACK_FORMAT = 1
MOST_NAMES, MOST_CLASS_NAME, MOST_VERSION = 500, 60, 999_999

_FIRST_LINE = "# A Feltwork class pack. To open it, drop it on Feltwork's window. Do not edit it.\n"
_KEYS = ("class_pack", "name", "id", "version", "made", "names", "felts", "tables", "exams", "check")
_FORMAT_LINE = re.compile(r"^class_pack: *(\d{1,9}) *$", re.MULTILINE)
_CHECK_LINE = re.compile(r"^check: *'?([0-9a-f]{16})'?\s*\Z", re.MULTILINE)
_ASK_AGAIN = "ask your trainer to send it again"


class Person(NamedTuple):
    id: str
    """Their id in the trainer's records."""
    name: str


class PackHeading(NamedTuple):
    id: str
    """The class's, which every version of its pack has."""
    name: str
    version: int
    made: datetime

    @property
    def age(self) -> tuple[int, datetime]:
        """The newer of two packs has the greater."""
        return self.version, self.made

    @property
    def edition(self) -> str:
        return f"version {self.version}, made {date_text(self.made.astimezone())}"


@dataclass(frozen=True)
class Pack:
    heading: PackHeading
    people: tuple[Person, ...]
    felts: tuple[Layout, ...]
    tables: tuple[Table, ...]
    """Each holds its own paytables. The first of each game is the one to use."""
    exam_nodes: tuple[Node, ...] = field(repr=False)
    path: Path
    text: str = field(repr=False)

    def exam_documents(self) -> Iterator[Document]:
        return (Document(self.path.name, node, []) for node in self.exam_nodes)

    @property
    def room_tables(self) -> dict[str, Table]:
        """The table to use for each game."""
        return {table.game.id: table for table in reversed(self.tables)}


def is_pack(path: Path) -> bool:
    """By its name, or by its first lines where a mail program has renamed it."""
    if path.suffix.lower() == PACK_SUFFIX:
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return b"\nclass_pack:" in b"\n" + file.read(200)
    except (OSError, ValueError):
        return False


def read_pack(path: Path, approved: Sequence[Paytable], shipped: Mapping[str, Layout]) -> Pack:
    """All but what is inside its exams. Raises FileError."""
    text = read_text(path)
    _check_whole(text, path.name)
    document = document_from(text, path.name)
    top = Fields(document, document.root, "a class pack", _KEYS)
    heading = read_heading(top)
    people = _people(top)
    felts = _felts(top, shipped)
    tables = [read_table(document, approved, node) for node in top.items("tables")]
    for node in top.items("exams"):
        if not isinstance(value_at(node, "table"), Keyed):
            document.fault(node.line, "an exam in a class pack must have its table written out")
    document.check()
    return Pack(heading, people, felts, tuple(filter(None, tables)), tuple(top.items("exams")), path, text)


def read_heading(top: Fields) -> PackHeading:
    """Raises FileError."""
    name = top.title("name", MOST_CLASS_NAME)
    if not name:
        top.fault("name", "the class needs a name")
    class_id, version = top.need("id", _class_id), top.need("version", values.between(0, MOST_VERSION))
    made = top.need("made", _moment)
    top.document.check()
    assert class_id is not None
    assert version is not None
    assert made is not None
    return PackHeading(class_id, name, version, made)


def heading_data(heading: PackHeading) -> dict[str, Any]:
    made = heading.made.astimezone(UTC).strftime("%Y-%m-%d %H:%M:%S UTC")
    return {"name": heading.name, "id": heading.id, "version": heading.version, "made": made}


def contents_data(
    people: Sequence[Person], felts: Sequence[Layout], tables: Sequence[Table], exams: Sequence[Mapping[str, Any]]
) -> dict[str, Any]:
    return {
        "names": [person._asdict() for person in people],
        "felts": list(map(layout_data, felts)),
        "tables": list(map(table_data, tables)),
        "exams": list(exams),
    }


def pack_text(heading: PackHeading, contents: str) -> str:
    text = _FIRST_LINE + to_yaml({"class_pack": PACK_FORMAT, **heading_data(heading)}) + contents
    return f"{text}check: {digest(text)}\n"


def digest(text: str) -> str:
    """It tells damage, not forgery. Blank lines and spaces at line ends, which mail programs add, do not count."""
    rows = filter(None, map(str.rstrip, text.split("\n")))
    return hashlib.sha256("\n".join(rows).encode()).hexdigest()[:16]


def _class_id(text: str) -> str:
    """A class's id names its file, so nothing else may pass."""
    if not re.fullmatch(r"[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}", text):
        raise ValueError(f"'{text}' is not an id that Feltwork makes")
    return text


def _check_whole(text: str, file: str) -> None:
    stated, check = _FORMAT_LINE.search(text), _CHECK_LINE.search(text)
    if not text.strip():
        message = f"the file is empty; {_ASK_AGAIN}"
    elif stated is None:
        message = f"this is not a class pack; {_ASK_AGAIN}"
    elif int(stated[1]) > PACK_FORMAT:
        message = "this class pack was made by a newer Feltwork; update Feltwork to open it"
    elif "\ncheck:" not in text:
        message = f"the end of this class pack is missing; {_ASK_AGAIN}"
    elif check is None or check[1] != digest(text[: check.start()]):
        message = f"this class pack was changed or damaged after it was made; {_ASK_AGAIN}"
    else:
        return
    raise file_error(file, message)


def _moment(text: str) -> datetime:
    if not re.fullmatch(r"(?:19[7-9]\d|2\d{3})-\d\d-\d\d \d\d:\d\d:\d\d UTC", text, re.ASCII):
        raise ValueError(f"'{text}' is not a date and time")
    return datetime.fromisoformat(text.removesuffix(" UTC")).replace(tzinfo=UTC)


def _people(top: Fields) -> tuple[Person, ...]:
    nodes, people = top.items("names"), dict[str, Person]()
    if len(nodes) > MOST_NAMES:
        top.fault("names", f"a class has at most {MOST_NAMES} names, not {len(nodes):,}")
    for node in nodes[:MOST_NAMES]:
        fields = Fields(top.document, node, "a name", Person._fields)
        person = Person(fields.title("id", 64), fields.title("name", 80))
        if not person.id:
            fields.fault("id", "a person needs an id")
        if not any(letter.isprintable() and letter != " " for letter in person.name):
            fields.fault("name", "a person needs a name")
        if person.id and person.id in people:
            fields.fault("id", f"{person.name} has the same id as {people[person.id].name}")
        people[person.id] = person
    return tuple(people.values())


def _felts(top: Fields, shipped: Mapping[str, Layout]) -> tuple[Layout, ...]:
    felts = []
    for node in top.items("felts"):
        try:
            felts.append(read_layout(Document(top.document.file, node, []), shipped))
        except FileError as error:
            top.document.faults += error.faults
    return tuple(felts)
