"""Which of a trainer's classes a screen is about."""

from collections.abc import Callable
from datetime import date
from functools import partial

from game.records.class_lists import members
from game.rules.errors import FeltworkError
from game.rules.words import counted
from game.tables.classes import TrainersClass, delete_class, new_class, save_class, trainers_classes
from game.tables.faults import plain
from game.tables.fields import tidy_title
from game.tables.own_files import free_name
from game.tables.pack_files import MOST_CLASS_NAME
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import button, chooser, labelled
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import AskText, Choice, Message, Picker

_NAME_PROMPT = "Trainees see this name on their home screen."


class ClassBar:
    """A class is saved once it has a name of the trainer's choosing, a list or a pack."""

    def __init__(self, app: Shell, class_id: str, changed: Callable[[], object]) -> None:
        self._app, self._changed = app, changed
        self._read(class_id)

    def save(self, taught: TrainersClass) -> None:
        """Raises FeltworkError."""
        save_class(self._app.library, taught)
        self._read(taught.id)

    def draw(self, frame: Frame, box: Box) -> None:
        which, rename, new, delete = labelled(frame, box.cut_left(900)[0], "Class", 44).columns((3, 1, 1.1, 1), 8)
        chooser(frame, which, "Class", self.taught.name, self._pick)
        button(frame, rename, "Rename…", self._ask_to_rename, name="Rename the class")
        button(frame, new, "New class…", self._ask_for_new, name="New class")
        unsaved = "" if self.taught in self.classes else "This class has no list yet."
        button(frame, delete, "Delete…", self._ask_to_delete, name="Delete the class", refusal=unsaved)

    def _read(self, class_id: str) -> None:
        self.classes = trainers_classes(self._app.library)
        chosen = [each for each in self.classes if each.id == class_id] or self.classes
        self.taught = chosen[0] if chosen else new_class(self._usual_name())

    def _usual_name(self) -> str:
        today = date.fromordinal(self._app.records.progress.today)
        return free_name(f"{today:%B %Y} class", (each.name for each in self.classes))

    def _choose(self, class_id: str) -> None:
        self._read(class_id)
        self._changed()

    def _pick(self) -> None:
        app, choices = self._app, []
        for each in self.classes or [self.taught]:
            pack = f"pack {each.heading.edition}" if each.heading.version else "no pack yet"
            names = counted(len(members(app.records.trainees, each)), "name")
            choices.append(Choice(each.id, each.name, f"{names}; {pack}"))
        app.push(Picker(app, "Which class?", choices, self.taught.id, self._choose))

    def _ask_to_rename(self) -> None:
        def rename(name: str) -> None:
            self.save(self.taught.renamed(self._checked(name, self.taught.id)))

        self._app.push(AskText(self._app, "Rename the class", _NAME_PROMPT, rename, self.taught.name, MOST_CLASS_NAME))

    def _ask_for_new(self) -> None:
        def begin(name: str) -> None:
            self.save(new_class(self._checked(name, "")))
            self._changed()

        prompt = f"It has a list and a pack of its own. {_NAME_PROMPT}"
        self._app.push(AskText(self._app, "Name the new class", prompt, begin, self._usual_name(), MOST_CLASS_NAME))

    def _checked(self, name: str, class_id: str) -> str:
        name = tidy_title(name)
        if not name:
            raise FeltworkError("Give the class a name.")
        if any(plain(each.name) == plain(name) and each.id != class_id for each in self.classes):
            raise FeltworkError("Another class has this name. Choose a different one.")
        return name

    def _ask_to_delete(self) -> None:
        def delete() -> None:
            delete_class(app.library, self.taught)
            self._choose("")

        app = self._app
        words = "You will not be able to send it a newer pack. Its trainees and their results stay in your records."
        confirm = "Delete", partial(app.routes.with_pin, app, delete), "y"
        app.push(Message(app, f"Delete {self.taught.name}?", words, confirm, dismiss="Keep it"))
