# PyInstaller's recipe for the one-folder app. tools/build_app.py runs it.

import re
import shutil
import sys
import tomllib
from importlib import metadata
from pathlib import Path

from PyInstaller.utils.hooks import collect_data_files, collect_submodules

ROOT = Path(SPECPATH).parent
sys.path[:0] = [str(ROOT), SPECPATH]

import licenses
from game import __version__
from game.file_types import FILE_TYPES

ICON = {"win32": ROOT / "assets/icon.ico", "darwin": ROOT / "assets/icon.icns"}.get(sys.platform)

pyproject = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
shipped = pyproject["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
data = [(str(ROOT / folder), place) for folder, place in shipped.items()]
for fonts in ("font_source_sans_pro", "font_source_serif_pro"):
    data += collect_data_files(fonts)

found = Analysis(
    [str(ROOT / "game/__main__.py")],
    pathex=[str(ROOT)],
    datas=data,
    hiddenimports=collect_submodules("game"),
    excludes=[
        *("tkinter", "readline", "pygame.midi", "pygame.pypm"),
        *("setuptools", "pkg_resources", "pytest", "hypothesis", "mypy"),
    ],
)
found.binaries = [each for each in found.binaries if "portmidi" not in each[0].lower()]
found.datas = [each for each in found.datas if "portmidi" not in each[0].lower()]
sources = [source for _, source, kind in (*found.pure, *found.binaries, *found.datas) if kind != "SYMLINK" and source]
notices = Path(workpath, licenses.FILE_NAME)
notices.write_text(licenses.gather(sources), encoding="utf-8")
if sys.platform == "darwin":
    found.datas.append((notices.name, str(notices), "DATA"))
modules = PYZ(found.pure)


def program(name, console):
    return EXE(
        modules,
        found.scripts,
        exclude_binaries=True,
        name=name,
        console=console,
        icon=ICON,
        upx=False,
        contents_directory="feltwork-internal",  # no other program's, in whatever folder it is installed
    )


programs = [program("Feltwork", console=False)]
if sys.platform == "win32":  # where a program without a console cannot print to one
    programs.append(program("feltwork-commands", console=True))
folder = COLLECT(*programs, found.binaries, found.datas, name="Feltwork", upx=False)

if sys.platform == "darwin":
    wheels = [each.read_text("WHEEL") or "" for each in metadata.distributions()]
    oldest_macos = [min(map(int, tags)) for wheel in wheels if (tags := re.findall(r"macosx_(\d+)_", wheel))]
    BUNDLE(
        folder,
        name="Feltwork.app",
        icon=str(ICON),
        bundle_identifier="feltwork.app",
        version=__version__,
        info_plist={
            "NSHighResolutionCapable": True,
            "LSMinimumSystemVersion": f"{max(11, *oldest_macos)}.0",
            # SDL hands a double-clicked file to the window as a dropped one.
            "CFBundleDocumentTypes": [
                {
                    "CFBundleTypeName": each.title,
                    "CFBundleTypeRole": "Viewer",
                    "LSHandlerRank": "Owner",
                    "LSItemContentTypes": [f"feltwork.app.{each.name}"],
                }
                for each in FILE_TYPES
            ],
            "UTExportedTypeDeclarations": [
                {
                    "UTTypeIdentifier": f"feltwork.app.{each.name}",
                    "UTTypeDescription": each.title,
                    "UTTypeConformsTo": ["public.data"],
                    "UTTypeTagSpecification": {"public.filename-extension": [each.suffix[1:]]},
                }
                for each in FILE_TYPES
            ],
        },
    )
else:
    shutil.copy(notices, folder.name)
