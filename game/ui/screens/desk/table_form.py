"""The choices of the table editor, a page at a time."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, TypeVar

from game.rules import wagers
from game.rules.cards import Suit
from game.rules.errors import FeltworkError
from game.rules.floor_calls import THRESHOLD_NAMES, FloorCall
from game.rules.jackpots import MOST_SENSORS, Jackpot
from game.rules.options import Option, Setting
from game.rules.paytables import Paytable
from game.rules.procedure import Procedure
from game.rules.table import Table
from game.tables import drafts, fitting, values
from game.tables.drafts import Draft, Key
from game.tables.guide_files import standing_of
from game.tables.layout_files import Layout
from game.tables.library import shipped_layouts
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.scrolling import Flow
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import button, chooser, labelled, segments, tick_box
from game.ui.screens.base import Shell
from game.ui.screens.desk.editor import LABEL_WIDTH, ROW, draw_error, draw_hint
from game.ui.screens.desk.felt_editor import FeltEditor
from game.ui.screens.desk.paytable_editor import PaytableEditor, fullest_approved
from game.ui.screens.desk.paytable_picker import NOT_OFFERED, PaytablePicker
from game.ui.screens.desk.refit import Refit
from game.ui.screens.dialogs import AskText, Choice, Picker
from game.ui.screens.rules_page import STANDING_INKS, setting_words

T = TypeVar("T")

_EDIT_WIDTH = 70
_USUAL_AGGREGATE = 20_000_00
_OWN_FELT = "The game's own"
_AMOUNT_NAMES = {
    "min": "Main minimum",
    "max": "Main maximum",
    "side_min": "Side minimum",
    "side_max": "Side maximum",
    "smallest_chip": "Smallest chip",
    "floor_above": "Call the floor above",
    "chips": "Smallest chip",
    "wager": "Wager",
    **{call.value: name for call, name in THRESHOLD_NAMES.items()},
    "meter": "Meter starts at",
    "seed": "Seed",
    "increment": "Increment",
}
_IF_WAIVED = {
    Procedure.SHUFFLE: "Unchecked, the cards are shuffled for the trainee, as by a machine.",
    Procedure.BURN: "Unchecked, the card is burned for the trainee.",
    Procedure.NO_MORE_BETS: "Unchecked, the dealer's next move closes the betting.",
    Procedure.LOCK_SENSORS: "Unchecked, the sensors lock when the betting closes.",
    Procedure.CALL_TOTALS: "Unchecked, a total does not have to be called.",
    Procedure.SOFT_BOTH_WAYS: "Unchecked, a soft 17 may be called 17 as well as 7/17.",
    Procedure.SET_FLUSH: "Unchecked, the flush is set out for the trainee.",
    Procedure.CALL_QUALIFIER: "Unchecked, the dealer goes straight to the players' hands.",
    Procedure.SETTLING_ORDER: "Unchecked, wagers may be settled in any order until the layout is cleared.",
    Procedure.MONEY_FIRST: "Unchecked, a finished hand's cards may go before its wager.",
    Procedure.FLOOR_CALL: "Unchecked, no payout needs the floor, not even a percentage of a jackpot.",
}


def amount_name(key: Key) -> str:
    """The name of an amount's field."""
    if key[0] == "aggregate_limits":
        return f"{wagers.title(str(key[1]))} aggregate limit"
    return _AMOUNT_NAMES[str(key[-1])] + (f", sensor {int(key[1]) + 1}" if key[0] == "jackpots" else "")


class TableForm:
    def __init__(self, app: Shell, draft: Draft, changed: Callable[[], object]) -> None:
        self._app, self._draft, self._changed = app, draft, changed
        self._fields = self._new_fields()
        self._refusals: dict[str, dict[Any, str]] = {}
        """By each choice's name. They are slow to find, so they are kept until the table or the paytables change."""
        self._refusals_at: tuple[Table, Sequence[Paytable]] | None = None

    def draw_basics(self, flow: Flow) -> None:
        frame, table = flow.frame, self._draft.table
        decks = {count: str(count) for count in table.game.decks}
        row = labelled(frame, flow.take(ROW), "Decks", LABEL_WIDTH)
        if len(decks) == 1:
            frame.text(f"{table.decks}, as the approved rules require", row)
        else:
            self._choice(flow, row, "Decks", decks, table.decks, lambda count: replace(table, decks=count))
        layout = self._app.library.layout(table)
        is_own = layout in self._own_felts
        edit, row = labelled(frame, flow.take(ROW, 14), "Felt", LABEL_WIDTH).cut_right(_EDIT_WIDTH, 6)
        chooser(frame, row, "Felt", _OWN_FELT if layout in shipped_layouts().values() else layout.name, self._pick_felt)
        action = partial(self._edit_felt, layout if is_own else None)
        button(frame, edit, "Edit…" if is_own else "New…", action, name="Edit the felt" if is_own else "New felt")
        flow.heading("Limits")
        self._amounts(flow, ("limits", "min"), ("limits", "max"))
        self._amounts(flow, ("limits", "side_min"), ("limits", "side_max"))
        for wager in table.aggregate_limits:
            draw_error(flow, self._draft.errors.get(("aggregate_limits", wager), ""))

    def draw_smallest_chip(self, flow: Flow) -> None:
        key, errors = ("smallest_chip",), self._draft.errors
        error = errors.get(key) or errors.get(("chips",), "")
        field, words = labelled(flow.frame, flow.take(ROW), amount_name(key), LABEL_WIDTH).cut_left(90, 10)
        self._fields[key].draw(flow.frame, field, amount_name(key), faulty=bool(error))
        flow.frame.text("Pays are rounded down to it.", words, theme.SMALL, theme.DIM)
        draw_error(flow, error)

    def draw_procedure(self, flow: Flow) -> None:
        table = self._draft.table
        draw_hint(
            flow, "Check what your room asks of its dealers. What is left unchecked is never counted as an error."
        )
        for point in table.procedure:
            change = partial(self._ask_for, point)
            tick_box(flow.frame, flow.take(30, 2), point.label, table.asks(point), change, tip=_IF_WAIVED[point])
        self._procedure_amount(flow, ("floor_above",))
        first = " So is checking for blackjack before the side wagers, in this game." * table.game.side_wagers_first
        draw_hint(flow, f"Money, the approved rules, a wrong call and a move out of turn are always graded.{first}")
        self._draw_calls(flow)
        if table.is_blackjack:
            flow.heading("Misdeals in a full shift")
            label, tip = "Burn a card that is drawn in error and seen", "Unchecked, it is offered to the next player."
            tick_box(flow.frame, flow.take(30, 2), label, table.burn_seen_card, self._burn_seen_card, tip=tip)

    def _burn_seen_card(self, burns: bool) -> None:
        self._choose(replace(self._draft.table, burn_seen_card=burns))

    def _draw_calls(self, flow: Flow) -> None:
        table = self._draft.table
        flow.heading("Calls in a full shift")
        for call in table.floor_calls:
            label, change = f'Wait for an answer to "{call.label}"', partial(self._wait_for, call)
            tip = "Unchecked, the call only alerts the floor."
            tick_box(flow.frame, flow.take(30, 2), label, table.call(call).waits, change, tip=tip)
            if (key := ("calls", call)) in self._fields:
                self._procedure_amount(flow, key)

    def _procedure_amount(self, flow: Flow, key: Key) -> None:
        row = labelled(flow.frame, flow.take(ROW).cut_left(33)[1], amount_name(key), 170).cut_left(120)[0]
        self._fields[key].draw(flow.frame, row, amount_name(key), faulty=key in self._draft.errors)
        draw_error(flow, self._draft.errors.get(key, ""))

    def _wait_for(self, call: FloorCall, waits: bool) -> None:
        table = self._draft.table
        self._choose(table.with_call(call, table.call(call)._replace(waits=waits)))

    def _ask_for(self, point: Procedure, is_asked: bool) -> None:
        self._choose(drafts.with_point(self._draft.table, point, is_asked))

    def draw_rules(self, flow: Flow) -> None:
        frame, table = flow.frame, self._draft.table
        for option in table.game.options:
            setting = table.options[option.name]
            choices = {each: setting_words(each) for each in _in_order([*option.choices, setting])}
            is_wide = sum(map(len, choices.values())) > 14 or len(choices) > 3
            words, row = (flow.take(40, 2), flow.take(ROW)) if is_wide else flow.take(42, 6).cut_right(190, 10)[::-1]
            title, source = words.rows((1.2, 1))
            frame.text(option.title, title)
            standing = standing_of(table, option.name)
            frame.text(standing.label, source, 12, STANDING_INKS[standing])
            if option.any_number_from is not None:
                other, row = row.cut_right(80, 6)
                button(frame, other, "Other…", partial(self._ask_number, option), name=f"{option.title}: other")
            change = partial(drafts.with_option, table, option.name)
            self._choice(flow, row.centred(row.w, ROW), option.title, choices, setting, change)
            flow.paragraph({**option.departures, **option.cautions}.get(setting, ""), theme.SMALL, theme.ACCENT)

    def draw_wagers(self, flow: Flow) -> None:
        table = self._draft.table
        draw_hint(flow, "Choose a paytable to put a wager on the felt. New… makes one with pays of your own.")
        for wager in table.game.paytable_wagers:
            self._paytable(flow, wagers.title(wager), wagers.title(wager), wager)
            if not table.why_no_aggregate_limit(wager):
                self._aggregate_limit(flow, wager)

    def _aggregate_limit(self, flow: Flow, wager: str) -> None:
        table, key = self._draft.table, ("aggregate_limits", wager)

        def post(is_posted: bool) -> None:
            limit = max(_USUAL_AGGREGATE, table.least_aggregate_limit(wager)) if is_posted else None
            self._choose(drafts.with_aggregate_limit(table, wager, limit))

        field, box = flow.take(ROW).cut_left(16)[1].cut_right(100, 6)
        tip = "The most that one deal pays on this wager, to all players together."
        tick_box(flow.frame, box, f"Aggregate limit on {wagers.title(wager)}", key in self._fields, post, tip=tip)
        if key in self._fields:
            self._fields[key].draw(flow.frame, field, amount_name(key), faulty=key in self._draft.errors)
            draw_error(flow, self._draft.errors.get(key, ""))

    def draw_jackpots(self, flow: Flow) -> None:
        table = self._draft.table
        for sensor, jackpot in enumerate(table.jackpots):
            self._jackpot(flow, sensor, jackpot)
        if not table.jackpots:
            draw_hint(flow, "This table has no jackpot. It can have two, each with its own sensor at every seat.")
        if len(table.jackpots) < MOST_SENSORS:
            add = partial(self._pick_paytable, wagers.SENSORS[len(table.jackpots)])
            button(flow.frame, flow.take(38).cut_left(200)[0], "Add a jackpot…", add)
        if any(jackpot.progressive for jackpot in table.jackpots):
            draw_hint(
                flow,
                "The meter grows by the increment with each wager, and restarts at the seed when all of it is won. A "
                "new table name, paytable or amount starts a new meter, with an empty log.",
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

        row = labelled(frame, flow.take(ROW), "Type", LABEL_WIDTH)
        types = {True: "Progressive", False: table.game.house_jackpot_word}
        self._choice(flow, row, f"{name} type", types, jackpot.progressive, of_type, "Sensor 1's type sets both.")
        if jackpot.has_specific_suit:
            row = labelled(frame, flow.take(ROW), "Specific suit", LABEL_WIDTH)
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
        advice: str = "",
    ) -> None:
        """One of a few. Any that other paytables could not make sound is disabled, and the first reason is printed."""
        now = self._draft.table, self._app.library.paytables
        if now != self._refusals_at:
            self._refusals_at, self._refusals = now, {}
        if name not in self._refusals:
            reasons = {each: self._refusal(change(each)) for each in choices}
            self._refusals[name] = {each: f"{why} {advice}".strip() for each, why in reasons.items() if why}
        refusals = self._refusals[name]
        segments(flow.frame, box, name, choices, chosen, lambda each: self._propose(change(each)), refusals)
        if refusals:
            nearest = min(refusals, key=lambda each: abs(list(choices).index(each) - list(choices).index(chosen)))
            draw_hint(flow, refusals[nearest])

    def _refusal(self, table: Table) -> str:
        return drafts.refusal(fitting.refitted(table, self._app.library.paytables))

    def _amounts(self, flow: Flow, *keys: Key) -> None:
        errors = self._draft.errors
        for key, cell in zip(keys, flow.take(22 + ROW).columns(len(keys), 10), strict=True):
            label, box = cell.cut_top(20, 2)
            flow.frame.text(_AMOUNT_NAMES[str(key[-1])], label, theme.SMALL, theme.DIM)
            self._fields[key].draw(flow.frame, box, amount_name(key), faulty=key in errors)
        for key in keys:
            draw_error(flow, errors.get(key, ""))

    def _paytable(self, flow: Flow, label: str, name: str, wager: str) -> None:
        frame, paytable = flow.frame, self._draft.table.paytables.get(wager)
        edit, row = labelled(frame, flow.take(ROW), label, LABEL_WIDTH).cut_right(_EDIT_WIDTH, 6)
        chooser(frame, row, name, paytable.label if paytable else NOT_OFFERED, partial(self._pick_paytable, wager))
        verb = "Edit" if paytable and not paytable.approved else "New"
        button(frame, edit, f"{verb}…", partial(self._edit_paytable, wager), name=f"{name}: {verb.lower()}")

    def _pick_paytable(self, wager: str) -> None:
        self._app.push(PaytablePicker(self._app, self._draft.table, wager, self._propose))

    def _edit_paytable(self, wager: str) -> None:
        def saved(old: Paytable | None, new: Paytable) -> None:
            changed = drafts.with_paytable(drafts.following(table, old, new), wager, new)
            if refusal := drafts.refusal(changed):
                self._app.notify(f"{new.label} is saved, but is not on this table. {refusal}")
            else:
                self._choose(changed)

        table = self._draft.table
        paytable = table.paytables.get(wager) or fullest_approved(wagers.kind_of(wager))
        self._app.push(PaytableEditor(self._app, table, wager, paytable, saved))

    @property
    def _own_felts(self) -> list[Layout]:
        return [each for each in self._app.library.layouts if each.game == self._draft.table.game.id][1:]

    def _pick_felt(self) -> None:
        app, own = self._app, self._own_felts
        choices = [Choice("", _OWN_FELT), *(Choice(each.name, each.name, each.title) for each in own)]
        layout, new = app.library.layout(self._draft.table), ("New felt…", partial(self._edit_felt, None), "n")
        app.push(Picker(app, "Felt", choices, layout.name if layout in own else "", self._use_felt, new))

    def _edit_felt(self, felt: Layout | None) -> None:
        self._app.push(FeltEditor(self._app, self._draft.table, felt, self._use_felt))

    def _use_felt(self, name: str) -> None:
        self._choose(replace(self._draft.table, layout=name))

    def _ask_number(self, option: Option) -> None:
        def accept(text: str) -> None:
            try:
                table = drafts.with_option(self._draft.table, option.name, values.setting(option)(text))
            except ValueError as error:
                raise FeltworkError(str(error)) from None
            if refusal := self._refusal(table):
                raise FeltworkError(refusal)
            self._propose(table)

        self._app.push(AskText(self._app, option.title, f"Any number from {option.any_number_from}.", accept, most=3))

    def _propose(self, table: Table) -> None:
        if fitting.misfits(table):
            self._app.push(Refit(self._app, table, self._choose))
        else:
            self._choose(table)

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
