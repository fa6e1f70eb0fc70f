"""The dealer's buttons, keypad and rack. They stay in place all round, turn input into moves, and mark nothing."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from game.rules.errors import FeltworkError
from game.rules.money import dollars
from game.rules.table import Table
from game.training.duties.buttons import Aim, Button, Row
from game.training.duties.moves import Move
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.widgets import Style, button, button_width
from game.ui.screens.table.rack import Amount, draw_amount_and_rack, draw_piles, draw_rack

_WIDTHS = {Row.CARDS: 222, Row.PLAYERS: 76, Row.CALLS: 92, None: 322, Row.MONEY: 160}
"""Of each group when all are there. None is the number, with its keypad and rack."""
_MOST_STRETCH, _GAP = 1.75, 7
_KEYPAD = (("1", "2", "3", "4", "5", "/", "backspace"), ("6", "7", "8", "9", "0", "."))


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
        self.amount = Amount()
        self.type_key: Callable[[str], object] = self.amount.key
        """Takes what is pressed on the keypad."""
        self.shows_sum = True
        self.is_call = False
        """Whether the number being typed is a total."""
        self._table, self._aim, self._make, self._complain = table, aim, make, complain
        self._takes_totals = table.is_blackjack and any(each.row is Row.CALLS for each in buttons)
        self._takes_money = any(each.takes_amount for each in buttons)

    def press(self, pressed: Button) -> None:
        try:
            amount = self.amount.value if pressed.takes_amount else None
        except FeltworkError as error:
            self._complain(str(error))
            return
        move = pressed.press(self._aim()._replace(amount=amount))
        if isinstance(move, str):
            self._complain(move)
        else:
            self._make(replace(move, chips=tuple(self.amount.chips)) if pressed.takes_amount else move)

    def draw(self, frame: Frame, box: Box, left_handed: bool, lit: Button | None = None, settling: str = "") -> None:
        """`lit` stands out. `settling` names the wager that the hand is on."""
        strip = self._row(Row.PROCEDURE)
        if len(strip) == len(self.buttons):
            self._draw_row(frame, box.centred(198 * len(strip), 84), strip, lit)
            return
        if strip:
            top, box = box.cut_top(27, 4)
            widths = [button_width(frame, each.label, each.key, 13.5) - 12 for each in strip]
            self._draw_row(frame, top._replace(w=min(top.w, sum(widths) * 1.4)), strip, lit, widths)
        groups = [row for row in _WIDTHS if (self._row(row) if row else self._takes_totals or self._takes_money)]
        groups = groups[::-1] if left_handed else groups
        widths = [_WIDTHS[row] for row in groups]
        room = box.centred(sum(widths) * _MOST_STRETCH + _GAP * len(groups), 104)
        for row, cell in zip(groups, room.columns(widths, _GAP), strict=True):
            if row is None:
                self._draw_number(frame, cell, left_handed)
                continue
            caption, cell = cell.cut_top(15, 1)
            frame.text(
                self._caption(row, settling), caption, 12, theme.ACCENT if settling and row is Row.MONEY else theme.DIM
            )
            lines = _in_lines(row, self._row(row))
            for line, part in zip(lines, cell.rows(len(lines), 3), strict=True):
                self._draw_row(frame, part, line, lit)

    def _row(self, row: Row) -> list[Button]:
        return [each for each in self.buttons if each.row is row]

    def _caption(self, row: Row, settling: str) -> str:
        captions = {
            Row.CARDS: "Deal a card to" if self._table.is_blackjack else "Deal a packet to",
            Row.PLAYERS: "Players",
            Row.CALLS: "Call" if self._table.is_blackjack else "Best flush",
            Row.MONEY: settling or "Point at a wager, then",
        }
        return captions[row]

    def _draw_row(
        self, frame: Frame, box: Box, row: Sequence[Button], lit: Button | None, widths: Sequence[float] = ()
    ) -> None:
        size = 13.5 if box.h < 40 else theme.BODY
        for cell, each in zip(box.columns(widths or len(row), 3), row, strict=True):
            style: Style = "primary" if each is lit else "plain"
            keys = filter(None, [each.key])
            face = each.face or each.label
            button(frame, cell, face, partial(self.press, each), *keys, style=style, size=size, name=each.label)

    def _draw_number(self, frame: Frame, box: Box, left_handed: bool) -> None:
        amount, chip = self.amount, self._table.smallest_chip
        if not self._takes_totals and box.w > 480:
            draw_amount_and_rack(frame, box, "Amount", amount, chip, left_handed, self.shows_sum)
            return
        keypad, rack = box.cut_top(box.h * 0.58, 3) if self._takes_money else (box, None)
        figure, keypad = keypad.cut_left(92, 4) if left_handed else keypad.cut_right(92, 4)
        self._draw_figure(frame, figure)
        for line, keys in zip(keypad.rows(2, 3), _KEYPAD, strict=True):
            for cell, key in zip(line.columns(len(_KEYPAD[0]), 3), keys, strict=False):
                face, press = "←" if key == "backspace" else key, partial(self.type_key, key)
                if key != "/" or self._takes_totals:
                    button(frame, cell, face, press, name=f"Key {key}", size=14, repeats=True)
        if rack:
            draw_rack(frame, rack, chip, amount.add, amount.take_back)

    def _draw_figure(self, frame: Frame, box: Box) -> None:
        amount = self.amount
        frame.plate(box, theme.WELL, 8, theme.ACCENT if amount else theme.LINE)
        if not amount:
            what = " or ".join(
                word for word, has in (("total", self._takes_totals), ("payout", self._takes_money)) if has
            )
            frame.paragraph(f"Type a {what}", box.centred(box.w - 12, 34), 12, theme.FAINT, align="centre")
            return
        if not (amount.typed or self.shows_sum):
            draw_piles(frame, box.inset(4, 6), amount.chips)
            return
        text = (amount.typed if self.is_call else f"${amount.typed}") if amount.typed else dollars(sum(amount.chips))
        frame.text(text, box.inset(4, 0), 22, theme.ACCENT, "semibold", "centre")


def _in_lines(row: Row, buttons: list[Button]) -> list[list[Button]]:
    """The seats stand side by side, as on the felt."""
    if row is Row.CARDS and len(buttons) > 1:
        return [buttons[:-1], buttons[-1:]]
    if len(buttons) <= 3 and row is not Row.MONEY:
        return [[each] for each in buttons]
    return [buttons[:-2], buttons[-2:]]
