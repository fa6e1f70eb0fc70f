"""Run every check, and report all that fail. Any arguments go to pytest."""

import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from bootstrap.environment import ROOT, prepare, variables


def checks(caches: Path) -> dict[str, list[str | Path]]:
    """What Python runs for each. The caches are kept out of the checkout, which may be read-only."""
    lint_imports = "from importlinter.cli import lint_imports_command; lint_imports_command()"
    every_core = ["-n", "logical", "--maxprocesses", "8", "--dist", "worksteal"]
    return {
        "ruff check": ["-m", "ruff", "check", "--no-cache"],
        "ruff format": ["-m", "ruff", "format", "--check", "--no-cache"],
        "mypy": ["-m", "mypy", "--cache-dir", caches / "mypy"],
        "import-linter": ["-c", lint_imports, "--no-cache"],
        "pytest": ["-m", "pytest", "-q", "-o", f"cache_dir={caches / 'pytest'}", *every_core, *sys.argv[1:]],
    }


def _variables() -> dict[str, str]:
    """Many tests start Python again, and each would compile the whole program if no bytecode were kept."""
    return variables() | {"PYTHONDONTWRITEBYTECODE": ""}


def _run_quietly(command: list[str | Path]) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run(command, cwd=ROOT, env=_variables(), stdout=subprocess.PIPE, stderr=subprocess.STDOUT)


def main() -> int:
    """The linters take turns while the tests run, so that no core waits for them. What they said is shown last."""
    python = prepare("dev")
    commands = {name: [python, *arguments] for name, arguments in checks(python.parents[1] / "caches").items()}
    tests, linting = commands.pop("pytest"), ThreadPoolExecutor(max_workers=1)
    try:
        linters = {name: linting.submit(_run_quietly, command) for name, command in commands.items()}
        print("== pytest", flush=True)
        failed = ["pytest"] if subprocess.call(tests, cwd=ROOT, env=_variables()) else []
        for name, linter in linters.items():
            print(f"\n== {name}", flush=True)
            sys.stdout.buffer.write(linter.result().stdout)
            if linter.result().returncode:
                failed.append(name)
    finally:
        linting.shutdown(cancel_futures=True)
    if failed:
        print(f"Failed: {', '.join(failed)}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
