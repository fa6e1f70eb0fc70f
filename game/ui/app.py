"""The program behind the window: its stack of screens, what they share, and the loop."""

import time
from collections.abc import Callable
from functools import cached_property
from pathlib import Path

import pygame

from game.records.store import Records
from game.records.trainees import Trainee
from game.rules.errors import FeltworkError
from game.rules.table import Table
from game.tables.library import Library, TableEntry
from game.ui import hints, memory, routes
from game.ui.background import Background
from game.ui.dialogs import KeyList, Message
from game.ui.inputs import Inputs
from game.ui.kit import theme
from game.ui.kit.frame import Attention, Frame
from game.ui.kit.painter import Painter
from game.ui.screen import Screen
from game.ui.settings import SPEEDS, SettingsFile
from game.ui.sound import SoundName, Sounds
from game.ui.window import Window

FRAME_SECONDS = 1 / 60
STILL_SECONDS = 0.25
"""How often a still screen is looked at again, for its clocks."""
FIRST_TRAINEE = "Trainee"
_LOST_PIXELS = (pygame.WINDOWEXPOSED, pygame.WINDOWSIZECHANGED, pygame.WINDOWRESTORED, pygame.WINDOWDISPLAYCHANGED)


class App:
    def __init__(self, home: Path, clock: Callable[[], float] = time.monotonic) -> None:
        self.home = home
        self.clock = clock
        """For motion and for timing answers."""
        self._settings_file = SettingsFile(home)
        self.settings = self._settings_file.settings
        self.library = Library(home)
        self.records = Records.open(home)
        self.window = Window(self.settings)
        self.coach_thread, self.odds_thread = Background(), Background(memory.hand_back)
        """Advice has a thread of its own, so that it never queues behind a long analysis."""
        self.attention = Attention()
        self.screens: list[Screen] = []
        self.scale = 1.0
        self.running = True
        self._focus_below: list[str] = []
        self._inputs = Inputs(self)
        self._painter = Painter()
        self._frame: Frame | None = None
        self._notice, self._notice_ends = "", 0.0
        self._ticked = self._drawn = clock()
        self._size = (0, 0)
        pygame.key.set_repeat(400, 45)
        self.push(routes.home(self))
        if self.records.backup_on_offer and not self.records.notices:
            routes.show_notices(self, [])

    # What screens share

    @cached_property
    def trainee(self) -> Trainee:
        """Whoever is at the computer. A first visit needs no name."""
        trainees = self.records.trainees
        return trainees.get(self.settings.trainee) or next(iter(trainees.all()), None) or trainees.add(FIRST_TRAINEE)

    def choose_trainee(self, trainee_id: str) -> None:
        """Also call this after renaming or removing trainees."""
        self.settings.trainee = trainee_id
        self.__dict__.pop("trainee", None)

    def table_entry(self, game: str) -> TableEntry:
        """The table in use for a game."""
        entries = self.library.tables_of(game)
        return next((entry for entry in entries if entry.key == self.settings.tables.get(game)), entries[0])

    def table(self, game: str) -> Table:
        return self.table_entry(game).table

    @property
    def slowness(self) -> float:
        """What every motion's time is multiplied by. Nought is no motion."""
        return SPEEDS[self.settings.speed]

    @cached_property
    def _sounds(self) -> Sounds:
        return Sounds()

    def sound(self, name: SoundName) -> None:
        self._sounds.volume, self._sounds.muted = self.settings.volume / 100, self.settings.muted
        self._sounds.play(name)

    def notify(self, text: str) -> None:
        """Show a passing notice for long enough to read it."""
        self._notice, self._notice_ends = text, self.clock() + 2.5 + len(text) / 22

    # The stack of screens

    @property
    def screen(self) -> Screen:
        return self.screens[-1]

    def push(self, screen: Screen) -> None:
        if self.screens:
            self.screen.covered()
        self.screens.append(screen)
        self._focus_below.append(self.attention.focus)
        self.attention.focus, self._frame = screen.first_focus, None

    def pop(self) -> None:
        self.remove(self.screen)

    def remove(self, screen: Screen) -> None:
        if screen not in self.screens[1:]:
            return
        place = self.screens.index(screen)
        was_top, focus = screen is self.screen, self._focus_below.pop(place)
        del self.screens[place]
        screen.closed()
        self._frame = None
        if not screen.is_dialog:
            memory.hand_back()
        if was_top:
            self.attention.focus = focus
            self.screen.uncovered()

    def replace(self, screen: Screen) -> None:
        """Open a screen in place of the top one."""
        leaving = self.screen
        self.push(screen)
        self.remove(leaving)

    def show_keys(self) -> None:
        self.push(KeyList(self, self.screen, self.frame.controls))

    # Input

    def common_key(self, name: str) -> None:
        if name == "escape":
            self.screen.back()
        elif name == "?":
            self.show_keys()
        elif name == "f9":
            self.settings.muted = not self.settings.muted
            self.notify("Sound is off." if self.settings.muted else "Sound is on.")
        elif name == "f10":
            routes.settings(self)
        elif name == "f11":
            self.settings.full_screen = not self.settings.full_screen

    def open_dropped(self, path: Path) -> None:
        if self.screen.file_dropped(path):
            return
        if self.screen.takes_files and not any(screen.leaving_costs for screen in self.screens):
            routes.open_file(self, path)
        else:
            self.notify("Finish what you are doing, then drop the file again.")

    def ask_to_quit(self) -> None:
        cost = next((screen.leaving_costs for screen in self.screens if screen.leaving_costs), "")
        if not cost:
            self.quit()
        elif not isinstance(self.screen, _QuitQuestion):
            self.push(_QuitQuestion(self, "Close Feltwork?", cost, ("Close", self.quit, "c"), dismiss="Stay"))

    def quit(self) -> None:
        self.running = False

    # The loop

    @property
    def frame(self) -> Frame:
        """The screen as it is now. It is described again after every event, so fast input never meets a stale one."""
        if self._frame is None:
            self._frame = self._describe()
        return self._frame

    def run(self) -> None:
        while self.running:
            began = time.monotonic()
            self.tick()
            time.sleep(max(0.001, began + FRAME_SECONDS - time.monotonic()))

    def tick(self) -> None:
        """Take the waiting input, let time pass, and paint what has changed."""
        events = pygame.event.get()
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

    def look_again(self) -> None:
        """Have the screen described afresh."""
        self._frame = None

    def paint(self) -> None:
        self.look_again()
        surface = self.window.surface
        if surface.size != self._size:
            self._size = surface.size
            self._painter.forget()
        if self._painter.paint(surface, self.frame.strokes):
            self.window.show()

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
        try:
            self._inputs.handle(event)
        except FeltworkError as error:
            self.push(Message(self, "That cannot be done", str(error)))
        if event.type != pygame.MOUSEMOTION:
            self._frame = None

    def _pass_on_notices(self) -> None:
        notices = [*self._settings_file.notices, *self.records.notices]
        if notices:
            self._settings_file.notices.clear()
            self.records.notices.clear()
            routes.show_notices(self, notices)

    def _describe(self) -> Frame:
        frame = Frame(self.window.surface.size, theme.LARGER_TEXT if self.settings.larger_text else 1, self.attention)
        self.scale = frame.scale
        frame.fill(frame.area, theme.BACKGROUND)
        lowest = max(place for place, screen in enumerate(self.screens) if not screen.is_dialog)
        for screen in self.screens[lowest:]:
            if screen.is_dialog:
                frame.fill(frame.area, theme.SHADE)
            frame.live = screen is self.screen
            screen.draw(frame)
        hints.draw_tip(frame)
        if self.clock() < self._notice_ends:
            hints.draw_notice(frame, self._notice)
        return frame


class _QuitQuestion(Message):
    """Asked once, however often the window's close button is pressed."""
