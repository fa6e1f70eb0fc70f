"""Feltwork's entry in the user's own menu of programs, on Linux, Windows and macOS."""

import os
import plistlib
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from game.folders import ASSETS
from game.rules.errors import FeltworkError
from game.tables.text_files import write_bytes, write_text

_MAC_SCRIPT = "Contents/MacOS/start-feltwork"
"""Tells the small app that is made here from the self-contained one, which has the same name."""
# The paths come as environment variables, so none is ever read as code. WScript.Shell would lose accents.
_WINDOWS_SCRIPT = (
    "$ErrorActionPreference = 'Stop';"
    "$link = (New-Object -ComObject Shell.Application).NameSpace($env:LINK_FOLDER).ParseName($env:LINK_NAME).GetLink;"
    "$link.Path = $env:LINK_PROGRAM; $link.Arguments = [string]$env:LINK_ARGUMENTS;"
    "$link.SetIconLocation($env:LINK_ICON, 0); $link.Save()"
)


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
    except OSError as error:
        raise FeltworkError(f"Feltwork could not be taken off the menu: {error}") from None
    return "Feltwork is off the menu. The program and your records are untouched."


def _refuse_the_app_itself(entry: Path) -> None:
    if entry.is_dir() and any(path.name != Path(_MAC_SCRIPT).name for path in entry.glob("Contents/MacOS/*")):
        raise FeltworkError(f"{entry} is the app itself, which is in the menu as it stands. It was left alone.")


def _write_desktop_file(entry: Path, command: Sequence[str]) -> None:
    words = ['"' + re.sub(r'["`$\\]', r"\\\g<0>", word).replace("%", "%%") + '"' for word in command]
    fields = {
        "Type": "Application",
        "Name": "Feltwork",
        "Comment": "Learn to deal, pay and play four table games",
        "Exec": " ".join(["env", *words] if "%" in command[0] else words),  # GNOME looks for %% in a program's name
        "Icon": str(ASSETS / "icon.png"),
        "Terminal": "false",
        "Categories": "Game;CardGame;",
        "StartupWMClass": "feltwork",
    }
    escapes = str.maketrans({"\\": r"\\", "\n": r"\n", "\r": r"\r", "\t": r"\t"})
    lines = (f"{key}={value.translate(escapes)}\n" for key, value in fields.items())
    write_text(entry, "[Desktop Entry]\n" + "".join(lines))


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
    link = {
        "LINK_FOLDER": str(entry.parent),
        "LINK_NAME": entry.name,
        "LINK_PROGRAM": command[0],
        "LINK_ARGUMENTS": subprocess.list2cmdline(command[1:]),
        "LINK_ICON": str(ASSETS / "icon.ico"),
    }
    write_bytes(entry, b"")  # the shell fills in an empty shortcut, but makes none
    powershell = ["powershell", "-NoProfile", "-NonInteractive", "-Command", _WINDOWS_SCRIPT]
    try:
        subprocess.run(powershell, env=os.environ | link, stdin=subprocess.DEVNULL, capture_output=True, check=True)
    except subprocess.CalledProcessError as error:
        raise OSError(error.stderr.decode(errors="replace").strip().partition("\n")[0]) from None
    finally:
        if not entry.stat().st_size:
            entry.unlink()
