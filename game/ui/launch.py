"""Opening the window."""

from __future__ import annotations

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from game import folders
from game.rules.errors import FeltworkError
from game.ui import memory
from game.ui.display import start_pygame

if TYPE_CHECKING:
    from game.rules.round_records import RoundRecord
    from game.rules.table import Table
    from game.ui.app import App


class StartingMode(NamedTuple):
    """A mode to open straight in."""

    mode: str
    table: str | None
    seed: int | None
    round_file: Path | None


def launch(starting: StartingMode | None, files: Sequence[Path] = ()) -> int:
    """A bad table or round file is refused before any window opens. `files` were double-clicked, and are imported."""
    home = folders.user_folder()
    table, rounds = _table_and_rounds(starting, home) if starting else (None, [])
    with _collector_resting():
        start_pygame()
        from game.ui import routes
        from game.ui.app import App

        app = App(home)
    try:
        if starting:
            open_mode = {"deal": routes.deal, "play": routes.play, "quiz": routes.quiz}[starting.mode]
            open_mode(app, table or _table_last_used(app), starting.seed, rounds)
        for path in files:
            if not app.screen.file_dropped(path):  # one report takes any number of records
                routes.open_file(app, path)
        app.run()
    finally:
        app.close()
    return 0


@contextmanager
def _collector_resting() -> Iterator[None]:
    """What start-up makes lasts to the end. Left out of garbage collection, it slows neither the start nor a frame."""
    gc.disable()
    try:
        yield
    finally:
        memory.start_collecting()


def _table_last_used(app: App) -> Table:
    """That of the trainee's last sitting, or where it is not on hand, the table in use for the same game."""
    from game.rules.games import GAMES

    last = app.records.sittings.latest(app.trainee.id)
    if last is None or last.game not in GAMES:
        return app.table(next(iter(GAMES)))
    tables = [app.table(last.game), *(entry.table for entry in app.library.tables_of(last.game))]
    return next((table for table in tables if table.name == last.table_name), tables[0])


def _table_and_rounds(starting: StartingMode, home: Path) -> tuple[Table | None, list[RoundRecord]]:
    from game.tables.library import Library
    from game.tables.round_files import read_rounds

    library = Library(home)
    rounds = list(read_rounds(starting.round_file, library)) if starting.round_file else []
    table = library.table(starting.table) if starting.table else rounds[0].table if rounds else None
    for record in rounds:
        if table and record.table.game is not table.game:
            raise FeltworkError(f"{starting.round_file} has a round of {record.table.game.name}, not {table.game.name}")
    return table, rounds
