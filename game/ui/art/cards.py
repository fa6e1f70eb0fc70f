"""Playing cards. Shapes are laid out on a card 100 high unless they must fall on whole pixels."""

from functools import lru_cache

import pygame

from game.rules.cards import ACE, Card, Suit, rank_name
from game.ui.art.index import corner_index
from game.ui.art.suits import pip, suit_colour
from game.ui.art.svg import GOLD, box, code, disc, drawing, line, mixed, oval, path, placed, render, star

ASPECT = 0.714
"""A card's width over its height."""

PAPER, BACK = "#fdfcf7", "#8e1a2b"
_CORNER = 0.062
_PICTURE_X = 47.4  # the middle of the column to the right of the index
_FINE_FROM = 110  # the least height at which fine ornament is more than a blur

# The court drawings are 100 by 220. These three colours in them are changed to suit the card.
_DRAWN_IN = ("#c81828", "#23407c", "#a8642a")
_DRESS = {  # robe, lining, hair
    Suit.SPADES: ("#252c48", "#3f6fb8", "#3a2e2c"),
    Suit.HEARTS: ("#c81828", "#23407c", "#c98a32"),
    Suit.DIAMONDS: ("#c81828", "#d9772a", "#a04c22"),
    Suit.CLUBS: ("#252c48", "#2a8a68", "#6b4428"),
}


def card_width(height: int) -> int:
    return round(height * ASPECT)


@lru_cache(maxsize=256)
def card_face(card: Card, height: int, four_colour: bool = False) -> pygame.Surface:
    width, ink = card_width(height), code(suit_colour(card.suit, four_colour))
    if card.is_face:
        picture = _court(card, four_colour)
    elif card.rank == ACE:
        picture = _ace(card.suit, ink)
    else:
        picture = pip(card.suit, _PICTURE_X, 72, 40, ink)
    index = corner_index(card, width, height, ink)
    return render(width, height, _blank(height, PAPER), placed(picture, scale=height / 100), index)


@lru_cache(maxsize=16)
def card_back(height: int) -> pygame.Surface:
    width, margin = card_width(height), max(2, round(height * 0.045))
    panel = box(margin, margin, width - 2 * margin, height - 2 * margin, height * 0.03, BACK)
    fine = height >= _FINE_FROM
    ornament = placed(_lattice(fine), _border(), _medallion(fine), x=width / 2, y=height / 2, scale=height / 100)
    return render(width, height, _blank(height, PAPER), panel, ornament)


@lru_cache(maxsize=8)
def cut_card(height: int) -> pygame.Surface:
    return render(card_width(height), height, _blank(height, "#f7d02e"))


@lru_cache(maxsize=16)
def card_shadow(height: int) -> pygame.Surface:
    """Larger than the card: blit it centred on the card and a little lower."""
    width, blur = card_width(height), max(2, round(height * 0.045))
    margin = blur + 1
    shape = box(margin, margin, width, height, height * _CORNER, "#000000", opacity=0.4)
    sharp = render(width + 2 * margin, height + 2 * margin, shape)
    return pygame.transform.box_blur(pygame.transform.box_blur(sharp, blur // 2), blur - blur // 2)


def _blank(height: int, paper: str) -> str:
    """A card with a grey edge, so that it stands apart from the card beneath."""
    width, radius, edge = card_width(height), height * _CORNER, max(1, height // 160)
    face = box(edge, edge, width - 2 * edge, height - 2 * edge, radius - edge, paper)
    return box(0, 0, width, height, radius, mixed(paper, "#30343c", 0.42)) + face


def _court(card: Card, four_colour: bool) -> str:
    ink = suit_colour(card.suit, four_colour)
    robe, lining, hair = _DRESS[card.suit]
    if ink != suit_colour(card.suit, False):
        robe, lining = code(ink), mixed(code(ink), "#000000", 0.55)
    figure = drawing(f"cards/{rank_name(card.rank)}")
    for drawn, worn in reversed(tuple(zip(_DRAWN_IN, (robe, lining, hair), strict=True))):
        figure = figure.replace(drawn, worn)
    return placed(
        box(0, 0, 100, 220, 3, mixed("#fbf0d2", robe, 0.05)),
        figure,
        pip(card.suit, 50, 186, 23, code(ink)),
        box(0, 0, 100, 220, 3, "none", stroke="#b98c34", stroke_width=2.4),
        x=27.4,
        y=6.5,
        scale=0.395,
    )


def _ace(suit: Suit, ink: str) -> str:
    flourish = drawing("cards/flourish")
    return placed(
        placed(flourish, y=-24, scale=0.84),
        placed(flourish, y=24, scale=0.84, turn=180),
        pip(suit, 0, 0, 39, "none", stroke="#c0922f", stroke_width=9, stroke_linejoin="round"),
        pip(suit, 0, 0, 39, ink, stroke=PAPER, stroke_width=5, stroke_linejoin="round"),
        pip(suit, 0, 0, 39, ink),
        placed(star(8, 7, 2.6, "#f0cf82"), disc(0, 0, 1.3, ink), y=-3 if suit is Suit.HEARTS else 0),
        x=_PICTURE_X,
        y=50,
    )


def _lattice(fine: bool) -> str:
    """Lozenges that fill the back's border exactly."""
    columns, rows = (8, 12) if fine else (4, 6)
    across, down = 56 / columns, 84 / rows
    centres = [(-28 + (c + 0.5) * across, -42 + (r + 0.5) * down) for c in range(columns) for r in range(rows)]

    def lozenges(share: float) -> str:
        a, d = across * share / 2, down * share / 2
        return "".join(f"M{x - a:.2f} {y}l{a} {-d}l{a} {d}l{-a} {d}z" for x, y in centres)

    return path(lozenges(1), "#a82a3b", stroke="#cf7a72", stroke_width=0.3) + path(lozenges(0.28), "#e8c084")


def _border() -> str:
    corner = path("M0 0H11A11 11 0 0 1 0 11Z", BACK, stroke=GOLD, stroke_width=0.7)
    corner += line("M0 0L7.6 2M0 0L5.8 5.8M0 0L2 7.6", GOLD, 0.7)
    corners = ((-28, -42, 0), (28, -42, 90), (28, 42, 180), (-28, 42, 270))
    fans = "".join(placed(corner, x=x, y=y, turn=turn) for x, y, turn in corners)
    return fans + box(-28, -42, 56, 84, 0.5, "none", stroke=GOLD, stroke_width=1)


def _medallion(fine: bool) -> str:
    """A compass rose in a ring, over an engraved rosette on a large card."""
    petal = oval(0, 0, 16, 6.5, "none", stroke="#b8683f", stroke_width=0.3)
    rosette = "".join(placed(petal, turn=turn) for turn in range(0, 180, 10)) if fine else ""
    ring = (
        star(16, 24, 19, GOLD) + disc(0, 0, 19.5, "#5c0e1c") + disc(0, 0, 17.4, "none", stroke=GOLD, stroke_width=0.6)
    )
    rose = placed(star(4, 11.5, 4, "#c0922f"), turn=45) + star(4, 16, 4.4, "#f6e2b0")
    return ring + rosette + rose + disc(0, 0, 2, BACK)
