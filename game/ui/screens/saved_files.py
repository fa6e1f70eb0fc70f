"""Telling where a file was saved, and opening its folder."""

from functools import partial
from pathlib import Path

from game.rules.errors import FeltworkError
from game.ui.opener import open_on_desktop
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Message


def show_folder(app: Shell, path: Path) -> None:
    """Open a folder, or the one that a file is in. Where that cannot be done, say where it is."""
    try:
        open_on_desktop(path if path.is_dir() else path.parent)
    except FeltworkError as error:
        app.push(Message(app, "The folder could not be opened", str(error)))


def show_saved(app: Shell, title: str, path: Path, advice: str, opens: bool = True) -> None:
    """Say where a file went, and offer to open its folder or, if it `opens`, the file."""
    choices = [("Show the folder", partial(show_folder, app, path), "f" if opens else "return")]
    if opens:
        choices.append(("Open it", partial(open_on_desktop, path), "return"))
    app.push(
        Message(app, title, f"{advice}\n\nIt is saved as {path.name} in\n{path.parent}", *choices, dismiss="Close")
    )
