"""Paytable files: the approved ones in config/, and a card room's own."""

import re
from collections.abc import Callable
from functools import partial
from typing import Any

from game.rules import wagers
from game.rules.games import GAMES
from game.rules.money import parse_money
from game.rules.options import Setting
from game.rules.paytables import ANY_DECKS, Line, Odds, Pays, Paytable, Prize, Share
from game.rules.table import Game
from game.rules.winning_hands import KINDS, PaytableKind
from game.tables import values
from game.tables.faults import plain
from game.tables.fields import Fields
from game.tables.nodes import Document, Node

PAYTABLE_KEYS = ("id", "wager", "games", "decks", "requires", "note", "lines")
MOST_ID, MOST_NOTE = 40, 300
_ABSENT = ("-", "lose", "loss")


def read_paytable(document: Document, approved: bool = False, node: Node | None = None) -> Paytable | None:
    """None where it has faults, which are then in the document."""
    faults = len(document.faults)
    fields = Fields.of(document, "a paytable", PAYTABLE_KEYS, node)
    fields.require("id", "lines")
    name = fields.title("id", most=MOST_ID)
    if "id" in fields and not name:
        fields.fault("id", "id has no value")
    kind = fields.need("wager", _kind)
    decks = fields.get_or("decks", _decks, ANY_DECKS)
    note = fields.title("note", most=MOST_NOTE)
    if kind is None:
        return None
    games = _games(fields, kind)
    lines = _lines(fields, kind)
    if not approved:
        lines = _best_hand_first(lines, kind)
    requires = _requires(fields, games)
    if len(document.faults) > faults:
        return None
    return Paytable(name, kind, tuple(game.id for game in games), lines, decks, requires, note, approved)


def paytable_data(paytable: Paytable) -> dict[str, Any]:
    """A paytable as its file holds it."""
    data = {
        "id": paytable.id,
        "wager": paytable.kind.name,
        "games": list(paytable.games),
        "decks": f"{paytable.decks[0]}-{paytable.decks[-1]}",
        "requires": dict(paytable.requires),
        "note": paytable.note,
        "lines": {line.name: str(line.pays) for line in paytable.lines},
    }
    return {key: value for key, value in data.items() if value}


def read_pays(kind: PaytableKind, text: str) -> Pays:
    """What one line pays. Raises ValueError."""
    return _prize(text) if kind.is_jackpot else Odds(values.odds(text))


def kinds_of(game: Game) -> list[str]:
    """The kinds of paytable that a game uses."""
    return list(dict.fromkeys([*map(wagers.kind_of, game.paytable_wagers), *game.jackpot_kinds]))


def _kind(text: str) -> PaytableKind:
    return values.one_of(KINDS, "a wager with a paytable")(wagers.kind_of(plain(text)))


def _decks(text: str) -> range:
    match = re.fullmatch(r"([1-8])(?:-?(?:to)?-?(?<!\d)([1-8]))?", plain(text))
    if not match or int(match[2] or match[1]) < int(match[1]):
        raise ValueError(f"'{text}' is not a number of decks; write it like 6 or 2-8")
    return range(int(match[1]), int(match[2] or match[1]) + 1)


def _games(fields: Fields, kind: PaytableKind) -> list[Game]:
    offering = [game for game in GAMES.values() if kind.name in kinds_of(game)]
    named = fields.each("games", values.game)
    for game in named:
        if game not in offering:
            fields.fault("games", f"{game.name} has no {kind.title} wager")
    return list(dict.fromkeys(named)) or offering


def _lines(fields: Fields, kind: PaytableKind) -> tuple[Line, ...]:
    faults = len(fields.document.faults)
    section = fields.section("lines", kind.hands, f"the lines of {kind.title}")
    read = _unless_absent(partial(read_pays, kind))
    lines = tuple(Line(name, pays) for name in section if (pays := section.get(name, read)) is not None)
    if "lines" in fields and not lines and len(fields.document.faults) == faults:
        fields.fault("lines", "a paytable needs at least one line that pays")
    return lines


def _best_hand_first(lines: tuple[Line, ...], kind: PaytableKind) -> tuple[Line, ...]:
    """The first line that a hand makes is paid, so Any 20 written above Matched 20 would hide it."""
    return tuple(sorted(lines, key=lambda line: list(kind.hands).index(line.name)))


def _unless_absent(read: Callable[[str], Pays]) -> Callable[[str], Pays | None]:
    return lambda text: None if plain(text) in _ABSENT else read(text)


def _prize(text: str) -> Pays:
    amount = values.percentage(text) if "%" in text else parse_money(text)
    if not amount:
        raise ValueError("a prize must be more than zero; leave the line out instead")
    return Prize(amount) if isinstance(amount, int) else Share(amount)


def _requires(fields: Fields, games: list[Game]) -> dict[str, Setting]:
    options = {option.name: option for game in games for option in game.options}
    section = fields.section("requires", options)
    return {name: value for name in section if (value := section.get(name, values.setting(options[name]))) is not None}
