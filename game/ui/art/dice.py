"""A casino die."""

from functools import lru_cache

import pygame

from game.ui.art.svg import box, disc, fade, path, placed, render

_CENTRE, _RISING, _FALLING, _SIDES = ((50, 50),), ((26, 74), (74, 26)), ((26, 26), (74, 74)), ((26, 50), (74, 50))
_SPOTS = {
    1: _CENTRE,
    2: _RISING,
    3: _RISING + _CENTRE,
    4: _RISING + _FALLING,
    5: _RISING + _FALLING + _CENTRE,
    6: _RISING + _FALLING + _SIDES,
}


@lru_cache(maxsize=36)
def die(pips: int, size: int) -> pygame.Surface:
    cube = (
        fade("red", (0, 0), (100, 100), (0, "#ee3a44", 1), (1, "#a80f20", 1)),
        box(0, 0, 100, 100, 13, "#6e0a16"),
        box(2, 2, 96, 94, 11, "url(#red)"),
        path("M5 60V14Q5 5 14 5H80Q30 16 5 60Z", "#ffffff", opacity=0.13),
    )
    spots = (disc(x, y - 1.6, 10, "#7c0c18") + disc(x, y - 0.6, 9.6, "#fffdf6") for x, y in _SPOTS[pips])
    return render(size, size, placed(*cube, *spots, scale=size / 100))
