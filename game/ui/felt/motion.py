"""Moving pieces from where they were to where a new scene wants them. Motion is eased and timed by the clock."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from dataclasses import dataclass

from game.ui.felt.pieces import CardPiece, Piece
from game.ui.kit.box import Point

SLIDE_SECONDS, TURN_SECONDS = 0.3, 0.24
_STAGGER, _MOST_STAGGER = 0.03, 0.24


def eased(progress: float) -> float:
    return 1 - (1 - max(0.0, min(1.0, progress))) ** 3


@dataclass(slots=True)
class Sprite:
    piece: Piece
    start: Point
    slid: float = 1
    """How far along its slide it is, from 0 to 1. Below 0 it is waiting its turn."""
    turned: float = 1
    """The same for a card that is turning face up."""
    is_new: bool = False
    is_leaving: bool = False

    @property
    def at(self) -> Point:
        if self.slid >= 1:
            return self.piece.at
        along, (x, y) = eased(self.slid), self.piece.at
        return self.start[0] + (x - self.start[0]) * along, self.start[1] + (y - self.start[1]) * along

    @property
    def is_still(self) -> bool:
        return self.slid >= 1 and self.turned >= 1


class Motion:
    def __init__(self) -> None:
        self._sprites: dict[Hashable, Sprite] = {}
        self._leaving: list[Sprite] = []
        self._moving: list[Sprite] = []
        """Those of both that are not still."""
        self.moment = 0
        """It goes up whenever time moves a sprite."""

    def __iter__(self) -> Iterator[Sprite]:
        """In the order that they are drawn."""
        come = [sprite for sprite in self._sprites.values() if not (sprite.is_new and sprite.slid < 0)]
        return iter(come + self._leaving)

    @property
    def is_moving(self) -> bool:
        return bool(self._moving)

    @property
    def is_nearly_still(self) -> bool:
        """Near enough for the next card to start, as a dealer's hands overlap."""
        return all(s.slid > 0.6 and s.turned > 0.7 for s in self._moving)

    @property
    def on_their_way(self) -> set[Hashable]:
        """The keys of the pieces that have yet to arrive, or to show their faces."""
        return {s.piece.key for s in self._moving if (s.is_new and s.slid <= 0.7) or s.turned <= 0.6}

    def follow(
        self, pieces: Iterable[Piece], source: Callable[[Piece], Point], sink: Callable[[Piece], Point]
    ) -> list[Sprite]:
        """New pieces come from their source and missing ones go to their sink. Returns the sprites set moving."""
        before, self._sprites = self._sprites, {}
        started: list[Sprite] = []
        for piece in pieces:
            sprite = before.pop(piece.key, None)
            if sprite is None:
                wait = min(_MOST_STAGGER, _STAGGER * len(started)) / SLIDE_SECONDS
                sprite = Sprite(piece, source(piece), -wait, -wait - 0.15 if _face(piece) else 1, is_new=True)
                started.append(sprite)
            elif sprite.piece is not piece:
                if sprite.piece.at != piece.at:
                    sprite.start, sprite.slid, sprite.is_new = sprite.at, 0, False
                if _face(piece) and not _face(sprite.piece):
                    sprite.turned = 0
                    started.append(sprite)
                sprite.piece = piece
            self._sprites[piece.key] = sprite
        gone = [Sprite(s.piece._replace(at=sink(s.piece)), s.at, 0, is_leaving=True) for s in before.values()]
        self._leaving += gone
        self._take_stock()
        return started + gone

    def send(self, piece: Piece, start: Point, wait: float = 0) -> None:
        """A piece that only crosses the felt, such as a burnt card."""
        self._leaving.append(Sprite(piece, start, -wait / SLIDE_SECONDS, is_leaving=True))
        self._take_stock()

    def nudge(self, key: Hashable, by: Point) -> None:
        """Have a piece slide back to its place from a little way off."""
        if sprite := self._sprites.get(key):
            sprite.start, sprite.slid, sprite.is_new = (sprite.at[0] + by[0], sprite.at[1] + by[1]), -0.8, False
            self._take_stock()

    def update(self, seconds: float) -> None:
        self.moment += self.is_moving
        for sprite in self._moving:
            sprite.slid = min(1.0, sprite.slid + seconds / SLIDE_SECONDS)
            sprite.turned = min(1.0, sprite.turned + seconds / TURN_SECONDS)
        self._moving = [sprite for sprite in self._moving if not sprite.is_still]
        self._leaving = [sprite for sprite in self._moving if sprite.is_leaving]

    def finish(self) -> None:
        self.update(1e6)

    def _take_stock(self) -> None:
        self._moving = [sprite for sprite in (*self._sprites.values(), *self._leaving) if not sprite.is_still]


def _face(piece: Piece) -> bool:
    return isinstance(piece, CardPiece) and piece.card is not None
