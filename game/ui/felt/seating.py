"""Laying out a whole moment: each seat asks for room, gets a column of the felt, and fills its rows.

A seat stays on its printed spots until a neighbor needs the room, for a split or for chips that are broken down.
"""

from collections.abc import Callable, Sequence
from copy import copy
from functools import cached_property, partial, reduce

from game.rules import wagers
from game.rules.high_card_flush import HighCardFlushRound
from game.rules.money import dollars
from game.rules.plays import Action
from game.rules.round import Round
from game.rules.seats import Seat
from game.rules.settlements import Settlement, Spot
from game.rules.table import SEATS
from game.training.duties.cheats import PlayersHand
from game.training.duties.props import Area, Tag
from game.training.duties.tokes import TokeChips
from game.ui.felt.card_scene import CardScene
from game.ui.felt.chip_scene import RESULT_LINE, SPLIT_CHIPS, SeatChips, sensor_label
from game.ui.felt.geometry import RAIL, FeltGeometry, FeltRow
from game.ui.felt.pictures.registry import cell_for
from game.ui.felt.pieces import CardPiece, Label, Ring, Scene, Showing, label_width
from game.ui.felt.room import Cell, lay_in_a_row, stretches
from game.ui.kit.box import Box

_IN_ACTION = 40
"""The weight of the seat in action. On a full table it leaves the others little more than their least."""
_LEAST_ZOOM, _STICKS_OUT = 0.8, 18
_SIGNAL, _LEAST_SEAT, _LEAST_HAND, _MARGIN = 50, 64, 42, 3


class Seating:
    """Lays out one felt, moment after moment. A seat is laid out again only if it has changed or has been moved."""

    def __init__(self) -> None:
        self._seats: dict[int, tuple[object, _SeatLayout]] = {}
        """Each with all that it was laid out from."""

    def lay_out(
        self, geometry: FeltGeometry, round: Round | None, showing: Showing, paid: Sequence[Settlement] = ()
    ) -> Scene:
        """`paid` wagers are settled but still on the felt, each with its payout beside it."""
        scene, numbers = Scene(), range(1, SEATS + 1)[:: geometry.inward]
        seats = [self._seat(geometry, round, showing, number, paid) for number in numbers]
        busy = (showing.cursor, showing.signal, showing.proof, *paid[-1:])
        in_action = next((each.seat for each in busy if each), showing.place)
        asked = [seat.asks_in_action if seat.number == in_action else seat.asks for seat in seats]
        for seat, (left, right) in zip(seats, _columns(asked, geometry), strict=True):
            scene.add(seat.laid_between(left, right))
        if round:
            CardScene(scene, geometry, round, showing).lay_dealers()
        for hand in showing.props:
            if isinstance(hand, PlayersHand) and isinstance(hand.where, int) and hand.toward > hand.where:
                _trade_top_cards(scene, hand.where, hand.toward, _STICKS_OUT * geometry.inward)
        for area in Area if showing.props else ():
            box = geometry.area(area)
            cells = [cell_for(scene, prop, box.centre[0]) for prop in showing.props if prop.where is area]
            lay_in_a_row(cells, box)
        return scene

    def _seat(
        self, geometry: FeltGeometry, round: Round | None, showing: Showing, number: int, paid: Sequence[Settlement]
    ) -> "_SeatLayout":
        given = geometry, round, showing.at(number, round), number, [each for each in paid if each.seat == number]
        source = given, round and _state_at(round, number)
        if number in self._seats:
            if self._seats[number][0] == source:
                return self._seats[number][1]
            self._seats.pop(number)[1].discard()
        self._seats[number] = source, _SeatLayout(*given)
        return self._seats[number][1]


def _trade_top_cards(scene: Scene, seat: int, other: int, by: float) -> None:
    """Each slides across to the other packet, and sticks out of it."""
    cards = [(at, each) for at, each in enumerate(scene.pieces) if isinstance(each, CardPiece)]
    tops = {each.key[0]: at for at, each in cards if isinstance(each.key, tuple)}
    if seat in tops and other in tops:
        places = tops[seat], tops[other]
        for place, key in zip(places, [scene.pieces[at].key for at in places[::-1]], strict=True):
            x, y = scene.pieces[place].at
            scene.pieces[place] = scene.pieces[place]._replace(key=key, at=(x, y + by))


def _state_at(round: Round, number: int) -> object:
    """A copy of all that a seat's layout reads from the round, which changes in place."""
    seat = round.places.get(number) or Seat(number)
    hands = [(*hand.cards, *hand.serials, hand.stake, hand.double, hand.cleared) for hand in seat.hands]
    has_folded = isinstance(round, HighCardFlushRound) and number in round.folded
    table = number in round.places, round.sensors_locked, round.dealer.face_up, round.misdeal_in_view
    return table, [*seat.bets.items()], hands, [*seat.plays], seat.face_up, has_folded, _limit_tags(round, number)


def _limit_tags(round: Round | None, number: int) -> list[Tag]:
    """A share of an aggregate limit depends on the other winners, whose cards may still be face down."""
    limits = (win.limited for win in round.shared_wins if win.seat == number) if round and round.step else ()
    return [Tag(number, f"All wins {dollars(limited.all_won)}") for limited in limits if limited]


def _columns(asked: Sequence[Cell], geometry: FeltGeometry) -> list[tuple[float, float]]:
    """Each seat has what it was granted, and as much of its usual width as nobody else needs."""
    felt = geometry.box.inset(RAIL + 1, 0)
    granted = stretches(asked, felt.x, felt.right)
    edges = [felt.x]
    for place in range(1, len(asked)):
        (x, width), usual = granted[place - 1], (asked[place - 1].home + asked[place].home) / 2
        edges.append(max(x + width, min(usual, granted[place][0])))
    return list(zip(edges, [*edges[1:], felt.right], strict=True))


class _SeatLayout:
    def __init__(
        self, geometry: FeltGeometry, round: Round | None, showing: Showing, number: int, paid: Sequence[Settlement]
    ) -> None:
        scene = Scene()
        self._scene, self._geometry, self.number = scene, geometry, number
        self._laid: dict[tuple[float, float], Scene] = {}
        self._seat = (round.places.get(number) if round else None) or Seat(number)
        self._chips = SeatChips(scene, geometry, round, showing, self._seat, paid)
        self._cells, self._home = self._chips.cells, geometry.home(number)
        self._add_number(number in showing.own_seats)
        if round and number in round.places:
            self._add_hands(CardScene(scene, geometry, round, showing))
            self._add_signal(_signal_at(round, showing, number), showing.signal.hand if showing.signal else 0)
        for prop in (*showing.props, *_limit_tags(round, number)):
            if isinstance(prop, TokeChips):  # it is among the seat's chips
                continue
            cell = cell_for(scene, prop, self._home)
            if spot := geometry.spots.get(prop.beside):  # on the side toward the edge of its seat
                x = geometry.spot(number, prop.beside).centre[0]
                side = 1 if x >= self._home else -1
                if spot.row is not FeltRow.SENSORS:
                    self._chips.keep_the_spots(spot.row)
                self._cells[spot.row].append(cell._replace(home=x + side, anchor=cell.width / 2 - side * cell.width))
                continue
            edge = max((cell.home + cell.width / 2 for cell in self._cells[FeltRow.HANDS]), default=None)
            self._cells[FeltRow.HANDS].append(cell if edge is None else cell._replace(home=edge + cell.width / 2))

    @cached_property
    def asks(self) -> Cell:
        return self._asks(weight=1)

    @cached_property
    def asks_in_action(self) -> Cell:
        return self._asks(weight=_IN_ACTION)

    def laid_between(self, left: float, right: float) -> Scene:
        """Each is kept, since a seat that is pushed aside soon comes back."""
        if (left, right) not in self._laid:
            self._scene.clear()
            self._lay(left, right)
            self._laid[left, right] = copy(self._scene)
        return self._laid[left, right]

    def discard(self) -> None:
        """Its cells refer back to it, so it would otherwise wait for the garbage collector."""
        self._cells.clear()

    def _asks(self, weight: float) -> Cell:
        rows = self._cells.values()
        width = max(sum(cell.width for cell in row) for row in rows)
        least = max(sum(min(cell.least, cell.width) for cell in row) for row in rows)
        left, right = self._home - max(_LEAST_SEAT, width) / 2, self._home + max(_LEAST_SEAT, width) / 2
        if weight > 1:  # enough on each side that the wager in hand need not move from under the mouse
            free = [each for row in rows for each in stretches(sorted(row, key=lambda cell: cell.home), -1e6, 1e6)]
            half = self._geometry.seat_width / 2 - _MARGIN
            left = min(self._home - half, *(x for x, _ in free))
            right = max(self._home + half, *(x + wide for x, wide in free))
        anchor = self._home - left + _MARGIN
        return Cell(self._home, right - left + 2 * _MARGIN, anchor=anchor, weight=weight, least=least + 2 * _MARGIN)

    def _lay(self, left: float, right: float) -> None:
        geometry, half = self._geometry, min(self._geometry.seat_width, right - left) / 2
        shift = max(left + half, min(self._home, right - half)) - self._home
        reach: list[Box] = []
        for row in FeltRow:
            box = geometry.row(self.number, row, left, right)
            # A seat that has given up room draws its spots closer together, and smaller.
            zoom = 1 if row is FeltRow.SENSORS else max(_LEAST_ZOOM, 2 * half / geometry.seat_width)
            cells, moved = self._cells[row], partial(self._moved, shift, zoom)
            cells = [cell._replace(home=moved(cell.home)) for cell in cells] if shift or zoom < 1 else cells
            taken = lay_in_a_row(cells, box.inset(_MARGIN, 0)) if cells else []
            self._print_spots(row, box, moved, zoom, taken)
            reach += [*taken[:1], *taken[-1:], Box(self._home + shift - half, box.y, 2 * half, box.h)]
        whole = reduce(Box.joined, reach)
        self._scene.seats[self.number] = whole.overlap(Box(left + 1, whole.y, right - left - 2, whole.h))

    def _moved(self, shift: float, zoom: float, x: float) -> float:
        return self._home + shift + (x - self._home) * zoom

    def _print_spots(
        self, row: FeltRow, box: Box, moved: Callable[[float], float], zoom: float, taken: Sequence[Box]
    ) -> None:
        """Those that are not in use, wherever nothing has taken their room."""
        geometry = self._geometry
        for wager, printed in geometry.spots.items():
            if printed.row is row and wager not in self._chips.in_use:
                ring = geometry.spot(self.number, wager)
                ring = Box.around((moved(ring.centre[0]), ring.centre[1]), ring.w * zoom, ring.h * zoom)
                whole = ring._replace(w=printed.pitch - 14) if row is FeltRow.SENSORS else ring
                if (
                    box.x <= whole.x
                    and whole.right <= box.right
                    and not any(map(whole.inset(whole.h * 0.15).touches, taken))
                ):
                    self._scene.rings.append(Ring(wager, ring, is_in_use=False))
                    if row is FeltRow.SENSORS:
                        self._scene.labels.append(sensor_label(geometry, wager, whole.cut_left(ring.w, 2)[1]))

    def _add_number(self, is_own: bool) -> None:
        text, sensors = str(self.number), self._geometry.table.sensors
        label = Label(f"{text} You", (0, 0), "accent", 11) if is_own else Label(text, (0, 0), "print", 15)
        width = label_width(label.text, label.size)
        first = min((self._geometry.spot(self.number, sensor).x for sensor in sensors), default=None)
        home = self._home if first is None else first - width / 2 - 2

        def lay(box: Box) -> None:
            self._scene.labels.append(label._replace(at=box.centre, room=box.w))

        self._cells[FeltRow.SENSORS].append(Cell(home, width, lay, least=width))

    def _add_hands(self, cards: CardScene) -> None:
        """In one row, and in playing order from the dealer's left."""
        seat, cells = self._seat, []
        for index in range(len(seat.hands))[:: self._geometry.inward]:
            width, lay = cards.width(seat, index), partial(self._lay_hand, cards, index)
            if len(seat.hands) == 1:
                cells.append(Cell(0, width, lay, weight=9, least=max(_LEAST_SEAT, width * 0.65)))
            else:
                chips, least = self._chips.widths_with_hand(index)
                weight = self._chips.weight_of_hand(index)
                cells.append(Cell(0, max(width, chips + 8), lay, weight=weight, least=max(_LEAST_HAND, least)))
        x = self._home - sum(cell.width for cell in cells) / 2
        for cell in cells:
            self._cells[FeltRow.HANDS].append(cell._replace(home=x + cell.width / 2))
            x += cell.width

    def _lay_hand(self, cards: CardScene, index: int, box: Box) -> None:
        self._scene.hands[self.number, index] = box
        cut = box.cut_bottom if self._geometry.from_players_side else box.cut_top
        if len(self._seat.hands) > 1:
            chips, box = cut(SPLIT_CHIPS)
            self._chips.lay_with_hand(index, chips)
        elif self._geometry.table.is_blackjack:
            result, box = cut(RESULT_LINE)
            self._chips.lay_result_of_hand(index, result)
        cards.lay(self._seat, index, box)

    def _add_signal(self, name: str, hand: int) -> None:
        """It is beside its own hand. In a split that is away from the hand that plays next, which is lit by then."""

        def lay(box: Box) -> None:
            side, room = min(box.w, _SIGNAL), box.cut_bottom(90)[0] if is_turned else box.cut_top(90)[0]
            self._scene.signals.append((name, room.centred(side, side)))

        is_turned = self._geometry.from_players_side
        if name:
            count, inward = len(self._seat.hands), self._geometry.inward
            own = self._cells[FeltRow.HANDS][-count:][::inward][hand]
            side = 1 if count == 1 else inward if hand == count - 1 else -inward
            home, anchor = own.home + side, -own.width / 2 if side > 0 else _SIGNAL + own.width / 2
            self._cells[FeltRow.HANDS].append(Cell(home, _SIGNAL, lay, anchor, weight=0.7, least=_SIGNAL * 0.7))


def _signal_at(round: Round, showing: Showing, seat: int) -> str:
    """A blackjack player's hand signal, or a fold or a surrender that the dealer has yet to settle."""
    if showing.signal and showing.signal.seat == seat:
        return showing.signal.play.action.value
    if isinstance(round, HighCardFlushRound):
        name, wager = "fold" if seat in round.folded else "", wagers.ANTE
    else:
        has_surrendered = any(play.action is Action.SURRENDER for play in round.places[seat].plays)
        name, wager = Action.SURRENDER.value if has_surrendered else "", round.main_wager
    return "" if name and Spot(seat, wager) in map(Spot.of, showing.settlements(round)) else name
