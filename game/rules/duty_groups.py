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
    CASH = "cash", "Cash"
    FLOOR_CALLS = "floor-calls", "Calls to the floor"
    TOKES = "tokes", "Tokes"
    MISDEALS = "misdeals", "Misdeals"
    CHEATS = "cheats", "Cheats"
    LARGE_WINS = "large-wins", "Large wins"


GAME_GROUPS = tuple(DutyGroup)[: tuple(DutyGroup).index(DutyGroup.CASH)]
"""Those of the game itself. Each of the others belongs to a part of the job, and comes on with it."""
EVERY_DUTY = frozenset(GAME_GROUPS)
