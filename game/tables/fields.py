"""Taking a document's keys one by one, and noting every fault on the way."""

import re
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import lru_cache
from typing import TypeVar

from game.tables import values
from game.tables.faults import plain, suggestion
from game.tables.nodes import Document, Items, Keyed, Node, Text, pairs_of
from game.tables.typed_text import plain_value

T = TypeVar("T")

FORMAT = 1
"""The version of the file formats. A file may state it under `format`."""
MOST_TITLE = 120
MOST_VALUE = 2_000
"""Characters in any one value."""
MOST_FAULTS = 200
"""A document with more is not read to its end."""

_NOT_TEXT = re.compile(r"[\x00-\x1f\x7f-\x9f\ud800-\udfff]")


class Fields:
    """The keys of one mapping. A value with a fault reads as None, and the fault goes to the document."""

    def __init__(self, document: Document, node: Node | None, what: str, known: Iterable[str]) -> None:
        _stop_if_hopeless(document)
        self.document = document
        self.line = node.line if node else 0
        self._what = what
        self._nodes: dict[str, Node] = {}
        self._misspelt: set[str] = set()
        self._sound = node is not None and (isinstance(node, Keyed) or is_blank(node))
        if node is not None and not self._sound:
            document.fault(node.line, f"{what} must be written as key: value, with a space after each colon")
        names = {_as_key(name): name for name in known}
        for key, value in pairs_of(node):
            name = names.get(_as_key(key.text))
            if name in self._nodes:
                document.fault(key.line, f"{key.text} is already here with another spelling; keep one")
            elif name is not None:
                self._nodes[name] = value
            else:
                _stop_if_hopeless(document)
                fix = suggestion(key.text, names.values())
                self._misspelt.add(fix.removeprefix("did you mean ").removesuffix("?"))
                document.fault(key.line, f"{key.text or 'a blank key'} is not known in {what}; {fix}")

    @classmethod
    def of(cls, document: Document, what: str, known: Iterable[str], node: Node | None = None) -> "Fields":
        """The top of a table, a round or the like, which may state its format."""
        fields = cls(document, node or document.root, what, [*known, "format"])
        if (fields.get("format", values.whole_number) or FORMAT) > FORMAT:
            document.faults.clear()
            fields.fault("format", "this was saved by a newer Feltwork; update Feltwork to open it")
            document.check()
        return fields

    def __contains__(self, key: str) -> bool:
        return key in self._nodes

    def __iter__(self) -> Iterator[str]:
        return iter(self._nodes)

    def was_meant(self, key: str) -> bool:
        """Whether a key is there, even if it is misspelt."""
        return key in self._nodes or key in self._misspelt

    def node(self, key: str) -> Node | None:
        return self._nodes.get(key)

    def fault(self, key: str, message: str) -> None:
        self.document.fault(self._nodes[key].line if key in self._nodes else self.line, message)

    def require(self, *keys: str) -> None:
        for key in keys:
            if self._sound and not self.was_meant(key):
                self.fault(key, f"{self._what} needs {key}")

    def get(self, key: str, read: Callable[[str], T]) -> T | None:
        node = self._nodes.get(key)
        return None if node is None else read_value(self.document, node, key, read)

    def get_or(self, key: str, read: Callable[[str], T], default: T) -> T:
        value = self.get(key, read)
        return default if value is None else value

    def need(self, key: str, read: Callable[[str], T]) -> T | None:
        self.require(key)
        return self.get(key, read)

    def title(self, key: str, most: int = MOST_TITLE) -> str:
        """A person's own words, kept as they are."""
        node = self._nodes.get(key)
        lost = node.lost if isinstance(node, Text) else ""
        if node is not None and lost:
            tell = self.document.fault if re.match(r"#\S", lost) and not is_blank(node) else self.document.doubt
            sign = "begins a comment" if lost[0] == "#" else "has a special meaning in YAML"
            fix = "to keep it, put all of the text in quotes"
            tell(node.line, f"the {lost[0]} in {key} {sign}, so '{lost}' is left out; {fix}")
        if node is None or is_blank(node):
            return ""
        text = " ".join(self.get_or(key, str, "").split())
        if len(text) > most:
            self.fault(key, f"{key} is over the limit of {most} characters")
        if _NOT_TEXT.search(text):
            self.fault(key, f"{key} has a character that is not text; remove it")
        return text

    def section(self, key: str, known: Iterable[str], what: str = "") -> "Fields":
        return Fields(self.document, self._nodes.get(key, Keyed(self.line)), what or key, known)

    def items(self, key: str) -> list[Node]:
        """A list. One entry written without its dash is taken as a list of one."""
        node = self._nodes.get(key)
        if node is None or is_blank(node):
            return []
        return node.items if isinstance(node, Items) else [node]

    def each(self, key: str, read: Callable[[str], T]) -> list[T]:
        """A list of plain values, or the same parted by commas."""
        parts: list[Node] = []
        for node in self.items(key):
            if isinstance(node, Text) and node is self._nodes[key] and len(node.text) <= MOST_VALUE:
                parts += [Text(node.line, part) for part in values.comma_parted(node.text)]
            else:
                parts.append(node)
        return [value for part in parts if (value := read_value(self.document, part, key, read)) is not None]


def is_blank(node: Node) -> bool:
    """Nothing at all, [] or {}."""
    if isinstance(node, Text):
        return not node.text.strip()
    return not (node.items if isinstance(node, Items) else node.pairs)


def tidy_title(text: str) -> str:
    """Any text as a file can hold it for a name: on one line, and no longer than the limit."""
    return " ".join(_NOT_TEXT.sub(" ", text).split())[:MOST_TITLE].rstrip()


@lru_cache(maxsize=512)
def _as_key(name: str) -> str:
    return plain(name).replace("colour", "color")


def _stop_if_hopeless(document: Document) -> None:
    if len(document.faults) > MOST_FAULTS:
        document.check()


def read_value(document: Document, node: Node, key: str, read: Callable[[str], T]) -> T | None:
    _stop_if_hopeless(document)
    if not isinstance(node, Text):
        document.fault(node.line, f"{key} must be one plain value, not a list or keys")
    elif is_blank(node):
        document.fault(node.line, f"{key} has no value")
    elif len(node.text) > MOST_VALUE:
        document.fault(node.line, f"{key} is over the limit of {MOST_VALUE:,} characters")
    else:
        try:
            with suppress(ValueError):
                return read(node.text.strip())
            return read(plain_value(node.text))
        except ValueError as error:
            document.fault(node.line, f"{key}: {error}")
    return None
