"""How a duty says what button it needs. The window draws them, and knows nothing else about the duty."""

from collections.abc import Callable, Collection
from enum import Enum, auto
from typing import NamedTuple

from game.rules.money import Cents
from game.rules.round import Round
from game.rules.settlements import Spot
from game.training.duties.moves import Move, Verb


class Row(Enum):
    """Where a button stands among the controls."""

    PROCEDURE = auto()
    CARDS = auto()
    PLAYERS = auto()
    CALLS = auto()
    """On the felt."""
    MONEY = auto()
    SAY = auto()
    MORE = auto()


MENUS = {Row.SAY: ("Say", "["), Row.MORE: ("More", "]")}
"""The rows that open from one button, with its label and key. Their buttons' keys count only while they are open."""


class Aim(NamedTuple):
    """What the dealer has in hand when a button is pressed."""

    round: Round
    seat: int | None = None
    spot: Spot | None = None
    amount: Cents | None = None
    seats_awaiting: Callable[[Verb], Collection[int]] = lambda verb: ()
    """Those at which a toke, a prize or a finished hand lies waiting for such a move."""
    is_placed: bool = True
    """Whether the trainee chose the seat, and it is not just where the round has got to."""


class Button(NamedTuple):
    label: str
    key: str
    """It has this meaning alone, in every game."""
    row: Row
    move: Move | Callable[[Aim], Move | str]
    """Its move; or what makes the move from the aim, and otherwise says what is missing."""
    takes_amount: bool = False
    face: str = ""
    """What is printed on it, where there is no room for the label."""

    def press(self, aim: Aim) -> Move | str:
        return self.move if isinstance(self.move, Move) else self.move(aim)


POINT_AT_A_SEAT = "Point at the seat first: click it, or use the arrow keys."
