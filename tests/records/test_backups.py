import os
import shutil
import sqlite3
from contextlib import closing
from datetime import datetime
from pathlib import Path
from unittest.mock import patch

import pytest

from game import cli
from game.records import backups
from game.records.store import Records
from game.rules.jackpots import MeterChange
from tests.support.clock import DAY
from tests.support.records import all_about, do_everything, dump, practise, right

NOON = datetime(2026, 3, 2, 12).timestamp()


def held(records):
    return [str(backup.contents()) for backup in records.database.backups.all()]


def back_up_at(records, at):
    records.back_up()
    os.utime(records.database.backups.latest, (at, at))


def test_closing_backs_up_all_that_changed_and_nothing_otherwise(records, open_records, ana, table):
    practise(records, ana, table, *[right()] * 10)
    records.close()
    open_records().close()
    assert held(records) == ["1 trainee, 10 answers, 0 rounds, 0 exams"]


def test_an_import_at_the_command_line_is_backed_up(records, ana, table, tmp_path, feltwork_home):
    do_everything(records, ana, table)
    assert cli.main(["import", str(records.transfer.export_to(ana, tmp_path))]) == 0
    with closing(Records.open(feltwork_home)) as desk:
        assert held(desk) == ["1 trainee, 5 answers, 2 rounds, 2 exams"]


def test_the_newest_backups_are_kept_with_the_last_of_each_recent_day(records, ana):
    times = [NOON + day * DAY for day in range(9)] + [NOON + 9 * DAY + minute * 60 for minute in range(7)]
    with patch.object(backups.Backups, "_sweep"):  # Each is made today, and only then given its date.
        for at in times:
            back_up_at(records, at)
    records.database.backups._sweep()
    assert [each.made for each in records.database.backups.all()] == [*times[3:9], *times[-5:]][::-1]
    assert records.database.backups.all()[-1].when == "Mar 5, 2026 at 12:00 PM"


def test_no_run_of_empty_or_bad_backups_pushes_out_a_good_one(records, open_records, ana, table):
    do_everything(records, ana, table)
    before = all_about(records, ana)
    back_up_at(records, NOON)
    for day in range(1, 21):
        records.trainees.remove(records.trainees.all()[0].id)
        records.trainees.add("Trainee")
        back_up_at(records, NOON + day * DAY)
        if day % 7 == 0:
            records.database.backups.latest.write_bytes(b"ruined")
    assert len(held(records)) <= backups.NEWEST_KEPT + backups.DAYS_KEPT + backups.LAST_HOLDERS_KEPT
    records.close()
    records.database.path.unlink()
    fresh = open_records()
    assert fresh.restore_backup(fresh.backup_on_offer).endswith(
        "It brought back 1 trainee, 5 answers, 2 rounds, 2 exams."
    )
    assert all_about(fresh, ana) == before


def test_restoring_over_sound_records_takes_nothing_away(records, ana, table):
    do_everything(records, ana, table)
    records.back_up()
    records.sittings.begin(ana, "play", table).round("", 500, 102_000, [MeterChange(0, 0, 75, "3 wagers")])
    records.trainees.rename(ana, "Anna")
    before = dump(records)
    assert "here already" in records.restore_backup(records.database.backups.all()[0])
    assert dump(records) == before


def test_backups_from_before_and_after_a_loss_make_one_meter(records, open_records, ana, table):
    for cents in (25, 50):
        with closing(open_records()) as each:
            who = each.trainees.add("Ben").id
            each.sittings.begin(who, "deal", table).round("", meter_changes=[MeterChange(0, 0, cents, "wagers")])
        records.close()
        records.database.path.unlink()
    fresh = open_records()
    for backup in fresh.database.backups.all()[::-1]:
        kept = backup._replace(path=Path(shutil.copy(backup.path, backup.path.parents[2])))
        fresh.restore_backup(kept)
    assert fresh.meters.amounts(table) == [table.jackpots[0].meter + 75]


@pytest.mark.parametrize("frozen", sorted(Path(__file__).parent.glob("version_*.sql")), ids=lambda path: path.stem)
def test_the_one_backup_of_an_earlier_release_is_still_offered(frozen, tmp_path, open_records):
    (tmp_path / "home" / "backups").mkdir(parents=True)
    with closing(sqlite3.connect(tmp_path / "home" / "backups" / "latest.sqlite3")) as old:
        old.executescript(frozen.read_text("utf-8"))
    records = open_records()
    contents = records.backup_on_offer.contents()
    assert contents.answers > 0
    assert records.restore_backup(records.backup_on_offer).endswith(f"It brought back {contents}.")


def test_a_backup_leaves_the_last_of_a_disk_to_the_records(records, ana, monkeypatch):
    usage = shutil.disk_usage(records.database.path.parent)
    monkeypatch.setattr(shutil, "disk_usage", lambda folder: usage._replace(free=2**20))
    records.back_up()
    assert records.notices[0].endswith("the disk is full.")
    assert (held(records), records.is_saving) == ([], True)
