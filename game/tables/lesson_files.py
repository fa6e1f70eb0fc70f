"""A game's lesson, in config/lessons."""

from dataclasses import replace
from typing import NamedTuple

from game import folders
from game.rules.round_records import RoundRecord
from game.tables.documents import only_document
from game.tables.fields import Fields
from game.tables.library import Library
from game.tables.round_files import read_round

_LONGEST = 1000


class Chapter(NamedTuple):
    heading: str
    text: str
    round: RoundRecord
    """It names the duties that the trainee does in it."""


def lesson(game: str, library: Library) -> list[Chapter]:
    document = only_document(folders.CONFIG / "lessons" / f"{game}.yaml", "lesson")
    top, chapters = Fields.of(document, "a lesson", ("lesson",)), []
    for node in top.items("lesson"):
        chapter = Fields(top.document, node, "a chapter", ("heading", "text", "round"))
        round = read_round(replace(top.document, root=chapter.node("round")), library)
        chapters.append(Chapter(chapter.title("heading"), chapter.title("text", _LONGEST), round))
    top.document.check()
    return chapters
