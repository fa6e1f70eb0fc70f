"""The typefaces, and a system font for names that they cannot spell."""

import unicodedata
from functools import lru_cache
from typing import Literal

import font_source_sans_pro
import font_source_serif_pro
import pygame

Face = Literal["regular", "semibold", "bold", "serif"]

# The packages' own names for their files are missing where the folder has a [ in its path.
_FILES: dict[Face, str] = {
    "regular": f"{font_source_sans_pro.font_directory}/SourceSansPro-Regular.otf",
    "semibold": f"{font_source_sans_pro.font_directory}/SourceSansPro-Semibold.otf",
    "bold": f"{font_source_sans_pro.font_directory}/SourceSansPro-Bold.otf",
    "serif": f"{font_source_serif_pro.font_directory}/SourceSerifPro-Bold.otf",
}
_IN_EVERY_FACE = frozenset("‹›·×–−’“”…▼▲←→↑↓½¢")
"""Signs that need no search for a font, which would slow the start."""
# System families whose names start like this are tried first: they are plain, and between them cover most scripts.
_LIKELY = (
    *("segoeui", "microsoftyahei", "yugothic", "malgungothic", "nirmalaui", "leelawadeeui", "ebrima"),
    *("arialunicode", "pingfang", "hiraginosans", "applesdgothic", "geezapro", "kohinoor", "thonburi"),
    *("dejavusans", "notosans", "droidsans"),
)
# Scripts whose letters join or reorder, by the first word of their Unicode names, with their ISO 15924 codes.
_SHAPED = {
    "ARABIC": "Arab",
    "BENGALI": "Beng",
    "DEVANAGARI": "Deva",
    "GUJARATI": "Gujr",
    "GURMUKHI": "Guru",
    "HEBREW": "Hebr",
    "KANNADA": "Knda",
    "KHMER": "Khmr",
    "LAO": "Laoo",
    "MALAYALAM": "Mlym",
    "MYANMAR": "Mymr",
    "SINHALA": "Sinh",
    "TAMIL": "Taml",
    "TELUGU": "Telu",
    "THAI": "Thai",
}


def font(px: int, face: Face = "regular") -> pygame.font.Font:
    """A shipped typeface, with an em of so many pixels."""
    return _opened(_FILES[face], px, None, False)


def font_for(text: str, px: int, face: Face = "regular") -> pygame.font.Font:
    """The shipped typeface if it can spell the text, and otherwise the system font that spells most of it."""
    if text.isascii():
        return font(px, face)
    path, script, right_to_left = _choice(text, face)
    return _opened(path, px, script, right_to_left)


@lru_cache(maxsize=128)
def _opened(path: str, px: int, script: str | None, right_to_left: bool) -> pygame.font.Font:
    pygame.font.init()
    if not _opened.cache_info().currsize:
        pygame.register_quit(_opened.cache_clear)  # a font does not outlive pygame.quit()
    opened = pygame.font.Font(path, max(1, px))
    if script:
        opened.set_script(script)
    if right_to_left:
        opened.set_direction(pygame.DIRECTION_RTL)
    return opened


@lru_cache(maxsize=1024)
def _choice(text: str, face: Face) -> tuple[str, str | None, bool]:
    """The file, script and direction that set a text."""
    letters = "".join(sorted({letter for letter in text if letter.isprintable() and not letter.isascii()}))
    path = _FILES[face] if _IN_EVERY_FACE.issuperset(letters) else _best_file(letters, _FILES[face])
    if path == _FILES[face]:
        return path, None, False
    scripts = (_SHAPED.get(unicodedata.name(letter, "").partition(" ")[0]) for letter in text)
    directions = {unicodedata.bidirectional(letter) for letter in text}
    return path, next(filter(None, scripts), None), bool(directions & {"R", "AL"}) and "L" not in directions


@lru_cache(maxsize=256)
def _best_file(letters: str, shipped: str) -> str:
    best, fewest = shipped, _missing(shipped, letters)
    for path in _system_files() if fewest else ():
        if (missing := _missing_from_system_font(path, letters)) < fewest:
            best, fewest = path, missing
        if not fewest:
            break
    return best


def _missing(path: str, letters: str) -> int:
    """How many of the letters a font file lacks. pygame.font cannot tell: it measures the empty box instead."""
    import pygame.freetype

    pygame.freetype.init()
    return sum(glyph is None for glyph in pygame.freetype.Font(path, 16).get_metrics(letters))


def _missing_from_system_font(path: str, letters: str) -> int:
    """It may be damaged, and on Windows pygame.freetype then crashes. HarfBuzz does not, but is slow to import."""
    import uharfbuzz as hb

    try:
        face = hb.Face(hb.Blob.from_file_path(path))
        scales = not {"glyf", "CFF ", "CFF2"}.isdisjoint(face.table_tags)
    except (hb.HarfBuzzError, OSError, UnicodeError):
        return len(letters)
    probe = hb.Font(face)
    return sum(not (scales and probe.get_nominal_glyph(ord(letter))) for letter in letters)


@lru_cache(maxsize=1)
def _system_files() -> tuple[str, ...]:
    families = [family for family in pygame.font.get_fonts() if "lastresort" not in family]  # it has only boxes
    families.sort(key=lambda family: (not family.startswith(_LIKELY), len(family), family))
    return tuple(filter(None, map(pygame.font.match_font, families)))
