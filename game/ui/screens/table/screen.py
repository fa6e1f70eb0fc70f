"""A screen with a felt: the bar above it, the panel below it, and a round that moves on by itself."""

from abc import abstractmethod
from collections.abc import Sequence

from game.rules.errors import FeltworkError
from game.rules.round_records import RoundRecord
from game.rules.table import Table
from game.tables.library import ROUNDS_FOLDER
from game.tables.round_files import round_text
from game.tables.text_files import new_path, write_text
from game.ui.felt.view import FeltView
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Action
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import Message

PANEL_HEIGHT = 136
PROMPT_WIDTH = 400
_MOST_ADVANCES = 5_000


class TableScreen(Screen):
    """A subclass says whether the round `can_advance`, does an `advance`, and updates the felt in `refresh`."""

    is_for_trainees = True
    gives_help = True
    """Whether the rules page can be opened."""

    def __init__(self, app: Shell, table: Table, from_players_side: bool = False) -> None:
        if table.practice_refusal:
            raise FeltworkError(table.practice_refusal)
        super().__init__(app)
        self.felt = FeltView(table, app.settings, app.library.layout, app.sound, from_players_side)
        self.strip = Box(0, 0, 0, 0)
        """Room of `strip_height` between the felt and the panel, for the subclass to draw in."""
        self._pause = 0.0

    @property
    def can_advance(self) -> bool:
        """Whether something is to happen without the user."""
        return False

    def advance(self) -> float:
        """Do the next thing that happens without the user. Returns how many seconds to let it be seen."""
        return 0

    @abstractmethod
    def refresh(self) -> None:
        """Tell the felt what to show."""

    def round_to_save(self) -> RoundRecord | None:
        """The round that Save writes: the last one that was finished."""
        return None

    @property
    def is_moving(self) -> bool:
        return self.can_advance or self.felt.is_moving

    def update(self, seconds: float) -> None:
        self.felt.update(seconds)
        self._pause -= seconds
        for _ in range(_MOST_ADVANCES):
            if not (self.can_advance and self._pause <= 0 and self.felt.is_ready and self.app.screen is self):
                break
            self._pause = self.advance() * self.app.settings.slowness
            self.refresh()

    def hurry(self) -> None:
        for _ in range(_MOST_ADVANCES):
            if not (self.can_advance and self.app.screen is self):
                break
            self.advance()
            self.app.look_again()
        self._pause = 0
        self.refresh()
        self.felt.hurry()

    def turn_the_table(self) -> None:
        self.felt.from_players_side = not self.felt.from_players_side

    def save_round(self) -> None:
        record = self.round_to_save()
        if record is None:
            self.app.notify("There is no finished round to save yet.")
            return
        path = new_path(self.app.home / ROUNDS_FOLDER, record.title or record.table.name, ".yaml")
        write_text(path, round_text(record))
        self.app.notify(f"Saved as {path.name}. It is under Rounds at the trainer's desk.")

    def draw_table(
        self,
        frame: Frame,
        title: str,
        detail: str,
        figures: Sequence[tuple[str, str]] = (),
        links: Sequence[tuple[str, Action, str]] = (),
    ) -> tuple[Box, Box]:
        """Draw the bar with its `figures` (name, value), and the felt. Returns the panel's prompt and controls."""
        self.refresh()
        helps = [("Save", self.save_round, "f3"), ("Rules", self._show_rules, "f1")] if self.gives_help else []
        with frame.text_as_given():
            room, body = self.top_bar(frame, title, "", [*links, ("Flip view", self.turn_the_table, "f2"), *helps])
            room = self._bar_parts.draw("figures", _draw_figures, frame, room, detail, [*figures])
        frame.message_box = room.inset(0, -4)  # unless the panel has a better place
        panel, felt = body.cut_bottom(PANEL_HEIGHT)
        self.strip, felt = felt.cut_bottom(self.strip_height)
        self.felt.draw(frame, felt)
        frame.fill(panel, theme.BAR)
        frame.fill(panel._replace(h=1), theme.LINE)
        room = panel.inset(14, 8)
        return room.cut_left(PROMPT_WIDTH + min(160, room.w - 1252), 14)

    def open_text(self, title: str, text: str) -> None:
        """What the panel has too little room for."""
        self.app.push(Message(self.app, title, text))

    def _show_rules(self) -> None:
        self.app.routes.rules(self.app, self.felt.geometry.table)


def _draw_figures(frame: Frame, room: Box, detail: str, figures: Sequence[tuple[str, str]]) -> Box:
    """Returns the room that the detail has."""
    for name, value in reversed(figures):
        room = room.cut_right(frame.text(value, room, 16, face="bold", align="right"), 6)[1]
        room = room.cut_right(frame.text(name, room, 14, theme.DIM, align="right"), 18)[1]
    frame.text(detail, room, colour=theme.DIM)
    return room
