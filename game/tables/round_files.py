"""Round files."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from game.rules import wagers
from game.rules.bets import Breach, bet_faults
from game.rules.cards import Card, parse_cards, written
from game.rules.duty_groups import DutyGroup
from game.rules.errors import ReplayError
from game.rules.games import GAMES
from game.rules.job_parts import JobPart
from game.rules.money import Cents, dollars, in_dollars, parse_money_in_play
from game.rules.plays import Action, Play
from game.rules.round_records import RoundRecord, SeatRecord, replay
from game.rules.table import DEALER, SEATS, Table
from game.rules.tokes import toke_refusal
from game.tables import values
from game.tables.documents import document_from, read_documents
from game.tables.event_text import event_faults, parse_event
from game.tables.fields import FORMAT, Fields, tidy_title
from game.tables.library import Library
from game.tables.nodes import Document, Node
from game.tables.table_files import table_data
from game.tables.yaml_writing import to_yaml

ROUND_KEYS = (
    "title",
    "table",
    "shuffled",
    "reshuffle_after",
    "dice",
    "dealer",
    "seats",
    "duties",
    "dealt",
    "parts",
    "events",
)
_SEAT_KEYS = ("seat", "bets", "tokes", "tries", "cards", "plays")
_NO_CARDS = "none"
_TRY = re.compile(r"(?i)^try[\s_-]+")
_duty_group = values.one_of({group.value: group for group in DutyGroup}, "a group of duties")
_part = values.one_of({part.value: part for part in JobPart}, "a part of the job")
_action = values.one_of({action.value: action for action in Action}, "a play")


class _WrittenSeat(NamedTuple):
    record: SeatRecord
    fields: Fields
    bets: Fields


def read_round(document: Document, library: Library) -> RoundRecord:
    """A round that could have happened. Raises FileError."""
    top = Fields.of(document, "a round", ROUND_KEYS)
    top.require("table", "dealer", "seats")
    table = library.table_in(top)
    title, dealer = top.title("title"), _cards(top, "dealer")
    dice = tuple(die for some in top.each("dice", _dice) for die in some)
    if dice and len(dice) != 3:
        top.fault("dice", f"dice needs three numbers, not {len(dice)}")
    nodes = top.items("seats")
    if "seats" in top and not 1 <= len(nodes) <= SEATS:
        top.fault("seats", f"a round has 1 to {SEATS} seats, not {len(nodes)}")
    seats: list[_WrittenSeat] = []
    for node in nodes[:SEATS]:
        seats.append(_seat(document, node, table, after=seats[-1].record.number if seats else 0))
    shuffled = top.get_or("shuffled", values.yes_or_no, True)
    reshuffle_after = top.get_or("reshuffle_after", values.whole_number, 0)
    duties = frozenset(top.each("duties", _duty_group)) if "duties" in top else None
    dealt = tuple(top.each("dealt", str))
    parts, events = top.each("parts", _part), tuple(top.each("events", parse_event))
    if any(seat.record.tokes for seat in seats):
        parts = [*parts, JobPart.TOKES]
    document.check()
    assert table is not None
    record = RoundRecord(
        table.with_parts(*parts),
        dealer,
        tuple(seat.record for seat in seats),
        dice,
        title,
        reshuffle_after=reshuffle_after,
        shuffled=shuffled,
        duties=duties,
        dealt=dealt,
        events=events,
    )
    try:
        replay(record)
    except ReplayError as error:
        if error.place == DEALER:
            top.fault("dealer", str(error))
        else:
            seat = next(seat for seat in seats if seat.record.number == error.place)
            (seat.bets if error.key in seat.bets else seat.fields).fault(error.key, str(error))
    else:
        for fault in event_faults(record):
            top.fault("events", fault)
    document.check()
    return record


def read_rounds(path: Path, library: Library) -> Iterator[RoundRecord]:
    """Every round of a file. Raises FileError at the first bad one."""
    return (read_round(document, library) for document in read_documents(path))


def parse_round(text: str, library: Library) -> RoundRecord:
    """One round that `round_text` wrote."""
    return read_round(document_from(text, "round"), library)


def round_data(record: RoundRecord) -> dict[str, Any]:
    """A round as its file holds it, with its table written out in place."""
    in_order = all(seat.number == place for place, seat in enumerate(record.seats, 1))
    seats = [
        {
            "seat": None if in_order else seat.number,
            "bets": {wager: in_dollars(amount) for wager, amount in seat.bets.items()},
            "tokes": {wager: in_dollars(amount) for wager, amount in seat.tokes.items()},
            "tries": {wager: in_dollars(amount) for wager, amount in seat.tried_bets.items()},
            "cards": written(seat.cards) or _NO_CARDS,
            "plays": list(_plays_as_written(seat)),
        }
        for seat in record.seats
    ]
    data = _without_blanks(
        {
            "title": tidy_title(record.title),
            "table": table_data(record.table),
            "parts": [part.value for part in JobPart if record.table.has(part)],
            "reshuffle_after": record.reshuffle_after,
            "dice": list(record.dice),
            "dealer": written(record.dealer),
            "seats": list(map(_without_blanks, seats)),
            "events": list(map(str, record.events)),
        }
    )
    if not record.shuffled:
        data["shuffled"] = False
    if record.duties is not None:
        data["duties"] = [group.value for group in DutyGroup if group in record.duties]
    if record.dealt:
        data["dealt"] = list(record.dealt)
    return data


def _plays_as_written(seat: SeatRecord) -> Iterator[str]:
    for place, play in enumerate(seat.plays):
        if place in seat.tried_plays:
            yield f"try {seat.tried_plays[place]}"
        yield str(play)


def round_text(record: RoundRecord) -> str:
    return to_yaml({"format": FORMAT, **round_data(record)})


def _without_blanks(data: dict[str, Any]) -> dict[str, Any]:
    return {key: value for key, value in data.items() if value}


def _seat(document: Document, node: Node, table: Table | None, after: int) -> _WrittenSeat:
    faults = len(document.faults)
    seat = Fields(document, node, "a seat", _SEAT_KEYS)
    seat.require("bets", "cards")
    number = seat.get_or("seat", values.between(1, SEATS), after + 1)
    if not after < number <= SEATS:
        seat.fault("seat", f"list the seats from the dealer's left, each once, numbered from 1 to {SEATS}")
    games = [table.game] if table else GAMES.values()
    known = [wager for game in games for wager in game.spots]
    bets = seat.section("bets", [*known, *wagers.SENSORS], f"the bets of {table.game.name if table else 'a seat'}")
    amounts = {wager: amount for wager in bets if (amount := bets.get(wager, parse_money_in_play))}
    if table and len(document.faults) == faults:
        _check_opening_bets(table, number, amounts, bets)
    tokes = _tokes(seat, known, table if len(document.faults) == faults else None, number, amounts)
    tries = seat.section("tries", known, "what a seat tries")
    tried_bets = {wager: tries.get_or(wager, parse_money_in_play, 0) for wager in tries}
    plays, tried_plays = _plays(seat)
    record = SeatRecord(number, amounts, _cards(seat, "cards"), plays, tried_bets, tried_plays, tokes=tokes)
    return _WrittenSeat(record, seat, bets)


def _tokes(
    seat: Fields, known: list[str], table: Table | None, number: int, bets: dict[str, Cents]
) -> dict[str, Cents]:
    """They are checked against the bets only with a `table`."""
    whole = [wagers.ATTACK] if wagers.FIRST_ATTACK in known else []
    section = seat.section("tokes", [*known, *whole, *wagers.SENSORS], "the tokes of a seat")
    tokes = {wager: amount for wager in section if (amount := section.get(wager, parse_money_in_play))}
    for wager, amount in tokes.items():
        if table and (refusal := toke_refusal(table, bets, wager, amount)):
            section.fault(wager, f"seat {number}, {wager}: {refusal}")
    return tokes


def _plays(seat: Fields) -> tuple[tuple[Play, ...], dict[int, Play]]:
    """Those that are made, and those that are only tried."""
    made: list[Play] = []
    tried: dict[int, Play] = {}
    read = seat.each("plays", lambda text: (bool(_TRY.match(text)), _play(_TRY.sub("", text))))
    for is_tried, play in read:
        if is_tried:
            tried[len(made)] = play
        else:
            made.append(play)
    if len(made) in tried or len(made) + len(tried) < len(read):
        seat.fault("plays", "each play that is tried must be followed by the one that is made instead")
    return tuple(made), tried


def _check_opening_bets(table: Table, number: int, amounts: dict[str, Cents], bets: Fields) -> None:
    """A replay stops at the first fault. These can all be told at once, each at its own line."""
    for breach, wager, message in bet_faults(table, {w: a for w, a in amounts.items() if w in table.opening_spots}):
        if breach is Breach.MISSING and wager in bets:
            message = f"{table.title(wager)} of $0 is under the {dollars(table.bet_range(wager)[0])} minimum"
        bets.fault(wager, f"seat {number}, {wager}: {message}")


def _cards(fields: Fields, key: str) -> tuple[Card, ...]:
    return tuple(card for cards in fields.each(key, _cards_or_none) for card in cards)


def _cards_or_none(text: str) -> Sequence[Card]:
    return () if text.strip().lower() == _NO_CARDS else parse_cards(text)


def _dice(text: str) -> list[int]:
    return [values.between(1, 6)(die) for die in text.replace(",", " ").split()]


def _play(text: str) -> Play:
    word, *rest = re.split(r"[\s_]+|(?<=[a-zA-Z])-|(?=\$)", text, maxsplit=1)
    action, amount = _action(word), re.sub(r"(?i)^(down\b)?\s*(for\b)?", "", "".join(rest).strip()).strip()
    if amount and action is not Action.DOUBLE:
        raise ValueError(f"'{text}' is not one play; separate plays with commas, and give an amount only to a double")
    return Play(action, parse_money_in_play(amount) if amount else None)
