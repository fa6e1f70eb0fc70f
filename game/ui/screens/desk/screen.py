"""The trainer's desk: tables, rounds, files, backups and the PIN, and the ways to exams and the class."""

from functools import partial

from game.tables.left_behind import EditWatch
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action, button, button_width, segments
from game.ui.screens.base import Screen, Shell
from game.ui.screens.desk.files_tab import FilesTab
from game.ui.screens.desk.rounds_tab import RoundsTab
from game.ui.screens.desk.safety_tab import SafetyTab
from game.ui.screens.desk.tables_tab import TablesTab
from game.ui.screens.updates import offer_updates

_PROBLEMS = f"{theme.CROSS} Some of your files cannot be read. The Files page says why."


class DeskScreen(Screen):
    needs_pin = True

    def __init__(self, app: Shell, tab: str = "Tables") -> None:
        super().__init__(app)
        self.tables, self.rounds = TablesTab(app), RoundsTab(app)
        self._tabs: dict[str, TablesTab | RoundsTab | FilesTab | SafetyTab] = {
            "Tables": self.tables,
            "Rounds": self.rounds,
            "Files": FilesTab(app, self.uncovered),
            "Backups and PIN": SafetyTab(app),
        }
        self.turn_to(tab)
        self._watch = EditWatch(app.library)

    def turn_to(self, tab: str) -> None:
        self._tab = tab
        self.uncovered()

    def uncovered(self) -> None:
        self.app.library.reload()
        self._has_problems = bool(self.app.library.problems)
        self._tabs[self._tab].refresh()

    def update(self, seconds: float) -> None:
        offer_updates(self.app, self._watch.updates(), self.uncovered)

    def closed(self) -> None:
        self.tables.stop()

    def draw(self, frame: Frame) -> None:
        app = self.app
        detail = _PROBLEMS if self._has_problems else "Your card room's tables, rounds and exams"
        header, body = self.page(frame, "Trainer's desk", detail).cut_top(40, 14)
        tabs, rest = header.cut_left(400, 18)
        segments(frame, tabs, "Desk", {tab: tab for tab in self._tabs}, self._tab, self.turn_to)
        for number, tab in enumerate(self._tabs, 1):
            frame.key(tab, partial(self.turn_to, tab), str(number))
        links: tuple[tuple[str, Action, str], ...] = (
            ("Exams", partial(app.routes.exams, app), "x"),
            ("Make an exam", partial(app.routes.make_exam, app, self.tables.table), "k"),
            ("The class", partial(app.routes.classroom, app), "l"),
            ("Import a file…", partial(app.routes.ask_for_file, app), "i"),
        )
        widths = [button_width(frame, label, key) + 24 for label, _, key in links]
        for box, (label, action, key) in zip(rest.cut_right(sum(widths))[0].columns(widths, 8), links, strict=True):
            button(frame, box, label, action, key)
        self._tabs[self._tab].draw(frame, body)
