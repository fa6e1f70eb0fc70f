"""A toke, with its payout beside it."""

from game.rules.money import Cents, dollars
from game.rules.settlements import Spot
from game.rules.tokes import beside
from game.training.duties.props import Prop
from game.training.duties.tokes import TokeChips
from game.ui.felt.drawing import draw_label, draw_piles
from game.ui.felt.pictures.picture import Look, Picture
from game.ui.felt.pieces import Label, Tone, label_width
from game.ui.felt.piles import stacked
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

DEPTH = 62
"""Of its chips and figures. The seat's chips put its name under them, pointing at its bet."""
_TOKE_ON = "toke on "
_CHIP, _STACK_WIDTH, _LINE, _FIGURE, _LEAST_WIDTH = 25, 32, 15, 11.5, 48


def toke_spot(seat: int, wager: str) -> Spot:
    """Where the toke on this wager is pointed at, until it is settled."""
    return Spot(seat, f"{_TOKE_ON}{beside(wager)}")


def is_a_toke(spot: Spot) -> bool:
    return spot.wager.startswith(_TOKE_ON)


def _heaps(toke: TokeChips) -> list[tuple[Cents, str, Tone]]:
    stake: tuple[Cents, str, Tone] = toke.stake, dollars(toke.stake), "plain"
    return [stake, (toke.pay, f"+{dollars(toke.pay)}", "good")] if toke.pay else [stake]


def _widths(toke: TokeChips) -> list[float]:
    return [max(_STACK_WIDTH, label_width(figure, _FIGURE) + 1) for _, figure, _ in _heaps(toke)]


def _draw(frame: Frame, box: Box, toke: TokeChips, look: Look) -> None:
    """Its figures always show, since it cannot be broken down."""
    figures, chips = box.cut_top(DEPTH)[0].cut_bottom(_LINE)
    widths = _widths(toke)
    for cell, (amount, figure, tone) in zip(chips.centred(sum(widths)).columns(widths), _heaps(toke), strict=True):
        piles = stacked(amount, look.table.rack, min(_CHIP, cell.w - 2), cell.w, cell.h)
        draw_piles(frame, piles, (cell.centre[0], cell.bottom))
        draw_label(frame, Label(figure, (cell.centre[0], figures.centre[1]), tone, _FIGURE, cell.w))


PICTURES: dict[type[Prop], Picture] = {TokeChips: Picture(lambda toke: max(_LEAST_WIDTH, sum(_widths(toke))), _draw)}
