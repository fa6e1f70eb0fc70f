"""Making or changing a card room's own paytable, beside the felt and the house edge that it gives."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from game.rules.paytables import ANY_DECKS, Line, Paytable
from game.rules.table import Table
from game.rules.words import counted, sentence
from game.tables import drafts, fitting, room_files
from game.tables.library import approved_paytables
from game.tables.own_files import SET_ASIDE, free_name
from game.tables.paytable_files import MOST_ID, MOST_NOTE, read_pays
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow
from game.ui.kit.text_field import TextField
from game.ui.kit.widgets import button, chooser, labelled, tick_box
from game.ui.screens.base import Shell
from game.ui.screens.desk.editor import LABEL_WIDTH, NAME, ROW, Editor, Problem, draw_error, draw_hint
from game.ui.screens.desk.preview import Preview
from game.ui.screens.dialogs import Choice, Message, Picker

_PAYS = "Pays"
_ODDS = "Type odds such as 40 to 1 or 3 to 2. A hand is paid by the first line that it makes."
_PRIZES = (
    "Type dollars for a $1 wager, or a share of the meter, as 10%. A hand is paid by the first line that it makes."
)


def fullest_approved(kind: str) -> Paytable:
    return max((each for each in approved_paytables() if each.kind.name == kind), key=lambda each: len(each.lines))


class PaytableEditor(Editor):
    """It copies an approved `paytable`, and changes any other. That is shown as `wager` of `table`.

    `saved` is given the paytable as it was, unless that is approved, and as it is now.
    """

    thing = "paytable"

    def __init__(
        self,
        app: Shell,
        table: Table,
        wager: str,
        paytable: Paytable,
        saved: Callable[[Paytable | None, Paytable], object] | None = None,
    ) -> None:
        self._old = None if paytable.approved else paytable
        name = free_name(f"Our {paytable.kind.title}", (each.id for each in app.library.paytables))
        super().__init__(app, self._old.id if self._old else name, MOST_ID, paytable.approved, Preview(app))
        self._table, self._wager, self._saved = table, wager, saved
        self._users = room_files.using_paytable(app.library, self._old)
        self._note, self._is_limited = TextField(paytable.note if self._old else "", MOST_NOTE), self._old is not None
        self._start_from(paytable)
        self._original = self._paytable

    def _start_from(self, model: Paytable) -> None:
        self._model = model
        self._fields = {line.name: self._field(str(line.pays)) for line in model.lines}
        self._lines = model.lines
        self._changed()

    def _field(self, text: str) -> TextField:
        return TextField(text, 20, lambda _: self._changed())

    @property
    def _hands(self) -> list[str]:
        """Those that pay, best first."""
        return [name for name in self._model.kind.hands if name in self._fields]

    @property
    def _paytable(self) -> Paytable:
        note = " ".join(self._note.text.split())
        own = replace(self._model, id=self._typed_name, lines=self._lines, note=note, approved=False)
        unlimited = replace(own, games=own.games if self._old else (), decks=ANY_DECKS, requires={})
        return own if self._is_limited else unlimited

    @property
    def _differs(self) -> bool:
        return self._paytable != self._original

    def _changed(self) -> None:
        lines, self._problems = [], []
        for name in self._hands:
            text = self._fields[name].text.strip()
            try:
                lines.append(Line(name, read_pays(self._model.kind, text)))
            except ValueError as error:
                self._problems.append(
                    Problem(name, sentence(str(error)) if text else "Type what it pays, or remove the line.")
                )
        if not self._problems:
            self._lines = tuple(lines)
        paytable = self._paytable
        trial = drafts.with_paytable(self._table, self._wager, paytable)
        if (unpayable := drafts.refusal(trial, "chips")) and not self._problems:
            self._problems.append(Problem(_PAYS, unpayable))
        if refusal := room_files.paytable_name_refusal(self.app.library, paytable, self._old):
            self._problems.insert(0, Problem(NAME, refusal))
        self._preview.show(fitting.suited_to(trial, paytable), first=self._wager)

    def draw(self, frame: Frame) -> None:
        body = self.page(frame, self._title(), f"{self._model.kind.title}, shown in {self._table.game.name}")
        old = self._old if self._old in self.app.library.paytables else None
        self._draw_body(frame, body, partial(self._delete, old) if old else None)

    def _draw_form(self, flow: Flow) -> None:
        frame, old = flow.frame, self._old
        self._draw_field(flow, NAME, self._name)
        if old is None:
            row = labelled(frame, flow.take(ROW), "Start from", LABEL_WIDTH)
            chooser(frame, row, "Start from", self._model.label, self._pick_model)
        users = room_files.names_of(self._users)
        following = f" These tables use it, and will change too: {users}." if users else ""
        flow.paragraph(f"It is marked “not approved” wherever it appears.{following}", theme.SMALL, theme.ACCENT)
        flow.heading(_PAYS)
        draw_hint(flow, _PRIZES if self._model.kind.is_jackpot else _ODDS)
        draw_error(flow, self._error(_PAYS))
        for name in self._hands:
            self._draw_line(flow, name)
        all_pay = "Every hand of this wager has a line." * (len(self._fields) == len(self._model.kind.hands))
        button(frame, flow.take(ROW, 12).cut_left(170)[0], "Add a line…", self._pick_hand, refusal=all_pay)
        self._draw_field(flow, "Note", self._note, "Shown with the paytable")
        if old and (old.decks != ANY_DECKS or old.requires):
            limits = f"Only for {old.decks_text}{', and the rules that its file requires' * bool(old.requires)}"
            tick_box(frame, flow.take(ROW), limits, self._is_limited, self._limit)

    def _draw_line(self, flow: Flow, name: str) -> None:
        frame, width = flow.frame, flow.w - 206
        height = frame.paragraph_height(name, width)
        drop, rest = flow.take(max(32, height), 4).cut_right(70, 6)
        field, words = rest.cut_right(122, 8)
        frame.paragraph(name, words.centred(width, height))
        self._fields[name].draw(frame, field.centred(field.w, 32), name, faulty=bool(self._error(name)))
        last = "A paytable needs at least one line." * (len(self._fields) == 1)
        button(frame, drop.centred(drop.w, 32), "Drop", partial(self._drop, name), name=f"Drop {name}", refusal=last)
        draw_error(flow, self._error(name))
        if (least := self._model.kind.hands[name].least_decks) > self._table.decks:
            draw_hint(flow, f"This hand takes {counted(least, 'deck')}, so it is left off this table's felt.")

    def _drop(self, name: str) -> None:
        del self._fields[name]
        self._changed()

    def _limit(self, is_limited: bool) -> None:
        self._is_limited = is_limited
        self._changed()

    def _pick_hand(self) -> None:
        def add(name: str) -> None:
            self._fields[name] = self._field("")
            self.app.attention.focus = name
            self._changed()

        spare = (hand for hand in self._model.kind.hands.values() if hand.name not in self._fields)
        choices = [Choice(hand.name, hand.name) for hand in spare]
        self.app.push(Picker(self.app, "A line for which hand?", choices, None, add))

    def _pick_model(self) -> None:
        kin = (each for each in approved_paytables() if each.kind is self._model.kind)
        choices = [Choice(each, each.label, ", ".join(str(line.pays) for line in each.lines)) for each in kin]
        self.app.push(Picker(self.app, "Start from which approved paytable?", choices, self._model, self._start_from))

    def _store(self) -> None:
        paytable = room_files.save_paytable(self.app.library, self._paytable, self._old)
        following = f" It is in use at {room_files.names_of(self._users)}." * bool(self._users)
        self.app.notify(f"{paytable.label} is saved.{following}")
        if self._saved:
            self._saved(self._old, paytable)

    def _delete(self, old: Paytable) -> None:
        if refusal := room_files.deletion_refusal(self.app.library, old):
            self.app.push(Message(self.app, "This paytable is in use", refusal))
            return
        words = f"{old.id} is kept in the folder “{SET_ASIDE}”. You can import it again from there."
        self._ask_to_delete(words, partial(room_files.delete_paytable, self.app.library, old))
