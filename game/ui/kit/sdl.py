"""The few things that pygame does not pass on from SDL, asked of the copy of SDL that it has loaded."""

import ctypes
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

import pygame

_USUAL_DPI = 96


@cache
def library() -> ctypes.CDLL:
    """Windows finds a loaded library by its name. Elsewhere, a module's symbols include those that it links to."""
    return ctypes.CDLL("SDL2.dll" if sys.platform == "win32" else pygame.base.__file__)


def usable_desktop() -> pygame.Rect | None:
    """The first display without its taskbar, dock or panels, where the system says."""
    box = (ctypes.c_int * 4)()
    is_known = pygame.display.get_driver() != "wayland" and _succeeds("SDL_GetDisplayUsableBounds", 0, box)
    return pygame.Rect(*box) if is_known and box[2] and box[3] else None


def display_scaling() -> float:
    """Such as 1.5 for 150%. Only Windows leaves that to the program."""
    dpi = ctypes.c_float()
    is_known = sys.platform == "win32" and _succeeds("SDL_GetDisplayDPI", 0, None, ctypes.byref(dpi), None)
    return max(1.0, dpi.value / _USUAL_DPI) if is_known else 1.0


def window_borders(window: pygame.Window) -> tuple[int, int, int, int] | None:
    """Top (with the title bar), left, bottom and right, where the system says."""
    top, left, bottom, right = sides = [ctypes.c_int() for _ in range(4)]
    is_known = _succeeds("SDL_GetWindowBordersSize", _handle(window), *map(ctypes.byref, sides))
    return (top.value, left.value, bottom.value, right.value) if is_known and top.value else None


def show_areas(window: pygame.Window, areas: Sequence[pygame.Rect]) -> bool:
    """Like the window's `flip`, for some parts of its surface. Returns whether that could be done."""
    boxes = (ctypes.c_int * (4 * len(areas)))(*(part for area in areas for part in area))
    return _succeeds("SDL_UpdateWindowSurfaceRects", _handle(window), boxes, len(areas))


def key_at(scancode: int) -> int:
    """The key code that the layout in use gives to a place on the keyboard, or 0."""
    with suppress(OSError, AttributeError):
        return int(library().SDL_GetKeyFromScancode(scancode))
    return 0


def _handle(window: pygame.Window) -> ctypes.c_void_p:
    """Null if it cannot be found, which SDL's functions then refuse."""
    with suppress(OSError, AttributeError):
        find = library().SDL_GetWindowFromID
        find.restype = ctypes.c_void_p
        return ctypes.c_void_p(find(window.id))
    return ctypes.c_void_p()


def _succeeds(function: str, *arguments: Any) -> bool:
    with suppress(OSError, AttributeError):
        return bool(getattr(library(), function)(*arguments) == 0)
    return False
