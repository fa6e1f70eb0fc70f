"""The `Routes` that screens are given. Each imports its screen when first taken, which keeps start-up quick."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from game.ui.screens.base import Screen, Shell

if TYPE_CHECKING:
    from game.records.exams import ExamResult
    from game.rules.job_parts import JobPart
    from game.rules.round_records import RoundRecord
    from game.rules.table import Table
    from game.training.playing.sitting import PlaySitting


def home(app: Shell) -> Screen:
    from game.ui.screens.home import HomeScreen

    return HomeScreen(app)


def settings(app: Shell) -> None:
    from game.ui.screens.settings_screen import SettingsDialog

    if not any(isinstance(screen, SettingsDialog) for screen in app.screens):
        app.push(SettingsDialog(app))


def rules(app: Shell, table: Table) -> None:
    from game.ui.screens.rules_page import RulesPage

    app.push(RulesPage(app, table))


def show_notices(app: Shell, notices: Sequence[str]) -> None:
    from game.ui.screens.notices import show_notices

    show_notices(app, notices)


# Deal


def deal_setup(app: Shell, table: Table, level: str = "") -> None:
    """The lesson on a first visit, and otherwise the choices for a sitting."""
    from game.ui.screens.deal.setup import open_deal

    open_deal(app, table, level)


def deal(app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None:
    """Straight to the table, with the choices of the last sitting."""
    from game.ui.screens.deal.setup import deal_at_once

    deal_at_once(app, table, seed, rounds)


def lesson(app: Shell, table: Table, part: JobPart | None = None) -> None:
    from game.ui.screens.deal.lesson import LessonScreen

    app.push(LessonScreen(app, table, part))


# Play


def play(
    app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = (), practice: str = ""
) -> None:
    from game.ui.screens.play.screen import PlayScreen

    app.push(PlayScreen(app, table, seed, rounds, practice))


def charts(app: Shell, table: Table) -> None:
    from game.ui.screens.play.charts import ChartScreen

    app.push(ChartScreen(app, table))


def learn(app: Shell, table: Table, sitting: PlaySitting | None = None) -> None:
    """The player's path and the short rules. Hands to practice on are dealt in `sitting`, if there is one."""
    from game.ui.screens.people.learning import LearningScreen

    app.push(LearningScreen(app, table, sitting))


def odds(app: Shell, table: Table) -> None:
    from game.ui.screens.play.odds_page import OddsPage

    app.push(OddsPage(app, table))


# Quiz and exams


def quiz_menu(app: Shell, table: Table) -> None:
    from game.ui.screens.quiz.menu import QuizMenu

    app.push(QuizMenu(app, table))


def quiz(app: Shell, table: Table, seed: int | None = None, rounds: Sequence[RoundRecord] = ()) -> None:
    """Ten payout questions."""
    from game.ui.screens.quiz.starts import payout_quiz

    payout_quiz(app, table, seed, rounds)


def practise(app: Shell, table: Table, skills: Sequence[str]) -> None:
    """Drill these skills."""
    from game.ui.screens.quiz.starts import practise

    practise(app, table, skills)


def due_today(app: Shell) -> None:
    from game.ui.screens.quiz.starts import due_today

    due_today(app)


def exams(app: Shell, chosen: Path | None = None) -> None:
    from game.ui.screens.exams.exam_list import ExamList

    app.push(ExamList(app, chosen))


def exam_result(app: Shell, result: ExamResult) -> None:
    from game.ui.screens.exams.result import ResultScreen

    app.push(ResultScreen(app, result))


def make_exam(app: Shell, table: Table) -> None:
    """Make a new exam on this table. Once it is saved, the list of exams opens at it."""
    from game.ui.screens.exams.exam_list import ExamList
    from game.ui.screens.exams.maker import ExamMaker, first_draft

    draft = first_draft(table)
    with_pin(app, lambda: app.push(ExamMaker(app, draft, None, lambda path: app.push(ExamList(app, path)))))


# Records


def trainees(app: Shell) -> None:
    from game.ui.screens.people.trainees import TraineesDialog

    app.push(TraineesDialog(app))


def send_results(app: Shell) -> None:
    """Make the file that a trainee sends to their trainer, and say where it is."""
    from game.ui.screens.people.record_files import send_results

    send_results(app)


def progress(app: Shell, game: str = "") -> None:
    from game.ui.screens.people.progress import ProgressScreen

    app.push(ProgressScreen(app, game))


def classroom(app: Shell) -> None:
    from game.ui.screens.people.classroom import ClassScreen

    app.push(ClassScreen(app))


def paste_names(app: Shell) -> None:
    """Add a pasted list of names to a class."""
    from game.ui.screens.packs.maker import paste_names

    paste_names(app)


def make_pack(app: Shell) -> None:
    from game.ui.screens.packs.maker import PackMaker

    app.push(PackMaker(app))


# The trainer's desk


def with_pin(app: Shell, then: Callable[[], object]) -> None:
    """Do something that is the trainer's alone: at once if no PIN is set or it was just given, else after asking."""
    from game.ui.screens.desk.pin_dialogs import with_pin

    with_pin(app, then)


def cover(app: Shell, screens: Sequence[Screen]) -> None:
    """Hide the trainer's screens behind a request for the PIN."""
    from game.ui.screens.desk.pin_dialogs import cover

    cover(app, screens)


def desk(app: Shell, tab: str = "Tables") -> None:
    from game.ui.screens.desk.screen import DeskScreen

    with_pin(app, lambda: app.push(DeskScreen(app, tab)))


def step_through(app: Shell, record: RoundRecord, duty: int | None = None) -> None:
    """Show a round on the felt, step by step, from its start or from one duty of its script."""
    from game.ui.screens.desk.round_viewer import RoundViewer

    app.push(RoundViewer(app, record, duty))


def ask_for_file(app: Shell) -> None:
    """Choose a file of any of Feltwork's kinds, and open it."""
    from game.ui.screens.desk.importing import ask_for_file

    ask_for_file(app)


def open_file(app: Shell, path: Path) -> None:
    """Import a file that was dropped on the window."""
    from game.ui.screens.desk.importing import open_file

    open_file(app, path)
