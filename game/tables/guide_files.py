"""A game's guide, in config/guides: how the home screen introduces it, and its rules page."""

from functools import cache
from typing import NamedTuple

from game import folders
from game.rules.cards import Card, parse_cards
from game.rules.standings import Standing
from game.rules.table import Table
from game.tables.documents import only_document
from game.tables.fields import Fields
from game.tables.nodes import Document, Node

_LONGEST = 1000
_STANDINGS = (Standing.APPROVED, Standing.READING, Standing.HOUSE)


class GuidePoint(NamedTuple):
    text: str
    standing: Standing
    topics: tuple[str, ...]
    """The names by which a duty's clause, a table's option or the manual finds its standing."""


class GuideSection(NamedTuple):
    heading: str
    points: tuple[GuidePoint, ...]


class Guide(NamedTuple):
    summary: str
    cards: tuple[Card, ...]
    """A hand that stands for the game."""
    sections: tuple[GuideSection, ...]


@cache
def _fields(game: str) -> Fields:
    document = only_document(folders.CONFIG / "guides" / f"{game}.yaml", "guide")
    return Fields.of(document, "a guide", ("summary", "cards", "rules"))


@cache
def guide(game: str) -> Guide:
    top = _fields(game)
    sections = _sections(top, game) + _shared_sections(game)
    read = Guide(top.title("summary", _LONGEST), top.get_or("cards", parse_cards, ()), sections)
    top.document.check()
    return read


@cache
def point_on(game: str, topic: str) -> GuidePoint | None:
    """A game that has no guide yet has only the points that all games share."""
    has_guide = (folders.CONFIG / "guides" / f"{game}.yaml").exists()
    sections = guide(game).sections if has_guide else _shared_sections(game)
    return next((point for section in sections for point in section.points if topic in point.topics), None)


def standing_of(table: Table, topic: str) -> Standing:
    """What no point of the guide speaks of is the house's. So is a setting that departs from the approved text."""
    departs = any(each.name == topic and table.options[topic] in each.departures for each in table.game.options)
    point = point_on(table.game.id, topic)
    return point.standing if point and not departs else Standing.HOUSE


@cache
def _shared_sections(game: str) -> tuple[GuideSection, ...]:
    top = Fields.of(only_document(folders.CONFIG / "guides" / "shared.yaml", "guide"), "a guide", ("rules",))
    sections = _sections(top, game)
    top.document.check()
    return sections


def _sections(top: Fields, game: str) -> tuple[GuideSection, ...]:
    """A section that lists `games` is for those alone."""
    sections = [Fields(top.document, node, "a section", ("heading", "games", "points")) for node in top.items("rules")]
    return tuple(
        GuideSection(section.title("heading"), tuple(_point(top.document, node) for node in section.items("points")))
        for section in sections
        if game in (section.each("games", str) or [game])
    )


def _point(document: Document, node: Node) -> GuidePoint:
    point = Fields(document, node, "a point", (*_STANDINGS, "topics"))
    standings = [standing for standing in _STANDINGS if standing in point]
    if len(standings) != 1:
        point.fault("topics", f"a point needs exactly one of {', '.join(_STANDINGS)}")
        document.check()
    return GuidePoint(point.title(standings[0], _LONGEST), standings[0], tuple(point.each("topics", str)))
