"""Try an installed or bundled Feltwork from another folder, as a new user would: smoke_app.py PROGRAM

It needs only the standard library. On Linux with no display, the window opens on SDL's dummy driver.
"""

import json
import os
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

PATIENCE = 120
"""Seconds for any one step."""
ROUND = """\
table: triple-luck
dealer: Th 8s
seats:
  - {seat: 3, bets: {blackjack: 25}, cards: Ks Qd, plays: [stand]}
  - {seat: 4, bets: {blackjack: 10, lucky-ladies: 5}, cards: As Qh}
"""


class Trial:
    """The program, a folder to run it from, and a new user's folder inside that."""

    def __init__(self, program: Path, folder: Path) -> None:
        self.program, self.folder, self.home = program, folder, folder / "home"
        self._variables = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        self._variables |= {"FELTWORK_HOME": str(self.home), "SDL_AUDIODRIVER": "dummy"}
        self._variables |= dict.fromkeys(("APPDATA", "HOME", "XDG_DATA_HOME"), str(folder / "menu"))
        if sys.platform == "linux" and not os.environ.get("DISPLAY"):
            self._variables["SDL_VIDEODRIVER"] = "dummy"

    def command(self, *arguments: str) -> str:
        """What it prints."""
        with self._start(arguments) as running:
            printed = running.communicate(timeout=PATIENCE)[0]
        self._expect_success(running, arguments)
        return printed.decode(errors="replace")

    def window(self, *arguments: str) -> None:
        with self.opened(*arguments):
            pass

    @contextmanager
    def opened(self, *arguments: str) -> Iterator[None]:
        """Open the window, and close it afterwards. Its last frame is drawn, and its size saved, on the way out."""
        settings, give_up = self.home / "settings.json", time.monotonic() + PATIENCE
        self.home.mkdir(exist_ok=True)
        settings.write_text("damaged, so it is set aside as the window opens")
        with self._start(arguments) as running:
            while settings.exists() and running.poll() is None and time.monotonic() < give_up:
                time.sleep(0.05)
            yield
            give_up = time.monotonic() + PATIENCE
            if os.name != "nt":
                running.terminate()  # SDL takes the signal as a press of the close button
            while running.poll() is None and time.monotonic() < give_up and not any(self.home.glob("logs/*")):
                if os.name == "nt":  # this presses the button itself, so it is lost until there is a window
                    for tree in ([], ["/T"]):  # a wheel's window belongs to a child, and Wine has no /T
                        subprocess.run(["taskkill", *tree, "/PID", str(running.pid)], capture_output=True, check=False)
                time.sleep(0.2)
        self._expect_success(running, arguments)
        expect(settings.exists() and json.loads(settings.read_bytes())["window_width"] > 0, "no size was remembered")

    @contextmanager
    def _start(self, arguments: tuple[str, ...]) -> Iterator["subprocess.Popen[bytes]"]:
        """Nothing of it is left running afterwards, not even a message box, which on X11 is a process of its own."""
        command = [str(self.program), *arguments]
        with subprocess.Popen(
            command, cwd=self.folder, env=self._variables, stdout=subprocess.PIPE, start_new_session=True
        ) as running:
            try:
                yield running
            finally:
                running.kill()
                if sys.platform != "win32":
                    with suppress(OSError):
                        os.killpg(running.pid, signal.SIGKILL)

    def _expect_success(self, ended: "subprocess.Popen[bytes]", arguments: tuple[str, ...]) -> None:
        step = " ".join(("feltwork", *arguments))
        logs = "".join(log.read_text(encoding="utf-8") for log in self.home.glob("logs/*"))
        expect(ended.returncode == 0 and not logs, f"{step} ended with status {ended.returncode}\n{logs}")
        print(f"ok  {step}", flush=True)


def expect(holds: bool, fault: str) -> None:
    if not holds:
        sys.exit(f"The smoke test failed: {fault}")


def smoke_test(program: Path) -> None:
    with tempfile.TemporaryDirectory(prefix="Salle de répétition ") as folder:
        trial = Trial(program.absolute(), Path(folder))
        (trial.folder / "round.yaml").write_text(ROUND)
        replayed = json.loads(trial.command("replay", "round.yaml", "--json"))
        expect(replayed["seats"][0]["net"] == 25, f"20 against 18 did not win $25: {replayed}")
        expect("Q♥" in trial.command("replay", "round.yaml"), "the suits were not printed")
        expect("stand" in trial.command("advise", "triple-luck", "Ks Qd v 6h").lower(), "20 was not stood on")
        trial.command("simulate", "triple-luck", "--rounds", "20000")  # enough to start worker processes
        trial.command("worksheet", "triple-luck", "--questions", "3", "--pdf", "sheet.pdf")
        expect((trial.folder / "sheet.pdf").read_bytes().startswith(b"%PDF"), "the worksheet is not a PDF")
        trial.window()
        for mode in ("deal", "play", "quiz"):
            trial.window(mode, "--round", "round.yaml")
        trial.command("desktop")
        expect(any(trial.folder.glob("menu/**/[Ff]eltwork.*")), "nothing was added to the menu")
        trial.command("desktop", "--remove")


if __name__ == "__main__":
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    smoke_test(Path(sys.argv[1]))
