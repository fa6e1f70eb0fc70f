"""Whose record is this? An id is not enough, because a copied data folder gives two people the same one."""

import sqlite3
from collections.abc import Mapping
from difflib import SequenceMatcher
from typing import NamedTuple, TypeAlias

from game.records import holdings

Sizes: TypeAlias = Mapping[str, tuple[int, int]]
"""The answers and rounds in each sitting of a record, by its id."""


class Sender(NamedTuple):
    """Who a record says that it is from."""

    id: str
    name: str
    named: float


class Match(NamedTuple):
    """How a record compares with a person who is known by its id."""

    person: str
    here: Sender
    """Their name in these records."""
    last: Sender | None
    """As on their newest file. The trainer may have renamed them since."""
    has_the_name: bool
    holds_theirs: bool = False
    """Whether the record holds all that they have here."""
    adds_nothing: bool = False
    in_common: int = 0
    """How many sittings are in both."""


def known_as(db: sqlite3.Connection, person: str) -> Sender:
    """A person's name in these records, whether or not they were merged into another row."""
    return Sender(*db.execute("SELECT id, name, named FROM people WHERE id = ?", (person,)).fetchone())


def last_sender(db: sqlite3.Connection, person: str) -> Sender | None:
    row = db.execute("SELECT id, name, named FROM senders WHERE trainee = ?", (person,)).fetchone()
    return Sender(*row) if row else None


def sent_id(db: sqlite3.Connection, person: str) -> str:
    """The id that a person has on their own computer."""
    last = last_sender(db, person)
    return last.id if last else person


def came_by_import(db: sqlite3.Connection, person: str) -> bool:
    return bool(db.execute("SELECT 1 FROM senders WHERE trainee = ? AND made_the_row", (person,)).fetchone())


def matches(db: sqlite3.Connection, sender: Sender, sizes: Sizes) -> list[Match]:
    query = """SELECT id, name, named FROM people
               WHERE id = :id OR id IN (SELECT trainee FROM senders s WHERE s.id = :id) ORDER BY created, id"""
    return [_match(db, Sender(*row), sender, sizes) for row in db.execute(query, {"id": sender.id}).fetchall()]


def choose(found: list[Match], sender: Sender, local: str = "") -> Match | None:
    """The same name is the same person. So is another name, if one record holds all of the other: that is a rename.

    `local` began on this computer and is at it, so nobody else's record may take their row, even if it holds all of it.
    """

    def takes_over(match: Match) -> bool:
        is_theirs = match.has_the_name or are_alike(match.here.name, sender.name)
        is_old = match.adds_nothing and sender.named <= match.here.named
        return match.person == local and not is_theirs and not is_old

    def rank(match: Match) -> tuple[bool, int, bool]:
        return match.has_the_name or match.holds_theirs, match.in_common, match.has_the_name

    likely = [each for each in found if each.has_the_name or each.holds_theirs or each.adds_nothing]
    return max((each for each in likely if not takes_over(each)), key=rank, default=None)


def name_after(match: Match, sender: Sender) -> Sender:
    """The later name wins, except that a record that lacks some of a person's answers cannot make them someone else."""
    if match.has_the_name or are_alike(match.here.name, sender.name):
        wins = sender.named > match.here.named
    else:
        goes_by_files = match.last is not None and match.last.name == match.here.name
        wins = match.holds_theirs and (sender.named > match.here.named or (goes_by_files and not match.adds_nothing))
    return sender if wins else match.here


def is_newest(match: Match, sender: Sender) -> bool:
    """Whether a record's name is the one to expect on this person's next file."""
    if match.holds_theirs and not match.adds_nothing:
        return True
    is_theirs = match.has_the_name or match.holds_theirs or are_alike(match.here.name, sender.name)
    return is_theirs and (sender.named > match.last.named if match.last else not match.adds_nothing)


def are_alike(name: str, other: str) -> bool:
    """Whether one is the other respelled, or with a name added."""
    name, other = name.casefold(), other.casefold()
    words, others = set(name.split()), set(other.split())
    if words <= others or others <= words:
        return True
    pairs = zip(name.split(), other.split(), strict=False)
    return len(words) == len(others) and all(SequenceMatcher(None, *pair).ratio() >= 0.8 for pair in pairs)


def _match(db: sqlite3.Connection, here: Sender, sender: Sender, sizes: Sizes) -> Match:
    last = last_sender(db, here.id)
    theirs = {id: holdings.size_of(db, number) for id, number in holdings.sittings_of(db, here.id).items()}
    is_from_the_list = sender.named == 0 and (last is None or last.named == 0)
    has_the_name = is_from_the_list or sender.name.casefold() in (here.name.casefold(), (last or here).name.casefold())
    in_common = len(theirs.keys() & sizes.keys())
    return Match(here.id, here, last, has_the_name, _holds(sizes, theirs), _holds(theirs, sizes), in_common)


def _holds(whole: Sizes, part: Sizes) -> bool:
    return all(id in whole and whole[id][0] >= size[0] and whole[id][1] >= size[1] for id, size in part.items())
