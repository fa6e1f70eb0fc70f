"""Pasting in a class's names, which are shown back before they are taken."""

from collections import Counter
from collections.abc import Callable
from functools import partial
from pathlib import Path

from game.records.class_lists import Pasted, match_names, members, with_names
from game.records.name_lists import read_names
from game.rules.words import counted
from game.tables.pack_files import MOST_NAMES
from game.tables.text_files import read_text
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.clipboard import read_clipboard
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.text_box import TextBox
from game.ui.kit.widgets import button, nothing_yet, panel, segments, tick_box
from game.ui.screens.base import Screen, Shell
from game.ui.screens.dialogs import ask_to_leave
from game.ui.screens.packs.class_bar import ClassBar

_BOX = "The list"
_MOST_CHARACTERS, _MOST_LEFT_OUT = 100_000, 12
_HINT = (
    "Paste from an email or a spreadsheet, or type one name on each line.\n\n"
    "Numbers, bullets and email addresses are dropped, and “Last, First” is turned around."
)


class NamesScreen(Screen):
    first_focus, needs_pin = _BOX, True

    def __init__(self, app: Shell, then: Callable[[str], object], class_id: str = "") -> None:
        """`then` is given the id of the class that the names went to."""
        super().__init__(app)
        self._then = then
        self._box, self._scroll = TextBox(_MOST_CHARACTERS, lambda text: self._read()), Scroll()
        self._bar = ClassBar(app, class_id, self._match_afresh)
        self._match_afresh()

    @property
    def leaving_costs(self) -> str:
        return "These names have not been added." if self._adding else ""

    def back(self) -> None:
        if self.leaving_costs:
            ask_to_leave(self.app, "Leave without adding them?", self.leaving_costs, partial(self.app.remove, self))
        else:
            self.app.remove(self)

    def file_dropped(self, path: Path) -> bool:
        if path.suffix.lower() in (".txt", ".csv", ".tsv"):
            self._box.add_lines(read_text(path))
        else:
            self.app.notify("Open that file, copy the names and paste them here. Or drop a .txt or .csv file.")
        return True

    def draw(self, frame: Frame) -> None:
        bar, body = self.page(frame, "Paste a list of names", "Check them, then add them").cut_top(38, 14)
        footer, body = body.cut_bottom(42, 14)
        left, right = body.columns((1, 1.25), 14)
        paste, room = panel(frame, left, "Your list").cut_bottom(38, 10)
        self._box.draw(frame, room, _BOX, _HINT)
        button(frame, paste.cut_left(170)[0], "Paste", self._paste, "ctrl+v")
        wanted = sum(each.is_wanted for each in self._pasted)
        self._draw_names(frame, panel(frame, right, f"{counted(wanted, 'name')} found" if wanted else "Names found"))
        pair, words = footer.cut_right(420, 14)
        cancel, add = pair.columns((1, 1.5), 10)
        frame.text(
            f"{self._bar.taught.name} has {counted(len(self._members), 'name')} so far.", words, colour=theme.DIM
        )
        button(frame, cancel, "Cancel", self.back, "escape")
        label = f"Add {counted(self._adding, 'name')}" if self._adding else "Add the names"
        button(frame, add, label, self._add, "ctrl+s", style="primary", refusal=self._refusal, name="Add the names")
        self._bar.draw(frame, bar)

    def _draw_names(self, frame: Frame, box: Box) -> None:
        if not (self._pasted or self._left_out):
            nothing_yet(frame, box, "None yet", "Each name is shown here as it will be added.")
            return
        with self._scroll.area(frame, box) as flow:
            if twins := self._twins:
                advice = "All are kept. Add an initial in your list, so that each person knows which name to pick."
                flow.paragraph(f"More than one person is named {', '.join(twins)}. {advice}", 14, theme.ACCENT)
            for row, (number, each) in flow.rows(list(enumerate(self._pasted, 1)), 32, 2):
                self._draw_name(frame, row, number, each)
            if self._left_out:
                flow.take(0)
                flow.paragraph("Not read as names", face="semibold", gap=2)
                more = len(self._left_out) - _MOST_LEFT_OUT
                lines = [each[:90] for each in self._left_out[:_MOST_LEFT_OUT]] + [f"and {more:,} more"] * (more > 0)
                flow.paragraph("\n".join(lines), 14, theme.DIM)

    def _draw_name(self, frame: Frame, row: Box, number: int, each: Pasted) -> None:
        which, name = row.cut_right(350, 6) if each.known and each.is_wanted else (None, row)
        tick_box(frame, name, f"{number}. {each.name}", each.is_wanted, partial(setattr, each, "is_wanted"))
        if which and each.known:
            is_member = each.known.id in self._members
            where = "Already in this class" if is_member else f"Same as in {each.known_from or 'your records'}"
            choices = {True: where, False: "Someone new"}
            segments(frame, which, f"Name {number}", choices, each.is_same, partial(setattr, each, "is_same"))

    @property
    def _joining(self) -> list[Pasted]:
        wanted = (each for each in self._pasted if each.is_wanted)
        return [each for each in wanted if not (each.is_same and each.known and each.known.id in self._members)]

    @property
    def _adding(self) -> int:
        return len(self._joining)

    @property
    def _twins(self) -> list[str]:
        counts = Counter(each.name.casefold() for each in self._members.values())
        counts.update(each.name.casefold() for each in self._joining)
        return list(
            {each.name.casefold(): each.name for each in self._joining if counts[each.name.casefold()] > 1}.values()
        )

    @property
    def _refusal(self) -> str:
        if self._adding + len(self._members) > MOST_NAMES:
            return f"A class has at most {MOST_NAMES} names."
        if self._adding:
            return ""
        return "There is nobody new to add." if self._pasted else "Paste or type the names first."

    def _paste(self) -> None:
        if text := read_clipboard():
            self._box.add_lines(text)
        else:
            self.app.notify("There is nothing to paste. Copy the names first.")

    def _match_afresh(self) -> None:
        self._members = members(self.app.records.trainees, self._bar.taught)
        self._pasted: list[Pasted] = []
        self._read()

    def _read(self) -> None:
        """What was chosen for a name outlasts an edit of another."""
        names, self._left_out = read_names(self._box.text)
        earlier: dict[str, list[Pasted]] = {}
        for each in self._pasted:
            earlier.setdefault(each.name, []).append(each)
        self._pasted = match_names(names, self.app.records.trainees, self._bar.taught, self._bar.classes)
        for each in self._pasted:
            if was := earlier.get(each.name):
                each.is_wanted, each.is_same = was[0].is_wanted, was.pop(0).is_same

    def _add(self) -> None:
        app, added = self.app, counted(self._adding, "name")
        app.choose_trainee(app.trainee.id)
        self._bar.save(self._bar.taught)  # so that nobody is added to the records if the list cannot be kept
        self._bar.save(with_names(self._pasted, app.records.trainees, self._bar.taught))
        taught = self._bar.taught
        app.remove(self)
        self._then(taught.id)
        app.notify(f"Added {added} to {taught.name}.")
