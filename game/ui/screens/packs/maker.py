"""Choosing what goes in a class pack, and making it."""

from dataclasses import replace
from functools import partial

from game.records.class_lists import members, newcomers
from game.records.trainees import Trainee
from game.rules.games import GAMES
from game.rules.table import Table
from game.rules.words import counted
from game.tables.classes import are_namesakes, make_pack, with_tables_of
from game.tables.exam_files import Exam, ExamEntry, exams_on_hand
from game.tables.left_behind import update_of
from game.tables.library import TableEntry
from game.tables.pack_files import Person
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import button, panel, tick_box
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import Message
from game.ui.screens.packs.class_bar import ClassBar
from game.ui.screens.packs.names import NamesScreen
from game.ui.screens.people.trainees import ask_to_rename
from game.ui.screens.saved_files import show_saved
from game.ui.screens.updates import offer_updates

_ROW, _INDENT = 30, 33
_SEND = "Send this one file to everyone in the class. Each person drops it on Feltwork's window and picks their name."
_SEND_AGAIN = "Send it to everyone in the class. It updates what they have, and their results are kept."


def paste_names(app: Shell) -> None:
    """Making the pack is offered next."""

    def added(class_id: str) -> None:
        words = "Next, make the class pack: one file with this list, your tables and your exams."
        make = "Make the class pack", lambda: app.push(PackMaker(app, class_id)), "return"
        app.push(Message(app, "The names are added", words, make, dismiss="Later"))

    app.push(NamesScreen(app, added))


class PackMaker(Screen):
    takes_files, needs_pin = False, True

    def __init__(self, app: Shell, class_id: str = "") -> None:
        super().__init__(app)
        self._scrolls = Scroll(), Scroll(), Scroll()
        self._bar = ClassBar(app, class_id, self._begin)
        self._begin()

    def uncovered(self) -> None:
        app = self.app
        app.library.reload()
        self._trainees = [each for each in app.records.trainees.all() if not each.is_nameless]
        self._members = members(app.records.trainees, self._bar.taught)
        self._tables = sorted(app.library.tables, key=lambda entry: entry.shipped)
        self._exams: list[ExamEntry] = []
        for entry in exams_on_hand(app.library)[0]:
            if all(entry.exam.id != each.exam.id for each in self._exams):
                self._exams.append(entry)
        self._updates = {each.exam.id: update_of(each.exam, app.library) for each in self._exams if each.is_own}

    def _begin(self) -> None:
        """As its last pack was, with the tables, exams and trainees that were added since."""
        self.uncovered()
        app, taught = self.app, self._bar.taught
        in_use = [entry.key for game in GAMES if (entry := app.table_entry(game)).key != game]
        examined = [each.exam.table for each in self._exams if each.is_own]
        offered = [each for each in self._tables if each.is_own or (each.key in in_use and not taught.heading.version)]
        offered.sort(key=lambda each: (each.table not in examined, each.key not in in_use))
        tables = [each.key for each in offered]
        exams = [each.exam.id for each in self._exams if each.is_own]
        self._table_keys = list(dict.fromkeys([*taught.tables, *(key for key in tables if key not in taught.left_out)]))
        self._exam_ids = list(dict.fromkeys([*taught.exams, *(id for id in exams if id not in taught.left_out)]))
        self._newcomers = set(newcomers(app.records.trainees, taught, self._bar.classes)) - {app.trainee.id}
        self._rows = [*self._members, *self._newcomers]

    # What is chosen

    @property
    def _chosen_people(self) -> list[Person]:
        chosen = (each for each in self._trainees if each.id in self._rows)
        return [self._members.get(each.id) or Person(each.id, each.name) for each in chosen]

    @property
    def _chosen_exams(self) -> list[Exam]:
        return [each.exam for id in self._exam_ids for each in self._exams if each.exam.id == id]

    @property
    def _chosen_entries(self) -> list[TableEntry]:
        return [each for key in self._table_keys for each in self._tables if each.key == key]

    @property
    def _packed_tables(self) -> list[Table]:
        return with_tables_of(self._chosen_exams, [each.table for each in self._chosen_entries])

    # Drawing

    def draw(self, frame: Frame) -> None:
        bar, body = self.page(frame, "Make the class pack", "One file to send to the whole class").cut_top(38, 14)
        self._bar.draw(frame, bar)
        footer, body = body.cut_bottom(42, 14)
        people, tables, exams = self._chosen_people, self._packed_tables, self._chosen_exams
        titles = counted(len(people), "name"), counted(len(tables), "table"), counted(len(exams), "exam")
        rooms = [panel(frame, cell, title) for cell, title in zip(body.columns(3, 14), titles, strict=True)]
        paste, rooms[0] = rooms[0].cut_bottom(38, 10)
        button(frame, paste, "Paste a list of names", self._paste_names, "n")
        lists = self._draw_names, self._draw_tables, self._draw_exams
        for room, scroll, draw in zip(rooms, self._scrolls, lists, strict=True):
            with scroll.area(frame, room) as flow:
                draw(flow)
        self._draw_footer(frame, footer, "" if people else "Add the class's names first.")

    def _draw_footer(self, frame: Frame, box: Box, refusal: str) -> None:
        heading = self._bar.taught.heading
        pair, words = box.cut_right(420, 14)
        cancel, make = pair.columns((1, 1.5), 10)
        last = f"The last pack was {heading.edition}." if heading.version else "This class has no pack yet."
        frame.text(last, words, colour=theme.DIM)
        button(frame, cancel, "Cancel", self.back, "escape")
        button(frame, make, "Make the pack", self._make, "ctrl+s", style="primary", refusal=refusal)

    def _draw_names(self, flow: Flow) -> None:
        listed = {*self._members, *self._newcomers}
        others = [each for each in self._trainees if each.id not in listed]
        flow.paragraph("" if listed else "This class has no list yet.", colour=theme.DIM)
        for row, trainee in flow.rows([each for each in self._trainees if each.id in listed], _ROW, 2):
            self._draw_name(flow.frame, row, trainee)
        flow.take(0)
        flow.paragraph("Others in your records" if others else "", theme.SMALL, theme.DIM, "semibold", 4)
        for row, trainee in flow.rows(others, _ROW, 2):
            self._draw_name(flow.frame, row, trainee)

    def _draw_name(self, frame: Frame, row: Box, trainee: Trainee) -> None:
        rename, name = row.cut_right(76, 4)
        tick_box(frame, name, trainee.label, trainee.id in self._rows, partial(_tick, self._rows, trainee.id))
        ask = partial(ask_to_rename, self.app, trainee)
        button(frame, rename, "Rename", ask, style="quiet", name=f"Rename {trainee.label}", size=theme.SMALL)

    def _draw_tables(self, flow: Flow) -> None:
        flow.paragraph("Each goes with its paytables and felt.", theme.SMALL, theme.DIM)
        packed = self._packed_tables
        for entry in self._tables:
            table, is_chosen = entry.table, entry.key in self._table_keys
            needed = next((exam for exam in self._chosen_exams if exam.table == table), None)
            refusal = f"It goes with the exam {needed.title}." if needed else ""
            is_packed = is_chosen or table in packed
            tick = partial(_tick, self._table_keys, entry.key)
            tick_box(flow.frame, flow.take(_ROW, 0), table.name, is_packed, tick, refusal if is_packed else "")
            is_first = table == next((each for each in packed if each.game is table.game), None)
            rest = _note(flow, table.game.name + " · trainees start here" * is_first)
            if is_packed and not is_first:
                put_first, name = partial(self._put_first, entry.key), f"Start at {table.name}"
                button(flow.frame, rest.cut_right(110)[0], "Start here", put_first, name=name, size=theme.SMALL)
        for table in packed:
            if not any(are_namesakes(table, entry.table) for entry in self._tables):
                tick_box(flow.frame, flow.take(_ROW, 0), table.name, True, bool, "It goes with its exam.")
                _note(flow, f"{table.game.name} · from an exam")

    def _draw_exams(self, flow: Flow) -> None:
        flow.paragraph("Leave an exam out until the class is ready to take it.", theme.SMALL, theme.DIM)
        for entry in self._exams:
            exam, is_chosen = entry.exam, entry.exam.id in self._exam_ids
            tick_box(flow.frame, flow.take(_ROW, 0), exam.title, is_chosen, partial(_tick, self._exam_ids, exam.id))
            if update := self._updates.get(exam.id):
                rest = _note(flow, f"{theme.CROSS} On an older version of its table", theme.WRONG)
                offer, name = partial(offer_updates, self.app, [update], self.uncovered), f"Update {exam.title}"
                button(flow.frame, rest.cut_right(90)[0], "Update…", offer, name=name, size=theme.SMALL)
            else:
                _note(flow, "Comes with Feltwork" if entry.shipped else exam.table.name)

    # Doing

    def _put_first(self, key: str) -> None:
        self._table_keys[:] = [key, *(each for each in self._table_keys if each != key)]

    def _paste_names(self) -> None:
        was, before = self._bar.taught, self._members

        def added(class_id: str) -> None:
            self._bar = ClassBar(self.app, class_id, self._begin)
            if was.id == class_id or not was.trainees:
                self.uncovered()
                self._rows += [row for row in self._members if row not in before]
            else:
                self._begin()

        self.app.push(NamesScreen(self.app, added, self._bar.taught.id))

    def _make(self) -> None:
        app, people, entries, exams = self.app, self._chosen_people, self._chosen_entries, self._chosen_exams
        own = [each.key for each in self._tables if each.is_own] + [each.exam.id for each in self._exams if each.is_own]
        own += [each.id for each in self._trainees if each.id not in self._rows]
        keys, ids = tuple(each.key for each in entries), tuple(exam.id for exam in exams)
        was = replace(
            self._bar.taught,
            trainees=tuple(person.id for person in people),
            tables=keys,
            exams=ids,
            left_out=tuple(each for each in own if each not in (*keys, *ids)),
        )
        taught, path = make_pack(app.library, was, people, [each.table for each in entries], exams)
        if taught.heading == was.heading:
            advice = f"Nothing has changed since version {taught.heading.version}. {_SEND}"
        else:
            advice = f"This is version {taught.heading.version}. {_SEND_AGAIN}" if was.heading.version else _SEND
        app.remove(self)
        show_saved(app, "The class pack is ready", path, advice, opens=False)


def _tick(chosen: list[str], key: str, is_ticked: bool) -> None:
    chosen[:] = [each for each in chosen if each != key] + [key] * is_ticked


def _note(flow: Flow, words: str, colour: theme.Colour = theme.DIM) -> Box:
    row = flow.take(22, 6).cut_left(_INDENT)[1]
    flow.frame.text(words, row, theme.SMALL, colour)
    return row
