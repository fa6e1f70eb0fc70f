"""The window's speed and memory, each beside a baseline from the same run.

Run it under a display, for example: xvfb-run -s "-screen 0 3840x2160x24" python tools/bench_window.py
"""

import argparse
import gc
import multiprocessing
import os
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from pathlib import Path

from game.ui.display import start_pygame

start_pygame()

import pygame  # noqa: E402

from game.rules.duty_groups import DutyGroup  # noqa: E402
from game.training.dealing.sitting import RareHands  # noqa: E402
from game.ui import memory as collector  # noqa: E402
from game.ui import routes  # noqa: E402
from game.ui.app import FRAME_SECONDS  # noqa: E402
from game.ui.screens import printing  # noqa: E402
from tests.support.dealer import by_keys, deal_rounds, deal_until, right_move, sit_down  # noqa: E402
from tests.support.driver import Driver  # noqa: E402

BUSIEST_TABLE = "triple-luck-every-wager"
MOST_TIMES = 2
"""The target for the launch and for slow frames, in baselines."""
_BARE_LAUNCH = """
import os, pygame
pygame.display.init()
window = pygame.Window("bare", (1280, 720))
window.get_surface().fill((0, 80, 40))
window.flip()
os._exit(0)
"""
_OUR_LAUNCH = """
import os
from game.cli import main
from game.ui.display import start_pygame
start_pygame()
from game.ui.window import Window
show = Window.show
Window.show = lambda window: (show(window), os._exit(0))
main([])
"""


def report(what: str, ours: str, baseline: str, target: str, met: bool) -> None:
    verdict = "" if not target else "met" if met else "MISSED"
    print(f"{what:<32}{ours:<40}{baseline:<38}{target:<10}{verdict}", flush=True)


def launch(home: Path) -> None:
    """From the start of Python to the first frame on the screen."""
    (home / "settings.json").write_text('{"window_width": 1280, "window_height": 720}')

    def seconds(program: str) -> float:
        began = time.perf_counter()
        subprocess.run(
            [sys.executable, "-c", program],
            env=os.environ | {"FELTWORK_HOME": str(home), "PYTHONDONTWRITEBYTECODE": ""},
            check=True,
        )
        return time.perf_counter() - began

    def with_nothing_kept() -> float:
        shutil.rmtree(home / "cache", ignore_errors=True)
        return seconds(_OUR_LAUNCH)

    runs = [(with_nothing_kept(), seconds(_BARE_LAUNCH), seconds(_OUR_LAUNCH)) for _ in range(15)]
    afresh, bare, usual = (statistics.median(times) for times in zip(*runs, strict=True))
    for what, ours, target in (
        ("Launch to the home screen", usual, MOST_TIMES),
        ("The same, tables changed", afresh, 0),
    ):
        measured, baseline = (
            f"{ours * 1000:.0f} ms, {ours / bare:.2f} times",
            f"bare pygame window {bare * 1000:.0f} ms",
        )
        report(what, measured, baseline, f"{target} times" if target else "", ours <= target * bare)


def milliseconds(work: Callable[[], object]) -> float:
    began = time.perf_counter()
    work()
    return (time.perf_counter() - began) * 1000


def spread(times: Sequence[float]) -> tuple[float, float]:
    return statistics.median(times), statistics.quantiles(times, n=100)[98]


def frames(home: Path, size: tuple[int, int]) -> None:
    """Six seats dealt at normal speed from a cold start, with a key pressed whenever the cards have nearly landed."""
    driver = Driver(home, size, speed="normal", paints=True)
    collector.start_collecting()  # as a real launch does
    screen = sit_down(driver, BUSIEST_TABLE, players=6, rare_hands=RareHands.OFTEN)
    times: list[float] = []
    tick = driver.app.tick
    driver.app.tick = lambda: times.append(milliseconds(tick))
    press = driver.press
    driver.press = lambda *keys: [press(key) for key in keys]  # a hand sends one key a frame at most
    window, picture, bare = driver.app.window, pygame.Surface(size), list[float]()
    for stretch in range(1, 11):  # by turns, so that both meet the same interruptions
        while len(times) < 600 * stretch:
            if screen.dealing.due and screen.felt.is_ready:
                by_keys(driver, right_move(screen))
            driver.tick(FRAME_SECONDS)
        shown = window.surface.copy()
        bare += [milliseconds(lambda: window.surface.blit(picture)) + milliseconds(window.show) for _ in range(100)]
        window.surface.blit(shown)
    driver.close()
    (middle, worst), (bare_middle, bare_worst) = spread(times), spread(bare)
    report(
        f"Frames at {size[0]}×{size[1]}",
        f"median {middle:.1f}, 99% {worst:.1f} ms, {worst / bare_worst:.2f} times",
        f"one blit and flip {bare_middle:.1f}, 99% {bare_worst:.1f} ms",
        f"{MOST_TIMES} times",
        worst <= MOST_TIMES * bare_worst,
    )


def input_lag(home: Path) -> None:
    driver = Driver(home, (1920, 1080), speed="normal", paints=True)
    sit_down(driver, BUSIEST_TABLE, players=6, duties=frozenset([DutyGroup.PAYOUTS]))
    deal_until(driver, bool)
    driver.settle()
    before, waited = pygame.image.tobytes(driver.app.window.surface, "RGB"), 0
    driver.post_key("7")
    while pygame.image.tobytes(driver.app.window.surface, "RGB") == before:
        driver.tick()
        waited += 1
    driver.close()
    report("Frames from a key to its picture", str(waited), "the least possible is 1", "1", waited == 1)


def still_table(home: Path) -> None:
    driver = Driver(home, (1920, 1080), paints=True)
    sit_down(driver, BUSIEST_TABLE, players=6, duties=frozenset([DutyGroup.PAYOUTS]))
    driver.settle()

    def share(tick: Callable[[], object]) -> float:
        began, used = time.perf_counter(), time.process_time()
        while time.perf_counter() - began < 5:
            tick()
            time.sleep(FRAME_SECONDS)
        return (time.process_time() - used) / (time.perf_counter() - began)

    bare, ours = share(pygame.event.get), share(lambda: driver.tick(FRAME_SECONDS))
    driver.close()
    report("A still table, of one core", f"{ours:.1%}", f"an empty event loop {bare:.1%}", "3%", ours < 0.03)


def megabytes() -> float:
    gc.collect()
    return int(subprocess.check_output(["ps", "-o", "rss=", "-p", str(os.getpid())])) / 1024


def peak() -> float:
    """In megabytes, since the process began."""
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024 ** (2 if sys.platform == "darwin" else 1)


def memory(home: Path, rounds: int) -> None:
    """Three seats, every payout made by key, and every answer and round saved."""
    bare = megabytes()
    driver = Driver(home, (1920, 1080), paints=True)
    collector.start_collecting()
    sit_down(driver, "triple-attack", players=3, duties=frozenset([DutyGroup.PAYOUTS]), rare_hands=RareHands.SOMETIMES)
    sizes = []
    for _ in range(5):
        deal_rounds(driver, rounds // 5, by_keys)
        sizes.append(megabytes())
    driver.close()
    report(
        "Memory at 1920×1080", f"{max(sizes):.0f} MB", f"before the window {bare:.0f} MB", "200 MB", max(sizes) < 200
    )
    growth, baseline = sizes[-1] - sizes[0], f"after {rounds // 5:,} rounds {sizes[0]:.0f} MB"
    report(f"Growth by round {rounds:,}", f"{growth:+.1f} MB", baseline, "none", growth < 2)


def tour(home: Path) -> None:
    """The most that one run holds: every shipped table's Play, charts, odds, Quiz and dealer's card, then the desk."""
    driver = Driver(home, (1920, 1080), paints=True)
    collector.start_collecting()
    app, at_home = driver.app, megabytes()
    for entry in app.library.tables:
        for visit in (routes.play, routes.charts, routes.odds, routes.quiz, printing.print_dealer_card):
            visit(app, entry.table)
            driver.tick()
            driver.settle()
            driver.settle()  # a finished job may start another
            while len(app.screens) > 1:
                app.pop()
    routes.desk(app)
    driver.settle()
    driver.close()
    report("Memory over every table", f"{peak():.0f} MB at most", f"at home {at_home:.0f} MB", "200 MB", peak() < 200)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=5000, help="how many rounds the memory is watched for")
    rounds = parser.parse_args().rounds
    print(f"Video driver: {pygame.display.get_driver()}")
    with tempfile.TemporaryDirectory() as folder:
        home = Path(folder)
        launch(home)
        for measure, arguments in ((memory, (home, rounds)), (tour, (home,))):  # each from a new process's memory
            process = multiprocessing.get_context("spawn").Process(target=measure, args=arguments)
            process.start()
            process.join()
        frames(home, (1920, 1080))
        frames(home, (3840, 2160))
        input_lag(home)
        still_table(home)


if __name__ == "__main__":
    main()
