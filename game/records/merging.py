"""Adding a record from another database: an imported file, or a backup. Doing it twice changes nothing."""

import sqlite3
from dataclasses import dataclass, field

from game.records import holdings, moves, senders, tallies
from game.records.holdings import Held
from game.records.senders import Match, Sender
from game.records.trainees import forget, new_id
from game.records.watching import Watch, part_of, unwatched, watched


@dataclass
class Merged:
    """What a record added, and to whom."""

    person: str = ""
    is_new_trainee: bool = False
    sittings: int = 0
    attempts: int = 0
    rounds: int = 0
    exams: int = 0
    changed: bool = False
    former_name: str = ""
    """If the record renamed them."""
    told_apart_from: list[str] = field(default_factory=list)
    """The names of other people with the same id."""
    taken_from: list[str] = field(default_factory=list)
    """The names under which some of its sittings were here before."""


_ADD_BANKROLL = """INSERT INTO bankrolls VALUES (?, ?, ?)
    ON CONFLICT (trainee) DO UPDATE SET cents = excluded.cents, at = excluded.at WHERE excluded.at > at"""
_NOTE_SENDER = """INSERT INTO senders VALUES (?, ?, ?, ?, ?)
    ON CONFLICT (trainee) DO UPDATE SET name = excluded.name, named = excluded.named"""
_COPYING = 0.25
"""The share of the time that goes before the tallies."""


def import_trainee(
    staged: sqlite3.Connection, db: sqlite3.Connection, at_the_computer: str = "", watch: Watch = unwatched
) -> Merged:
    """Add the one record in `staged` to whoever it belongs to. Raises FeltworkError."""
    (person,) = staged.execute("SELECT id FROM trainees").fetchone()
    local = "" if senders.came_by_import(db, at_the_computer) else at_the_computer
    arrival = _Arrival(staged, db, person)
    arrival.check()
    if not arrival.is_outdated():
        arrival.recognize(local)
        arrival.follow_moves(local, at_the_computer)
        arrival.add(part_of(watch, 0, _COPYING))
        tallies.rebuild_each(db, arrival.stale_rows, part_of(watch, _COPYING, 1))
    return arrival.result()


def merge_trainee(
    source: sqlite3.Connection, db: sqlite3.Connection, trainee_id: str, watch: Watch = unwatched
) -> None:
    """Add a row from a backup of these records. Merges, undoings and moves that were made since then stand."""
    now_known_as: dict[str, str] = {}
    stale_rows: set[str] = set()
    for person in holdings.members(source, trainee_id):
        arrival = _Arrival(source, db, person, is_backup=True)
        if arrival.is_outdated():
            continue
        arrival.recognize_from_backup()
        ours = now_known_as[person] = arrival.merged.person
        merge = source.execute("SELECT kept, at FROM merges WHERE id = ?", (person,)).fetchone()
        if merge and arrival.merged.is_new_trainee and (kept := now_known_as.get(merge[0])):
            holdings.note_merge(db, ours, kept, merge[1])
        arrival.add(part_of(watch, 0, _COPYING))
        stale_rows |= arrival.stale_rows
    tallies.rebuild_each(db, stale_rows, part_of(watch, _COPYING, 1))


class _Arrival:
    """One person's record on its way in."""

    def __init__(
        self, source: sqlite3.Connection, db: sqlite3.Connection, person: str, is_backup: bool = False
    ) -> None:
        self._source, self._db, self._changes = source, db, db.total_changes
        query = "SELECT name, named, created FROM people WHERE id = ?"
        name, named, self._created = source.execute(query, (person,)).fetchone()
        self._theirs = Sender(person, name, named)
        self._sender = senders.last_sender(source, person) or self._theirs
        self._gone = moves.gone_elsewhere(source, db, person, self._sender, is_backup)
        self._sittings = {id: n for id, n in holdings.sittings_of(source, person).items() if id not in self._gone}
        self.merged = Merged()
        self.stale_rows: set[str] = set()
        """Those whose tallies must be worked out again."""

    def result(self) -> Merged:
        self.merged.changed = self._db.total_changes > self._changes
        return self.merged

    def check(self) -> None:
        for sitting_id, number in self._sittings.items():
            here = holdings.copies(self._db, sitting_id)
            moves.check_related(self._db, here, self._sender, moves.moves_of(self._source, number))

    def is_outdated(self) -> bool:
        """Whether all of it has since been moved to someone else."""
        if self._gone and not self._sittings:
            self.merged.person = next(iter(self._gone.values())).row
        return bool(self.merged.person)

    def recognize(self, local: str) -> None:
        found = self._matches()
        if match := senders.choose(found, self._sender, local):
            self._rename(match, senders.name_after(match, self._sender))
        else:
            self._add_person()
            self.merged.told_apart_from = [each.here.name for each in found]
        if match is None or senders.is_newest(match, self._sender):
            self._db.execute(_NOTE_SENDER, (self.merged.person, *self._sender, match is None))

    def recognize_from_backup(self) -> None:
        """The same id is the same person, unless an import has given it to someone else since the records were lost."""
        db, person = self._db, self._theirs.id
        here = db.execute("SELECT id, name, named FROM people WHERE id = ?", (person,)).fetchone()
        found = sorted(self._matches(), key=lambda each: each.person != person)
        if here and not senders.last_sender(db, person):
            match: Match | None = Match(person, Sender(*here), last=None, has_the_name=True)
        elif here:
            match = senders.choose([each for each in found if each.person == person or each.last], self._sender)
        else:
            match = senders.choose([each for each in found if each.last and each.has_the_name], self._sender)
        if match:
            self._rename(match, max(match.here, self._theirs, key=lambda each: each.named))
        else:
            self._add_person()
        for row in self._source.execute("SELECT * FROM senders WHERE trainee = ?", (person,)):
            db.execute("INSERT OR IGNORE INTO senders VALUES (?, ?, ?, ?, ?)", (self.merged.person, *row[1:]))

    def follow_moves(self, local: str, at_the_computer: str) -> None:
        """Take its sittings off the row that they were sent to before. A row that they alone had made goes."""
        db, person = self._db, self.merged.person
        row, own, losers = holdings.row_of(db, person), holdings.sittings_of(db, person), set()
        for sitting_id, number in self._sittings.items():
            if sitting_id in own or not (moved := moves.moves_of(self._source, number)):
                continue
            found = moves.left_behind(db, holdings.copies(db, sitting_id), moved, self._sittings.keys())
            if found and (found[1] != local or senders.last_sender(db, local)):
                self._take(*found, row)
                losers.add(found[1])
        for loser in sorted(losers):
            self.merged.taken_from.append(senders.known_as(db, loser).name)
            for table, columns in (("bankrolls", "cents, at"), ("milestones", "game, name, at")):
                for values in self._source.execute(f"SELECT {columns} FROM {table}"):
                    same = " AND ".join(f"{column} = ?" for column in columns.split(", "))
                    db.execute(f"DELETE FROM {table} WHERE trainee = ? AND {same}", (loser, *values))
            is_alone = holdings.row_of(db, loser) == loser and holdings.members(db, loser) == [loser]
            is_empty = is_alone and not holdings.sittings_in(db, loser)
            if is_empty and senders.came_by_import(db, loser) and loser != at_the_computer:
                forget(db, loser)
            elif is_empty and loser != local:
                db.execute("DELETE FROM bankrolls WHERE trainee = ?", (loser,))

    def _take(self, held: Held, loser: str, row: str) -> None:
        if others := holdings.owners(self._db, held) - {loser}:
            holdings.set_owners(self._db, held.number, held.row, others)
        else:
            holdings.hand_over(self._db, held.number, row, [self.merged.person])
        self.stale_rows |= {held.row, row}

    def add(self, watch: Watch) -> None:
        """The later bankroll wins, and the rest is only added."""
        source, db, merged, key = self._source, self._db, self.merged, (self._theirs.id,)
        row = holdings.row_of(db, merged.person)
        for values in source.execute("SELECT cents, at FROM bankrolls WHERE trainee = ?", key):
            db.execute(_ADD_BANKROLL, (merged.person, *values))
        for values in source.execute("SELECT game, name, at FROM milestones WHERE trainee = ?", key):
            db.execute("INSERT OR IGNORE INTO milestones VALUES (?, ?, ?, ?)", (merged.person, *values))
        before = self._counts(row)
        for number in watched(self._sittings.values(), len(self._sittings), watch):
            added = holdings.give(source, number, db, merged.person)
            merged.attempts += added.attempts
            merged.rounds += added.rounds
        merged.sittings, merged.exams = (now - then for now, then in zip(self._counts(row), before, strict=True))
        if merged.attempts:
            self.stale_rows.add(row)

    def _counts(self, row: str) -> tuple[int, int]:
        query = "SELECT count(*), count(sitting) FROM sittings LEFT JOIN exams ON sitting = number WHERE trainee = ?"
        sittings, exams = self._db.execute(query, (row,)).fetchone()
        return sittings, exams

    def _matches(self) -> list[Match]:
        sizes = {id: holdings.size_of(self._source, number) for id, number in self._sittings.items()}
        return senders.matches(self._db, self._sender, sizes)

    def _add_person(self) -> None:
        person, name, named = self._theirs
        if self._db.execute("SELECT 1 FROM people WHERE id = ?", (person,)).fetchone():
            person = new_id()
        self._db.execute("INSERT INTO trainees VALUES (?, ?, ?, ?)", (person, name, self._created, named))
        self.merged.person, self.merged.is_new_trainee = person, True

    def _rename(self, match: Match, new: Sender) -> None:
        self.merged.person = match.person
        if new is not match.here:
            for table in ("trainees", "merges"):
                statement = f"UPDATE {table} SET name = ?, named = ? WHERE id = ?"
                self._db.execute(statement, (new.name, new.named, match.person))
            self.merged.former_name = match.here.name if match.here.name != new.name else ""
