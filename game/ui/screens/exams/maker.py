"""Making or changing an exam without opening its file."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from pathlib import Path

from game.rules.table import SEATS, Table
from game.rules.words import counted
from game.tables.documents import parse_documents
from game.tables.exam_files import (
    MOST_QUESTIONS,
    MOST_ROUNDS,
    MOST_SECTIONS,
    Drill,
    Exam,
    Hiding,
    Section,
    exam_data,
    exam_text,
    new_id,
    read_exam,
)
from game.tables.faults import FileError
from game.tables.fields import MOST_TITLE, tidy_title
from game.tables.library import EXAMS_FOLDER
from game.tables.text_files import new_path, write_text
from game.tables.yaml_writing import to_yaml
from game.training.seeds import seed_or_new
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import button, chooser, labelled, panel, tick_box
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import Choice, Message, Picker

_LABEL = 104
_LABELS = {"time_limit": "Time limit", "pass_mark": "Pass mark", "seed": "Seed"}


def first_draft(table: Table) -> Exam:
    sections = (Section(Drill.PAY, 10), Section(Drill.SEAT, 2), Section(Drill.LIMITS, 3), Section(None, 1))
    return Exam(tidy_title(f"{table.name} exam"), table, seed_or_new(), sections, 15, Fraction(85, 100), id=new_id())


class ExamMaker(Screen):
    """What is typed is judged by the reader of exam files, so nothing can be saved that could not be read."""

    takes_files = False

    def __init__(self, app: Shell, exam: Exam, path: Path | None, saved: Callable[[Path], object]) -> None:
        super().__init__(app)
        self._opened_with, self._path, self._saved = exam, path, saved
        self._table, self._sections = exam.table, list(exam.sections)
        self._chips_only, self._hiding = exam.chips_only, exam.hiding
        self._title = TextField(exam.title, MOST_TITLE, self._judge)
        self._minutes = TextField(str(exam.minutes or ""), 12, self._judge)
        self._pass_mark = TextField(exam.pass_mark_text.rstrip("%"), 7, self._judge)
        self._seed = TextField(str(exam.seed), 12, self._judge)
        self._scroll = Scroll()
        self._exam: Exam | None = exam
        self._faults: list[str] = []

    @property
    def leaving_costs(self) -> str:
        return "" if self._exam == self._opened_with else "The changes to this exam have not been saved."

    def back(self) -> None:
        if self.leaving_costs:
            discard = "Discard", partial(self.app.remove, self), "d"
            self.app.push(Message(self.app, "Leave without saving?", self.leaving_costs, discard, dismiss="Stay"))
        else:
            self.app.remove(self)

    def draw(self, frame: Frame) -> None:
        buttons, body = self.page(frame, "Edit an exam" if self._path else "Make an exam").cut_bottom(42, 14)
        terms, sections = body.columns((1, 1.45), 14)
        self._draw_terms(frame, Flow(frame, panel(frame, terms, "The exam")))
        self._draw_sections(frame, panel(frame, sections, "Its sections, in order"))
        pair, summary = buttons.cut_right(400, 14)
        cancel, save = pair.columns(2, 10)
        frame.text(self._exam.terms if self._exam else "", summary, 16, theme.DIM)
        button(frame, cancel, "Cancel", self.back, "escape")
        button(frame, save, "Save", self._save, "ctrl+s", style="primary", refusal="".join(self._faults[:1]))

    def _draw_terms(self, frame: Frame, flow: Flow) -> None:
        self._title.draw(frame, labelled(frame, flow.take(38, 10), "Title", _LABEL), "Title")
        chooser(frame, labelled(frame, flow.take(38, 10), "Table", _LABEL), "Table", self._table.name, self._pick_table)
        for name, field, unit in (
            ("Time limit", self._minutes, "minutes; empty for none"),
            ("Pass mark", self._pass_mark, "% of the questions"),
        ):
            box, words = labelled(frame, flow.take(38, 10), name, _LABEL).cut_left(100, 10)
            field.draw(frame, box, name, faulty=any(fault.startswith(name) for fault in self._faults))
            frame.text(unit, words, colour=theme.DIM)
        box, rest = labelled(frame, flow.take(38, 10), "Seed", _LABEL).cut_left(100, 10)
        self._seed.draw(frame, box, "Seed", faulty=any(fault.startswith("Seed") for fault in self._faults))
        button(frame, rest.cut_left(170)[0], "Other questions", self._reseed)
        flow.paragraph(
            "The seed picks the cards: everyone who sits this exam gets the same ones. "
            "The table is saved inside the exam, so its file can be handed on.",
            14,
            theme.DIM,
        )
        self._draw_conditions(frame, flow)
        for fault in self._faults[:3]:
            flow.paragraph(f"{theme.CROSS} {fault}", 14, theme.WRONG)

    def _draw_conditions(self, frame: Frame, flow: Flow) -> None:
        def hide(checked: Hiding, unchecked: Hiding, is_checked: bool) -> None:
            self._set_conditions(self._chips_only, checked if is_checked else unchecked)

        hides, everywhere = self._hiding is not Hiding.NOWHERE, self._hiding is Hiding.EVERYWHERE
        pay = partial(self._set_conditions, hiding=self._hiding)
        tick_box(frame, flow.take(30, 0), "Chips only: payouts cannot be typed", self._chips_only, pay)
        label = "Hide amounts in dealt rounds and some questions"
        tick_box(frame, flow.take(30, 0), label, hides, partial(hide, Hiding.SOME, Hiding.NOWHERE))
        label = "Hide amounts in every question too"
        tick_box(frame, flow.take(30, 4), label, everywhere, partial(hide, Hiding.EVERYWHERE, Hiding.SOME))

    def _set_conditions(self, chips_only: bool, hiding: Hiding) -> None:
        self._chips_only, self._hiding = chips_only, hiding
        self._judge()

    def _draw_sections(self, frame: Frame, box: Box) -> None:
        add, box = box.cut_bottom(38, 10)
        with self._scroll.area(frame, box) as flow:
            for place, section in enumerate(self._sections):
                self._draw_section(frame, flow, place, section)
        full = f"An exam has at most {MOST_SECTIONS} sections." if len(self._sections) >= MOST_SECTIONS else ""
        button(
            frame,
            add.cut_left(220)[0],
            "Add a section",
            partial(self._pick_drill, len(self._sections)),
            "a",
            refusal=full,
        )

    def _draw_section(self, frame: Frame, flow: Flow, place: int, section: Section) -> None:
        name = f"Section {place + 1}"
        what, count, up, remove = flow.take(38, 6).columns((5.4, 4.6, 1.3, 2), 8)
        chooser(frame, what, name, section.title, partial(self._pick_drill, place))
        unit, most = ("question", MOST_QUESTIONS) if section.drill else ("round", MOST_ROUNDS)
        _stepper(frame, count, name, unit, section.count, most, lambda n: self._set(place, replace(section, count=n)))
        is_first = "It is first already." if place == 0 else ""
        button(frame, up, "Up", partial(self._move_up, place), name=f"{name}: move up", refusal=is_first)
        is_last = "An exam needs at least one section." if len(self._sections) == 1 else ""
        button(frame, remove, "Remove", partial(self._set, place), name=f"{name}: remove", refusal=is_last)
        if section.drill is None:
            box = flow.take(38, 6)._replace(x=count.x, w=count.w)
            _stepper(
                frame,
                box,
                name,
                "player",
                section.players,
                SEATS,
                lambda n: self._set(place, replace(section, players=n)),
            )

    def _pick_table(self) -> None:
        def choose(table: Table) -> None:
            self._table = table
            self._judge()

        tables = dict.fromkeys((*(entry.table for entry in self.app.library.tables), self._opened_with.table))
        choices = [Choice(table, table.name, table.game.name) for table in tables]
        self.app.push(Picker(self.app, "The exam's table", choices, self._table, choose))

    def _pick_drill(self, place: int) -> None:
        now = self._sections[place] if place < len(self._sections) else None
        count = now.count if now and now.drill else 5
        choices = [Choice(Section(drill, count), drill.label, refusal=drill.refusal(self._table)) for drill in Drill]
        rounds = now if now and not now.drill else Section(None, 1)
        choices.insert(0, Choice(rounds, rounds.title, "Each is one question, right only if it has no error"))
        choices.sort(key=lambda choice: bool(choice.refusal))
        self.app.push(Picker(self.app, "What the section asks", choices, now, partial(self._set, place)))

    def _set(self, place: int, *sections: Section) -> None:
        self._sections[place : place + 1] = sections
        self._judge()

    def _move_up(self, place: int) -> None:
        self._sections.insert(place - 1, self._sections.pop(place))
        self._judge()

    def _reseed(self) -> None:
        self._seed = TextField(str(seed_or_new()), self._seed.most, self._judge)
        self._judge()

    def _judge(self, _typed: str = "") -> None:
        draft = replace(self._opened_with, title=self._title.text, table=self._table, sections=tuple(self._sections))
        draft = replace(draft, chips_only=self._chips_only, hiding=self._hiding)
        typed = {
            "time_limit": self._minutes.text.strip() or "none",
            "pass_mark": f"{self._pass_mark.text.strip().rstrip('%')}%",
            "seed": self._seed.text.strip(),
        }
        try:
            document = next(parse_documents(to_yaml(exam_data(draft) | typed), "exam"))
            self._exam, self._faults = read_exam(document, self.app.library), []
        except FileError as error:
            self._exam, self._faults = None, [_in_the_forms_words(fault.message) for fault in error.faults]

    def _save(self) -> None:
        assert self._exam
        path = self._path or new_path(self.app.home / EXAMS_FOLDER, self._exam.title, ".yaml")
        write_text(path, exam_text(self._exam))
        self.app.remove(self)
        self.app.notify(f"Saved as {path.name}.")
        self._saved(path)


def _in_the_forms_words(message: str) -> str:
    for key, label in _LABELS.items():
        message = message.replace(key, label, 1) if message.startswith(key) else message
    return f"{message}."


def _stepper(
    frame: Frame, box: Box, name: str, unit: str, value: int, most: int, change: Callable[[int], object]
) -> None:
    fewer, box = box.cut_left(38)
    more, words = box.cut_right(38)
    frame.text(counted(value, unit), words, face="semibold", align="centre")
    least = "One is the least." if value <= 1 else ""
    limit = f"{most} is the most." if value >= most else ""
    step = partial(button, frame, size=18, repeats=True)
    step(fewer, "–", partial(change, value - 1), name=f"{name}: fewer {unit}s", refusal=least)
    step(more, "+", partial(change, value + 1), name=f"{name}: more {unit}s", refusal=limit)
