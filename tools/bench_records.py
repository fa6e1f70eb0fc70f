"""Start-up, saving and the progress screen with a million attempts, beside a database with a thousand.

Run: python tools/bench_records.py [ATTEMPTS]
"""

import os
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from functools import partial
from pathlib import Path
from random import Random

from game.records import tallies
from game.records.connections import connect
from game.records.store import Records
from game.rules.games import GAMES
from game.tables.library import Library
from game.training.attempts import Attempt
from game.training.catalogue import skills_of
from game.training.scheduling import day_of

PER_SITTING, ROUNDS_A_SITTING = 200, 10
LAUNCHES = 15
WINDOW = "--window"
GAME = next(iter(GAMES))


def fill(db: sqlite3.Connection, trainee_id: str, attempts: int) -> None:
    """One trainee's log, with a sitting of Deal in each of the four games every day until today."""
    random, sittings = Random(1), attempts // PER_SITTING
    skills = {game: skills_of(Library().table(game)) for game in GAMES}
    for number in range(1, sittings + 1):
        game, began = list(GAMES)[number % len(GAMES)], time.time() - (sittings + 1 - number) * 6 * 3600
        db.execute(
            "INSERT INTO sittings VALUES (?, ?, ?, 'deal', ?, 'Table', 'practice', NULL, ?, NULL, '{}', NULL, NULL)",
            (number, str(number), trainee_id, game, began),
        )
        db.executemany(
            "INSERT INTO rounds VALUES (?, ?, ?, 0, x'')", [(number, place, began) for place in range(ROUNDS_A_SITTING)]
        )
        for place in range(PER_SITTING):
            right, at = random.random() < 0.9, began + place * 5
            answer = (
                random.choice(skills[game]).id,
                right,
                round(random.uniform(1, 9), 3),
                "" if right else "wrong-line",
            )
            db.execute(
                "INSERT INTO attempts VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, 0, '', 1, 0, 0, '$37.50')",
                (number, place, at, day_of(at), game, *answer),
            )


def milliseconds(work: Callable[[], object], times: int) -> list[float]:
    taken = []
    for _ in range(times):
        start = time.perf_counter()
        work()
        taken.append((time.perf_counter() - start) * 1000)
    return sorted(taken)


def time_the_window(home: Path) -> None:
    """Run in a new process, so that imports and empty caches count. Each screen is timed to its first painted frame."""
    import pygame

    from game.ui import routes
    from game.ui.app import App

    def show(route: Callable[[App], None]) -> None:
        route(app)
        app.tick()

    pygame.display.init()
    app = App(home)
    app.tick()
    print(time.time(), *(milliseconds(partial(show, route), 1)[0] for route in (routes.progress, routes.classroom)))
    app.close()


def launch(home: Path) -> dict[str, float]:
    unseen = os.environ | {"SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy", "PYGAME_HIDE_SUPPORT_PROMPT": "1"}
    launched = time.time()
    printed = subprocess.check_output([sys.executable, __file__, WINDOW, home], env=unseen)
    shown, progress, classroom = map(float, printed.split())
    return {
        "launch to the home screen": (shown - launched) * 1000,
        "open the progress screen": progress,
        "open the class screen": classroom,
    }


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
        random, table = Random(2), Library().table(GAME)
        log = records.sittings.begin(trainee_id, "quiz", table)
        saving = milliseconds(lambda: log.attempt(Attempt(GAME, random.choice(skills_of(table)).id, True, 2.5)), 1000)
        return {
            "open the records, median": statistics.median(opening),
            "save an answer, median": statistics.median(saving),
            "save an answer, 99th percentile": saving[989],
            "save an answer, worst of 1,000": saving[-1],
            "backup (in the background)": milliseconds(lambda: records.database.backups.make(db), 1)[0],
            "rebuild the tallies (after an import)": rebuild,
            "size in MB": records.database.path.stat().st_size / 1e6,
        }


def main() -> None:
    if sys.argv[1:2] == [WINDOW]:
        time_the_window(Path(sys.argv[2]))
        return
    sizes = 1000, int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    with tempfile.TemporaryDirectory() as folder:
        homes = Path(folder, "few"), Path(folder, "many")
        few, many = map(measure, homes, sizes)
        launches = [launch(home) for _ in range(LAUNCHES) for home in homes]  # in turn, so that both meet the same load
    for figures, runs in ((few, launches[::2]), (many, launches[1::2])):
        figures |= {f"{name}, median": statistics.median(run[name] for run in runs) for name in runs[0]}
    print(f"{'milliseconds, with attempts':40}{sizes[0]:>12,}{sizes[1]:>12,}")
    for name in few:
        print(f"{name:40}{few[name]:12.2f}{many[name]:12.2f}")


if __name__ == "__main__":
    main()
