"""The count in Play: the cards that the player could have seen, each wager's edge, and checks on their own count."""

from collections.abc import Sequence
from concurrent.futures import Future
from enum import StrEnum
from random import Random
from typing import NamedTuple

from game.odds.hi_lo import Count, with_sign
from game.odds.seen import too_short
from game.odds.views import Cards
from game.rules.money import Cents
from game.rules.round import Round
from game.rules.steps import Burn, Shuffle
from game.rules.table import DEALER, Table
from game.training.playing.analyst import Analyst

_ROUNDS_BETWEEN_CHECKS = (3, 6)


class CountMode(StrEnum):
    OFF = "off"
    SHOWN = "shown"
    ASKED = "asked"


def cards_seen(round: Round, apart_from: int | None = None) -> Cards:
    """Since the shuffle, sorted: neither the burn card nor a hole card that is still down.

    `apart_from` is a seat whose own cards, and the up-card, are left out, as a view has those already.
    """
    if isinstance(round.step, Shuffle | Burn) and not round.shoe.on_felt:
        return ()
    seen = round.shoe.discards[1:]  # the first is the burn card
    for number, place in round.places.items():
        shown = place.cards if place.face_up else place.cards[:1]
        if apart_from is None or number not in (apart_from, DEALER):
            seen += shown
    return tuple(sorted(seen))


class Edges(NamedTuple):
    """What each wager of a round is worth before its cards are dealt."""

    seen: Cards
    meters: tuple[Cents, ...]
    coming: dict[str, Future[float]]
    """The house edge by wager. It is empty where too few cards are left."""


class ShoeWatch:
    def __init__(self, table: Table, analyst: Analyst, random: Random) -> None:
        self.table = table
        self.mode = CountMode.OFF
        self.checks = self.exact = 0
        self._analyst, self._random = analyst, random
        self._edges: Edges | None = None
        self._rounds_to_check = random.randint(*_ROUNDS_BETWEEN_CHECKS)

    @property
    def last_edges(self) -> Edges | None:
        return self._edges

    def edges(self, seen: Cards, meters: Sequence[Cents]) -> Edges:
        """For just this shoe and these meters. Work on any other is dropped."""
        if self._edges is None or self._edges[:2] != (seen, tuple(meters)):
            self.stop()
            coming = {} if too_short(self.table, seen) else self._analyst.edges(self.table, seen, tuple(meters))
            self._edges = Edges(seen, tuple(meters), coming)
        return self._edges

    def stop(self) -> None:
        for future in self._edges.coming.values() if self._edges else ():
            future.cancel()
        self._edges = None

    def round_ended(self) -> None:
        self._rounds_to_check -= self.mode is CountMode.ASKED

    def wants_a_check(self, seen: Cards) -> bool:
        """True now and then, and never for a fresh shoe."""
        if self.mode is not CountMode.ASKED or self._rounds_to_check > 0 or not seen:
            return False
        self._rounds_to_check = self._random.randint(*_ROUNDS_BETWEEN_CHECKS)
        return True

    def check(self, given: int, count: Count) -> str:
        """How near the player's running count is."""
        off = given - count.running
        self.checks += 1
        self.exact += not off
        if not off:
            return f"{with_sign(given)} is exactly right."
        near = f"{abs(off)} too {'high' if off > 0 else 'low'}"
        return f"You said {with_sign(given)}, which is {near}. Go on from {with_sign(count.running)}."
