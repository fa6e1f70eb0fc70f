"""The card room's own paytables and felts, and the files that could not be read."""

from functools import partial

from game.rules import wagers
from game.rules.games import GAMES, game_named
from game.rules.paytables import Paytable
from game.rules.table import decks_for
from game.rules.winning_hands import KINDS
from game.tables.layout_files import Layout
from game.tables.library import shipped_layouts
from game.tables.room_files import using_felt, using_paytable
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import Action, button, cells, panel
from game.ui.screens.base import Shell
from game.ui.screens.desk.felt_editor import FeltEditor
from game.ui.screens.desk.paytable_editor import PaytableEditor, fullest_approved
from game.ui.screens.dialogs import Choice, Picker
from game.ui.screens.saved_files import show_folder

_NO_PAYTABLES = (
    "None yet. Every approved paytable is already in the table editor. To try pays of your own, start from a copy "
    "of one. It is marked “not approved” wherever it appears."
)
_NO_FELTS = "None yet. A felt of your own has your colors, title and lettering. Start from a copy of a game's felt."


def _draw_title(flow: Flow, title: str, edit: Action) -> None:
    height = flow.frame.paragraph_height(title, flow.w - 78, 16, "semibold")
    cell, words = flow.take(max(30, height), 0).cut_right(70, 8)
    flow.frame.paragraph(title, words.centred(words.w, height), 16, face="semibold")
    button(flow.frame, cell.centred(cell.w, 30), "Edit…", edit, name=f"Edit {title}")


class FilesTab:
    def __init__(self, app: Shell, read_again: Action) -> None:
        self._app, self._read_again = app, read_again
        self._scrolls = Scroll(), Scroll(), Scroll()

    def refresh(self) -> None:
        library = self._app.library
        self._paytables = [each for each in library.paytables if not each.approved]
        self._felts = library.layouts[len(shipped_layouts()) :]
        self._problems = list(map(str, library.problems))
        self._notes = library.notes

    def draw(self, frame: Frame, box: Box) -> None:
        footer, box = box.cut_bottom(38, 12)
        columns = (
            ("Your paytables", self._draw_paytables, "New paytable…", self._start_paytable, "p"),
            ("Your felts", self._draw_felts, "New felt…", self._start_felt, "f"),
            ("Files to fix", self._draw_problems, "Read again", self._reread, "f5"),
        )
        for cell, scroll, (title, draw, label, action, key) in zip(
            box.columns((1, 1, 1.2), 14), self._scrolls, columns, strict=True
        ):
            row, room = panel(frame, cell, title).cut_bottom(38, 12)
            with scroll.area(frame, room) as flow:
                draw(flow)
            button(frame, row, label, action, key)
        show, words = footer.cut_right(200, 12)
        frame.text(f"Your files are kept in {self._app.home}", words, colour=theme.DIM)
        button(frame, show, "Show the folder", partial(show_folder, self._app, self._app.home), "o")

    def _draw_paytables(self, flow: Flow) -> None:
        flow.paragraph("" if self._paytables else _NO_PAYTABLES, colour=theme.DIM)
        for paytable in self._paytables:
            _draw_title(flow, paytable.label, partial(self._edit_paytable, paytable))
            decks = decks_for(paytable, map(game_named, paytable.games))
            flow.paragraph(f"{paytable.kind.title}, {decks}", theme.SMALL, theme.DIM, gap=2)
            for line in paytable.lines:
                height = max(24, flow.frame.paragraph_height(line.name, flow.w - 90, theme.SMALL) + 6)
                row = flow.take(height, 0)
                flow.frame.paragraph(line.name, row.cut_right(90)[1].inset(0, 3), theme.SMALL)
                cells(flow.frame, row, (str(line.pays),), (1,), ">")
            flow.take(6)

    def _draw_felts(self, flow: Flow) -> None:
        flow.paragraph("" if self._felts else _NO_FELTS, colour=theme.DIM)
        for felt in self._felts:
            swatch = flow.take(54, 4)
            flow.frame.plate(swatch, felt.felt, 10, felt.rail, 4)
            flow.frame.text(felt.title.upper(), swatch.inset(12, 0), 18, felt.lettering, "serif", "centre")
            _draw_title(flow, felt.name, partial(self._edit_felt, felt, felt.game))
            flow.paragraph(GAMES[felt.game].name, theme.SMALL, theme.DIM, gap=14)

    def _draw_problems(self, flow: Flow) -> None:
        if not self._problems and not self._notes:
            flow.paragraph(f"{theme.TICK} Every table, paytable and felt was read.", colour=theme.RIGHT)
            return
        flow.paragraph("Fix each in a text editor, save it, and press Read again.", colour=theme.DIM)
        for problem in self._problems:
            flow.paragraph(f"{theme.CROSS} {problem}", theme.SMALL + 1, theme.WRONG)
        for note in self._notes:
            flow.paragraph(f"Note: {note}", theme.SMALL + 1)

    def _reread(self) -> None:
        self._read_again()
        self._app.notify("Your files have been read again.")

    def _start_paytable(self) -> None:
        choices = [Choice(name, kind.title) for name, kind in KINDS.items()]
        start = self._edit_paytable
        self._app.push(
            Picker(self._app, "A paytable for which wager?", choices, None, lambda kind: start(fullest_approved(kind)))
        )

    def _edit_paytable(self, paytable: Paytable) -> None:
        """It is shown at a table that has it, or else at one in use for a game that could."""
        app = self._app
        tables = [entry.table for entry in using_paytable(app.library, paytable)] or [app.table(paytable.games[0])]
        table, kind = tables[0], paytable.kind.name
        having = [wager for wager, each in table.paytables.items() if each == paytable]
        could_have = [wager for wager in table.game.paytable_wagers if wagers.kind_of(wager) == kind]
        app.push(PaytableEditor(app, table, [*having, *could_have, wagers.SENSORS[0]][0], paytable))

    def _start_felt(self) -> None:
        app, choices = self._app, [Choice(game.id, game.name) for game in GAMES.values()]
        app.push(Picker(app, "A felt for which game?", choices, None, partial(self._edit_felt, None)))

    def _edit_felt(self, felt: Layout | None, game: str) -> None:
        app = self._app
        tables = [entry.table for entry in using_felt(app.library, felt)] or [app.table(game)]
        app.push(FeltEditor(app, tables[0], felt))
