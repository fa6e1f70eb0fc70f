"""What a duty puts on the felt. These say what is there, and `ui/felt/pictures` draws each kind."""

from dataclasses import dataclass, field
from enum import Enum, auto

from game.training.duties.buttons import Row
from game.training.duties.moves import Move


class Area(Enum):
    """The places that are not a seat's. A prop at the dealer's left or right stands in for the signs there."""

    LEFT = auto()
    RIGHT = auto()
    SHOE = auto()


@dataclass(frozen=True)
class Prop:
    where: int | Area
    """At a seat, it lies in the row of that seat's hands."""
    name: str = field(default="", kw_only=True)
    beside: str = field(default="", kw_only=True)
    """A wager of its seat that it lies next to, in that wager's row."""
    move: Move | None = field(default=None, kw_only=True)
    """What a click on it makes. Its control is then 'Felt: ' and its name."""
    opens: Row | None = field(default=None, kw_only=True)
    """With no move, a click points at its seat and opens this menu."""


@dataclass(frozen=True)
class Tag(Prop):
    """A word or two, on each of a few lines."""

    text: str


@dataclass(frozen=True)
class Speech(Prop):
    speaker: str
    text: str
