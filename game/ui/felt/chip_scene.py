"""Laying out the chips."""

from collections.abc import Hashable, Mapping, Sequence
from typing import NamedTuple

from game.rules import wagers
from game.rules.money import Cents, dollars, signed
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.seats import Seat
from game.rules.settlements import Outcome, Settlement, Spot
from game.training.duties.moves import DOUBLE
from game.ui.felt.geometry import MAIN_SPOT, FeltGeometry
from game.ui.felt.pieces import CardPiece, ChipPiece, Label, Piece, Scene, Showing, Tone
from game.ui.kit.box import Box, Point

MAIN_CHIP, SIDE_CHIP = 36, 31
"""Diameters."""
EXTRA_NAMES = _DOUBLE, _PUT_OUT = "Double", "Put out"
"""What the chips that are added to a hand in play can be called."""


class _Stack(NamedTuple):
    key: Hashable
    at: Point
    diameter: float
    amount: Cents
    prefix: str = ""
    covers: str = ""
    """The wager whose printed spot it stands on."""
    name: str = ""


class ChipScene:
    def __init__(
        self,
        scene: Scene,
        geometry: FeltGeometry,
        round: Round | None,
        showing: Showing,
        lingering: Sequence[Settlement],
    ) -> None:
        """`lingering` wagers are settled but still on the felt, each with any payout beside it."""
        self._scene, self._geometry, self._round, self._showing = scene, geometry, round, showing
        self._settled = {Spot.of(settlement): settlement for settlement in showing.settlements(round)}
        self._lingering = {Spot.of(each): each for each in (*lingering, *filter(None, [showing.proof]))}

    def lay_out(self) -> None:
        seats = self._round.seats if self._round else {}
        for number in sorted(seats.keys() | self._showing.bets.keys()):
            seat = seats.get(number) or Seat(number)
            bets = self._showing.bets.get(number, seat.bets)
            carried = [wager for wager in bets if wager == wagers.BLACKJACK or wager in wagers.ATTACKS]
            for wager in bets:
                if wager not in carried:
                    self._on_its_spot(number, wager, bets[wager])
            if carried:
                self._hands(seat, {wager: bets[wager] for wager in carried})
        self._scene.pieces.sort(key=_drawing_order)

    def _on_its_spot(self, seat: int, wager: str, amount: Cents) -> None:
        box, spot = self._geometry.spot(seat, wager), Spot(seat, wager)
        if wager in self._geometry.table.sensors:
            collected = self._round is not None and self._round.sensors_locked
            stacks = [] if collected else [_Stack(spot, (box.centre[0], box.centre[1] + 1), 24, amount)]
            self._wager(spot, stacks, box.inset(-3), labelled=False)
        else:
            prefix = "insurance " if wager == wagers.INSURANCE else ""
            self._wager(spot, [_on_spot(spot, box, wager, amount)._replace(prefix=prefix)], box)

    def _hands(self, seat: Seat, bets: Mapping[str, Cents]) -> None:
        signal, cells = self._showing.signal, self._geometry.hand_boxes(seat.number, len(seat.hands))
        main = wagers.BLACKJACK if wagers.BLACKJACK in bets else wagers.ATTACK
        for index, (hand, cell) in enumerate(zip(seat.hands, cells, strict=True)):
            key = seat.number, hand.serials[0] if hand.serials else 0
            asked = signal if signal and (signal.seat, signal.hand) == (seat.number, index) else None
            extra = hand.double or (asked.cost if asked else 0)
            if len(seat.hands) > 1:
                stacks, box = self._in_cell(cell, len(seat.hands), key, hand.stake, extra, hand.double > 0)
            else:
                stacks, box = self._on_main_spots(seat.number, key, bets)
                if extra:
                    is_double = hand.double > 0 and not (asked and asked.play.action is Action.SPLIT)
                    stacks.append(self._beside_the_cards(cell, key, extra, is_double))
            spot = Spot(seat.number, main, index)
            self._wager(spot, _what_is_left(stacks, self._showing.stacks_left.get(spot)), box)

    def _on_main_spots(self, seat: int, key: Hashable, bets: Mapping[str, Cents]) -> tuple[list[_Stack], Box]:
        """A hand that is not split keeps each of its wagers on its printed spot."""
        boxes = [self._geometry.spot(seat, wager) for wager in bets]
        keys = [("stake", key), *(("attack", seat, wager) for wager in list(bets)[1:])]
        stacks = [_on_spot(*each) for each in zip(keys, boxes, bets, bets.values(), strict=True)]
        left, right = min(each.x for each in boxes), max(each.right for each in boxes)
        return stacks, Box(left, boxes[0].y, right - left, boxes[0].h)

    def _beside_the_cards(self, cell: Box, key: Hashable, extra: Cents, is_double: bool) -> _Stack:
        at = cell.centre[0] + 62, cell.bottom - 44 if self._geometry.from_players_side else cell.y + 98
        prefix = "double " if is_double else ""
        return _Stack(("double", key), at, SIDE_CHIP + 2, extra, prefix, name=_extra_name(is_double))

    def _in_cell(
        self, cell: Box, hands: int, key: Hashable, stake: Cents, extra: Cents, is_double: bool
    ) -> tuple[list[_Stack], Box]:
        """A split hand has its own chips, and its double's, beside its cards."""
        diameter = SIDE_CHIP if hands == 2 else min(26.0, cell.w * 0.46, cell.h * 0.29)
        if hands == 2:
            y = cell.bottom - 26 if self._geometry.from_players_side else cell.y + 30
            box = Box(cell.x + 2, cell.bottom - 146 if self._geometry.from_players_side else cell.y, cell.w - 4, 146)
        else:
            y, box = cell.bottom - diameter * 0.3 - 13, cell
        x, apart = cell.centre[0], min(24.0, cell.w / 4) * bool(extra)
        stacks = [_Stack(("stake", key), (x - apart, y), diameter, stake)]
        if extra:
            stacks.append(_Stack(("double", key), (x + apart, y), diameter, extra, name=_extra_name(is_double)))
        return stacks, box

    def _wager(self, spot: Spot, stacks: Sequence[_Stack], box: Box, labelled: bool = True) -> None:
        scene, settled, lingering = self._scene, self._settled.get(spot), self._lingering.get(spot)
        is_sensor = spot.wager in self._geometry.table.sensors
        is_there = settled is None or (is_sensor and not settled.lines)
        (scene.wagers if is_there else scene.emptied)[spot] = box
        if settled is None or lingering:
            scene.pieces += [
                ChipPiece(stack.key, stack.at, stack.diameter, stack.amount, spot, name=stack.name) for stack in stacks
            ]
            scene.covered |= {(spot.seat, stack.covers) for stack in stacks}
            if self._showing.amounts and labelled:
                scene.labels += _amount_labels(stacks)
        elif not is_there and (is_sensor or self._showing.results != "none"):  # a sensor has no chips to show it by
            text, tone = _result(settled, self._showing.results == "player", box.w > MAIN_SPOT - 2 and box.h < 90)
            at = _under(stacks[0]) if stacks else box.centre
            scene.labels.append(Label(text, (box.centre[0], at[1]), tone, 12 if box.w > 52 else 11))
        if lingering and lingering.pay:
            self._payout(lingering, stacks, box)

    def _payout(self, settlement: Settlement, stacks: Sequence[_Stack], box: Box) -> None:
        side = 1 if box.centre[0] < self._geometry.box.centre[0] else -1
        off_centre = box.centre[0] - self._geometry.seat_box(settlement.seat).centre[0]
        if abs(off_centre) > 10 and 220 < box.centre[0] < self._geometry.box.right - 220:
            side = 1 if off_centre > 0 else -1  # outward, where it covers none of the seat's other wagers
        row = [stack for stack in stacks if stack.at[1] == stacks[0].at[1]]
        edge = max((stack.at[0] * side + stack.diameter / 2 for stack in row), default=box.centre[0] * side + 12) * side
        y = stacks[0].at[1] if stacks else box.centre[1] + 30 * (self._geometry.inward > 0) - 8
        spot = Spot.of(settlement)
        self._scene.pieces.append(ChipPiece(("pay", spot), (edge + 4 * side, y), 30, settlement.pay, spot, side))


def _what_is_left(stacks: list[_Stack], left: Mapping[str, Cents] | None) -> list[_Stack]:
    """Of a hand that is settled stack by stack. A split hand's attacks are drawn as one stack."""
    if left is None:
        return stacks

    def amount(stack: _Stack) -> Cents:
        if stack.covers or stack.name == _DOUBLE:
            return left.get(stack.covers or DOUBLE, 0)
        return sum(left.values()) - left.get(DOUBLE, 0)

    return [stack._replace(amount=amount(stack)) for stack in stacks if amount(stack)]


def _extra_name(is_double: bool) -> str:
    """Chips that come with a signal are not named, since reading the signal is the dealer's job."""
    return _DOUBLE if is_double else _PUT_OUT


def _drawing_order(piece: Piece) -> tuple[int, float]:
    """Cards, then wagers, then payouts. Chips lower on the screen are nearer, so they are drawn later."""
    if isinstance(piece, CardPiece):
        return 0, 0
    return 2 if piece.payout_side else 1, piece.at[1]


def _on_spot(key: Hashable, box: Box, wager: str, amount: Cents) -> _Stack:
    diameter = MAIN_CHIP if box.w == MAIN_SPOT else SIDE_CHIP
    return _Stack(
        key,
        (box.centre[0], box.centre[1] + 4),
        diameter,
        amount,
        covers=wager,
        name=wagers.title(wager) if wager in wagers.ATTACKS else "",
    )


def _under(stack: _Stack) -> Point:
    return stack.at[0], stack.at[1] + stack.diameter * 0.3 + (10 if stack.diameter > 26 else 7)


def _amount_labels(stacks: Sequence[_Stack]) -> list[Label]:
    if len(stacks) == 2 and abs(stacks[1].at[0] - stacks[0].at[0]) < 40 and stacks[0].at[1] == stacks[1].at[1]:
        both = "+".join(dollars(stack.amount).lstrip("$") for stack in stacks)
        return [Label(both, ((stacks[0].at[0] + stacks[1].at[0]) / 2, _under(stacks[0])[1]), size=10)]
    return [
        Label(
            stack.prefix + dollars(stack.amount), _under(stack), "plain", 12 if stack.diameter > 26 else 10.5, stack.key
        )
        for stack in stacks
    ]


def _result(settlement: Settlement, as_net: bool, has_room: bool) -> tuple[str, Tone]:
    if settlement.outcome is Outcome.PUSH:
        return "push", "plain"
    if as_net:
        return signed(settlement.net), "good" if settlement.outcome is Outcome.PAY else "bad"
    if settlement.outcome is Outcome.PAY:
        return f"{'paid ' if has_room and len(dollars(settlement.pay)) < 5 else '+'}{dollars(settlement.pay)}", "good"
    return "half" if settlement.outcome is Outcome.TAKE_HALF else "lost", "bad"
