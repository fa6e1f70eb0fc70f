"""Whatever the round, one slip is one error."""

import os
from dataclasses import replace
from functools import cache
from random import Random

import pytest

from game.rules.duty_groups import EVERY_DUTY, GAME_GROUPS, DutyGroup
from game.rules.procedure import Procedure
from game.rules.round_records import Replay, record_of
from game.rules.shoe import Shoe
from game.tables.library import Library
from game.training.dealing.marker import Marker
from game.training.dealing.move_text import parse_move
from game.training.dealing.script import script_of
from game.training.dealing.tries import with_tries
from game.training.drills.positions import Source, Stakes
from game.training.duties.duty import Kind
from game.training.duties.settle import OUTCOMES, PAY, PUSH, TAKE
from game.training.duties.signals import SPLIT
from game.training.players import SEATS_TAKEN
from game.training.staging import rare_hand

TABLES = {entry.key: entry.table for entry in Library().tables if entry.shipped}
ROUNDS = int(os.environ.get("MARKED_ROUNDS", 8))
"""At each table. Set the variable for a longer search."""


@cache
def rounds_at(table):
    """Scripts with rare hands and illegal tries, half of them with every duty and half with some."""
    random, rounds = Random(table.name), []
    for number in range(ROUNDS):
        waived = frozenset(random.sample(list(Procedure), 0 if random.random() < 0.6 else random.randint(1, 11)))
        house = replace(
            table,
            floor_above=random.choice((50_00, 1000_00)),
            waived=waived,
        )
        source = Source(house, random, random.choice(list(Stakes)), SEATS_TAKEN[random.randint(1, 4)], side_chance=0.5)
        round = next(source.rounds(lambda house=house: rare_hand(house, Shoe(house, random), random)))
        groups = EVERY_DUTY if number % 2 else frozenset(random.sample(GAME_GROUPS, random.randint(1, 6)))
        record = with_tries(Replay(record_of(round)), EVERY_DUTY, 0.15, random)
        rounds.append((script_of(Replay(replace(record, shuffled=random.random() < 0.7))), groups))
    return rounds


def story(groups, moves, errors):
    return f"{sorted(map(str, groups))}: {', '.join(map(str, moves))} {[(e.move, e.verdict.says[:90]) for e in errors]}"


def errors_of(script, groups, moves):
    marker = Marker(script, groups)
    for move in moves:
        marker.make(move)
    assert marker.is_cleared, story(groups, moves, marker.findings.errors)
    return marker.findings.errors


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_faultless_moves_read_back_and_get_no_error_or_remark(table):
    for script, groups in rounds_at(table):
        marker = Marker(script, groups)
        for move in marker.faultless_moves:
            marker.make(parse_move(str(move)))
        assert (marker.findings.errors, marker.findings.remarks, marker.is_cleared) == ([], [], True)


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_any_one_move_left_out_costs_at_most_one_error_and_a_needed_one_just_one(table):
    for script, groups in rounds_at(table):
        moves = Marker(script, groups).faultless_moves
        optional = [duty.move for duty in script if duty.is_optional]
        for place, left_out in enumerate(moves[:-1]):
            errors = errors_of(script, groups, moves[:place] + moves[place + 1 :])
            assert len(errors) <= 1, f"{left_out} at {place}: {story(groups, moves, errors)}"
            assert errors or left_out in optional or groups != EVERY_DUTY or str(left_out) == "floor", (
                f"{left_out} at {place}: {story(groups, moves, errors)}"
            )


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_any_one_wrong_payout_is_just_one_money_error(table):
    for script, groups in rounds_at(table):
        groups |= {DutyGroup.PAYOUTS}
        moves = Marker(script, groups).faultless_moves
        for wager in (duty for duty in script if duty.move and duty.move.verb in OUTCOMES):
            place, due = moves.index(wager.move), wager.settlement
            aimed = due.seat, due.wager, due.hand
            wrongs = [
                PAY(*aimed, due.pay + 25),
                PAY(*aimed, max(25, due.pay - due.double - 25)),
                TAKE(*aimed),
                PUSH(*aimed),
            ]
            for wrong in wrongs:
                if wrong != wager.move and wrong.amount != due.pay:
                    errors = errors_of(script, groups, [*moves[:place], wrong, *moves[place + 1 :]])
                    assert [error.kind for error in errors] == [Kind.MONEY], f"{wrong}: {story(groups, moves, errors)}"
                    if wrong is wrongs[0]:
                        assert errors[0].mispaid == 25 + (0 if due.pay else -due.net)


@pytest.mark.parametrize("table", TABLES.values(), ids=TABLES)
def test_a_move_made_twice_or_two_that_change_places_cost_at_most_one_error(table):
    """Not in a split, whose run of like moves can be read in too many ways."""
    for script, _ in rounds_at(table)[: ROUNDS // 2]:
        moves = Marker(script).faultless_moves
        moves = [] if any(move.verb is SPLIT for move in moves) else moves
        for place in range(len(moves) - 2):
            first, second = moves[place : place + 2]
            for pair in ((first, first, second), (second, first)):
                errors = errors_of(script, EVERY_DUTY, [*moves[:place], *pair, *moves[place + 2 :]])
                assert len(errors) <= 1, f"{pair} at {place}: {story([], moves, errors)}"
