"""Deal as a process of its own, in a real window, with real keys and a real mouse."""

import json
import os
import shutil
import subprocess
import sys
from contextlib import closing
from pathlib import Path

import pytest

from game.records.store import Records
from game.tables.round_files import read_rounds
from game.training.duties.settle import PAY, SIZE
from game.ui import routes
from tests.support import dealer
from tests.support.real_window import PATIENCE, RealWindow, wait_for, x_display
from tests.support.records import answers_in, sittings_of

pytestmark = pytest.mark.skipif(
    sys.platform != "linux" or not (os.environ.get("CI") or (shutil.which("Xvfb") and shutil.which("xdotool"))),
    reason="needs Xvfb and xdotool",
)

ROUND = """\
table: triple-luck
dealer: Th 8s
seats:
  - {seat: 3, bets: {blackjack: 35}, cards: Ks Qd, plays: [stand]}
"""
WINDOW = 1600, 900


def rehearse(driver, round_file):
    """The keys, and for the payout the clicks, that deal the round: (RealWindow's method, its arguments)."""
    (noted,) = read_rounds(round_file, driver.app.library)
    driver.resize(WINDOW)
    routes.deal(driver.app, noted.table, 1, [noted])
    script, press, click_at = [], driver.press, driver.click_at

    def noting_keys(*names):
        script.append((RealWindow.press, names))
        press(*names)

    def noting_clicks(point, button):
        script.append((RealWindow.click_at, [along * driver.app.scale for along in point]))
        click_at(point, button)

    def make(driver, move):
        if move.verb is SIZE:
            driver.click("Undo")  # SDL drops a click that it reads just after the focus came, as on a busy machine
            dealer.by_mouse(driver, PAY(3, "blackjack", amount=35_00))
        else:
            dealer.by_keys(driver, move)

    driver.press, driver.click_at = noting_keys, noting_clicks
    dealer.deal_rounds(driver, 1, make)
    return script


def last_sitting(records):
    sittings = [sitting for trainee in records.trainees.all() for sitting in sittings_of(records, trainee.id)]
    return sittings[0] if sittings else None


def answers(records):
    return [(attempt.skill, attempt.right) for attempt in answers_in(records, last_sitting(records).id)]


def test_a_round_is_dealt_in_a_real_window(driver, tmp_path, feltwork_home):
    round_file = tmp_path / "répétition 1.yaml"
    round_file.write_text(ROUND)
    script = rehearse(driver, round_file)
    command = [sys.executable, "-m", "game", "deal", "--round", round_file, "--seed", "1"]

    with closing(Records.open(feltwork_home)) as records, x_display() as variables:
        process = subprocess.Popen(command, env=variables, cwd=Path(__file__).parents[2])
        try:
            window = RealWindow(process, variables)
            window.resize(*WINDOW)
            for act, arguments in script:
                act(window, *arguments)
            wait_for(lambda: (sitting := last_sitting(records)) and sitting.rounds, "the round to be recorded")
            window.close()
            assert process.wait(PATIENCE) == 0
        finally:
            process.kill()

        assert answers(records) == answers(driver.app.records)
        assert ("pay/blackjack/higher", True) in answers(records)
        sitting = last_sitting(records)
    assert (sitting.rounds, sitting.right, sitting.ended is not None) == (1, sitting.tries, True)
    settings = json.loads((feltwork_home / "settings.json").read_text())
    assert (settings["window_width"], settings["window_height"]) == WINDOW
