"""Where the shipped files and the user's own files are."""

import os
import sys
from contextlib import suppress
from pathlib import Path

import platformdirs

_PACKAGE = Path(__file__).resolve().parent
_SHIPPED = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

ASSETS = _SHIPPED / "assets"
CONFIG = _SHIPPED / "config"
LAYOUTS = _SHIPPED / "layouts"


def user_folder() -> Path:
    """The one folder for a user's records, settings and files. It may not exist yet."""
    moved = os.environ.get("FELTWORK_HOME")
    folder = Path(moved).expanduser() if moved else platformdirs.user_data_path("Feltwork", appauthor=False)
    return _where_it_really_is(folder) if is_store_python() else folder


def is_store_python() -> bool:
    """Windows keeps what the Microsoft Store's Python makes under AppData in a private folder of that Python's."""
    return "PythonSoftwareFoundation." in sys.base_prefix


def _where_it_really_is(folder: Path) -> Path:
    """The path that File Explorer and a PDF reader know. Only what exists can be traced.

    That Python sees its private folder and an installed Feltwork's as one, so the records say which is in use.
    """
    with suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
        records = next(folder.glob("records.*"), None)
        return records.resolve().parent if records else folder.resolve()
    return folder
