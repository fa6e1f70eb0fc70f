"""Working out what the home screen says of each game, from the tables on hand."""

from functools import lru_cache

from game.rules.games import GAMES
from game.rules.table import Table
from game.tables.guide_files import guide
from game.tables.in_use import entry_in_use
from game.tables.layout_files import Layout
from game.tables.library import Library
from game.training.catalogue import payout_skills, skills_of
from game.training.overview import GameOverview


def overview_of(library: Library, chosen_tables: dict[str, str]) -> list[GameOverview]:
    tables = (entry_in_use(library, chosen_tables, game).table for game in GAMES)
    return [_overview(table, library.layout(table)) for table in tables]


@lru_cache(maxsize=16)
def _overview(table: Table, layout: Layout) -> GameOverview:
    about = guide(table.game.id)
    return GameOverview(
        table.game.id,
        table.game.name,
        table.name,
        layout.title,
        about.summary,
        layout.felt,
        layout.lettering,
        about.cards,
        tuple(skill.id for skill in skills_of(table)),
        payout_skills(table),
    )
