"""The virtual environment that a checkout runs in. Only the standard library is on hand here.

It holds the dependencies alone. The project is named at each start, so the checkout can be moved or read-only.
"""

import importlib.util
import json
import os
import platform
import shutil
import sqlite3
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
import zlib
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]

_LOCK = "feltwork.lock"
"""Also marks an environment as made here. One without it is somebody's own, and is never touched."""
_INSTALLED = "feltwork.json"
"""What is installed. It is absent while a set-up is under way, so an interrupted one is begun again."""
_BASE_PYTHON: str = getattr(sys, "_base_executable", sys.executable)
_PYTHON = f"{sys.base_prefix} {sys.version_info.major}.{sys.version_info.minor}"
_NO_VENV = (
    "This Python cannot make a virtual environment, because its venv module is missing or incomplete.\n"
    "On Debian or Ubuntu, run: sudo apt install python3-venv"
)
_START = "import runpy, sys; sys.path.insert(0, sys.argv.pop(1)); runpy.run_module('game', {}, '__main__', True)"
"""`-m game` in a given folder. PYTHONPATH cannot hold a folder with a colon in its name, or on Windows a semicolon."""
_PIP = ("-m", "pip", "install", "--no-input", "--retries", "2", "--only-binary", ":all:")
_RUNS_ANYWHERE = "platformdirs"
"""A dependency with one wheel for every computer."""


def start_feltwork(arguments: Sequence[str]) -> int:
    try:
        command = [str(prepare()), "-P", "-c", _START, str(ROOT), *arguments]
        if os.name == "nt":  # where exec would hand the prompt back at once
            return subprocess.call(command)
        os.execv(command[0], command)
    except KeyboardInterrupt:
        return 130


def variables() -> dict[str, str]:
    """The environment variables with which the prepared Python finds the project."""
    return os.environ | {"PYTHONPATH": str(ROOT)}


def python_in(folder: Path) -> Path:
    return folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")


def requirements(*extras: str) -> set[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    return {*project["dependencies"], *(each for extra in extras for each in project["optional-dependencies"][extra])}


def prepare(*extras: str) -> Path:
    """A Python with the project's dependencies and those of `extras`. Exits with a message if there can be none."""
    wanted = requirements(*extras)
    folders = ROOT / ".venv", _folder_of_the_users()
    for folder in folders:
        if wanted <= _installed(folder):
            return python_in(folder)
    folder = folders[0] if _may_change(folders[0]) else folders[1]
    try:
        with locked(folder):
            folder = folder.resolve()  # now that it exists: the Microsoft Store's Python has made it somewhere else
            _set_up(folder, wanted)
    except (OSError, sqlite3.Error) as error:
        sys.exit(f"Feltwork could not be set up in {folder}: {error}")
    except KeyboardInterrupt:
        sys.exit("Setup was stopped. It will run again the next time you start Feltwork.")
    return python_in(folder)


def _folder_of_the_users() -> Path:
    """Never inside the folder of records, which on Windows is Feltwork in the same place."""
    cache = {
        "win32": os.environ.get("LOCALAPPDATA") or "~/AppData/Local",
        "darwin": "~/Library/Caches",
    }.get(sys.platform, os.environ.get("XDG_CACHE_HOME") or "~/.cache")
    return (Path(cache).expanduser() / "Feltwork-environments" / f"venv-{zlib.crc32(bytes(ROOT)):08x}").resolve()


def _may_change(folder: Path) -> bool:
    if os.pathsep in str(folder):  # venv refuses it
        return False
    try:
        if folder.exists() and any(folder.iterdir()) and not (folder / _LOCK).exists():
            return False
        folder.mkdir(exist_ok=True)
    except OSError:
        return False
    return os.access(folder, os.W_OK)


def _installed(folder: Path) -> set[str]:
    """The requirements that a finished set-up left for this Python."""
    try:
        installed = json.loads((folder / _INSTALLED).read_bytes())
        return set(installed[_PYTHON]) if python_in(folder).exists() else set()
    except (OSError, ValueError, KeyError, TypeError):
        return set()


def _note_installed(folder: Path, packages: set[str]) -> None:
    (folder / _INSTALLED).write_text(json.dumps({_PYTHON: sorted(packages)}, indent=2), encoding="utf-8")


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    """Hold off a second double-click. SQLite's lock works on every system, and ends with its process."""
    folder.mkdir(parents=True, exist_ok=True)
    with closing(sqlite3.connect(folder / _LOCK, timeout=1)) as lock:
        if not _take(lock):
            _say("Waiting for the setup that is already running.")
            while not _take(lock):
                pass
        yield


def _take(lock: sqlite3.Connection) -> bool:
    try:
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.OperationalError as error:
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
        return False
    return True


def _set_up(folder: Path, wanted: set[str]) -> None:
    had = _installed(folder)
    if wanted <= had:
        return
    doing = "Updating Feltwork's virtual environment" if had else "Making a virtual environment for Feltwork"
    _say(f"{doing} in {folder}.\nThis needs the internet once, and takes about a minute.")
    (folder / _INSTALLED).unlink(missing_ok=True)
    if not had:
        _make_afresh(folder)
    status, said = _run(python_in(folder), *_PIP, *sorted(wanted))
    if status:
        if had and "Installing collected packages" not in said:  # nothing was changed, so what worked still does
            _note_installed(folder, had)
        sys.exit(f"{_why_not_installed(folder, said)}\nThe installer said: {_last_error(said)}")
    _note_installed(folder, wanted)
    _say("Setup is done.")


def _why_not_installed(folder: Path, said: str) -> str:
    """pip says the same of a package with no wheel for this computer as of one that it cannot reach."""
    none_found = "no matching distribution" in said.lower() or "ResolutionImpossible" in said
    if not none_found or _run(python_in(folder), *_PIP, "--dry-run", "--ignore-installed", _RUNS_ANYWHERE)[0]:
        return (
            "The packages that Feltwork needs could not be installed. Check the internet connection and the free "
            "disk space, then start it again."
        )
    computer = sysconfig.get_platform()
    if computer == "win-arm64":
        cure = 'Use Feltwork-setup.exe, or the Python from python.org that is marked "64-bit" and not "ARM64".'
    else:
        cure = "Use the Feltwork app, or a 64-bit Python 3.13 from python.org on an up-to-date system."
    return f"A package that Feltwork needs is not made for Python {platform.python_version()} on {computer}.\n{cure}"


def _make_afresh(folder: Path) -> None:
    if not all(map(importlib.util.find_spec, ("venv", "ensurepip"))):
        sys.exit(_NO_VENV)
    for path in folder.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif not path.name.startswith(_LOCK):
            path.unlink()
    status, said = _run(_BASE_PYTHON, "-m", "venv", folder)
    if status:
        sys.exit(_NO_VENV if "python3-venv" in said else f"The virtual environment was not made: {_last_error(said)}")


def _run(*command: str | Path) -> tuple[int, str]:
    """A command's status and output. It runs where no file of the user's can pass for a module or a package."""
    with tempfile.TemporaryDirectory() as empty:
        done = subprocess.run(command, cwd=empty, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
    return done.returncode, done.stdout.decode(errors="replace")


def _last_error(said: str) -> str:
    lines = said.strip().splitlines() or ["nothing"]
    return next((line for line in reversed(lines) if line.lower().startswith("error")), lines[-1])


def _say(words: str) -> None:
    """Not on standard output, which may be a command's JSON."""
    print(words, file=sys.stderr, flush=True)
