import csv
import shutil
from contextlib import closing
from datetime import date

import pytest

from game.records.store import Records
from game.tables.library import Library
from tests.support.commands import run
from tests.support.history import answer, take_exam
from tests.support.pdf import text_of


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def people(feltwork_home):
    """Zoë has failed an exam and then passed one. There are two Anas."""
    with closing(Records.open(feltwork_home)) as records:
        people = [records.trainees.add(name) for name in ("Zoë", "Ana", "Ana")]
        for right in (12, 19):
            take_exam(records, people[0], Library().table("triple-luck"), right)
    return people


def test_a_card_goes_to_a_new_file_unless_one_is_named():
    assert run("print", "card", "triple-luck") == (0, "dealer-card-triple-luck.pdf")
    assert run("print", "card", "triple-luck") == (0, "dealer-card-triple-luck-2.pdf")
    assert run("print", "chart", "high-card-flush", "--to", "mine.pdf") == (0, "mine.pdf")
    assert "Raise or fold" in text_of("mine.pdf")


def test_a_file_that_cannot_be_written_is_a_plain_error(tmp_path):
    (tmp_path / "file").touch()
    status, said = run("print", "card", "triple-luck", "--to", "file/card.pdf")
    assert status == 1
    assert "could not be saved" in said


def test_a_report_is_of_the_latest_exam_unless_another_is_asked_for(people):
    assert "Passed, but flagged 19 of 20" in text_of(run("print", "report", "zoË")[1])
    assert "Not passed 12 of 20" in text_of(run("print", "report", "Zoë", "--exam", "1")[1])
    assert "1  Final: Not passed" in run("print", "report", "Zoë", "--exam", "0")[1]
    assert run("print", "report", f"#{people[1].tag}") == (1, f"Ana #{people[1].tag} has not taken an exam")


def test_an_unknown_or_shared_name_is_refused_with_the_choices(people):
    for name, cause in (("Ana", "more than one"), ("Bo", "no trainee named Bo")):
        status, said = run("export", "record", name)
        assert status == 1
        assert cause in said
        assert f'"Ana #{people[2].tag}"' in said


def test_spreadsheets_are_of_the_class_or_of_one_trainee(people, tmp_path):
    def rows(*arguments):
        return len((tmp_path / run("export", *arguments)[1]).read_text("utf-8-sig").splitlines()) - 1

    assert (rows("attempts"), rows("results"), rows("results", f"Ana #{people[1].tag}")) == (40, 2, 0)


def test_progress_has_a_row_for_each_skill_tried(feltwork_home, tmp_path):
    table = Library().table("triple-luck")
    with closing(Records.open(feltwork_home)) as records:
        sly, bo = records.trainees.add("=1+1"), records.trainees.add("Bo")
        for days_ago in (1, 0):
            answer(records, sly, table, "procedure/floor", True, True, days_ago=days_ago)
            answer(records, sly, table, "recall/PT-FLT-BB-01", *[True] * 4, days_ago=days_ago)
        answer(records, bo, table, "total/hard", False, days_ago=-365)
        today = date.fromordinal(records.progress.today).isoformat()

    def rows(*arguments):
        text = (tmp_path / run("export", "progress", *arguments)[1]).read_text("utf-8-sig")
        return list(csv.reader(text.splitlines()))

    heading, floor, recall, totals = rows()
    assert heading == ["Trainee", "Game", "Skill", "Skill name", "Level", "Due"]
    assert floor[:5] == ["'=1+1", "Triple Luck", "procedure/floor", "Calling the floor", "Mastered"]
    assert floor[5] > today
    assert recall[2:] == ["recall/PT-FLT-BB-01", "Bust Bonus: recall the pays", "Learning", ""]
    assert totals == ["Bo", "Triple Luck", "total/hard", "Hard totals", "Missed", today]
    assert rows("bo") == [heading, totals]
    assert run("export", "progress", "Cy")[0] == 1


def test_a_record_moves_to_another_computer_past_a_bad_file(people, tmp_path, monkeypatch):
    _, file = run("export", "record", "Zoë")
    monkeypatch.setenv("FELTWORK_HOME", str(tmp_path / "other"))
    status, said = run("import", "missing.feltwork", file)
    assert status == 1
    assert "Added Zoë: 2 sessions, 40 answers, 2 exams." in said
    assert "missing.feltwork" in said
    assert run("import", file) == (0, "The record of Zoë was already here.")


def test_an_import_that_would_not_be_kept_fails(people, tmp_path, monkeypatch):
    _, file = run("export", "record", "Zoë")
    monkeypatch.setenv("FELTWORK_HOME", str(tmp_path / file / "home"))
    status, said = run("import", file)
    assert status == 1
    assert "was not imported" in said
    assert "Added" not in said


@pytest.mark.parametrize(
    "command",
    [
        *(("export", kind, "Zoë") for kind in ("record", "attempts", "results", "progress")),
        ("print", "report", "Zoë"),
    ],
)
def test_a_closing_slash_makes_a_new_folder(people, tmp_path, command):
    status, file = run(*command, "--to", "new/folder/")
    assert (status, [tmp_path / file]) == (0, list((tmp_path / "new/folder").iterdir()))


def test_a_folder_or_a_pattern_imports_past_a_macs_files(people, tmp_path, monkeypatch):
    run("export", "record", "Zoë", "--to", "stick/")
    (tmp_path / "stick/._zoë.feltwork").write_bytes(b"\0\5\x16\7")
    monkeypatch.setenv("FELTWORK_HOME", str(tmp_path / "other"))
    assert run("import", "stick")[0] == 0
    for given in (["stick/*.feltwork"], map(str, (tmp_path / "stick").iterdir())):
        assert run("import", *given) == (0, "The record of Zoë was already here.")
    assert run("import", "*.zip") == (1, "*.zip: no file matches it")


def test_a_copied_folder_is_two_people(feltwork_home, tmp_path, monkeypatch):
    with closing(Records.open(tmp_path / "Ana")) as records:
        first = records.trainees.add("Trainee")
    shutil.copytree(tmp_path / "Ana", tmp_path / "Ben")
    for name in ("Ana", "Ben"):
        with closing(Records.open(tmp_path / name)) as records:
            answer(records, records.trainees.rename(first.id, name), Library().table("triple-luck"), name, True)
            records.transfer.write(tmp_path / f"{name}.feltwork", first.id)
    assert run("import", "Ana.feltwork") == (0, "Added Ana: 1 session, 1 answer.")
    assert run("import", "Ben.feltwork")[1].startswith("Added Ben: 1 session, 1 answer. Their Feltwork folder")
    assert run("import", "Ana.feltwork", "Ben.feltwork")[1].count("was already here.") == 2
