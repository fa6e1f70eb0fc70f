"""Time the reading of round files of growing length, beside plain PyYAML on the same files."""

import tempfile
import time
from collections.abc import Callable, Iterable
from pathlib import Path

import yaml

from game.tables.documents import read_documents
from game.tables.library import Library
from game.tables.round_files import read_rounds

SIZES = (100, 1_000, 10_000)
ROUND = """\
---
table: {game: triple-luck, wagers: {lucky-ladies: PT-FLT-LL-03}}
dealer: 6h Ts 9d
seats:
  - {bets: {blackjack: 10, lucky-ladies: 5}, cards: 8s 8d 3c Kh 9d, plays: [split, double, stand]}
  - {bets: {blackjack: 25}, cards: Ah 4c 5d, plays: [hit, stand]}
"""
READERS: dict[str, Callable[[Path], Iterable[object]]] = {
    "PyYAML (C)": lambda path: yaml.load_all(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)),
    "parsed": read_documents,
    "checked and replayed": lambda path: read_rounds(path, Library(path.parent)),
}


def seconds(read: Callable[[Path], Iterable[object]], path: Path, rounds: int) -> float:
    """Processor time, so that other programs do not count."""
    start = time.process_time()
    assert sum(1 for _ in read(path)) == rounds
    return time.process_time() - start


def main() -> None:
    print(f"{'rounds':>8}", *(f"{name:>22}" for name in READERS))
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "rounds.yaml")
        _ = Library(path.parent).paytables  # read once, outside the timing
        for rounds in SIZES:
            path.write_text(ROUND * rounds, encoding="utf-8")
            print(f"{rounds:>8,}", *(f"{seconds(read, path, rounds):>20.3f} s" for read in READERS.values()))


if __name__ == "__main__":
    main()
