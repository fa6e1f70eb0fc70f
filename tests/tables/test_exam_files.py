"""Exam files. The fixture is frozen: every later release must open it as it is."""

import json
import re
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from random import Random

import pytest

from game.cli import main
from game.rules.games import GAMES
from game.tables.documents import document_from, only_document
from game.tables.exam_files import Drill, Section, exam_text, exams_on_hand, read_exam
from game.tables.faults import FileError
from game.tables.library import Library
from tests.tables.test_as_people_save import SAVES, mangle

FROZEN = (Path(__file__).parent / "fixtures" / "exam-1.yaml").read_text(encoding="utf-8")


def read(text):
    return read_exam(document_from(text, "week.yaml"), Library())


def test_the_frozen_exam():
    exam = read(FROZEN)
    assert (exam.title, exam.seed, exam.minutes, exam.pass_mark) == ("Café Noël, first week", 1207, 25, Fraction(7, 8))
    assert exam.sections == (
        Section(Drill.PAY, 4),
        Section(Drill.CATCH, 1),
        Section(Drill.DRAW, 2),
        Section(None, 1, 3),
    )
    assert (exam.table.name, exam.table.options["blackjack_pays"]) == ("Pit 2", "6:5")


@pytest.mark.parametrize("save", SAVES)
def test_however_it_is_saved_it_reads_the_same(save, tmp_path):
    path = tmp_path / "week.yaml"
    path.write_bytes(SAVES[save](FROZEN))
    assert read_exam(only_document(path, "exam"), Library()) == read(FROZEN)


def test_a_mangled_exam_is_read_or_refused_by_its_name(tmp_path):
    random, path, refusals = Random("exam"), tmp_path / "week.yaml", []
    for _ in range(600):
        path.unlink(missing_ok=True)  # writing over a file waits for the disk
        path.write_bytes(mangle(FROZEN.encode(), random))
        try:
            read_exam(only_document(path, "exam"), Library())
        except FileError as error:
            refusals.append(str(error))
    assert len(refusals) > 300
    assert all(re.match(r"week\.yaml(, line \d+)?: +\S", refusal) for refusal in refusals)


@pytest.mark.parametrize("title", ["=SUM(A1)", "Table #4: yes", "../../con", "null", "Стол 3:2"])
def test_any_title_and_no_time_limit_survive_a_write(title):
    exam = replace(read(FROZEN), title=title, minutes=0)
    assert read(exam_text(exam)) == exam


@pytest.mark.parametrize(("written", "minutes"), [("20", 20), ("20 min", 20), ("1 Hour", 60), ("none", 0)])
def test_time_limits(written, minutes):
    assert read(FROZEN.replace("25 minutes", written)).minutes == minutes


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("25 minutes", "1:30", 4, "write it like 20 minutes"),
        ("25 minutes", "0", 4, "write none for no limit"),
        ("87.5%", "0.8", 5, "not a percentage"),
        ("pass_mark", "pass_marks", 5, "did you mean pass_mark?"),
        ("drill: pay", "drill: pays", 7, "did you mean pay?"),
        ("drill: pay", "drill: dice", 7, "not dealt by the dice"),
        ("drill: pay", "drill: jackpot", 7, "has no jackpot"),
        ("questions: 4", "questions: 101", 7, "not from 1 to 100"),
        ("questions: 4", "questions: 4, players: 2", 7, "only for a section of dealt rounds"),
        ("players: 3", "drill: pay", 11, "a section of its own"),
        ("players: 3", "players: 7", 11, "not from 1 to 6"),
        ("seed: 1207\n", "", 1, "needs seed"),
        ("format: 1", "catch_pass_mark: 30%", 1, "make it 50% or more"),
        ("format: 1", "money_errors: -1", 1, "money_errors"),
        ("format: 1", "fresh_questions: never", 1, "always"),
        ("  - {rounds: 1, players: 3}", "rounds_pass_mark: 95%", 11, "needs a section of dealt rounds"),
        ("sections:\n  - {drill: pay, questions: 4}", "traps: yes\nsections:", 6, "needs a section of Pay this wager"),
        ("format: 1", "format: 2", 1, "newer Feltwork"),
    ],
)
def test_a_fault_is_told_with_its_line_and_mend(old, new, line, words):
    with pytest.raises(FileError) as caught:
        read(FROZEN.replace(old, new))
    [fault] = caught.value.faults
    assert fault.line == line
    assert words in fault.message


def test_each_game_ships_an_exam_and_a_bad_file_hides_none(feltwork_home):
    folder = feltwork_home / "exams"
    folder.mkdir()
    (folder / "empty.yaml").write_text("")
    (folder / "week.yaml").write_text(FROZEN, encoding="utf-16")
    entries, problems = exams_on_hand(Library())
    assert list(dict.fromkeys(entry.exam.table.game.id for entry in entries if entry.shipped)) == list(GAMES)
    assert [entry.path.name for entry in entries if not entry.shipped] == ["week.yaml"]
    assert [path.name for path in problems] == ["empty.yaml"]


def test_check_reads_the_manuals_example_which_lists_every_drill(tmp_path, capsys):
    manual = (Path(__file__).parents[2] / "docs" / "exams.md").read_text(encoding="utf-8")
    path = tmp_path / "example.yaml"
    path.write_text(re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)[0], encoding="utf-8")
    assert main(["check", str(path), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["exam"]["time_limit"] == "20 minutes"
    drills = (Path(__file__).parents[2] / "docs" / "drills.md").read_text(encoding="utf-8")
    assert [drill for drill in Drill if f"`{drill}`" not in drills] == []
