"""The desk's list of tables, and all that can be done with one."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from game.rules.games import GAMES
from game.rules.table import Table
from game.tables import own_files
from game.tables.classes import are_namesakes
from game.tables.library import TableEntry
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import Action, button, button_width, panel
from game.ui.screens import printing
from game.ui.screens.base import Shell
from game.ui.screens.desk.meters import MeterLog
from game.ui.screens.desk.preview import Preview
from game.ui.screens.desk.rows import ROW, list_row
from game.ui.screens.desk.table_editor import TableEditor
from game.ui.screens.dialogs import Choice, Message, Picker
from game.ui.screens.saved_files import show_saved

_SHIPPED = "A table that comes with Feltwork stays as it is. Copy it to make your own."
_PACKED = "A table from a class pack stays as the trainer made it. Copy it to make your own."


@contextmanager
def keeping_tables_in_use(app: Shell) -> Iterator[None]:
    """A table's key changes when it is left alone in its file, or when a new file takes its name."""
    app.library.reload()  # A table that was lost on disk stays chosen, so that the user is told.
    in_use = [each for each in app.library.tables if app.settings.tables.get(each.table.game.id) == each.key]
    try:
        yield
    finally:
        app.library.reload()
        for was in in_use:
            same = (each.key for each in app.library.tables if (each.path, each.table) == (was.path, was.table))
            edited = (
                each.key
                for each in app.library.tables
                if each.path == was.path and are_namesakes(each.table, was.table)
            )
            app.settings.tables[was.table.game.id] = next(same, None) or next(edited, was.table.game.id)


def use_table(app: Shell, entry: TableEntry) -> None:
    app.settings.tables[entry.table.game.id] = entry.key
    app.notify(f"{entry.table.name} is now the table in use for {entry.table.game.name}.")


class TablesTab:
    def __init__(self, app: Shell) -> None:
        self._app = app
        self._preview, self._scroll = Preview(app), Scroll()
        self._entry = app.table_entry(next(iter(GAMES)))
        self._is_in_sight = True

    @property
    def table(self) -> Table:
        """The one that is chosen in the list."""
        return self._entry.table

    def refresh(self) -> None:
        app, was = self._app, self._entry
        self._games = {game.name: app.library.tables_of(game.id) for game in GAMES.values()}
        self._in_use = [app.table_entry(game).key for game in GAMES]
        same = (entry for entry in app.library.tables if (entry.key, entry.path) == (was.key, was.path))
        self._select(next(same, app.table_entry(was.table.game.id)))

    def stop(self) -> None:
        self._preview.stop()

    def show(self, entry: TableEntry) -> None:
        """Choose a table and scroll to it."""
        self._entry, self._is_in_sight = entry, False
        self.refresh()

    def draw(self, frame: Frame, box: Box) -> None:
        left, right = box.cut_left(370, 18)
        self._draw_list(frame, panel(frame, left).inset(-8, -2))
        actions, right = right.cut_bottom(38, 12)
        self._draw_actions(frame, actions)
        self._preview.draw(frame, right)

    def _draw_list(self, frame: Frame, box: Box) -> None:
        chosen = box
        with self._scroll.area(frame, box) as flow:
            for game, entries in self._games.items():
                frame.text(game, flow.take(26, 2).inset(6, 0), 16, theme.ACCENT, "semibold")
                for entry in entries:
                    row, is_chosen = flow.take(ROW, 2), entry.key == self._entry.key
                    source = "Comes with Feltwork" if entry.shipped else f"Yours, in {entry.path.name}"
                    source = f"From {entry.class_name}" if entry.class_name else source
                    badge = f"{theme.TICK} In use" if entry.key in self._in_use else ""
                    list_row(frame, row, entry.table.name, source, partial(self._select, entry), is_chosen, badge)
                    chosen = row if is_chosen else chosen
                flow.take(0)
        if not self._is_in_sight:
            self._is_in_sight = True
            self._scroll.reveal(chosen)

    def _draw_actions(self, frame: Frame, box: Box) -> None:
        app, entry, table = self._app, self._entry, self._entry.table
        fixed = _SHIPPED if entry.shipped else _PACKED if entry.class_name else ""
        no_meter = "" if any(each.progressive for each in table.jackpots) else "This table has no progressive jackpot."
        actions: list[tuple[str, Action, str, str]] = [
            ("Copy", self._copy, "c", ""),
            ("Edit", self._edit, "e", fixed),
            ("Use", self._use, "u", "This table is already in use." if entry.key in self._in_use else ""),
            ("Delete", self._ask_to_delete, "d", fixed),
            ("Meters", lambda: app.push(MeterLog(app, table)), "m", no_meter),
            ("Odds", partial(app.routes.odds, app, table), "o", ""),
            ("Chart", partial(app.routes.charts, app, table), "h", ""),
            ("Print", self._pick_paper, "p", ""),
            ("Send", self._send, "s", ""),
        ]
        cells = box.columns([button_width(frame, label, key) for label, _, key, _ in actions], 6)
        for cell, (label, action, key, refusal) in zip(cells, actions, strict=True):
            is_first = label == ("Edit" if entry.is_own else "Copy")
            button(frame, cell, label, action, key, refusal=refusal, style="primary" if is_first else "plain")

    def _select(self, entry: TableEntry) -> None:
        self._entry = entry
        self._preview.show(entry.table, self._app.records.meters.amounts(entry.table))

    def _use(self) -> None:
        use_table(self._app, self._entry)
        self.refresh()

    def _copy(self) -> None:
        app, table = self._app, self._entry.table
        name = own_files.free_name(f"Copy of {table.name[:100]}", (each.table.name for each in app.library.tables))
        app.push(TableEditor(app, replace(table, name=name), None, self._save))

    def _edit(self) -> None:
        self._app.push(TableEditor(self._app, self._entry.table, self._entry, self._save))

    def _save(self, editing: TableEntry | None, table: Table) -> None:
        with keeping_tables_in_use(self._app):
            saved = own_files.save_table(self._app.library, table, editing)
        use_table(self._app, saved)
        self.show(saved)

    def _ask_to_delete(self) -> None:
        words = (
            f"{self._entry.table.name} will leave this list. It is kept in the folder “{own_files.SET_ASIDE}”. "
            "You can import it again from there. Trainees' records are not touched."
        )
        self._app.push(
            Message(self._app, "Delete this table?", words, ("Delete", self._delete, "y"), dismiss="Keep it")
        )

    def _delete(self) -> None:
        with keeping_tables_in_use(self._app):
            kept = own_files.set_aside(self._app.library, self._entry)
        self._app.notify(f"Deleted. It is kept as {kept.name} in the folder “{own_files.SET_ASIDE}”.")
        self.refresh()

    def _pick_paper(self) -> None:
        app, table = self._app, self._entry.table
        papers: list[Choice[Callable[[Shell, Table], None]]] = [
            Choice(printing.print_dealer_card, "Dealer's card", "The procedure and every pay, on one page"),
            Choice(printing.print_shift_card, "Card for a full shift", "With the rest of the job on the back"),
            Choice(printing.print_chart, "Strategy chart", "The best play for each hand at this table"),
            Choice(printing.print_worksheet, "Worksheet", "Payout questions with drawn cards, and their answer key"),
        ]
        app.push(Picker(app, f"Print for {table.name}", papers, None, lambda paper: paper(app, table)))

    def _send(self) -> None:
        app = self._app
        path = own_files.copy_to_send(app.library, self._entry.table)
        advice = "Send this file. On the other computer, drop it on Feltwork's window."
        show_saved(app, "A copy is ready to send", path, advice, opens=False)
