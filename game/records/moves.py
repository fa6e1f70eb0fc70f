"""Sittings that changed hands on a trainee's computer, as when a wrong name was put right, and following them here."""

import sqlite3
from collections.abc import Set
from typing import NamedTuple

from game.records import holdings
from game.records.holdings import Held
from game.records.senders import Sender, known_as, last_sender, sent_id
from game.rules.errors import FeltworkError

LENT = 0
"""The time of a move that only says that a merged row's file holds someone else's sitting."""


class SittingMove(NamedTuple):
    """A sitting left the person with this id and name, at this time."""

    former: str
    name: str
    at: float


def moves_of(db: sqlite3.Connection, number: int) -> list[SittingMove]:
    return [SittingMove(*row) for row in db.execute("SELECT former, name, at FROM moves WHERE sitting = ?", (number,))]


def gone_elsewhere(
    source: sqlite3.Connection, db: sqlite3.Connection, person: str, sender: Sender, is_backup: bool
) -> dict[str, Held]:
    """A record's sittings that are here as someone else's and must stay so: the record is older than their move.

    A file that went on after the move is from a copy of the folder, and has a right to them too.
    """
    sittings = holdings.sittings_of(source, person)
    query = "SELECT ifnull(max(began), 0) FROM sittings WHERE trainee = ?"
    (last_began,) = source.execute(query, (holdings.row_of(source, person),)).fetchone()
    gone, by_another_name = {}, {}
    for sitting_id, number in sittings.items():
        known = [move.at for held in holdings.copies(source, sitting_id) for move in moves_of(source, held.number)]
        since = max([LENT if is_backup else last_began, *known])
        lenders = {move.former for move in moves_of(source, number) if move.at == LENT and not is_backup}
        for held in holdings.copies(db, sitting_id):
            later = [move for move in moves_of(db, held.number) if move.former == sender.id and move.at > since]
            if lenders & holdings.owners(db, held) or any(move.name == sender.name for move in later):
                gone[sitting_id] = held
            elif later:
                by_another_name[sitting_id] = held
    return gone | by_another_name if len(gone | by_another_name) == len(sittings) else gone


def check_related(db: sqlite3.Connection, here: list[Held], sender: Sender, moves: list[SittingMove]) -> None:
    """Two people may hold one sitting only if it came to both from the same id. Raises FeltworkError."""
    ids = set()
    for held in here:
        ids |= {move.former for move in moves_of(db, held.number)}
        for owner in holdings.owners(db, held):
            ids |= {owner, sent_id(db, owner)}
    if here and not ids & {sender.id, *(move.former for move in moves)}:
        raise FeltworkError("this record holds work that belongs to another trainee, so it was not imported")


def left_behind(
    db: sqlite3.Connection, here: list[Held], moves: list[SittingMove], record: Set[str]
) -> tuple[Held, str] | None:
    """The copy of a sitting that is still with someone whom these moves took it from, and who that is.

    Under another name it may be another person with a copy of the folder, unless the `record` holds all that they did.
    """
    for held in here:
        since = max((move.at for move in moves_of(db, held.number)), default=LENT)
        for owner in holdings.owners(db, held):
            known = known_as(db, owner)
            last = last_sender(db, owner) or known
            names = {move.name for move in moves if move.former in (owner, last.id) and move.at > since}
            is_by_their_name = names & {known.name, last.name} or not last.named
            if names and (is_by_their_name or holdings.sittings_of(db, owner).keys() <= record):
                return held, owner
    return None
