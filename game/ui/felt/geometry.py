"""Where everything lies on a felt.

Places are worked out as the dealer sees them, with seat 1 at the left, and turned half round for a player's view.
"""

from dataclasses import dataclass
from functools import cached_property
from math import ceil

from game.rules import wagers
from game.rules.table import SEATS, Table
from game.tables.layout_files import Layout
from game.ui.kit.box import Box, Point

RAIL = 16
SENSOR, SIDE_SPOT, MAIN_SPOT = 20, 45, 56
"""Diameters."""
FITTING = 62
"""The width of the shoe and of the discard rack."""
_SENSOR_ROW, _SIDE_ROW, _MAIN_ROW, _CARDS_ROW = 12, 54, 119, 161
_PLACARDS = 138
_MOST_SIDES_IN_A_ROW = 4
_LEAST_HEIGHT = 544


@dataclass(frozen=True)
class FeltGeometry:
    box: Box
    table: Table
    layout: Layout
    from_players_side: bool

    def turned(self, x: float, y: float) -> Point:
        """A point measured from the dealer's far left corner, as it is on the screen."""
        if self.from_players_side:
            return self.box.right - x, self.box.bottom - y
        return self.box.x + x, self.box.y + y

    def _turned_box(self, x: float, y: float, w: float, h: float) -> Box:
        return Box.around(self.turned(x + w / 2, y + h / 2), w, h)

    @property
    def inward(self) -> int:
        """Which way along the screen's y leads from the players to the dealer."""
        return -1 if self.from_players_side else 1

    # A seat

    def _origin(self, seat: int) -> Point:
        return self._origins[seat - 1]

    @cached_property
    def _origins(self) -> list[Point]:
        margin = RAIL + self._seat_width / 2
        return [
            (
                max(margin, min(self.box.w * across / 100, self.box.w - margin)),
                RAIL + 2 + _LEAST_HEIGHT * min(inward, 8) / 100 + self._spare * (0.1 + inward / 40),
            )
            for across, inward in self.layout.seats
        ]

    @cached_property
    def _spare(self) -> float:
        return max(0.0, self.box.h - _LEAST_HEIGHT)

    @cached_property
    def _seat_width(self) -> float:
        return min(240.0, self.box.w * 0.158)

    def seat_box(self, seat: int) -> Box:
        x, y = self._origin(seat)
        return self._turned_box(x - self._seat_width / 2, y, self._seat_width, _CARDS_ROW + self._cards_height)

    @cached_property
    def _cards_height(self) -> float:
        return 181 + min(40.0, self._spare / 2)

    def betting_box(self, seat: int) -> Box:
        """The patch of darker cloth that holds one seat's spots together."""
        x, y = self._origin(seat)
        spots = [spot for wager, spot in self.spots.items() if wager not in self.table.sensors]
        half, top = (
            max(abs(across) + size / 2 for across, _, size in spots),
            min(down - size / 2 for _, down, size in spots),
        )
        return self._turned_box(x - half - 4, y + top - 4, 2 * half + 8, _MAIN_ROW + MAIN_SPOT / 2 - top + 8)

    def cards_box(self, seat: int) -> Box:
        x, y = self._origin(seat)
        return self._turned_box(x - self._seat_width / 2 + 2, y + _CARDS_ROW, self._seat_width - 4, self._cards_height)

    def hand_boxes(self, seat: int, hands: int) -> list[Box]:
        """A seat's hands, from the dealer's left, in rows."""
        across = hands if hands <= 2 else max(ceil(hands / 2), 2) if hands <= 8 else ceil((hands * 2) ** 0.5)
        rows = self.cards_box(seat).rows(ceil(hands / across))
        cells = [cell for row in rows[:: self.inward] for cell in row.columns(across)[:: self.inward]]
        return cells[:hands]

    def seat_number(self, seat: int) -> Point:
        x, y = self._origin(seat)
        offset = (len(self.table.sensors) * 13 + 14) * bool(self.table.sensors)
        return self.turned(x + (offset if seat <= SEATS // 2 else -offset), y + _SENSOR_ROW)

    def rail(self, seat: int) -> Point:
        """Where a player's chips come from and go to."""
        return self.turned(self._origin(seat)[0], -30)

    def signal(self, seat: int) -> Point:
        x, y = self._origin(seat)
        return self.turned(x + (-66 if seat <= SEATS // 2 else 66), y + 8)

    @cached_property
    def spots(self) -> dict[str, tuple[float, float, float]]:
        """Each printed spot and sensor: how far across and in from a seat's origin it is, and its diameter."""
        game = self.table.game
        later = [wager for wager in game.later_wagers if wagers.named(wager).settles is wagers.Settles.WITH_HAND]
        mains = [*game.opening_wagers, *later]
        sides = [wager for wager in game.side_wagers if wager in self.table.wagers]
        outer, flanks = sides[:_MOST_SIDES_IN_A_ROW], sides[_MOST_SIDES_IN_A_ROW:]
        rows = (
            (list(self.table.sensors), _SENSOR_ROW, 26),
            (outer, _SIDE_ROW, 47.5 if len(outer) > 3 else 58),
            ([*flanks[1:], *mains, *flanks[:1]], _MAIN_ROW, 62),
        )
        return {
            wager: (
                (place - (len(row) - 1) / 2) * pitch,
                inward,
                SENSOR if wager in self.table.sensors else MAIN_SPOT if wager in mains else SIDE_SPOT,
            )
            for row, inward, pitch in rows
            for place, wager in enumerate(row)
        }

    def spot(self, seat: int, wager: str) -> Box:
        """The square round a wager's spot. Insurance has none printed: it goes between the cards and the dealer."""
        x, y = self._origin(seat)
        across, inward, size = self.spots.get(wager, (0, _CARDS_ROW + 142, SIDE_SPOT))
        return Box.around(self.turned(x + across, y + inward), size, size)

    # The dealer's side

    def _from_dealer(self, across: float, out: float) -> Point:
        return self.turned(self.box.w / 2 + across, self.box.h - out)

    @cached_property
    def dealer_box(self) -> Box:
        """The dealer's cards, and under them their total."""
        return Box.around(self._from_dealer(0, 72), 308, 104)

    @property
    def title(self) -> Point:
        return self._from_dealer(0, 165 + self._spare * 0.2)

    @property
    def rules_line(self) -> Point:
        return self._from_dealer(0, 140 + self._spare * 0.2)

    @property
    def limits_line(self) -> Point:
        return self._from_dealer(0, 10)

    @property
    def shoe(self) -> Point:
        return self._from_dealer(-196, 66)

    @property
    def discards(self) -> Point:
        return self._from_dealer(196, 66)

    @property
    def dice(self) -> Point:
        return self._from_dealer(290, _PLACARDS + 23)

    @property
    def rack(self) -> Point:
        """Where the house's chips come from and go to, just off the felt."""
        return self._from_dealer(0, -30)

    @cached_property
    def placard_boxes(self) -> tuple[Box, Box]:
        """The room for paytables and meters at the screen's left and right."""
        w = min(470.0, self.box.w / 2 - 236 - RAIL - 10)
        left = self._turned_box(RAIL + 10, self.box.h - _PLACARDS - 4, w, _PLACARDS)
        right = self._turned_box(self.box.w - RAIL - 10 - w, self.box.h - _PLACARDS - 4, w, _PLACARDS)
        return (right, left) if self.from_players_side else (left, right)
