"""Packing the Windows app into Feltwork-setup.exe with NSIS, which runs on Windows and on Linux."""

import os
import runpy
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import licenses
from bootstrap.environment import ROOT

SETUP = ROOT / "dist/Feltwork-setup.exe"


def find_makensis() -> str:
    """Exits with a message if it is missing. Its own installer does not put it on the PATH."""
    usual = Path(os.environ.get("PROGRAMFILES(X86)", "C:/Program Files (x86)"), "NSIS")
    cure = "winget install NSIS.NSIS" if os.name == "nt" else "sudo apt install nsis"
    found = shutil.which("makensis") or shutil.which("makensis", path=usual)
    return found or sys.exit(f"The installer is made with NSIS, which is missing. Run: {cure}")


def make_installer(bundle: Path) -> None:
    makensis = find_makensis()
    with (bundle / licenses.FILE_NAME).open("a", encoding="utf-8") as notices:
        terms = subprocess.run([makensis, "-LICENSE"], capture_output=True, text=True, errors="replace").stdout
        notices.write(licenses.section("NSIS, which made the installer and the uninstaller", terms))
    SETUP.parent.mkdir(exist_ok=True)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        (folder / "files.txt").write_bytes(_file_list(bundle).encode("utf-16-le"))
        (folder / "parts.nsh").write_text(_parts(bundle, folder / "files.txt"), encoding="utf-8-sig")
        if subprocess.call([makensis, "-V2", "-WX", "-NOCD", ROOT / "tools/installer.nsi"], cwd=folder):
            sys.exit("The installer could not be made.")


def _file_list(bundle: Path) -> str:
    """All that an upgrade or the uninstaller may remove: the files, then each folder after those inside it."""
    paths = sorted(bundle.rglob("*"), key=lambda path: (path.is_dir(), -len(path.parts), path))
    return "".join("\\".join(path.relative_to(bundle).parts) + "\\" * path.is_dir() + "\r\n" for path in paths)


def _parts(bundle: Path, file_list: Path) -> str:
    values = {
        "VERSION": runpy.run_path(str(ROOT / "game/__init__.py"))["__version__"],
        "BUNDLE": bundle / "*",
        "LIST": file_list,
        "ICON": ROOT / "assets/icon.ico",
        "PICTURE": ROOT / "tools/installer.bmp",
        "OUTPUT": SETUP,
        "KILOBYTES": sum(path.stat().st_size for path in bundle.rglob("*") if path.is_file()) // 1024,
    }
    file_types = runpy.run_path(str(ROOT / "game/file_types.py"))["FILE_TYPES"]
    lines = [
        # NSIS for Windows makes only 32-bit installers, and 64-bit Wine runs only 64-bit ones.
        f"Target {'x86' if os.name == 'nt' else 'amd64'}-unicode",
        *(f'!define {name} "{value}"' for name, value in values.items()),
        "!macro EachFileType action",
        *(f'!insertmacro ${{action}} {each.suffix} {each.name} "{each.title}"' for each in file_types),
        "!macroend",
    ]
    return "\n".join(lines) + "\n"
