"""A duty has one home, and the registry is all that the rest reads."""

from collections import defaultdict
from typing import get_args

import pytest

from game.rules import steps
from game.rules.duty_groups import EVERY_DUTY
from game.rules.errors import FeltworkError
from game.tables.library import Library
from game.training.dealing.move_text import parse_move
from game.training.duties import registry
from game.training.duties.duty import Duty
from game.training.duties.moves import Verb
from tests.support.dealer import deal_until, stage
from tests.support.marking import marked, round_of

TABLES = [entry.table for entry in Library().tables if entry.shipped]
ROUND = round_of("triple-luck", "9c 9d", "blackjack: 10 | Ks 9d | stand")


class ClearHands(Duty):
    step, label, key, heading = steps.CloseBets, "Clear hands", "\\", "Bets"
    verbs = (Verb("show hands", "show your empty hands", "showed your empty hands"),)

    @classmethod
    def rule(cls, table):
        return "Show the camera your empty hands."


def test_a_new_duty_is_one_class_and_a_line_in_the_registry(monkeypatch, driver):
    monkeypatch.setattr(registry, "DUTIES", [*registry.DUTIES[:4], ClearHands, *registry.DUTIES[4:]])
    assert not marked(ROUND, "procedure", "no more bets, show hands, turn dealer").findings.errors
    [error] = marked(ROUND, "procedure", "no more bets, turn dealer").findings.errors
    assert error.verdict.says.startswith("You did not show your empty hands. Show the camera")
    assert "Show the camera your empty hands." in dict(registry.procedure(TABLES[0]))["Bets"]

    screen = stage(driver, ROUND)
    deal_until(driver, "show hands")
    driver.click("Clear hands")
    assert driver.sees("You showed your empty hands.")
    assert str(screen.dealing.due.move) == "card 1"


def test_every_step_of_a_dealers_has_a_duty():
    assert set(get_args(steps.DealerStep)) <= {duty.step for duty in registry.DUTIES}


def test_a_key_has_one_meaning_in_all_the_games():
    meanings = defaultdict(set)
    for table in TABLES:
        buttons = registry.buttons_for(table, EVERY_DUTY)
        assert len({button.key for button in buttons}) == len(buttons)
        for button in buttons:
            meanings[button.key].add(button.label.partition(" ")[0])
    assert [labels for labels in meanings.values() if len(labels) > 1] == []
    assert not any(key.isdigit() for key in meanings)


@pytest.mark.parametrize(
    ("written", "read"),
    [
        ("No More  Bets", "no more bets"),
        ("no-more-bets", "no more bets"),
        ("card seat 3", "card 3"),
        ("open Bust Bonus", "open bust-bonus"),
        ("call soft 17", "call 7/17"),
        ("call 17/7", "call 7/17"),
        ("pay 3 lucky ladies $1,250.50", "pay 3 lucky-ladies 1250.50"),
        ("take 3 21+3-classic", "take 3 21+3-classic"),
        ("size 2 double/3", "size 2 double/3"),
        ("push 2 blackjack/1", "push 2 blackjack"),
    ],
)
def test_moves_are_read_as_people_write_them(written, read):
    assert str(parse_move(written)) == read


@pytest.mark.parametrize(
    ("move", "cause"),
    [
        ("dance", "is not known"),
        ("peak", "did you mean peek"),
        ("card", "write it as card PLACE"),
        ("card 7", "not a seat from 1 to 6"),
        ("split dealer", "not a seat"),
        ("pay 3 blackjack", "write it as pay SEAT WAGER AMOUNT"),
        ("pay 3 blackjack 1.234", "ambiguous"),
        ("take 3 lucky-lady", "did you mean lucky-ladies"),
        ("take 3 blackjack/0", "numbered from 1"),
        ("call 100", "not a total"),
        ("set stars", "not a suit"),
    ],
)
def test_a_move_that_cannot_be_read_is_named_with_the_cause(move, cause):
    with pytest.raises(FeltworkError) as caught:
        parse_move(move)
    assert f"'{move}'" in str(caught.value)
    assert cause in str(caught.value)
