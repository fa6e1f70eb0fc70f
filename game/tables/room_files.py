"""Saving and deleting a card room's own paytables and felts. The tables that use one follow it, or are named."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial

from game.rules.errors import FeltworkError
from game.rules.paytables import Paytable
from game.rules.table import Table
from game.rules.words import sentence
from game.tables import drafts, own_files
from game.tables.documents import document_from
from game.tables.faults import plain
from game.tables.layout_files import Layout, layout_data
from game.tables.library import LAYOUTS_FOLDER, PAYTABLES_FOLDER, Library, TableEntry, own_layout, own_paytable
from game.tables.paytable_files import paytable_data
from game.tables.table_files import clash
from game.tables.yaml_writing import to_yaml

_read_paytable = partial(own_paytable, others=())
_read_felt = partial(own_layout, others=())


def using_paytable(library: Library, paytable: Paytable | None) -> list[TableEntry]:
    return [entry for entry in library.tables if entry.is_own and paytable in entry.table.paytables.values()]


def using_felt(library: Library, felt: Layout | None) -> list[TableEntry]:
    return [entry for entry in library.tables if entry.is_own and library.layout(entry.table) == felt]


def names_of(entries: Iterable[TableEntry]) -> str:
    return ", ".join(entry.table.name for entry in entries)


def paytable_name_refusal(library: Library, paytable: Paytable, old: Paytable | None) -> str:
    if not plain(paytable.id):
        return "Give the paytable a name."
    taken = clash(paytable, (each for each in library.paytables if each != old))
    return sentence(taken.replace("the id", "the name").replace("an id", "a name")) if taken else ""


def felt_name_refusal(library: Library, name: str, old: Layout | None) -> str:
    if not plain(name):
        return "Give the felt a name."
    is_taken = any(plain(each.name) == plain(name) for each in library.layouts if each != old)
    return "Another felt has this name. Choose a different one." if is_taken else ""


def save_paytable(library: Library, paytable: Paytable, old: Paytable | None = None) -> Paytable:
    """Save a new one, or one in place of `old`. Raises FeltworkError, and every table is then still sound."""
    library.reload()
    if refusal := paytable_name_refusal(library, paytable, old):
        raise FeltworkError(refusal)
    text = to_yaml(paytable_data(paytable))
    saved = _read_paytable(document_from(text, "paytable"))
    for entry in using_paytable(library, old):
        if refusal := drafts.refusal(drafts.following(entry.table, old, saved)):
            raise FeltworkError(f"{entry.table.name} could not use it. {refusal}")
    is_filed = old in library.paytables
    if old and is_filed and plain(old.id) == plain(saved.id):
        own_files.replace_document(library, PAYTABLES_FOLDER, _read_paytable, old, text)
        is_filed = False
    else:
        own_files.add_file(library, PAYTABLES_FOLDER, saved.id, text)
    _change(library, using_paytable(library, old) if saved != old else [], lambda t: drafts.following(t, old, saved))
    if is_filed:
        own_files.remove_document(library, PAYTABLES_FOLDER, _read_paytable, old)
    return saved


def deletion_refusal(library: Library, paytable: Paytable) -> str:
    users = names_of(using_paytable(library, paytable))
    return users and f"{paytable.id} is used by {users}. Choose another paytable there first."


def delete_paytable(library: Library, paytable: Paytable) -> None:
    """Raises FeltworkError, and so it does while a table uses it."""
    library.reload()
    if refusal := deletion_refusal(library, paytable):
        raise FeltworkError(refusal)
    own_files.remove_document(library, PAYTABLES_FOLDER, _read_paytable, paytable)


def save_felt(library: Library, felt: Layout, old: Layout | None = None) -> Layout:
    """Save a new one, or one in place of `old`. Raises FeltworkError."""
    library.reload()
    if refusal := felt_name_refusal(library, felt.name, old):
        raise FeltworkError(refusal)
    text = to_yaml(layout_data(felt))
    saved = _read_felt(document_from(text, "layout"))
    is_filed = old in library.layouts
    if old and is_filed and plain(old.name) == plain(saved.name):
        own_files.replace_document(library, LAYOUTS_FOLDER, _read_felt, old, text)
        return saved
    users = using_felt(library, old)
    own_files.add_file(library, LAYOUTS_FOLDER, saved.name, text)
    _change(library, users, lambda table: replace(table, layout=saved.name))
    if is_filed:
        own_files.remove_document(library, LAYOUTS_FOLDER, _read_felt, old)
    return saved


def delete_felt(library: Library, felt: Layout) -> None:
    """Its tables go back to the game's own. Raises FeltworkError."""
    library.reload()
    _change(library, using_felt(library, felt), lambda table: replace(table, layout=""))
    own_files.remove_document(library, LAYOUTS_FOLDER, _read_felt, felt)


def _change(library: Library, entries: Iterable[TableEntry], change: Callable[[Table], Table]) -> None:
    for entry in entries:
        own_files.write_table(library, change(entry.table), entry)
