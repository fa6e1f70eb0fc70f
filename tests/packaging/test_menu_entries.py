import plistlib
import shlex
import sys
from pathlib import Path
from xml.etree import ElementTree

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
    assert r"""Exec="/opt/Salle de José/python" "/it's \\"100%%\\" \\$HOME\\\\\\`x\\`/main.py" %F""" in lines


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


def test_linux_learns_the_file_types_and_forgets_them(tmp_path):
    menu_entries.add(AWKWARD, "linux")
    (known,) = tmp_path.glob("mime/packages/*.xml")
    globs = {each.get("type"): each.find("{*}glob").get("pattern") for each in ElementTree.parse(known).getroot()}
    assert sorted(globs.values()) == ["*.feltpack", "*.feltwork"]
    assert f"MimeType={';'.join(globs)};" in menu_entries.entry_path("linux").read_text(encoding="utf-8").splitlines()
    menu_entries.remove("linux")
    assert not known.exists()


@pytest.mark.skipif(sys.platform != "win32", reason="only Windows makes shortcuts")
def test_a_windows_shortcut_keeps_accents_and_spaces():
    menu_entries.add([sys.executable, r"C:\Salle de José\发牌\main.py"], "win32")
    assert r'"C:\Salle de José\发牌\main.py"'.encode("utf-16-le") in menu_entries.entry_path("win32").read_bytes()


def refuse(*_):
    raise OSError("Access is denied")


@pytest.mark.parametrize(
    ("save", "said"),
    [(refuse, "Access is denied"), (lambda *_: None, "no shortcut"), (lambda path, *_: path.touch(), "no shortcut")],
)
@pytest.mark.parametrize("before", [None, b"the installer's"])
def test_a_shortcut_that_was_not_made_is_not_reported_and_spoils_nothing(monkeypatch, save, said, before):
    entry = menu_entries.entry_path("win32")
    if before:
        entry.parent.mkdir(parents=True)
        entry.write_bytes(before)
    monkeypatch.setattr(menu_entries, "save_shortcut", save)
    with pytest.raises(FeltworkError, match=said):
        menu_entries.add(AWKWARD, "win32")
    assert (entry.read_bytes() if entry.exists() else None) == before


def test_the_stores_python_makes_no_shortcut_that_only_it_could_see(monkeypatch):
    monkeypatch.setattr(sys, "base_prefix", r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.13_x64")
    with pytest.raises(FeltworkError, match=r"Feltwork-setup\.exe"):
        menu_entries.add(AWKWARD, "win32")
    assert not menu_entries.entry_path("win32").exists()
