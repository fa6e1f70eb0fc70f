"""A document as a tree of text with line numbers, and the faults that are found in it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

from game.tables.faults import FileError, FileFault, plain


@dataclass
class Text:
    line: int
    text: str
    lost: str = ""
    """What looks like part of the value but is not so in YAML, such as the comment in `name: Table # 4`."""


@dataclass
class Items:
    line: int
    items: list["Node"] = field(default_factory=list)


@dataclass
class Keyed:
    line: int
    pairs: list[tuple[Text, "Node"]] = field(default_factory=list)


Node: TypeAlias = Text | Items | Keyed


def pairs_of(node: Node | None) -> list[tuple[Text, Node]]:
    return node.pairs if isinstance(node, Keyed) else []


def value_at(node: Node | None, key: str) -> Node | None:
    """A look at one key, with nothing checked."""
    return next((value for name, value in pairs_of(node) if plain(name.text) == key), None)


@dataclass
class Document:
    """One document of a file. Readers add their faults to it, so that all are reported at once."""

    file: str
    root: Node | None
    """None where the text is not YAML."""
    faults: list[FileFault]
    folder: Path | None = None
    doubts: list[FileFault] = field(default_factory=list)
    """What was read one way and may have been meant another. They do not stop the document."""

    @property
    def notes(self) -> list[str]:
        return FileError(self.file, self.doubts).lines

    def fault(self, line: int, message: str) -> None:
        self.faults.append(FileFault(line, message))

    def doubt(self, line: int, message: str) -> None:
        self.doubts.append(FileFault(line, message))

    def check(self) -> None:
        if self.faults:
            raise FileError(self.file, self.faults)
