"""Build the self-contained app for this system into dist/, and smoke-test it."""

import subprocess
import sys

from bootstrap.environment import ROOT, prepare, variables
from smoke_app import smoke_test

BUILT = {
    "win32": "Feltwork/Feltwork.exe",
    "darwin": "Feltwork.app/Contents/MacOS/Feltwork",
}.get(sys.platform, "Feltwork/Feltwork")


def main() -> None:
    python = str(prepare("build"))
    if "[" in python:  # PyInstaller would find none of its hooks, and build a broken app without a word
        sys.exit(f"PyInstaller cannot work from a folder with [ in its name. Rename it: {python}")
    build = [python, "-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", "tools/feltwork.spec"]
    print("Building the app. This takes a minute or two.", flush=True)
    if subprocess.call(build, cwd=ROOT, env=variables()):
        sys.exit("The app could not be built.")
    smoke_test(ROOT / "dist" / BUILT)
    print(f"Built {ROOT / 'dist' / BUILT.split('/')[0]}")


if __name__ == "__main__":
    main()
