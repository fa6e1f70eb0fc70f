"""Opening the window."""

import os
from pathlib import Path
from typing import NamedTuple

from game import folders
from game.rules.errors import FeltworkError
from game.rules.noted_rounds import NotedRound
from game.rules.table import Table
from game.tables.library import Library
from game.tables.round_files import read_rounds


class Opening(NamedTuple):
    """A mode to open straight in."""

    mode: str
    table: str | None
    seed: int | None
    round_file: Path | None


def launch(opening: Opening | None) -> int:
    """Bad files are refused before any window opens."""
    home = folders.user_folder()
    table, rounds = _table_and_rounds(opening, Library(home)) if opening else (None, [])
    start_pygame()
    from game.ui import routes
    from game.ui.app import App

    app = App(home)
    try:
        if opening:
            open_mode = {"deal": routes.deal, "play": routes.play, "quiz": routes.quiz}[opening.mode]
            open_mode(app, table or app.library.tables[0].table, opening.seed, rounds)
        app.run()
    finally:
        app.close()
    return 0


def start_pygame() -> None:
    os.environ.setdefault("PYGAME_HIDE_SUPPORT_PROMPT", "1")
    os.environ.setdefault("SDL_WINDOWS_DPI_AWARENESS", "permonitorv2")
    import pygame

    pygame.display.init()


def _table_and_rounds(opening: Opening, library: Library) -> tuple[Table | None, list[NotedRound]]:
    rounds = list(read_rounds(opening.round_file, library)) if opening.round_file else []
    table = library.table(opening.table) if opening.table else rounds[0].table if rounds else None
    for noted in rounds:
        if table and noted.table.game is not table.game:
            raise FeltworkError(f"{opening.round_file} has a round of {noted.table.game.name}, not {table.game.name}")
    return table, rounds
