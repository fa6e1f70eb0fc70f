"""The table editor's page of chips: which values the room has, and the color of each."""

from collections.abc import Callable, Iterable
from functools import partial

from game.rules.chips import COLOURS, MOST_CHIPS, QUARTER, USUAL_CHIPS, VALUES, Chip
from game.rules.money import Cents, dollars
from game.tables.drafts import Draft
from game.ui.art.chips import chip_face
from game.ui.kit import theme
from game.ui.kit.scrolling import Flow
from game.ui.kit.widgets import button, chooser
from game.ui.screens.base import Shell
from game.ui.screens.desk.editor import ROW, draw_hint
from game.ui.screens.dialogs import Choice, Picker

_FULL = f"A rack holds {MOST_CHIPS} kinds of chip. Remove one first."


class ChipForm:
    def __init__(self, app: Shell, draft: Draft, changed: Callable[[], object]) -> None:
        self._app, self._draft, self._changed = app, draft, changed

    def draw(self, flow: Flow, above: Callable[[Flow], object]) -> None:
        frame, chips, table = flow.frame, self._draft.chips, self._draft.table
        above(flow)
        for chip in reversed(chips):
            name = f"{dollars(chip.value)} chip"
            face, value, colour, note, remove = flow.take(32, 4).columns((34, 100, 120, 80, 84), 6)
            frame.picture(chip_face(chip, frame.px(32)), face.centre)
            chooser(frame, value, f"{name}: value", dollars(chip.value), partial(self._pick_value, chip))
            chooser(frame, colour, f"{name}: color", _label(chip.colour), partial(self._pick_colour, chip))
            is_idle = chips == table.chips and chip not in table.rack
            frame.text("Not needed" if is_idle else "", note, theme.SMALL, theme.DIM)
            refusal = "" if len(chips) > 1 else "A rack needs at least one chip."
            without = partial(self._take, [each for each in chips if each != chip])
            button(frame, remove, "Remove", without, name=f"Remove the {name}", refusal=refusal)
        add, usual = flow.take(ROW).moved(0, 4).columns(2, 10)
        button(frame, add, "Add a chip…", partial(self._pick_value, None), refusal=_FULL * (len(chips) >= MOST_CHIPS))
        already = "These are the usual chips." * (chips == USUAL_CHIPS)
        button(frame, usual, "Use the usual chips", partial(self._take, USUAL_CHIPS), refusal=already)
        if chips == table.chips and table.rack != chips:
            draw_hint(flow, "The rack leaves out any chip that this table never needs.")

    def _pick_value(self, chip: Chip | None) -> None:
        others = [each for each in self._draft.chips if each != chip]
        taken = {each.colour for each in others}

        def choose(value: Cents) -> None:
            usual = [each.colour for each in USUAL_CHIPS if each.value == value]
            unusual = [colour for colour in COLOURS if all(each.colour != colour for each in USUAL_CHIPS)]
            liked = [*([chip.colour] if chip else []), *usual, *unusual, *COLOURS]
            colour = next(each for each in liked if each not in taken and (each != QUARTER or value == 25))
            self._take([*others, Chip(value, colour)])

        free = [Choice(value, dollars(value)) for value in VALUES if all(each.value != value for each in others)]
        self._app.push(Picker(self._app, "What is the chip worth?", free, chip.value if chip else None, choose))

    def _pick_colour(self, chip: Chip) -> None:
        """No two chips can be of one color, so the chip that had it takes this one's."""
        others = {each.colour: each for each in self._draft.chips if each != chip}

        def choice(colour: str) -> Choice[str]:
            if colour not in others:
                return Choice(colour, _label(colour))
            holder = f"The {dollars(others[colour].value)} chip is {colour}"
            if chip.colour == QUARTER:
                return Choice(colour, _label(colour), refusal=f"{holder}, so the two would look the same.")
            return Choice(colour, _label(colour), f"{holder} now, and becomes {chip.colour}.")

        def choose(colour: str) -> None:
            rest = (each._replace(colour=chip.colour) if each.colour == colour else each for each in others.values())
            self._take([*rest, chip._replace(colour=colour)])

        choices = [choice(colour) for colour in COLOURS if colour != QUARTER or chip.value == 25]
        self._app.push(Picker(self._app, f"Color of the {dollars(chip.value)} chip", choices, chip.colour, choose))

    def _take(self, chips: Iterable[Chip]) -> None:
        self._draft.choose_chips(chips)
        self._changed()


def _label(colour: str) -> str:
    return "A coin" if colour == QUARTER else colour.capitalize()
