"""Which of a folder's files are read, by their names."""

import re
from pathlib import Path

CLASSES = "classes"
LIBRARY_FOLDERS = ("tables", "paytables", "layouts", CLASSES)
"""Those of the user's that hold tables, paytables or felts."""
YAML_SUFFIXES = (".yaml", ".yml", ".yaml.txt", ".yml.txt")
"""Notepad adds .txt to a name, and Windows then hides it."""
_LEFT_BY_PROGRAMS = re.compile(r"[.~].*|.*(?:~|\.bak|\.tmp|\.swp)|thumbs\.db|desktop\.ini|icon\r", re.IGNORECASE)


def yaml_files(folder: Path) -> list[Path]:
    return [path for path in _listed(folder) if _is_yaml(path)]


def stem_of(path: Path) -> str:
    return Path(path.stem).stem if path.name.lower().endswith(YAML_SUFFIXES[2:]) else path.stem


def passed_over(folder: Path) -> list[str]:
    """A sentence for each thing that a person may have put in the folder, and that is not read."""
    return [
        f"{path.name}: this folder is not read; move its files into {folder.name}"
        if path.is_dir()
        else f"{path.name}: this file in {folder.name} is not read; save it as plain text, with a name ending in .yaml"
        for path in _listed(folder)
        if not _is_yaml(path) and not _LEFT_BY_PROGRAMS.fullmatch(path.name)
    ]


def _is_yaml(path: Path) -> bool:
    return path.name.lower().endswith(YAML_SUFFIXES) and not path.name.startswith((".", "~$")) and path.is_file()


def _listed(folder: Path) -> list[Path]:
    try:
        return sorted(folder.iterdir(), key=lambda path: (stem_of(path).casefold(), path.name))
    except OSError:
        return []
