"""Seeded random clicks, keys and resizes across every screen. It stops at the first crash or dead end."""

import argparse
import os
import tempfile
from pathlib import Path

os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
os.environ.setdefault("SDL_AUDIODRIVER", "dummy")

from tests.support.driver import Driver
from tests.support.monkey import Monkey


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--inputs", type=int, default=100_000)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as folder:  # a PDF may still be on its way there
        driver = Driver(Path(folder), speed="fast", paints=True)
        monkey = Monkey(driver, options.seed)
        try:
            monkey.run(options.inputs)
        finally:
            print(", ".join(f"{screen} {inputs:,}" for screen, inputs in monkey.screens.most_common()))
            print(f"{monkey.screens.total():,} inputs on {len(monkey.screens)} kinds of screen")
            driver.close()


if __name__ == "__main__":
    main()
