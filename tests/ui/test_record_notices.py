"""What the window says when the records cannot be used."""

import sqlite3
from contextlib import closing

from game.records.store import Records
from tests.support.driver import Driver


def test_a_newer_database_is_explained_and_left_alone(tmp_path):
    Records.open(tmp_path).close()
    path = tmp_path / "records.sqlite3"
    with closing(sqlite3.connect(path)) as database:
        database.execute("PRAGMA user_version = 999")
    before = path.read_bytes()
    with closing(Driver(tmp_path)) as driver:
        assert driver.sees("from a newer Feltwork")
        driver.press("return")
        assert "Records are not being saved" in driver.names
    assert path.read_bytes() == before


def test_a_backup_that_is_put_off_is_offered_again_until_it_is_declined(tmp_path):
    with closing(Records.open(tmp_path)) as records:
        records.trainees.add("Zoë")
        records.database.backups.make(records.database.connection)
    records.database.path.write_bytes(b"not a database" * 99)
    for answer in ("Later", "Do not restore"):
        with closing(Driver(tmp_path)) as driver:
            assert "Restore the backup" in driver.names
            driver.click(answer)
    with closing(Driver(tmp_path)) as driver:
        assert len(driver.app.screens) == 1


def test_restoring_a_backup_leaves_no_stray_trainee(tmp_path):
    with closing(Records.open(tmp_path)) as records:
        records.trainees.add("Zoë")
        records.database.backups.make(records.database.connection)
    records.database.path.write_bytes(b"not a database" * 99)
    with closing(Driver(tmp_path)) as driver:
        driver.click("Restore the backup")
        driver.wait(0.5)
        assert [trainee.name for trainee in driver.app.records.trainees.all()] == ["Zoë"]
        assert driver.sees("Zoë")


def test_restoring_a_backup_keeps_a_trainee_who_has_only_taken_a_lesson(tmp_path):
    with closing(Records.open(tmp_path)) as records:
        records.trainees.add("Zoë")
        records.database.backups.make(records.database.connection)
    records.database.path.write_bytes(b"not a database" * 99)
    with closing(Driver(tmp_path)) as driver:
        records, newcomer = driver.app.records, driver.app.trainee.id
        records.milestones.reach(newcomer, "triple-luck", "lesson")
        driver.click("Restore the backup")
        driver.wait(0.5)
        assert records.milestones.reached(newcomer, "triple-luck") == {"lesson"}
        assert len(records.trainees.all()) == 2
