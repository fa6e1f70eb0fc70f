"""Drawing cards, chips and labels, on the felt or off it."""

from collections.abc import Iterable
from functools import lru_cache
from itertools import groupby
from operator import attrgetter

import pygame

from game.rules.cards import Card
from game.ui.art.cards import SHADOW_DROP, card_back, card_face, card_shadow
from game.ui.art.chips import PITCH, chip_stack
from game.ui.felt.motion import Sprite, eased
from game.ui.felt.pieces import CardPiece, ChipPiece, Label, Piece
from game.ui.felt.piles import Piles
from game.ui.kit import theme
from game.ui.kit.box import Point
from game.ui.kit.frame import Frame
from game.ui.kit.steady import steady_each

_TONES = {"plain": theme.TEXT, "good": theme.RIGHT, "bad": theme.WRONG, "accent": theme.ACCENT_HOVER}
_TURNS = 8
"""How many pictures a turning card has."""
_SWING = 15
"""The degrees between the pictures of a double's card as it swings sideways."""


def draw_card(frame: Frame, card: Card | None, at: Point, height: float, four_colours: bool, lit: bool = False) -> None:
    """None is a card face down."""
    _sprite(frame, Sprite(CardPiece(None, at, height, card, lit=lit), at), four_colours)


def draw_piles(frame: Frame, piles: Piles, foot: Point) -> None:
    for place, pile in enumerate(piles.piles):
        x = foot[0] + (place - (len(piles.piles) - 1) / 2) * piles.diameter * PITCH
        frame.picture(chip_stack(pile, frame.px(piles.diameter)), (x, foot[1]), (0.5, 1))


def draw_label(frame: Frame, label: Label, ink: theme.Colour = theme.TEXT) -> None:
    """`ink` is for print."""
    box = label.box
    if label.tone != "print":
        frame.plate(box, (8, 10, 14, 214), box.h / 2)
    frame.text(label.text, box, label.size, _TONES.get(label.tone, ink), "semibold", "centre")


draw_labels = steady_each(draw_label)


def draw_sprites(frame: Frame, sprites: Iterable[Sprite], four_colours: bool) -> None:
    for is_at_rest, run in groupby(sprites, attrgetter("is_still")):
        if is_at_rest:
            _at_rest(frame, map(attrgetter("piece"), run), four_colours)
        else:
            for sprite in run:
                _sprite(frame, sprite, four_colours)


@steady_each
def _at_rest(frame: Frame, piece: Piece, four_colours: bool) -> None:
    if isinstance(piece, ChipPiece) and piece.is_payout:  # or it could not be told from the bet that it touches
        frame.plate(piece.box.inset(0, -1), (255, 226, 150, 70), 7)
    _sprite(frame, Sprite(piece, piece.at), four_colours)


def _sprite(frame: Frame, sprite: Sprite, four_colours: bool) -> None:
    if isinstance(sprite.piece, ChipPiece):
        draw_piles(frame, sprite.piece.piles, sprite.at)
    else:
        _card(frame, sprite, sprite.piece, four_colours)


def _card(frame: Frame, sprite: Sprite, piece: CardPiece, four_colours: bool) -> None:
    at, px = sprite.at, frame.px(piece.height)
    turn = max(0, round(sprite.turned * _TURNS))
    card = piece.card if turn >= _TURNS / 2 and not sprite.is_leaving else None
    narrowing = abs(2 * turn - _TURNS) if piece.card else _TURNS
    swung = eased(sprite.slid) if sprite.is_new else 1
    angle = round(swung * 90 / _SWING) * _SWING if piece.sideways else 0
    if angle in (0, 90) and narrowing == _TURNS:
        frame.picture(_shadow(px, angle), (at[0], at[1] + piece.height * SHADOW_DROP))
    frame.picture(_posed(card, px, four_colours, narrowing, angle), at)
    if piece.lit and sprite.is_still:
        frame.plate(piece.box.inset(-2), None, piece.height / 11, theme.ACCENT_HOVER, 3)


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
