"""Run every check, and report all that fail. Any arguments go to pytest."""

import subprocess
import sys

from bootstrap.environment import ROOT, prepare, variables

CHECKS = {
    "ruff check": ["-m", "ruff", "check"],
    "ruff format": ["-m", "ruff", "format", "--check"],
    "mypy": ["-m", "mypy"],
    "import-linter": ["-c", "from importlinter.cli import lint_imports_command; lint_imports_command()"],
    "pytest": ["-m", "pytest", "-q", "-n", "logical", "--maxprocesses", "8", "--dist", "worksteal", *sys.argv[1:]],
}


def main() -> int:
    python, failed = prepare("dev"), []
    for name, arguments in CHECKS.items():
        print(f"\n== {name}", flush=True)
        if subprocess.call([python, *arguments], cwd=ROOT, env=variables()):
            failed.append(name)
    if failed:
        print(f"Failed: {', '.join(failed)}")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
