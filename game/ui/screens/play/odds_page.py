"""The true odds of a table: its main game and every wager on it."""

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from game.rules.money import Cents, dollars
from game.rules.table import Table
from game.rules.winning_hands import Reads
from game.ui.kit import theme
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import cells, nothing_yet, panel
from game.ui.screens.base import Screen, Shell
from game.ui.screens.table.prompt import Feedback, draw_feedback

if TYPE_CHECKING:
    from game.odds.table_odds import TableOdds, WagerOdds

_LINES, _WAGERS = (4.4, 1.1, 1.3, 1.5), (2.2, 1, 1.3)
_METHOD = (
    "The house edge is the share of a wager that the house keeps in the long run. "
    "Every number is worked out from this table's rules, for a fresh shoe and best play."
)


def _work_out(table: Table, meters: Sequence[Cents]) -> "TableOdds":
    from game.odds.table_odds import table_odds

    return table_odds(table, meters)


def _edge(each: "WagerOdds") -> str:
    if each.house_edge is None:
        return "in the main game"
    return f"{each.house_edge:.2%}" if each.house_edge >= 0 else f"player {-each.house_edge:.2%}"


def _chance(chance: float) -> tuple[str, str]:
    """In percent, with enough places to show a rare hand, and as one in so many."""
    if not chance:
        return "never", ""
    rounds = 1 / chance
    return f"{chance:.{4 if rounds < 10_000 else 7}%}", f"1 in {rounds:,.1f}" if rounds < 100 else f"1 in {rounds:,.0f}"


class OddsPage(Screen):
    other_keys = (("↑ ↓ PgUp PgDn", "Scroll"),)

    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table = table
        self._coming = app.odds_thread.run(partial(_work_out, table, app.records.meters.amounts(table)))
        self._overview, self._lines = Scroll(), Scroll()

    def closed(self) -> None:
        self._coming.cancel()

    def draw(self, frame: Frame) -> None:
        frame.key("Close the odds", self.back, "f5")
        body = self.page(frame, "Odds", self._table.name)
        if not self._coming.done():
            nothing_yet(frame, body, "Working out the odds…", "The first time takes a few seconds.")
            return
        odds = self._coming.result()
        left, right = body.columns((1, 1.6), 18)
        with self._overview.area(frame, panel(frame, left)) as flow:
            self._draw_overview(frame, flow, odds)
        room = panel(frame, right)
        if not odds.wagers:
            nothing_yet(frame, room, "No side wagers", "A trainer can add them to a table at the trainer's desk.")
        with self._lines.area(frame, room) as flow:
            for each in odds.wagers:
                self._draw_wager(frame, flow, each)

    def _draw_overview(self, frame: Frame, flow: Flow, odds: "TableOdds") -> None:
        edge = odds.house_edge
        flow.heading("The main game", 0)
        whose, ink = ("The house's", theme.TEXT) if edge >= 0 else ("The player's", theme.RIGHT)
        frame.text(f"{whose} edge is {abs(edge):.2%}", flow.take(40, 0), 28, ink, "semibold")
        result = f"{'loses' if edge >= 0 else 'wins'} {dollars(round(abs(edge) * 100_00))}"
        flow.paragraph(f"Best play {result} on average for each $100 on the {odds.per} wager.", colour=theme.DIM)
        for warning in odds.warnings:
            height = frame.paragraph_height(warning, flow.w - 21, face="semibold") + 16
            draw_feedback(frame, flow.take(height), Feedback("note", warning))
        if odds.wagers:
            cells(frame, flow.take(26, 0), ("Wager", "Hit rate", "House edge"), _WAGERS, "<>>", heading=True)
            for each in odds.wagers:
                cells(frame, flow.take(26, 0), (each.title, f"{each.odds.hit_rate:.2%}", _edge(each)), _WAGERS, "<>>")
            flow.take(4)
        for note in odds.notes:
            flow.paragraph(note, 14, theme.ACCENT)
        flow.paragraph(_METHOD, theme.SMALL, theme.DIM)

    def _draw_wager(self, frame: Frame, flow: Flow, each: "WagerOdds") -> None:
        paytable, heading = each.odds.paytable, flow.take(28, 0)
        label, title = heading.cut_right(heading.w / 2)
        frame.text(each.title, title, theme.HEADING, theme.ACCENT, "semibold")
        frame.text(paytable.label, label, theme.SMALL, theme.DIM, align="right")
        flow.paragraph(self._facts(each), 14, gap=2)
        cells(frame, flow.take(22, 0), ("", "Pays", "Chance", ""), _LINES, "<>>>", heading=True)
        for (line, chance), pays in zip(each.odds.lines.items(), each.pays, strict=True):
            cells(frame, flow.take(24, 0), (line.name, pays, *_chance(chance)), _LINES, "<>>>")
        if each.edge_by_up_card:
            flow.take(0)
            flow.paragraph("House edge by the dealer's up-card", 14, face="semibold", gap=0)
            ups = [up.replace("T", "10") for up in each.edge_by_up_card]
            edges = [f"{edge:.2%}" for edge in each.edge_by_up_card.values()]
            cells(frame, flow.take(22, 0), ups, [1] * len(ups), "^" * len(ups), heading=True)
            cells(frame, flow.take(24, 0), edges, [1] * len(ups), "^" * len(ups))
        flow.take(8)

    def _facts(self, each: "WagerOdds") -> str:
        facts = [f"It wins {each.odds.hit_rate:.2%} of the time."]
        if each.house_edge is None:
            facts = ["Its result depends on your play, so it counts in the main game's edge."]
        elif each.meter is not None:
            facts.append(
                f"With the jackpot at {dollars(each.meter)} it returns {1 - each.house_edge:.2%} of the wager."
            )
        else:
            facts.append(f"The {'house' if each.house_edge >= 0 else 'player'}'s edge is {abs(each.house_edge):.2%}.")
        if each.break_even_meter is not None:
            facts.append(f"It breaks even at {dollars(round(each.break_even_meter))}.")
        if each.odds.paytable.kind.reads is Reads.EACH_CARD:
            facts.append("Both cards can be paid, so each chance is the number of pays per round.")
        return " ".join(facts)
