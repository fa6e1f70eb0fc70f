"""Choosing who is at the computer, and adding, renaming and removing trainees."""

from collections.abc import Callable
from functools import partial

from game.records.senders import are_alike
from game.records.trainees import LONGEST_NAME, NAMELESS, Trainee, new_id
from game.rules.words import counted
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action, button
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import AskText, Dialog, Message, choice_row
from game.ui.screens.people.base import RecordsScreen
from game.ui.screens.people.listed_names import listed_as, take_listed_name

_ROW = 42
_WELCOME = f'Your progress is being kept under the name "{NAMELESS}". Give it your own name whenever you like.'
_LISTED = "This name is from the class list. If you picked the wrong one, type yours, and take your work with you."
_SHARING = "Each trainee has their own progress, exams and bankroll."


def ask_to_add(app: Shell, then: Callable[[Trainee], object] = lambda trainee: None) -> None:
    def add(name: str) -> None:
        trainees, listed = app.records.trainees, listed_as(app, name)
        if listed and not trainees.get(listed.id):
            then(_named(app, trainees.add_listed(listed.id, listed.name)))
        else:
            then(_named(app, trainees.add(name)))

    app.push(AskText(app, "Add a trainee", "Type their name, in any language.", add, most=LONGEST_NAME))


def ask_to_rename(app: Shell, trainee: Trainee, then: Action = lambda: None) -> None:
    """A name from the class list that is changed to a different one was a wrong pick, and goes back to its owner."""

    def rename(name: str) -> None:
        is_mine, listed = trainee.id == app.trainee.id, listed_as(app, name)
        if is_mine and listed and listed.id != trainee.id:
            take_listed_name(app, listed.id, listed.name, then)
        elif is_mine and trainee.is_listed and not listed and not are_alike(trainee.name, name):
            take_listed_name(app, new_id(), name, partial(own_name, name))
        else:
            if name != trainee.name:
                _named(app, app.records.trainees.rename(trainee.id, name))
            then()

    def own_name(name: str) -> None:
        _named(app, app.records.trainees.rename(app.trainee.id, name))
        then()

    if trainee.is_nameless:
        title, prompt, text = "What is your name?", "Everything you have done so far stays with you.", ""
    elif trainee.is_listed and trainee.id == app.trainee.id:
        title, prompt, text = "What is your name?", _LISTED, trainee.name
    else:
        title, prompt, text = "Rename a trainee", "Their progress and exams stay with them.", trainee.name
    app.push(AskText(app, title, prompt, rename, text, LONGEST_NAME))


def ask_to_remove(app: Shell, trainee: Trainee) -> None:
    def remove() -> None:
        staying = app.trainee.id
        app.records.trainees.remove(trainee.id)
        app.choose_trainee(staying)
        app.notify(f"{trainee.label} has been removed.")

    answers = counted(sum(day.tries for day in app.records.progress.days(trainee.id)), "answer")
    exams = counted(len(app.records.exams.results(trainee.id)), "exam result")
    merged = "".join(f" and {each.name}" for each in app.records.people.merged_into(trainee.id))
    text = (
        f"This removes {trainee.label}{merged} from this computer, with {answers}, {exams}, their saved rounds and "
        "their bankroll. It cannot be undone.\n\nTo keep a copy, first export their record from the class screen."
    )
    question = Message(app, "Remove this trainee?", text, ("Remove", remove, "r"), dismiss="Keep")
    app.routes.with_pin(app, partial(app.push, question))


def _named(app: Shell, trainee: Trainee) -> Trainee:
    """A new name can change how the trainee at the computer is shown."""
    app.choose_trainee(app.trainee.id)
    if trainee.has_namesake:
        app.notify(f"Another trainee has that name, so this one is shown as {trainee.label}.")
    return trainee


class TraineesDialog(Dialog, RecordsScreen):
    other_keys = (("↑ ↓", "Move through the list"),)

    def __init__(self, app: Shell) -> None:
        super().__init__(app)
        self._scroll = Scroll()
        above = max(0, self._trainees.index(self._current) - 4)
        self._scroll.start_at(above * (_ROW + 4), len(self._trainees) * (_ROW + 4) - 8)
        self.first_focus = "" if self._current.is_nameless else f"Choose {self._current.label}"

    def read(self) -> None:
        self.app.choose_trainee(self.app.trainee.id)  # another copy of the program may have changed them
        self._current = self.app.trainee
        self._trainees = self.app.records.trainees.all()

    def draw(self, frame: Frame) -> None:
        app, is_nameless = self.app, self._current.is_nameless
        buttons: list[tuple[str, Action, str]] = [
            ("Close", self.back, "escape"),
            ("Add a trainee", partial(ask_to_add, app, self._choose), "a"),
        ]
        if is_nameless:
            buttons.append(("Enter my name", self.closing(partial(ask_to_rename, app, self._current)), "return"))
        else:
            buttons.append(("Send my results", self.closing(partial(app.routes.send_results, app)), "s"))
        about = _WELCOME if is_nameless else _SHARING
        high = frame.paragraph_height(about, 640)
        room = self.sheet(frame, "Who is training?", 640, high + 14 + len(self._trainees) * (_ROW + 4), buttons)
        words, room = room.cut_top(high, 14)
        frame.paragraph(about, words, colour=theme.DIM)
        with self._scroll.area(frame, room) as flow:
            for trainee in self._trainees:
                self._draw_row(frame, flow.take(_ROW, 4), trainee)

    def _draw_row(self, frame: Frame, box: Box, trainee: Trainee) -> None:
        changes, row = box.cut_right(176, 6)
        choose = partial(self._choose, trainee)
        name = choice_row(frame, row, f"Choose {trainee.label}", choose, trainee == self._current)
        frame.text(trainee.label, name, 16, face="semibold")
        for cell, label, ask in zip(
            changes.columns(2), ("Rename", "Remove"), (ask_to_rename, ask_to_remove), strict=True
        ):
            button(frame, cell, label, partial(ask, self.app, trainee), style="quiet", name=f"{label} {trainee.label}")

    def _choose(self, trainee: Trainee) -> None:
        self.app.choose_trainee(trainee.id)
        self.app.remove(self)
