"""A card room's own paytable and felt, wherever they appear."""

from itertools import islice
from random import Random

import pytest

from game.tables.exam_files import Drill
from game.tables.round_files import parse_round, round_text
from game.training.drills.making import ask_in_turn
from game.training.drills.positions import Stakes
from game.ui import routes
from tests.support.commands import run
from tests.support.dealer import sit_down
from tests.support.files import write
from tests.support.pdf import text_of
from tests.support.quiz import answer_rightly, be_named, sit_exam

FILES = {
    "paytables": "{id: Ours, wager: lucky-ladies, lines: {Matched 20: 20, Any 20: 9 to 2}}",
    "layouts": "{name: Red, game: triple-luck, colours: {felt: aa0000}}",
    "tables": "{name: North, game: triple-luck, layout: Red, wagers: {lucky-ladies: Ours}}",
}
SCREENS = {
    "deal": lambda app, table: routes.deal(app, table, seed=1),
    "play": routes.play,
    "quiz": routes.quiz,
    "rules": routes.rules,
    "odds": routes.odds,
    "progress": lambda app, table: routes.progress(app, table.game.id),
}


def install(home):
    for folder, text in FILES.items():
        write(home / folder / "north.yaml", text)


@pytest.fixture
def north(driver):
    install(driver.app.home)
    driver.click_each("Table for Triple Luck", "North")
    return driver.app.table("triple-luck")


@pytest.mark.parametrize("screen", SCREENS)
def test_the_paytable_is_marked_on_each_screen(driver, north, screen):
    SCREENS[screen](driver.app, north)
    driver.settle()
    assert len(driver.app.screens) == 2
    assert "(not approved)" in driver.text.lower()


@pytest.mark.parametrize("command", ["print card north --to", "worksheet north --pdf"])
def test_the_paytable_is_marked_on_paper(feltwork_home, tmp_path, command):
    install(feltwork_home)
    assert run(*command.split(), tmp_path / "out.pdf")[0] == 0
    assert "Ours (not approved)" in text_of(tmp_path / "out.pdf")


def test_the_cloth_has_the_felts_own_colour(driver, north, tmp_path):
    sit_down(driver, north.name)
    driver.screenshot(tmp_path / "felt.png")
    red, green, blue, _ = driver.app.window.surface.get_at((400, 350))
    assert red > 100 > 3 * max(green, blue)


def test_a_chart_that_rests_on_the_paytable_says_so(driver, tmp_path):
    own = "{id: Ours, wager: blackjack-or-bust, lines: {Blackjack: 3, Dealer Bust: 1}}"
    path = write(
        tmp_path / "t.yaml", f"{{game: split-to-double, paytables: [{own}], wagers: {{blackjack-or-bust: Ours}}}}"
    )
    routes.charts(driver.app, driver.app.library.table(str(path)))
    driver.settle()
    assert driver.sees("Ours (not approved)")
    assert run("print", "chart", path, "--to", tmp_path / "out.pdf")[0] == 0
    assert "not approved" in text_of(tmp_path / "out.pdf")


def test_an_exams_errors_say_that_its_paytable_is_not_approved(driver, north):
    exam = "{title: Own, table: north, seed: 1, time_limit: 5, pass_mark: 50%, sections: [{drill: pay, questions: 1}]}"
    write(driver.app.home / "exams" / "own.yaml", exam)
    be_named(driver)
    driver.click_each("Exams", "Own")
    driver.press("return", "return")
    driver.settle()
    sit_exam(driver, wrong={1})
    assert driver.sees("This table has Ours (not approved).")


@pytest.mark.parametrize(
    ("colours", "fault"), [("{felt: e8e0c0}", "felt is too light"), ("{lettering: 17568f}", "lettering cannot be read")]
)
def test_a_felt_that_could_not_be_read_is_refused(driver, colours, fault):
    write(driver.app.home / "layouts" / "pale.yaml", f"{{name: Pale, game: triple-luck, colours: {colours}}}")
    driver.app.library.reload()
    [problem] = driver.app.library.problems
    assert fault in str(problem)


VAST = 999_999_999_999


def test_twelve_digit_limits_and_meters_are_asked_about_and_saved(driver):
    jackpot = f"{{paytable: PT-BJS-213-09, type: progressive, meter: {VAST}, seed: 1, increment: 0.20}}"
    limits = f"{{max: {VAST}, side_max: {VAST}}}"
    table = driver.app.library.parse_table(f"{{game: triple-luck, limits: {limits}, jackpots: [{jackpot}]}}")
    for drill in (Drill.LEGAL, Drill.CATCH):
        for question in islice(ask_in_turn(table, drill, lambda _: Stakes.MIXED, Random(1)), 4):
            assert question.mark(question.right_answer).right
            record = question.position.record
            assert parse_round(round_text(record), driver.app.library).seats == record.seats
    routes.practise(driver.app, table, ["pay/PT-BJS-213-09/Three Aces, Specific Suit"])
    answer_rightly(driver)
    assert driver.screen.verdict.right


@pytest.mark.parametrize("mode", ["Deal", "Play", "Quiz"])
def test_a_least_bet_that_no_rack_could_pay_is_refused_in_words(driver, mode):
    path = write(
        driver.app.home / "tables" / "vast.yaml",
        f"{{name: Vast, game: triple-luck, smallest_chip: {10**11}, limits: {{max: {VAST}, side_max: {VAST}}}}}",
    )
    assert "too many chips to practice with" in run("check", path)[1]
    driver.click_each("Table for Triple Luck", "Vast", f"{mode} Triple Luck")
    if mode == "Quiz":
        driver.press("return")
    driver.settle()
    assert driver.sees("too many chips to practice with")
