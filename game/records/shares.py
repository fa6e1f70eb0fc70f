"""Finding out whether a folder is on another computer, where SQLite's write-ahead log is not safe."""

import os
import re
import sys
from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path, PurePosixPath, PureWindowsPath

MARKER = "shared-folder.txt"
_MARKER_TEXT = """Feltwork has used this folder over a network, so it saves here in a slower way that is safer for that.
This file tells every computer to do so, including the one that holds the folder.
If the folder is no longer shared, close Feltwork and delete this file.
"""
WARNING = (
    "Your records are in a network folder, so Feltwork saves them in a slower, safer way. They can still be damaged "
    "if the connection drops during a save, or if two computers use the folder at the same time. It is safest to "
    "keep the folder on this computer and send results as files."
)
REMINDER = "Your records are in a network folder. Use it from one computer at a time, and stay connected."
_DRIVE_REMOTE = 4
_LINUX_SHARES = re.compile(
    r"nfs4?|cifs|smb3|smbfs|ncpfs|afs|coda|9p|drvfs|ceph|glusterfs|lustre|gpfs|beegfs|davfs|vboxsf|vmhgfs|prl_fs|virtiofs"
    r"|fuse\.(sshfs|gvfsd-fuse|kio-fuse|rclone|s3fs|gcsfuse|glusterfs|ceph-fuse|smbnetfs|curlftpfs|vmhgfs-fuse)"
)


def is_remote(folder: Path) -> bool:
    """Links are followed, and the folder need not exist yet. Where the system will not say, it counts as local."""
    with suppress(OSError, ValueError):
        real = os.path.realpath(folder)
        if sys.platform == "win32":
            import ctypes

            drive_type = ctypes.windll.kernel32.GetDriveTypeW
            return any(on_windows_share(path, drive_type) for path in (str(folder.absolute()), real))
        elif sys.platform == "darwin":  # noqa: RET505 - mypy follows the platform only through elif
            return on_mac_share(real, _mac_mounts())
        else:
            return on_linux_share(real, os.fsdecode(Path("/proc/self/mounts").read_bytes()))
    return False


def on_windows_share(path: str, drive_type: Callable[[str], int]) -> bool:
    r"""A path such as \\server\share, or a drive letter that is mapped to one."""
    path = re.sub(r"^\\\\[?.]\\", "", path.replace("/", "\\"))
    if path.upper().startswith(("\\\\", "UNC\\")):
        return True
    return drive_type(PureWindowsPath(path).drive + "\\") == _DRIVE_REMOTE


def on_mac_share(path: str, mounts: str) -> bool:
    """`mounts` is what the mount command prints. It calls each of the computer's own disks local."""
    found = re.findall(r"^.+? on (/.*) \((.*)\)$", mounts, re.MULTILINE)
    path = path.casefold()
    volumes = [(point.casefold(), "local" not in flags.split(", ")) for point, flags in found]
    return _is_remote_at(path, volumes) or _is_remote_at(f"/system/volumes/data{path}", volumes)


def on_linux_share(path: str, mounts: str) -> bool:
    """`mounts` is the text of /proc/self/mounts, which writes a space as an octal code."""
    rows = (line.split(" ") for line in mounts.split("\n") if line.count(" ") > 1)
    volumes = (
        (re.sub(r"\\([0-7]{3})", lambda code: chr(int(code[1], 8)), point), bool(_LINUX_SHARES.fullmatch(kind)))
        for _, point, kind, *_ in rows
    )
    return _is_remote_at(path, volumes)


def _is_remote_at(path: str, volumes: Iterable[tuple[str, bool]]) -> bool:
    """The deepest mount point decides, and of two at one point, the later."""
    above = {point: remote for point, remote in volumes if PurePosixPath(path).is_relative_to(point)}
    return bool(above) and above[max(above, key=len)]


def _mac_mounts() -> str:
    import subprocess

    with suppress(subprocess.SubprocessError):
        return os.fsdecode(subprocess.run(["/sbin/mount"], capture_output=True, timeout=5, check=True).stdout)
    return ""


def is_marked(folder: Path) -> bool:
    """The computer that holds a shared folder sees it as local, and only the marker tells it otherwise."""
    return os.path.exists(folder / MARKER)  # noqa: PTH110 - never raises


def mark(folder: Path) -> None:
    if not is_marked(folder):
        folder.mkdir(parents=True, exist_ok=True)
        (folder / MARKER).write_text(_MARKER_TEXT, encoding="utf-8")
