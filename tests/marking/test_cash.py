"""Buy-ins, change, color-ups and cash bets, as `mark` judges them and as a shift brings them."""

from dataclasses import replace
from random import Random

import pytest

from game.rules import chips
from game.rules.cash_events import BUYS_IN, COLORS_UP, chips_for, mix_fault
from game.rules.duty_groups import DutyGroup
from game.rules.job_parts import JobPart
from game.tables.event_text import event_faults, parse_event
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from game.training.dealing.audition import least_pace
from game.training.dealing.marker import Marker
from game.training.dealing.sitting import DealSitting, Level, Setup
from game.training.drills.making import ask
from game.training.drills.positions import Stakes
from game.training.duties.bets import REFUSE
from game.training.duties.duty import Kind
from game.training.exams.answers import read_answer, written
from game.training.job import cash
from tests.support.marking import Case, check, round_of
from tests.support.rounds import noted_from

GAMES = ["triple-luck", "triple-attack", "split-to-double", "high-card-flush"]
ONLY_CASH = frozenset([JobPart.CASH])


def having(events, table="triple-luck"):
    return round_of(table, "9c 9d", "blackjack: 10 | Ks 9d | stand", more=f"parts: [cash]\nevents: [{events}]")


BUY_IN = having("seat 1 buys in with 50 4x20 10 at start")
SMALL = having("seat 1 buys in with 50 20 20 5 at start")
CHANGE = having("seat 1 wants change for 25 25 at start")
COLOR = having("seat 1 asks to color up at card 2, seat 1 colors up 3x25 12x5 at end")
CASH_BET = having("seat 1 bets cash 20 at bets")
MINE, CALL, OUT = "cash procedure", "say change one hundred", "prove, hand over"
ROUND, COLOR_CALL = "no more bets, turn dealer, clear", "say color coming in"
CASES = [
    Case(BUY_IN, MINE, f"count 140, {CALL}, chips 140, {OUT}, drop cash, no more bets"),
    Case(BUY_IN, MINE, f"{CALL}, count 140, chips 140, {OUT}, drop cash, no more bets"),
    Case(BUY_IN, MINE, f"count 140, chips 140, {OUT}, drop cash", "procedure@2", says="$100 or more"),
    Case(BUY_IN, MINE, f"count 120, {CALL}, chips 120, {OUT}, drop cash", "money@1", -20, "4 \xd7 $20"),
    Case(BUY_IN, MINE, f"count 120, {CALL}, chips 140, {OUT}, drop cash", "money@1", 0),
    Case(BUY_IN, MINE, f"count 140, {CALL}, chips 165, {OUT}, drop cash", "money@3", 25, "$25 too much"),
    Case(BUY_IN, MINE, f"count 140, chips 165, {OUT}, drop cash", "money@2 procedure@2", 25),
    Case(BUY_IN, MINE, f"count 140, {CALL}, drop cash, chips 140, {OUT}, no more bets", "procedure@3"),
    Case(BUY_IN, MINE, f"count 140, {CALL}, chips 140, prove, drop cash, hand over", "procedure@5", says="hand over"),
    Case(BUY_IN, MINE, ROUND, "procedure@1"),
    Case(SMALL, MINE, f"count 95, chips 95, {OUT}, drop cash"),
    Case(SMALL, MINE, f"count 95, {CALL}, chips 95", says="not needed now"),
    Case(
        SMALL.replace("luck", "luck, calls: {change-one-hundred: {threshold: 50}}"),
        MINE,
        "count 95, chips 95",
        "procedure@2",
    ),
    Case(CHANGE, MINE, f"count 50, chips 50, {OUT}, rack chips, no more bets"),
    Case(COLOR, MINE, f"{ROUND}, count 135, {COLOR_CALL}, wait, chips 135, {OUT}, rack chips"),
    Case(COLOR, MINE, f"{ROUND}, count 135, {COLOR_CALL}, chips 135", "procedure@6", says="did not wait"),
    Case(COLOR, MINE, "no more bets, count 100, turn dealer, clear, count 135", "procedure@2", says="round is over"),
    Case(COLOR, MINE, f"{ROUND}, count 135, floor, wait, chips 135, {OUT}, rack chips"),
    Case(COLOR, MINE, "no more bets, count 135, turn dealer, clear, count 135", "procedure@2", says="round is over"),
    Case(COLOR, MINE, "no more bets, refuse 1, turn dealer, clear, count 135"),
    Case(COLOR, MINE, "no more bets, refuse 2", "rule@2"),
    Case(COLOR, MINE, f"no more bets, {COLOR_CALL}", says="Not yet. A color-up waits until the round is over"),
    Case(COLOR, f"{MINE} cheats", "no more bets, floor", says="waits until the round is over"),
    Case(COLOR, MINE, f"{ROUND}, count 135, {COLOR_CALL}, chips 135", "procedure@6", says='"Wait for the answer"'),
    Case(BUY_IN, MINE, f"count 140, {CALL}, chips 140, prove, drop cash", "procedure@5", says="before you drop the"),
    Case(BUY_IN, MINE, "count 140, chips 140", "procedure@2", says="the same whatever the amount"),
    Case(CASH_BET, MINE, f"refuse 2, {ROUND}", "rule@1"),
    Case(CASH_BET, MINE, "refuse 1, no more bets"),
    Case(CASH_BET, MINE, ROUND, "rule@1", says="WAC 230-15-145, as of August 1, 2025"),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.dealt)
def test_cash_is_marked(case):
    check(case)


@pytest.mark.parametrize(
    ("event", "cause"),
    [
        ("seat 1 buys in with 140 at start", r"there is no \$140 bill"),
        ("seat 1 buys in with 26x20 at start", "at most 25 bills"),
        ("seat 1 buys in with 0x20 at start", "from 1 to 100"),
        ("seat 1 buys in with 20 at card 2", "choose from start, end"),
        ("seat 1 colors up 7 at end", r"no \$7 chip"),
        ("seat 1 wants change for 0.25 at end", r"no \$0.25 chip|no smaller chips"),
        ("seat 2 bets cash 20 at bets", "nobody plays at seat 2"),
    ],
)
def test_an_event_that_cannot_happen_is_named_with_its_cause(event, cause):
    with pytest.raises(FileError, match=cause):
        noted_from(having(event))


@pytest.mark.parametrize(
    ("event", "given", "told"),
    [
        ("buys in with 100", [25] * 4, "These cannot make the $5 minimum bet."),
        ("buys in with 100", [25] * 3 + [5] * 5, ""),
        ("buys in with 6x100", [500] + [5] * 20, "A $500 chip is over the $300 maximum."),
        ("wants change for 25", [25], "Those are the same chips."),
        ("colors up 20x5", [25] * 4, "A color-up takes the fewest chips."),
        ("colors up 20x5", [100], ""),
    ],
)
def test_a_poor_mix_is_told(event, given, told):
    table = noted_from(having("", "triple-luck, limits: {min: 5, max: 300}")).table
    assert mix_fault(table, parse_event(f"seat 1 {event} at start"), [each * 100 for each in given]) == told


def dealt(sitting, wait=lambda duty: None):
    """The round in hand, without an error."""
    for move in sitting.dealing.marker.faultless_moves:
        while sitting.dealing.can_advance:
            sitting.advance()
        wait(sitting.dealing.due)
        sitting.make(move)
    while sitting.dealing.can_advance:
        sitting.advance()
    return sitting.dealing


@pytest.fixture
def _busy(monkeypatch):
    monkeypatch.setattr(cash, "_LEAVES", {0: 0.5, 1: 0.7})
    monkeypatch.setattr(cash, "_CHANCES", dict.fromkeys(cash._CHANCES, 0.3))
    monkeypatch.setattr(cash, "_CASH_BET_CHANCE", 0.7)


@pytest.mark.usefixtures("_busy")
@pytest.mark.parametrize("game", GAMES)
def test_one_slip_with_cash_is_one_error(game):
    library = Library()
    sitting, kinds = DealSitting(library.table(game), Setup(players=2, parts=ONLY_CASH), 1, lambda: 0.0), set()

    def errors(moves):
        marker = Marker(script, sitting.dealing.groups)
        for move in moves:
            marker.make(move)
        return [(error.kind, error.mispaid) for error in marker.findings.errors], marker.is_finished

    for _ in range(4):
        record, script = sitting.dealing.record, sitting.dealing.progress.script
        assert parse_round(round_text(record), library).events == record.events
        kinds |= {event.kind for event in record.events}
        moves = sitting.dealing.marker.faultless_moves
        mine = {duty.move for duty in script if duty.group is DutyGroup.CASH}
        assert errors(moves) == ([], True)
        for place, move in enumerate(moves):
            if move in mine:
                found, is_finished = errors(moves[:place] + moves[place + 1 :])
                assert len(found) == is_finished, (move, moves)
            if move in mine and move.amount:
                wrong = replace(move, amount=move.amount + 5_00)
                mispaid = 5_00 if str(move).startswith("chips") else 0
                assert errors([*moves[:place], wrong, *moves[place + 1 :]]) == ([(Kind.MONEY, mispaid)], True)
        sitting.next_round()
    assert len(kinds) >= 3


@pytest.mark.usefixtures("_busy")
@pytest.mark.parametrize("chosen", [1, 3, 6])
def test_players_buy_in_as_they_arrive_and_color_up_as_they_leave(chosen):
    sitting = DealSitting(Library().table("high-card-flush"), Setup(players=chosen, parts=ONLY_CASH), 2, lambda: 0.0)
    changes = 0
    for _ in range(8):
        last = sitting.dealing.record
        sitting.next_round()
        record = sitting.dealing.record
        before, now = ({seat.number for seat in each.seats} for each in (last, record))
        assert before - now == {event.seat for event in last.events if event.kind is COLORS_UP}
        assert now - before <= {event.seat for event in record.events if event.kind is BUYS_IN}
        assert abs(len(now) - chosen) <= 1
        changes += before != now
    assert changes >= 2


@pytest.mark.usefixtures("_busy")
def test_time_with_cash_between_rounds_does_not_slow_the_pace():
    now, seated = [0.0], []
    setup = Setup(Level.AUDITION, players=2, parts=ONLY_CASH)
    sitting = DealSitting(Library().table("triple-luck"), setup, 2, lambda: now[0])

    def wait(duty):
        now[0] += 50 if duty.group is DutyGroup.CASH and not duty.move.place else 60 * duty.ends_the_round

    for _ in range(5):
        seated.append(len(dealt(sitting, wait).round.seats))
        sitting.next_round()
    assert (sitting.score.rounds_an_hour, now[0] > 5 * 60, len(set(seated)) > 1) == (60, True, True)
    assert sitting.requirements()[3].mark == f"at least {least_pace(*seated)}"


@pytest.mark.parametrize("game", GAMES)
def test_each_question_can_happen_and_its_stored_answer_is_marked_again(game):
    table, random = Library().table(game), Random(1)
    assert cash.Cash.skills_at(table.with_parts(JobPart.CASH)) == list(cash.Cash.skills)
    for skill in cash.Cash.skills:
        question = ask(table, skill.id, Stakes.ODD, random)
        record, right = question.position.record, question.right_answer
        assert not event_faults(record)
        assert question.mark(read_answer(question, written(right))).right
        assert not (right and question.mark(right[:-1]).right)
        for event in record.events if len(right) > 1 else ():
            assert chips.value_of(chips_for(table, event)) == right[0].amount == sum(event.amounts)


def test_in_the_drill_a_color_up_may_be_put_off_with_refuse(monkeypatch):
    monkeypatch.setattr(cash, "_NOTHING_DUE", {COLORS_UP: 1})
    question = ask(Library().table("triple-luck"), cash.SKILLS[COLORS_UP], Stakes.ODD, Random(1))
    assert question.mark(()).right
    assert question.mark((REFUSE(question.position.record.seats[0].number),)).right
