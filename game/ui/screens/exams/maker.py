"""Making or changing an exam without opening its file."""

from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from game.rules.table import SEATS, Table
from game.rules.words import counted
from game.tables.documents import document_from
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
    mark_text,
    new_id,
    read_exam,
)
from game.tables.faults import FileError
from game.tables.fields import MOST_TITLE, tidy_title
from game.tables.library import EXAMS_FOLDER
from game.tables.text_files import new_path, write_text
from game.tables.yaml_writing import to_yaml
from game.training.exams.traps import traps_of
from game.training.seeds import seed_or_new
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import button, chooser, labelled, panel, tick_box
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import Choice, Message, Picker

_LABEL = 132
_ROUNDS_MARK, _MONEY_ERRORS, _CATCH_MARK = Fraction(95, 100), 1, Fraction(75, 100)


class _Figure(NamedTuple):
    """A number that is typed."""

    label: str
    means: str
    sign: str = ""
    needs: tuple[Drill | None, ...] = ()
    """The section without which it is left out."""


_FIGURES = {
    "time_limit": _Figure("Time limit", "minutes; empty for none"),
    "pass_mark": _Figure("Passing score", "% of the questions", "%"),
    "rounds_pass_mark": _Figure("Dealing score", "% of the duties in dealt rounds", "%", (None,)),
    "money_errors": _Figure("Money errors", "at most, in dealt rounds", "", (None,)),
    "catch_pass_mark": _Figure("Catch the error", "% of its questions", "%", (Drill.CATCH,)),
    "seed": _Figure("Question set", ""),
}


def first_draft(table: Table) -> Exam:
    sections = (Section(Drill.PAY, 10), Section(Drill.SEAT, 2), Section(Drill.LIMITS, 3), Section(None, 1))
    draft = Exam(tidy_title(f"{table.name} exam"), table, seed_or_new(), sections, 15, Fraction(85, 100), id=new_id())
    return replace(draft, rounds_mark=_ROUNDS_MARK, money_errors=_MONEY_ERRORS, always_fresh=True, traps=True)


class ExamMaker(Screen):
    """What is typed is judged by the reader of exam files, so nothing can be saved that could not be read."""

    takes_files = False

    def __init__(self, app: Shell, exam: Exam, path: Path | None, saved: Callable[[Path], object]) -> None:
        super().__init__(app)
        self._opened_with, self._path, self._saved = exam, path, saved
        self._draft = replace(exam, rounds_mark=None, money_errors=None, catch_mark=None)
        """All but what is typed."""
        self._title = TextField(exam.title, MOST_TITLE, self._judge)
        self._fields = {key: TextField(text, 12, self._judge) for key, text in _typed_at_first(exam).items()}
        self._terms, self._scroll = Scroll(), Scroll()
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
        terms, sections = body.columns((1, 1.3), 14)
        with self._terms.area(frame, panel(frame, terms, "The exam")) as flow:
            self._draw_terms(frame, flow)
            self._draw_conditions(frame, flow)
        self._draw_sections(frame, panel(frame, sections, "Its sections, in order"))
        pair, summary = buttons.cut_right(340, 14)
        cancel, save = pair.columns(2, 10)
        if self._exam:
            frame.text(f"{self._exam.terms}: {self._exam.to_pass}", summary, 16, theme.DIM)
        else:
            frame.paragraph(f"{theme.CROSS} {self._faults[0]}", summary, 14, theme.WRONG)
        button(frame, cancel, "Cancel", self.back, "escape")
        button(frame, save, "Save", self._save, "ctrl+s", style="primary", refusal="".join(self._faults[:1]))

    def _draw_terms(self, frame: Frame, flow: Flow) -> None:
        self._title.draw(frame, labelled(frame, flow.take(34, 6), "Title", _LABEL), "Title")
        table = labelled(frame, flow.take(34, 6), "Table", _LABEL)
        chooser(frame, table, "Table", self._draft.table.name, self._pick_table)
        for key, (label, means, _, needs) in _FIGURES.items():
            room = labelled(frame, flow.take(34, 6), label, _LABEL)
            if not all(map(self._draft.has, needs)):
                frame.text(f"Add a “{Section(needs[0], 1).title}” section to set this", room, theme.SMALL, theme.FAINT)
                continue
            box, words = room.cut_left(100 if key == "seed" else 64, 10)
            self._fields[key].draw(frame, box, label, faulty=any(fault.startswith(label) for fault in self._faults))
            if key == "seed":
                button(frame, words.cut_left(170)[0], "Other questions", self._reseed)
            else:
                frame.text("none" if needs and not self._typed(key) else means, words, colour=theme.DIM)

    def _draw_conditions(self, frame: Frame, flow: Flow) -> None:
        def tick(label: str, field: str, on: object = True, off: object = False, refusal: str = "") -> None:
            def change(is_ticked: bool) -> None:
                self._change(**{field: on if is_ticked else off})

            tick_box(frame, flow.take(27, 0), label, getattr(self._draft, field) == on, change, refusal)

        def hide(is_ticked: bool) -> None:
            self._change(hiding=Hiding.SOME if is_ticked else Hiding.NOWHERE)

        tick("Give everyone the same questions on a first attempt", "always_fresh", False, True)
        no_payouts = "" if self._draft.has(Drill.PAY) else f"It needs a section of {Drill.PAY.label}."
        tick("Always ask the table's tricky payouts", "traps", refusal=no_payouts)
        tick("Withhold the answers from the trainee", "withholds")
        tick("Chips only: payouts cannot be typed", "chips_only")
        label = "Hide amounts in dealt rounds and some questions"
        tick_box(frame, flow.take(27, 0), label, self._draft.hiding is not Hiding.NOWHERE, hide)
        tick("Hide amounts in every question too", "hiding", Hiding.EVERYWHERE, Hiding.SOME)

    def _change(self, **changes: Any) -> None:
        self._draft = replace(self._draft, **changes)
        self._judge()

    @property
    def _sections(self) -> tuple[Section, ...]:
        return self._draft.sections

    @property
    def _traps_asked(self) -> str:
        if not (self._exam and self._exam.traps):
            return ""
        names = [trap.name for trap in traps_of(self._exam.table)]
        room = sum(section.count for section in self._sections if section.drill is Drill.PAY)
        more = f" Add {counted(len(names) - room, 'payout question')} to ask them all." if room < len(names) else ""
        if room <= len(names):
            more += (
                " They fill the section, so a retake asks the same kinds of payout. Add more questions to mix them up."
            )
        return f"Tricky payouts in every attempt: {', '.join(names[:room])}.{more}"

    def _draw_sections(self, frame: Frame, box: Box) -> None:
        add, box = box.cut_bottom(38, 10)
        with self._scroll.area(frame, box) as flow:
            for place, section in enumerate(self._sections):
                self._draw_section(frame, flow, place, section)
            flow.paragraph(self._traps_asked, theme.SMALL, theme.DIM)
        full = f"An exam has at most {MOST_SECTIONS} sections." if len(self._sections) >= MOST_SECTIONS else ""
        pick = partial(self._pick_drill, len(self._sections))
        button(frame, add.cut_left(220)[0], "Add a section", pick, "a", refusal=full)

    def _draw_section(self, frame: Frame, flow: Flow, place: int, section: Section) -> None:
        def change(**changes: Any) -> None:
            self._set(place, replace(section, **changes))

        name = f"Section {place + 1}"
        what, count, up, remove = flow.take(38, 6).columns((5.4, 4.6, 1.3, 2), 8)
        chooser(frame, what, name, section.title, partial(self._pick_drill, place))
        unit, most = ("question", MOST_QUESTIONS) if section.drill else ("round", MOST_ROUNDS)
        _stepper(frame, count, name, unit, section.count, most, lambda n: change(count=n))
        is_first = "It is already first." if place == 0 else ""
        button(frame, up, "Up", partial(self._move_up, place), name=f"{name}: move up", refusal=is_first)
        is_last = "An exam needs at least one section." if len(self._sections) == 1 else ""
        button(frame, remove, "Remove", partial(self._set, place), name=f"{name}: remove", refusal=is_last)
        if section.drill is None:
            box = flow.take(38, 6)._replace(x=count.x, w=count.w)
            _stepper(frame, box, name, "player", section.players, SEATS, lambda n: change(players=n))

    def _pick_table(self) -> None:
        tables = dict.fromkeys((*(entry.table for entry in self.app.library.tables), self._opened_with.table))
        choices = [Choice(table, table.name, table.game.name) for table in tables]
        self.app.push(
            Picker(self.app, "The exam's table", choices, self._draft.table, lambda table: self._change(table=table))
        )

    def _pick_drill(self, place: int) -> None:
        now = self._sections[place] if place < len(self._sections) else None
        count = now.count if now and now.drill else 5
        choices = [
            Choice(Section(drill, count), drill.label, refusal=drill.refusal(self._draft.table)) for drill in Drill
        ]
        rounds = now if now and not now.drill else Section(None, 1)
        choices.insert(0, Choice(rounds, rounds.title, "Each is one question, right only if it has no error"))
        choices.sort(key=lambda choice: bool(choice.refusal))
        self.app.push(Picker(self.app, "What the section asks", choices, now, partial(self._set, place)))

    def _set(self, place: int, *sections: Section) -> None:
        self._change(sections=(*self._sections[:place], *sections, *self._sections[place + 1 :]))

    def _move_up(self, place: int) -> None:
        sections = list(self._sections)
        sections.insert(place - 1, sections.pop(place))
        self._change(sections=tuple(sections))

    def _reseed(self) -> None:
        self._fields["seed"] = TextField(str(seed_or_new()), self._fields["seed"].most, self._judge)
        self._judge()

    def _typed(self, key: str) -> str:
        return self._fields[key].text.strip().rstrip(_FIGURES[key].sign)

    def _judge(self, _text: str = "") -> None:
        draft = replace(self._draft, title=self._title.text, traps=self._draft.traps and self._draft.has(Drill.PAY))
        typed = {
            key: self._typed(key) + figure.sign
            for key, figure in _FIGURES.items()
            if not figure.needs or (self._typed(key) and all(map(draft.has, figure.needs)))
        }
        typed |= {"time_limit": typed["time_limit"] or "none", "id": draft.id}
        try:
            document = document_from(to_yaml(exam_data(draft) | typed), "exam")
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


def _typed_at_first(exam: Exam) -> dict[str, str]:
    """The marks of a section that is yet to be added begin as the usual ones."""
    rounds, money = (exam.rounds_mark, exam.money_errors) if exam.has(None) else (_ROUNDS_MARK, _MONEY_ERRORS)
    catch = exam.catch_mark if exam.has(Drill.CATCH) else _CATCH_MARK
    marks = {"pass_mark": exam.pass_mark, "rounds_pass_mark": rounds, "catch_pass_mark": catch}
    typed = {key: "" if mark is None else mark_text(mark).rstrip("%") for key, mark in marks.items()}
    numbers = {"time_limit": exam.minutes or None, "money_errors": money, "seed": exam.seed}
    return typed | {key: "" if number is None else str(number) for key, number in numbers.items()}


def _in_the_forms_words(message: str) -> str:
    for key, figure in _FIGURES.items():
        message = message.replace(key, figure.label, 1) if message.startswith(key) else message
    return f"{message}."


def _stepper(
    frame: Frame, box: Box, name: str, unit: str, value: int, most: int, change: Callable[[int], object]
) -> None:
    fewer, box = box.cut_left(38)
    more, words = box.cut_right(38)
    frame.text(counted(value, unit), words, face="semibold", align="centre")
    least = "One is the minimum." if value <= 1 else ""
    limit = f"{most} is the maximum." if value >= most else ""
    step = partial(button, frame, size=18, repeats=True)
    step(fewer, "–", partial(change, value - 1), name=f"{name}: fewer {unit}s", refusal=least)
    step(more, "+", partial(change, value + 1), name=f"{name}: more {unit}s", refusal=limit)
