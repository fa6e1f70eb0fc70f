"""Build the self-contained app for this system into dist/, and smoke-test it. On Windows that is the installer."""

import argparse
import subprocess
import sys

import wine
from bootstrap.environment import ROOT, prepare, requirements
from installer import SETUP, find_makensis, make_installer
from smoke_app import smoke_test

PYINSTALLER = ("-m", "PyInstaller", "--noconfirm", "--log-level", "WARN", "tools/feltwork.spec")
SMOKE_INSTALLER = ROOT / "tools/smoke_installer.py"


def build_here() -> None:
    if sys.platform == "win32":
        find_makensis()
    python = str(prepare("build"))
    if "[" in python:  # PyInstaller would find none of its hooks, and build a broken app without a word
        sys.exit(f"PyInstaller cannot work from a folder with [ in its name. Rename it: {python}")
    print("Building the app. This takes a minute or two.", flush=True)
    succeed(subprocess.call([python, *PYINSTALLER], cwd=ROOT))
    if sys.platform == "win32":
        make_installer(built := ROOT / "dist/Feltwork")
        succeed(subprocess.call([python, SMOKE_INSTALLER, SETUP, built]))
        built = SETUP
    elif sys.platform == "darwin":
        smoke_test((built := ROOT / "dist/Feltwork.app") / "Contents/MacOS/Feltwork")
    else:
        smoke_test((built := ROOT / "dist/Feltwork") / "Feltwork")
    print(f"Built {built}")


def build_under_wine() -> None:
    find_makensis()
    with wine.started("build") as windows:
        python, work = windows.prepare(requirements("build")), windows.drive / "work"
        print("Building the app under Wine. This takes a few minutes.", flush=True)
        succeed(windows.run(python, *PYINSTALLER, "--workpath", work / "build", "--distpath", work))
        make_installer(work / "Feltwork")
        windows.variables["PYTHONIOENCODING"] = "utf-8"
        succeed(windows.run(python, SMOKE_INSTALLER, SETUP, work / "Feltwork"))
    print(f"Built {SETUP}")


def succeed(status: int) -> None:
    if status:
        sys.exit("The app could not be built.")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--windows", action="store_true", help="on Linux, make and try the installer under Wine")
    if parser.parse_args().windows and sys.platform != "win32":
        build_under_wine()
    else:
        build_here()


if __name__ == "__main__":
    main()
