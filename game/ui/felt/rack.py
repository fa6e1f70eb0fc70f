"""A rack of chips: the dealer's on the felt, and a player's in the panel."""

from functools import lru_cache

from game.rules.chips import Chip, Rack
from game.ui.art.chips import chip_face, chip_stack
from game.ui.felt.geometry import FeltGeometry
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady

_AT_THE_RIGHT = (2_50, 3_00, 20_00, 25_00, 50_00, 250_00, 500_00, 5000_00, 25_000_00)
"""A dealer keeps the highest chips in the middle: these fall away to the right, and the rest to the left."""
_WELL = 66


def tubes(box: Box, rack: Rack, by_value: bool = False) -> dict[Chip, Box]:
    """Where each chip is kept. A player keeps them `by_value`."""
    held = list(reversed(rack))
    if not by_value:
        right = [chip for chip in rack if chip.value in _AT_THE_RIGHT]
        held = [chip for chip in held if chip not in right] + right
    return dict(zip(held, box.columns(len(held)), strict=True))


@lru_cache(maxsize=2)
def parts_of_rack(geometry: FeltGeometry) -> tuple[Box, dict[Chip, Box], Box]:
    """The dealer's has an empty well at each end."""
    left, rest = geometry.rack.inset(3).cut_left(_WELL, 3)
    right, middle = rest.cut_right(_WELL, 3)
    return left, tubes(middle, geometry.table.rack), right


@steady
def draw_dealers_rack(frame: Frame, geometry: FeltGeometry, is_out_of_reach: bool) -> None:
    """For a player it is in shadow, so as not to be taken for their own."""
    left, held, right = parts_of_rack(geometry)
    frame.plate(geometry.rack, (24, 26, 32), 8, (120, 126, 140))
    for well in (left, right):
        frame.plate(well, theme.WELL, 6)
    for chip, tube in held.items():
        draw_tube(frame, tube, chip)
    if is_out_of_reach:
        frame.plate(geometry.rack, (10, 12, 16, 150), 8)


@steady
def draw_tube(frame: Frame, tube: Box, chip: Chip) -> None:
    diameter = min(tube.w - 5, 52)
    if tube.h < diameter * 1.2:
        frame.picture(chip_face(chip, frame.px(min(tube.w - 2, tube.h))), tube.centre)
        return
    depth = max(1, int((tube.h - diameter * 0.86 - 6) / (diameter * 0.13)))
    frame.picture(chip_stack((chip,) * depth, frame.px(diameter)), (tube.centre[0], tube.bottom - 2), (0.5, 1))
    frame.picture(chip_face(chip, frame.px(diameter + 1)), (tube.centre[0], tube.y + 3), (0.5, 0))
