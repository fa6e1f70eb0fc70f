"""A document as a tree of text with line numbers, and the faults that are found in it."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeAlias

from game.tables.faults import Fault, FileError


@dataclass
class Text:
    line: int
    text: str
    cut_short: bool = False
    """Whether a # that looks like part of the value began a comment, as in `name: Table #4`."""


@dataclass
class Items:
    line: int
    items: list["Node"] = field(default_factory=list)


@dataclass
class Keyed:
    line: int
    pairs: list[tuple[Text, "Node"]] = field(default_factory=list)


Node: TypeAlias = Text | Items | Keyed


@dataclass
class Document:
    """One document of a file. Readers add their faults to it, so that all are reported at once."""

    file: str
    root: Node | None
    """None where the text is not YAML."""
    faults: list[Fault]
    folder: Path | None = None

    def fault(self, line: int, message: str) -> None:
        self.faults.append(Fault(line, message))

    def check(self) -> None:
        if self.faults:
            raise FileError(self.file, self.faults)
