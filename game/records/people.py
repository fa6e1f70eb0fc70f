"""Putting right whose work is whose: merging two rows, undoing that, and taking a name from the class list."""

import sqlite3
from typing import NamedTuple

from game.records import holdings, tallies
from game.records.database import Database
from game.records.holdings import Held
from game.records.trainees import Trainee, Trainees, add_listed, forget, is_blank
from game.records.watching import Watch, unwatched
from game.rules.errors import FeltworkError
from game.rules.words import counted


class WorkDone(NamedTuple):
    answers: int
    exams: int

    @property
    def in_words(self) -> str:
        parts = [counted(count, thing) for count, thing in zip(self, ("answer", "exam result"), strict=True) if count]
        return " and ".join(parts) or "no answers"


class Merge(NamedTuple):
    """Someone whose row was merged into another."""

    id: str
    name: str
    at: float


class People:
    def __init__(self, database: Database, trainees: Trainees) -> None:
        self._database, self._trainees = database, trainees

    def work_of(self, *trainee_ids: str, since: float = 0, without: str = "") -> WorkDone:
        """What these people have done between them, with all who were merged into them. Nothing counts twice."""

        def count(db: sqlite3.Connection) -> WorkDone:
            answers: dict[str, int] = {}
            people = {person for each in trainee_ids for person in holdings.members(db, each)}
            people -= set(holdings.members(db, without))
            exams = set()
            query = """SELECT ifnull(original, id), number, (SELECT count(*) FROM attempts WHERE sitting = number),
                       number IN (SELECT sitting FROM exams) FROM sittings WHERE trainee = ? AND began >= ?"""
            for row in {holdings.row_of(db, each) for each in trainee_ids}:
                for id, number, tries, is_exam in db.execute(query, (row, since)):
                    if holdings.owners(db, Held(number, row)) & people:
                        answers[id] = max(answers.get(id, 0), tries)
                        exams |= {id} if is_exam else set()
            return WorkDone(sum(answers.values()), len(exams))

        return self._database.read(count)

    def merged_into(self, trainee_id: str) -> list[Merge]:
        """The merges that can be undone, latest first."""
        query = "SELECT id, name, at FROM merges WHERE kept = ? ORDER BY at DESC"
        return [Merge(*row) for row in self._database.rows(query, trainee_id)]

    def merge(self, trainee_id: str, kept_id: str, watch: Watch = unwatched) -> Trainee:
        """Show all that a trainee did, and all that is imported for them later, in another's row."""
        leaving, kept = self._trainees.require(trainee_id).id, self._trainees.require(kept_id).id
        if leaving == kept:
            raise FeltworkError("Those two are already one trainee.")
        now = self._database.clock()

        def merge(db: sqlite3.Connection) -> None:
            for number in holdings.sittings_in(db, leaving).values():
                holdings.hand_over(db, number, kept, holdings.owners(db, Held(number, leaving)))
            holdings.note_merge(db, leaving, kept, now)
            tallies.rebuild_each(db, [leaving, kept], watch)

        self._database.write(merge)
        return self._trainees.require(kept)

    def undo_merge(self, trainee_id: str, watch: Watch = unwatched) -> Trainee:
        """Give someone their row back, with their own work: what they had, and what was imported for them since."""

        def undo(db: sqlite3.Connection) -> None:
            row, leaving = holdings.row_of(db, trainee_id), set(holdings.members(db, trainee_id))
            if row == trainee_id:
                raise FeltworkError("That merge has already been undone.")
            db.execute("INSERT INTO trainees SELECT id, name, created, named FROM merges WHERE id = ?", (trainee_id,))
            db.execute("DELETE FROM merges WHERE id = ?", (trainee_id,))
            for number in holdings.sittings_in(db, row).values():
                owners = holdings.owners(db, Held(number, row))
                if owners <= leaving:
                    holdings.set_owners(db, number, trainee_id, owners)
                elif owners & leaving:
                    holdings.set_owners(db, number, row, owners - leaving)
                    for person in owners & leaving:
                        holdings.give(db, number, db, person)
            tallies.rebuild_each(db, [row, trainee_id], watch)

        self._database.write(undo)
        return self._trainees.require(trainee_id)

    def become(self, trainee_id: str, listed_id: str, name: str, since: float = 0) -> Trainee:
        """Move what a trainee has done, from `since` on, to a person on the class list, who is added if need be.

        It also puts right a wrong pick: each sitting notes whose it was, so the next results file takes it off that row
        on the trainer's computer. The row left behind goes if it is empty, unless it is on the list.
        """
        former, now = self._trainees.require(trainee_id), self._database.clock()

        def become(db: sqlite3.Connection) -> None:
            add_listed(db, listed_id, name, now)
            row = holdings.row_of(db, listed_id)
            if row == former.id:
                return
            query = "SELECT number FROM sittings WHERE trainee = ? AND began >= ?"
            for (number,) in db.execute(query, (former.id, since)).fetchall():
                for person in holdings.owners(db, Held(number, former.id)):
                    db.execute(_NOTE_MOVE, {"sitting": number, "now": now, "person": person})
                holdings.hand_over(db, number, row, [row])
            _move_personal(db, former.id, row, since)
            tallies.rebuild_each(db, [former.id, row], unwatched)
            if not former.is_listed and not since and is_blank(db, former.id):
                forget(db, former.id)

        self._database.write(become)
        return self._trainees.require(listed_id)


_NOTE_MOVE = """INSERT OR REPLACE INTO moves
    SELECT :sitting, id, name, max(:now, (SELECT ifnull(max(at), 0) + 0.001 FROM moves WHERE sitting = :sitting))
    FROM people WHERE id = :person"""


def _move_personal(db: sqlite3.Connection, former: str, row: str, since: float) -> None:
    """A bankroll is not kept by date, so it moves only when everything does."""
    theirs = f"trainee IN ({holdings.MEMBERS}) AND at >= ?"
    db.execute(f"UPDATE OR IGNORE milestones SET trainee = ? WHERE {theirs}", (row, former, since))
    db.execute(f"DELETE FROM milestones WHERE {theirs}", (former, since))
    if not since:
        db.execute("UPDATE OR IGNORE bankrolls SET trainee = ? WHERE trainee = ?", (row, former))
        db.execute("DELETE FROM bankrolls WHERE trainee = ?", (former,))
