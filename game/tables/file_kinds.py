"""Telling what a file is by its keys."""

import difflib
from enum import StrEnum
from functools import lru_cache

from game.tables.faults import plain
from game.tables.layout_files import LAYOUT_KEYS
from game.tables.library import LAYOUTS_FOLDER
from game.tables.nodes import Document, pairs_of
from game.tables.paytable_files import PAYTABLE_KEYS
from game.tables.round_files import ROUND_KEYS
from game.tables.table_files import TABLE_KEYS


class FileKind(StrEnum):
    TABLE = "table"
    ROUND = "round"
    PAYTABLE = "paytable"
    LAYOUT = "layout"
    EXAM = "exam"


_KEYS = {
    FileKind.TABLE: TABLE_KEYS,
    FileKind.ROUND: ROUND_KEYS,
    FileKind.PAYTABLE: PAYTABLE_KEYS,
    FileKind.LAYOUT: LAYOUT_KEYS,
}
_ONLY_FELTS_HAVE = ("motto", "colours", "spots")
_MOST_KEYS_WEIGHED = 30


def kind_of_document(document: Document) -> FileKind:
    """The kind that knows most of its keys, misspelt ones too, so that its faults are told in the right terms.

    Where two know as many, a felt wins if it is in a `layouts` folder or has a key that only felts have. A document
    that could be anything else is a table.
    """
    keys = [plain(key.text[:40]) for key, _ in pairs_of(document.root)[:_MOST_KEYS_WEIGHED]]

    def known(names: tuple[str, ...]) -> int:
        return sum(_is_like_one_of(key, names) for key in keys)

    if known(("sections",)):
        return FileKind.EXAM
    among_felts = document.folder is not None and plain(document.folder.absolute().name) == LAYOUTS_FOLDER
    favoured = FileKind.LAYOUT if among_felts or known(_ONLY_FELTS_HAVE) else None
    return max(_KEYS, key=lambda kind: (known(_KEYS[kind]), kind is favoured))


@lru_cache(maxsize=512)
def _is_like_one_of(key: str, names: tuple[str, ...]) -> bool:
    """The documents of one file mostly have the same keys."""
    return bool(difflib.get_close_matches(key, list(map(plain, names)), 1, 0.8))
