"""Run every check, and report all that fail. Any arguments go to pytest."""

import subprocess
import sys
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


def main() -> int:
    python, failed = prepare("dev"), []
    for name, arguments in checks(python.parents[1] / "caches").items():
        print(f"\n== {name}", flush=True)
        if subprocess.call([python, *arguments], cwd=ROOT, env=variables()):
            failed.append(name)
    if failed:
        print(f"Failed: {', '.join(failed)}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
