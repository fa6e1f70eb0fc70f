"""Keystrokes as SDL reports them."""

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
