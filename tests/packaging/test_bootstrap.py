"""When main.py makes, keeps and fixes its virtual environment. venv and pip are stood in for."""

import ast
import os
import runpy
import shutil
import subprocess
import sys
import zlib
from pathlib import Path

import pytest

from tools.bootstrap import environment

ROOT = Path(__file__).parents[2]


class Checkout:
    def __init__(self, root):
        self.root, self.venv = root, root / ".venv"
        self.pip = lambda: (0, "")
        self._ran = []
        root.mkdir()
        self.depend_on("cards")

    def depend_on(self, *names):
        project = f"[project]\ndependencies = {list(names)}\noptional-dependencies.dev = ['checks']"
        (self.root / "pyproject.toml").write_text(project)

    def run(self, *command):
        self._ran.append(command[2])
        if command[2] == "pip":
            return self.pip()
        python = environment.python_in(command[-1])
        python.parent.mkdir()
        python.touch()
        return 0, ""

    def prepare(self, *extras):
        """Which of venv and pip it took."""
        self._ran = []
        self.python = environment.prepare(*extras)
        return self._ran


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    made = Checkout(tmp_path / "Salle de José")
    monkeypatch.setattr(environment, "ROOT", made.root)
    monkeypatch.setattr(environment, "_run", made.run)
    for name in ("HOME", "LOCALAPPDATA", "XDG_CACHE_HOME"):
        monkeypatch.setenv(name, str(tmp_path / "user"))
    return made


def test_it_is_set_up_once_and_says_so_beside_the_output(checkout, capsys):
    assert checkout.prepare() == ["venv", "pip"]
    printed = capsys.readouterr()
    assert (printed.out, str(checkout.venv) in printed.err) == ("", True)
    assert checkout.prepare() == []


def test_it_follows_the_dependencies(checkout):
    checkout.prepare()
    assert checkout.prepare("dev") == ["pip"]
    assert checkout.prepare() == checkout.prepare("dev") == []
    checkout.depend_on("cards", "chips")
    assert checkout.prepare() == ["pip"]


def test_another_python_makes_it_again(checkout, monkeypatch):
    checkout.prepare()
    monkeypatch.setattr(environment, "_PYTHON", "a newer one")
    assert checkout.prepare() == ["venv", "pip"]


def test_an_interrupted_set_up_is_begun_again(checkout):
    def interrupt():
        (checkout.venv / "half a package").touch()
        raise KeyboardInterrupt

    checkout.pip = interrupt
    with pytest.raises(SystemExit, match="was stopped"):
        checkout.prepare()
    checkout.pip = lambda: (0, "")
    assert checkout.prepare() == ["venv", "pip"]
    assert not (checkout.venv / "half a package").exists()


def test_failing_to_add_the_checks_leaves_the_game_working(checkout):
    checkout.prepare()
    checkout.pip = lambda: (1, "Retrying\nERROR: No matching distribution found for checks\n")
    with pytest.raises(SystemExit, match=r"(?s)internet connection.*No matching distribution found for checks"):
        checkout.prepare("dev")
    assert checkout.prepare() == []


def test_somebodys_own_environment_is_left_alone(checkout, tmp_path):
    checkout.venv.mkdir()
    (checkout.venv / "pyvenv.cfg").touch()
    checkout.prepare()
    assert checkout.python.is_relative_to(tmp_path / "user")
    assert [path.name for path in checkout.venv.iterdir()] == ["pyvenv.cfg"]
    assert checkout.prepare() == []


def test_a_read_only_checkout_uses_a_folder_of_the_users(checkout, tmp_path, monkeypatch):
    monkeypatch.setattr(environment.os, "access", lambda *_: False)
    checkout.prepare()
    assert checkout.python.is_relative_to(tmp_path / "user")


@pytest.mark.parametrize("system", ["win32", "darwin", "linux"])
def test_that_folder_is_apart_from_the_records_and_an_old_one_beside_them_is_left(
    checkout, tmp_path, monkeypatch, system
):
    data = tmp_path / "user" / "Feltwork"
    kept = [data / "records.sqlite3", data / f"venv-{zlib.crc32(bytes(checkout.root)):08x}" / "feltwork.lock"]
    kept[1].parent.mkdir(parents=True)
    for path in kept:
        path.write_text("kept")
    monkeypatch.setenv("USERPROFILE", str(tmp_path / "user"))
    monkeypatch.setattr(environment, "_may_change", lambda _: False)
    monkeypatch.setattr(sys, "platform", system)
    checkout.prepare()
    assert "Feltwork" not in checkout.python.relative_to(tmp_path / "user").parts
    assert {path: path.read_text() for path in data.rglob("*.*")} == dict.fromkeys(kept, "kept")


def test_it_starts_from_a_folder_whose_name_would_split_a_search_path(checkout, tmp_path, monkeypatch):
    root = checkout.root.rename(tmp_path / f"Pit 2{os.pathsep} nights")
    (root / "game").mkdir()
    (root / "game/__init__.py").touch()
    (root / "game/__main__.py").write_text("import sys; sys.exit(int(sys.argv[1]))")
    monkeypatch.setattr(environment, "ROOT", root)
    checkout.prepare()
    assert os.pathsep not in str(checkout.python)
    monkeypatch.setattr(environment, "prepare", lambda: sys.executable)
    monkeypatch.setattr(os, "execv", lambda _, command: sys.exit(subprocess.call(command)))
    with pytest.raises(SystemExit, match=r"^42$"):
        sys.exit(environment.start_feltwork(["42"]))


@pytest.mark.parametrize(
    ("computer", "cure"), [("win-arm64", r"Feltwork-setup\.exe"), ("linux-armv7l", "64-bit Python")]
)
def test_a_package_with_no_wheel_is_not_blamed_on_the_internet(checkout, monkeypatch, computer, cure):
    answers = iter([(1, "ERROR: No matching distribution found for cards"), (0, "Would install platformdirs")])
    checkout.pip = lambda: next(answers)
    monkeypatch.setattr(environment.sysconfig, "get_platform", lambda: computer)
    with pytest.raises(SystemExit, match=f"(?s)not made for Python .* on {computer}.*{cure}.*found for cards"):
        checkout.prepare()


def test_main_py_taken_alone_out_of_a_zip_says_to_unzip_the_rest(tmp_path):
    done = subprocess.run([sys.executable, shutil.copy(ROOT / "main.py", tmp_path)], input=b"", capture_output=True)
    assert (done.returncode, b"Extract All" in done.stderr, b"Traceback" in done.stderr) == (1, True, False)


def test_a_python_without_venv_is_told_what_to_install(checkout, monkeypatch):
    monkeypatch.setattr(environment.importlib.util, "find_spec", lambda name: None)
    with pytest.raises(SystemExit, match="apt install python3-venv"):
        checkout.prepare()


def test_an_old_python_gets_a_message(monkeypatch):
    for file in ("main.py", "tools/check.py", "tools/bootstrap/__init__.py"):
        ast.parse((ROOT / file).read_text(), feature_version=(3, 6))
    monkeypatch.setattr(sys, "version_info", (3, 10, 13))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later"):
        runpy.run_path(str(ROOT / "tools/bootstrap/__init__.py"))
