import subprocess
import sys

import pytest

from tests.support.commands import run, run_json
from tests.support.files import write


def test_advise_goes_on_after_a_bad_hand():
    status, (bad, good) = run_json("advise", "triple-luck", "8s v", "A♠, 7♦ VS 2♥")
    assert (status, list(bad), good["best"]) == (1, ["error"], "double")
    assert good["values"]["double"] == pytest.approx(0.116262, abs=1e-6)
    assert "double 4 times the wager" in run("advise", "split-to-double", "6s 5d v 6h")[1]


def test_odds_says_plainly_who_is_favoured():
    assert "favors the player" in run("odds", "triple-attack")[1]
    assert run_json("odds", "triple-attack")[1][0]["house_edge"] == pytest.approx(-0.00234, abs=1e-5)


def test_paytables_that_cannot_be_used_are_listed_without_odds():
    listed = run_json("paytables", "split-to-double")[1]
    assert (len(listed), sum("refusal" in each for each in listed)) == (49, 12)
    assert not any("break_even_meter" in each for each in listed if "refusal" in each)
    assert "PT-FLT-213XT-04" in run("paytables", "split-to-double")[1]


def test_lines_that_the_shoe_cannot_make_are_left_out():
    listed = {each["id"]: each for each in run_json("paytables", "triple-luck", "--decks", "2")[1]}
    assert listed["PT-FLT-TL-01"]["lines"][0]["name"] == "Suited 6-7-8"


def test_a_card_rooms_own_paytable_is_marked_and_gets_its_odds(feltwork_home):
    write(feltwork_home / "paytables/own.yaml", "id: Ours\nwager: suited-royals\nlines: {Two-Card Flush: 3 to 1}")
    own = run_json("paytables", "triple-attack")[1][-1]
    assert (own["approved"], own["house_edge"]) == (False, pytest.approx(1 - 4 * 95 / 383))
    assert "Ours (not approved)" in run("paytables", "triple-attack")[1]


def test_simulate_repeats_for_a_seed():
    arguments = ("simulate", "triple-luck", "--rounds", "200", "--seed", "3")
    status, [first] = run_json(*arguments)
    assert (status, first["rounds"], [first]) == (0, 200, run_json(*arguments)[1])
    assert f"{first['house_edge']:.3%}" in run(*arguments)[1]


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (("paytables", "tripel-luck"), "triple-luck"),
        (("paytables", "triple-attack", "--decks", "6"), "8 decks"),
        (("simulate", "triple-luck", "--rounds", "0"), "at least 1"),
        (("odds", "nowhere"), "no table"),
    ],
)
def test_bad_arguments_are_named(arguments, named):
    status, [line] = run_json(*arguments)
    assert status == 1
    assert named in line["error"]


def test_numpy_is_not_loaded_with_the_commands():
    check = "import sys, game.cli; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0
