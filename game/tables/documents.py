"""Splitting a file into its documents, each parsed apart so that a broken one does not hide the rest."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from game.tables.faults import DASHES, file_error
from game.tables.nodes import Document
from game.tables.text_files import read_decoded
from game.tables.yaml_parsing import parse_document

MOST_DOCUMENTS = 100_000

_DOCUMENT_START = re.compile(r"^(?=---(?:\s|$))", re.MULTILINE)
_LINE_END = re.compile("\r\n?|[\x85\u2028\u2029]")
_SOMETHING = re.compile(r"^(?!%)(?:---|\.\.\.)?+[ \t\xa0]*+[^#\n]", re.MULTILINE)
_NOT_ASCII = re.compile(r"^(?! *#).*[^\x00-\x7f].*", re.MULTILINE)
_RULE = re.compile(rf"^(?:[-{DASHES}]{{2,}}|[\u2014\u2015]|_{{3,}}|={{3,}}|\*{{3,}})[ \t\xa0]*$", re.MULTILINE)
"""What people draw between documents, and what a word processor makes of three hyphens."""
_WRAPPING = re.compile(r"^(?:%YAML .*|```\w*[ \t]*|…)$", re.MULTILINE)
"""A version directive, or the fence round an example that was copied from a manual."""


class DocumentText(NamedTuple):
    """One document's text, not parsed yet."""

    text: str
    before: int
    """How many lines of the file come before it."""
    file: str
    folder: Path | None
    is_guessed: bool = False
    """Whether the file's encoding was."""

    def parse(self) -> Document:
        document = parse_document(self.text, self.before, self.file, self.folder)
        if self.is_guessed and (odd := _NOT_ASCII.search(self.text)):
            line = self.before + 1 + self.text.count("\n", 0, odd.start())
            reading = f"the file is not in UTF-8, so this line was read as '{odd[0].strip()}'"
            document.doubt(line, f"{reading}; if that is wrong, save it as UTF-8")
        return document


def read_parts(path: Path) -> list[DocumentText]:
    """A file's documents, to be parsed as they are wanted. Raises FileError if there is none."""
    text, is_guessed = read_decoded(path)
    return [part._replace(is_guessed=is_guessed) for part in split_documents(text, path.name, path.parent)]


def read_documents(path: Path) -> Iterator[Document]:
    """Each document of a file. Raises FileError if there is none."""
    return map(DocumentText.parse, read_parts(path))


def document_from(text: str, file: str) -> Document:
    """For text that Feltwork wrote, which is one document. `file` is what an error calls it."""
    return split_documents(text, file)[0].parse()


def split_documents(text: str, file: str, folder: Path | None = None) -> list[DocumentText]:
    text = _RULE.sub("---", _WRAPPING.sub("", _LINE_END.sub("\n", text)))
    if text.count("\n---") > MOST_DOCUMENTS:
        raise file_error(file, f"it is over the limit of {MOST_DOCUMENTS:,} documents; split it")
    parts, line = [], 0
    for part in _DOCUMENT_START.split(text):
        if _SOMETHING.search(part):
            parts.append(DocumentText(part, line, file, folder))
        line += part.count("\n")
    if not parts:
        raise file_error(file, "the file is empty")
    return parts


def only_document(path: Path, what: str) -> Document:
    documents = read_documents(path)
    first = next(documents)
    if next(documents, None) is not None:
        raise file_error(path.name, f"it has several documents separated by ---, but only one {what} is expected")
    return first
