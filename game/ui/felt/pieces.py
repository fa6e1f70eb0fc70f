"""What a moment of a round looks like: its cards, chips and labels, each with the place where it should lie."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple, TypeAlias

from game.rules.cards import Card
from game.rules.money import Cents
from game.rules.round import Round
from game.rules.settlements import Settlement, Spot
from game.training.hand_signals import Signal
from game.ui.kit.box import Box, Point

Tone: TypeAlias = Literal["plain", "good", "bad", "accent"]


@dataclass(frozen=True)
class Showing:
    """What a screen wants shown over the round, and what it wants hidden."""

    bets: Mapping[int, Mapping[str, Cents]] = field(default_factory=dict)
    """Bets to show for a seat in place of the round's: those not yet made, or not legal."""
    signal: Signal | None = None
    amounts: bool = True
    """Whether stacks are labelled."""
    totals: bool = True
    hidden_totals: frozenset[tuple[int, int]] = frozenset()
    """Places and hands whose totals are not shown even so."""
    results: Literal["none", "dealer", "player"] = "dealer"
    """How a settled wager is labelled: not at all, as 'paid $5', or as '+$5'."""
    hides_pays: bool = False
    """Whether the paytables are printed without their figures."""
    place: int | None = None
    """The seat, or the dealer, that is lit."""
    hand: int | None = None
    cursor: Spot | None = None
    proof: Settlement | None = None
    """A wager whose deciding cards and paytable line are lit, with its payout set beside it."""
    held: frozenset[int] = frozenset()
    """The seats that the viewer plays, whose face-down hands they can see and whose finished hands stay."""
    betting: str = ""
    """Where the betting stands, such as 'No more bets'."""
    settled: Sequence[Settlement] | None = None
    """The wagers that are settled, in order, where a trainee has not kept to the round's own. So for the next three."""
    stacks_left: Mapping[Spot, Mapping[str, Cents]] = field(default_factory=dict)
    """Of a wager that is settled in part."""
    hands_left: frozenset[tuple[int, int]] = frozenset()
    """Places and hands whose cards have not been cleared."""
    face_down: frozenset[int] = frozenset()
    """Seats whose cards have not been turned."""

    def settlements(self, round: Round | None) -> Sequence[Settlement]:
        return (round.settlements if round else ()) if self.settled is None else self.settled


class CardPiece(NamedTuple):
    key: Hashable
    at: Point
    height: float
    card: Card | None
    """None is face down."""
    sideways: bool = False
    lit: bool = False


class ChipPiece(NamedTuple):
    key: Hashable
    at: Point
    """The middle of its bottom chip."""
    diameter: float
    amount: Cents
    spot: Spot
    payout_side: int = 0
    """For a payout, which way it spreads from `at`: 1 right or -1 left."""
    name: str = ""
    """What the stack is, where that is not just its spot's wager: one of the attacks, or a double."""


class Label(NamedTuple):
    text: str
    at: Point
    tone: Tone = "plain"
    size: float = 12
    after: Hashable = None
    """The key of a piece that must have come to rest first."""


Piece: TypeAlias = CardPiece | ChipPiece


@dataclass
class Scene:
    pieces: list[Piece] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    wagers: dict[Spot, Box] = field(default_factory=dict)
    """Where each wager can be pointed at."""
    emptied: dict[Spot, Box] = field(default_factory=dict)
    """Where the settled ones were."""
    hands: dict[tuple[int, int], Box] = field(default_factory=dict)
    covered: set[tuple[int, str]] = field(default_factory=set)
    """The seats and spots that have chips on them."""
