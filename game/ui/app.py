"""The program behind the window: the loop that takes input and paints the screens."""

import time
from collections.abc import Callable
from pathlib import Path

import pygame

from game.notices import Passing
from game.rules.errors import FeltworkError
from game.ui import hints, routes
from game.ui.inputs import Inputs
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.painter import Painter
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import KeyList, Message
from game.ui.settings import SettingsFile
from game.ui.window import Window

FRAME_SECONDS = 1 / 60
STILL_SECONDS = 0.25
"""How often a still screen is looked at again, for its clocks."""
_LOST_PIXELS = (pygame.WINDOWEXPOSED, pygame.WINDOWSIZECHANGED, pygame.WINDOWRESTORED, pygame.WINDOWDISPLAYCHANGED)


class App(Shell):
    def __init__(self, home: Path, clock: Callable[[], float] = time.monotonic) -> None:
        self._settings_file = SettingsFile(home)
        super().__init__(home, self._settings_file.settings, clock, routes)
        self.window = Window(self.settings)
        self.running = True
        self._inputs = Inputs(self, self.window)
        self._painter = Painter()
        self._ticked = self._drawn = clock()
        self._size = (0, 0)
        pygame.key.set_repeat(400, 45)
        self.push(routes.home(self))
        if self.records.backup_on_offer and all(isinstance(each, Passing) for each in self.records.notices):
            routes.show_notices(self, [])

    def show_keys(self) -> None:
        self.push(KeyList(self, self.screen, self.frame.controls))

    def ask_to_quit(self) -> None:
        cost = self.cost_of_closing()
        if not cost:
            self.quit()
        elif not isinstance(self.screen, _QuitQuestion):
            self.push(_QuitQuestion(self, "Close Feltwork?", cost, ("Close", self.quit, "c"), dismiss="Stay"))

    def quit(self) -> None:
        self.running = False

    # The loop

    def run(self) -> None:
        while self.running:
            began = time.monotonic()
            self.tick()
            time.sleep(max(0.001, began + FRAME_SECONDS - time.monotonic()))

    def tick(self) -> None:
        """Take the waiting input, let time pass, and paint what has changed."""
        events = self._inputs.waiting()
        for event in events:
            self._handle(event)
        now, was_moving = self.clock(), self.screen.is_moving
        self.screen.update(min(now - self._ticked, 0.1))
        self._ticked = now
        has_news = any([self.coach_thread.has_news(), self.odds_thread.has_news()])
        if events or was_moving or has_news or self._frame is None or now - self._drawn >= STILL_SECONDS:
            self._drawn = now
            if any(event.type != pygame.MOUSEMOTION for event in events):
                self.window.follow_settings()
                self._settings_file.save()
            self._pass_on_notices()
            self.paint()
            self._inputs.follow_focus()

    def paint(self) -> None:
        self.look_again()
        surface = self.window.surface
        if surface.size != self._size:
            self._size = surface.size
            self._painter.forget()
        patches = self._painter.paint(surface, self.frame.strokes)
        if patches == [surface.get_rect()]:
            self.window.show()
        elif patches:
            self.window.show_only(patches)

    def close(self) -> None:
        """Save all that can be saved. It is safe after an unexpected error too."""
        try:
            while self.screens:
                self.screens.pop().closed()
        finally:
            self.window.remember_size()
            self._settings_file.save()
            self.records.close()
            self.coach_thread.close()
            self.odds_thread.close()
            self.window.close()

    def _handle(self, event: pygame.Event) -> None:
        if event.type in (pygame.QUIT, pygame.WINDOWCLOSE):
            self.ask_to_quit()
        elif event.type in _LOST_PIXELS:
            self._painter.forget()
        elif event.type in (pygame.KEYDOWN, pygame.MOUSEBUTTONDOWN, pygame.MOUSEWHEEL):
            self.lock.note_use()
        try:
            self._inputs.handle(event)
        except FeltworkError as error:
            self.push(Message(self, "That cannot be done", str(error)))
        if event.type != pygame.MOUSEMOTION:
            self._frame = None

    def _pass_on_notices(self) -> None:
        notices = [*self._settings_file.notices, *self.take_notices()]
        if notices:
            self._settings_file.notices.clear()
            routes.show_notices(self, notices)

    def _describe(self) -> Frame:
        lowest = max(place for place, screen in enumerate(self.screens) if not screen.is_dialog)
        text_scale = theme.LARGER_TEXT if self.settings.larger_text else 1
        frame = Frame(self.window.surface.size, text_scale, self.attention, self.screens[lowest].strip_height)
        self.scale = frame.scale
        frame.fill(frame.area, theme.BACKGROUND)
        for screen in self.screens[lowest:]:
            if screen.is_dialog:
                frame.fill(frame.area, theme.SHADE)
            frame.live, frame.message_box = screen is self.screen, None
            screen.draw(frame)
        hints.draw_tip(frame)
        if self.clock() < self._notice_ends:
            hints.draw_notice(frame, self._notice)
        return frame


class _QuitQuestion(Message):
    """Asked once, however often the window's close button is pressed."""
