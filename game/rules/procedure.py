"""The points of house procedure that a card room may leave unmarked. No approved rule is among them."""

from game.rules.words import Labelled


class Procedure(Labelled):
    """In the order of a round. Each is written as its key in a table file."""

    SHUFFLE = "shuffle", "Shuffle when it is due"
    BURN = "burn", "Burn a card after the shuffle"
    NO_MORE_BETS = "no_more_bets", 'Call "no more bets"'
    LOCK_SENSORS = "lock_sensors", "Lock the jackpot sensors"
    CALL_TOTALS = "call_totals", "Call each total"
    SOFT_BOTH_WAYS = "soft_both_ways", "Call a soft total both ways"
    SET_FLUSH = "set_flush", "Set out the dealer's flush"
    CALL_QUALIFIER = "call_qualifier", "Call whether the dealer qualifies"
    SETTLING_ORDER = "settling_order", "Settle in order, from the right"
    MONEY_FIRST = "money_first", "Settle a hand before clearing it"
    FLOOR_CALL = "floor_call", "Call the floor for a large payout"


ONLY_IN_BLACKJACK = frozenset({Procedure.BURN, Procedure.CALL_TOTALS, Procedure.SOFT_BOTH_WAYS})
ONLY_IN_FLUSH = frozenset({Procedure.SET_FLUSH, Procedure.CALL_QUALIFIER})
