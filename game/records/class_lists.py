"""Where a class's list of names meets the trainees in the records."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from game.records.trainees import Trainee, Trainees
from game.tables.classes import TrainersClass
from game.tables.pack_files import Pack, Person


@dataclass
class Pasted:
    """One name of a pasted list."""

    name: str
    known: Trainee | None = None
    """A trainee who has that name already."""
    known_from: str = ""
    """The class that they are in."""
    is_same: bool = False
    """Whether this is that trainee, and not someone new."""
    is_wanted: bool = True


def members(trainees: Trainees, taught: TrainersClass) -> dict[str, Person]:
    """Who is in a class, by the id of their row. One who was merged into another row stays listed by their own id."""
    rows, found = {each.id: each for each in trainees.all()}, dict[str, Person]()
    for listed_id in taught.trainees:
        row = rows.get(listed_id) or trainees.get(listed_id)
        if row and (row.id not in found or row.id == listed_id):
            found[row.id] = Person(listed_id, row.name)
    return {row: found[row] for row in rows if row in found}


def newcomers(trainees: Trainees, taught: TrainersClass, classes: Sequence[TrainersClass]) -> list[str]:
    """The rows of those in no class who were added after its last member. For a first class, all who are here."""
    taken, here = {row for each in classes for row in members(trainees, each)}, members(trainees, taught)
    everyone = trainees.all()
    since = max((each.created for each in everyone if each.id in here), default=math.inf if taken else -math.inf)
    free = (each for each in everyone if each.id not in taken and each.id not in taught.left_out)
    return [each.id for each in free if each.created > since and not each.is_nameless]


def match_names(
    names: Sequence[str], trainees: Trainees, taught: TrainersClass, classes: Sequence[TrainersClass]
) -> list[Pasted]:
    """A namesake is taken for the same person, unless they are in another class."""
    class_of = {row: each for each in (*classes, taught) for row in members(trainees, each)}
    free = [each for each in trainees.all() if not each.is_nameless]
    free.sort(key=lambda each: (class_of.get(each.id) is not taught, each.id in class_of))
    pasted = []
    for name in names:
        known = next((each for each in free if each.name.casefold() == name.casefold()), None)
        if known is None:
            pasted.append(Pasted(name))
            continue
        free.remove(known)
        theirs = class_of.get(known.id)
        pasted.append(Pasted(name, known, theirs.name if theirs else "", is_same=theirs in (None, taught)))
    return pasted


def with_names(pasted: Sequence[Pasted], trainees: Trainees, taught: TrainersClass) -> TrainersClass:
    """Add those who are new to the records, and return the class with everyone in it."""
    here = members(trainees, taught)
    rows = [each.known if each.known and each.is_same else trainees.add(each.name) for each in pasted if each.is_wanted]
    return replace(taught, trainees=(*taught.trainees, *(row.id for row in rows if row.id not in here)))


def correct_names(trainees: Trainees, pack: Pack) -> None:
    """Those who picked a name from an older list get this one's spelling."""
    here = {each.id for each in trainees.all()}
    for person in pack.people:
        if person.id in here:
            trainees.add_listed(person.id, person.name)
