"""Opening a class pack: checking all of it, weighing it against what is here, and putting it in place."""

from collections.abc import Iterable, Iterator, Mapping, MutableMapping
from dataclasses import replace
from enum import Enum, auto
from functools import cached_property
from operator import attrgetter
from pathlib import Path
from typing import Any

from game.rules.errors import FeltworkError
from game.rules.paytables import Paytable
from game.rules.table import Table
from game.rules.words import counted, series
from game.tables.classes import are_namesakes, trainers_classes
from game.tables.differences import FileContent, differences
from game.tables.exam_files import Exam, exam_data, exams_on_hand, read_exam
from game.tables.faults import FileError, FileFault, plain
from game.tables.layout_files import Layout
from game.tables.library import CLASSES_FOLDER, Library, approved_paytables, shipped_layouts
from game.tables.pack_files import PACK_SUFFIX, Pack, contents_data, pack_text, read_pack
from game.tables.text_files import write_text
from game.tables.yaml_writing import to_yaml


class PackArrival(Enum):
    FIRST = auto()
    NEWER = auto()
    SAME = auto()
    OLDER = auto()
    OWN = auto()
    """It was made on this computer, whose own tables and exams are its source."""


class _Approved(Library):
    """A pack must mean the same on every computer, so it may lean on no paytable of the user's."""

    @cached_property
    def paytables(self) -> list[Paytable]:
        return list(approved_paytables())


def check_pack(path: Path) -> tuple[Pack, list[Exam]]:
    """Raises FileError if any part of it cannot be used."""
    pack = read_pack(path, approved_paytables(), shipped_layouts())
    exams, faults = exams_of(pack)
    if faults:
        raise FileError(path.name, faults)
    return pack, exams


def holdings(pack: Pack) -> str:
    """Such as '12 names, 1 table and 2 exams'."""
    counts = {
        "name": len(pack.people),
        "table": len(pack.tables),
        "paytable": len(paytables_in(pack)),
        "felt": len(pack.felts),
        "exam": len(pack.exam_nodes),
    }
    return series([counted(count, thing) for thing, count in counts.items() if count] or ["nothing"])


def paytables_in(pack: Pack) -> dict[str, Paytable]:
    return {paytable.id: paytable for table in pack.tables for paytable in table.own_paytables}


class PackOpening:
    """Nothing changes until `install`, which replaces one file, so a pack comes in whole or not at all."""

    def __init__(self, path: Path, library: Library) -> None:
        """Raises FileError."""
        self.pack, self.exams = check_pack(path)
        self._library = library
        library.reload()
        heading = self.pack.heading
        self.before = next((pack for pack in library.packs if pack.heading.id == heading.id), None)
        self.taught = next((each for each in trainers_classes(library) if each.id == heading.id), None)
        self._exams_before = exams_of(self.before)[0] if self.before else []
        self._exams_here = exams_on_hand(library)[0]

    @property
    def arrival(self) -> PackArrival:
        age = self.pack.heading.age
        if self.before and age <= self.before.heading.age:
            return PackArrival.SAME if age == self.before.heading.age else PackArrival.OLDER
        if self.taught and age <= self.taught.heading.age:
            return PackArrival.OWN
        return PackArrival.NEWER if self.before else PackArrival.FIRST

    @property
    def summary(self) -> str:
        """What opening it does, or why it does nothing."""
        heading, arrival = self.pack.heading, self.arrival
        this = f"the class pack of {heading.name}, {heading.edition}"
        if arrival is PackArrival.OWN:
            assert self.taught
            is_old = heading.age < self.taught.heading.age
            newer = f" It is older than your latest, which is {self.taught.heading.edition}." if is_old else ""
            return f"This is {this}. It was made on this computer, so nothing was changed.{newer}"
        if arrival is PackArrival.SAME:
            return f"You already have {this}. Nothing was changed."
        if arrival is PackArrival.OLDER:
            assert self.before
            return f"This is {this}. You have a newer one: {self.before.heading.edition}. Nothing was changed."
        return f"This is {this}. It holds {holdings(self.pack)}."

    @property
    def alters_exams(self) -> bool:
        """Whether an exam that can be taken here would be changed or withdrawn."""
        coming = {exam.id: exam for exam in self.exams}
        is_withdrawn = any(exam.id not in coming for exam in self._exams_before)
        return is_withdrawn or any(coming.get(each.exam.id, each.exam) != each.exam for each in self._exams_here)

    def changes(self) -> list[str]:
        """A sentence for each difference from the class's pack that is here, and for each clash with the user's own."""
        old, new = self.before, self.pack
        if old is None:
            return list(self._clashes())
        renamed = f"The class {old.heading.name} is now called {new.heading.name}."
        return [
            *([renamed] if old.heading.name != new.heading.name else []),
            *_differences("table", "name", old.tables, new.tables),
            *_differences("paytable", "id", paytables_in(old).values(), paytables_in(new).values()),
            *_differences("felt", "name", old.felts, new.felts),
            *_differences("exam", "title", self._exams_before, self.exams),
            *_name_differences(dict(old.people), dict(new.people)),
            *self._clashes(),
        ]

    def install(self, in_use: MutableMapping[str, str]) -> list[Table]:
        """`in_use` has the key of each game's table. Returns the tables that it put in use. Raises FeltworkError."""
        library, pack = self._library, self.pack
        used = _tables_in_use(library, in_use)
        path = self.before.path if self.before else library.home / CLASSES_FOLDER / f"{pack.heading.id}{PACK_SUFFIX}"
        write_text(path, pack.text)
        library.reload()
        wanted = {game: self._successor(table) for game, table in used.items()}
        for game, table in pack.room_tables.items():
            if not (self.before and game in self.before.room_tables and game in used):
                wanted[game] = table
        put_in_use(library, wanted, in_use)
        return [table for game, table in wanted.items() if table in pack.tables and table != used.get(game)]

    def _successor(self, table: Table) -> Table:
        """A trainee who chose some other table than the room's stays at it."""
        if self.before is None or table not in self.before.tables:
            return table
        room = self.pack.room_tables.get(table.game.id)
        if table == self.before.room_tables[table.game.id]:
            return room or table
        return next((each for each in self.pack.tables if are_namesakes(each, table)), room or table)

    def _clashes(self) -> Iterator[str]:
        for entry in self._library.tables:
            if entry.is_own and any(
                are_namesakes(entry.table, each) and entry.table != each for each in self.pack.tables
            ):
                yield f"Your own table {entry.table.name} differs from the class's table with that name. You have both."
        for here in self._exams_here:
            if here.is_own and any(exam.id == here.exam.id and exam != here.exam for exam in self.exams):
                yield (
                    f"The class's version of the exam {here.exam.title} is listed in place of yours. "
                    f"Your file, {here.path.name}, is kept as it is."
                )


def remove_pack(library: Library, pack: Pack, in_use: MutableMapping[str, str]) -> None:
    """Raises FeltworkError."""
    used = _tables_in_use(library, in_use)
    try:
        pack.path.unlink(missing_ok=True)
    except OSError as error:
        raise FeltworkError(f"{pack.path} could not be removed: {error.strerror}") from None
    library.reload()
    put_in_use(library, used, in_use)


def amend_pack(library: Library, pack: Pack, old: object, new: Layout | Table | Exam) -> None:
    """Replace one thing in a pack that is here. It keeps its version. Raises FeltworkError."""

    def amended(things: Iterable[Any]) -> list[Any]:
        return [new if thing == old else thing for thing in things]

    exams = list(map(exam_data, amended(exams_of(pack)[0])))
    contents = to_yaml(contents_data(pack.people, amended(pack.felts), amended(pack.tables), exams))
    write_text(pack.path, pack_text(pack.heading, contents))
    library.reload()


def put_in_use(library: Library, tables: Mapping[str, Table], in_use: MutableMapping[str, str]) -> None:
    """Where a table is no longer on hand, the game's own takes its place."""
    for game, table in tables.items():
        entry = library.entry_of(table)
        in_use[game] = entry.key if entry else game


def exams_of(pack: Pack) -> tuple[list[Exam], list[FileFault]]:
    """Those that can be read, and the faults of the rest."""
    exams: list[Exam] = []
    faults: list[FileFault] = []
    library = _Approved(pack.path.parent)
    for document in pack.exam_documents():
        try:
            exam = read_exam(document, library)
        except FileError as error:
            faults += error.faults
            continue
        if document.root and any(exam.id == other.id for other in exams):
            faults.append(FileFault(document.root.line, f"the exam {exam.title} has the same id as another"))
        exams.append(exam)
    return exams, faults


def _tables_in_use(library: Library, in_use: Mapping[str, str]) -> dict[str, Table]:
    return {entry.table.game.id: entry.table for entry in library.tables if entry.key in in_use.values()}


def _identity(thing: FileContent) -> str:
    """What it is known by from one version of a pack to the next."""
    if isinstance(thing, Exam):
        return thing.id
    if isinstance(thing, Table):
        return plain(f"{thing.game.id} {thing.name}")
    return plain(thing.id if isinstance(thing, Paytable) else thing.name)


def _differences(
    kind: str, name_field: str, before: Iterable[FileContent], after: Iterable[FileContent]
) -> Iterator[str]:
    """Something that is gone, and is the same as something new but for its name, was renamed."""
    old, new = ({_identity(thing): thing for thing in things} for things in (before, after))
    name = attrgetter(name_field)

    def nameless(thing: FileContent) -> FileContent:
        blank: dict[str, Any] = {name_field: ""}
        return replace(thing, **blank)

    gone = [thing for key, thing in old.items() if key not in new]
    for key, thing in new.items():
        was = old.get(key) or next((each for each in gone if nameless(each) == nameless(thing)), None)
        if was is None:
            yield f"Added the {kind} {name(thing)}."
            continue
        gone = [each for each in gone if each is not was]
        if name(was) != name(thing):
            yield f"The {kind} {name(was)} is now called {name(thing)}."
        if nameless(was) != nameless(thing):
            yield f"Updated the {kind} {name(thing)} ({differences(nameless(was), nameless(thing))})."
    for thing in gone:
        yield f"The {kind} {name(thing)} was removed from the pack." + " Its results are kept." * (kind == "exam")


def _name_differences(old: Mapping[str, str], new: Mapping[str, str]) -> Iterator[str]:
    if added := [name for key, name in new.items() if key not in old]:
        yield f"Added to the list: {', '.join(added)}."
    for key, name in new.items():
        if old.get(key, name) != name:
            yield f"{old[key]} is now listed as {name}."
    if gone := [name for key, name in old.items() if key not in new]:
        yield f"Taken off the list: {', '.join(gone)}. Their records are kept."
