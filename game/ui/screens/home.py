"""The home screen: every game and every mode, and the way to everything else."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import TYPE_CHECKING

import pygame

from game.rules.words import counted
from game.tables.file_names import CLASSES
from game.training.overview import GameOverview, KeptOverview
from game.training.skills import Topic
from game.ui.art import svg
from game.ui.art.baize import lit_cloth
from game.ui.art.cards import SHADOW_DROP, card_face, card_shadow
from game.ui.art.fittings import app_icon
from game.ui.felt.fans import fan
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import Action, Style, button, button_width, chooser
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Choice, Message, Picker
from game.ui.screens.people.base import RecordsScreen
from game.ui.screens.people.path_buttons import draw_next_step

if TYPE_CHECKING:
    from game.rules.table import Table
    from game.tables.library import TableEntry
    from game.ui.screens.packs.class_strip import ClassStrip

_NOT_SAVING = (
    "You can keep training, but if you close Feltwork before it says that saving works again, your latest work is "
    "lost. The records belong in\n{}\n\nMake sure that the disk has room, that the folder can be reached and written "
    "to, and that this is the newest Feltwork on the computer."
)


class HomeScreen(RecordsScreen):
    other_keys = (("← → ↑ ↓", "Move between the buttons"),)

    def __init__(self, app: Shell) -> None:
        kept = KeptOverview(app.home, app.settings.tables)
        self._kept = kept.read()
        super().__init__(app)
        if self._kept is None and not (self._unread_files or _may_have_a_class(app)):  # those need the library
            kept.write(self._games)

    @property
    def _games(self) -> list[GameOverview]:
        """What was kept from the last start serves until something else needs the tables."""
        if self._kept and not self.app.has_library:
            return self._kept
        from game.training.overview_making import overview_of

        return overview_of(self.app.library, self.app.settings.tables)

    def read(self) -> None:
        app, progress, games = self.app, self.app.records.progress, self._games
        self._paths = {game.id: progress.path(app.trainee.id, game.id, game.payouts) for game in games}
        due = progress.due(app.trainee.id)
        self._due = sum(self._count_drills(game, due.get(game.id, [])) for game in games)
        self._class = _class_strip(app)
        self._unread_files = len({problem.file for problem in app.library.problems}) if app.has_library else 0

    def _count_drills(self, game: GameOverview, skills: Sequence[str]) -> int:
        """How many of them a drill can ask. Other tables are looked at only if need be, which keeps start-up quick."""
        wanted = {skill for skill in skills if not skill.startswith(Topic.PROCEDURE)}
        if left := wanted.difference(game.skills):
            from game.training.catalogue import drilled_skills

            left -= {skill.id for entry in self.app.library.tables_of(game.id) for skill in drilled_skills(entry.table)}
        return len(wanted - left)

    def back(self) -> None:
        """There is nothing behind the home screen."""

    def draw(self, frame: Frame) -> None:
        header, body = frame.area.inset(28, 18).centred(1500, 820).cut_top(56, 16)
        footer, games = body.cut_bottom(58, 16)
        if self._class:
            strip, games = games.moved(0, -6)._replace(h=games.h + 6).cut_top(54, 10)
            self._class.draw(frame, strip)
        shown = self._games
        for box, game in zip(games.columns(len(shown), 16), shown, strict=True):
            self._draw_game(frame, box, game)
        self._draw_footer(frame, footer)
        self._draw_header(frame, header)

    def _draw_header(self, frame: Frame, box: Box) -> None:
        app = self.app
        icon, box = box.cut_left(box.h, 12)
        frame.picture(app_icon(frame.px(icon.h)), icon.centre)
        links, words = box.cut_right(470, 12)
        name, motto = words.rows((1.7, 1))
        self._draw_warnings(frame, name.cut_left(frame.text("Feltwork", name, 30, theme.ACCENT, "serif"), 16)[1])
        frame.text("Learn to deal, pay and play four table games. All money here is play money.", motto, 14, theme.DIM)
        who, settings, keys = links.centred(links.w, 38).columns((2.3, 1.3, 1), 8)
        shown = app.trainee.label + (" (add your name)" if app.trainee.is_nameless else "")
        chooser(frame, who, "Change trainee", shown, partial(app.routes.trainees, app), "w")
        button(frame, settings, "Settings", partial(app.routes.settings, app), "f10")
        button(frame, keys, "Keys", app.show_keys, "?")

    def _draw_warnings(self, frame: Frame, box: Box) -> None:
        app, warnings = self.app, dict[str, Action]()
        if not app.records.is_saving:
            title = "Records are not being saved"
            warnings[title] = lambda: app.push(Message(app, title, _NOT_SAVING.format(app.home)))
        if self._unread_files:
            warnings[f"{counted(self._unread_files, 'file')} cannot be read"] = partial(app.routes.desk, app, "Files")
        for words, action in warnings.items():
            cell, box = box.centred(box.w, 28).cut_left(min(box.w, button_width(frame, f"{words} ›", size=14)), 8)
            hovered = frame.add(Control(words, cell, action))
            frame.plate(cell, theme.WRONG_GROUND, 8, theme.WRONG if hovered else None)
            frame.text(f"{words} ›", cell.inset(6, 0), 14, theme.WRONG, "semibold", "centre")

    def _draw_game(self, frame: Frame, box: Box, game: GameOverview) -> None:
        app = self.app
        frame.plate(box, theme.PANEL, 14)
        picture, room = box.cut_top(box.h - 366, 10)
        frame.picture(_felt(frame.pixels(picture)[2:], game.felt, frame.px(14)), picture[:2], (0, 0))
        title, hand = picture.inset(12, 10).cut_bottom(32, 4)
        frame.text(game.title.upper(), title, 21, game.lettering, "serif", "centre")
        points, height = fan(len(game.cards), hand.centre, hand.w - 20, min(120.0, hand.h - 14), 0.72)
        for card, point in zip(game.cards, points, strict=True):
            frame.picture(card_shadow(frame.px(height)), (point[0], point[1] + height * SHADOW_DROP))
            frame.picture(card_face(card, frame.px(height), app.settings.four_colours), point)
        summary, room = room.inset(14, 0).cut_top(62, 6)
        frame.paragraph(game.summary, summary, 14.5, theme.DIM)
        modes = (
            ("Deal", "Run the table and pay it", app.routes.deal_setup),
            ("Play", "Take a seat, with a coach", app.routes.play),
            ("Quiz", "Drill the payouts", app.routes.quiz_menu),
        )
        for label, does, route in modes:
            row, room = room.cut_top(50, 6)
            _mode_button(frame, row, f"{label} {game.name}", label, does, partial(self._open, route, game))
        row, room = room.cut_top(54, 4)
        self._draw_table_row(frame, row.cut_bottom(34)[0], game)
        frame.text("Table", row.cut_top(20)[0], theme.SMALL, theme.DIM)
        draw_next_step(frame, room.cut_bottom(14)[1].cut_bottom(44)[0], app, game, self._paths[game.id])

    def _draw_table_row(self, frame: Frame, box: Box, game: GameOverview) -> None:
        rules, choice = box.cut_right(52, 4)
        chooser(frame, choice, f"Table for {game.name}", game.table_name, partial(self._pick_table, game))
        button(frame, rules, "Rules", partial(self._open, self.app.routes.rules, game), name=f"Rules of {game.name}")

    def _draw_footer(self, frame: Frame, box: Box) -> None:
        routes = self.app.routes
        links: tuple[tuple[str, Callable[[Shell], None], str], ...] = (
            ("Today's review", routes.due_today, "t"),
            ("My progress", routes.progress, "p"),
            ("Exams", routes.exams, "e"),
            ("Open a file", routes.ask_for_file, "o"),
            ("Trainer's desk", routes.desk, "d"),
        )
        for cell, (name, route, key) in zip(box.columns((1.5, 1, 1, 1, 1), 16), links, strict=True):
            due = f": {counted(self._due, 'skill') if self._due else 'nothing'} due" if key == "t" else ""
            style: Style = "primary" if due and self._due else "plain"
            button(frame, cell, name + due, partial(route, self.app), key, style=style, name=name)

    def _open(self, route: Callable[[Shell, Table], object], game: GameOverview) -> None:
        route(self.app, self.app.table(game.id))

    def _pick_table(self, game: GameOverview) -> None:
        app = self.app
        app.library.reload()
        choices = [Choice(each.key, each.table.name, _about(each)) for each in app.library.tables_of(game.id)]
        choose = partial(app.settings.tables.__setitem__, game.id)
        own = "Make your own…", partial(app.routes.desk, app), ""
        odds = "Odds of the checked table", lambda: app.routes.odds(app, app.table(game.id)), "o"
        app.push(Picker(app, f"Table for {game.name}", choices, app.table_entry(game.id).key, choose, own, odds))


def _may_have_a_class(app: Shell) -> bool:
    return (app.home / CLASSES).is_dir()


def _class_strip(app: Shell) -> ClassStrip | None:
    """Its code is loaded only where there is a class, which keeps start-up quick."""
    if not _may_have_a_class(app):
        return None
    from game.ui.screens.packs.class_strip import class_strip

    return class_strip(app)


def _about(entry: TableEntry) -> str:
    return (f"From {entry.class_name} · " if entry.class_name else "") + _offerings(entry.table)


def _offerings(table: Table) -> str:
    """A table's wagers in one line."""
    marks = {wager: "" if paytable.approved else " (not approved)" for wager, paytable in table.paytables.items()}
    return ", ".join(table.title(wager) + mark for wager, mark in marks.items()) or "No side wagers"


def _mode_button(frame: Frame, box: Box, name: str, label: str, does: str, action: Action) -> None:
    hovered = frame.add(Control(name, box, action))
    frame.plate(box, theme.BUTTON_HOVER if hovered else theme.BUTTON)
    word, rest = box.inset(14, 0).cut_left(54, 4)
    frame.text(label, word, theme.HEADING, theme.ACCENT, "bold")
    frame.text("›", rest, 22, theme.DIM, align="right")
    frame.text(does, rest.cut_right(12)[1], 14.5)


@lru_cache(maxsize=8)
def _felt(size: tuple[int, int], colour: tuple[int, int, int], radius: int) -> pygame.Surface:
    """Cloth with its two top corners rounded."""
    shape = svg.clear(*size)
    shape.fill("white")
    top = svg.render(size[0], radius, svg.box(0, 0, size[0], size[1] + radius, radius, "#ffffff"))
    shape.blit(top, special_flags=pygame.BLEND_RGBA_MIN)
    shape.blit(lit_cloth(size, colour), special_flags=pygame.BLEND_RGB_MULT)
    return shape
