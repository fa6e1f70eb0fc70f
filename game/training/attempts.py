"""One marked answer, from any mode."""

from typing import NamedTuple

from game.rules.money import Cents


class Facts(NamedTuple):
    """What mastery needs to know about the question that was answered."""

    side: str = ""
    """Which of a few choices it was, such as "allow" or "refuse". Mastery needs more than one."""
    awkward: bool = False
    """Whether its amount was too odd to pay by rote."""
    covered: bool = False
    """Whether the paytable's figures were hidden."""
    counted: bool = False
    """Whether chips had to be counted or cut too, so that its time is not that of the sum."""


PLAIN = Facts()


class Attempt(NamedTuple):
    game: str
    skill: str
    """A skill's id, as `skills` makes them."""
    right: bool
    seconds: float
    slip: str = ""
    """The known mistake that explains a wrong answer, if there is one."""
    mispaid: Cents = 0
    """How much more the player got than was due. Below zero, how much less."""
    facts: Facts | None = PLAIN
    """None for an answer from version 1 of the records, which kept none."""
    given: str = ""
    """The answer in a few words. Records before version 3 kept none."""


def is_awkward(amount: Cents) -> bool:
    """Whether it is too odd a figure to pay by rote.

    >>> [is_awkward(dollars * 100) for dollars in (3, 7, 15, 23, 25, 35, 60, 250, 350)]
    [False, True, False, True, False, True, False, False, True]
    """
    figures = str(amount).rstrip("0")
    return amount > 5_00 and (amount % 5_00 > 0 or (len(figures) > 1 and figures not in ("15", "25")))
