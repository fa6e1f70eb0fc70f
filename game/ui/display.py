"""Starting pygame on the user's display, and the system's message box for when there is no window to speak in."""

import os
import sys
import textwrap
from contextlib import suppress

from game.rules.errors import FeltworkError

_DEFAULTS = {
    "PYGAME_HIDE_SUPPORT_PROMPT": "1",
    "SDL_IME_SHOW_UI": "1",  # or Windows hides an input method's candidates
    "SDL_VIDEO_ALLOW_SCREENSAVER": "1",
    "SDL_WINDOWS_DPI_AWARENESS": "permonitorv2",
    "SDL_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR": "0",  # or KDE turns its effects off for the whole desktop
    "SDL_VIDEO_X11_WMCLASS": "feltwork",  # ties the window to its entry in the desktop's menu
    "SDL_VIDEO_WAYLAND_WMCLASS": "feltwork",
}
UNSEEN_DRIVERS = ("dummy", "evdev", "offscreen")
"""SDL falls back on these without a word."""
_NO_DISPLAY = (
    "Feltwork found no display to open its window on. Start it from a desktop.\n"
    "Its commands, such as replay, check, advise and odds, need no display: feltwork --help lists them."
)


def start_pygame() -> None:
    """Raises FeltworkError if there can be no window."""
    for name, value in _DEFAULTS.items():
        os.environ.setdefault(name, value)
    _require_pygame_ce()
    if sys.platform == "linux" and not any(map(os.environ.get, ("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEODRIVER"))):
        raise FeltworkError(_NO_DISPLAY)
    import pygame

    try:
        pygame.display.init()
    except pygame.error as error:
        raise FeltworkError(f"{_NO_DISPLAY}\nThe system said: {error}") from None
    driver = pygame.display.get_driver()
    if driver in UNSEEN_DRIVERS and driver not in os.environ.get("SDL_VIDEODRIVER", "").lower():
        pygame.display.quit()
        raise FeltworkError(_NO_DISPLAY)
    if driver == "x11":
        # X11 takes our pixels as they are; by default SDL sends them through OpenGL, which is slow with no graphics
        # card. Wayland and macOS have only that way, and Windows never uses it.
        os.environ.setdefault("SDL_FRAMEBUFFER_ACCELERATION", "0")


def show_error(message: str) -> None:
    """Wait until the user has read it, where a box can be shown at all."""
    with suppress(Exception):  # this is the last resort, and the message is printed too
        start_pygame()
        import pygame

        if pygame.display.get_driver() not in UNSEEN_DRIVERS:
            lines = (textwrap.fill(line, 100, break_on_hyphens=False) for line in message.splitlines()[:20])
            pygame.display.message_box("Feltwork", "\n".join(lines), message_type="error")


def _require_pygame_ce() -> None:
    """Both pygame and pygame-ce install a module named pygame, each over the other."""
    with suppress(ModuleNotFoundError):
        import pygame

        if getattr(pygame, "IS_CE", False):
            return
    raise FeltworkError(
        "Feltwork needs pygame-ce, which is missing or has been overwritten by plain pygame. To fix it, run:\n"
        f'  "{sys.executable}" -m pip uninstall -y pygame pygame-ce\n'
        f'  "{sys.executable}" -m pip install pygame-ce'
    )
