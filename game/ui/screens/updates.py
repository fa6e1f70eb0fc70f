"""Offering to carry an edit into the exams and tables that hold a copy of what was edited."""

from collections.abc import Sequence
from functools import partial

from game.tables.classes import trainers_classes
from game.tables.file_kinds import FileKind
from game.tables.left_behind import Update
from game.ui.kit import theme
from game.ui.kit.widgets import Action
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Message


def offer_updates(app: Shell, updates: Sequence[Update], then: Action) -> None:
    """`then` follows if they are made."""
    if not updates:
        return
    possible = [each for each in updates if not each.refusal]
    kinds = " and ".join(dict.fromkeys(f"{each.correction.kind}s" for each in updates))
    these = f"this {kinds[:-1]}" if len(updates) == 1 else f"these {kinds}"
    paragraphs = [f"Your change has not reached {these}:", "\n".join(map(_line, updates))]
    if not possible:
        app.push(Message(app, "Still on the old version", "\n\n".join(paragraphs)))
        return
    if any(each.correction.kind is FileKind.EXAM for each in possible):
        paragraphs.append(
            "Results that you already have are kept. A later result from the old table is listed as "
            "“Not counted” if the change affects the answers. A new name, felt or chip color does not."
        )

    def make() -> None:
        for update in possible:
            update.make(app.library)
        then()
        has_packs = any(each.heading.version for each in trainers_classes(app.library))
        app.notify("Updated." + " Make the class pack again to send the change." * has_packs)

    update = "Update", partial(app.routes.with_pin, app, make), "return"
    app.push(Message(app, f"Update {these} too?", "\n\n".join(paragraphs), update, dismiss="Keep the old version"))


def _line(update: Update) -> str:
    correction = update.correction
    if update.refusal:
        return (
            f"{theme.CROSS} The {correction.kind} {correction.name} cannot be updated until you edit it. "
            f"{update.refusal}."
        )
    return f"• The {correction.kind} {correction.name} ({correction.differences})"
