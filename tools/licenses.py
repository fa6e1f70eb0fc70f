"""The licenses of all that is in the app, gathered into one file from the packages that it was built from."""

import platform
import re
import shutil
import subprocess
import sys
import sysconfig
from collections.abc import Iterable, Iterator
from importlib import metadata
from pathlib import Path

FILE_NAME = "Feltwork-licenses.txt"

_LICENSE_FILE = re.compile(r"(?i)(.*[-_])?(licen[cs]e|copying|notice|lgpl)([-_.].*)?")
_ZLIB = "the zlib license, under pillow"
_LGPL = "the GNU LGPL 2.1 or later, under pygame-ce"
_INSIDE_PYGAME = {
    "sdl2": f"SDL, SDL_image, SDL_mixer and SDL_ttf, by Sam Lantinga, with NanoSVG, by Mikko Mononen: {_ZLIB}",
    "freetype|harfbuzz|brotli|jpeg|png|tiff|webp|sharpyuv|libz": (
        "FreeType (portions of this software are copyright The FreeType Project), HarfBuzz, Brotli, libjpeg (this "
        "software is based in part on the work of the Independent JPEG Group), libpng, libtiff, libwebp and zlib: "
        "each its own license, under pillow"
    ),
    "ogg|vorbis|flac|opus|wavpack|xmp": (
        "Ogg, Vorbis and FLAC (the Xiph.Org Foundation), Opus, Opusfile, WavPack and libxmp: each its own license, "
        "under SDL's sound libraries"
    ),
    "asound|fluidsynth|mpg123|sndfile|glib|gthread|intl": f"ALSA, FluidSynth, mpg123, libsndfile and GLib: {_LGPL}",
    "freesansbold": "The font FreeSans Bold, by the Free Software Foundation: the GNU GPL, under pyinstaller",
}
"""pygame-ce's wheels hold these without their licenses. Each key is found in the names of the files."""
_INSIDE_PYTHON = (
    "Python has these built in: OpenSSL (the Apache License 2.0), libffi and Expat (the MIT license), bzip2, zlib and "
    "libmpdec (BSD-style licenses), and SQLite and XZ (public domain). Any notice that is not above is under "
    "History and License in Python's documentation."
)


def section(title: str, text: str) -> str:
    return f"\n\n{'=' * 78}\n{title}\n{'=' * 78}\n\n{text.strip()}\n"


def gather(sources: Iterable[str]) -> str:
    """`sources` are the files that go into the app. Exits if one of them comes with no license."""
    bundled = {Path(source).resolve() for source in sources}
    text = "Feltwork is built with the work of others. Their licenses follow.\n"
    text += "The source of each Python package is published under its name and version. The libraries under the GNU\n"
    text += "LGPL are files of their own in Feltwork's folder, unchanged, and you may replace them.\n"
    text += section(f"Python {platform.python_version()}", f"{_python_license()}\n\n{_INSIDE_PYTHON}")
    for package in sorted(metadata.distributions(), key=lambda each: each.name.lower()):
        used = bundled & set(_files(package))
        if used or package.name.lower() == "pyinstaller":  # whose loader is the program itself
            text += section(f"{package.name} {package.version}", _licenses_of(package))
        if package.name == "pygame-ce":
            text += section("Inside pygame-ce", inside_pygame(used))
        bundled -= used
    sound = [path for path in _files(metadata.distribution("pysdl2-dll")) if path.parent.name == "SDL2_mixer"]
    wanted = (path for path in sound if re.search("ogg|opus|wavpack|xmp", path.name))
    text += section("SDL's sound libraries", _joined(wanted))
    return text + "".join(_system_licenses(bundled))


def _files(package: metadata.Distribution) -> list[Path]:
    top = Path(str(package.locate_file(""))).resolve()
    return [top / file for file in package.files or ()]


def _joined(paths: Iterable[Path]) -> str:
    return "\n\n".join(f"--- {path.name}\n\n{path.read_text('utf-8', 'replace').strip()}" for path in sorted(paths))


def _licenses_of(package: metadata.Distribution) -> str:
    found = (path for path in _files(package) if _LICENSE_FILE.fullmatch(path.name) or "licenses" in path.parts[-3:-1])
    return _joined(path for path in found if path.suffix not in (".py", ".pyc")) or sys.exit(
        f"{package.name} is in the app, and has no license file."
    )


def _python_license() -> str:
    places = Path(sys.base_prefix, "LICENSE.txt"), Path(sysconfig.get_path("stdlib"), "LICENSE.txt")
    return _joined([path for path in places if path.exists()][:1]) or sys.exit("This Python has no LICENSE.txt.")


def inside_pygame(used: set[Path]) -> str:
    names = {path.name.lower() for path in used if re.search(r"\.(dll|dylib|ttf|so\.[\d.]+)$", path.name)}
    if unknown := sorted(name for name in names if not re.search("|".join(_INSIDE_PYGAME), name)):
        sys.exit(f"pygame-ce has brought in {', '.join(unknown)}. Add the license of each in tools/licenses.py.")
    return "\n\n".join(f"{words}." for key, words in _INSIDE_PYGAME.items() if re.search(key, " ".join(names)))


def _system_licenses(bundled: set[Path]) -> Iterator[str]:
    """A Linux build takes a few libraries from the system. Debian and Ubuntu keep a license for each package."""
    libraries = [f"*/{path.name}" for path in bundled if path.parts[1] in ("lib", "usr") and ".so." in path.name]
    if libraries and shutil.which("dpkg-query"):
        owners = subprocess.run(["dpkg-query", "--search", *libraries], capture_output=True, text=True).stdout
        for package in sorted({line.partition(":")[0] for line in owners.splitlines()}):
            if (terms := Path("/usr/share/doc", package, "copyright")).exists():
                yield section(package, _joined([terms]))
