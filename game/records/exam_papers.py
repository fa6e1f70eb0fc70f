"""What a result keeps so that it can be marked again, and what marking it again found. Both are stored as JSON."""

import hashlib
import json
import platform
from dataclasses import dataclass, fields, is_dataclass
from functools import cache
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, NamedTuple, TypeVar, get_args, get_origin, get_type_hints

from game import __version__
from game.records.record_format import LAST_TIME
from game.tables.exam_files import Exam, exam_text
from game.training.dealing.audition import Requirement
from game.training.exams.comparing import exam_code
from game.training.exams.marking import Grade, Marked

T = TypeVar("T")

_LARGEST = 10**17


class HeldAnswer(NamedTuple):
    """An answer in an exam that withholds them. It is kept out of the trainee's skills, which would give it away."""

    at: float
    skill: str
    right: bool
    seconds: float
    slip: str
    mispaid: int
    given: str


@dataclass(frozen=True)
class Paper:
    """It travels with the result. A field that is added later needs a default."""

    exam_id: str
    exam: str
    """The exam's file, as it was taken."""
    code: str
    trainee_id: str
    """That the questions were made from. The result may since have moved to another row."""
    number: int
    release: str
    computer: str
    withholds: bool
    marks: tuple[Marked, ...] = ()
    requirements: tuple[Requirement, ...] = ()
    held: tuple[HeldAnswer, ...] = ()

    @classmethod
    def of(cls, exam: Exam, trainee_id: str, number: int, home: Path) -> "Paper":
        made_from = exam.id, exam_text(exam), exam_code(exam), trainee_id, number
        return cls(*made_from, __version__, computer_of(home), exam.withholds)

    @property
    def is_sound(self) -> bool:
        counts = (count for each in self.marks for count in (each.at, each.errors, each.money_errors, each.duties))
        times = (each.at for each in self.held)
        return 1 <= self.number < 10**6 and min(counts, default=0) >= 0 and all(0 <= at <= LAST_TIME for at in times)


@dataclass(frozen=True)
class Check:
    """It stays on the computer that made it."""

    of: str
    """The `digest` of the paper that was checked, since a finished one replaces itself unfinished."""
    copies: str
    """The codes of the copies of the exam that were on hand."""
    differences: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    is_marked: bool = False
    """Whether this computer has marked the answers."""
    is_settled: bool = False
    """Whether it agreed with the copy then on hand, so that a later change to the exam leaves its mark as it is."""
    is_counted: bool = True
    is_from_here: bool = False
    grade: Grade | None = None
    errors: tuple[str, ...] | None = None
    """Each of these two stands in place of the result's own."""


def computer_of(home: Path) -> str:
    return digest(f"{platform.node()}/{home.absolute()}")


def digest(text: str | None) -> str:
    return hashlib.sha256((text or "").encode("utf-8", "replace")).hexdigest()[:12]


def to_json(stored: Paper | Check) -> str:
    return json.dumps({field.name: getattr(stored, field.name) for field in fields(stored)})


def from_json(kind: type[T], text: str | None) -> T | None:
    """None for anything but what `to_json` writes. A paper comes from another computer, so nothing is assumed."""
    try:
        read: T = _read(kind, json.loads(text or ""))
    except (ValueError, TypeError, RecursionError):
        return None
    return read


@cache
def _fields_of(kind: type) -> dict[str, Any]:
    return get_type_hints(kind)


def _read(kind: Any, value: Any) -> Any:
    """A value as its annotation has it. Raises ValueError or TypeError."""
    if kind is str and isinstance(value, str):
        return value.encode().decode()
    if kind is bool and isinstance(value, bool):
        return value
    if kind in (int, float) and type(value) in (int, kind) and abs(value) <= _LARGEST:
        return value
    if get_origin(kind) is UnionType:
        return None if value is None else _read(next(each for each in get_args(kind) if each is not NoneType), value)
    if get_origin(kind) is tuple and isinstance(value, list):
        return tuple(_read(get_args(kind)[0], each) for each in value)
    if hasattr(kind, "_make") and isinstance(value, list):
        kinds = list(_fields_of(kind).values())[: len(value)]  # the last fields may be left to their defaults
        return kind(*(_read(*pair) for pair in zip(kinds, value, strict=True)))
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(value, dict):
        return kind(**{name: _read(its, value[name]) for name, its in _fields_of(kind).items() if name in value})
    raise ValueError
