import plistlib
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

from game.cli import main, menu_entries
from game.rules.errors import FeltworkError

AWKWARD = ["/opt/Salle de José/python", '/it\'s "100%" $HOME\\`x`/main.py']


@pytest.fixture(autouse=True)
def user(tmp_path, monkeypatch):
    for name in ("HOME", "USERPROFILE", "APPDATA", "XDG_DATA_HOME"):
        monkeypatch.setenv(name, str(tmp_path))


def test_the_command_adds_the_checkout_and_removes_it(capsys):
    entry = menu_entries.entry_path(sys.platform)
    assert main(["desktop"]) == 0
    assert entry.exists()
    assert str(entry) in capsys.readouterr().out
    assert menu_entries.start_command()[1] == str(Path(__file__).parents[2] / "main.py")
    assert main(["desktop", "--remove"]) == main(["desktop", "--remove"]) == 0
    assert not entry.exists()


def test_a_bundle_starts_itself(monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    (program,) = menu_entries.start_command()
    assert Path(program).parent == Path(sys.executable).parent


def test_linux_paths_are_quoted_as_the_desktop_entry_specification_asks():
    menu_entries.add(AWKWARD, "linux")
    lines = menu_entries.entry_path("linux").read_text(encoding="utf-8").splitlines()
    assert r'''Exec="/opt/Salle de José/python" "/it's \\"100%%\\" \\$HOME\\\\\\`x\\`/main.py"''' in lines


def test_the_mac_app_runs_the_command():
    menu_entries.add(AWKWARD, "darwin")
    contents = menu_entries.entry_path("darwin") / "Contents"
    about = plistlib.loads((contents / "Info.plist").read_bytes())
    script = (contents / "MacOS" / about["CFBundleExecutable"]).read_text(encoding="utf-8")
    assert shlex.split(script, comments=True) == ["exec", *AWKWARD]
    assert (contents / "Resources" / about["CFBundleIconFile"]).is_file()
    menu_entries.remove("darwin")
    assert not contents.parent.exists()


@pytest.mark.parametrize("change", [lambda: menu_entries.add(AWKWARD, "darwin"), lambda: menu_entries.remove("darwin")])
def test_the_real_mac_app_is_never_replaced_or_removed(change):
    program = menu_entries.entry_path("darwin") / "Contents/MacOS/Feltwork"
    program.parent.mkdir(parents=True)
    program.touch()
    with pytest.raises(FeltworkError, match="the app itself"):
        change()
    assert list(program.parent.iterdir()) == [program]


def test_windows_paths_never_become_code_and_a_failure_leaves_nothing(monkeypatch):
    calls = []

    def refuse(command, env, **_):
        calls.append((" ".join(command), env))
        raise subprocess.CalledProcessError(1, command, stderr=b"Access is denied.\nAt line 1")

    monkeypatch.setattr(subprocess, "run", refuse)
    with pytest.raises(FeltworkError, match=r"Access is denied\.$"):
        menu_entries.add([r"C:\José's\python.exe", r"C:\Card room\main.py"], "win32")
    ((script, variables),) = calls
    assert "José" not in script
    assert variables["LINK_PROGRAM"] == r"C:\José's\python.exe"
    assert variables["LINK_ARGUMENTS"] == r'"C:\Card room\main.py"'
    assert not menu_entries.entry_path("win32").exists()
