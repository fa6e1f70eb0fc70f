import gc
import json
import weakref
from dataclasses import replace

import pytest

from game.cli import main
from game.odds.draws import full_shoe
from game.odds.hand_text import read_hand
from game.odds.rule_values import PlanValues
from game.odds.short_rules import LOWER, Holding, Rule, RuleMove
from game.odds.short_strategy import strategy_for
from game.odds.terms import terms_of
from game.odds.views import view_of
from game.rules.plays import Action, Play
from game.training.rule_skills import rule_of, rule_skill, rule_title
from tests.odds.staging import decision_after
from tests.support.pdf import text_of
from tools.check_strategy import cost_by_the_coach


def test_triple_luck_in_a_dozen_lines(table_of):
    strategy = strategy_for(table_of("triple-luck"))
    assert [line.in_full for line in strategy.full.lines] == [
        "Never take insurance.",
        "Split aces and 8s. If you can't, read on.",
        "Split 2s, 3s and 9s against 2 to 8. If you can't, read on.",
        "Split 6s and 7s against 2 to 7. If you can't, read on.",
        "Double hard 10 or 11 against a lower card. If you can't, hit.",
        "Double hard 9 against 3 to 6. If you can't, hit.",
        "Double soft 18 or less against 4 to 6. If you can't, read on.",
        "Stand on hard 17 or more.",
        "Stand on hard 12 or more against 2 to 6.",
        "Stand on soft 18 or more.",
        "Hit everything else.",
    ]
    assert strategy.full.house_edge == pytest.approx(0.006154 + strategy.full.cost, abs=1e-6)


@pytest.mark.parametrize(
    ("game", "full", "beginner"),
    [
        ("triple-luck", 0.001076, 0.011351),
        ("triple-attack", 0.005418, 0.042509),
        ("split-to-double", 0.007354, 0.054103),
        ("high-card-flush", 0.000469, 0.000811),
    ],
)
def test_the_costs_are_those_in_the_manual(table_of, game, full, beginner):
    strategy = strategy_for(table_of(game))
    assert (strategy.full.cost, strategy.beginner.cost) == pytest.approx((full, beginner), abs=1e-6)
    assert len(strategy.full.lines) <= 12
    assert len(strategy.beginner.lines) <= 5
    for line in (*strategy.full.lines, *strategy.beginner.lines):
        assert rule_of(rule_skill(line.rule)) == line.rule


def test_following_the_rules_through_the_engine_gives_up_what_is_said(table_of):
    table = table_of("triple-luck")
    rules = strategy_for(table).beginner
    cost, error = cost_by_the_coach(table, rules, 2500, seed=1)
    assert error < rules.cost / 10
    assert cost == pytest.approx(rules.cost, abs=3 * error)


@pytest.mark.parametrize(
    ("hand", "number", "answer"),
    [
        ("8s 8d v Kh", 2, Action.SPLIT),
        ("6s 4d v 9h", 5, Action.DOUBLE),
        ("6s 4d v Th", 11, Action.HIT),
        ("6s 5d v Ah", 11, Action.HIT),
        ("2s 4d 5c v 6h", 11, Action.HIT),
        ("As 2d 5c v 5h", 10, Action.STAND),
        ("5s 5d v 6h", 5, Action.DOUBLE),
    ],
)
def test_the_first_rule_that_fits_and_is_allowed_decides(table_of, hand, number, answer):
    table = table_of("triple-luck")
    ruling = strategy_for(table).full.ruling(read_hand(table, hand))
    assert (ruling.line.number, ruling.answer.action) == (number, answer)


def test_a_split_ace_that_cannot_hit_stands_and_a_side_wager_has_no_rule(table_of):
    table = table_of("triple-luck")
    rules = strategy_for(table).full
    view = replace(read_hand(table, "As 2d v 9h"), legal=(Action.STAND,))
    assert rules.ruling(view).answer == Play(Action.STAND)
    insurance = view_of(*decision_after(table, "Ks 9d", "Ah 5c"))
    assert rules.ruling(insurance).answer == 0
    assert rules.ruling(replace(insurance, wager="bust-bonus")) is None


@pytest.mark.parametrize(("flush", "raises"), [("Ts 8s 6s", True), ("Ts 8s 5s", False), ("Js 3s 2s", True)])
def test_the_raise_line(table_of, flush, raises):
    table = table_of("high-card-flush")
    assert bool(strategy_for(table).full.ruling(read_hand(table, f"{flush} Ah Kh 4d 4c")).answer) is raises


def test_an_id_spells_its_rule_out():
    assert rule_skill(Rule(RuleMove.DOUBLE, Holding.HARD, (10, 11), LOWER)) == "rule/double/hard/10.11/lower/any"
    assert rule_title("rule/split/pair/8.11/any/any") == "Rule: Split aces and 8s"
    for unknown in ("rule/wink/hard/9/any/any", "rule/stand/hard/any/any/any", "rule/"):
        assert rule_title(unknown) == unknown


def test_the_command_and_the_card(capsys, tmp_path):
    assert main(["strategy", "triple-attack", "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert data["full"]["house_edge"] == pytest.approx(-0.002339 + data["full"]["cost"], abs=1e-6)
    assert main(["strategy", "triple-attack"]) == 0
    printed = capsys.readouterr().out
    assert "the house edge is 0.308%: the house keeps about $0.31 of each $100 of your First Attack wagers" in printed
    assert "your edge is 0.234%, given that split aces may hit: you win about $0.23 of each $100" in printed
    assert "give up 0.542%, or $2.71 in 100 rounds at $5" in printed
    assert "Third Attack with a 9 or face card against a lower card" in printed
    assert main(["print", "strategy", "triple-attack", "--to", str(tmp_path / "card.pdf")]) == 0
    card = " ".join(text_of(tmp_path / "card.pdf").split())
    for rule in (*data["full"]["rules"], *data["beginner"]["rules"]):
        assert rule in printed
        assert rule in card


def test_the_arrays_of_a_search_are_freed_without_the_garbage_collector(table_of):
    table = table_of("triple-luck")
    terms = terms_of(table, table.main_range[0])
    values = PlanValues(terms._replace(rules=replace(terms.rules, charlie=4)), full_shoe(table), attacks=False)
    split = weakref.ref(values._splits[8, 8])
    gc.disable()
    try:
        values.worth(None)
        del values
        assert split() is None
    finally:
        gc.enable()
