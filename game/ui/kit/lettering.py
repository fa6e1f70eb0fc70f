"""Setting text in pixels. Suit signs are drawn as shapes, and other scripts get a font that has them."""

import re
from functools import lru_cache

import pygame

from game.rules.cards import Suit
from game.ui.art.suits import suit_sign
from game.ui.art.svg import clear
from game.ui.fonts import Face, font, font_for
from game.ui.kit.theme import Colour

_SUITS = {suit.sign: suit for suit in Suit}
_FOREIGN = r"[^\x00-\u052f\u1e00-\u1eff\u2000-\u200b\u200e-\u27ff]"
_RUNS = re.compile(rf"([♠♥♦♣]|{_FOREIGN}+(?: +{_FOREIGN}+)*)")
_NOT_TEXT = re.compile(r"[\x00-\x1f\ud800-\udfff]")
_SIGN = 0.74
"""A suit sign's size, in ems."""
_RED_ON_DARK, _RED_ON_LIGHT = (255, 122, 122), (190, 24, 40)
_NARROW_SPACES_BELOW = 13
"""In smaller type the font's space rounds down until words run together, so they are set apart here."""
_SMALLEST = 0.72
"""How far text shrinks to fit before it is cut short."""

_LONGEST_LINE = 100
"""In letters. A longer paragraph is not worth measuring whole, in the hope that it needs no wrapping."""
_SLACK = 2
"""The most pixels by which a word is wider in a line than alone. Words repeat, so they are cheap to measure."""


def _runs(text: str, px: int) -> list[str]:
    runs = _RUNS.split(_NOT_TEXT.sub(" ", text))
    if px < _NARROW_SPACES_BELOW:
        runs = [part for place, run in enumerate(runs) for part in ((run,) if place % 2 else re.split("( )", run))]
    return [run for run in runs if run]


@lru_cache(maxsize=8192)
def width(text: str, px: int, face: Face) -> int:
    if text in _SUITS:
        return round(px * _SIGN)
    if text == " " and px < _NARROW_SPACES_BELOW:
        return round(px * 0.27)
    runs = _runs(text, px)
    return font_for(text, px, face).size(text)[0] if runs == [text] else sum(width(run, px, face) for run in runs)


@lru_cache(maxsize=400)
def line(text: str, px: int, face: Face, colour: Colour) -> pygame.Surface:
    """One line, as high as the shipped typeface sets it."""
    base = font(px, face)
    if text.isascii() and text.strip() and _runs(text, px) == [text]:
        return base.render(text, True, colour)
    surface, x = clear(max(1, width(text, px, face)), base.get_height()), 0
    for run in _runs(text, px):
        if run in _SUITS:
            red = _RED_ON_DARK if sum(colour[:3]) > 330 else _RED_ON_LIGHT
            piece = suit_sign(_SUITS[run], round(px * _SIGN), red if _SUITS[run].is_red else colour[:3])
            surface.blit(piece, (x, base.get_ascent() - round(piece.height * 0.95)))
        elif run != " " and (chosen := font_for(run, px, face)).size(run)[0]:
            surface.blit(chosen.render(run, True, colour), (x, base.get_ascent() - chosen.get_ascent()))
        x += width(run, px, face)
    return surface


@lru_cache(maxsize=2048)
def fitted(text: str, px: int, face: Face, room: int) -> tuple[str, int]:
    """The text and size that fit: smaller first, and then cut short."""
    text, least = text[:400], max(1, round(px * _SMALLEST))
    while px > least and width(text, px, face) > room:
        px -= max(1, px // 24)
    if width(text, px, face) <= room:
        return text, px
    return text[: _most_that_fit(text, px, face, room - width("…", px, face))].rstrip() + "…", px


@lru_cache(maxsize=1024)
def wrapped(text: str, px: int, face: Face, room: int) -> tuple[str, ...]:
    lines = []
    for paragraph in text.split("\n"):
        if len(paragraph) <= _LONGEST_LINE and width(paragraph, px, face) <= room:
            lines.append(paragraph.lstrip(" "))
            continue
        current, at_most = "", 0
        for word in paragraph.split(" "):
            longer = f"{current} {word}" if current else word
            at_most += width(word[:400], px, face) + width(" ", px, face) + _SLACK
            if at_most <= room or (at_most := width(longer[:400], px, face)) <= room:
                current = longer
                continue
            lines += filter(None, [current])
            current = word
            while len(current) > 1 and width(current[:400], px, face) > room:  # a path, or a script without spaces
                cut = max(1, _most_that_fit(current[:400], px, face, room))
                lines.append(current[:cut])
                current = current[cut:]
            at_most = width(current, px, face)
        lines.append(current)
    return tuple(lines)


def _most_that_fit(text: str, px: int, face: Face, room: int) -> int:
    low, high = 0, len(text)
    while low < high:
        middle = (low + high + 1) // 2
        low, high = (middle, high) if width(text[:middle], px, face) <= room else (low, middle - 1)
    return low
