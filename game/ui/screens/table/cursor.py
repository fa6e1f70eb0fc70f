"""The dealer's hand: which wager the next take, push or pay is meant for. It never knows which one is due."""

from game.rules import wagers
from game.rules.round import Round
from game.rules.seats import Seat
from game.rules.settlements import Spot

_FLUSH_ORDER = (wagers.RAISE, wagers.ANTE)


def spots_of(round: Round, seat: Seat) -> list[Spot]:
    """All that can be pointed at in one seat, in the order that the hand passes over it."""
    sensors = round.table.sensors
    paid = {each.wager for each in round.settlements if each.seat == seat.number and each.pay}
    chips = [Spot(seat.number, wager, hand) for wager, hand, _ in round.open_wagers(seat) if wager not in sensors]
    if round.table.is_blackjack:
        chips.sort(key=lambda spot: (spot.wager == round.main_wager, -spot.hand))
    else:
        chips.sort(key=lambda spot: _FLUSH_ORDER.index(spot.wager) if spot.wager in _FLUSH_ORDER else 2)
    return chips + [Spot(seat.number, sensor) for sensor in sensors if sensor in seat.bets and sensor not in paid]


class Cursor:
    def __init__(self) -> None:
        self.spot: Spot | None = None

    def keep_within(self, round: Round) -> None:
        if self.spot and (self.spot.seat not in round.seats or self.spot not in self._here(round)):
            self.spot = None

    def point_at_seat(self, round: Round, seat: int) -> None:
        self.spot = next(iter(spots_of(round, round.seats[seat])), None)

    def across(self, round: Round, step: int) -> None:
        """To the next seat that has a wager, by seat number. From nowhere, to the seat at the dealer's right."""
        firsts = [spots[0] for seat in round.seats.values() if (spots := spots_of(round, seat))]
        if self.spot is None:
            with_chips = [spot for spot in firsts if spot.wager not in round.table.sensors]
            self.spot = next(reversed(with_chips or firsts), None)
            return
        seat = self.spot.seat
        further = [spot for spot in firsts[::step] if (spot.seat - seat) * step > 0]
        self.spot = further[0] if further else firsts[::step][0]

    def within(self, round: Round, step: int) -> None:
        """To the next wager of the same seat."""
        if self.spot is None:
            self.across(round, step)
        else:
            here = self._here(round)
            self.spot = here[(here.index(self.spot) + step) % len(here)]

    def move_on(self, round: Round, settled: Spot) -> None:
        """On from a wager that is being settled, to the next chips along."""
        in_side_pass = round.table.is_blackjack and not round.dealer.face_up and not _is_main(round, settled)
        along = [spot for seat in round.from_the_right for spot in spots_of(round, seat)]
        if settled not in along:
            return
        place = along.index(settled)
        later = along[place + 1 :]
        same_seat = [spot for spot in (*later, *along[:place]) if spot.seat == settled.seat]
        wrapped = same_seat if round.table.is_blackjack and not in_side_pass else []
        self.spot = next(
            (
                spot
                for spot in (*wrapped, *later)
                if spot.wager not in round.table.sensors and not (in_side_pass and _is_main(round, spot))
            ),
            None,
        )

    def _here(self, round: Round) -> list[Spot]:
        assert self.spot
        return spots_of(round, round.seats[self.spot.seat])


def _is_main(round: Round, spot: Spot) -> bool:
    return spot.wager in (round.main_wager, *round.table.game.opening_wagers)
