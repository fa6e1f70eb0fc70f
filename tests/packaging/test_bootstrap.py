"""When main.py makes, keeps and mends its virtual environment. venv and pip are stood in for."""

import ast
import runpy
import sys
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
