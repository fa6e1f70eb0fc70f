"""Writing a card room's own tables, paytables and felts into its folder. Nothing that a person wrote is destroyed."""

import re
from collections.abc import Callable, Iterable
from itertools import count
from pathlib import Path

from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.tables.documents import DocumentText, read_parts
from game.tables.faults import FileError, plain
from game.tables.fields import MOST_TITLE
from game.tables.file_names import yaml_files
from game.tables.layout_files import layout_data
from game.tables.library import TABLES_FOLDER, Library, TableEntry, shipped_layouts
from game.tables.nodes import Document
from game.tables.table_files import table_text
from game.tables.text_files import new_path, read_text, write_text
from game.tables.yaml_writing import to_yaml

SET_ASIDE = "set aside"
"""The folder for deleted tables, for what was replaced, and for hand-written files as they were before an edit."""

_ROWS = re.compile("(?<=[\n\x85\u2028\u2029])")


def free_name(name: str, taken: Iterable[str]) -> str:
    """The name itself, or else the first of "name (2)", "name (3)" and so on that is not taken."""
    known = set(map(plain, taken))
    numbered = (f"{name[: MOST_TITLE - 8]} ({number})" for number in count(2))
    return name if plain(name) not in known else next(each for each in numbered if plain(each) not in known)


def name_refusal(library: Library, name: str, editing: TableEntry | None) -> str:
    if not name:
        return "Give the table a name."
    for entry in library.tables:
        is_itself = editing is not None and (entry.path, entry.table) == (editing.path, editing.table)
        came_later = entry.class_name and editing is not None and plain(editing.table.name) == plain(name)
        if plain(entry.table.name) == plain(name) and not (is_itself or came_later):
            return f"Another {entry.table.game.name} table has this name. Choose a different one."
    return ""


def save_table(library: Library, table: Table, editing: TableEntry | None = None) -> TableEntry:
    """Save a new table, or one in place of `editing`. Raises FeltworkError, and then nothing has changed."""
    library.reload()
    if refusal := name_refusal(library, table.name, editing):
        raise FeltworkError(refusal)
    return write_table(library, table, editing)


def write_table(library: Library, table: Table, editing: TableEntry | None) -> TableEntry:
    """As `save_table`, whatever its name."""
    text = table_file_text(library, table)
    saved = library.parse_table(text)
    if editing and (part := _part_of(library, editing)):
        path = editing.path
        if table_file_text(library, editing.table) not in part.text:
            _keep_aside(library, path, read_text(path))
        write_text(path, _spliced(path, part, _among_comments(text, part.text)))
    else:
        path = add_file(library, TABLES_FOLDER, table.name, text)
    library.reload()
    return next(entry for entry in library.tables if (entry.path, entry.table) == (path, saved))


def set_aside(library: Library, entry: TableEntry) -> Path:
    """Take a table out of its file, and return the file that now keeps it. Raises FeltworkError."""
    part = _part_of(library, entry) if entry.is_own else None
    if part is None:
        raise FeltworkError(f"{entry.path.name} no longer holds that table, so nothing was deleted.")
    return _take_out(library, entry.path, part)


def remove_document(library: Library, folder: str, read: Callable[[Document], object], old: object) -> Path:
    """Move `old` from one of the user's folders to `SET_ASIDE`. Raises FeltworkError."""
    for path in yaml_files(library.home / folder):
        if part := _part_in(path, read, old):
            return _take_out(library, path, part)
    raise FeltworkError(f"The {folder} folder no longer holds what was to be deleted.")


def _take_out(library: Library, path: Path, part: DocumentText) -> Path:
    is_alone = len(read_parts(path)) == 1
    kept = _keep_aside(library, path, read_text(path) if is_alone else part.text)
    if not is_alone:
        write_text(path, _spliced(path, part, _among_comments("", part.text)))
    else:
        try:
            path.unlink()
        except OSError as error:
            raise FeltworkError(f"{path} could not be removed: {error.strerror}") from None
    library.reload()
    return kept


def replace_document(library: Library, folder: str, read: Callable[[Document], object], old: object, text: str) -> None:
    """Put `text` where `old` is written in one of the user's folders. Its file is first copied to `SET_ASIDE`.

    Raises FeltworkError.
    """
    for path in yaml_files(library.home / folder):
        if part := _part_in(path, read, old):
            _keep_aside(library, path, read_text(path))
            write_text(path, _spliced(path, part, "---\n" * part.text.startswith("---") + text))
            library.reload()
            return
    raise FeltworkError(f"The {folder} folder no longer holds what was to be replaced.")


def add_file(library: Library, folder: str, title: str, text: str) -> Path:
    """A new file in one of the user's folders. Raises FeltworkError."""
    path = new_path(library.home / folder, title, ".yaml")
    write_text(path, text)
    library.reload()
    return path


def copy_to_send(library: Library, table: Table) -> Path:
    """One file that brings a table to another computer, with its own paytables and felt."""
    layout = library.layout(table)
    felt = [] if layout in shipped_layouts().values() else [to_yaml(layout_data(layout))]
    return add_file(library, "to send", table.name, "---\n".join([*felt, table_text(table)]))


def table_file_text(library: Library, table: Table) -> str:
    """A paytable that has a file of its own is only named, so that a change to that file reaches the table."""
    return table_text(table, self_contained=any(each not in library.paytables for each in table.paytables.values()))


def _part_of(library: Library, entry: TableEntry) -> DocumentText | None:
    """Where a table is written. None if its file has been changed or removed since it was read."""
    return _part_in(entry.path, library.read_table, entry.table)


def _part_in(path: Path, read: Callable[[Document], object], wanted: object) -> DocumentText | None:
    try:
        parts = read_parts(path)
    except FileError:
        return None
    for part in parts:
        try:
            if read(part.parse()) == wanted:
                return part
        except FileError:
            continue
    return None


def _keep_aside(library: Library, path: Path, text: str) -> Path:
    return add_file(library, SET_ASIDE, path.stem, text)


def _spliced(path: Path, part: DocumentText, text: str) -> str:
    rows, length = _ROWS.split(read_text(path)), part.text.count("\n") + (not part.text.endswith("\n"))
    return "".join([*rows[: part.before], text, *rows[part.before + length :]])


def _among_comments(new: str, old: str) -> str:
    """Put a document where another was. Comments after the old one may be about the next, so they stay after."""
    rows = old.split("\n")
    last = max(place for place, row in enumerate(rows) if row.strip()[:1] not in ("", "#"))
    above, below = (
        "".join(f"{row.strip()}\n" for row in some if row.strip().startswith("#"))
        for some in (rows[:last], rows[last:])
    )
    return ("---\n" if old.startswith("---") and new else "") + above + new + below
