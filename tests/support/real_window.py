"""A real X display under Xvfb, and a window on it that is worked from outside with xdotool."""

import ctypes
import os
import subprocess
import time
from contextlib import contextmanager

PATIENCE = 60


def wait_for(evidence, what):
    give_up = time.monotonic() + PATIENCE
    while not (found := evidence()):
        assert time.monotonic() < give_up, f"gave up waiting for {what}"
        time.sleep(0.05)
    return found


@contextmanager
def x_display():
    """Yields the environment variables for a program on a display of its own, which has no sound device."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1920x1080x24", "-nolisten", "tcp", "-noreset"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as server:
        try:
            number = int(server.stdout.readline())
            kept = {name: value for name, value in os.environ.items() if not name.startswith(("SDL_", "WAYLAND_"))}
            yield kept | {"DISPLAY": f":{number}", "SDL_AUDIODRIVER": "absent"}
        finally:
            server.terminate()


class RealWindow:
    def __init__(self, process, variables):
        self._process, self._variables = process, variables
        self.id = wait_for(self._find, "the window")
        self.xdotool("windowfocus", "--sync", self.id)

    def xdotool(self, *arguments, check=True):
        command = ["xdotool", *map(str, arguments)]
        return subprocess.run(command, env=self._variables, capture_output=True, check=check, timeout=PATIENCE).stdout

    def press(self, *names):
        """Keys by the names that the test driver uses."""
        self.xdotool("key", *(name if len(name) == 1 or name == "space" else name.title() for name in names))

    def click_at(self, x, y):
        self.xdotool("mousemove", "--window", self.id, round(x), round(y), "click", "--delay", 0, 1)

    def resize(self, width, height):
        self.xdotool("windowmove", self.id, 0, 0, "windowsize", "--sync", self.id, width, height)

    def close(self):
        """Send what a window manager's close button does. Xvfb has no window manager, and xdotool cannot."""
        x11 = ctypes.CDLL("libX11.so.6")
        x11.XOpenDisplay.restype = ctypes.c_void_p
        display = ctypes.c_void_p(x11.XOpenDisplay(self._variables["DISPLAY"].encode()))
        protocols, delete = (x11.XInternAtom(display, name, 0) for name in (b"WM_PROTOCOLS", b"WM_DELETE_WINDOW"))
        client_message = (ctypes.c_long * 24)(33, 0, 0, 0, self.id, protocols, 32, delete)
        x11.XSendEvent(display, ctypes.c_ulong(self.id), 0, ctypes.c_long(0), client_message)
        x11.XCloseDisplay(display)

    def _find(self):
        assert self._process.poll() is None, "the program ended"
        found = self.xdotool("search", "--onlyvisible", "--pid", self._process.pid, check=False).split()
        return found and int(found[0])
