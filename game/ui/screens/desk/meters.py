"""A progressive meter's log of changes, and resetting it."""

from datetime import datetime

from game.records.meters import MeterEntry
from game.rules.money import dollars, signed
from game.rules.table import Table
from game.rules.words import date_and_time_text
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Scroll
from game.ui.kit.widgets import button, cells, nothing_yet, segments
from game.ui.screens.base import Shell
from game.ui.screens.dialogs import Dialog, Message

_AT_A_TIME = 2_000
_COLUMNS = (2.2, 1.4, 1.4, 1.4, 0.05, 4.6), "<>>><<"


class MeterLog(Dialog):
    other_keys = (("PgUp PgDn", "Scroll"),)

    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table = table
        self._titles = dict(enumerate(map(table.title, table.sensors)))
        self._show(0)

    def draw(self, frame: Frame) -> None:
        buttons = [("Reset the meter…", self._ask_to_reset, "r"), ("Close", self.back, "escape")]
        top, room = self.sheet(frame, f"Meters of {self._table.name}", 980, 470, buttons).cut_top(40, 12)
        sensors, amount = top.cut_left(260 * len(self._titles), 16)
        segments(frame, sensors, "Meter", self._titles, self._sensor, self._show)
        frame.text(f"Now {dollars(self._amount)}", amount, 24, theme.ACCENT, "semibold", "right")
        if not self._entries:
            nothing_yet(frame, room, "This meter has not moved yet", "It moves as you deal or play at this table.")
            return
        heading, room = room.cut_top(24, 6)
        names = "Time", "Before", "Change", "After", "", "Reason"
        cells(frame, heading.cut_right(14)[1], names, *_COLUMNS, heading=True)
        with self._scroll.area(frame, room) as flow:
            for row, (at, before, after, reason) in flow.rows(self._entries, 28, 0):
                when = date_and_time_text(datetime.fromtimestamp(at))
                cells(
                    frame, row, (when, dollars(before), signed(after - before), dollars(after), "", reason), *_COLUMNS
                )
            flow.take(0)
            if self._has_more:
                button(frame, flow.take(36).centred(240), "Show earlier changes", self._read_more, "m")

    def _show(self, sensor: int) -> None:
        self._sensor, self._scroll = sensor, Scroll()
        self._amount = self.app.records.meters.amounts(self._table)[sensor]
        self._entries: list[MeterEntry] = []
        self._read_more()

    def _read_more(self) -> None:
        found = self.app.records.meters.log(self._table, self._sensor, _AT_A_TIME + 1, len(self._entries))
        self._entries += found[:_AT_A_TIME]
        self._has_more = len(found) > _AT_A_TIME

    def _ask_to_reset(self) -> None:
        start = dollars(self._table.jackpots[self._sensor].meter)
        words = f"It will go from {dollars(self._amount)} back to {start}. Its log is kept, and will show the reset."
        self.app.push(Message(self.app, f"Reset {self._titles[self._sensor]}?", words, ("Reset", self._reset, "y")))

    def _reset(self) -> None:
        self.app.records.meters.reset(self._table, self._sensor)
        self._show(self._sensor)
