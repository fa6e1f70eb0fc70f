"""What a key gives with Shift or AltGr on the user's keyboard layout.

SDL says so only through text input, which also wakes the input method. So the system is asked.
"""

import ctypes
import sys
from contextlib import suppress
from typing import NamedTuple

import pygame


class Place(NamedTuple):
    """A key that types, by where it lies."""

    plain: str
    shifted: str
    """These two are what it gives on a US keyboard."""
    pc_code: int
    mac_code: int


# fmt: off
PLACES = dict(zip(
    (*range(4, 40), *range(45, 57), 100),
    map(
        Place,
        "abcdefghijklmnopqrstuvwxyz1234567890-=[]\\\\;'`,./\\",
        'ABCDEFGHIJKLMNOPQRSTUVWXYZ!@#$%^&*()_+{}||:"~<>?|',
        (30, 48, 46, 32, 18, 33, 34, 35, 23, 36, 37, 38, 50, 49, 24, 25, 16, 19, 31, 20, 22, 47, 17, 45, 21, 44,
         2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 26, 27, 43, 43, 39, 40, 41, 51, 52, 53, 86),
        (0, 11, 8, 2, 14, 3, 5, 4, 34, 38, 40, 37, 46, 45, 31, 35, 12, 15, 1, 17, 32, 9, 13, 7, 16, 6,
         18, 19, 20, 21, 23, 22, 26, 28, 25, 29, 27, 24, 33, 30, 42, 42, 41, 39, 50, 43, 47, 44, 10),
    ),
    strict=True,
))
"""By SDL's scancode."""
# fmt: on
_END_OF_LATIN = 0x370


def is_latin(*keys: int) -> bool:
    """Whether none of these key codes is of another script, such as Russian, Greek, Hebrew or Thai."""
    return max(keys) < _END_OF_LATIN


def character(scancode: int, shift: bool, alt_gr: bool) -> str:
    """Nothing if the key gives nothing. Where the system cannot be asked, the layout is taken for a US one."""
    place = PLACES[scancode]
    ask = {"x11": _on_x11, "wayland": _on_x11, "windows": _on_windows, "cocoa": _on_a_mac}
    with suppress(KeyError, OSError, AttributeError):
        return ask[pygame.display.get_driver()](place, shift, alt_gr)
    return place.shifted if shift else place.plain


def _on_x11(place: Place, shift: bool, alt_gr: bool) -> str:
    """Each question has its own connection, which therefore never holds a layout that has since been changed."""
    x11 = ctypes.CDLL("libX11.so.6")
    x11.XOpenDisplay.restype = ctypes.c_void_p
    display = ctypes.c_void_p(x11.XOpenDisplay(None))
    if not display:
        raise OSError("no X display")
    core_keyboard, mod5, state, symbol = 0x100, 0x80, (ctypes.c_ubyte * 32)(), ctypes.c_ulong()
    try:
        x11.XkbGetState(display, core_keyboard, state)
        held = state[0] << 13 | shift | mod5 * alt_gr  # the first byte is the layout in use, of those installed
        x11.XkbLookupKeySym(display, place.pc_code + 8, held, ctypes.byref(ctypes.c_uint()), ctypes.byref(symbol))
    finally:
        x11.XCloseDisplay(display)
    return chr(symbol.value) if 0 < symbol.value <= 0xFF else ""  # only Latin-1's symbols are their code points


def _on_windows(place: Place, shift: bool, alt_gr: bool) -> str:
    if sys.platform != "win32":
        raise OSError("not Windows")
    user = ctypes.WinDLL("user32")
    held, typed = (ctypes.c_ubyte * 256)(), ctypes.create_unicode_buffer(8)
    held[0x10], held[0x11], held[0x12] = 0x80 * shift, 0x80 * alt_gr, 0x80 * alt_gr  # Shift, Ctrl and Alt
    to_virtual_key, leave_dead_keys_alone = 1, 4
    key = user.MapVirtualKeyW(place.pc_code, to_virtual_key)
    count = user.ToUnicode(key, place.pc_code, held, typed, len(typed), leave_dead_keys_alone)
    return typed.value[count - 1 : count] if count > 0 else ""


def _on_a_mac(place: Place, shift: bool, alt_gr: bool) -> str:
    carbon, pointer = ctypes.CDLL("/System/Library/Frameworks/Carbon.framework/Carbon"), ctypes.c_void_p
    core = ctypes.CDLL("/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation")
    carbon.TISCopyCurrentKeyboardLayoutInputSource.restype = carbon.TISGetInputSourceProperty.restype = pointer
    core.CFDataGetBytePtr.restype, carbon.LMGetKbdType.restype = pointer, ctypes.c_uint8
    source = pointer(carbon.TISCopyCurrentKeyboardLayoutInputSource())
    if not source:
        raise OSError("no keyboard layout")
    try:
        data = carbon.TISGetInputSourceProperty(source, pointer.in_dll(carbon, "kTISPropertyUnicodeKeyLayoutData"))
        if not data:
            raise OSError("the keyboard layout has no table")
        key_down, held, no_dead_keys = 0, 2 * shift | 8 * alt_gr, 1
        dead_key, count, typed = ctypes.c_uint32(), ctypes.c_ulong(), (ctypes.c_uint16 * 8)()
        carbon.UCKeyTranslate(
            pointer(core.CFDataGetBytePtr(pointer(data))),
            *(place.mac_code, key_down, held, carbon.LMGetKbdType(), no_dead_keys),
            *(ctypes.byref(dead_key), ctypes.c_ulong(len(typed)), ctypes.byref(count), typed),
        )
    finally:
        core.CFRelease(source)
    return chr(typed[0]) if count.value else ""
