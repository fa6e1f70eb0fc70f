"""How two versions of a table, paytable, felt or exam differ, in words."""

from collections.abc import Iterator
from typing import Any, TypeAlias

from game.rules.money import dollars
from game.rules.paytables import Paytable
from game.rules.procedure import Procedure
from game.rules.table import Table
from game.tables.exam_files import Exam, exam_data
from game.tables.layout_files import Layout, layout_data
from game.tables.paytable_files import paytable_data
from game.tables.table_files import table_data

FileContent: TypeAlias = Paytable | Layout | Table | Exam

_MOST_DIFFERENCES = 4
_WORDS = {"layout": "felt", "colours": "color of the", "paytables": "paytable", "table": "its table's"}
_WORDS |= dict.fromkeys(("rules", "wagers", "lines"), "")
_WORDS |= {"pass_mark": "passing score", "rounds_pass_mark": "dealing score", "catch_pass_mark": "catching score"}


def differences(old: FileContent, new: FileContent) -> str:
    """Such as 'passing score: 80% → 85%'."""
    before, after = (dict(_settings(_data(each), "")) for each in (old, new))
    changed = [
        f"{key}: {before.get(key, 'none')} → {after.get(key, 'none')}"
        for key in before | after
        if before.get(key) != after.get(key)
    ]
    if len(changed) > _MOST_DIFFERENCES:
        changed[_MOST_DIFFERENCES:] = [f"and {len(changed) - _MOST_DIFFERENCES} more"]
    return "; ".join(changed)


def _data(thing: FileContent) -> dict[str, Any]:
    if isinstance(thing, Paytable):
        return paytable_data(thing)
    if isinstance(thing, Layout):
        return layout_data(thing)
    if isinstance(thing, Table):
        return _table_data(thing)
    return {key: value for key, value in exam_data(thing).items() if key != "id"} | {"table": _table_data(thing.table)}


def _table_data(table: Table) -> dict[str, Any]:
    """A file leaves out the usual chips and procedure, which would then read as none."""
    data = {key: value for key, value in table_data(table).items() if key not in ("chips", "procedure", "call_totals")}
    data |= {f"{dollars(chip.value)} chip": chip.colour for chip in table.chips}
    return data | {f"“{point.label}”": "graded" if table.asks(point) else "not graded" for point in Procedure}


def _settings(data: Any, label: str) -> Iterator[tuple[str, str]]:
    """Each value of a file, with the keys that lead to it in words."""
    if isinstance(data, dict):
        for key, value in data.items():
            yield from _settings(value, f"{label} {_WORDS.get(key, key.replace('_', ' '))}".strip())
    elif isinstance(data, list) and any(isinstance(each, dict) for each in data):
        for number, value in enumerate(data, 1):
            yield from _settings(value, f"{label.removesuffix('s')} {value.get('id', number)},")
    elif isinstance(data, bool):
        yield label, "yes" if data else "no"
    elif data not in ("", []):
        yield label, ", ".join(map(str, data)) if isinstance(data, list) else str(data)
