import os
import sqlite3
import tempfile
import threading
from contextlib import closing
from pathlib import Path
from random import Random

import pytest

from game.records import caretaker, connections
from game.records.store import Records
from game.rules.errors import FeltworkError
from game.rules.jackpots import MeterChange
from tests.support.records import GAME, all_about, do_everything, practise, right, sittings_of

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions, limits or renaming")


def back_up(records):
    records.database.backups.make(records.database.connection)


def ruin_table(path, name):
    """Overwrite the first page of one table, leaving the file good enough to open."""
    with closing(sqlite3.connect(path)) as db:
        db.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        (page,) = db.execute("SELECT rootpage FROM sqlite_master WHERE name = ?", (name,)).fetchone()
    with path.open("rb+") as file:
        file.seek((page - 1) * 4096)
        file.write(b"\xff" * 4096)


def set_aside_files(records):
    return list(records.database.path.parent.glob("damaged-records-*.sqlite3"))


@pytest.mark.parametrize("lines_before_the_kill", [1, 37, 400])
def test_a_killed_program_keeps_every_acknowledged_answer(child, open_records, table, lines_before_the_kill):
    writer = child("""
        records = Records.open(home)
        log = records.sittings.begin(records.trainees.add("Ana").id, "play", table)
        for count in range(1, 10**6):
            log.attempt(answer)
            print(count)
            log.round("text", 1, count, [MeterChange(0, 0, 25, "1 wager")])
    """)
    lines = [writer.stdout.readline() for _ in range(lines_before_the_kill)]
    writer.kill()
    acknowledged = int([*lines, *writer.stdout][-1])
    records = open_records()
    (ana,) = records.trainees.all()
    (sitting,) = sittings_of(records, ana.id)
    assert records.notices == []
    assert connections.is_sound(records.database.connection)
    assert acknowledged <= sitting.tries <= acknowledged + 1
    assert records.progress.skills(ana.id, GAME)["total/hard"].tries == sitting.tries
    assert (records.bankrolls.get(ana.id) or 0) == sitting.rounds >= acknowledged - 1
    assert records.meters.amounts(table) == [table.jackpots[0].meter + 25 * sitting.rounds]


def test_a_kill_inside_a_transaction_loses_only_the_round_in_hand(child, open_records):
    writer = child("""
        from game.records import meters
        records = Records.open(home)
        log = records.sittings.begin(records.trainees.add("Ana").id, "play", table)
        log.round("first", 1, 100)
        meters.apply_changes = lambda *_: input("writing\\n")
        log.round("second", 1, 200)
    """)
    assert writer.stdout.readline() == "writing\n"
    writer.kill()
    writer.wait()
    records = open_records()
    ana = records.trainees.all()[0].id
    assert (len(records.sittings.rounds(ana)), records.bankrolls.get(ana)) == (1, 100)


def test_copies_that_start_and_write_together_lose_nothing(child, open_records, table):
    script = """
        input("ready\\n")
        records = Records.open(home)
        log = records.sittings.begin(records.trainees.add("Ana").id, "deal", table)
        for _ in range(150):
            log.attempt(answer)
            (seen,) = records.meters.amounts(table)
            log.round("", meter_changes=[MeterChange(0, seen, seen + 25, "1 wager")])
        print(records.notices)
        records.close()
    """
    copies = [child(script) for _ in range(3)]
    assert [copy.stdout.readline() for copy in copies] == ["ready\n"] * 3
    for copy in copies:
        print(file=copy.stdin, flush=True)
    assert [copy.stdout.read() for copy in copies] == ["[]\n"] * 3
    records = open_records()
    assert [sittings_of(records, each.id)[0].tries for each in records.trainees.all()] == [150] * 3
    assert records.meters.amounts(table) == [table.jackpots[0].meter + 25 * 450]


def test_a_full_disk_gives_one_notice_and_training_goes_on(records, open_records, ana, table):
    log = practise(records, ana, table, right())
    records.database.connection.execute("PRAGMA max_page_count = 1")
    for _ in range(400):
        log.attempt(right())
    (notice,) = records.notices
    assert "the disk is full" in notice
    assert not records.is_saving
    assert records.progress.skills(ana, GAME)["total/hard"].tries == 401
    assert 1 < sittings_of(open_records(), ana)[0].tries < 401


@posix_only
@pytest.mark.parametrize("room", [0, 200_000])
def test_a_disk_that_refuses_writes_still_shows_what_was_saved(records, ana, table, child, room):
    practise(records, ana, table, right())
    records.close()
    copy = child(f"""
        import resource
        sys.dont_write_bytecode = True
        resource.setrlimit(resource.RLIMIT_FSIZE, ({room}, {room}))
        records = Records.open(home)
        log = records.sittings.begin("{ana}", "quiz", table)
        for _ in range(100):
            log.attempt(answer)
        print(len(records.notices), records.progress.skills("{ana}", "{GAME}")["total/hard"].tries)
    """)
    assert copy.stdout.read() == "1 101\n"


@posix_only
@pytest.mark.parametrize("left_open", [False, True])
def test_a_read_only_folder_starts_from_what_it_holds(child, table, left_open):
    with tempfile.TemporaryDirectory() as folder, closing(Records.open(Path(folder))) as records:
        ana = records.trainees.add("Ana").id
        practise(records, ana, table, right())
        if not left_open:
            records.close()
        for path in (*Path(folder).iterdir(), Path(folder)):
            path.chmod(0o555)
        script = f"""
            import os, fsrs, urllib.parse
            if os.getuid() == 0:  # No folder is read-only to root.
                os.setuid(65534)
            records = Records.open(home)
            records.sittings.begin("{ana}", "quiz", table).attempt(answer)
            print(records.progress.skills("{ana}", "{GAME}")["total/hard"].tries, records.notices)
        """
        output = child(script, folder).stdout.read()
    assert output.startswith("2 ['Records cannot be saved")
    assert output.count("cannot be written to") == 1


@pytest.mark.parametrize("blocker", ["home", "home/records.sqlite3/file"])
def test_records_open_even_with_something_in_their_place(tmp_path, open_records, table, blocker):
    (tmp_path / blocker).parent.mkdir(parents=True, exist_ok=True)
    (tmp_path / blocker).write_text("mine")
    records = open_records()
    ana = records.trainees.add("Ana").id
    do_everything(records, ana, table)
    assert (len(records.notices), len(sittings_of(records, ana))) == (1, 3)
    assert (tmp_path / blocker).read_text() == "mine"


def test_a_folder_may_have_any_name(open_records, tmp_path):
    records = open_records("Zoë's 100% #1 & 王")
    assert records.is_saving
    assert (tmp_path / "Zoë's 100% #1 & 王" / "records.sqlite3").exists()


@pytest.mark.parametrize(
    "damage",
    [
        lambda data: b"not a database" * 99,
        lambda data: data[:9000],
        lambda data: data.replace(b"named REAL", b"nomad REAL"),
    ],
)
def test_a_damaged_database_is_set_aside_and_the_backup_offered(records, open_records, ana, table, damage):
    do_everything(records, ana, table)
    before, meters, path = all_about(records, ana), records.meters.amounts(table), records.database.path
    back_up(records)
    records.close()
    damaged = damage(path.read_bytes())
    path.write_bytes(damaged)

    fresh = open_records()
    (notice,), (aside,) = fresh.notices, set_aside_files(fresh)
    assert aside.name in notice
    assert aside.read_bytes() == damaged
    ben = fresh.trainees.add("Ben").id
    fresh.sittings.begin(ben, "deal", table).round("", meter_changes=[MeterChange(0, 0, 75, "3 wagers")])
    back_up(fresh)
    fresh.close()

    later = open_records()
    later.restore_backup(later.backup_on_offer)
    assert all_about(later, ana) == before
    assert len(sittings_of(later, ben)) == 1
    assert later.meters.amounts(table) == [meters[0] + 75]
    assert later.backup_on_offer is None


def test_an_emptied_database_brings_the_offer_too_and_a_declined_backup_is_kept(records, open_records, ana):
    back_up(records)
    records.close()
    records.database.path.write_bytes(b"")
    fresh = open_records()
    assert "missing or empty" in fresh.notices[0]
    data = fresh.backup_on_offer.path.read_bytes()
    fresh.decline_backup()
    assert fresh.backup_on_offer is None
    assert [path.read_bytes() for path in fresh.database.backups.folder.glob("kept-*")] == [data]


def test_a_damaged_backup_is_refused(records, open_records, ana):
    back_up(records)
    records.close()
    records.database.path.unlink()
    fresh = open_records()
    ruin_table(fresh.backup_on_offer.path, "attempts")
    with pytest.raises(FeltworkError, match="cannot be read"):
        fresh.restore_backup(fresh.backup_on_offer)
    assert fresh.trainees.all() == []


@posix_only
def test_damage_in_the_middle_of_a_sitting_loses_none_of_its_answers(records, open_records, ana, table):
    other_copy = open_records()
    practise(records, ana, table, right())
    back_up(records)
    log = practise(records, ana, table, right(), right())
    ruin_table(records.database.path, "attempts")
    log.attempt(right())
    assert "so they were renamed" in records.notices.pop()
    assert records.trainees.get(ana).name == "Ana"
    practise(other_copy, ana, table, right())
    assert len(set_aside_files(records)) == 1
    records.restore_backup(records.backup_on_offer)
    assert [sitting.tries for sitting in sittings_of(open_records(), ana)] == [1, 3, 1]
    assert records.progress.skills(ana, GAME)["total/hard"].tries == 5
    assert records.notices == other_copy.notices == []


def test_no_ruined_page_stops_training(records, open_records, ana, table, tmp_path):
    do_everything(records, ana, table)
    records.close()
    sound, random = records.database.path.read_bytes(), Random(1)
    for start in range(0, len(sound), 4096):
        for kind, page in enumerate((bytes(4096), random.randbytes(4096))):
            folder = tmp_path / f"{start}-{kind}"
            folder.mkdir()
            (folder / "records.sqlite3").write_bytes(sound[:start] + page + sound[start + 4096 :])
            with closing(open_records(folder.name)) as damaged:
                all_about(damaged, ana)
                do_everything(damaged, ben := damaged.trainees.add("Ben").id, table)
                damaged.trainees.remove(damaged.people.become(ben, "listed", "Bo").id)  # To reach every other table.
                assert damaged.is_saving, damaged.notices
                assert len(damaged.notices) == len(set_aside_files(damaged)) == 1


@pytest.fixture
def caretakers_round(monkeypatch):
    """An event that is set when a hurried caretaker has been round."""
    done, tend = threading.Event(), caretaker.Caretaker._tend
    monkeypatch.setattr(caretaker, "TICK", 0.01)
    monkeypatch.setattr(caretaker.Caretaker, "_tend", lambda *given: (tend(*given), done.set()))
    return done


def test_a_backup_is_made_unasked_but_only_after_a_change(caretakers_round, records):
    assert not caretakers_round.wait(0.05)
    records.trainees.add("Ana")
    assert caretakers_round.wait(20)
    with closing(sqlite3.connect(records.database.backups.latest)) as backup:
        assert backup.execute("SELECT name FROM trainees").fetchall() == [("Ana",)]


def test_damage_that_a_backup_meets_is_reported_and_spares_the_last_backup(request, records, open_records, ana):
    back_up(records)
    records.close()
    good = records.database.backups.latest.read_bytes()
    ruin_table(records.database.path, "rounds")
    caretakers_round = request.getfixturevalue("caretakers_round")
    again = open_records()
    again.bankrolls.top_up(ana, 5)
    assert caretakers_round.wait(20)
    again.trainees.all()
    assert "so they were renamed" in again.notices[0]
    assert again.backup_on_offer.path.read_bytes() == good
