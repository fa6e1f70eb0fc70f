"""Running totals by skill, day and slip. The log of attempts is the truth, and these can be rebuilt from it."""

import json
import sqlite3
from collections import defaultdict
from collections.abc import Collection
from contextlib import closing
from typing import Any

from game.records.watching import Watch, part_of, unwatched, watched
from game.training.attempts import Attempt, Facts
from game.training.mastery import UNTRIED, Memory, SkillState
from game.training.scheduling import practised

TABLES = ("skill_tallies", "day_tallies", "slip_tallies")
STATE_COLUMNS = """tries, recent, seconds, last_at, stability, difficulty, reviewed, due,
    run, sides, awkward, covered, first_right, last_right, former_pace"""
ATTEMPT_COLUMNS = "a.game, skill, correct, seconds, slip, mispaid, side, awkward, covered, counted, given"

INTO_ATTEMPTS = f"INTO attempts VALUES (?, ?, ?, ?, ?{', ?' * ATTEMPT_COLUMNS.count(',')})"
_SAVE_STATE = f"INSERT OR REPLACE INTO skill_tallies VALUES (?, ?, ?, ?{', ?' * STATE_COLUMNS.count(',')})"
_THEIR_ATTEMPTS = "FROM sittings s JOIN attempts a ON a.sitting = s.number WHERE s.trainee = ?"


def attempt_from(row: Any) -> Attempt:
    game, skill, right, seconds, slip, mispaid, side, awkward, covered, counted, given = row
    facts = None if side is None else Facts(side, bool(awkward), bool(covered), bool(counted))
    return Attempt(game, skill, bool(right), seconds, slip, mispaid, facts, given or "")


def attempt_row(attempt: Attempt) -> tuple[object, ...]:
    return *attempt[:-2], *(attempt.facts or (None,) * len(Facts._fields)), attempt.given or None


def state_from(row: Any) -> SkillState:
    tries, recent, seconds, last_at, *memory, run, sides, awkward, covered, first_right, last_right, former_pace = row
    return SkillState(
        tries,
        tuple(mark == "1" for mark in recent),
        tuple(map(float, seconds.split())),
        last_at,
        Memory(*memory),
        run,
        tuple((side, times) for side, times in json.loads(sides)),
        bool(awkward),
        bool(covered),
        first_right,
        last_right,
        former_pace,
    )


def _state_row(state: SkillState) -> tuple[object, ...]:
    tries, recent, seconds, last_at, memory, run, sides, *rest = state
    assert memory is not None
    marks = "".join("1" if right else "0" for right in recent)
    return tries, marks, " ".join(map(str, seconds)), last_at, *memory, run, json.dumps(sides), *rest


def count(db: sqlite3.Connection, trainee_id: str, attempt: Attempt, at: float, day: int) -> None:
    """Add one attempt to every tally."""
    key = trainee_id, attempt.game, attempt.skill
    query = f"SELECT {STATE_COLUMNS} FROM skill_tallies WHERE trainee = ? AND game = ? AND skill = ?"
    row = db.execute(query, key).fetchone()
    state = practised(state_from(row) if row else UNTRIED, attempt, at, day)
    db.execute(_SAVE_STATE, (*key, *_state_row(state)))
    is_timed = attempt.right and attempt.seconds > 0
    db.execute(
        """INSERT INTO day_tallies VALUES (?, ?, ?, 1, ?, ?, ?) ON CONFLICT (trainee, game, day) DO UPDATE SET
           tries = tries + 1, correct = correct + excluded.correct, timed = timed + excluded.timed,
           seconds = seconds + excluded.seconds""",
        (trainee_id, attempt.game, day, attempt.right, is_timed, attempt.seconds if is_timed else 0),
    )
    if attempt.slip and not attempt.right:
        db.execute(
            """INSERT INTO slip_tallies VALUES (?, ?, ?, 1, ?) ON CONFLICT (trainee, game, slip) DO UPDATE SET
               times = times + 1, last_at = max(last_at, excluded.last_at)""",
            (trainee_id, attempt.game, attempt.slip, at),
        )


def rebuild_each(db: sqlite3.Connection, trainee_ids: Collection[str], watch: Watch) -> None:
    sizes = {each: _size(db, each) for each in trainee_ids}
    done, total = 0, sum(sizes.values()) or 1
    for trainee_id, size in sizes.items():
        rebuild(db, trainee_id, part_of(watch, done / total, (done + size) / total))
        done += size


def _size(db: sqlite3.Connection, trainee_id: str) -> int:
    return int(db.execute(f"SELECT count(*) {_THEIR_ATTEMPTS}", (trainee_id,)).fetchone()[0])


def rebuild(db: sqlite3.Connection, trainee_id: str, watch: Watch = unwatched) -> None:
    """Work out a trainee's tallies afresh, taking their attempts in order of time."""
    key = (trainee_id,)
    for table in TABLES:
        db.execute(f"DELETE FROM {table} WHERE trainee = ?", key)
    states: dict[tuple[str, str], SkillState] = defaultdict(SkillState)
    query = f"SELECT at, day, {ATTEMPT_COLUMNS} {_THEIR_ATTEMPTS} ORDER BY at, began, id, place"
    size = _size(db, trainee_id)
    with closing(db.execute(query, key)) as rows:
        for row in watched(rows, size, watch):
            attempt = attempt_from(row[2:])
            states[attempt.game, attempt.skill] = practised(states[attempt.game, attempt.skill], attempt, *row[:2])
    db.executemany(_SAVE_STATE, ((trainee_id, *skill, *_state_row(state)) for skill, state in states.items()))
    db.execute(
        f"""INSERT INTO day_tallies SELECT trainee, a.game, day, count(*), sum(correct), sum(correct AND seconds > 0),
            total(seconds * correct) {_THEIR_ATTEMPTS} GROUP BY a.game, day""",
        key,
    )
    db.execute(
        f"""INSERT INTO slip_tallies SELECT trainee, a.game, slip, count(*), max(at)
            {_THEIR_ATTEMPTS} AND slip != '' AND NOT correct GROUP BY a.game, slip""",
        key,
    )
