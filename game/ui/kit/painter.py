"""Putting a frame on the window. Only what differs from the last frame is painted."""

from collections import Counter
from collections.abc import Sequence
from typing import TypeAlias

import pygame

from game.ui.kit.theme import Colour

Pixels: TypeAlias = tuple[int, int, int, int]
Stroke: TypeAlias = tuple[pygame.Surface | Colour, Pixels, Pixels | None]
"""A picture or a fill, where it goes, and what it is clipped to."""

_MOST_PATCHES = 24


class Painter:
    def __init__(self) -> None:
        self._shown: Counter[Stroke] = Counter()
        """Each stroke, with how many times it is laid: two shadows are darker than one."""

    def forget(self) -> None:
        """The window's pixels are lost, so paint all of the next frame."""
        self._shown = Counter()

    def paint(self, window: pygame.Surface, strokes: Sequence[Stroke]) -> bool:
        """Whether anything changed."""
        now = Counter(strokes)
        patches = _merged([pygame.Rect(place) for (_, place, _), _ in now.items() ^ self._shown.items()])
        self._shown = now
        places = [place for _, place, _ in strokes]
        for patch in patches:
            for index in patch.collidelistall(places):
                source, place, clip = strokes[index]
                window.set_clip(patch.clip(clip) if clip else patch)
                if isinstance(source, pygame.Surface):
                    window.blit(source, place[:2])
                else:
                    _fill(window, source, window.get_clip().clip(place))
        window.set_clip(None)
        return bool(patches)


def _fill(window: pygame.Surface, colour: Colour, area: pygame.Rect) -> None:
    if len(colour) == 3:
        window.fill(colour, area)
        return
    *tint, alpha = colour
    window.fill((255 - alpha,) * 3, area, pygame.BLEND_RGB_MULT)
    window.fill([part * alpha // 255 for part in tint], area, pygame.BLEND_RGB_ADD)


def _merged(changed: list[pygame.Rect]) -> list[pygame.Rect]:
    """Patches that cover the changes and do not overlap."""
    patches: list[pygame.Rect] = []
    for area in changed:
        while (touching := area.collidelist(patches)) >= 0:
            area = area.union(patches.pop(touching))
        patches.append(area)
    return [patches[0].unionall(patches)] if len(patches) > _MOST_PATCHES else patches
