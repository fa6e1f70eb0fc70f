"""Importing many records at once, for the window and the command line alike. A bad file holds up no other."""

from collections import Counter, deque
from collections.abc import Callable, Sequence
from contextlib import suppress
from enum import IntEnum, auto
from pathlib import Path
from typing import NamedTuple, TypeAlias

from game.records.exam_checks import Recheck
from game.records.exams import Stored
from game.records.record_sources import Found, RecordSource, find_records
from game.records.store import Records
from game.records.watching import StoppedError, Watch, part_of, unwatched
from game.rules.errors import FeltworkError
from game.rules.words import counted
from game.tables.exam_files import exams_on_hand
from game.tables.faults import FileError, file_error
from game.tables.library import Library

ONLY_CLUTTER = "Those are only a Mac's hidden files. The record has the same name without ._ in front."
_Marks: TypeAlias = tuple[str, str, float | None, str]
"""What tells whether an exam result is new to a row, or has changed."""


class OutcomeKind(IntEnum):
    """The most pressing first."""

    REFUSED = auto()
    FLAG = auto()
    """An exam result that differs from this computer's copy of the exam, or from its own answers."""
    IMPORTED = auto()
    NOTE = auto()


class ImportOutcome(NamedTuple):
    kind: OutcomeKind
    text: str


class Importer:
    """Paths may be added to `waiting` while another thread runs it."""

    def __init__(self, chosen_trainee: str, tell: Callable[[ImportOutcome], object]) -> None:
        self.waiting: deque[Path] = deque()
        self.doing = ""
        """What is in hand, in a few words."""
        self._chosen, self._tell = chosen_trainee, tell

    def run(self, records: Records, watch: Watch = unwatched) -> None:
        """Each record goes in whole or not at all. Those that went in before a stop stay."""
        if not self.waiting:
            return
        known = _exam_marks(records.exams.stored())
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
            self._regrade(records, known, watch)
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
                raise file_error(found.name, "it was not imported, because the records cannot be saved")
        except FeltworkError as error:
            self._tell(ImportOutcome(OutcomeKind.REFUSED, str(error)))
            return False
        self._tell(ImportOutcome(OutcomeKind.IMPORTED, imported.message))
        return imported.added.changed

    def _regrade(self, records: Records, known: set[_Marks], watch: Watch) -> None:
        """Tell what was found in the results that have just come in. After a stop they are regraded later."""
        self.doing = "Regrading the exams"
        stored = records.exams.stored()
        new = {result_id for result_id, *_ in _exam_marks(stored) - known}
        on_hand = exams_on_hand(Library(records.exams.home))[0] if stored else []
        recheck = Recheck(records.exams, stored, [entry.exam for entry in on_hand])
        with suppress(StoppedError):
            recheck.run(watch)
        recheck.save()
        labels = {each.id: each.label for each in records.trainees.all()}
        notes: Counter[str] = Counter()
        for result in reversed(records.exams.results()):
            if result.id in new and result.differs:
                marks = result.verdict + ("" if result.abandoned else f", {result.score_text}")
                whose = f"{labels[result.trainee_id]}, {result.heading.title}, attempt {result.number}"
                self._tell(ImportOutcome(OutcomeKind.FLAG, " ".join([f"{whose}: {marks}.", *result.flags])))
            elif result.id in new and (result.flags or not result.abandoned):
                notes[" ".join(result.flags) or "Regraded here, with no differences."] += 1
        for note, count in notes.items():
            self._tell(ImportOutcome(OutcomeKind.NOTE, f"{counted(count, 'exam result')}: {note}"))

    def _leave_out(self, found: deque[Found]) -> None:
        for each in found:
            text = f"{each.name} was left out." if isinstance(each, RecordSource) else str(each)
            self._tell(ImportOutcome(OutcomeKind.REFUSED, text))
        while self.waiting:
            self._tell(ImportOutcome(OutcomeKind.REFUSED, f"{self.waiting.popleft().name} was left out."))


def _exam_marks(stored: Sequence[Stored]) -> set[_Marks]:
    return {(each.result.id, each.result.trainee_id, each.result.score, each.digest) for each in stored}


def _size(found: Found) -> int:
    return 1 + (found.size if isinstance(found, RecordSource) else 0)
