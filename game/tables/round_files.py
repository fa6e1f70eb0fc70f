"""Round files."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from game.rules import wagers
from game.rules.cards import Card, parse_cards, written
from game.rules.errors import RuleError
from game.rules.games import GAMES
from game.rules.money import in_dollars, parse_money
from game.rules.noted_rounds import NotedRound, NotedSeat, replay
from game.rules.plays import Action, Play
from game.rules.table import SEATS, Table
from game.tables import values
from game.tables.documents import Document, Node, parse_documents, read_documents, to_yaml
from game.tables.faults import Fault, FileError
from game.tables.fields import FORMAT, Fields
from game.tables.library import Library
from game.tables.table_files import table_data

_KEYS = ("title", "table", "dice", "dealer", "seats")
_SEAT_KEYS = ("seat", "bets", "cards", "plays")
_action = values.one_of({action.value: action for action in Action}, "a play")


def read_round(document: Document, library: Library) -> NotedRound:
    """A round that could have happened. Raises FileError."""
    top = Fields.of(document, "a round", _KEYS)
    top.require("table", "dealer", "seats")
    table = library.table_in(top)
    title, dealer = top.title("title"), _cards(top, "dealer")
    dice = tuple(die for some in top.each("dice", _dice) for die in some)
    if dice and len(dice) != 3:
        top.fault("dice", f"dice needs three numbers, not {len(dice)}")
    nodes = top.items("seats")
    if "seats" in top and not 1 <= len(nodes) <= SEATS:
        top.fault("seats", f"a round has 1 to {SEATS} seats, not {len(nodes)}")
    seats: list[NotedSeat] = []
    for node in nodes[:SEATS]:
        seats.append(_seat(document, node, table, after=seats[-1].number if seats else 0))
    document.check()
    assert table is not None
    noted = NotedRound(table, dealer, tuple(seats), dice, title)
    try:
        replay(noted)
    except RuleError as error:
        lines = [node.line for seat, node in zip(seats, nodes, strict=True) if f"seat {seat.number}" in str(error)[:6]]
        raise FileError(document.file, [Fault(lines[0] if lines else top.line, str(error))]) from None
    return noted


def read_rounds(path: Path, library: Library) -> Iterator[NotedRound]:
    """Every round of a file. Raises FileError at the first bad one."""
    return (read_round(document, library) for document in read_documents(path))


def parse_round(text: str, library: Library) -> NotedRound:
    """One round that `round_text` wrote."""
    return read_round(next(parse_documents(text, "round")), library)


def round_data(noted: NotedRound) -> dict[str, Any]:
    """A round as its file holds it, with its table written out in place."""
    in_order = all(seat.number == place for place, seat in enumerate(noted.seats, 1))
    seats = [
        {
            "seat": None if in_order else seat.number,
            "bets": {wager: in_dollars(amount) for wager, amount in seat.bets.items()},
            "cards": written(seat.cards),
            "plays": list(map(str, seat.plays)),
        }
        for seat in noted.seats
    ]
    return _without_blanks(
        {
            "title": noted.title,
            "table": table_data(noted.table),
            "dice": list(noted.dice),
            "dealer": written(noted.dealer),
            "seats": list(map(_without_blanks, seats)),
        }
    )


def round_text(noted: NotedRound) -> str:
    return to_yaml({"format": FORMAT, **round_data(noted)})


def _without_blanks(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value}


def _seat(document: Document, node: Node, table: Table | None, after: int) -> NotedSeat:
    seat = Fields(document, node, "a seat", _SEAT_KEYS)
    seat.require("bets", "cards")
    number = seat.get_or("seat", values.between(1, SEATS), after + 1)
    if not after < number <= SEATS:
        seat.fault("seat", f"list the seats from the dealer's left, each once, numbered from 1 to {SEATS}")
    games = [table.game] if table else GAMES.values()
    known = [wager for game in games for wager in (*game.opening_wagers, *game.later_wagers, *game.side_wagers)]
    bets = seat.section("bets", [*known, *wagers.SENSORS], f"the bets of {table.game.name if table else 'a seat'}")
    amounts = {wager: amount for wager in bets if (amount := bets.get(wager, parse_money))}
    return NotedSeat(number, amounts, _cards(seat, "cards"), tuple(seat.each("plays", _play)))


def _cards(fields: Fields, key: str) -> tuple[Card, ...]:
    return tuple(card for cards in fields.each(key, parse_cards) for card in cards)


def _dice(text: str) -> list[int]:
    return [values.between(1, 6)(die) for die in text.replace(",", " ").split()]


def _play(text: str) -> Play:
    word, *rest = re.split(r"[\s_]+|(?<=[a-zA-Z])-|(?=\$)", text, maxsplit=1)
    action, amount = _action(word), "".join(rest).strip()
    if amount and action is not Action.DOUBLE:
        raise ValueError(f"'{text}' is not one play; part plays with commas, and give an amount only to a double")
    return Play(action, parse_money(amount) if amount else None)
