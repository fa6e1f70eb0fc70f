"""What a shift says and counts is true of what the trainee can see."""

import pytest

from game.rules.duty_groups import DutyGroup
from game.rules.job_parts import JobPart
from game.rules.misdeals import Misdeal, Mishap
from game.tables.library import Library
from game.training.dealing.round_dealing import RoundDealing
from game.training.dealing.sitting import DealSitting, Setup
from game.training.dealing.tally import JobTally
from game.training.duties.cheats import PlayersMove
from game.training.duties.job_duty import JobDuty
from game.training.duties.signals import house_rules_on
from tests.marking.test_cash import BUY_IN, CALL, CASH_BET, CHANGE, OUT, having
from tests.marking.test_cheats import CAP, MINE, PAY, PLAY, TABLE, TIDY, blackjack
from tests.marking.test_tokes_and_large_wins import LARGE, PAID, PAYS
from tests.support.marking import Case, check, marked, round_of
from tests.support.rounds import noted_from

CHEATS = "parts: [cheats]"
TWO_WINS = round_of(
    f"{TABLE}, floor_above: 100", "9c 9d", "blackjack: 60 | 8s 8d As Ad | split, stand, stand", more=CHEATS
)


def betting(side):
    return round_of(TABLE, "9c 9d", f"blackjack: 20, triple-luck: {side} | Ks 8d | stand", more=CHEATS)


@pytest.mark.parametrize(
    "case",
    [
        Case(TWO_WINS, "cheats payouts", "floor", says="limit is for each wager"),
        Case(betting(25), "cheats dealing", "mention", says="seat 1's maximum bet on Triple Luck. That is right if"),
        Case(betting(5), "cheats dealing", "mention", says="No mention was needed."),
        Case(
            round_of("triple-luck", "Kc Ad", "blackjack: 10 | 5s 3d"),
            "calls procedure",
            "no more bets, peek, call 8",
            "procedure@3",
            says="You have a blackjack, so nobody plays",
        ),
    ],
    ids=lambda case: case.says,
)
def test_the_words_fit_the_table(case):
    check(case)


def test_an_error_does_not_give_away_a_cheat_to_come():
    [error] = marked(CAP, "cheats bets", "refuse 2").findings.errors
    assert "caps" not in error.verdict.says
    assert not isinstance(error.duty, PlayersMove)


@pytest.mark.parametrize(
    ("round", "duties", "dealt", "rows"),
    [
        (CAP, MINE, f"floor, {PLAY}, {PAY}", {"Cheats caught": "1 of 1"}),
        (CAP, MINE, f"{PLAY}, {PAY}", {"Cheats caught": "0 of 1", "Cheats missed": "1"}),
        (CAP, MINE, "refuse 1", {"Cheats caught": "0 of 1", "Cheats refused without the floor": "1"}),
        (TIDY, MINE, f"floor, {PLAY}", {"Honest moves left alone": "0 of 1", "False alarms": "1"}),
        (blackjack(parts="cheats, misdeals"), f"{MINE} misdeals", "use next, burn", {}),
        (BUY_IN, "cash", "count 140", {}),
        (TIDY, MINE, f"split 1, floor, {PLAY}", {}),
        (
            BUY_IN,
            "cash",
            f"count 140, chips 140, {OUT}, drop cash",
            {"Buy-ins with no error": "0 of 1", 'Calling "change one hundred"': "0 of 1"},
        ),
        (
            BUY_IN,
            "cash",
            f"count 120, {CALL}, chips 120, {OUT}, drop cash",
            {"Buy-ins with no error": "0 of 1", 'Calling "change one hundred"': "1 of 1"},
        ),
        (CHANGE, "cash", f"count 50, chips 50, {OUT}, rack chips", {"Change made with no error": "1 of 1"}),
        (LARGE, PAYS, f"{PAID}, clear", {"For a large payout": "1 of 1", "Now or by check, for each prize": "0 of 1"}),
    ],
)
def test_the_debrief_counts_the_things_that_came_up(round, duties, dealt, rows):
    marker, tally = marked(round, duties, dealt), JobTally()
    tally.add_round(marker.progress, marker.findings)
    assert dict(row for group in DutyGroup for row in tally.rows(group)) == rows


def test_a_call_on_a_good_deal_is_a_false_alarm_about_the_deal():
    more = "parts: [misdeals, cheats]\nevents: [the cards are dealt for you at card 1]"
    round = round_of(TABLE, "9c 9d", "blackjack: 10 | Ks 9d | stand", more=more)
    [error] = marked(round, "misdeals cheats dealing calls", "floor").findings.errors
    assert (error.verdict.marks[0].group, "the deal was right" in error.verdict.reason) == (DutyGroup.MISDEALS, True)


@pytest.mark.parametrize(
    "round", [BUY_IN, CHANGE, CASH_BET, having("").replace("10 |", "150 |").replace("cash", "calls")]
)
def test_the_betting_stays_open_until_it_is_closed(round):
    dealing = RoundDealing(noted_from(round))
    for duty in dealing.progress.script:
        if isinstance(duty, JobDuty) and duty.move:
            dealing.marker.make(duty.move)
    dealing.catch_up()
    assert dealing.banner == "Betting is open"


@pytest.mark.parametrize(
    ("seat", "words"),
    [("5s 6d 9h | double", ""), ("As Ad 5h 9c 3d | split, hit, stand, stand", "House rules: split aces may hit.")],
)
def test_a_signal_shows_only_the_house_rules_that_bear_on_it(seat, words):
    table = "triple-attack, rules: {hit_split_aces: true}"
    dealing, shown = RoundDealing(noted_from(round_of(table, "9c 9d", f"first-attack: 10 | {seat}"))), set()
    for move in dealing.marker.faultless_moves:
        dealing.catch_up()
        shown.add(house_rules_on(dealing.round, dealing.signal) if dealing.signal else "")
        dealing.marker.make(move)
    assert shown == {"", words}


@pytest.mark.parametrize("mishap", [Mishap.NO_CARDS, Mishap.ONE_CARD])
def test_the_cards_may_run_out_before_a_missed_seat_is_seen(mishap):
    sitting = DealSitting(Library().table("triple-luck"), Setup(parts=frozenset([JobPart.TOKES])), 1, lambda: 0.0)
    shoe = sitting.shoe
    shoe.cards, shoe.discards, shoe._behind_cut_card = shoe.cards[:5], [], 0
    shoe.misdeal = Misdeal(mishap, min(sitting.round.seats))
    sitting.next_round()
    for move in sitting.dealing.marker.faultless_moves:
        sitting.make(move)
    sitting.dealing.catch_up()
    assert (sitting.dealing.is_over, sitting.round.void, sitting.dealing.marker.findings.errors) == (True, True, [])
