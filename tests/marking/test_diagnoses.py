"""Each of the usual mistakes is one error, named for what it is."""

import pytest

from game.training.slips import Slip
from tests.support.marking import marked, round_of


def luck(dealer, cards, plays="", bets="", table=""):
    return round_of(f"triple-luck, {table}", dealer, f"blackjack: 10, {bets} | {cards} | {plays}")


def attack(dealer, cards, plays="", bets="", table=""):
    return round_of(f"triple-attack, {table}", dealer, f"first-attack: 10, {bets} | {cards} | {plays}")


def split(dealer, cards, plays=""):
    return round_of("split-to-double", dealer, f"blackjack: 10, blackjack-or-bust: 10 | {cards} | {plays}")


JACKPOT = "jackpots: [{paytable: PT-BJS-TA-JP-01, type: house, wager: %d, meter: 20000}]"
POKER = "wagers: {21+3-classic: PT-FLT-213-03, 21+3-xtreme: PT-FLT-213XT-01}"
LADIES = "wagers: {lucky-ladies: PT-FLT-LL-03}"
TIE = luck("9c 9d", "Ks 8d", "stand")
SUITED_20 = luck("9c 9d", "Ks Js", "stand", "lucky-ladies: 5", LADIES)
CHARLIE = attack("9c 9d", "2s 3d 2c 4h 3s 2d", "hit, hit, hit, hit")
UNQUALIFIED = round_of("high-card-flush", "8c 6c 3c As Kh Qd 4d", "ante: 10, raise: 10 | Jh 7h 2h 9s 5s Td 2c")
QUALIFIED = round_of("high-card-flush", "9c 6c 3c As Kh Qd 4d", "ante: 10, raise: 10 | Jh 7h 2h 9s 5s Td 2c")
DICE = round_of(
    "high-card-flush, rules: {dealing: dice-clockwise}",
    "9c 6c 3c As Kh Qd 4d",
    "ante: 10, raise: 10 | Jh 7h 2h 9s 5s Td 2c",
    more="dice: [2, 2, 1]",
)
OVERSIZE = round_of(
    "high-card-flush", "8c 6c 3c As Kh Qd 4d", "ante: 10, raise: 10 | Jh 7h 2h 9s 5s Td 2c | | raise: 20"
)

# The round, the trainee's duties, the moves, the slip, and words of its diagnosis.
MISTAKES = {
    "paying a push": (TIE, "payouts", "size 1 blackjack", Slip.PAID_PUSH, "A push is not paid"),
    "paying a push, and not even money": (TIE, "payouts", "pay 1 blackjack 15", Slip.PAID_PUSH, "A push is not paid"),
    "taking a push": (TIE, "payouts", "take 1 blackjack", Slip.TOOK_PUSH, "18 ties the dealer's 18"),
    "misadding a long hand": (
        luck("9c 9d", "2s 3d 4c 6h", "hit, hit, stand"),
        "calls",
        "call 5, call 9, call 14",
        Slip.MISADDED,
        "2 + 3 + 4 + 6 = 15",
    ),
    "an ace as 11": (
        luck("9c 9d", "As 5d 9c", "hit, stand"),
        "calls",
        "call 6/16, call bust",
        Slip.MISADDED,
        "an ace as 11",
    ),
    "an ace as 11 in a hard 21": (
        luck("9c 9d", "8s 4d 8c As", "hit, hit"),
        "calls",
        "call 12, call 20, call bust",
        Slip.MISADDED,
        "an ace as 11",
    ),
    "a bust called with no ace to blame": (TIE, "calls", "call bust", None, "You called bust. 10 + 8 = 18"),
    "an ace as 1 at the showdown": (
        luck("9c 9d", "As 8d", "stand"),
        "payouts",
        "take 1 blackjack",
        Slip.MISADDED,
        "the hand is a soft 19",
    ),
    "the dealer's own ace as 1": (
        luck("7c Ad", "Ks 9d", "stand"),
        "calls",
        "call 19, call 8",
        Slip.MISADDED,
        "the ace as 1, and here it is 11",
    ),
    "a soft hand one way": (luck("9c 9d", "As 7d", "stand"), "calls", "call 18", Slip.SOFT_ONE_WAY, "call 8 or 18"),
    "three cards as blackjack": (
        luck("9c 9d", "5s 6d Kh", "hit"),
        "calls",
        "call 11, call blackjack",
        Slip.WRONG_ODDS,
        "21 in 3 cards",
    ),
    "drawing on 17": (luck("Tc 7d", "Ks 8d", "stand"), "drawing", "card dealer", Slip.DREW_ON_17, "You drew on 17"),
    "standing on soft 17": (
        luck("6c Ad 2s", "Ks 8d", "stand"),
        "drawing",
        "go on",
        Slip.STOOD_ON_SOFT_17,
        "hits soft 17",
    ),
    "forgetting insurance": (
        luck("Ac 7d", "Ks 8d", "stand"),
        "procedure",
        "no more bets, peek",
        Slip.FORGOT_INSURANCE,
        "an ace up",
    ),
    "not checking": (
        luck("Kc 7d", "Ks 8d", "stand"),
        "procedure",
        "no more bets, turn dealer",
        Slip.FORGOT_CHECK,
        "did not check",
    ),
    "forgetting an attack": (
        attack("9c 9d", "Ks 9h", "stand"),
        "procedure",
        "no more bets, open third-attack",
        Slip.FORGOT_OFFER,
        "Second Attack",
    ),
    "skipping a seat": (TIE, "dealing", "card dealer", Slip.SKIPPED_SEAT, "You skipped seat 1"),
    "a loser's side wager is left": (
        luck("6c Td Ks", "Ts 6d Qh", "hit", "bust-bonus: 5", "wagers: {bust-bonus: PT-FLT-BB-01}"),
        "payouts",
        "take 1 blackjack, clear",
        Slip.MISSED_SIDE_WAGER,
        "Seat 1, Bust Bonus",
    ),
    "the line below": (
        SUITED_20,
        "payouts",
        "pay 1 lucky-ladies 20",
        Slip.WRONG_LINE,
        "That is the line below, Any 20",
    ),
    "another paytable of the wager": (
        luck("9c 9d", "Ks Ks", "stand", "lucky-ladies: 5", LADIES),
        "payouts",
        "pay 1 lucky-ladies 125",
        Slip.WRONG_PAYTABLE,
        "another card room's paytable pays for it, 25 to 1",
    ),
    "the stake, where another room's paytable would pay as much": (
        SUITED_20,
        "payouts",
        "pay 1 lucky-ladies 50",
        Slip.STAKE_COUNTED,
        "stake",
    ),
    "another paytable on the felt": (
        luck("9c 9d", "Ts 8d", "stand", "21+3-xtreme: 2", POKER),
        "payouts",
        "pay 1 21+3-xtreme 18",
        Slip.WRONG_PAYTABLE,
        "That is what 21+3 Classic pays",
    ),
    "K-A-2 as a straight": (
        luck("2c 9d", "Ks Ad", "", "21+3-xtreme: 2", POKER),
        "payouts",
        "pay 1 21+3-xtreme 20",
        Slip.NEAR_MISS,
        "not a straight",
    ),
    "the qualifier in the call": (UNQUALIFIED, "calls", "set clubs, call qualifies", Slip.MISSED_QUALIFIER, "8 high"),
    "the qualifier in the payout": (UNQUALIFIED, "payouts", "size 1 raise", Slip.MISSED_QUALIFIER, "does not qualify"),
    "the lowest qualifier as none": (
        QUALIFIED,
        "payouts",
        "push 1 raise",
        Slip.MISSED_QUALIFIER,
        "as if the dealer had not qualified",
    ),
    "counting the dice from seat 1": (DICE, "dealing", "card 5", Slip.MISREAD_DICE, "one place too far"),
    "a queen as a match for a king": (
        attack("Kc 9d", "Qh 7s", "stand", "double-match-up: 2", "wagers: {double-match-up: PT-FLT-TA-DM-01}"),
        "payouts",
        "pay 1 double-match-up 8",
        Slip.NEAR_MISS,
        "the same value but different ranks",
    ),
    "3 to 2 on Blackjack or Bust": (
        split("9c 9d", "As Kd"),
        "payouts",
        "pay 1 blackjack-or-bust 15",
        Slip.THREE_TO_TWO,
        "out of habit",
    ),
    "an oversize raise": (OVERSIZE, "bets payouts", "push 1 raise", Slip.MISSED_OVERSIZE_RAISE, "1 × the Ante"),
    "3 to 2 for 1 to 1": (
        attack("9c 9d", "As Kd"),
        "payouts",
        "pay 1 attack 15",
        Slip.THREE_TO_TWO,
        "$10 at 1 to 1 = $10",
    ),
    "3 to 2 for 2 to 1": (
        split("9c 9d", "As Kd"),
        "payouts",
        "pay 1 blackjack 15",
        Slip.THREE_TO_TWO,
        "$10 at 2 to 1 = $20",
    ),
    "3 to 2 for 3 to 1": (
        attack("Kc Ad", "As Kd"),
        "payouts",
        "pay 1 attack 15",
        Slip.THREE_TO_TWO,
        "$10 at 3 to 1 = $30",
    ),
    "a split 21 at 3 to 2": (
        luck("9c 9d", "As Ad Kh Qc", "split"),
        "payouts",
        "pay 1 blackjack 15",
        Slip.WRONG_ODDS,
        "after a split",
    ),
    "paying on a dealer 22": (
        attack("6c Kd 6s", "Ks 9d", "stand"),
        "payouts",
        "size 1 attack",
        Slip.PAID_22,
        "22 pushes",
    ),
    "leaving a Charlie unpaid": (CHARLIE, "payouts", "clear", Slip.MISSED_CHARLIE, "Charlie"),
    "one Double Match card of two": (
        attack("7c Kd", "7h 7c", "stand", "double-match-up: 2", "wagers: {double-match-up: PT-FLT-TA-DM-01}"),
        "payouts",
        "pay 1 double-match-up 18",
        Slip.ONE_MATCH,
        "$2 at 4 to 1 + 9 to 1 = $26",
    ),
    "returning a for-1 stake": (
        attack("7c Kd", "Kh Qh", "stand", "jackpot-1: 1", JACKPOT % 1),
        "payouts",
        "pay 1 jackpot-1 10",
        Slip.STAKE_RETURNED,
        "That returns the stake",
    ),
    "not multiplying a jackpot prize": (
        attack("7c Kd", "Kh Qh", "stand", "jackpot-1: 5", JACKPOT % 5),
        "payouts",
        "pay 1 jackpot-1 9",
        Slip.WRONG_MULTIPLE,
        "prize for a $1 wager",
    ),
    "a percentage without the floor": (
        attack("Kc Ad", "Qh Qh", "", "jackpot-1: 1", JACKPOT % 1),
        "payouts",
        "pay 1 jackpot-1 2000",
        Slip.NO_FLOOR,
        "never paid without the floor",
    ),
    "leaving out a double": (
        split("6c Td 9s", "6s 5d 9c", "double 30"),
        "payouts",
        "size 1 blackjack-or-bust, pay 1 blackjack 10, clear",
        Slip.LEFT_OUT_DOUBLE,
        "$10 + $30 double = $40",
    ),
    "leaving out an attack": (
        attack("9c 9d", "Ks Qd", "stand", "second-attack: 10, third-attack: 5"),
        "payouts",
        "pay 1 attack 20, clear",
        Slip.LEFT_OUT_ATTACK,
        "leaves out the Third Attack",
    ),
    "the wrong wager on a surrender": (
        split("9c Td", "Ts 6d", "surrender"),
        "payouts",
        "take 1 blackjack",
        Slip.WRONG_SURRENDER,
        "none of the Blackjack wager",
    ),
    "a card for a stand": (TIE, "signals", "card 1", Slip.MISREAD_SIGNAL, "A flat hand"),
    "a hit in Split to Double": (
        split("9c 9d", "Ks 4d", "try hit, stand"),
        "signals",
        "card 1",
        Slip.ALLOWED_HIT,
        "no hitting",
    ),
    "a split of unlike cards": (
        luck("9c 9d", "Ks 4d", "try split, stand"),
        "signals",
        "split 1",
        Slip.ALLOWED_ILLEGAL_PLAY,
        "same value",
    ),
    "unequal wagers": (
        round_of("split-to-double", "9c 9d", "blackjack: 10, blackjack-or-bust: 10 | Ks 9d | stand | blackjack: 15"),
        "bets",
        "go on",
        Slip.MISSED_BAD_BET,
        "must be equal",
    ),
    "3 to 2 is no habit on a 20": (
        luck("9c 9d", "Ks Qd", "stand"),
        "payouts",
        "pay 1 blackjack 15",
        None,
        "You paid $15 on it. 20 beats",
    ),
    "3 to 2 is no habit on Lucky Ladies": (SUITED_20, "payouts", "pay 1 lucky-ladies 7.50", None, "You paid $7.50"),
    "no known mistake fits": (
        luck("9c 9d", "Ks Qd", "stand"),
        "payouts",
        "pay 1 blackjack 13",
        None,
        "You paid $13 on it. 20 beats",
    ),
}


@pytest.mark.parametrize(("round", "duties", "dealt", "slip", "words"), MISTAKES.values(), ids=MISTAKES)
def test_a_mistake_is_caught_once_and_diagnosed(round, duties, dealt, slip, words):
    [error] = marked(round, duties, dealt).findings.errors
    assert error.verdict.slip is slip
    assert words in error.verdict.says
