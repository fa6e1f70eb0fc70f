"""The bets that a player is putting on the layout."""

from collections import deque
from collections.abc import Mapping, Sequence
from typing import TypeAlias

from game.rules import wagers
from game.rules.bets import bet_faults
from game.rules.money import Cents, dollars
from game.rules.settlements import Spot
from game.rules.table import Table
from game.rules.words import sentence

SeatBets: TypeAlias = Mapping[int, Mapping[str, Cents]]
_MOST_UNDONE = 200


def total_of(bets: SeatBets) -> Cents:
    return sum(sum(seat.values()) for seat in bets.values())


def least_to_play(table: Table) -> Cents:
    """The smallest bankroll that can play one round to its end."""
    least = dict.fromkeys(table.game.opening_wagers, table.main_range[0])
    return sum(least.values()) + _kept_to_raise(least)


def _kept_to_raise(bets: Mapping[str, Cents]) -> Cents:
    """A seat that cannot match its Ante can only fold."""
    return bets.get(wagers.ANTE, 0)


class Bets:
    """Any amount may be put down: `refusal` says whether it can be dealt. A seat with no bet sits the round out."""

    def __init__(self, table: Table, seats: Sequence[int], placed: SeatBets | None = None) -> None:
        self.table = table
        self.seats = tuple(seats)
        self.placed = self._ours(placed or {})
        """Each change makes a new one, so it can be kept."""
        self._earlier: deque[SeatBets] = deque(maxlen=_MOST_UNDONE)

    @property
    def spots(self) -> list[Spot]:
        return [Spot(seat, wager) for seat in self.seats for wager in self.table.opening_spots]

    @property
    def total(self) -> Cents:
        return total_of(self.placed)

    @property
    def can_undo(self) -> bool:
        return bool(self._earlier)

    def on(self, spot: Spot) -> Cents:
        return self.placed.get(spot.seat, {}).get(spot.wager, 0)

    def put(self, spot: Spot, amount: Cents) -> None:
        """Opening wagers that must be equal move together."""
        opening = self.table.game.opening_wagers
        changed = dict.fromkeys(opening if spot.wager in opening else (spot.wager,), amount)
        self.lay({**self.placed, spot.seat: {**self.placed.get(spot.seat, {}), **changed}})

    def add(self, spot: Spot, chip: Cents) -> None:
        """A sensor takes its fixed wager whatever the chip, and a second chip takes that off."""
        if jackpot := self.table.sensors.get(spot.wager):
            self.put(spot, 0 if self.on(spot) else jackpot.wager)
        else:
            self.put(spot, self.on(spot) + chip)

    def take_off(self, spot: Spot, chip: Cents) -> None:
        self.put(spot, 0 if spot.wager in self.table.sensors else max(0, self.on(spot) - chip))

    def lay(self, bets: SeatBets) -> None:
        """Put these down in place of all that is there."""
        if (ours := self._ours(bets)) != self.placed:
            self._earlier.append(self.placed)
            self.placed = ours

    def undo(self) -> None:
        if self._earlier:
            self.placed = self._earlier.pop()

    def refusal(self, bankroll: Cents) -> str:
        """Why these bets cannot be dealt, if they cannot."""
        table = self.table
        if not self.placed:
            return f"Put a bet on {table.title(table.game.opening_wagers[0])} first."
        for seat, bets in self.placed.items():
            if fault := next(bet_faults(table, bets), None):
                return f"Seat {seat}: {fault.message}." if len(self.seats) > 1 else sentence(fault.message)
        if self.total > bankroll:
            return f"These bets come to {dollars(self.total)}, and you have {dollars(bankroll)}."
        raises = sum(map(_kept_to_raise, self.placed.values()))
        if self.total + raises > bankroll:
            return f"Keep {dollars(raises)} of your {dollars(bankroll)} for the Raise, or you will have to fold."
        return ""

    def _ours(self, bets: SeatBets) -> SeatBets:
        spots = self.table.opening_spots
        seats = {
            seat: {wager: bets[seat][wager] for wager in spots if bets[seat].get(wager)}
            for seat in self.seats
            if seat in bets
        }
        return {seat: each for seat, each in seats.items() if each}
