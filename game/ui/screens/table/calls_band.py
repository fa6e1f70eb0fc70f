"""The dealer's calls, in a band across the felt, so that the eyes can stay on the cards."""

from collections.abc import Callable, Sequence
from functools import partial

from game.training.duties.buttons import Button
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.steady import SteadyParts
from game.ui.kit.widgets import Style, button, button_width, tab
from game.ui.screens.table.button_panel import ButtonPanel

_TOTALS = range(4, 22)
_SOFT_TOTALS = range(12, 22)
_SIZE, _TOTAL_WIDTH = 13.5, 27


class CallsBand:
    """One click calls a hard total. After Soft, the same place calls the soft one, both ways."""

    def __init__(
        self, panel: ButtonPanel, call: Callable[[str], object], is_half_a_call: Callable[[str], bool]
    ) -> None:
        self._panel, self._call, self._is_half_a_call, self._is_soft = panel, call, is_half_a_call, False
        self._parts = SteadyParts()

    def draw(self, frame: Frame, band: Box, buttons: Sequence[Button], lit: Button | None) -> None:
        self._parts.draw("band", self._draw, frame, band, buttons, lit, self._is_soft)

    def _draw(self, frame: Frame, band: Box, buttons: Sequence[Button], lit: Button | None, is_soft: bool) -> None:
        widths = [max(52.0, button_width(frame, each.face or each.label, each.key, _SIZE) - 14) for each in buttons]
        if self._panel.takes_totals:
            shares = _TOTAL_WIDTH * len(_TOTALS) + 50, sum(widths)
            numbers, rest = band.centred(sum(shares) + 4).columns(shares, 4)
            self._draw_totals(frame, numbers, is_soft)
        else:
            rest = band.centred(sum(widths) * 1.15)
        for cell, each in zip(rest.columns(widths, 2), buttons, strict=True):
            style: Style = "primary" if each is lit else "felt"
            face, press = each.face or each.label, partial(self._panel.press, each)
            button(frame, cell, face, press, each.key, style=style, size=_SIZE, name=each.label)

    def _draw_totals(self, frame: Frame, box: Box, is_soft: bool) -> None:
        switch, room = box.cut_left(48, 3)
        tab(frame, switch, "Hard" if is_soft else "Soft", "Felt: soft", self._switch)
        cells = room.columns(len(_TOTALS), 2)
        if is_soft:
            frame.text("Soft, both ways:", cells[0].joined(cells[7]).inset(8, 0), 14, theme.ACCENT, "semibold", "right")
        for cell, total in zip(cells, _TOTALS, strict=True):
            if total in _SOFT_TOTALS or not is_soft:
                call = f"{total - 10}/{total}" if is_soft else str(total)
                tab(frame, cell, str(total), f"Felt: call {call}", partial(self._say, call))

    def _switch(self) -> None:
        self._is_soft = not self._is_soft

    def _say(self, call: str) -> None:
        """A trainee who begins a soft total with its low half is shown the whole ones."""
        self._is_soft = not self._is_soft and self._is_half_a_call(call)
        if not self._is_soft:
            self._call(call)
