"""Layout files: the colors, lettering and seats of a felt."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, TypeAlias

from game.rules.table import SEATS
from game.tables import values
from game.tables.fields import Fields
from game.tables.nodes import Document, Text

Colour: TypeAlias = tuple[int, int, int]

LAYOUT_KEYS = ("name", "game", "title", "motto", "colors", "spots", "seats")
MOST_LETTERS = {"name": 60, "title": 28, "motto": 70, "spot": 30}
_COLOURS = ("felt", "lettering", "rail")
_ACROSS, _IN = values.between(8, 92), values.between(0, 10)
_LEAST_GAP = 16
_WHITE, _LEAST_CONTRAST = (255, 255, 255), 2


@dataclass(frozen=True)
class Layout:
    name: str
    game: str
    title: str
    motto: str
    felt: Colour
    lettering: Colour
    rail: Colour
    spots: Mapping[str, str] = field(hash=False)
    """The words printed in each betting spot."""
    seats: tuple[tuple[int, int], ...]
    """For each seat: how far across from the dealer's left, in percent, and how far in from the rail, out of 10."""


def read_layout(document: Document, shipped: Mapping[str, Layout]) -> Layout:
    """What a file leaves out is taken from its game's felt in `shipped`. Raises FileError."""
    top = Fields.of(document, "a layout", LAYOUT_KEYS)
    top.require("name")
    name, title, motto = (top.title(key, MOST_LETTERS[key]) for key in ("name", "title", "motto"))
    if "name" in top and not name:
        top.fault("name", "name has no value")
    section = top.section("colors", _COLOURS)
    colours = {key: _colour_in(section, key) for key in _COLOURS}
    seats = _seats(top)
    game = top.need("game", values.game)
    spots: dict[str, str] = {}
    if game:
        section = top.section("spots", game.spots)
        spots = {wager: section.title(wager, MOST_LETTERS["spot"]) for wager in section}
    document.check()
    assert game is not None
    base = shipped.get(game.id)
    felt, lettering, rail = (colours[key] or getattr(base, key) for key in _COLOURS)
    if fault := unreadable(felt, lettering):
        top.fault("colors", fault[1])
    document.check()
    if base:
        title, spots, seats = title or base.title, {**base.spots, **spots}, seats or base.seats
    return Layout(name, game.id, title, motto, felt, lettering, rail, spots, seats)


def layout_data(layout: Layout) -> dict[str, Any]:
    """A layout as its file holds it, with nothing left out."""
    return {
        "name": layout.name,
        "game": layout.game,
        "title": layout.title,
        "motto": layout.motto,
        "colours": {key: bytes(getattr(layout, key)).hex() for key in _COLOURS},
        "spots": dict(layout.spots),
        "seats": [{"across": across, "in": inward} for across, inward in layout.seats],
    }


def unreadable(felt: Colour, lettering: Colour) -> tuple[str, str] | None:
    """Which color to change, and why. The paytables are printed in white and the rest in the lettering's color."""
    if _contrast(_WHITE, felt) < _LEAST_CONTRAST:
        return "felt", "the felt is too light for its white paytables to be read; choose a darker color"
    if _contrast(lettering, felt) < _LEAST_CONTRAST:
        return "lettering", "the lettering cannot be read on this felt; choose a lighter color for it"
    return None


def _contrast(light: Colour, dark: Colour) -> float:
    """The ratio of two luminances, near enough to WCAG's."""

    def luminance(colour: Colour) -> float:
        return float(sum(share * (part / 255) ** 2.2 for share, part in zip((0.21, 0.72, 0.07), colour, strict=True)))

    return (luminance(light) + 0.05) / (luminance(dark) + 0.05)


def _colour_in(section: Fields, key: str) -> Colour | None:
    node = section.node(key)
    if isinstance(node, Text) and not node.text:
        section.fault(key, f"{key} has no value; a # begins a comment, so write the color without it, like 0f6b4c")
        return None
    return section.get(key, read_colour)


def read_colour(text: str) -> Colour:
    if not re.fullmatch(r"#?[0-9a-fA-F]{6}", text):
        raise ValueError(f"'{text}' is not a color; write six hexadecimal digits, like 0f6b4c")
    red, green, blue = bytes.fromhex(text.lstrip("#"))
    return red, green, blue


def _seats(top: Fields) -> tuple[tuple[int, int], ...]:
    nodes = top.items("seats")
    if nodes and len(nodes) != SEATS:
        top.fault("seats", f"a felt has {SEATS} seats, not {len(nodes)}")
    seats: list[tuple[int, int]] = []
    for node in nodes[:SEATS]:
        seat = Fields(top.document, node, "a seat", ("across", "in"))
        across, inward = seat.need("across", _percent(_ACROSS)), seat.need("in", _percent(_IN))
        if across is not None and inward is not None:
            if seats and across < seats[-1][0] + _LEAST_GAP:
                seat.fault("across", f"each seat must be at least {_LEAST_GAP}% farther across than the one before")
            seats.append((across, inward))
    return tuple(seats)


def _percent(read: Callable[[str], int]) -> Callable[[str], int]:
    return lambda text: read(text.removesuffix("%"))
