"""Building one document's tree from its YAML.

Only PyYAML's parser is used. No value is typed or constructed by it, so 3:2 and 010 stay what was written, a repeated
key is seen, and no file can run code.
"""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from game.tables.faults import plain
from game.tables.nodes import Document, Items, Keyed, Node, Text
from game.tables.typed_text import as_yaml

MOST_CHARACTERS = 1_000_000
MOST_DEPTH = 20
MOST_VALUES = 50_000
"""These three limits are for one document. Values are counted with every alias written out."""

_TOO_DEEP = f"this is nested past the limit of {MOST_DEPTH} levels"
_Parser = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = {
    None,
    "!",
    *(f"tag:yaml.org,2002:{tag}" for tag in ("str", "int", "float", "bool", "null", "map", "seq")),
}


class _RefusedError(Exception):
    """The rest of the document is not worth reading."""


def parse_document(text: str, before: int, file: str, folder: Path | None) -> Document:
    """`before` is how many lines of the file come before the text."""
    document = Document(file, None, [], folder)
    if len(text) > MOST_CHARACTERS:
        document.fault(before + 1, f"this document is over the limit of {MOST_CHARACTERS:,} characters")
        return document
    text = as_yaml(text, before, document)
    tabbed = bool(document.faults)
    try:
        document.root = _Builder(text, before, document).root()
    except _RefusedError as error:
        document.fault(*error.args)
    except yaml.MarkedYAMLError as error:
        if not tabbed:
            mark = error.context_mark if "scanning" in (error.context or "") else error.problem_mark
            line = min(mark.line, text.rstrip().count("\n")) if mark else 0
            document.fault(before + line + 1, _syntax_fix(f"{error.context} {error.problem}"))
    except (yaml.YAMLError, ValueError):
        odd = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", text)
        line = before + 1 + (text.count("\n", 0, odd.start()) if odd else 0)
        document.fault(line, "there is a character here that is not text; remove it")
    return document


def _syntax_fix(problem: str) -> str:
    for sign, fix in (
        ("nesting", _TOO_DEEP),
        ("mapping values", "this line is indented incorrectly, or its value has a colon and needs quotes"),
        ("expected ':'", "a colon and a space are missing after the key"),
        ("quoted scalar", "a quotation mark is not closed, or a backslash in it needs doubling"),
        ("flow", "a bracket is not closed, or a comma is missing"),
        ("block", "this line is indented differently from its neighbors"),
        ("token", "a value begins with a symbol that has a special meaning in YAML; put the value in quotes"),
    ):
        if sign in problem:
            return fix
    return "this is not YAML; write each line as key: value"


class _Builder:
    def __init__(self, text: str, before: int, document: Document) -> None:
        self._rows = text.split("\n")
        self._before = before
        self._document = document
        self._events: Iterator[Any] = yaml.parse(text, Loader=_Parser)
        self._event: Any = next(self._events)
        self._anchors: dict[str, tuple[Node, int]] = {}
        self._aliases = set(re.findall(r"\*([\w-]+)", text)) if "&" in text else set()
        self._values = 0

    def root(self) -> Node:
        self._next()
        self._next()
        root = self._node(1)
        self._next()
        if not isinstance(self._event, yaml.StreamEndEvent):
            raise _RefusedError(self._line(), "put --- on a line of its own before a new document")
        return root

    def _next(self) -> Any:
        event, self._event = self._event, next(self._events, None)
        return event

    def _line(self) -> int:
        return self._before + 1 + (int(self._event.start_mark.line) if self._event else 0)

    def _count(self, values: int, line: int) -> None:
        self._values += values
        if self._values > MOST_VALUES:
            raise _RefusedError(line, f"this document is over the limit of {MOST_VALUES:,} values, aliases included")

    def _node(self, depth: int) -> Node:
        line, values_before, event = self._line(), self._values, self._next()
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise _RefusedError(line, f"the alias *{event.anchor} names nothing above it; put text in quotes")
            node, values = self._anchors[event.anchor]
            self._count(values, line)
            return node
        self._count(1, line)
        if depth > MOST_DEPTH:
            raise _RefusedError(line, _TOO_DEEP)
        if event.tag not in _PLAIN_TAGS:
            raise _RefusedError(line, f"the YAML tag {event.tag} is not allowed; remove it, or put text in quotes")
        if isinstance(event, yaml.ScalarEvent):
            node = self._text(event, line)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(line)
            while not isinstance(self._event, yaml.SequenceEndEvent):
                node.items.append(self._node(depth + 1))
            self._next()
        else:
            node = self._keyed(line, depth)
        if event.anchor:
            self._anchors[event.anchor] = node, self._values - values_before
        return node

    def _text(self, event: Any, line: int) -> Text:
        if event.style:
            return Text(line, event.value)
        text, end = event.value, event.end_mark
        while self._runs_on(text, end):
            end = self._event.end_mark
            text += "," + self._next().value
            if isinstance(self._event, yaml.ScalarEvent) and not self._event.value and not self._event.style:
                self._next()
        return Text(line, "" if text in ("~", "null") else text, self._lost(event, end))

    def _lost(self, event: Any, end: Any) -> str:
        rest = self._rows[end.line][end.column : end.column + 40] if end.line < len(self._rows) else ""
        if rest.startswith(" #"):
            return rest[1:]
        if event.anchor and event.anchor not in self._aliases:
            return f"&{event.anchor}"
        return "!" if event.tag == "!" else ""

    def _runs_on(self, text: str, end: Any) -> bool:
        """Inside brackets YAML parts $1,000 at its comma. Digits hard after a comma belong to the number before it."""
        after, start = self._event, self._event.start_mark
        return (
            isinstance(after, yaml.ScalarEvent)
            and text[-1:].isdigit()
            and not after.style
            and (start.line, start.column) == (end.line, end.column + 1)
            and re.fullmatch(r"\d[\d.]*|\d{3}[ :].*", after.value) is not None
            and self._rows[end.line][end.column : end.column + 1] == ","
        )

    def _keyed(self, line: int, depth: int) -> Keyed:
        pairs: dict[str, tuple[Text, Node]] = {}
        merged: list[tuple[Text, Node]] = []
        while not isinstance(self._event, yaml.MappingEndEvent):
            key, value = self._node(depth + 1), self._node(depth + 1)
            if not isinstance(key, Text):
                raise _RefusedError(key.line, "a key must be a plain name")
            if key.text == "<<" and isinstance(value, Keyed):
                merged += value.pairs
            elif earlier := pairs.get(plain(key.text)):
                self._document.fault(key.line, f"{key.text} is repeated from line {earlier[0].line}; keep one")
            else:
                pairs[plain(key.text)] = key, value
        self._next()
        return Keyed(line, [*(pair for pair in merged if plain(pair[0].text) not in pairs), *pairs.values()])
