"""A card that belongs to no hand: in the mouth of the shoe, or askew on the felt."""

from functools import lru_cache

import pygame

from game.rules.cards import Card
from game.training.duties.misdeals import LooseCard
from game.training.duties.props import Area, Prop
from game.ui.art.cards import card_back, card_face
from game.ui.felt.drawing import draw_card
from game.ui.felt.pictures.picture import Look, Picture
from game.ui.kit.box import Box
from game.ui.kit.frame import Frame

_HEIGHT, _DEGREES = 66, 24
_WIDE, _DEEP = 1.08, 1.22
"""What a card that lies askew takes up, in its own heights."""


def _draw_loose_card(frame: Frame, box: Box, loose: LooseCard, look: Look) -> None:
    if loose.where is Area.SHOE:
        draw_card(frame, loose.card, box.centre, min(_HEIGHT, box.h - 4), look.four_colours)
    else:
        height = min(_HEIGHT, box.w / _WIDE, box.h / _DEEP)
        frame.picture(_askew(loose.card, frame.px(height), look.four_colours), box.centre)


@lru_cache(maxsize=4)
def _askew(card: Card | None, px: int, four_colours: bool) -> pygame.Surface:
    return pygame.transform.rotozoom(card_face(card, px, four_colours) if card else card_back(px), _DEGREES, 1)


PICTURES: dict[type[Prop], Picture] = {
    LooseCard: Picture(lambda loose: 60 if loose.where is Area.SHOE else _HEIGHT * _WIDE + 2, _draw_loose_card)
}
