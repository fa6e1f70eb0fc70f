"""Cards, calls, signals and procedure. Each case's errors were reasoned out from the rules before it was run."""

import pytest

from tests.support.marking import Case, check, marked, round_of

LUCK = "triple-luck"
SENSOR = "triple-luck, jackpots: [{paytable: PT-BJS-LL-32, type: house, meter: 20000}]"
STANDING = "blackjack: 10 | Ks 7d | stand", "blackjack: 10 | Qs 9h | stand", "blackjack: 10 | Jd 8h | stand"
THREE = round_of(LUCK, "9c 9d", *STANDING)
LIT = round_of(SENSOR, "9c 9d", "blackjack: 10, jackpot-1: 1 | Ks 7d | stand", *STANDING[1:])
LAP = "card 1, card 2, card 3, card dealer"
ACE_UP = round_of(LUCK, "Ac 7d", STANDING[0])
ATTACK = round_of("triple-attack", "9c 9d", "first-attack: 10 | Ks 9h | stand", "first-attack: 10 | Qs 7h | stand")
# Seat 1 stands on 17, seat 2 hits 14 to 19, seat 3 doubles 11 to 20, and the dealer draws 15 to 18.
PLAYED = round_of(
    LUCK, "9c 6d 3s", STANDING[0], "blackjack: 10 | Qs 4h 5c | hit, stand", "blackjack: 10 | 6h 5d 9s | double"
)
PLAYS = "signals calls"
SOFT = round_of(LUCK, "9c 9d", "blackjack: 10 | As 4d 2c | hit, stand")
SPLIT = round_of(LUCK, "9c 9d", "blackjack: 10 | 8s 8d Kc 9h | split, stand, stand")
BOTH_AT_ONCE = round_of("triple-attack", "9c 9d", "first-attack: 10 | 8s 8d Kc 9h | split, stand, stand")
TWENTY_TWO = round_of("triple-attack", "6c Kd 6h", "first-attack: 25 | Ks 8h | stand")
CHARLIE = round_of("triple-attack", "9c 9d", "first-attack: 10 | 2s 3d 2c 4h 3s 2d | hit, hit, hit, hit")
TO_CHARLIE = "call 5, call 7, call 11, call 14"
BUSTED = round_of(LUCK, "6c 9d", "blackjack: 10 | Ks 6d Qd | hit")
SOFT_17 = round_of(LUCK, "6c Ad 2s", "blackjack: 10 | Ks 8d | stand")
NO_HITTING = round_of("split-to-double", "9c 9d", "blackjack: 10, blackjack-or-bust: 10 | Ks 4d | try hit, stand")
BAD_BET = round_of(LUCK, "9c 9d", STANDING[0], "blackjack: 400 | Qs 9h | stand | blackjack: 425")
BAD_INSURANCE = round_of(LUCK, "Ac 7d", "blackjack: 10, insurance: 5 | Ks 9d | stand | insurance: 7")
QUIET = round_of("triple-luck, call_totals: no", "9c 6d 3s", "blackjack: 10 | Qs 4h 5c | hit, stand")
FLUSH_HANDS = "ante: 10, raise: 10 | Ah Jh 5h 2c 3d 9c Js", "ante: 10, raise: 20 | Kc Jc 8c 6c 3c 5s 9d"
FLUSH = round_of("high-card-flush", "Ks 9s 4s 2d 3h 7c 8d", *FLUSH_HANDS)
OVERSIZE = round_of("high-card-flush", "Ks 9s 4s 2d 3h 7c 8d", f"{FLUSH_HANDS[1]} | | raise: 30")
# 2 + 2 + 1 is 5. The dealer is 1, so clockwise that is seat 4.
DICE = round_of(
    "high-card-flush, rules: {dealing: dice-clockwise}", "Ks 9s 4s 2d 3h 7c 8d", *FLUSH_HANDS, more="dice: [2, 2, 1]"
)

TWO_BAD_BETS = round_of(
    "triple-luck",
    "9c 9d",
    "blackjack: 10 | Ks Qd | stand | blackjack: 4",
    "blackjack: 10 | Js 9h | stand | blackjack: 425",
)

CASES = {
    # The opening
    "lock is forgotten": Case(LIT, "procedure dealing", f"no more bets, {LAP}, {LAP}", "procedure@2", says="lock"),
    "lock comes late": Case(LIT, "procedure dealing", "no more bets, card 1, lock, card 2", "procedure@2"),
    "both plain steps are forgotten in one go": Case(LIT, "procedure dealing", f"{LAP}, {LAP}", "procedure@1"),
    "locking with no sensor lit": Case(
        round_of(SENSOR, "9c 9d", *STANDING), "procedure", "no more bets, lock", says="No sensor has a chip"
    ),
    "an attack is offered twice": Case(
        ATTACK,
        "procedure dealing",
        "no more bets, card 1, card 2, open second-attack, open second-attack",
        says="already done",
    ),
    "two bad bets are refused from the right": Case(TWO_BAD_BETS, "bets procedure", "refuse 2, refuse 1, no more bets"),
    "only the second of two bad bets is refused": Case(
        TWO_BAD_BETS, "bets procedure", "refuse 2, no more bets", "rule@2", says="seat 1's bad bet"
    ),
    "a card is dealt twice": Case(THREE, "dealing", "card 1, card 1", "rule@2", says="twice in a row"),
    "a miscall is never taken for the total after a card that is not out yet": Case(
        round_of(f"{LUCK}, wagers: {{bust-bonus: PT-FLT-BB-01}}", "9c 9d", "blackjack: 10 | 7s Ad Jh | double"),
        "procedure calls signals",
        "no more bets, call 18, card 1, call 18",
        "procedure@2 rule@2",
        says="the hand is soft",
    ),
    "a skipped call that looks like a misadded one, corrected": Case(
        round_of(LUCK, "9c 9d", *(f"blackjack: 10 | Ks {rank}d | stand" for rank in "5452")),
        "calls",
        "call 14, call 15, call 12, call 18",
        "procedure@1",
    ),
    "no more bets is called twice": Case(THREE, "procedure", "no more bets, no more bets", says="no more bets"),
    "a shoe that is ready is shuffled and burned": Case(THREE, "", "shuffle, burn, no more bets", says="already"),
    "a card is burned for no reason": Case(THREE, "", "no more bets, card 1, burn, card 2", "rule@3"),
    "a shuffle in the middle of the deal": Case(THREE, "", "no more bets, card 1, shuffle, card 2", "rule@3"),
    "a new shoe is not burned": Case(f"{THREE}shuffled: no", "", "shuffle, no more bets, card 1", "procedure@2"),
    "the shoe runs dry and is shuffled": Case(
        f"{THREE}reshuffle_after: 2", "", "no more bets, card 1, card 2, shuffle"
    ),
    "the shoe runs dry and is not shuffled": Case(
        f"{THREE}reshuffle_after: 2",
        "",
        "no more bets, card 1, card 2, card 3",
        "procedure@4",
        says="The shoe is empty",
    ),
    "a seat is skipped": Case(THREE, "dealing", f"card 1, card 3, card dealer, {LAP}", "rule@2", says="seat 2"),
    "a seat is skipped in each lap": Case(
        THREE, "dealing", "card 1, card 3, card dealer, card 1, card 3, card dealer", "rule@2 rule@5"
    ),
    "two seats change places": Case(THREE, "dealing", f"card 2, card 1, card 3, card dealer, {LAP}", "rule@1"),
    "two seats are skipped together": Case(THREE, "dealing", f"card 3, card dealer, {LAP}", "rule@1"),
    "one lap goes the wrong way": Case(THREE, "dealing", f"card 3, card 2, card 1, card dealer, {LAP}", "rule@1"),
    "a seat gets two cards in a row": Case(THREE, "dealing", f"card 1, {LAP}, {LAP}", "rule@2", says="not due a card"),
    "a card goes to an open seat as well": Case(THREE, "dealing", f"card 5, {LAP}, {LAP}", "rule@1"),
    "a card goes to an open seat instead": Case(
        THREE, "dealing", f"card 1, card 5, card 3, card dealer, {LAP}", "rule@2"
    ),
    "a card goes to the next seat instead": Case(
        THREE, "dealing", f"card 1, card 3, card 3, card dealer, {LAP}", "rule@2"
    ),
    "the same wrong key is pressed again": Case(THREE, "dealing", f"card 5, card 5, {LAP}", "rule@1"),
    "two slips apart are two errors": Case(THREE, "dealing", f"card 5, {LAP}, card 6, {LAP}", "rule@1 rule@6"),
    "the Third Attack is not offered": Case(
        ATTACK, "procedure dealing", "no more bets, card 1, card 2, open second-attack, card dealer, card 1", "rule@6"
    ),
    "insurance is forgotten": Case(
        ACE_UP, "procedure", "no more bets, peek, turn dealer, clear", "rule@2", says="Insur"
    ),
    "insurance is offered after the check": Case(ACE_UP, "procedure", "no more bets, peek, open insurance", "rule@2"),
    "the check is forgotten": Case(ACE_UP, "procedure", "no more bets, open insurance, turn dealer", "rule@3"),
    "insurance is offered with a 9 up": Case(THREE, "procedure", "no more bets, open insurance, turn dealer", "rule@2"),
    "an ace is checked twice": Case(
        ACE_UP, "procedure", "no more bets, open insurance, peek, peek, turn dealer", says="already done"
    ),
    "a 9 is checked": Case(THREE, "procedure", "no more bets, peek, turn dealer, clear", "procedure@2"),
    "the graver of two things left out is charged": Case(ACE_UP, "procedure calls", "call 17", "rule@1"),
    "a move that is not the trainee's": Case(THREE, "payouts", "card 1, take 1 blackjack", says="not one of your"),
    # Bets
    "a bad bet is refused": Case(BAD_BET, "bets procedure", "refuse 2, no more bets"),
    "a bad bet is passed": Case(BAD_BET, "bets procedure", "no more bets", "rule@1", says="over the $400 maximum"),
    "a bad bet is refused too late": Case(BAD_BET, "bets procedure", "no more bets, refuse 2", "rule@1"),
    "the wrong seat is refused": Case(BAD_BET, "bets procedure", "refuse 1, no more bets", "rule@1"),
    "a good bet is refused": Case(THREE, "bets", "refuse 3, clear", "rule@1"),
    "too much insurance is passed": Case(
        BAD_INSURANCE, "bets procedure", "no more bets, open insurance, peek", "rule@3", says="over the limit of $5"
    ),
    # The players
    "every call and card": Case(PLAYED, PLAYS, "call 17, call 14, card 2, call 19, call 11, card 3, call 20, call 18"),
    "a total is not called": Case(PLAYED, PLAYS, "call 14, card 2, call 19, call 11", "procedure@1", says="seat 1"),
    "one call left out is not a skipped seat": Case(
        PLAYED, "calls", "call 14, call 19", "procedure@1", says="You did not call seat 1's hand"
    ),
    "both of a seat's calls left out are a skipped seat": Case(
        PLAYED, "calls", "call 17, call 11, call 20", "procedure@2", says="You skipped seat 2"
    ),
    "a total is called twice": Case(THREE, "calls", "call 17, call 17, call 19", says="already done"),
    "a total is called before any card": Case(
        THREE, "dealing calls", f"call 12, {LAP}", "procedure@1", says="no turn has come yet"
    ),
    "a hand is called as it is dealt": Case(THREE, "dealing calls", f"{LAP}, card 1, call 17, card 2, card 3"),
    "a total is called where a card is due": Case(
        PLAYED, PLAYS, "call 17, call 14, call 12, card 2, call 19", "procedure@3", says="seat 2's: 10 + 4 = 14"
    ),
    "a soft hand is misadded": Case(SOFT, PLAYS, "call 6/16", "procedure@1", says="A soft hand is called both ways"),
    "a hit is not dealt": Case(PLAYED, PLAYS, "call 17, call 14, call 19, call 11, card 3", "rule@3"),
    "a whole seat is skipped": Case(PLAYED, PLAYS, "call 17, call 11, card 3, call 20, call 18", "rule@2"),
    "a hand is misadded": Case(PLAYED, PLAYS, "call 17, call 15, card 2, call 19", "procedure@2", says="10 + 4 = 14"),
    "a miscall is put right": Case(PLAYED, PLAYS, "call 17, call 15, call 14, card 2, call 19", "procedure@2"),
    "a miscall that a later hand would fit": Case(PLAYED, PLAYS, "call 18, call 14, card 2, call 19", "procedure@1"),
    "two hands are misadded": Case(PLAYED, PLAYS, "call 16, call 13, card 2, call 19", "procedure@1 procedure@2"),
    "a standing player is given a card": Case(PLAYED, PLAYS, "call 17, card 1, call 14", "rule@2", says="stand"),
    "a double gets a second card": Case(PLAYED, "signals", "card 2, card 3, card 3", "rule@3"),
    "a hit is split": Case(PLAYED, "signals", "split 2, card 2, card 3", "rule@1"),
    "a legal hit is refused": Case(PLAYED, "signals", "refuse 2, card 3", "rule@1"),
    "a dealer of the cards may deal the hits too": Case(
        PLAYED, "dealing", f"{LAP}, {LAP}, card 2, card 3, card dealer"
    ),
    "soft totals both ways": Case(SOFT, PLAYS, "call 5/15, card 1, call 17 or 7, call 18"),
    "a soft total one way": Case(SOFT, PLAYS, "call 5/15, card 1, call 17, call 18", "procedure@3", says="is soft"),
    "a hard total as soft": Case(THREE, "calls", "call 7/17, call 19", "procedure@1"),
    "a split": Case(SPLIT, PLAYS, "call 16, split 1, card 1, call 18, card 1, call 17, call 18"),
    "a split is taken for a hit": Case(SPLIT, PLAYS, "call 16, card 1, call 18, card 1, call 17", "rule@2"),
    "split hands are called as they are dealt": Case(
        BOTH_AT_ONCE, PLAYS, "call 16, split 1, card 1, call 18, card 1, call 17, call 18"
    ),
    "a Charlie": Case(CHARLIE, "calls", f"{TO_CHARLIE}, call charlie"),
    "a Charlie is missed": Case(CHARLIE, "calls", f"{TO_CHARLIE}, call 16", "procedure@5", says="missed the Charlie"),
    "a bust by its total": Case(BUSTED, "calls", "call 16, call 26, clear"),
    "a blackjack as 21": Case(round_of(LUCK, "9c 9d", "blackjack: 10 | As Kd"), "calls", "call 21", "procedure@1"),
    "a hit is refused where there is none": Case(NO_HITTING, PLAYS, "call 14, refuse 1, call 18"),
    "a hit is allowed where there is none": Case(NO_HITTING, PLAYS, "call 14, card 1, call 18", "rule@2", says="hit"),
    "a house that calls no totals": Case(QUIET, "calls signals drawing", "card 1, card dealer, clear"),
    "totals are called there anyway": Case(QUIET, "calls signals drawing", "call 14, card 1, call 19, card dealer"),
    "a total is miscalled there": Case(QUIET, "calls signals drawing", "call 15, card 1, card dealer", "procedure@1"),
    # The dealer's hand
    "the dealer calls each card": Case(
        PLAYED, "calls drawing", "call 17, call 14, call 19, call 11, call 20, call 15, card dealer, call 18"
    ),
    "the dealer stands on 15": Case(PLAYED, "drawing", "clear", "rule@1", says="You stood on 15"),
    "the dealer stands on soft 17": Case(
        SOFT_17, "drawing calls", "call 18, call 7/17, clear", "rule@3", says="soft 17"
    ),
    "the dealer draws on 18": Case(THREE, "drawing", "card dealer, clear", "rule@1", says="You drew on 18"),
    "a draw on 18 is told the rule": Case(THREE, "drawing", "card dealer", "rule@1", says="The dealer draws to 16"),
    "the dealer draws for nobody": Case(
        BUSTED, "drawing calls", "call 16, call bust, card dealer, call 21", says="No card"
    ),
    "a 22 as 22": Case(TWENTY_TWO, "calls", "call 18, call 22"),
    "a 22 as a bust": Case(TWENTY_TWO, "calls", "call 18, call bust"),
    "the hole card is turned too soon": Case(
        PLAYED, "procedure signals", "no more bets, turn dealer, card 2, card 3, turn dealer, clear", "rule@2"
    ),
    "turning too soon is told the rule": Case(
        PLAYED,
        "procedure signals",
        "no more bets, turn dealer",
        "rule@2",
        says="You turned over your cards. When every player has acted, turn over your hole card.",
    ),
    "the layout is cleared in mid-play": Case(PLAYED, PLAYS, "call 17, clear, call 14, card 2, call 19", "rule@2"),
    # High Card Flush
    "the flush and the qualifier": Case(FLUSH, "calls", "set spades, call qualifies"),
    "the wrong suit": Case(FLUSH, "calls", "set diamonds, call qualifies", "procedure@1", says="K♠ 9♠ 4♠"),
    "the wrong qualifier": Case(FLUSH, "calls", "set spades, call no qualifier", "procedure@2", says="king high"),
    "a deck that is ready is shuffled": Case(FLUSH, "procedure", "no more bets, shuffle, turn dealer", says="already"),
    "a raise is cut back": Case(OVERSIZE, "bets payouts", "cut 1 20, size 1 raise, size 1 ante"),
    "a raise is refused": Case(OVERSIZE, "bets payouts", "refuse 1, size 1 raise, size 1 ante"),
    "a raise is cut back too far": Case(
        OVERSIZE, "bets payouts", "cut 1 10, size 1 raise", "rule@1", says="limit is $20"
    ),
    "a raise is not cut back enough": Case(OVERSIZE, "bets", "cut 1 25", "rule@1"),
    "an oversize raise is paid": Case(OVERSIZE, "bets payouts", "pay 1 raise 30, size 1 ante", "rule@1", 10),
    "a good raise is cut back": Case(FLUSH, "bets payouts", "cut 2 10, size 2 raise", "rule@1"),
    "a raise is cut back after it is paid": Case(
        FLUSH, "bets payouts", "size 2 raise, size 2 ante, cut 2 10", "rule@3", says="limit is $20"
    ),
    "a raise is cut back before its hand is seen": Case(
        OVERSIZE, "bets procedure", "no more bets, turn dealer, cut 1 10, turn 1, cut 1 20", "rule@3"
    ),
    "a hand is turned during the deal": Case(FLUSH, "procedure dealing", "no more bets, card 1, turn 1", "rule@3"),
    "an open seat is turned": Case(
        FLUSH, "procedure", "no more bets, turn dealer, turn 5, turn 2", says="no hand to turn over"
    ),
    "a good raise is named": Case(FLUSH, "bets", "cut 2 20", says="limit is $20"),
    "a hand is settled face down": Case(
        FLUSH, "procedure payouts", "no more bets, turn dealer, size 2 raise, size 2 ante", "rule@3", says="turn over"
    ),
    "a folded hand with a jackpot wager is never turned": Case(
        round_of(
            "high-card-flush, jackpots: [{paytable: PT-BJS-HCF-SF-01, type: house, meter: 20000}]",
            "Ks 9s 4s 2d 3h 7c 8d",
            "ante: 10, jackpot-1: 1 | Ah Jh 2c 3d 9c Js 6d",
        ),
        "procedure",
        "no more bets, lock, turn dealer, clear",
        "rule@4",
    ),
    "the dice": Case(DICE, "dealing", "card 4, card 5, card 6, card dealer, card 1, card 2, card 3"),
    "the dice, one too far": Case(
        DICE, "dealing", "card 5, card 6, card dealer, card 1, card 2, card 3, card 4, clear", "rule@1"
    ),
    "the dice, one short": Case(
        DICE, "dealing", "card 3, card 4, card 5, card 6, card dealer, card 1, card 2, clear", "rule@1"
    ),
    "the dice, three too far": Case(
        DICE, "dealing", "card dealer, card 1, card 2, card 3, card 4, card 5, card 6, clear", "rule@1"
    ),
    "an open seat gets no packet": Case(
        DICE, "dealing", "card 4, card 6, card dealer, card 1, card 2, card 3", "rule@2"
    ),
    "an open seat gets a second packet": Case(
        DICE,
        "procedure dealing",
        "no more bets, dice, card 4, card 5, card 6, card dealer, card 1, card 2, card 3, card 5",
        "rule@10",
    ),
    "the open seats are swept": Case(DICE, "procedure", "no more bets, dice, clear 5, clear 3, turn dealer"),
}


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_marking(case):
    check(case)


@pytest.mark.parametrize(
    ("round", "moves"),
    [
        (
            PLAYED,
            f"no more bets, {LAP}, {LAP}, call 17, call 14, card 2, call 19, call 11, card 3, call 20, turn dealer, "
            "card dealer, call 18, pay 3 blackjack 20, size 2 blackjack, take 1 blackjack, clear",
        ),
        (
            BUSTED,
            "no more bets, card 1, card dealer, card 1, card dealer, call 16, card 1, call bust, take 1 blackjack, "
            "clear 1, turn dealer, clear",
        ),
        (
            OVERSIZE,
            "no more bets, card 1, card dealer, turn dealer, set spades, call qualifies, turn 1, cut 1 20, "
            "size 1 raise, size 1 ante, clear",
        ),
    ],
)
def test_a_faultless_dealer_has_no_ceremony(round, moves):
    assert ", ".join(map(str, marked(round, "", "").faultless_moves)) == moves


@pytest.mark.parametrize(
    ("duties", "dealt", "is_finished"),
    [
        ("dealing", LAP, False),
        ("dealing", f"{LAP}, {LAP}", True),
        ("procedure", "no more bets, turn dealer", False),
        ("procedure", "no more bets, turn dealer, clear", True),
        ("payouts", "take 1 blackjack", False),
        ("payouts", "take 1 blackjack, clear", True),
    ],
)
def test_a_round_is_finished_when_the_trainee_has_nothing_left(duties, dealt, is_finished):
    assert marked(THREE, duties, dealt).is_finished is is_finished
