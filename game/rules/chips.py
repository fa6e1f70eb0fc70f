"""The chips in the rack, and how a dealer cuts an amount from them."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from game.rules.money import Cents, dollars


class Chip(NamedTuple):
    value: Cents
    colour: str
    group: int
    """How many are set down together, so that a payout can be counted by eye."""


CHIPS = (
    Chip(5000_00, "brown", 5),
    Chip(1000_00, "orange", 5),
    Chip(500_00, "purple", 4),
    Chip(100_00, "black", 5),
    Chip(25_00, "green", 4),
    Chip(5_00, "red", 5),
    Chip(2_50, "pink", 4),
    Chip(1_00, "white", 5),
    Chip(25, "quarter", 4),
)
CHIP_OF = {chip.value: chip for chip in CHIPS}
_PINK = CHIP_OF[2_50]


def rack(smallest_chip: Cents) -> tuple[Chip, ...]:
    """The chips that a table uses, highest first. A smallest chip that fits none of them, such as $3, needs all."""
    return tuple(chip for chip in CHIPS if chip.value % smallest_chip == 0) or CHIPS


def cut(amount: Cents, held: Iterable[Chip] = CHIPS) -> dict[Chip, int]:
    """The cleanest cut of an amount, highest chip first. Odd cents below a quarter are left out.

    >>> spoken(cut(137_50))
    '1 black, 1 green, 2 red, 1 pink'
    """
    counts = {}
    for chip in held:
        count = amount // chip.value
        if chip is _PINK and amount % 100 < 50:  # a pink is for a half dollar: $3 is three whites
            count = 0
        if count:
            counts[chip] = count
            amount -= count * chip.value
    return counts


def payable(amount: Cents, smallest_chip: Cents) -> Cents:
    """As much of an amount as a table's chips can pay.

    >>> payable(1250_37, 25), payable(1_50, 50)
    (125025, 100)
    """
    return value_of(cut(amount, rack(smallest_chip)))


def counted(values: Iterable[Cents]) -> dict[Chip, int]:
    """Loose chips, sorted into colors with the highest first."""
    counts = Counter(values)
    return {chip: counts[chip.value] for chip in CHIPS if counts[chip.value]}


def value_of(chips: dict[Chip, int]) -> Cents:
    return sum(chip.value * count for chip, count in chips.items())


def spoken(chips: dict[Chip, int]) -> str:
    """'1 black, 3 green, 2 quarters'."""
    return ", ".join(
        f"{count} {chip.colour}{'s' if chip.colour == 'quarter' and count > 1 else ''}" for chip, count in chips.items()
    )


def spoken_cut(amount: Cents) -> str:
    """The cleanest cut in words, with any odd cents."""
    chips = cut(amount)
    odd = amount - value_of(chips)
    return " and ".join(filter(None, [spoken(chips), f"{dollars(odd)} in coin" if odd else ""]))
