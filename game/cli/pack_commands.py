"""What `check` and `import` do with a class pack."""

from pathlib import Path
from typing import TYPE_CHECKING

from game.cli.output import print_json, print_rows
from game.rules.errors import FeltworkError
from game.tables.exam_files import exam_data
from game.tables.library import Library
from game.tables.pack_files import contents_data, heading_data
from game.tables.pack_opening import PackArrival, PackOpening, check_pack, paytables_in

if TYPE_CHECKING:
    from game.records.store import Records


def show_pack(path: Path, as_json: bool) -> None:
    """Raises FileError."""
    pack, exams = check_pack(path)
    notes = list(dict.fromkeys(note for table in pack.tables for note in table.cautions + table.notes))
    if as_json:
        contents = contents_data(pack.people, pack.felts, pack.tables, list(map(exam_data, exams)))
        print_json({"class_pack": heading_data(pack.heading) | contents, "notes": notes})
        return
    print(f"{pack.heading.name}, {pack.heading.edition}: no problems in this class pack")
    rows = [
        *(("Table", f"{table.name} ({table.game.name})") for table in pack.tables),
        *(("Paytable", paytable.label) for paytable in paytables_in(pack).values()),
        *(("Felt", felt.name) for felt in pack.felts),
        *(("Exam", f"{exam.title}: {exam.terms}") for exam in exams),
        *(("Name", person.name) for person in pack.people),
        *(("Note", note) for note in notes),
    ]
    print_rows(rows, "<<")
    print()


def import_pack(path: Path, records: "Records") -> str:
    """Returns what it did. The name is picked in the window. Raises FeltworkError."""
    from game.records.class_lists import correct_names
    from game.records.pin import Pin
    from game.ui.settings import SettingsFile

    library = Library()
    opening = PackOpening(path, library)
    arrival, lines = opening.arrival, [opening.summary]
    if arrival is PackArrival.OLDER:
        raise FeltworkError(f"{path.name}: {opening.summary}")
    if arrival in (PackArrival.FIRST, PackArrival.NEWER):
        if opening.alters_exams and Pin(library.home).is_set:
            raise FeltworkError(f"{path.name} changes an exam, which needs the trainer's PIN; open it in the window")
        lines += opening.changes()
        settings = SettingsFile(library.home)
        lines += [f"{each.name} is in use for {each.game.name}." for each in opening.install(settings.settings.tables)]
        settings.save()
        correct_names(records.trainees, opening.pack)
        lines += settings.notices
        if arrival is PackArrival.FIRST:
            lines.append("Open Feltwork and press Pick my name.")
    return "\n".join(lines)
