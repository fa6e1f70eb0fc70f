"""Taking a name from the class list, and putting a wrong pick right."""

from collections.abc import Callable
from datetime import date, datetime, time
from functools import partial

from game.records.people import WorkDone
from game.records.trainees import clean_name
from game.tables.pack_files import Person
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Choice, Picker


def take_listed_name(app: Shell, listed_id: str, name: str, then: Callable[[], object] = lambda: None) -> None:
    """Make whoever is at the computer a person on the class list, and `then` go on.

    What was done with no name goes with them. Of what was done under another name, they are asked which is theirs.
    """
    current, records = app.trainee, app.records

    def take(since: float | None) -> None:
        if since is None:
            records.trainees.add_listed(listed_id, name)
        else:
            records.people.become(current.id, listed_id, name, since)
        app.choose_trainee(listed_id)
        then()

    def answered(since: float | None) -> None:
        moves_exams = since is not None and records.people.work_of(current.id, since=since).exams
        if moves_exams:
            app.routes.with_pin(app, partial(take, since))
        else:
            take(since)

    if current.is_nameless or records.trainees.get(listed_id) == current:
        take(0)
    elif not records.trainees.has_a_record(current.id):
        take(0 if current.name.casefold() == name.casefold() else None)
    else:
        title = f"Is the work done as {current.label} yours?"
        app.push(Picker(app, title, _whose_work(app, name), -1, answered))


def listed_as(app: Shell, name: str) -> Person | None:
    """The one person who has a typed name on the lists of the class packs that were opened here."""
    key = clean_name(name).casefold()
    found = {each.id: each for pack in app.library.packs for each in pack.people if each.name.casefold() == key}
    return found.popitem()[1] if len(found) == 1 else None


def _whose_work(app: Shell, name: str) -> list[Choice[float | None]]:
    current, records = app.trainee, app.records
    midnight = datetime.combine(date.fromordinal(records.progress.today), time()).timestamp()
    last = sitting.began if (sitting := records.sittings.latest(current.id)) else 0
    choices: dict[WorkDone, Choice[float | None]] = {}
    for since, label in ((0, "All of it is mine"), (midnight, "Only today's"), (last, "Only the last session")):
        work = records.people.work_of(current.id, since=since)
        if any(work) or not since:
            choices.setdefault(work, Choice(since, label, f"Move {work.in_words if any(work) else 'it'} to {name}."))
    return [*choices.values(), Choice(None, "None of it is mine", f"It all stays with {current.label}.")]
