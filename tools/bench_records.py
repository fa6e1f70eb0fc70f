"""Start-up, saving and the progress queries with a million attempts, beside a database with a thousand.

Run: python tools/bench_records.py [ATTEMPTS]
"""

import sqlite3
import statistics
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from pathlib import Path
from random import Random
from types import SimpleNamespace

from game.records import tallies
from game.records.connections import connect
from game.records.store import Records
from game.rules.games import GAMES
from game.tables.library import Library
from game.training.attempts import Attempt
from game.training.mastery import mastery_map
from game.training.scheduling import day_of, work_on_next

SKILLS = [SimpleNamespace(id=f"pay/PT-FLT-213-03/line-{n}", group=str(n // 10), quick=5.0) for n in range(150)]
PER_SITTING = 200
GAME = next(iter(GAMES))


def fill(db: sqlite3.Connection, trainee_id: str, attempts: int) -> None:
    """One trainee's log, with a sitting in each of the four games every day until today."""
    random, sittings = Random(1), attempts // PER_SITTING
    for number in range(1, sittings + 1):
        game, began = list(GAMES)[number % len(GAMES)], time.time() - (sittings + 1 - number) * 6 * 3600
        db.execute(
            "INSERT INTO sittings VALUES (?, ?, ?, 'quiz', ?, 'Table', '', NULL, ?, NULL, '{}', NULL)",
            (number, str(number), trainee_id, game, began),
        )
        for place in range(PER_SITTING):
            right, at = random.random() < 0.9, began + place * 5
            answer = random.choice(SKILLS).id, right, round(random.uniform(1, 9), 3), "" if right else "line-below"
            db.execute(
                "INSERT INTO attempts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0)",
                (number, place, at, day_of(at), game, *answer),
            )


def milliseconds(work: Callable[[], object], times: int) -> list[float]:
    taken = []
    for _ in range(times):
        start = time.perf_counter()
        work()
        taken.append((time.perf_counter() - start) * 1000)
    return sorted(taken)


def progress_screen(records: Records, trainee_id: str) -> None:
    progress = records.progress
    for game in GAMES:
        states = progress.skills(trainee_id, game)
        mastery_map(SKILLS, states)
        work_on_next(SKILLS, states, progress.today)
        progress.days(trainee_id, game)
        progress.mistakes(trainee_id, game)
    progress.due(trainee_id)
    records.sittings.recent(trainee_id)


def measure(home: Path, attempts: int) -> dict[str, float]:
    with closing(Records.open(home)) as records:
        trainee_id = records.trainees.add("Ana").id
        records.database.write(lambda db: fill(db, trainee_id, attempts))
        (rebuild,) = milliseconds(lambda: records.database.write(lambda db: tallies.rebuild(db, trainee_id)), 1)
    opening = []
    for _ in range(21):
        start = time.perf_counter()
        with closing(Records.open(home)):
            opening.append((time.perf_counter() - start) * 1000)
    with closing(Records.open(home)) as records, closing(connect(records.database.path)) as db:
        random, catalogues = Random(2), dict.fromkeys(GAMES, SKILLS)
        log = records.sittings.begin(trainee_id, "quiz", Library().table(GAME))
        saving = milliseconds(lambda: log.attempt(Attempt(GAME, random.choice(SKILLS).id, True, 2.5)), 1000)
        return {
            "open, median": statistics.median(opening),
            "save an answer, median": statistics.median(saving),
            "save an answer, 99th percentile": saving[989],
            "save an answer, worst of 1,000": saving[-1],
            "progress in all four games, median": milliseconds(lambda: progress_screen(records, trainee_id), 5)[2],
            "class, median": milliseconds(lambda: records.classroom.rows(catalogues), 5)[2],
            "backup (in the background)": milliseconds(lambda: records.database.backups.make(db), 1)[0],
            "rebuild the tallies (after an import)": rebuild,
            "size in MB": records.database.path.stat().st_size / 1e6,
        }


def main() -> None:
    sizes = 1000, int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    with tempfile.TemporaryDirectory() as folder:
        few, many = (measure(Path(folder, str(place)), size) for place, size in enumerate(sizes))
    print(f"{'milliseconds, with attempts':40}{sizes[0]:>12,}{sizes[1]:>12,}")
    for name in few:
        print(f"{name:40}{few[name]:12.2f}{many[name]:12.2f}")


if __name__ == "__main__":
    main()
