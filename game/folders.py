"""Where the shipped files and the user's own files are."""

import os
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
    return Path(moved).expanduser() if moved else platformdirs.user_data_path("Feltwork", appauthor=False)
