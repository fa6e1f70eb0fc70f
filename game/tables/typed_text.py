"""Turning what a word processor, an input method or a JSON program writes into the YAML that was meant.

Only the signs that give a line its shape are changed. A person's own words stay, and so does each line's number.
"""
# ruff: noqa: RUF001 - look-alike signs are this file's subject

import re
import unicodedata
from collections.abc import Callable
from typing import NamedTuple

from game.tables.faults import DASHES, UNSEEN
from game.tables.nodes import Document

_SPACES = "\xa0\u2000-\u200a\u202f\u205f\u3000"
_GAP = f" \t{_SPACES}{UNSEEN}"
_BULLETS = f"{DASHES}•◦▪▫■□●○‣⁃·∙➢➤►\uf0a7\uf0b7"
"""These three are character classes, without their brackets."""

_IS_TYPED = r"(?m)[^\x00-\x7f]|\t|\\u[dD]|: *#[0-9a-fA-F]{6}|^ *+(?:\* |\d\d?[.)] |-[{\[])"
_BULLET = rf"(?:[-*{_BULLETS}]|\d\d?[.)]|o(?=\t))[{_GAP}]+|[{_BULLETS}]|-(?=[{{\[])"
_STRAIGHT = r"'(?:[^']|'')*+'|\"(?:[^\"\\]|\\.)*+\""
_CURLY = r"“(?:[^“”]|“[^“”]*+”)*+”|‘[^‘]*?’|\"[^“”\"]*+”|“[^“”\"]*+\""
_TEXT = rf"(?P<straight>{_STRAIGHT})|(?P<curly>{_CURLY})|(?P<colour>#[0-9a-fA-F]{{6}})"
_KEY = rf"({_STRAIGHT}|{_CURLY}|[^'\"{{\[#:：“‘][^:：]*+)(?::(?:[{_GAP}]++|$)|：[{_GAP}]*+)"
_WHOLE = rf"(?:{_TEXT})(?:[{_GAP}]++#(?:\s.*)?)?$"
_IN_BRACKETS = (
    rf"(?P<sign>^|[{{\[,:])[{_GAP}]*+(?:{_TEXT})(?=[{_GAP}]*+(?:[}}\],:]|$))"
    rf"|(?<=[{{\[,:}}\]])[{_SPACES}]++|(?<![{_SPACES}])[{_SPACES}]++(?=[}}\],])"
)
_SURROGATES = r"(?i)\\\\|\\u(d[89ab][0-9a-f]{2})\\u(d[c-f][0-9a-f]{2})"
"""The patterns are compiled when first used, which few launches do."""


class _Row(NamedTuple):
    indent: str
    words: str
    depth: int

    @classmethod
    def of(cls, text: str) -> "_Row":
        found = re.match(f"([{_GAP}]*+)((?:.*[^{_GAP}])?)", text)
        assert found
        indent, words = found.groups()
        return cls(indent, words, len(re.sub(f"[{UNSEEN}]", "", indent).replace("\t", "  ")))


def as_yaml(text: str, before: int, document: Document) -> str:
    """`before` is how many lines of the file come before the text. A tab for an indent is a fault, but is read past."""
    if not re.search(_IS_TYPED, text):
        return text
    rows = list(map(_Row.of, text.split("\n")))
    typed = [" " * row.depth + row.words for row in rows]
    filled = [number for number, row in enumerate(rows) if row.words[:1] not in ("", "#") and row.words != "---"]
    if filled and rows[filled[0]].words.startswith("{"):
        return "\n".join(map(_in_brackets, typed))
    shape = _Shape()
    for number, following in zip(filled, [*filled[1:], None], strict=False):
        row = rows[number]
        if "\t" in row.indent or row.words.startswith("-\t"):
            document.fault(before + number + 1, "this line is indented with a tab; use spaces")
        typed[number] = " " * row.depth + shape.line(row, rows[following] if following else _Row("", "", 0))
    return "\n".join(typed)


def plain_value(text: str) -> str:
    """A number or a choice in a keyboard's own signs. It is not for a person's words.

    >>> plain_value("«４\\xa0to\\xa0１»")
    '4 to 1'
    """  # noqa: RUF002
    text = re.sub(f"[{DASHES}]", "-", re.sub(f"[{_SPACES}]", " ", re.sub(f"[{UNSEEN}\ufe0e\ufe0f]", "", text)))
    text = re.sub("[\uff01-\uff5e]", lambda wide: unicodedata.normalize("NFKC", wide[0]), text)
    return re.sub(" #.*", "", text).strip(" „“”‚‘’«»")


class _Shape:
    """Reads the lines in turn, knowing where a list may begin or go on, and where a value runs over several lines."""

    def __init__(self) -> None:
        self._lists: set[int] = set()
        self._opens_list = False
        self._runs_on: tuple[int, Callable[[str], str]] | None = None
        """A value that deeper lines than this belong to, and how to read them."""

    def line(self, row: _Row, following: _Row) -> str:
        if self._runs_on and row.depth > self._runs_on[0]:
            return self._runs_on[1](row.words)
        dash, rest = self._bullet(row)
        key = re.match(_KEY, rest)
        name, value = (f"{_whole(key[1])}: ", rest[key.end() :]) if key else ("", rest)
        depth = row.depth + len(dash) * bool(key)
        has_more = following.depth > depth or (following.depth == depth and following.words.startswith("- "))
        self._opens_list = not value or (value.startswith("#") and has_more)
        if self._opens_list or re.fullmatch(r"&\S+", value):
            self._runs_on = None
            return dash + name + value
        is_bracketed = value.startswith(("{", "["))
        self._runs_on = depth, _in_brackets if is_bracketed else str
        return dash + name + (_in_brackets(value) if is_bracketed else _whole(value))

    def _bullet(self, row: _Row) -> tuple[str, str]:
        """A list's dash if the row has one, and the rest. The room after it is kept, as it is an indent."""
        self._lists = {depth for depth in self._lists if depth <= row.depth}
        bullet = re.match(_BULLET, row.words)
        if not bullet or not (self._opens_list or row.depth in self._lists or bullet[0][0] == "-"):
            return "", row.words
        self._lists.add(row.depth)
        return "- ".ljust(bullet.end()), row.words[bullet.end() :]


def _whole(value: str) -> str:
    found = re.match(_WHOLE, value)
    return _quoted(found) if found else value


def _in_brackets(value: str) -> str:
    return re.sub(_IN_BRACKETS, lambda at: " " if at["sign"] is None else f"{at['sign']} {_quoted(at)}", value)


def _quoted(found: re.Match[str]) -> str:
    if straight := found["straight"]:
        return re.sub(_SURROGATES, _joined, straight) if straight[0] == '"' else straight
    return "'" + (found["colour"] or found["curly"][1:-1]).replace("'", "''") + "'"


def _joined(escape: re.Match[str]) -> str:
    """JSON writes an emoji as two escapes, which YAML does not put together."""
    return bytes.fromhex(escape[1] + escape[2]).decode("utf-16-be") if escape[1] else escape[0]
