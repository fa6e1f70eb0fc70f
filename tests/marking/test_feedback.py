"""What a trainee is told beside an error, and which duty each move counts for."""

import pytest

from game.training.skills import Topic, skill_id
from game.training.slips import Slip
from tests.support.marking import marked, round_of

LUCK = "triple-luck"
TWO = round_of(LUCK, "9c 9d", "blackjack: 10 | Ks 7d | stand", "blackjack: 10 | Qs 9h | stand")
LAP = "card 1, card 2, card dealer"
SPLIT = round_of(LUCK, "9c 9d", "blackjack: 10 | 8s 8d Kc 9h | split, stand, stand")
BAD_BET = round_of(LUCK, "9c 9d", "blackjack: 400 | Qs 9h | stand | blackjack: 425")
BAD_INSURANCE = round_of(LUCK, "Ac 7d", "blackjack: 10, insurance: 5 | Ks 9d | stand | insurance: 7")
FIFTEEN = round_of(LUCK, "Kc 5d 4s", "blackjack: 10 | Ks 7d | stand")
FIVE = round_of(LUCK, "3c 2d Ks 4s", "blackjack: 10 | Ks 7d | stand")
RAISED = round_of("high-card-flush", "Ks 9s 4s 2d 3h 7c 8d", "ante: 10, raise: 10 | Ah Jh 5h 2c 3d 9c Js")
ATTACKS = round_of("triple-attack", "9c 9d", "first-attack: 10, second-attack: 5 | Ks Qh | stand")
LADIES = round_of(
    "triple-luck, wagers: {lucky-ladies: PT-FLT-LL-03}", "9c 9d", "blackjack: 10, lucky-ladies: 5 | Ks Qd | stand"
)


def marks_of(round, duties, dealt):
    return [mark for said in marked(round, duties, dealt).findings.by_move for each in said for mark in each.marks]


@pytest.mark.parametrize(
    ("round", "duties", "dealt", "working"),
    [
        (TWO, "dealing", "card 5", "Due now: Deal a card to seat 1."),
        (TWO, "dealing", "card 1, card 2, card 5", "Due now: Deal your up-card."),
        (TWO, "dealing", f"{LAP}, card 1, card 2, card 5", "Due now: Deal your hole card."),
        (TWO, "procedure", "no more bets, turn dealer, peek", "Due now: Clear the layout."),
        (SPLIT, "signals", "card 5", "Due now: Seat 1: split the cards."),
        pytest.param(TWO, "dealing", f"{LAP}, {LAP}, card 5", "", id="the automatic dealer's duty is not asked for"),
        pytest.param(TWO, "payouts", "pay 1 insurance 10", "", id="a payout is not given away"),
    ],
)
def test_a_stray_move_is_told_what_the_trainee_has_to_do(round, duties, dealt, working):
    [error] = marked(round, duties, dealt).findings.errors
    assert error.verdict.working == working


@pytest.mark.parametrize(
    ("duties", "dealt", "words"),
    [
        ("payouts", "pay 2 blackjack 15, floor", "The floor is here"),
        ("dealing", "card 2, floor", "The floor is here"),
        ("calls", "call 16, floor", "No payout needs the floor"),
    ],
)
def test_the_floor_is_wanted_after_a_mispay_or_a_misdeal_but_not_a_miscall(duties, dealt, words):
    [(move, remark)] = marked(TWO, duties, dealt).findings.remarks
    assert move == 2
    assert words in remark.says


def test_a_seat_that_raised_is_not_told_about_folding():
    [error] = marked(RAISED, "procedure payouts", "no more bets, size 1 ante").findings.errors
    assert "do not decide" in error.verdict.says
    assert "fold" not in error.verdict.says


@pytest.mark.parametrize(
    ("round", "duties", "dealt", "counted"),
    [
        (TWO, "payouts", "size 2 blackjack, take 1 blackjack, clear", [("payouts", True)] * 2),
        (TWO, "calls", "call 17, call 19, call 18", [("calls", True)] * 3),
        (TWO, "dealing", "card 5", [("dealing", False)]),
        (BAD_BET, "bets procedure", "no more bets", [("bets", False), ("procedure", True)]),
        (TWO, "procedure dealing", "no more bets, peek", [("procedure", True), ("procedure", False)]),
    ],
)
def test_a_move_counts_for_its_own_duty_and_never_the_automatic_dealers(round, duties, dealt, counted):
    assert [(mark.group.value, mark.right) for mark in marks_of(round, duties, dealt)] == counted


def test_too_much_insurance_counts_against_knowing_its_limit():
    marks = marks_of(BAD_INSURANCE, "bets procedure", "no more bets, open insurance, peek")
    assert [mark.skill for mark in marks if not mark.right] == [skill_id(Topic.LIMIT, "insurance")]


@pytest.mark.parametrize(
    ("round", "wager", "slip", "move"),
    [
        (ATTACKS, "attack", Slip.LEFT_OUT_ATTACK, "pay 1 attack 10"),
        (LADIES, "lucky-ladies", Slip.MISSED_SIDE_WAGER, None),
    ],
)
def test_leaving_out_a_stack_or_a_side_wager_is_a_usual_mistake(round, wager, slip, move):
    [duty] = [duty for duty in marked(round, "", "").progress.open_wagers() if duty.settlement.wager == wager]
    assert (slip, move) in [(each.slip, each.move and str(each.move)) for each in duty.mistakes()]


@pytest.mark.parametrize(("round", "is_routine"), [(FIVE, True), (FIFTEEN, False)])
def test_a_draw_takes_thought_only_when_it_is_close(round, is_routine):
    assert marked(round, "drawing", "").progress.next_required.is_routine is is_routine


def test_a_wrong_call_before_the_flush_is_set_out_does_not_deny_that_the_hand_is_turned():
    round = round_of("high-card-flush", "Kd 4d 8d 2s 5c Jh 7c", "ante: 10 | 9s Ts Jc Qh 3s Ah 2d")
    (error,) = marked(round, "calls", "call no-qualifier").findings.errors
    assert "Set out your flush first" in error.verdict.says
