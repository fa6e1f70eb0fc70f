"""Telling the user about their records and settings, and restoring a backup."""

from collections.abc import Sequence
from functools import partial

from game.notices import Passing
from game.records.backups import Backup, Contents
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action, button
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog, Message
from game.ui.screens.records_work import Working

_RESTORING = "Restoring it adds what it holds to your records, and keeps everything done since then."
_ROW = 54


def show_notices(app: Shell, notices: Sequence[str]) -> None:
    """After damage, the best backup is offered with them. Given none, it is offered alone."""
    records, lasting = app.records, [notice for notice in notices if not isinstance(notice, Passing)]
    if len(lasting) < len(notices):
        app.notify(" ".join(notice for notice in notices if notice not in lasting))
        if not lasting:
            return
    if (backup := records.backup_on_offer) is None:
        app.push(Message(app, "About your files", "\n\n".join(lasting)))
        return
    choices = (
        ("Do not restore", records.decline_backup, ""),
        ("Other backups…", lambda: app.push(_OtherBackups(app)), "o"),
        ("Restore the backup", partial(_restore, app, backup, app.screen.uncovered), "return"),
    )
    offer = f"{_described(backup, backup.contents())} {_RESTORING}"
    app.push(Message(app, "About your records", "\n\n".join([*lasting, offer]), *choices, dismiss="Later"))


def _described(backup: Backup, contents: Contents | None) -> str:
    return f"The backup of {backup.when} " + (f"holds {contents}." if contents else "cannot be read.")


def _restore(app: Shell, backup: Backup, then: Action) -> None:
    records, present, chosen = app.records, app.trainee, app.settings.trainee
    was_lost = records.backup_on_offer is not None

    def restored(outcome: str) -> None:
        if (
            was_lost
            and records.trainees.is_unused(present)
            and present.id != chosen
            and len(records.trainees.all()) > 1
        ):
            records.trainees.remove(present.id)
        app.choose_trainee(chosen if was_lost else present.id)
        then()
        app.notify(outcome)

    app.push(Working(app, "Restoring the backup…", lambda apart, watch: apart.restore_backup(backup, watch), restored))


class BackupList:
    """Each backup's date and what it holds, with a button to restore it."""

    def __init__(self, app: Shell, restored: Action) -> None:
        self._app, self._restored, self._scroll = app, restored, Scroll()
        self.rows: dict[Backup, Contents | None] = {}

    def read(self) -> None:
        self.rows = {each: self.rows.get(each) or each.contents() for each in self._app.records.database.backups.all()}

    def draw(self, frame: Frame, box: Box) -> None:
        with self._scroll.area(frame, box) as flow:
            flow.paragraph("" if self.rows else "There is no backup yet.", gap=0)
            for number, (backup, contents) in enumerate(self.rows.items(), 1):
                row = flow.take(_ROW, 4)
                frame.plate(row, theme.WELL, 8)
                restore, words = row.inset(12, 5).cut_right(100, 10)
                upper, lower = words.rows(2)
                names = upper.cut_left(frame.text(backup.when, upper, face="semibold"), 14)[1]
                frame.text(", ".join(contents.names[:30]) if contents else "", names, theme.SMALL, theme.DIM)
                refusal = "" if contents else "It is damaged, or from a newer Feltwork."
                frame.text(refusal or str(contents), lower, theme.SMALL + 1, theme.WRONG if refusal else theme.DIM)
                ask, name = partial(self._ask, backup, contents), f"Restore backup {number}"
                button(frame, restore.centred(100, 34), "Restore", ask, refusal=refusal, name=name)

    def _ask(self, backup: Backup, contents: Contents | None) -> None:
        app = self._app
        words = f"{_described(backup, contents)}\n\n{_RESTORING} A trainee who was removed since then comes back."
        restore = partial(_restore, app, backup, self._restored)
        app.push(Message(app, "Restore this backup?", words, ("Restore", restore, "return")))


class _OtherBackups(Dialog):
    def __init__(self, app: Shell) -> None:
        super().__init__(app)
        self._backups = BackupList(app, self.closing(app.records.decline_backup))
        self._backups.read()

    def draw(self, frame: Frame) -> None:
        self._backups.draw(frame, self.sheet(frame, "Backups", 700, len(self._backups.rows) * (_ROW + 4)))
