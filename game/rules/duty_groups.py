"""The groups that a dealer's duties fall into."""

from game.rules.words import Labelled


class DutyGroup(Labelled):
    """Duties that are handed to the automatic dealer, and reported on, together."""

    BETS = "bets", "Checking bets"
    PROCEDURE = "procedure", "Running the round"
    DEALING = "dealing", "Dealing the cards"
    SIGNALS = "signals", "Hand signals"
    CALLS = "calls", "Calling hands"
    DRAWING = "drawing", "Draw or stand"
    ORDER = "order", "Order of settling"
    PAYOUTS = "payouts", "Take, push or pay"


EVERY_DUTY = frozenset(DutyGroup)
