"""The tables, paytables and felts that are on hand: the shipped ones, the user's, and those of class packs."""

import os
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from functools import cache, cached_property
from itertools import chain, count
from pathlib import Path
from typing import NamedTuple, TypeVar

from game import folders
from game.rules.errors import FeltworkError
from game.rules.games import GAMES
from game.rules.paytables import Paytable
from game.rules.table import Table
from game.tables.documents import DocumentText, document_from, only_document, read_documents, read_parts
from game.tables.faults import FileError, plain, suggestion
from game.tables.fields import Fields
from game.tables.file_names import LIBRARY_FOLDERS, passed_over, stem_of, yaml_files
from game.tables.layout_files import Layout, read_layout
from game.tables.nodes import Document, Text
from game.tables.pack_files import PACK_SUFFIX, Pack, read_pack
from game.tables.paytable_files import read_paytable
from game.tables.table_files import clash, read_table

T = TypeVar("T")

TABLES_FOLDER, PAYTABLES_FOLDER, LAYOUTS_FOLDER, CLASSES_FOLDER = LIBRARY_FOLDERS
ROUNDS_FOLDER, EXAMS_FOLDER = "rounds", "exams"
_ID_LINE = re.compile(r"^id: (.+)$", re.MULTILINE)


class TableEntry(NamedTuple):
    key: str
    """What the command line and the settings call it: its file's name, or its own where the file holds several."""
    table: Table
    path: Path
    shipped: bool
    class_name: str = ""
    """Of the class pack that it is in, if it is in one."""

    @property
    def is_own(self) -> bool:
        return not (self.shipped or self.class_name)


@cache
def approved_paytables() -> tuple[Paytable, ...]:
    return tuple(map(_approved_paytable, _approved_parts()))


@cache
def _approved_parts() -> dict[DocumentText, str]:
    """The text of each approved paytable, with its id."""
    parts = (part for path in yaml_files(folders.CONFIG / PAYTABLES_FOLDER) for part in read_parts(path))
    return {part: _ID_LINE.findall(part.text)[0] for part in parts}


@cache
def _approved_paytable(part: DocumentText) -> Paytable:
    document = part.parse()
    return _checked(document, read_paytable(document, approved=True))


@cache
def _shipped_tables() -> tuple[TableEntry, ...]:
    entries = (TableEntry(path.stem, _shipped_table(path), path, True) for path in _shipped_table_files())
    return tuple(sorted(entries, key=lambda entry: list(GAMES).index(entry.table.game.id)))


@cache
def _shipped_table_files() -> list[Path]:
    return list(yaml_files(folders.CONFIG / TABLES_FOLDER))


@cache
def _shipped_table(path: Path) -> Table:
    """Only the paytables that it could name are read."""
    (own,) = read_parts(path)
    defaults = [name for game in GAMES.values() for name in game.default_paytables.values()]
    paytables = [
        _approved_paytable(part) for part, name in _approved_parts().items() if name in own.text or name in defaults
    ]
    document = own.parse()
    return _checked(document, read_table(document, paytables))


@cache
def shipped_layouts() -> dict[str, Layout]:
    """Each game's own felt, by the game's id."""
    layouts = (read_layout(only_document(path, "layout"), {}) for path in yaml_files(folders.LAYOUTS))
    return {layout.name: layout for layout in layouts}


def own_paytable(document: Document, others: Iterable[Paytable]) -> Paytable:
    """A card room's paytable, whose id none of `others` has. Raises FileError."""
    paytable = read_paytable(document)
    if paytable and document.root and (refusal := clash(paytable, others)):
        document.fault(document.root.line, refusal)
    return _checked(document, paytable)


def own_layout(document: Document, others: Iterable[Layout]) -> Layout:
    """A card room's felt, whose name none of `others` has. Raises FileError."""
    layout = read_layout(document, shipped_layouts())
    if document.root and any(plain(layout.name) == plain(other.name) for other in others):
        document.fault(document.root.line, f"another felt is named {layout.name}; give this one its own name")
    return _checked(document, layout)


def _checked(document: Document, value: T | None) -> T:
    document.check()
    assert value is not None
    return value


class Library:
    """Files are read when first needed. A bad one is noted in `problems` and hides nothing else."""

    def __init__(self, home: Path | None = None) -> None:
        self.home = home or folders.user_folder()
        self._problems: dict[Path, list[FileError]] = {}
        self._doubts: dict[Path, list[str]] = {}
        self.class_problems: list[FileError] = []
        """What was wrong with the trainer's classes when they were last read."""
        self._named: dict[tuple[str, Path | None], Table] = {}

    def reload(self) -> None:
        """Forget what was read from the user's folder."""
        for name in ("paytables", "tables", "layouts", "packs"):
            self.__dict__.pop(name, None)
        self._problems.clear()
        self._doubts.clear()
        self._named.clear()

    @property
    def problems(self) -> list[FileError]:
        """What is wrong with the user's paytables, tables, felts and class packs."""
        _ = self.paytables, self.tables, self.layouts
        return [error for errors in self._problems.values() for error in errors] + self.class_problems

    @property
    def notes(self) -> list[str]:
        """What in the user's files may have been read otherwise than it was meant, and what was not read at all."""
        _ = self.problems
        own = (TABLES_FOLDER, PAYTABLES_FOLDER, LAYOUTS_FOLDER, ROUNDS_FOLDER, EXAMS_FOLDER)
        return [*chain(*self._doubts.values(), *(passed_over(self.home / folder) for folder in own))]

    @cached_property
    def paytables(self) -> list[Paytable]:
        known = list(approved_paytables())
        for _, paytable in self.own_files(PAYTABLES_FOLDER, lambda document: own_paytable(document, known)):
            known.append(paytable)
        return known

    def paytables_of(self, game: str) -> list[Paytable]:
        return [paytable for paytable in self.paytables if game in paytable.games]

    @cached_property
    def tables(self) -> list[TableEntry]:
        entries, own = list(_shipped_tables()), list(self.own_files(TABLES_FOLDER, self.read_table))
        sound = Counter(path for path, _ in own)
        alone = {path for path in sound if sound[path] + len(self._problems[path]) == 1}
        taken, file_names = {plain(entry.key) for entry in entries}, {plain(stem_of(path)) for path in alone}
        for path, table in own:
            name = stem_of(path) if path in alone else plain(table.name)
            keys = (f"{name}-{copy}" if copy > 1 else name for copy in count(1))
            barred = taken if path in alone else taken | file_names
            entries.append(TableEntry(next(key for key in keys if plain(key) not in barred), table, path, False))
            taken.add(plain(entries[-1].key))
        for pack in self.packs:
            for table in pack.tables:
                if all(table != entry.table for entry in entries):
                    key = f"{plain(table.name)}-{pack.heading.id[:4]}"
                    key += f"-{table.game.id}" if plain(key) in taken else ""
                    entries.append(TableEntry(key, table, pack.path, False, pack.heading.name))
                    taken.add(plain(key))
        return entries

    @cached_property
    def packs(self) -> list[Pack]:
        """Those that were opened on this computer, newest first. Each is kept whole, apart from the user's files."""
        packs = []
        for path in sorted((self.home / CLASSES_FOLDER).glob(f"[!.]*{PACK_SUFFIX}")):
            try:
                packs.append(read_pack(path, approved_paytables(), shipped_layouts()))
            except FileError as error:
                self._problems[path] = [error]
        return sorted(packs, key=lambda pack: pack.heading.made, reverse=True)

    def entry_of(self, table: Table) -> TableEntry | None:
        return next((entry for entry in self.tables if entry.table == table), None)

    def tables_of(self, game: str) -> list[TableEntry]:
        return [entry for entry in self.tables if entry.table.game.id == game]

    def table(self, name: str, folder: Path | None = None) -> Table:
        """A shipped table, a user's own, or the one in a file. Raises FeltworkError."""
        if (name, folder) not in self._named:
            self._named[name, folder] = self._find_table(name, folder)
        return self._named[name, folder]

    def table_in(self, fields: Fields) -> Table | None:
        """The `table` of a round or an exam: a name, a path, or a table written out in place."""
        node, document = fields.node("table"), fields.document
        if node is None:
            return None
        if not isinstance(node, Text):
            return read_table(document, self.paytables, node)
        try:
            return fields.get("table", lambda name: self.table(name, document.folder))
        except FeltworkError as error:
            fields.fault("table", str(error))
            return None

    def read_table(self, document: Document) -> Table:
        """Raises FileError."""
        return _checked(document, read_table(document, self.paytables))

    def parse_table(self, text: str) -> Table:
        return self.read_table(document_from(text, "table"))

    @cached_property
    def layouts(self) -> list[Layout]:
        layouts = list(shipped_layouts().values())
        for _, layout in self.own_files(LAYOUTS_FOLDER, lambda document: own_layout(document, layouts)):
            layouts.append(layout)
        return layouts

    def layout(self, table: Table) -> Layout:
        """The felt that a table names, or where this computer lacks it, the game's own."""
        if table.layout:
            came_with_it = [felt for pack in self.packs if table in pack.tables for felt in pack.felts]
            for layout in (*came_with_it, *self.layouts, *(felt for pack in self.packs for felt in pack.felts)):
                if layout.game == table.game.id and plain(layout.name) == plain(table.layout):
                    return layout
        return shipped_layouts()[table.game.id]

    def lacks_felt(self, table: Table) -> bool:
        """Whether the table names a felt that is not on hand."""
        return bool(table.layout) and plain(self.layout(table).name) != plain(table.layout)

    def own_files(self, folder: str, read: Callable[[Document], T]) -> Iterator[tuple[Path, T]]:
        """All that can be read in one of the user's folders. What cannot goes to `problems`."""
        for path in yaml_files(self.home / folder):
            errors = self._problems[path] = []
            doubts = self._doubts[path] = []
            try:
                documents = read_documents(path)
            except FileError as error:
                errors.append(error)
                continue
            for document in documents:
                try:
                    yield path, read(document)
                    doubts += document.notes
                except FileError as error:
                    errors.append(error)

    def _find_table(self, name: str, folder: Path | None) -> Table:
        for path in _shipped_table_files():
            if plain(name) == plain(path.stem):
                return _shipped_table(path)
        for entry in self.tables:
            if plain(name) == plain(entry.key):
                return entry.table
        for path in ([folder / name] if folder else []) + [Path(name)]:
            if os.path.isfile(path):  # noqa: PTH113 - Path.is_file raises on a name that is too long
                return self.read_table(only_document(path, "table"))
        for entry in sorted(self.tables, key=lambda entry: not entry.shipped):
            if plain(name) == plain(entry.table.name):
                return entry.table
        for path, errors in self._problems.items():
            if errors and path.parent.name == TABLES_FOLDER and plain(stem_of(path)) == plain(name):
                raise errors[0]
        if keys := [entry.key for entry in self.tables if plain(stem_of(entry.path)) == plain(name)]:
            raise FeltworkError(f"{name} holds several tables; choose from {', '.join(keys)}")
        raise FeltworkError(f"there is no table or file named {name}; {suggestion(name, [e.key for e in self.tables])}")
