"""The drills ask for what Deal marks, lean to the hard cases, and blame only what the cards could cause."""

from collections import Counter
from dataclasses import replace
from fractions import Fraction
from random import Random

import pytest

from game.rules.duty_groups import DutyGroup
from game.rules.flushes import best_flush
from game.rules.money import at_odds, parse_money
from game.rules.round_records import Replay, replay
from game.rules.settlements import Outcome
from game.training.dealing.marker import Marker
from game.training.dealing.script import script_of
from game.training.dealing.tries import bad_opening_bets
from game.training.drills.corrections import corrections
from game.training.drills.payouts import Paid, pay_question
from game.training.drills.positions import Stakes
from game.training.drills.seats import seat_question
from game.training.duties.floor import FLOOR
from game.training.duties.payout_mistakes import Settling, diagnose
from game.training.duties.settle import PAY, right_move
from game.training.slips import Slip
from tests.support.marking import round_of
from tests.support.rounds import noted_from
from tests.training.test_drills import TABLES, many

BUST_BONUS = "triple-luck, wagers: {bust-bonus: PT-FLT-BB-01}"
XTREME = "triple-luck, wagers: {21+3-xtreme: PT-FLT-213XT-01}"


def asked(round, wager):
    record = noted_from(round)
    settlement = next(each for each in replay(record).settlements if each.wager == wager)
    return pay_question(Paid(record, settlement), Stakes.ROUND)


@pytest.mark.parametrize("key", TABLES)
def test_deal_finds_no_error_in_the_right_answer_for_a_seat(key):
    for question in many(key, "seat/all", 12, Stakes.MIXED):
        record = question.position.record
        marker = Marker(script_of(Replay(record)), {DutyGroup.ORDER, DutyGroup.PAYOUTS})
        for move in question.right_answer:
            marker.make(move)
        assert not marker.findings.errors, marker.findings.errors[0].verdict.says
        assert not marker.progress.open_wagers()
        assert {each.wager for each in question.settlements} == {each.wager for each in replay(record).settlements}
        assert all(each.meter in question.meters for each in question.settlements if each.is_share)


@pytest.mark.parametrize("key", ["split-to-double", "triple-attack", "triple-luck-every-wager"])
def test_a_wager_on_the_first_two_cards_is_asked_before_they_are_parted(key):
    for question in many(key, "seat/all", 12):
        moving = Replay(question.position.record)
        for part in question.parts:
            seat = moving.go_to(part.position.steps).seats[3]
            if part.settlement.wager not in ("blackjack", "attack", "insurance", "bust-bonus", "blackjack-or-bust"):
                assert len(seat.hands) == 1 or "The first two cards were" in part.note
                assert len(seat.cards) == 2 or part.settlement.wager == "double-match-down"


def test_after_a_split_a_question_says_what_the_felt_no_longer_shows():
    bets = "first-attack: 10, double-match-down: 5 | Ks Qh Jd 9c 9d 8s | split, split, stand, stand, stand"
    table = "triple-attack, wagers: {double-match-down: PT-FLT-TA-DM-01}"
    assert "The first two cards were K♠ Q♥." in asked(round_of(table, "8c Qd", bets), "double-match-down").note
    bets = "blackjack: 10, blackjack-or-bust: 10 | 9s 9h Kd Kc | split, stand, stand"
    for rule, words in (("yes", "any one hand busts"), ("no", "every hand busts")):
        table = f"split-to-double, rules: {{any_bust_loses_bust_wager: {rule}}}"
        assert words in asked(round_of(table, "8c Qd", bets), "blackjack-or-bust").note


def test_every_error_at_a_seat_is_explained():
    [question] = many("triple-attack", "seat/all", 1)
    answer = (FLOOR(), *(PAY(each.seat, each.wager, each.hand, each.pay + 7_77) for each in question.settlements))
    errors = corrections(question, answer)
    assert [each.question for each in errors] == list(question.parts)
    assert all(each.verdict.says in question.mark(answer).says for each in errors)


def test_a_large_payout_needs_the_floor_and_a_needless_call_costs_nothing():
    [large], [small] = many("high-card-flush", "jackpot/share", 1), many("high-card-flush", "pay/ante/higher", 1)
    move = right_move(large.settlement)
    assert (large.mark(move).right, large.mark(move).slip) == (False, Slip.NO_FLOOR)
    assert large.mark((FLOOR(), move)).right
    assert "It needs the floor too" in large.mark(replace(move, amount=1_00)).headline
    needless = small.mark((FLOOR(), small.right_answer))
    assert (needless.right, needless.working) == (True, "You did not need to call the floor.")


@pytest.mark.parametrize(
    ("cards", "call_at", "errors"),
    [
        ("Qh Qh", 0, 0),
        ("Qh Qh", 1, 1),
        ("Qh Qh", None, 1),
        ("Kh 9h", 0, 1),
        ("Kh 9h", 1, 0),
    ],
)
def test_one_call_covers_a_seat_but_not_before_its_cards_show_the_need(cards, call_at, errors):
    table = "triple-luck, limits: {max: 2000}, wagers: {lucky-ladies: PT-FLT-LL-03}"
    record = noted_from(round_of(table, "9c 9d", f"blackjack: 1500, lucky-ladies: 10 | {cards} | stand"))
    question = seat_question(record, "seat/all", Stakes.ROUND)
    moves = list(map(right_move, question.settlements))
    if call_at is not None:
        moves.insert(call_at, FLOOR())
    assert [each.verdict.slip for each in corrections(question, tuple(moves))] == [Slip.NO_FLOOR] * errors
    marker = Marker(script_of(Replay(record)), {DutyGroup.ORDER, DutyGroup.PAYOUTS})
    for move in moves:
        marker.make(move)
    assert errors or not marker.findings.errors


@pytest.mark.parametrize(
    ("table", "dealer", "seat", "odds", "named"),
    [
        (BUST_BONUS, "8c 8d 8h", "bust-bonus: 5 | Ks 9d", 2, "That is the line for 8 Up."),
        (BUST_BONUS, "8c 8d 8h", "bust-bonus: 5 | Ks 9d", 75, "That is the line for Three 8s, Suited."),
        (BUST_BONUS, "8c 8d 8h", "bust-bonus: 5 | Ks 9d", 3, None),
        (BUST_BONUS, "7c 9c Kc", "bust-bonus: 5 | Ks 9d", 2, "That is the line for 7 Up."),
        (BUST_BONUS, "7c 9c Kc", "bust-bonus: 5 | Ks 9d", 20, None),
        (XTREME, "8s Kd", "21+3-xtreme: 5 | Ks 9s", 20, None),
        (XTREME, "2s Kd 9c", "21+3-xtreme: 5 | Ks As", 30, "That is the line for Straight Flush."),
        (XTREME, "8s Kd", "21+3-xtreme: 5 | Ts 9s", 5, "That is the line for Flush."),
        (XTREME, "8h Kd", "21+3-xtreme: 5 | Ts 9d", 30, None),
    ],
)
def test_a_diagnosis_names_only_a_line_that_the_cards_could_lead_to(table, dealer, seat, odds, named):
    plays = "" if "As" in seat else " | stand"
    question = asked(round_of(table, dealer, f"blackjack: 10, {seat}{plays}"), seat.partition(":")[0])
    found = diagnose(question.duty.table, question.settlement, {}, Settling(Outcome.PAY, 5_00 * odds))
    assert (found.sentence if found and found.slip is Slip.WRONG_LINE else None) == named


def test_taking_the_better_hand_is_not_put_down_to_the_qualifier():
    round = round_of("high-card-flush", "8s 5s 4s 2d 3h 7c 8d", "ante: 10, raise: 10 | Ah Jh 5h 2c 3d 9c Js")
    question = asked(round, "ante")
    assert diagnose(question.duty.table, question.settlement, {}, Settling(Outcome.TAKE)) is None


def test_questions_lean_to_the_hard_cases():
    def share(skill, is_hard, key="high-card-flush"):
        return sum(is_hard(each.settlement, each.round().seats[3].cards) for each in many(key, skill, 40)) / 40

    run = "pay/PT-FLT-HCF-SF-01/3-Card Straight Flush"
    assert 0.15 < share(run, lambda s, cards: s.cards[0].suit is not best_flush(cards)[0].suit) < 0.6
    assert (
        share("pay/ante/higher", lambda s, _: (len(s.cards), s.cards[0].rank) == (len(s.dealer), s.dealer[0].rank))
        > 0.2
    )
    assert share("pay/raise/not-qualified", lambda s, _: (len(s.dealer), s.dealer[0].rank) == (3, 8)) > 0.4
    straight = "pay/PT-FLT-213XT-01/Straight"
    assert share(straight, lambda s, _: any(card.points == 1 for card in s.cards + s.dealer), "split-to-double") > 0.4


@pytest.mark.parametrize("key", TABLES)
def test_illegal_bets_vary(key):
    table, random = TABLES[key], Random(1)
    bets = dict.fromkeys(table.game.opening_wagers, 25_00)
    tried = Counter(tuple(bad_opening_bets(table, bets, random).items()) for _ in range(300))
    assert len(tried) > 25
    assert max(tried.values()) < 45
    assert {wager for each in tried for wager, _ in each} >= set(table.opening_spots) - set(table.sensors)


def test_odds_and_stakes_asks_this_tables_odds_within_its_limits():
    table, seen = TABLES["triple-luck-double-deck"], set()
    lines = {line.pays.ratio for paytable in table.paytables.values() for line in paytable.lines}
    for question in many("triple-luck-double-deck", "chips/odds", 150, Stakes.MIXED):
        _, stake, _, paid, _, staked = question.prompt.replace(",", "").split()
        seen.add(odds := Fraction(int(paid), int(staked)))
        assert question.amount == at_odds(parse_money(stake), odds, table.smallest_chip)
        assert parse_money(stake) <= table.limits.max
    assert table.blackjack.blackjack_pays in seen <= lines | {table.blackjack.blackjack_pays, 2}
    assert len(seen) > 8
