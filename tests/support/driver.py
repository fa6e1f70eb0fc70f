"""Working the window as a person does: by real key and mouse events, and by reading what is on it."""

from contextlib import contextmanager
from functools import partial
from unittest.mock import patch

import pygame

from game.records.store import Records
from game.ui.app import App
from game.ui.kit import sdl
from tests.support import keyboards
from tests.support.clock import Clock


class Driver:
    """Time stands still unless `wait` moves it. With `paints` off, frames are described but not painted.

    Each key and click is deliberate: it counts as if the person had looked first, though the clock does not move.
    Within `hurried`, input meets the window's guards against double-clicks and unseen verdicts as it comes.
    """

    def __init__(self, home, size=(1280, 720), speed="none", paints=False):
        pygame.display.init()
        pygame.event.clear()
        self.now = 1000.0
        self._is_hurried = False
        self.calendar = Clock(step=0.001)
        with patch.object(Records, "open", partial(Records.open, clock=self.calendar)):
            self.app = App(home, lambda: self.now)
        self.app.settings.speed, self.app.settings.muted = speed, True
        self._paint = self.app.paint
        if not paints:
            self.app.paint = self.app.look_again
        self.resize(size)

    def close(self):
        self.app.close()

    @property
    def screen(self):
        return self.app.screen

    def resize(self, size):
        self.app.window.resize(size)
        self.app.look_again()
        self.tick()

    def tick(self, seconds=0.0):
        self.now += seconds
        self.app.tick()

    def wait(self, seconds, step=0.1):
        for _ in range(round(seconds / step)):
            self.tick(step)

    def settle(self):
        """Let motion end, and background work too."""
        for thread in (self.app.coach_thread, self.app.odds_thread):
            if thread.busy:
                thread.run(lambda: None).result(120)
        self.tick()
        for _ in range(2000):
            if not self.screen.is_moving:
                return
            self.tick(0.1)
        raise AssertionError("the screen never came to rest")

    # Input

    @contextmanager
    def hurried(self):
        before, self._is_hurried = self._is_hurried, True
        try:
            yield
        finally:
            self._is_hurried = before

    def double_click(self, name, gap=0.12):
        """Two clicks where the control is now, whatever the first one puts there."""
        point = self._reachable(self.control(name))
        self.click_at(point)
        self.tick(gap)
        with self.hurried():
            self.click_at(point)

    def double_press(self, name, gap=0.12):
        self.press(name)
        self.tick(gap)
        with self.hurried():
            self.press(name)

    def _take_input(self):
        if self._is_hurried:
            self.tick()
            return
        with patch.multiple(self.app._inputs, _is_held=lambda: False, _is_second_click=lambda click: False):
            self.tick()

    @property
    def takes_text(self):
        """Whether SDL's text input is on."""
        return bool(sdl.library().SDL_IsTextInputActive())

    def post_key(self, name):
        self.post_stroke(keyboards.us_stroke(name))

    def post_stroke(self, stroke):
        """As SDL does, it sends the text of a key only while text input is on."""
        key = {"key": stroke.key, "scancode": stroke.scancode, "mod": stroke.mod}
        pygame.event.post(pygame.Event(pygame.KEYDOWN, key))
        if stroke.text and self.takes_text:
            pygame.event.post(pygame.Event(pygame.TEXTINPUT, text=stroke.text))
        pygame.event.post(pygame.Event(pygame.KEYUP, key))

    def compose(self, text, start=0):
        """An input method shows this much so far."""
        if self.takes_text:
            pygame.event.post(pygame.Event(pygame.TEXTEDITING, text=text, start=start, length=len(text)))
        self.tick()

    def commit(self, text):
        """An input method gives its result."""
        if self.takes_text:
            pygame.event.post(pygame.Event(pygame.TEXTINPUT, text=text))
        self.tick()

    def paste(self, text):
        """Put text, or raw bytes, on the clipboard and press Ctrl+V."""
        sdl.library().SDL_SetClipboardText(text if isinstance(text, bytes) else text.encode())
        self.press("ctrl+v")

    def press(self, *names):
        """Keys such as "t", "return", "f1" or "shift+tab", all within one frame."""
        for name in names:
            self.post_key(name)
        self._take_input()

    def type(self, text):
        self.press(*("space" if letter == " " else letter for letter in text))

    def post_mouse(self, kind, point, touch=False, button=pygame.BUTTON_LEFT):
        position = round(point[0] * self.app.scale), round(point[1] * self.app.scale)
        pygame.event.post(pygame.Event(kind, pos=position, button=button, touch=touch))

    def click_at(self, point, button=pygame.BUTTON_LEFT, touch=False):
        for kind in (pygame.MOUSEMOTION, pygame.MOUSEBUTTONDOWN, pygame.MOUSEBUTTONUP):
            self.post_mouse(kind, point, touch, button)
        self._take_input()

    def drag(self, name, to, touch=False):
        """Press on a control, carry it to a point or to another control, and let go."""
        start = self._reachable(self.control(name))
        self.drag_from(start, self._reachable(self.control(to)) if isinstance(to, str) else to, touch)

    def drag_from(self, start, end, touch=False):
        self.post_mouse(pygame.MOUSEMOTION, start, touch)
        self.post_mouse(pygame.MOUSEBUTTONDOWN, start, touch)
        self.post_mouse(pygame.MOUSEMOTION, end, touch)
        self._take_input()
        self.post_mouse(pygame.MOUSEBUTTONUP, end, touch)
        self._take_input()

    def click(self, name, button=pygame.BUTTON_LEFT):
        """Click a control by its name, first turning the wheel to it if it is out of sight."""
        for _ in range(200):
            control = self.control(name)
            if control.under(control.box.centre) or control.scroll is None:
                break
            self.wheel(control.scroll.box.centre, -1 if control.box.y > control.scroll.box.y else 1)
        self.click_at(self._reachable(control), button)

    def click_each(self, *names):
        for name in names:
            self.click(name)

    def fill(self, field, text):
        """Click a text field, and type in place of what it holds."""
        self.click(field)
        self.press("ctrl+a", "backspace")
        self.type(text)

    def tab_to(self, name):
        for _ in range(len(self.names) + 1):
            if self.app.attention.focus == name:
                return
            self.press("tab")
        raise AssertionError(f"Tab never reaches {name!r} among {self.names}")

    def wheel(self, point, turns):
        self.post_mouse(pygame.MOUSEMOTION, point)
        pygame.event.post(pygame.Event(pygame.MOUSEWHEEL, x=0, y=turns))
        self.tick()

    def drop(self, path):
        pygame.event.post(pygame.Event(pygame.DROPFILE, file=str(path)))
        self.tick()

    def _reachable(self, control):
        points = (cell.centre for row in control.box.rows(5) for cell in row.columns(5))
        for point in (control.box.centre, *points):
            pixel = tuple(round(part * self.app.scale) / self.app.scale for part in point)
            if self.app.frame.control_at(pixel) is control:
                return point
        raise AssertionError(f"{control.name} is covered by other controls")

    # Reading

    def look(self):
        """Have the screen described, as painting would."""
        return self.app.frame

    @property
    def names(self):
        return [control.name for control in self.app.frame.controls]

    def control(self, name):
        for control in self.app.frame.controls:
            if control.name == name:
                return control
        raise AssertionError(f"{type(self.screen).__name__} has no {name!r}, only {self.names}")

    @property
    def text(self):
        return "\n".join(self.app.frame.texts)

    def sees(self, words):
        return words in self.text

    def screenshot(self, path):
        self._paint()
        pygame.image.save(self.app.window.surface, str(path))
