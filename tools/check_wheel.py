"""Build the wheel, install it in a new virtual environment, and smoke-test its `feltwork` outside the checkout."""

import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from bootstrap.environment import ROOT, python_in
from smoke_app import expect, smoke_test

SHIPPED = ("assets", "config", "layouts")


def run(*command: str | Path) -> None:
    expect(subprocess.call(command) == 0, f"{' '.join(map(str, command))} did not succeed")


def missing_from(wheel: Path) -> list[str]:
    files = (path.relative_to(ROOT) for folder in SHIPPED for path in (ROOT / folder).rglob("[!.]*.*"))
    wanted = {f"game/_data/{path.as_posix()}" for path in files}
    wanted |= {path.relative_to(ROOT).as_posix() for path in (ROOT / "game").rglob("*.py")}
    with zipfile.ZipFile(wheel) as packed:
        return sorted(wanted - set(packed.namelist()))


def main() -> None:
    with tempfile.TemporaryDirectory(prefix="Feltwork installé ") as name:
        folder, python = Path(name), python_in(Path(name, "venv"))
        run(sys.executable, "-m", "venv", folder / "venv")
        run(python, "-m", "pip", "wheel", "--quiet", "--no-deps", "--wheel-dir", folder, ROOT)
        (wheel,) = folder.glob("*.whl")
        missing = missing_from(wheel)
        expect(not missing, f"the wheel lacks {', '.join(missing)}")
        run(python, "-m", "pip", "install", "--quiet", "--no-compile", wheel)
        program = shutil.which("feltwork", path=python.parent)
        smoke_test(Path(program or sys.exit("The wheel installed no feltwork command.")))
        print(f"{wheel.name} works outside the checkout.")


if __name__ == "__main__":
    main()
