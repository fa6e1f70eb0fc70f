"""An exam holds a copy of its table, and a table may hold copies of its paytables. An edit does not reach those."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from game.rules.paytables import Paytable
from game.rules.table import Table
from game.tables.classes import are_namesakes
from game.tables.corrections import FileCorrection, is_copy
from game.tables.documents import document_from
from game.tables.exam_files import Exam, exam_text, exams_on_hand, read_exam
from game.tables.faults import FileError, plain
from game.tables.file_kinds import FileKind
from game.tables.library import Library, TableEntry
from game.tables.own_files import table_file_text


class Update(NamedTuple):
    correction: FileCorrection
    text: str
    refusal: str
    """Why it cannot be made, if it cannot."""

    def make(self, library: Library) -> None:
        """Raises FeltworkError."""
        self.correction.make(library, self.text)


def update_of(exam: Exam, library: Library) -> Update | None:
    """For an exam whose table differs from the user's own of that name."""
    tables = (entry.table for entry in library.tables if entry.is_own and are_namesakes(entry.table, exam.table))
    table = next(tables, None)
    return _exam_update(exam, table, library) if table and not _is_on_hand(exam.table, library) else None


class EditWatch:
    """Notices what has changed in the user's tables and paytables, whichever way it was changed."""

    def __init__(self, library: Library) -> None:
        self._library = library
        self._seen = library.tables
        self._tables, self._paytables = self._now()

    def updates(self) -> list[Update]:
        """What the changes since it last looked have left behind. It costs nothing until the library is read again."""
        if self._library.tables is self._seen:
            return []
        self._seen = self._library.tables
        library, (tables, paytables) = self._library, self._now()
        edits = _edits(self._tables, tables)
        changed = [paytable for paytable in paytables if paytable not in self._paytables]
        self._tables, self._paytables = tables, paytables
        if not (edits or changed):
            return []
        updates = [
            _table_update(entry.table, new, library)
            for entry in tables
            if (new := _paying_by(changed, entry.table)) != entry.table
        ]
        for exam in (entry.exam for entry in exams_on_hand(library)[0] if entry.is_own):
            edited = (new for old, new in edits if are_namesakes(old, exam.table))
            table = exam.table if _is_on_hand(exam.table, library) else next(edited, exam.table)
            if (table := _paying_by(changed, table)) != exam.table:
                updates.append(_exam_update(exam, table, library))
        return sorted(updates, key=lambda update: update.correction.kind is FileKind.TABLE)

    def _now(self) -> tuple[list[TableEntry], list[Paytable]]:
        tables = [each for each in self._library.tables if each.is_own]
        return tables, [each for each in self._library.paytables if not each.approved]


def _is_on_hand(table: Table, library: Library) -> bool:
    return any(is_copy(entry.table, table) for entry in library.tables if not entry.class_name)


def _edits(before: list[TableEntry], now: list[TableEntry]) -> list[tuple[Table, Table]]:
    """A table is known by its name or, when that has changed, by being the only one that changed in its file."""
    gone = [old for old in before if all(old.table != new.table for new in now)]
    come = [new for new in now if all(old.table != new.table for old in before)]
    edits = []
    for old in gone:
        named = [new for new in come if are_namesakes(new.table, old.table)]
        beside = [new for new in come if new.path == old.path and new.table.game is old.table.game]
        if named or (len(beside) == 1 and sum(each.path == old.path for each in gone) == 1):
            edits.append((old.table, (named or beside)[0].table))
    return edits


def _paying_by(paytables: Iterable[Paytable], table: Table) -> Table:
    by_id = {(plain(each.id), each.kind.name): each for each in paytables}

    def newest(paytable: Paytable) -> Paytable:
        return by_id.get((plain(paytable.id), paytable.kind.name), paytable)

    wagers = {wager: newest(paytable) for wager, paytable in table.wagers.items()}
    jackpots = tuple(replace(jackpot, paytable=newest(jackpot.paytable)) for jackpot in table.jackpots)
    return replace(table, wagers=wagers, jackpots=jackpots)


def _table_update(old: Table, new: Table, library: Library) -> Update:
    correction, text = FileCorrection(FileKind.TABLE, old.name, old, new), table_file_text(library, new)
    try:
        library.parse_table(text)
    except FileError as error:
        return Update(correction, text, error.faults[0].message)
    return Update(correction, text, "")


def _exam_update(old: Exam, table: Table, library: Library) -> Update:
    new = replace(old, table=table)
    correction, text = FileCorrection(FileKind.EXAM, old.title, old, new), exam_text(new)
    try:
        read_exam(document_from(text, "exam"), library)
    except FileError as error:
        return Update(correction, text, error.faults[0].message)
    return Update(correction, text, "")
