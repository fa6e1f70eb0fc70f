"""A card room's chips, those of them in a table's rack, and how a dealer cuts an amount from it."""

from collections import Counter
from collections.abc import Iterable, Iterator
from functools import lru_cache
from math import lcm
from typing import NamedTuple, TypeAlias

from game.rules.money import DOLLAR, Cents, dollars

QUARTER = "quarter"
"""The coin, which stands where a chip has its color."""
COLOURS = ("white", "yellow", "orange", "red", "pink", "purple", "blue", "green", "brown", "gray", "black", QUARTER)
VALUES = (
    *(25, 50, 1_00, 2_00, 2_50, 3_00, 5_00, 10_00, 20_00, 25_00, 50_00),
    *(100_00, 250_00, 500_00, 1000_00, 5000_00, 10_000_00, 25_000_00),
)
MOST_CHIPS = 9
"""Each has a digit for its key."""
MOST_OF_A_COLOUR = 20
"""In a stack that can be counted by eye."""
_IN_FOURS = (25, 50, 2_50, 25_00, 50_00, 250_00, 500_00, 25_000_00)


class Chip(NamedTuple):
    value: Cents
    colour: str

    @property
    def group(self) -> int:
        """How many are set down together, so that a payout can be counted by eye."""
        return 4 if self.value in _IN_FOURS else 5


Rack: TypeAlias = tuple[Chip, ...]
"""Highest first."""

USUAL_CHIPS: Rack = (
    Chip(5000_00, "brown"),
    Chip(1000_00, "orange"),
    Chip(500_00, "purple"),
    Chip(100_00, "black"),
    Chip(25_00, "green"),
    Chip(5_00, "red"),
    Chip(2_50, "pink"),
    Chip(1_00, "white"),
    Chip(25, QUARTER),
)


def in_order(chips: Iterable[Chip]) -> Rack:
    return tuple(sorted(chips, reverse=True))


def set_faults(chips: Rack) -> Iterator[str]:
    """What makes these no set of chips, at any table."""
    if not 0 < len(chips) <= MOST_CHIPS:
        yield f"a rack holds from 1 to {MOST_CHIPS} kinds of chip, not {len(chips)}"
    for place, chip in enumerate(chips):
        if chip.value not in VALUES:
            yield f"there is no {dollars(chip.value)} chip; choose from {', '.join(map(dollars, VALUES))}"
        elif chip.colour == QUARTER and chip.value != 25:
            yield f"a quarter is worth $0.25, so give the {dollars(chip.value)} chip a color"
        for higher in chips[:place]:
            if higher.value == chip.value:
                yield f"{higher.colour} and {chip.colour} are both worth {dollars(chip.value)}; keep one of them"
            elif higher.colour == chip.colour:
                both = f"the {dollars(chip.value)} and {dollars(higher.value)} chips are both {chip.colour}"
                yield f"{both}, so they would look the same"


def rack(chips: Rack, amounts: Iterable[Cents]) -> Rack:
    """Those that it takes to pay these amounts and their multiples, and all that are higher.

    >>> [chip.colour for chip in rack(USUAL_CHIPS, [25_00, 2_00])]
    ['brown', 'orange', 'purple', 'black', 'green', 'red', 'white']
    """
    needed = [next((chip.value for chip in chips if amount % chip.value == 0), 1) for amount in amounts]
    has_cents = any(value % DOLLAR for value in needed)
    return tuple(chip for chip in chips if chip.value >= min(needed) and (has_cents or chip.value % DOLLAR == 0))


def cut(amount: Cents, held: Rack) -> dict[Chip, int]:
    """The cleanest cut of an amount, highest chip first. What the chips cannot make is left out.

    >>> spoken(cut(137_50, USUAL_CHIPS))
    '1 black, 1 green, 2 red, 1 pink'
    """
    return dict(_cleanest(amount, held))


@lru_cache(maxsize=1024)
def _cleanest(amount: Cents, held: Rack) -> tuple[tuple[Chip, int], ...]:
    """As much as can be made, with the fewest chips, and of those the fewest with cents: $3 is three whites."""

    def untidiness(counts: dict[Chip, int]) -> tuple[int, int, int]:
        return -value_of(counts), sum(counts.values()), sum(n for chip, n in counts.items() if chip.value % DOLLAR)

    return tuple(min(_ways(amount, held, _most_below(held)), key=untidiness).items())


def _ways(amount: Cents, held: Rack, most_below: tuple[Cents, ...]) -> Iterator[dict[Chip, int]]:
    """Every cut that might be the cleanest. The highest chip first is not always it: $40 may be two $20 chips."""
    if not held:
        yield {}
        return
    chip = held[0]
    for count in range(amount // chip.value, -1, -1):
        rest = amount - count * chip.value
        if rest > most_below[0] and rest >= chip.value:
            return
        for lower in _ways(rest, held[1:], most_below[1:]):
            yield {chip: count, **lower} if count else lower


@lru_cache(maxsize=16)
def _most_below(held: Rack) -> tuple[Cents, ...]:
    """For each chip, the most that a cleanest cut leaves to those below it. More would change up into fewer chips."""
    most = [_most_in(chip, held) for chip in held[1:]]
    return tuple(sum(most[place:]) + held[-1].value - 1 for place in range(len(held)))


def _most_in(chip: Chip, held: Rack) -> Cents:
    """The most that a cleanest cut has in a chip that is not the highest."""
    return min(lcm(chip.value, higher.value) for higher in held if higher.value > chip.value) - chip.value


def overworked(held: Rack, largest: Cents) -> Chip | None:
    """A chip of which some amount up to `largest` would take more than can be counted by eye."""
    for chip in held:
        most = largest if chip == held[0] else min(largest, _most_in(chip, held))
        if most // chip.value > MOST_OF_A_COLOUR:
            return chip
    return None


def payable(amount: Cents, held: Rack) -> Cents:
    """As much of an amount as these chips can pay.

    >>> payable(1250_37, USUAL_CHIPS)
    125025
    """
    return value_of(cut(amount, held))


def counted(values: Iterable[Cents], held: Rack) -> dict[Chip, int]:
    """Loose chips, sorted into colors with the highest first."""
    counts = Counter(values)
    return {chip: counts[chip.value] for chip in held if counts[chip.value]}


def value_of(chips: dict[Chip, int]) -> Cents:
    return sum(chip.value * count for chip, count in chips.items())


def spoken(chips: dict[Chip, int]) -> str:
    """'1 black, 3 green, 2 quarters'."""
    return ", ".join(
        f"{count} {chip.colour}{'s' if chip.colour == QUARTER and count > 1 else ''}" for chip, count in chips.items()
    )


def spoken_cut(amount: Cents, held: Rack) -> str:
    """The cleanest cut in words, with whatever is left over."""
    chips = cut(amount, held)
    odd = amount - value_of(chips)
    rest = f"{dollars(odd)} in {'coin' if odd < DOLLAR else 'cash'}" if odd else ""
    return " and ".join(filter(None, [spoken(chips), rest]))


def listed(chips: Rack) -> str:
    """'quarters, $1 white, $5 red'."""
    return ", ".join(
        "quarters" if chip.colour == QUARTER else f"{dollars(chip.value)} {chip.colour}" for chip in reversed(chips)
    )
