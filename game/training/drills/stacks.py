"""Count this stack, and cut this amount."""

from game.rules import chips
from game.rules.chips import Chip
from game.rules.money import DOLLAR, dollars
from game.training.drills.positions import Source
from game.training.drills.questions import AmountQuestion

_HIGHEST = (25_00, 100_00, 500_00)
_COLOURS = (2, 3, 4)
_CHIPS = (8, 14, 20)
"""By the stakes: the highest chip, how many colors, and about how many chips."""


def _pile(source: Source) -> dict[Chip, int]:
    random, stakes = source.random, source.stakes
    rack = source.table.rack
    usable = [chip for chip in rack if chip.value <= _HIGHEST[stakes] and (stakes or chip.value % DOLLAR == 0)]
    usable = usable or [rack[-1]]
    colours = random.sample(usable, min(len(usable), _COLOURS[stakes]))
    extra = random.choices(colours, k=_CHIPS[stakes] - len(colours) - random.randint(0, 3))
    return chips.counted((chip.value for chip in (*colours, *extra)), rack)


def _adding_up(pile: dict[Chip, int]) -> str:
    return " + ".join(f"{chips.spoken({chip: count})} ({dollars(chip.value * count)})" for chip, count in pile.items())


def count(source: Source, skill: str) -> AmountQuestion:
    pile = _pile(source)
    return AmountQuestion(
        skill=skill,
        prompt="How much is here?",
        note="Give the value of all the chips. There is no stake to add.",
        amount=chips.value_of(pile),
        reason=f"{_adding_up(pile)}.",
        pile=tuple(pile.items()),
    )


def cut(source: Source, skill: str) -> AmountQuestion:
    amount = chips.value_of(_pile(source))
    return AmountQuestion(
        skill=skill,
        prompt=f"Cut {dollars(amount)} from the rack",
        note="Just that amount, with no stake added. The fewest chips make the cleanest cut.",
        amount=amount,
        reason=f"{dollars(amount)} is {_adding_up(chips.cut(amount, source.table.rack))}.",
        cut_from=source.table.rack,
    )
