"""How an amount stands on the felt: in one stack, or broken down into piles that can be counted by eye."""

from collections.abc import Mapping
from functools import lru_cache
from math import ceil, inf
from typing import NamedTuple

from game.rules import chips
from game.rules.chips import MOST_OF_A_COLOUR, Chip, Rack
from game.rules.money import Cents
from game.ui.art.chips import FACE, PITCH, THICKNESS, groups_of

_COUNTING, _TALLEST_GROUP = 38, 5
"""The diameter of chips that are broken down, where there is the height for it, and the most in one pile."""
_SMALLEST = 12


class Piles(NamedTuple):
    piles: tuple[tuple[Chip, ...], ...]
    """From the left, each with its bottom chip first."""
    diameter: float

    @property
    def width(self) -> float:
        return len(self.piles) * self.diameter * PITCH

    @property
    def height(self) -> float:
        return self.diameter * (FACE + THICKNESS * max(map(len, self.piles), default=0))

    def times(self, zoom: float) -> "Piles":
        return self._replace(diameter=self.diameter * zoom)

    def within(self, width: float, height: float) -> "Piles":
        """Smaller, if they must be."""
        return self.times(min(1.0, width / max(1.0, self.width), height / self.height))


def cut_down(counts: Mapping[Chip, int], diameter: float) -> Piles:
    """Color by color, in the groups that dealers count in."""
    return Piles(tuple(pile for chip, count in counts.items() for pile in groups_of(chip, count)), diameter)


def broken_down(counts: Mapping[Chip, int], height: float = 99) -> Piles:
    """Cut down on a spot. A payout of very many is shown by some and its figure."""
    shown = {chip: min(count, MOST_OF_A_COLOUR) for chip, count in counts.items()}
    return cut_down(shown, min(_COUNTING, height / (FACE + THICKNESS * _TALLEST_GROUP)))


@lru_cache(maxsize=512)
def stacked(amount: Cents, rack: Rack, diameter: float, width: float, height: float) -> Piles:
    """As a player bets it, the highest chip at the bottom. One that is too tall is smaller, or stands in two."""
    stack = tuple(chip for chip, count in chips.cut(amount, rack).items() for _ in range(min(count, MOST_OF_A_COLOUR)))
    in_one = height / (FACE + THICKNESS * len(stack))
    if in_one >= diameter * 0.8:
        diameter = min(diameter, in_one - 0.01)
    while True:
        count = max(1, ceil(len(stack) / max(1, int((height / diameter - FACE) / THICKNESS))))
        if count * diameter * PITCH <= width or diameter <= _SMALLEST:
            each = max(1, ceil(len(stack) / count))
            piles = Piles(tuple(stack[first : first + each] for first in range(0, len(stack), each)), diameter)
            return piles.within(width, inf)
        diameter -= 1
