"""After a failed write, and with two copies running: nothing that was done is lost."""

import os
import sqlite3
from contextlib import closing, contextmanager

import pytest

from game.notices import Passing
from game.records import connections, database, sitting_log
from game.records.store import Records
from game.rules.jackpots import MeterChange
from tests.support.records import GAME, all_about, do_everything, practise, right, sittings_of


@pytest.fixture
def held_up(monkeypatch, tmp_path):
    """Within it, another program holds the records. Ask for it before they are opened."""
    monkeypatch.setattr(connections, "PATIENCE", 0.001)
    monkeypatch.setattr(database, "RETRY_SECONDS", 1000)

    @contextmanager
    def held_up():
        with closing(sqlite3.connect(tmp_path / "home" / "records.sqlite3")) as other:
            other.execute("BEGIN IMMEDIATE")
            yield

    return held_up


def test_all_that_was_held_is_saved_on_top_of_another_copys_work(held_up, records, open_records, ana, table):
    gone = records.trainees.add("Gone").id
    log = practise(records, ana, table, right())
    log.round("", 0, 1000_00)
    with held_up():
        log.attempt(right())
        log.round("", 101_00, 1101_00, [MeterChange(0, 0, 50, "2 wagers")])
        ben = records.trainees.add("Ben").id
        do_everything(records, ben, table)
        records.trainees.rename(ana, "Anna")
        records.trainees.remove(gone)
        assert not records.database.retry()
    in_memory = all_about(records, ben)
    other = open_records()
    other.sittings.begin(ana, "play", table).round("", 99_00, 1099_00, [MeterChange(0, 0, 75, "3 wagers")])

    assert records.database.retry()
    log.attempt(right())
    failure, recovery = records.notices
    assert "another program is holding them" in failure
    assert isinstance(recovery, Passing)
    assert "Saving works again" in recovery
    assert all_about(other, ben) == in_memory
    assert [each.name for each in other.trainees.all()] == ["Anna", "Ben"]
    assert other.progress.skills(ana, GAME)["total/hard"].tries == 3
    assert other.bankrolls.get(ana) == 1200_00
    assert other.meters.amounts(table) == [table.jackpots[0].meter + 50 + 25 + 75]


def test_closing_tries_once_more(held_up, records, open_records, ana, table, monkeypatch):
    monkeypatch.setattr(sitting_log, "_ANSWERS_IN_HAND", 2)
    log = practise(records, ana, table, *[right()] * 4)
    with held_up():
        for _ in range(5):
            log.attempt(right())
    records.close()
    assert sittings_of(open_records(), ana)[0].tries == 9
    assert records.database.backups.all()[0].contents().answers == 9


def test_an_import_that_was_held_is_saved_too(held_up, records, open_records, table, tmp_path):
    elsewhere = open_records("elsewhere")
    do_everything(elsewhere, ben := elsewhere.trainees.add("Ben").id, table)
    with held_up():
        records.transfer.import_from(elsewhere.transfer.export_to(ben, tmp_path))
    assert records.database.retry()
    assert all_about(open_records(), ben) == all_about(elsewhere, ben)


def test_records_that_could_not_be_opened_are_saved_once_they_can(tmp_path, open_records, table):
    (tmp_path / "home").write_text("in the way")
    records = open_records()
    do_everything(records, ana := records.trainees.add("Ana").id, table)
    in_memory = all_about(records, ana)
    (tmp_path / "home").unlink()
    assert records.database.retry()
    assert all_about(open_records(), ana) == in_memory


@pytest.mark.skipif(os.name != "posix", reason="needs a limit on the size of files")
def test_a_real_process_saves_unasked_once_there_is_room(child, open_records):
    copy = child("""
        import resource
        from game.records import database
        sys.dont_write_bytecode, database.RETRY_SECONDS = True, 0
        records = Records.open(home)
        log = records.sittings.begin(records.trainees.add("Ana").id, "quiz", table)
        resource.setrlimit(resource.RLIMIT_FSIZE, (0, resource.RLIM_INFINITY))
        for _ in range(20):
            log.attempt(answer)
        print(records.is_saving)
        resource.setrlimit(resource.RLIMIT_FSIZE, (resource.RLIM_INFINITY,) * 2)
        while not records.is_saving:
            records.database.retry_if_due()
        print(len(records.notices))
        input()
    """)
    assert (copy.stdout.readline(), copy.stdout.readline()) == ("False\n", "2\n")
    copy.kill()
    records = open_records()
    assert sittings_of(records, records.trainees.all()[0].id)[0].tries == 20


def test_two_copies_each_add_their_net_to_the_bankroll(records, open_records, ana, table):
    one, two = (each.sittings.begin(ana, "play", table) for each in (records, open_records()))
    assert one.round("", 101_00, 1101_00) == 1101_00
    assert two.round("", 99_00, 1099_00) == 1200_00
    assert one.round("", 500_00) is None
    assert records.bankrolls.top_up(ana, 1000_00) == 1200_00
    assert two.round("", -1200_00, 0) == one.round("", -1101_00, 0) == 0
    assert records.bankrolls.top_up(ana, 1000_00) == 1000_00


def test_training_goes_on_for_a_trainee_whom_another_copy_merges(records, open_records, ana, table):
    ben, desk = records.trainees.add("Ben").id, open_records()
    begun, to_begin = practise(records, ana, table, right()), records.sittings.begin(ana, "play", table)
    desk.people.merge(ana, ben)
    for log in (begun, to_begin):
        log.attempt(right())
        log.round("", 5_00, 1005_00)
    assert (desk.progress.skills(ben, GAME)["total/hard"].tries, desk.bankrolls.get(ben)) == (3, 1010_00)


def test_a_job_that_reported_failure_does_not_save_afterward(held_up, records, tmp_path):
    job = Records.open(tmp_path / "home", keeps_trying=False)
    with held_up():
        job.trainees.add("Ben")
    job.close()
    assert job.notices[0].endswith("another program is holding them.")
    assert records.trainees.all() == []
