"""Choosing a wager's paytable, with what each pays and its house edge."""

from collections.abc import Callable
from concurrent.futures import Future
from functools import partial
from typing import NamedTuple

from game.rules import wagers
from game.rules.paytables import Paytable
from game.rules.table import Table
from game.tables.drafts import refusal, with_paytable
from game.tables.faults import plain
from game.ui.felt.placards import short_name
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Control, Frame
from game.ui.kit.scrolling import Scroll
from game.ui.screens.base import Shell
from game.ui.screens.desk.preview import Edge, edge_of, edge_so_far
from game.ui.screens.dialogs import Dialog

NOT_OFFERED = "Not offered"
_WIDTH, _WORDS = 900, 13.5


class _Offer(NamedTuple):
    label: str
    table: Table
    """The table as it would be."""
    refusal: str
    pays: str = ""
    edge: Future[Edge] | None = None


class PaytablePicker(Dialog):
    """Those that the table may use come first. The rest say why it may not."""

    def __init__(self, app: Shell, table: Table, wager: str, choose: Callable[[Table], object]) -> None:
        super().__init__(app)
        self._wager, self._choose, self._scroll = wager, choose, Scroll()
        is_sensor, present = wager in wagers.SENSORS, table.paytables.get(wager)
        self._title = f"Paytable for {f'sensor {wager[-1]}' if is_sensor else wagers.title(wager)}"
        kinds = table.game.jackpot_kinds if is_sensor else [wagers.kind_of(wager)]
        known = {plain(each.id): each for each in (*app.library.paytables_of(table.game.id), *table.paytables.values())}
        offers = [self._offer(table, each) for each in known.values() if each.kind.name in kinds]
        self._offers = sorted(offers, key=lambda offer: bool(offer.refusal))
        if not is_sensor and wager not in table.game.default_paytables:
            without = with_paytable(table, wager, None)
            self._offers.insert(0, _Offer(NOT_OFFERED, without, refusal(without)))
        self._chosen = present.label if present else NOT_OFFERED
        self.first_focus = self._chosen
        self._is_placed = False

    def closed(self) -> None:
        for offer in self._offers:
            if offer.edge:
                offer.edge.cancel()

    def draw(self, frame: Frame) -> None:
        heights = [
            36 + frame.paragraph_height(offer.refusal or offer.pays, _WIDTH - 64, _WORDS) for offer in self._offers
        ]
        room = self.sheet(
            frame, self._title, _WIDTH, sum(heights) + 5 * len(heights), [("Cancel", self.back, "escape")]
        )
        if not self._is_placed:
            self._is_placed = True
            place = next((place for place, offer in enumerate(self._offers) if offer.label == self._chosen), 0)
            self._scroll.start_at(sum(heights[:place]) + 5 * place - room.h / 3, sum(heights) + 5 * len(heights) - 8)
        with self._scroll.area(frame, room) as flow:
            for height, offer in zip(heights, self._offers, strict=True):
                self._draw_offer(frame, flow.take(height, 5), offer)

    def _offer(self, table: Table, paytable: Paytable) -> _Offer:
        changed = with_paytable(table, self._wager, paytable)
        if why_not := refusal(changed):
            return _Offer(paytable.label, changed, why_not)
        jackpot = changed.sensors.get(self._wager)
        lines = [
            f"{short_name(line, jackpot)}: {changed.pays_text(self._wager, line)}"
            for line in paytable.lines_for(table.decks)
        ]
        pays = "  ·  ".join(line.replace(" ", "\xa0") for line in lines) + (paytable.note and f"\n{paytable.note}")
        edge = self.app.odds_thread.run(partial(edge_of, changed, self._wager))
        return _Offer(paytable.label, changed, "", pays, edge)

    def _draw_offer(self, frame: Frame, box: Box, offer: _Offer) -> None:
        action = self.closing(partial(self._choose, offer.table))
        hovered = frame.add(Control(offer.label, box, action, refusal=offer.refusal))
        frame.plate(box, theme.BUTTON_OFF if offer.refusal else theme.BUTTON_HOVER if hovered else theme.BUTTON)
        tick, words = box.inset(12, 5).cut_left(18, 8)
        top, under = words.cut_top(25)
        frame.text(
            theme.TICK if offer.label == self._chosen else "", tick._replace(h=25), colour=theme.ACCENT, face="bold"
        )
        width = frame.text(offer.label, top, 16, theme.FAINT if offer.refusal else theme.TEXT, "semibold")
        top = top.cut_left(width, 12)[1]
        if jackpot := offer.table.sensors.get(self._wager):
            top = top.cut_left(frame.text(jackpot.paytable.kind.title, top, theme.SMALL, theme.DIM), 12)[1]
        if offer.edge:
            edge = edge_so_far(offer.edge)
            colour = theme.WRONG if edge.favours_player else theme.ACCENT
            width = frame.text(f"House edge {edge.figure}", top, theme.BODY, colour, "semibold", "right")
            frame.text(edge.note, top.cut_right(width, 12)[1], theme.SMALL, theme.DIM, align="right")
        frame.paragraph(offer.refusal or offer.pays, under, _WORDS, theme.DIM if offer.refusal else theme.TEXT)
