"""Writing down an unexpected error, and what to tell the user about it."""

import platform
import sys
import tempfile
import time
import traceback
from pathlib import Path

from game import __version__, folders


def report(error: BaseException) -> str:
    """Write a log in the user's folder, or failing that a temporary one. Returns a message that says where it is."""
    apology = "Feltwork had an unexpected error and had to stop. Everything that could be saved has been saved."
    details = (
        f"Feltwork {__version__}, Python {platform.python_version()}, {platform.platform()}\n"
        f"Arguments: {sys.argv[1:]}\n\n{''.join(traceback.format_exception(error))}"
    )
    for find_folder in (_log_folder, tempfile.gettempdir):
        try:
            log = _write_log(Path(find_folder()), details)
        except (OSError, RuntimeError):  # the second is from a user with no home folder
            continue
        return f"{apology}\nIf you report it, please send this log:\n{log}"
    return f"{apology}\nNo log could be written. The error was {error!r}."


def _log_folder() -> str:
    return str(folders.user_folder() / "logs")


def _write_log(folder: Path, details: str) -> str:
    folder.mkdir(parents=True, exist_ok=True)
    name = time.strftime("feltwork-error-%Y-%m-%d-%H%M%S-")
    with tempfile.NamedTemporaryFile(prefix=name, suffix=".txt", dir=folder, delete=False) as log:
        log.write(details.encode("utf-8", "backslashreplace"))
    return log.name
