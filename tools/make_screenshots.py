"""Remake the pictures in docs/images by working the real screens."""

import os
import tempfile
from collections.abc import Callable
from contextlib import closing
from pathlib import Path

os.environ.setdefault("SDL_VIDEODRIVER", "dummy")
os.environ.setdefault("SDL_AUDIODRIVER", "dummy")

from game.tables.exam_files import exams_on_hand
from game.tables.round_files import parse_round
from game.training.duties.settle import PAY
from game.ui import routes
from tests.support.dealer import by_keys, deal_until, stage
from tests.support.driver import Driver
from tests.support.exams import take

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
SIZE = (1600, 900)

_DEALT = """
table: split-to-double
dealer: 6h Qs 9d
seats:
  - {bets: {blackjack: 10, blackjack-or-bust: 10, jackpot-1: 1}, cards: Kh 9s, plays: [stand]}
  - {bets: {blackjack: 63, blackjack-or-bust: 63}, cards: 7s Jd 4h 8c 8d, plays: [split, double 126, stand]}
  - {bets: {blackjack: 25, blackjack-or-bust: 25, lucky-ladies: 5}, cards: Qd Qc, plays: [stand]}
  - {bets: {blackjack: 35, blackjack-or-bust: 35, jackpot-1: 1}, cards: 6c 5d 9h, plays: [double 140]}
  - {bets: {blackjack: 15, blackjack-or-bust: 15, 21+3-xtreme: 5}, cards: 7d 8s, plays: [stand]}
"""
_PLAYED = """
table: triple-attack
dealer: 5c Kd 9h
seats:
  - {seat: 3, bets: {first-attack: 25, double-match-down: 5, jackpot-1: 1}, cards: 9s 2h, plays: [stand]}
"""
_ASKED = """
table: high-card-flush
dealer: Kd 4c 8d 2s 5d Jh 7c
seats:
  - {seat: 3, bets: {ante: 25, raise: 50, straight-flush: 7}, cards: 9s Ts Js Qs 3s Ah 2d}
"""
_ATTEMPTS = ("p", "fp", "", "p", "f", "p", "ff", "", "p", "fp", "p", "")
"""Each trainee's passes and fails."""


def home(driver: Driver) -> None:
    driver.app.records.trainees.rename(driver.app.trainee.id, "New trainee")
    driver.app.choose_trainee(driver.app.trainee.id)


def deal(driver: Driver) -> None:
    stage(driver, _DEALT)
    deal_until(driver, "pay 4 blackjack")
    by_keys(driver, PAY(4, "blackjack", amount=70_00))


def play(driver: Driver) -> None:
    driver.app.settings.coach = "warn"
    noted = parse_round(_PLAYED, driver.app.library)
    routes.play(driver.app, noted.table, 1, [noted])
    driver.press("return")
    for key in "nys":  # pass the Second Attack, make the Third, and stand on 11
        driver.settle()
        driver.press(key)


def quiz(driver: Driver) -> None:
    noted = parse_round(_ASKED, driver.app.library)
    routes.quiz(driver.app, noted.table, 1, [noted])
    for chip in ("100", "100", "100", "100", "5", "5", "5", "5"):
        driver.click(f"{chip} chip")


def editor(driver: Driver) -> None:
    for name in ("Trainer's desk", "Triple Luck", "Copy"):
        driver.click(name)
    driver.type("Pit 2, table 4")
    driver.click("Page: Wagers")


def strategy(driver: Driver) -> None:
    driver.click_each("Play Triple Luck", "Learn")
    driver.settle()


def gradebook(driver: Driver) -> None:
    app = driver.app
    exam = next(entry.exam for entry in exams_on_hand(app.library)[0] if entry.path.stem == "triple-luck")
    failing = range(1, 10)
    for number, attempts in enumerate(_ATTEMPTS, 1):
        trainee = app.records.trainees.add(f"Trainee {number:02}")
        for attempt in attempts:
            take(app.records, trainee.id, exam, failing[: {"p": number % 4, "f": 6 + number % 3}[attempt]])
    routes.classroom(app)


def main() -> None:
    IMAGES.mkdir(exist_ok=True)
    scenes: tuple[Callable[[Driver], None], ...] = (home, deal, play, quiz, editor, strategy, gradebook)
    for scene in scenes:
        with tempfile.TemporaryDirectory() as folder, closing(Driver(Path(folder), SIZE)) as driver:
            scene(driver)
            driver.app.attention.pointer = None
            driver.settle()
            driver.screenshot(IMAGES / f"{scene.__name__}.jpg")


if __name__ == "__main__":
    main()
