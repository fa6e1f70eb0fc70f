"""Play money, and chips that are set out to be counted."""

from collections import Counter
from collections.abc import Sequence

from game.rules.money import Cents, dollars
from game.training.duties.cash import Bills, CashBet, ChipsOnShow
from game.training.duties.props import Prop
from game.ui.art.chips import FACE, PITCH, THICKNESS
from game.ui.felt.drawing import draw_piles
from game.ui.felt.pictures.picture import Look, Picture
from game.ui.felt.piles import Piles, cut_down
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

_IN_A_COLUMN, _IN_A_STACK = 5, 20
_BILL_WIDTH, _BILL_HEIGHT, _CHIP, _MARGIN, _LEAST_WIDTH = 84, 36, 40, 8, 190
_INK, _GROUND = (34, 40, 46), (0, 0, 0, 70)
_PAPERS = {
    1_00: (236, 236, 228),
    5_00: (244, 200, 206),
    10_00: (248, 226, 160),
    20_00: (196, 230, 190),
    50_00: (216, 202, 240),
    100_00: (182, 218, 242),
}


def _columns(values: Sequence[Cents]) -> list[tuple[Cents, int]]:
    """Each has one denomination, the highest first."""
    counts = sorted(Counter(values).items(), reverse=True)
    return [(value, min(_IN_A_COLUMN, n - first)) for value, n in counts for first in range(0, n, _IN_A_COLUMN)]


def _draw_bill(frame: Frame, box: Box, value: Cents, in_view: float) -> None:
    """Its figure is in the strip along the top that the next bill leaves in view."""
    frame.plate(box, _PAPERS[value], 2, _INK)
    strip = box.cut_top(in_view)[0].inset(4, 0)
    width = frame.text(dollars(value), strip, min(15, in_view - 2), _INK, "bold")
    if frame.text_width("PLAY", 9, "semibold") < strip.w - width - 2:
        frame.text("PLAY", strip, 9, _INK, "semibold", "right")
    rest = box.cut_top(in_view)[1].inset(4, 0)
    fitting = (words for words in ("PLAY MONEY", "PLAY") if frame.text_width(words, 9, "semibold") < rest.w)
    frame.text(next(fitting, ""), rest, 9, _INK, "semibold", "centre")


def _captioned(frame: Frame, box: Box, caption: str) -> Box:
    """Returns the room under the caption."""
    frame.plate(box.inset(2, 0), _GROUND, 10)
    top, rest = box.inset(_MARGIN, 3).cut_top(18, 1)
    frame.text(caption, top, theme.SMALL, theme.TEXT, "semibold", "centre")
    return rest.cut_bottom(2)[1]


def _draw_bills(frame: Frame, box: Box, bills: Bills, look: Look) -> None:
    room, columns = _captioned(frame, box, bills.caption), _columns(bills.values)
    step = min(19.0, (room.h - _BILL_HEIGHT) / (_IN_A_COLUMN - 1))
    cells = room.centred(len(columns) * (_BILL_WIDTH + 4)).columns(len(columns), 4)
    for cell, (value, count) in zip(cells, columns, strict=True):
        for place in range(count):
            _draw_bill(frame, Box(cell.x, cell.y + place * step, cell.w, _BILL_HEIGHT), value, step)


def _draw_cash_bet(frame: Frame, box: Box, bet: CashBet, look: Look) -> None:
    step = 17
    room = _captioned(frame, box.centred(box.w, 28 + _BILL_HEIGHT + step * (len(bet.values) - 1)), bet.caption)
    for place, value in enumerate(bet.values):
        _draw_bill(frame, Box(room.x, room.y + place * step, room.w, _BILL_HEIGHT), value, step)


def _piles(shown: ChipsOnShow) -> Piles:
    """In the groups that dealers count in, or else in stacks of twenty."""
    if shown.is_broken_down:
        return cut_down(dict(shown.counts), _CHIP)
    sizes = ((chip, min(_IN_A_STACK, n - done)) for chip, n in shown.counts for done in range(0, n, _IN_A_STACK))
    return Piles(tuple((chip,) * size for chip, size in sizes), _CHIP)


def _draw_chips(frame: Frame, box: Box, shown: ChipsOnShow, look: Look) -> None:
    room, piles = _captioned(frame, box, shown.caption), _piles(shown)
    if shown.note:
        words, room = room.cut_bottom(min(52, frame.paragraph_height(shown.note, room.w, theme.SMALL, "semibold")), 2)
        frame.paragraph(shown.note, words, theme.SMALL, theme.ACCENT_HOVER, "semibold", "centre")
    tallest = FACE + THICKNESS * max(map(len, piles.piles))
    across = len(piles.piles)
    if across * _CHIP * PITCH > room.w and room.h / 2 / tallest > room.w / across / PITCH:
        across = (across + 1) // 2
    lines = [piles.piles[first : first + across] for first in range(0, len(piles.piles), across)]
    diameter = min(_CHIP, room.w / across / PITCH, room.h / len(lines) / tallest)
    for line, row in zip(lines, room.rows(len(lines)), strict=True):
        draw_piles(frame, Piles(line, diameter), (row.centre[0], row.centre[1] + diameter * tallest / 2))


def _chips_width(shown: ChipsOnShow) -> float:
    return max(300 if shown.note else _LEAST_WIDTH, _piles(shown).width + 2 * _MARGIN)


def _bills_width(bills: Bills) -> float:
    return max(_LEAST_WIDTH, len(_columns(bills.values)) * (_BILL_WIDTH + 4) + 2 * _MARGIN)


PICTURES: dict[type[Prop], Picture] = {
    Bills: Picture(_bills_width, _draw_bills),
    CashBet: Picture(lambda bet: _BILL_WIDTH + 2 * _MARGIN, _draw_cash_bet),
    ChipsOnShow: Picture(_chips_width, _draw_chips),
}
