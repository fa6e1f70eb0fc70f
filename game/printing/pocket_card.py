"""A table's short rules, as a card to cut out and fold."""

from pathlib import Path

from game.odds.rule_wording import cost_text
from game.odds.short_rules import RuleList, Strategy
from game.odds.short_strategy import strategy_for
from game.printing.pages import BLACK, GREY, WIDTH, Block, Pages, space, stacked
from game.printing.wording import rules_line
from game.rules.table import Table

_SIDE, _LEAST_HEIGHT = 3.5 * 72, 4 * 72
_MARGIN, _NUMBER = 12, 16
_INSIDE = _SIDE - 2 * _MARGIN


def write_pocket_card(path: Path, table: Table) -> None:
    """It derives the rules, which can take a few seconds. Raises FeltworkError."""
    strategy, pages = strategy_for(table), Pages("Pocket card", table.name, rules_line(table))
    notes = pages.paragraph(" ".join(strategy.notes), 8, _INSIDE)
    front, back = (_side(pages, table, strategy, rules) for rules in (strategy.full, strategy.beginner))
    sides = (front, stacked(back, space(10), notes))
    height = max(_LEAST_HEIGHT, *(side.height + 2 * _MARGIN for side in sides))

    def card(x: float, y: float) -> None:
        for place, side in enumerate(sides):
            left = x + WIDTH / 2 + (place - 1) * _SIDE
            pages.box(left, y, _SIDE, height, edge=BLACK)
            side.draw(left + _MARGIN, y + _MARGIN)

    pages.add(pages.paragraph("Cut around the card, and fold it down the middle.", 9, ink=GREY), space(10))
    pages.add(Block(height, card))
    pages.save(path)


def _side(pages: Pages, table: Table, strategy: Strategy, rules: RuleList) -> Block:
    def numbered(number: int, words: Block) -> Block:
        def draw(x: float, y: float) -> None:
            pages.text(str(number), x + _NUMBER - 5, y, 8.5, "bold", "right")
            words.draw(x + _NUMBER, y)

        return Block(words.height + 3.5, draw)

    return stacked(
        pages.heading(rules.title, 12, _INSIDE),
        space(2),
        pages.paragraph(f"{table.name} · {rules_line(table)}", 7, _INSIDE, ink=GREY),
        space(6),
        *(
            numbered(each.number, pages.entry(each.text, each.otherwise, 8.5, _INSIDE - _NUMBER))
            for each in rules.lines
        ),
        space(4),
        pages.paragraph(cost_text(strategy, rules), 7.5, _INSIDE, ink=GREY),
    )
