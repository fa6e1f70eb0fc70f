import json
import subprocess
import sys

import pytest

from game.cli import main


@pytest.fixture
def run(capsys):
    def run(*arguments):
        status, out = main(arguments), capsys.readouterr().out
        return status, [json.loads(line) for line in out.splitlines()] if "--json" in arguments else out

    return run


def test_advise_goes_on_after_a_bad_hand(run):
    status, (bad, good) = run("advise", "triple-luck", "8s v", "A♠, 7♦ VS 2♥", "--json")
    assert (status, list(bad), good["best"]) == (1, ["error"], "double")
    assert good["values"]["double"] == pytest.approx(0.116262, abs=1e-6)
    assert "double 4 times the wager" in run("advise", "split-to-double", "6s 5d v 6h")[1]


def test_odds_says_plainly_who_is_favoured(run):
    assert "favours the player" in run("odds", "triple-attack")[1]
    assert run("odds", "triple-attack", "--json")[1][0]["house_edge"] == pytest.approx(-0.00234, abs=1e-5)


def test_paytables_that_cannot_be_used_are_listed_without_odds(run):
    listed = run("paytables", "split-to-double", "--json")[1]
    assert (len(listed), sum("refusal" in each for each in listed)) == (49, 12)
    assert not any("break_even_meter" in each for each in listed if "refusal" in each)
    assert "PT-FLT-213XT-04" in run("paytables", "split-to-double")[1]


def test_lines_that_the_shoe_cannot_make_are_left_out(run):
    listed = {each["id"]: each for each in run("paytables", "triple-luck", "--decks", "2", "--json")[1]}
    assert listed["PT-FLT-TL-01"]["lines"][0]["name"] == "Suited 6-7-8"


def test_a_card_rooms_own_paytable_is_marked_and_gets_its_odds(run, home):
    (home / "paytables").mkdir()
    (home / "paytables" / "own.yaml").write_text("id: Ours\nwager: suited-royals\nlines: {Two-Card Flush: 3 to 1}")
    own = run("paytables", "triple-attack", "--json")[1][-1]
    assert (own["approved"], own["house_edge"]) == (False, pytest.approx(1 - 4 * 95 / 383))
    assert "Ours (not approved)" in run("paytables", "triple-attack")[1]


def test_simulate_repeats_for_a_seed(run):
    arguments = ("simulate", "triple-luck", "--rounds", "200", "--seed", "3")
    status, [first] = run(*arguments, "--json")
    assert (status, first["rounds"], [first]) == (0, 200, run(*arguments, "--json")[1])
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
def test_bad_arguments_are_named(run, arguments, named):
    status, [line] = run(*arguments, "--json")
    assert status == 1
    assert named in line["error"]


def test_numpy_is_not_loaded_with_the_commands():
    check = "import sys, game.cli; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", check], check=False).returncode == 0
