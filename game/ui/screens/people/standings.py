"""A trainee's standing in a game, as the class screens show it."""

from math import floor

from game.records.classroom import GameStanding
from game.rules.games import GAMES
from game.training.catalogue import Skill, skills_of
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import marked, progress_bar
from game.ui.screens.base import Shell
from game.ui.screens.people.base import ago


def catalogues(app: Shell) -> dict[str, tuple[Skill, ...]]:
    """Mastery is measured on the table in use for each game."""
    return {game: skills_of(app.table(game)) for game in GAMES}


def draw_standing(frame: Frame, box: Box, standing: GameStanding, today: int, size: float = theme.SMALL) -> None:
    """Two lines: mastery and last practice, then the audition and the latest exam."""
    if standing.last_practice is None:
        frame.text("Not started", box, size, theme.FAINT)
        return
    top, bottom = box.rows(2)
    figure, bar, when = top.columns((1.1, 1.4, 2), 4)
    frame.text(f"{floor(round(standing.mastery * 100, 6))}%", figure, size + 2, face="semibold")
    progress_bar(frame, bar.centred(bar.w, 6), standing.mastery, theme.RIGHT)
    frame.text(ago(standing.last_practice, today), when, size, theme.DIM, align="right")
    marks = [marked("Audition", standing.audition_passed)] if standing.audition_passed is not None else []
    if standing.exams:
        latest = standing.exams[0]
        marks.append(marked("Exam abandoned" if latest.abandoned else f"Exam {latest.score_text}", latest.passed))
    widths = [frame.text_width(words, size) for words, _ in marks]
    for cell, (words, ink) in zip(bottom.columns(widths, 6), marks, strict=True):
        frame.text(words, cell, size, ink, align="left" if cell.x == bottom.x else "right")
