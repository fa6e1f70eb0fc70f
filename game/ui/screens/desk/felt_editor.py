"""Making or changing a card room's own felt: its colors and its words, beside the felt itself."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from game.rules import wagers
from game.rules.table import Table
from game.rules.words import sentence
from game.tables import room_files
from game.tables.fields import tidy_title
from game.tables.layout_files import MOST_LETTERS, Colour, Layout, read_colour, unreadable
from game.tables.library import shipped_layouts
from game.tables.own_files import SET_ASIDE, free_name
from game.ui.kit import theme
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Flow
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import labelled
from game.ui.screens.base import Shell
from game.ui.screens.desk.editor import LABEL_WIDTH, NAME, ROW, Editor, Problem, draw_error, draw_hint
from game.ui.screens.desk.preview import Preview

_SWATCHES = {
    "felt": {
        "green": "0f6b4c",
        "teal": "11666e",
        "blue": "17568f",
        "navy": "1b2b57",
        "purple": "4d2a78",
        "wine": "6e1a33",
        "red": "9a1f27",
        "charcoal": "2b2e35",
    },
    "lettering": {"gold": "f0dda4", "yellow": "ffd84d", "white": "ffffff", "silver": "cfd5df", "sky": "b5dcff"},
    "rail": {"walnut": "3a2519", "oak": "7a5230", "black": "141518", "oxblood": "4a1419", "navy": "161f38"},
}


def _field_name(part: str) -> str:
    return f"{part.capitalize()} color"


class FeltEditor(Editor):
    """It changes `felt`, or with None starts from the one that `table` has. The felt is shown with that table.

    `done` is given the felt's name once it is saved, and an empty one once it is deleted.
    """

    thing = "felt"

    def __init__(
        self, app: Shell, table: Table, felt: Layout | None, done: Callable[[str], object] | None = None
    ) -> None:
        name = free_name(f"Our {table.game.name} felt", (each.name for each in app.library.layouts))
        super().__init__(app, felt.name if felt else name, MOST_LETTERS["name"], felt is None, Preview(app, False))
        self._table, self._old, self._done = table, felt, done
        self._usual, self._felt = shipped_layouts()[table.game.id], felt or app.library.layout(table)
        self._users = room_files.using_felt(app.library, felt)
        self._codes = {part: self._field(bytes(getattr(self._felt, part)).hex(), 7) for part in _SWATCHES}
        self._words = {key: self._field(getattr(self._felt, key), MOST_LETTERS[key]) for key in ("title", "motto")}
        self._spots = {wager: self._field(words, MOST_LETTERS["spot"]) for wager, words in self._felt.spots.items()}
        self._changed()
        self._original = self._felt

    def _field(self, text: str, most: int) -> TextField:
        return TextField(text, most, lambda _: self._changed())

    @property
    def _differs(self) -> bool:
        return self._felt != self._original

    def _changed(self) -> None:
        """Colors that cannot be read are still shown, so that the reason can be seen."""
        refusal = room_files.felt_name_refusal(self.app.library, self._typed_name, self._old)
        self._problems = [Problem(NAME, refusal)] * bool(refusal)
        colours: dict[str, Colour] = {part: getattr(self._felt, part) for part in self._codes}
        for part, field in self._codes.items():
            try:
                colours[part] = read_colour(field.text.strip())
            except ValueError as error:
                self._problems.append(Problem(_field_name(part), sentence(str(error))))
        if fault := unreadable(colours["felt"], colours["lettering"]):
            self._problems.append(Problem(_field_name(fault[0]), sentence(fault[1])))
        title, motto = (tidy_title(field.text) for field in self._words.values())
        spots = {wager: words for wager, field in self._spots.items() if (words := tidy_title(field.text))}
        self._felt = replace(
            self._felt,
            name=self._typed_name,
            title=title or self._usual.title,
            motto=motto,
            spots={**self._usual.spots, **spots},
            felt=colours["felt"],
            lettering=colours["lettering"],
            rail=colours["rail"],
        )
        self._preview.show(self._table, layout=self._felt)

    def draw(self, frame: Frame) -> None:
        body = self.page(frame, self._title(), self._table.game.name)
        self._draw_body(frame, body, partial(self._delete, self._old) if self._old else None)

    def _draw_form(self, flow: Flow) -> None:
        self._draw_field(flow, NAME, self._name)
        if self._users:
            following = f"These tables use it, and will change too: {room_files.names_of(self._users)}."
            flow.paragraph(following, theme.SMALL, theme.ACCENT)
        flow.heading("Colors")
        for part in _SWATCHES:
            self._draw_colour(flow, part)
        flow.heading("Words")
        self._draw_field(flow, "Title", self._words["title"], self._usual.title)
        self._draw_field(flow, "Motto", self._words["motto"], "Your room's name, or Good luck")
        draw_hint(flow, "The words in each betting spot. A table prints only the spots of its own wagers.")
        for wager, field in self._spots.items():
            row = labelled(flow.frame, flow.take(ROW), wagers.title(wager), LABEL_WIDTH)
            field.draw(flow.frame, row, f"{wagers.title(wager)} spot", self._usual.spots.get(wager, ""))

    def _draw_colour(self, flow: Flow, part: str) -> None:
        frame, name = flow.frame, _field_name(part)
        code, row = labelled(frame, flow.take(ROW), part.capitalize(), 76).cut_right(92, 8)
        for cell, (word, digits) in zip(row.columns(8, 3), _SWATCHES[part].items(), strict=False):
            colour, swatch = read_colour(digits), cell.centred(cell.w, 30)
            control = Control(f"{name}: {word}", swatch, partial(self._use, part, digits), tip=word.capitalize())
            is_hovered, is_chosen = frame.add(control, 6), colour == getattr(self._felt, part)
            frame.plate(swatch, colour, 6, theme.ACCENT if is_chosen or is_hovered else theme.FAINT, 1 + is_chosen)
            with frame.text_as_given():
                ink = theme.ON_ACCENT if part == "lettering" else theme.TEXT
                frame.text(theme.TICK if is_chosen else "", swatch, 15, ink, "bold", "centre")
        self._codes[part].draw(frame, code, name, faulty=bool(self._error(name)))
        draw_error(flow, self._error(name))

    def _use(self, part: str, digits: str) -> None:
        self._codes[part] = self._field(digits, 7)
        self._changed()

    def _store(self) -> None:
        felt = room_files.save_felt(self.app.library, self._felt, self._old)
        self.app.notify(f"{felt.name} is saved.")
        if self._done:
            self._done(felt.name)

    def _delete(self, old: Layout) -> None:
        def delete() -> None:
            room_files.delete_felt(self.app.library, old)
            if self._done:
                self._done("")

        users = f" These tables go back to the game's own: {room_files.names_of(self._users)}." * bool(self._users)
        words = f"{old.name} is kept in the folder “{SET_ASIDE}”. You can import it again from there.{users}"
        self._ask_to_delete(words, delete)
