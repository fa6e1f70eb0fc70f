"""The ways from one screen to another. Each imports its screen when first taken, which keeps start-up quick."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from game.rules.round_records import RoundRecord
from game.rules.table import Table

if TYPE_CHECKING:
    from game.ui.app import App
    from game.ui.screen import Screen


def home(app: "App") -> "Screen":
    from game.ui.home import HomeScreen

    return HomeScreen(app)


def settings(app: "App") -> None:
    from game.ui.settings_screen import SettingsDialog

    if not any(isinstance(screen, SettingsDialog) for screen in app.screens):
        app.push(SettingsDialog(app))


def rules(app: "App", table: Table) -> None:
    from game.ui.rules_page import RulesPage

    app.push(RulesPage(app, table))


def show_notices(app: "App", notices: Sequence[str]) -> None:
    from game.ui.notices import show_notices

    show_notices(app, notices)


# Deal


def deal_setup(app: "App", table: Table, level: str = "") -> None:
    """The lesson on a first visit, and otherwise the choices for a sitting."""
    from game.ui.deal.setup import open_deal

    open_deal(app, table, level)


def deal(app: "App", table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None:
    """Straight to the table, with the choices of the last sitting."""
    from game.ui.deal.setup import deal_at_once

    deal_at_once(app, table, seed, rounds)


def lesson(app: "App", table: Table) -> None:
    from game.ui.deal.lesson import LessonScreen

    app.push(LessonScreen(app, table))


# Play


def play(app: "App", table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None:
    from game.ui.play.screen import PlayScreen

    app.push(PlayScreen(app, table, seed, rounds))


def charts(app: "App", table: Table) -> None:
    from game.ui.play.charts import ChartScreen

    app.push(ChartScreen(app, table))


def odds(app: "App", table: Table) -> None:
    from game.ui.play.odds_page import OddsPage

    app.push(OddsPage(app, table))


# Quiz and exams


def quiz_menu(app: "App", table: Table) -> None:
    from game.ui.quiz.menu import QuizMenu

    app.push(QuizMenu(app, table))


def quiz(app: "App", table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None:
    """Ten payout questions."""
    from game.ui.quiz.starts import payout_quiz

    payout_quiz(app, table, seed, rounds)


def practise(app: "App", table: Table, skills: Sequence[str]) -> None:
    """Drill these skills."""
    from game.ui.quiz.starts import practise

    practise(app, table, skills)


def due_today(app: "App") -> None:
    from game.ui.quiz.starts import due_today

    due_today(app)


def exams(app: "App") -> None:
    from game.ui.exams.exam_list import ExamList

    app.push(ExamList(app))


def make_exam(app: "App", table: Table | None = None) -> None:
    """Set a new exam, on this table if one is given."""
    from game.ui.exams.maker import make_exam

    make_exam(app, table)


# Records


def trainees(app: "App") -> None:
    from game.ui.people.trainees import TraineesDialog

    app.push(TraineesDialog(app))


def progress(app: "App", game: str = "") -> None:
    from game.ui.people.progress import ProgressScreen

    app.push(ProgressScreen(app, game))


def classroom(app: "App") -> None:
    from game.ui.people.classroom import ClassScreen

    app.push(ClassScreen(app))


# The trainer's desk


def desk(app: "App") -> None:
    from game.ui.desk.screen import DeskScreen

    app.push(DeskScreen(app))


def desk_files(app: "App") -> None:
    """Where the files that cannot be read are listed."""
    from game.ui.desk.screen import DeskScreen

    app.push(screen := DeskScreen(app))
    screen.turn_to("Files")


def step_through(app: "App", record: RoundRecord) -> None:
    """Show a round on the felt, step by step."""
    from game.ui.desk.round_viewer import RoundViewer

    app.push(RoundViewer(app, record))


def open_file(app: "App", path: Path) -> None:
    """Import a file that was dropped on the window."""
    from game.ui.desk.importing import open_file

    open_file(app, path)
