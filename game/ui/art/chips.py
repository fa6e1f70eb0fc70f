"""Chips from above, and piles of them that can be counted by eye."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import groupby, product, starmap
from math import cos, radians, sin
from typing import NamedTuple

import pygame

from game.rules.chips import Chip, Rack
from game.rules.money import DOLLAR
from game.ui.art.svg import clear, fade, line, mixed, oval, path, render
from game.ui.fonts import font

FACE, THICKNESS, PITCH = 0.66, 0.135, 1.12
"""In diameters, and at most: a pile's height without its edges, each chip's edge, and the width that a pile needs."""
_TILT = 0.6  # a top face's height over its width, in a pile
_SMALL = 44  # below this diameter, ornament gives way to the value
_IVORY, _INK, _BLACK, _WHITE = "#fbf8ee", "#16181f", "#000000", "#ffffff"


class _Clay(NamedTuple):
    """How a chip is coloured. No two have the same pattern of edge spots."""

    body: str
    spot: str
    repeats: int
    stripes: tuple[tuple[float, float], ...]
    """Where each stripe of one spot starts and ends, in degrees."""
    is_coin: bool = False


_CLAYS = {
    "brown": _Clay("#8e5730", "#f6dfae", 3, ((-25, -5), (5, 25))),
    "orange": _Clay("#f58f1e", "#fff3d6", 3, ((-21, -14), (-4, 4), (14, 21))),
    "purple": _Clay("#8449cc", _IVORY, 3, ((-21, 21),)),
    "black": _Clay("#33353d", _IVORY, 4, ((-11, 11),)),
    "green": _Clay("#22a852", _IVORY, 4, ((-13, -4), (4, 13))),
    "red": _Clay("#dc2832", _IVORY, 6, ((-7, 7),)),
    "pink": _Clay("#f48fb6", "#b03068", 4, ((-17, -11), (-5, 12))),
    "white": _Clay("#efece2", "#3f74d8", 8, ((-4, 4),)),
    "yellow": _Clay("#f2d324", "#2b2b30", 5, ((-6, 6),)),
    "blue": _Clay("#2668d9", _IVORY, 5, ((-14, -5), (5, 14))),
    "gray": _Clay("#7d828c", "#d8323c", 2, ((-34, -14), (-8, 8), (14, 34))),
    "quarter": _Clay("#c3c8d1", "#949ba8", 36, ((-2, 2),), is_coin=True),
}


def denomination(chip: Chip) -> str:
    """What is printed on a chip: 25¢, 2½, 100 or 5K."""
    whole, cents = divmod(chip.value, DOLLAR)
    if not whole:
        return f"{cents}¢"
    return f"{whole // 1000}K" if whole >= 1000 else f"{whole}{'½' if cents else ''}"


@lru_cache(maxsize=96)
def chip_face(chip: Chip, diameter: int) -> pygame.Surface:
    radius, clay = diameter / 2, _CLAYS[chip.colour]
    rim = oval(radius, radius, radius, radius, mixed(clay.body, _BLACK, 0.5))
    inner = radius - max(0.7, diameter / 60)
    face = render(diameter, diameter, rim, _top(clay, _Rim(radius, radius, inner, inner), 0))
    _print_value(face, chip, (radius, radius), diameter, 0.44)
    return face


@lru_cache(maxsize=192)
def chip_stack(chips: tuple[Chip, ...], diameter: int) -> pygame.Surface:
    """One pile, bottom chip first. It steps sideways at each change of colour and after each group of one colour.

    The surface is centred on the pile, and only a sliver of shadow lies below its base.
    """
    thickness, step, margin = _thickness(diameter), max(2, round(diameter * 0.07)), _margin(diameter)
    groups = [group for chip, run in groupby(chips) for group in groups_of(chip, len(list(run)))]
    width = diameter + 2 * margin + (step if len(groups) > 1 else 0)
    pile = clear(width, _face_height(diameter) + thickness * len(chips) + margin)
    if chips:
        shadow = _shadow(diameter)
        pile.blit(shadow, shadow.get_rect(bottomleft=(0, pile.height)))
    stepped = [(chip, margin + step * (number % 2)) for number, group in enumerate(groups) for chip in group]
    for level, (chip, x) in enumerate(stepped):
        above = len(chips) - 1 - level
        pile.blit(_lying(chip, diameter, level % 2 == 1, not above), (x, above * thickness))
    return pile


def draw_ahead(rack: Rack, diameters: tuple[int, ...]) -> None:
    """Draw one more of the chips that piles are made of, so that a pile is quick to draw when it is first wanted."""
    next(_drawn_in_turn(rack, diameters), None)


@lru_cache(maxsize=1)
def _drawn_in_turn(rack: Rack, diameters: tuple[int, ...]) -> Iterator[pygame.Surface]:
    """The lowest first, since they are used most."""
    return starmap(_lying, product(reversed(rack), diameters, (False, True), (False, True)))


def groups_of(chip: Chip, count: int) -> list[tuple[Chip, ...]]:
    """Chips of one color, in the piles that dealers count them in."""
    return [(chip,) * min(chip.group, count - done) for done in range(0, count, chip.group)]


def _thickness(diameter: int) -> int:
    return max(1, int(diameter * THICKNESS))


def _face_height(diameter: int) -> int:
    return round(diameter * _TILT)


def _margin(diameter: int) -> int:
    return max(2, round(diameter * 0.06))


class _Rim(NamedTuple):
    """An ellipse. Its angles run clockwise from the right, so 0 to 180 is the side that faces us."""

    x: float
    y: float
    across: float
    down: float

    def at(self, angle: float) -> str:
        return f"{self.x + self.across * cos(radians(angle)):.2f} {self.y + self.down * sin(radians(angle)):.2f}"

    def arc(self, start: float, end: float) -> str:
        """Path text that follows the rim in short steps; the SVG reader's own arcs are too coarse for a thin line."""
        steps = int(abs(end - start) // 8) + 2
        return "L".join(self.at(start + (end - start) * step / steps) for step in range(steps + 1))

    def strip(self, other: "_Rim", start: float, end: float) -> str:
        """The outline of the space between this rim and another."""
        return f"M{self.arc(start, end)}L{other.arc(end, start)}Z"

    def scaled(self, share: float) -> "_Rim":
        return self._replace(across=self.across * share, down=self.down * share)

    def lowered(self, drop: float) -> "_Rim":
        return self._replace(y=self.y + drop)


def _stripes(clay: _Clay, turn: float) -> list[tuple[float, float]]:
    middles = [(turn + 180 + 360 * repeat / clay.repeats) % 360 - 90 for repeat in range(clay.repeats)]
    return [(middle + start, middle + end) for middle in middles for start, end in clay.stripes]


def _top(clay: _Clay, rim: _Rim, turn: float) -> str:
    """The face of a chip. A small chip has a larger inlay, to keep its value readable."""
    if clay.is_coin:
        return _coin_top(clay, rim)
    small = 2 * rim.across < _SMALL
    inlay = rim.scaled(0.72 if small else 0.62)
    spots = "".join(rim.strip(rim.scaled(0.82 if small else 0.79), *stripe) for stripe in _stripes(clay, turn))
    light = fade("light", (0, rim.y - rim.down), (0, rim.y + rim.down), (0, _WHITE, 0.16), (1, _WHITE, 0))
    shapes = [oval(*rim, clay.body), light, oval(*rim, "url(#light)"), path(spots, clay.spot)]
    if not small:
        dashes = "".join(f"M{rim.scaled(0.705).arc(angle, angle + 7)}" for angle in range(0, 360, 15))
        shapes.append(path(dashes, stroke=clay.spot, stroke_width=rim.across / 36, opacity=0.75))
    edge = mixed(clay.body, _BLACK, 0.3)
    return "".join(shapes) + oval(*inlay, _IVORY, stroke=edge, stroke_width=max(0.5, rim.across / 45))


def _coin_top(clay: _Clay, rim: _Rim) -> str:
    corners = (rim.x - rim.across, rim.y - rim.down), (rim.x + rim.across, rim.y + rim.down)
    shine = ((0.15, "#b4bac6", 1), (0.42, "#fafbfd", 1), (0.85, "#a2a9b6", 1))
    field = oval(*rim.scaled(0.86), "url(#silver)", stroke=clay.spot, stroke_width=max(0.6, rim.across / 24))
    return fade("silver", *corners, *shine) + oval(*rim, mixed(clay.body, _WHITE, 0.4)) + field


def _edge(clay: _Clay, rim: _Rim, thickness: int, turn: float) -> str:
    """The side of a chip, and the dark line that parts it from the chip below."""
    gap = max(1, round(thickness / 6))
    foot = rim.lowered(thickness - gap)
    facing = [(max(start, 0), min(end, 180)) for start, end in _stripes(clay, turn) if end > 0 and start < 180]
    band = rim.scaled(0.9).strip(foot.lowered(gap / 2), 0, 180)  # tucked under the face and the line: no seams
    shade = ((0, _BLACK, 0.3), (0.3, _BLACK, 0), (0.62, _BLACK, 0.03), (1, _BLACK, 0.36))
    return (
        path(band, mixed(clay.body, _WHITE, 0.05))
        + path("".join(rim.strip(foot, *stripe) for stripe in facing), mixed(clay.spot, clay.body, 0.22))
        + path(rim.strip(rim.lowered(gap * 1.2), 0, 180), _WHITE, opacity=0.24)
        + fade("shade", (0, 0), (2 * rim.across, 0), *shade)
        + path(band, "url(#shade)")
        + path(foot.strip(rim.lowered(thickness), 0, 180), mixed(clay.body, _BLACK, 0.92))
    )


@lru_cache(maxsize=256)
def _lying(chip: Chip, diameter: int, turned: bool, uppermost: bool) -> pygame.Surface:
    """One chip of a pile. Every other chip is turned, so that no spot runs on from one chip to the next."""
    clay, thickness, height = _CLAYS[chip.colour], _thickness(diameter), _face_height(diameter)
    rim = _Rim(diameter / 2, height / 2, diameter / 2, height / 2)
    turn = (0.3 if turned else -0.2) * 360 / clay.repeats
    shapes = _edge(clay, rim, thickness, turn) + _top(clay, rim, turn)
    if not uppermost:
        return render(diameter, height + thickness, shapes)
    lip = line(f"M{rim.lowered(-0.3).arc(8, 172)}", _BLACK, max(0.7, diameter / 110), opacity=0.3)
    lying = render(diameter, height + thickness, shapes, lip)
    _print_value(lying, chip, (rim.x, rim.y), diameter, 0.42 if diameter < _SMALL else 0.35)
    return lying


@lru_cache(maxsize=16)
def _shadow(diameter: int) -> pygame.Surface:
    margin = _margin(diameter)
    width, height = diameter + 2 * margin, _face_height(diameter) + 2 * margin
    spreads = [margin * ring / 5 for ring in range(5)]
    rings = (oval(width / 2, height / 2, width / 2 - s, height / 2 - s, _BLACK, opacity=0.12) for s in spreads)
    return render(width, height, *rings)


def _print_value(surface: pygame.Surface, chip: Chip, centre: tuple[float, float], diameter: int, em: float) -> None:
    """Print the value as large as the inlay allows, up to an em of this share of the diameter."""
    text, px = denomination(chip), round(diameter * em)
    room = diameter * (0.61 if diameter < _SMALL else 0.5)
    px = min(px, int(room * 100 / font(100, "bold").size(text)[0] + 0.5))
    value = font(px, "bold").render(text, True, _INK)
    ink = value.get_bounding_rect(64)
    surface.blit(value, (round(centre[0] - ink.width / 2) - ink.x, round(centre[1] - ink.height / 2) - ink.y))
