"""Answering with an amount: a limit, a pay from memory, a stack that is counted or one that is cut."""

from functools import partial

from game.rules import chips
from game.rules.errors import FeltworkError
from game.rules.money import dollars
from game.training.drills.positions import SEAT
from game.training.drills.questions import AmountQuestion, Figure
from game.ui.art.chips import chip_piles, chip_stack, denomination, pile_count
from game.ui.felt.drawing import draw_label
from game.ui.felt.geometry import FeltRow
from game.ui.felt.pieces import Label
from game.ui.felt.rack import parts_of_rack
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.widgets import button
from game.ui.screens.quiz.answering import Answering
from game.ui.screens.table.rack import Amount, draw_amount_and_rack, draw_rack, split_for_hand

_STACKED_FROM = 15
"""So many chips are left in one stack. Fewer are cut down into piles."""


class GivingAnAmount(Answering[AmountQuestion]):
    def _set_up(self) -> None:
        self._amount = Amount()

    def key(self, name: str) -> bool:
        return self._amount.key(name)

    def draw(self, frame: Frame, box: Box) -> None:
        left_handed, held = self._app.settings.left_handed, self._felt.geometry.table.rack
        answer, rack = split_for_hand(box.centred(box.w, 104), 170, left_handed)
        draw_amount_and_rack(frame, rack, "Answer", self._amount, held, left_handed, not self.question.pile)
        self._draw_button(frame, answer, "Answer", "Type the amount, or build it from the rack.")

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        self._add_the_felts_rack(frame, is_marked)
        if pile := self.question.pile:
            self._draw_tray(frame, pile, is_marked, sum(count for _, count in pile) >= _STACKED_FROM and not is_marked)

    def _add_the_felts_rack(self, frame: Frame, is_marked: bool) -> None:
        """It looks as if it could be used, so it can."""
        for chip, tube in () if is_marked else parts_of_rack(self._felt.geometry)[1].items():
            pick = partial(self._amount.add, chip)
            frame.add(Control(f"Felt: {denomination(chip)} chip", tube, pick, takes_focus=False, repeats=True))

    def _draw_button(self, frame: Frame, box: Box, label: str, advice: str) -> None:
        refusal = "" if self._amount else advice
        button(frame, box.centred(box.w, 84), label, self._answer, "return", style="primary", refusal=refusal)

    def _draw_tray(self, frame: Frame, pile: tuple[tuple[chips.Chip, int], ...], summed: bool, stacked: bool) -> None:
        geometry = self._felt.geometry
        tray = Box.around(
            (geometry.box.centre[0], geometry.row(SEAT, FeltRow.HANDS, 0, 0).centre[1] - 6 * geometry.inward), 620, 146
        )
        frame.plate(tray, (0, 0, 0, 70), 18, (*geometry.layout.lettering, 150))
        if stacked:
            picture = chip_stack(tuple(chip for chip, count in pile for _ in range(count)), frame.px(50))
        elif pile:
            piles = pile_count(pile)
            picture = chip_piles(pile, frame.px(min(76.0, 480 / min(piles, 12))), 12)
        else:
            frame.text("Your chips go here", tray, theme.HEADING, geometry.layout.lettering, align="centre")
            return
        frame.picture(picture, tray.moved(0, -8 * (not stacked)).centre)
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
        buttons, room = split_for_hand(box, 250, self._app.settings.left_handed)
        keys, rack = room.cut_bottom(18, 2)
        draw_rack(frame, rack, self.question.cut_from, self._amount.add, self._amount.take_back, by_value=True)
        for key, cell in enumerate(keys.inset(5, 0).columns(len(self._rack)), 1):
            frame.text(f"key {key}", cell, 12, theme.DIM, align="centre")
        undo, done = buttons.columns((1, 1.4), 8)
        button(frame, undo.centred(undo.w, 84), "Undo", self._amount.undo, "backspace", repeats=True)
        self._draw_button(frame, done, "Done", "Click chips in the rack, or press their number keys.")

    def draw_on_felt(self, frame: Frame, is_marked: bool) -> None:
        self._add_the_felts_rack(frame, is_marked)
        self._draw_tray(
            frame, tuple(chips.counted(self._amount.chips, self.question.cut_from).items()), is_marked, stacked=False
        )
