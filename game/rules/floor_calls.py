"""What a dealer calls out to the floor. All of it is house practice, so a room sets each call."""

from typing import NamedTuple

from game.rules.money import Cents
from game.rules.words import Labelled


class FloorCall(Labelled):
    """Each is its key in a table file, and then the words that are called."""

    CHECKS_PLAY = "checks-play", "checks play"
    DOUBLE_FOR_LESS = "double-for-less", "double for less"
    SHUFFLE = "shuffle", "shuffle"
    CHANGE = "change-one-hundred", "change one hundred"
    COLOR = "color-coming-in", "color coming in"


class CallSetting(NamedTuple):
    waits: bool = False
    """Whether the dealer waits for the floor's answer. Otherwise the call only alerts the floor."""
    threshold: Cents | None = None
    """None where no amount decides it."""


USUAL_CALLS = {
    FloorCall.CHECKS_PLAY: CallSetting(threshold=100_00),
    FloorCall.DOUBLE_FOR_LESS: CallSetting(),
    FloorCall.SHUFFLE: CallSetting(),
    FloorCall.CHANGE: CallSetting(threshold=100_00),
    FloorCall.COLOR: CallSetting(waits=True, threshold=0),
}
THRESHOLD_NAMES = {
    FloorCall.CHECKS_PLAY: "Checks play above",
    FloorCall.CHANGE: "Call cash from",
    FloorCall.COLOR: "Call a color-up from",
}
"""For the table editor."""
BLACKJACK_CALLS = frozenset({FloorCall.DOUBLE_FOR_LESS, FloorCall.SHUFFLE})
"""High Card Flush has no double, and is shuffled in every round."""
