"""Each of the usual errors is caught once, diagnosed, and leaves the round in its correct state."""

import pytest

from game.rules.plays import Action
from game.rules.round_records import replay
from game.rules.steps import Settle
from game.training.dealing.moves import Verb
from game.training.dealing.tasks import Station
from game.training.slips import Slip
from tests.support.dealer import by_keys, deal_rounds, deal_until, sit_down, stage

JACKPOT = "jackpots: [{paytable: PT-BJS-TA-JP-01, type: house, wager: %d, meter: 20000}]"


def one_seat(game, dealer, bets, cards, plays="", extra=""):
    seat = f"{{bets: {{{bets}}}, cards: {cards}, plays: [{plays}]}}"
    return f"{{table: {{game: {game}, {extra}}}, dealer: {dealer}, seats: [{seat}]}}"


def luck(dealer, cards, plays="", bets="", extra=""):
    return one_seat("triple-luck", dealer, f"blackjack: 10, {bets}", cards, plays, extra)


def attack(dealer, cards, plays="", bets="", extra=""):
    return one_seat("triple-attack", dealer, f"first-attack: 10, {bets}", cards, plays, extra)


def split(dealer, cards, plays="", bets="", extra=""):
    return one_seat("split-to-double", dealer, f"blackjack: 10, blackjack-or-bust: 10, {bets}", cards, plays, extra)


def flush(dealer, cards, bets, extra=""):
    return one_seat("high-card-flush", dealer, f"ante: 10, {bets}", cards, "", extra)


def due(wager):
    return lambda task: isinstance(task.step, Settle) and task.step.due[0].wager == wager


def verb(wanted):
    return lambda task: task.right.verb is wanted


def at(station):
    return lambda task: task.station is station


def calling(total):
    return lambda task: task.station is Station.CALL and task.step.total == total


TIE = luck("9c 9d", "Ks 8d", "stand")
CHARLIE = attack("9c 9d", "2s 3d 2c 4h 3s 2d", "hit, hit, hit, hit")
UNQUALIFIED = flush("8c 6c 3c As Kh Qd 4d", "Jh 7h 2h 9s 5s Td 2c", "raise: 10")
TWO_SEATS = """
    table: {game: triple-luck}
    dealer: 9c 9d
    seats:
      - {bets: {blackjack: 10}, cards: Ks Qd, plays: [stand]}
      - {bets: {blackjack: 10}, cards: Kh Qc, plays: [stand]}
"""
POKER = "wagers: {21+3-classic: PT-FLT-213-03, 21+3-xtreme: PT-FLT-213XT-01}"
LADIES = "wagers: {lucky-ladies: PT-FLT-LL-03}"
MATCH = "wagers: {double-match-up: PT-FLT-TA-DM-01}"
POINT = "point"

# The round, the moment, the wrong keys (POINT reaches the wager that is due), the slip, and words of its diagnosis.
ERRORS = {
    "paying a push": (TIE, due("blackjack"), [POINT, *"10", "return"], Slip.PAID_PUSH, "That pays a push"),
    "taking a push": (TIE, due("blackjack"), [POINT, "t"], Slip.TOOK_PUSH, "18 ties the dealer's 18"),
    "misadding a long hand": (
        luck("9c 9d", "2s 3d 4c 6h 4s", "hit, hit, hit, stand"), calling(19), [*"18", "return"], Slip.MISADDED,
        "2 + 3 + 4 + 6 + 4 = 19",
    ),
    "misadding a soft hand": (
        luck("9c 9d", "As 5d 9c", "hit, stand"), calling(15), ["b"], Slip.MISADDED, "counted an ace as 11",
    ),
    "calling a soft hand one way": (
        luck("9c 9d", "As 7d", "stand"), calling(18), [*"18", "return"], Slip.SOFT_ONE_WAY, "call 8 or 18",
    ),
    "drawing on 17": (luck("Tc 7d", "Ks 8d", "stand"), at(Station.DRAW), ["d"], Slip.DREW_ON_17, "You drew on 17"),
    "standing on soft 17": (
        luck("6c Ad 2s", "Ks 8d", "stand"), at(Station.DRAW), ["s"], Slip.STOOD_ON_SOFT_17, "hits soft 17",
    ),
    "forgetting insurance": (
        luck("Ac 7d", "Ks 8d", "stand"), verb(Verb.OPEN_INSURANCE), ["k"], Slip.FORGOT_INSURANCE, "You show an ace",
    ),
    "not checking for blackjack": (
        luck("Kc 7d", "Ks 8d", "stand"), verb(Verb.PEEK), ["space"], Slip.FORGOT_CHECK, "did not check",
    ),
    "forgetting the Third Attack": (
        attack("9c 9d", "Ks 9h", "stand"), lambda task: getattr(task.step, "wager", "") == "third-attack", ["1"],
        Slip.FORGOT_OFFER, "forgot to open Third Attack",
    ),
    "skipping a seat in the deal": (TWO_SEATS, verb(Verb.DEAL), ["2"], Slip.SKIPPED_SEAT, "You skipped seat 1"),
    "skipping a seat in the payouts": (
        TWO_SEATS, due("blackjack"), [POINT, "left", *"10", "return"], Slip.SKIPPED_SEAT, "You skipped seat 2",
    ),
    "passing over a loser's side wager": (
        luck("6c Td Ks", "Ts 6d Qh", "hit", "bust-bonus: 5", "wagers: {bust-bonus: PT-FLT-BB-01}"),
        due("bust-bonus"), ["c"], Slip.MISSED_SIDE_WAGER, "You missed seat 1's Bust Bonus wager",
    ),
    "settling queens before the check": (
        luck("Kc 7d", "Qh Qh", "stand", "lucky-ladies: 1", LADIES), verb(Verb.PEEK), ["left", *"125", "return"],
        Slip.TOO_EARLY, "waits until you have checked",
    ),
    "clearing a fold with its bonus unpaid": (
        flush("Ac Kc 7c 9h 2h 8s Td", "4d 5d 6d 2s 9s Jh 3c", "straight-flush: 5",
              "wagers: {straight-flush: PT-FLT-HCF-SF-01}"),
        at(Station.CARDS), ["c"], Slip.CLEARED_TOO_SOON, "Straight Flush wager is not settled",
    ),
    "the line below": (
        luck("9c 9d", "Ks Js", "stand", "lucky-ladies: 5", LADIES), due("lucky-ladies"), [POINT, *"20", "return"],
        Slip.WRONG_LINE, "That is the line below, Any 20",
    ),
    "another paytable on the felt": (
        luck("9c 9d", "Ts 8d", "stand", "21+3-xtreme: 2", POKER), due("21+3-xtreme"), [POINT, *"18", "return"],
        Slip.WRONG_PAYTABLE, "That is what 21+3 Classic pays",
    ),
    "another paytable of the same wager": (
        luck("9c 9d", "Ks Js", "stand", "lucky-ladies: 5", LADIES), due("lucky-ladies"), [POINT, *"50", "return"],
        Slip.WRONG_PAYTABLE, "PT-FLT-LL-01",
    ),
    "paying K-A-2 as a straight": (
        luck("2c 9d 9s", "Ks Ad", "", "21+3-xtreme: 2", POKER).replace("2c 9d 9s", "2c 9d"), due("21+3-xtreme"),
        [POINT, *"20", "return"], Slip.NEAR_MISS, "K-A-2 is not a straight",
    ),
    "missing the qualifier in the call": (UNQUALIFIED, at(Station.QUALIFIER), ["y"], Slip.MISSED_QUALIFIER, "8 high"),
    "missing the qualifier in the payout": (
        UNQUALIFIED, due("raise"), [POINT, *"10", "return"], Slip.MISSED_QUALIFIER, "does not qualify",
    ),
    "3 to 2 where blackjack pays 1 to 1": (
        attack("9c 9d", "As Kd"), due("attack"), [POINT, *"15", "return"], Slip.THREE_TO_TWO, "$10 at 1 to 1 = $10",
    ),
    "3 to 2 where blackjack pays 2 to 1": (
        split("9c 9d", "As Kd"), due("blackjack"), [POINT, *"15", "return"], Slip.THREE_TO_TWO, "$10 at 2 to 1 = $20",
    ),
    "3 to 2 where blackjack pays 3 to 1": (
        attack("Kc Ad", "As Kd"), due("attack"), [POINT, *"15", "return"], Slip.THREE_TO_TWO, "$10 at 3 to 1 = $30",
    ),
    "paying on a dealer 22": (
        attack("6c Kd 6s", "Ks 9d", "stand"), due("attack"), [POINT, *"10", "return"], Slip.PAID_22, "22 pushes",
    ),
    "missing a Charlie in the call": (CHARLIE, calling(16), [*"16", "return"], Slip.MISSED_CHARLIE, "Six cards"),
    "leaving a Charlie unpaid": (CHARLIE, due("attack"), ["h"], Slip.MISSED_CHARLIE, "left a Charlie unpaid"),
    "paying one Double Match card of two": (
        attack("7c Kd", "7h 7c", "stand", "double-match-up: 2", MATCH), due("double-match-up"),
        [POINT, *"18", "return"], Slip.ONE_MATCH, "$2 at 4 to 1 + 9 to 1 = $26",
    ),
    "returning a for-1 stake": (
        attack("7c Kd", "Kh Qh", "stand", "jackpot-1: 1", JACKPOT % 1), due("jackpot-1"), [POINT, *"10", "return"],
        Slip.STAKE_RETURNED, "That returns the stake",
    ),
    "not multiplying a jackpot prize": (
        attack("7c Kd", "Kh Qh", "stand", "jackpot-1: 5", JACKPOT % 5), due("jackpot-1"), [POINT, "9", "return"],
        Slip.WRONG_MULTIPLE, "prize for a $1 wager",
    ),
    "paying a percentage without the floor": (
        attack("Kc Ad", "Qh Qh", "", "jackpot-1: 1", JACKPOT % 1), due("jackpot-1"), [POINT, *"2000", "return"],
        Slip.NO_FLOOR, "never paid alone",
    ),
    "leaving out a double": (
        split("6c Td 9s", "6s 5d 9c", "double 30"), due("blackjack"), [POINT, *"10", "return"], Slip.LEFT_OUT_DOUBLE,
        "$10 + $30 double = $40  (1 green, 3 red)",
    ),
    "leaving out an attack": (
        attack("9c 9d", "Ks Qd", "stand", "second-attack: 10, third-attack: 5"), due("attack"),
        [POINT, *"20", "return"], Slip.LEFT_OUT_ATTACK, "leaves out the Third Attack",
    ),
    "taking the wrong wager on a surrender": (
        split("9c Td", "Ts 6d", "surrender"), due("blackjack"), [POINT, "t"], Slip.WRONG_SURRENDER,
        "none of the Blackjack wager",
    ),
    "misreading a signal": (TIE, at(Station.SIGNAL), ["h"], Slip.MISREAD_SIGNAL, "A flat hand"),
}  # fmt: skip


def assert_caught_once(driver, screen, slip, words):
    assert screen.correction.slip is slip
    assert driver.sees(words)
    assert not driver.app.frame.cut_short
    driver.press("space")
    deal_rounds(driver, 1, by_keys)
    tally = screen.sitting.tally
    assert [mistake.verdict.slip for mistake in tally.mistakes] == [slip]
    assert tally.overall.asked - tally.overall.right == 1
    assert [each.slip for each in driver.app.records.progress.slips(driver.app.trainee.id)] == [slip]


@pytest.mark.parametrize(("text", "moment", "keys", "slip", "words"), ERRORS.values(), ids=ERRORS)
def test_an_error_is_caught_once_and_diagnosed(driver, text, moment, keys, slip, words):
    screen = stage(driver, text)
    round, task = screen.round, deal_until(driver, moment)
    for key in keys:
        if key == POINT:
            spot = task.right.spot
            driver.click(f"Felt: seat {spot.seat} {spot.wager} {spot.hand}")
        else:
            driver.press(key)
    assert_caught_once(driver, screen, slip, words)
    assert set(round.settlements) == set(replay(screen.sitting.tally.mistakes[0].record).settlements)


REQUESTS = {
    "letting a Split to Double player hit": (
        "split-to-double", lambda task: task.signal and task.signal.play.action is Action.HIT, "h", Slip.ALLOWED_HIT,
        "no hitting",
    ),
    "unequal wagers": (
        "split-to-double", lambda task: task.bad_bets and "equal" in task.bad_bets.refusal, "space",
        Slip.MISSED_BAD_BET, "must be equal",
    ),
    "an attack that is too large": (
        "triple-attack", lambda task: task.bad_bets and "attack" in task.wager, "space", Slip.MISSED_BAD_BET,
        "the First Attack",
    ),
    "an oversize raise": ("high-card-flush", verb(Verb.CUT_BACK), "space", Slip.MISSED_OVERSIZE_RAISE, "× the Ante"),
}  # fmt: skip


@pytest.mark.parametrize(("table", "moment", "key", "slip", "words"), REQUESTS.values(), ids=REQUESTS)
def test_allowing_an_illegal_request_is_caught_once(driver, table, moment, key, slip, words):
    screen = sit_down(driver, table, seed=2, players=1)
    deal_until(driver, moment)
    driver.press(key)
    assert_caught_once(driver, screen, slip, words)


def test_where_no_known_mistake_fits_only_what_is_right_is_said(driver):
    screen = stage(driver, luck("9c 9d", "Ks Qd", "stand"))
    deal_until(driver, due("blackjack"))
    driver.press("left", "1", "3", "return")
    assert (screen.correction.slip, screen.correction.headline) == (None, "You paid $13.")
    assert driver.sees("$10 at 1 to 1 = $10")
