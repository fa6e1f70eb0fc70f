"""The fixed places of a felt: each seat's rows and printed spots, and the dealer's side.

Places are worked out as the dealer sees them, with seat 1 at the left, and turned half round for a player's view.
From the rail inward a seat has four rows: its sensors, its side wagers, its main wagers and its hands.
"""

from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property
from typing import NamedTuple

from game.rules import wagers
from game.rules.table import SEATS, Table
from game.tables.layout_files import Layout
from game.training.duties.props import Area
from game.ui.kit.box import Box, Point

RAIL = 16
SENSOR, SIDE_SPOT, MAIN_SPOT = 20, 45, 56
"""Diameters."""
FITTING = 60
"""The width of the shoe and of the discard rack."""
_SENSOR_PITCH, _SIDE_PITCH, _MAIN_PITCH, _ROOMIER = 82, 48, 64, 16
_ROW_TOPS = (0, 23, 99, 176)
_SENSOR_IN, _SIDE_IN, _MAIN_IN = 11, 30, 34
"""How far the middle of a spot is below the top of its row, on the screen. A stack's figure and name go under it."""
_PLACARDS, _BAND, _NOTICE = 138, 26, 16
_BAND_OUT, _BAND_WIDTH = 171, 720
_LEAST_HEIGHT, _TALLEST_HANDS = 544, 230


class FeltRow(IntEnum):
    SENSORS = 0
    SIDE = 1
    MAIN = 2
    HANDS = 3


class PrintedSpot(NamedTuple):
    row: FeltRow
    across: float
    """From the middle of its seat, toward the dealer's right."""
    diameter: float
    pitch: float
    """The width that is its own."""


@dataclass(frozen=True)
class FeltGeometry:
    box: Box
    table: Table
    layout: Layout
    from_players_side: bool

    def __hash__(self) -> int:
        """It is the key of caches that are asked on every frame."""
        return hash(self.box)

    def turned(self, x: float, y: float) -> Point:
        """A point measured from the dealer's far left corner, as it is on the screen."""
        if self.from_players_side:
            return self.box.right - x, self.box.bottom - y
        return self.box.x + x, self.box.y + y

    @property
    def inward(self) -> int:
        """Which way along the screen's y leads from the players to the dealer, and along its x to the next seat."""
        return -1 if self.from_players_side else 1

    # A seat

    @cached_property
    def seat_width(self) -> float:
        return min(240.0, self.box.w * 0.158)

    @cached_property
    def _spare(self) -> float:
        return max(0.0, self.box.h - _LEAST_HEIGHT)

    @cached_property
    def _origins(self) -> list[Point]:
        margin = RAIL + self.seat_width / 2
        return [
            (
                max(margin, min(self.box.w * across / 100, self.box.w - margin)),
                RAIL + 1 + min(inward, 8) * 2.7 + self._spare * (0.1 + inward / 40),
            )
            for across, inward in self.layout.seats
        ]

    def home(self, seat: int) -> float:
        """The x of a seat's middle, while no other seat has taken room from it."""
        return self.turned(*self._origins[seat - 1])[0]

    def row(self, seat: int, row: FeltRow, left: float, right: float) -> Box:
        """One row of a seat that reaches from `left` to `right`. Its hands end at whatever the dealer has there."""
        top = self._origins[seat - 1][1] + _ROW_TOPS[row]
        if row is FeltRow.HANDS:
            is_before_the_band = left < self.band.right and right > self.band.x
            out = _BAND_OUT + _BAND / 2 + 1 if is_before_the_band else _PLACARDS + 22
            height = min(_TALLEST_HANDS, self.box.h - self._notice - out - top)
        else:
            height = _ROW_TOPS[row + 1] - _ROW_TOPS[row]
        return Box(left, self.turned(0, top + height / 2)[1] - height / 2, right - left, height)

    def rail(self, seat: int) -> Point:
        """Where a player's chips come from and go to."""
        return self.turned(self._origins[seat - 1][0], -30)

    def is_at_the_rail(self, seat: int, point: Point) -> bool:
        """Whether it is beyond a seat's betting spots, where its player is."""
        sides = self.row(seat, FeltRow.SIDE, 0, 0)
        is_beyond = point[1] > sides.bottom if self.from_players_side else point[1] < sides.y
        return is_beyond and abs(point[0] - self.home(seat)) < self.seat_width * 0.75

    @cached_property
    def spots(self) -> dict[str, PrintedSpot]:
        """Side wagers that their own row has no room for flank the main ones, and spots shrink if that is too few."""
        game = self.table.game
        later = [wager for wager in game.later_wagers if wagers.named(wager).settles is wagers.Settles.WITH_HAND]
        mains = [*game.opening_wagers, *later]
        sides = [wager for wager in game.side_wagers if wager in self.table.wagers]
        both_rows = len(sides) * _SIDE_PITCH + len(mains) * _MAIN_PITCH
        most = max(int(self.seat_width // _SIDE_PITCH), round(both_rows / 2 / _SIDE_PITCH))
        outer, flanks = sides[:most], sides[most:]
        rows = {
            FeltRow.SENSORS: list(self.table.sensors),
            FeltRow.SIDE: outer,
            FeltRow.MAIN: [*flanks[1::2], *mains, *flanks[::2]],
        }
        spots = {}
        for row, names in rows.items():
            sizes = [
                self._size(row, name in mains, is_roomy=len(names) <= (3 if row is FeltRow.SIDE else 2))
                for name in names
            ]
            width = sum(pitch for _, pitch in sizes)
            zoom = min(1.0, (self.seat_width - 8) / max(1, width))
            edge = -width / 2
            for name, (diameter, pitch) in zip(names, sizes, strict=True):
                middle = edge + (SENSOR / 2 + 14 if row is FeltRow.SENSORS else pitch / 2)
                spots[name] = PrintedSpot(row, middle * zoom, diameter * zoom, pitch * zoom)
                edge += pitch
        return spots

    @staticmethod
    def _size(row: FeltRow, is_main: bool, is_roomy: bool) -> tuple[float, float]:
        """A spot's diameter and pitch."""
        if row is FeltRow.SENSORS:
            return SENSOR, _SENSOR_PITCH
        diameter, pitch = (MAIN_SPOT, _MAIN_PITCH) if is_main else (SIDE_SPOT, _SIDE_PITCH)
        return diameter, pitch + _ROOMIER * is_roomy

    def spot(self, seat: int, wager: str) -> Box:
        """The square round a printed spot, while no other seat has taken room from its own."""
        return self._squares[seat, wager]

    @cached_property
    def _squares(self) -> dict[tuple[int, str], Box]:
        return {(seat, wager): self._square(seat, wager) for seat in range(1, SEATS + 1) for wager in self.spots}

    def _square(self, seat: int, wager: str) -> Box:
        printed = self.spots[wager]
        row = self.row(seat, printed.row, 0, 0)
        down = _SENSOR_IN if printed.row is FeltRow.SENSORS else _MAIN_IN if printed.diameter > SIDE_SPOT else _SIDE_IN
        across = printed.across * (
            1 if printed.row is FeltRow.SENSORS else self.inward
        )  # a sensor's name is at its right
        return Box.around((self.home(seat) + across, row.y + down), printed.diameter, printed.diameter)

    # The dealer's side

    @cached_property
    def _notice(self) -> float:
        return _NOTICE if self.table.jackpot_notice else 0

    def _from_dealer(self, across: float, out: float) -> Point:
        return self.turned(self.box.w / 2 + across, self.box.h - self._notice - out)

    @cached_property
    def band(self) -> Box:
        """Between the players and the dealer: the game's title, or in its place the calls or the state of betting."""
        return Box.around(self._from_dealer(0, _BAND_OUT), _BAND_WIDTH, _BAND)

    @property
    def rules_line(self) -> Point:
        return self._from_dealer(0, 149)

    @cached_property
    def dealer_box(self) -> Box:
        """The dealer's cards, and under them their total."""
        return Box.around(self._from_dealer(0, 99), 320, 82)

    @cached_property
    def shoe(self) -> Box:
        return Box.around(self._from_dealer(-198, 99), FITTING + 8, 80)

    @cached_property
    def discards(self) -> Box:
        return Box.around(self._from_dealer(198, 99), FITTING + 8, 80)

    @cached_property
    def rack(self) -> Box:
        return Box.around(self._from_dealer(0, 36), 464, 42)

    @property
    def limits_line(self) -> Point:
        return self._from_dealer(0, 8)

    @property
    def dice(self) -> Point:
        return self._from_dealer(310, _BAND_OUT)

    @cached_property
    def placard_boxes(self) -> tuple[Box, Box]:
        """The room for paytables and meters at the screen's left and right."""
        w = min(470.0, self.box.w / 2 - 236 - RAIL - 10)
        across = self.box.w / 2 - RAIL - 10 - w / 2
        left, right = (Box.around(self._from_dealer(x, _PLACARDS / 2 + 2), w, _PLACARDS) for x in (-across, across))
        return (right, left) if self.from_players_side else (left, right)

    def area(self, area: Area) -> Box:
        left, right = self.placard_boxes[:: self.inward]
        return {Area.LEFT: left, Area.RIGHT: right, Area.SHOE: self.shoe}[area]

    @property
    def notice_box(self) -> Box:
        """A strip along the dealer's edge that joins a house jackpot's display."""
        return Box.around(self._from_dealer(0, 0.5 - _NOTICE / 2), self.box.w - 2 * RAIL - 20, _NOTICE + 1)
