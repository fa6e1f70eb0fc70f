"""The trainer's screens are reached and worked without a mouse."""

import pytest

from tests.support.files import write
from tests.support.history import take_exam

ROUND = "{table: triple-luck, dealer: 9h 9s, seats: [{bets: {blackjack: 10}, cards: As Kd}]}"
DRAGGED = ("Scroll", "Go to a step")
"""Other keys do what these do."""


@pytest.mark.parametrize(
    "way",
    [
        (),
        ("Meters",),
        ("Print",),
        ("Desk: Files",),
        ("Desk: Rounds", "lesson.yaml"),
        ("Desk: Rounds", "lesson.yaml", "Step through"),
        ("Copy",),
        ("Copy", "Page: Jackpots"),
        ("Copy", "Page: Wagers", "Suited Royals"),
        ("Exams",),
        ("Make an exam",),
        ("The class",),
        ("The class", "Open Trainee"),
    ],
    ids=" > ".join,
)
def test_every_control_has_a_key_or_takes_the_focus(driver, way):
    app = driver.app
    write(app.home / "rounds/lesson.yaml", ROUND)
    take_exam(app.records, app.trainee, app.table("triple-luck"), 19)
    driver.press("d")
    for name in way:
        driver.tab_to(name)
        driver.press("return")
    focused = set()
    for _ in driver.names:
        driver.press("tab")
        focused.add(app.attention.focus)
    keyless = {each.name for each in app.frame.controls if not each.keys and not each.name.startswith(DRAGGED)}
    assert focused
    assert keyless <= focused
