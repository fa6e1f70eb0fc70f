"""One seat's chips: a cell for each stack on a spot, and the stacks that lie with a split hand."""

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple

from game.rules import chips, wagers
from game.rules.misdeals import Misdeal, Mishap
from game.rules.money import Cents, dollars, signed
from game.rules.round import Round
from game.rules.seats import Seat
from game.rules.settlements import Outcome, Settlement, Spot
from game.training.duties.large_wins import PaidNow, may_go_by_check
from game.training.duties.moves import DOUBLE
from game.training.duties.tokes import TokeChips
from game.ui.felt.geometry import SENSOR, SIDE_SPOT, FeltGeometry, FeltRow
from game.ui.felt.pictures import tokes
from game.ui.felt.pieces import ChipPiece, Label, Ring, Scene, Showing, Tone, label_width
from game.ui.felt.piles import broken_down, stacked
from game.ui.felt.room import Cell
from game.ui.felt.stands import FIGURE, NAME, SMALLEST, Heap, WagerStand, lay_side_by_side
from game.ui.kit.box import Box

SPLIT_CHIPS, RESULT_LINE = 58, 16
"""The heights that a split hand's chips and figures take, and that a result takes."""
IN_HAND = 30
"""The weight of the wager or the hand that the dealer is at."""
_MAIN_CHIP, _SIDE_CHIP = 35, 29
_MAIN_FOOT, _SIDE_FOOT = 51, 43
"""How far below the top of its row a stack stands, which is the most height that it has."""
USUAL_DIAMETERS = (_MAIN_CHIP, _SIDE_CHIP, *(broken_down({}, foot).diameter for foot in (_MAIN_FOOT, _SIDE_FOOT)))
"""Of chips that have all the room that they ask for."""
_OUTERMOST = 50
_LOOSE = 52
"""The width for a stack that has no printed spot."""
_SPLIT_STACK, _LEAST_STACK, _LEAST_RESULT = 56, 42, 34


class _Stack(NamedTuple):
    key: Hashable
    part: str
    """Its wager, or DOUBLE, or nothing for chips that come with a signal."""
    amount: Cents


class SeatChips:
    def __init__(
        self,
        scene: Scene,
        geometry: FeltGeometry,
        round: Round | None,
        showing: Showing,
        seat: Seat,
        paid: Sequence[Settlement],
    ) -> None:
        """`paid` wagers are settled but still on the felt, each with its payout beside it."""
        self._scene, self._geometry, self._round, self._showing, self._seat = scene, geometry, round, showing, seat
        self._rack = geometry.table.rack
        self._settled = {Spot.of(each): each for each in showing.settlements(round) if each.seat == seat.number}
        self._paid = {Spot.of(each): each for each in (*paid, *filter(None, [showing.proof]))}
        self._bets = showing.bets.get(seat.number, seat.bets)
        self._carried = [wager for wager in self._bets if wager == wagers.BLACKJACK or wager in wagers.ATTACKS]
        self._main = wagers.BLACKJACK if wagers.BLACKJACK in self._bets else wagers.ATTACK
        self.cells: defaultdict[FeltRow, list[Cell]] = defaultdict(list)
        self.in_use: set[str] = set()
        """The printed spots that a cell takes along with it."""
        for wager, amount in self._bets.items():
            if wager in geometry.table.sensors:
                self._sensor(wager, amount)
            elif wager not in self._carried:
                self._wager(Spot(seat.number, wager), [_Stack((seat.number, wager), wager, amount)])
        misdeal = round.misdeal_in_view if round else None
        if misdeal and (misdeal.mishap, misdeal.seat) == (Mishap.LIT_SENSOR, seat.number):
            self._sensor(misdeal.sensor, 0)
        if self._carried and len(seat.hands) == 1:
            self._wager(Spot(seat.number, self._main), self._stacks_of_hand(0))
        for prop in showing.props:
            if isinstance(prop, TokeChips):
                self._toke(prop)

    # Wagers on their spots

    def _wager(self, spot: Spot, stacks: Sequence[_Stack]) -> None:
        geometry, printed = self._geometry, [stack.part for stack in stacks if stack.part in self._geometry.spots]
        lying = self._lying(spot, stacks)
        if not printed and not lying and len(self._seat.hands) > 1:
            return  # settled insurance gives its room to a split
        for stack in lying or stacks[:1]:
            if stack.part in printed:
                self.in_use.add(stack.part)
                place, ring = geometry.spots[stack.part], geometry.spot(spot.seat, stack.part)
                row, home, width, is_main = place.row, ring.centre[0], place.pitch, place.diameter > SIDE_SPOT
                side = 0
            else:
                ring, width, is_main = None, _LOOSE, bool(printed)
                row, home, side = self._loose_place(printed)
            if lying:
                stand = self._stand(spot, stack, lying, width, _MAIN_CHIP if is_main else _SIDE_CHIP, is_main)
                off_middle = home - geometry.home(spot.seat)  # outward, unless it is at the edge of its seat
                to_the_left = off_middle > _OUTERMOST or -_OUTERMOST < off_middle < -2
                if min(home - geometry.box.x, geometry.box.right - home) < geometry.seat_width:
                    to_the_left = home > geometry.box.centre[0]  # there is no room toward the rail
                stand = replace(
                    stand, pays_to_the_left=side < 0 if side else to_the_left, name=self._name(stack.part), least=width
                )
                lay = partial(self._lay_stand, stand, stack.part, ring, _MAIN_FOOT if is_main else _SIDE_FOOT)
                width, anchor, least = stand.width, stand.anchor, max(_LEAST_STACK, stand.least_width)
            else:
                lay, anchor = partial(self._lay_emptied, spot, stack.part, ring), None
                words = self._result(spot, 0)[0] if spot in self._settled and spot.wager != self._main else ""
                width, least = max(width, label_width(words, FIGURE)), max(_LEAST_RESULT, label_width(words, SMALLEST))
            if side:  # it sorts beside its hand's last spot, and stands clear of it
                clear = geometry.spots[printed[-1]].pitch / 2
                anchor = -clear if side > 0 else width + clear
            self.cells[row].append(Cell(home + side, width, lay, anchor, self._weight(spot), least))

    def _loose_place(self, printed: Sequence[str]) -> tuple[FeltRow, float, int]:
        """Insurance goes beside the cards. A double goes beside its bet, on a side with no other main wager."""
        geometry, seat = self._geometry, self._seat.number
        if not printed:
            return FeltRow.HANDS, geometry.home(seat) - 72, 0
        side = -1 if len(geometry.table.game.opening_wagers) > 1 else 1
        return FeltRow.MAIN, geometry.spot(seat, printed[-1]).centre[0], side * geometry.inward

    def _lay_stand(self, stand: WagerStand, wager: str, ring: Box | None, foot: float, box: Box) -> None:
        box = self._beside_the_spots(box)
        stand.lay(self._scene, box, box.y + foot)
        if ring:
            self._ring(wager, ring, box.x + stand.anchor * box.w / stand.width, box, is_in_use=True)
        self._note(stand.spot, box)

    def _lay_emptied(self, spot: Spot, wager: str, ring: Box | None, box: Box) -> None:
        box = self._beside_the_spots(box)
        if ring:
            self._ring(wager, ring, box.centre[0], box, is_in_use=False)
        if spot.wager != self._main:
            self._lay_result(spot, box._replace(y=ring.bottom - 2 if ring else box.y + _SIDE_FOOT, h=RESULT_LINE))
        self._note(spot, box)

    def _beside_the_spots(self, box: Box) -> Box:
        """The row of hands is deeper than a stack needs."""
        return (box.cut_bottom if self._geometry.from_players_side else box.cut_top)(min(box.h, 77))[0]

    def _ring(self, wager: str, ring: Box, x: float, box: Box, is_in_use: bool) -> None:
        diameter = min(ring.w, box.w - 2)
        self._scene.rings.append(Ring(wager, Box.around((x, ring.centre[1]), diameter, diameter), is_in_use))

    def _name(self, part: str) -> str:
        """Chips that come with a signal are not named for it, since reading the signal is the dealer's job."""
        title, printed = wagers.title(part) or "Put out", self._geometry.layout.spots.get(part)
        return min(title, printed, key=len) if printed and printed.split()[0] in title else title

    # Tokes

    def _toke(self, toke: TokeChips) -> None:
        """It lies next to its bet, toward the edge of the seat or else away from a double, and points at that bet."""
        geometry, seat = self._geometry, self._seat.number
        if printed := geometry.spots.get(toke.beside):
            row, home, clear = printed.row, geometry.spot(seat, toke.beside).centre[0], printed.diameter / 2
            self.keep_the_spots(row)
        else:
            (row, home, _), clear = self._loose_place([]), _LOOSE / 2
        off_middle = home - geometry.home(seat)
        side = -geometry.inward if abs(off_middle) < 2 else 1 if off_middle > 0 else -1
        name = "Tapped" if toke.is_tapped else "Toke →" if side < 0 else "← Toke"

        def lay(box: Box) -> None:
            box = self._beside_the_spots(box)
            self._scene.props.append((toke, box))
            if not toke.pay:
                self._scene.wagers[tokes.toke_spot(seat, toke.beside)] = box
            at = box.centre[0], (box.y + tokes.DEPTH + box.bottom) / 2
            self._scene.labels.append(Label(name, at, "accent", NAME, box.w))

        width = tokes.PICTURES[TokeChips].width(toke)
        anchor = -clear if side > 0 else width + clear
        self.cells[row].append(Cell(home + 2 * side, width, lay, anchor, least=width * 0.85))

    def keep_the_spots(self, row: FeltRow) -> None:
        """The empty ones move aside for a toke or a hand, which would otherwise seem to be a bet on one of them."""
        for wager, printed in self._geometry.spots.items():
            if printed.row is row and wager not in self.in_use:
                self.in_use.add(wager)
                ring = self._geometry.spot(self._seat.number, wager)
                lay = partial(self._lay_empty_spot, wager, ring)
                self.cells[row].append(Cell(ring.centre[0], ring.w + 2, lay, weight=0.2, least=_LEAST_STACK))

    def _lay_empty_spot(self, wager: str, ring: Box, box: Box) -> None:
        self._ring(wager, ring, box.centre[0], box, is_in_use=False)

    # Sensors

    def _sensor(self, wager: str, amount: Cents) -> None:
        geometry, spot = self._geometry, Spot(self._seat.number, wager)
        self.in_use.add(wager)
        ring, settled = geometry.spot(spot.seat, wager), self._settled.get(spot)
        is_won = settled is not None and bool(settled.lines)
        words = self._result(spot, 0)[0] if is_won and spot not in self._paid else ""
        width = max(geometry.spots[wager].pitch - 12, SENSOR + 4 + label_width(words, NAME))

        round = self._round
        is_dark = round is not None and round.misdeal_in_view == Misdeal(Mishap.DARK_SENSOR, spot.seat, sensor=wager)
        is_returned = settled is not None and settled.outcome is Outcome.PUSH

        def lay(box: Box) -> None:
            lamp, rest = box.cut_left(SENSOR + 3)
            self._scene.rings.append(Ring(wager, lamp.centred(ring.w, ring.h), not (is_dark or is_returned)))
            if is_dark or (amount and not (round and round.sensors_locked)):
                piles = stacked(amount, self._rack, SENSOR + 1, lamp.w, lamp.h - 2)
                at = lamp.centre[0], lamp.centre[1] + piles.height / 2
                self._scene.pieces.append(ChipPiece(spot, at, piles, amount, spot))
            if words:
                self._scene.labels.append(Label(words, rest.centre, "good", NAME, rest.w, result_of=spot))
            else:
                self._scene.labels.append(sensor_label(geometry, wager, rest))
            if amount:
                (self._scene.emptied if is_won else self._scene.wagers)[spot] = box

        self.cells[FeltRow.SENSORS].append(Cell(ring.centre[0], width, lay, SENSOR / 2 + 1.5, least=width - 8))
        stack = _Stack(spot, wager, amount)
        if payout := self._payout(spot, stack, [stack], None, _SIDE_FOOT):
            stand = WagerStand(spot, None, payout, name="Jackpot", least=_LOOSE)
            cell = Cell(ring.centre[0], stand.width, lambda box: stand.lay(self._scene, box, box.y + _SIDE_FOOT))
            self.cells[FeltRow.SIDE].append(cell._replace(weight=IN_HAND, least=stand.least_width))

    # With a hand's cards

    def widths_with_hand(self, index: int) -> tuple[float, float]:
        """What its chips would like, and the least that they need."""
        stands = self._stands_of_hand(index)
        piles = sum(len(heap.piles.piles) for stand in stands for heap in stand.heaps)
        return sum(stand.width for stand in stands), piles * 14

    def lay_with_hand(self, index: int, box: Box) -> None:
        spot = Spot(self._seat.number, self._main, index)
        if stands := self._stands_of_hand(index):
            lay_side_by_side(self._scene, stands, box.inset(1, 0))
        else:
            cut = box.cut_top if self._geometry.from_players_side else box.cut_bottom
            self.lay_result_of_hand(index, cut(RESULT_LINE)[0])
        self._note(spot, box)

    def lay_result_of_hand(self, index: int, box: Box) -> None:
        """It goes by the cards, wherever the chips were."""
        spot = Spot(self._seat.number, self._main, index)
        if spot not in self._paid:
            self._lay_result(spot, box)

    def weight_of_hand(self, index: int) -> float:
        showing, spot = self._showing, Spot(self._seat.number, self._main, index)
        return IN_HAND if (showing.place, showing.hand) == (spot.seat, index) else self._weight(spot)

    def _stands_of_hand(self, index: int) -> list[WagerStand]:
        spot = Spot(self._seat.number, self._main, index)
        lying = self._lying(spot, self._stacks_of_hand(index))
        return [self._stand(spot, stack, lying, _SPLIT_STACK, _SIDE_CHIP, is_main=False) for stack in lying]

    def _stacks_of_hand(self, index: int) -> list[_Stack]:
        """A hand that is not split keeps each attack on its own spot. A split hand's are gathered into one stack."""
        seat, signal = self._seat, self._showing.signal
        hand = seat.hands[index]
        key = seat.number, hand.serials[0] if hand.serials else 0
        if len(seat.hands) > 1:
            stacks = [_Stack(("stake", key), self._main, hand.stake)]
        else:
            first, *later = self._carried
            stacks = [_Stack(("stake", key), first, self._bets[first])]
            stacks += [_Stack((seat.number, wager), wager, self._bets[wager]) for wager in later]
        asked = signal if signal and (signal.seat, signal.hand) == (seat.number, index) else None
        if extra := hand.double or (asked.cost if asked else 0):
            is_double = hand.double > 0 and not asked  # or its name would tell that it is legal
            stacks.append(_Stack(("double", key), DOUBLE if is_double else "", extra))
        return stacks

    # Any stack

    def _lying(self, spot: Spot, stacks: Sequence[_Stack]) -> list[_Stack]:
        """Those of a wager's stacks that are on the felt."""
        if spot in self._paid:
            return list(stacks)
        if spot in self._settled:
            return []
        left = self._showing.stacks_left.get(spot)
        return list(stacks) if left is None else _what_is_left(stacks, left)

    def _stand(
        self, spot: Spot, stack: _Stack, stacks: Sequence[_Stack], width: float, diameter: float, is_main: bool
    ) -> WagerStand:
        height = _MAIN_FOOT if is_main else _SIDE_FOOT
        piles = stacked(stack.amount, self._rack, diameter, width - 2, height)
        is_sized_into = spot in self._paid and self._paid[spot].pay == self._paid[spot].stake and len(stacks) > 1
        if self._is_broken_down(spot) and not is_sized_into:  # several stacks are proved by their heights
            piles = broken_down(chips.cut(stack.amount, self._rack), height)
        bet = Heap(stack.key, stack.amount, piles, dollars(stack.amount) if self._showing.amounts else "")
        return WagerStand(spot, bet, self._payout(spot, stack, stacks, bet, height))

    def _payout(
        self, spot: Spot, stack: _Stack, stacks: Sequence[_Stack], bet: Heap | None, height: float
    ) -> Heap | None:
        """Each stack is paid by itself. Even money is sized into, so it stands just as its bet does."""
        showing = self._showing
        if (paid := self._paid.get(spot)) and paid.pay:
            *before, amount = _shares(paid, [each.amount for each in stacks])[: stacks.index(stack) + 1]
            now = max(0, min(amount, self._in_chips(paid) - sum(before)))
            piles = bet.piles if bet and now == bet.amount else broken_down(chips.cut(now, self._rack), height)
            figure = f"+{dollars(amount)}" if showing.amounts else ""
            return Heap(("pay", stack.key), amount, piles, figure, "good") if amount else None
        if showing.chips_in_hand and spot == showing.cursor and stack is stacks[-1]:
            amount = sum(showing.chips_in_hand)
            piles = broken_down(chips.counted(showing.chips_in_hand, self._rack), height)
            return Heap(("pay", stack.key), amount, piles, f"{dollars(amount)}?" if showing.amounts else "", "accent")
        return None

    def _in_chips(self, paid: Settlement) -> Cents:
        """Of a large prize, nothing until the dealer has said how much is paid now."""
        if not (self._round and may_go_by_check(self._round.table, paid)):
            return paid.pay
        tags = (prop for prop in self._showing.props if isinstance(prop, PaidNow))
        return next((tag.amount for tag in tags if tag.spot == Spot.of(paid)), 0)

    def _is_broken_down(self, spot: Spot) -> bool:
        showing, cursor, signal = self._showing, self._showing.cursor, self._showing.signal
        is_matched = signal and signal.cost and spot == Spot(signal.seat, self._main, signal.hand)
        is_raised = cursor == Spot(spot.seat, wagers.RAISE) and spot.wager == wagers.ANTE
        is_needed = not showing.amounts and bool(spot == cursor or is_matched or is_raised)
        is_proved = showing.proof is not None and spot == Spot.of(showing.proof)
        return is_needed or is_proved or spot == showing.broken_down or spot.seat == showing.counted

    def _weight(self, spot: Spot) -> float:
        cursor = self._showing.cursor
        return IN_HAND if spot == cursor or (cursor is None and self._is_broken_down(spot)) else 1

    def _note(self, spot: Spot, box: Box) -> None:
        places = self._scene.emptied if spot in self._settled else self._scene.wagers
        places[spot] = box.joined(places.get(spot, box))

    def _lay_result(self, spot: Spot, box: Box) -> None:
        if self._showing.results != "none" and spot in self._settled:
            text, tone = self._result(spot, box.w)
            size = max(SMALLEST, min(FIGURE, FIGURE * box.w / label_width(text, FIGURE)))
            self._scene.labels.append(Label(text, box.centre, tone, size, box.w - 1, result_of=spot))

    def _result(self, spot: Spot, room: float) -> tuple[str, Tone]:
        settlement = self._settled[spot]
        if settlement.outcome is Outcome.PUSH:
            return "returned" if self._round and settlement in self._round.returned else "push", "plain"
        if self._showing.results == "player":
            return signed(settlement.net), "good" if settlement.outcome is Outcome.PAY else "bad"
        if settlement.outcome is Outcome.PAY:
            paid = f"paid {dollars(settlement.pay)}"
            return paid if label_width(paid, FIGURE) < room else f"+{dollars(settlement.pay)}", "good"
        return "half" if settlement.outcome is Outcome.TAKE_HALF else "lost", "bad"


def sensor_label(geometry: FeltGeometry, wager: str, box: Box) -> Label:
    """Two sensors are told apart by their games."""
    table = geometry.table
    name = table.title(wager).removesuffix(" Jackpot") if len(table.sensors) > 1 else "Jackpot"
    label = Label(name, box.centre, "print", NAME, box.w)
    return label._replace(at=(box.x + label.box.w / 2, box.centre[1]))


def _shares(paid: Settlement, stacks: Sequence[Cents]) -> list[Cents]:
    """A planted mispay may not divide among the stacks. It is then sized into them as far as it goes."""
    if len(stacks) == len(paid.payouts) and paid.pay % paid.stake == 0:
        return list(paid.payouts)
    sized = [max(0, min(stack, paid.pay - sum(stacks[:place]))) for place, stack in enumerate(stacks[:-1])]
    return [*sized, paid.pay - sum(sized)]


def _what_is_left(stacks: Sequence[_Stack], left: Mapping[str, Cents]) -> list[_Stack]:
    """Of a hand that is settled stack by stack."""

    def amount(stack: _Stack) -> Cents:
        is_gathered = stack.part == wagers.ATTACK
        return sum(left.values()) - left.get(DOUBLE, 0) if is_gathered else left.get(stack.part, 0)

    return [stack._replace(amount=amount(stack)) for stack in stacks if amount(stack)]
