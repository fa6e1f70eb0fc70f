import gzip
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from game.records import schema
from game.records.connections import in_memory
from game.records.store import Records
from game.training.catalogue import payout_skills, skills_of
from tests.support.records import GAME, all_about, do_everything, practise, wrong

FIXTURE = Path(__file__).with_name("version_1.sql")


@pytest.fixture
def version_1(tmp_path):
    path = tmp_path / "home" / "records.sqlite3"
    path.parent.mkdir()
    with closing(sqlite3.connect(path)) as db:
        db.executescript(FIXTURE.read_text("utf-8"))
    return path


def version(path):
    with closing(sqlite3.connect(path)) as db:
        return db.execute("PRAGMA user_version").fetchone()[0]


def test_a_version_1_database_is_read_and_carried_on(version_1, open_records, table):
    records = open_records()
    (zoe,) = records.trainees.all()
    known = all_about(records, zoe.id)
    assert (zoe.name, known["bankroll"], known["milestones"]) == ("Zoë", 101_500, {"lesson"})
    assert [exam.verdict for exam in known["exams"]] == ["Abandoned", "Not passed"]
    assert known["rounds"][0][1] == "title: Zoë's round\n"
    do_everything(records, zoe.id, table)
    assert records.progress.skills(zoe.id, GAME)["total/hard"].tries == 6
    assert records.notices == []


def test_a_version_1_database_keeps_every_answer_and_has_its_tallies_worked_out_again(version_1, open_records):
    query = "SELECT sitting, place, at, day, game, skill, correct, seconds, slip, mispaid FROM attempts"
    with closing(sqlite3.connect(version_1)) as db:
        before = db.execute(query).fetchall()
    records = open_records()
    assert records.database.rows(query) == before
    state = records.progress.skills(records.trainees.all()[0].id, GAME)["total/hard"]
    assert (state.tries, state.run, state.seconds, state.memory.due) == (3, 3, (2, 2), 739679)


@pytest.mark.parametrize(("seconds", "is_done"), [(9.5, True), (12.5, False)])
def test_payouts_that_version_1_called_finished_stay_so_here_and_after_an_export(
    version_1, open_records, table, tmp_path, seconds, is_done
):
    payouts = [skill.id for skill in skills_of(table) if skill.id.startswith("pay/")]
    with closing(sqlite3.connect(version_1)) as db, db:
        db.executemany(
            "INSERT INTO attempts VALUES (3, ?, 1772452900, 739677, ?, ?, 1, ?, '', 0)",
            [(place, GAME, skill, seconds) for place, skill in enumerate(payouts * 4, 1)],
        )
    records = open_records()
    (zoe,) = records.trainees.all()
    file = records.transfer.export_to(zoe.id, tmp_path)
    assert b'"format":1' in gzip.decompress(file.read_bytes())
    with closing(Records.open(tmp_path / "other")) as other:
        other.transfer.import_from(file)
        for each in (records, other):
            practise(each, zoe.id, table, *map(wrong, payouts))
            assert each.progress.path(zoe.id, table.game.id, payout_skills(table))[2].is_done is is_done


def test_a_version_2_database_is_read(tmp_path, open_records):
    (tmp_path / "home").mkdir()
    with closing(sqlite3.connect(tmp_path / "home" / "records.sqlite3")) as db:
        db.executescript(FIXTURE.with_name("version_2.sql").read_text("utf-8"))
    records = open_records()
    states = records.progress.skills(records.trainees.all()[0].id, GAME)
    assert (states["legal/bets"].sides, states["pay/attack/higher"].awkward) == ((("refuse", 1),), True)
    assert records.notices == []


def test_a_version_3_database_keeps_its_papers_checks_and_merges(tmp_path, open_records):
    (tmp_path / "home").mkdir()
    with closing(sqlite3.connect(tmp_path / "home" / "records.sqlite3")) as db:
        db.executescript(FIXTURE.with_name("version_3.sql").read_text("utf-8"))
    records = open_records()
    (zoe,) = records.trainees.all()
    result = records.exams.results(zoe.id)[0]
    assert (result.exam_id, result.score, result.is_checked, result.flags) == ("short", 50, True, ())
    (merge,) = records.people.merged_into(zoe.id)
    assert records.people.undo_merge(merge.id).name == "Zoe"
    assert [records.people.work_of(each) for each in (zoe.id, merge.id)] == [(7, 3), (1, 0)]
    assert records.notices == []


def test_a_migrated_database_has_the_tables_of_a_new_one(version_1, open_records):
    query = "SELECT name, sql FROM sqlite_master ORDER BY name"
    with closing(in_memory()) as new:
        assert open_records().database.rows(query) == new.execute(query).fetchall()


def test_migrations_run_in_order_and_keep_the_data(version_1, open_records, monkeypatch):
    later = ["ALTER TABLE trainees ADD shift TEXT", "UPDATE trainees SET shift = 'swing'"]
    monkeypatch.setattr(schema, "MIGRATIONS", [*schema.MIGRATIONS, *later])
    assert open_records().database.rows("SELECT name, shift FROM trainees") == [("Zoë", "swing")]
    assert version(version_1) == len(schema.MIGRATIONS)


def test_a_migration_that_fails_changes_nothing(version_1, monkeypatch):
    monkeypatch.setattr(schema, "MIGRATIONS", [*schema.MIGRATIONS, "DELETE FROM trainees; DROP TABLE missing"])
    with closing(sqlite3.connect(version_1, isolation_level=None)) as db:
        with pytest.raises(sqlite3.OperationalError):
            schema.migrate(db)
        assert db.execute("SELECT name FROM trainees").fetchall() == [("Zoë",)]
    assert version(version_1) == 1


@pytest.mark.parametrize(
    ("journal", "ending"), [("DELETE", "db.close()"), ("WAL", "db.close()"), ("WAL", "os._exit(0)")]
)
def test_a_newer_database_is_left_untouched(version_1, child, open_records, table, journal, ending):
    script = f"""
        import os, sqlite3
        db = sqlite3.connect(home / "records.sqlite3")
        db.executescript("PRAGMA journal_mode = {journal}; PRAGMA user_version = 99")
        {ending}
    """
    assert child(script, is_bare=True).wait() == 0

    def files():
        return {path: path.read_bytes() for path in version_1.parent.iterdir() if not path.name.endswith("-shm")}

    before = files()
    records = open_records()
    do_everything(records, records.trainees.add("Ana").id, table)
    records.close()
    (notice,) = records.notices
    assert "newer Feltwork" in notice
    assert files() == before


def test_a_newer_copy_that_upgrades_the_database_stops_this_one_writing(records, ana):
    with closing(sqlite3.connect(records.database.path)) as newer:
        newer.execute("PRAGMA user_version = 99")
        records.bankrolls.top_up(ana, 500)
        assert newer.execute("SELECT * FROM bankrolls").fetchall() == []
    assert "newer Feltwork" in records.notices[0]
    assert records.bankrolls.get(ana) == 500
