"""A data folder on another computer."""

import shutil
import sys

import pytest

from game.records import connections, shares
from tests.support.records import practise, right, sittings_of

LINUX = r"""/dev/sda1 / ext4 rw 0 0
systemd-1 /mnt/card\040room autofs rw 0 0
//server/room /mnt/card\040room cifs rw 0 0
/dev/sdb1 /mnt/card\040room/stick vfat rw 0 0
server:/home /home nfs4 rw 0 0
gvfsd-fuse /run/user/1000/gvfs fuse.gvfsd-fuse rw 0 0
/dev/sdc1 /media/disk fuseblk rw 0 0
"""
MAC = """/dev/disk3s1s1 on / (apfs, sealed, local, read-only, journaled)
/dev/disk3s5 on /System/Volumes/Data (apfs, local, journaled, nobrowse)
//ana@server/Card%20Room on /Volumes/Card Room (1) (smbfs, nodev, nosuid, mounted by ana)
server:/export on /System/Volumes/Data/mnt/class (nfs, nodev)
/dev/disk4s1 on /Volumes/Stick (msdos, local, nodev)
"""


def test_a_share_is_known_on_linux():
    remote = ["/mnt/card room", "/mnt/card room/Feltwork", "/home/ana", "/run/user/1000/gvfs/smb-share:server=a"]
    local = ["/", "/homework", "/mnt/card room/stick/Feltwork", "/media/disk"]
    assert [path for path in remote + local if shares.on_linux_share(path, LINUX)] == remote


def test_a_share_is_known_on_a_mac():
    remote = ["/Volumes/Card Room (1)/Feltwork", "/volumes/card room (1)", "/mnt/class/Feltwork"]
    local = ["/Users/ana/Library", "/Volumes/Stick/Feltwork", "/Volumes/Card Room"]
    assert [path for path in remote + local if shares.on_mac_share(path, MAC)] == remote


def test_a_share_is_known_on_windows():
    remote = [r"\\server\room\Feltwork", "//server/room", r"\\?\UNC\server\room", r"Z:\Feltwork", r"\\?\Z:\Feltwork"]
    local = [r"C:\Users\Ana", r"\\?\C:\Users\Ana", r"E:\Feltwork"]
    drive_type = {"C:\\": 3, "E:\\": 2, "Z:\\": 4}.__getitem__
    assert [path for path in remote + local if shares.on_windows_share(path, drive_type)] == remote


def journal(records):
    return records.database.connection.execute("PRAGMA journal_mode").fetchone()[0]


@pytest.fixture
def share(monkeypatch, tmp_path):
    """A folder that counts as remote while it exists."""
    folder = tmp_path / "share"
    folder.mkdir()
    monkeypatch.setattr(shares, "is_remote", lambda path: path == folder and folder.exists())
    return folder


@pytest.mark.parametrize("left_open", [False, True])
def test_records_with_a_write_ahead_log_are_changed_over_whole(share, records, open_records, ana, table, left_open):
    practise(records, ana, table, right(), right())
    assert journal(records) == "wal"
    if not left_open:
        records.close()
    for name in ("records.sqlite3", "records.sqlite3-wal")[: 1 + left_open]:
        shutil.copyfile(records.database.path.with_name(name), share / name)
    one, two = open_records("share"), open_records("share")
    practise(one, ana, table, right())
    practise(two, ana, table, right())
    assert (journal(one), journal(two), one.notices, two.notices) == ("delete", "delete", [shares.WARNING], [])
    assert [each.tries for each in sittings_of(one, ana)] == [1, 1, 2]
    assert [path.name for path in share.glob("records*")] == ["records.sqlite3"]


def test_the_computer_that_holds_the_folder_is_careful_too(share, open_records, monkeypatch):
    open_records("share").close()
    monkeypatch.setattr(shares, "is_remote", lambda path: False)
    assert journal(open_records("share")) == "delete"


def test_a_log_that_another_copy_is_using_is_waited_for(records, open_records, ana, table, monkeypatch):
    monkeypatch.setattr(connections, "PATIENCE", 0.001)
    monkeypatch.setattr(shares, "is_remote", lambda path: True)
    remote = open_records()
    ben = remote.trainees.add("Ben").id
    assert not remote.is_saving
    records.close()
    assert remote.database.retry()
    assert (journal(remote), [each.id for each in remote.trainees.all()]) == ("delete", [ana, ben])


@pytest.mark.skipif(sys.platform == "win32", reason="renames an open file's folder")
def test_no_new_records_are_begun_where_a_share_was(share, open_records, table):
    records = open_records("share")
    log = practise(records, ana := records.trainees.add("Ana").id, table, right())
    away = share.rename(share.with_name("away"))
    log.attempt(right())
    assert "the network folder cannot be reached" in records.notices[-1]
    assert (records.database.retry(), share.exists()) == (False, False)
    away.rename(share)
    assert records.database.retry()
    assert sittings_of(open_records("share"), ana)[0].tries == 2
