"""Bringing a file's tables, paytables, felts, rounds and exams into the user's folder."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from game.rules.errors import FeltworkError
from game.rules.paytables import Paytable
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.rules.words import counted
from game.tables.corrections import FileCorrection, correction_by, is_copy, paytables_with
from game.tables.differences import FileContent
from game.tables.documents import DocumentText, read_parts
from game.tables.exam_files import Exam, exam_text, exams_on_hand, read_exam
from game.tables.faults import FileError, file_error, plain
from game.tables.file_kinds import FileKind, kind_of_document
from game.tables.file_names import yaml_files
from game.tables.layout_files import read_layout
from game.tables.library import (
    EXAMS_FOLDER,
    LAYOUTS_FOLDER,
    PAYTABLES_FOLDER,
    ROUNDS_FOLDER,
    TABLES_FOLDER,
    Library,
    approved_paytables,
    own_layout,
    own_paytable,
    shipped_layouts,
)
from game.tables.nodes import Document, Text, value_at
from game.tables.own_files import add_file, free_name, table_file_text
from game.tables.paytable_files import paytable_data, read_paytable
from game.tables.round_files import read_round, round_text
from game.tables.yaml_writing import to_yaml


class Arrival(NamedTuple):
    kind: FileKind
    name: str
    is_new: bool
    note: str = ""
    table: Table | None = None
    is_replacement: bool = False


class _Arriving(Library):
    """A name means a table of the file that is coming in, before one that is already here."""

    def __init__(self, home: Path) -> None:
        super().__init__(home)
        self.arrived: dict[str, Table] = {}

    def table(self, name: str, folder: Path | None = None) -> Table:
        return self.arrived.get(plain(name)) or super().table(name, folder)


class Import:
    """Each document is checked before it is written, a bad one stops no other, and nothing is replaced unasked."""

    def __init__(self, path: Path, home: Path) -> None:
        """Raises FileError if the file cannot be read at all."""
        self.path, self._parts = path, read_parts(path)
        self.arrivals: list[Arrival] = []
        self.errors: list[FeltworkError] = []
        self.notes: list[str] = []
        """What may have been read otherwise than it was meant."""
        self.first_round: RoundRecord | None = None
        self.rounds_file: Path | None = None
        """Where its rounds now are."""
        self.corrections: list[FileCorrection] = []
        """What the file holds another version of."""
        self.replaces: bool | None = None
        """Whether those are to be replaced. The steps wait for it."""
        self.kept: list[FileCorrection] = []
        """The exams that were left out, because their other versions were kept."""
        self._library = _Arriving(home)
        self._refused_paytables: set[str] = set()
        self._new_rounds: list[str] = []
        self._known_rounds: dict[str, Path] | None = None
        self._rounds_before = 0

    @property
    def is_asking(self) -> bool:
        return bool(self.corrections) and self.replaces is None

    def steps(self) -> Iterator[float]:
        """Do it a document at a time, yielding how much is done. What others may name comes in first."""
        takers = {
            FileKind.PAYTABLE: self._paytable,
            FileKind.LAYOUT: self._layout,
            FileKind.TABLE: self._table,
            FileKind.EXAM: self._exam,
            FileKind.ROUND: self._round,
        }
        kinds = []
        for part in self._parts:
            kinds.append(kind_of_document(part.parse()))
            yield len(kinds) / len(self._parts) / 2
        in_order = sorted(zip(kinds, self._parts, strict=True), key=lambda pair: list(takers).index(pair[0]))
        self.corrections = list(self._find_corrections(in_order))
        while self.is_asking:
            yield 0.5
        for done, (kind, part) in enumerate(in_order, 1):
            try:
                takers[kind](part)
            except FeltworkError as error:
                self.errors.append(error)
            yield (1 + done / len(self._parts)) / 2
        self._write_rounds()

    def _find_corrections(self, parts: list[tuple[FileKind, DocumentText]]) -> Iterator[FileCorrection]:
        """The file is read as if all of it had come in, with nothing written. Its faults are told later."""
        library, seen = _Arriving(self._library.home), list[FileContent]()
        for kind, part in parts:
            try:
                arriving = _read_ahead(kind, document := part.parse(), library)
            except FeltworkError:
                continue
            self.notes += document.notes
            for each in arriving:
                correction = correction_by(each, library)
                for found in [correction, *paytables_with(correction, library)] if correction else ():
                    if found.old not in seen:
                        seen.append(found.old)
                        yield found
                if isinstance(each, Paytable):
                    library.paytables = [one for one in library.paytables if plain(one.id) != plain(each.id)] + [each]
                    seen.append(each)

    def _may_replace(self, new: FileContent) -> bool:
        return bool(self.replaces) and any(each.new == new for each in self.corrections)

    def _replaced(self, new: FileContent, text: str, note: str = "") -> bool:
        """Put it in place of its other version, if there is one and that is wanted."""
        correction = correction_by(new, self._library) if self._may_replace(new) else None
        if correction:
            correction.make(self._library, text)
            table = new if isinstance(new, Table) else None
            self.arrivals.append(Arrival(correction.kind, correction.name, True, note, table, is_replacement=True))
            for paytable in new.own_paytables if isinstance(new, Table) else ():
                self._replaced(paytable, to_yaml(paytable_data(paytable)))
        return correction is not None

    def _paytable(self, part: DocumentText) -> None:
        library, paytable = self._library, read_paytable(part.parse())
        if paytable and self._replaced(paytable, _body(part.text)):
            return
        is_new = paytable not in library.paytables
        try:
            paytable = own_paytable(part.parse(), library.paytables if is_new else ())
        except FileError:
            if isinstance(name := value_at(part.parse().root, "id"), Text):
                self._refused_paytables.add(plain(name.text))
            raise
        if is_new:
            add_file(library, PAYTABLES_FOLDER, paytable.id, _body(part.text))
        self.arrivals.append(Arrival(FileKind.PAYTABLE, paytable.label, is_new))

    def _layout(self, part: DocumentText) -> None:
        layout = read_layout(part.parse(), shipped_layouts())
        if self._replaced(layout, _body(part.text)):
            return
        if is_new := layout not in self._library.layouts:
            own_layout(part.parse(), self._library.layouts)
            add_file(self._library, LAYOUTS_FOLDER, layout.name, _body(part.text))
        self.arrivals.append(Arrival(FileKind.LAYOUT, layout.name, is_new))

    def _table(self, part: DocumentText) -> None:
        written = self._library.read_table(part.parse())
        self._check_paytables(written, part)
        self._take_table(written, _body(part.text))

    def _take_table(self, written: Table, text: str) -> None:
        library = self._library
        if self._replaced(written, text, self._remarks(written)):
            library.arrived[plain(written.name)] = written
            return
        here = next((entry.table for entry in library.tables if is_copy(entry.table, written)), None)
        table = here or replace(written, name=free_name(written.name, (entry.table.name for entry in library.tables)))
        if here is None:
            add_file(library, TABLES_FOLDER, table.name, text if table == written else table_file_text(library, table))
        library.arrived[plain(written.name)] = table
        numbered = f"Another table is called {written.name}, so this one has a number. " if table != written else ""
        self.arrivals.append(Arrival(FileKind.TABLE, table.name, here is None, numbered + self._remarks(table), table))

    def _remarks(self, table: Table) -> str:
        notes = []
        if self._library.lacks_felt(table):
            notes.append(f"Its felt, {table.layout}, is not on this computer, so the game's own is used.")
        return " ".join(notes + table.cautions + table.notes)

    def _exam(self, part: DocumentText) -> None:
        library = self._library
        exam = read_exam(part.parse(), library)
        self._check_paytables(exam.table, part)
        other = correction_by(exam, library)
        if other and isinstance(other.old, Exam) and other.old.id == exam.id and not self._may_replace(exam):
            self.kept.append(other)
            return
        text = _body(part.text) if self._travels(part) else exam_text(exam)
        if not any(is_copy(entry.table, exam.table) for entry in library.tables):
            self._take_table(exam.table, table_file_text(library, exam.table))
        if self._replaced(exam, text):
            return
        if is_new := all(exam != entry.exam for entry in exams_on_hand(Library(library.home))[0]):
            add_file(library, EXAMS_FOLDER, exam.title, text)
        self.arrivals.append(Arrival(FileKind.EXAM, exam.title, is_new))

    def _round(self, part: DocumentText) -> None:
        record = read_round(part.parse(), self._library)
        self._check_paytables(record.table, part)
        is_home = self.path.parent.resolve() == (self._library.home / ROUNDS_FOLDER).resolve()
        text = _body(part.text if is_home or self._travels(part) else round_text(record))
        self.first_round = self.first_round or record
        if known := self._rounds_here().get(text):
            self.rounds_file, self._rounds_before = self.rounds_file or known, self._rounds_before + 1
        else:
            self._new_rounds.append(text)

    def _rounds_here(self) -> dict[str, Path]:
        if self._known_rounds is None:
            self._known_rounds = {}
            for path in yaml_files(self._library.home / ROUNDS_FOLDER):
                try:
                    self._known_rounds |= {_body(part.text): path for part in read_parts(path)}
                except FileError:
                    continue
        return self._known_rounds

    def _write_rounds(self) -> None:
        if self._new_rounds:
            try:
                self.rounds_file = add_file(
                    self._library, ROUNDS_FOLDER, self.path.stem, "---\n".join(self._new_rounds)
                )
            except FeltworkError as error:
                self.errors.append(error)
                self._new_rounds = []
        for count, is_new in ((len(self._new_rounds), True), (self._rounds_before, False)):
            if count and self.rounds_file:
                name = counted(count, "round") + (f", as {self.rounds_file.name}" if is_new else "")
                self.arrivals.append(Arrival(FileKind.ROUND, name, is_new))

    def _travels(self, part: DocumentText) -> bool:
        """Whether a round or an exam, as it is written, means the same table wherever it is put."""
        table = value_at(part.parse().root, "table")
        shipped = {plain(entry.key) for entry in self._library.tables if entry.shipped} - self._library.arrived.keys()
        return not isinstance(table, Text) or plain(table.text) in shipped

    def _check_paytables(self, table: Table, part: DocumentText) -> None:
        """A table must not come in paying by another paytable that happens to have the id of its own."""
        for paytable in table.paytables.values():
            if plain(paytable.id) in self._refused_paytables and not paytable.approved:
                message = f"this uses the paytable {paytable.id}, which could not be imported"
                raise file_error(part.file, message, part.before + 1)


def _read_ahead(kind: FileKind, document: Document, library: _Arriving) -> list[FileContent]:
    """Raises FeltworkError."""
    if kind is FileKind.PAYTABLE:
        return [own_paytable(document, approved_paytables())]
    if kind is FileKind.LAYOUT:
        return [read_layout(document, shipped_layouts())]
    if kind is FileKind.TABLE:
        table = library.read_table(document)
        library.arrived[plain(table.name)] = table
        return [table]
    if kind is FileKind.EXAM:
        exam = read_exam(document, library)
        return [exam.table, exam]
    return []


def _body(text: str) -> str:
    """A document without the line that parts it from the one before."""
    return re.sub(r"^--- *", "", text).strip("\n") + "\n"
