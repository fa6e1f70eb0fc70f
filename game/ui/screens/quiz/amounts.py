"""Answering with an amount: a limit, a pay from memory, a stack that is counted or one that is cut."""

from functools import partial

from game.rules import chips
from game.rules.errors import FeltworkError
from game.rules.money import dollars
from game.training.drills.positions import SEAT
from game.training.drills.questions import AmountQuestion, Figure
from game.ui.art.chips import denomination
from game.ui.felt.drawing import draw_label, draw_piles
from game.ui.felt.geometry import FeltRow
from game.ui.felt.pieces import Label
from game.ui.felt.piles import Piles, cut_down
from game.ui.felt.rack import parts_of_rack
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button
from game.ui.screens.quiz.answering import Answering
from game.ui.screens.table.rack import Amount, draw_amount, draw_chip_key, draw_keypad, split_for_hand
from game.ui.screens.table.rack_controls import OUTLINE

_STACKED_FROM = 15
"""So many chips are left in one stack. Fewer are cut down into piles."""
_HOW_TO_CUT = "Click chips in the rack on the felt, or press the key on each. A right click puts one back."


class GivingAnAmount(Answering[AmountQuestion]):
    def _set_up(self) -> None:
        self._amount = Amount()

    def key(self, name: str) -> bool:
        return self._amount.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        left_handed, held = self._app.settings.left_handed, self._felt.geometry.table.rack
        answer, room = split_for_hand(box.centred(box.w, 96), 170, left_handed)
        figure, keypad = split_for_hand(room, 150, left_handed)
        draw_keypad(frame, keypad.centred(keypad.w, 84), self._amount)
        is_a_count = chips.value_of(dict(self.question.pile)) == self.question.amount  # copying it must not add it up
        draw_amount(frame, figure, "Answer", self._amount, held, shows_sum=not is_a_count)
        self._add_rack(frame)
        self._draw_button(frame, answer, "Answer", "Type the amount, or build it from the rack.")

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        if pile := self.question.pile:
            self._draw_tray(frame, pile, is_marked, sum(count for _, count in pile) >= _STACKED_FROM and not is_marked)

    def _add_rack(self, frame: Frame) -> None:
        """The dealer's, on the felt. A click picks a chip, and a right click puts one back."""
        for chip, tube in parts_of_rack(self._felt.geometry)[1].items():
            pick, put_back = partial(self._amount.add, chip), partial(self._amount.take_back, chip)
            if frame.add(Control(f"{denomination(chip)} chip", tube, pick, other_action=put_back, repeats=True), 6):
                frame.plate(tube, None, 6, OUTLINE)

    def _draw_button(self, frame: Frame, box: Box, label: str, advice: str) -> None:
        refusal = "" if self._amount else advice
        button(frame, box.centred(box.w, 84), label, self._answer, "return", style="primary", refusal=refusal)

    def _draw_tray(self, frame: Frame, pile: tuple[tuple[chips.Chip, int], ...], summed: bool, stacked: bool) -> None:
        geometry = self._felt.geometry
        tray = Box.around(
            (geometry.box.centre[0], geometry.row(SEAT, FeltRow.HANDS, 0, 0).centre[1] - 6 * geometry.inward), 620, 146
        )
        frame.plate(tray, (0, 0, 0, 70), 18, (*geometry.layout.lettering, 150))
        if not pile:
            frame.text("Your chips go here", tray, theme.HEADING, geometry.layout.lettering, align="centre")
            return
        if stacked:
            piles = Piles((tuple(chip for chip, count in pile for _ in range(count)),), 50)
        else:
            piles = cut_down(dict(pile), 76).within(tray.w - 40, tray.h)
        draw_piles(frame, piles, (tray.centre[0], tray.centre[1] + piles.height / 2 - 8 * (not stacked)))
        if summed:
            total = dollars(chips.value_of(dict(pile)))
            draw_label(frame, Label(total, (tray.centre[0], tray.bottom - 16), "accent", 20))

    def _answer(self) -> None:
        try:
            figure = Figure(self._amount.value, tuple(self._amount.chips))
        except FeltworkError as error:
            self._app.notify(str(error))
        else:
            self._give(figure)


class Cutting(GivingAnAmount):
    """Only chips will do, and their sum is not shown. Each has a number key."""

    def _set_up(self) -> None:
        super()._set_up()
        self._rack = self._felt.geometry.table.rack[::-1]

    def key(self, name: str) -> bool:
        if name.isdecimal() and 1 <= int(name) <= len(self._rack):
            self._amount.add(self._rack[int(name) - 1])
            return True
        return name in ("backspace", "delete") and self._amount.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        self._add_rack(frame)
        with frame.text_as_given():
            for chip, tube in parts_of_rack(self._felt.geometry)[1].items():
                draw_chip_key(frame, tube, self._rack.index(chip) + 1)
        buttons, words = split_for_hand(box, 320, self._app.settings.left_handed)
        frame.paragraph(_HOW_TO_CUT, words.centred(words.w - 20, 48), colour=theme.DIM)
        undo, done = buttons.columns((1, 1.4), 8)
        button(frame, undo.centred(undo.w, 84), "Undo", self._amount.undo, "backspace", repeats=True)
        self._draw_button(frame, done, "Done", "Take chips from the rack first.")

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        self._draw_tray(
            frame, tuple(chips.counted(self._amount.chips, self.question.cut_from).items()), is_marked, stacked=False
        )
