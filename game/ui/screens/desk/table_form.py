"""The choices of the table editor, a page at a time."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import TypeVar

from game.rules import wagers
from game.rules.cards import Suit
from game.rules.errors import FeltworkError
from game.rules.jackpots import MOST_SENSORS, Jackpot
from game.rules.options import Option, Setting
from game.rules.procedure import Procedure
from game.rules.table import Table
from game.tables import drafts, values
from game.tables.drafts import Draft, Key
from game.tables.guide_files import standing_of
from game.tables.library import shipped_layouts
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.scrolling import Flow
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import button, chooser, labelled, segments, tick_box
from game.ui.screens.base import Shell
from game.ui.screens.desk.paytable_picker import NOT_OFFERED, PaytablePicker
from game.ui.screens.dialogs import AskText, Choice, Picker
from game.ui.screens.rules_page import STANDING_INKS, setting_words

T = TypeVar("T")

LABEL_WIDTH = 130
_ROW = 36
_OWN_FELT = "The game's own"
_AMOUNT_NAMES = {
    "min": "Main minimum",
    "max": "Main maximum",
    "side_min": "Side minimum",
    "side_max": "Side maximum",
    "smallest_chip": "Smallest chip",
    "floor_above": "Call the floor above",
    "wager": "Wager",
    "meter": "Meter starts at",
    "seed": "Seed",
    "increment": "Increment",
}


def amount_name(key: Key) -> str:
    """The name of an amount's field."""
    return _AMOUNT_NAMES[str(key[-1])] + (f", sensor {int(key[1]) + 1}" if key[0] == "jackpots" else "")


def draw_error(flow: Flow, error: str) -> None:
    flow.paragraph(error and f"{theme.CROSS} {error}", theme.SMALL + 1, theme.WRONG)


class TableForm:
    def __init__(self, app: Shell, draft: Draft, changed: Callable[[], object]) -> None:
        self._app, self._draft, self._changed = app, draft, changed
        self._fields = self._new_fields()

    def draw_basics(self, flow: Flow) -> None:
        frame, table = flow.frame, self._draft.table
        decks = {count: str(count) for count in table.game.decks}
        row = labelled(frame, flow.take(_ROW), "Decks", LABEL_WIDTH)
        if len(decks) == 1:
            frame.text(f"{table.decks}, as the approved rules require", row)
        else:
            self._choice(flow, row, "Decks", decks, table.decks, lambda count: replace(table, decks=count))
        layout = self._app.library.layout(table)
        felt = _OWN_FELT if layout in shipped_layouts().values() else layout.name
        chooser(frame, labelled(frame, flow.take(_ROW, 14), "Felt", LABEL_WIDTH), "Felt", felt, self._pick_felt)
        flow.heading("Limits")
        self._amounts(flow, ("limits", "min"), ("limits", "max"))
        self._amounts(flow, ("limits", "side_min"), ("limits", "side_max"))
        self._amounts(flow, ("smallest_chip",), ("floor_above",))
        _hint(flow, "Pays are rounded down to the smallest chip. A payout above the last figure needs the floor.")
        table = self._draft.table
        if table.is_blackjack:
            tip = "Where they do not, Deal does not mark a total that is left uncalled."
            tick_box(
                flow.frame, flow.take(_ROW), "Dealers call each total", table.call_totals, self._call_totals, tip=tip
            )

    def _call_totals(self, is_asked: bool) -> None:
        self._draft.choose(replace(self._draft.table, waived=frozenset(() if is_asked else [Procedure.CALL_TOTALS])))

    def draw_rules(self, flow: Flow) -> None:
        frame, table = flow.frame, self._draft.table
        for option in table.game.options:
            setting = table.options[option.name]
            choices = {each: setting_words(each) for each in _in_order([*option.choices, setting])}
            is_wide = sum(map(len, choices.values())) > 14 or len(choices) > 3
            words, row = (flow.take(40, 2), flow.take(_ROW)) if is_wide else flow.take(42, 6).cut_right(190, 10)[::-1]
            title, source = words.rows((1.2, 1))
            frame.text(option.title, title)
            standing = standing_of(table, option.name)
            frame.text(standing.label, source, 12, STANDING_INKS[standing])
            if option.any_number_from is not None:
                other, row = row.cut_right(80, 6)
                button(frame, other, "Other…", partial(self._ask_number, option), name=f"{option.title}: other")
            change = partial(drafts.with_option, table, option.name)
            self._choice(flow, row.centred(row.w, _ROW), option.title, choices, setting, change)
            flow.paragraph({**option.departures, **option.cautions}.get(setting, ""), theme.SMALL, theme.ACCENT)

    def draw_wagers(self, flow: Flow) -> None:
        table = self._draft.table
        _hint(flow, "Choose a paytable to put a wager on the felt.")
        for wager in table.game.paytable_wagers:
            self._paytable(flow, wagers.title(wager), wagers.title(wager), wager)

    def draw_jackpots(self, flow: Flow) -> None:
        table = self._draft.table
        for sensor, jackpot in enumerate(table.jackpots):
            self._jackpot(flow, sensor, jackpot)
        if not table.jackpots:
            _hint(flow, "This table has no jackpot. It can have two, each with its own sensor at every seat.")
        if len(table.jackpots) < MOST_SENSORS:
            add = partial(self._pick_paytable, wagers.SENSORS[len(table.jackpots)])
            button(flow.frame, flow.take(38).cut_left(200)[0], "Add a jackpot…", add)
        if any(jackpot.progressive for jackpot in table.jackpots):
            _hint(
                flow,
                "The meter grows by the increment with each wager, and is reseeded when all is won. A new table "
                "name, paytable or figure begins a new meter, with an empty log.",
            )

    def _jackpot(self, flow: Flow, sensor: int, jackpot: Jackpot) -> None:
        frame, table, wager = flow.frame, self._draft.table, wagers.SENSORS[sensor]
        name = f"Sensor {sensor + 1}"
        remove, heading = flow.take(32, 6).cut_right(90, 8)
        frame.text(f"{name}: {jackpot.paytable.kind.title}", heading, theme.HEADING, theme.ACCENT, "semibold")
        without = drafts.with_paytable(table, wager, None)
        button(frame, remove, "Remove", partial(self._choose, without), name=f"Remove {name.lower()}")
        self._paytable(flow, "Paytable", f"{name} paytable", wager)

        def of_type(progressive: bool) -> Table:
            """Sensor 1 takes sensor 2 with it, or two jackpots could never change type."""
            if sensor == 0:
                return drafts.with_jackpot_type(table, progressive)
            return drafts.with_jackpot(table, sensor, progressive=progressive, seed=jackpot.seed or progressive)

        row = labelled(frame, flow.take(_ROW), "Type", LABEL_WIDTH)
        types = {True: "Progressive", False: table.game.house_jackpot_word}
        self._choice(flow, row, f"{name} type", types, jackpot.progressive, of_type, "Sensor 1's type sets both.")
        if jackpot.has_specific_suit:
            row = labelled(frame, flow.take(_ROW), "Specific suit", LABEL_WIDTH)
            suits = {suit: suit.capitalize() for suit in Suit}
            self._choice(
                flow, row, f"{name} suit", suits, jackpot.suit, lambda s: drafts.with_jackpot(table, sensor, suit=s)
            )
        self._amounts(flow, *(key for key in self._fields if key[:2] == ("jackpots", sensor)))
        flow.take(0)

    def _choice(
        self,
        flow: Flow,
        box: Box,
        name: str,
        choices: Mapping[T, str],
        chosen: T,
        change: Callable[[T], Table],
        advice: str = "Change that first, under Wagers or Jackpots.",
    ) -> None:
        """One of a few. Any that would give the table a fault is disabled, and the first reason is printed."""
        refusals = {each: f"{why} {advice}" for each in choices if (why := drafts.refusal(change(each)))}
        segments(flow.frame, box, name, choices, chosen, lambda each: self._choose(change(each)), refusals)
        if refusals:
            nearest = min(refusals, key=lambda each: abs(list(choices).index(each) - list(choices).index(chosen)))
            _hint(flow, refusals[nearest])

    def _amounts(self, flow: Flow, *keys: Key) -> None:
        errors = self._draft.errors
        for key, cell in zip(keys, flow.take(22 + _ROW).columns(len(keys), 10), strict=True):
            label, box = cell.cut_top(20, 2)
            flow.frame.text(_AMOUNT_NAMES[str(key[-1])], label, theme.SMALL, theme.DIM)
            self._fields[key].draw(flow.frame, box, amount_name(key), faulty=key in errors)
        for key in keys:
            draw_error(flow, errors.get(key, ""))

    def _paytable(self, flow: Flow, label: str, name: str, wager: str) -> None:
        paytable, row = (
            self._draft.table.paytables.get(wager),
            labelled(flow.frame, flow.take(_ROW), label, LABEL_WIDTH),
        )
        chooser(flow.frame, row, name, paytable.label if paytable else NOT_OFFERED, partial(self._pick_paytable, wager))

    def _pick_paytable(self, wager: str) -> None:
        self._app.push(PaytablePicker(self._app, self._draft.table, wager, self._choose))

    def _pick_felt(self) -> None:
        app, table = self._app, self._draft.table
        own = [each for each in app.library.layouts if each.game == table.game.id][1:]
        choices = [Choice("", _OWN_FELT, "To make another, go to Files at the trainer's desk.")]
        choices += [Choice(each.name, each.name, each.title) for each in own]
        chosen = app.library.layout(table).name if app.library.layout(table) in own else ""
        app.push(Picker(app, "Felt", choices, chosen, lambda name: self._choose(replace(table, layout=name))))

    def _ask_number(self, option: Option) -> None:
        def accept(text: str) -> None:
            try:
                table = drafts.with_option(self._draft.table, option.name, values.setting(option)(text))
            except ValueError as error:
                raise FeltworkError(str(error)) from None
            if refusal := drafts.refusal(table):
                raise FeltworkError(refusal)
            self._choose(table)

        self._app.push(AskText(self._app, option.title, f"Any number from {option.any_number_from}.", accept, most=3))

    def _choose(self, table: Table) -> None:
        self._draft.choose(table)
        self._fields = self._new_fields()
        self._changed()

    def _type(self, key: Key, text: str) -> None:
        self._draft.type(key, text)
        self._changed()

    def _new_fields(self) -> dict[Key, TextField]:
        draft = self._draft
        return {key: TextField(draft.text(key), 20, partial(self._type, key)) for key in drafts.amounts(draft.table)}


def _in_order(settings: list[Setting]) -> list[Setting]:
    """Yes before no, and numbers rising before any words."""
    numbers = sorted((each for each in settings if isinstance(each, int)), reverse=isinstance(settings[0], bool))
    return [*numbers, *(each for each in settings if isinstance(each, str))]


def _hint(flow: Flow, text: str) -> None:
    flow.paragraph(text, theme.SMALL, theme.DIM)
