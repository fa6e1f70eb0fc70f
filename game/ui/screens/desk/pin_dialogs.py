"""Asking for the trainer's PIN."""

from game.records.pin import Pin
from game.rules.errors import FeltworkError
from game.ui.kit.widgets import Action
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import AskText


def with_pin(app: Shell, then: Action) -> None:
    pin = Pin(app.home)

    def accept(typed: str) -> None:
        if not pin.is_right(typed):
            raise FeltworkError("That is not the PIN.")
        app.pop()
        then()

    if pin.is_set:
        app.push(AskText(app, "Trainer's PIN", "This is for the trainer. Type the PIN.", accept))
    else:
        then()
