"""Telling the user about their records and settings."""

from collections.abc import Sequence
from functools import partial

from game.ui.screens.base import FIRST_TRAINEE, Shell
from game.ui.screens.dialogs import Busy, Message


def show_notices(app: Shell, notices: Sequence[str]) -> None:
    """After damage, the last automatic backup is offered with them, and at each start until it is answered."""
    records = app.records

    def restore() -> None:
        made_meanwhile = app.trainee
        records.restore_backup()
        is_unused = made_meanwhile.name == FIRST_TRAINEE and not records.trainees.has_a_record(made_meanwhile.id)
        if is_unused and len(records.trainees.all()) > 1:
            records.trainees.remove(made_meanwhile.id)
        app.choose_trainee(app.settings.trainee)
        app.notify("The backup is restored.")

    if records.backup_on_offer is None:
        app.push(Message(app, "About your files", "\n\n".join(notices)))
        return
    offer = "Restoring the backup brings back what it holds, and keeps all that was done since."
    begin = partial(app.push, Busy(app, "Restoring the backup…", restore))
    choices = ("Do not restore", records.decline_backup, ""), ("Restore the backup", begin, "return")
    app.push(Message(app, "About your records", "\n\n".join([*notices, offer]), *choices, dismiss="Later"))
