"""The lines of an exported record, and the checks on each.

A file is JSON Lines in gzip. After the heading, each line is an array: its kind, then that kind's fields in order.
"""

import json
from collections.abc import Callable, Mapping
from itertools import zip_longest
from typing import Any, NamedTuple, TypeAlias

from game.records.sitting_log import MODES, packed, unpacked
from game.records.trainees import clean_name

NAME = "feltwork record"
FORMAT = 3
SINCE = {"side": 2, "awkward": 2, "covered": 2, "counted": 2, "given": 3, "paper": 3, "former": 3}
"""The first format to have each of the fields that were added, which come last in their lines. Moves are new."""
LAST_TIME = 32_503_680_000
"""The year 3000."""
LONGEST_TEXT = 100_000
MOST_CENTS = 10**17

FieldCheck: TypeAlias = Callable[[Any], Any]


def _number(low: float, high: float, *kinds: type) -> FieldCheck:
    def check(value: Any) -> Any:
        if type(value) not in kinds or not low <= value <= high:
            raise ValueError(f"it must be a {'number' if float in kinds else 'whole number'} from {low} to {high}")
        return value

    return check


def _text(value: Any) -> str:
    if not isinstance(value, str) or len(value) > LONGEST_TEXT:
        raise ValueError(f"it must be text of at most {LONGEST_TEXT:,} characters")
    value.encode()
    return value


def _id(value: Any) -> str:
    if not 0 < len(_text(value)) <= 64:
        raise ValueError("it must be an id of 1 to 64 characters")
    return str(value)


def _name(value: Any) -> str:
    return clean_name(_text(value))


def _mode(value: Any) -> str:
    if value not in MODES:
        raise ValueError(f"it must be one of {', '.join(MODES)}")
    return str(value)


def _or_null(check: FieldCheck) -> FieldCheck:
    return lambda value: None if value is None else check(value)


def _summary(value: Any) -> str:
    if not isinstance(value, dict) or not all(isinstance(each, str | int | float | None) for each in value.values()):
        raise ValueError("it must be an object of plain values")
    return json.dumps(value)


def _object(value: Any) -> str:
    if not isinstance(value, dict):
        raise ValueError("it must be an object")
    return json.dumps(value)


def _list_of(check: FieldCheck) -> FieldCheck:
    def checked(value: Any) -> str:
        if not isinstance(value, list):
            raise ValueError("it must be a list")
        return json.dumps([check(each) for each in value])

    return checked


def _section(value: Any) -> list[object]:
    if not isinstance(value, list) or len(value) != 3 or _count(value[1]) > _count(value[2]):
        raise ValueError("a section must be its title, the number right and the number asked")
    return [_text(value[0]), *value[1:]]


_time = _number(0, LAST_TIME, int, float)
_day = _number(719_162, 1_095_363, int)
_count = _number(0, 10**9, int)
_cents = _number(-MOST_CENTS, MOST_CENTS, int)
_flag = _number(0, 1, int)
_percentage = _number(0, 100, int, float)


class EntryKind(NamedTuple):
    table: str
    owner: str
    """The column that ties a row to the trainee or the sitting above it."""
    fields: Mapping[str, FieldCheck]
    """By column. A check returns the value to store, or raises ValueError."""


KINDS = {
    "trainee": EntryKind("trainees", "id", {"name": _name, "created": _time, "named": _time}),
    "bankroll": EntryKind("bankrolls", "trainee", {"cents": _cents, "at": _time}),
    "milestone": EntryKind("milestones", "trainee", {"game": _text, "name": _text, "at": _time}),
    "sitting": EntryKind(
        "sittings",
        "trainee",
        {
            "id": _id,
            "mode": _mode,
            "game": _text,
            "table_name": _text,
            "level": _text,
            "seed": _or_null(lambda seed: str(int(_text(seed)))),
            "began": _time,
            "ended": _or_null(_time),
            "summary": _summary,
            "passed": _or_null(_flag),
        },
    ),
    "attempt": EntryKind(
        "attempts",
        "sitting",
        {
            "place": _count,
            "at": _time,
            "day": _day,
            "game": _text,
            "skill": _text,
            "correct": _flag,
            "seconds": _time,
            "slip": _text,
            "mispaid": _cents,
            "side": _or_null(_text),
            **dict.fromkeys(("awkward", "covered", "counted"), _or_null(_flag)),
            "given": _or_null(_text),
        },
    ),
    "round": EntryKind(
        "rounds", "sitting", {"place": _count, "at": _time, "net": _cents, "noted": lambda text: packed(_text(text))}
    ),
    "exam": EntryKind(
        "exams",
        "sitting",
        {
            "title": _text,
            "fingerprint": _text,
            "pass_mark": _percentage,
            "time_limit": _time,
            "score": _or_null(_percentage),
            "seconds": _time,
            "sections": _list_of(_section),
            "errors": _list_of(_text),
            "paper": _or_null(_object),
        },
    ),
    "move": EntryKind("moves", "sitting", {"former": _id, "name": _name, "at": _time}),
}

WRITTEN: Mapping[str, FieldCheck] = {
    "noted": unpacked,
    **dict.fromkeys(("summary", "sections", "errors"), json.loads),
    "paper": _or_null(json.loads),
}
"""How the columns that are not written as they are stored become JSON."""


def fields_of(kind: EntryKind, format: int) -> list[str]:
    return [field for field in kind.fields if format >= SINCE.get(field, 1)]


def heading(trainee_id: str, format: int) -> dict[str, object]:
    return {"file": NAME, "format": format, "trainee": trainee_id}


def read_heading(heading: Any) -> tuple[str, int]:
    """The trainee's id and the format, from a file's first line. Raises ValueError."""
    if not isinstance(heading, dict) or heading.get("file") != NAME:
        raise ValueError("this is not a trainee's record exported from Feltwork")
    if heading.get("format") not in range(1, FORMAT + 1):
        raise ValueError(f"this record is not in format 1 to {FORMAT}; update Feltwork to read it")
    return _id(heading.get("trainee")), heading["format"]


def checked(line: Any, format: int) -> tuple[EntryKind, list[object]]:
    """A line's kind and the values to store. Raises ValueError."""
    kind = KINDS.get(str(line[0])) if isinstance(line, list) and line else None
    if kind is None:
        raise ValueError(f"a line must be a list that begins with one of {', '.join(KINDS)}")
    if line[0] == "move" and format < SINCE["former"]:
        raise ValueError(f"a record in format {format} has no moves")
    count = len(fields_of(kind, format))
    if len(line) - 1 != count:
        raise ValueError(f"the {line[0]} has {len(line) - 1} fields, not {count}")
    values = []
    for (name, check), value in zip_longest(kind.fields.items(), line[1:]):
        try:
            values.append(check(value))
        except ValueError as error:
            raise ValueError(f"the {line[0]}'s {name} is wrong: {error}") from None
    return kind, values
