"""Importing many records at once, for the window and the command line alike. A bad file holds up no other."""

from collections import deque
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from game.records.record_sources import Found, Source, find_records
from game.records.store import Records
from game.records.watching import StoppedError, Watch, part_of, unwatched
from game.rules.errors import FeltworkError
from game.tables.faults import Fault, FileError


class Outcome(NamedTuple):
    """What came of one record."""

    went_in: bool
    text: str


class Importer:
    """Paths may be added to `waiting` while another thread runs it."""

    def __init__(self, chosen_trainee: str, tell: Callable[[Outcome], object]) -> None:
        self.waiting: deque[Path] = deque()
        self.doing = ""
        """What is in hand, in a few words."""
        self._chosen, self._tell = chosen_trainee, tell

    def run(self, records: Records, watch: Watch = unwatched) -> None:
        """Each record goes in whole or not at all. Those that went in before a stop stay."""
        here = records.trainees.at_the_computer(self._chosen)
        found: deque[Found] = deque()
        done, has_changed = 0, False
        try:
            while self.waiting or found:
                while self.waiting:
                    self.doing = f"Looking in {self.waiting[0].name}"
                    found += find_records(self.waiting[0], part_of(watch, 0, 0))
                    self.waiting.popleft()
                if found:
                    size, total = _size(found[0]), done + sum(map(_size, found))
                    stretch = part_of(watch, done / total, (done + size) / total)
                    has_changed |= self._import(records, found[0], here.id if here else "", stretch)
                    done += size
                    found.popleft()
        except StoppedError:
            self._leave_out(found)
        if has_changed:
            self.doing = "Making a backup"
            records.back_up()

    def _import(self, records: Records, found: Found, at_the_computer: str, watch: Watch) -> bool:
        """Returns whether it changed the records."""
        try:
            if isinstance(found, FileError):
                raise found
            self.doing = f"Reading {found.name}"
            watch(0)
            imported = records.transfer.import_from(found, at_the_computer, watch) if records.is_saving else None
            if imported is None or not records.is_saving:
                raise FileError(found.name, [Fault(0, "it was not imported, because the records cannot be saved")])
        except FeltworkError as error:
            self._tell(Outcome(False, str(error)))
            return False
        self._tell(Outcome(True, imported.message))
        return imported.added.changed

    def _leave_out(self, found: deque[Found]) -> None:
        for each in found:
            self._tell(Outcome(False, f"{each.name} was left out." if isinstance(each, Source) else str(each)))
        while self.waiting:
            self._tell(Outcome(False, f"{self.waiting.popleft().name} was left out."))


def _size(found: Found) -> int:
    return 1 + (found.size if isinstance(found, Source) else 0)
