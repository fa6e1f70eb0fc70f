"""A dealer's card: one page with a table's procedure, its limits and all that it pays."""

from collections.abc import Sequence
from pathlib import Path

from game.printing import lettering, wording
from game.printing.pages import GREY, WIDTH, Block, Pages, column_width, side_by_side, space, stacked
from game.rules import wagers
from game.rules.described import require_described
from game.rules.money import dollars
from game.rules.table import Table
from game.rules.winning_hands import Reads
from game.training.duties.registry import procedure

_SIZES = [size / 4 for size in range(46, 15, -1)]
"""The largest that fits on the page is used."""
_HOUSE_PRACTICE = (
    "This way of dealing is common house practice, not Washington law. "
    "The approved rules and your card room's own procedure come first."
)


def write_dealer_card(path: Path, table: Table) -> None:
    """Raises FeltworkError."""
    require_described(table, "the dealer's card")
    pages = Pages("Dealer's card", table.name, wording.rules_line(table))
    for size in _SIZES:
        card = stacked(
            _procedure(pages, table, size), space(size), _pays(pages, table, size), _notes(pages, table, size)
        )
        if card.height <= pages.room:
            break
    pages.add(card)
    pages.save(path)


def _procedure(pages: Pages, table: Table, size: float) -> Block:
    widths = (size * 1.9, size * 5.8, WIDTH - size * 7.7)
    steps = [
        pages.row((str(number), *step), widths, "<<<", size, bold=[1], padding=size / 7)
        for number, step in enumerate(procedure(table), 1)
    ]
    caution = pages.paragraph(_HOUSE_PRACTICE, size * 0.85, ink=GREY)
    return stacked(pages.heading("The round", size + 1.5), *steps, space(2), caution)


def _pays(pages: Pages, table: Table, size: float) -> Block:
    columns = 3 if len(table.paytables) > 2 else 2
    w = column_width(columns)

    def listing(title: str, about: str, rows: Sequence[tuple[str, str]]) -> Block:
        right = min(w * 0.6, max((lettering.width(pays, size, "bold") for _, pays in rows), default=0) + 1)
        lines = (pages.row(row, (w - right, right), "<>", size, bold=[1], padding=size / 20) for row in rows)
        note = pages.paragraph(about, size * 0.85, w, ink=GREY)
        return stacked(pages.heading(title, size + 1.5, w), note, *lines, space(size * 0.8))

    listings = [listing("Limits", "", _limits(table)), listing("Main game", "", wording.main_pays(table))]
    for wager, paytable in table.paytables.items():
        rows = [(line.name, table.pays_text(wager, line)) for line in paytable.lines_for(table.decks)]
        listings.append(listing(table.title(wager), _about(table, wager), rows))
    return side_by_side(listings, columns)


def _limits(table: Table) -> list[tuple[str, str]]:
    def span(wager: str) -> str:
        return " to ".join(map(dollars, table.bet_range(wager)))

    opening = [(table.title(wager), span(wager)) for wager in table.game.opening_wagers]
    sides = [("Side wagers", span(wager)) for wager in table.game.side_wagers if wager in table.wagers]
    return [*opening, *sides[:1], ("Payouts round down to", dollars(table.smallest_chip))]


def _about(table: Table, wager: str) -> str:
    paytable = table.paytables[wager]
    if jackpot := table.sensors.get(wager):
        kind = "Progressive" if jackpot.progressive else f"Paid by the house, on {dollars(jackpot.meter)}"
        suit = f" The specific suit is {jackpot.suit}." if jackpot.has_specific_suit else ""
        return f"{paytable.label}. {kind}. The {dollars(jackpot.wager)} wager is not returned.{suit}"
    if paytable.kind.reads is Reads.EACH_CARD:
        return f"{paytable.label}. Each card that matches the {wagers.named(wager).dealer_card} is paid."
    return paytable.label


def _notes(pages: Pages, table: Table, size: float) -> Block:
    return stacked(*(pages.paragraph(note, size * 0.85) for note in (table.jackpot_notice, *table.notes)))
