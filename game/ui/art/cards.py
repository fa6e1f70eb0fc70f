"""Playing cards. Shapes are laid out on a card 100 high unless they must fall on whole pixels."""

from functools import lru_cache

import pygame

from game.rules.cards import ACE, Card, Suit, rank_name
from game.ui.art.index import INDEX_HEIGHT, corner_index, picture_margin
from game.ui.art.pips import print_pips
from game.ui.art.suits import pip, suit_colour
from game.ui.art.svg import GOLD, box, clear, code, disc, drawing, line, mixed, oval, path, placed, render, star

ASPECT = 0.714
"""A card's width over its height."""
SHADOW_DROP = 1 / 40
"""How far below a card its shadow lies, in heights."""

PAPER, BACK = "#fdfcf7", "#8e1a2b"
_CORNER = 0.062
_FINE_FROM = 110  # the least height at which fine ornament is more than a blur
_WAIST = 168  # a court drawing is 100 wide, and meets its own turned copy this far down

# These three colours in the court drawings are changed to suit the card.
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
    face, margin = _paper(height).copy(), picture_margin(width)
    lane = width - 2 * margin
    if card.is_face:
        figure = _court(card, lane, height, four_colour)
        face.blit(figure, figure.get_rect(left=margin, top=(height - figure.height) // 2))
    elif card.rank == ACE:
        ace = placed(_ace(card.suit, ink, height >= _FINE_FROM), x=lane / 2, y=height / 2, scale=lane / 27)
        face.blit(render(lane, height, ace), (margin, 0))
    else:
        print_pips(face, card, ink)
    _at_both_ends(face, render(margin, int(height * INDEX_HEIGHT), corner_index(card, width, height, ink)))
    return face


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
    """A card with a gray edge, so that it stands apart from the card beneath."""
    width, radius, edge = card_width(height), height * _CORNER, max(1, height // 160)
    face = box(edge, edge, width - 2 * edge, height - 2 * edge, radius - edge, paper)
    return box(0, 0, width, height, radius, mixed(paper, "#30343c", 0.42)) + face


@lru_cache(maxsize=16)
def _paper(height: int) -> pygame.Surface:
    return render(card_width(height), height, _blank(height, PAPER))


def _at_both_ends(surface: pygame.Surface, part: pygame.Surface) -> None:
    """Print a part at the top left and, turned half round, at the bottom right."""
    surface.blit(part)
    surface.blit(pygame.transform.rotate(part, 180), part.get_rect(bottomright=surface.size))


def _court(card: Card, width: int, card_height: int, four_colour: bool) -> pygame.Surface:
    """A double-ended figure in a frame. SDL cannot clip a drawing, so the edge of a surface cuts it at the waist."""
    ink = suit_colour(card.suit, four_colour)
    robe, lining, hair = _DRESS[card.suit]
    if ink != suit_colour(card.suit, False):
        robe, lining = code(ink), mixed(code(ink), "#000000", 0.55)
    figure = drawing(f"cards/{rank_name(card.rank)}")
    for drawn, worn in reversed(tuple(zip(_DRAWN_IN, (robe, lining, hair), strict=True))):
        figure = figure.replace(drawn, worn)
    height, scale = card_height - 2 * max(1, int(card_height * 0.028)), width / 100
    rule = max(0.7, card_height * 0.007)
    half = render(
        width,
        (height + 1) // 2,
        box(0, 0, width, height, 0, mixed("#fbf0d2", robe, 0.05)),
        placed(figure, y=height / 2 - _WAIST * scale, scale=scale),
        box(0, height / 2 - 3 * scale, width, 6 * scale, 0, "#e6b84e", stroke="#2a2026", stroke_width=1.1 * scale),
        box(0, 0, width, height, 0, "none", stroke="#b98c34", stroke_width=2 * rule),
    )
    picture = clear(width, height)
    _at_both_ends(picture, half)
    clasp = disc(0, 0, 19, "#e6b84e", stroke="#2a2026", stroke_width=1.1) + disc(0, 0, 16, PAPER)
    side = width // 2 + (height - width // 2) % 2
    badge = placed(clasp, pip(card.suit, 0, 0, 23, code(ink)), x=width / 2, y=side / 2, scale=scale)
    picture.blit(render(width, side, badge), (0, (height - side) // 2))
    return picture


def _ace(suit: Suit, ink: str, fine: bool) -> str:
    """One pip 27 across on the origin, between two flourishes."""
    flourish = placed(drawing("cards/flourish"), y=-18, scale=0.6)
    jewel = placed(star(8, 5, 1.9, "#f0cf82"), disc(0, 0, 0.9, ink), y=-2 if suit is Suit.HEARTS else 0)
    return flourish + placed(flourish, turn=180) + pip(suit, 0, 0, 27, ink) + (jewel if fine else "")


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
