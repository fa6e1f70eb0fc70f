"""The part of a felt that never changes: the lit cloth, the rail and the lettering."""

from functools import lru_cache
from math import copysign, cos, degrees, pi, sin

import pygame

from game.rules.bets import LARGE_ABOVE, MOST_GAMES, MOST_LARGE_GAMES
from game.rules.floor_calls import FloorCall
from game.rules.flushes import QUALIFYING_LENGTH, QUALIFYING_RANK
from game.rules.job_parts import JobPart
from game.rules.money import dollars, odds_text
from game.rules.procedure import Procedure
from game.rules.table import Table
from game.ui.art import svg
from game.ui.art.baize import lit_cloth
from game.ui.felt.geometry import RAIL, FeltGeometry
from game.ui.fonts import Face
from game.ui.kit import lettering, theme
from game.ui.kit.box import Point

_CURVE_DEPTH, _SQUARENESS = 200, 11
_ARC_RADIUS, _RULES_WIDTH, _LIMITS_WIDTH = 2400, 880, 470
_WORDINGS = (
    ("  ·  ", "floor if a bet wins", "say "),
    (" · ", "floor if a bet wins", "say "),
    (" · ", "floor", "say "),
    (" · ", "floor", ""),
)


def rules_line(table: Table) -> str:
    """The rules that are printed on the felt. They come from the table, so no layout can get them wrong."""
    if not table.is_blackjack:
        return f"Dealer qualifies with a {QUALIFYING_LENGTH}-card flush, {QUALIFYING_RANK} high"
    rules = table.blackjack
    parts = [
        f"Blackjack pays {odds_text(rules.blackjack_pays)}",
        f"Dealer {'hits' if rules.hits_soft_17 else 'stands on'} soft 17",
        "Dealer 22 pushes" if rules.dealer_22_pushes else f"Insurance pays {odds_text(rules.insurance_pays)}",
    ]
    return "  ·  ".join(parts)


def limits_line(table: Table) -> str:
    """In the fullest words that can still be read."""
    lines = [_limits(table, *words) for words in _WORDINGS]
    return next((line for line in lines if lettering.width(line, 10, "semibold") <= _LIMITS_WIDTH), lines[-1])


def _limits(table: Table, joint: str, floor: str, say: str) -> str:
    limits = table.limits
    parts = [limits.main_text]
    if any(wager in table.wagers for wager in table.game.side_wagers):
        parts.append(f"side {limits.side_text}")
    if table.asks(Procedure.FLOOR_CALL):
        parts.append(f"{floor} over {dollars(table.floor_above)}")
    if table.has(JobPart.CALLS) and table.can_play_checks:
        parts.append(f"checks play over {dollars(table.call(FloorCall.CHECKS_PLAY).threshold or 0)}")
    for call, what in ((FloorCall.CHANGE, '"change" for cash' if say else '"change"'), (FloorCall.COLOR, '"color"')):
        if table.has(JobPart.CASH) and (least := table.call(call).threshold):
            parts.append(f"{say}{what} from {dollars(least)}")
    if table.options.get("four_spot_limit"):
        parts.append(f"{MOST_GAMES} spots a seat, {MOST_LARGE_GAMES} over {dollars(LARGE_ABOVE)}")
    if table.is_dealt_by_dice:
        parts.append(f"dice {table.dice_direction}")
    return joint.join(parts)


@lru_cache(maxsize=1)
def cloth(geometry: FeltGeometry, scale: float, has_title: bool) -> pygame.Surface:
    size = round(geometry.box.w * scale) + 1, round(geometry.box.h * scale) + 1
    printed = rail_picture(size, svg.placed(*_rail(geometry), scale=scale))  # first: it needs room for two
    surface = lit_cloth(size, geometry.layout.felt)

    def at(point: Point) -> Point:
        return (point[0] - geometry.box.x) * scale, (point[1] - geometry.box.y) * scale

    surface.blit(printed)
    ink, faint = geometry.layout.lettering, _towards(geometry.layout.lettering, geometry.layout.felt, 0.22)
    if has_title:
        x, y = geometry.band.centre
        title, top = geometry.layout.title.upper(), (x, y - 3 * geometry.inward)
        _print_on_arc(
            surface, title, at(top), _ARC_RADIUS * scale * geometry.inward, 24 * scale, "serif", ink, 380 * scale
        )
    rules = "  ·  ".join(filter(None, [rules_line(geometry.table), geometry.layout.motto])).upper()
    rules, px = lettering.fitted(rules, round(12 * scale), "semibold", round(_RULES_WIDTH * scale))
    _print(surface, rules, at(geometry.rules_line), px, faint, "semibold")
    limits, px = lettering.fitted(
        limits_line(geometry.table), round(12 * scale), "semibold", round(_LIMITS_WIDTH * scale)
    )
    _print(surface, limits, at(geometry.limits_line), px, faint, "semibold")
    return surface


def rail_picture(size: tuple[int, int], shapes: str) -> pygame.Surface:
    """The slow part of a cloth. It is the same for every table with this size, side and rail color."""
    return svg.render(*size, shapes)


def _towards(colour: tuple[int, int, int], other: tuple[int, int, int], share: float) -> tuple[int, int, int]:
    blend = pygame.Color(colour).lerp(other, share)
    return blend.r, blend.g, blend.b


def _local(geometry: FeltGeometry, point: Point) -> str:
    return f"{point[0] - geometry.box.x:.1f} {point[1] - geometry.box.y:.1f}"


def _edge(geometry: FeltGeometry, inset: float) -> str:
    """The table's outline: straight on the dealer's side, and a squarish curve round the players."""
    half, depth = geometry.box.w / 2 - inset, _CURVE_DEPTH - inset
    curve = [
        (
            geometry.box.w / 2 - half * copysign(abs(cos(angle)) ** (2 / _SQUARENESS), cos(angle)),
            _CURVE_DEPTH - depth * abs(sin(angle)) ** (2 / _SQUARENESS),
        )
        for angle in (pi * step / 180 for step in range(181))
    ]
    points = [(inset, geometry.box.h + 4), *curve, (geometry.box.w - inset, geometry.box.h + 4)]
    return "M" + "L".join(_local(geometry, geometry.turned(*point)) for point in points)


def _rail(geometry: FeltGeometry) -> list[str]:
    wood, w, h = svg.code(geometry.layout.rail), geometry.box.w, geometry.box.h
    room = f"M-9 -9H{w + 9}V{h + 9}H-9Z{_edge(geometry, RAIL / 2)}Z"
    bands = (
        (RAIL + 4, "#000000", 10, 0.16),
        (RAIL + 1, "#000000", 7, 0.22),
        (RAIL / 2, svg.mixed(wood, "#000000", 0.35), RAIL - 1, 1),
        (RAIL / 2 + 0.5, wood, RAIL - 6, 1),
        (RAIL / 2 - 0.5, svg.mixed(wood, "#ffffff", 0.12), 3, 0.8),
        (RAIL, svg.mixed(svg.code(geometry.layout.lettering), "#6b4a12", 0.35), 1.4, 1),
    )
    return [svg.path(room, svg.code(theme.BACKGROUND), fill_rule="evenodd")] + [
        svg.line(_edge(geometry, inset), colour, width, opacity=opacity) for inset, colour, width, opacity in bands
    ]


def _print(
    surface: pygame.Surface, words: str, centre: Point, px: int, colour: tuple[int, int, int], face: Face = "bold"
) -> None:
    line = lettering.line(words, px, face, colour)
    surface.blit(line, (round(centre[0] - line.width / 2), round(centre[1] - line.height * 0.52)))


def _print_on_arc(
    surface: pygame.Surface,
    text: str,
    top: Point,
    radius: float,
    size: float,
    face: Face,
    colour: tuple[int, int, int],
    room: float,
) -> None:
    """Spaced letters along a circle. Each is set twice as large and turned down to size, which keeps it sharp."""
    spacing = 0.09
    natural = lettering.width(text, 100, face) / 100 + spacing * len(text)
    px = round(2 * min(size, room / max(natural, 1)))
    advances = [(lettering.width(letter, px, face) + spacing * px * (1 + letter.isspace())) / 2 for letter in text]
    along = -sum(advances) / 2
    for letter, advance in zip(text, advances, strict=True):
        angle = (along + advance / 2) / radius
        along += advance
        if not letter.isspace():
            glyph = pygame.transform.rotozoom(lettering.line(letter, px, face, colour), -degrees(angle), 1)
            glyph = pygame.transform.smoothscale_by(glyph, 0.5)
            centre = top[0] + radius * sin(angle), top[1] + radius * (1 - cos(angle))
            surface.blit(glyph, glyph.get_rect(center=(round(centre[0]), round(centre[1]))))
