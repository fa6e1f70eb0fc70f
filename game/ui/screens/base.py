"""What every screen has in common, and the shell that it lives in."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

from game.notices import Passing
from game.records import shares
from game.records.store import Records
from game.records.trainees import NAMELESS, Trainee
from game.ui import memory
from game.ui.background import Background
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Attention, Frame
from game.ui.kit.steady import SteadyParts
from game.ui.kit.widgets import Action, button, button_width
from game.ui.lock import Lock
from game.ui.settings import Settings
from game.ui.sound import SoundName, Sounds

if TYPE_CHECKING:
    from game.records.exams import ExamResult
    from game.records.pin import Pin
    from game.rules.job_parts import JobPart
    from game.rules.round_records import RoundRecord
    from game.rules.table import Table
    from game.tables.in_use import TableWatch
    from game.tables.library import Library, TableEntry
    from game.training.playing.sitting import PlaySitting

BAR_HEIGHT = 40
GLANCE_SECONDS, CORRECTION_SECONDS = 0.25, 0.6
"""How long to hold input: for a new question or a right answer's verdict, and for a wrong answer's."""
_UNSAVED = (
    "Your latest work is not saved yet. If you close now, you will lose it. To keep it, stay, and make sure that the "
    "disk has room and that Feltwork's folder can be reached. Feltwork says when saving works again."
)


class Screen(ABC):
    is_dialog = False
    """Whether the screen under it shows through."""
    first_focus = ""
    """The name of the control that has the keyboard focus when the screen opens."""
    other_keys: Sequence[tuple[str, str]] = ()
    """For the key list: the keys that `key` handles, and what they do."""
    takes_files = True
    """Whether a file dropped on the window may be opened over this screen."""
    needs_pin = False
    """Whether it is hidden until the trainer's PIN is given. Screens that the trainer leaves open become so."""
    is_for_trainees = False
    """Whether opening it hands the computer over, which locks the trainer's screens under it."""

    def __init__(self, app: Shell) -> None:
        self.app = app
        self.held_until = 0.0
        self._bar_parts = SteadyParts()

    @abstractmethod
    def draw(self, frame: Frame) -> None:
        """Describe the screen and its controls. It may be called many times between changes."""

    @property
    def strip_height(self) -> float:
        """How much more height than 720 it needs. Everything is drawn smaller to make that room."""
        return 0

    @property
    def is_moving(self) -> bool:
        """While it is, the screen is drawn every frame. A still one is drawn on input and a few times a second."""
        return False

    def update(self, seconds: float) -> None:  # noqa: B027
        """Let so much time pass. Only the top screen is updated."""

    def hurry(self) -> None:  # noqa: B027
        """Before each key or click: bring all motion to its end, and `look_again` if that changes the controls."""

    def hold_input(self, seconds: float = GLANCE_SECONDS) -> None:
        """Something new is on show: ignore clicks, and keys but Escape and the function keys, until it can be seen."""
        self.held_until = max(self.held_until, self.app.clock() + seconds)

    def hold_for_verdict(self, is_right: bool) -> None:
        self.hold_input(GLANCE_SECONDS if is_right else CORRECTION_SECONDS)

    def key(self, name: str) -> bool:
        """Take a key before the controls see it. Returns whether it was taken."""
        return False

    def back(self) -> None:
        """Escape."""
        self.app.pop()

    def covered(self) -> None:  # noqa: B027
        """Another screen has opened over this one."""

    def uncovered(self) -> None:  # noqa: B027
        """It is the top screen again."""

    def closed(self) -> None:  # noqa: B027
        """It has gone, or the program is ending: save what is not saved."""

    def file_dropped(self, path: Path) -> bool:
        """Take a dropped file before the program imports it. Returns whether it was taken."""
        return False

    @property
    def leaving_costs(self) -> str:
        """What closing the window now would lose. If anything, the user is asked first."""
        return ""

    def top_bar(
        self, frame: Frame, title: str, detail: str = "", links: Sequence[tuple[str, Action, str]] = ()
    ) -> tuple[Box, Box]:
        """Draw the bar, with `links` (label, action, key) at its right. Returns its spare room and the area below."""
        bar, body = frame.area.cut_top(BAR_HEIGHT)
        return self._bar_parts.draw("bar", self._draw_bar, frame, bar, title, detail, [*links]), body

    def _draw_bar(
        self, frame: Frame, bar: Box, title: str, detail: str, links: Sequence[tuple[str, Action, str]]
    ) -> Box:
        frame.fill(bar, theme.BAR)
        back, room = bar.inset(8, 5).cut_left(button_width(frame, "‹ Back", "escape"), 8)
        button(frame, back, "‹ Back", self.back, "escape", style="quiet", name="Back")
        every = [*links, ("Keys", self.app.show_keys, "?")]
        widths = [button_width(frame, label, key) - 6 for label, _, key in every]
        right, room = room.cut_right(sum(widths), 10)
        for box, (label, action, key) in zip(right.columns(widths), every, strict=True):
            button(frame, box, label, action, *filter(None, [key]), style="quiet")
        room = room.cut_left(frame.text(title, room, theme.HEADING, face="bold"), 14)[1]
        return room.cut_left(frame.text(detail, room, colour=theme.DIM), 14)[1]

    def page(self, frame: Frame, title: str, detail: str = "", links: Sequence[tuple[str, Action, str]] = ()) -> Box:
        """The top bar of a screen that has no felt. Returns the room for its contents."""
        return self.top_bar(frame, title, detail, links)[1].inset(28, 20).centred(1400)


class Shell(ABC):
    """All that a screen knows of the app: what the screens share, their stack, and the routes between them."""

    def __init__(self, home: Path, settings: Settings, clock: Callable[[], float], routes: Routes) -> None:
        self.home, self.settings, self.routes = home, settings, routes
        self.clock = clock
        """For motion and for timing answers."""
        self.records = Records.open(home)
        if self.records.database.is_remote and not self.records.notices:
            self.records.notices.append(Passing(shares.REMINDER))
        self.lock = Lock(clock)
        self.coach_thread, self.odds_thread = Background(), Background(memory.hand_back)
        """Advice has a thread of its own, so that it never queues behind a long analysis."""
        self.attention = Attention()
        self.screens: list[Screen] = []
        self.scale = 1.0
        self._focus_below: list[str] = []
        self._frame: Frame | None = None
        self._notice, self._notice_began, self._notice_ends = "", 0.0, 0.0

    @cached_property
    def library(self) -> Library:
        """Loading it, and the rules with it, would take as long as all the rest of a start."""
        from game.tables.library import Library

        return Library(self.home)

    @property
    def has_library(self) -> bool:
        """False until a table is first needed."""
        return "library" in vars(self)

    @cached_property
    def _table_watch(self) -> TableWatch:
        from game.tables.in_use import TableWatch

        return TableWatch(self.library, self.settings.tables, self.settings.table_names, self.settings.losses_told)

    @cached_property
    def pin(self) -> Pin:
        from game.records.pin import Pin

        return Pin(self.home)

    @cached_property
    def trainee(self) -> Trainee:
        """Whoever is at the computer. A first visit needs no name."""
        trainees = self.records.trainees
        return trainees.at_the_computer(self.settings.trainee) or trainees.add(NAMELESS)

    def choose_trainee(self, trainee_id: str) -> None:
        """Also call this after renaming or removing trainees."""
        self.settings.trainee = trainee_id
        self.__dict__.pop("trainee", None)

    def table_entry(self, game: str) -> TableEntry:
        """The table in use for a game."""
        from game.tables.in_use import entry_in_use

        return entry_in_use(self.library, self.settings.tables, game)

    def table(self, game: str) -> Table:
        return self.table_entry(game).table

    def take_notices(self) -> list[str]:
        """What there is to tell about the records and the tables in use. It is also when saving is tried again."""
        self.records.database.retry_if_due()
        notices = [*self.records.notices, *(self._table_watch.news() if self.has_library else ())]
        self.records.notices.clear()
        return notices

    def cost_of_closing(self) -> str:
        """What closing the window now would lose."""
        costs = [screen.leaving_costs for screen in self.screens if screen.leaving_costs][:1]
        if self.records.database.has_unsaved and not self.records.database.retry():
            costs.append(_UNSAVED)
        return "\n\n".join(costs)

    @cached_property
    def _sounds(self) -> Sounds:
        return Sounds()

    def sound(self, name: SoundName) -> None:
        self._sounds.play(name, 0 if self.settings.muted else self.settings.volume / 100)

    def notify(self, text: str) -> None:
        """Show a passing notice for long enough to read it."""
        self._notice, self._notice_began = text, self.clock()
        self._notice_ends = self._notice_began + 2.5 + len(text) / 22

    def _leave_the_notice_behind(self) -> None:
        """Unless it is about this very change of screen."""
        if self.clock() - self._notice_began > GLANCE_SECONDS:
            self._notice_ends = 0

    # The stack of screens

    @property
    def screen(self) -> Screen:
        return self.screens[-1]

    def push(self, screen: Screen) -> None:
        if self.screens:
            self.screen.covered()
        self._leave_the_notice_behind()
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
        self._leave_the_notice_behind()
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

    @abstractmethod
    def show_keys(self) -> None:
        """Open the list of the top screen's keys."""

    # What is on show

    @property
    def frame(self) -> Frame:
        """The screen as it is now. It is described again after every event, so fast input never meets a stale one."""
        if self._frame is None:
            self._guard()
            self._frame = self._describe()
        return self._frame

    def _guard(self) -> None:
        """No screen of the trainer's is described while the lock is shut, however it came to be in sight."""
        self.lock.follow(self.screens)
        lowest = max(place for place, screen in enumerate(self.screens) if not screen.is_dialog)
        if self.lock.is_open or not any(screen.needs_pin for screen in self.screens[lowest:]):
            return
        first = next(place for place, screen in enumerate(self.screens) if screen.needs_pin)
        if self.pin.is_set:
            self.routes.cover(self, self.screens[first:])
        else:
            self.lock.open(first)

    def look_again(self) -> None:
        """Have the screen described afresh."""
        self._frame = None

    @abstractmethod
    def _describe(self) -> Frame: ...


class Routes(Protocol):
    """The ways to another screen. The module `game.ui.routes` has them, and says what each one opens."""

    def settings(self, app: Shell) -> None: ...
    def rules(self, app: Shell, table: Table) -> None: ...
    def deal_setup(self, app: Shell, table: Table, level: str = "") -> None: ...
    def deal(self, app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None: ...
    def lesson(self, app: Shell, table: Table, part: JobPart | None = None) -> None: ...
    def play(
        self, app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = (), practice: str = ""
    ) -> None: ...
    def charts(self, app: Shell, table: Table) -> None: ...
    def learn(self, app: Shell, table: Table, sitting: PlaySitting | None = None) -> None: ...
    def odds(self, app: Shell, table: Table) -> None: ...
    def quiz_menu(self, app: Shell, table: Table) -> None: ...
    def quiz(self, app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None: ...
    def practise(self, app: Shell, table: Table, skills: Sequence[str]) -> None: ...
    def due_today(self, app: Shell) -> None: ...
    def exams(self, app: Shell, chosen: Path | None = None) -> None: ...
    def exam_result(self, app: Shell, result: ExamResult) -> None: ...
    def make_exam(self, app: Shell, table: Table) -> None: ...
    def trainees(self, app: Shell) -> None: ...
    def send_results(self, app: Shell) -> None: ...
    def progress(self, app: Shell, game: str = "") -> None: ...
    def classroom(self, app: Shell) -> None: ...
    def paste_names(self, app: Shell) -> None: ...
    def make_pack(self, app: Shell) -> None: ...
    def with_pin(self, app: Shell, then: Action) -> None: ...
    def cover(self, app: Shell, screens: Sequence[Screen]) -> None: ...
    def desk(self, app: Shell, tab: str = "Tables") -> None: ...
    def step_through(self, app: Shell, record: RoundRecord, duty: int | None = None) -> None: ...
    def ask_for_file(self, app: Shell) -> None: ...
    def open_file(self, app: Shell, path: Path) -> None: ...
