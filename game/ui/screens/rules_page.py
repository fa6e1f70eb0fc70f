"""A game's rules, beside the house rules and paytables of the table in use."""

from collections.abc import Sequence

from game.rules.chips import listed
from game.rules.definitions import DefinedLine, cards_read, defined_lines
from game.rules.job_parts import JobPart
from game.rules.money import dollars
from game.rules.options import Setting
from game.rules.paytables import Paytable
from game.rules.procedure import Procedure
from game.rules.standings import Standing
from game.rules.table import Table
from game.tables.guide_files import guide, standing_of
from game.training.duties.registry import job_rules
from game.ui.felt.examples import draw_example
from game.ui.kit import theme
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame
from game.ui.kit.scrolling import Flow, Scroll
from game.ui.kit.widgets import cells, panel
from game.ui.screens.base import Screen, Shell

_KEY = (
    "APPROVED marks a rule that the Washington State Gambling Commission has approved. READING marks how we understand "
    "those rules where they are not clear. HOUSE marks a choice, or a common dealing practice, where they are silent. "
    "It is not law, and your card room may differ. LAW marks a section of the Washington Administrative Code (WAC)."
)
_EXAMPLES = "In the examples, cards after a + are the dealer's."
_EXAMPLE_HEIGHT, _EXAMPLE_ROOM = 42, 156
STANDING_INKS = {
    Standing.APPROVED: theme.ACCENT,
    Standing.READING: theme.TEXT,
    Standing.HOUSE: theme.DIM,
    Standing.LAW: theme.ACCENT,
}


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
        self._defined = {wager: defined_lines(table, wager) for wager in table.paytables}
        self._sections: list[tuple[str, Sequence[tuple[Standing, str]]]] = [
            (section.heading, [(point.standing, point.text) for point in section.points])
            for section in guide(table.game.id).sections
        ]
        self._sections += [
            (f"In a full shift: {part.label.lower()}", lines) for part in JobPart if (lines := job_rules(table, part))
        ]
        self._rules, self._pays = Scroll(), Scroll()

    def draw(self, frame: Frame) -> None:
        frame.key("Close the rules", self.back, "f1")
        left, right = self.page(frame, "Rules", self._table.game.name).columns((1, 1), 18)
        with self._rules.area(frame, panel(frame, left)) as flow:
            flow.paragraph(_KEY, theme.SMALL, theme.DIM)
            for heading, points in self._sections:
                flow.heading(heading)
                for standing, text in points:
                    height = frame.paragraph_height(text, flow.w - 86)
                    frame.paragraph(text, _tagged(frame, flow.take(height, 7), standing))
                flow.take(0)
        with self._pays.area(frame, panel(frame, right)) as flow:
            flow.paragraph(
                _EXAMPLES if self._table.paytables and self._table.is_blackjack else "", theme.SMALL, theme.DIM
            )
            for wager, paytable in self._table.paytables.items():
                self._draw_paytable(frame, flow, wager, paytable)
            flow.paragraph(self._table.jackpot_notice, theme.SMALL, theme.DIM)
            self._draw_house_rules(frame, flow)

    def _draw_paytable(self, frame: Frame, flow: Flow, wager: str, paytable: Paytable) -> None:
        table, jackpot = self._table, self._table.sensors.get(wager)
        heading = flow.take(28, 0)
        width = frame.text(paytable.label, heading, theme.SMALL, theme.DIM, align="right")
        frame.text(table.title(wager), heading.cut_right(width, 8)[1], theme.HEADING, theme.ACCENT, "semibold")
        about = f"{cards_read(table, wager)} {table.aggregate_notice(wager)}".strip()
        if jackpot:
            kind = "Progressive" if jackpot.progressive else "Paid by the house"
            suit = f" The specific suit is {jackpot.suit}." if jackpot.has_specific_suit else ""
            about += f" {kind}, for a wager of {dollars(jackpot.wager)}.{suit}"
        flow.paragraph(about, theme.SMALL, theme.DIM, gap=2)
        for line in paytable.lines_for(table.decks):
            pays = table.pays_text(wager, line)
            if defined := self._defined[wager].get(line):
                self._draw_defined_line(frame, flow, defined, pays)
            else:
                cells(frame, flow.take(24, 0), (line.name, pays), (4.6, 1), "<>")
        flow.take(6)

    def _draw_defined_line(self, frame: Frame, flow: Flow, line: DefinedLine, pays: str) -> None:
        text = line.text if line.standing is Standing.APPROVED else f"{line.text} ({line.standing.label})"
        width = flow.w - 84 - _EXAMPLE_ROOM
        name_height = frame.paragraph_height(line.name, width)
        height = name_height + frame.paragraph_height(text, width, theme.SMALL)
        row = flow.take(max(height, _EXAMPLE_HEIGHT) + 9, 0)
        figure, rest = row.cut_right(84)
        frame.text(pays, figure, align="right")
        picture, words = rest.cut_right(_EXAMPLE_ROOM)
        draw_example(frame, picture.centred(picture.w, _EXAMPLE_HEIGHT), line, self.app.settings.four_colours)
        name, under = words.centred(width, height).cut_top(name_height)
        frame.paragraph(line.name, name)
        frame.paragraph(text, under, theme.SMALL, theme.DIM)
        frame.fill(row.cut_bottom(1)[0], theme.BUTTON_OFF)

    def _draw_house_rules(self, frame: Frame, flow: Flow) -> None:
        table, limits = self._table, self._table.limits
        flow.heading(f"This table: {table.name}")
        rows = [
            ("Shoe", table.decks_text, "decks"),
            ("Main wagers", limits.main_text, "limits"),
            ("Side wagers", limits.side_text, "limits"),
            ("Smallest chip", dollars(table.smallest_chip), "odd-amounts"),
            *((each.title, setting_words(table.options[each.name]), each.name) for each in table.game.options),
            *((point.label, "Yes" if table.asks(point) else "Not graded", "") for point in table.procedure),
        ]
        if table.asks(Procedure.FLOOR_CALL):
            rows.append(("A large payout is one over", dollars(table.floor_above), "the-floor"))
        for wager, limit in table.aggregate_limits.items():
            rows.append((f"{table.title(wager)} aggregate limit", dollars(limit), ""))
        for name, setting, topic in rows:
            row = _tagged(frame, flow.take(26, 0).inset(0, 1), standing_of(table, topic))
            cells(frame, row, (name, setting), (1.35, 1), "<>")
        flow.take(0)
        flow.paragraph(f"Chips: {listed(table.rack)}.", theme.SMALL, theme.DIM)
        for note in table.notes:
            flow.paragraph(note, theme.SMALL, theme.ACCENT)


def _tagged(frame: Frame, row: Box, standing: Standing) -> Box:
    """Tag a row with its standing, and return the rest of it."""
    tag, rest = row.cut_left(76, 10)
    tag = tag._replace(y=tag.y + 2, h=17)
    approved = standing is Standing.APPROVED
    frame.plate(tag, theme.BUTTON if approved else None, 4, None if approved else theme.LINE)
    frame.text(standing.name, tag.inset(3, 0), 11, STANDING_INKS[standing], "bold", "centre")
    return rest
