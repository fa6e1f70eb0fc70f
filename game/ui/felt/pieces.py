"""What a moment of a round looks like: its cards, chips and labels, each with the place where it should lie."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import Literal, NamedTuple, TypeAlias, TypeVar

from game.rules.cards import Card, Suit
from game.rules.money import Cents
from game.rules.round import Round
from game.rules.settlements import Settlement, Spot
from game.training.duties.props import Prop
from game.training.hand_signals import Signal
from game.ui.art.cards import ASPECT
from game.ui.felt.piles import Piles
from game.ui.kit import lettering
from game.ui.kit.box import Box, Point

Tone: TypeAlias = Literal["plain", "good", "bad", "accent", "print"]
"""Print is lettering on the cloth itself. The others are on a dark tag."""
Seated = TypeVar("Seated", Signal, Spot, Settlement)


class Showing(NamedTuple):
    """What a screen wants shown over the round, and what it wants hidden."""

    bets: Mapping[int, Mapping[str, Cents]] = {}
    """Bets to show for a seat in place of the round's: those not yet made, or not legal."""
    signal: Signal | None = None
    amounts: bool = True
    """Whether stacks have their figures."""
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
    """The wager in hand. Where amounts are hidden it is broken down."""
    broken_down: Spot | None = None
    counted: int | None = None
    """A seat that has all its wagers broken down."""
    chips_in_hand: tuple[Cents, ...] = ()
    """A payout in the making. It lies beside the wager in hand."""
    proof: Settlement | None = None
    """A wager whose deciding cards and paytable line are lit, with its payout set beside it."""
    held: frozenset[int] = frozenset()
    """The seats whose face-down hands the viewer can see, and whose finished hands stay."""
    own_seats: frozenset[int] = frozenset()
    """Those that the viewer plays."""
    betting: str = ""
    """Where the betting stands, such as 'No more bets'."""
    flushes: Mapping[int, Suit | None] = {}
    """The suit that a trainee has set out at a seat, or None for cards as they came. Other hands show their best."""
    settled: Sequence[Settlement] | None = None
    """The wagers that are settled, in order, where a trainee has not kept to the round's own. So for the next three."""
    stacks_left: Mapping[Spot, Mapping[str, Cents]] = {}
    """Of a wager that is settled in part."""
    hands_left: frozenset[tuple[int, int]] = frozenset()
    """Places and hands whose cards have not been cleared."""
    face_down: frozenset[int] = frozenset()
    """Seats whose cards have not been turned."""
    props: tuple[Prop, ...] = ()

    def settlements(self, round: Round | None) -> Sequence[Settlement]:
        return (round.settlements if round else ()) if self.settled is None else self.settled

    def at(self, seat: int, round: Round | None) -> "Showing":
        """Without what concerns only other seats and the dealer, so that it changes only when this seat does."""

        def here(thing: Seated | None) -> Seated | None:
            return thing if thing and thing.seat == seat else None

        signal, broken_down, proof = here(self.signal), here(self.broken_down), here(self.proof)
        is_counted = self.counted == seat
        may_be_broken_down = signal or broken_down or proof or is_counted  # it then matters if any wager is in hand
        settled = [each for each in self.settlements(round) if each.seat == seat]
        place = round.places.get(seat) if round else None
        is_lit = self.place == seat and place and len(place.hands) > 1  # light moves nothing but split hands
        may_be_hidden = place and (not place.face_up or seat in self.face_down or any(h.cleared for h in place.hands))
        has_flush = seat in self.flushes and not (round and round.table.is_blackjack)
        return self._replace(
            results=self.results if settled else "none",
            held=self.held & {seat} if may_be_hidden else frozenset(),
            bets={seat: dict(self.bets[seat])} if seat in self.bets else {},
            signal=signal,
            hidden_totals=frozenset(hand for hand in self.hidden_totals if hand[0] == seat),
            place=seat if is_lit else None,
            hand=self.hand if is_lit else None,
            cursor=self.cursor if may_be_broken_down else here(self.cursor),
            broken_down=broken_down,
            counted=seat if is_counted else None,
            chips_in_hand=self.chips_in_hand if here(self.cursor) else (),
            proof=proof,
            betting="",
            flushes={seat: self.flushes[seat]} if has_flush else {},
            settled=settled,
            stacks_left={spot: dict(left) for spot, left in self.stacks_left.items() if spot.seat == seat},
            hands_left=frozenset(hand for hand in self.hands_left if hand[0] == seat),
            face_down=self.face_down & {seat},
            props=tuple(prop for prop in self.props if prop.where == seat),
        )


class CardPiece(NamedTuple):
    key: Hashable
    at: Point
    height: float
    card: Card | None
    """None is face down."""
    sideways: bool = False
    lit: bool = False

    @property
    def box(self) -> Box:
        w, h = self.height * ASPECT, self.height
        return Box.around(self.at, *((h, w) if self.sideways else (w, h)))


class ChipPiece(NamedTuple):
    key: Hashable
    at: Point
    """The middle of its foot."""
    piles: Piles
    amount: Cents
    spot: Spot
    is_payout: bool = False

    @property
    def box(self) -> Box:
        w, h = self.piles.width, self.piles.height
        return Box(self.at[0] - w / 2, self.at[1] - h, w, h)


class Label(NamedTuple):
    text: str
    at: Point
    tone: Tone = "plain"
    size: float = 12
    room: float = 1000
    """The most width that it may take. Its words shrink to fit."""
    after: Hashable = None
    """The key of a piece that must have arrived first."""
    result_of: Spot | None = None

    @property
    def box(self) -> Box:
        is_print = self.tone == "print"
        width = label_width(self.text, self.size) - self.size * 0.5 * is_print
        return Box.around(self.at, min(self.room, width), self.size + (0 if is_print else 3))


@lru_cache(maxsize=2048)
def label_width(text: str, size: float) -> float:
    """At any window size, near enough."""
    return (lettering.width(text, 100, "semibold") / 100 + 0.75) * size


class Ring(NamedTuple):
    """A betting spot or a sensor, as it is printed."""

    wager: str
    box: Box
    is_in_use: bool
    """A spot then has no words, or stray letters would show round its chips. A sensor is then lit."""


Piece: TypeAlias = CardPiece | ChipPiece


@dataclass
class Scene:
    pieces: list[Piece] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    rings: list[Ring] = field(default_factory=list)
    signals: list[tuple[str, Box]] = field(default_factory=list)
    """Hand signals, by name."""
    seats: dict[int, Box] = field(default_factory=dict)
    hands: dict[tuple[int, int], Box] = field(default_factory=dict)
    wagers: dict[Spot, Box] = field(default_factory=dict)
    """Where each wager can be pointed at."""
    emptied: dict[Spot, Box] = field(default_factory=dict)
    """Where the settled ones were."""
    props: list[tuple[Prop, Box]] = field(default_factory=list)

    def cards_at(self, place: int) -> Sequence[CardPiece]:
        """Of a finished scene."""
        return self._cards.get(place, ())

    @cached_property
    def _cards(self) -> dict[int, list[CardPiece]]:
        cards: dict[int, list[CardPiece]] = {}
        for piece in self.pieces:
            if isinstance(piece, CardPiece) and isinstance(piece.key, tuple):
                cards.setdefault(piece.key[0], []).append(piece)
        return cards

    def add(self, other: "Scene") -> None:
        self.pieces += other.pieces
        self.labels += other.labels
        self.rings += other.rings
        self.signals += other.signals
        self.props += other.props
        self.seats |= other.seats
        self.hands |= other.hands
        self.wagers |= other.wagers
        self.emptied |= other.emptied

    def clear(self) -> None:
        vars(self).update(vars(Scene()))
