"""Amounts, order and the floor. Each case's errors were reasoned out from the rules before it was run."""

import pytest

from tests.support.marking import Case, check, round_of

MONEY = "order payouts"
LUCK = "triple-luck"
# Against 18: seat 1 wins $10, seat 2 pushes $15, seat 3 loses $20.
THREE = round_of(
    LUCK, "9c 9d", "blackjack: 10 | Ks Qd | stand", "blackjack: 15 | Qs 8h | stand", "blackjack: 20 | Jd 7h | stand"
)
ATTACKS = round_of("triple-attack", "9c 9d", "first-attack: 17.50, third-attack: 7 | Ks Qh | stand")
TWENTY_TWO = round_of("triple-attack", "6c Kd 6h", "first-attack: 25, second-attack: 10 | Ks 8h | stand")
BOTH_BLACKJACK = round_of("triple-attack", "Kc Ad", "first-attack: 10, second-attack: 5 | As Qh")
DOUBLED = round_of(LUCK, "9c 9d", "blackjack: 30 | 6s 5d 9h | double 20")
DOUBLE_LOST = round_of(LUCK, "9c 9d", "blackjack: 30 | 6s 5d 2h | double 20")
BLACKJACK = round_of(LUCK, "9c 9d", "blackjack: 10 | Ks 9h | stand", "blackjack: 35 | As Kh")
SURRENDER = round_of("triple-luck, rules: {surrender: yes}", "9c 9d", "blackjack: 30 | Ks 6d | surrender")
# The first hand has 19 and wins; the second has 17 and loses.
SPLIT = round_of(LUCK, "9c 9d", "blackjack: 10 | 9s 9h Kc 8h | split, stand, stand")
LADIES = "triple-luck, wagers: {lucky-ladies: PT-FLT-LL-03, triple-luck: PT-FLT-TL-01}"
# With the king up, seat 1 has any 20 for $20 and seat 2's side wagers both lose.
SIDES = round_of(
    LADIES,
    "Kc 8d",
    "blackjack: 10, lucky-ladies: 5 | Ks Qd | stand",
    "blackjack: 10, lucky-ladies: 2, triple-luck: 3 | Qs 7h | stand",
)
SIDES_DONE = "take 2 triple-luck, take 2 lucky-ladies, pay 1 lucky-ladies 20"
MAINS_DONE = "take 2 blackjack, size 1 blackjack, clear"
ROYALS = round_of(
    "triple-attack, wagers: {suited-royals: PT-FLT-TA-SR-01}",
    "Ac 7d",
    "first-attack: 10, suited-royals: 5, insurance: 5 | Ks 9s | stand",
    "first-attack: 10, suited-royals: 2, insurance: 5 | Qs 7h | stand",
)
ATTACKED = "no more bets, open second-attack, open third-attack"
MATCH_DOWN = round_of(
    "triple-attack, wagers: {double-match-down: PT-FLT-TA-DM-01}",
    "6c 9d 3s",
    "first-attack: 10, double-match-down: 2 | Ks 9h | stand",
)
BUST_BONUS = round_of(
    "triple-luck, wagers: {bust-bonus: PT-FLT-BB-01}", "9c 6d 3s", "blackjack: 10, bust-bonus: 5 | Ks 6h Qd | hit"
)
BUSTED = round_of(LUCK, "9c 9d", "blackjack: 10 | Ks 6d Qd | hit", "blackjack: 10 | Qs 9h | stand")
SOFT_17 = round_of(LUCK, "6c Ad 2s", "blackjack: 10 | Ks 8d | stand")
JACKPOT = "triple-attack, jackpots: [{paytable: PT-BJS-TA-JP-01, type: house, meter: 20000}]"
# Two queens of hearts against an unsuited blackjack take 10% of the meter.
QUEENS = round_of(JACKPOT, "Kc Ad", "first-attack: 10, jackpot-1: 1 | Qh Qh", "first-attack: 10, jackpot-1: 1 | 9s 7d")
LARGE = "triple-luck, floor_above: 100"
TWO_LARGE = round_of(LARGE, "9c 9d", "blackjack: 150 | Ks Qd | stand", "blackjack: 200 | Qs Jh | stand")
BONUSES = "high-card-flush, floor_above: 100, wagers: {flush: PT-FLT-HCF-FB-01, straight-flush: PT-FLT-HCF-SF-01}"
# Against king-high spades, seat 1's five clubs win $150 on Flush, and seat 2's three hearts to the ace win.
FLUSH = round_of(
    BONUSES,
    "Ks 9s 4s 2d 3h 7c 8d",
    "ante: 10, raise: 20, flush: 15 | Kc Jc 8c 6c 3c 5s 9d",
    "ante: 10, raise: 10 | Ah Jh 5h 2c 3d 9c Js",
)
TURNED, SEAT_2, SEAT_1 = "no more bets, turn dealer", "size 2 raise, size 2 ante", "size 1 raise, size 1 ante"
FOLDED = round_of(BONUSES, "Ks 9s 4s 2d 3h 7c 8d", "ante: 10, straight-flush: 5 | 4d 5d 6d 2s Th Jh 3c")
# Each seat's five-card flush beats the dealer's three spades, and wins $150 on Flush.
TWO_FLUSHES = round_of(
    BONUSES,
    "Ks 9s 4s 2d 3h 7c 8d",
    "ante: 10, raise: 20, flush: 15 | Kc Jc 8c 6c 3c 5s 9d",
    "ante: 10, raise: 20, flush: 15 | Ah Jh 8h 6h 2h 3d Js",
)
# Against 20: seat 1 busts, seat 2 hits 14 to 18, and seat 3 stands on 17.
BUST_FIRST = round_of(
    LUCK,
    "Kc Jh",
    "blackjack: 10 | Ks 6d Qd | hit",
    "blackjack: 10 | Qs 4h 4c | hit, stand",
    "blackjack: 10 | Jd 7h | stand",
)
# Neither seat has anything for its Suited Royals or its jackpot wager.
NO_JACKPOT = round_of(
    f"{JACKPOT}, wagers: {{suited-royals: PT-FLT-TA-SR-01}}",
    "9c 9d",
    "first-attack: 10, jackpot-1: 1 | 8s 4d | stand",
    "first-attack: 10, suited-royals: 2 | 7s 5h | stand",
)

BUST_THEN_TWO = round_of(
    "triple-luck",
    "Kc Jh",
    "blackjack: 10 | Ks 6d Qd | hit",
    "blackjack: 10 | Js 9h | stand",
    "blackjack: 10 | Qs 3h 4c | hit, stand",
)
PAST_THE_BUST = "call 16, card 1, call bust, call 19, call 20"

CASES = {
    # Amounts
    "a hole card that is not turned is no excuse for a mispay": Case(
        THREE, "procedure payouts", "no more bets, size 3 blackjack", "rule@2 money@2", 40
    ),
    "a large blackjack is paid at once, with the floor there": Case(
        round_of(LARGE, "9c 9d", "blackjack: 10 | Ks 4d 5h | hit, stand", "blackjack: 100 | As Kh"),
        "signals order payouts",
        "floor, pay 2 blackjack 150, card 1, size 1 blackjack",
    ),
    "a folded hand's bonus is taken with its Ante": Case(
        FOLDED,
        "procedure payouts",
        "no more bets, take 1 ante, take 1 straight-flush, turn dealer, turn 1, pay 1 straight-flush 35",
        "procedure@3",
        says="A fold loses only the Ante",
    ),
    "the error of order names the first wager that was left": Case(
        THREE,
        MONEY,
        "size 1 blackjack, push 2 blackjack, take 3 blackjack",
        "procedure@2",
        says="You sized into seat 1's Blackjack wager before you had settled seat 3's",
    ),
    "take, push and pay": Case(THREE, MONEY, "take 3 blackjack, push 2 blackjack, pay 1 blackjack 10, clear"),
    "a dollar too much": Case(THREE, "payouts", "pay 1 blackjack 11", "money@1", 1),
    "a quarter too little": Case(THREE, "payouts", "pay 1 blackjack 9.75", "money@1", -0.25),
    "a push is taken": Case(THREE, "payouts", "take 2 blackjack", "money@1", -15, "A push is left"),
    "a push is paid": Case(THREE, "payouts", "size 2 blackjack", "money@1", 15, "A push is not paid"),
    "a loser is paid": Case(THREE, "payouts", "size 3 blackjack", "money@1", 40),
    "a loser is pushed": Case(THREE, "payouts", "push 3 blackjack", "money@1", 20),
    "a winner is taken": Case(THREE, "payouts", "take 1 blackjack", "money@1", -20),
    "mispays that cancel are still two": Case(
        THREE, "payouts", "take 2 blackjack, pay 1 blackjack 25", "money@1 money@2"
    ),
    "a mispay is put right": Case(THREE, "payouts", "pay 1 blackjack 15, pay 1 blackjack 10", "money@1", 5),
    "a winner is paid twice": Case(THREE, "payouts", "size 1 blackjack, size 1 blackjack", "money@2", 10, "already"),
    "a loser is reached for twice": Case(THREE, "payouts", "take 3 blackjack, take 3 blackjack"),
    "a wager that was never made is paid": Case(THREE, "payouts", "pay 1 insurance 10", "money@1", 10),
    "a blackjack": Case(BLACKJACK, MONEY, "pay 2 blackjack 52.50, size 1 blackjack"),
    "a blackjack is sized into": Case(BLACKJACK, MONEY, "size 2 blackjack", "money@1", -17.5, "even money"),
    "a blackjack is paid before play reaches it": Case(
        BLACKJACK, "calls order payouts", "call blackjack, pay 2 blackjack 52.50, call 19, call 18, size 1 blackjack"
    ),
    "a blackjack that is paid at once needs no call": Case(
        BLACKJACK, "calls order payouts", "pay 2 blackjack 52.50, call 19, call 18, size 1 blackjack, clear"
    ),
    "a blackjack is paid in its turn, uncalled": Case(
        BLACKJACK, "calls payouts", "call 19, pay 2 blackjack 52.50", "procedure@2"
    ),
    "a surrender": Case(SURRENDER, MONEY, "half 1 blackjack, clear"),
    "a surrender is taken whole": Case(SURRENDER, MONEY, "take 1 blackjack", "money@1", -15),
    "the amounts are not the trainee's": Case(THREE, "order", "take 3 blackjack, take 2 blackjack, take 1 blackjack"),
    # Stacks
    "attacks whole": Case(ATTACKS, MONEY, "pay 1 attack 24.50, clear"),
    "attacks sized whole": Case(ATTACKS, MONEY, "size 1 attack, clear"),
    "attacks by name": Case(ATTACKS, MONEY, "size 1 third-attack, pay 1 first-attack 17.50, clear"),
    "attacks by amount": Case(ATTACKS, MONEY, "pay 1 attack 17.50, pay 1 attack 7, clear"),
    "all the attacks beside the first": Case(ATTACKS, MONEY, "pay 1 first-attack 24.50, clear"),
    "one attack gets the other's amount": Case(
        ATTACKS, MONEY, "pay 1 first-attack 7, size 1 third-attack", "money@1", -10.5
    ),
    "an attack is never paid": Case(ATTACKS, MONEY, "size 1 first-attack, clear", "money@2", -7, "Third Attack"),
    "an attack is paid twice": Case(
        ATTACKS, MONEY, "size 1 third-attack, size 1 third-attack, size 1 first-attack", "money@2", 7
    ),
    "a 22 is paid stack by stack": Case(
        TWENTY_TWO, MONEY, "size 1 first-attack, size 1 second-attack, clear", "money@1", 35, "22"
    ),
    "3 to 1 stack by stack": Case(BOTH_BLACKJACK, MONEY, "pay 1 first-attack 30, pay 1 second-attack 15, clear"),
    "3 to 1 is sized into": Case(BOTH_BLACKJACK, MONEY, "size 1 attack, clear", "money@1", -30),
    "a double whole": Case(DOUBLED, MONEY, "pay 1 blackjack 50, clear"),
    "a double stack by stack": Case(DOUBLED, MONEY, "pay 1 blackjack 30, size 1 double, clear"),
    "a double sized whole": Case(DOUBLED, MONEY, "size 1 hand, clear"),
    "a double is left out": Case(DOUBLED, MONEY, "size 1 blackjack, clear", "money@2", -20, "leaves out the double"),
    "a double for less is paid in full": Case(
        DOUBLED, MONEY, "pay 1 blackjack 60, clear", "money@1", 10, "equal to the wager"
    ),
    "one stack of a double is mispaid": Case(DOUBLED, MONEY, "pay 1 blackjack 35, size 1 double, clear", "money@1", 5),
    "a lost double in one sweep": Case(DOUBLE_LOST, MONEY, "take 1 blackjack, clear"),
    "a lost double stack by stack": Case(DOUBLE_LOST, MONEY, "take 1 double, take 1 blackjack, clear"),
    "a lost double is left": Case(DOUBLE_LOST, MONEY, "take 1 double, clear", "money@2", 30),
    # Order
    "from the wrong end": Case(
        THREE, MONEY, "size 1 blackjack, push 2 blackjack, take 3 blackjack, clear", "procedure@2"
    ),
    "from the wrong end, where order is no duty": Case(
        THREE, "payouts", "size 1 blackjack, push 2 blackjack, take 3 blackjack"
    ),
    "late and wrong are two slips": Case(THREE, MONEY, "push 2 blackjack, push 3 blackjack", "procedure@2 money@2", 20),
    "a winner is left": Case(
        THREE, MONEY, "take 3 blackjack, push 2 blackjack, clear", "money@3", -10, "never settled"
    ),
    "a loser is left": Case(THREE, MONEY, "push 2 blackjack, size 1 blackjack, clear", "money@3", 20),
    "all are left": Case(THREE, MONEY, "clear", "money@1 money@1 money@1", 10),
    "what is not reached is not marked": Case(THREE, MONEY, "push 2 blackjack"),
    "split hands from the right": Case(SPLIT, MONEY, "take 1 blackjack/2, size 1 blackjack, clear"),
    "a mispay names the hand of a split": Case(
        SPLIT, "payouts", "push 1 blackjack/2", "money@1", 10, "Seat 1, second hand"
    ),
    "split hands from the left": Case(SPLIT, MONEY, "size 1 blackjack, take 1 blackjack/2, clear", "procedure@2"),
    "a seat's side wagers in any order": Case(
        SIDES, MONEY, f"take 2 lucky-ladies, take 2 triple-luck, pay 1 lucky-ladies 20, {MAINS_DONE}"
    ),
    "a side wager is settled at the end": Case(
        SIDES, MONEY, "take 2 lucky-ladies, pay 1 lucky-ladies 20, take 2 blackjack, take 2 triple-luck", "procedure@4"
    ),
    "a side wager is never settled": Case(
        SIDES, MONEY, f"take 2 triple-luck, take 2 lucky-ladies, {MAINS_DONE}", "money@5", -20, "Lucky Ladies"
    ),
    "both passes go the wrong way": Case(
        SIDES,
        MONEY,
        "pay 1 lucky-ladies 20, take 2 lucky-ladies, take 2 triple-luck, size 1 blackjack, take 2 blackjack, clear",
        "procedure@2 procedure@5",
    ),
    "Triple Luck's side wagers after the check": Case(
        SIDES, "procedure order payouts", f"no more bets, peek, {SIDES_DONE}", "procedure@3"
    ),
    "Triple Attack's side wagers after the check": Case(
        ROYALS,
        "procedure order payouts",
        f"{ATTACKED}, open insurance, peek, take 2 insurance, take 2 suited-royals, take 1 insurance, "
        "pay 1 suited-royals 10, turn dealer",
        says="checked your hole card before the side wagers",
    ),
    "Triple Attack's side wagers after the players": Case(
        ROYALS,
        "procedure order payouts",
        f"{ATTACKED}, open insurance, peek, take 2 insurance, take 1 insurance, turn dealer, take 2 suited-royals",
        "procedure@9",
    ),
    "Double Match Down as soon as the hole card shows": Case(
        MATCH_DOWN, "drawing order payouts", "pay 1 double-match-down 8, card dealer, size 1 attack, clear"
    ),
    "a wager is taken before the cards decide it": Case(
        THREE,
        "calls payouts",
        "take 3 blackjack, call 20, call 18, call 17, call 18, take 3 blackjack",
        "procedure@1",
        says="do not decide",
    ),
    "a bust is passed over, and later a call is missed": Case(
        BUST_FIRST,
        "calls order payouts",
        "call 16, call bust, call 14, call 18, call 20, take 1 blackjack",
        "procedure@5 procedure@6",
    ),
    "one move skips a bust's money and all of the next turn": Case(
        BUST_FIRST, "calls order payouts", "call 16, call bust, call 17, take 1 blackjack", "procedure@3"
    ),
    "a seat of High Card Flush out of order": Case(FLUSH, MONEY, "size 2 ante, size 2 raise", "procedure@2"),
    "High Card Flush from the wrong end": Case(
        FLUSH,
        "procedure order payouts",
        f"{TURNED}, turn 1, {SEAT_1}, floor, pay 1 flush 150, turn 2, {SEAT_2}, clear",
        "procedure@9",
    ),
    # Money first, then cards
    "a bust's cards go before its money": Case(
        BUSTED, "procedure order payouts", "no more bets, clear 1, take 1 blackjack, turn dealer", "procedure@2"
    ),
    "a bust's cards go, and its money never does": Case(
        BUSTED, "procedure order payouts", "no more bets, clear 1, turn dealer, size 2 blackjack, clear", "money@2", 10
    ),
    "a bust's cards are left lying": Case(
        BUSTED, "procedure order payouts", "no more bets, take 1 blackjack, turn dealer, size 2 blackjack, clear"
    ),
    "a bust is cleared from under its Bust Bonus": Case(
        BUST_BONUS,
        "procedure payouts",
        "no more bets, open bust-bonus, take 1 blackjack, clear 1, turn dealer, take 1 bust-bonus",
        "rule@4",
        says="Bust Bonus wager still needs them",
    ),
    "a Bust Bonus loses its cards, and is never settled": Case(
        BUST_BONUS,
        "procedure payouts",
        "no more bets, open bust-bonus, take 1 blackjack, clear 1, turn dealer, clear",
        "money@4",
        5,
    ),
    "a fold is cleared from under its bonus": Case(
        FOLDED,
        "procedure payouts",
        "no more bets, take 1 ante, clear 1, turn dealer, turn 1, pay 1 straight-flush 35",
        "rule@3",
    ),
    "seats are cleared one by one": Case(
        THREE, "procedure payouts", f"{TURNED}, take 3 blackjack, clear 3, push 2 blackjack"
    ),
    "a payout on a hand that was not drawn out is the same slip": Case(
        SOFT_17, "drawing payouts", "size 1 blackjack, clear", "rule@1", 20, "soft 17"
    ),
    "a mispay after a missed call is another": Case(
        THREE, "calls payouts", "call 20, call 18, call 17, push 3 blackjack", "procedure@4 money@4", 20
    ),
    # The floor
    "the floor at once, the jackpot in its turn": Case(
        QUEENS, MONEY, "floor, take 2 attack, pay 1 jackpot-1 2000, take 1 attack"
    ),
    "the floor on seeing the queens": Case(
        QUEENS,
        "procedure payouts",
        "no more bets, lock, open second-attack, open third-attack, floor, peek, turn dealer, pay 1 jackpot-1 2000",
    ),
    "the floor before any card": Case(
        QUEENS,
        "dealing payouts",
        "floor, card 1, card 2, card dealer, card 1, card 2, card dealer, pay 1 jackpot-1 2000",
        "procedure@8",
    ),
    "the floor on seeing one queen": Case(
        QUEENS,
        "dealing payouts",
        "card 1, card 2, floor, card dealer, card 1, card 2, card dealer, pay 1 jackpot-1 2000",
        "procedure@8",
    ),
    "a jackpot is paid alone": Case(QUEENS, MONEY, "take 2 attack, pay 1 jackpot-1 2000", "procedure@2", says="floor"),
    "a jackpot is paid alone, and wrongly": Case(
        QUEENS, "payouts", "pay 1 jackpot-1 125", "procedure@1 money@1", -1875
    ),
    "a jackpot is never paid": Case(QUEENS, MONEY, "take 2 attack, take 1 attack, clear", "money@3", -2000),
    "a losing jackpot is paid": Case(QUEENS, MONEY, "pay 2 jackpot-1 4", "money@1", 4, "does not win"),
    "a losing jackpot is reached for": Case(QUEENS, MONEY, "take 2 jackpot-1, take 2 attack", says="nothing to take"),
    "reaching for a losing jackpot passes over nothing": Case(
        NO_JACKPOT, MONEY, "take 1 jackpot-1, take 2 suited-royals", says="nothing to take"
    ),
    "a losing jackpot is paid ahead of the side wagers": Case(
        NO_JACKPOT, MONEY, "pay 1 jackpot-1 4, take 2 suited-royals", "money@1", 4, "does not win"
    ),
    "each hand that is turned gets its own floor call": Case(
        TWO_FLUSHES,
        "procedure payouts",
        f"{TURNED}, turn 2, floor, {SEAT_2}, pay 2 flush 150, turn 1, floor, {SEAT_1}, pay 1 flush 150",
    ),
    "a floor call does not cover a hand that is still face down": Case(
        TWO_FLUSHES,
        "procedure payouts",
        f"{TURNED}, turn 2, floor, {SEAT_2}, pay 2 flush 150, turn 1, {SEAT_1}, pay 1 flush 150",
        "procedure@11",
        says="without calling the floor",
    ),
    "a needless floor call": Case(THREE, MONEY, "floor, take 3 blackjack", says="No payout needs the floor"),
    "one call covers every win in view": Case(TWO_LARGE, MONEY, "floor, size 2 blackjack, size 1 blackjack"),
    "the one call for two large wins is not made": Case(
        TWO_LARGE, MONEY, "size 2 blackjack, size 1 blackjack", "procedure@1"
    ),
    "a skipped seat does not excuse a bust that was passed before it": Case(
        BUST_THEN_TWO, "calls signals order payouts", f"{PAST_THE_BUST}, take 1 blackjack", "rule@5 procedure@6"
    ),
    "nor does that bust, never taken, swallow the skipped seat": Case(
        BUST_THEN_TWO,
        "calls signals order payouts",
        f"{PAST_THE_BUST}, take 3 blackjack, take 2 blackjack, clear",
        "rule@5 money@8",
        10,
    ),
    "queens are paid for the cards in view, before the check": Case(
        round_of(
            "triple-luck, wagers: {lucky-ladies: PT-FLT-LL-03}", "Kc Ac", "blackjack: 10, lucky-ladies: 1 | Qh Qh"
        ),
        "procedure payouts",
        "no more bets, pay 1 lucky-ladies 125",
        "rule@2",
        -875,
        "You did not check for blackjack",
    ),
    "the same early push twice does not play out the table": Case(
        BUST_THEN_TWO,
        "calls signals order payouts",
        "push 3 blackjack, push 3 blackjack, call 16, card 1, call bust, take 1 blackjack",
        "procedure@1",
    ),
    "a payout of just the threshold": Case(
        round_of(LARGE, "9c 9d", "blackjack: 100 | Ks Qd | stand"), MONEY, "size 1 blackjack"
    ),
    "the floor before the hand is turned": Case(
        FLUSH,
        "procedure payouts",
        f"{TURNED}, floor, turn 2, {SEAT_2}, turn 1, {SEAT_1}, pay 1 flush 150",
        "procedure@10",
    ),
}


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_marking(case):
    check(case)
