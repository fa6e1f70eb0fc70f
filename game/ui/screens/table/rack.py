"""An amount, built from the rack's chips or typed."""

from collections.abc import Callable
from functools import partial

from game.rules import chips
from game.rules.chips import Chip, Rack
from game.rules.errors import FeltworkError
from game.rules.money import Cents, dollars, parse_money
from game.ui.art.chips import chip_face, denomination
from game.ui.felt.drawing import draw_piles
from game.ui.felt.piles import cut_down
from game.ui.felt.rack import draw_tube, tubes
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button

_MOST_CHIPS = 80
_MOST_DIGITS, _MOST_TYPED = 14, 21
"""Of dollars, and of keys with the commas and cents: enough for the largest meter that a table can show."""


class Amount:
    """What has been put together so far. Typing replaces chips, and chips replace typing."""

    def __init__(self) -> None:
        self.typed = ""
        self.chips: list[Cents] = []
        self.uses_keypad = False
        """Whether a keypad is shown in place of the rack, so that the mouse alone can enter odd cents."""

    def __bool__(self) -> bool:
        return bool(self.typed or self.chips)

    @property
    def value(self) -> Cents:
        """Raises FeltworkError where what was typed is not an amount."""
        try:
            return parse_money(self.typed, _MOST_DIGITS) if self.typed else sum(self.chips)
        except ValueError as error:
            raise FeltworkError(f"{error}.") from None

    def clear(self) -> None:
        self.typed, self.chips = "", []

    def add(self, chip: Chip) -> None:
        self.typed = ""
        if len(self.chips) < _MOST_CHIPS:
            self.chips.append(chip.value)

    def take_back(self, chip: Chip) -> None:
        if chip.value in self.chips:
            self.chips.remove(chip.value)

    def undo(self) -> None:
        self.typed, self.chips = self.typed[:-1], self.chips[:-1]

    def key(self, name: str) -> bool:
        """Take a digit, a point, a comma, a dollar sign, Backspace or Delete."""
        if name == "backspace":
            self.undo()
        elif name == "delete":
            self.clear()
        elif len(name) == 1 and name in "0123456789.,":
            self.typed, self.chips = (self.typed + name)[:_MOST_TYPED], []
        else:
            return name == "$"
        return True


def draw_rack(
    frame: Frame,
    box: Box,
    held: Rack,
    pick: Callable[[Chip], object],
    put_back: Callable[[Chip], object] | None = None,
    chosen: Chip | None = None,
    drop: Callable[[Chip, Point], object] | None = None,
) -> None:
    """A player's. A click picks a chip, and a right click puts one back."""
    frame.plate(box, theme.WELL, 10, theme.LINE)
    for chip, tube in tubes(box.inset(5, 4), held, by_value=True).items():
        other = partial(put_back, chip) if put_back else None
        control = Control(f"{denomination(chip)} chip", tube, partial(pick, chip), other_action=other, repeats=True)
        control.drop = partial(drop, chip) if drop else None
        if at := frame.carried_to(control.name):
            frame.picture(chip_face(chip, frame.px(36)), at)
        if frame.add(control, 6) or chip == chosen:
            frame.plate(tube, theme.BUTTON, 6, theme.ACCENT if chip == chosen else None, 2)
        draw_tube(frame, tube, chip)


def draw_amount(frame: Frame, box: Box, label: str, amount: Amount, held: Rack, shows_sum: bool = True) -> None:
    """The figure so far, over its chips. A click on it undoes the last digit or chip."""
    tip = "Click or Backspace to undo" if amount else ""
    frame.add(Control("Undo", box, amount.undo, tip=tip, takes_focus=False, repeats=True))
    top, rest = box.cut_top(16)
    frame.text(label, top.cut_right(58)[1], theme.SMALL, theme.DIM)
    figure, under = rest.cut_top(30)
    text = f"${amount.typed}" if amount.typed else dollars(sum(amount.chips)) if shows_sum and amount else "$"
    width = frame.text(text, figure, 26, theme.ACCENT if amount else theme.FAINT, "semibold")
    if not amount.chips:
        frame.fill(Box(figure.x + width + 2, figure.y + 4, 2, figure.h - 8), theme.DIM)
        frame.text("" if amount else "type, or click chips", under.cut_top(18)[0], 12, theme.FAINT)
        return
    draw_picked(frame, under, amount.chips, held)


def draw_picked(frame: Frame, box: Box, values: list[Cents], held: Rack) -> None:
    piles = cut_down(chips.counted(values, held), 28).within(box.w, box.h)
    draw_piles(frame, piles, (box.x + piles.width / 2, box.bottom))


def draw_keypad(frame: Frame, box: Box, amount: Amount) -> None:
    for row, keys in zip(box.rows(2, 4), (("1", "2", "3", "4", "5", "backspace"), "67890."), strict=True):
        for cell, key in zip(row.columns(6, 4), keys, strict=True):
            face = "←" if key == "backspace" else key
            button(frame, cell, face, partial(amount.key, key), name=f"Key {key}", repeats=True)


def draw_chip_key(frame: Frame, tube: Box, number: int) -> None:
    """On a tube of the dealer's rack, where only chips may be used."""
    key = Box(tube.centre[0] - 15, tube.bottom - 8, 30, 11)
    frame.plate(key, theme.BUTTON, 3)
    frame.text(f"key {number}", key, 10, face="semibold", align="centre")


def draw_amount_and_rack(frame: Frame, box: Box, label: str, amount: Amount, held: Rack, left_handed: bool) -> None:
    figure, rack = box.cut_left(128, 10) if left_handed else box.cut_right(128, 10)
    if amount.uses_keypad:
        draw_keypad(frame, rack, amount)
    else:
        draw_rack(frame, rack, held, amount.add, amount.take_back)
    draw_amount(frame, figure, label, amount, held)
    switch = partial(setattr, amount, "uses_keypad", not amount.uses_keypad)
    words = "Rack" if amount.uses_keypad else "Keypad"
    button(frame, figure.cut_top(19)[0].cut_right(56)[0], words, switch, size=11.5, name="Rack or keypad")


def split_for_hand(box: Box, buttons_width: float, left_handed: bool) -> tuple[Box, Box]:
    """The room for the buttons, on the side of the user's better hand, and the room for the rack."""
    return box.cut_left(buttons_width, 10) if left_handed else box.cut_right(buttons_width, 10)
