"""Wagers cut down colour by colour in the middle of the felt, as a dealer breaks a stack down to count it."""

from game.rules.money import Cents, dollars
from game.ui.art.chips import chip_piles
from game.ui.felt.drawing import drawn_cut
from game.ui.felt.geometry import FeltGeometry
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady

_HEIGHT, _CAPTION, _GAP = 62, 11.5, 16


@steady
def draw_cut_down(frame: Frame, geometry: FeltGeometry, stacks: tuple[tuple[str, Cents], ...], amounts: bool) -> None:
    """Each stack under its name. It covers the game's title, and leaves the printed rules in view."""
    captions = [f"{name} {dollars(amount)}" if amounts else name for name, amount in stacks]
    for diameter in (34, 28, 20, 14):
        piles = [chip_piles(drawn_cut(amount), frame.px(diameter)) for _, amount in stacks]
        widths = [
            max(pile.width / frame.scale, frame.text_width(caption, _CAPTION) + 2)
            for pile, caption in zip(piles, captions, strict=True)
        ]
        width = sum(widths) + _GAP * (len(widths) + 1)
        if width < geometry.box.w - 80:
            break
    box = Box.around((geometry.title[0], geometry.title[1] - 13 * geometry.inward), max(width, 350), _HEIGHT)
    frame.plate(box, theme.WELL, 10, theme.LINE)
    cells = box.centred(width - 2 * _GAP).inset(0, 3).columns(widths, _GAP)
    for cell, caption, pile in zip(cells, captions, piles, strict=True):
        frame.text(caption, cell.cut_top(14)[0], _CAPTION, theme.DIM, align="centre")
        frame.picture(pile, (cell.centre[0], cell.bottom), (0.5, 1))
