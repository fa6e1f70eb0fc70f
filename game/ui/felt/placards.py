"""The paytables printed on the felt, and the jackpot displays."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from game.rules.flushes import raise_multiple
from game.rules.jackpots import Jackpot
from game.rules.money import Cents, dollars
from game.rules.paytables import Line, Paytable
from game.rules.table import Table
from game.ui.felt.geometry import FeltGeometry
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.keys import key_cap
from game.ui.kit.steady import SteadyParts, steady
from game.ui.kit.theme import Colour

_HEADING, _ROW, _GAP = 22, 14, 4
_DISPLAY = (7, 8, 12)
_SHORTER = (
    ("Queen of Hearts Pair", "Q♥Q♥"),
    ("with Dealer Blackjack, Specific Suit", "+ dealer BJ in {suit}"),
    ("with Dealer Blackjack in Hearts", "+ dealer BJ in ♥"),
    ("with Dealer Suited Blackjack", "+ dealer suited BJ"),
    ("with Dealer Blackjack", "+ dealer BJ"),
    ("Three Aces, Kings or Queens", "AAA, KKK or QQQ"),
    ("Three Aces or Kings", "AAA or KKK"),
    (", Specific Suit", " in {suit}"),
    ("7-Card or Ace-High 6-Card Straight Flush", "7-Card, or Ace-High 6"),
)


class PlacardLine(NamedTuple):
    name: str
    pays: str
    lines: tuple[str, ...]
    """The names of the paytable lines that it shows."""


class Placard(NamedTuple):
    title: str
    rows: tuple[PlacardLine, ...]
    wagers: tuple[str, ...]

    @property
    def height(self) -> float:
        return _HEADING + _ROW * len(self.rows) + 4


def short_name(line: Line, jackpot: Jackpot | None = None) -> str:
    name = line.name
    for long, short in _SHORTER:
        name = name.replace(long, short)
    return name.replace("{suit}", jackpot.suit.sign if jackpot else "")


@lru_cache(maxsize=8)
def placards_of(table: Table) -> tuple[Placard, ...]:
    """One for each paytable. Double Match Up and Down share theirs when it is the same."""
    shared: dict[Paytable, list[str]] = {}
    for wager, paytable in table.paytables.items():
        if wager not in table.sensors:
            shared.setdefault(paytable, []).append(wager)
    placards = []
    for paytable, paid in shared.items():
        title = paytable.kind.title if len(paid) > 1 else table.title(paid[0])
        lines = paytable.lines_for(table.decks)
        rows = [PlacardLine(short_name(line), str(line.pays), (line.name,)) for line in lines]
        if paytable.kind.has_suited_twins:
            title, rows = f"{title} · unsuited / suited", _paired(lines)
        for wager in filter(table.aggregate_limits.__contains__, paid):
            whose = table.title(wager) if len(paid) > 1 else "Aggregate"
            rows.append(PlacardLine(f"{whose} limit {dollars(table.aggregate_limits[wager])}", "", ()))
        placards.append(Placard(title if paytable.approved else f"{title} (not approved)", tuple(rows), tuple(paid)))
    if not table.is_blackjack:
        limits = (("2, 3 or 4-Card Flush", 4), ("5-Card Flush", 5), ("6 or 7-Card Flush", 6))
        rows = [PlacardLine(name, f"{raise_multiple(length)} × Ante", ()) for name, length in limits]
        placards.insert(1, Placard("Most that may be raised", tuple(rows), ()))
    return tuple(placards)


def _paired(lines: Sequence[Line]) -> list[PlacardLine]:
    pairs: dict[str, dict[bool, Line]] = {}
    for line in lines:
        pairs.setdefault(line.name.removesuffix(", Suited"), {})[line.name.endswith(", Suited")] = line
    return [
        PlacardLine(
            name,
            " / ".join(
                str(pair[suited].pays).removesuffix(" to 1") if suited in pair else "–" for suited in (False, True)
            ),
            tuple(line.name for line in pair.values()),
        )
        for name, pair in pairs.items()
    ]


class Placards:
    """Where there are more paytables than room, they turn like pages, and follow the wager in hand."""

    def __init__(self) -> None:
        self.page = 0
        self._followed = ""
        self._parts = SteadyParts()

    def draw(
        self,
        frame: Frame,
        geometry: FeltGeometry,
        meters: Sequence[Cents],
        wager: str = "",
        lit: Sequence[Line] = (),
        hides_pays: bool = False,
    ) -> None:
        """`lit` lines of the paytable of `wager` are marked."""
        shown = geometry, tuple(meters), wager, tuple(line.name for line in lit), hides_pays
        self._parts.draw("placards", self._draw, frame, *shown, (self.page, self._followed))

    def _draw(
        self,
        frame: Frame,
        geometry: FeltGeometry,
        meters: tuple[Cents, ...],
        wager: str,
        names: tuple[str, ...],
        hides_pays: bool,
        turned_to: tuple[int, str],
    ) -> None:
        self.page, self._followed = turned_to
        table, (left, right) = geometry.table, geometry.placard_boxes
        slots = [*left.columns(2, 6), *right.columns(2, 6)]
        if table.jackpots:
            display, slots = (slots[3], slots[:3]) if len(table.jackpots) == 1 else (right, slots[:2])
            if table.jackpot_notice:
                frame.plate(geometry.notice_box, _DISPLAY, 6, theme.ACCENT)
                frame.text(table.jackpot_notice, geometry.notice_box.inset(8, 0), 11.5, theme.DIM, align="centre")
            _draw_jackpots(frame, display, table, meters, wager if names else "", names, hides_pays)
        columns = _columns(placards_of(table), left.h)
        if len(columns) == 2 and len(slots) == 4:
            slots = [slots[0], slots[3]]
        pages = [columns[: first + len(slots)][-len(slots) :] for first in range(0, len(columns), len(slots))]
        having = [n for n, page in enumerate(pages) if any(wager in each.wagers for column in page for each in column)]
        if having and wager != self._followed and self.page % len(pages) not in having:
            self.page = having[0]
        self._followed = wager
        for slot, column in zip(slots, pages[self.page % len(pages)] if pages else (), strict=False):
            squeeze = min(1.0, (slot.h - _GAP * (len(column) - 1)) / sum(placard.height for placard in column))
            for placard in column[:: -geometry.inward]:
                cut = slot.cut_top if geometry.from_players_side else slot.cut_bottom
                box, slot = cut(placard.height * squeeze, _GAP)
                _draw_placard(
                    frame, box, placard, geometry.layout.lettering, names if wager in placard.wagers else (), hides_pays
                )
        if len(pages) > 1:
            self._draw_turner(frame, geometry, len(pages))

    def _draw_turner(self, frame: Frame, geometry: FeltGeometry, pages: int) -> None:
        def turn() -> None:
            self.page += 1

        left = geometry.placard_boxes[0]
        box = Box.around((left.x + 76, left.centre[1] - (left.h / 2 + 10) * geometry.inward), 152, 18)
        hovered = frame.add(Control("Show the other paytables", box, turn, ("f4",), repeats=True), 10)
        frame.plate(box, (0, 0, 0, 200 if hovered else 130), 10, geometry.layout.lettering)
        frame.text(
            f"More paytables {self.page % pages + 1}/{pages} ›  {key_cap('f4')}",
            box,
            11,
            geometry.layout.lettering,
            "semibold",
            "centre",
        )


def _columns(placards: Sequence[Placard], height: float) -> list[list[Placard]]:
    columns: list[list[Placard]] = []
    for placard in placards:
        roomy = (c for c in columns if sum(each.height + _GAP for each in c) + placard.height <= height * 1.13)
        if column := next(roomy, None):
            column.append(placard)
        else:
            columns.append([placard])
    return columns


@steady
def _draw_placard(
    frame: Frame, box: Box, placard: Placard, ink: tuple[int, int, int], lit: tuple[str, ...], hides_pays: bool
) -> None:
    frame.plate(box, (0, 0, 0, 56), 7, (*ink, 130))
    heading, body = box.inset(7, 2).cut_top(18)
    frame.text(placard.title.upper(), heading, 10.5, ink, "bold", "centre")
    _draw_rows(frame, body.cut_bottom(2)[1], placard.rows, lit, (236, 238, 230), hides_pays)


def _draw_rows(
    frame: Frame, box: Box, rows: Sequence[PlacardLine], lit: Sequence[str], ink: Colour, hides_pays: bool
) -> None:
    if len(rows) > 9:
        half = (len(rows) + 1) // 2
        frame.fill(box.centred(1), (*ink[:3], 90))
        for column, some in zip(box.columns(2, 14), (rows[:half], rows[half:]), strict=True):
            short = [row._replace(name=_in_half_the_room(row.name)) for row in some]
            _draw_rows(frame, column._replace(h=column.h * len(some) / half), short, lit, ink, hides_pays)
        return
    for line_box, row in zip(box.rows(len(rows)), rows, strict=True):
        is_lit, size = any(line in lit for line in row.lines), min(12.0, line_box.h * 0.94)
        if is_lit:
            frame.plate(line_box.inset(-4, 0), theme.ACCENT, 4)
        colour = theme.ON_ACCENT if is_lit else ink
        width = frame.text("?" if hides_pays and row.pays else row.pays, line_box, size, colour, "semibold", "right")
        frame.text(row.name, line_box.cut_right(width, 4)[1], size, colour)


def _in_half_the_room(name: str) -> str:
    return name.replace("Ace", "A").replace("Up", "up").replace("Three 8s", "888").replace("Aggregate limit", "Limit")


@steady
def _draw_jackpots(
    frame: Frame,
    box: Box,
    table: Table,
    meters: tuple[Cents, ...],
    wager: str,
    lit: tuple[str, ...],
    hides_pays: bool,
) -> None:
    frame.plate(box, _DISPLAY, 8, theme.ACCENT)
    room = box.inset(8, 4)
    for column, (sensor, jackpot), meter in zip(
        room.columns(len(meters), 14), table.sensors.items(), meters, strict=True
    ):
        heading, column = column.cut_top(14)
        kind = "progressive" if jackpot.progressive else table.game.house_jackpot_word
        name = table.title(sensor).replace("Jackpot", kind) + ("" if jackpot.paytable.approved else " (not approved)")
        suit = f" · {jackpot.suit.sign}" if jackpot.has_specific_suit else ""
        frame.text(f"{name} · {dollars(jackpot.wager)}{suit}".upper(), heading, 9.5, theme.DIM, "bold", "centre")
        amount, column = column.cut_top(24)
        shown = dollars(meter) + (".00" if meter % 100 == 0 else "")
        frame.text(shown, amount, 22, theme.ACCENT_HOVER, "bold", "centre")
        lines = jackpot.paytable.lines_for(table.decks)
        rows = [PlacardLine(short_name(line, jackpot), jackpot.prize_text(line), (line.name,)) for line in lines]
        _draw_rows(frame, column, rows, lit if sensor == wager else (), theme.TEXT, hides_pays)
