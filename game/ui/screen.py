"""What every screen has in common."""

from abc import ABC, abstractmethod
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action, button, button_width

if TYPE_CHECKING:
    from game.ui.app import App

BAR_HEIGHT = 40


class Screen(ABC):
    is_dialog = False
    """Whether the screen under it shows through."""
    first_focus = ""
    """The name of the control that has the keyboard focus when the screen opens."""
    other_keys: Sequence[tuple[str, str]] = ()
    """For the key list: the keys that `key` handles, and what they do."""
    takes_files = True
    """Whether a file dropped on the window may be opened over this screen."""

    def __init__(self, app: "App") -> None:
        self.app = app

    @abstractmethod
    def draw(self, frame: Frame) -> None:
        """Describe the screen and its controls. It may be called many times between changes."""

    @property
    def is_moving(self) -> bool:
        """While it is, the screen is drawn every frame. A still one is drawn on input and a few times a second."""
        return False

    def update(self, seconds: float) -> None:  # noqa: B027
        """Let so much time pass. Only the top screen is updated."""

    def hurry(self) -> None:  # noqa: B027
        """Before each key or click: bring all motion to its end, and `look_again` if that changes the controls."""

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
        frame.fill(bar, theme.BAR)
        back, room = bar.inset(8, 5).cut_left(button_width(frame, "‹ Back", "escape"), 8)
        button(frame, back, "‹ Back", self.back, "escape", style="quiet", name="Back")
        every = [*links, ("Keys", self.app.show_keys, "?")]
        widths = [button_width(frame, label, key) - 6 for label, _, key in every]
        right, room = room.cut_right(sum(widths), 10)
        for box, (label, action, key) in zip(right.columns(widths), every, strict=True):
            button(frame, box, label, action, *filter(None, [key]), style="quiet")
        room = room.cut_left(frame.text(title, room, theme.HEADING, face="bold"), 14)[1]
        return room.cut_left(frame.text(detail, room, colour=theme.DIM), 14)[1], body

    def page(self, frame: Frame, title: str, detail: str = "", links: Sequence[tuple[str, Action, str]] = ()) -> Box:
        """The top bar of a screen that has no felt. Returns the room for its contents."""
        return self.top_bar(frame, title, detail, links)[1].inset(28, 20).centred(1400)
