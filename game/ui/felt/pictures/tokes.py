"""A toke, with its payout beside it."""

from game.rules.money import dollars
from game.training.duties.props import Prop
from game.training.duties.tokes import TokeChips
from game.ui.felt.drawing import draw_label, draw_piles
from game.ui.felt.pictures.picture import Look, Picture
from game.ui.felt.pieces import Label, Tone, label_width
from game.ui.felt.piles import stacked
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

_CHIP, _STACK_WIDTH, _STACK_HEIGHT, _LINE = 27, 38, 40, 15
_FIGURE, _NAME = 11.5, 10


def _width(toke: TokeChips) -> float:
    figures = label_width(dollars(toke.stake), _FIGURE) + label_width(f"+{dollars(toke.pay)}", _FIGURE)
    return max(label_width(toke.on, _NAME), 56, max(2 * _STACK_WIDTH, figures) if toke.pay else 0) + 2


def _draw(frame: Frame, box: Box, toke: TokeChips, look: Look) -> None:
    """Its figures always show, since it cannot be broken down."""
    chips, rest = box.cut_top(min(box.h, _STACK_HEIGHT + 3 * _LINE))[0].cut_top(_STACK_HEIGHT)
    figures, word, wager = rest.rows(3)
    heaps: list[tuple[int, str, Tone]] = [(toke.stake, dollars(toke.stake), "plain")]
    if toke.pay:
        heaps.append((toke.pay, f"+{dollars(toke.pay)}", "good"))
    shares = [max(_STACK_WIDTH, label_width(figure, _FIGURE)) for _, figure, _ in heaps]
    for cell, (amount, figure, tone) in zip(chips.centred(sum(shares)).columns(shares), heaps, strict=True):
        draw_piles(frame, stacked(amount, look.table.rack, _CHIP, cell.w, cell.h), (cell.centre[0], cell.bottom))
        draw_label(frame, Label(figure, (cell.centre[0], figures.centre[1]), tone, _FIGURE, cell.w))
    draw_label(frame, Label("Tapped" if toke.is_tapped else "Toke on", word.centre, "accent", _NAME, box.w))
    draw_label(frame, Label(toke.on, wager.centre, "accent", _NAME, box.w))


PICTURES: dict[type[Prop], Picture] = {TokeChips: Picture(_width, _draw)}
