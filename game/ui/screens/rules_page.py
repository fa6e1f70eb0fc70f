"""A game's rules, beside the house rules and paytables of the table in use."""

from game.rules.money import dollars
from game.rules.options import Setting
from game.rules.paytables import Paytable
from game.rules.table import Table
from game.tables.guide_files import guide
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import cells, panel
from game.ui.screens.base import Screen, Shell

_KEY = (
    "APPROVED marks a rule that the Washington State Gambling Commission has approved. HOUSE marks a choice, or a "
    "common dealing practice, where those rules are silent. It is not law, and your card room may differ."
)


def setting_words(setting: Setting) -> str:
    """A house rule's setting as the window shows it."""
    if isinstance(setting, bool):
        return "Yes" if setting else "No"
    return str(setting).replace(":", " to ").replace("dice-", "by dice, ").capitalize()


class RulesPage(Screen):
    other_keys = (("↑ ↓ PgUp PgDn", "Scroll"),)

    def __init__(self, app: Shell, table: Table) -> None:
        super().__init__(app)
        self._table = table
        self._rules, self._pays = Scroll(), Scroll()

    def draw(self, frame: Frame) -> None:
        frame.key("Close the rules", self.back, "f1")
        left, right = self.page(frame, "Rules", self._table.game.name).columns((1.3, 1), 18)
        with self._rules.area(frame, panel(frame, left)) as flow:
            flow.paragraph(_KEY, theme.SMALL, theme.DIM)
            for section in guide(self._table.game.id).sections:
                flow.heading(section.heading)
                for text, approved in section.points:
                    height = frame.paragraph_height(text, flow.w - 86)
                    frame.paragraph(text, _tagged(frame, flow.take(height, 7), approved))
                flow.take(0)
        with self._pays.area(frame, panel(frame, right)) as flow:
            for wager, paytable in self._table.paytables.items():
                self._draw_paytable(frame, flow, wager, paytable)
            flow.paragraph(self._table.jackpot_notice, theme.SMALL, theme.DIM)
            self._draw_house_rules(frame, flow)

    def _draw_paytable(self, frame: Frame, flow: Flow, wager: str, paytable: Paytable) -> None:
        table, jackpot = self._table, self._table.sensors.get(wager)
        heading = flow.take(28, 0)
        width = frame.text(paytable.label, heading, theme.SMALL, theme.DIM, align="right")
        frame.text(table.title(wager), heading.cut_right(width, 8)[1], theme.HEADING, theme.ACCENT, "semibold")
        if jackpot:
            kind = "Progressive" if jackpot.progressive else "Paid by the house"
            suit = f" The specific suit is {jackpot.suit}." if jackpot.has_specific_suit else ""
            flow.paragraph(f"{kind}, for a wager of {dollars(jackpot.wager)}.{suit}", theme.SMALL, theme.DIM, gap=2)
        for line in paytable.lines_for(table.decks):
            cells(frame, flow.take(24, 0), (line.name, table.pays_text(wager, line)), (4.6, 1), "<>")
        flow.take(6)

    def _draw_house_rules(self, frame: Frame, flow: Flow) -> None:
        table, limits = self._table, self._table.limits
        flow.heading(f"This table: {table.name}")
        rows = [
            ("Shoe", table.decks_text, len(table.game.decks) == 1),
            ("Main wagers", limits.main_text, False),
            ("Side wagers", limits.side_text, False),
            ("Smallest chip", dollars(table.smallest_chip), False),
            ("Call the floor for a payout over", dollars(table.floor_above), False),
            *([("Totals are called", setting_words(table.call_totals), False)] if table.is_blackjack else []),
            *((each.title, setting_words(table.options[each.name]), each.approved) for each in table.game.options),
        ]
        for name, setting, approved in rows:
            cells(frame, _tagged(frame, flow.take(26, 0).inset(0, 1), approved), (name, setting), (1.35, 1), "<>")
        flow.take(0)
        for note in table.notes:
            flow.paragraph(note, theme.SMALL, theme.ACCENT)


def _tagged(frame: Frame, row: Box, approved: bool) -> Box:
    """Tag a row as an approved rule or a house choice, and return the rest of it."""
    tag, rest = row.cut_left(76, 10)
    tag = tag._replace(y=tag.y + 2, h=17)
    frame.plate(tag, theme.BUTTON if approved else None, 4, None if approved else theme.LINE)
    ink = theme.ACCENT if approved else theme.DIM
    frame.text("APPROVED" if approved else "HOUSE", tag.inset(3, 0), 11, ink, "bold", "centre")
    return rest
