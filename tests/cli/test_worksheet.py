import json
from pathlib import Path

import pytest

from game.cli import main
from game.rules.money import in_dollars
from game.rules.round_records import replay
from game.tables.library import Library
from game.training.drills.worksheet import payout_questions
from tests.support.commands import run_json
from tests.support.pdf import text_of

TABLES = {entry.key: entry.table for entry in Library().tables if entry.shipped}


@pytest.mark.parametrize("key", TABLES)
def test_the_first_250_questions_reach_every_line_and_agree_with_a_replay(key):
    table = TABLES[key]
    questions = payout_questions(table, 250, 7)
    reached = {(each.settlement.wager, each.line) for each in questions}
    for wager, paytable in table.paytables.items():
        assert {(wager, line.name) for line in paytable.lines_for(table.decks)} | {(wager, None)} <= reached
    for each in questions:
        assert replay(each.record).nets(each.seat)[each.settlement.wager] == each.settlement.net
        assert (each.line is None) == (each.settlement.net < 0)


@pytest.mark.parametrize("key", TABLES)
def test_each_json_round_is_a_file_that_replay_settles_the_same(key, tmp_path):
    status, questions = run_json("worksheet", key, "--questions", "30", "--seed", "3")
    path = tmp_path / "rounds.yaml"
    path.write_text("\n---\n".join(json.dumps(each["round"]) for each in questions))
    replayed, rounds = run_json("replay", str(path))
    assert (status, replayed, len(questions)) == (0, 0, 30)
    for question, round in zip(questions, rounds, strict=True):
        assert list(question) == ["round", "seat", "wager", "line", "pay", "net"]
        assert round["seats"][question["seat"] - 1]["wagers"][question["wager"]] == question["net"]
        jackpot = TABLES[key].sensors.get(question["wager"])
        kept = in_dollars(jackpot.wager) if jackpot else 0
        assert question["pay"] == pytest.approx(question["net"] + kept if question["line"] else 0)


def test_a_seed_repeats_and_a_longer_sheet_begins_as_a_shorter_one():
    table = TABLES["triple-attack"]
    assert payout_questions(table, 20, 1)[:8] == payout_questions(table, 8, 1) != payout_questions(table, 8, 2)


def test_the_sheet_for_people_has_its_answers_apart(capsys):
    assert main(["worksheet", "high-card-flush", "--questions", "6", "--seed", "1"]) == 0
    questions, answers = capsys.readouterr().out.split("Answers")
    assert ("6." in questions, "without the stake" in questions, len(answers.strip().splitlines())) == (True, True, 6)


def test_the_sheet_for_people_states_the_limit_and_the_rounding_that_its_answers_use(tmp_path, capsys):
    path = tmp_path / "pit.yaml"
    wagers = "wagers: {straight-flush: PT-FLT-HCF-SF-01}, aggregate_limits: {straight-flush: 1250}"
    path.write_text(f"{{game: high-card-flush, smallest_chip: 1, {wagers}}}")
    assert main(["worksheet", str(path), "--questions", "2", "--seed", "1"]) == 0
    questions = capsys.readouterr().out.partition("Answers")[0]
    assert "Round down to $1." in questions
    assert "Aggregate limit: $1,250 a deal" in questions


def test_the_key_of_a_pdf_can_have_a_file_of_its_own(tmp_path):
    whole, sheet, key = (str(tmp_path / f"{name}.pdf") for name in ("whole", "sheet", "key"))
    for files in (["--pdf", whole], ["--pdf", sheet, "--key", key]):
        assert main(["worksheet", "triple-luck", "--questions", "4", "--seed", "1", *files]) == 0
    whole, sheet, key = (text_of(Path(path)) for path in (whole, sheet, key))
    assert "ANSWER KEY" not in sheet
    assert f"{sheet} {key.replace('Page 1', 'Page 2')}".split() == whole.split()


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["nowhere"], "no table"),
        (["triple-luck", "--key", "k.pdf"], "needs --pdf"),
        (["triple-luck", "--questions", "0"], "1 to"),
    ],
)
def test_a_bad_request_is_one_plain_error(arguments, words, capsys):
    status, [line] = run_json("worksheet", *arguments)
    assert status == 1
    assert words in line["error"]
