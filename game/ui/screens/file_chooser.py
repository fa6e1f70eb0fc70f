"""Choosing a file without leaving the window."""

import string
import sys
from collections.abc import Callable, Iterable, Sequence
from functools import partial
from os.path import expanduser, isdir, isfile, ismount, normpath
from pathlib import Path
from typing import NamedTuple

import platformdirs

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import button
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog

_ROW = 34
_MOST_DRIVES = 6


class _Item(NamedTuple):
    path: Path
    is_folder: bool


def choose_file(app: Shell, title: str, suffixes: Sequence[str], on_choose: Callable[[Path], object]) -> None:
    """Ask for a file whose name ends in one of `suffixes`, such as ".yaml". The dialog closes before `on_choose`."""
    app.push(FileChooser(app, title, suffixes, on_choose))


class FileChooser(Dialog):
    other_keys = (("Enter", "Open the path that is typed"),)

    def __init__(self, app: Shell, title: str, suffixes: Sequence[str], on_choose: Callable[[Path], object]) -> None:
        super().__init__(app)
        self._title, self._on_choose = title, on_choose
        self._suffixes = tuple(suffix.lower() for suffix in suffixes)
        self._places = _places(app.home)
        self._show(self._places.get("Downloads") or next(iter(self._places.values()), app.home))

    def file_dropped(self, path: Path) -> bool:
        self._open(path)
        return True

    def draw(self, frame: Frame) -> None:
        buttons = [("Cancel", self.back, "escape"), ("Open", self._open_typed, "return")]
        places, room = self.sheet(frame, self._title, 860, 470, buttons).cut_left(180, 16)
        for (name, path), row in zip(self._places.items(), places.rows(12, 4), strict=False):
            button(frame, row, name, partial(self._show, path), style="plain" if path == self._folder else "quiet")
        top, room = room.cut_top(36, 10)
        up, typed = top.cut_left(130, 8)
        at_top = "There is no folder above this one." if self._folder.parent == self._folder else ""
        button(frame, up, "Up", partial(self._show, self._folder.parent), "backspace", refusal=at_top, repeats=True)
        self._field.draw(frame, typed, "Path", "Type or paste a path", bool(self._fault))
        note, room = room.cut_bottom(22, 8)
        if self._fault:
            frame.text(f"{theme.CROSS} {self._fault}", note, colour=theme.WRONG)
        else:
            frame.text("You can also drop a file on this window.", note, theme.SMALL, theme.DIM)
        frame.plate(room, theme.WELL, 8, theme.LINE)
        if not self._items and not self._fault:
            empty = "This folder has no files of the kind to open here."
            frame.text(empty, room, colour=theme.DIM, align="centre")
        with self._scroll.area(frame, room.inset(8)) as flow:
            for box, item in flow.rows(self._items, _ROW, 2):
                self._draw_item(frame, box, item)

    def _draw_item(self, frame: Frame, box: Box, item: _Item) -> None:
        if frame.add(Control(item.path.name, box, partial(self._open, item.path)), 6):
            frame.plate(box, theme.BUTTON, 6)
        icon, words = box.inset(8, 0).cut_left(20, 10)
        if item.is_folder:
            frame.plate(Box(icon.x, icon.centre[1] - 8, 9, 6), theme.ACCENT, 2)
            frame.plate(icon.centred(20, 13).moved(0, 1), theme.ACCENT, 2)
            frame.text("›", words, 20, theme.DIM, align="right")
        else:
            frame.plate(icon.centred(14, 18), None, 2, theme.TEXT, 1.5)
        frame.text(item.path.name, words.cut_right(16)[1])

    def _show(self, folder: Path) -> None:
        self._folder, self._scroll, self._fault = folder, Scroll(), ""
        self._field = TextField(str(folder), 1000)
        self._items: list[_Item] = []
        try:
            found = [_Item(path, _is_folder(path)) for path in folder.iterdir() if not path.name.startswith(".")]
        except OSError as error:
            self._fault = f"This folder cannot be read: {error.strerror}."
            return
        wanted = [item for item in found if item.is_folder or item.path.name.lower().endswith(self._suffixes)]
        self._items = sorted(wanted, key=lambda item: (not item.is_folder, item.path.name.casefold()))

    def _open_typed(self) -> None:
        typed = self._field.text.strip().strip("\"'")
        path = self._folder / expanduser(typed)  # noqa: PTH111 - Path.expanduser raises on an unknown ~name
        if path == self._folder:
            self._fault = self._fault or "Choose a file from the list, or type its path."
        else:
            self._open(path)

    def _open(self, path: Path) -> None:
        if _is_folder(path):
            self._show(Path(normpath(path)))
            if self._items and self.app.attention.focus:
                self.app.attention.focus = self._items[0].path.name
        elif not isfile(path):  # noqa: PTH113
            self._fault = f"There is no file or folder called {path.name} there."
        else:
            self.app.remove(self)
            self._on_choose(path)


def _is_folder(path: Path) -> bool:
    return isdir(path)  # noqa: PTH112 - Path.is_dir raises on a locked folder, or a name that is too long


def _places(own_folder: Path) -> dict[str, Path]:
    """The usual folders that this computer has."""
    usual = {
        "Home": Path.home(),
        "Desktop": platformdirs.user_desktop_path(),
        "Documents": platformdirs.user_documents_path(),
        "Downloads": platformdirs.user_downloads_path(),
        "Feltwork's folder": own_folder,
    }
    drives = [path for path in _drives() if _is_folder(path)][:_MOST_DRIVES]
    places = {name: path for name, path in usual.items() if _is_folder(path)}
    return places | {f"Drive {path.name or path.drive}": path for path in drives}


def _drives() -> Iterable[Path]:
    if sys.platform == "win32":
        return [Path(f"{letter}:\\") for letter in string.ascii_uppercase[2:]]
    patterns = ("Volumes/*", "media/*", "media/*/*", "run/media/*/*", "mnt/*")
    try:
        return [path for pattern in patterns for path in sorted(Path("/").glob(pattern)) if ismount(path)]
    except OSError:
        return []
