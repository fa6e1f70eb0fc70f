"""A trainee's side of a class pack: opening it, and picking a name from its list."""

from collections import Counter
from functools import partial
from pathlib import Path

from game.records.class_lists import correct_names
from game.records.trainees import Trainee
from game.rules.errors import FeltworkError
from game.tables.pack_files import Pack, Person
from game.tables.pack_opening import PackArrival, PackOpening, put_in_use, remove_pack
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.keys import focus_on
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog, Message, choice_row
from game.ui.screens.people.listed_names import take_listed_name

_COLUMNS, _ROW, _WIDTH = 3, 38, 860


def open_pack(app: Shell, path: Path) -> None:
    try:
        opening = PackOpening(path, app.library)
    except FeltworkError as error:
        app.push(Message(app, "This class pack cannot be opened", f"{error}\n\nNothing was changed."))
        return
    arrival, install = opening.arrival, partial(_install, app, opening)
    if arrival is PackArrival.OWN:
        choose = "Choose who is training", partial(app.routes.trainees, app), "w"
        words = f"{opening.summary}\n\nA trainee can use this computer too: your class's names are already here."
        app.push(Message(app, "This is your own class pack", words, choose, dismiss="Close"))
    elif arrival is PackArrival.OLDER:
        go_back = "Use the older one", partial(app.routes.with_pin, app, install), ""
        app.push(Message(app, "This class pack is older than yours", opening.summary, go_back, dismiss="Keep mine"))
    elif arrival is PackArrival.SAME:
        assert opening.before
        label = "Pick another name" if is_listed(app, opening.before) else "Pick my name"
        pick = label, partial(pick_name, app, opening.before), "p"
        app.push(Message(app, "Nothing new", opening.summary, pick, dismiss="Close"))
    elif opening.alters_exams:
        app.routes.with_pin(app, install)
    else:
        install()


def pick_name(app: Shell, pack: Pack) -> None:
    app.push(NamePicker(app, pack))


def is_listed(app: Shell, pack: Pack) -> bool:
    """Whether the trainee at the computer is on its list."""
    return not own_ids(app).isdisjoint(person.id for person in pack.people)


def own_ids(app: Shell) -> set[str]:
    return {app.trainee.id, *(each.id for each in app.records.people.merged_into(app.trainee.id))}


def _install(app: Shell, opening: PackOpening) -> None:
    pack, changes = opening.pack, opening.changes()
    now_in_use = opening.install(app.settings.tables)
    correct_names(app.records.trainees, pack)
    app.choose_trainee(app.trainee.id)
    app.screen.uncovered()
    kept = next(each for each in app.library.packs if each.heading.id == pack.heading.id)
    if opening.before is None and not is_listed(app, pack):
        app.push(NamePicker(app, kept, "\n".join(changes)))
        return
    changes += [f"{table.name} is in use for {table.game.name}." for table in now_in_use]
    said = "\n".join(f"• {change}" for change in changes) or "Nothing in it has changed."
    words = f"You now have {pack.heading.edition}.\n\n{said}"
    pick = [] if is_listed(app, pack) else [("Pick my name", partial(pick_name, app, kept), "return")]
    app.push(Message(app, f"{pack.heading.name} is up to date", words, *pick, dismiss="Close"))


class NamePicker(Dialog):
    other_keys = (("← → ↑ ↓", "Move through the names"), ("A letter", "Go to the next name that begins with it"))

    def __init__(self, app: Shell, pack: Pack, notes: str = "") -> None:
        super().__init__(app)
        self._pack, self._scroll, self._mine = pack, Scroll(), own_ids(app)
        self._about = f"Pick your name, so that your results reach your trainer under it.\n{notes}".strip()
        counts = Counter(person.name.casefold() for person in pack.people)
        self._labels = {
            person: Trainee(person.id, person.name, 0, counts[person.name.casefold()] > 1).label
            for person in pack.people
        }
        if max(counts.values(), default=0) > 1:
            self._about += "\nIf your name is here twice, ask your trainer which code is yours."

    def key(self, name: str) -> bool:
        labels = list(self._labels.values())
        after = labels.index(self.app.attention.focus) + 1 if self.app.attention.focus in labels else 0
        found = (label for label in labels[after:] + labels[:after] if label.casefold().startswith(name))
        if len(name) == 1 and (control := self.app.frame.named(next(found, ""))):
            focus_on(self.app.frame, control)
        return False

    def draw(self, frame: Frame) -> None:
        buttons: list[tuple[str, Action, str]] = [
            ("Remove this class…", self._ask_to_remove, ""),
            ("Close" if self._mine & {person.id for person in self._labels} else "Later", self.back, "escape"),
        ]
        people, high = list(self._labels), frame.paragraph_height(self._about, _WIDTH)
        rows = -(-len(people) // _COLUMNS)
        title = f"{self._pack.heading.name}: who are you?"
        words, room = self.sheet(frame, title, _WIDTH, high + 14 + rows * (_ROW + 6) + 26, buttons).cut_top(high, 14)
        frame.paragraph(self._about, words, colour=theme.DIM)
        note, room = room.cut_bottom(20, 6)
        frame.text(
            "Not on the list? Ask your trainer for a newer pack. You can practice while you wait.", note, 13, theme.DIM
        )
        with self._scroll.area(frame, room) as flow:
            for row in range(rows):
                cells = flow.take(_ROW, 6).columns(_COLUMNS, 6)
                for box, person in zip(cells, people[row * _COLUMNS :], strict=False):
                    self._draw_name(frame, box, person)

    def _draw_name(self, frame: Frame, box: Box, person: Person) -> None:
        words = choice_row(frame, box, self._labels[person], partial(self._pick, person), person.id in self._mine)
        frame.text(self._labels[person], words, face="semibold")

    def _pick(self, person: Person) -> None:
        app, pack = self.app, self._pack

        def welcome() -> None:
            put_in_use(app.library, pack.room_tables, app.settings.tables)
            app.screen.uncovered()
            tables = " and ".join(table.name for table in reversed(pack.room_tables.values()))
            app.notify(f"Welcome, {person.name}." + f" You are at {tables}." * bool(tables))

        app.remove(self)
        take_listed_name(app, person.id, person.name, welcome)

    def _ask_to_remove(self) -> None:
        app, name = self.app, self._pack.heading.name

        def remove() -> None:
            remove_pack(app.library, self._pack, app.settings.tables)
            app.remove(self)
            app.notify(f"{name} was removed.")

        words = (
            "Its tables and exams leave this computer. Everyone's progress and results stay. "
            "Open the class pack again to bring it back."
        )
        confirm = "Remove", partial(app.routes.with_pin, app, remove), "y"
        app.push(Message(app, f"Remove {name}?", words, confirm, dismiss="Keep it"))
