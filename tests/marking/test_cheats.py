"""Cheats and the honest moves that look like them, as `mark` judges them."""

import os
from fractions import Fraction
from random import Random

import pytest

from game.rules.cheat_events import CHEATS
from game.rules.duty_groups import DutyGroup
from game.rules.job_parts import JobPart
from game.tables.exam_files import Drill, Exam, Section
from game.tables.faults import FileError
from game.tables.library import Library
from game.tables.round_files import parse_round, round_text
from game.training.dealing.marker import Marker
from game.training.dealing.sitting import DealSitting, Setup
from game.training.duties.floor import FLOOR
from game.training.exams.answers import read_answer, written
from game.training.exams.question_set import set_questions
from game.training.job import cheats
from game.training.slips import Slip
from tests.support.marking import Case, check, round_of
from tests.support.rounds import noted_from

ROUNDS = int(os.environ.get("CHEAT_ROUNDS", "5"))
TABLE = "triple-luck, wagers: {triple-luck: PT-FLT-TL-01}"
GAMES = ["triple-luck", "triple-attack", "split-to-double", "high-card-flush"]


def blackjack(*events, parts="cheats"):
    seats = (
        "blackjack: 20 | Ks Qd | stand",
        "blackjack: 10 | 5s 4d 9h | hit, stand",
        "blackjack: 10 | 6s 5d 9s | double",
    )
    return round_of(TABLE, "9c 9d", *seats, more=f"parts: [{parts}]\nevents: [{', '.join(events)}]")


def flush(*events):
    seats = "ante: 10, raise: 10 | As Ks Qs 9s 2h 3d 4c", "ante: 10, raise: 10 | Ah Kh Qh 9h 2s 4d 5c"
    more = f"parts: [cheats]\nevents: [{', '.join(events)}]"
    return round_of("high-card-flush", "Ad Kd 9d 3h 3s 2c 7c", *seats, more=more)


CAP = blackjack("seat 1 caps blackjack with 25 at turn 2")
LATE = blackjack("seat 1 bets 5 late on triple-luck at turn 2")
TIDY = blackjack("seat 1 tidies chips at turn 2")
MINE, PLAY = "cheats signals payouts", "card 2, card 3"
PAY = "size 3 hand, push 2 blackjack, size 1 blackjack"
CASES = [
    Case(CAP, MINE, f"floor, {PLAY}, {PAY}"),
    Case(CAP, MINE, f"{PLAY}, size 3 hand, push 2 blackjack, floor, size 1 blackjack"),
    Case(CAP, MINE, f"{PLAY}, {PAY}", "rule@5", says="Seat 1 added $25 to its Blackjack wager"),
    Case(CAP, MINE, f"{PLAY}, size 3 hand, push 2 blackjack, pay 1 blackjack 45", "rule@5", 25),
    Case(CAP, MINE, f"{PLAY}, {PAY}, floor", "rule@5"),
    Case(CAP, MINE, f"refuse 1, {PLAY}, {PAY}", "procedure@1", says="dealt with the player yourself"),
    Case(CAP, f"{MINE} calls", "call 20, floor, card 2", "procedure@3", says="did not call seat 2's hand"),
    Case(CAP, "cheats payouts", f"floor, {PAY}"),
    Case(CAP, "cheats payouts", f"go on, {PAY}", "rule@1"),
    Case(CAP, "signals payouts", f"{PLAY}, {PAY}"),
    Case(LATE, MINE, f"pay 1 triple-luck 20, {PLAY}, {PAY}", "rule@1", says="after betting on it had closed"),
    Case(TIDY, MINE, f"{PLAY}, {PAY}"),
    Case(TIDY, "cheats payouts", f"go on, {PAY}"),
    Case(TIDY, MINE, f"floor, floor, {PLAY}, {PAY}", "procedure@1", says="Seat 1 tidies chips, which is no cheat"),
    Case(blackjack("seat 3 doubles at turn 3"), MINE, f"card 2, floor, card 3, {PAY}", "procedure@2", says="doubles"),
    Case(blackjack(), MINE, f"card 2, floor, card 3, {PAY}", "procedure@2", says="false alarm"),
    Case(blackjack(parts=""), "signals payouts", f"card 2, floor, card 3, {PAY}", says="No payout needs the floor"),
    Case(blackjack(), MINE, f"{PLAY}, pay 3 hand 5, floor, push 2 blackjack, size 1 blackjack", "money@3", -15),
    Case(blackjack(), "cheats dealing", "floor, card 1", says="The floor is here"),
    Case(flush("seat 1 trades a card with seat 2 at turn 1"), "cheats procedure", "no more bets, floor"),
]


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.dealt)
def test_a_catch_a_miss_and_a_false_alarm_are_marked(case):
    check(case)


def test_three_moves_are_allowed_besides_cards_and_the_fourth_is_a_miss():
    round, mine = blackjack("seat 1 pinches 5 from blackjack at turn 2"), f"{MINE} procedure drawing"
    start = f"no more bets, {PLAY}, turn dealer, size 3 hand, push 2 blackjack"
    check(Case(round, mine, f"{start}, floor"))
    check(Case(round, mine, f"{start}, clear 2, floor", "rule@7"))


def test_a_counters_bet_is_mentioned_and_not_stopped_for():
    most = Library().table("triple-luck").bet_range("triple-luck")[1] // 100
    more = "parts: [cheats]\nevents: [seat 1 jumps to the maximum on triple-luck at bets]"
    round = round_of(TABLE, "9c 9d", f"blackjack: 20, triple-luck: {most} | Ks 8d | stand", more=more)
    check(Case(round, "cheats procedure dealing", "no more bets, mention, card 1"))
    check(Case(round, "cheats dealing", "card 1", "procedure@1", says="not cheating"))
    check(Case(round, "cheats dealing", "floor, card 1", "procedure@1", says="a legal bet"))


@pytest.mark.parametrize(
    ("round", "cause"),
    [
        (blackjack("seat 5 caps blackjack with 5 at turn 2"), "nobody plays at seat 5"),
        (blackjack("seat 1 caps triple-luck with 5 at turn 2"), "no Triple Luck wager"),
        (blackjack("seat 1 caps blackjack with 5 5 at turn 2"), "give one amount"),
        (blackjack("seat 3 caps blackjack with 5 at card 1"), "no card yet"),
        (blackjack("seat 1 pinches 20 from blackjack at turn 2"), "less than the whole"),
        (blackjack("seat 1 bets 5 late on blackjack at turn 2"), "left empty"),
        (blackjack("seat 1 trades a card with seat 2 at turn 1"), "only in High Card Flush"),
        (blackjack("seat 2 doubles at turn 2"), "not a double"),
        (blackjack("seat 2 puts out blackjack at turn 2"), "not when Blackjack is bet"),
        (blackjack("seat 2 jumps to the maximum on triple-luck at bets"), "must bet"),
        (flush("seat 1 caps ante with 5 at showdown", "seat 2 trades a card with seat 1 at turn 2"), "only once"),
    ],
)
def test_a_cheat_that_cannot_happen_is_refused(round, cause):
    with pytest.raises(FileError, match=cause):
        noted_from(round)


def slips_of(marker, moves):
    again = Marker(marker.progress.script, marker.progress.groups)
    for move in moves:
        again.make(move)
    assert again.is_cleared
    return [error.verdict.slip for error in again.findings.errors]


@pytest.mark.parametrize("game", GAMES)
def test_in_a_shift_a_miss_or_a_false_alarm_is_one_error(game, monkeypatch):
    monkeypatch.setattr(cheats, "CHEAT_CHANCE", 0.6)
    monkeypatch.setattr(cheats, "HONEST_CHANCE", 0.4)
    library, caught, honest = Library(), 0, 0
    sitting = DealSitting(library.table(game), Setup(parts=frozenset([JobPart.CHEATS])), 1, lambda: 0.0)
    for _ in range(ROUNDS):
        marker = sitting.dealing.marker
        moves, events = marker.faultless_moves, sitting.dealing.record.events
        honest += any(event.kind not in CHEATS for event in events)
        if any(event.kind in CHEATS for event in events):
            cheat = next(duty for duty in marker.progress.script if duty.part is events[0])
            at = sum(duty.move is not None and not duty.is_optional for duty in marker.progress.script[: cheat.index])
            at = next(place for place in range(at, len(moves)) if moves[place] == FLOOR())
            assert slips_of(marker, moves[:at] + moves[at + 1 :]) == [Slip.MISSED_CHEAT]
            assert slips_of(marker, [*moves[:at], moves[at + 1], FLOOR(), *moves[at + 2 :]]) == []
            caught += 1
        elif FLOOR() not in moves:
            at = Random(caught).randrange(2, len(moves))
            assert slips_of(marker, [*moves[:at], FLOOR(), *moves[at:]]) in ([Slip.FALSE_ALARM], [])
        for move in moves:
            sitting.make(move)
        while not sitting.dealing.is_over:
            sitting.advance()
        saved = Marker.of(parse_round(round_text(sitting.dealing.record), library))
        assert (saved.is_finished, saved.findings.errors) == (True, [])
        sitting.next_round()
    assert caught
    rows = {"Cheats caught": caught, "Honest moves left alone": honest}
    assert dict(sitting.score.tally.rows(DutyGroup.CHEATS)) == {row: f"{n} of {n}" for row, n in rows.items() if n}


@pytest.mark.parametrize("game", GAMES[1::2])
def test_an_exam_section_is_not_passed_by_always_or_never_calling(game):
    exam = Exam("Cheats", Library().table(game), 1, (Section(Drill.CHEATS, 4),), 0, Fraction(4, 5))
    questions = [item.asks for item in set_questions(exam).items]
    assert sum(each.mark((FLOOR(),)).right for each in questions) == 2
    assert sum(each.mark(()).right for each in questions) <= 2
    assert all(each.mark(read_answer(each, written(each.right_answer))).right for each in questions)
