"""How the exam that a result was taken on differs from another copy of it."""

import hashlib
import json
from typing import Any

from game.rules.table import Table
from game.rules.words import counted
from game.tables.exam_files import Exam, exam_data
from game.tables.table_files import table_data

OTHER_SECTIONS = "Different sections: it did not ask what this computer's copy asks."
_LOOKS = ("name", "layout")
"""A table's keys that change no answer. Nor do the colors of its chips, or the figure at which a meter starts."""


def exam_code(exam: Exam) -> str:
    """The same for two copies only where the table, the sections, the marks, the time and the conditions are."""
    data = exam_data(exam) | {"title": "", "id": "", "table": _terms(exam.table)}
    return hashlib.sha256(json.dumps(data, sort_keys=True, default=str).encode()).hexdigest()[:8]


def asks_the_same(taken: Exam, copy: Exam) -> bool:
    """Whether answers to one can be held to the marks of the other."""
    return (_terms(taken.table), taken.sections, taken.traps) == (_terms(copy.table), copy.sections, copy.traps)


def differences(taken: Exam, copy: Exam) -> list[str]:
    found = [
        differing("passing score", taken.pass_mark_text, copy.pass_mark_text),
        _other_marks(taken, copy),
        differing("time limit", time_limit_text(taken.minutes), time_limit_text(copy.minutes)),
        differing("conditions", taken.conditions, copy.conditions),
    ]
    theirs, ours = _terms(taken.table), _terms(copy.table)
    if keys := [key.replace("_", " ") for key in ours | theirs if theirs.get(key) != ours.get(key)]:
        found.append(f"Different table: {taken.table.name} differs from this computer's copy in {', '.join(keys)}.")
    if (taken.sections, taken.traps) != (copy.sections, copy.traps):
        found.append(OTHER_SECTIONS)
    if (taken.seed, taken.always_fresh) != (copy.seed, copy.always_fresh):
        found.append("Different seed: its questions were not picked as this computer's copy picks them.")
    return list(filter(None, found))


def differing(what: str, taken: str, copy: str) -> str:
    """A sentence, or nothing where the two agree."""
    if taken == copy:
        return ""
    return f"Different {what}: it was taken with {taken or 'none'}. This computer's copy has {copy or 'none'}."


def _other_marks(taken: Exam, copy: Exam) -> str:
    needed, needs = ("; ".join(each.other_marks) or "nothing" for each in (taken, copy))
    words = f"Different requirements: besides the score, it needed {needed}. This computer's copy needs {needs}."
    return "" if needed == needs else words


def time_limit_text(minutes: int) -> str:
    return counted(minutes, "minute") if minutes else ""


def _terms(table: Table) -> dict[str, Any]:
    data = {key: value for key, value in table_data(table).items() if key not in _LOOKS}
    chips = [chip.value for chip in table.chips]
    return data | {"chips": chips, "jackpots": [jackpot | {"meter": 0} for jackpot in data["jackpots"]]}
