"""This computer's own fonts, for names that ours cannot spell.

HarfBuzz joins and orders their letters. Their outlines go into the page, since ReportLab embeds only TrueType fonts.
"""

import os
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import platformdirs
import uharfbuzz as hb

from game.printing.outlines import Outline

_SUFFIXES = (".ttf", ".otf", ".ttc")
_PLAIN = ("segoeui", "msyh", "arial", "pingfang", "hiragino", "dejavusans", "notosans", "droidsans")
"""Files whose names start like this are tried first."""
_FANCY = ("bold", "italic", "oblique", "light", "thin", "black", "mono", "condensed")


class Shaped(NamedTuple):
    """Measured in ems."""

    outline: Outline
    width: float


def _folders() -> list[Path]:
    system = ("/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", "/Library/Fonts")
    own = (platformdirs.user_data_path() / "fonts", "~/.fonts", "~/Library/Fonts")
    windows = (Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts"),) if os.name == "nt" else ()
    return [Path(os.path.expanduser(folder)) for folder in (*windows, *system, *own)]  # noqa: PTH111 - never raises


@cache
def font_files() -> tuple[Path, ...]:
    """The plainest first. A last-resort font has only boxes, and is left out."""
    found = (Path(root, name) for folder in _folders() for root, _, names in os.walk(folder) for name in names)
    files = {path: path.stem.lower() for path in found if path.suffix.lower() in _SUFFIXES}

    def oddness(path: Path) -> tuple[bool, bool, int, Path]:
        name = files[path]
        return any(word in name for word in _FANCY), not name.startswith(_PLAIN), len(name), path

    return tuple(sorted((path for path, name in files.items() if "lastresort" not in name), key=oddness))


def _opened(path: Path) -> hb.Font:
    try:
        return hb.Font(hb.Face(hb.Blob.from_file_path(path)))
    except (hb.HarfBuzzError, OSError, UnicodeError):
        return hb.Font(hb.Face(hb.Blob(b"")))


@lru_cache(maxsize=4096)
def spells(path: Path, letter: str) -> bool:
    """A coloured picture with no outline does not count."""
    font = _opened(path)
    glyph = font.get_nominal_glyph(ord(letter))
    return bool(glyph) and bool(_glyph_outline(font, glyph or 0, 0, 0))


@lru_cache(maxsize=4096)
def font_with(letter: str) -> Path | None:
    return next((path for path in font_files() if spells(path, letter)), None)


@lru_cache(maxsize=256)
def shaped(text: str, path: Path) -> Shaped:
    """Text that runs in one direction."""
    font, buffer = _opened(path), hb.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    hb.shape(font, buffer)
    outline, x = Outline(), 0
    for glyph, place in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        outline += _glyph_outline(font, glyph.codepoint, x + place.x_offset, place.y_offset)
        x += place.x_advance
    return Shaped(outline, x / font.face.upem)


def _glyph_outline(font: hb.Font, glyph: int, x: float, y: float) -> Outline:
    outline = Outline()
    font.draw_glyph_with_pen(glyph, outline)
    return outline.placed(x, y, 1 / font.face.upem)
