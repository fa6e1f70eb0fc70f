"""A trainee's standing in a game, as the class screens show it."""

from math import floor

from game.records.classroom import GameStanding
from game.rules.games import GAMES
from game.training.catalogue import Skill, skills_of
from game.ui.kit import theme
from game.ui.kit.widgets import marked
from game.ui.screens.base import Shell
from game.ui.screens.people.rows import RowText


def catalogues(app: Shell) -> dict[str, tuple[Skill, ...]]:
    """Mastery is measured on the table in use for each game."""
    return {game: skills_of(app.table(game)) for game in GAMES}


def mastery_text(standing: GameStanding) -> str:
    return f"{floor(round(standing.mastery * 100, 6))}%"


def audition_cell(standing: GameStanding) -> RowText:
    if standing.audition_passed is None:
        return RowText("None yet", theme.DIM)
    return RowText(*marked("Passed" if standing.audition_passed else "Not passed", standing.audition_passed))
