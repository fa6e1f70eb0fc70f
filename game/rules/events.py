"""What happens at a table apart from the cards and the bets, and the moments of a round at which it can happen."""

from collections.abc import Callable, Iterator
from enum import StrEnum
from itertools import groupby
from typing import TYPE_CHECKING, NamedTuple

from game.rules import wagers
from game.rules.cards import Card
from game.rules.job_parts import JobPart
from game.rules.money import Cents, bare
from game.rules.round import Round
from game.rules.steps import CloseBets, Deal, Offer, PlaceBets, Settle, Turn, TurnOver
from game.rules.table import DEALER

if TYPE_CHECKING:
    from game.rules.round_records import RoundRecord


class When(StrEnum):
    START = "start"
    """Before the first bet."""
    BETS = "bets"
    """The opening bets are down, and not yet closed."""
    CARD = "card"
    """Before the card, or the packet, that has this number. They are counted from 1 over the whole table."""
    TURN = "turn"
    """Before this seat's first play, or its raise."""
    SHOWDOWN = "showdown"
    """Before the dealer's cards are turned."""
    SETTLE = "settle"
    """Before this seat's first wager is settled against the dealer's open hand."""
    END = "end"
    """After the layout is cleared."""


NUMBERED = (When.CARD, When.TURN, When.SETTLE)


class Moment(NamedTuple):
    when: When
    number: int = 0

    def __str__(self) -> str:
        return f"{self.when} {self.number}" if self.number else str(self.when)


START, BETS, END = Moment(When.START), Moment(When.BETS), Moment(When.END)


class EventKind(NamedTuple):
    part: JobPart
    form: str
    """How it is written. Words in capitals are filled in: SEAT, OTHER (a second seat), WAGER, AMOUNTS or CARDS."""
    whens: tuple[When, ...] = tuple(When)
    refusal: Callable[["Event", "RoundRecord"], str] | None = None
    """Says why it cannot have happened in this round, or nothing."""


class Event(NamedTuple):
    kind: EventKind
    at: Moment
    seat: int = 0
    """0 where it names none. It may be an open seat, as when a player arrives."""
    wager: str = ""
    amounts: tuple[Cents, ...] = ()
    cards: tuple[Card, ...] = ()
    other: int = 0

    def __str__(self) -> str:
        """As a round file writes it."""
        filled = {
            "SEAT": str(self.seat),
            "OTHER": str(self.other),
            "WAGER": self.wager,
            "AMOUNTS": " ".join(_run(amount, len(list(run))) for amount, run in groupby(self.amounts)),
            "CARDS": " ".join(map(str, self.cards)),
        }
        return f"{' '.join(filled.get(word, word) for word in self.kind.form.split())} at {self.at}"


def nobody_there(event: Event, record: "RoundRecord") -> str:
    """The refusal of an event that names a seat with no player."""
    playing = {0, *(seat.number for seat in record.seats)}
    return next((f"nobody plays at seat {seat}" for seat in (event.seat, event.other) if seat not in playing), "")


def _run(amount: Cents, count: int) -> str:
    """'20 20', or '5x20' for five of them."""
    return f"{count}x{bare(amount)}" if count > 2 else " ".join([bare(amount)] * count)


def each_moment(steps: Iterator[Round]) -> Iterator[tuple[Round, Moment | None]]:
    """The round before each of a replay's steps and then at its end, with the moment that begins there, if one does."""
    passed: set[Moment | None] = set()
    cards, round = 0, None
    for round in steps:
        cards += isinstance(round.step, Deal)
        moment = _moment_of(round, cards)
        yield round, None if moment in passed else moment
        passed.add(moment)
    if round:
        yield round, END


def _moment_of(round: Round, cards: int) -> Moment | None:
    match round.step:
        case PlaceBets():
            return START
        case CloseBets():
            return BETS
        case Deal():
            return Moment(When.CARD, cards)
        case Turn(seat=seat) | Offer(seat=seat, wager=wagers.RAISE):
            return Moment(When.TURN, seat)
        case TurnOver(place=place) if place == DEALER:
            return Moment(When.SHOWDOWN)
        case Settle(due=due) if round.dealer.face_up:
            return Moment(When.SETTLE, due[0].seat)
    return None
