"""The desktop window: its size, its pixels, and where the pointer is on them."""

import pygame

from game.ui.art.fittings import app_icon
from game.ui.kit.canvas import LEAST_HEIGHT, LEAST_WIDTH
from game.ui.settings import Settings

_SMALLEST = (960, 540)
_SHARE_OF_DESKTOP = 0.86


class Window:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        size = first_size((settings.window_width, settings.window_height), pygame.display.get_desktop_sizes()[0])
        self._window = pygame.Window("Feltwork", size, resizable=True, allow_high_dpi=True)
        self._window.minimum_size = min(_SMALLEST, size)
        self._window.set_icon(app_icon(64))
        self._is_full = False
        self.follow_settings()

    @property
    def surface(self) -> pygame.Surface:
        return self._window.get_surface()

    def to_pixels(self, position: tuple[float, float]) -> tuple[float, float]:
        """Mouse events are in points, and a HiDPI display has more pixels than points."""
        ratio = self.surface.width / max(1, self._window.size[0])
        return position[0] * ratio, position[1] * ratio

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

    def close(self) -> None:
        self._window.destroy()


def first_size(remembered: tuple[int, int], desktop: tuple[int, int]) -> tuple[int, int]:
    """The remembered size if it fits the screen, and otherwise one that does."""
    if all(least <= side <= most for least, side, most in zip(_SMALLEST, remembered, desktop, strict=True)):
        return remembered
    fits = min(desktop[0] / LEAST_WIDTH, desktop[1] / LEAST_HEIGHT)
    scale = max(fits * _SHARE_OF_DESKTOP, min(1, fits))
    return round(LEAST_WIDTH * scale), round(LEAST_HEIGHT * scale)
