"""`feltwork replay` and `feltwork check`."""

from pathlib import Path

import pytest

from game.cli import main
from tests.support.commands import run_json
from tests.support.files import write

FIXTURES = Path(__file__).parents[1] / "tables" / "fixtures"
ROUND = """\
table: triple-luck
dealer: 9c 9d 4s
seats:
  - bets: {blackjack: 12.50, jackpot-1: 1}
    cards: Kh Qh
    plays: [stand]
"""


@pytest.fixture
def file(tmp_path):
    return lambda *documents: write(tmp_path / "pit.yaml", "---\n".join(documents))


def test_replay_gives_nets_in_dollars_and_starts_each_round_from_the_tables_meter(file, feltwork_home):
    result = {
        "seats": [{"seat": 1, "net": 21.5, "wagers": {"jackpot-1": 9, "blackjack": 12.5}}],
        "meters": [21400.2],
        "warnings": ["the dealer never drew 4s"],
        "notes": [],
    }
    assert run_json("replay", file(ROUND, ROUND)) == (0, [result, result])
    assert not list(feltwork_home.iterdir())


def test_a_bad_round_has_its_own_line_and_the_rest_go_on(file):
    status, lines = run_json("replay", file("dealer: [\n", ROUND.replace("stand", "split, hit"), ROUND))
    assert status == 1
    assert "line 1: a bracket" in lines[0]["error"]
    assert lines[1] == {"error": "pit.yaml, line 7: seat 1 is missing a card after Kh Qh"}
    assert lines[2]["seats"][0]["net"] == 21.5


def test_replay_for_people_says_why_and_marks_an_unapproved_paytable(capsys):
    assert main(["replay", str(FIXTURES / "round-1.yaml")]) == 0
    printed = capsys.readouterr().out
    for words in ("Round 1: Café dispute", "+$3,022.50", "Blackjack pays 6 to 5", "Ours-1 (not approved)"):
        assert words in printed


def test_check_fills_in_the_defaults(file):
    status, [line] = run_json("check", file("game: triple-attack"))
    assert status == 0
    assert line["table"]["decks"] == 8
    assert line["table"]["limits"] == {"min": 5, "max": 400, "side_min": 1, "side_max": 25}
    assert line["table"]["rules"] == {"hit_split_aces": True, "four_spot_limit": False}


@pytest.mark.parametrize("kind", ["table", "paytable", "layout", "round"])
def test_check_knows_each_kind_of_file(kind, capsys):
    status, [line] = run_json("check", FIXTURES / f"{kind}-1.yaml")
    assert (status, list(line)) == (0, [kind, "notes"])
    assert main(["check", str(FIXTURES / f"{kind}-1.yaml")]) == 0
    assert f"no problems in this {kind}" in capsys.readouterr().out


def test_check_notes_a_felt_that_is_not_on_hand():
    assert "no felt named Entrée" in run_json("check", FIXTURES / "table-1.yaml")[1][0]["notes"][0]


def test_check_takes_names_and_files_and_goes_on_after_a_bad_one(tmp_path, feltwork_home):
    write(feltwork_home / "tables/mine.yaml", "game: poker")
    status, lines = run_json("check", tmp_path / "gone.yaml", tmp_path, "mine", "High Card Flush")
    assert status == 1
    for line, words in zip(lines, ("no such file", "a folder", "'poker' is not a game"), strict=False):
        assert words in line["error"]
    assert lines[3]["table"]["game"] == "high-card-flush"


def test_for_people_a_fault_goes_to_standard_error(file, capsys):
    assert main(["check", str(file("game: triple-luck\ndekcs: 2"))]) == 1
    assert capsys.readouterr() == ("", "pit.yaml, line 2: dekcs is not known in a table; did you mean decks?\n")
