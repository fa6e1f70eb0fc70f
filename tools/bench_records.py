"""Start-up, saving, screens and importing with a million attempts, beside a database with a thousand.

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
WINDOW, IMPORT = "--window", "--import"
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


def time_an_import(home: Path, file: Path) -> None:
    """Drop a record on the class screen, and time each turn of the window's loop until the report is up."""
    import pygame

    from game.ui import routes
    from game.ui.app import FRAME_SECONDS, App

    pygame.display.init()
    app = App(home)
    routes.classroom(app)
    app.tick()
    pygame.event.post(pygame.Event(pygame.DROPFILE, file=str(file)))
    start, frames = time.perf_counter(), list[float]()
    while not frames or app.screen.is_moving:
        frames += milliseconds(app.tick, 1)
        time.sleep(max(0.001, FRAME_SECONDS - frames[-1] / 1000))
    print((time.perf_counter() - start) * 1000, statistics.median(frames), max(frames))
    assert len(app.records.trainees.all()) == 2, app.frame.texts
    app.close()


def in_a_new_process(*arguments: str | Path) -> list[float]:
    unseen = os.environ | {"SDL_VIDEODRIVER": "dummy", "SDL_AUDIODRIVER": "dummy", "PYGAME_HIDE_SUPPORT_PROMPT": "1"}
    return list(map(float, subprocess.check_output([sys.executable, __file__, *arguments], env=unseen).split()))


def carry(home: Path) -> dict[str, float]:
    """Export the trainee, and import them into an empty folder: with no window, and then through one."""
    file = home / "ana.feltwork"
    with closing(Records.open(home)) as records:
        (export,) = milliseconds(partial(records.transfer.write, file, records.trainees.all()[0].id), 1)
    with closing(Records.open(home / "blocked")) as records:
        (blocked,) = milliseconds(partial(records.transfer.import_from, file), 1)
    whole, median, longest = in_a_new_process(IMPORT, home / "desk", file)
    return {
        "export": export,
        "import, with no window": blocked,
        "import and backup, in the window": whole,
        "frame during the import, median": median,
        "frame during the import, longest": longest,
    }


def launch(home: Path) -> dict[str, float]:
    launched = time.time()
    shown, progress, classroom = in_a_new_process(WINDOW, home)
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
    if sys.argv[1:2] == [IMPORT]:
        time_an_import(Path(sys.argv[2]), Path(sys.argv[3]))
        return
    sizes = 1000, int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
    with tempfile.TemporaryDirectory() as folder:
        homes = Path(folder, "few"), Path(folder, "many")
        few, many = (measure(home, size) | carry(home) for home, size in zip(homes, sizes, strict=True))
        launches = [launch(home) for _ in range(LAUNCHES) for home in homes]  # in turn, so that both meet the same load
    for figures, runs in ((few, launches[::2]), (many, launches[1::2])):
        figures |= {f"{name}, median": statistics.median(run[name] for run in runs) for name in runs[0]}
    print(f"{'milliseconds, with attempts':40}{sizes[0]:>12,}{sizes[1]:>12,}")
    for name in few:
        print(f"{name:40}{few[name]:12.2f}{many[name]:12.2f}")


if __name__ == "__main__":
    main()
