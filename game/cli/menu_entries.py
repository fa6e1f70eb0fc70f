"""Feltwork's entry in the user's own menu of programs, on Linux, Windows and macOS."""

import os
import plistlib
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from game.cli.shortcuts import save_shortcut
from game.file_types import FILE_TYPES
from game.folders import ASSETS, is_store_python
from game.other_programs import environment_for_others
from game.rules.errors import FeltworkError
from game.tables.text_files import write_bytes, write_text

_MAC_SCRIPT = "Contents/MacOS/start-feltwork"
"""Tells the small app that is made here from the self-contained one, which has the same name."""
_MIME_INFO = "http://www.freedesktop.org/standards/shared-mime-info"


def start_command() -> list[str]:
    """What opens the window of this copy of Feltwork: a bundle, a checkout or an installed package."""
    program, checkout_main = Path(sys.executable), ASSETS.parent / "main.py"
    if getattr(sys, "frozen", False):
        return [str(program.with_name("Feltwork.exe") if os.name == "nt" else program)]
    if checkout_main.is_file():  # not through its virtual environment, which main.py may have to make again
        return [getattr(sys, "_base_executable", sys.executable), str(checkout_main)]
    return [str(program.with_name("pythonw.exe") if os.name == "nt" else program), "-P", "-m", "game"]


def entry_path(system: str) -> Path:
    if system == "win32":
        roaming = Path(os.environ.get("APPDATA") or "~/AppData/Roaming").expanduser()
        return roaming / "Microsoft/Windows/Start Menu/Programs/Feltwork.lnk"
    if system == "darwin":
        return Path.home() / "Applications/Feltwork.app"
    return Path(os.environ.get("XDG_DATA_HOME") or "~/.local/share").expanduser() / "applications/feltwork.desktop"


def add(command: Sequence[str], system: str = sys.platform) -> str:
    """Returns what to tell the user. Raises FeltworkError."""
    entry = entry_path(system)
    write = {"win32": _write_shortcut, "darwin": _write_mac_app}.get(system, _write_desktop_file)
    try:
        _refuse_the_app_itself(entry)
        write(entry, command)
    except (OSError, UnicodeError) as error:
        raise FeltworkError(f"Feltwork could not be added to the menu: {error}") from None
    return f"Feltwork is in the menu now, as {entry}. If you move the program, run this again."


def remove(system: str = sys.platform) -> str:
    """Returns what to tell the user. Raises FeltworkError."""
    entry = entry_path(system)
    try:
        if not entry.exists():
            return "Feltwork was not in the menu."
        _refuse_the_app_itself(entry)
        (shutil.rmtree if entry.is_dir() else Path.unlink)(entry)
        if entry.suffix == ".desktop":
            _file_types_path(entry).unlink(missing_ok=True)
            _tell_the_desktop(entry)
    except OSError as error:
        raise FeltworkError(f"Feltwork could not be taken off the menu: {error}") from None
    return "Feltwork is off the menu. The program and your records are untouched."


def _refuse_the_app_itself(entry: Path) -> None:
    if entry.is_dir() and any(path.name != Path(_MAC_SCRIPT).name for path in entry.glob("Contents/MacOS/*")):
        raise FeltworkError(f"{entry} is the app itself, which is already in the menu. It was not changed.")


def _write_desktop_file(entry: Path, command: Sequence[str]) -> None:
    words = ['"' + re.sub(r'["`$\\]', r"\\\g<0>", word).replace("%", "%%") + '"' for word in command]
    start = ["env"] if "%" in command[0] else []  # GNOME looks for %% in a program's name
    fields = {
        "Type": "Application",
        "Name": "Feltwork",
        "Comment": "Learn to deal, pay and play four table games",
        "Exec": " ".join([*start, *words, "%F"]),
        "MimeType": "".join(f"{each.mime_type};" for each in FILE_TYPES),
        "Icon": str(ASSETS / "icon.png"),
        "Terminal": "false",
        "Categories": "Game;CardGame;",
        "StartupWMClass": "feltwork",
    }
    escapes = str.maketrans({"\\": r"\\", "\n": r"\n", "\r": r"\r", "\t": r"\t"})
    lines = (f"{key}={value.translate(escapes)}\n" for key, value in fields.items())
    write_text(entry, "[Desktop Entry]\n" + "".join(lines))
    types = "".join(
        f'  <mime-type type="{each.mime_type}">\n'
        f'    <comment>{each.title}</comment><glob pattern="*{each.suffix}"/>\n'
        "  </mime-type>\n"
        for each in FILE_TYPES
    )
    write_text(
        _file_types_path(entry), f'<?xml version="1.0"?>\n<mime-info xmlns="{_MIME_INFO}">\n{types}</mime-info>\n'
    )
    _tell_the_desktop(entry)


def _file_types_path(entry: Path) -> Path:
    return entry.parents[1] / "mime/packages/feltwork.xml"


def _tell_the_desktop(entry: Path) -> None:
    """Which program opens which file is read from indexes. A desktop that keeps them has these two tools."""
    for tool, folder in ("update-mime-database", entry.parents[1] / "mime"), ("update-desktop-database", entry.parent):
        if found := shutil.which(tool):
            subprocess.run([found, folder], env=environment_for_others(), capture_output=True, check=False)


def _write_mac_app(entry: Path, command: Sequence[str]) -> None:
    script = entry / _MAC_SCRIPT
    write_text(script, f"#!/bin/sh\nexec {shlex.join(command)}\n")
    script.chmod(0o755)
    write_bytes(entry / "Contents/Resources/icon.icns", (ASSETS / "icon.icns").read_bytes())
    about = {
        "CFBundleName": "Feltwork",
        "CFBundleIdentifier": "feltwork.menu-entry",
        "CFBundlePackageType": "APPL",
        "CFBundleExecutable": script.name,
        "CFBundleIconFile": "icon.icns",
        "LSArchitecturePriority": ["arm64", "x86_64"],  # or a script is started under Rosetta
        "NSHighResolutionCapable": True,
    }
    write_bytes(entry / "Contents/Info.plist", plistlib.dumps(about))


def _write_shortcut(entry: Path, command: Sequence[str]) -> None:
    """It is made elsewhere first, so that a failure leaves the shortcut that was there."""
    if is_store_python():
        raise OSError("the Microsoft Store's Python cannot add to the Start menu. Install Feltwork-setup.exe instead.")
    with tempfile.TemporaryDirectory() as folder:
        made = Path(folder, entry.name)
        save_shortcut(made, command, ASSETS / "icon.ico")
        if not made.exists() or not made.stat().st_size:
            raise OSError("Windows made no shortcut.")
        write_bytes(entry, made.read_bytes())
