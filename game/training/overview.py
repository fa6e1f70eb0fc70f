"""What the home screen says of each game, at the table in use. It is plain data, so it can be kept between starts."""

import json
import os
import sys
import zlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from game import __version__, folders
from game.rules.cards import Card, Suit
from game.tables.file_names import LIBRARY_FOLDERS
from game.training.mastery import Needs
from game.training.path import PayoutSkill

_CODE = Path(__file__).parents[1]


class GameOverview(NamedTuple):
    id: str
    name: str
    table_name: str
    title: str
    summary: str
    felt: tuple[int, int, int]
    lettering: tuple[int, int, int]
    cards: tuple[Card, ...]
    skills: tuple[str, ...]
    """All that a drill can ask at the table."""
    payouts: tuple[PayoutSkill, ...]


class KeptOverview:
    """With it, a start need not load the rules or read any table. Make it before the tables are read.

    Its file begins with a checksum of the rest and of all that the rest came from. So a stale or damaged file is
    passed over, and one that cannot be written only costs time.
    """

    def __init__(self, home: Path, chosen_tables: Mapping[str, str]) -> None:
        self._path = home / "cache" / "home-screen.txt"
        sources = [
            *(_CODE / package for package in ("rules", "tables", "training")),
            *(folders.CONFIG / folder for folder in ("guides", "paytables", "tables")),
            folders.LAYOUTS,
            *(home / folder for folder in LIBRARY_FOLDERS),
        ]
        bundle = Path(sys.executable).stat().st_mtime_ns if getattr(sys, "frozen", False) else 0
        stamps = [sorted(_stamps(folder)) for folder in sources]
        self._stamp = ascii((__version__, bundle, sorted(chosen_tables.items()), stamps)).encode()

    def read(self) -> list[GameOverview] | None:
        with suppress(OSError, ValueError, TypeError):
            checksum, _, body = self._path.read_bytes().partition(b"\n")
            if checksum == self._checksum(body):
                return [_game(GameOverview(*game)) for game in json.loads(body)]
        return None

    def write(self, games: Sequence[GameOverview]) -> None:
        body = json.dumps(games).encode()
        with suppress(OSError):
            self._path.parent.mkdir(exist_ok=True)
            self._path.write_bytes(self._checksum(body) + b"\n" + body)

    def _checksum(self, body: bytes) -> bytes:
        return b"%08x %08x" % (zlib.crc32(self._stamp), zlib.crc32(body))


def _stamps(folder: Path) -> Iterator[tuple[str, int, int]]:
    """The folder's name if it is there, and the name, size and date of each file in it."""
    with suppress(OSError), os.scandir(folder) as entries:
        yield folder.name, 0, 0
        for entry in entries:
            with suppress(OSError):
                if entry.is_file():
                    yield entry.name, entry.stat().st_size, entry.stat().st_mtime_ns


def _game(read: Any) -> GameOverview:
    """JSON has turned each tuple into a list."""
    game: GameOverview = read._replace(
        felt=tuple(read.felt),
        lettering=tuple(read.lettering),
        cards=tuple(Card(rank, Suit(suit)) for rank, suit in read.cards),
        skills=tuple(read.skills),
        payouts=tuple(_payout(PayoutSkill(*each)) for each in read.payouts),
    )
    return game


def _payout(read: PayoutSkill) -> PayoutSkill:
    needs = Needs(*read.needs)
    return read._replace(confused_with=tuple(read.confused_with), needs=needs._replace(foils=tuple(needs.foils)))
