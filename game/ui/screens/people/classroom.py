"""The class: its gradebooks, its practice and the errors that it shares, with the files that go out and come back."""

from concurrent.futures import Future
from functools import partial
from pathlib import Path

from game.records.class_lists import members
from game.records.exam_checks import Recheck
from game.records.gradebook import gradebooks
from game.records.record_sources import holds_records
from game.records.trainees import Trainee
from game.rules.words import counted
from game.tables.classes import trainers_classes
from game.tables.exam_files import exams_on_hand
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import chooser, labelled, nothing_yet, panel, segments
from game.ui.screens import printing
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Choice, Picker
from game.ui.screens.people import record_files
from game.ui.screens.people.base import RecordsScreen
from game.ui.screens.people.errors_tab import ErrorsTab
from game.ui.screens.people.gradebook_tab import GradebookTab
from game.ui.screens.people.practice_tab import PracticeTab
from game.ui.screens.people.tools import WIDTH, Tool, draw_tools, spreadsheet_tools
from game.ui.screens.people.trainee_page import TraineePage
from game.ui.screens.people.trainees import ask_to_add

_EVERYONE = "Everyone on this computer"
_HOW = (
    "Paste in your list of names, then make the class pack and send it to everyone. "
    "Each trainee presses Send my results, and you drop their files on this window."
)


class ClassScreen(RecordsScreen):
    other_keys = (("↑ ↓", "Move through the trainees"),)

    def __init__(self, app: Shell) -> None:
        self._gradebook = GradebookTab(app, self._open)
        self._slow_tabs: dict[str, PracticeTab | ErrorsTab] = {
            "Practice": PracticeTab(app, self._open),
            "Shared errors": ErrorsTab(app),
        }
        """Each is read only once it is turned to."""
        self._tabs: dict[str, GradebookTab | PracticeTab | ErrorsTab] = {
            "Gradebook": self._gradebook,
            **self._slow_tabs,
        }
        self._tab, self._class_id = "Gradebook", ""
        self._recheck: Future[Recheck] | None = None
        super().__init__(app)

    def read(self) -> None:
        app, exams = self.app, self.app.records.exams
        self._classes = {each.id: each for each in trainers_classes(app.library)}
        self._taught = self._classes.get(self._class_id)
        self._trainees = self._listed()
        packed = {exam_id for each in self._classes.values() for exam_id in each.exams}
        on_hand, stored = [entry.exam for entry in exams_on_hand(app.library)[0]], exams.stored()
        packed_first = sorted(on_hand, key=lambda exam: exam.id not in packed)
        self._gradebook.show(gradebooks(packed_first, self._trainees, exams.results_from(stored)), self.today)
        if self._recheck is None and (due := Recheck(exams, stored, on_hand)):
            self._recheck = app.odds_thread.run(due.run)
        self._unread = dict(self._slow_tabs)
        self._turn_to(self._tab)

    def update(self, seconds: float) -> None:
        """Results are regraded once their exam has been changed here, or has arrived."""
        if self._recheck and self._recheck.done():
            recheck, self._recheck = self._recheck.result(), None
            recheck.save()
            self.uncovered()
        super().update(seconds)

    def file_dropped(self, path: Path) -> bool:
        if taken := holds_records(path):
            record_files.import_records(self.app, path)
        return taken

    def draw(self, frame: Frame) -> None:
        tools, room = self.page(frame, "Class", counted(len(self._trainees), "trainee")).cut_right(WIDTH, 14)
        tabs, room = room.cut_top(36, 8)
        segments(frame, tabs.cut_left(420)[0], "Class", {tab: tab for tab in self._tabs}, self._tab, self._turn_to)
        for number, tab in enumerate(self._tabs, 1):
            frame.key(tab, partial(self._turn_to, tab), str(number))
        if self._classes:
            whose = self._taught.name if self._taught else _EVERYONE
            chooser(frame, labelled(frame, tabs.cut_right(380)[0], "Show", 44), "Show", whose, self._choose_class, "c")
        inside = panel(frame, room).inset(-8, -6)
        self._tabs[self._tab].draw(frame, inside)
        if len(self._trainees) < 2 and not self._classes and self._tab != "Shared errors":
            nothing_yet(frame, inside, "Bring your class together", _HOW)
        self._draw_tools(frame, tools)

    def _draw_tools(self, frame: Frame, box: Box) -> None:
        app = self.app
        dropping = "Or drop the files, their folder or a zip of them on the window."
        groups = {
            "Send out": [
                Tool("Paste a list of names", partial(app.routes.paste_names, app), "n"),
                Tool("Add a trainee", partial(ask_to_add, app), "a"),
                Tool("Make the class pack", partial(app.routes.make_pack, app), "m"),
            ],
            "Take in": [
                Tool("Import results", partial(record_files.ask_to_import, app), "i", dropping, is_primary=True),
                Tool("Print the gradebook", self._print, "p"),
            ],
            "Spreadsheets": spreadsheet_tools(app),
        }
        draw_tools(frame, box, groups)

    def _listed(self) -> list[Trainee]:
        trainees = self.app.records.trainees
        if self._taught:
            in_class = members(trainees, self._taught)
            return [each for each in trainees.all() if each.id in in_class]
        return trainees.all_but_unused()

    def _choose_class(self) -> None:
        def choose(class_id: str) -> None:
            self._class_id = class_id
            self.read()

        choices = [Choice("", _EVERYONE), *(Choice(each.id, each.name) for each in self._classes.values())]
        self.app.push(Picker(self.app, "Which class?", choices, self._class_id, choose))

    def _turn_to(self, tab: str) -> None:
        self._tab = tab
        if unread := self._unread.pop(tab, None):
            unread.read(self._trainees)

    def _print(self) -> None:
        printing.print_gradebook(self.app, self._gradebook.book, self._taught.name if self._taught else "")

    def _open(self, trainee: Trainee) -> None:
        self.app.push(TraineePage(self.app, self.app.records.trainees.require(trainee.id)))
