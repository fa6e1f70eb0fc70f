"""Playing cards and bets, drawn for paper."""

from collections.abc import Sequence

from game.printing import lettering
from game.printing.outlines import draw_suit
from game.printing.pages import BLACK, GREY, WHITE, Pages
from game.rules.cards import Card, rank_label
from game.rules.money import Cents, dollars

CARD_HEIGHT, CHIP_SIZE = 32, 34
_CARD_WIDTH = 23
SMALL_PITCH = 0.58
"""The width of a small card, as a share of its height."""


def draw_cards(pages: Pages, cards: Sequence[Card], x: float, y: float, room: float) -> None:
    """In a row. Where they must overlap, every rank and suit still shows."""
    pitch = min(_CARD_WIDTH + 2, (room - _CARD_WIDTH) / max(1, len(cards) - 1))
    shown = min(pitch, _CARD_WIDTH)
    for place, card in enumerate(cards):
        left = x + place * pitch
        pages.box(left, y, _CARD_WIDTH, CARD_HEIGHT, WHITE, BLACK, 3)
        pages.text(rank_label(card.rank), left + shown / 2, y, min(14, shown * 0.85), "bold", "centre")
        draw_suit(pages.canvas, card.suit, left + shown / 2, pages.up(y + 23), min(12.5, shown * 0.75))


def draw_small_cards(
    pages: Pages, cards: Sequence[Card], dealer: Sequence[Card], x: float, y: float, height: float
) -> None:
    """An example, with a plus sign between the seat's cards and the dealer's."""
    width = height * SMALL_PITCH
    for place, card in enumerate((*cards, *dealer)):
        if cards and place == len(cards):
            pages.text("+", x + height * 0.2, y + height * 0.15, height / 2, align="centre")
            x += height * 0.4
        pages.box(x, y, width, height, WHITE, GREY, height / 10)
        pages.text(rank_label(card.rank), x + width / 2, y - height * 0.02, height / 2, "bold", "centre")
        draw_suit(pages.canvas, card.suit, x + width / 2, pages.up(y + height * 0.74), height * 0.38)
        x += width


def draw_bet(pages: Pages, label: str, amount: Cents, right: float, y: float) -> None:
    """A chip with its amount on it, and a label at its left."""
    canvas, radius, text = pages.canvas, CHIP_SIZE / 2, dollars(amount)
    x, middle = right - radius, y + CARD_HEIGHT / 2
    canvas.saveState()
    canvas.setStrokeGray(BLACK)
    canvas.setLineWidth(0.6)
    canvas.circle(x, pages.up(middle), radius - 0.5)
    canvas.setLineWidth(2.4)
    canvas.setDash(4, 4)
    canvas.circle(x, pages.up(middle), radius - 1.7)
    canvas.restoreState()
    size = min(10.5, (CHIP_SIZE - 10) / lettering.width(text, 1, "bold"))
    pages.text(text, x, middle - size * 0.64, size, "bold", "centre")
    pages.text(label, right - CHIP_SIZE - 3, middle - 5, 7.5, align="right", ink=GREY)
