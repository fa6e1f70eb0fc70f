"""Keystrokes as SDL reports them."""

# ruff: noqa: RUF001

from typing import NamedTuple

import pygame

from game.ui.kit.keyboards import PLACES

MODIFIERS = {
    "shift": pygame.KMOD_LSHIFT,
    "ctrl": pygame.KMOD_LCTRL,
    "alt": pygame.KMOD_LALT,
    "altgr": pygame.KMOD_RALT,
    "cmd": pygame.KMOD_LGUI,
    "caps": pygame.KMOD_CAPS,
}
SCANCODES = {place.plain: scancode for scancode, place in reversed(PLACES.items())}
_UNSHIFTED = {place.shifted: place.plain for place in PLACES.values()}


class Stroke(NamedTuple):
    key: int
    scancode: int
    mod: int
    text: str
    """What it types while text input is on."""


def held_and_key(name):
    *held, key = name.split("+") if len(name) > 1 else [name]
    return sum(MODIFIERS[each] for each in held), key


def us_stroke(name):
    """A question mark is Shift and the slash key. A letter that a US keyboard lacks gets a key of its own."""
    mod, key = held_and_key(name)
    if key in _UNSHIFTED:
        mod, key = mod | MODIFIERS["shift"], _UNSHIFTED[key]
    scancode = SCANCODES.get(key, 0)
    text = PLACES[scancode].shifted if scancode and mod & pygame.KMOD_SHIFT else " " if key == "space" else key
    types = len(text) == 1 and not mod & (pygame.KMOD_CTRL | pygame.KMOD_GUI)
    return Stroke(ord(key) if len(key) == 1 else pygame.key.key_code(key), scancode, mod, text if types else "")


def _layout(**keys):
    """Each key is named as on a US keyboard, and has what it gives alone, with Shift and with AltGr."""
    names = {"minus": "-", "comma": ",", "period": ".", "slash": "/", "semicolon": ";", "left": "[", "equals": "="}
    return {SCANCODES[names.get(name, name.removeprefix("n"))]: gives for name, gives in keys.items()}


LAYOUTS = {
    "fr": _layout(
        n1="&1", n2="é2~", n5="(5[", n6="-6|", n0="à0@", minus=")°]", a="qQ", q="aA", m=",?", comma=";.", period=":/"
    ),
    "de": _layout(n7="7/{", n8="8([", n0="0=}", minus="ß?\\", slash="-_", comma=",;", y="zZ", semicolon="öÖ"),
    "ru": _layout(a="фФ", h="рР", v="мМ", n3="3№", n7="7?", slash=".,", semicolon="жЖ", left="хХ", comma="бБ"),
    "gr": _layout(a="αΑ", h="ηΗ", v="ωΩ", q=";:"),
    "il": _layout(a="שA", q="/Q", slash=".?"),
}  # fmt: skip


class Keyboard:
    """Stands in for the system's layout. Keys that its table leaves out are as on a US keyboard."""

    def __init__(self, layout, monkeypatch):
        self._keys = LAYOUTS[layout]
        monkeypatch.setattr("game.ui.kit.keyboards.character", self._character)
        monkeypatch.setattr("game.ui.kit.sdl.key_at", lambda scancode: ord(self._character(scancode, False, False)))

    def stroke(self, name):
        """Such as "shift+7", for the key that is 7 on a US keyboard."""
        mod, key = held_and_key(name)
        scancode = SCANCODES[key]
        text = self._character(scancode, bool(mod & pygame.KMOD_SHIFT), bool(mod & pygame.KMOD_ALT))
        code = ord(key if key.isdigit() else self._character(scancode, False, False))  # SDL does so for AZERTY
        return Stroke(code, scancode, mod, "" if mod & pygame.KMOD_CTRL else text)

    def _character(self, scancode, shift, alt_gr):
        gives = self._keys.get(scancode) or PLACES[scancode].plain + PLACES[scancode].shifted
        return gives[2:] if alt_gr else gives[shift]
