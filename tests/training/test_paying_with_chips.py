"""Payouts are taught as dealers make them."""

from dataclasses import replace
from itertools import islice
from random import Random

import pytest

from game.rules.round_records import Replay, record_of
from game.tables.library import Library
from game.training.dealing.move_text import parse_move
from game.training.dealing.script import script_of
from game.training.dealing.stacks import Stacks
from game.training.drills.positions import Source, Stakes
from game.training.duties.settle import SettleWager
from tests.support.dealer import deal_until, moves_by_keys, stage
from tests.support.marking import round_of
from tests.support.rounds import noted_from

ONE = round_of("triple-luck", "9c 9d", "blackjack: 35 | Ks Qd | stand")
BLACKJACK = round_of("triple-luck", "9c 9d", "blackjack: 35 | Ks Ad")
INSURED = round_of("triple-luck", "Ac Kd", "blackjack: 30, insurance: 15 | Ks 9d")
DOUBLED = round_of("split-to-double", "9c 9d", "blackjack: 63, blackjack-or-bust: 63 | 6s 5d 9h | double 252")
ATTACKS = round_of("triple-attack", "Kc Ad", "first-attack: 20, second-attack: 15 | Ks Ah")
STACK_BY_STACK = "Dealers size into each stack, color for color."


def wagers_of(record):
    return [duty for duty in script_of(Replay(record)) if isinstance(duty, SettleWager)]


def winner(round):
    return next(wager for wager in wagers_of(noted_from(round)) if wager.settlement.pay)


@pytest.mark.parametrize(
    ("round", "working"),
    [
        (ONE, "$35 at 1 to 1 = $35  (size into it: 1 green, 2 red)"),
        (BLACKJACK, "$35 at 3 to 2 = $52.50  (2 green, 1 pink)"),
        (DOUBLED, "$63 + $252 double = $315  (size into each stack, color for color)"),
        (ATTACKS, "$35 at 3 to 1 = $105  (pay each stack by itself: $60 + $45)"),
    ],
)
def test_a_correction_says_how_a_dealer_pays(round, working):
    assert winner(round).working == working


@pytest.mark.parametrize(
    ("round", "moves", "chips", "tip"),
    [
        (ONE, "pay 1 blackjack 35", [25, 5, 5], ""),
        (ONE, "pay 1 blackjack 35", [], ""),
        (ONE, "pay 1 blackjack 35", [5] * 7, "A cleaner cut: 1 green, 2 red. Or size into it."),
        (INSURED, "pay 1 insurance 30", [5] * 6, ""),
        (DOUBLED, "size 1 hand", [], ""),
        (DOUBLED, "size 1 blackjack, size 1 double", [], ""),
        (DOUBLED, "size 1 blackjack, pay 1 double 252", [100, 100, 25, 25, 1, 1], ""),
        (DOUBLED, "pay 1 hand 315", [25, 25, 5, 5, 1, 1, 1, 100, 100, 25, 25, 1, 1], ""),
        (DOUBLED, "pay 1 hand 315", [100, 100, 100, 5, 5, 5], STACK_BY_STACK),
        (DOUBLED, "pay 1 hand 315", [], STACK_BY_STACK),
        (ATTACKS, "pay 1 attack 105", [100, 5], "Dealers pay each stack by itself: $60 + $45."),
        (ATTACKS, "pay 1 attack 105", [25, 25, 5, 5, 25, 5, 5, 5, 5], ""),
        (ATTACKS, "pay 1 attack 60, pay 1 attack 45", [25, 5, 5, 5, 5], ""),
    ],
)
def test_any_chips_are_right_and_only_a_heap_or_a_clumsy_cut_gets_a_tip(round, moves, chips, tip):
    stacks = Stacks(winner(round))
    *earlier, last = map(parse_move, moves.split(", "))
    assert all(stacks.settle(move).right for move in earlier)
    verdict = stacks.settle(replace(last, chips=tuple(100 * chip for chip in chips)))
    assert (verdict.right, stacks.open, verdict.working) == (True, [], tip)


@pytest.mark.parametrize("table", [entry.table for entry in Library().tables], ids=lambda table: table.name)
def test_the_payouts_follow_the_stacks_and_add_up(table):
    for round in islice(Source(table, Random(1), Stakes.MIXED, (1, 2, 3)).rounds(), 60):
        for wager in wagers_of(record_of(round)):
            assert wager.settlement.stacks == tuple(wager.stacks.values())
            assert sum(wager.settlement.payouts) == wager.settlement.pay


def test_the_proof_shows_each_stacks_payout(driver):
    stage(driver, ATTACKS)
    deal_until(driver, "pay 1 attack")
    moves_by_keys(driver, "take 1 attack")
    assert driver.sees("$60\n$45\nPay $105")
    assert not driver.app.frame.cut_short
