"""Starting where something is amiss, and stopping when something goes wrong."""

import gzip
import json
import os
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import pygame
import pytest

from game import folders
from game.cli import file_commands, main
from game.file_types import FILE_TYPES
from game.records import transfer
from game.records.store import Records
from game.tables.library import Library
from game.tables.pack_files import PACK_SUFFIX
from game.training.attempts import Attempt
from game.ui import display, routes
from game.ui.app import App
from tests.support.real_window import wait_for

ROOT = Path(__file__).parents[2]
ROUND = "{table: triple-luck, dealer: 9h 9s, seats: [{bets: {blackjack: 10, lucky-ladies: 5}, cards: As Qh}]}"


def start(*arguments, **variables):
    kept = {name: value for name, value in os.environ.items() if not name.endswith(("DISPLAY", "SDL_VIDEODRIVER"))}
    command = [sys.executable, "-m", "game", *arguments]
    return subprocess.run(command, env=kept | variables, cwd=ROOT, capture_output=True, encoding="utf-8", timeout=60)


@pytest.fixture
def boxes(monkeypatch):
    shown = []
    monkeypatch.setattr(display, "show_error", shown.append)
    return shown


@pytest.fixture
def opened(monkeypatch):
    """The top screen of each window, which is closed after its first frame."""
    screens = []

    def one_frame(app):
        app.tick()
        screens.append(app.screen)

    monkeypatch.setattr(App, "run", one_frame)
    return screens


def fail(*_):
    raise ZeroDivisionError("a fault of ours")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
@pytest.mark.parametrize("variables", [{}, {"WAYLAND_DISPLAY": "absent"}, {"SDL_VIDEODRIVER": "x11"}])
def test_with_no_display_it_points_to_the_commands(variables):
    done = start(**variables)
    assert done.returncode == 1
    assert "no display" in done.stderr
    assert "feltwork --help" in done.stderr


def test_plain_pygame_is_told_apart(tmp_path):
    (tmp_path / "pygame.py").write_text("ver = '2.6.1'")
    done = start(PYTHONPATH=str(tmp_path), SDL_VIDEODRIVER="dummy")
    assert done.returncode == 1
    assert "pip uninstall -y pygame pygame-ce" in done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize(("driver", "expected"), [("x11", "0"), ("wayland", None), ("cocoa", None), ("windows", None)])
def test_only_x11_is_kept_from_opengl(monkeypatch, driver, expected):
    monkeypatch.setattr(os, "environ", {"SDL_VIDEODRIVER": "dummy"})
    monkeypatch.setattr(pygame.display, "get_driver", lambda: driver)
    display.start_pygame()
    assert os.environ.get("SDL_FRAMEBUFFER_ACCELERATION") == expected


def test_a_damaged_settings_file_is_set_aside(feltwork_home, opened):
    (feltwork_home / "settings.json").write_bytes(b'{"speed": \xff\x00')
    assert main([]) == 0
    assert len(opened) == 1
    assert (feltwork_home / "settings-damaged.json").read_bytes() == b'{"speed": \xff\x00'


def test_it_opens_where_nothing_can_be_saved(tmp_path, monkeypatch, opened):
    (tmp_path / "file").touch()
    monkeypatch.setenv("FELTWORK_HOME", str(tmp_path / "file" / "home"))
    assert main(["deal", "--seed", "1"]) == 0
    assert len(opened) == 1


@pytest.mark.parametrize(
    ("used", "expected"),
    [(None, "triple-attack"), ("triple-luck-double-deck",) * 2, ("high-card-flush",) * 2],
)
def test_with_no_table_it_opens_the_last_used(feltwork_home, opened, used, expected):
    library = Library()
    with closing(Records.open(feltwork_home)) as records:
        trainee = records.trainees.add("Zoë")
        if table := used and library.table(used):
            records.sittings.begin(trainee.id, "deal", table).attempt(Attempt(table.game.id, "total/hard", True, 1))
    assert main(["deal", "--seed", "1"]) == 0
    assert opened[0].round.table.name == library.table(expected).name


def test_an_error_in_the_window_saves_logs_and_says_where(feltwork_home, monkeypatch, boxes):
    def run(app):
        app.settings.volume = 15
        fail()

    monkeypatch.setattr(App, "run", run)
    assert main([]) == 1
    (log,) = (feltwork_home / "logs").iterdir()
    assert "ZeroDivisionError: a fault of ours" in log.read_text()
    assert [box.splitlines()[-1] for box in boxes] == [str(log)]
    assert json.loads((feltwork_home / "settings.json").read_text())["volume"] == 15


def test_an_error_in_a_command_is_logged_elsewhere_if_need_be(feltwork_home, tmp_path, monkeypatch, capsys, boxes):
    (feltwork_home / "logs").touch()
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(file_commands, "read_documents", fail)
    assert main(["replay", "any.yaml", "--json"]) == 1
    (log,) = tmp_path.iterdir()
    printed = capsys.readouterr()
    assert json.loads(printed.out)["error"].endswith(str(log))
    assert (printed.err, boxes) == ("", [])


def test_a_bad_table_is_shown_in_a_box_only_with_no_console(monkeypatch, boxes):
    assert main(["deal", "roulette"]) == 1
    assert boxes == []
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert main(["deal", "roulette"]) == 1
    (box,) = boxes
    assert "no table or file named roulette" in box


@pytest.mark.parametrize("mode", ["deal", "play", "quiz"])
def test_a_round_file_opens_at_its_own_table_and_is_refused_at_another_game(tmp_path, opened, capsys, mode):
    path = tmp_path / "round.yaml"
    path.write_text("{table: triple-luck-double-deck, dealer: 9h 9s, seats: [{bets: {blackjack: 10}, cards: As Kd}]}")
    assert main([mode, "--round", str(path), "--seed", "5"]) == 0
    assert opened[0].felt.geometry.table == Library().table("triple-luck-double-deck")
    assert main([mode, "high-card-flush", "--round", str(path)]) == 1
    assert "has a round of Triple Luck, not High Card Flush" in capsys.readouterr().err


@pytest.mark.parametrize("name", ["Zoë at pit 2.feltwork", "CLASS.FELTPACK"])
def test_a_double_clicked_file_opens_the_window_at_it(tmp_path, monkeypatch, opened, name):
    taken = []
    monkeypatch.setattr(routes, "open_file", lambda app, path: taken.append(path))
    monkeypatch.chdir(tmp_path)
    assert main([name]) == 0
    assert (taken, len(opened)) == ([tmp_path / name], 1)


def test_a_double_clicked_record_is_imported(feltwork_home, tmp_path, monkeypatch):
    assert [each.suffix for each in FILE_TYPES] == [transfer.SUFFIX, PACK_SUFFIX]
    record = tmp_path / f"record{transfer.SUFFIX}"
    record.write_bytes(gzip.compress((ROOT / "tests/records/format_1.jsonl").read_bytes()))
    monkeypatch.setattr(App, "run", lambda app: wait_for(lambda: app.tick() or not app.screen.is_moving, "the import"))
    assert main([str(record)]) == 0
    with closing(Records.open(feltwork_home)) as records:
        assert "Zoë" in [trainee.name for trainee in records.trainees.all()]


@pytest.mark.parametrize("arguments", [["round.yaml"], ["rplay"], ["imprt", "a.feltwork"], ["--to=a.feltwork"]])
def test_any_other_word_is_still_a_wrong_command_line(arguments):
    with pytest.raises(SystemExit, match=r"^2$"):
        main(arguments)


def test_redirected_output_keeps_its_suits_whatever_the_code_page(tmp_path):
    (tmp_path / "round.yaml").write_text(ROUND)
    assert "Q♥" in start("replay", str(tmp_path / "round.yaml"), PYTHONIOENCODING="cp1252").stdout


@pytest.mark.parametrize("arguments", [["replay", "round.yaml"], ["replay", "absent.yaml", "--json"]])
def test_a_closed_pipe_ends_it_quietly(feltwork_home, tmp_path, arguments):
    (tmp_path / "round.yaml").write_text(ROUND)
    reader, writer = os.pipe()
    os.close(reader)
    command, variables = [sys.executable, "-m", "game", *arguments], os.environ | {"PYTHONPATH": str(ROOT)}
    done = subprocess.run(command, env=variables, cwd=tmp_path, stdout=writer, stderr=subprocess.PIPE, timeout=60)
    os.close(writer)
    assert (done.returncode, done.stderr, list(feltwork_home.glob("logs/*"))) == (1, b"", [])


@pytest.mark.parametrize("records_in", [None, "private", "installed"])
def test_the_stores_python_names_the_folder_that_the_records_are_really_in(tmp_path, monkeypatch, records_in):
    seen = tmp_path / "seen"

    def traced(path):
        place = "private" if path == seen else records_in
        return tmp_path / place / path.relative_to(seen) if path.exists() else path

    if records_in:
        Records.open(seen).close()
    monkeypatch.setenv("FELTWORK_HOME", str(seen))
    assert folders.user_folder() == seen
    with monkeypatch.context() as store:
        store.setattr(sys, "base_prefix", r"C:\Program Files\WindowsApps\PythonSoftwareFoundation.Python.3.13_x64")
        store.setattr(Path, "resolve", traced)
        assert folders.user_folder() == tmp_path / (records_in or "private")
