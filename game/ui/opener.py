"""Handing a file or a folder to the desktop."""

import os
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pygame

from game.other_programs import environment_for_others
from game.rules.errors import FeltworkError
from game.ui.display import UNSEEN_DRIVERS


def has_desktop() -> bool:
    """A window that nobody can see, as in a test, opens nothing."""
    return pygame.display.get_driver() not in UNSEEN_DRIVERS


def open_on_desktop(path: Path) -> None:
    """Open it as a double click would, without waiting. Raises FeltworkError."""
    refusal = FeltworkError(f"This computer has no program to open it with. You will find it here:\n{path}")
    if not has_desktop():
        raise refusal
    try:
        if sys.platform == "win32":
            os.startfile(path)
        elif opener := shutil.which("open" if sys.platform == "darwin" else "xdg-open"):
            _start([opener, str(path.absolute())])
        else:
            raise refusal
    except OSError:
        raise refusal from None


def _start(command: list[str]) -> None:
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(
        command, stdin=quiet, stdout=quiet, stderr=quiet, env=environment_for_others(), start_new_session=True
    )
    threading.Thread(target=process.wait, daemon=True).start()
