"""One marked answer, from any mode."""

from typing import NamedTuple

from game.rules.money import Cents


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
