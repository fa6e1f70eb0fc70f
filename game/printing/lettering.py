"""Setting text on a page. It is never read as markup, and no letter is ever left blank."""

import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache, lru_cache
from pathlib import Path
from typing import Final, Literal, NamedTuple

import font_source_sans_pro
import font_source_serif_pro
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from game.printing import system_fonts
from game.printing.outlines import draw_suit
from game.rules.cards import Suit

Face = Literal["regular", "bold", "serif"]

_FILES: dict[Face, str] = {
    "regular": f"{font_source_sans_pro.font_directory}/SourceSansPro-Regular.ttf",
    "bold": f"{font_source_sans_pro.font_directory}/SourceSansPro-Semibold.ttf",
    "serif": f"{font_source_serif_pro.font_directory}/SourceSerifPro-Bold.ttf",
}
_SUITS = {suit.sign: suit for suit in Suit}
_SIGN = 0.8
"""A suit sign's width, in ems."""
_ROUNDING = 1e-9
_INVISIBLE: Final = 3
"""A PDF text mode."""


class _Run(NamedTuple):
    text: str
    system_font: Path | None = None
    leftward: bool = False


@cache
def _font(face: Face) -> TTFont:
    font = TTFont(f"Feltwork-{face}", _FILES[face])
    pdfmetrics.registerFont(font)
    return font


def width(text: str, size: float, face: Face = "regular") -> float:
    return size * _text_ems(text, face)


def draw_line(canvas: Canvas, text: str, x: float, baseline: float, size: float, face: Face) -> None:
    canvas.setFont(_font(face).fontName, size)
    for run in _runs(text, face):
        if run.text in _SUITS:
            with _read_as(canvas, run.text, x, baseline):
                draw_suit(canvas, _SUITS[run.text], x + size * _SIGN / 2, baseline + size * 0.33, size * 0.72)
        elif run.system_font:
            with _read_as(canvas, run.text, x, baseline):
                system_fonts.shaped(run.text, run.system_font).outline.draw(canvas, x, baseline, size)
        else:
            canvas.drawString(x, baseline, run.text)
        x += size * _ems(run, face)


def wrapped(text: str, size: float, room: float, face: Face = "regular") -> list[str]:
    lines, taken = [""], 0.0
    for word in re.findall(r"[\S\xa0]+", text):
        joined = f"{lines[-1]} {word}".lstrip()
        if not lines[-1] or any(run.system_font for run in _runs(word, face)):  # whose spaces are that font's too
            taken = width(joined, size, face)
        else:
            taken += width(f" {word}", size, face)
        if taken <= room + _ROUNDING:
            lines[-1] = joined
            continue
        if lines[-1]:
            lines.append("")
        if width(word, size, face) <= room:
            lines[-1] = word
        else:  # as in a script without spaces
            for letter in word:
                if lines[-1] and width(lines[-1] + letter, size, face) > room:
                    lines.append("")
                lines[-1] += letter
        taken = width(lines[-1], size, face)
    return lines


@contextmanager
def _read_as(canvas: Canvas, text: str, x: float, baseline: float) -> Iterator[None]:
    """Give a shape the text that it stands for, so that it can be searched for and copied."""
    canvas.addLiteral(f"/Span <</ActualText <feff{text.encode('utf-16-be').hex()}>>> BDC")
    canvas.drawString(x, baseline, "?", mode=_INVISIBLE)
    yield
    canvas.addLiteral("EMC")


@lru_cache(maxsize=4096)
def _text_ems(text: str, face: Face) -> float:
    return sum(_ems(run, face) for run in _runs(text, face))


def _ems(run: _Run, face: Face) -> float:
    if run.system_font:
        return system_fonts.shaped(run.text, run.system_font).width
    return _SIGN if run.text in _SUITS else _font(face).stringWidth(run.text, 1)


@lru_cache(maxsize=4096)
def _runs(text: str, face: Face) -> tuple[_Run, ...]:
    """Stretches that have one font and one direction. A space between two of a kind stays with them."""
    if text and text.isascii() and text.isprintable():  # every face has all of these
        return (_Run(text),)
    runs: list[_Run] = []
    for letter in unicodedata.normalize("NFC", text):
        is_gap = len(runs) > 1 and runs[-1].text.isspace()
        run = _run_of(letter, face, runs[-1 - is_gap] if runs else _Run(""))
        if is_gap and run.system_font and run[1:] == runs[-2][1:]:
            run = run._replace(text=runs.pop().text + run.text)
        if runs and run[1:] == runs[-1][1:] and not {run.text, runs[-1].text} & _SUITS.keys():
            run = run._replace(text=runs.pop().text + run.text)
        if run.text:
            runs.append(run)
    return tuple(runs)


def _run_of(letter: str, face: Face, before: _Run) -> _Run:
    category = unicodedata.category(letter)
    if letter.isspace() or category in ("Cc", "Cs"):
        return _Run(" ")
    if category == "Cf" or "VARIATION SELECTOR" in unicodedata.name(letter, ""):  # unseen, but it may steer joining
        return before._replace(text=letter if before.system_font else "")
    if letter in _SUITS or ord(letter) in _font(face).face.charToGlyph:
        return _Run(letter)
    keeps_font = before.system_font and system_fonts.spells(before.system_font, letter)
    font = before.system_font if keeps_font else system_fonts.font_with(letter)
    if font is None:
        return _Run(f"[U+{ord(letter):04X}]")
    direction = unicodedata.bidirectional(letter)
    return _Run(letter, font, before.leftward if direction == "NSM" else direction in ("R", "AL"))
