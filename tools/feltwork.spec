# PyInstaller's recipe for the one-folder app. tools/build_app.py runs it.

import sys
import tomllib
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules, copy_metadata

from game import __version__

ROOT = Path(SPECPATH).parent
ICON = {"win32": ROOT / "assets/icon.ico", "darwin": ROOT / "assets/icon.icns"}.get(sys.platform)

pyproject = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
shipped = pyproject["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
data = [(str(ROOT / folder), place) for folder, place in shipped.items()]
for fonts in ("font_source_sans_pro", "font_source_serif_pro"):
    data += collect_data_files(fonts)
for library in ("fsrs", "pillow", "platformdirs", "pygame-ce", "PyYAML", "reportlab"):
    data += copy_metadata(library)  # for their licences

found = Analysis(
    [str(ROOT / "game/__main__.py")],
    pathex=[str(ROOT)],
    datas=data,
    hiddenimports=collect_submodules("game"),
    excludes=["tkinter", "setuptools", "pkg_resources", "pytest", "hypothesis", "mypy"],
)
modules = PYZ(found.pure)


def program(name, console):
    return EXE(modules, found.scripts, exclude_binaries=True, name=name, console=console, icon=ICON, upx=False)


programs = [program("Feltwork", console=False)]
if sys.platform == "win32":  # where a program without a console cannot print to one
    programs.append(program("feltwork-commands", console=True))
folder = COLLECT(*programs, found.binaries, found.datas, name="Feltwork", upx=False)

if sys.platform == "darwin":
    BUNDLE(
        folder,
        name="Feltwork.app",
        icon=str(ICON),
        bundle_identifier="feltwork.app",
        version=__version__,
        info_plist={"NSHighResolutionCapable": True},
    )
