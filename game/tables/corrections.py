"""Knowing a table, paytable, felt or exam for another version of one that is here, and putting it in its place."""

import re
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

from game.rules.paytables import Paytable
from game.rules.table import Table
from game.tables.classes import are_namesakes
from game.tables.differences import FileContent, differences
from game.tables.exam_files import Exam, exams_on_hand, read_exam
from game.tables.faults import plain
from game.tables.file_kinds import FileKind
from game.tables.layout_files import Layout, read_layout
from game.tables.library import (
    EXAMS_FOLDER,
    LAYOUTS_FOLDER,
    PAYTABLES_FOLDER,
    TABLES_FOLDER,
    Library,
    shipped_layouts,
)
from game.tables.nodes import Document
from game.tables.own_files import free_name, replace_document
from game.tables.pack_files import Pack
from game.tables.pack_opening import amend_pack
from game.tables.paytable_files import read_paytable


class FileCorrection(NamedTuple):
    kind: FileKind
    name: str
    old: FileContent
    new: FileContent
    pack: Pack | None = None
    """The class pack that the old one is in, if it is not in a file of the user's."""

    @property
    def differences(self) -> str:
        return differences(self.old, self.new)

    def make(self, library: Library, text: str) -> None:
        """`text` is the new one as it is to be written. Raises FeltworkError."""
        if self.pack and not isinstance(self.new, Paytable):
            amend_pack(library, self.pack, self.old, self.new)
            return
        homes: dict[FileKind, tuple[str, Callable[[Document], object]]] = {
            FileKind.PAYTABLE: (PAYTABLES_FOLDER, read_paytable),
            FileKind.LAYOUT: (LAYOUTS_FOLDER, partial(read_layout, shipped=shipped_layouts())),
            FileKind.TABLE: (TABLES_FOLDER, library.read_table),
            FileKind.EXAM: (EXAMS_FOLDER, partial(read_exam, library=Library(library.home))),
        }
        replace_document(library, *homes[self.kind], self.old, text)


def correction_by(new: FileContent, library: Library) -> FileCorrection | None:
    """None if it is here already, or is new. What comes with Feltwork is never replaced."""
    if isinstance(new, Paytable):
        olds = (each for each in library.paytables if plain(each.id) == plain(new.id) and not each.approved)
        return next((FileCorrection(FileKind.PAYTABLE, new.label, old, new) for old in olds if old != new), None)
    if isinstance(new, Layout):
        return _felt_correction(new, library)
    if isinstance(new, Table):
        if any(is_copy(entry.table, new) for entry in library.tables):
            return None
        for entry in library.tables:
            if are_namesakes(entry.table, new) and not entry.shipped:
                return FileCorrection(FileKind.TABLE, new.name, entry.table, new, _pack_at(entry.path, library))
        return None
    return _exam_correction(new, Library(library.home))


def paytables_with(correction: FileCorrection, library: Library) -> list[FileCorrection]:
    """Where a corrected table brings another version of a paytable that the old one takes from the user's files."""
    old, new = correction.old, correction.new
    if correction.pack or not (isinstance(old, Table) and isinstance(new, Table)):
        return []
    found = (correction_by(paytable, library) for paytable in new.own_paytables)
    return [each for each in found if each and each.old in old.own_paytables]


def is_copy(here: Table, arriving: Table) -> bool:
    """An earlier import may have put a number after its name."""
    is_numbered = re.sub(r" \(\d+\)$", "", here.name) == free_name(arriving.name, [arriving.name]).removesuffix(" (2)")
    return (is_numbered or here.name == arriving.name) and replace(here, name=arriving.name) == arriving


def _felt_correction(new: Layout, library: Library) -> FileCorrection | None:
    felts: list[tuple[Layout, Pack | None]] = [(felt, None) for felt in library.layouts[len(shipped_layouts()) :]]
    felts += [(felt, pack) for pack in library.packs for felt in pack.felts]
    olds = ((old, pack) for old, pack in felts if plain(old.name) == plain(new.name) and old != new)
    return next((FileCorrection(FileKind.LAYOUT, new.name, old, new, pack) for old, pack in olds), None)


def _exam_correction(new: Exam, library: Library) -> FileCorrection | None:
    """By its id, or failing that by its title, as when a trainer has made it over again."""
    entries = exams_on_hand(library)[0]
    if any(entry.exam == new for entry in entries):
        return None
    olds = [entry for entry in entries if entry.exam.id == new.id and not entry.shipped] or [
        entry
        for entry in entries
        if entry.is_own and plain(entry.exam.title) == plain(new.title) and entry.exam.table.game is new.table.game
    ]
    return next(
        (FileCorrection(FileKind.EXAM, new.title, old.exam, new, _pack_at(old.path.parent, library)) for old in olds),
        None,
    )


def _pack_at(path: Path, library: Library) -> Pack | None:
    return next((pack for pack in library.packs if pack.path == path), None)
