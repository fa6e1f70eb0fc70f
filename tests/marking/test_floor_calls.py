"""Calls to the floor, as `mark` judges them."""

from random import Random

import pytest

from game.rules.job_parts import FULL_SHIFT, JobPart
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from game.training.dealing.marker import Marker
from game.training.dealing.sitting import DealSitting, Setup
from game.training.drills.making import ask
from game.training.drills.positions import Stakes
from game.training.job.calls import Calls
from tests.support.marking import Case, check, marked, round_of
from tests.support.rounds import noted_from

ON = "parts: [calls]"
WAITS = "triple-luck, calls: {checks-play: {waits: yes}, double-for-less: {waits: yes}}"
MINE = "floor-calls procedure dealing"
DEAL = "card 1, card dealer, card 1, card dealer"


def betting(amount, table="triple-luck", more=ON):
    return round_of(table, "9c 9d", f"blackjack: {amount} | Ks 9d | stand", more=more)


def doubling(play, table="triple-luck"):
    return round_of(table, "9c 9d", f"blackjack: 20 | 6s 5d 9h | {play}", more=ON)


CALLED = betting(150, more=f"{ON}\nevents: [seat 1 was called before at start]")
NEW_SHOE = betting(10, more=f"{ON}\nshuffled: no")
CASES = [
    Case(betting(105), MINE, f"no more bets, say checks play, {DEAL}"),
    Case(betting(105), MINE, f"say checks play, no more bets, {DEAL}"),
    Case(betting(105), MINE, f"no more bets, {DEAL}", "procedure@2", says="Seat 1 bets $105"),
    Case(betting(105), MINE, "no more bets, card 1, say checks play, card dealer", "procedure@2"),
    Case(betting(100), MINE, f"no more bets, {DEAL}"),
    Case(betting(100), MINE, f"say checks play, no more bets, {DEAL}", says="not needed now"),
    Case(betting(105, more=""), "", f"no more bets, {DEAL}"),
    Case(betting(105), "procedure dealing", f"no more bets, {DEAL}"),
    Case(
        betting(55, "triple-luck, calls: {checks-play: {threshold: 50}}"), MINE, "no more bets, card 1", "procedure@2"
    ),
    Case(CALLED, MINE, f"no more bets, {DEAL}"),
    Case(betting(105, WAITS), MINE, f"say checks play, wait, no more bets, {DEAL}"),
    Case(betting(105, WAITS), MINE, f"say checks play, no more bets, wait, {DEAL}"),
    Case(betting(105, WAITS), MINE, f"no more bets, say checks play, {DEAL}", "procedure@3", says="did not wait"),
    Case(betting(105, WAITS), MINE, f"no more bets, {DEAL}", "procedure@2", says='did not call "checks play"'),
    Case(betting(105), MINE, f"no more bets, say checks play, wait, {DEAL}", says="No call is waiting"),
    Case(doubling("double 10"), "floor-calls signals", "say double for less, card 1"),
    Case(doubling("double 10"), "floor-calls signals", "card 1", "procedure@1", says="$10 on a wager of $20"),
    Case(doubling("double 10", WAITS), "floor-calls signals", "card 1", "procedure@1"),
    Case(doubling("double"), "floor-calls signals", "card 1"),
    Case(doubling("double 10"), "", f"say double for less, no more bets, {DEAL}", says="not needed now"),
    Case(NEW_SHOE, MINE, "say shuffle, shuffle, burn, no more bets"),
    Case(NEW_SHOE, MINE, "shuffle, say shuffle, burn, no more bets", "procedure@1"),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.dealt)
def test_a_call_is_marked(case):
    check(case)


@pytest.mark.parametrize(
    ("more", "cause"),
    [
        ("events: [seat 1 was called before at start]", "add calls to the round's parts"),
        (f"{ON}\nevents: [seat 2 was called before at start]", "nobody plays at seat 2"),
        (f"{ON}\nevents: [seat 1 was called before at card 2]", "cannot happen at 'card 2'; choose from start"),
        (f"{ON}\nevents: [seat 1 was called before]", "end it with 'at' and a moment"),
        (f"{ON}\nevents: [seat 1 was caled before at start]", "write it like seat SEAT was called before"),
        ("parts: [call]", "did you mean calls"),
    ],
)
def test_a_bad_event_is_named_with_its_cause(more, cause):
    with pytest.raises(FileError, match=cause):
        noted_from(betting(150, more=more))


def test_a_saved_round_keeps_its_parts_events_and_the_rooms_calls():
    record = noted_from(betting(150, WAITS, f"{ON}\nevents: [seat 1 was called before at start]"))
    assert parse_round(round_text(record), Library()) == record
    assert "say" not in " ".join(map(str, marked(betting(150, more=""), "", "").faultless_moves))


def test_in_a_shift_each_player_is_called_once_and_mark_agrees():
    library = Library()
    table = noted_from(betting(10, "triple-luck, calls: {checks-play: {threshold: 15, waits: yes}}")).table
    sitting, calls = DealSitting(table, Setup(parts=frozenset([JobPart.CALLS])), 3, lambda: 0.0), 0
    for _ in range(8):
        for move in sitting.dealing.marker.faultless_moves:
            sitting.make(move)
        sitting.dealing.catch_up()
        record = parse_round(round_text(sitting.dealing.record), library)
        marker = Marker.of(record)
        assert (sitting.dealing.is_over, marker.is_finished, marker.findings.errors) == (True, True, [])
        calls += "say checks play" in record.dealt
        sitting.next_round()
    assert 1 <= calls <= sitting.setup.players
    assert Setup(parts=FULL_SHIFT).conditions.endswith("a full shift")


@pytest.mark.parametrize("game", ["triple-luck", "triple-attack", "split-to-double", "high-card-flush"])
def test_the_drill_asks_both_when_a_call_is_due_and_when_it_is_not(game):
    table, random = Library().table(game), Random(1)
    for skill in Calls.skills_at(table.with_parts(JobPart.CALLS)):
        questions = [ask(table, skill.id, Stakes.ODD, random) for _ in range(8)]
        assert {len(each.right_answer) for each in questions} == {0, 1}
        call = next(each.right_answer for each in questions if each.right_answer)
        for each in questions:
            assert each.mark(each.right_answer).right
            assert not each.mark(() if each.right_answer else call).right
