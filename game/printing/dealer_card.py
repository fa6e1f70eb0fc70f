"""A dealer's card: one page with a table's procedure, its limits, all that it pays and what each line means."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path

from game.printing import lettering, wording
from game.printing.pages import GREY, WIDTH, Block, Pages, column_width, side_by_side, space, stacked
from game.printing.pieces import SMALL_PITCH, draw_small_cards
from game.rules.chips import USUAL_CHIPS, listed
from game.rules.definitions import DefinedLine, cards_read, defined_lines
from game.rules.described import require_described
from game.rules.job_parts import JobPart
from game.rules.money import dollars
from game.rules.standings import Standing
from game.rules.table import Table
from game.tables.guide_files import point_on
from game.training.duties.registry import job_rules, procedure

_SIZES = [size / 4 for size in range(46, 15, -1)]
"""The largest that fits on the page is used."""
_COLUMN_EMS = 15
"""The least width of a column of pays, in sizes of its type."""
_MOST_IN_A_COLUMN = 14
"""A longer paytable runs across the page."""
_KEY = (
    f"{Standing.APPROVED.mark} An approved rule. {Standing.READING.mark} Our reading, where the approved rules are not "
    f"clear. {Standing.HOUSE.mark} Common house practice, not Washington law: your card room's own procedure comes "
    "first. Each symbol applies until the next one."
)
_SHIFT_KEY = (
    f"{Standing.LAW.mark} Washington law, with its section of the Washington Administrative Code (WAC). "
    f"{Standing.READING.mark} Our reading. {Standing.HOUSE.mark} House practice: your card room's own comes first."
)


def write_dealer_card(path: Path, table: Table) -> None:
    """The parts of the job that are on go on the back. Raises FeltworkError."""
    require_described(table, "the dealer's card")
    pages = Pages("Dealer's card", table.name, wording.rules_line(table))
    steps = procedure(table.with_parts())

    @cache
    def front(size: float) -> Block:
        pays, notes = _pays(pages, table, size), _notes(pages, table, size)
        return stacked(_procedure(pages, steps, size), space(size / 2), pays, _definitions(pages, table, size), notes)

    @cache
    def back(size: float) -> Block:
        blocks = [pages.heading("A full shift", size + 3), pages.paragraph(_SHIFT_KEY, size * 0.85, ink=GREY)]
        for part in filter(table.has, JobPart):
            if lines := [pages.paragraph(f"{standing.mark} {text}", size) for standing, text in job_rules(table, part)]:
                blocks += [space(size * 0.7), pages.heading(part.label, size + 1.5), *lines]
        return stacked(*blocks)

    _fill_the_page(pages, front)
    if table.parts:
        pages.turn()
        _fill_the_page(pages, back)
    pages.save(path)


def _fill_the_page(pages: Pages, side: Callable[[float], Block]) -> None:
    fitting = bisect_left(_SIZES, True, hi=len(_SIZES) - 1, key=lambda size: side(size).height <= pages.room)
    pages.add(side(_SIZES[fitting]))


def _procedure(pages: Pages, steps: Sequence[tuple[str, str]], size: float) -> Block:
    widths = (size * 1.1 + 6, size * 5.1 + 6, WIDTH - size * 6.2 - 12)
    rows = [
        pages.row((str(number), *step), widths, "<<<", size, bold=[1], padding=size / 7)
        for number, step in enumerate(steps, 1)
    ]
    caution = pages.paragraph(_KEY, size * 0.85, ink=GREY)
    return stacked(pages.heading("The round", size + 1.5), *rows, space(2), caution)


def _pays(pages: Pages, table: Table, size: float) -> Block:
    columns = int(WIDTH / (size * _COLUMN_EMS))
    w = column_width(columns)

    def rows_of(rows: Sequence[tuple[str, str]]) -> list[Block]:
        right = min(w * 0.6, max((lettering.width(pays, size, "bold") for _, pays in rows), default=0) + 1)
        return [pages.row(row, (w - right, right), "<>", size, bold=[1], padding=size / 20) for row in rows]

    def listing(title: str, about: str, body: Block, width: float = w) -> Block:
        note = pages.paragraph(about, size * 0.85, width, ink=GREY)
        return stacked(pages.heading(title, size + 1.5, width), note, body, space(size * 0.6))

    narrow = [
        listing("Limits", "", stacked(*rows_of(_limits(table)))),
        listing("Main game", "", stacked(*rows_of(wording.main_pays(table)))),
    ]
    wide = []
    for wager, paytable in table.paytables.items():
        title, about = table.title(wager), _about(table, wager)
        rows = rows_of([(line.name, table.pays_text(wager, line)) for line in paytable.lines_for(table.decks)])
        if len(rows) > _MOST_IN_A_COLUMN:
            wide.append(listing(title, about, side_by_side(rows, columns), WIDTH))
        else:
            narrow.append(listing(title, about, stacked(*rows)))
    return stacked(side_by_side(narrow, columns), *wide)


def _limits(table: Table) -> list[tuple[str, str]]:
    def span(wager: str) -> str:
        return " to ".join(map(dollars, table.bet_range(wager)))

    opening = [(table.title(wager), span(wager)) for wager in table.game.opening_wagers]
    sides = [("Side wagers", span(wager)) for wager in table.game.side_wagers if wager in table.wagers]
    return [*opening, *sides[:1], ("Payouts round down to", dollars(table.smallest_chip))]


def _about(table: Table, wager: str) -> str:
    about = f"{table.paytables[wager].label}. {cards_read(table, wager)} {table.aggregate_notice(wager)}".strip()
    if jackpot := table.sensors.get(wager):
        kind = "Progressive" if jackpot.progressive else f"Paid by the house, on {dollars(jackpot.meter)}"
        suit = f" The specific suit is {jackpot.suit}." if jackpot.has_specific_suit else ""
        about += f" {kind}. The {dollars(jackpot.wager)} wager is not returned.{suit}"
    return about


def _definitions(pages: Pages, table: Table, size: float) -> Block:
    """A line that several paytables have is given once."""
    lines: dict[str, DefinedLine] = {}
    for wager in table.paytables:
        for line in defined_lines(table, wager).values():
            lines.setdefault(line.name, line)
    if not lines:
        return space(0)
    high = size * 2

    def entry(line: DefinedLine, w: float) -> Block:
        indent = high * SMALL_PITCH * max(3, len(line.cards + line.dealer)) + size * 1.3
        mark = "" if line.standing is Standing.APPROVED else f"{line.standing.mark} "
        words = pages.entry(f"{line.name}:", mark + line.text, size * 0.92, w - indent)

        def draw(x: float, y: float) -> None:
            draw_small_cards(pages, line.cards, line.dealer, x, y + 1, high)
            words.draw(x + indent, y)

        return Block(max(words.height, high + 1) + size / 4, draw)

    has_plus = any(line.cards and line.dealer for line in lines.values())
    key = pages.paragraph("Cards after a + are the dealer's." if has_plus else "", size * 0.85, ink=GREY)
    layouts = (side_by_side([entry(line, column_width(n)) for line in lines.values()], n) for n in (3, 4))
    entries = min(layouts, key=lambda block: block.height)
    return stacked(pages.heading("What the lines mean", size + 1.5), key, space(1), entries, space(size / 4))


def _notes(pages: Pages, table: Table, size: float) -> Block:
    topics = ["which-line-pays", "to-1"] if table.paytables else []
    if table.jackpots:
        topics.append("larger-wagers")
    if any(jackpot.progressive for jackpot in table.jackpots):
        topics.append("progressive-meter")
    points = filter(None, (point_on(table.game.id, topic) for topic in topics))
    paying = " ".join(f"{point.standing.mark} {point.text}" for point in points)
    own_chips = f"Chips: {listed(table.rack)}." if table.chips != USUAL_CHIPS else ""
    small_print = (pages.paragraph(note, size * 0.85) for note in (own_chips, table.jackpot_notice, *table.notes))
    return stacked(pages.paragraph(paying, size), *small_print)
