"""The known mistakes. Their ids are stored in trainees' records, so they must never change."""

from game.rules.words import Labelled


class Slip(Labelled):
    PAID_PUSH = "paid-push", "Paying a push"
    TOOK_PUSH = "took-push", "Taking a push"
    PAID_22 = "paid-22", "Paying on a dealer 22"
    THREE_TO_TWO = "three-to-two", "3 to 2 out of habit"
    WRONG_ODDS = "wrong-odds", "The wrong odds for a blackjack or insurance"
    LEFT_OUT_DOUBLE = "left-out-double", "Leaving out a double"
    LEFT_OUT_ATTACK = "left-out-attack", "Leaving out an attack wager"
    MISSED_CHARLIE = "missed-charlie", "Missing a Charlie"
    MISSED_21 = "missed-21", "Missing an automatic 21"
    WRONG_SURRENDER = "wrong-surrender", "Taking the wrong wager on a surrender"
    MISSED_QUALIFIER = "missed-qualifier", "Missing the qualifier"
    WRONG_LINE = "wrong-line", "The wrong paytable line"
    WRONG_PAYTABLE = "wrong-paytable", "The wrong paytable"
    NEAR_MISS = "near-miss", "Paying a near miss"
    ONE_MATCH = "one-match", "Paying one Double Match card of two"
    STAKE_RETURNED = "stake-returned", 'Returning a "for 1" stake'
    STAKE_COUNTED = "stake-counted", "Counting the stake in the payout"
    WRONG_MULTIPLE = "wrong-multiple", "Misapplying a jackpot's fixed wager"
    NOT_ROUNDED = "not-rounded", "Not rounding down to the chip"
    NO_FLOOR = "no-floor", "Paying without the floor"
    MISADDED = "misadded", "Misadding a long or soft hand"
    SOFT_ONE_WAY = "soft-one-way", "Calling a soft hand one way"
    DREW_ON_17 = "drew-on-17", "Drawing on 17 or more"
    STOOD_ON_SOFT_17 = "stood-on-soft-17", "Standing on soft 17"
    FORGOT_INSURANCE = "forgot-insurance", "Forgetting insurance"
    FORGOT_OFFER = "forgot-offer", "Forgetting an attack or Bust Bonus"
    FORGOT_CHECK = "forgot-check", "Not checking for blackjack"
    SKIPPED_SEAT = "skipped-seat", "Skipping a seat"
    MISREAD_DICE = "misread-dice", "Miscounting the dice"
    MISSED_SIDE_WAGER = "missed-side-wager", "Missing a side wager"
    TOO_EARLY = "too-early", "Settling a wager that must wait"
    CLEARED_TOO_SOON = "cleared-too-soon", "Clearing cards that a wager needs"
    MISSED_BAD_BET = "missed-bad-bet", "Letting a bad bet stand"
    MISSED_OVERSIZE_RAISE = "missed-oversize-raise", "Missing an oversize raise"
    ALLOWED_HIT = "allowed-hit", "Letting a Split to Double player hit"
    ALLOWED_ILLEGAL_PLAY = "allowed-illegal-play", "Allowing an illegal play"
    MISREAD_SIGNAL = "misread-signal", "Misreading a hand signal"
    NO_CALL = "no-call", "Leaving out a call to the floor"
    DID_NOT_WAIT = "did-not-wait", "Not waiting for the floor's answer"


def slip_label(name: str) -> str:
    """The words for a stored id. One from a newer release is shown as it is."""
    return next((slip.label for slip in Slip if slip == name), name)
