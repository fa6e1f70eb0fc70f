"""A duty has one home, and the registry is all that the rest reads."""

from collections import defaultdict
from types import SimpleNamespace
from typing import get_args

import pytest

from game.rules import steps
from game.rules.duty_groups import EVERY_DUTY
from game.rules.errors import FeltworkError
from game.rules.settlements import Spot
from game.tables.library import Library
from game.training.dealing.move_text import parse_move
from game.training.duties import registry
from game.training.duties.buttons import POINT_AT_A_SEAT, Aim
from game.training.duties.duty import Duty
from game.training.duties.moves import Verb
from game.training.duties.signals import house_rules
from tests.support.dealer import deal_until, stage
from tests.support.marking import marked, round_of
from tests.support.rounds import played, seat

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
    assert error.verdict.says.startswith("You did not show your empty hands before you ")
    assert "Show the camera your empty hands." in dict(registry.procedure(TABLES[0]))["Bets"]

    screen = stage(driver, ROUND)
    deal_until(driver, "show hands")
    driver.click("Clear hands")
    assert driver.sees("You showed your empty hands.")
    assert str(screen.dealing.due.move) == "card 1"


def test_every_step_of_a_dealers_has_a_duty():
    assert set(get_args(steps.DealerStep)) <= {duty.step for duty in registry.all_duties()}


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


def table_of(table):
    return marked(round_of(table, "9c 9d", "blackjack: 10 | Ks 9d | stand"), "", "").progress.table


def buttons_at(table):
    return {button.label: button for button in registry.buttons_for(table, EVERY_DUTY)}


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ("triple-luck", "one seat and one hand at a time"),
        ("triple-luck", "A tap on the felt means hit"),
        ("triple-luck", "and pay a blackjack"),
        ("triple-luck, rules: {surrender: yes}", "A line drawn behind the bet means surrender"),
        ("triple-luck, rules: {double_after_split: yes}", "also after a split"),
        ("triple-luck, rules: {double_after_split: no}", "but not after a split"),
        ("triple-luck, wagers: {bust-bonus: PT-FLT-BB-01}", "Bust Bonus must wait for your hand"),
    ],
)
def test_the_dealers_card_gives_the_rules_of_its_table(table, words):
    assert words in " ".join(rule for _, rule in registry.procedure(table_of(table)))


@pytest.mark.parametrize(("surrender", "has_half"), [("yes", True), ("no", False)])
def test_half_can_be_taken_only_where_a_player_may_surrender(surrender, has_half):
    assert ("Half" in buttons_at(table_of(f"triple-luck, rules: {{surrender: {surrender}}}"))) is has_half


def test_a_card_button_is_named_for_the_place_that_it_deals_to():
    buttons = buttons_at(table_of("triple-luck"))
    assert (str(buttons["Card to seat 3"].move), buttons["Card to seat 3"].face) == ("card 3", "3")
    assert str(buttons["Yourself"].move) == "card dealer"


def test_a_button_makes_its_move_from_what_is_pointed_at_and_typed():
    table = next(table for table in TABLES if not table.is_blackjack)
    buttons, ante = buttons_at(table), Aim(SimpleNamespace(table=table), 2, Spot(2, "ante", 0))
    assert str(buttons["Take"].press(ante)) == "take 2 ante"
    assert "Type the payout" in buttons["Pay"].press(ante)
    raised = SimpleNamespace(seats={1: SimpleNamespace(bets={"ante": 5}), 2: SimpleNamespace(bets={"raise": 5})})
    assert str(buttons["Cut back"].press(Aim(raised, 2, amount=20_00))) == "cut 2 20"
    assert buttons["Cut back"].press(Aim(raised, 1)).endswith("press Refuse.")
    assert buttons["Cut back"].press(Aim(None, amount=20_00)) == POINT_AT_A_SEAT
    assert str(buttons["Refuse"].press(ante)) == "refuse 2"


@pytest.mark.parametrize(
    ("cards", "plays", "move"), [("Ks 9d", "stand", "size 1 blackjack"), ("6s 5d 9h", "double", "size 1 hand")]
)
def test_a_button_covers_the_whole_hand_where_it_is_doubled(cards, plays, move):
    round = played("triple-luck", "9c 9d", seat("blackjack: 10", cards, plays))
    assert str(buttons_at(round.table)["Size in"].press(Aim(round, 1, Spot(1, "blackjack", 0)))) == move


@pytest.mark.parametrize(("surrender", "words"), [("yes", "late surrender"), ("no", "no surrender")])
def test_the_house_rules_say_whether_a_player_may_surrender(surrender, words):
    assert words in house_rules(table_of(f"triple-luck, rules: {{surrender: {surrender}}}"))


def test_clearing_a_bust_leaves_the_other_hand_of_its_split():
    round = round_of("triple-luck", "9c 9d", "blackjack: 10 | 8s 8d 6c Kh Qs | split, hit, stand")
    [clearing] = [duty for duty in marked(round, "", "").progress.script if str(duty.move) == "clear 1"]
    assert clearing.holds_hands == [(1, 0)]
