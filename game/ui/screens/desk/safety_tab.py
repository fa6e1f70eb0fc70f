"""The backups, and the trainer's PIN."""

from functools import partial

from game.records import shares
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import button, panel
from game.ui.screens.base import Shell
from game.ui.screens.desk import pin_dialogs
from game.ui.screens.notices import BackupList
from game.ui.screens.saved_files import show_folder

_BACKUPS = (
    "Feltwork backs up the records when it closes, after an exam, after an import, and every five minutes of "
    "training. The backups are on the same disk, so copy their folder somewhere else from time to time."
)
_GUARDS = (
    "A PIN protects this desk, the editing of exams, and the merging or removal of trainees on this computer. "
    "Trainees need no PIN to train, take an exam or send their results."
)
_LOCKS = "It locks again when you leave the desk, when anyone starts to train, and after ten minutes without use."


class SafetyTab:
    def __init__(self, app: Shell) -> None:
        self._app = app
        self._backups, self._scroll = BackupList(app, self.refresh), Scroll()

    def refresh(self) -> None:
        self._has_pin = self._app.pin.is_set
        self._backups.read()

    def draw(self, frame: Frame, box: Box) -> None:
        backups, pin = box.columns((1.7, 1), 14)
        self._draw_backups(frame, panel(frame, backups, "Backups"))
        self._draw_pin(frame, panel(frame, pin, "Trainer's PIN"))

    def _draw_backups(self, frame: Frame, box: Box) -> None:
        app, database = self._app, self._app.records.database
        row, box = box.cut_bottom(38, 12)
        for words, colour in ((_BACKUPS, theme.DIM), (shares.WARNING, theme.WRONG))[: 1 + database.is_remote]:
            above, box = box.cut_top(frame.paragraph_height(words, box.w), 10)
            frame.paragraph(words, above, colour=colour)
        self._backups.draw(frame, box)
        now, show = row.columns(2, 8)
        button(frame, now, "Back up now", self._back_up, "b")
        folder = database.backups.folder if self._backups.rows else app.home
        button(frame, show, "Show the folder", partial(show_folder, app, folder), "o")

    def _draw_pin(self, frame: Frame, box: Box) -> None:
        app = self._app
        row, box = box.cut_bottom(38, 12)
        with self._scroll.area(frame, box) as flow:
            state = (f"{theme.TICK} A PIN is set.", theme.RIGHT) if self._has_pin else ("No PIN is set.", theme.TEXT)
            flow.paragraph(state[0], 16, state[1], "semibold")
            flow.paragraph(_GUARDS, colour=theme.DIM)
            flow.paragraph(_LOCKS, colour=theme.DIM)
            flow.paragraph(pin_dialogs.NOT_CHEAT_PROOF)
        if self._has_pin:
            change, remove = row.columns(2, 8)
            button(frame, change, "Change the PIN", partial(pin_dialogs.ask_to_change, app, self.refresh), "p")
            button(frame, remove, "Remove the PIN", partial(pin_dialogs.ask_to_remove, app, self.refresh), "r")
        else:
            button(frame, row, "Set a PIN", lambda: app.push(pin_dialogs.ChoosePin(app, self.refresh)), "p")

    def _back_up(self) -> None:
        self._app.records.database.back_up()
        self.refresh()
        self._app.notify("The records are backed up.")
