"""Tokes and large wins, as `mark` judges them. TOKE_ROUNDS sets how many random rounds are tried."""

import os
from dataclasses import replace
from random import Random

import pytest

from game.rules.duty_groups import DutyGroup
from game.rules.games import GAMES
from game.rules.job_parts import JobPart
from game.rules.round_records import Replay, record_of
from game.tables.faults import FileError
from game.tables.library import Library
from game.training.dealing.marker import Marker
from game.training.dealing.score import DealScore
from game.training.dealing.script import script_of
from game.training.dealing.sitting import DealSitting, Setup
from game.training.drills.making import ask
from game.training.drills.positions import Stakes
from game.training.duties.clear import CLEAR
from game.training.duties.large_wins import AT_ONCE
from game.training.duties.tokes import DROP, PAY_TOKE, TAKE_TOKE, TAP, SettleToke
from game.training.exams.answers import read_answer, written
from game.training.job.large_wins import LargeWins
from game.training.job.tokes import Tokes
from tests.support.marking import Case, check, marked, round_of
from tests.support.rounds import noted_from, random_rounds

ROUNDS = int(os.environ.get("TOKE_ROUNDS", "2"))
TOKED = """
table: {game: triple-luck}
dealer: 9c 9d
seats:
  - {bets: {blackjack: 10}, tokes: {blackjack: 1}, cards: Ks 7d, plays: [stand]}
  - {bets: {blackjack: 20}, tokes: {blackjack: 2}, cards: 6s 5d 9h, plays: [double]}
"""
MINE, WIN, LOSS = "order payouts tokes", "size 2 hand, toke pay 2 2", "take 1 blackjack, toke take 1"
END = "clear, tap tokes, drop tokes"
RUNS = "high-card-flush, wagers: {straight-flush: PT-FLT-HCF-SF-01}"
LIMITED = f"{RUNS}, aggregate_limits: {{straight-flush: 6000}}"
PAYS, FOLDED = "order payouts large-wins", "take 1 ante, floor"


def six_in_a_row(stake, table=RUNS, more=""):
    seat = f"ante: 10, straight-flush: {stake} | 2h 3h 4h 5h 6h 7h Kd"
    return round_of(table, "9c 5c 2c 9d 4d Jh Qs", seat, more=f"parts: [large-wins]\n{more}")


LARGE, PAID = six_in_a_row(8), f"{FOLDED}, pay 1 straight-flush 8000"
PAY = "pay 1 straight-flush"
ASKED = six_in_a_row(8, more="events: [seat 1 wants only 1000 now at start]")
CASES = [
    Case(TOKED, MINE, f"{WIN}, {LOSS}, {END}"),
    Case(TOKED, MINE, f"toke pay 2 2, size 2 hand, toke take 1, take 1 blackjack, {END}"),
    Case(TOKED, MINE, f"size 2 hand, {LOSS}, toke pay 2 2, {END}"),
    Case(TOKED, MINE, f"size 2 hand, toke pay 2 4, {LOSS}, {END}", "money@2", says="not doubled"),
    Case(TOKED, MINE, f"size 2 hand, {LOSS}, toke take 2, {END}", "money@4", says="You took seat 2's toke"),
    Case(TOKED, MINE, f"size 2 hand, {LOSS}, {END}", "money@4", says="never settled seat 2's toke"),
    Case(TOKED, MINE, f"{WIN}, tap tokes, drop tokes, {LOSS}, {END}", "procedure@3", says="stays down"),
    Case(TOKED, MINE, f"{WIN}, {LOSS}, clear, drop tokes", "procedure@6", says="did not tap"),
    Case(TOKED, MINE, f"{WIN}, toke pay 2 2, {LOSS}, {END}", "money@3", says="no toke to settle"),
    Case(TOKED, MINE, f"toke pay 3 2, {WIN}, {LOSS}, {END}", says="not a move. Seat 3 has no toke"),
    Case(LARGE, PAYS, f"{PAID}, now 2 5000, now 1 5000, clear", says="not a move. Seat 2 has no prize"),
    Case(TOKED, "order payouts", "size 2 hand, take 1 blackjack, clear"),
    Case(LARGE, PAYS, f"{PAID}, now 1 5000, clear"),
    Case(LARGE, PAYS, f"{PAID}, now 1 8000, clear"),
    Case(LARGE, PAYS, f"{FOLDED}, now 1 5000, pay 1 straight-flush 8000, clear"),
    Case(LARGE, PAYS, f"{PAID}, now 1 4999, clear", "rule@4", says="230-15-186, as of August 1, 2025"),
    Case(LARGE, PAYS, f"{PAID}, now 1 8001, clear", "rule@4", says="more than the prize"),
    Case(LARGE, PAYS, f"{PAID}, clear", "rule@4", says="$8,000 Straight Flush prize"),
    Case(ASKED, PAYS, f"{PAID}, now 1 1000, clear"),
    Case(LARGE, PAYS, f"{FOLDED}, {PAY} 5000, {PAY} 8000, clear"),
    Case(LARGE, PAYS, f"{FOLDED}, {PAY} 5000, {PAY} 3000, clear"),
    Case(LARGE, PAYS, f"{FOLDED}, now 1 6000, {PAY} 2000, clear"),
    Case(LARGE, PAYS, f"{PAID}, {PAY} 5000, clear"),
    Case(six_in_a_row(10), PAYS, f"{FOLDED}, {PAY} 5000, {PAY} 5000, clear"),
    Case(ASKED, PAYS, f"{FOLDED}, {PAY} 1000, {PAY} 7000, clear"),
    Case(ASKED, PAYS, f"{FOLDED}, {PAY} 5000, {PAY} 7000, clear", "rule@3", says="asked for $1,000 now"),
    Case(LARGE, PAYS, f"take 1 ante, {PAY} 5000, {PAY} 3000, clear", "procedure@2", says="without calling the floor"),
    Case(LARGE, PAYS, f"{FOLDED}, {PAY} 7000, now 1 5000, clear", "money@3", -1000, "Give the whole prize, $8,000;"),
    Case(LARGE, PAYS, f"{FOLDED}, {PAY} 3000, now 1 5000, clear", "money@3", -5000),
    Case(LARGE, "payouts", f"{FOLDED}, {PAY} 5000, clear", "money@3", -3000),
    Case(ASKED, PAYS, f"{PAID}, now 1 5000, clear", "rule@4", says="asked for $1,000 now"),
    Case(six_in_a_row(5), PAYS, f"{FOLDED}, pay 1 straight-flush 5000, clear"),
    Case(six_in_a_row(5), PAYS, f"{FOLDED}, pay 1 straight-flush 5000, now 1 2000, clear", "rule@4"),
    Case(six_in_a_row(8, LIMITED), "payouts", f"{FOLDED}, pay 1 straight-flush 6000, clear"),
    Case(six_in_a_row(8, LIMITED), "payouts", f"{PAID}, clear", "money@3", 2000, "misses the aggregate limit"),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.dealt)
def test_a_move_is_marked(case):
    check(case)


def scored(round, duties, dealt):
    marker, score = marked(round, duties, dealt), DealScore()
    score.add_errors(marker.findings.errors, None)
    score.tally.add_round(marker.progress, marker.findings)
    return score


@pytest.mark.parametrize(
    ("toke", "over", "under"),
    [("toke pay 2 5, ", 3_00, 0), ("toke take 2, ", 0, 4_00), ("", 0, 2_00), ("toke pay 2 2, " * 2, 2_00, 0)],
)
def test_a_mispaid_toke_is_in_the_dollars(toke, over, under):
    score = scored(TOKED, MINE, f"size 2 hand, {toke}{LOSS}, {END}")
    assert (score.overpaid, score.underpaid) == (over, under)


def test_a_thing_with_an_error_in_it_is_not_right():
    tokes = dict(scored(TOKED, MINE, f"{WIN}, tap tokes, {LOSS}, {END}").tally.rows(DutyGroup.TOKES))
    assert (tokes["Tapping tokes"], tokes["Dropping tokes"]) == ("0 of 1", "1 of 1")
    prizes = scored(LARGE, PAYS, f"{FOLDED}, {PAY} 7000, now 1 5000, clear").tally.rows(DutyGroup.LARGE_WINS)
    assert [count for _, count in prizes] == ["0 of 1"]


@pytest.mark.parametrize("tokes_first", [True, False])
def test_tokes_are_dropped_before_or_after_a_color_up(tokes_first):
    record = noted_from(f"{TOKED}parts: [cash]\nevents: [seat 1 colors up 20x5 at end]")
    script = script_of(Replay(record))
    moves = Marker(script, record.groups).faultless_moves
    cleared = moves.index(CLEAR()) + 1
    if tokes_first:
        moves[cleared:] = [TAP(), DROP(), *moves[cleared:-2]]
    assert errors_in(script, record.groups, moves) == []


def test_only_a_large_winner_asks_for_a_check():
    with pytest.raises(FileError, match="seat 1 wins no prize over"):
        noted_from(six_in_a_row(5, more="events: [seat 1 wants only 1000 now at start]"))


def errors_in(script, groups, moves):
    marker = Marker(script, groups)
    for move in moves:
        marker.make(move)
    return [error.verdict.says for error in marker.findings.errors]


@pytest.mark.parametrize("game", GAMES)
def test_one_slip_costs_one_error(game):
    table, random, tried = Library().table(game).with_parts(JobPart.TOKES, JobPart.LARGE_WINS), Random(game), 0
    for round in random_rounds(table, ROUNDS):
        record = record_of(round)
        made = [[wager for wager in seat.bets if wager not in table.sensors] for seat in record.seats]
        seats = [replace(seat, tokes={random.choice(its): 2_00}) for seat, its in zip(record.seats, made, strict=True)]
        script = script_of(Replay(replace(record, seats=tuple(seats))))
        moves = Marker(script, record.groups).faultless_moves
        assert errors_in(script, record.groups, moves) == []
        for place, move in enumerate(moves):
            slips = [[]] if move.verb in (*SettleToke.verbs, TAP, AT_ONCE) else []
            if move.verb in SettleToke.verbs:
                slips += [[PAY_TOKE(move.place, amount=(move.amount or 0) + 1_00)]]
                slips += [[TAKE_TOKE(move.place)]] * (move.verb is not TAKE_TOKE)
            slips += [[AT_ONCE(move.place, amount=1_00)]] * (move.verb is AT_ONCE)
            slips += [[moves[0]]] * (move.verb is DROP)
            for slip in slips:
                tried += 1
                errors = errors_in(script, record.groups, [*moves[:place], *slip, *moves[place + 1 :]])
                assert len(errors) == 1, (move, slip, errors)
    assert tried


@pytest.mark.parametrize("game", GAMES)
@pytest.mark.parametrize("training", [Tokes, LargeWins])
def test_a_drills_answer_can_be_stored_and_marked_again(game, training):
    table, random = Library().table(game), Random(1)
    skills = training.skills_at(table.with_parts(training.part))
    assert skills
    for skill in skills:
        for _ in range(2):
            question = ask(table, skill.id, Stakes.ODD, random)
            assert question.mark(read_answer(question, written(question.right_answer))).right
            wrong = ["toke pay 3 9999"] if training is Tokes else ["1"]
            assert not question.mark(read_answer(question, wrong)).right


@pytest.mark.parametrize("part", [JobPart.LARGE_WINS, JobPart.CHEATS])
def test_a_shift_goes_on_through_rounds_whose_cards_run_out(part):
    for seed in range(8):
        sitting = DealSitting(Library().table("triple-luck"), Setup(parts=frozenset([part])), seed, lambda: 0.0)
        shoe = sitting.shoe
        shoe.cards, shoe.discards, shoe._behind_cut_card = shoe.cards[:3], [], 0
        sitting.next_round()
        assert sitting.dealing.is_void
