"""Where the dealer's hand is: the seat and the wager that the next move is meant for.

It goes where the trainee puts it, or where their last move went. By itself it only slides on within one seat, to a
wager or a toke that the cards have decided, so following it is never an error and never tells whose turn is next.
"""

from functools import cached_property
from itertools import chain

from game.rules import wagers
from game.rules.settlements import Spot
from game.training.dealing.round_dealing import RoundDealing
from game.training.duties.bets import CheckBets
from game.training.duties.cheats import PlayersMove
from game.training.duties.duty import Duty, Stage
from game.training.duties.settle import SettleWager
from game.training.duties.tokes import SettleToke
from game.ui.felt.pictures.tokes import is_a_toke, toke_spot


class Pointer:
    def __init__(self, dealing: RoundDealing) -> None:
        self._dealing = dealing
        self.seat: int | None = None
        self.spot: Spot | None = None
        self.is_placed = False
        """Whether the trainee put it here, and has made no move since."""
        self.last_placed: Spot | None = None
        """The wager that they last put it on. That one stays broken down."""
        self.is_on_chips = False
        """Whether it is at the wager, so that a number is a payout, and not just at the cards."""

    @property
    def wager(self) -> SettleWager | None:
        here = (wager for wager in self._scripted.get(self.seat, ()) if wager.spot == self.spot)
        return next(filter(self._is_there, here), None) if self.spot else None

    @property
    def toke(self) -> SettleToke | None:
        return self.toke_at(self.spot)

    def toke_at(self, spot: Spot | None) -> SettleToke | None:
        return self._tokes(spot.seat).get(spot) if spot and is_a_toke(spot) else None

    @property
    def spot_in_hand(self) -> Spot | None:
        return self.spot if self.is_on_chips else None

    def lift(self) -> None:
        self.seat = self.spot = None
        self.is_placed = self.is_on_chips = False

    def point_at(self, spot: Spot) -> None:
        self.seat, self.spot, self.is_placed, self.is_on_chips = spot.seat, spot, True, True
        self.last_placed = spot

    def point_at_seat(self, seat: int) -> None:
        here = self._wagers(seat)
        first = next((wager for wager in here if self._is_decided(wager) and wager.stage is not Stage.PLAY), None)
        first = first or next(filter(self._is_decided, here), None)
        tokes = (spot for spot, toke in self._tokes(seat).items() if self._is_decided(toke))
        self.seat, self.spot = seat, first.spot if first else next(chain(tokes, self._spots(seat)), None)
        self.is_placed, self.is_on_chips = True, self.spot is not None
        self.last_placed = self.spot

    def point_at_cards(self, place: int) -> None:
        """The hand stays on a wager of the same seat."""
        if place != self.seat:
            self.point_at_seat(place) if place in self._dealing.round.seats else self.lift()
            self.seat = place or None

    def across(self, step: int) -> None:
        """To the next seat, by number, that has anything left on it. From nowhere, to the dealer's far right."""
        left_lying = {seat for seat, _ in self._dealing.hands_left}
        progress = self._dealing.progress
        left_lying |= {
            duty.place for duty in progress.undone if duty.goes_with and duty.place and progress.is_ready(duty)
        }
        round = self._dealing.round
        seats = sorted(left_lying | {seat for seat in round.seats if self._wagers(seat) or round.misdeal_in_view})
        if not seats:
            return
        further = [seat for seat in seats[::step] if self.seat is not None and (seat - self.seat) * step > 0]
        self.point_at_seat(seats[-1] if self.seat is None else (further or seats[::step])[0])

    def within(self, step: int) -> None:
        """To the next wager or toke of the same seat."""
        spots = self._spots(self.seat)
        if self.spot in spots:
            self.point_at(spots[(spots.index(self.spot) + step) % len(spots)])
        elif self.seat and spots:
            self.point_at_seat(self.seat)
        else:
            self.across(step)

    def follow(self, duty: Duty) -> None:
        """The trainee has just done this. Calling the floor to a cheat leaves the hand at its work."""
        if isinstance(duty, PlayersMove):
            return
        round = self._dealing.round
        self.lift()
        if not (isinstance(duty, SettleWager) and duty.spot == self.last_placed):
            self.last_placed = None
        if duty.place not in round.seats or duty.stage is Stage.DEAL or isinstance(duty, CheckBets):
            return
        self.seat = duty.place
        if isinstance(duty, SettleWager):
            self._slide_on_from(duty)
        elif isinstance(duty, SettleToke):
            self._slide_on_from(_wager_of(duty))
        elif duty.hand is not None:
            self.spot = Spot(duty.place, round.main_wager, self._hand_after(duty, duty.hand))
            wager, progress = self.wager, self._dealing.progress
            self.is_on_chips = wager is not None and self._is_decided(wager) and not progress.skipped_by(wager)
        elif first := next(filter(self._is_decided, self._wagers(self.seat)), None):
            self.spot, self.is_on_chips = first.spot, True

    def _hand_after(self, duty: Duty, hand: int) -> int:
        """Split aces get both their cards before the first hand is called."""
        due = self._dealing.progress.next_required
        return min(hand, due.hand) if due and due.place == duty.place and due.hand is not None else hand

    def _tokes(self, seat: int | None) -> dict[Spot, SettleToke]:
        """Those that lie at a seat now, unsettled."""
        progress = self._dealing.progress
        tokes = (duty for duty in progress.undone if isinstance(duty, SettleToke) and duty.place == seat)
        return {toke_spot(toke.place, toke.shown.wager): toke for toke in tokes if toke.shown in progress.done}

    def _spots(self, seat: int | None) -> list[Spot]:
        """All that lies at a seat now, with each toke right after its own wager."""
        places = {wager.spot: self._place(wager) for wager in self._wagers(seat)}
        places |= {spot: self._place(_wager_of(toke)) for spot, toke in self._tokes(seat).items()}
        return sorted(places, key=places.__getitem__)

    def _slide_on_from(self, settled: SettleWager) -> None:
        def is_next(wager: SettleWager) -> bool:
            is_further = self._place(wager) > self._place(settled)
            has_chips = wager.spot.wager not in wager.table.sensors
            return wager.sweep == settled.sweep and self._is_decided(wager) and (is_further or has_chips)

        tokes = (each for each in self._tokes(self.seat).items() if self._dealing.progress.is_mine(each[1]))
        its_toke = (spot for spot, toke in tokes if toke.goes_with is settled)
        following = (wager.spot for wager in self._wagers(self.seat) if is_next(wager))
        if spot := next(chain(its_toke, following), None):
            self.spot, self.is_on_chips = spot, True

    def _wagers(self, seat: int | None) -> list[SettleWager]:
        """Those that lie at a seat now."""
        return sorted(filter(self._is_there, self._scripted.get(seat, ())), key=self._place)

    @cached_property
    def _scripted(self) -> dict[int | None, list[SettleWager]]:
        """Every wager that the round will settle, by seat."""
        by_seat: dict[int | None, list[SettleWager]] = {}
        for duty in self._dealing.progress.script:
            if isinstance(duty, SettleWager):
                by_seat.setdefault(duty.place, []).append(duty)
        return by_seat

    def _is_there(self, wager: SettleWager) -> bool:
        """A lit sensor is a wager until its pass is over, whether it has won or not."""
        round, progress, spot = self._dealing.round, self._dealing.progress, wager.spot
        if (seat := round.seats.get(spot.seat)) is None:
            return False
        if wager.move is None:
            return not any(duty.stage > wager.stage for duty in progress.done if duty.move)
        is_made = spot.wager in seat.bets or spot.wager == round.main_wager
        return wager in progress.undone and is_made and spot.hand < len(seat.hands)

    def _place(self, wager: SettleWager) -> tuple[int, int]:
        """The order that the hand passes over a seat in. It does not depend on what wins."""
        table, main = wager.table, self._dealing.round.main_wager
        order = (
            [*table.paytables, wagers.INSURANCE, main] if table.is_blackjack else [wagers.RAISE, main, *table.paytables]
        )
        return order.index(wager.spot.wager), -wager.spot.hand

    def _is_decided(self, wager: SettleWager | SettleToke) -> bool:
        return self._dealing.progress.is_ready(wager)


def _wager_of(toke: SettleToke) -> SettleWager:
    assert isinstance(toke.goes_with, SettleWager)
    return toke.goes_with
