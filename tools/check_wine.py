"""Run the tests on Windows Python under Wine, a file at a time: check_wine.py [FILE or FOLDER...]

It takes many times as long as on Linux, so it can be stopped: a file that has passed at this commit is not run again.
"""

import subprocess
import sys
from pathlib import Path

import wine
from bootstrap.environment import ROOT, requirements

PASSED = wine.CACHE / "passed.txt"
FIRST = ("packaging", "cli", "records", "tables", "ui")
"""The folders whose tests are most likely to differ on Windows."""
NOT_FOR_TESTS = ("import-linter", "mypy", "ruff", "types-")
PYTEST = ("-m", "pytest", "-q", "-rsfE", "--tb=short", "-p", "no:cacheprovider")
GIVE_UP = ("-o", "faulthandler_timeout=1200", "-o", "faulthandler_exit_on_timeout=true")


def test_files(chosen: list[str]) -> list[str]:
    places = [Path(each).resolve() for each in chosen] or [ROOT / "tests" / each for each in (*FIRST, "")]
    files = (file for place in places for file in (sorted(place.rglob("test_*.py")) if place.is_dir() else [place]))
    return list(dict.fromkeys(file.relative_to(ROOT).as_posix() for file in files))


def commit() -> str:
    """Empty if anything has been changed since."""
    asked = (["git", *words] for words in (["rev-parse", "--short", "HEAD"], ["status", "--porcelain"]))
    head, changes = (subprocess.run(each, cwd=ROOT, capture_output=True, text=True).stdout.strip() for each in asked)
    return "" if changes else head


def main() -> int:
    files, at, failed = test_files(sys.argv[1:]), commit(), []
    with wine.started("tests") as windows, PASSED.open("a+", encoding="utf-8") as record:
        python = windows.prepare(each for each in requirements("dev") if not each.startswith(NOT_FOR_TESTS))
        record.seek(0)
        passed = record.read().splitlines()
        for file in files:
            if f"{at} {file}" in passed:
                continue
            print(f"\n== {file}", flush=True)
            if windows.run(python, *PYTEST, *GIVE_UP, file):
                failed.append(file)
            elif at:
                print(at, file, file=record, flush=True)
    print(
        f"\n{len(files) - len(failed)} of {len(files)} files passed.", *(f"Failed: {each}" for each in failed), sep="\n"
    )
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
