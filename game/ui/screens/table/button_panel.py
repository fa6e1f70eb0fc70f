"""The dealer's buttons and keypad. They stay in place all round, turn input into moves, and mark nothing."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from math import ceil

from game.rules import chips
from game.rules.errors import FeltworkError
from game.rules.money import Cents, dollars
from game.rules.settlements import Spot
from game.rules.table import Table
from game.training.duties.buttons import MENUS, Aim, Button, Row
from game.training.duties.clear import CLEAR, CLEAR_SEAT
from game.training.duties.moves import GO_ON, Move, Verb
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.steady import SteadyParts
from game.ui.kit.widgets import Style, button, button_width
from game.ui.screens.table.rack import Amount, draw_picked

_WIDTHS = {Row.CARDS: 232, Row.PLAYERS: 84, None: 330, Row.MONEY: 190}
"""Of each group when all are there. None is the number, with its keypad."""
_MOST_STRETCH, _GAP = 1.5, 9
_KEYPAD = (("1", "2", "3", "4", "5", "backspace"), ("6", "7", "8", "9", "0", ".", "/"))
_OPENERS = {row: Button(label, key, row, lambda aim: "") for row, (label, key) in MENUS.items()}
_MOST_MENU_LINES = 4
_MOST_IN_HAND = 40
_CHIPS_ONLY = "Pay with chips. Each one in the rack shows its key."
_NOT_YOURS = "That is not yours to do here."


class ButtonPanel:
    def __init__(
        self,
        table: Table,
        buttons: Sequence[Button],
        aim: Callable[[], Aim],
        make: Callable[[Move], object],
        complain: Callable[[str], object],
    ) -> None:
        self.buttons = buttons
        self._indexed: Sequence[Button] = ()
        self._by_verb: dict[Verb, Button] = {}
        self._parts = SteadyParts()
        self.amount = Amount()
        self.type_key: Callable[[str], object] = self.key
        """Takes what is pressed on the keypad."""
        self.shows_sum = True
        self._chips_only = False
        self.due_on: Callable[[Spot], Cents] = lambda spot: 0
        """What a wager pays, which tells what chips leave over in coin."""
        self.menu: Row | None = None
        """The one that is open. It takes the place of all the other buttons."""
        self.is_call = False
        """Whether the number being typed is a total."""
        self.takes_money = any(each.takes_amount for each in buttons)
        self.takes_totals = table.is_blackjack and any(each.row is Row.CALLS for each in buttons)
        self.keyed_chips = table.rack[::-1]
        """Where only chips may be used, each has a digit, from 1 for the lowest."""
        self._table, self._aim, self._make, self.complain = table, aim, make, complain

    @property
    def chips_only(self) -> bool:
        """A payout that would take more than a handful of the room's chips may be typed all the same. So may a call."""
        if self.menu is Row.SAY:
            return False
        spot = self._aim().spot if self._chips_only else None
        due = self.due_on(spot) if spot else 0
        return self._chips_only and sum(chips.cut(due, self._table.rack).values()) <= _MOST_IN_HAND

    @chips_only.setter
    def chips_only(self, is_asked: bool) -> None:
        self._chips_only = is_asked

    def key(self, name: str) -> bool:
        """Put a key toward an amount."""
        if not (self.chips_only and len(name) == 1 and name in "0123456789.,"):
            return self.amount.key(name)
        if name.isdecimal() and 1 <= int(name) <= len(self.keyed_chips):
            self.amount.add(self.keyed_chips[int(name) - 1])
        else:
            self.complain(_CHIPS_ONLY)
        return True

    def press(self, pressed: Button) -> None:
        if _OPENERS.get(pressed.row) is pressed:
            self.menu = None if self.menu else pressed.row
            return
        try:
            amount = self._amount() if pressed.takes_amount else None
        except FeltworkError as error:
            self.complain(str(error))
            return
        move = pressed.press(self._aim()._replace(amount=amount))
        if isinstance(move, str):
            self.complain(move)
        else:
            self._make(replace(move, chips=tuple(self.amount.chips)) if pressed.takes_amount else move)
            self.menu = None

    def _amount(self) -> Cents:
        """What no chip of this rack can pay goes out in coin, with the chips that are right for the rest."""
        amount, spot = self.amount, self._aim().spot
        if self.chips_only and amount.typed:
            amount.clear()
            raise FeltworkError(_CHIPS_ONLY)
        due = self.due_on(spot) if spot and amount.chips else 0
        return due if due and amount.value == chips.payable(due, self._table.rack) else amount.value

    def button_for(self, verb: Verb) -> Button | None:
        """The first that makes such a move, wherever the hand may be."""
        if self._indexed is not self.buttons:  # this is asked several times a frame
            aim = self._aim()._replace(seat=1, spot=Spot(1, ""), amount=1)
            moves = ((each.press(aim), each) for each in reversed(self.buttons))
            self._by_verb = {_family(move.verb): each for move, each in moves if isinstance(move, Move)}
            self._indexed = self.buttons
        return self._by_verb.get(_family(verb))

    def make(self, verb: Verb) -> None:
        """Press the button for such a move."""
        if found := self.button_for(verb):
            self.press(found)
        else:
            self.complain(_NOT_YOURS)

    def make_just(self, move: Move) -> None:
        """A move that a gesture has aimed already."""
        found = self.button_for(move.verb)
        if found and (not isinstance(found.move, Move) or any(each.move == move for each in self.buttons)):
            self._make(move)
        else:
            self.complain(_NOT_YOURS)

    def draw(self, frame: Frame, box: Box, left_handed: bool, lit: Button | None = None, settling: str = "") -> None:
        """`lit` stands out. `settling` names the wager that the hand is on."""
        if self.menu:
            self._draw_menu(frame, box, self.menu, left_handed, lit)
            return
        places = self._parts.draw(
            "panel", self._draw_groups, frame, box, self.buttons, left_handed, lit, self.chips_only
        )
        if caption := places.get(Row.MONEY):
            frame.text(settling or "Point at a wager, then", caption, 12, theme.ACCENT if settling else theme.DIM)
        if figure := places.get(None):
            self._draw_figure(frame, figure)

    def _draw_groups(
        self, frame: Frame, box: Box, buttons: Sequence[Button], left_handed: bool, lit: Button | None, chips_only: bool
    ) -> dict[Row | None, Box]:
        """Returns the places for what changes with every move: the money's caption, and the number."""
        openers = {row: opener for row, opener in _OPENERS.items() if self.row(row)}
        strip, lit = [*self.row(Row.PROCEDURE), *openers.values()], lit and openers.get(lit.row, lit)
        if all(each.row is Row.PROCEDURE or each.row in MENUS for each in buttons):
            self._draw_row(frame, box.centred(198 * len(strip), 84), strip, lit)
            return {}
        if strip:
            top, box = box.cut_top(27, 4)
            widths = [button_width(frame, each.label, each.key, 13.5) - 12 for each in strip]
            self._draw_row(frame, top._replace(w=min(top.w, sum(widths) * 1.4)), strip, lit, widths)
        groups = [row for row in _WIDTHS if (self.row(row) if row else self.takes_totals or self.takes_money)]
        groups = groups[::-1] if left_handed else groups
        widths = [_WIDTHS[row] for row in groups]
        room = box.centred(sum(widths) * _MOST_STRETCH + _GAP * len(groups), 104)
        places: dict[Row | None, Box] = {}
        for row, cell in zip(groups, room.columns(widths, _GAP), strict=True):
            if row is None:
                places[row] = self._draw_keypad(frame, cell, left_handed, chips_only)
                continue
            places[row], cell = cell.cut_top(15, 1)
            frame.text(self._caption(row), places[row], 12, theme.DIM)
            lines = _in_lines(row, self.row(row))
            for line, part in zip(lines, cell.rows(len(lines), 3), strict=True):
                self._draw_row(frame, part, line, lit)
        return places

    def _draw_menu(self, frame: Frame, box: Box, menu: Row, left_handed: bool, lit: Button | None) -> None:
        buttons = self.row(menu)
        if any(each.takes_amount for each in buttons):
            number, box = box.cut_right(_WIDTHS[None], _GAP)
            self._draw_figure(frame, self._draw_keypad(frame, number, left_handed, self.chips_only))
        close, box = box.cut_right(84, _GAP)
        opener = _OPENERS[menu]
        button(
            frame, close.centred(close.w, 56), "Close", partial(self.press, opener), opener.key, name="Close the menu"
        )
        widths = {each: button_width(frame, each.label, each.key, 13.5) for each in buttons}
        count = min(_MOST_MENU_LINES, len(buttons), ceil(sum(widths.values()) / box.w))
        lines = [buttons[len(buttons) * line // count : len(buttons) * (line + 1) // count] for line in range(count)]
        for line, part in zip(lines, box.centred(box.w, 56 * len(lines)).rows(len(lines), 3), strict=True):
            self._draw_row(frame, part, line, lit, [widths[each] for each in line])

    def row(self, row: Row) -> list[Button]:
        return [each for each in self.buttons if each.row is row]

    def _caption(self, row: Row) -> str:
        if row is Row.CARDS:
            return "Deal a card to" if self._table.is_blackjack else "Deal a packet to"
        return "Players" if row is Row.PLAYERS and any(each.move != GO_ON() for each in self.row(row)) else ""

    def _draw_row(
        self, frame: Frame, box: Box, row: Sequence[Button], lit: Button | None, widths: Sequence[float] = ()
    ) -> None:
        if row:
            self._parts.draw(row[0].label, self._draw_buttons, frame, box, row, lit if lit in row else None, widths)

    def _draw_buttons(
        self, frame: Frame, box: Box, row: Sequence[Button], lit: Button | None, widths: Sequence[float]
    ) -> None:
        size = 13.5 if box.h < 40 else theme.BODY
        for cell, each in zip(box.columns(widths or len(row), 3), row, strict=True):
            style: Style = "primary" if each is lit else "plain"
            keys = filter(None, [each.key])
            face = each.face or each.label
            button(frame, cell, face, partial(self.press, each), *keys, style=style, size=size, name=each.label)

    def _draw_keypad(self, frame: Frame, box: Box, left_handed: bool, chips_only: bool) -> Box:
        """Returns the place for the number."""
        box = box.cut_top(15, 1)[1]
        if chips_only:  # the rack and the band of totals do all that the keypad would
            return box.centred(220)
        figure, keypad = box.cut_left(108, 5) if left_handed else box.cut_right(108, 5)
        self._parts.draw("keypad", self._draw_keys, frame, keypad)
        return figure

    def _draw_keys(self, frame: Frame, keypad: Box) -> None:
        for line, keys in zip(keypad.rows(2, 3), _KEYPAD, strict=True):
            shown = [key for key in keys if key != "/" or self.takes_totals]
            shares = [2 if key == "backspace" and self.takes_totals else 1 for key in shown]
            for cell, key in zip(line.columns(shares, 3), shown, strict=True):
                face, press = "←" if key == "backspace" else key, partial(self.type_key, key)
                button(frame, cell, face, press, name=f"Key {key}", repeats=True)

    def _draw_figure(self, frame: Frame, box: Box) -> None:
        """A click on it undoes the last digit or chip."""
        amount = self.amount
        frame.add(Control("Undo", box, amount.undo, takes_focus=False, repeats=True))
        frame.plate(box, theme.WELL, 8, theme.ACCENT if amount else theme.LINE)
        if not amount:
            kinds = [word for word, has in (("total", self.takes_totals), ("payout", self.takes_money)) if has]
            is_chips = self.chips_only and self.takes_money
            words = "Pay with chips from the rack" if is_chips else f"Type a {' or '.join(kinds)}"
            if self.menu:
                words = "Pick chips from the rack" if is_chips else "Type an amount"
            frame.paragraph(words, box.centred(box.w - 12, 34), 12, theme.FAINT, align="centre")
            return
        if not (amount.typed or self.shows_sum):
            draw_picked(frame, box.inset(4, 6), amount.chips, self._table.rack)
            return
        text = (amount.typed if self.is_call else f"${amount.typed}") if amount.typed else dollars(sum(amount.chips))
        frame.text(text, box.inset(4, 0), 22, theme.ACCENT, "semibold", "centre")


def _family(verb: Verb) -> Verb:
    """One button clears a seat or the layout."""
    return CLEAR if verb is CLEAR_SEAT else verb


def _in_lines(row: Row, buttons: list[Button]) -> list[list[Button]]:
    """The seats stand side by side, as on the felt."""
    if row is Row.CARDS and len(buttons) > 1:
        return [buttons[:-1], buttons[-1:]]
    if len(buttons) <= 3 and row is not Row.MONEY:
        return [[each] for each in buttons]
    return [buttons[:-2], buttons[-2:]]
