"""Drawing cards, chips and labels, on the felt or off it."""

from functools import lru_cache

import pygame

from game.rules import chips
from game.rules.cards import Card
from game.rules.money import Cents, dollars
from game.ui.art.cards import ASPECT, card_back, card_face, card_shadow
from game.ui.art.chips import chip_piles, chip_stack
from game.ui.felt.motion import Sprite, eased
from game.ui.felt.pieces import CardPiece, ChipPiece, Label
from game.ui.kit import theme
from game.ui.kit.box import Box, Point
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady

_TONES = {"plain": theme.TEXT, "good": theme.RIGHT, "bad": theme.WRONG, "accent": theme.ACCENT_HOVER}
_TALLEST_STACK = 12
_MOST_CHIPS = 60
"""A payout of more is shown by this many, and by its figure."""
_TURNS = 8
"""How many pictures a turning card has."""
_SWING = 15
"""The degrees between the pictures of a double's card as it swings sideways."""


def draw_card(frame: Frame, card: Card | None, at: Point, height: float, four_colours: bool, lit: bool = False) -> None:
    """None is a card face down."""
    _card_at_rest(frame, CardPiece(None, at, height, card, lit=lit), four_colours)


@steady
def draw_stack(frame: Frame, amount: Cents, at: Point, diameter: float) -> None:
    """A bet, with its highest chip at the bottom and the middle of that chip at `at`."""
    cut, px = drawn_cut(amount), frame.px(diameter)
    pile = tuple(chip for chip, count in cut for _ in range(count))
    surface = chip_stack(pile, px) if len(pile) <= _TALLEST_STACK else chip_piles(cut, px, 4)
    frame.picture(surface, (at[0], at[1] + diameter * 0.38), (0.5, 1))


@steady
def draw_label(frame: Frame, label: Label) -> None:
    box = Box.around(label.at, frame.text_width(label.text, label.size, "semibold") + label.size * 0.7, label.size + 5)
    frame.plate(box, (8, 10, 14, 214), box.h / 2)
    frame.text(label.text, box, label.size, _TONES[label.tone], "semibold", "centre")


def draw_sprite(frame: Frame, sprite: Sprite, four_colours: bool, amounts: bool = True) -> None:
    piece = sprite.piece
    if isinstance(piece, CardPiece):
        if sprite.is_still and not sprite.is_leaving:
            _card_at_rest(frame, piece, four_colours)
        else:
            _card(frame, sprite, piece, four_colours)
    elif piece.payout_side:
        _payout(frame, sprite, piece, amounts)
    else:
        draw_stack(frame, piece.amount, sprite.at, piece.diameter)


def drawn_cut(amount: Cents) -> tuple[tuple[chips.Chip, int], ...]:
    return tuple((chip, min(count, _MOST_CHIPS)) for chip, count in chips.cut(amount).items())


@steady
def _card_at_rest(frame: Frame, piece: CardPiece, four_colours: bool) -> None:
    _card(frame, Sprite(piece, piece.at), piece, four_colours)


def _card(frame: Frame, sprite: Sprite, piece: CardPiece, four_colours: bool) -> None:
    at, px = sprite.at, frame.px(piece.height)
    turn = max(0, round(sprite.turned * _TURNS))
    card = piece.card if turn >= _TURNS / 2 and not sprite.is_leaving else None
    narrowing = abs(2 * turn - _TURNS) if piece.card else _TURNS
    swung = eased(sprite.slid) if sprite.is_new else 1
    angle = round(swung * 90 / _SWING) * _SWING if piece.sideways else 0
    if angle in (0, 90) and narrowing == _TURNS:
        frame.picture(_shadow(px, angle), (at[0], at[1] + piece.height / 40))
    frame.picture(_posed(card, px, four_colours, narrowing, angle), at)
    if piece.lit and sprite.is_still:
        w, h = piece.height * ASPECT, piece.height
        box = Box.around(at, *((h, w) if piece.sideways else (w, h)))
        frame.plate(box.inset(-2), None, piece.height / 11, theme.ACCENT_HOVER, 3)


def _posed(card: Card | None, px: int, four_colours: bool, narrowing: int, angle: int) -> pygame.Surface:
    flat = card_face(card, px, four_colours) if card else card_back(px)
    return flat if narrowing == _TURNS and not angle else _turned(flat, narrowing, angle)


@lru_cache(maxsize=48)
def _turned(flat: pygame.Surface, narrowing: int, angle: int) -> pygame.Surface:
    if narrowing < _TURNS:
        flat = pygame.transform.smoothscale(flat, (max(2, flat.width * narrowing // _TURNS), flat.height))
    return pygame.transform.rotate(flat, angle) if angle % 90 == 0 else pygame.transform.rotozoom(flat, angle, 1)


def _shadow(px: int, angle: int) -> pygame.Surface:
    return _turned(card_shadow(px), _TURNS, angle) if angle else card_shadow(px)


def _payout(frame: Frame, sprite: Sprite, piece: ChipPiece, amounts: bool) -> None:
    """Cut down beside its wager, on a patch that keeps it clear of the next spot."""
    piles, (x, y) = chip_piles(drawn_cut(piece.amount), frame.px(piece.diameter), 7), sprite.at
    w, h, base = piles.width / frame.scale, piles.height / frame.scale, y + piece.diameter * 0.38
    middle = x + piece.payout_side * (w / 2 + 3)
    if sprite.slid > 0.7 and not sprite.is_leaving:
        frame.plate(Box(middle - w / 2 - 3, base - h - 3, w + 6, h + 7), (6, 8, 12, 215), 8, theme.ACCENT)
    frame.picture(piles, (middle, base), (0.5, 1))
    if amounts and sprite.slid > 0.7 and not sprite.is_leaving:
        words = f"pays {dollars(piece.amount)}"
        clear_of_the_wager = x + piece.payout_side * (max(w, frame.text_width(words, 12, "semibold") + 8) / 2 + 3)
        draw_label(frame, Label(words, (clear_of_the_wager, base + 11), "good"))
