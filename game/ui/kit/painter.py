"""Putting a frame on the window. Only what differs from the last frame is painted."""

from collections import Counter
from collections.abc import Sequence
from itertools import compress, count
from operator import ne
from typing import TypeAlias

import pygame

from game.ui.kit.theme import Colour

Pixels: TypeAlias = tuple[int, int, int, int]
Stroke: TypeAlias = tuple[pygame.Surface | Colour, Pixels, Pixels | None]
"""A picture or a fill, where it goes, and what it is clipped to."""

_FEW_PATCHES, _MOST_PATCHES = 3, 48


class Painter:
    def __init__(self) -> None:
        self._shown: Sequence[Stroke] = ()

    def forget(self) -> None:
        """The window's pixels are lost, so paint all of the next frame."""
        self._shown = ()

    def paint(self, window: pygame.Surface, strokes: Sequence[Stroke]) -> list[pygame.Rect]:
        """Returns the patches that were painted."""
        patches = _merged(_changes(self._shown, strokes)) if self._shown else [window.get_rect()]
        self._shown = tuple(strokes)
        if not patches:
            return []
        places: list[pygame.Rect] | list[Pixels] = [place for _, place, _ in strokes]
        if len(patches) > _FEW_PATCHES:  # or pygame converts every place again for each patch
            places = list(map(pygame.Rect, places))
        for patch in patches:
            for source, place, clip in _in_sight(patch, [strokes[index] for index in patch.collidelistall(places)]):
                window.set_clip(patch.clip(clip) if clip else patch)
                if isinstance(source, pygame.Surface):
                    window.blit(source, place[:2])
                else:
                    _fill(window, source, window.get_clip().clip(place))
        window.set_clip(None)
        return patches


def _changes(before: Sequence[Stroke], now: Sequence[Stroke]) -> list[pygame.Rect]:
    """Where strokes have come or gone. Any that repeat are counted, since two shadows are darker than one."""
    start = _alike(before, now)
    before, now = before[start:][::-1], now[start:][::-1]
    end = _alike(before, now)
    before, now = before[end:], now[end:]
    old, new = set(before), set(now)
    if len(old) == len(before) and len(new) == len(now):
        return [pygame.Rect(place) for _, place, _ in old ^ new]
    return [pygame.Rect(place) for (_, place, _), _ in Counter(now).items() ^ Counter(before).items()]


def _alike(one: Sequence[Stroke], other: Sequence[Stroke]) -> int:
    """How many strokes both begin with."""
    return next(compress(count(), map(ne, one, other)), min(len(one), len(other)))


def _in_sight(patch: pygame.Rect, strokes: Sequence[Stroke]) -> Sequence[Stroke]:
    """Without those that lie under the cloth, or under anything else that hides the whole patch."""
    for index in reversed(range(len(strokes))):
        source, place, clip = strokes[index]
        is_solid = source.get_alpha() is None if isinstance(source, pygame.Surface) else len(source) == 3
        if is_solid and patch.clip(place).clip(clip or place) == patch:
            return strokes[index:]
    return strokes


def _fill(window: pygame.Surface, colour: Colour, area: pygame.Rect) -> None:
    if len(colour) == 3:
        window.fill(colour, area)
        return
    *tint, alpha = colour
    window.fill((255 - alpha,) * 3, area, pygame.BLEND_RGB_MULT)
    if any(tint):
        window.fill([part * alpha // 255 for part in tint], area, pygame.BLEND_RGB_ADD)


def _merged(changed: list[pygame.Rect]) -> list[pygame.Rect]:
    """Patches that cover the changes and do not overlap."""
    patches: list[pygame.Rect] = []
    for area in changed:
        while (touching := area.collidelist(patches)) >= 0:
            area = area.union(patches.pop(touching))
        patches.append(area)
    return [patches[0].unionall(patches)] if len(patches) > _MOST_PATCHES else patches
