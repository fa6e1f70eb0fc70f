"""On Windows, install, try, upgrade and uninstall Feltwork: smoke_installer.py SETUP UNPACKED_APP

It is installed in the worst place: a folder that has the user's own files in it. Where Feltwork is installed already,
that copy is left alone and only the unpacked app is tried.
"""

import gzip
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import licenses
from bootstrap.environment import ROOT
from smoke_app import PATIENCE, Trial, expect, smoke_test

ENTRY = r"Software\Microsoft\Windows\CurrentVersion\Uninstall\Feltwork"
SHORTCUT = Path(os.environ.get("APPDATA", ""), "Microsoft/Windows/Start Menu/Programs/Feltwork.lnk")
LICENSED = ("Python 3", "pygame-ce", "SDL", "numpy", "pyinstaller", "NSIS", "SIL OPEN FONT LICENSE", "uharfbuzz")


def registered(key: str, name: str = "") -> str:
    """The user's value, or nothing."""
    if sys.platform == "win32":
        import winreg

        with suppress(FileNotFoundError), winreg.OpenKey(winreg.HKEY_CURRENT_USER, key) as opened:
            return str(winreg.QueryValueEx(opened, name)[0])
    return ""


def opener_of(suffix: str) -> str:
    kind = registered(rf"Software\Classes\{suffix}")
    return kind and registered(rf"Software\Classes\{kind}\shell\open\command")


def install(setup: Path, folder: Path | None = None) -> int:
    """NSIS takes the folder last, and without quotes."""
    return subprocess.call(f'"{setup}" /S' + (f" /D={folder}" if folder else ""), timeout=5 * PATIENCE)


def uninstall() -> None:
    """The uninstaller hands over to a copy of itself, whose last act is to remove the entry."""
    subprocess.call(registered(ENTRY, "QuietUninstallString"), timeout=PATIENCE)
    give_up = time.monotonic() + PATIENCE
    while registered(ENTRY, "DisplayName") and time.monotonic() < give_up:
        time.sleep(0.2)


def contents(folder: Path) -> dict[Path, bytes]:
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def passed(step: str, holds: bool) -> None:
    expect(holds, f"it is not so that {step}")
    print(f"ok  {step}", flush=True)


def try_installed(setup: Path, trial: Trial) -> None:
    """Installed in `trial.home`, where its records are kept too."""
    folder, program = trial.home, trial.program
    passed("it is in the Start menu", SHORTCUT.exists())
    passed("it is in Installed Apps", registered(ENTRY, "DisplayVersion") == trial.command("--version").split()[-1])
    openers = [opener_of(suffix) for suffix in (".feltwork", ".feltpack")]
    passed("it opens its own files", openers == [f'"{program}" "%1"'] * 2 and "Feltwork" not in opener_of(".yaml"))
    notices = (folder / licenses.FILE_NAME).read_text(encoding="utf-8")
    passed("it carries the licenses", all(each in notices for each in LICENSED))
    smoke_test(program)
    commands = Trial(folder / "feltwork-commands.exe", trial.folder)
    record = trial.folder / "Zoë.feltwork"
    record.write_bytes(gzip.compress((ROOT / "tests/records/format_1.jsonl").read_bytes()))
    commands.command("import", str(record))
    with trial.opened(str(record)):
        passed("it is not upgraded while it is open", install(setup) == 2)


def try_installer(setup: Path, scratch: Path) -> None:
    trial = Trial(scratch / "home/Feltwork.exe", scratch)
    folder, moved = trial.home, scratch / "elsewhere"
    own = [folder / "tables/mine.yaml", folder / "feltwork-internal/game/note.txt"]
    for path in own:
        path.parent.mkdir(parents=True)
        path.write_text("game: triple-luck")
    passed("it installs", install(setup, folder) == 0)
    installed = set(contents(folder)) - set(own)
    try_installed(setup, trial)

    users = {path: data for path, data in contents(folder).items() if path not in installed}
    expect(folder / "records.sqlite3" in users, "no records were made")
    stale, listed = folder / "feltwork-internal/dropped.pyd", folder / "Feltwork-files.txt"
    stale.touch()
    listed.write_bytes(f"{stale.relative_to(folder)}\r\n".encode("utf-16-le") + listed.read_bytes())
    passed("it upgrades", install(setup) == 0)
    now = contents(folder)
    passed("only the old version's files are gone", set(now) == {*installed, *users} and users.items() <= now.items())
    uninstall()
    passed("uninstalling leaves just the user's files", contents(folder) == users)
    passed("it is off the menu", not any([SHORTCUT.exists(), registered(ENTRY, "DisplayName"), opener_of(".feltwork")]))

    expect(install(setup, moved) == install(setup, folder) == 0, "it did not install again")
    passed("an upgrade to another folder removes the old one", not moved.exists())


def main(setup: str, unpacked: str) -> None:
    if registered(ENTRY, "DisplayName") or SHORTCUT.exists():
        smoke_test(Path(unpacked, "Feltwork.exe"))
        print("The installer was NOT tried, because that would replace the Feltwork that is installed here.")
        return
    with tempfile.TemporaryDirectory(prefix="Feltwork installé ", ignore_cleanup_errors=True) as scratch:
        try:
            try_installer(Path(setup), Path(scratch).resolve())
        finally:
            if registered(ENTRY, "DisplayName"):
                uninstall()


if __name__ == "__main__":
    if len(sys.argv) != 3:
        sys.exit(__doc__)
    main(*sys.argv[1:])
