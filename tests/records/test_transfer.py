import gzip
import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from game.records import transfer
from game.records.store import Records
from game.rules.errors import FeltworkError
from game.training.attempts import Facts
from tests.support.records import (
    FINAL,
    GAME,
    all_about,
    answers_in,
    do_everything,
    dump,
    practise,
    right,
    sittings_of,
    wrong,
)

FORMAT_1 = Path(__file__).with_name("format_1.jsonl").read_bytes()
FORMAT_2 = Path(__file__).with_name("format_2.jsonl").read_bytes()


@pytest.fixture
def desk(open_records):
    return open_records("desk")


@pytest.fixture
def carry(tmp_path):
    return lambda trainee_id, source, to: to.transfer.import_from(source.transfer.export_to(trainee_id, tmp_path))


def test_a_record_arrives_whole_and_a_second_import_changes_nothing(records, desk, carry, ana, table):
    do_everything(records, ana, table)
    assert carry(ana, records, desk).message == "Added Ana: 3 sessions, 5 answers, 2 rounds, 2 exams."
    assert all_about(desk, ana) == all_about(records, ana)
    before = dump(desk)
    assert carry(ana, records, desk).message == "The record of Ana was already here."
    assert dump(desk) == before


def test_practice_on_both_computers_comes_together(records, desk, carry, ana, table, clock):
    sitting, exam = practise(records, ana, table, right()), records.exams.begin(ana, FINAL, table)
    carry(ana, records, desk)
    sitting.attempt(wrong())
    sitting.finish({"answers": 2})
    exam.answer("Totals", right())
    exam.grade(100, True, 9)
    records.bankrolls.top_up(ana, 100)
    clock.pass_days(2)
    practise(desk, ana, table, right(), right("other"))
    desk.bankrolls.top_up(ana, 200)
    desk.trainees.rename(ana, "Ana María")
    assert carry(ana, records, desk).message == "Updated Ana María: 2 answers."
    carry(ana, desk, records)
    together = all_about(desk, ana)
    assert together == all_about(records, ana)
    assert together["skills"]["total/hard"].recent == (True, False, True, True)
    assert (together["bankroll"], together["exams"][0].verdict) == (200, "Passed")


def test_an_older_export_undoes_nothing(records, ana, table, tmp_path):
    exam = records.exams.begin(ana, FINAL, table)
    old = records.transfer.export_to(ana, tmp_path)
    exam.grade(100, True, 9)
    records.trainees.rename(ana, "Anna")
    before = dump(records)
    assert not records.transfer.import_from(old).added.changed
    assert dump(records) == before


def test_two_people_with_one_name_stay_two(records, desk, carry, ana):
    desk.trainees.add("Ana")
    carry(ana, records, desk)
    assert [trainee.has_namesake for trainee in desk.trainees.all()] == [True, True]


def test_a_name_never_becomes_a_path(records, tmp_path):
    trainee = records.trainees.add("../../con: 王")
    assert records.transfer.export_to(trainee.id, tmp_path) == tmp_path / f"con-王-{trainee.tag.lower()}.feltwork"


def test_format_1_is_read_and_written_as_it_always_was(desk, tmp_path):
    (tmp_path / "old").write_bytes(gzip.compress(FORMAT_1))
    zoe = desk.transfer.import_from(tmp_path / "old").trainee
    assert (zoe.name, desk.progress.skills(zoe.id, GAME)["pay/main/win"].recent) == ("Zoë", (False, False))
    assert gzip.decompress(desk.transfer.export_to(zoe.id, tmp_path).read_bytes()) == FORMAT_1.replace(b"\r", b"")


def test_format_2_keeps_what_each_question_was_like(desk, tmp_path):
    (tmp_path / "new").write_bytes(gzip.compress(FORMAT_2))
    zoe = desk.transfer.import_from(tmp_path / "new").trainee
    latest = sittings_of(desk, zoe.id)[0]
    assert [each.facts for each in answers_in(desk, latest.id)] == [Facts("refuse"), Facts("", True, True, True)]
    assert gzip.decompress(desk.transfer.export_to(zoe.id, tmp_path).read_bytes()) == FORMAT_2.replace(b"\r", b"")


def test_format_3_keeps_the_answers_given_an_exams_paper_and_whose_work_it_was(desk, tmp_path):
    sample = Path(__file__).with_name("format_3.jsonl")
    zoe = desk.transfer.import_from(sample).trainee
    result = desk.exams.results(zoe.id)[0]
    assert (zoe.is_listed, result.exam_id, result.score, bool(result.code)) == (True, "short", 50, True)
    assert all(each.given for each in answers_in(desk, result.id))
    written = gzip.decompress(desk.transfer.export_to(zoe.id, tmp_path).read_bytes())
    assert written == sample.read_bytes().replace(b"\r", b"")


LINES = FORMAT_1.splitlines(keepends=True)
BAD_FILES = {
    "empty": (b"", "not a trainee's record"),
    "text": (b"name: Ana", "not a trainee's record"),
    "cut short": (gzip.compress(FORMAT_1)[:-6], "not a whole record"),
    "other JSON": (gzip.compress(b"[1]"), "not a trainee's record"),
    "newer": (gzip.compress(FORMAT_1.replace(b'"format":1', b'"format":99')), "update Feltwork"),
    "nobody": (gzip.compress(LINES[0]), "does not name a trainee"),
    "repeat": (gzip.compress(FORMAT_1 + LINES[1]), f"line {len(LINES) + 1}: this line repeats"),
    "no sitting": (gzip.compress(LINES[0] + LINES[-1]), "line 2: this line comes before any session"),
    "bad money": (gzip.compress(FORMAT_1.replace(b"101500", b"1015.5")), "line 3: the bankroll's cents is wrong"),
    "deep": (gzip.compress(LINES[0] + b"[" * 100_000), "line 2: this is not a record"),
    "long line": (gzip.compress(b" " * 2**21), "limit of 1 MB"),
}


@pytest.mark.parametrize("name", BAD_FILES)
def test_a_bad_file_is_refused_and_changes_nothing(desk, tmp_path, name):
    data, message = BAD_FILES[name]
    (tmp_path / "bad.feltwork").write_bytes(data)
    before = dump(desk)
    with pytest.raises(FeltworkError, match=rf"bad\.feltwork.*{message}"):
        desk.transfer.import_from(tmp_path / "bad.feltwork")
    assert dump(desk) == before


def test_a_missing_or_oversize_file_is_refused(desk, tmp_path, monkeypatch):
    with pytest.raises(FeltworkError, match="cannot be read"):
        desk.transfer.import_from(tmp_path / "big")
    (tmp_path / "big").write_bytes(gzip.compress(FORMAT_1))
    monkeypatch.setattr(transfer, "MOST_BYTES", 500)
    with pytest.raises(FeltworkError, match="over the limit"):
        desk.transfer.import_from(tmp_path / "big")


def test_one_persons_sittings_cannot_be_filed_under_another(records, ana, table, tmp_path):
    do_everything(records, ana, table)
    path = records.transfer.export_to(ana, tmp_path)
    path.write_bytes(gzip.compress(gzip.decompress(path.read_bytes()).replace(ana.encode(), b"another")))
    before = dump(records)
    with pytest.raises(FeltworkError, match="another trainee"):
        records.transfer.import_from(path)
    assert dump(records) == before


PLAIN = st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(codec=None), max_size=4)


@settings(max_examples=150)
@given(st.integers(1, len(LINES) - 1), st.integers(0, 10), PLAIN | st.lists(PLAIN | st.lists(PLAIN), max_size=3))
def test_a_mangled_field_is_refused_or_leaves_usable_records(tmp_path, place, field, value):
    lines = [json.loads(line) for line in LINES]
    lines[place][field % len(lines[place])] = value
    (tmp_path / "mangled").write_bytes(gzip.compress("\n".join(map(json.dumps, lines)).encode()))
    records = Records.open(tmp_path / "mangled")  # A file is no folder, so these records are in memory.
    try:
        trainee = records.transfer.import_from(tmp_path / "mangled").trainee
    except FeltworkError:
        assert records.trainees.all() == []
    else:
        assert len(all_about(records, trainee.id)["sittings"]) == 3
        records.spreadsheets.write_attempts(tmp_path / "attempts.csv")
        records.spreadsheets.write_exam_results(tmp_path / "exams.csv")
    finally:
        records.close()
