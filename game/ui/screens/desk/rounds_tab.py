"""The desk's rounds: saved files and the trainee's recent ones, to step through, practice and hand on."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from game.rules.errors import FeltworkError
from game.rules.money import dollars
from game.rules.round_records import RoundRecord
from game.rules.table import DEALER, Table
from game.tables import values
from game.tables.fields import MOST_TITLE
from game.tables.file_names import yaml_files
from game.tables.library import ROUNDS_FOLDER
from game.tables.own_files import add_file
from game.tables.round_files import round_text
from game.ui.felt.drawing import draw_card
from game.ui.felt.fans import fan
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.keys import key_cap
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import button, nothing_yet, panel, segments
from game.ui.screens.base import Shell
from game.ui.screens.desk.round_lists import Listed, Shelf, file_shelf, recent_shelf
from game.ui.screens.desk.rows import ROW, list_row
from game.ui.screens.dialogs import AskText
from game.ui.screens.saved_files import show_folder

_PAGE = 50
_Mode = Callable[[Shell, Table, int | None, Sequence[RoundRecord]], None]


class RoundsTab:
    def __init__(self, app: Shell) -> None:
        self._app = app
        self._file_scroll, self._round_scroll, self._detail_scroll = Scroll(), Scroll(), Scroll()
        self._path: Path | None = None
        """None for the recent rounds."""
        self._place, self._whole_page = 0, False
        self._shelf: Shelf = ()
        self._page: dict[int, Listed] = {}

    def refresh(self) -> None:
        self._files, self._trainee = yaml_files(self._app.home / ROUNDS_FOLDER), self._app.trainee.label
        self._path = self._path if self._path in self._files else None
        self._shelf = file_shelf(self._app.library, self._path) if self._path else recent_shelf(self._app)
        self._page, offset = {}, self._round_scroll.offset
        self._select(self._place)
        self._round_scroll.offset = offset

    def show(self, path: Path | None) -> None:
        self._path, self._place, self._round_scroll = path, 0, Scroll()
        self.refresh()

    def draw(self, frame: Frame, box: Box) -> None:
        files, rest = box.cut_left(270, 14)
        with self._file_scroll.area(frame, panel(frame, files).inset(-8, -2)) as flow:
            list_row(frame, flow.take(ROW), "Recent rounds", self._trainee, partial(self.show, None), not self._path)
            frame.text("Round files", flow.take(26, 2).inset(6, 0), 16, theme.ACCENT, "semibold")
            for row, path in flow.rows(self._files, 34, 2):
                list_row(frame, row, path.name, "", partial(self.show, path), path == self._path)
            if not self._files:
                advice = (
                    f"None yet. Save a round at any table with {key_cap('f3')}, or drop a round file on this window."
                )
                frame.paragraph(advice, flow.take(80).inset(6, 0), theme.SMALL, theme.DIM)
        if not self._page:
            advice = "Every round that you deal or play is listed here, to step through, save and send."
            place = nothing_yet(frame, panel(frame, rest), f"{self._trainee} has no rounds yet", advice)
            button(frame, place, "Choose a game", self._app.pop, "g", style="primary")
            return
        rounds, detail = rest.cut_left(340, 14)
        self._draw_rounds(frame, panel(frame, rounds).inset(-8, -2))
        self._draw_detail(frame, panel(frame, detail), self._page[self._place])

    def _draw_rounds(self, frame: Frame, box: Box) -> None:
        first, last, count = min(self._page), max(self._page), len(self._shelf)
        if count > _PAGE:
            pager, box = box.cut_bottom(34, 10)
            earlier, middle, later = pager.columns((1, 2.6, 1), 4)
            at_start = "This is the first page." if not first else ""
            at_end = "This is the last page." if last == count - 1 else ""
            turn, where = partial(button, frame, repeats=True), f"{first + 1:,} to {last + 1:,} of {count:,}"
            turn(earlier, "Back", partial(self._select, first - _PAGE), "b", refusal=at_start, name="Previous page")
            button(frame, middle, where, self._ask_for_a_number, "g", style="quiet", name="Go to a round")
            turn(later, "Next", partial(self._select, last + 1), "n", refusal=at_end, name="Next page")
        with self._round_scroll.area(frame, box) as flow:
            for row, (place, listed) in flow.rows(list(self._page.items()), ROW, 2):
                title = f"{place + 1:,}. {listed.title}"
                list_row(frame, row, title, listed.detail, partial(self._select, place), place == self._place)

    def _draw_detail(self, frame: Frame, box: Box, listed: Listed) -> None:
        app, record = self._app, listed.record
        files, box = box.cut_bottom(38, 8)
        save, folder = files.columns(2, 8)
        if record:
            modes, box = box.cut_bottom(38, 8)
            if len(alike := self._alike(record)) > 1:
                row, box = box.cut_bottom(36, 8)
                scopes = {False: "This round", True: f"All {len(alike)} listed for this game"}
                segments(frame, row, "Practice", scopes, self._whole_page, partial(setattr, self, "_whole_page"))
            step, deal, play, quiz = modes.columns((1.7, 1, 1, 1), 8)
            button(frame, step, "Step through", partial(app.routes.step_through, app, record), "t", style="primary")
            button(frame, deal, "Deal", partial(self._practise, app.routes.deal, record), "d")
            button(frame, play, "Play", partial(self._practise, app.routes.play, record), "p")
            button(frame, quiz, "Quiz", partial(self._practise, app.routes.quiz, record), "q")
            button(frame, save, "Save as a file…", partial(self._ask_for_a_title, record), "s")
        unsaved = "" if self._path else "Save this round as a file first."
        show = partial(show_folder, app, self._path or app.home)
        button(frame, folder, "Show the folder", show, "f", refusal=unsaved, tip="To send the file to someone else")
        with self._detail_scroll.area(frame, box.cut_bottom(4)[1]) as flow:
            flow.paragraph(listed.title, theme.HEADING, theme.ACCENT, "semibold", 4)
            flow.paragraph(listed.fault, colour=theme.WRONG)
            if record:
                self._draw_hands(frame, flow, record)

    def _draw_hands(self, frame: Frame, flow: Flow, record: RoundRecord) -> None:
        table, seats = record.table, {seat.number: seat for seat in record.seats}
        unapproved = [each.label for each in table.own_paytables]
        names = dict.fromkeys([table.game.name, table.name, *unapproved])
        names.pop(record.title or table.name, None)  # it is the heading
        flow.paragraph(" · ".join(names), theme.SMALL, theme.DIM)
        for place, cards in record.cards.items():
            words = ""
            if seat := seats.get(place):
                words = ", ".join(f"{table.title(wager)} {dollars(amount)}" for wager, amount in seat.bets.items())
                words += f"\n{', '.join(map(str, seat.plays)).capitalize()}" if seat.plays else ""
            height = frame.paragraph_height(words, flow.w - 210, theme.SMALL)
            hand, beside = flow.take(max(58, height + 22)).cut_left(200, 10)
            points, size = fan(len(cards), hand.cut_top(58)[0].centre, hand.w, 58, 0.62)
            for card, point in zip(cards, points, strict=True):
                draw_card(frame, card, point, size, self._app.settings.four_colours)
            name, under = beside.cut_top(20, 2)
            frame.text("Dealer" if place == DEALER else f"Seat {place}", name, face="semibold")
            frame.paragraph(words, under, theme.SMALL, theme.DIM)

    def _select(self, place: int) -> None:
        self._place, self._detail_scroll = max(0, min(place, len(self._shelf) - 1)), Scroll()
        if self._place not in self._page:
            first = self._place - self._place % _PAGE
            self._page = {number: read() for number, read in enumerate(self._shelf[first : first + _PAGE], first)}
            self._round_scroll.start_at((self._place - first - 3) * (ROW + 2), len(self._page) * (ROW + 2) - 8)

    def _alike(self, record: RoundRecord) -> list[RoundRecord]:
        return [
            each.record for each in self._page.values() if each.record and each.record.table.game is record.table.game
        ]

    def _practise(self, mode: _Mode, record: RoundRecord) -> None:
        rounds = self._alike(record) if self._whole_page else [record]
        mode(self._app, rounds[0].table, None, rounds)

    def _ask_for_a_number(self) -> None:
        def go_to(text: str) -> None:
            try:
                self._select(values.between(1, len(self._shelf))(text) - 1)
            except ValueError as error:
                raise FeltworkError(str(error)) from None

        self._app.push(AskText(self._app, "Go to a round", f"Its number, from 1 to {len(self._shelf):,}.", go_to))

    def _ask_for_a_title(self, record: RoundRecord) -> None:
        def save(title: str) -> None:
            if not title:
                raise FeltworkError("Give the round a title.")
            path = add_file(self._app.library, ROUNDS_FOLDER, title, round_text(replace(record, title=title)))
            self.show(path)
            self._app.notify(f"Saved as {path.name}.")

        prompt = "A title that says what it teaches. The file holds the table too, so it opens on any computer."
        self._app.push(AskText(self._app, "Save this round", prompt, save, record.title, MOST_TITLE))
