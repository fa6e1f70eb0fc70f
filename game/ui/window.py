"""The desktop window: its size, its pixels, and where the pointer is on them."""

from collections.abc import Sequence

import pygame

from game.ui.art.fittings import app_icon
from game.ui.kit import sdl
from game.ui.kit.canvas import LEAST_HEIGHT, LEAST_WIDTH
from game.ui.settings import Settings

_SMALLEST = (960, 540)
_SHARE_OF_DESKTOP = 0.86
_USUAL_BORDERS, _USUAL_TASKBAR = (32, 8, 8, 8), 48
"""At 100% scaling, for a system that does not say."""


class Window:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        remembered, scaling = (settings.window_width, settings.window_height), sdl.display_scaling()
        desktop = sdl.usable_desktop() or _desktop_less_a_taskbar(scaling)
        room = _inside(desktop, [round(side * scaling) for side in _USUAL_BORDERS])
        place = first_place(remembered, room, scaling)
        self._window = pygame.Window("Feltwork", place.size, place.topleft, resizable=True, allow_high_dpi=True)
        if borders := sdl.window_borders(self._window):  # they can be measured only now
            room = _inside(desktop, borders)
            place = first_place(remembered, room, scaling)
            if place.size != self._window.size or not room.contains(self._window.position, place.size):
                self._window.size, self._window.position = place.size, place.topleft
        self._window.minimum_size = min(_SMALLEST[0], place.w), min(_SMALLEST[1], place.h)
        self._window.set_icon(app_icon(64))
        self._is_full = False
        self.follow_settings()

    @property
    def surface(self) -> pygame.Surface:
        return self._window.get_surface()

    def to_pixels(self, position: tuple[float, float]) -> tuple[float, float]:
        """Mouse events are in points, and a HiDPI display has more pixels than points."""
        return position[0] * self._pixels_to_a_point, position[1] * self._pixels_to_a_point

    def to_points(self, pixels: Sequence[int]) -> pygame.Rect:
        return pygame.Rect([round(part / self._pixels_to_a_point) for part in pixels])

    @property
    def _pixels_to_a_point(self) -> float:
        return max(1, self.surface.width) / max(1, self._window.size[0])

    def follow_settings(self) -> None:
        if self._settings.full_screen != self._is_full:
            self._is_full = self._settings.full_screen
            if self._is_full:
                self._window.set_fullscreen(desktop=True)
            else:
                self._window.set_windowed()

    def resize(self, size: tuple[int, int]) -> None:
        self._window.size = size

    def remember_size(self) -> None:
        if not self._is_full:
            self._settings.window_width, self._settings.window_height = self._window.size

    def show(self) -> None:
        self._window.flip()

    def show_only(self, patches: Sequence[pygame.Rect]) -> None:
        """The rest of the window is as it was last shown."""
        whole = self.surface.get_rect()
        if not sdl.show_areas(self._window, [area for patch in patches if (area := patch.clip(whole))]):
            self.show()

    def close(self) -> None:
        self._window.destroy()


def first_place(remembered: tuple[int, int], room: pygame.Rect, scaling: float = 1) -> pygame.Rect:
    """In the middle of the room: as much of the remembered size as fits, or with none, most of the room."""
    if all(side >= min(least, most) for side, least, most in zip(remembered, _SMALLEST, room.size, strict=True)):
        size = min(remembered[0], room.w), min(remembered[1], room.h)
    else:
        fits = min(room.w / LEAST_WIDTH, room.h / LEAST_HEIGHT)
        scale = max(fits * _SHARE_OF_DESKTOP, min(scaling, fits))
        size = round(LEAST_WIDTH * scale), round(LEAST_HEIGHT * scale)
    return pygame.Rect((0, 0), size).move_to(center=room.center).clamp(room)


def _desktop_less_a_taskbar(scaling: float) -> pygame.Rect:
    w, h = pygame.display.get_desktop_sizes()[0]
    return pygame.Rect(0, 0, w, h - round(_USUAL_TASKBAR * scaling))


def _inside(desktop: pygame.Rect, borders: Sequence[int]) -> pygame.Rect:
    """The room that is left for a window's contents."""
    top, left, bottom, right = borders
    return pygame.Rect(desktop.x + left, desktop.y + top, desktop.w - left - right, desktop.h - top - bottom)
