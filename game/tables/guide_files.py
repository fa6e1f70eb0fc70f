"""A game's guide, in config/guides: how the home screen introduces it, and its rules page."""

from functools import cache
from typing import NamedTuple

from game import folders
from game.rules.cards import Card, parse_cards
from game.tables.documents import only_document
from game.tables.fields import Fields
from game.tables.nodes import Document, Node

_LONGEST = 1000


class Point(NamedTuple):
    text: str
    approved: bool
    """Whether it is an approved rule, and not a house choice."""


class Section(NamedTuple):
    heading: str
    points: tuple[Point, ...]


class Guide(NamedTuple):
    summary: str
    cards: tuple[Card, ...]
    """A hand that stands for the game."""
    sections: tuple[Section, ...]


@cache
def _fields(game: str) -> Fields:
    document = only_document(folders.CONFIG / "guides" / f"{game}.yaml", "guide")
    return Fields.of(document, "a guide", ("summary", "cards", "rules"))


@cache
def guide(game: str) -> Guide:
    top = _fields(game)
    sections = tuple(_section(top.document, node) for node in top.items("rules"))
    read = Guide(top.title("summary", _LONGEST), top.get_or("cards", parse_cards, ()), sections)
    top.document.check()
    return read


def _section(document: Document, node: Node) -> Section:
    section = Fields(document, node, "a section", ("heading", "points"))
    points = [Fields(document, each, "a point", ("approved", "house")) for each in section.items("points")]
    return Section(
        section.title("heading"),
        tuple(Point(point.title(key, _LONGEST), key == "approved") for point in points for key in point),
    )
