"""Finding the people in a list that was pasted from an email, a spreadsheet or a document."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from game.records.trainees import LONGEST_NAME

_MOST_WORDS = 7
_MOST_TITLES = 2
"""Lines above a row of headings."""
_MARKER = re.compile(
    r"^(?:[\s*+>\u00b7\u2010-\u2015\u2022\u2023\u2043\u25a0-\u27bf\u30fb\ue000-\uf8ff-]+|\[[ xX]?\]|o\s+(?=[A-Z])"
    r"|[(#]?\d+\s*[.):\u3001\uff09\uff0e]?\s*|\(?[A-Za-z]\)\s*|[a-z]\.\s+(?=[A-Z])|[\u2460-\u2473])+"
)
_NEXT_ITEM = re.compile(r"[;\u061b\u2022\u3001\uff0c\uff1b|]|(?<=>)\s*,?|\s(?=\d+[.)]\s)")
_ADDRESS = re.compile(r"[<(\[]?(?:mailto:)?([\w.+'-]{1,64})@[\w-]+(?:\.[\w-]+)+[>)\]]?")
_NUMBER = re.compile(r"[+(#]?\d[\d ()./-]{3,}\d\)?")
_COMMA = re.compile(r"[,\u060c]")
_AND = re.compile(r"(?:^|\s)(?:and|&)\s")
_SUFFIX = re.compile(r"(?:[JS]r|JR|SR)\.?|II|III|IV")
_SMALL_TALK = re.compile(
    r"(?:from|sent|date|subject):.*|(?:hi|hello|hey|dear|good (?:morning|afternoon))\b[^:]{0,30}[,!]"
    r"|(?:hi|hello) (?:all|everyone|team)|(?:here (?:is|are)|here's|please|sent from)\s[^:]*|[^:]*[?!]",
    re.IGNORECASE,
)
_SIGN_OFF = re.compile(
    r"(?:thanks|thank you|many thanks|(?:best |kind )?regards|sincerely|cheers)\b.{0,30}|best,", re.IGNORECASE
)
_HEADINGS = {
    "first": re.compile(r"(?:first|given)(?: ?names?)?|forename"),
    "last": re.compile(r"(?:last|family)(?: ?names?)?|surname"),
    "whole": re.compile(r"(?:(?:full|trainee|student|employee|dealer) )?names?|trainees?|students?|class list|roster"),
}


class NameList(NamedTuple):
    names: list[str]
    """In the order written. A name that is written twice is two people."""
    left_out: list[str]
    """The words that were not taken for a name."""


def read_names(text: str) -> NameList:
    found = NameList([], [])
    lines = _lines_of_names(text, found.left_out)
    top = next((place for place, line in enumerate(lines[: _MOST_TITLES + 1]) if _columns(line)), None)
    if top is not None:
        found.left_out.extend(" ".join(line.split()) for line in lines[: top + 1])
        heading, columns, lines = lines[top], _columns(lines[top]), lines[top + 1 :]
        if len(_cells(heading)) > 1:
            for line in lines:
                _take(_by_heading(_cells(line), columns), line, found)
            return found
    rows = [[cell for cell in line.split("\t") if _bare(cell)] for line in lines]
    if sum(len(row) > 1 for row in rows) > 1:
        _read_sheet(lines, rows, found)
        return found
    items = [item for line in lines for item in _items(line)]
    parts = [_comma_parts(item) for item in items]
    pairs = [each for each in parts if len(each) == 2]
    are_turned = len(pairs) == len(parts) > 1 or any(" " not in part for pair in pairs for part in pair)
    for item, some in zip(items, parts, strict=True):
        if len(some) == 2 and not _AND.search(item) and (are_turned or item.lstrip().startswith('"') or "<" in item):
            some = [_turned(*some)]
        for name in some or [_from_address(item)]:
            for each in filter(None, _AND.split(name)) if name else [""]:
                _take(each, each or item, found)
    return found


def _lines_of_names(text: str, left_out: list[str]) -> list[str]:
    """Without an email's greeting, headers and signature, or the words that lead up to a list."""
    lines: list[str] = []
    is_signed = False
    for line in unicodedata.normalize("NFC", text).replace("\ufeff", "").replace("\u200b", "").splitlines():
        words = " ".join(line.split())
        is_signed = is_signed or bool(lines and _SIGN_OFF.fullmatch(words))
        lead = re.match(r"([^\d\t<@:]*[^\W\d][:\uff1a])(?:\s|$)", line)
        if words and (is_signed or _SMALL_TALK.fullmatch(words)):
            left_out.append(words)
            continue
        if lead:
            left_out.append(lead[1].strip())
            line = line[lead.end() :]
        if line.strip():
            lines.append(line)
    return lines


def _cells(line: str) -> list[str]:
    return line.split("\t") if "\t" in line else re.split(r'[,;](?=(?:[^"]*"[^"]*")*[^"]*$)', line[:1000])


def _columns(line: str) -> dict[str, int]:
    """Where a row of headings puts the names."""
    cells = [" ".join(cell.replace("_", " ").strip('" :').casefold().split()) for cell in _cells(line)]
    places = reversed(list(enumerate(cells)))
    found = {kind: place for place, cell in places for kind, words in _HEADINGS.items() if words.fullmatch(cell)}
    is_a_role = found.keys() == {"whole"} and cells[found["whole"]] in ("trainee", "student") and found["whole"] > 0
    return {} if is_a_role and cells[0] not in ("", "#", "no", "no.", "id") else found


def _by_heading(cells: Sequence[str], columns: dict[str, int]) -> str:
    given = columns.get("first", columns.get("whole"))
    places = [given, columns["last"]] if "last" in columns else [columns.get("whole", given)]
    return " ".join(_one_person(cells[place]) for place in places if place is not None and place < len(cells))


def _read_sheet(lines: Sequence[str], rows: Sequence[Sequence[str]], found: NameList) -> None:
    """Columns with no headings: a whole name in the first, or a name in the first two."""
    firsts = [_bare(row[0]) for row in rows if row]
    width = 1 if sum(" " in first for first in firsts) * 2 > len(firsts) else 2
    for line, row in zip(lines, rows, strict=True):
        _take(" ".join(map(_one_person, row[:width])), line, found)
        found.left_out.extend(map(_bare, row[width:]))


def _items(line: str) -> list[str]:
    cells = [cell for cell in line.split("\t") if _bare(cell)] or [line]
    items = [item for cell in cells for item in _NEXT_ITEM.split(_MARKER.sub("", cell)) if item.strip()]
    if not any(map(_bare, items)) and "@" in line:
        return [address[0] for address in _ADDRESS.finditer(line)]
    return items or [line]


def _comma_parts(item: str) -> list[str]:
    """A suffix such as Jr. stays with the part before it."""
    parts: list[str] = []
    for part in filter(None, map(_bare, _COMMA.split(item))):
        if parts and _SUFFIX.fullmatch(part):
            parts[-1] += f" {part}"
        else:
            parts.append(part)
    return parts


def _one_person(cell: str) -> str:
    parts = _comma_parts(cell)
    return _turned(*parts) if len(parts) == 2 else " ".join(parts)


def _turned(last: str, first: str) -> str:
    *given, end = first.split()
    return " ".join([*given, last, end]) if given and _SUFFIX.fullmatch(end) else f"{first} {last}"


def _bare(text: str) -> str:
    """Without its number or bullet, an address or a phone number. Empty if no letter is left."""
    text = "".join(c if unicodedata.category(c) not in ("Cc", "Cs") else " " for c in text[:400])
    text = _MARKER.sub("", _NUMBER.sub(" ", _ADDRESS.sub(" ", text)).strip())
    text = " ".join(text.split()).strip(" *:\u2013\u2014-")
    if text.count('"') == 1 or text[:1] + text[-1:] in ('""', "''", "\u201c\u201d"):
        text = text.strip("\"'\u201c\u201d ")
    text = re.sub(r"(?<=\w{3})\.$", "", text)
    return text if any(c.isalpha() for c in text) else ""


def _from_address(item: str) -> str:
    address = _ADDRESS.search(item[:400])
    return " ".join(re.findall(r"[^\W\d_]+", address[1])).title() if address else ""


def _take(name: str, written: str, found: NameList) -> None:
    name = " ".join(name.split())
    if name and len(name) <= LONGEST_NAME and len(name.split()) <= _MOST_WORDS:
        found.names.append(name)
    else:
        found.left_out.append(" ".join(written.split()))
